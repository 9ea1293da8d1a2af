"""A sheet as rows of cells, whichever format it came from."""

import re
from collections.abc import Callable
from dataclasses import dataclass, field
from functools import lru_cache
from typing import Any, NamedTuple

from checker.project.readers.limits import MAX_CELLS, refusal
from rules.language.problems import line_place
from units import NotationError, parse_unit, quoted
from units.language import tr

HEADER_WITHIN = 60
"""Rows with content among which a header is looked for."""
ERROR = re.compile(r"#(?:[A-ZÜ/0.]{2,12}[!?]|N/[AD]|NV)|(?:Err|Fehler):5[0-9]{2}")

Skipped = Callable[[str], bool]
"""Whether the sheet of this name is left unread, so that no limit and no damage in it matters."""
Spot = tuple[int, int]
Area = tuple[int, int, int, int]
"""First row and column, and last row and column, counted from 0."""


@dataclass(frozen=True)
class Flaw:
    """A cell whose value cannot be known. It is a mistake only where the cell is read."""

    message: str


def recalculation() -> str:
    """Opening and saving is not enough: LibreOffice keeps the zeros that a library stored."""
    return tr("Recalculate the whole workbook (Excel: Ctrl+Alt+F9, LibreOffice: Ctrl+Shift+F9), and save it")


def no_value() -> Flaw:
    return Flaw(tr("holds a formula with no stored value. {cure}", cure=recalculation()))


def error_cell(code: str) -> Flaw:
    return Flaw(tr("holds the error {code}. Mend the formula, or type the value", code=quoted(code)))


class Labelled(str):
    """A number whose format shows a word that is no known unit. As an id it is just the number."""

    label: str

    def __eq__(self, other: object) -> bool:
        return str.__eq__(self, other) is True and getattr(other, "label", None) == self.label

    __hash__ = str.__hash__


class Shown(str):
    """A number, with the unit that its cell's format shows. Unlike typed text, its point is surely a decimal point."""

    __slots__ = ()


def number_text(value: float) -> str:
    """The 15 digits that a spreadsheet keeps, so 0.1 + 0.2 is 0.3 and the id 12 is not 12.0."""
    return f"{value + 0.0:.15g}"


class Format(NamedTuple):
    """What a number format adds to a number."""

    label: str
    factor: float = 1.0


def shown_as(value: float, shown: Format) -> str:
    try:
        if parse_unit(shown.label).label:
            return Shown(f"{number_text(value * shown.factor)} {shown.label}")
    except NotationError:
        pass
    labelled = Labelled(number_text(value))
    labelled.label = shown.label
    return labelled


def label_in(text: str) -> Format | None:
    """From what stands round the digits of a number."""
    label = text.strip(" +-−–±()[]=\u00a0\u202f")
    return Format(label) if re.search(r"[^\W\d]|[°‰⌀∅]", label) else None


@lru_cache(maxsize=256)
def read_format(code: str) -> Format | None:
    """Read a number format that shows hundredths, a word or thousands, as `0%`, `+0.0" kN"` and `0,"kN"` do."""
    tokens = re.findall(r'"[^"]*"|\\.|[_*].|\[[^\]]*\]|General|[eE][+-]|.', code[:255], re.IGNORECASE)
    tokens = tokens[: tokens.index(";")] if ";" in tokens else tokens
    if "%" in tokens:
        return Format("%", 100)
    if not any(token.lower() in ("0", "#", "?", "general") for token in tokens):
        return None
    literal = (
        token[1:].rstrip('"') if token[0] in '"\\' else token[2:-1].partition("-")[0] if token[:2] == "[$" else token
        for token in tokens
        if token[0] in '"\\' or token[:2] == "[$" or (len(token) == 1 and token not in "0#?,.'")
    )
    shown = label_in("".join(literal))
    scaled = re.search(r"[0#?](,+)(?![0#?,])", "".join(token if len(token) == 1 else " " for token in tokens))
    return shown._replace(factor=1000.0 ** -len(scaled[1])) if shown and scaled else shown


def column_letters(column: int) -> str:
    return (column_letters(column // 26 - 1) if column >= 26 else "") + chr(65 + column % 26)


def sheet_place(name: str) -> str:
    return tr("sheet {name}", name=quoted(name)) if name else ""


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
    hidden_columns: set[int] = field(default_factory=set)
    zeros: set[Spot] = field(default_factory=set)
    """Formulas whose stored value is 0, as it is in those that were never calculated."""
    captions: set[int] = field(default_factory=set)
    """Rows that hold nothing but a comment, or one text merged across the table."""
    delimiter: str = ""
    text_lines: list[int] = field(default_factory=list)
    """In a CSV file, the line on which each row starts."""
    cut_off: bool = False
    """Whether a CSV file ends without a line break."""
    skipped: bool = False

    def place(self, row: int, column: int | None = None) -> str:
        where = sheet_place(self.name) if not self.text_lines else line_place(self.text_lines[row])
        if column is None:
            return where if self.text_lines else tr("{sheet}, row {row}", sheet=where, row=row + 1)
        return tr("{sheet}, cell {cell}", sheet=where, cell=f"{column_letters(column)}{row + 1}")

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
                raise refusal(file, tr("its merged cells overlap. Unmerge them"), sheet_place(self.name))
            for row in rows:
                if filled[row] and span > 0:
                    self.put(row, left + span - 1, value)
                    self.rows[row][left : left + span] = [value] * span
