"""The letter as a workbook: a row for each objection with room for the reply, and a sheet with the values."""

import math
from collections.abc import Sequence
from datetime import datetime

from xlsxwriter.worksheet import Worksheet

from reports.document.glyphs import for_html
from reports.document.maths.inline import plain
from reports.formats.sheet_writer import Book, Cell
from reports.letter.tables import COLUMNS
from reports.letter.view import Item, Letter, letter_of
from reports.options import Options
from reports.record.types import Record

_LINE, _TALLEST = 15, 409
"""Heights of a row, in points."""
_WIDTHS = {"no": 6, "need": 14, "state": 16, "matter": 32, "clause": 18, "positions": 18, "values": 34, "remark": 40}
_WIDTHS |= {"asked": 44, "comment": 32, "reply": 36}
_VALUE_WIDTHS = (6, 14, 18, 18, 48, 16, 16, 13)
_SHOWN = 10


def _table(book: Book, sheet: Worksheet, top: int, rows: Sequence[Sequence[Cell]], widths: Sequence[int]) -> None:
    """With its head. Excel does not fit the height of a row that it has not laid out itself."""
    for column, width in enumerate(widths):
        sheet.set_column(column, column, width)
    numbered = book.book.add_format({"bold": True, "align": "left", "valign": "top"})
    for number, row in enumerate(rows):
        cells = [for_html(cell) if isinstance(cell, str) else cell for cell in row]
        lines = max(
            sum(math.ceil(len(line) * 1.15 / width) or 1 for line in str(cell).split("\n"))
            for cell, width in zip(cells, widths, strict=True)
        )
        sheet.set_row(top + number, min(lines * _LINE + 2, _TALLEST))
        book.row(sheet, top + number, cells, "wrapped" if number else "header")
        if isinstance(row[0], int):
            sheet.write_number(top + number, 0, row[0], numbered)
    sheet.autofilter(top, 0, top + len(rows) - 1, len(widths) - 1)
    sheet.repeat_rows(top)
    sheet.set_margins(0.4, 0.4)
    sheet.fit_to_pages(1, 0)


def _values(letter: Letter, item: Item) -> str:
    def line(texts: dict[str, str]) -> str:
        place = "/".join(filter(None, (texts.pop("floor", ""), texts.pop("position"))))
        what = [text for key in ("case", "finding") if (text := texts.pop(key, ""))]
        numbers = [f"{item.columns[key]} {text}" for key, text in texts.items() if text]
        return ", ".join([place, *what]) + (letter.colon + ", ".join(numbers) if numbers else "")

    rows = item.rows if "limit" in item.columns else []
    lines = [line({key: plain(row[key]) for key in item.columns}) for row in rows[:_SHOWN]]
    return "\n".join(lines + [f"… ({len(rows)})"] * (len(rows) > _SHOWN))


def _row(letter: Letter, item: Item) -> dict[str, Cell]:
    def notes(*kinds: str) -> str:
        return "\n".join(
            (note.label + letter.colon) * (note.kind == "history") + plain(note.text)
            for note in item.notes
            if note.kind in kinds
        )

    cells: dict[str, Cell] = {"no": item.number, "need": letter.text.get(item.status, ""), "state": item.state}
    cells |= {"matter": plain(item.title), "clause": item.clause, "positions": item.positions}
    cells |= {"values": _values(letter, item), "remark": notes("remark", "history")}
    return cells | {"asked": notes("asked"), "comment": notes("comment"), "reply": ""}


def render(record: Record, options: Options) -> bytes:
    letter, book = letter_of(record, options.language), Book(datetime.fromisoformat(record["date"]))
    text, items = letter.text, [item for section in letter.sections for item in section.items]
    sheet = book.sheet(text["heading"])
    addresses = {"sender": letter.sender, "addressee": letter.addressee}
    front = [
        text["heading"] + letter.colon + letter.project,
        " · ".join(name + letter.colon + value for name, value in letter.details),
        *(text[key] + letter.colon + ", ".join(lines.splitlines()) for key, lines in addresses.items() if lines),
        *letter.opening[1:],
        *(title + letter.colon + plain(line) for title, lines in letter.appendices for line in lines),
        *(text["documents"] + letter.colon + ", ".join(filter(None, parts)) for parts in letter.documents),
        *([text["conclusion"] + letter.colon + letter.conclusion] if letter.conclusion else []),
        f"{text['digest']}{letter.colon}SHA-256 {letter.digest}",
    ]
    for number, line in enumerate(front):
        book.row(sheet, number, [for_html(line)], "" if number else "title")
    keys = [key for key in _WIDTHS if key != "state" or "previous" in record]
    rows = [[cells[key] for key in keys] for cells in (_row(letter, item) for item in items)]
    _table(book, sheet, len(front) + 1, [[text[key] for key in keys], *rows], [_WIDTHS[key] for key in keys])
    values: list[list[Cell]] = [[text[key] for key in ("no", *COLUMNS)]]
    values += ([item.number, *(plain(row[key]) for key in COLUMNS)] for item in items for row in item.rows)
    _table(book, book.sheet(text["values"]), 0, values, _VALUE_WIDTHS)
    return book.close()
