"""What a table of support forces holds beside the columns that the project names, put to the joined positions."""

import re
from collections.abc import Mapping, Sequence
from functools import cache
from typing import Any

from checker.project.readers.mapping import ColumnMapping
from checker.project.readers.reactions.force_columns import CAPTION, SHEET
from checker.project.readers.reactions.forces import Forces, Found, Load
from checker.project.readers.reactions.settings import ALL
from checker.project.readers.reading import listing
from checker.project.readers.schedules.captions import Statements
from checker.project.readers.schedules.compounds import Facts
from checker.project.readers.schedules.free_text import FreeText, Text, on_unfactored_forces
from checker.project.readers.schedules.lexicon.headers import Headers
from checker.project.readers.schedules.lexicon.terms import named_by, terms_in
from checker.project.readers.schedules.lexicon.wording import CaseKind, has, kind_of_case
from checker.project.readers.sheets.cells import DASHES, loose_text
from checker.project.readers.sheets.table import Column, text_of
from checker.project.readers.vocabulary import is_unit
from checker.project.readers.words import meanings
from units import parse_unit
from units.language import tr

_MOMENTS = ("M_xd", "M_yd")
_ZERO = re.compile(r"[+\-−–]?(0*([.,](0*|000[0-9]*))?|[0-9.,]+[eE]-0*([4-9]|[1-9][0-9]+))(\s*[^\W\d].*)?")
"""Nothing, or less than a thousandth, which is what a program leaves of the moment at a hinge."""


def _is_bending_moment(column: Column) -> bool:
    is_moment = set(meanings("exported", column.name)) & set(_MOMENTS) or "M" in terms_in(column.name)
    if is_unit(column.unit):
        is_moment = parse_unit(column.unit).fits(parse_unit("kNm"))
    return bool(is_moment) and not has(column.name, "torsion")


class _Others:
    """The texts and the unnamed columns of one table."""

    def __init__(self, found: Found, forces: Forces) -> None:
        self.table, named = found
        table, place = self.table, self.table.block.grid.place
        lines = (*table.titles, *table.footnotes)
        self.titles = [Text(text_of(line), place(line.row)) for line in lines]
        self.captions = [(line.row, Text(text_of(line), place(line.row))) for _, line in table.captions]
        self.sheet = [Text(table.block.title, table.block.place)] if table.block.title else []
        force = named.get(forces.joining.forces["V_d"].column) if "V_d" in forces.joining.forces else None
        self.headers = [Text(t, table.header_place(force)) for t in (force.above, force.header) if t] if force else []
        self.is_vouched = force is None or "design" in terms_in(force.name)
        used = {column.index for name, column in named.items() if name not in (CAPTION, SHEET)}
        self.columns = [column for column in table.columns if column.index not in used and column.texts()]
        lacks_moments = not forces.joining.forces.keys() >= set(_MOMENTS)
        self.moments = [column for column in self.columns if lacks_moments and _is_bending_moment(column)]
        self.remarks = [column for column in self.columns if named_by(column.name) == ("note",)]
        self.case_types = [column for column in self.columns if "case" in terms_in(column.name)]

    def texts_over(self, load: Load) -> list[Text]:
        above = [text for row, text in self.captions if row < self.table.rows[load.row]]
        return [*self.sheet, *self.titles, *above[-1:]]

    def kind_of(self, load: Load) -> CaseKind:
        """Return the kind of a row's load case by its name, or else by a column such as `Case Type`."""
        kind = kind_of_case(load.name)
        for text in (loose_text(column.cells[load.row]) for column in self.case_types if kind == "unknown"):
            if (kind := "variable" if has(text, "single") else kind_of_case(text)) != "unknown":
                break
        return kind


class TableTexts:
    def __init__(self, forces: Forces, mapping: ColumnMapping) -> None:
        self.joining, self.reading = forces.joining, forces.reading
        self.questions = FreeText(self.reading, Statements(Headers(self.reading.vocabulary, mapping)))
        tables = {id(load.found): load.found for loads in forces.loads.values() for load in loads}
        self.others = {key: _Others(found, forces) for key, found in tables.items()}
        self.doubts = cache(on_unfactored_forces)

    def question(self, position: Facts, inherited: Mapping[str, Any], cases: Sequence[tuple[Facts, Load]]) -> None:
        """Put the questions to a position, which is given with the layers that hold its joined forces."""
        rows = [(case, load, self.others[id(load.found)]) for case, load in cases]
        kinds = [(case, others.kind_of(load)) for case, load, others in rows if load.case]
        titles = tuple(dict.fromkeys(text for _, load, others in rows for text in others.texts_over(load)))
        remarks = [
            Text(text, others.table.place(load.row, column))
            for _, load, others in rows
            for column in others.remarks
            if (text := loose_text(column.cells[load.row])) not in ("", *DASHES)
        ]
        self.questions.question_remarks(position, inherited, remarks)
        self.questions.question_titles(position, inherited, titles)
        _, load, others = rows[0]
        has_design_case = any(kind == "design" for _, kind in kinds)
        # Beside a design case, the captions of other cases do no harm.
        on_forces = (*others.sheet, *others.titles) if has_design_case and others.captions else titles
        doubts = self.doubts(on_forces, others.is_vouched or has_design_case)
        doubts = doubts + on_unfactored_forces([*others.headers, *remarks], True)
        vouched: set[CaseKind] = {"variable", "unknown"} if others.is_vouched else set()
        vouched |= set() if self.joining.cases == [ALL] else {"unknown"}
        if "V_d" in self.joining.forces:
            self.questions.question_forces(position, doubts, kinds, vouched, load.place(*self.joining.case[:1]))
        self._question_moments(position, inherited, [(load, others) for _, load, others in rows])

    def _question_moments(
        self, position: Facts, inherited: Mapping[str, Any], rows: list[tuple[Load, _Others]]
    ) -> None:
        table = rows[0][1].table
        place = table.block.grid.place(table.header)
        if any(not _ZERO.fullmatch(loose_text(c.cells[row.row])) for row, own in rows for c in own.moments):
            names = ", ".join(dict.fromkeys(column.name for _, own in rows for column in own.moments))
            self.questions.ask(position, "unread_moments", [Text(names, place)])
        joined = [name for name in _MOMENTS if name in self.joining.forces]
        direction = str(position.get("bars_direction", inherited.get("bars_direction")) or "")
        if re.search("[1-9]", direction) and any(not _ZERO.fullmatch(r.facts[n]) for r, _ in rows for n in joined):
            names = ", ".join(self.joining.forces[name].column for name in joined)
            self.questions.ask(position, "joined_moments", [Text(names, place)])

    def tell_of_unread(self) -> None:
        for others in self.others.values():
            captions = [] if CAPTION in self.joining.columns else [text for _, text in others.captions]
            self.questions.tell_of_unread([*others.titles, *captions])
            if headers := [column.header for column in others.columns if column.header]:
                message = tr("these columns were not read: {headers}", headers=listing(headers))
                self.reading.tell(others.table.block.place, message)
