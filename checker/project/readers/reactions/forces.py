"""A table of support forces, as an analysis program exports it."""

import re
from collections.abc import Callable
from dataclasses import dataclass, field
from itertools import chain
from typing import Any, NamedTuple

from checker.project.readers.files.formats import read_grids
from checker.project.readers.files.grid import sheet_place
from checker.project.readers.reactions.section import ALL, Force, Joining
from checker.project.readers.reading import Reading, listing
from checker.project.readers.sheets.cells import Cells, Convert, NoUnit, cell_text, checked_unit, loose_text
from checker.project.readers.sheets.table import HEADER_WITHIN, Block, Column, Table, find_table
from checker.project.readers.vocabulary import Heading, Names, with_unit
from rules.language.library import Symbol
from rules.language.problems import InputError
from rules.language.values import bounds
from units import NotationError, parse_unit, quoted


class Load(NamedTuple):
    """One row of the table."""

    row: int
    case: str
    facts: dict[str, str]


@dataclass
class Forces:
    table: Table
    columns: dict[str, Column]
    """By the fact that each gives."""
    loads: dict[str, list[Load]] = field(default_factory=dict)
    """By id."""
    lacking: dict[str, list[str]] = field(default_factory=dict)
    """For each id, the cases that the project lists by name and the table does not have for it."""


def _key(text: str) -> str:
    return "".join(text.split()).casefold()


def _matcher(pattern: str) -> Callable[[str], bool]:
    """`*` stands for any text. Case and spaces do not count."""
    first, *rest = map(re.escape, _key(pattern).split("*"))
    middle = "".join(f"(?>.*?{part})" for part in rest[:-1])
    compiled = re.compile(first + middle + (f".*{rest[-1]}" if rest else ""), re.S)
    return lambda text: compiled.fullmatch(_key(text)) is not None


def _fail(reading: Reading, place: str, message: str) -> InputError:
    reading.note(place, message)
    return InputError(reading.problems)


def _find(reading: Reading, data: bytes, joining: Joining) -> tuple[Table, dict[str, Column]]:
    """The one sheet that has all the columns, and those columns."""
    wanted = {_key(name): name for name in joining.columns}

    def names(text: str) -> Names:
        name = wanted.get(_key(text))
        return () if name is None else (name, "id") if name == joining.id else (name,)

    def resolve(text: str) -> Heading | None:
        heading = with_unit(text, names)
        # A column may be named together with its unit, as `FZ [kN]`.
        stated = re.search(r"[\[(]([^\[\]()]*)[\])]$", text) if heading and not heading.unit else None
        return heading._replace(unit=stated[1]) if heading and stated else heading

    grids = read_grids(data, reading.file, lambda text: resolve(text) is not None, lambda sheet: False)
    chosen = [grid for grid in grids if not joining.sheet or not grid.name or _key(grid.name) == _key(joining.sheet)]
    if not chosen:
        raise _fail(reading, "", f"has no sheet {quoted(joining.sheet)}. Name one of: {listing(g.name for g in grids)}")
    blocks = [Block(grid, grid.name, grid.lines(), sheet_place(grid.name)) for grid in chosen]
    tables = [table for block in blocks if (table := find_table(reading, block, resolve, len(wanted)))]
    if len(tables) > 1:
        sheets = listing(table.block.title for table in tables)
        raise _fail(reading, "", f"several sheets have these columns: {sheets}. Choose one with 'sheet' in 'reactions'")
    if not tables:
        rows = [[loose_text(c) for c in line.cells] for block in blocks for line in block.lines[:HEADER_WITHIN]]
        best = max(rows, key=lambda row: sum(100 if resolve(text) else text[:1].isalpha() for text in row), default=[])
        found = {heading.names[0] for text in best if (heading := resolve(text))}
        lacking, present = (
            listing(n for n in joining.columns if n not in found),
            listing(filter(None, best)) or "nothing",
        )
        raise _fail(reading, "", f"has no column {lacking}. Its headers are: {present}. Name those in 'reactions'")
    columns: dict[str, Column] = {}
    for column in tables[0].columns:
        if column.heading and columns.setdefault(column.heading.names[0], column) is not column:
            raise _fail(reading, tables[0].header_place(column), f"{quoted(column.header)} is repeated. Keep one")
    if len(columns) < len(wanted) or len(wanted) < len(joining.columns):
        raise _fail(reading, "", "does not have each column that 'reactions' names. Spell them as the table does")
    return tables[0], columns


def _keep(table: Table, rows: list[int]) -> None:
    if len(rows) < len(table.rows):
        table.rows = [table.rows[row] for row in rows]
        for column in table.columns:
            column.cells = [column.cells[row] for row in rows] if column.heading else ()


def _select(table: Table, column: Column, patterns: list[str], keep_empty: bool = False) -> set[str]:
    """Keep the rows whose cell in this column matches. Returns the values that were left out."""
    texts = table.values(column, cell_text)
    present, kept = dict.fromkeys(filter(None, texts)), set[str]()
    for pattern in patterns:
        if not (found := set(filter(_matcher(pattern), present))):
            message = f"no row has {quoted(pattern)} here. Choose in 'reactions' from: {listing(present) or 'nothing'}"
            table.reading.note(table.header_place(column), message, column.header)
        kept |= found
    if keep_empty:
        kept.add("")
    elif "" in texts:
        message = f"{texts.count('')} rows are empty in the column {quoted(column.header)}, and were not used"
        table.reading.tell(table.block.place, message)
    _keep(table, [row for row, text in enumerate(texts) if text in kept])
    return set(present) - kept


def _converter(cells: Cells, symbol: Symbol, force: Force, column: Column) -> Convert:
    own = checked_unit(column.unit, symbol.unit)
    if own and force.unit and parse_unit(own).factor != parse_unit(force.unit).factor:
        raise NotationError(f"the table says {quoted(own)} and 'reactions' {quoted(force.unit)}. Keep one of the two")
    number = cells.number(symbol.unit, own or force.unit, bounds(symbol.entry.range, symbol.unit, True), column.cells)

    def convert(cell: Any) -> str:
        try:
            text = str(number(cell))
        except NoUnit:
            raise NoUnit(f"has no unit. Add 'unit: {symbol.unit.label}' to this force in 'reactions'") from None
        if not re.match(r"[+\-−–]? ?[.,]?[0-9]", text):
            raise NotationError(f"{quoted(text) + ' is not a number' if text else 'is empty'}. Give the force, or 0")
        if force.sign > 0:
            return text
        return text[1:].lstrip() if text[0] in "-−–" else f"-{text.removeprefix('+')}"

    return convert


def _values(table: Table, columns: dict[str, Column], joining: Joining, ids: list[Any]) -> dict[str, list[Any]]:
    vocabulary, numbers = table.reading.vocabulary, [column.cells for column in columns.values()]
    cells, values = Cells(vocabulary, table.block.grid.delimiter, lambda: chain.from_iterable(numbers)), {}
    for name, column in columns.items():
        try:
            convert = _converter(cells, vocabulary.symbols[name], joining.forces[name], column)
            values[name] = table.values(column, convert, ids)
        except NotationError as error:
            table.reading.note(table.header_place(column), str(error), name)
    return values


def read_forces(reading: Reading, data: bytes, joining: Joining) -> Forces:
    """The rows that the project asks for. Raises InputError."""
    table, columns = _find(reading, data, joining)
    for name, patterns in joining.where.items():
        _select(table, columns[name], patterns)
    listed = [] if joining.cases == [ALL] else joining.cases
    # A row without a case may continue the row above. It is kept, to be refused below.
    if listed and (unused := _select(table, columns[joining.case[0]], listed, keep_empty=True)):
        reading.tell(table.block.place, f"these load cases were not used: {listing(sorted(unused))}")
    ids = table.values(columns[joining.id], cell_text)
    parts = [table.values(columns[name], cell_text, ids) for name in joining.case]
    cases = [" ".join(filter(None, part)) for part in zip(*parts, strict=True)] if parts else [""] * len(ids)
    forces = Forces(table, {name: columns[force.column] for name, force in joining.forces.items()})
    values = _values(table, forces.columns, joining, ids)
    first_of: dict[tuple[str, str], int] = {}
    for row, (name, case, *numbers) in enumerate(zip(ids, cases, *values.values(), strict=True)):
        if name == "" or (parts and not case):
            column = columns[joining.case[0] if name else joining.id]
            reading.note(table.place(row, column), "is empty. Fill it in each row", column.header)
        elif name and (first := first_of.setdefault((name, case), row)) != row:
            cure = "In 'reactions', add the column that tells them apart to 'case', or choose rows by it with 'where'"
            reading.note(table.place(row), f"has the same id and case as {table.place(first)}. {cure}", position=name)
            break
        elif name:
            forces.loads.setdefault(name, []).append(Load(row, case, dict(zip(values, numbers, strict=True))))
    if reading.problems:
        raise InputError(reading.problems)
    if by_name := [case for case in listed if "*" not in case]:
        keys = {text: _key(text) for text in set(parts[0])}
        for name, loads in forces.loads.items():
            present = {keys[parts[0][load.row]] for load in loads}
            forces.lacking[name] = [case for case in by_name if _key(case) not in present]
    return forces
