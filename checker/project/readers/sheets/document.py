"""The sheets of a workbook, or the parts of a CSV file, as one document."""

import re
from collections.abc import Iterator
from typing import Any

from checker.project.readers.files.grid import Grid, sheet_place
from checker.project.readers.reading import Reading
from checker.project.readers.sheets.cells import loose_text
from checker.project.readers.sheets.lists import read_list
from checker.project.readers.sheets.pairs import Section, read_defaults, read_details, read_reactions
from checker.project.readers.sheets.positions import Placed, Schedule
from checker.project.readers.sheets.table import HEADER_WITHIN, SKIP, Block, find_table
from checker.project.readers.vocabulary import Vocabulary
from checker.project.readers.words import fold, meanings
from checker.project.source import Path, Source

_MARKER = re.compile(r"\[([^\[\]]{2,60})\]")
_READERS = {"project": read_details, "defaults": read_defaults, "reactions": read_reactions}


def _role(title: str, vocabulary: Vocabulary) -> str:
    """A section, the name of a list fact, or "" for a title that says nothing."""
    if not title or title.startswith(SKIP):
        return ""
    if sections := meanings("sections", title):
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


class _Workbook:
    def __init__(self, reading: Reading) -> None:
        self.reading, self.vocabulary = reading, reading.vocabulary
        self.sections = {name: Section() for name in _READERS}
        self.placed: list[Placed] = []

    def names_facts(self, block: Block) -> bool:
        texts = {loose_text(cell) for line in block.lines[:HEADER_WITHIN] for cell in line.cells[:HEADER_WITHIN]}
        headings = (self.vocabulary.heading(text) for text in texts if len(text) > 1 and text[0].isalpha())
        return sum(1 for found in headings if found and found.names[0] in self.vocabulary.symbols) >= 2

    def is_table_of_forces(self, block: Block, role: str) -> bool:
        """Whether a sheet holds the reactions themselves, to be joined from this same file."""
        named = self.sections["reactions"].values.get("sheet")
        if role == "reactions":
            keys = {loose_text(cell) for line in block.lines[:HEADER_WITHIN] for cell in line.cells[:1]}
            return len(block.lines) > HEADER_WITHIN or (len(block.lines) > 3 and not keys & {"id", "#", "# id"})
        return isinstance(named, str) and fold(named) == fold(block.title)

    def positions(self, block: Block, least: int, expected: bool) -> None:
        if table := find_table(self.reading, block, self.vocabulary.heading, least):
            self.placed += Schedule(table, self.sections["defaults"].values).read()
        elif least > 1 and expected:
            self.positions(block, 1, expected)
        elif expected or (not block.grid.hidden and self.names_facts(block)):
            message = (
                "no row of headers with a column 'id' was found. Head the columns like: id, case, h [mm], V_d [kN]"
            )
            other = f". Or name the sheet Defaults, or start its name with {SKIP} to have it skipped"
            self.reading.note(block.place, message if expected else message + other)
        else:
            self.reading.tell(block.place, "this holds no table of positions, and was not read")

    def read(self, grids: list[Grid]) -> None:
        blocks = [block for grid in grids for block in _blocks(grid, self.vocabulary) if block.lines]
        roles = [(block, _role(block.title, self.vocabulary)) for block in blocks]
        tables, lists = [], []
        for block, role in sorted(roles, key=lambda pair: pair[1] != "reactions"):
            if role in ("help", "lists"):
                if find_table(Reading("", self.vocabulary), block, self.vocabulary.heading, 3):
                    tables.append((block, ""))
                continue
            if block.title.startswith(SKIP) or self.is_table_of_forces(block, role):
                self.reading.tell(block.place, "this sheet was not read as a part of the project")
                continue
            if block.grid.hidden:
                self.reading.tell(block.place, "this sheet is hidden, and counts like any other")
            if role == "project" and find_table(Reading("", self.vocabulary), block, self.vocabulary.heading, 5):
                tables.append((block, role))
            elif role in _READERS:
                _READERS[role](self.reading, block, self.sections[role])
            elif role in self.vocabulary.symbols:
                lists.append((block, role))
            else:
                tables.append((block, role))
        for block, role in tables:
            self.positions(block, 2, expected=role == "positions" or len(tables) == 1)
        by_id = {placed.position["id"]: placed for placed in reversed(self.placed)}
        for block, role in lists if self.placed else ():
            read_list(self.reading, block, self.vocabulary.symbols[role], by_id)

    def document(self) -> dict[str, Any]:
        details = self.sections["project"].values
        document = {"format": details.pop("format", "1")}
        document |= {name: section.values for name, section in self.sections.items() if section.values}
        return document | {"positions": [placed.position for placed in self.placed]}

    def locate(self, path: Path) -> str:
        if path[:1] == ("format",):
            return self.sections["project"].locate(path)
        if path and path[0] in self.sections:
            return self.sections[str(path[0])].locate(path[1:])
        return self.placed[path[1]].locate(path[2:]) if len(path) > 1 and isinstance(path[1], int) else ""


def read_workbook(grids: list[Grid], file: str, vocabulary: Vocabulary) -> Source:
    reading = Reading(file, vocabulary)
    workbook = _Workbook(reading)
    workbook.read(grids)
    for grid in grids:
        grid.rows = []
    if not workbook.placed and not reading.problems:
        reading.note("", "there is nothing to check. Add a row for each position, below headers such as: id, V_d [kN]")
    document = workbook.document() if workbook.placed else None
    return Source(file, document, workbook.locate, reading.problems, reading.notices)
