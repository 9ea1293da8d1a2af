"""The rows of a table of support forces that a project asks for."""

import re
from collections.abc import Callable, Iterator
from dataclasses import dataclass, field
from itertools import chain
from typing import Any, NamedTuple

from checker.project.readers.reactions.force_columns import find_columns, plain
from checker.project.readers.reactions.settings import ALL, Force, Joining
from checker.project.readers.reading import Reading, listing
from checker.project.readers.sheets.cells import Cells, Convert, NoUnit, cell_text, checked_unit, signed
from checker.project.readers.sheets.table import Column, Table
from checker.project.readers.vocabulary import is_unit, same_unit
from rules.language.problems import InputError
from rules.language.values import bounds
from units import NotationError, Unit, alternatives, parse_quantity, parse_unit, quoted
from units.language import tr

Found = tuple[Table, dict[str, Column]]
Point = tuple[float, float]
_ANYWHERE = (-1e15, 1e15)


class Support(NamedTuple):
    """As the table knows it."""

    floor: str
    id: str
    point: Point | None
    """In mm, if the table is joined by place."""


class Load(NamedTuple):
    """One row of the table."""

    found: Found
    row: int
    case: str
    name: str
    """The part of its case by which the project lists it."""
    facts: dict[str, str]

    def place(self, column: str = "") -> str:
        return self.found[0].place(self.row, self.found[1].get(column))


@dataclass
class Forces:
    reading: Reading
    joining: Joining
    loads: dict[Support, list[Load]] = field(default_factory=dict)

    def lacking(self, support: Support) -> list[str]:
        """The cases that the project lists by name and the table does not have for this support."""
        present = {plain(load.name) for load in self.loads[support]}
        listed = [] if self.joining.cases == [ALL] else self.joining.cases
        return [case for case in listed if "*" not in case and plain(case) not in present]


def _matcher(pattern: str) -> Callable[[str], bool]:
    """`*` stands for any text. Case and spaces do not count."""
    first, *rest = map(re.escape, plain(pattern).split("*"))
    middle = "".join(f"(?>.*?{part})" for part in rest[:-1])
    compiled = re.compile(first + middle + (f".*{rest[-1]}" if rest else ""), re.S)
    return lambda text: compiled.fullmatch(plain(text)) is not None


def _select(tables: list[Found], name: str, patterns: list[str]) -> set[str]:
    """Keep the rows whose cell in this column matches. Returns the values that were left out."""
    texts = [table.values(columns[name], cell_text) for table, columns in tables]
    present, kept = dict.fromkeys(filter(None, chain(*texts))), set[str]()
    first, column = tables[0][0], tables[0][1][name]
    for pattern in patterns:
        if not (found := set(filter(_matcher(pattern), present))):
            message = tr(
                "no row has {value} here. Choose in 'reactions' from: {values}",
                value=quoted(pattern),
                values=listing(present) or "–",
            )
            first.reading.note(first.header_place(column), message, column.header)
        kept |= found
    for (table, columns), own in zip(tables, texts, strict=True):
        # An empty cell may mean "as above", and then the row that it would drop may be the worst.
        if "" in own:
            table.reading.note(table.place(own.index(""), columns[name]), tr("is empty. Fill it in each row"), name)
        if len(rows := [row for row, text in enumerate(own) if text in kept]) < len(own):
            table.rows = [table.rows[row] for row in rows]
            for one in {id(one): one for one in (*columns.values(), *table.columns)}.values():
                one.cells = [one.cells[row] for row in rows]
    return set(present) - kept


def _converter(cells: Cells, like: Unit, limits: tuple[float, float], force: Force, column: Column) -> Convert:
    own = checked_unit(column.unit, like)
    if own and force.unit and not same_unit(own, force.unit):
        message = tr(
            "the table says {own} and 'reactions' {other}. Remove the unit from 'reactions', so that the table's holds",
            own=quoted(own),
            other=quoted(force.unit),
        )
        raise NotationError(message)
    number = cells.number(like, own or force.unit, limits, column.cells)

    def convert(cell: Any) -> str:
        try:
            text = str(number(cell))
        except NoUnit:
            message = tr(
                "has no unit. Look up in which the program exported it, and give that as 'unit' in 'reactions' "
                "({units})",
                units=", ".join(alternatives(like)),
            )
            raise NoUnit(message) from None
        if not text:
            raise NotationError(tr("is empty. Export the table again, with a number in each row"))
        if not re.match(r"[+\-−–]? ?[.,]?[0-9]", text):
            raise NotationError(
                tr("{text} is not a number. Export the table again, with a number in each row", text=quoted(text))
            )
        return str(signed(text, force.sign))

    return convert


def _numbers(found: Found, joining: Joining, ids: list[Any]) -> dict[str, list[Any]]:
    """The forces by their facts, and the coordinates in mm under `x` and `y` with a leading @."""
    (table, columns), values = found, {}
    wanted = joining.forces | {f"@{axis}": force for axis, force in joining.place.items()}
    numbers = [columns[force.column].cells for force in wanted.values()]
    cells = Cells(table.reading.vocabulary, table.block.grid.delimiter, lambda: chain.from_iterable(numbers))
    for name, force in wanted.items():
        symbol, column = table.reading.vocabulary.symbols.get(name), columns[force.column]
        like = symbol.unit if symbol else parse_unit("mm")
        try:
            convert = _converter(
                cells, like, bounds(symbol.entry.range, like, True) if symbol else _ANYWHERE, force, column
            )
        except NotationError as error:
            table.reading.note(table.header_place(column), str(error), name.removeprefix("@"))
            continue
        values[name] = table.values(column, convert if symbol else _in_mm(convert), ids)
    return values


def _in_mm(convert: Convert) -> Convert:
    return lambda cell: parse_quantity(convert(cell), parse_unit("mm")).value


def _refuse_units_among_rows(found: Found, joining: Joining) -> None:
    """Before any row is left out: one of units would change what the rows below it mean."""
    table, columns = found
    for column in (columns[force.column] for force in joining.forces.values()):
        wordy = (cell for cell in set(column.cells) if isinstance(cell, str) and cell and not cell[-1].isdigit())
        if unit := next((cell for cell in wordy if is_unit(cell.strip("[] "))), None):
            message = tr(
                "a unit stands among the forces. Repeat the header above it, so that it holds for the rows below"
            )
            table.reading.note(table.place(list(column.cells).index(unit), column), message, column.header)


def _rows(found: Found, joining: Joining) -> Iterator[tuple[Support, Load]]:
    table, columns = found

    def texts(name: str) -> list[Any]:
        return table.values(columns[name], cell_text) if name else [""] * len(table.rows)

    ids, floors, parts = texts(joining.id), texts(joining.floor), [texts(name) for name in joining.case]
    for name, own in ((joining.id, ids), (joining.floor, floors), *zip(joining.case[:1], parts, strict=False)):
        if name and "" in own:
            table.reading.note(table.place(own.index(""), columns[name]), tr("is empty. Fill it in each row"), name)
    values = _numbers(found, joining, ids)
    if table.reading.problems:
        return
    points = zip(values.pop("@x"), values.pop("@y"), strict=True) if joining.place else [None] * len(ids)
    for row, (name, floor, point, *numbers) in enumerate(zip(ids, floors, points, *values.values(), strict=True)):
        case = " ".join(filter(None, (part[row] for part in parts)))
        load = Load(found, row, case, parts[0][row] if parts else "", dict(zip(values, numbers, strict=True)))
        yield Support(joining.floors.get(floor, floor) or joining.for_floor, name, point), load


def read_forces(reading: Reading, data: bytes, joining: Joining) -> Forces:
    """Raises InputError."""
    tables = find_columns(reading, data, joining)
    place = tables[0][0].block.place
    for found in tables:
        _refuse_units_among_rows(found, joining)
    for name, patterns in joining.where.items():
        if unused := _select(tables, name, patterns):
            reading.tell(
                place,
                tr(
                    "rows with these values in {column} were not used: {values}",
                    column=quoted(name),
                    values=listing(sorted(unused)),
                ),
            )
    if joining.cases not in ([], [ALL]) and (unused := _select(tables, joining.case[0], joining.cases)):
        reading.tell(place, tr("these load cases were not used: {cases}", cases=listing(sorted(unused))))
    forces, first_of = Forces(reading, joining), dict[tuple[Support, str], Load]()
    for support, load in (row for found in tables for row in _rows(found, joining)):
        if (first := first_of.setdefault((support, load.case), load)) is not load:
            message = tr(
                "has the same id and case as {place}. In 'reactions', name the column that tells them apart as "
                "'floor' or as a further 'case'. For blocks under captions, that column is '(caption)'",
                place=first.place(),
            )
            reading.note(load.place(), message, position=support.id)
            break
        forces.loads.setdefault(support, []).append(load)
    if reading.problems:
        raise InputError(reading.problems)
    return forces
