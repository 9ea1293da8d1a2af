"""The sheets that say what the section `floors` says: one row for each floor, and sheets for what its plan shows."""

from collections.abc import Iterator
from itertools import chain
from typing import Any

from checker.project.readers.items import BARE_NUMBER, read_points
from checker.project.readers.reading import Reading
from checker.project.readers.schedules.lexicon.headers import Headers
from checker.project.readers.schedules.likely import likely, unknown
from checker.project.readers.schedules.position_tables import store
from checker.project.readers.sections.pairs import Pair, read_default
from checker.project.readers.sheets.boundaries import find_tables
from checker.project.readers.sheets.cells import DASHES, Cells, Convert, NoUnit, cell_text, floor_text, loose_text
from checker.project.readers.sheets.header import Sought, find_header
from checker.project.readers.sheets.table import Block, Column, Table
from checker.project.readers.vocabulary import Heading, Names, with_unit
from checker.project.readers.words import meanings
from checker.source import Path
from units import NotationError, parse_unit, quoted
from units.language import tr

PLAN_FIELDS = {
    "openings": ("x", "y", "size_x", "size_y", "diameter", "corners"),
    "walls": ("id", "axis", "thickness"),
    "columns": ("id", "x", "y", "size_x", "size_y", "angle", "diameter", "corners"),
    "zones": ("kind", "corners", "axis", "width"),
    "loads": ("x", "y", "corners", "axis", "g_k", "q_k"),
}
PLAN_SHEETS = ("floors", *(f"floor_{key}" for key in PLAN_FIELDS))
POINTS = ("outline", "axis", "corners")
NAMES = ("id", "kind")
PARTING = "|"
"""Between the pieces of an outline, and between the layers of a drawing."""
_FLOOR = ("floor", "id")
"""The column of the floors, which are these tables' ids."""
_ANY = (-1e15, 1e15)


def _floor_names(text: str) -> Names:
    return _FLOOR if "floor" in meanings("structure", text) else ()


def _plan_heading(text: str, headers: Headers) -> Heading | None:
    """Return the meaning of a header in the sheet with one row for each floor. Any other column is a default."""
    first, _, rest = text.partition(" ")
    if "drawing" in meanings("plan", first) and (fields := meanings("drawing", rest or "file")):
        return Heading(fields[:1], kind="drawing")
    own = with_unit(text, lambda name: _floor_names(name) or tuple(n for n in meanings("plan", name) if n == "outline"))
    return own or headers.resolve(text)


def _converter(cells: Cells, name: str, column: Column) -> Convert:
    """The project's reader knows what each field measures, and refuses a wrong unit at its cell."""
    like = parse_unit(column.unit)
    number = cells.number(like, column.unit, _ANY, column.cells)

    def convert(cell: Any) -> Any:
        if (text := cell_text(cell)) in ("", *DASHES):
            return ""
        if name in POINTS:
            pieces = [read_points(piece.strip(), column.unit) for piece in text.split(PARTING)]
            return pieces if len(pieces) > 1 else pieces[0]
        if name in NAMES:
            return next(iter(meanings("zones", text)), text) if name == "kind" else text
        if not column.unit and BARE_NUMBER.fullmatch(text):
            raise NoUnit(tr("has no unit. Find out which unit its numbers are in, and write that after its name"))
        return number(cell)

    return convert


class Floors:
    def __init__(self, reading: Reading) -> None:
        self.reading = reading
        self.items: dict[str, dict[str, Any]] = {}
        self.places: dict[Path, str] = {}
        """By the floor's name, and the path within it."""

    def locate(self, path: Path) -> str:
        names = list(self.items)
        if not path or not isinstance(path[0], int) or path[0] >= len(names):
            return ""
        named = (names[path[0]], *path[1:])
        return next(filter(None, (self.places.get(named[:length]) for length in range(len(named), 0, -1))), "")

    def _floors(self, table: Table) -> Iterator[tuple[int, dict[str, Any]]]:
        """Each row with its floor, which holds until the next is named."""
        column = next(c for c in table.columns if c.heading and c.heading.names == _FLOOR)
        last = ""
        for row, name in enumerate(table.values(column, floor_text)):
            if last := name or last:
                self.places.setdefault((last,), table.place(row, column))
                yield row, self.items.setdefault(last, {"id": last})
            else:
                self.reading.note(table.place(row, column), tr("this row has no floor. Name it"))

    def _values(self, table: Table, columns: list[Column]) -> dict[str, tuple[Column, list[Any]]]:
        numbers = [column.cells for column in columns]
        cells = Cells(self.reading.vocabulary, table.block.grid.delimiter, lambda: chain.from_iterable(numbers))
        values: dict[str, tuple[Column, list[Any]]] = {}
        for column in columns:
            name = column.heading.names[0].removeprefix("own_") if column.heading else ""
            try:
                if name in values:
                    raise NotationError(
                        tr("{header} is repeated. Keep the column that holds", header=quoted(column.header))
                    )
                values[name] = column, table.values(column, _converter(cells, name, column))
            except NotationError as error:
                self.reading.note(table.header_place(column), str(error), name)
        return values

    def _read_items(self, table: Table, key: str) -> None:
        def strange(column: Column) -> str:
            fields = ", ".join(("floor", *PLAN_FIELDS[key]))
            return tr(
                "{header} is not a field of {name}. Use: {fields}.",
                header=quoted(column.header),
                name=key,
                fields=fields,
            )

        values = self._values(table, [c for c in table.understood(strange) if c.heading and c.heading.names != _FLOOR])
        for row, floor in self._floors(table):
            item = {name: cells[row] for name, (_, cells) in values.items() if cells[row] != ""}
            if item and None not in item.values():
                path = (floor["id"], key, len(floor.setdefault(key, [])))
                floor[key].append(item)
                self.places[path] = table.place(row)
                self.places |= {(*path, name): table.place(row, values[name][0]) for name in item}

    def _set(self, floor: dict[str, Any], path: tuple[str, ...], value: Any, place: str) -> None:
        if other := self.places.get((floor["id"], *path)):
            self.reading.note(place, tr("is already given in {place}. Keep the one that holds", place=other), path[-1])
        elif len(path) == 1:
            floor[path[0]] = value
        else:
            store(floor.setdefault(path[0], {}), (path[1] if len(path) > 2 else "", path[-1]), value)
        self.places[floor["id"], *path] = place
        self.places.setdefault((floor["id"], path[0]), place)

    def _read_floors(self, table: Table, headers: Headers) -> None:
        def strange(column: Column) -> str:
            return unknown(column.header, likely(column.header, column.unit, column.texts()[:8], headers), headers)

        columns = [c for c in table.understood(strange) if c.heading and c.heading.names != _FLOOR]
        plans = [column for column in columns if column.heading and column.heading.names == ("outline",)]
        outlines = self._values(table, plans).get("outline", (None, [""] * len(table.rows)))[1]
        numbers = [column.cells for column in columns]
        cells = Cells(self.reading.vocabulary, table.block.grid.delimiter, lambda: chain.from_iterable(numbers))
        for row, floor in self._floors(table):
            for column in (column for column in columns if loose_text(column.cells[row])):
                cell, place = column.cells[row], table.place(row, column)
                assert column.heading
                try:
                    if column in plans:
                        if outlines[row]:
                            self._set(floor, ("outline",), outlines[row], place)
                    elif column.heading.kind == "drawing":
                        parts = [part.strip() for part in cell_text(cell).split(PARTING)]
                        self._set(floor, ("drawing", *column.heading.names), parts if parts[1:] else parts[0], place)
                    else:
                        for key, value in read_default(
                            headers, cells, Pair(column.header, cell, column.unit, place)
                        ).items():
                            self._set(floor, ("defaults", *filter(None, key)), value, place)
                except NotationError as error:
                    self.reading.note(place, str(error), column.name)

    def read(self, block: Block, role: str, headers: Headers) -> bool:
        """False if the sheet holds something else, such as positions."""
        key = role.removeprefix("floor_")

        def field_names(text: str) -> Names:
            # An item's own id is not that of these tables.
            fields = (name for name in meanings("plan_fields", text) if name in PLAN_FIELDS[key])
            return _floor_names(text) or tuple("own_id" if name == "id" else name for name in fields)[:1]

        sought = Sought(
            lambda text: _plan_heading(text, headers) if key == "floors" else with_unit(text, field_names), 1
        )
        header = find_header(block.grid, block.lines, sought)
        names = [head.heading.names for head in header.heads if head.heading] if header else []
        keys = [one for one in names if "id" in one]
        if keys != [_FLOOR] or (key == "walls" and not {("axis",), ("thickness",)} <= set(names)):
            return False
        for table in find_tables(self.reading, block, sought):
            table.tell_of_captions()
            if not any(column.heading and column.heading.names == _FLOOR for column in table.columns):
                self.reading.note(block.grid.place(table.header), tr("this row has no floor. Name it"))
            elif key == "floors":
                self._read_floors(table, headers)
            else:
                self._read_items(table, key)
        return True
