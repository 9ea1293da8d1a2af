"""A storey's chapter: its plan, its tables, its analysis and its sheets."""

from collections import Counter
from collections.abc import Collection, Iterator, Sequence
from dataclasses import dataclass, replace
from itertools import count

from reports.document.chapters import Chapters
from reports.document.floors import Analysis, analysis_of, forces_of, maps_of, plan_of
from reports.document.front import Item, Summary
from reports.document.lines import Typesetter
from reports.document.maths.inline import Rich, joined, prose
from reports.document.sharing import Group, Shown, by_position, groups_of, has_sheet
from reports.document.sheets.finding_rows import signs_of
from reports.document.sheets.sheet import Position, Printed, Sheet, Sheets, leading_finding
from reports.figures import Figure
from reports.record.positions import Key, in_a_row, is_checked, key_of
from reports.record.types import Entry, Finding
from reports.wording.messages import merged
from reports.wording.objections import Objection

_NAMED = 30
"""More positions than this are only counted."""


@dataclass(frozen=True)
class Table:
    rows: list[Position]
    signs: tuple[Rich, Rich]
    """The symbols of the demand and the resistance that most rows show."""


@dataclass(frozen=True)
class Storey:
    anchor: str
    title: str
    note: str
    plan: str
    """As SVG, or empty."""
    table: Table
    parts: Table
    unchecked: str
    """That bending is not checked, if so."""
    maps: list[Figure]
    warnings: Summary
    forces: Analysis | None
    analysis: Analysis | None
    sheets: list[int]
    """The places of its sheets among those of the report."""


def _floors_of(row: Shown, floors: Sequence[str]) -> str:
    """Return the storeys of a row, unless it holds for all of its chapter."""
    return ", ".join(floor for floor, _ in row.keys) if len(row.keys) < len(floors) else ""


class Storeys:
    """Writes the chapters of a record. `annex` writes the derivations of an unabridged report."""

    def __init__(self, setter: Typesetter, objections: Sequence[Objection], annex: Chapters | None) -> None:
        self.setter, self.record, self.words, self.annex = setter, setter.record, setter.words, annex
        self.writer, self.sheets = Sheets(setter, objections), list[Sheet]()
        self.annexed = (f"p{number}" for number in count(1))
        self.cases = {key_of(cases[0]): cases for cases in by_position(self.record)}
        groups = groups_of(self.record, objections, unabridged=annex is not None)
        self.anchors = {key: f"s{number}" for number, key in enumerate(self.cases, 1)}
        self.storeys = [self._storey(group, f"f{number}") for number, group in enumerate(groups, 1)]
        usual = self._signs([row for group in groups for row in group.shown])
        self.positions = [
            self.writer.row(self.cases[key][0], self.anchors[row.sheet] if row.sheet else storey.anchor, usual)
            for group, storey in zip(groups, self.storeys, strict=True)
            for row in group.shown
            for key in row.keys
            if is_checked(row.cases)
        ]

    def _signs(self, rows: Sequence[Shown]) -> tuple[Rich, Rich]:
        """Return the symbols of most positions. The checks of parts differ too much, so each row has its own."""
        leading = ((row.cases[0], leading_finding(self.setter, row.cases[0])) for row in rows if not row.is_part)
        signs = Counter(signs_of(self.setter, entry, finding) for entry, finding in leading if finding)
        return max(signs, key=signs.__getitem__, default=((), ()))

    def _table(self, rows: Sequence[Shown], floors: Sequence[str]) -> Table:
        signs, table = self._signs(rows), []
        for shown in rows:
            row = self.writer.row(shown.cases[0], self.anchors[shown.sheet] if shown.sheet else "", signs)
            other = self.words.part(shown.sheet[1]) if shown.sheet and not has_sheet(shown) else ""
            table.append(replace(row, floor=_floors_of(shown, floors), sheet=other))
        return Table(table, signs)

    def _named(self, names: Collection[str]) -> str:
        return in_a_row(names) if len(names) <= _NAMED else self.words.say("basis.positions", count=len(names))

    def _warnings(self, group: Group) -> Iterator[Item]:
        """Yield one line for each rule that warns, with the numbers of the worst."""
        words, found = self.words, dict[str, list[tuple[Entry, Finding]]]()
        for entry in (entry for row in group.shown for key in row.keys for entry in self.cases[key]):
            for finding in (f for f in entry["findings"] if f["status"] == "warn" and "waived" not in f):
                found.setdefault(finding["rule"], []).append((entry, finding))
        for rule, members in found.items():
            names = dict.fromkeys(words.part(entry["id"]) for entry, _ in members)
            entry, worst = max(members, key=lambda member: member[1]["utilisation"] or 0.0)
            lead = f"{words.part(entry['id'])}{words.colon}" if len(names) > 1 and words.measurement(worst) else ""
            clause = merged(words.cited(finding["clause"]) for _, finding in members)
            line = joined((f"{self._named(names)}. {lead}", *prose(words.detail(worst))))
            yield Item(prose(words.rule(rule)), clause, [line])

    def _stands_for(self, group: Group, key: Key) -> list[tuple[str, Rich]]:
        """Return the line of a sheet that names the other positions which share it."""
        keys = [other for row in group.shown if row.sheet == key for other in row.keys if other != key]
        names = dict.fromkeys(self.words.part(name) for _, name in keys if name != key[1])
        floors = dict.fromkeys(floor for floor, name in keys if name == key[1])
        others = " · ".join(map(self._named, filter(None, (names, floors))))
        return [(self.words.say("sheet.stands_for"), (others,))] if others else []

    def _sheets(self, group: Group) -> Iterator[Sheet]:
        printed = Printed()
        for row in group.sheets:
            key = key_of(row.cases[0])
            if row.follows:
                sheet = self.writer.brief(row.cases, self.anchors[key], printed, self.cases[row.follows][0])
            else:
                sheet = self.writer.full(row.cases, self.anchors[key], printed)
            if self.annex:
                sheet.annex.extend(self.annex.chapter(e, next(self.annexed)) for e in row.cases if e.get("detailed"))
            yield replace(sheet, description=[*self._stands_for(group, key), *sheet.description])

    def _storey(self, group: Group, anchor: str) -> Storey:
        floors, words, first = group.floors, self.words, len(self.sheets)
        self.sheets += (replace(sheet, storey=anchor) for sheet in self._sheets(group))
        parts = [row for row in group.shown if row.is_part]
        lacks_bars = any(s["floor"] in floors and "bottom" not in s["fields"] for s in self.record.get("slabs", ()))
        return Storey(
            anchor=anchor,
            title=", ".join(floors) or words.say("page.positions"),
            note=words.say("storeys.equal") if len(floors) > 1 else "",
            plan=plan_of(self.record, floors, words.language),
            table=self._table([row for row in group.shown if not row.is_part], floors),
            parts=self._table([row for row in parts if is_checked(row.cases)], floors),
            unchecked=words.say("map.unchecked") if lacks_bars else "",
            maps=maps_of(self.record, floors, words.language),
            warnings=Summary("warn", self.setter.say("summary.warn"), list(self._warnings(group))),
            forces=forces_of(((_floors_of(row, floors), row.cases) for row in group.shown), words),
            analysis=analysis_of(self.record, floors, words, unabridged=self.annex is not None),
            sheets=list(range(first, len(self.sheets))),
        )
