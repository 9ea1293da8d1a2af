"""A sheet with one row for each item of a list, such as the openings."""

from collections.abc import Mapping
from itertools import chain
from typing import Any

from checker.project.readers.items import read_points
from checker.project.readers.reading import Reading
from checker.project.readers.sheets.cells import DASHES, Cells, Convert, cell_text
from checker.project.readers.sheets.positions import Placed
from checker.project.readers.sheets.table import Block, Column, Table, find_table
from checker.project.readers.vocabulary import Names, field_names, with_unit
from checker.project.readers.words import meanings
from rules.language.library import Symbol
from rules.language.problems import suggestion
from rules.language.schema import ItemField
from rules.language.values import bounds, forms_of, read_field
from units import NotationError, parse_unit, quoted

_SUGGESTED = 20
"""Mistakes that get a suggestion, which is slow among many ids."""


def _converter(cells: Cells, field: ItemField, column: Column) -> Convert:
    like, unit = parse_unit(field.unit), column.unit
    number = cells.number(like, unit, bounds(field.range, like, True), column.cells)

    def convert(cell: Any) -> Any:
        if cell_text(cell) in ("", *DASHES):
            return ""
        value = read_points(cell_text(cell), unit) if field.type == "points" else number(cell)
        read_field(field, value)
        return value

    return convert


def _columns(table: Table, symbol: Symbol) -> dict[str, Column]:
    known = ", ".join(("id", "case", *symbol.entry.fields))
    columns: dict[str, Column] = {}
    for column in table.understood(lambda text: f"{quoted(text)} is not a field of {symbol.name}. Use: {known}."):
        assert column.heading
        if len(column.heading.names) > 1 or column.heading.names[0] in columns:
            message = f"{quoted(column.header)} is ambiguous or repeated. Use once each: {known}"
            table.reading.note(table.header_place(column), message)
        else:
            columns[column.heading.names[0]] = column
    return columns


def _items(table: Table, symbol: Symbol, columns: dict[str, Column], ids: list[Any]) -> list[dict[str, Any]]:
    fields = {name: column for name, column in columns.items() if name in symbol.entry.fields}
    numbers = [column.cells for column in fields.values()]
    cells = Cells(table.reading.vocabulary, table.block.grid.delimiter, lambda: chain.from_iterable(numbers))
    values = {}
    for name, column in fields.items():
        try:
            values[name] = table.values(column, _converter(cells, symbol.entry.fields[name], column), ids)
        except NotationError as error:
            table.reading.note(table.header_place(column), str(error), name)
            values[name] = [None if cell != "" else "" for cell in column.cells]
    return [{name: column[row] for name, column in values.items() if column[row] != ""} for row in range(len(ids))]


def _attach(table: Table, symbol: Symbol, placed: Placed, rows: list[tuple[int, str, dict[str, Any]]]) -> None:
    """Items without a load case hold for all. Those with one are added there."""
    position, name, place = placed.position, symbol.name, table.place(rows[0][0])
    cases = {case.get("case"): case for case in position.get("cases") or [position]}
    if name in position or any(name in case for case in cases.values()):
        other = placed.locate((name,))
        table.reading.note(place, f"is also given in {other}. Keep one of the two", name, position["id"])
        return
    placed.elsewhere[name] = place
    if common := [item for _, case, item in rows if not case]:
        position[name] = common
    for row, case, item in rows:
        if case in cases and case:
            cases[case].setdefault(name, list(common)).append(item)
        elif case:
            message = f"the position has no load case {quoted(case)}. Check the name"
            table.reading.note(table.place(row), message, name, position["id"])


def read_list(reading: Reading, block: Block, symbol: Symbol, positions: Mapping[str, Placed]) -> None:
    """Add the sheet's items to their positions."""

    def names(text: str) -> Names:
        return field_names(symbol, text) or tuple(n for n in meanings("structure", text) if n in ("id", "case"))

    table = find_table(reading, block, lambda text: with_unit(text, names))
    columns = _columns(table, symbol) if table else {}
    if table is None or "id" not in columns:
        reading.note(block.place, f"has no header. Head the columns: id, {', '.join(symbol.entry.fields)}")
        return
    ids = table.values(columns["id"], cell_text)
    cases = table.values(columns["case"], cell_text, ids) if "case" in columns else [""] * len(ids)
    forms = [set(form) for form in symbol.entry.forms or [list(symbol.entry.fields)]]
    by_position: dict[str, list[tuple[int, str, dict[str, Any]]]] = {}
    for row, (name, case, item) in enumerate(zip(ids, cases, _items(table, symbol, columns, ids), strict=True)):
        if name is None or not (name or item) or reading.full:
            continue
        if name not in positions:
            cure = suggestion(
                name, positions if len(reading.problems) < _SUGGESTED else (), "Give each row the id of its position"
            )
            message = f"there is no position {quoted(name)}" if name else "this row has no id"
            reading.note(table.place(row, columns["id"]), f"{message}. {cure}", symbol.name)
        elif set(item) not in forms:
            reading.note(table.place(row), f"has the wrong fields. Fill in {forms_of(symbol)}", symbol.name, name)
        elif None not in item.values():
            by_position.setdefault(name, []).append((row, case, item))
    for name, rows in by_position.items():
        _attach(table, symbol, positions[name], rows)
