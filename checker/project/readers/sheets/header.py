"""The header of a table, which may take several rows: groups, titles, symbols and units."""

import re
from collections.abc import Callable
from typing import NamedTuple

from checker.project.readers.files.grid import HEADER_WITHIN, Grid, Line
from checker.project.readers.sheets.cells import DASHES, loose_text
from checker.project.readers.sheets.table import SKIP
from checker.project.readers.vocabulary import ASIDE, Heading, is_unit, split_unit, without_unit
from checker.project.readers.words import meanings

Resolve = Callable[[str], Heading | None]
_NUMBER = re.compile(r"(?![1-4]\. ?[^\W\d]{3})[+\-−]?[0-9]|[Øø⌀] ?[0-9]")
"""The start of a value. `4. Lage` is none."""
_BRACKETS = re.compile(r"(?:in )?[\[(]\s*(.*?)\s*[\])]", re.S)
_MAX_ROWS = 4


def _never(text: str) -> bool:
    return False


class Sought(NamedTuple):
    """How a kind of table is known."""

    resolve: Resolve
    least: int = 2
    """Known headers, among them that of the ids. With 0, the likeliest row is the header, whatever it holds."""
    is_caption: Callable[[str], bool] = _never
    """Tells whether a text that stands alone in its row is a caption."""
    qualifies: Callable[[str], bool] = _never
    """Whether a heading over a column changes what the column's own header means."""


class Head(NamedTuple):
    """The header of one column."""

    text: str
    heading: Heading | None
    units: tuple[str, ...]
    """All that are stated."""
    above: str = ""


class Header(NamedTuple):
    start: int
    end: int
    """Its first line, and the one after its last."""
    row: int
    heads: list[Head]
    key: int
    """The column of the ids."""

    @property
    def known(self) -> int:
        return len({head.heading for head in self.heads if head.heading and head.heading.names != (ASIDE,)})


def _texts(line: Line) -> list[str]:
    return [loose_text(cell) for cell in line.cells]


def is_wordy(line: Line) -> bool:
    return all(isinstance(cell, str) and not _NUMBER.match(cell.strip()) for cell in line.cells)


def _headings(line: Line, resolve: Resolve) -> dict[int, Heading]:
    texts = ((index, loose_text(cell)) for index, cell in enumerate(line.cells) if isinstance(cell, str))
    return {index: found for index, text in texts if text and text[0] != SKIP and (found := resolve(text))}


def _key(headings: dict[int, Heading]) -> int | None:
    """The column that most surely holds the ids. The grid lines serve where there is no other."""
    ranked = [(len(h.names), index) for index, h in headings.items() if "id" in h.names and not h.kind]
    ranked += [(9, index) for index, heading in headings.items() if heading.names == ("grid",)]
    return min(ranked)[1] if ranked else None


def is_header(line: Line, resolve: Resolve) -> bool:
    """Whether a line below a header is one too. A position must never be taken for that, whatever words it holds."""
    if not is_wordy(line):
        return False
    texts, headings = list(filter(None, _texts(line))), _headings(line, resolve)
    key = _key(headings)
    if key is None or len(name := loose_text(line.cells[key])) < 2 or meanings("choices", name):
        return False
    return len({heading.names for heading in headings.values()}) * 2 > len(set(texts)) > 1


def _is_no_unit(text: str) -> bool:
    plain = found[1] if (found := _BRACKETS.fullmatch(text)) else text
    return plain in ("", *DASHES) or bool({"unit", "no_unit"} & set(meanings("pairs", plain)))


def _goes_on(grid: Grid, line: Line, main: list[str], key: int, sought: Sought) -> bool:
    """Whether a line holds units or the lower halves of headers. Its units need not be known ones."""
    texts = _texts(line)
    if line.row in grid.captions or not is_wordy(line):
        return False
    if len(filled := [(index, text) for index, text in enumerate(texts) if text]) == 1:
        index, text = filled[0]
        over = sought.resolve(main[index]) if index < len(main) and main[index] else None
        is_title = (sought.is_caption(text) and not text.startswith("in ")) or (index <= key and " " in text)
        if is_title or (over and "floor" in over.names):
            return False
    own = texts[key] if key < len(texts) else ""
    return own == main[key] or _is_no_unit(own) or own.lower() in ("nr.", "no.") or is_header(line, sought.resolve)


def _is_own_name(text: str, heading: Heading | None) -> bool:
    return bool(heading and f"{heading.kind} {heading.names[0]}".strip() == split_unit(text)[0])


def _joined(texts: list[str]) -> str:
    """With the last of their units at the end."""
    names, units = zip(*map(split_unit, texts), strict=True)
    unit = next((unit for unit in reversed(units) if is_unit(unit)), "")
    parts = [name if not own or is_unit(own) else text for text, name, own in zip(texts, names, units, strict=True)]
    return " ".join(parts) + (f" [{unit}]" if unit else "")


def _understood(stack: list[str], sought: Sought) -> tuple[str, Heading | None]:
    """One column's texts, from the top."""
    *uppers, last = stack
    alone = None if last.startswith(SKIP) else sought.resolve(last)
    is_letter = len(split_unit(last)[0]) == 1
    if not uppers or last.startswith(SKIP) or (_is_own_name(last, alone) and not is_letter):
        return last, alone
    if both := sought.resolve(joined := _joined(stack)):
        return joined, both
    if len(uppers) > 1 and not sought.qualifies(uppers[0]):
        return _understood(stack[1:], sought)
    over = sought.resolve(uppers[-1])
    if over and _is_own_name(uppers[-1], over) and not (alone and is_letter):
        return uppers[-1], over
    if alone and over and (common := tuple(name for name in alone.names if name in over.names)):
        return last, alone._replace(names=common, unit=alone.unit or over.unit)
    if alone and "id" not in alone.names and (any(map(sought.qualifies, uppers)) or (over and is_letter)):
        return joined, None
    return (last, alone) if alone else (joined, None)


def _head(texts: list[str], main: int, shared: bool, left: list[str], sought: Sought) -> Head:
    """`texts` has one for each line. `left` holds the nearest texts to the left, which an empty cell may continue."""
    stack: list[str] = []
    units = []
    for number, text in enumerate(texts):
        if not text or text in stack:
            continue
        bracketed = _BRACKETS.fullmatch(text)
        plain = bracketed[1] if bracketed else text
        if stack and (number > main or bracketed) and _is_no_unit(text):
            continue
        # The t of `Stütze b, t` is no tonne.
        if stack and (bracketed or (is_unit(plain) and not (shared and len(plain) == 1 and plain != "m"))):
            units.append(plain.removeprefix("in "))
        elif number > main and stack and " " not in text and not shared and not sought.resolve(text):
            is_part = sought.resolve(_joined([*stack, text])) or not sought.resolve(stack[-1])
            (stack if is_part else units).append(text)
        else:
            stack.append(text)
    text, heading = _understood(stack, sought) if stack else ("", None)
    if not stack or not (heading or any(texts[main:])):
        return Head("", None, ())
    first = next(number for number, text in enumerate(texts) if text)
    groups = [group for group in left[:first] if group]
    if groups and (heading is None or len(split_unit(text)[0]) == 1):
        wider = _understood([*groups, *stack], sought)
        text, heading = wider if wider[1] or (heading and any(map(sought.qualifies, groups))) else (text, heading)
    stated = [heading.unit if heading else without_unit(text)[1], *units]
    stated += [unit for part in stack if is_unit(unit := split_unit(part)[1])]
    return Head(text, heading, tuple(dict.fromkeys(filter(None, stated))), texts[main - 1] if main else "")


def read_header(grid: Grid, lines: list[Line], number: int, key: int, sought: Sought) -> Header:
    """The header of which this line is a part."""
    main, start, end = _texts(lines[number]), number, number + 1
    while end < min(len(lines), number + _MAX_ROWS) and _goes_on(grid, lines[end], main, key, sought):
        # Only a row of units may stand apart.
        if lines[end].row > lines[end - 1].row + 1 and not any(
            is_unit(text.strip("[]")) for text in _texts(lines[end])
        ):
            break
        end += 1
    while start > max(number - 2, 0) and lines[start - 1].row == lines[start].row - 1 and is_wordy(lines[start - 1]):
        if not any(_texts(lines[start - 1])[key + 1 :]):
            break
        start -= 1
    band = [_texts(line) for line in lines[start:end]]
    width = max(map(len, band[number - start :] if grid.delimiter == "," else band))
    band = [(texts + [""] * width)[:width] for texts in band]
    heads, left = [], [""] * len(band)
    for index in range(width):
        texts = [line[index] for line in band]
        first = next((row for row, text in enumerate(texts) if text), len(band))
        beside = [band[number - start][i] for i in (index - 1, index + 1) if 0 <= i < width]
        below = [line[index + 1] for line in band[number - start + 1 :]] if index + 1 < width else []
        shared = main[index : index + 1] in ([text] for text in beside)
        shared = shared or not texts[number - start] or (index + 1 < width and not beside[-1] and any(below))
        heads.append(_head(texts, number - start, shared, left, sought))
        # What stands over the ids, or over one of our own names, is that column's title and no group.
        is_titled = index == key or (len(split_unit(heads[-1].text)[0]) > 1 and _is_own_name(*heads[-1][:2]))
        left = [""] * len(band) if is_titled or first == len(band) else [*left[:first], *texts[first:]]
    named = [row for row in range(number, end) if any(head.text in band[row - start] for head in heads if head.text)]
    row = max(named, key=lambda n: sum(head.text in band[n - start] for head in heads), default=number)
    # A line above is a title, unless it gave a part of some header.
    is_used = any(head.text not in [line[i] for line in band[number - start :]] for i, head in enumerate(heads))
    is_used = is_used and any(
        text and split_unit(text)[0] in head.text for text, head in zip(band[0], heads, strict=True)
    )
    return Header(start if is_used else number, end, lines[row].row, heads, key)


def header_at(grid: Grid, lines: list[Line], number: int, sought: Sought) -> Header | None:
    key = _key(_headings(lines[number], sought.resolve))
    labels = [text.endswith(":") for text in _texts(lines[number]) if text]
    is_title_block = key is not None and labels[0] and not all(labels)
    return None if key is None or is_title_block else read_header(grid, lines, number, key, sought)


def find_header(grid: Grid, lines: list[Line], sought: Sought) -> Header | None:
    """The first that names an id and enough more. A title block's `Name` and `Date` give way to a real header."""
    if not sought.least:
        counts = {
            n: len(set(filter(None, _texts(line)))) for n, line in enumerate(lines[:HEADER_WITHIN]) if is_wordy(line)
        }
        number = max(counts, key=lambda n: counts[n] + len(_headings(lines[n], sought.resolve)), default=None)
        if number is None or counts[number] < 2 or number + 1 == len(lines):
            return None
        return read_header(grid, lines, number, next(i for i, text in enumerate(_texts(lines[number])) if text), sought)
    found = None
    for number in range(min(len(lines), HEADER_WITHIN)):
        if found and (found.known > 3 or number > found.end + 5):
            break
        if found and (number < found.end or not is_wordy(lines[number])):
            continue
        header = header_at(grid, lines, number, sought)
        if header and header.known >= (found.known + 3 if found else sought.least):
            found = header
    return found
