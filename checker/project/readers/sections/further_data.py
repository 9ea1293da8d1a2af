"""A sheet that can hold any part of a document: each row is the way to one value, and then that value.

    documents | [1] | number | 2041-12

`[1]` is the first item of a list. `~` is no value, `[]` and `{}` are empty, and backslashes round a cell make it text.
"""

import re
from collections.abc import Iterator
from typing import Any

from checker.project.readers.reading import Reading
from checker.project.readers.sheets.cells import free_text, loose_text
from checker.project.readers.sheets.table import Block
from checker.project.readers.words import meanings
from checker.source import Path
from rules.language.yamltext import MAX_DEPTH
from units import NotationError
from units.language import tr

_INDEX = re.compile(r"\[([1-9][0-9]{0,6})\]")
_SPECIAL = re.compile(r"|~|\{\}|[\[\\#=].*|\s.*|.*\s|.*</r>|(?:Err|Fehler):.*", re.S)
_LONGEST = 30_000
"""Characters in one cell. A longer text goes on in the next row, under the same keys and `[+]`."""


def _cell(text: str) -> str:
    return f"\\{text}\\" if _SPECIAL.fullmatch(text) else text


def _text(cell: str) -> str:
    return cell[1:].removesuffix("\\") if cell.startswith("\\") else cell


def tree_rows(path: Path, value: Any) -> Iterator[list[str]]:
    """What `Tree` reads."""
    if value and isinstance(value, dict | list):
        for key, inner in value.items() if isinstance(value, dict) else enumerate(value):
            yield from tree_rows((*path, key), inner)
        return
    keys = [f"[{key + 1}]" if isinstance(key, int) else _cell(key) for key in path]
    if value is None or isinstance(value, dict | list):
        yield [*keys, "~" if value is None else str(value)]
        return
    text = ("yes" if value else "no") if isinstance(value, bool) else str(value)
    yield [*keys, _cell(text[:_LONGEST])]
    for start in range(_LONGEST, len(text), _LONGEST):
        yield [*keys, "[+]", f"\\{text[start : start + _LONGEST]}\\"]


class Tree:
    def __init__(self, reading: Reading) -> None:
        self.reading = reading
        self.values: list[tuple[Path, Any, str]] = []
        self.places: dict[Path, str] = {}

    def add(self, path: Path, value: Any, place: str) -> None:
        self.values.append((path, value, place))
        for length in range(2, len(path) + 1):
            self.places.setdefault(path[:length], place)

    def read(self, block: Block) -> bool:
        """False for a sheet that does not start with the header `Keys`."""
        if "keys" not in meanings("pairs", loose_text(block.lines[0].cells[0])):
            return False
        for line in block.lines[1:]:
            place = block.grid.place(line.row)
            try:
                *keys, last = [text for cell in line.cells if (text := free_text(cell))] or [""]
            except NotationError as error:
                self.reading.note(place, str(error))
                continue
            path = tuple(int(index[1]) - 1 if (index := _INDEX.fullmatch(key)) else _text(key) for key in keys)
            if keys[-1:] == ["[+]"] and self.values and self.values[-1][0] == path[:-1]:
                self.values[-1] = (path[:-1], f"{self.values[-1][1]}{_text(last)}", place)
            elif 0 < len(path) <= MAX_DEPTH:
                empty: dict[str, Any] = {"~": None, "[]": [], "{}": {}}
                self.add(path, empty.get(last, _text(last)), place)
            elif last:
                self.reading.note(place, tr("must hold the keys of a value, and then that value"))
        return True

    def _put(self, node: Any, path: Path, value: Any) -> bool:
        key, rest = path[0], path[1:]
        new = value if not rest else [] if isinstance(rest[0], int) else {}
        if isinstance(node, list) and key == len(node):
            node.append(new)
        elif isinstance(node, dict) and isinstance(key, str) and key not in node:
            node[key] = new
        elif (
            not rest
            or not isinstance(node, list if isinstance(key, int) else dict)
            or (isinstance(key, int) and key > len(node))
        ):
            return False
        return not rest or self._put(node[key], rest, value)

    def add_to(self, document: dict[str, Any]) -> None:
        for path, value, place in self.values:
            if not self._put(document, path, value):
                message = tr(
                    "this value is already given, or its list has a gap. Number the items from [1], and give each "
                    "value once"
                )
                self.reading.note(place, message)
        self.values = []

    def locate(self, path: Path) -> str:
        """Return the place of a value that this sheet gave, or of the position or floor that holds it."""
        shortest = 3 if path[:1] in (("floors",), ("positions",)) else 2
        return next(filter(None, (self.places.get(path[:n]) for n in range(len(path), shortest - 1, -1))), "")
