"""Finding the columns that a project names in a file of support forces, in one table or in several blocks."""

import re
from collections.abc import Callable

from checker.project.readers.files.formats import read_grids
from checker.project.readers.files.grid import HEADER_WITHIN, sheet_place
from checker.project.readers.reactions.settings import Joining
from checker.project.readers.reading import Reading, listing
from checker.project.readers.sheets.boundaries import find_tables
from checker.project.readers.sheets.cells import loose_text
from checker.project.readers.sheets.header import Sought
from checker.project.readers.sheets.table import Block, Column, Table, tell_of_unseen, text_of
from checker.project.readers.vocabulary import Heading, Names, is_unit, same_unit, split_unit, with_unit
from rules.language.problems import InputError
from units import parse_unit, quoted
from units.language import tr

CAPTION, SHEET = "(caption)", "(sheet)"
"""In place of a column: the text above a row's block, and the name of its sheet."""
_MEASURE = re.compile(r"(?:[\[(]|\b(?:in|en|units?|einheiten?|unit[eé]s?|unità)\b:?)([^\])]{1,40})", re.IGNORECASE)


def plain(text: str) -> str:
    return "".join(text.split()).casefold()


def is_caption(text: str) -> bool:
    """No row of forces is a lone text, but a lone id may be one that lacks them."""
    return " " in text or ":" in text


def _fail(reading: Reading, place: str, message: str) -> InputError:
    reading.note(place, message)
    return InputError(reading.problems)


def _resolver(joining: Joining) -> Callable[[str], Heading | None]:
    wanted = {plain(name): name for name in joining.columns}
    key = joining.id if joining.id not in ("", CAPTION, SHEET) else next(iter(joining.forces.values())).column

    def names(text: str) -> Names:
        parts = [plain(text)] if plain(text) in wanted else map(plain, text.split("/"))
        # The sign keeps the project's names apart from our own word for the column by which a header is found.
        found = tuple(f"={wanted[part]}" for part in parts if part in wanted)
        return (*found, "id") if f"={key}" in found else found

    def resolve(text: str) -> Heading | None:
        if is_unit(split_unit(text)[1]) and plain(text) not in wanted:
            return with_unit(text, lambda name: names(name) if name != text.strip() else ())
        heading = with_unit(text, names)
        # A column may be named together with its unit, as `FZ [kN]`.
        return heading._replace(unit=split_unit(text)[1]) if heading and not heading.unit else heading

    return resolve


def _part(column: Column, number: int, count: int) -> Column:
    """Of cells such as `7/ULS 1`. The last part takes any further slashes."""
    parts = [loose_text(cell).split("/", count - 1) for cell in column.cells]
    cells = [part[number].strip() if number < len(part) else "" for part in parts]
    return Column(column.index, column.header, column.heading, "", cells)


def _captions(table: Table) -> list[str]:
    starts = {0: text_of(table.titles[-1]) if table.titles else ""} | {n: text_of(line) for n, line in table.captions}
    texts = [""]
    for number in range(len(table.rows)):
        texts.append(starts.get(number, texts[-1]))
    return texts[1:]


def _columns(table: Table, joining: Joining) -> dict[str, Column]:
    """By the names that the project uses."""
    columns: dict[str, Column] = {}
    for column in table.columns:
        parts = [plain(part) for part in column.header.split("/")]
        for name in (name for name in joining.columns if column.heading and f"={name}" in column.heading.names):
            if name in columns:
                raise _fail(
                    table.reading,
                    table.header_place(column),
                    tr("{header} is repeated. Keep the column that holds", header=quoted(column.header)),
                )
            is_part = (
                len(parts) > 1 and plain(name) in parts and name not in (f.column for f in joining.forces.values())
            )
            columns[name] = _part(column, parts.index(plain(name)), len(parts)) if is_part else column
    if CAPTION in joining.columns:
        columns[CAPTION] = Column(0, CAPTION, None, "", _captions(table))
    if SHEET in joining.columns:
        columns[SHEET] = Column(0, SHEET, None, "", [table.block.title] * len(table.rows))
    return columns


def _check_titles(table: Table, columns: dict[str, Column], joining: Joining) -> None:
    """A title such as `Forces in MN` is not taken for the unit, but the project must not contradict it."""
    symbols = table.reading.vocabulary.symbols
    for line in (*table.titles, *(line for _, line in table.captions), *table.footnotes):
        stated = [
            word for text in _MEASURE.findall(text_of(line)) for word in re.split(r"[\s,;]+", text) if is_unit(word)
        ]
        for name, force in joining.forces.items():
            fitting = [unit for unit in stated if len(unit) > 1 and parse_unit(unit).fits(symbols[name].unit)]
            if (
                force.unit
                and fitting
                and not columns[force.column].unit
                and not any(same_unit(force.unit, unit) for unit in fitting)
            ):
                message = tr(
                    "this text says {own}, and 'reactions' says {other}. Give in 'reactions' the unit that the "
                    "table's numbers are in",
                    own=quoted(fitting[0]),
                    other=quoted(force.unit),
                )
                table.reading.note(table.block.grid.place(line.row), message, name)


def _lacking(reading: Reading, blocks: list[Block], joining: Joining) -> InputError:
    resolve = _resolver(joining)
    rows = [[loose_text(c) for c in line.cells] for block in blocks for line in block.lines[:HEADER_WITHIN]]
    best = max(rows, key=lambda row: sum(100 if resolve(text) else text[:1].isalpha() for text in row), default=[])
    found = {CAPTION, SHEET, *(name[1:] for text in best if (heading := resolve(text)) for name in heading.names)}
    if found >= set(joining.columns):
        message = tr("the row below the headers holds neither units nor forces. Write the units there, or delete it")
        return _fail(reading, "", message)
    message = tr(
        "has no column {lacking}. Its headers are: {headers}. Name those in 'reactions'",
        lacking=listing([name for name in joining.columns if name not in found]),
        headers=listing(filter(None, best)) or "–",
    )
    return _fail(reading, "", message)


def find_columns(reading: Reading, data: bytes, joining: Joining) -> list[tuple[Table, dict[str, Column]]]:
    """The tables of the one sheet that has all the columns, each with those columns. Raises InputError."""
    resolve = _resolver(joining)

    def skipped(name: str) -> bool:
        return bool(joining.sheet) and plain(name) != plain(joining.sheet)

    grids = read_grids(data, reading.file, lambda text: resolve(text) is not None, skipped)
    if all(grid.skipped for grid in grids):
        message = tr(
            "has no sheet {name}. Name one of: {sheets}",
            name=quoted(joining.sheet),
            sheets=listing(g.name for g in grids),
        )
        raise _fail(reading, "", message)
    blocks = [Block(grid, grid.name, grid.lines(), sheet_place(grid.name)) for grid in grids if not grid.skipped]
    sheets = []
    for block in blocks:
        own = Reading(reading.file, reading.vocabulary)
        least = min(2, len({*joining.columns} - {CAPTION, SHEET}))
        tables = [
            (table, _columns(table, joining)) for table in find_tables(own, block, Sought(resolve, least, is_caption))
        ]
        if any(len(columns) == len(joining.columns) for _, columns in tables):
            sheets.append((block, own, tables))
    if not sheets:
        raise _lacking(reading, blocks, joining)
    if len(sheets) > 1 and SHEET not in joining.columns:
        message = tr(
            "several sheets have these columns: {sheets}. Choose one with 'sheet' in 'reactions', or name '(sheet)' "
            "as the column of the floor or case",
            sheets=listing(block.title for block, _, _ in sheets),
        )
        raise _fail(reading, "", message)
    found = []
    for block, own, tables in sheets:
        reading.problems += own.problems
        reading.notices += own.notices
        tell_of_unseen(reading, block)
        for table, columns in tables:
            table.reading = reading
            if len(columns) < len(joining.columns):
                reading.tell(
                    block.grid.place(table.header),
                    tr("this block lacks a column that 'reactions' names, and was not read"),
                )
                continue
            _check_titles(table, columns, joining)
            found.append((table, columns))
    return found
