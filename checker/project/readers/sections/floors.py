"""The sheets that say what the section `floors` says: one row for each floor, and sheets for what its plan shows."""

from collections.abc import Iterator
from itertools import chain
from typing import Any

from checker.building.reading import BAR_DRAWINGS
from checker.project.readers.items import BARE_NUMBER, read_points
from checker.project.readers.plan_fields import (
    FLOOR_FIELDS,
    PLAN_FIELDS,
    POINTS,
    WITH_FACTS,
    fields_named,
    is_text,
    plan_word,
)
from checker.project.readers.reading import Reading
from checker.project.readers.schedules.lexicon.headers import Headers
from checker.project.readers.schedules.likely import likely, unknown
from checker.project.readers.schedules.naming import Key
from checker.project.readers.schedules.position_tables import store
from checker.project.readers.schedules.senses import AXIAL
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

PLAN_SHEETS = ("floors", *(f"floor_{key}" for key in PLAN_FIELDS))
PARTING = "|"
"""Between the pieces of an outline, and between the layers of a drawing."""
_FLOOR = ("floor", "id")
"""The column of the floors, which are these tables' ids."""
_TELLING = {"walls": {"axis", "thickness"}, "beams": {"axis", "width"}, "ducts": {"axis"}}
"""Without these columns, a sheet of that name is taken for one of positions."""
_WITHOUT_FORCES = ("regions", "balconies", "bars")
"""These need no column in particular, and are taken for positions if they have forces."""
_ANY = (-1e15, 1e15)


def _floor_names(text: str) -> Names:
    return _FLOOR if "floor" in meanings("structure", text) else ()


def _plan_heading(text: str, headers: Headers) -> Heading | None:
    """Return the meaning of a header in the sheet with one row for each floor. Any other column is a default."""
    first, _, rest = text.partition(" ")
    if "drawing" in meanings("plan", first) and (fields := meanings("drawing", rest or "file")):
        return Heading(fields[:1], kind="drawing")
    own = with_unit(
        text, lambda name: _floor_names(name) or tuple(n for n in meanings("plan", name) if n in FLOOR_FIELDS)
    )
    return own or headers.resolve(text)


def _item_heading(key: str, text: str, headers: Headers) -> Heading | None:
    """Return the meaning of a header in the sheet of a plan's items."""

    def names(name: str) -> Names:
        # An item's own id is not that of these tables.
        is_fact = key == WITH_FACTS and name in headers.vocabulary.symbols and name not in PLAN_FIELDS[key]
        fields = () if is_fact else fields_named(key, name)
        return _floor_names(name) or tuple("own_id" if field == "id" else field for field in fields)

    if (field := with_unit(text, names)) or key != WITH_FACTS:
        return field
    fact = headers.resolve(text)
    return Heading(("own_id",)) if fact and "id" in fact.names else fact


def _field(key: str, column: Column) -> str:
    """Return the field that a column holds, or nothing if it holds a fact."""
    name = column.heading.names[0].removeprefix("own_") if column.heading and not column.heading.kind else ""
    return name if name in PLAN_FIELDS[key] else ""


def _unknown(column: Column, headers: Headers) -> str:
    return unknown(column.header, likely(column.header, column.unit, column.texts()[:8], headers), headers)


def _converter(cells: Cells, key: str, name: str, column: Column) -> Convert:
    """The project's reader knows what each field measures, and refuses a wrong unit at its cell."""
    like = parse_unit(column.unit)
    number = cells.number(like, column.unit, _ANY, column.cells)

    def convert(cell: Any) -> Any:
        if (text := cell_text(cell)) in ("", *DASHES):
            return ""
        if name in POINTS:
            pieces = [read_points(piece.strip(), column.unit) for piece in text.split(PARTING)]
            return pieces if len(pieces) > 1 else pieces[0]
        if name == "shift":
            first, *more = read_points(text if text[0] in "([" else f"({text})", column.unit)
            return [first, *more] if more else first
        if name == BAR_DRAWINGS and PARTING in text:
            return [file.strip() for file in text.split(PARTING)]
        if name == "like":
            return floor_text(cell)
        if is_text(key, name):
            return plan_word(name, text)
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

    def _values(self, table: Table, columns: list[Column], key: str = "") -> dict[str, tuple[Column, list[Any]]]:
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
                values[name] = column, table.values(column, _converter(cells, key, name, column))
            except NotationError as error:
                self.reading.note(table.header_place(column), str(error), name)
        return values

    def _facts(self, table: Table, columns: list[Column], headers: Headers) -> list[list[tuple[Key, Any, str]]]:
        """Return the facts that these columns state in each row, each with its place."""
        numbers = [column.cells for column in columns]
        cells = Cells(self.reading.vocabulary, table.block.grid.delimiter, lambda: chain.from_iterable(numbers))
        rows: list[list[tuple[Key, Any, str]]] = [[] for _ in table.rows]
        for row, facts in enumerate(rows):
            for column in (column for column in columns if loose_text(column.cells[row]) and not self.reading.full):
                pair = Pair(column.header, column.cells[row], column.unit, table.place(row, column))
                try:
                    facts += [(key, value, pair.place) for key, value in read_default(headers, cells, pair).items()]
                except NotationError as error:
                    self.reading.note(pair.place, str(error), column.name)
        return rows

    def _read_items(self, table: Table, key: str, headers: Headers) -> None:
        def strange(column: Column) -> str:
            if key == WITH_FACTS:
                return _unknown(column, headers)
            fields = ", ".join(("floor", *PLAN_FIELDS[key]))
            return tr(
                "{header} is not a field of {name}. Use: {fields}.",
                header=quoted(column.header),
                name=key,
                fields=fields,
            )

        columns = [c for c in table.understood(strange) if c.heading and c.heading.names != _FLOOR]
        values = self._values(table, [column for column in columns if _field(key, column)], key)
        facts = self._facts(table, [column for column in columns if not _field(key, column)], headers)
        for row, floor in self._floors(table):
            item = {name: cells[row] for name, (_, cells) in values.items() if cells[row] != ""}
            if (item or facts[row]) and None not in item.values():
                path = (floor["id"], key, len(floor.setdefault(key, [])))
                floor[key].append(item)
                self.places[path] = table.place(row)
                self.places |= {(*path, name): table.place(row, values[name][0]) for name in item}
                for fact, value, place in facts[row]:
                    if self._is_first((*path, *filter(None, fact)), place):
                        store(item, fact, value)

    def _is_first(self, path: Path, place: str) -> bool:
        """Keep the place of a value, and refuse a second one."""
        if other := self.places.get(path):
            said = tr("is already given in {place}. Keep the one that holds", place=other)
            self.reading.note(place, said, str(path[-1]))
        self.places[path] = place
        return not other

    def _set(self, floor: dict[str, Any], path: tuple[str, ...], value: Any, place: str) -> None:
        if not self._is_first((floor["id"], *path), place):
            return
        if len(path) == 1:
            floor[path[0]] = value
        else:
            store(floor.setdefault(path[0], {}), (path[1] if len(path) > 2 else "", path[-1]), value)
        self.places.setdefault((floor["id"], path[0]), place)

    def _read_floors(self, table: Table, headers: Headers) -> None:
        known = table.understood(lambda column: _unknown(column, headers))
        columns = [c for c in known if c.heading and c.heading.names != _FLOOR]
        plans = [column for column in columns if column.heading and column.heading.names[0] in FLOOR_FIELDS]
        plans = [column for column in plans if column.heading and not column.heading.kind]
        drawn = [column for column in columns if column.heading and column.heading.kind == "drawing"]
        fields = self._values(table, plans)
        layers = [table.values(column, cell_text) for column in drawn]
        facts = self._facts(table, [column for column in columns if column not in (*plans, *drawn)], headers)
        for row, floor in self._floors(table):
            for name, (column, values) in fields.items():
                if values[row]:
                    self._set(floor, (name,), values[row], table.place(row, column))
            for column, texts in zip(drawn, layers, strict=True):
                if texts[row] and column.heading:
                    parts = [part.strip() for part in texts[row].split(PARTING)]
                    path = ("drawing", *column.heading.names)
                    self._set(floor, path, parts if parts[1:] else parts[0], table.place(row, column))
            for key, value, place in facts[row]:
                self._set(floor, ("defaults", *filter(None, key)), value, place)

    def read(self, block: Block, role: str, headers: Headers) -> bool:
        """False if the sheet holds something else, such as positions."""
        key = role.removeprefix("floor_")
        sought = Sought(
            lambda text: _plan_heading(text, headers) if key == "floors" else _item_heading(key, text, headers), 1
        )
        header = find_header(block.grid, block.lines, sought)
        names = [head.heading.names for head in header.heads if head.heading] if header else []
        keys = [one for one in names if "id" in one]
        if keys != [_FLOOR] or not _TELLING.get(key, set()) <= set(chain.from_iterable(names)):
            return False
        facts = (headers.resolve(head.text) for head in header.heads) if header and key in _WITHOUT_FORCES else ()
        if any(fact and fact.names[0] in ("V_d", AXIAL) for fact in facts):
            return False
        for table in find_tables(self.reading, block, sought):
            table.tell_of_captions()
            if not any(column.heading and column.heading.names == _FLOOR for column in table.columns):
                self.reading.note(block.grid.place(table.header), tr("this row has no floor. Name it"))
            elif key == "floors":
                self._read_floors(table, headers)
            else:
                self._read_items(table, key, headers)
        return True
