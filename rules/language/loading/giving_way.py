"""Built-in names that give way to a user's pack, which may be older than they are."""

import re
from collections.abc import Iterator, Mapping
from pathlib import PurePath
from typing import Any

from rules.language.library import KIND, Library, Origin
from rules.language.schema import RuleEntry, SymbolEntry

_SUFFIX = "_builtin"


def clashes(
    library: Library, symbols: list[tuple[SymbolEntry, Origin]], rules: list[tuple[RuleEntry, Origin]], kinds: set[str]
) -> dict[str, str]:
    """Return a new name for each built-in symbol that may give way, and that a user's pack declares too.

    A rule for one of the `kinds` of subject that the program finds means the built-in symbol.
    """
    packs = {pack.text.name: pack for pack in library.packs if pack.text.builtin}

    def names(of_user: bool) -> Iterator[str]:
        own = (pair for pair in rules if not of_user or kinds.isdisjoint(pair[0].when.get(KIND, ())))
        for name, origin in (*((s.name, o) for s, o in symbols), *((rule.defines, o) for rule, o in own)):
            pack = packs.get(origin.pack)
            if name and (not pack if of_user else pack and PurePath(origin.file).name in pack.manifest.names_give_way):
                yield name

    return {name: name + _SUFFIX for name in sorted(set(names(True)) & set(names(False)))}


def renamed(part: Any, names: Mapping[str, str]) -> Any:
    """Return a part of a pack's file with these symbols renamed. The ids of rules stay."""
    if not names:
        return part
    if isinstance(part, dict):
        return {renamed(key, names): renamed(value, names) for key, value in part.items()}
    if isinstance(part, list):
        return [renamed(item, names) for item in part]
    if isinstance(part, str):
        return re.sub(r"(?<![\w.])\w+", lambda word: names.get(word[0], word[0]), part)
    return part
