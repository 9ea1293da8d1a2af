"""An xlsx workbook as grids.

calamine reads the values. It gives error cells and formulas without a value as empty, knows no number formats or
hidden rows, and allocates whatever range a file claims; so each sheet's XML is searched for these first.
"""

import io
import posixpath
import re
from collections.abc import Iterator
from dataclasses import dataclass, field
from typing import Any
from xml.etree import ElementTree
from zipfile import ZipFile

from python_calamine import CalamineWorkbook

from checker.project.readers.files.grid import (
    Flaw,
    Format,
    Grid,
    Skipped,
    Spot,
    column_letters,
    error_cell,
    no_value,
    read_format,
    sheet_place,
    shown_as,
)
from checker.project.readers.limits import (
    MAX_CELLS,
    MAX_COLUMNS,
    MAX_ROWS,
    MAX_UNPACKED,
    check_extent,
    check_sheets,
    refusal,
)
from units.language import tr

_REFERENCE = rb'<c r="([A-Z]+)([0-9]+)"'
_FILLED = re.compile(_REFERENCE + rb"[^<>]*+(?<!/)>(?!</c>)")
_ERROR = re.compile(_REFERENCE + rb"""[^<>]*\st=["']e["'][^<>]*>(?:\s*<f[^<]*(?:</f>)?)?\s*(?:<v>([^<]*))?""")
_FORMULA = re.compile(_REFERENCE + rb"([^<>]*)>\s*<f[^<]*(?:</f>)?\s*(?:<(v|is)[^<>]*>([^<]*))?")
_UNUSUAL = re.compile(rb'<c[\s>/](?!r="[A-Z]{1,3}[0-9]{1,7}")')
_HIDDEN = re.compile(rb"""<row(?=[^<>]*\shidden=["'](?:1|true))[^<>]*\sr=["']([0-9]{1,7})""")
_PERCENT_FORMATS: dict[str | None, str] = {"9": "0%", "10": "0.00%"}
_CHUNK = 1 << 20


@dataclass
class _Survey:
    """What calamine does not tell of a sheet."""

    flaws: dict[Spot, Flaw] = field(default_factory=dict)
    units: dict[Spot, Format] = field(default_factory=dict)
    hidden_rows: set[int] = field(default_factory=set)
    hidden_columns: set[int] = field(default_factory=set)
    zeros: set[Spot] = field(default_factory=set)


def _column(letters: bytes) -> int:
    number = 0
    for letter in letters[:8].upper():
        number = number * 26 + letter - 64
    return number - 1


def _spot(found: re.Match[bytes]) -> Spot:
    return max(int(found[2]) - 1, 0), _column(found[1])


def _in_usual_form(xml: bytes) -> bytes:
    """With each cell's reference first in its tag, as Excel writes it."""
    if not _UNUSUAL.search(xml):
        return xml
    row, column = 0, -1

    def placed(tag: re.Match[bytes]) -> bytes:
        nonlocal row, column
        given = re.search(rb"""\sr\s*=\s*["']([A-Za-z]*)([0-9]+)["']""", tag[2])
        if tag[1] == b"row":
            row, column = int(given[2]) if given else row + 1, -1
            return tag[0]
        column = _column(given[1]) if given and given[1] else column + 1
        return b'<c r="%s%d"%s>' % (column_letters(column).encode(), int(given[2]) if given else row, tag[2])

    return re.sub(rb"<(row|c)((?:[\s/][^<>]*)?)>", placed, xml)


def _extent(xml: bytes) -> Spot:
    rows, columns, start = 0, 0, 0
    while start < len(xml):
        end = xml.find(b"<c ", start + _CHUNK)
        end = len(xml) if end < 0 else end
        if found := _FILLED.findall(xml, start, end):
            columns = max(columns, 1 + max(map(_column, {letters for letters, _ in found})))
            rows = max(rows, max(map(int, {digits for _, digits in found})))
        start = end
    return rows, columns


def _modest_bound(xml: bytes) -> Spot | None:
    """A quick way past `_extent`: the declared range, rounded up, if it is harmless and every cell lies within it."""
    declared = re.search(rb'<dimension ref="(?:[A-Z0-9]+:)?([A-Z]?)[A-Z]([0-9])([0-9]{1,5})"', xml[:4000])
    if not declared:
        return None
    letter, digit, more = declared[1], declared[2], len(declared[3])
    rows, columns = (int(digit) + 1) * 10**more, _column(letter + b"Z") + 1
    letters = b"(?:[A-%s][A-Z]|[A-Z])" % letter if letter else b"[A-Z]"
    beyond = rb'<c[\s>/](?!r="%s(?:[0-9]{1,%d}|[0-%s][0-9]{%d})")' % (letters, more, digit, more)
    return (rows, columns) if rows <= MAX_ROWS and rows * columns <= MAX_CELLS and not re.search(beyond, xml) else None


def _hidden_columns(xml: bytes) -> Iterator[int]:
    for tag in re.findall(rb"<col\s[^<>]*>", xml[: xml.find(b"<sheetData")]):
        traits = dict(re.findall(rb"""(\w+)=["']([^"']*)""", tag))
        if traits.get(b"hidden") in (b"1", b"true") or float(traits.get(b"width") or 1) < 0.5:
            yield from range(max(int(traits[b"min"]) - 1, 0), min(int(traits[b"max"]), MAX_COLUMNS))


def _flaws(xml: bytes, uncalculated: bool, zeros: set[Spot]) -> Iterator[tuple[Spot, Flaw]]:
    if b"<f>" in xml or b"<f " in xml:
        lacking = no_value()
        for found in _FORMULA.finditer(xml):
            is_text = found[4] == b"is" or (found[4] and re.search(rb"""t=["']str""", found[3]))
            is_zero = found[5] in (b"0", b"0.0") and not re.search(rb"""t=["'][sb]["']""", found[3])
            # Libraries that cannot calculate store 0 or empty text, and ask for a calculation on opening the file.
            if (uncalculated and is_zero) or (not found[5] and found[4] != b"is" and (uncalculated or not is_text)):
                yield _spot(found), lacking
            elif is_zero:
                zeros.add(_spot(found))
    if b't="e"' in xml or b"t='e'" in xml:
        for found in _ERROR.finditer(xml):
            yield _spot(found), error_cell((found[3] or b"#").decode(errors="replace"))


class _Package:
    def __init__(self, archive: ZipFile, file: str) -> None:
        self.archive, self.file = archive, file
        self.names = {name.lower().replace("\\", "/"): name for name in archive.namelist()}
        self.workbook = self.tree("xl/workbook.xml")
        calculation = self.workbook.find("{*}calcPr")
        self.uncalculated = calculation is not None and calculation.get("fullCalcOnLoad") in ("1", "true")
        self.units = self.styles_with_units()
        self.text_sizes = self.shared_texts()
        self.text = 0

    def part(self, name: str) -> bytes:
        return self.archive.read(self.names[name.lower()]) if name.lower() in self.names else b""

    def tree(self, name: str) -> ElementTree.Element:
        xml = self.part(name) or b"<none/>"
        if b"<!DOCTYPE" in xml or len(xml) > MAX_UNPACKED // 10:
            raise ValueError(name)
        return ElementTree.fromstring(xml)

    def styles_with_units(self) -> dict[bytes, Format]:
        styles = self.tree("xl/styles.xml")
        own = {code.get("numFmtId"): code.get("formatCode", "") for code in styles.iterfind("{*}numFmts/{*}numFmt")}
        codes = {**_PERCENT_FORMATS, **own}
        units = (read_format(codes.get(xf.get("numFmtId"), "")) for xf in styles.iterfind("{*}cellXfs/{*}xf"))
        return {b"%d" % number: unit for number, unit in enumerate(units) if unit}

    def shared_texts(self) -> list[int]:
        xml = self.part("xl/sharedStrings.xml")
        claimed = re.search(rb"""uniqueCount\s*=\s*["']([0-9]+)""", xml[:4000])
        if max(int(claimed[1]) if claimed else 0, xml.count(b"si>") // 2) > MAX_CELLS:
            raise ValueError("shared strings")
        return [len(text) for text in re.split(rb"</(?:\w+:)?si>", xml)]

    def sheets(self) -> Iterator[tuple[str, str, bool]]:
        """Each worksheet's name and part, and whether it is hidden."""
        links = {link.get("Id"): link for link in self.tree("xl/_rels/workbook.xml.rels")}
        sheets = self.workbook.findall("{*}sheets/{*}sheet")
        check_sheets(len(sheets), self.file)
        for sheet in sheets:
            link = links[next(value for key, value in sheet.items() if key.endswith("}id"))]
            if link.attrib["Type"].endswith("/worksheet"):
                target = link.attrib["Target"]
                part = posixpath.normpath(posixpath.join("" if target.startswith("xl/") else "xl", target)).lstrip("/")
                yield sheet.attrib["name"], self.names[part.lower()], sheet.get("state", "visible") != "visible"

    def check_text(self, xml: bytes) -> None:
        """One long text that many cells share unpacks to far more than the file's parts."""
        if max(self.text_sizes) * xml.count(b"<v>") > MAX_UNPACKED:
            uses = re.finditer(rb"""t=["']s["'][^<>]*>\s*<v>([0-9]+)""", xml)
            self.text += sum(self.text_sizes[int(use[1])] for use in uses)
        if self.text > MAX_UNPACKED:
            message = tr("holds more text than the limit of {most} MB. Split the project", most=MAX_UNPACKED // 10**6)
            raise refusal(self.file, message)

    def survey(self, name: str, part: str) -> _Survey:
        xml = self.archive.read(part)
        if re.search(rb":c[\s>]", xml):
            xml = re.sub(rb"<(/?)[\w.-]+:", rb"<\1", xml)
        if not (extent := _modest_bound(xml)):
            xml = _in_usual_form(xml)
            extent = _extent(xml)
        check_extent(*extent, 0, self.file, sheet_place(name))
        survey = _Survey(hidden_columns=set(_hidden_columns(xml)))
        self.check_text(xml)
        survey.flaws = {
            spot: flaw
            for spot, flaw in _flaws(xml, self.uncalculated, survey.zeros)
            if spot[0] < extent[0] and spot[1] < extent[1]
        }
        if self.units:
            styled = _REFERENCE + rb"""[^<>]*\ss=["'](%s)["'][^<>]*+(?<!/)>""" % b"|".join(self.units)
            survey.units = {_spot(found): self.units[found[3]] for found in re.finditer(styled, xml)}
        if b"hidden=" in xml:
            survey.hidden_rows = {int(row) - 1 for row in _HIDDEN.findall(xml)}
        return survey


def read_xlsx(archive: ZipFile, data: bytes, file: str, skipped: Skipped) -> list[Grid]:
    package = _Package(archive, file)
    surveys = [
        (name, hidden, None if skipped(name) else package.survey(name, part)) for name, part, hidden in package.sheets()
    ]
    workbook, grids, cells = CalamineWorkbook.from_filelike(io.BytesIO(data)), [], 0
    for name, hidden, survey in surveys:
        if survey is None:
            grids.append(Grid(name, [], skipped=True))
            continue
        sheet = workbook.get_sheet_by_name(name, load_merged_cells=True)
        last = sheet.end or (0, 0)
        cells = check_extent(last[0] + 1, last[1] + 1, cells, file, sheet_place(name))
        rows: list[list[Any]] = sheet.to_python(skip_empty_area=False)
        grid = Grid(name, rows, hidden, survey.hidden_rows, survey.hidden_columns, survey.zeros)
        for spot, unit in survey.units.items():
            if type(value := grid.get(*spot)) in (float, int):
                grid.put(*spot, shown_as(value, unit))
        for spot, flaw in survey.flaws.items():
            grid.put(*spot, flaw)
        grid.unmerge([(*first, *last) for first, last in sheet.merged_cell_ranges or ()], file)
        grids.append(grid)
    return grids
