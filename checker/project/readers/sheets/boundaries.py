"""Finding the tables of a sheet, and telling their rows from captions, totals and footnotes."""

import re
from itertools import zip_longest
from typing import Any

from checker.project.readers.files.grid import HEADER_WITHIN, Grid, Line
from checker.project.readers.reading import Reading
from checker.project.readers.sheets.cells import DASHES, loose_text
from checker.project.readers.sheets.header import Header, Sought, find_header, header_at, is_header, is_wordy
from checker.project.readers.sheets.table import Block, Column, Table, text_of
from checker.project.readers.vocabulary import same_unit
from checker.project.readers.words import meanings
from units import quoted
from units.language import tr

_VALUE = re.compile(r"[+-]?[0-9][0-9'’ ]{0,20}([.,][0-9]+)?( ?[A-Za-z%]\S*)?")
"""A number, perhaps with a unit. A date or `2. OG` is none."""
_RULE = re.compile(r"(?:```|~~~)\w*|[\W_]*")
"""A line that only fences or parts a table."""
_MAX_TABLES = 1000


def _filled(line: Line) -> int:
    return len(line.cells) - line.cells.count("")


def _is_plain_id(cell: Any) -> bool:
    """Most rows have one, and need no closer look."""
    return not isinstance(cell, str) or (cell[-1:].isdigit() and " " not in cell)


def _check_lengths(table: Table, width: int, lines: list[Line]) -> None:
    """In a CSV file, values slip into the wrong column if one holds the delimiter, and are lost if it is cut off."""
    grid = table.block.grid
    for line in lines if grid.delimiter == "," else ():
        if len(line.cells) > width:
            message = tr(
                "has {count} values for {width} headers. Put quotation marks round a value that holds a comma, or "
                "save the file with semicolons",
                count=len(line.cells),
                width=width,
            )
            table.reading.note(grid.place(line.row), message)
    is_last = grid.cut_off and lines and lines[-1].row == len(grid.rows) - 1
    if is_last and len(lines[-1].cells) < min([width, *(len(line.cells) for line in lines[:-1])]):
        table.reading.note(
            grid.place(lines[-1].row), tr("the file ends in the middle of this row. Save or copy it again")
        )


def _check_titles(table: Table, key: int) -> None:
    """Sorting a table together with its header leaves rows above it, which must not be lost as titles."""
    numeric = {c.index for c in table.columns if any(_VALUE.fullmatch(loose_text(v)) for v in c.cells[:HEADER_WITHIN])}
    first_rows = zip(*(column.cells[:HEADER_WITHIN] for column in table.columns), strict=True)
    fewest = min((sum(map(bool, map(loose_text, row))) for row in first_rows), default=0)
    for line in table.titles:
        texts = {index: text for index, text in enumerate(map(loose_text, line.cells)) if text and text not in DASHES}
        numbers = [bool(_VALUE.fullmatch(text)) for index, text in texts.items() if index in numeric and index != key]
        is_numbering = list(texts.values()) == [str(number + 1) for number in range(len(texts))]
        if key not in texts or not numbers or not all(numbers) or is_numbering or line.row in table.block.grid.captions:
            continue
        place = table.block.grid.place(line.row)
        if len(numbers) > 1 and len(set(texts.values())) > 1 and len(texts) * 2 > fewest:
            message = tr(
                "this looks like a row of the table, but stands above the header. Move the header to the top of the "
                "table"
            )
            table.reading.note(place, message)
        elif len(texts) >= fewest:
            table.reading.tell(place, tr("this row stands above the header, and was not read"))


def _is_same(header: Header, other: Header) -> bool:
    """Whether a header only repeats the first, as on a printed page. It may leave out the units."""
    pairs = list(zip_longest(header.heads, other.heads))
    is_bare = other.end - other.start < header.end - header.start
    return all(
        (
            a
            and b
            and a.heading == b.heading
            and (a.heading or a.text == b.text)
            and (a.units == b.units or (is_bare and not b.units))
        )
        or not ((a and a.text) or (b and b.text))
        for a, b in pairs
    )


class _Body:
    """The lines below one header, as they are sorted."""

    def __init__(self, reading: Reading, block: Block, header: Header, titles: list[Line], sought: Sought) -> None:
        self.header, self.sought, self.grid = header, sought, block.grid
        self.table = Table(reading, block, header.row, titles, [], [])
        self.lines: list[Line] = []
        self.is_ours = header.heads[header.key].text == "id"
        """Then a row with nothing but an id is a position, whatever the id."""

    def is_alone(self, line: Line) -> bool:
        return line.row in self.grid.captions or _filled(line) == 1

    def is_caption(self, line: Line) -> bool:
        if line.row in self.grid.captions:
            return True
        if _filled(line) > 1 or len(self.header.heads) == 1:
            return False
        index, text = next((index, cell) for index, cell in enumerate(line.cells) if cell != "")
        heading = self.header.heads[index].heading if index < len(self.header.heads) else None
        if not isinstance(text, str) or (index == self.header.key and self.is_ours and len(text.split()) < 3):
            return False
        is_storey = heading and heading.names == ("floor",) and not re.search("[=,;]", text)
        return not is_storey and self.sought.is_caption(text.strip())

    def is_total(self, line: Line) -> bool:
        """A load case may have such a name, but then its row has an id."""
        texts = [loose_text(cell) for cell in line.cells]
        index, first = next(((index, text) for index, text in enumerate(texts) if text), (0, ""))
        heading = self.header.heads[index].heading if index < len(self.header.heads) else None
        is_name = index <= self.header.key or (heading is not None and "id" in heading.names)
        has_id = index != self.header.key and any(texts[self.header.key : self.header.key + 1])
        return is_name and not has_id and bool(meanings("totals", first.split(" ")[0]))

    def add(self, line: Line) -> None:
        if _RULE.fullmatch(text_of(line)) and is_wordy(line) and not self.sought.resolve(text_of(line)):
            return
        if self.is_caption(line):
            self.table.captions.append((len(self.lines), line))
        elif self.is_total(line):
            self.table.reading.tell(self.grid.place(line.row), tr("this row of totals was not read"))
        else:
            self.lines.append(line)

    def take_tail(self, is_header_next: bool) -> list[Line]:
        """The lines after the last row of data: footnotes, or the titles of the next header."""
        start, lines, captions = len(self.lines), self.lines, self.table.captions
        titles = [line.cells for line in self.table.titles]
        while start:
            line, text = lines[start - 1], text_of(lines[start - 1])
            is_sentence = self.is_alone(line) and (len(text.split()) > (1 if is_header_next else 2) or ": " in text)
            is_statement = _filled(line) <= 3 and not self.is_ours and self.sought.is_caption(text)
            if not (is_sentence or is_statement or line.cells in titles):
                break
            start -= 1
        # Without an empty row before them, they may be positions that are still to be filled in.
        while 0 < start < len(lines) and lines[start].row == lines[start - 1].row + 1 and not is_header_next:
            if (len(text_of(lines[start]).split()) > 4 or ": " in text_of(lines[start])) and self.is_alone(
                lines[start]
            ):
                break
            start += 1
        start = start or len(lines)
        tail = [*lines[start:], *(line for number, line in captions if number >= start)]
        del lines[start:]
        captions[:] = [(number, line) for number, line in captions if number < start]
        return sorted(tail, key=lambda line: line.row)

    def finish(self) -> Table:
        table, heads = self.table, self.header.heads
        _check_lengths(table, len(heads), self.lines)
        table.rows = [line.row for line in self.lines]
        by_column = zip_longest(heads, *(line.cells for line in self.lines), fillvalue="")
        for index, (head, *_) in enumerate(
            zip_longest(heads, range(max((len(x.cells) for x in self.lines), default=0)))
        ):
            cells = next(by_column)[1:]
            # A title may stand over an empty column.
            if head is None or (head.text == head.above and cells.count("") == len(cells)):
                table.columns.append(Column(index, "", None, "", cells))
                continue
            table.columns.append(Column(index, head.text, head.heading, "".join(head.units[:1]), cells, head.above))
            if head.heading and (others := [unit for unit in head.units[1:] if not same_unit(head.units[0], unit)]):
                message = tr(
                    "the header says {own} and the unit row {other}. Find out which unit the numbers are in, and "
                    "remove the other",
                    own=quoted(head.units[0]),
                    other=quoted(others[0]),
                )
                table.reading.note(table.header_place(table.columns[-1]), message, head.text)
        if table.titles:
            _check_titles(table, self.header.key)
        return table


def _next_header(grid: Grid, lines: list[Line], number: int, first: Header, sought: Sought) -> Header | None:
    line = lines[number]
    if not is_wordy(line) or _filled(line) < 2:
        return None
    is_repeat = line.cells in [one.cells for one in lines[first.start : first.end]]
    return header_at(grid, lines, number, sought) if is_repeat or is_header(line, sought.resolve) else None


def find_tables(reading: Reading, block: Block, sought: Sought) -> list[Table]:
    """A header that only repeats the last one goes on with its table. Another starts a table of its own."""
    grid, lines = block.grid, block.lines
    if (header := find_header(grid, lines, sought)) is None:
        return []
    tables: list[Table] = []
    body, resume = _Body(reading, block, header, lines[: header.start], sought), header.end
    for number, line in enumerate(lines):
        key, cells = body.header.key, line.cells
        if number < resume:
            continue
        if key < len(cells) and _is_plain_id(cells[key]) and line.row not in grid.captions and _filled(line) > 1:
            body.lines.append(line)
        elif len(tables) < _MAX_TABLES and (header := _next_header(grid, lines, number, body.header, sought)):
            own = lines[max(header.start, resume) : number]
            body.lines[len(body.lines) - len(own) :] = [
                x for x in body.lines[len(body.lines) - len(own) :] if x not in own
            ]
            titles, resume = [title for title in body.take_tail(True) if title not in own], header.end
            if _is_same(body.header, header):
                seen = [title.cells for title in body.table.titles]
                body.table.captions += [(len(body.lines), title) for title in titles if title.cells not in seen]
            else:
                tables.append(body.finish())
                body = _Body(reading, block, header, titles, sought)
        else:
            body.add(line)
    body.table.footnotes = body.take_tail(False)
    tables.append(body.finish())
    for table in tables:
        table.follows = len(tables) > 1
    return tables
