"""Which fact each column of a table of positions holds, and what to ask about the others."""

import re

from checker.project.readers.reading import Likely, Question, Reading, Reason, listing
from checker.project.readers.schedules.compounds import KINDS, OPENINGS
from checker.project.readers.schedules.lexicon.headers import Headers, is_compound
from checker.project.readers.schedules.lexicon.terms import terms_in
from checker.project.readers.schedules.likely import fitting, likely, unknown
from checker.project.readers.schedules.senses import Senses, is_result, names_of
from checker.project.readers.sheets.cells import loose_text
from checker.project.readers.sheets.table import SKIP, Column, Table
from checker.project.readers.vocabulary import (
    PANEL,
    is_unit,
    same_unit,
)
from checker.project.readers.words import meanings
from units import quoted
from units.language import tr

Key = tuple[str, str]
"""What a column fills: "", `claimed` or `waive`, and the name there."""
ID, FLOOR, CASE = ("", "id"), ("", "floor"), ("", "case")
_SAMPLE = 8
_MAX_QUESTIONS = 100


class Naming(Senses):
    def __init__(self, table: Table, headers: Headers) -> None:
        super().__init__(table, headers)
        self.columns: dict[Key, Column] = {}
        self.is_refused = False

    def ask(self, column: Column, reason: Reason, values: list[str] | None = None) -> tuple[Likely, ...]:
        texts = column.texts()[:_SAMPLE]
        if len(self.reading.questions) >= _MAX_QUESTIONS:
            return ()
        if reason == "unknown":
            found = likely(column.header, column.unit, texts, self.headers)
        else:
            unit, shown = column.unit if reason == "ambiguous" else "", texts if reason != "values" else []
            found = tuple(filter(None, (fitting(name, unit, shown, self.headers) for name in names_of(column))))
        place = self.table.header_place(column)
        question = Question(column.header, place, reason, column.unit, tuple(values or texts)[:30], found)
        self.reading.questions.setdefault(column.header, question)
        return found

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

    def unknown(self, column: Column) -> str:
        return unknown(column.header, self.ask(column, "unknown"), self.headers)

    def assign(self) -> None:
        columns = list(self.table.understood(self.unknown))
        id_taken, under_claims = any(names_of(column) == ("id",) for column in columns), False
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
            key = (kind, f"{key[1]} {column.index}") if key[1].startswith(("*edge", OPENINGS, KINDS, PANEL)) else key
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
            is_foreign = column.heading and column.heading.foreign and column.index not in self.mapped
            lacks_face = (
                is_foreign and name in ("top_x", "top_y") and not {"top", "upper_layer"} & terms_in(column.name)
            )
            # H is often the storey's height, and D a diameter.
            if lacks_face or (
                len(name) == 1 and name not in "xy" and re.match(rf"\s*{name.swapcase()}\b", column.header)
            ):
                message = tr(
                    "{header} was read as {name} ({title}). Rename it if it means something else",
                    header=quoted(column.header),
                    name=name,
                    title=self.vocabulary.title(name),
                )
                self.tell(column, message)

    def refuse(self, message: str) -> None:
        """The table as a whole. Its columns are still looked at, so that all questions come in one round."""
        self.reading.note(self.table.block.grid.place(self.table.header), message)
        quiet = Reading(self.reading.file, self.vocabulary, questions=self.reading.questions)
        self.reading = self.table.reading = quiet
        self.is_refused = True

    def name(self) -> None:
        self.apply_mapping()
        self.settle()
        headed = [column for column in self.table.columns if column.header and not column.header.startswith(SKIP)]
        strange = [column for column in headed if not column.heading]
        exported = {role for column in strange for role in meanings("exported", column.name)}
        if {"V_d", "M_xd", "M_yd"} <= exported and len(strange) * 2 > len(headed):
            self.refuse(tr("this looks like a table of support forces. Name it after --reactions"))
        elif len(strange) > max(5, len(headed) / 2):
            message = tr(
                "most headers are not known: {headers}. Say in a mapping (--mapping) what each column holds, or use "
                "the names of docs/reference/facts.md",
                headers=listing(column.header for column in strange),
            )
            self.refuse(message)
        self.assign()
        if ID not in self.columns:
            self.refuse(tr("no column holds the positions' ids. Head one 'id', or name it in a mapping"))
        self.tell_of_surprises()
