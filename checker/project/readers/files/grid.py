"""A sheet as rows of cells, whichever format it came from."""

import re
from dataclasses import dataclass, field
from functools import lru_cache
from typing import Any, NamedTuple

from checker.project.readers.limits import MAX_CELLS, refusal
from units import NotationError, parse_unit, quoted

Area = tuple[int, int, int, int]
"""First row and column, and last row and column, counted from 0."""


@dataclass(frozen=True)
class Flaw:
    """A cell whose value cannot be known. It is a mistake only where the cell is read."""

    message: str


NO_VALUE = Flaw("holds a formula with no stored value. Open the file in a spreadsheet program, calculate and save it")


def error_cell(code: str) -> Flaw:
    return Flaw(f"holds the error {quoted(code)}. Mend the formula, or type the value")


class Shown(str):
    """A number, with the unit that its cell's format shows. Unlike typed text, its point is surely a decimal point."""

    __slots__ = ()


def number_text(value: float) -> str:
    """The 15 digits that a spreadsheet keeps, so 0.1 + 0.2 is 0.3 and the id 12 is not 12.0."""
    return f"{value + 0.0:.15g}"


def shown_as(value: float, unit: str) -> Shown:
    """`unit` is as `unit_in_format` gives it."""
    return Shown(f"{number_text(value * 100 if unit == '%' else value)} {unit.strip()}")


@lru_cache(maxsize=256)
def unit_in_format(code: str) -> str:
    """`%` for a format that shows hundredths, or the unit that it appends, after a space, as `0.0 "kN"` does."""
    first = re.sub(r"\[[^\]]*\]|[_*].", "", code[:255].split(";")[0])
    if "%" in re.sub(r'"[^"]*"|\\.', "", first):
        return "%"
    found = re.fullmatch(r"(?:[0#?,.']*[0#?]|General)((?:\s|\"[^\"]*\"|\\.)+)", first)
    unit = re.sub(r'["\\]', "", found[1]).strip() if found else ""
    try:
        return f" {unit}" if parse_unit(unit).label else ""
    except NotationError:
        return ""


def column_letters(column: int) -> str:
    return (column_letters(column // 26 - 1) if column >= 26 else "") + chr(65 + column % 26)


def sheet_place(name: str) -> str:
    return f"sheet {quoted(name)}" if name else ""


class Line(NamedTuple):
    """A row with content."""

    row: int
    cells: list[Any]


@dataclass
class Grid:
    """Cells are text (empty if the cell is), numbers, booleans, dates and Flaws. Rows may differ in length."""

    name: str
    """Empty for a CSV file."""
    rows: list[list[Any]]
    hidden: bool = False
    hidden_rows: set[int] = field(default_factory=set)
    captions: set[int] = field(default_factory=set)
    """Rows that hold nothing but a comment, or one text merged across the table."""
    delimiter: str = ""
    text_lines: list[int] = field(default_factory=list)
    """In a CSV file, the line on which each row starts."""
    cut_off: bool = False
    """Whether a CSV file ends without a line break."""

    def place(self, row: int, column: int | None = None) -> str:
        where = sheet_place(self.name) if not self.text_lines else f"line {self.text_lines[row]}"
        if column is None:
            return where if self.text_lines else f"{where}, row {row + 1}"
        return f"{where}, cell {column_letters(column)}{row + 1}"

    def get(self, row: int, column: int) -> Any:
        return self.rows[row][column] if row < len(self.rows) and column < len(self.rows[row]) else ""

    def put(self, row: int, column: int, value: Any) -> None:
        self.rows += [[] for _ in range(row + 1 - len(self.rows))]
        self.rows[row] += [""] * (column + 1 - len(self.rows[row]))
        self.rows[row][column] = value

    def lines(self) -> list[Line]:
        return [Line(number, cells) for number, cells in enumerate(self.rows) if cells.count("") < len(cells)]

    def unmerge(self, areas: list[Area], file: str) -> None:
        """Give each cell of a merged area its value, except in rows that have no content of their own."""
        if not areas:
            return
        filled = [len(cells) - cells.count("") for cells in self.rows]
        width, done = max(map(len, self.rows), default=0), 0
        for top, left, bottom, right in areas:
            if (value := self.get(top, left)) == "":
                continue
            if right - left >= 2 and filled[top] == 1 and isinstance(value, str):
                self.captions.add(top)
                continue
            rows, span = range(top, min(bottom + 1, len(self.rows))), min(right + 1, width) - left
            if (done := done + len(rows) * max(span, 1)) > MAX_CELLS:
                raise refusal(file, "its merged cells overlap. Unmerge them", sheet_place(self.name))
            for row in rows:
                if filled[row] and span > 0:
                    self.put(row, left + span - 1, value)
                    self.rows[row][left : left + span] = [value] * span
