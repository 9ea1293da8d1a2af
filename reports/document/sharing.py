"""What the report says once: equal storeys share a chapter, and positions that are alike share a sheet."""

import math
import re
from collections.abc import Hashable, Iterable, Iterator, Sequence
from typing import NamedTuple

from reports.document.maths.inline import plain
from reports.document.sheets.description import Description
from reports.document.sheets.parts import parts_of
from reports.record.positions import Key, badness, entries_of, is_checked, key_of, keys_of_parts, storeys_in
from reports.record.types import Entry, Record
from reports.wording.messages import Wording
from reports.wording.objections import Objection, comments_of, concerns

_FEW = 12
"""A report with no more sheets than this has them all in full."""
_NUMBERS = re.compile(r"[\d.]+")
_OF_MODEL = ("slab", "h", "E", "g_d", "q_d", "loads", "regions", "beams", "k_s")
"""Equal storeys agree in these. Their supports' springs may differ, as under a roof."""

Cases = Sequence[Entry]
"""The load cases of a position, the governing one first."""


class Shown(NamedTuple):
    """A row of a storey's table: a position, with those of its id in equal storeys that fare the same."""

    cases: Cases
    """Of the worst."""
    keys: list[Key]
    is_part: bool
    sheet: Key | None = None
    """The position whose sheet stands for it. A part that passes has none."""
    follows: Key | None = None
    """The position whose sheet has the formulas, if its own is brief."""


class Group(NamedTuple):
    """A storey, or several equal ones."""

    floors: list[str]
    shown: list[Shown]
    sheets: list[Shown]
    """Those that have a sheet, in its order."""


def by_position(record: Record) -> list[Cases]:
    cases: dict[Key, list[Entry]] = {}
    for entry in entries_of(record):
        cases.setdefault(key_of(entry), []).append(entry)
    return [sorted(entries, key=lambda entry: not entry["governing"]) for entries in cases.values()]


def _in_order(record: Record, positions: Sequence[Cases]) -> list[str]:
    """Return the floors of a building from the top, and then the others as the project has them."""
    storeys = [storey["floor"] for storey in storeys_in(record)]
    named = (key_of(cases[0])[0] for cases in positions)
    return list(dict.fromkeys([*storeys, *named, *(floor["id"] for floor in record.get("floors", ()))]))


def _equal_storeys(record: Record, floors: Iterable[str]) -> list[list[str]]:
    plans = {floor["id"]: floor for floor in record.get("floors", ()) if floor["elements"]}
    models = {analysis["floor"]: analysis["model"] for analysis in record.get("analyses", ())}
    grids = {s["floor"]: (s["grid"], s["direction"], s["parts"], set(s["fields"])) for s in record.get("slabs", ())}
    found: list[tuple[object, list[str]]] = []
    for name in floors:
        marks: object = name
        if plan := plans.get(name):
            drawn = [element for element in plan["elements"] if not element["layer"].startswith("above")]
            places = {place["id"]: place["at"] for place in plan["positions"]}
            model = [models[name].get(key) for key in _OF_MODEL] if name in models else None
            marks = drawn, places, model, grids.get(name)
        if (names := next((names for other, names in found if other == marks), None)) is None:
            found.append((marks, names := []))
        names.append(name)
    return [names for _, names in found]


def _unmet(cases: Cases) -> frozenset[tuple[str, str, str]]:
    """Return the rule, status and waiver of each finding that fails or is open, or has needed its waiver."""
    found = ((f["rule"], f["status"], f.get("waived", "")) for entry in cases for f in entry["findings"])
    return frozenset(one for one in found if one[1] in ("open", "fail") or (one[1] == "warn" and one[2]))


class _Likeness:
    def __init__(self, record: Record, objections: Sequence[Objection]) -> None:
        self.record, self.words = record, Wording(record, "en")
        self.objected = {key for objection in objections if objection.own for key in objection.places}
        self.ranks = {key: rank for rank, one in reversed(list(enumerate(objections))) for key in one.places}
        self.comments = [comment for comment in comments_of(record) if comment["position"]]

    def is_special(self, cases: Cases) -> bool:
        """Return whether somebody has said something of this very position, which only its own sheet shows."""
        if key_of(cases[0]) in self.objected or any(concerns(comment, cases[0]) for comment in self.comments):
            return True
        return any("claim" in finding for entry in cases for finding in entry["findings"])

    def rank(self, row: Shown) -> float:
        """Return the place of the first objection that concerns a row."""
        return min(self.ranks.get(key, math.inf) for key in row.keys)

    def kind(self, entry: Entry) -> Hashable:
        """Return what is equal for positions whose sheets have the same headings and lines."""
        return tuple(id(part) for part in parts_of(self.record, entry) if part["lines"])

    def look(self, entry: Entry) -> Hashable:
        """Return what is equal for positions of one kind that differ only in their numbers."""
        subject = Description(self.words, entry, parts_of(self.record, entry)).phrases("subject", " ")
        return self.kind(entry), _NUMBERS.sub("", plain(subject))

    def outcome(self, cases: Cases) -> Hashable:
        """Return what is equal for the storeys of one position that a single row can stand for."""
        first = cases[0]
        own = key_of(first) if self.is_special(cases) else None
        given = sorted((name, str(raw)) for name, raw in first.get("input", {}).items())
        return first["id"], first["verdict"], is_checked(cases), _unmet(cases), tuple(given), own


def _rows(likeness: _Likeness, positions: Iterable[Cases], parts: set[Key]) -> list[Shown]:
    alike: dict[Hashable, list[Cases]] = {}
    for cases in positions:
        alike.setdefault(likeness.outcome(cases), []).append(cases)
    places = {name: place for place, name in enumerate(dict.fromkeys(same[0][0]["id"] for same in alike.values()))}
    rows = []
    for same in sorted(alike.values(), key=lambda same: places[same[0][0]["id"]]):
        worst = max(same, key=lambda cases: badness(cases[0]))
        rows.append(Shown(worst, [key_of(cases[0]) for cases in same], key_of(worst[0]) in parts))
    return rows


def _worst_first(rows: Iterable[Shown]) -> list[Shown]:
    return sorted(rows, key=lambda row: badness(row.cases[0]), reverse=True)


def _with_shared_sheets(likeness: _Likeness, rows: list[Shown], unabridged: bool) -> list[Shown]:
    def kind(row: Shown) -> Hashable:
        first, unmet = row.cases[0], _unmet(row.cases)
        passes, is_special = first["verdict"] == "pass", likeness.is_special(row.cases)
        if row.is_part and passes and not (is_special or unmet):
            return None
        if unabridged or is_special:
            return key_of(first)
        if row.is_part:
            return first["case"], likeness.look(first), unmet, likeness.rank(row)
        return (likeness.look(first), unmet) if passes else key_of(first)

    worst = {kind(row): key_of(row.cases[0]) for row in reversed(_worst_first(rows))}
    return [row._replace(sheet=None if (own := kind(row)) is None else worst[own]) for row in rows]


def has_sheet(row: Shown) -> bool:
    return row.sheet == key_of(row.cases[0])


def _in_brief(likeness: _Likeness, sheets: Iterable[Shown]) -> Iterator[Shown]:
    """Yield the sheets in the order of the objections, and then the worst first. The first of each kind is in full."""
    leaders: dict[Hashable, Key] = {}
    for row in sorted(_worst_first(sheets), key=likeness.rank):
        yield row._replace(follows=leaders.get(kind := likeness.kind(row.cases[0])))
        leaders.setdefault(kind, key_of(row.cases[0]))


def groups_of(record: Record, objections: Sequence[Objection], *, unabridged: bool) -> list[Group]:
    """Return the storeys in the order of the report."""
    positions, parts = by_position(record), keys_of_parts(record)
    floors, likeness = _in_order(record, positions), _Likeness(record, objections)
    on_floor: dict[str, list[Cases]] = {name: [] for name in floors}
    for cases in positions:
        on_floor[key_of(cases[0])[0]].append(cases)
    groups = []
    for names in [[name] for name in floors] if unabridged else _equal_storeys(record, floors):
        rows = _rows(likeness, (cases for name in names for cases in on_floor[name]), parts)
        rows = _with_shared_sheets(likeness, rows, unabridged)
        groups.append(Group(names, rows, list(filter(has_sheet, rows))))
    if unabridged or sum(len(group.sheets) for group in groups) <= _FEW:
        return groups
    return [group._replace(sheets=list(_in_brief(likeness, group.sheets))) for group in groups]
