"""Telling the facts of the slab from those of the one support at which they are stated."""

from collections import Counter
from collections.abc import Iterable, Mapping, Sequence
from functools import lru_cache
from typing import Any

from checker.building.model import LAYERS
from checker.subjects.model import Facts, Subject
from checker.subjects.slabs import Slab
from rules.language.library import Library

PART = "part"
REINFORCEMENT = ("shear_reinforcement", "steel_head")
_OF_ONE_SUPPORT = ("support", "loads", "rotation", *REINFORCEMENT)
"""The groups of the facts that belong to one support."""
_OF_SECTION = ("materials", "bars", "prestress", "detailing")
"""The groups of the facts that say what a section of the slab can take."""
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


def is_for_parts(library: Library, rule: str) -> bool:
    return PART in library.rules[rule].when.get("check", {PART})


@lru_cache(maxsize=4)
def _read_by_parts(library: Library) -> set[str]:
    """Return the symbols on which the rules for the parts of a slab and for beams may rest."""
    rules = [rule for rule in library.rules.values() if {PART, "beam"} & rule.when.get("check", {PART})]
    waiting, found = [rule for rule in rules if "check" in rule.when], {"bars_direction"}
    while waiting:
        new = {name for rule in waiting for name in (*rule.reads, *rule.when)} - found
        found |= new
        ids = {rule.id for name in new for rule in library.definers.get(name, ())}
        waiting = [rule for rule in rules if rule.id in ids or ids.intersection(rule.entry.replaces)]
    return found.difference(LAYERS)


def most_common(values: Iterable[Any]) -> Any:
    """Of values that are equally common, the first."""
    listed = list(values)
    return listed[list(map(repr, listed)).index(Counter(map(repr, listed)).most_common(1)[0][0])]


def facts_of_parts(slab: Slab, supports: Sequence[Subject], depths: Sequence[float], library: Library) -> list[Facts]:
    """Return the facts of the slab in each of its regions: what the region states, and else what most supports have."""
    read, stated = _read_by_parts(library), {name for facts in slab.stated for name in facts}
    known = [slab_facts(library, facts) for facts in (slab.plain, *(s.rows[0].facts() for s in supports))]
    names = [name for name in dict.fromkeys(name for facts in known for name in facts) if name in read]
    usual = {name: most_common(facts.get(name) for facts in known[1:] or known) for name in names}
    found = []
    for part, h in zip(slab.parts, depths, strict=True):
        facts = usual | {name: part.facts[name] for name in stated & read & part.facts.keys()}
        # A given depth belongs to the thickness at the supports.
        gone = () if usual.get("h") == h else ("d", *library.roles["depths"])
        facts = {name: value for name, value in facts.items() if value is not None and name not in gone}
        found.append(facts | {"check": PART, "h": h})
    return found


def unlike_the_parts(of_support: Mapping[str, Any], of_parts: Mapping[str, Any], library: Library) -> Facts:
    """Return the materials and covers that a support has, and the parts of the slab round it do not."""
    read, own = _read_by_parts(library), slab_facts(library, of_support)
    names = (name for name in own if name in read and library.symbols[name].entry.group in _OF_SECTION)
    return {name: own[name] for name in names if own[name] not in (None, of_parts.get(name))}
