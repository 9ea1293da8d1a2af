"""A table with one row for each position and load case, as the positions of a document."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field
from typing import Any

from checker.project.readers.schedules.captions import Context, Statements
from checker.project.readers.schedules.lexicon.headers import Headers
from checker.project.readers.schedules.lexicon.storeys import is_raft
from checker.project.readers.schedules.naming import CASE, FLOOR, ID, Key, Naming
from checker.project.readers.schedules.row_values import Values
from checker.project.readers.schedules.table_texts import TableTexts
from checker.project.readers.sheets.cells import DASHES, cell_text, floor_text, loose_text
from checker.project.readers.sheets.table import SKIP, Column, Table
from checker.project.readers.vocabulary import ASIDE
from checker.source import Path
from units import quoted
from units.language import tr

Row = tuple[Any, ...]
_LOADS = "loads"
"""The group of the facts that are expected to differ between load cases."""


def store(layer: dict[str, Any], key: Key, value: Any) -> None:
    if key[0]:
        layer.setdefault(key[0], {})[key[1]] = value
    else:
        layer[key[1]] = value


@dataclass
class Placed:
    """A position, and the rows of the table that it came from."""

    position: dict[str, Any]
    schedule: "Schedule"
    first: int
    case_rows: Sequence[int] = ()
    elsewhere: dict[str, str] = field(default_factory=dict)
    """The places of lists that other sheets gave."""

    def locate(self, path: Path) -> str:
        """`path` starts within the position."""
        row = self.first
        if len(path) > 1 and path[0] == "cases" and isinstance(path[1], int):
            row, path = self.case_rows[path[1]] if path[1] < len(self.case_rows) else row, path[2:]
        names = [str(part) for part in path[:2]] or ["id"]
        if names[0] in self.elsewhere:
            return self.elsewhere[names[0]]
        key = (names[0], names[-1]) if names[0] in ("claimed", "waive") else ("", names[0])
        return self.schedule.table.place(
            row, self.schedule.columns.get(key) or self.schedule.origins.get((row, key[1]))
        )


class Schedule:
    def __init__(self, table: Table, headers: Headers, defaults: Mapping[str, Any]) -> None:
        self.table, self.reading, self.defaults = table, table.reading, defaults
        self.headers, self.symbols = headers, table.reading.vocabulary.symbols
        self.columns: dict[Key, Column] = {}
        self.origins: dict[tuple[int, str], Column] = {}
        self.floors: list[str] = []
        self.keys: list[Key] = []
        self.ids: list[Any] = []
        self.cases: list[Any] = []
        self.rows: list[Row] = []
        self.continued: set[int] = set()
        """Rows without an id, which add a load case to the position above."""
        self.continued_columns: set[Key] = set()
        self.texts: TableTexts | None = None
        self.positions: list[tuple[dict[str, Any], Sequence[int]]] = []
        """Each with its rows."""

    def read_floors(self, around: list[str]) -> list[str]:
        """A storey holds until the next is named, unless the defaults name one."""
        if FLOOR not in self.columns:
            return around
        has_default, floors, last = "floor" in self.defaults, [], ""
        for number, text in enumerate(self.table.values(self.columns[FLOOR], floor_text, self.ids)):
            last = text or ("" if has_default or around[number - 1] != around[number] else last)
            floor = last or around[number]
            floors.append("" if floor in DASHES or (floor == "none" and not has_default) else floor)
        return floors

    def say_what_stands_below(self, by_key: dict[Key, list[Any]]) -> None:
        """The slab that a list calls its raft is no flat slab."""
        rafts = set(filter(is_raft, set(self.floors))) if "slab" in self.symbols else set()
        if rafts and "slab" not in self.defaults and ("", "slab") not in by_key:
            by_key["", "slab"] = [
                "raft" if floor in rafts and name else "" for floor, name in zip(self.floors, self.ids, strict=True)
            ]
            self.reading.tell(
                self.table.block.place,
                tr("{floor} was read as a raft, with its bottom bars in tension", floor=quoted(min(rafts))),
            )

    def convert(self, naming: Naming) -> None:
        table, values = self.table, Values(naming, self.defaults)
        if naming.foreign:
            values.fill_dittos()
        context = Context(table, Statements(self.headers), dict(self.defaults))
        mute = context.read(naming.foreign)
        storeys, stated = context.by_row()
        self.ids = table.values(self.columns[ID], cell_text)
        self.floors = self.read_floors(storeys)
        self.texts = TableTexts(naming, context, self.floors, [*mute, *context.unread])
        has_cases = CASE in self.columns
        self.cases = table.values(self.columns[CASE], cell_text, self.ids) if has_cases else [""] * len(self.ids)
        by_key = values.read(self.ids, stated, context.units)
        if naming.foreign or FLOOR not in self.columns:
            self.say_what_stands_below(by_key)
        self.keys, self.origins = list(by_key), values.origins
        self.rows = list(zip(*by_key.values(), strict=True)) if by_key else [()] * len(self.ids)

    def groups(self) -> dict[tuple[str, str], list[int]]:
        groups: dict[tuple[str, str], list[int]] = {}
        last: list[int] | None = None
        for number, name in enumerate(self.ids):
            if name:
                (last := groups.setdefault((self.floors[number], name), [])).append(number)
            elif name is None:
                last = []
            elif self.cases[number] and last is not None:
                last.append(number)
                self.continued.add(number)
                self.continued_columns.update(k for k, v in zip(self.keys, self.rows[number], strict=True) if v != "")
            elif self.cases[number] or self.rows[number].count("") < len(self.keys):
                self.reading.note(
                    self.table.place(number, self.columns[ID]), tr("this row has no id. Give it one"), "id"
                )
        return groups

    def layer(self, number: int, start: dict[str, Any]) -> dict[str, Any]:
        for key, value in zip(self.keys, self.rows[number], strict=True):
            if value != "":
                store(start, key, value)
        return start

    def holds_for_all(self, key: Key, numbers: list[int]) -> bool:
        """Whether a value in a position's first row, with empty cells below it, is meant for all its load cases."""
        symbol = None if key[0] else self.symbols[key[1]]
        if symbol is None:
            return False
        if symbol.type == "text" or (self.continued.issuperset(numbers[1:]) and key not in self.continued_columns):
            return True
        value = self.rows[numbers[0]][self.keys.index(key)]
        if symbol.entry.group != _LOADS and value is not None and value != self.defaults.get(key[1]):
            self.reading.note(
                self.table.place(numbers[1], self.columns.get(key) or self.origins.get((numbers[0], key[1]))),
                tr(
                    "is empty, though the position's first row has a value. Repeat that value or merge the cells; "
                    "or, if this load case differs, write its own value or none"
                ),
                key[1],
                self.ids[numbers[0]],
            )
        return False

    def hoisted(self, position: dict[str, Any], numbers: list[int]) -> Placed:
        """Each row is a load case. What is equal in all of them belongs to the position."""
        cases = [{"case": self.cases[number]} for number in numbers]
        by_column = zip(*[self.rows[number] for number in numbers], strict=True)
        for key, values in zip(self.keys, by_column, strict=True):
            first = values[0]
            if values.count(first) == len(values) or (
                first != "" and values.count("") == len(values) - 1 and self.holds_for_all(key, numbers)
            ):
                if first != "":
                    store(position, key, first)
                continue
            for case, value in zip(cases, values, strict=True):
                if value != "":
                    store(case, key, value)
        return Placed(position | {"cases": cases}, self, numbers[0], numbers)

    def position(self, floor: str, name: str, numbers: list[int]) -> Placed:
        start = {"id": name, "floor": floor} if floor else {"id": name}
        first, unnamed = numbers[0], [number for number in numbers if self.cases[number] == ""]
        if len(numbers) > 1 and not unnamed:
            return self.hoisted(start, numbers)
        if len(numbers) == 1:
            start |= {"case": self.cases[first]} if self.cases[first] else {}
            return Placed(self.layer(first, start), self, first)
        # One row without a load case holds the position's own facts, unless the named rows would leave it unchecked.
        own, named = unnamed[0], [number for number in numbers if self.cases[number] != ""]
        overridden = any(
            value != "" and not key[0] and all(self.rows[number][index] != "" for number in named)
            for index, (key, value) in enumerate(zip(self.keys, self.rows[own], strict=True))
        )
        if len(unnamed) > 1 or overridden:
            other = next(number for number in numbers if number != unnamed[-1])
            self.reading.note(
                self.table.place(unnamed[-1], self.columns.get(CASE, self.columns[ID])),
                tr(
                    "this id is also used in {place}. Choose another, name each row's storey in a column 'floor', "
                    "or name each row's load case in a column 'case'",
                    place=self.table.place(other),
                ),
                "id",
                name,
            )
        cases = [self.layer(number, {"case": self.cases[number]}) for number in named]
        return Placed(self.layer(own, start) | ({"cases": cases} if cases else {}), self, own, named)

    def read(self) -> list[Placed]:
        naming = Naming(self.table, self.headers)
        naming.name()
        self.columns = naming.columns
        if naming.is_refused:
            Values(naming, self.defaults).read([""] * len(self.table.rows), [], {})
            return []
        self.convert(naming)
        groups = self.groups()
        placed = [self.position(*key, numbers) for key, numbers in groups.items()]
        self.positions = [(one.position, numbers) for one, numbers in zip(placed, groups.values(), strict=True)]
        for column in self.table.columns:
            if column.header.startswith(SKIP) or (column.heading and column.heading.names == (ASIDE,)):
                self.reading.own_cells += [
                    (*key, self.cases[number] or "", column.header, text)
                    for key, numbers in groups.items()
                    for number in numbers
                    if (text := loose_text(column.cells[number]))
                ]
        # Only the places are needed from here on.
        self.rows = []
        for column in self.table.columns:
            column.cells = ()
        return placed
