"""What the building says about why a finding arises. A clue points to a cause, and decides nothing."""

import math
from collections.abc import Iterator

from reports.record.building import FOOT, Carried
from reports.record.positions import key_of, storeys_in
from reports.record.types import Entry, Record
from reports.wording.causes import is_resistance
from reports.wording.messages import Wording
from reports.wording.objections import Objection
from reports.wording.overview import value_of
from reports.wording.sites import Sites, offsets
from units import format_quantity

CLUES = ("g_k", "q_k", "note", "slab")
"""The symbols that are read here."""
_NEAR = 2500.0
"""In mm: a column that stands on the slab nearer than this to a support bears mostly on that."""
_EXPLAINED = (0.6, 1.5)
"""A force from above explains a shortfall if it lies between these multiples of it."""
_MANY = 3


def _supports(record: Record) -> Iterator[tuple[str, Carried]]:
    for storey in storeys_in(record):
        yield from ((storey["floor"], support) for support in storey["supports"])


def _kilonewtons(force: float) -> str:
    return format_quantity(round(force), "kN")


def _metres(distance: float) -> str:
    return format_quantity(round(distance / 1000, 1), "m")


def _left_out(record: Record, words: Wording, entry: Entry, shortfall: float) -> Iterator[str]:
    """Yield the column from above, on the slab nearby or on the support itself, that brings about what is missing."""
    floor, name = key_of(entry)
    own = next((one for on, one in _supports(record) if (on, one["id"]) == (floor, name)), None)
    if own is None:
        return
    for above, one in _supports(record):
        if one["is_wall"] or "onto" not in one or one["onto"]["floor"] != floor or not (force := one["at_foot"]):
            continue
        distance, beyond = math.dist(one["at"], own["at"]), force - (one["reaction"] or 0)
        if one["onto"]["id"].endswith(FOOT):
            if distance <= _NEAR and _EXPLAINED[0] <= force / shortfall <= _EXPLAINED[1]:
                yield words.say("clue.column", name=one["id"], distance=_metres(distance), force=_kilonewtons(force))
        elif one["onto"]["id"] == name and _EXPLAINED[0] <= beyond / shortfall <= _EXPLAINED[1]:
            yield words.say("clue.storeys", floor=above, force=_kilonewtons(beyond))


def _of_force(record: Record, words: Wording, objection: Objection) -> Iterator[str]:
    entry, finding = objection.roots[0].point
    if (shortfall := (finding.get("limit") or 0) - (finding.get("value") or 0)) <= 0:
        return
    beside = [root.point for root in objection.roots if root.floor == key_of(entry)[0]]
    if len(beside) < _MANY:
        yield from _left_out(record, words, entry, shortfall)
        return
    shares = [round(100 - 100 / one["utilisation"]) for _, one in beside if one["utilisation"]] or [0]
    yield words.say("clue.area", count=len(beside), least=min(shares), most=max(shares))
    loads = {(value_of(one, "g_k"), value_of(one, "q_k")) for one, _ in beside} - {(None, None)}
    if len(loads) == 1:
        permanent, live = (words.amount("g_k", load) for load in loads.pop())
        yield words.say("clue.loads", permanent=permanent, live=live)
    notes = [str(value_of(one, "note") or "").split("; ") for one, _ in beside]
    for note in dict.fromkeys(note for own in notes for note in own if note):
        if 2 * sum(note in own for own in notes) > len(notes):
            yield words.say("clue.note", note=note)


def _lacks_panel(record: Record, words: Wording, entry: Entry) -> Iterator[str]:
    """Yield that most columns of the floor have a drop panel or a pit, if this one has none."""
    floor, name = key_of(entry)
    columns = {one["id"] for on, one in _supports(record) if on == floor and not one["is_wall"]}
    stepped = Sites(record).with_panels(floor, columns) if name in columns else columns
    if name in columns - stepped and len(stepped) >= max(_MANY, 0.75 * len(columns)):
        key = "clue.pit" if value_of(entry, "slab") == "raft" else "clue.panel"
        yield words.say(key, name=name, count=len(stepped))


def clues_of(record: Record, words: Wording, objection: Objection) -> list[str]:
    """Return sentences on its worst position. They hold users' names, and so are not to be typeset."""
    root = objection.roots[0]
    if objection.cause[0] == "offset":
        own = (one for one in offsets(record) if (one.below, one.name) == objection.cause[1:])
        return [words.say("clue.offset", name=one.name, distance=_metres(one.distance)) for one in own]
    if root.is_force:
        return list(_of_force(record, words, objection))
    if root.above:
        return [words.say("clue.above", name=root.above)]
    return list(_lacks_panel(record, words, root.point[0])) if is_resistance(record, root.point[1]) else []
