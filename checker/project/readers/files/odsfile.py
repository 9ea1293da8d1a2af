"""An OpenDocument spreadsheet as grids.

Rows and cells may be repeated by a count, and errors, percentages, merged cells and hidden rows show only in the XML,
which calamine does not pass on. So the content is walked here.
"""

import math
import re
from datetime import datetime, timedelta
from typing import Any
from xml.parsers import expat
from zipfile import ZipFile

from checker.project.readers.files.grid import (
    ERROR,
    Area,
    Format,
    Grid,
    Skipped,
    error_cell,
    label_in,
    no_value,
    sheet_place,
    shown_as,
)
from checker.project.readers.limits import MAX_COLUMNS, check_extent, check_sheets

_TABLE = "urn:oasis:names:tc:opendocument:xmlns:table:1.0 "
_OFFICE = "urn:oasis:names:tc:opendocument:xmlns:office:1.0 "
_TEXT = "urn:oasis:names:tc:opendocument:xmlns:text:1.0 "
_STYLE = "urn:oasis:names:tc:opendocument:xmlns:style:1.0 "
_CALC_TYPE = "urn:org:documentfoundation:names:experimental:calc:xmlns:calcext:1.0 value-type"
_CELLS = (f"{_TABLE}table-cell", f"{_TABLE}covered-table-cell")
_ROW, _SHEET, _PARAGRAPH = f"{_TABLE}table-row", f"{_TABLE}table", f"{_TEXT}p"
_TYPE, _VALUE, _FORMULA = f"{_OFFICE}value-type", f"{_OFFICE}value", f"{_TABLE}formula"
_REPEATED, _ACROSS, _DOWN = (f"{_TABLE}number-{a}" for a in ("columns-repeated", "columns-spanned", "rows-spanned"))
_SPACES = {f"{_TEXT}s": " ", f"{_TEXT}tab": " ", f"{_TEXT}line-break": "\n"}


_LINKED = re.compile(r"'.+'#.+", re.S)
"""The name of a sheet that is only the stored copy of another workbook's, which formulas refer to."""
_DIGITS = re.compile(r"[0-9][0-9.,'’ \u00a0\u202f]*(?:[eE][+-]?[0-9]+)?")


def _number(value: float, text: str) -> Any:
    """With what its format adds, known from the text that the cell displays."""
    digits = None if text[-1:].isdigit() and text[:1].isdigit() else _DIGITS.search(text)
    if not digits or not (shown := label_in(text[: digits.start()] + text[digits.end() :])):
        return value
    # A format may show thousands, and then its unit belongs to those.
    whole, mark, decimals = re.sub(r"[^0-9.,]", "", digits[0]).replace(",", ".").rpartition(".")
    plain = (whole + decimals).replace(".", "")
    readings = [float(plain), float(plain) / 10 ** len(decimals) if mark else float(plain)]
    if "e" not in digits[0].lower() and readings[1] and all(abs(abs(value) - reading) > 1 for reading in readings):
        shown = shown._replace(factor=1000.0 ** -round(math.log(max(abs(value) / readings[1], 1), 1000)))
    return shown_as(value, shown)


def _value(cell: dict[str, str], paragraphs: list[list[str]]) -> Any:
    kind, text = cell.get(_TYPE), "".join(paragraphs[0]) if paragraphs else ""
    # Excel stores an error as the number 0, with the error as its text.
    if "error" in (cell.get(_CALC_TYPE), kind) or (text[:1] in ("#", "E", "F") and ERROR.fullmatch(text)):
        return error_cell(text or "#")
    if kind == "percentage" and _VALUE in cell:
        return shown_as(float(cell[_VALUE]), Format("%", 100))
    if kind in ("float", "currency") and _VALUE in cell:
        return _number(float(cell[_VALUE]), text)
    if kind == "boolean":
        return cell[f"{_OFFICE}boolean-value"] == "true"
    if kind == "date":
        try:
            return datetime.fromisoformat(cell[f"{_OFFICE}date-value"])
        except ValueError:
            return datetime.max
    if kind == "time":
        return timedelta()
    stored = cell.get(f"{_OFFICE}string-value")
    if _FORMULA in cell and not paragraphs and stored is None:
        return no_value()
    return stored or "\n".join(map("".join, paragraphs))


class _Walk:
    def __init__(self, file: str, skipped: Skipped) -> None:
        self.file, self.skipped = file, skipped
        self.grids: list[Grid] = []
        self.hidden_styles: set[str] = set()
        self.style = ""
        self.areas: list[Area] = []
        self.cells: list[Any] = []
        self.paragraphs: list[list[str]] = []
        self.cell: dict[str, str] | None = None
        self.row_traits: dict[str, str] = {}
        self.row = self.column = self.width = self.earlier = self.declared = 0
        self.aside = 0
        """The depth within a comment, a drawing or a sheet that is not read."""
        self.in_paragraph = False

    def start(self, tag: str, traits: dict[str, str]) -> None:
        if self.aside:
            self.aside += 1
        elif tag in _CELLS:
            self.cell, self.paragraphs = traits, []
        elif self.cell is not None:
            if tag == _PARAGRAPH:
                self.paragraphs.append([])
                self.in_paragraph = True
            elif not tag.startswith(_TEXT):
                self.aside = 1
            elif tag in _SPACES:
                self.text(_SPACES[tag])
        elif tag == _ROW:
            self.row_traits, self.cells, self.column = traits, [], 0
        elif tag == f"{_TABLE}table-column" and self.grids:
            first, self.declared = self.declared, self.declared + max(1, int(traits.get(_REPEATED, 1)))
            if traits.get(f"{_TABLE}visibility", "visible") != "visible":
                self.grids[-1].hidden_columns.update(range(first, min(self.declared, MAX_COLUMNS)))
        elif tag == _SHEET:
            self.start_sheet(traits)
        elif tag == f"{_STYLE}style":
            self.style = traits.get(f"{_STYLE}name", "")
        elif tag == f"{_STYLE}table-properties" and traits.get(f"{_TABLE}display") == "false":
            self.hidden_styles.add(self.style)

    def start_sheet(self, traits: dict[str, str]) -> None:
        name = traits.get(f"{_TABLE}name") or str(len(self.grids) + 1)
        if _LINKED.fullmatch(name):
            self.aside = 1
            return
        hidden = traits.get(f"{_TABLE}style-name") in self.hidden_styles
        self.grids.append(Grid(name, [], hidden, skipped=self.skipped(name)))
        self.row, self.width, self.declared, self.areas = 0, 0, 0, []
        self.aside = int(self.grids[-1].skipped)
        check_sheets(len(self.grids), self.file)

    def text(self, text: str) -> None:
        if self.in_paragraph and not self.aside:
            self.paragraphs[-1].append(text)

    def end(self, tag: str) -> None:
        if self.aside:
            self.aside -= 1
        elif tag == _PARAGRAPH:
            self.in_paragraph = False
        elif tag in _CELLS and self.cell is not None:
            self.end_cell(self.cell)
            self.cell = None
        elif tag == _ROW:
            self.end_row(max(1, int(self.row_traits.get(f"{_TABLE}number-rows-repeated", 1))))
        elif tag == _SHEET:
            self.earlier = self.check(len(self.grids[-1].rows))
            self.grids[-1].unmerge(self.areas, self.file)

    def check(self, rows: int) -> int:
        return check_extent(rows, self.width, self.earlier, self.file, sheet_place(self.grids[-1].name))

    def end_cell(self, cell: dict[str, str]) -> None:
        count, value = max(1, int(cell.get(_REPEATED, 1))), _value(cell, self.paragraphs)
        if value != "":
            if self.column + count > self.width:
                self.width = self.column + count
                self.check(1)
            self.cells += [""] * (self.column - len(self.cells)) + [value] * count
            if _FORMULA in cell and cell.get(_VALUE) == "0":
                self.grids[-1].zeros.add((self.row, self.column))
            if _ACROSS in cell or _DOWN in cell:
                last = self.row + int(cell.get(_DOWN, 1)) - 1, self.column + int(cell.get(_ACROSS, 1)) - 1
                self.areas.append((self.row, self.column, *last))
        self.column += count

    def end_row(self, count: int) -> None:
        grid = self.grids[-1]
        if self.cells:
            self.check(self.row + count)
            grid.rows += [[] for _ in range(self.row - len(grid.rows))] + [self.cells[:] for _ in range(count)]
            if self.row_traits.get(f"{_TABLE}visibility", "visible") != "visible":
                grid.hidden_rows.update(range(self.row, self.row + count))
        self.row += count


def _no_entities(*declaration: Any) -> None:
    raise ValueError("entity")


def read_ods(archive: ZipFile, file: str, skipped: Skipped) -> list[Grid]:
    walk, parser = _Walk(file, skipped), expat.ParserCreate(namespace_separator=" ")
    parser.buffer_text = True
    parser.StartElementHandler, parser.EndElementHandler = walk.start, walk.end
    parser.CharacterDataHandler, parser.EntityDeclHandler = walk.text, _no_entities
    with archive.open("content.xml") as content:
        parser.ParseFile(content)
    return walk.grids
