"""The report as a workbook: a summary, and tables with filters."""

from collections.abc import Iterable, Iterator, Sequence
from datetime import datetime
from itertools import chain, islice
from typing import NamedTuple

from reports.formats.sheet_writer import MAX_ROWS, Book, Cell
from reports.options import Options
from reports.record.positions import entries_of, in_a_row, joined, key_of
from reports.record.types import Assumption, Entry, Finding, Record
from reports.wording.advice import diagnosis_lines, remedy_lines
from reports.wording.forces import comparison_header, comparisons
from reports.wording.messages import Wording
from reports.wording.notices import notice_items, notice_status
from reports.wording.overview import (
    governing_entries,
    governing_finding,
    groups,
    not_checked,
    own_replacements,
    packs_in_use,
    value_of,
)
from reports.wording.review import review_parts
from reports.wording.storeys import Step, balance_lines, column_lines, stands_on, steps_of, takedown_header
from units import format_utilisation
from units.language import catalogue

MAX_FINDINGS = 30_000
"""With more, only the findings of the detailed load cases are listed. Those show every complaint of every position."""
_STREAMED_FROM = 200
"""Rows of the record."""
_LINE_HEIGHT = 15.5
_OF_PARTS = ("x_place", "y_place", "bars_there", "a_s_part", "a_s_needed")
_STATUS, _NUMBER = "status", "number"
_DECIMALS = ((100, "0.0"), (1, "0.00"), (0.1, "0.000"))


class _Column(NamedTuple):
    title: str
    width: int
    style: str = ""


class _Status(str):
    """A status in words, with its style."""

    style: str


def _number_format(value: Cell) -> str:
    """Cells hold the unrounded number, and show about four digits of it."""
    if not isinstance(value, float) or value.is_integer():
        return "General"
    return next((code for least, code in _DECIMALS if abs(value) >= least), "0.00000")


def _utilisation(value: float | None) -> float | None:
    """Rounded up as everywhere, since a spreadsheet would show 1.004 as 1.00."""
    return None if value is None else float(format_utilisation(value))


class _Report:
    def __init__(self, record: Record, language: str) -> None:
        self.record, self.language, self.words = record, language, Wording(record, language)
        self.entries = entries_of(record)
        self.has_floors = any("floor" in entry for entry in self.entries)
        self.book = Book(datetime.fromisoformat(record["date"]), streamed=len(self.entries) > _STREAMED_FROM)
        self.statuses = {status: _Status(self.words.status(status)) for status in ("pass", "warn", "open", "fail")}
        for status, text in self.statuses.items():
            text.style = status
        self.is_shortened = sum(len(entry["findings"]) for entry in self.entries) > MAX_FINDINGS
        self.yes, self.no = self.say("yes"), self.say("no")

    def say(self, key: str, **fields: object) -> str:
        return self.words.say(f"xlsx.{key}", **fields)

    def columns(self, *keys: str) -> list[_Column]:
        """`id` brings the column of the floor with it, if any position has one."""
        keys = ("floor", *keys) if self.has_floors and keys[0] == "id" else keys
        return [_Column(self.say(key), *_COLUMNS[key]) for key in keys]

    def names(self, entry: Entry) -> list[Cell]:
        floor = [entry.get("floor", "")] if self.has_floors else []
        return [*floor, self.words.part(entry["id"]), self.words.case(entry["case"])]

    def table(self, key: str, columns: Sequence[_Column], rows: Iterable[Sequence[Cell]], always: bool = False) -> None:
        """Rows that one sheet cannot hold continue on another."""
        rows, part = iter(rows), 1
        while (first := next(rows, None)) is not None or (always and part == 1):
            sheet = self.book.sheet(self.say(f"sheet.{key}") + (f" {part}" if part > 1 else ""))
            for number, column in enumerate(columns):
                sheet.set_column(number, number, max(column.width, *(len(word) + 4 for word in column.title.split())))
            self.book.row(sheet, 0, [column.title for column in columns], "header")
            styles, count = [column.style for column in columns], 0
            wrapped = [(number, column.width) for number, column in enumerate(columns) if column.style == "wrapped"]
            varying = [number for number, style in enumerate(styles) if style in (_STATUS, _NUMBER)]
            for count, row in enumerate(chain([first] if first else [], islice(rows, MAX_ROWS - 2)), 1):
                for number in varying:
                    cell = row[number]
                    styles[number] = cell.style if isinstance(cell, _Status) else _number_format(cell)
                for number, width in wrapped:
                    sheet.set_row(count, _LINE_HEIGHT * (1 + len(str(row[number])) // width))
                self.book.row(sheet, count, row, styles)
            sheet.autofilter(0, 0, count, len(columns) - 1)
            sheet.freeze_panes(1, 2 if columns[0].title == self.say("floor") else 1)
            sheet.repeat_rows(0)
            part += 1

    def result(self, entry: Entry) -> list[Cell]:
        status = self.statuses[entry["verdict"]] if entry["findings"] else None
        verdict = *self.names(entry), status, _utilisation(entry["utilisation"])
        if not (finding := governing_finding(self.record, entry)):
            return [*verdict, None, "", None, None, None]
        title = self.words.rule(finding["rule"])
        return [*verdict, finding["clause"], title, finding.get("value"), finding.get("limit"), finding.get("unit")]

    def results(self) -> None:
        columns = self.columns("id", "case", "verdict", "utilisation", "clause", "check", "value", "limit", "unit")
        positions = self.record["positions"]
        self.table("positions", columns, (self.result(entry) for entry in positions if entry["governing"]), always=True)
        rows = ([*self.result(entry), self.yes if entry["governing"] else self.no] for entry in positions)
        self.table("results", [*columns, *self.columns("governing")], rows, always=True)

    def parts(self) -> None:
        """Write each check of each part with its place. A row that only gives the bars needed has no verdict."""
        keys = ("id", "case", "verdict", "utilisation", "clause", "check", "value", "limit", "unit", "governing")
        titles = {self.say("id"): self.words.say("page.part"), self.say("case"): self.words.say("page.finding")}
        columns = [c._replace(title=titles[c.title], width=30) if c.title in titles else c for c in self.columns(*keys)]
        parts = self.record.get("parts", ())
        units = {
            name: entry["values"][name]["unit"] for name in _OF_PARTS for entry in parts if name in entry["values"]
        }
        columns += [
            _Column(f"{self.words.symbol(name)} [{unit}]".removesuffix(" []"), 16, _NUMBER)
            for name, unit in units.items()
        ]
        rows = (
            [*self.result(entry), self.yes if entry["governing"] else self.no, *(value_of(entry, n) for n in units)]
            for entry in parts
        )
        self.table("parts", columns, rows)

    def shown(self) -> Iterator[Entry]:
        return (entry for entry in self.entries if entry["detailed"] or not self.is_shortened)

    def finding(self, entry: Entry, finding: Finding) -> list[Cell]:
        return [
            *(*self.names(entry), self.statuses[finding["status"]], _utilisation(finding["utilisation"])),
            *(finding["clause"], self.words.rule(finding["rule"]), finding.get("value"), finding.get("limit")),
            *(finding.get("unit"), self.words.detail(finding), finding.get("waived"), finding["rule"]),
        ]

    def findings(self) -> None:
        keys = ("id", "case", "status", "utilisation", "clause", "check", "value", "limit", "unit", "message", "waived")
        rows = (self.finding(entry, finding) for entry in self.shown() for finding in entry["findings"])
        self.table("findings", self.columns(*keys, "rule"), rows, always=True)

    def claims(self) -> None:
        keys = ("id", "case", "status", "symbol", "claimed", "ours", "unit", "difference", "by", "message", "waived")
        rows = (
            [
                *(*self.names(entry), self.statuses[finding["status"]], claim["symbol"], finding.get("value")),
                *(finding.get("limit"), finding.get("unit"), claim["difference"], claim["by"]),
                *(self.words.explanation(finding), finding.get("waived")),
            ]
            for entry in self.entries
            for finding in entry["findings"]
            if (claim := finding.get("claim"))
        )
        self.table("claims", self.columns(*keys), rows)

    def forces(self) -> None:
        """Write our forces beside the designer's: where a position is judged under both, and through a building."""
        styles = [(26, ""), (14, _NUMBER), (14, _NUMBER), _COLUMNS["difference"], *[_COLUMNS["utilisation"]] * 2]
        columns = [_Column(title, *style) for title, style in zip(comparison_header(self.words), styles, strict=True)]
        rows = (
            [joined(*key), given, ours, given / ours - 1 if ours else None, *map(_utilisation, used)]
            for key, given, ours, *used in comparisons(self.record)
        )
        self.table("forces", columns, rows)
        if building := self.record.get("building"):
            styles = [(12, ""), (18, ""), *styles[1:4], (14, _NUMBER), (26, ""), *[(12, _NUMBER)] * 3]
            titles = [*takedown_header(self.words), f"{self.words.say('storeys.unsupported')} [kN]", "x [mm]", "y [mm]"]
            walls = [step for step in steps_of(building) if step.support["is_wall"]]
            columns = [_Column(title, *style) for title, style in zip(titles, styles, strict=True)]
            self.table("takedown", columns, map(self.carried, chain(*column_lines(building), walls)))

    def carried(self, step: Step) -> list[Cell]:
        given, ours = step.support.get("given"), step.support["reaction"]
        forces = (given, ours, given / ours - 1 if given is not None and ours else None, step.support["at_foot"])
        return [*step.key[::-1], *forces, stands_on(step, self.words), step.support.get("lost"), *step.support["at"]]

    def advice(self) -> None:
        columns = [column._replace(style="top") for column in self.columns("id", "case")]
        for key, lines in (("diagnosis", diagnosis_lines), ("remedies", remedy_lines)):
            rows = ([*self.names(e), line] for e in self.entries for line in lines(self.record, e, self.language))
            self.table(key, [*columns, *self.columns(key)], rows)

    def values(self) -> None:
        """One column for each symbol, in the order of the derivation."""
        entries = [entry for entry in self.entries if entry["detailed"] or len(self.entries) <= _STREAMED_FROM]
        units = {name: shown["unit"] for entry in entries for name, shown in entry["values"].items()}
        columns = [_Column(f"{name} [{unit}]" if unit else name, 11, _NUMBER) for name, unit in units.items()]
        rows = ([*self.names(entry), *(value_of(entry, name) for name in units)] for entry in entries)
        self.table("values", [*self.columns("id", "case"), *columns], rows)

    def assumptions(self) -> None:
        """What was taken for granted, and what was given in place of a rule."""
        positions: dict[str, dict[str, None]] = {}
        texts = [[self.assumption(assumed) for assumed in plan["assumptions"]] for plan in self.record["plans"]]
        for plan, own in zip(self.record["plans"], texts, strict=True):
            given = (step["symbol"] for step in plan["steps"] if step["origin"] == "given")
            derived = (name for name in given if not self.record["symbols"][name].get("input"))
            own += [self.say("given", name=name, title=self.words.symbol(name)) for name in derived]
            own += [f"{self.words.symbol(name)}: {name} = {word}" for name, word in plan["readings"].items()]
        for number, key in dict.fromkeys((entry["plan"], key_of(entry)) for entry in self.entries):
            for text in texts[number]:
                positions.setdefault(text, {})[self.words.name(key)] = None
        everywhere = len(governing_entries(self.record))
        rows = ([text, self.say("all") if len(ids) == everywhere else in_a_row(ids)] for text, ids in positions.items())
        self.table("assumptions", self.columns("assumption", "ids"), rows)

    def assumption(self, assumed: Assumption) -> str:
        if "rule" in assumed:
            return self.words.pick(self.record["rules"][assumed["rule"]].get("assumes"))
        return self.say(
            "default", title=self.words.symbol(assumed["fact"]), name=assumed["fact"], value=assumed["value"]
        )

    def overview(self) -> Iterator[tuple[Sequence[Cell], str | list[str]]]:
        record, say, counts = self.record, self.say, self.record["counts"]
        yield [record["project"].get("name") or say("title")], "title"
        for key, value in record["project"].items():
            if key != "name":
                yield [catalogue(self.words.language).get(f"report.project.{key}", key), value], ["bold", ""]
        yield [], ""
        yield [say("verdict"), self.statuses[record["verdict"]]], ["bold", record["verdict"]]
        for key, counted in (("positions", counts), ("parts", record.get("part_counts"))):
            if counted:
                yield [say(f"sheet.{key}"), counted["positions"]], ["bold", "left"]
                for verdict in ("pass", "fail", "open"):
                    yield [f"    {self.statuses[verdict]}", counted[verdict]], ["", "left"]
        yield [say("cases"), counts["rows"]], ["bold", "left"]
        for status in ("fail", "open", "warn", "waived"):
            if found := groups(record, status):
                yield from (([], ""), ([self.words.say(f"terminal.{status}"), say("check"), say("ids")], "header"))
            for group in found:
                ids = in_a_row(self.words.name(key_of(entry)) for entry, _ in group.members)
                yield [group.clause or group.rule, self.words.rule(group.rule), ids], ""
        if building := record.get("building"):
            yield from (([], ""), ([self.words.say("storeys.title"), "", ""], "header"))
            yield from (([line], "") for line in balance_lines(building, self.language))
        for part in review_parts(self.words, record.get("review")):
            yield from (([], ""), ([part.title, "", ""], "header"), *(([line], "") for line in part.lines))
        if replaced := list(own_replacements(record, self.words)):
            yield from (([], ""), ([self.words.say("front.replaced"), "", ""], "header"))
            yield from (([line], "") for line in replaced)
        for notice in record.get("pack_notices", {}).values():
            yield from (([], ""), ([self.words.pick(notice["title"]), "", ""], "header"))
            status = notice_status(record, self.words, notice)
            lines = (*notice_items(self.words, notice), self.words.pick(notice["text"]), status)
            yield from (([line], "") for line in lines if line)
        if notices := [*record["notices"], *([say("shortened")] if self.is_shortened else [])]:
            yield from (([], ""), ([say("notices"), "", ""], "header"), *(([notice], "") for notice in notices))

    def provenance(self) -> Iterator[tuple[Sequence[Cell], str | list[str]]]:
        record, say = self.record, self.say
        packs = packs_in_use(record)
        yield from (([], ""), ([say("not_checked"), "", ""], "header"))
        yield from (([clause, title], "") for title, clause in not_checked(record, self.words))
        yield from (([], ""), ([say("origin"), "", ""], "header"))
        yield [say("program"), f"{record['program']['name']} {record['program']['version']}"], ""
        yield [say("date"), record["date"]], ""
        yield from (([say("file"), source["file"]], "") for source in record["inputs"])
        yield from (([say("pack"), self.words.pack(pack), pack["hash"]], "") for pack in packs)
        yield [say("digest"), record["digest"]], ""
        yield [say("basis")], "quiet"

    def summary(self) -> None:
        sheet = self.book.sheet(self.say("sheet.summary"))
        for number, width in enumerate((34, 72, 70)):
            sheet.set_column(number, number, width)
        sheet.hide_gridlines(2)
        sheet.fit_to_pages(1, 0)
        for number, (cells, styles) in enumerate(chain(self.overview(), self.provenance())):
            self.book.row(sheet, number, cells, styles)


_COLUMNS: dict[str, tuple[int, str]] = {
    **dict.fromkeys(("floor", "id", "symbol", "governing"), (12, "")),
    **dict.fromkeys(("verdict", "status"), (14, _STATUS)),
    **dict.fromkeys(("value", "limit", "claimed", "ours"), (12, _NUMBER)),
    **dict.fromkeys(("diagnosis", "remedies", "assumption"), (130, "wrapped")),
    **dict.fromkeys(("clause", "waived", "rule"), (30, "")),
    **dict.fromkeys(("case", "by"), (22, "")),
    "utilisation": (12, "0.00"),
    "difference": (12, "+0.0%;-0.0%;0.0%"),
    "unit": (9, ""),
    "check": (52, ""),
    "message": (90, ""),
    "ids": (60, "top"),
}
"""Width and style."""


def render(record: Record, options: Options) -> bytes:
    report = _Report(record, options.language)
    parts = (report.summary, report.results, report.parts, report.findings, report.claims, report.forces)
    for part in (*parts, report.advice, report.values, report.assumptions):
        part()
    return report.book.close()
