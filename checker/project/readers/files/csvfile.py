"""Text with commas, semicolons or tabs, as a grid."""

import csv
import io
import re
from collections.abc import Callable
from itertools import islice

from checker.project.readers.files.grid import HEADER_WITHIN, Grid
from checker.project.readers.limits import MAX_COLUMNS, MAX_ROWS, check_extent, refusal
from rules.language.problems import line_place
from rules.language.text import decode
from units.language import tr

_DELIMITERS = ";\t,|"
_SAMPLE = 100_000
_COMMENT = re.compile(r"#(?:\s|$|#)")


def _delimiter(text: str, is_header: Callable[[str], bool]) -> str:
    """The one that splits some row into the most known headers. Counting would be misled by decimal commas."""

    def headers(delimiter: str) -> tuple[int, int, int]:
        reader = csv.reader(io.StringIO(text[:_SAMPLE]), delimiter=delimiter, skipinitialspace=True)
        rows = list(islice(filter(any, reader), HEADER_WITHIN))
        # A row of numbers is no header, and looking each of them up would take time.
        words = [{cell for cell in row[:MAX_COLUMNS] if cell.lstrip()[:1].isalpha()} for row in rows]
        known = max((sum(map(is_header, row)) for row in words), default=0)
        return known, max(map(len, words), default=0), text.count(delimiter, 0, _SAMPLE)

    return max([d for d in _DELIMITERS if d in text[:_SAMPLE]] or ";", key=headers)


def read_csv(data: bytes, file: str, is_header: Callable[[str], bool]) -> Grid:
    text = decode(data, file)
    check_extent(text.count("\n") if text.count("\n") > 2 * MAX_ROWS else 0, 0, 0, file)
    declared = re.match(rf'"?sep=([{_DELIMITERS}])"?[{_DELIMITERS}]*\n', text, re.IGNORECASE)
    if declared:
        text = text[declared.end() - 1 :]
    delimiter = declared[1] if declared else _delimiter(text, is_header)
    grid = Grid("", [], delimiter=delimiter, cut_off=not text.endswith("\n"))
    lines = text.split("\n")
    del text
    # A line that is far too long is refused unsplit. Delimiters in quoted cells count here, hence the margin.
    check_extent(0, max(line.count(delimiter) for line in lines) // 100, 0, file)
    reader = csv.reader((f"{line}\n" for line in lines), delimiter=delimiter, skipinitialspace=True)
    start, width = 1, 0
    try:
        for cells in reader:
            if reader.line_num > start and lines[start - 1].count('"') % 2:
                _check_quotes(cells, lines[start - 1 : reader.line_num], delimiter, file, start)
            if len(cells) > width or not len(grid.rows) % 10_000:
                width = max(width, len(cells))
                check_extent(len(grid.rows), width, 0, file, line_place(start))
            if cells and cells[0].startswith("#") and _COMMENT.match(cells[0]) and not any(cells[1:]):
                grid.captions.add(len(grid.rows))
            grid.rows.append(cells)
            grid.text_lines.append(start)
            start = reader.line_num + 1
    except csv.Error:
        raise refusal(
            file, tr("a cell is too long, or its quotation mark is not closed. Close it"), line_place(start)
        ) from None
    check_extent(len(grid.rows) - (not grid.cut_off), width, 0, file)
    return grid


def _check_quotes(cells: list[str], lines: list[str], delimiter: str, file: str, start: int) -> None:
    """A stray quotation mark would swallow the rows that follow it."""
    swallowed = len(cells) > 2 and any(
        part.count(delimiter) >= len(cells) - 1 for cell in cells for part in cell.split("\n")[1:]
    )
    if swallowed or sum(line.count('"') for line in lines) % 2:
        raise refusal(file, tr("a quotation mark is not closed on this line. Close or remove it"), line_place(start))
