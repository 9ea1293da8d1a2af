"""Designations of punching reinforcement, as designations.yaml describes them."""

import re
from functools import cache
from pathlib import Path
from typing import Any

from checker.project.readers.words import load_words
from rules.language.library import Library

KIND = "shear_reinforcement"
_TOGETHER = {frozenset(("cage", "bent_bars")): "cage_and_bent_bars"}
_MAX_TEXT = 300


@cache
def _entries() -> list[tuple[re.Pattern[str], dict[str, Any]]]:
    entries = load_words(Path(__file__).with_name("designations.yaml"))
    # A space stands for one or none. Within brackets it is itself.
    spaced = (
        re.sub(r"(\[[^\]]*\])| \??", lambda found: found[1] or r"\s?", e["match"].replace(" | ", "|")) for e in entries
    )
    return [(re.compile(text, re.IGNORECASE), entry) for text, entry in zip(spaced, entries, strict=True)]


def read_designation(text: str, library: Library) -> dict[str, str]:
    """The facts that a designation states beyond doubt."""
    rest = re.sub("[ø⌀∅φΦ]", "Ø", " ".join(text.split())).replace("–", "-")
    words: dict[str, set[str]] = {}
    numbers: dict[str, list[str]] = {}
    is_whole = len(rest) <= _MAX_TEXT
    for pattern, entry in _entries() if is_whole else ():
        for found in pattern.finditer(rest):
            is_whole = is_whole and not entry.get("unread")
            for name, word in entry.get("facts", {}).items():
                words.setdefault(name, set()).add(word)
            for name, digits in found.groupdict().items():
                numbers.setdefault(name, []).extend([digits] if digits else [])
        rest = pattern.sub(" ", rest)
    if together := _TOGETHER.get(frozenset(words.get(KIND, ()))):
        words[KIND] = {together}
    facts = {name: min(said) for name, said in words.items() if len(said) == 1}
    # Two counts may be elements in a row or side by side, and a word such as "not" may undo it all.
    if is_whole and KIND in facts and not re.search(r"[\w?]", rest) and all(len(n) <= 1 for n in numbers.values()):
        for name, (*said,) in numbers.items():
            if said and name in library.symbols:
                facts[name] = said[0] if library.symbols[name].type == "count" else f"{said[0]} mm"
    return {name: value for name, value in facts.items() if name in library.symbols}
