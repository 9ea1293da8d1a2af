"""Finding a table in a sheet: its header among the titles, its units, and its columns."""

import re
from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass
from itertools import zip_longest
from typing import Any, NamedTuple

from checker.project.readers.files.grid import Grid, Line, sheet_place
from checker.project.readers.reading import Reading, listing
from checker.project.readers.sheets.cells import DASHES, Convert, NoUnit, convert_all, loose_text
from checker.project.readers.vocabulary import Heading, is_unit
from checker.project.readers.words import meanings
from units import parse_unit, quoted

Resolve = Callable[[str], Heading | None]
HEADER_WITHIN = 60
"""Rows with content among which the header is looked for."""
SKIP = "#"
"""Starts the name of a column or sheet that is not to be read."""
_NUMBER = re.compile(r"[+-]?[0-9]")
_VALUE = re.compile(r"[+-]?[0-9][0-9'’ ]{0,20}([.,][0-9]+)?( ?[A-Za-z%]\S*)?")
"""A number, perhaps with a unit. A date or `2. OG` is none."""


class Block(NamedTuple):
    """A sheet, or a part of one that starts with a line such as `[defaults]`."""

    grid: Grid
    title: str
    lines: list[Line]
    place: str


@dataclass
class Column:
    index: int
    header: str
    heading: Heading | None
    unit: str
    cells: Sequence[Any]
    above: str
    """The text above the header."""

    def texts(self) -> list[str]:
        return [text for cell in set(self.cells) if (text := loose_text(cell)) and text not in DASHES]


@dataclass
class Table:
    reading: Reading
    block: Block
    header: int
    titles: list[Line]
    rows: list[int]
    """The place in the sheet of each row of data."""
    columns: list[Column]

    def header_place(self, column: Column) -> str:
        return self.block.grid.place(self.header, column.index)

    def place(self, number: int, column: Column | None = None) -> str:
        return self.block.grid.place(self.rows[number], column.index if column else None)

    def values(self, column: Column, convert: Convert, ids: Sequence[Any] = ()) -> list[Any]:
        """The column's cells converted, with None for those that are mistakes."""
        values, mistakes = convert_all(column.cells, convert)
        fact = column.heading.names[0] if column.heading else column.header
        if lacking := [error for _, error in mistakes if isinstance(error, NoUnit)]:
            self.reading.note(self.header_place(column), str(lacking[0]), fact)
        for number, error in mistakes:
            if self.reading.full:
                break
            if not isinstance(error, NoUnit):
                self.reading.note(self.place(number, column), str(error), fact, (ids[number] or "") if ids else "")
        return values

    def understood(self, unknown: Callable[[str], str]) -> Iterator[Column]:
        """The columns with a known header. None of the others is passed over in silence."""
        skipped = []
        for column in self.columns:
            if column.heading:
                yield column
            elif column.header.startswith(SKIP) or (column.header and not column.texts()):
                skipped.append(column.header)
            elif column.header and not self.reading.full:
                cure = f"To have the column skipped, start its header with {SKIP}"
                self.reading.note(self.header_place(column), f"{unknown(column.header)} {cure}")
            elif column.texts():
                first = next(number for number, cell in enumerate(column.cells) if loose_text(cell))
                message = f"{quoted(loose_text(column.cells[first]))} stands in a column without a header"
                self.reading.note(self.place(first, column), f"{message}. Name the column, or delete it")
        if skipped:
            self.reading.tell(self.block.place, f"these columns were not read: {listing(skipped)}")


def _headings(line: Line, resolve: Resolve) -> dict[int, Heading]:
    texts = ((index, loose_text(cell)) for index, cell in enumerate(line.cells) if isinstance(cell, str))
    return {index: found for index, text in texts if text and text[0] != SKIP and (found := resolve(text))}


def _ids(headings: dict[int, Heading]) -> set[int]:
    return {index for index, heading in headings.items() if "id" in heading.names}


def _is_second_header(line: Line, ids: set[int], resolve: Resolve) -> bool:
    """Whether the line below a header is one too. A position must never be taken for that, whatever words it holds."""
    texts, headings = [text for cell in line.cells if (text := loose_text(cell))], _headings(line, resolve)
    is_wordy = not any(_NUMBER.match(text) for text in texts)
    return is_wordy and min(ids) in _ids(headings) and len({h.names for h in headings.values()}) * 2 > len(texts) > 1


def _header(lines: list[Line], resolve: Resolve, least: int) -> int | None:
    """The first line that names an id and more; of two in a row, as titles and symbols, the more telling."""

    def weight(number: int) -> int:
        return sum(1 + bool(heading.unit) for heading in set(_headings(lines[number], resolve).values()))

    for number, line in enumerate(lines[:HEADER_WITHIN]):
        headings = _headings(line, resolve)
        if ids := _ids(headings):
            if number + 1 < len(lines) and _is_second_header(lines[number + 1], ids, resolve):
                number = max(number + 1, number, key=weight)
                headings = _headings(lines[number], resolve)
            if len(set(headings.values())) >= least:
                return number
    return None


def _unit_text(cell: Any) -> str:
    return re.sub(r"^[\[(]\s*(.*?)\s*[\])]$", r"\1", loose_text(cell)[:100])


def _units(line: Line, headers: list[str], ids: set[int]) -> list[str] | None:
    """The units of a unit row. A header that is merged with it repeats there."""
    texts = ["" if loose_text(c) == h else _unit_text(c) for c, h in zip_longest(line.cells, headers, fillvalue="")]
    texts = ["" if text in DASHES or "unit" in meanings("pairs", text) else text for text in texts]
    units = sum(map(is_unit, texts))
    if any(map(_NUMBER.match, texts)) or any(texts[index].lower() not in ("", "text") for index in ids):
        return None
    return texts if units or not any(texts) else None


def _check_lengths(reading: Reading, grid: Grid, header: Line, lines: list[Line]) -> None:
    """In a CSV file, values slip into the wrong column if one holds the delimiter, and are lost if it is cut off."""
    width = len(header.cells)
    for line in lines if grid.delimiter == "," else ():
        if len(line.cells) > width:
            cure = "Put quotation marks round a value that holds a comma, or save the file with semicolons"
            reading.note(grid.place(line.row), f"has {len(line.cells)} values for {width} headers. {cure}")
    is_last = grid.cut_off and lines and lines[-1].row == len(grid.rows) - 1
    if is_last and len(lines[-1].cells) < min(len(line.cells) for line in (header, *lines[:-1])):
        reading.note(grid.place(lines[-1].row), "the file ends in the middle of this row. Save or copy it again")


def _footnotes(lines: list[Line]) -> list[int]:
    """Lone sentences below the table, after an empty row."""
    start = len(lines)
    while start and len(texts := [text for text in map(loose_text, lines[start - 1].cells) if text]) == 1:
        if len(texts[0].split()) < 4 and ": " not in texts[0]:
            break
        start -= 1
    is_apart = 0 < start < len(lines) and lines[start].row > lines[start - 1].row + 1
    return [line.row for line in lines[start:]] if is_apart else []


def _data(reading: Reading, grid: Grid, lines: list[Line], repeats: list[list[Any]], key: int) -> list[Line]:
    """Without captions and totals, and without the header where a printed table repeats it."""
    grid.captions.update(_footnotes(lines))
    marks = {cells[key] if key < len(cells) else "" for cells in repeats}
    if captions := [line.row + 1 for line in lines if line.row in grid.captions]:
        reading.tell(sheet_place(grid.name), f"these rows hold only a caption, and were not read: {listing(captions)}")
        lines = [line for line in lines if line.row not in grid.captions]
    if len(lines) > 1 and meanings("totals", next(filter(None, map(loose_text, lines[-1].cells)), "")):
        reading.tell(grid.place(lines[-1].row), "this row of totals was not read")
        lines = lines[:-1]
    if hidden := [line.row + 1 for line in lines if line.row in grid.hidden_rows]:
        reading.tell(sheet_place(grid.name), f"these rows are hidden, and were read all the same: {listing(hidden)}")
    return [
        line for line in lines if not (key < len(line.cells) and line.cells[key] in marks and line.cells in repeats)
    ]


def _check_titles(table: Table, key: int) -> None:
    """Sorting a table together with its header leaves rows above it, which must not be lost as titles."""
    numeric = {c.index for c in table.columns if any(_VALUE.fullmatch(loose_text(v)) for v in c.cells[:HEADER_WITHIN])}
    first_rows = zip(*(column.cells[:HEADER_WITHIN] for column in table.columns), strict=True)
    fewest = min((sum(map(bool, map(loose_text, row))) for row in first_rows), default=0)
    for line in table.titles:
        texts = {index: text for index, text in enumerate(map(loose_text, line.cells)) if text and text not in DASHES}
        numbers = [bool(_VALUE.fullmatch(text)) for index, text in texts.items() if index in numeric and index != key]
        is_numbering = list(texts.values()) == [str(number + 1) for number in range(len(texts))]
        if key not in texts or not numbers or not all(numbers) or is_numbering or line.row in table.block.grid.captions:
            continue
        place = table.block.grid.place(line.row)
        if len(numbers) > 1 and len(set(texts.values())) > 1 and len(texts) * 2 > fewest:
            cure = "Move the header to the top of the table, or delete the row"
            table.reading.note(place, f"this looks like a row of the table, but stands above the header. {cure}")
        elif len(texts) >= fewest:
            table.reading.tell(place, "this row stands above the header, and was not read")


def find_table(reading: Reading, block: Block, resolve: Resolve, least: int = 2) -> Table | None:
    """The table whose header has an id among at least so many known names."""
    if (start := _header(block.lines, resolve, least)) is None:
        return None
    grid, header, rest = block.grid, block.lines[start], block.lines[start + 1 :]
    headers = [loose_text(cell) for cell in header.cells]
    headings = _headings(header, resolve)
    ids = _ids(headings)
    repeats, units = [header.cells], list[str]()
    while rest and len(repeats) < 4:
        if not units and (found := _units(rest[0], headers, ids)) is not None:
            units = found
        elif not _is_second_header(rest[0], ids, resolve):
            break
        elif not units:
            below = _headings(rest[0], resolve)
            stated = [below[index].unit if index in below else "" for index in range(len(headers))]
            units = stated if any(stated) else []
        repeats.append(rest[0].cells)
        rest = rest[1:]
    lines = _data(reading, grid, rest, repeats, min(ids))
    _check_lengths(reading, grid, header, lines)
    table = Table(reading, block, header.row, block.lines[:start], [line.row for line in lines], [])
    above = block.lines[start - 1].cells if start else []
    by_column = zip_longest(headers, above[: len(headers)], units, *(line.cells for line in lines), fillvalue="")
    for index, cells in enumerate(by_column):
        heading = headings.get(index)
        own, below = heading.unit if heading else "", cells[2]
        table.columns.append(Column(index, cells[0], heading, own or below, cells[3:], loose_text(cells[1])))
        if own and below and own != below and not (is_unit(own) and is_unit(below) and _same(own, below)):
            message = f"the header says {quoted(own)} and the unit row {quoted(below)}. Keep one of the two"
            reading.note(grid.place(header.row, index), message, cells[0])
    if table.titles:
        _check_titles(table, min(ids))
    return table


def _same(one: str, other: str) -> bool:
    return parse_unit(one).fits(parse_unit(other)) and parse_unit(one).factor == parse_unit(other).factor
