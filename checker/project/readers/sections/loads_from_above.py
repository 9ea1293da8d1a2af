"""A designer's list of the loads that the columns and walls above put on a slab."""

from typing import Any

from checker.project.readers.files.grid import HEADER_WITHIN, Line
from checker.project.readers.items import BARE_NUMBER
from checker.project.readers.reading import Reading
from checker.project.readers.sheets.cells import DASHES, cell_text, loose_text
from checker.project.readers.sheets.table import Block
from checker.project.readers.vocabulary import Heading, with_unit
from checker.project.readers.words import fold, meanings, words
from checker.source import Path
from units import NotationError
from units.language import tr

_LOADS = ("g_k", "q_k")


def _columns(line: Line) -> dict[str, tuple[int, Heading]]:
    """Return the columns of a row of headers, if it heads such a list and nothing else."""
    texts = {number: text for number, cell in enumerate(line.cells) if (text := loose_text(cell))}
    headings = {number: with_unit(text, lambda name: meanings("listed_loads", name)) for number, text in texts.items()}
    found = {heading.names[0]: (number, heading) for number, heading in headings.items() if heading}
    return found if len(found) == len(texts) and found.keys() >= {"id", *_LOADS} else {}


class ListedLoads:
    def __init__(self, reading: Reading) -> None:
        self.reading = reading
        self.items: list[dict[str, Any]] = []
        self.places: list[str] = []

    def locate(self, path: Path) -> str:
        return self.places[path[0]] if path and isinstance(path[0], int) and path[0] < len(self.places) else ""

    def _is_meant(self, block: Block, start: int) -> bool:
        """A schedule may have the same columns, so a title must say that these loads come from above."""
        cells = (loose_text(cell) for line in block.lines[:start] for cell in line.cells)
        titles = [fold(text) for text in (self.reading.file.replace("\\", "/").rpartition("/")[2], block.title, *cells)]
        return any(fold(phrase) in title for phrase in words()["from_above"]["title"] for title in titles)

    def _item(self, line: Line, columns: dict[str, tuple[int, Heading]]) -> dict[str, Any]:
        cells = {name: line.cells[n] if n < len(line.cells) else "" for name, (n, _) in columns.items()}
        texts = {name: cell_text(cell) if loose_text(cell) else "" for name, cell in cells.items()}
        item = {"id": texts["id"]}
        for name in (name for name in _LOADS if texts[name] not in ("", *DASHES)):
            unit = (texts.get("unit") or columns[name][1].unit) if BARE_NUMBER.fullmatch(texts[name]) else ""
            item[name] = f"{texts[name]} {unit or ''}".strip()
        return item

    def read(self, block: Block) -> bool:
        """False if the sheet holds something else."""
        headers = ((n, columns) for n, line in enumerate(block.lines[:HEADER_WITHIN]) if (columns := _columns(line)))
        start, columns = next(headers, (0, {}))
        if not (columns and self._is_meant(block, start)):
            return False
        for line in block.lines[start + 1 :]:
            try:
                if len(item := self._item(line, columns)) > 1:
                    self.items.append(item)
                    self.places.append(block.grid.place(line.row))
            except NotationError as error:
                self.reading.note(block.grid.place(line.row), str(error))
        said = tr(
            "read as characteristic loads from above. They are only compared with those of a building's take-down"
        )
        self.reading.tell(block.place, said)
        return True
