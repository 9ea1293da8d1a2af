"""An Excel 97–2003 workbook as grids. xlrd, unlike calamine, tells of error cells, formats and hidden rows."""

import io
from typing import Any

import xlrd  # type: ignore[import-untyped, unused-ignore]

from checker.project.readers.files.grid import (
    Format,
    Grid,
    Skipped,
    error_cell,
    no_value,
    read_format,
    sheet_place,
    shown_as,
)
from checker.project.readers.limits import check_extent, check_sheets


def _check_chains(data: bytes) -> None:
    """xlrd would follow a damaged chain of short sectors round and round."""
    chain, ending = xlrd.compdoc.CompDoc(data, logfile=io.StringIO()).SSAT, set[int]()
    for sector in range(len(chain)):
        passed = set()
        while 0 <= sector < len(chain) and sector not in ending:
            if sector in passed:
                raise ValueError("sector chain")
            passed.add(sector)
            sector = chain[sector]
        ending |= passed


def _cells(book: Any, sheet: Any, row: int, units: dict[int, Format]) -> list[Any]:
    cells: list[Any] = sheet.row_values(row)
    for column, kind in enumerate(sheet.row_types(row)):
        if kind == xlrd.XL_CELL_NUMBER:
            if units and (unit := units.get(sheet.cell_xf_index(row, column))):
                cells[column] = shown_as(cells[column], unit)
        elif kind == xlrd.XL_CELL_DATE:
            cells[column] = xlrd.xldate.xldate_as_datetime(min(max(cells[column], 0), 2e6), book.datemode)
        elif kind == xlrd.XL_CELL_BOOLEAN:
            cells[column] = bool(cells[column])
        elif kind == xlrd.XL_CELL_ERROR:
            cells[column] = error_cell(xlrd.error_text_from_code.get(cells[column], "#"))
        elif kind == xlrd.XL_CELL_TEXT and not cells[column] and book.user_name.strip() in ("", "None"):
            # Libraries that cannot calculate store empty text. Spreadsheet programs sign the file with a user's name.
            cells[column] = no_value()
    while cells and cells[-1] == "":
        cells.pop()
    return cells


def read_xls(data: bytes, file: str, skipped: Skipped) -> list[Grid]:
    _check_chains(data)
    book = xlrd.open_workbook(
        file_contents=data, logfile=io.StringIO(), formatting_info=True, on_demand=True, ragged_rows=True
    )
    check_sheets(book.nsheets, file)
    codes = {key: read_format(code.format_str or "") for key, code in book.format_map.items()}
    units = {number: shown for number, xf in enumerate(book.xf_list) if (shown := codes.get(xf.format_key))}
    grids, cells = [], 0
    for number, name in enumerate(book.sheet_names()):
        if skipped(name):
            grids.append(Grid(name, [], skipped=True))
            continue
        sheet = book.sheet_by_index(number)
        rows = [_cells(book, sheet, row, units) for row in range(sheet.nrows)]
        while rows and not rows[-1]:
            rows.pop()
        cells = check_extent(len(rows), max(map(len, rows), default=0), cells, file, sheet_place(sheet.name))
        hidden_rows = {row for row, traits in sheet.rowinfo_map.items() if traits.hidden}
        hidden_columns = {column for column, traits in sheet.colinfo_map.items() if traits.hidden or not traits.width}
        grids.append(Grid(name or str(number + 1), rows, bool(sheet.visibility), hidden_rows, hidden_columns))
        grids[-1].unmerge([(top, left, end - 1, past - 1) for top, end, left, past in sheet.merged_cells], file)
        book.unload_sheet(number)
    return grids
