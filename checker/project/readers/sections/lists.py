"""A sheet with one row for each item of a list, such as the openings."""

from collections.abc import Iterator, Mapping
from itertools import chain
from typing import Any, NamedTuple

from checker.project.readers.items import read_points
from checker.project.readers.reading import Reading
from checker.project.readers.schedules.position_tables import Placed
from checker.project.readers.sheets.boundaries import find_tables
from checker.project.readers.sheets.cells import DASHES, Cells, Convert, cell_text
from checker.project.readers.sheets.header import Sought
from checker.project.readers.sheets.table import Block, Column, Table
from checker.project.readers.vocabulary import Names, field_names, with_unit
from checker.project.readers.words import meanings
from rules.language.library import Symbol
from rules.language.problems import suggestion
from rules.language.schema import ItemField
from rules.language.values import bounds, forms_of, read_field
from units import NotationError, parse_unit, quoted
from units.language import tr

_SUGGESTED = 20
"""Mistakes that get a suggestion, which is slow among many ids."""


class _Item(NamedTuple):
    place: str
    case: str
    fields: dict[str, Any]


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
    known = ", ".join(("id", "floor", "case", *symbol.entry.fields))
    columns: dict[str, Column] = {}

    def unknown(column: Column) -> str:
        return tr(
            "{header} is not a field of {name}. Use: {fields}.",
            header=quoted(column.header),
            name=symbol.name,
            fields=known,
        )

    for column in table.understood(unknown):
        assert column.heading
        if len(column.heading.names) > 1 or column.heading.names[0] in columns:
            message = tr(
                "{header} is ambiguous or repeated. Use once each: {fields}", header=quoted(column.header), fields=known
            )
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


def _attach(reading: Reading, symbol: Symbol, placed: Placed, rows: list[_Item]) -> None:
    """Items without a load case hold for all. Those with one are added there."""
    position, name, place = placed.position, symbol.name, rows[0].place
    cases = {case.get("case"): case for case in position.get("cases") or [position]}
    if name in position or any(name in case for case in cases.values()):
        other = placed.locate((name,))
        reading.note(
            place,
            tr("is also given in {place}. Put all items in one of the two places", place=other),
            name,
            position["id"],
        )
        return
    placed.elsewhere[name] = place
    if common := [item for _, case, item in rows if not case]:
        position[name] = common
    for place, case, item in rows:
        if case in cases and case:
            cases[case].setdefault(name, list(common)).append(item)
        elif case:
            message = tr("the position has no load case {name}. Check the name", name=quoted(case))
            reading.note(place, message, name, position["id"])


def _owner(floor: str, name: str, positions: Mapping[str, list[Placed]], suggest: bool) -> Placed:
    """Raises NotationError. The floor may be left out where only one position has that id."""
    if not name:
        raise NotationError(tr("this row has no id. Give it that of its position"))
    named = positions.get(name, [])
    found = [placed for placed in named if not floor or placed.position.get("floor", floor) == floor]
    found = [placed for placed in found if placed.position.get("floor", "none") == floor] or found
    if len(found) > 1:
        raise NotationError(
            tr("several floors have a position {id}. Name the floor in a column 'floor'", id=quoted(name))
        )
    if not found and named:
        raise NotationError(
            tr("there is no position {id} on the floor {floor}. Check both names", id=quoted(name), floor=quoted(floor))
        )
    if not found:
        cure = suggestion(name, positions if suggest else (), tr("Give each row the id of its position"))
        raise NotationError(tr("there is no position {id}. {cure}", id=quoted(name), cure=cure))
    return found[0]


def _read_table(table: Table, symbol: Symbol, positions: Mapping[str, list[Placed]]) -> Iterator[tuple[Placed, _Item]]:
    reading, columns = table.reading, _columns(table, symbol)
    table.tell_of_captions()
    if "id" not in columns:
        return
    ids = table.values(columns["id"], cell_text)
    cases, floors = (
        table.values(columns[n], cell_text, ids) if n in columns else [""] * len(ids) for n in ("case", "floor")
    )
    forms = [set(form) for form in symbol.entry.forms or [list(symbol.entry.fields)]]
    for row, (name, item) in enumerate(zip(ids, _items(table, symbol, columns, ids), strict=True)):
        if name is None or not (name or item) or reading.full:
            continue
        try:
            placed = _owner(" ".join((floors[row] or "").split()), name, positions, len(reading.problems) < _SUGGESTED)
        except NotationError as error:
            reading.note(table.place(row, columns["id"]), str(error), symbol.name)
            continue
        if set(item) not in forms:
            reading.note(
                table.place(row), tr("has the wrong fields. Fill in {forms}", forms=forms_of(symbol)), symbol.name, name
            )
        elif None not in item.values():
            yield placed, _Item(table.place(row), cases[row], item)


def read_list(reading: Reading, block: Block, symbol: Symbol, positions: Mapping[str, list[Placed]]) -> None:
    """Add the sheet's items to their positions, which are given by id."""

    def names(text: str) -> Names:
        return field_names(symbol, text) or tuple(
            n for n in meanings("structure", text) if n in ("id", "floor", "case")
        )

    tables = find_tables(reading, block, Sought(lambda text: with_unit(text, names)))
    if not tables:
        reading.note(
            block.place,
            tr("has no header. Head the columns: {headers}", headers=", ".join(("id", *symbol.entry.fields))),
        )
    by_position: dict[int, tuple[Placed, list[_Item]]] = {}
    for placed, item in (found for table in tables for found in _read_table(table, symbol, positions)):
        by_position.setdefault(id(placed), (placed, []))[1].append(item)
    for placed, items in by_position.values():
        _attach(reading, symbol, placed, items)
