"""Sheets of names and values: the project's details, the defaults, and how reactions are joined."""

import re
from collections.abc import Callable, Iterator
from dataclasses import dataclass, field
from typing import Any, NamedTuple

from checker.project.readers.files.grid import Line
from checker.project.readers.mapping import SIGNS
from checker.project.readers.reading import Reading
from checker.project.readers.schedules.compounds import Compounds
from checker.project.readers.schedules.lexicon.headers import Headers, facts_in, is_compound
from checker.project.readers.schedules.likely import likely, unknown
from checker.project.readers.schedules.merging import finish
from checker.project.readers.schedules.naming import Key
from checker.project.readers.schedules.position_tables import store
from checker.project.readers.sheets.cells import DASHES, Cells, cell_text, free_text, loose_text
from checker.project.readers.sheets.table import SKIP, Block
from checker.project.readers.vocabulary import SIZE, is_unit, same_unit
from checker.project.readers.words import meanings
from checker.source import Path
from units import NotationError, quoted
from units.language import tr


class Pair(NamedTuple):
    name: str
    cell: Any
    unit: str
    place: str
    """Where the value stands."""


@dataclass
class PlacedValues:
    """A part of the document, with the place of each value."""

    values: dict[str, Any] = field(default_factory=dict)
    places: dict[Path, str] = field(default_factory=dict)

    def add(self, reading: Reading, key: tuple[str, str], value: Any, place: str) -> None:
        path = key if key[0] else key[1:]
        if path in self.places:
            reading.note(
                place, tr("is already given in {place}. Keep the one that holds", place=self.places[path]), key[1]
            )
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
            elif value.strip() and not name.startswith(SKIP):
                reading.tell(
                    grid.place(line.row), tr("this caption or footnote was not read: {text}", text=quoted(text, 200))
                )
            continue
        lone = filled[0][1] if len(filled) == 1 and isinstance(filled[0][1], str) else SKIP
        if not lone.startswith(SKIP) and re.search(r"=|\s[0-9]+ ?[a-zA-Z]{1,3}\b", lone):
            message = tr("this caption or footnote was not read: {text}", text=quoted(lone, 200))
            reading.tell(grid.place(line.row), message)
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
            reading.tell(
                grid.place(line.row, others[0]), tr("this cell stands beside a name and value, and was not read")
            )
        if loose_text(cell):
            unit = _unit(grid.get(line.row, at["unit"])) if "unit" in at else ""
            yield Pair(name.removesuffix(":").strip(), cell, unit, grid.place(line.row, at["value"]))


def _pairs(reading: Reading, block: Block, is_name: Callable[[str], bool]) -> list[Pair]:
    lines = [line for line in block.lines if _filled(line)]
    return _across(block, lines, is_name) or list(_down(reading, block, lines))


def read_details(reading: Reading, block: Block, details: PlacedValues) -> None:
    for pair in _pairs(reading, block, lambda text: bool(meanings("details", text))):
        try:
            name = next((n for n in meanings("details", pair.name) if n not in details.values), pair.name)
            details.add(reading, ("", name), free_text(pair.cell), pair.place)
        except NotationError as error:
            reading.note(pair.place, str(error), pair.name)


def read_default(headers: Headers, cells: Cells, pair: Pair) -> dict[Key, Any]:
    """What one name and value say. Raises NotationError."""
    vocabulary = headers.vocabulary
    if not (heading := headers.resolve(pair.name)):
        raise NotationError(unknown(pair.name, likely(pair.name, pair.unit, [loose_text(pair.cell)], headers), headers))
    names, unit = vocabulary.decide(heading, lambda: [loose_text(pair.cell)], id_taken=True), heading.unit or pair.unit
    if len(names) > 1:
        raise NotationError(tr("is ambiguous. Write one of: {names}", names=", ".join(names)))
    if heading.kind == "waive" or names == ("floor",):
        return {(heading.kind, names[0]): free_text(pair.cell)}
    if is_unit(heading.unit) and pair.unit and not same_unit(heading.unit, pair.unit):
        message = tr(
            "has the units {own} and {other}. Find out which unit the number is in, and remove the other",
            own=quoted(heading.unit),
            other=quoted(pair.unit),
        )
        raise NotationError(message)
    if mapped := headers.mapping.of(pair.name):
        unit = unit or mapped.heading.unit
    if heading.kind or not (names[0] in vocabulary.symbols or names[0] == SIZE or len(facts_in(names[0])) == 2):
        raise NotationError(tr("does not belong among the defaults. Move it to a position"))
    if is_compound(names[0]):
        facts = Compounds(cells).converter(names[0], pair.name, unit)(pair.cell)
        finish(facts, {})
    else:
        facts = {names[0]: cells.fact(vocabulary.symbols[names[0]], unit)(pair.cell)}
    return {("", name): value for name, value in facts.items() if value != DASHES[0]}


def read_defaults(reading: Reading, block: Block, headers: Headers, defaults: PlacedValues) -> None:
    pairs = _pairs(reading, block, lambda text: bool(headers.resolve(text)))
    cells = Cells(reading.vocabulary, block.grid.delimiter, lambda: (pair.cell for pair in pairs))
    for pair in pairs:
        if reading.full:
            return
        try:
            for key, value in read_default(headers, cells, pair).items():
                defaults.add(reading, key, value, pair.place)
        except NotationError as error:
            reading.note(pair.place, str(error), pair.name)


def read_reactions(reading: Reading, block: Block, section: PlacedValues) -> None:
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
        key = key if key in reading.vocabulary.symbols else next(iter(meanings("joining", key)), key)
        if key in ("where", "floors"):
            section.add(reading, (key, values[0]), values[1] if len(values) == 2 else values[1:], place)
        elif key in ("x", "y") and not (len(values) > 1 and values[1] in SIGNS):
            axis = dict(zip(("column", "unit", "more"), values, strict=False))
            section.add(reading, ("", key), axis if len(values) > 1 else values[0], place)
        elif key in reading.vocabulary.symbols:
            force = dict(zip(("column", "sign", "unit", "more"), values, strict=False))
            section.add(reading, ("forces", key), force, place)
        elif key == "forces":
            reading.note(place, tr("give each force a row of its own: its name, its column and its sign"), key)
        else:
            section.add(reading, ("", key), values[0] if len(values) == 1 else values, place)
