"""Sheets with one row for each entry of a section: a mapping's columns, and a review's documents and objections."""

from collections.abc import Iterator, Sequence

from checker.project.readers.mapping import IGNORE
from checker.project.readers.reading import Reading
from checker.project.readers.sections.further_data import Tree
from checker.project.readers.sections.pairs import PlacedValues
from checker.project.readers.sheets.cells import free_text, loose_text
from checker.project.readers.sheets.table import SKIP, Block
from checker.project.readers.words import meanings
from checker.project.review import FIELDS
from units import NotationError, quoted
from units.language import tr

_MAPPING = ("column", "fact", "unit", "sign")


def _header(block: Block, table: str, fields: Sequence[str]) -> list[str] | None:
    """The first row, if it names only these fields. Another sheet may have the same name."""
    texts = [loose_text(cell) for cell in block.lines[0].cells]
    named = [next((name for name in meanings(table, text) if name in fields), "") for text in texts]
    is_ours = all(name or not text or text.startswith(SKIP) for name, text in zip(named, texts, strict=True))
    known = list(filter(None, named))
    return named if is_ours and len(set(known)) == len(known) > 1 else None


def _rows(reading: Reading, block: Block, header: list[str]) -> Iterator[tuple[dict[str, str], str]]:
    for line in block.lines[1:]:
        row, place = {}, block.grid.place(line.row)
        for column, cell in enumerate(line.cells):
            try:
                if column < len(header) and header[column]:
                    row[header[column]] = free_text(cell)
                elif loose_text(cell) and not loose_text(block.grid.get(block.lines[0].row, column)):
                    raise NotationError(
                        tr(
                            "{text} stands in a column without a header. Name the column, or move the value to its own",
                            text=quoted(loose_text(cell)),
                        )
                    )
            except NotationError as error:
                reading.note(block.grid.place(line.row, column), str(error))
        if any(row.values()):
            yield {name: text for name, text in row.items() if text}, place


def read_records(reading: Reading, block: Block, section: str, tree: Tree) -> bool:
    header = _header(block, "records", FIELDS[section])
    for number, (row, place) in enumerate(_rows(reading, block, header) if header else ()):
        tree.add((section, number), row, place)
    return header is not None


def read_mapping_sheet(reading: Reading, block: Block, section: PlacedValues) -> bool:
    header = _header(block, "mapping", _MAPPING)
    for row, place in _rows(reading, block, header) if header else ():
        column = row.pop("column", "")
        section.add(reading, ("", column), IGNORE if IGNORE in meanings("mapping", row.get("fact", "")) else row, place)
    return header is not None
