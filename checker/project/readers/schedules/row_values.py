"""The values of a table of positions: for each fact, one for each row."""

import re
from collections.abc import Mapping
from itertools import chain
from typing import Any

from checker.project.readers.schedules.compounds import Compounds, Facts
from checker.project.readers.schedules.lexicon.headers import facts_in, is_compound
from checker.project.readers.schedules.lexicon.terms import data
from checker.project.readers.schedules.merging import add, finish
from checker.project.readers.schedules.naming import CASE, FLOOR, ID, Key, Naming
from checker.project.readers.sheets.cells import DASHES, Cells, Convert, NoUnit, free_text, loose_text, signed
from checker.project.readers.sheets.table import Column
from checker.project.readers.vocabulary import SIZE
from units import NotationError, parse_unit, quoted
from units.language import tr


def _ambiguous_dash() -> NotationError:
    return NotationError(tr("a dash is ambiguous here. Leave the cell empty for the default, or write none"))


class Values:
    def __init__(self, naming: Naming, defaults: Mapping[str, Any]) -> None:
        self.naming, self.defaults, self.table, self.symbols = naming, defaults, naming.table, naming.symbols
        self.columns = {key: column for key, column in naming.columns.items() if key not in (ID, FLOOR, CASE)}
        numeric = [
            c.cells for (_, n), c in self.columns.items() if n in self.symbols and self.symbols[n].type == "number"
        ]
        self.cells = Cells(naming.vocabulary, self.table.block.grid.delimiter, lambda: chain.from_iterable(numeric))
        self.by_key: dict[Key, list[Any]] = {}
        self.compound: list[tuple[Column, list[Facts | None]]] = []
        self.origins: dict[tuple[int, str], Column] = {}
        """By row and fact, the compound column that gave it."""

    def has_default(self, name: str) -> bool:
        return self.defaults.get(name) not in (None, "none")

    def plain(self, key: Key, column: Column) -> Convert:
        if key[0] == "waive":
            return lambda cell: "" if (text := free_text(cell)) in DASHES else text
        convert = self.cells.fact(self.symbols[key[1]], column.unit, column.cells, claimed=bool(key[0]))

        def without_dash(cell: Any) -> Any:
            if (value := convert(cell)) == DASHES[0] and not key[0] and self.has_default(key[1]):
                raise _ambiguous_dash()
            return "" if value == DASHES[0] or (key[0] and value == "none") else signed(value, column.sign)

        return without_dash

    def several(self, name: str, column: Column) -> Convert:
        if name == "note":
            return lambda cell: {} if (text := free_text(cell)) in ("", *DASHES) else {"note": text}
        convert = Compounds(self.cells).converter(name, column.name, column.unit)

        def without_dashes(cell: Any) -> Facts:
            facts = convert(cell) or (dict.fromkeys(facts_in(name), DASHES[0]) if loose_text(cell) else {})
            if any(value == DASHES[0] and self.has_default(fact) for fact, value in facts.items()):
                raise _ambiguous_dash()
            return {fact: signed(value, column.sign) for fact, value in facts.items() if value not in ("", DASHES[0])}

        return without_dashes

    def convert(self, key: Key, column: Column, ids: list[Any]) -> None:
        assert column.heading
        is_several = not key[0] and is_compound(key[1])
        try:
            convert = self.several(column.heading.names[0], column) if is_several else self.plain(key, column)
        except NotationError as error:
            self.table.reading.note(self.table.header_place(column), str(error), column.name if is_several else key[1])
            self.naming.ask(column, "unit")
            return
        if column.cells.count("") == len(column.cells):
            return
        values, mistakes = self.table.checked(column, convert, ids)
        if any(isinstance(error, NoUnit) for _, error in mistakes):
            self.naming.ask(column, "unit")
        elif mistakes:
            self.naming.ask(column, "values", list(dict.fromkeys(loose_text(column.cells[n]) for n, _ in mistakes)))
        if is_several:
            self.compound.append((column, values))
        else:
            self.by_key[key] = values
        if key == ("", "V_d") and self.naming.foreign and column.index not in self.naming.mapped:
            self.ask_for_sign(column, values)

    def ask_for_sign(self, column: Column, forces: list[Any]) -> None:
        """Refuse a designer's forces if most are negative, as some programs count compression so."""
        signs = [force[0] in "-−–" for force in forces if isinstance(force, str) and re.search("[1-9]", force)]
        if sum(signs) * 2 > len(signs):
            self.naming.ask(column, "sign")
            message = tr(
                "most of these forces are negative, and a sign is never guessed. If the table counts compression as "
                "negative, write {entry} in the project or in a file for --mapping. If they are tension, give "
                "'sign: +1'",
                entry=f'mapping: {{"{column.name}": {{fact: V_d, sign: -1}}}}',
            )
            self.table.reading.note(self.table.header_place(column), message, column.name)

    def give_unit(self, name: str, column: Column, units: Mapping[str, str]) -> None:
        is_side = name.startswith((SIZE, "*a_"))
        symbol = self.symbols.get("a_x" if is_side else "".join(facts_in(name)[:1]))
        if symbol and symbol.type == "number" and not column.unit:
            fitting = [unit for unit in units if parse_unit(unit).fits(symbol.unit)]
            if len(fitting) == 1:
                column.unit = fitting[0]
                message = tr(
                    "the unit {unit} was taken from this text, for the columns that state none",
                    unit=quoted(column.unit),
                )
                self.table.reading.tell(units[column.unit], message)

    def fill_dittos(self) -> None:
        marks = set(data()["dittos"])
        for column in self.naming.columns.values():
            if not marks.isdisjoint(column.cells):
                column.cells = cells = list(column.cells)
                for number in range(1, len(cells)):
                    cells[number] = cells[number - 1] if cells[number] in marks else cells[number]

    def tell_of_readings(self) -> None:
        for column, rows in self.compound:
            assert column.heading
            name, header = column.heading.names[0], quoted(column.header)
            filled = [row for row in rows if row]
            if name == SIZE and any(row.get("a_x") != row.get("a_y") for row in filled):
                self.naming.tell(
                    column,
                    tr(
                        "{header}: it is assumed that the first size lies along x, and the second along y",
                        header=header,
                    ),
                )
            elif len(facts := facts_in(name)) == 2 and filled:
                first, second = facts
                titles = [self.naming.vocabulary.title(fact) for fact in facts]
                if any(row.get(first) != row.get(second) for row in filled):
                    self.naming.tell(
                        column,
                        tr(
                            "{header} was read as {first}, then {second}",
                            header=header,
                            first=titles[0],
                            second=titles[1],
                        ),
                    )
                else:
                    self.naming.tell(
                        column,
                        tr(
                            "{header} was read as both {first} and {second}",
                            header=header,
                            first=titles[0],
                            second=titles[1],
                        ),
                    )
        sides = [self.columns.get(("", name)) or self.columns.get(("", f"*{name}")) for name in ("a_x", "a_y")]
        if sides[0] and sides[1] and "x" not in sides[0].name.lower():
            self.naming.tell(
                sides[0],
                tr(
                    "it is assumed that {first} lies along x, and {second} along y",
                    first=quoted(sides[0].header),
                    second=quoted(sides[1].header),
                ),
            )
        for column in filter(None, (self.columns.get(("", name)) for name in ("M_xd", "M_yd"))):
            if column.heading and column.heading.foreign and column.index not in self.naming.mapped and column.texts():
                message = tr(
                    "the moments were taken with their signs, so that the resultant lies at x = M_yd/V_d and y = "
                    "−M_xd/V_d. A mapping can reverse a sign"
                )
                self.table.reading.tell_once(self.table.block.place, message)

    def merge(self, ids: list[Any], stated: list[Facts]) -> None:
        """Row by row, which only tables with compound cells or captions need."""
        own = {name: values for (kind, name), values in self.by_key.items() if not kind}
        for number, around in enumerate(stated):
            facts, column = {name: values[number] for name, values in own.items() if values[number] != ""}, None
            if not (ids[number] or facts or any(rows[number] for _, rows in self.compound)):
                continue
            try:
                for column, rows in self.compound:
                    self.origins |= {(number, name): column for name in rows[number] or () if name not in facts}
                    add(facts, rows[number] or {}, self.symbols)
                column = None
                if self.naming.foreign:
                    finish(facts, self.defaults)
            except NotationError as error:
                self.table.reading.note(self.table.place(number, column), str(error), position=ids[number] or "")
            for name, value in ((around if ids[number] else {}) | facts).items():
                if name in self.symbols:
                    if ("", name) not in self.by_key:
                        self.by_key["", name] = [""] * len(ids)
                    self.by_key["", name][number] = value

    def read(self, ids: list[Any], stated: list[Facts], units: Mapping[str, str]) -> dict[Key, list[Any]]:
        """`stated` is what titles and captions say of each row, and `units` are the units that they give."""
        for key, column in self.columns.items():
            self.give_unit(key[1], column, units)
            self.convert(key, column, ids)
        self.tell_of_readings()
        if self.compound or self.naming.foreign or any(stated):
            self.merge(ids, stated)
        return self.by_key
