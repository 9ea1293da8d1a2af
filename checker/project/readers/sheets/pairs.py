"""Sheets of names and values: the project's details, the defaults, and how reactions are joined."""

from collections.abc import Callable, Iterator
from dataclasses import dataclass, field
from typing import Any, NamedTuple

from checker.project.readers.files.grid import Line
from checker.project.readers.reading import Reading
from checker.project.readers.sheets.cells import DASHES, Cells, cell_text, free_text, loose_text
from checker.project.readers.sheets.positions import store
from checker.project.readers.sheets.table import SKIP, Block
from checker.project.readers.vocabulary import is_unit
from checker.project.readers.words import meanings
from checker.project.source import Path
from units import NotationError, parse_unit, quoted


class Pair(NamedTuple):
    name: str
    cell: Any
    unit: str
    place: str
    """Of the value."""


@dataclass
class Section:
    """A part of the document, with the place of each value."""

    values: dict[str, Any] = field(default_factory=dict)
    places: dict[Path, str] = field(default_factory=dict)

    def add(self, reading: Reading, key: tuple[str, str], value: Any, place: str) -> None:
        path = key if key[0] else key[1:]
        if path in self.places:
            reading.note(place, f"is already given in {self.places[path]}. Keep one of the two", key[1])
        else:
            store(self.values, key, value)
            self.places[path] = place

    def locate(self, path: Path) -> str:
        return self.places.get(path[:2]) or self.places.get(path[:1]) or next(iter(self.places.values()), "")


def _filled(line: Line) -> list[tuple[int, Any]]:
    return [(column, cell) for column, cell in enumerate(line.cells) if loose_text(cell)]


def _unit(cell: Any) -> str:
    text = loose_text(cell).strip("[]() ")
    return "" if text in DASHES else text


def _across(block: Block, lines: list[Line], is_name: Callable[[str], bool]) -> list[Pair] | None:
    """Names in a row, perhaps units below them, and one row of values."""
    lines = lines[next((number for number, line in enumerate(lines) if len(_filled(line)) > 1), 0) :]
    if len(lines) not in (2, 3):
        return None
    names, values = ([loose_text(cell) for _, cell in _filled(line)] for line in (lines[0], lines[-1]))
    has_units = len(lines) == 3 and all(not _unit(cell) or is_unit(_unit(cell)) for cell in lines[1].cells)
    if sum(map(is_name, names)) < max(2, len(names) / 2) or (len(lines) == 3 and not has_units):
        return None
    if len(values) > 1 and len(names) == 2 and is_name(values[0]):
        return None
    grid, top, bottom = block.grid, lines[0].row, lines[-1].row
    return [
        Pair(
            loose_text(grid.get(top, column)),
            cell,
            _unit(grid.get(lines[1].row, column)) if has_units else "",
            grid.place(bottom, column),
        )
        for column, cell in _filled(lines[-1])
    ]


def _roles(line: Line) -> dict[str, int]:
    """The columns of a header such as `Name, Value, Unit`; nothing for any other row."""
    roles = {role: column for column, cell in reversed(_filled(line)) for role in meanings("pairs", loose_text(cell))}
    return {"name": _filled(line)[0][0]} | roles if "value" in roles and roles["value"] != _filled(line)[0][0] else {}


def _down(reading: Reading, block: Block, lines: list[Line]) -> Iterator[Pair]:
    grid, roles, about = block.grid, dict[str, int](), set[int]()
    for line in lines:
        if not roles and (roles := _roles(line)):
            about = {column for column, cell in _filled(line) if "about" in meanings("pairs", loose_text(cell))}
            continue
        filled = _filled(line)
        first = filled[0][0]
        if len(filled) == 1 and isinstance(text := filled[0][1], str) and ":" in text:
            name, _, value = text.partition(":")
            if line.row not in grid.captions and value.strip():
                yield Pair(name.strip(), value, "", grid.place(line.row, first))
            continue
        at = roles
        if not at:
            value_column = filled[1][0] if len(filled) > 1 else first + 1
            at = {"name": first, "value": value_column, "unit": value_column + 1}
            if is_unit(_unit(grid.get(line.row, value_column))):
                at |= {"value": value_column + 1, "unit": value_column}
            elif not loose_text(grid.get(line.row, value_column))[:1].isdigit() and len(filled) > 2:
                at = at if is_unit(_unit(filled[2][1])) else {"name": first, "value": value_column}
        name, cell = loose_text(grid.get(line.row, at["name"])), grid.get(line.row, at["value"])
        if name.startswith(SKIP):
            continue
        if others := [c for c, _ in filled if c not in at.values() and c not in about]:
            reading.tell(grid.place(line.row, others[0]), "this cell stands beside a name and value, and was not read")
        if loose_text(cell):
            unit = _unit(grid.get(line.row, at["unit"])) if "unit" in at else ""
            yield Pair(name.removesuffix(":").strip(), cell, unit, grid.place(line.row, at["value"]))


def _pairs(reading: Reading, block: Block, is_name: Callable[[str], bool]) -> list[Pair]:
    lines = [line for line in block.lines if _filled(line)]
    return _across(block, lines, is_name) or list(_down(reading, block, lines))


def read_details(reading: Reading, block: Block, details: Section) -> None:
    for pair in _pairs(reading, block, lambda text: bool(meanings("details", text))):
        try:
            name = next((n for n in meanings("details", pair.name) if n not in details.values), pair.name)
            details.add(reading, ("", name), free_text(pair.cell), pair.place)
        except NotationError as error:
            reading.note(pair.place, str(error), pair.name)


def _default(reading: Reading, cells: Cells, pair: Pair) -> tuple[tuple[str, str], Any]:
    vocabulary = reading.vocabulary
    if not (heading := vocabulary.heading(pair.name)):
        raise NotationError(vocabulary.unknown(pair.name))
    names = vocabulary.decide(heading, lambda: [loose_text(pair.cell)], id_taken=True)
    if len(names) > 1:
        raise NotationError(f"is ambiguous. Write one of: {', '.join(names)}")
    if heading.kind == "waive":
        return ("waive", names[0]), free_text(pair.cell)
    if heading.kind or names[0] not in vocabulary.symbols:
        raise NotationError("does not belong among the defaults. Move it to a position")
    if is_unit(heading.unit) and pair.unit and parse_unit(heading.unit) != parse_unit(pair.unit):
        raise NotationError(f"has the units {quoted(heading.unit)} and {quoted(pair.unit)}. Keep one of the two")
    return ("", names[0]), cells.fact(vocabulary.symbols[names[0]], heading.unit or pair.unit)(pair.cell)


def read_defaults(reading: Reading, block: Block, defaults: Section) -> None:
    pairs = _pairs(reading, block, lambda text: bool(reading.vocabulary.heading(text)))
    cells = Cells(reading.vocabulary, block.grid.delimiter, lambda: (pair.cell for pair in pairs))
    for pair in pairs:
        if reading.full:
            return
        try:
            key, value = _default(reading, cells, pair)
            if value != DASHES[0]:
                defaults.add(reading, key, value, pair.place)
        except NotationError as error:
            reading.note(pair.place, str(error).replace("in the header, as", "beside it, as"), pair.name)


def read_reactions(reading: Reading, block: Block, section: Section) -> None:
    """Each row is a key with its values: `cases, A, B`, `where, Story, Base`, or `V_d, FZ, +1, kN`."""
    for line in block.lines:
        filled = _filled(line)
        if len(filled) < 2 or loose_text(filled[0][1]).startswith(SKIP) or _roles(line):
            continue
        place = block.grid.place(line.row, filled[1][0])
        try:
            key, *values = (cell_text(cell) for _, cell in filled)
        except NotationError as error:
            reading.note(place, str(error))
            continue
        if key == "where":
            section.add(reading, ("where", values[0]), values[1] if len(values) == 2 else values[1:], place)
        elif key in reading.vocabulary.symbols:
            force = dict(zip(("column", "sign", "unit", "more"), values, strict=False))
            section.add(reading, ("forces", key), force, place)
        elif key == "forces":
            reading.note(place, "give each force a row of its own, as: V_d, FZ, +1", key)
        else:
            section.add(reading, ("", key), values[0] if len(values) == 1 else values, place)
