"""A table with one row for each position and load case, as the positions of a document."""

import re
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field
from itertools import chain
from typing import Any

from checker.project.readers.reading import listing
from checker.project.readers.sheets.cells import DASHES, Cells, Convert, cell_text, free_text, loose_text
from checker.project.readers.sheets.table import SKIP, Column, Table
from checker.project.readers.vocabulary import Heading
from checker.project.readers.words import meanings
from checker.project.source import Path
from units import NotationError, quoted

Key = tuple[str, str]
"""What a column fills: "", `claimed` or `waive`, and the name there."""
Row = tuple[Any, ...]
ID, CASE = ("", "id"), ("", "case")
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
        return self.schedule.table.place(row, self.schedule.columns.get(key))


class Schedule:
    def __init__(self, table: Table, defaults: Mapping[str, Any]) -> None:
        self.table, self.reading, self.defaults = table, table.reading, defaults
        self.vocabulary, self.symbols = table.reading.vocabulary, table.reading.vocabulary.symbols
        self.columns: dict[Key, Column] = {}
        self.keys: list[Key] = []
        self.ids: list[Any] = []
        self.cases: list[Any] = []
        self.rows: list[Row] = []
        self.continued: set[int] = set()
        """Rows without an id, which add a load case to the position above."""
        self.continued_columns: set[Key] = set()

    def name_columns(self) -> None:
        columns = list(self.table.understood(self.vocabulary.unknown))
        id_taken = any(column.heading and column.heading.names == ("id",) for column in columns)
        under_claims = False
        for column in columns:
            assert column.heading
            under_claims = "claimed" in meanings("structure", column.above) if column.above else under_claims
            names = self.vocabulary.decide(column.heading, column.texts, id_taken)
            id_taken = id_taken or names == ("id",)
            kind, place = column.heading.kind, self.table.header_place(column)
            if names[0] in self.symbols and not kind and under_claims:
                kind = "claimed"
                if not column.above:
                    cure = f"Head it 'claimed {names[0]}', or move it to the left of the claims"
                    self.reading.note(place, f"{quoted(column.header)} may or may not be a claim. {cure}")
            key = (kind, names[0])
            if len(names) > 1:
                self.reading.note(place, f"{quoted(column.header)} is ambiguous. Write one of: {', '.join(names)}")
            elif key in self.columns:
                other = self.table.header_place(self.columns[key])
                self.reading.note(place, f"{quoted(column.header)} means the same as the column at {other}. Keep one")
            elif kind != "waive" and names[0] not in self.symbols and key not in (ID, CASE):
                cure = "Head the columns 'case', 'claimed V_Rd', or 'waive' with a rule's id"
                self.reading.note(place, f"{quoted(column.header)} cannot be a column. {cure}")
            else:
                column.heading, self.columns[key] = Heading(names, column.unit, kind), column

    def tell_of_surprises(self) -> None:
        given = [
            name
            for (kind, name), column in self.columns.items()
            if not kind and name in self.symbols and not self.symbols[name].entry.is_input and column.texts()
        ]
        if given:
            hint = f"Another program's results belong in columns such as 'claimed {given[0]}'"
            self.reading.tell(self.table.block.place, f"given in place of the calculation: {listing(given)}. {hint}")
        for (kind, name), column in self.columns.items():
            # H is often the storey's height, and D a diameter.
            if not kind and len(name) == 1 and name not in "xy" and re.match(rf"\s*{name.swapcase()}\b", column.header):
                meaning = self.symbols[name].entry.title.get("en", name).lower()
                message = (
                    f"{quoted(column.header)} was read as {name}, the {meaning}. Rename it if it means something else"
                )
                self.reading.tell(self.table.header_place(column), message)
        for line in self.table.titles:
            texts = [text for cell in line.cells if (text := loose_text(cell))]
            heading = self.vocabulary.heading(texts[0].partition(":")[0]) if texts else None
            names_fact = heading and heading.names[0] in self.symbols and ("", heading.names[0]) not in self.columns
            is_default = names_fact and (len(texts) in (2, 3) or ":" in texts[0])
            if is_default or sum(text[0].isdigit() for text in texts) > 3:
                message = "this row stands above the header, and was not read. Defaults have a sheet of their own"
                self.reading.tell(self.table.block.grid.place(line.row), message)

    def converter(self, cells: Cells, key: Key, column: Column) -> Convert:
        if key[0] == "waive":
            return lambda cell: "" if (text := free_text(cell)) in DASHES else text
        convert = cells.fact(self.symbols[key[1]], column.unit, column.cells, claimed=bool(key[0]))
        has_default = not key[0] and self.defaults.get(key[1]) not in (None, "none")

        def without_dash(cell: Any) -> Any:
            if (value := convert(cell)) == DASHES[0] and has_default:
                raise NotationError("a dash is ambiguous here. Leave the cell empty for the default, or write none")
            return "" if value == DASHES[0] or (key[0] and value == "none") else value

        return without_dash

    def convert(self) -> None:
        table, facts = self.table, {key: column for key, column in self.columns.items() if key not in (ID, CASE)}
        numeric = [c.cells for (_, n), c in facts.items() if n in self.symbols and self.symbols[n].type == "number"]
        cells = Cells(self.vocabulary, table.block.grid.delimiter, lambda: chain.from_iterable(numeric))
        self.ids = table.values(self.columns[ID], cell_text)
        has_cases = CASE in self.columns
        self.cases = table.values(self.columns[CASE], cell_text, self.ids) if has_cases else [""] * len(self.ids)
        converted = []
        for key, column in facts.items():
            try:
                convert = self.converter(cells, key, column)
            except NotationError as error:
                self.reading.note(table.header_place(column), str(error), key[1])
                continue
            if column.cells.count("") < len(column.cells):
                self.keys.append(key)
                converted.append(table.values(column, convert, self.ids))
        self.rows = list(zip(*converted, strict=True)) if converted else [()] * len(self.ids)

    def groups(self) -> dict[str, list[int]]:
        groups: dict[str, list[int]] = {}
        last: list[int] | None = None
        for number, name in enumerate(self.ids):
            if name:
                (last := groups.setdefault(name, [])).append(number)
            elif name is None:
                last = []
            elif self.cases[number] and last is not None:
                last.append(number)
                self.continued.add(number)
                self.continued_columns.update(k for k, v in zip(self.keys, self.rows[number], strict=True) if v != "")
            elif self.cases[number] or self.rows[number].count("") < len(self.keys):
                self.reading.note(self.table.place(number, self.columns[ID]), "this row has no id. Give it one", "id")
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
                self.table.place(numbers[1], self.columns[key]),
                "is empty, though the position's first row has a value. Repeat that value or merge the cells; "
                "or, if this load case differs, write its own value or none",
                key[1],
                self.ids[numbers[0]],
            )
        return False

    def hoisted(self, name: str, numbers: list[int]) -> Placed:
        """Each row is a load case. What is equal in all of them belongs to the position."""
        position: dict[str, Any] = {"id": name}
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

    def position(self, name: str, numbers: list[int]) -> Placed:
        first, unnamed = numbers[0], [number for number in numbers if self.cases[number] == ""]
        if len(numbers) > 1 and not unnamed:
            return self.hoisted(name, numbers)
        if len(numbers) == 1:
            start = {"id": name, "case": self.cases[first]} if self.cases[first] else {"id": name}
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
                f"this id is also used in {self.table.place(other)}. Choose another, "
                "or name each row's load case in a column 'case'",
                "id",
                name,
            )
        cases = [self.layer(number, {"case": self.cases[number]}) for number in named]
        return Placed(self.layer(own, {"id": name}) | ({"cases": cases} if cases else {}), self, own, named)

    def read(self) -> list[Placed]:
        headed = [column for column in self.table.columns if column.header and not column.header.startswith(SKIP)]
        unknown = [column.header for column in headed if not column.heading]
        if len(unknown) > max(5, len(headed) / 2):
            cure = f"Use the names of docs/facts.md, or start a header with {SKIP} to have its column skipped"
            message = f"most headers are not known: {listing(unknown)}. {cure}. Support forces go after --reactions"
            self.reading.note(self.table.block.grid.place(self.table.header), message)
            return []
        self.name_columns()
        if ID not in self.columns:
            place = self.table.block.grid.place(self.table.header)
            self.reading.note(place, "no column holds the positions' ids. Add one with the header 'id'")
            return []
        self.tell_of_surprises()
        self.convert()
        placed = [self.position(name, numbers) for name, numbers in self.groups().items()]
        # Only the places are needed from here on.
        self.rows = []
        self.table.block.lines.clear()
        for column in self.table.columns:
            column.cells = ()
        return placed
