"""The sheets of a workbook, or the parts of a CSV file, as one document."""

import re
from collections.abc import Iterator, Mapping
from typing import Any

from checker.project.model import LISTED
from checker.project.readers.files.grid import HEADER_WITHIN, Grid, Line, sheet_place
from checker.project.readers.limits import refusal
from checker.project.readers.mapping import read_mapping
from checker.project.readers.reading import Reading, listing
from checker.project.readers.schedules.captions import Statements
from checker.project.readers.schedules.free_text import FreeText, Text
from checker.project.readers.schedules.lexicon.headers import Headers, qualifies
from checker.project.readers.schedules.position_tables import Placed, Schedule
from checker.project.readers.sections.entry_sheets import read_mapping_sheet, read_records
from checker.project.readers.sections.floors import PLAN_SHEETS, Floors
from checker.project.readers.sections.further_data import Tree
from checker.project.readers.sections.lists import read_list
from checker.project.readers.sections.loads_from_above import ListedLoads
from checker.project.readers.sections.pairs import PlacedValues, read_defaults, read_details, read_reactions
from checker.project.readers.sheets.boundaries import find_tables
from checker.project.readers.sheets.cells import loose_text
from checker.project.readers.sheets.header import Sought, find_header
from checker.project.readers.sheets.table import SKIP, Block, tell_of_unseen, text_of
from checker.project.readers.vocabulary import Vocabulary
from checker.project.readers.words import fold, label, meanings
from checker.project.review import FIELDS
from checker.source import Path, Source
from units.language import LANGUAGES, tr

_MARKER = re.compile(r"\[([^\[\]]{2,60})\]")
_FIRST = ("mapping", "reactions")
"""They say how the other sheets are read."""


def _role(title: str, vocabulary: Vocabulary) -> str:
    """A section, the name of a list fact, or "" for a title that says nothing."""
    if not title or title.startswith(SKIP):
        return ""
    if sections := (*meanings("sections", title), *meanings("plan_sheets", title)):
        return sections[0]
    lists = (n for n in vocabulary.names(title) if n in vocabulary.symbols and vocabulary.symbols[n].type == "list")
    return next(lists, "")


def _blocks(grid: Grid, vocabulary: Vocabulary) -> Iterator[Block]:
    block = Block(grid, grid.name, [], sheet_place(grid.name))
    for line in grid.lines():
        first = line.cells[0]
        found = type(first) is str and first[:1] == "[" and _MARKER.fullmatch(first.strip())
        if found and not any(line.cells[1:]) and _role(found[1], vocabulary):
            yield block
            block = Block(grid, found[1], [], grid.place(line.row))
        else:
            block.lines.append(line)
    yield block


def _project_named(line: Line) -> str:
    """What follows `Objekt:` or `Projekt:` in a title, in its cell or the next. A bare `Name:` may be a person's."""
    texts = list(dict.fromkeys(filter(None, map(loose_text, line.cells))))
    bare = {fold(label("details", "name", language)) for language in LANGUAGES}
    for text, following in zip(texts, [*texts[1:], ""], strict=False):
        word, colon, rest = text.partition(":")
        if (colon or len(texts) == 2) and "name" in meanings("details", word) and fold(word) not in bare:
            return rest.strip() or ("" if following.endswith(":") else following)
    return ""


def _is_exported_table(grid: Grid) -> bool:
    """Return whether a sheet starts as those that CSI's programs export."""
    return loose_text(grid.get(0, 0)).startswith("TABLE:")


class _Workbook:
    def __init__(self, reading: Reading, mapping: Mapping[str, Any]) -> None:
        self.reading, self.vocabulary, self.given_mapping = reading, reading.vocabulary, mapping
        self.sections = {name: PlacedValues() for name in ("project", "defaults", "reactions", "mapping")}
        self.headers = Headers(self.vocabulary)
        self.placed: list[Placed] = []
        self.schedules: list[Schedule] = []
        self.loose_texts: list[Text] = []
        """Those of the sheets that hold no table, such as a cover sheet."""
        self.floors, self.tree, self.listed = Floors(reading), Tree(reading), ListedLoads(reading)

    def sought(self, least: int) -> Sought:
        return Sought(self.headers.resolve, least, Statements(self.headers).is_caption, qualifies)

    def is_schedule(self, block: Block, least: int) -> bool:
        return find_header(block.grid, block.lines, Sought(self.vocabulary.heading, least)) is not None

    def names_facts(self, block: Block) -> bool:
        texts = {loose_text(cell) for line in block.lines[:HEADER_WITHIN] for cell in line.cells[:HEADER_WITHIN]}
        # A legend names facts too, but gives them no values.
        if not any(re.search("[0-9]", text) or meanings("choices", text) for text in texts):
            return False
        headings = (self.headers.resolve(text) for text in texts if len(text) > 1 and text[0].isalpha())
        return sum(1 for found in headings if found and found.names[0] in self.vocabulary.symbols) >= 2

    def is_table_of_forces(self, block: Block, role: str) -> bool:
        """Whether a sheet holds the reactions themselves, to be joined from this same file."""
        named = self.sections["reactions"].values.get("sheet")
        if role == "reactions":
            keys = {loose_text(cell) for line in block.lines[:HEADER_WITHIN] for cell in line.cells[:1]}
            is_section = keys & {"id", "#", "# id", *self.vocabulary.symbols}
            return len(block.lines) > HEADER_WITHIN or (len(block.lines) > 3 and not is_section)
        return isinstance(named, str) and fold(named) == fold(block.title)

    def positions(self, block: Block, expected: bool) -> None:
        is_suspect = expected or (not block.grid.hidden and self.names_facts(block))
        tables = find_tables(self.reading, block, self.sought(2))
        if not tables and expected:
            tables = find_tables(self.reading, block, self.sought(1))
        if not tables and is_suspect:
            message = tr(
                "no row of headers with a column 'id' was found. Head the column of the positions' names 'id', or "
                "name it in a mapping"
            )
            other = tr("Or name the sheet Defaults; or, if it has no bearing on the check, start its name with #")
            self.reading.note(block.place, message if expected else f"{message}. {other}")
            self.ask_about(block)
        elif not tables:
            self.reading.tell(block.place, tr("this holds no table of positions, and was not read"))
            self.loose_texts += [Text(text_of(x), block.grid.place(x.row)) for x in block.lines[:HEADER_WITHIN]]
        else:
            tell_of_unseen(self.reading, block)
        block.lines.clear()
        for table in tables:
            if name := next(filter(None, map(_project_named, table.titles)), ""):
                self.sections["project"].values.setdefault("name", name)
            self.schedules.append(Schedule(table, self.headers, self.sections["defaults"].values))
            self.placed += self.schedules[-1].read()

    def question_texts(self) -> None:
        """Put the titles, remarks and other texts to the positions that they may concern."""
        questions = FreeText(self.reading, Statements(self.headers))
        tables = [(schedule.texts, schedule.positions) for schedule in self.schedules if schedule.texts]
        for texts, positions in tables:
            same_sheet = (other for other, _ in tables if other is not texts and other.table.block is texts.table.block)
            elsewhere = [*self.loose_texts, *(text for other in same_sheet for text in other.general)]
            texts.question(questions, positions, self.sections["defaults"].values, elsewhere)

    def ask_about(self, block: Block) -> None:
        """The columns of a table without ids, of which one may hold them."""
        quiet = Reading(self.reading.file, self.vocabulary, questions=self.reading.questions)
        for table in find_tables(quiet, block, self.sought(0)):
            Schedule(table, self.headers, {}).read()

    def use_mapping(self) -> None:
        section = self.sections["mapping"]
        section.values |= self.given_mapping
        # Its mistakes are told with those of a YAML file's.
        self.headers = Headers(self.vocabulary, read_mapping(section.values, self.vocabulary, lambda *mistake: None))

    def read_section(self, block: Block, role: str) -> bool:
        """False for a sheet that only has the name of one, as a list of wall ends on the sheet `Walls`."""
        reading = self.reading
        if role == "project" and not self.is_schedule(block, 5):
            read_details(reading, block, self.sections[role])
        elif role == "defaults":
            read_defaults(reading, block, self.headers, self.sections[role])
        elif role == "reactions":
            read_reactions(reading, block, self.sections[role])
        elif role == "mapping":
            return read_mapping_sheet(reading, block, self.sections[role])
        elif role in FIELDS:
            return read_records(reading, block, role, self.tree)
        elif role == "more":
            return self.tree.read(block)
        else:
            return role in PLAN_SHEETS and self.floors.read(block, role, self.headers)
        return True

    def read(self, grids: list[Grid]) -> None:
        for grid in grids:
            if grid.skipped:
                self.reading.tell(sheet_place(grid.name), tr("this sheet was not read as a part of the project"))
        blocks = [block for grid in grids for block in _blocks(grid, self.vocabulary) if block.lines]
        roles = [(block, _role(block.title, self.vocabulary)) for block in blocks]
        tables, lists = [], []
        self.use_mapping()
        for block, role in sorted(roles, key=lambda pair: (pair[1] not in _FIRST, pair[1] == "more")):
            if role in ("help", "lists"):
                tables += [(block, "")] if not block.grid.hidden and self.is_schedule(block, 3) else []
            elif self.is_table_of_forces(block, role):
                self.reading.tell(block.place, tr("this sheet was not read as a part of the project"))
            elif role in self.vocabulary.symbols or self.listed.read(block) or self.read_section(block, role):
                tell_of_unseen(self.reading, block)
                lists += [(block, role)] if role in self.vocabulary.symbols else []
                if role == "mapping":
                    self.use_mapping()
            else:
                tables.append((block, role))
        has_plans = bool(self.floors.items or self.listed.items)
        for block, role in tables:
            self.positions(block, expected=role == "positions" or (len(tables) == 1 and not has_plans))
        by_id: dict[str, list[Placed]] = {}
        for placed in self.placed:
            by_id.setdefault(placed.position["id"], []).append(placed)
        for block, role in lists if self.placed or not self.reading.problems else ():
            read_list(self.reading, block, self.vocabulary.symbols[role], by_id)
        self.question_texts()

    def document(self) -> dict[str, Any]:
        details = self.sections["project"].values
        document = {"format": details.pop("format", "1")}
        document |= {name: section.values for name, section in self.sections.items() if section.values}
        document |= {"floors": list(self.floors.items.values())} if self.floors.items else {}
        document |= {"positions": [placed.position for placed in self.placed]} if self.placed else {}
        document |= {LISTED: self.listed.items} if self.listed.items else {}
        self.tree.add_to(document)
        return document

    def locate(self, path: Path) -> str:
        if place := self.tree.locate(path):
            return place
        if path[:1] == ("format",):
            return self.sections["project"].locate(path)
        if path[:1] == ("floors",):
            return self.floors.locate(path[1:])
        if path[:1] == (LISTED,):
            return self.listed.locate(path[1:])
        if path and path[0] in self.sections:
            return self.sections[str(path[0])].locate(path[1:])
        is_placed = len(path) > 1 and path[0] == "positions" and isinstance(path[1], int) and path[1] < len(self.placed)
        return self.placed[int(path[1])].locate(path[2:]) if is_placed else ""


def read_workbook(grids: list[Grid], reading: Reading, mapping: Mapping[str, Any]) -> Source:
    """`mapping` is added to the workbook's own, and goes before it."""
    exported = [grid.name for grid in grids if grid.name and _is_exported_table(grid)]
    workbook = _Workbook(reading, mapping)
    workbook.read(grids)
    if exported and (reading.problems or not workbook.placed):
        message = tr(
            "holds the tables of an analysis model, as SAFE, ETABS and SAP2000 export them ({sheets}), and no "
            "schedule. Check the designer's schedule or the plan as DXF or IFC. If a sheet holds the support forces, "
            "name this file after --reactions",
            sheets=listing(exported, 3),
        )
        reading.questions.clear()
        raise refusal(reading.file, message)
    for grid in grids:
        grid.rows = []
    document = workbook.document()
    is_empty = not (document.get("positions") or document.get("floors") or document.get(LISTED))
    if is_empty and not reading.problems:
        reading.note(
            "", tr("there is nothing to check. Add a row for each position, below headers such as: id, V_d [kN]")
        )
    return Source(
        reading.file,
        None if is_empty else document,
        workbook.locate,
        reading.problems,
        reading.notices,
        reading.own_cells,
    )


def read_sections(grids: list[Grid], reading: Reading) -> dict[str, Any]:
    """All that a workbook says, whether or not it is a whole project."""
    workbook = _Workbook(reading, {})
    workbook.read(grids)
    return workbook.document()
