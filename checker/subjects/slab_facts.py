"""Telling the facts of the slab from those of the one support at which they are stated."""

from collections.abc import Mapping
from functools import lru_cache
from typing import Any

from checker.subjects.model import Facts
from rules.language.library import Library

REINFORCEMENT = ("shear_reinforcement", "steel_head")
_OF_ONE_SUPPORT = ("support", "loads", "rotation", *REINFORCEMENT)
"""The groups of the facts that belong to one support."""
_PLACE = ("x", "y", "note")


@lru_cache(maxsize=4)
def results_of_one_support(library: Library) -> set[str]:
    """Return the symbols that follow from a perimeter or a force."""
    found, size = {"perimeter_0", "V_d"} | {name for name, s in library.symbols.items() if s.entry.trial}, 0
    while size < (size := len(found)):
        for name, rules in library.definers.items():
            if not library.symbols[name].entry.is_input and any(found.intersection(rule.reads) for rule in rules):
                found.add(name)
    return found | {name for name, symbol in library.symbols.items() if symbol.base}


def slab_facts(library: Library, facts: Mapping[str, Any]) -> Facts:
    """Return those of a support's facts that describe the slab."""
    results, shared, summed = results_of_one_support(library), library.roles["shared"], library.roles["summed"]

    def is_own(name: str) -> bool:
        entry = library.symbols[name].entry
        return bool(entry.supplied) or entry.group in _OF_ONE_SUPPORT or name in results or name in (*_PLACE, *summed)

    return {name: value for name, value in facts.items() if name in shared or not is_own(name)}
