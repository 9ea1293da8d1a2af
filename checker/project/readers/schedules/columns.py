"""Which fact each column of a table of positions holds, by its header, its values and its neighbours."""

import re
from itertools import pairwise

from checker.project.readers.reading import Likely, Question, Reason, listing
from checker.project.readers.schedules.compounds import KIND_FACTS, KINDS, MATERIAL, OPENINGS, is_round, is_size
from checker.project.readers.schedules.lexicon.designations import KIND
from checker.project.readers.schedules.lexicon.headers import Headers, is_compound
from checker.project.readers.schedules.lexicon.terms import data, named_by
from checker.project.readers.schedules.likely import fitting, likely, unknown
from checker.project.readers.schedules.statements import is_storey_high
from checker.project.readers.sheets.cells import NOT_GIVEN, loose_text
from checker.project.readers.sheets.table import SKIP, Column, Table
from checker.project.readers.vocabulary import (
    ASIDE,
    REINFORCEMENT,
    SIZE,
    Heading,
    Names,
    is_unit,
    same_unit,
    split_unit,
)
from checker.project.readers.words import meanings
from rules.language.values import is_choice
from units import quoted
from units.language import translator

tr = translator(__file__)

Key = tuple[str, str]
"""What a column fills: "", `claimed` or `waive`, and the name there."""
ID, FLOOR, CASE = ("", "id"), ("", "floor"), ("", "case")
_AXIAL, _RESISTANCE = "*axial", "*resistance"
_SAMPLE = 8


def is_result(name: str) -> bool:
    return any(name == result or name.startswith(f"{result}_") for result in data()["results"])


def _letters(column: Column) -> str:
    return re.sub(r"\s+(?:in\s+)?[cdm]?m$", "", split_unit(column.header)[0])


def _names(column: Column) -> Names:
    return column.heading.names if column.heading and not column.heading.kind else ()


class Naming:
    def __init__(self, table: Table, headers: Headers) -> None:
        self.table, self.reading, self.headers = table, table.reading, headers
        self.vocabulary, self.symbols = headers.vocabulary, headers.vocabulary.symbols
        self.columns: dict[Key, Column] = {}
        self.mapped = {c.index: entry for c in table.columns if (entry := headers.mapping.of(c.header))}
        self.free = [column for column in table.columns if column.index not in self.mapped]
        """The columns of which no mapping speaks."""

    @property
    def foreign(self) -> bool:
        """Whether the table was made without our names in mind."""
        return any(column.heading and column.heading.foreign for column in self.table.columns)

    def tell(self, column: Column, message: str) -> None:
        self.reading.tell(self.table.header_place(column), message)

    def ask(self, column: Column, reason: Reason, values: list[str] | None = None) -> tuple[Likely, ...]:
        texts = column.texts()[:_SAMPLE]
        if reason == "unknown":
            found = likely(column.header, column.unit, texts, self.headers)
        else:
            unit, shown = column.unit if reason == "ambiguous" else "", texts if reason != "values" else []
            found = tuple(filter(None, (fitting(name, unit, shown, self.headers) for name in _names(column))))
        place = self.table.header_place(column)
        question = Question(column.header, place, reason, column.unit, tuple(values or texts)[:30], found)
        self.reading.questions.setdefault(column.header, question)
        return found

    def rename(self, column: Column, name: str, kind: str = "") -> None:
        column.heading = Heading((name,), column.unit, kind, foreign=True)

    def apply_mapping(self) -> None:
        for column in self.table.columns:
            if entry := self.mapped.get(column.index):
                if is_unit(column.unit) and entry.heading.unit and not same_unit(column.unit, entry.heading.unit):
                    message = tr(
                        "the table says {own} and the mapping {other}. Remove the unit from the mapping, so that the "
                        "table's holds",
                        own=quoted(column.unit),
                        other=quoted(entry.heading.unit),
                    )
                    self.reading.note(self.table.header_place(column), message, column.header)
                column.heading, column.unit, column.sign = entry.heading, entry.heading.unit or column.unit, entry.sign
                if entry.words:
                    column.cells = [entry.words.get(loose_text(cell), cell) for cell in column.cells]

    def is_word(self, name: str, text: str) -> bool:
        word = self.vocabulary.word(self.symbols[name], text)
        return word in ("none", NOT_GIVEN) or is_choice(self.symbols[name], word)

    def is_derived_result(self, name: str) -> bool:
        return is_result(name) and not self.symbols[name].entry.is_input

    def by_values(self, column: Column) -> None:
        """A header such as `Stütze` or `Durchstanzbewehrung` may stand over compound cells. Our own names never do."""
        names = _names(column)
        if names in (("a_x",), ("a_y",)) and any(map(is_round, set(column.cells))):
            self.rename(column, f"*{names[0]}")
        if _letters(column) in names or not {*KIND_FACTS, KIND, SIZE, "concrete", "openings", "level"} & set(names):
            return
        texts = column.texts()[:200]
        others = [
            text for text in texts if not any(self.is_word(n, text) for n in names if self.vocabulary.is_discrete(n))
        ]
        if "support" in names and texts and (is_unit(column.unit) or sum(map(is_size, texts)) * 2 > len(texts)):
            self.rename(column, SIZE)
        elif names == ("openings",) and not any("=" in text for text in texts) and any(t != "none" for t in texts):
            self.rename(column, OPENINGS if any(t[0].isdigit() or meanings("choices", t) for t in texts) else names[0])
        elif others and names in ((KIND,), ("concrete",)):
            self.rename(column, REINFORCEMENT if names == (KIND,) else MATERIAL)
        elif set(names) <= {*KIND_FACTS, "id"}:
            firsts = [re.split(r"[\s,(]", text)[0] for text in texts]
            known = [
                any(self.is_word(n, t) or self.is_word(n, f) for n in KIND_FACTS)
                for t, f in zip(texts, firsts, strict=True)
            ]
            is_one_fact = any(all(self.is_word(name, text) for text in texts) for name in names if name != "id")
            if not is_one_fact and sum(known) * 2 > len(texts) and not all(text[-1].isdigit() for text in texts):
                self.rename(column, KINDS)

    def by_neighbours(self) -> None:
        """Letters that mean one thing to us, and another in a designer's schedule."""
        thickness = [column for column in self.table.columns if _names(column) == ("h",)]
        for left, right in pairwise(self.free):
            letters = _letters(left).lower() + "/" + _letters(right).lower()
            is_slab = right in thickness and len(thickness) == 1
            if letters in ("a/b", "b/h", "b/t", "b/l", "b/d", "c1/c2") and thickness and not is_slab:
                self.rename(left, "a_x")
                self.rename(right, "a_y")
        for column in self.free:
            is_bare = _names(column) == ("h",) and len(_letters(column)) == 1
            if is_bare and (self.foreign or _letters(column) == "H"):
                if (texts := column.texts()[:_SAMPLE]) and all(is_storey_high(f"{t} {column.unit}") for t in texts):
                    column.heading = None
            elif self.foreign and _letters(column) in ("b", "d") and (_letters(column) == "b" or not thickness):
                # To us they are derived, and would take the place of the calculation.
                column.heading = None

    def by_others(self) -> None:
        """Headers whose meaning depends on what else the table has."""
        foreign, present = self.foreign, {_names(column) for column in self.table.columns}
        for column in self.free:
            names = _names(column)
            if names == ("level",) and _letters(column) != "level" and "floor" in named_by(_letters(column)):
                is_level = all(self.is_word("level", text) for text in column.texts())
                if ("floor",) not in present and (foreign or not is_level):
                    self.rename(column, "floor")
                    if is_level:
                        self.tell(
                            column,
                            tr(
                                "{header} was read as the storey, not as the level of approximation",
                                header=quoted(column.header),
                            ),
                        )
            elif names == (_AXIAL,):
                self.rename(column, ASIDE if ("V_d",) in present else "V_d")
                if ("V_d",) not in present:
                    message = tr(
                        "{header} was read as the punching load V_d, positive in compression. If it includes the "
                        "storeys above, give this slab's share",
                        header=quoted(column.header),
                    )
                    self.tell(column, message)
            elif names == (_RESISTANCE,) or (foreign and len(names) == 1 and self.is_derived_result(names[0])):
                self.rename(column, "V_Rd" if names == (_RESISTANCE,) else names[0], "claimed")
                self.tell(
                    column,
                    tr(
                        "{header} was read as the designer's result, and is compared with ours",
                        header=quoted(column.header),
                    ),
                )
        self.choose_id(foreign)

    def choose_id(self, foreign: bool) -> None:
        ids = [column for column in self.table.columns if _names(column) == ("id",)]
        if len(ids) > 1 and (foreign or any(column.heading and column.heading.foreign for column in ids)):
            # A running number goes after a name.
            best = max(ids, key=lambda c: (c.index in self.mapped, not all(t.isdigit() for t in c.texts())))
            for column in ids:
                if column is not best and column in self.free:
                    self.rename(column, ASIDE)
        if not any("id" in _names(column) for column in self.table.columns):
            for column in [column for column in self.free if _names(column) == ("grid",)][:1]:
                self.rename(column, "id")

    def unknown(self, column: Column) -> str:
        return unknown(column.header, self.ask(column, "unknown"), self.headers)

    def assign(self) -> None:
        columns = list(self.table.understood(self.unknown))
        id_taken, under_claims = any(_names(column) == ("id",) for column in columns), False
        for column in columns:
            assert column.heading
            under_claims = "claimed" in meanings("structure", column.above) if column.above else under_claims
            names = self.vocabulary.decide(column.heading, column.texts, id_taken)
            id_taken = id_taken or names == ("id",)
            kind, place, header = column.heading.kind, self.table.header_place(column), quoted(column.header)
            if names[0] in self.symbols and not kind and under_claims:
                kind = "claimed"
                if not column.above:
                    message = tr(
                        "{header} may or may not be a claim. Head it 'claimed {name}', or move it to the left of the "
                        "claims",
                        header=header,
                        name=names[0],
                    )
                    self.reading.note(place, message)
            key = (kind, names[0])
            # Several remarks, or several distances to edges, are joined.
            key = (kind, f"*note {column.index}") if key == ("", "note") and key in self.columns else key
            key = (kind, f"{key[1]} {column.index}") if key[1] in ("*edge", OPENINGS, KINDS) else key
            if len(names) > 1:
                self.ask(column, "ambiguous")
                message = tr("{header} is ambiguous. Write one of: {names}", header=header, names=", ".join(names))
                self.reading.note(place, message)
            elif key in self.columns:
                self.ask(self.columns[key], "ambiguous")
                self.ask(column, "ambiguous")
                other = self.table.header_place(self.columns[key])
                message = tr(
                    "{header} means the same as the column at {other}. Rename the one that means something else",
                    header=header,
                    other=other,
                )
                self.reading.note(place, message)
            elif kind != "waive" and not (
                names[0] in self.symbols or is_compound(names[0]) or key in (ID, FLOOR, CASE)
            ):
                message = tr(
                    "{header} cannot be a column. Head the columns 'case', 'claimed V_Rd', or 'waive' with a rule's id",
                    header=header,
                )
                self.reading.note(place, message)
            else:
                column.heading, self.columns[key] = column.heading._replace(names=names, kind=kind), column

    def tell_of_surprises(self) -> None:
        own = {name: column for (kind, name), column in self.columns.items() if not kind and name in self.symbols}
        if given := [name for name, column in own.items() if not self.symbols[name].entry.is_input and column.texts()]:
            message = tr("given in place of the calculation: {names}", names=listing(given))
            for name in list(filter(is_result, given))[:1]:
                message += ". " + tr("Another program's results belong in columns such as 'claimed {name}'", name=name)
            self.reading.tell(self.table.block.place, message)
        for name, column in own.items():
            # H is often the storey's height, and D a diameter.
            if len(name) == 1 and name not in "xy" and re.match(rf"\s*{name.swapcase()}\b", column.header):
                message = tr(
                    "{header} was read as {name} ({title}). Rename it if it means something else",
                    header=quoted(column.header),
                    name=name,
                    title=self.vocabulary.title(name),
                )
                self.tell(column, message)

    def name(self) -> dict[Key, Column]:
        """Nothing, if the table cannot be read."""
        self.apply_mapping()
        self.by_neighbours()
        for column in self.free:
            self.by_values(column)
        self.by_others()
        place = self.table.block.grid.place(self.table.header)
        headed = [column for column in self.table.columns if column.header and not column.header.startswith(SKIP)]
        strange = [column for column in headed if not column.heading]
        for column in strange[:100] if len(strange) * 2 > len(headed) else ():
            self.ask(column, "unknown")
        exported = {role for column in strange for role in meanings("exported", column.name)}
        if {"V_d", "M_xd", "M_yd"} <= exported and len(strange) * 2 > len(headed):
            self.reading.note(place, tr("this looks like a table of support forces. Name it after --reactions"))
            return {}
        if len(strange) > max(5, len(headed) / 2):
            message = tr(
                "most headers are not known: {headers}. Say in a mapping (--mapping) what each column holds, or use "
                "the names of docs/facts.md",
                headers=listing(column.header for column in strange),
            )
            self.reading.note(place, message)
            return {}
        self.assign()
        if ID not in self.columns:
            self.reading.note(place, tr("no column holds the positions' ids. Head one 'id', or name it in a mapping"))
            return {}
        self.tell_of_surprises()
        return self.columns
