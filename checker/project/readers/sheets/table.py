"""A table in a sheet: its columns, and the titles, captions and footnotes round them."""

from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass, field
from typing import Any, NamedTuple

from checker.project.readers.files.grid import Grid, Line, column_letters, recalculation, sheet_place
from checker.project.readers.reading import Reading, listing
from checker.project.readers.sheets.cells import DASHES, Convert, NoUnit, convert_all, loose_text
from checker.project.readers.vocabulary import ASIDE, Heading, without_unit
from units import NotationError, quoted
from units.language import tr

SKIP = "#"
"""Starts the name of a column or sheet that is not to be read."""


class Block(NamedTuple):
    """A sheet, or a part of one that starts with a line such as `[defaults]`."""

    grid: Grid
    title: str
    lines: list[Line]
    place: str


def text_of(line: Line) -> str:
    """A title or caption, whose merged cells repeat their text."""
    return " ".join(dict.fromkeys(filter(None, map(loose_text, line.cells))))


def tell_of_unseen(reading: Reading, block: Block) -> None:
    """What counts though the sheet does not show it, or not as it would be if calculated."""
    grid, place = block.grid, sheet_place(block.grid.name)
    if grid.hidden:
        reading.tell(place, tr("this sheet is hidden, and counts like any other"))
    if grid.hidden_rows and (rows := [line.row + 1 for line in block.lines if line.row in grid.hidden_rows]):
        reading.tell(place, tr("these rows are hidden, and were read all the same: {rows}", rows=listing(rows)))
    hidden = {
        c: next(filter(None, (grid.get(line.row, c) for line in block.lines)), "") for c in sorted(grid.hidden_columns)
    }
    if columns := [f"{column_letters(c)} ({quoted(loose_text(first))})" for c, first in hidden.items() if first != ""]:
        message = tr("these columns are hidden, and were read all the same: {columns}", columns=", ".join(columns[:30]))
        reading.tell(place, message)
    own = {line.row for line in block.lines} if grid.zeros else set()
    if zeros := [f"{column_letters(column)}{row + 1}" for row, column in sorted(grid.zeros) if row in own]:
        message = tr(
            "these formulas were read as 0, which is also what is stored for a formula that was never calculated: "
            "{cells}. {cure}",
            cells=listing(zeros, 10).replace("'", ""),
            cure=recalculation(),
        )
        reading.tell(place, message)


@dataclass
class Column:
    index: int
    header: str
    heading: Heading | None
    unit: str
    cells: Sequence[Any]
    above: str = ""
    """The text above the header."""
    sign: int = 1

    @property
    def name(self) -> str:
        return " ".join(without_unit(self.header)[0].split())

    def texts(self) -> list[str]:
        """The distinct ones, from the top."""
        return [text for cell in dict.fromkeys(self.cells) if (text := loose_text(cell)) and text not in DASHES]


@dataclass
class Table:
    reading: Reading
    block: Block
    header: int
    titles: list[Line]
    rows: list[int]
    """The place in the sheet of each row of data."""
    columns: list[Column]
    captions: list[tuple[int, Line]] = field(default_factory=list)
    """Each with the number of the rows of data before it."""
    footnotes: list[Line] = field(default_factory=list)
    follows: bool = False
    """Whether the block holds further tables."""

    def header_place(self, column: Column) -> str:
        return self.block.grid.place(self.header, column.index)

    def place(self, number: int, column: Column | None = None) -> str:
        return self.block.grid.place(self.rows[number], column.index if column else None)

    def checked(
        self, column: Column, convert: Convert, ids: Sequence[Any] = ()
    ) -> tuple[list[Any], list[tuple[int, NotationError]]]:
        """The column's cells converted, with None for those that are mistakes; and those mistakes, which are noted."""
        values, mistakes = convert_all(column.cells, convert)
        fact = column.heading.names[0] if column.heading and column.heading.names[0][0] not in "*=" else column.name
        if lacking := [error for _, error in mistakes if isinstance(error, NoUnit)]:
            self.reading.note(self.header_place(column), str(lacking[0]), fact)
        for number, error in mistakes:
            if self.reading.full:
                break
            if not isinstance(error, NoUnit):
                self.reading.note(self.place(number, column), str(error), fact, (ids[number] or "") if ids else "")
        return values, mistakes

    def values(self, column: Column, convert: Convert, ids: Sequence[Any] = ()) -> list[Any]:
        return self.checked(column, convert, ids)[0]

    def tell_of_captions(self) -> None:
        for line in (*self.titles, *(line for _, line in self.captions), *self.footnotes):
            message = tr("this text was not read: {text}", text=quoted(text_of(line), 300))
            self.reading.tell(self.block.grid.place(line.row), message)

    def understood(self, unknown: Callable[[Column], str]) -> Iterator[Column]:
        """The columns with a known header. None of the others is passed over in silence."""
        skipped = []
        for column in self.columns:
            is_aside = column.heading and column.heading.names == (ASIDE,)
            if column.heading and not is_aside:
                yield column
            elif is_aside or column.header.startswith(SKIP) or (column.header and not column.texts()):
                skipped.append(column.header)
            elif column.header and not self.reading.full:
                cure = tr(
                    "Rename the column or name it in a mapping. Only if it has no bearing on the check, start its "
                    "header with #"
                )
                self.reading.note(self.header_place(column), f"{unknown(column)} {cure}")
            elif column.texts():
                first = next(number for number, cell in enumerate(column.cells) if loose_text(cell))
                message = tr(
                    "{text} stands in a column without a header. Name the column, or move the value to its own",
                    text=quoted(loose_text(column.cells[first])),
                )
                self.reading.note(self.place(first, column), message)
        if skipped:
            self.reading.tell(self.block.place, tr("these columns were not read: {headers}", headers=listing(skipped)))
