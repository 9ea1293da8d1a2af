"""Writing a workbook row by row: the same bytes for the same content, and text that never becomes a formula."""

import io
from collections.abc import Sequence
from datetime import datetime

import xlsxwriter
from xlsxwriter.format import Format
from xlsxwriter.utility import quote_sheetname, xl_range_abs
from xlsxwriter.worksheet import Worksheet

Cell = str | float | None

MAX_ROWS = 1_048_576
_MAX_TEXT = 32_000
_FORMULA_STARTS = ("=", "+", "-", "@", "\t", "\r")
_ENTRY: dict[str, object] = {"bg_color": "#FFF9E5", "border": 1, "border_color": "#D9D9D9", "align": "left"}
_STYLES: dict[str, dict[str, object]] = {
    "": {},
    "title": {"bold": True, "font_size": 14},
    "bold": {"bold": True},
    "header": {"bold": True, "font_color": "#FFFFFF", "bg_color": "#2F4858", "text_wrap": True, "valign": "top"},
    "caption": {"font_size": 9, "bg_color": "#E8EDF0", "text_wrap": True, "valign": "bottom"},
    "quiet": {"font_color": "#595959"},
    "wrapped": {"text_wrap": True, "valign": "top"},
    "top": {"valign": "top"},
    "text": {"num_format": "@"},
    "entry": _ENTRY,
    "text_entry": _ENTRY | {"num_format": "@"},
    "left": {"align": "left"},
    "pass": {"font_color": "#14532D", "bg_color": "#DCF2E1"},
    "warn": {"font_color": "#713F12", "bg_color": "#FEF3C7"},
    "open": {"font_color": "#4C1D95", "bg_color": "#EBE4FB"},
    "fail": {"font_color": "#7F1D1D", "bg_color": "#FBDADA", "bold": True},
}
"""Any other name of a style is a number format."""


class Book:
    def __init__(self, created: datetime = datetime(2000, 1, 1), streamed: bool = False) -> None:
        """A `streamed` book keeps only the current row in memory, and the others in temporary files."""
        self.output = io.BytesIO()
        self.book = xlsxwriter.Workbook(self.output, {"constant_memory": streamed, "in_memory": not streamed})
        self.book.set_properties({"created": created})
        self.formats: dict[tuple[str, bool], Format] = {}

    def sheet(self, name: str) -> Worksheet:
        sheet = self.book.add_worksheet(name)
        sheet.set_landscape()
        sheet.set_paper(9)
        sheet.ignore_errors({"number_stored_as_text": f"A1:XFD{MAX_ROWS}"})
        return sheet

    def style(self, name: str, guarded: bool = False) -> Format:
        """`guarded` text stays text even when its cell is edited."""
        if (name, guarded) not in self.formats:
            traits = _STYLES.get(name, {"num_format": name, "align": "right", "indent": 1}) | (
                {"quote_prefix": True} if guarded else {}
            )
            self.formats[name, guarded] = self.book.add_format(traits) if traits else None
        return self.formats[name, guarded]

    def row(self, sheet: Worksheet, row: int, cells: Sequence[Cell], styles: str | Sequence[str] = "") -> None:
        """Numbers as numbers, and all else as text. Rows are written from top to bottom."""
        named = [styles] * len(cells) if isinstance(styles, str) else styles
        for column, (cell, style) in enumerate(zip(cells, named, strict=False)):
            if cell is None or cell == "":
                if "bg_color" in _STYLES.get(style, ()):
                    sheet.write_blank(row, column, None, self.style(style))
            elif isinstance(cell, int | float):
                sheet.write_number(row, column, cell, self.style(style))
            else:
                text = cell if len(cell) <= _MAX_TEXT else f"{cell[:_MAX_TEXT]}…"
                # XlsxWriter takes text within these tags for its own XML.
                text = f"{text} " if text.endswith("</r>") else text
                sheet.write_string(row, column, text, self.style(style, text.startswith(_FORMULA_STARTS)))

    def reference(self, sheet: Worksheet, row: int, length: int) -> str:
        """To the first cells of a row."""
        return f"={quote_sheetname(sheet.name)}!{xl_range_abs(row, 0, row, length - 1)}"

    def close(self) -> bytes:
        try:
            self.book.close()
        except xlsxwriter.exceptions.FileCreateError as error:
            raise error.args[0] from None
        return self.output.getvalue()
