"""Spreadsheets as people save them, made with libraries other than those that the product reads them with."""

import csv
import io
import zipfile

import openpyxl
import pytest
import xlwt
from odf import opendocument, table, text

from checker.assessment import assess
from checker.audit.building import build_record
from checker.packs import engine_for
from checker.project.readers import read_bytes
from rules.language.problems import InputError

LIBRARY = engine_for().library


def as_csv(rows, delimiter=";", encoding="utf-8", **options):
    out = io.StringIO()
    csv.writer(out, delimiter=delimiter, **options).writerows(rows)
    return out.getvalue().encode(encoding)


def as_xlsx(sheets, edit=None):
    """`sheets` maps names to rows, or is the rows of one. `edit` gets the first sheet."""
    book = openpyxl.Workbook()
    book.remove(book.active)
    for name, rows in (sheets if isinstance(sheets, dict) else {"Floor": sheets}).items():
        sheet = book.create_sheet(name)
        for row in rows:
            sheet.append([None if cell == "" else cell for cell in row])
    if edit:
        edit(book.worksheets[0])
    book.save(out := io.BytesIO())
    return out.getvalue()


def as_xls(sheets, edit=None):
    book = xlwt.Workbook()
    for name, rows in (sheets if isinstance(sheets, dict) else {"Floor": sheets}).items():
        sheet = book.add_sheet(name, cell_overwrite_ok=True)
        for number, row in enumerate(rows):
            for column, cell in enumerate(row):
                sheet.write(number, column, cell)
    if edit:
        edit(book.get_sheet(0))
    book.save(out := io.BytesIO())
    return out.getvalue()


def _ods_cell(cell):
    if isinstance(cell, dict):
        return table.TableCell(**cell)
    if isinstance(cell, int | float):
        return table.TableCell(valuetype="float", value=cell)
    made = table.TableCell(valuetype="string") if cell else table.TableCell()
    if cell:
        made.addElement(text.P(text=cell))
    return made


def as_ods(sheets):
    """A cell may be a dict of its attributes."""
    book = opendocument.OpenDocumentSpreadsheet()
    for name, rows in (sheets if isinstance(sheets, dict) else {"Floor": sheets}).items():
        book.spreadsheet.addElement(sheet := table.Table(name=name))
        for row in rows:
            sheet.addElement(line := table.TableRow())
            for cell in row:
                line.addElement(_ods_cell(cell))
    book.save(out := io.BytesIO())
    return out.getvalue()


def patched(data, part, change):
    """A zipped workbook with one of its parts changed."""
    with (
        zipfile.ZipFile(io.BytesIO(data)) as old,
        zipfile.ZipFile(out := io.BytesIO(), "w", zipfile.ZIP_DEFLATED) as new,
    ):
        for name in old.namelist():
            new.writestr(name, change(old.read(name)) if name == part else old.read(name))
    return out.getvalue()


def source_of(data, name="floor.xlsx"):
    source = read_bytes(data, name, LIBRARY)
    assert source.problems == []
    return source


def positions_of(data, name="floor.xlsx"):
    return source_of(data, name).document["positions"]


def record_from(*sources):
    return build_record(assess(sources, engine_for()), remedies=False)


def results(*sources):
    """What must not depend on the form of the input."""
    keys = ("id", "case", "verdict", "utilisation", "values", "findings")
    return [{key: entry[key] for key in keys} for entry in record_from(*sources)["positions"]]


def errors_of(data, name="floor.xlsx"):
    with pytest.raises(InputError) as caught:
        assess([read_bytes(data, name, LIBRARY)], engine_for())
    return [str(problem) for problem in caught.value.problems]


def error_of(data, name="floor.xlsx"):
    (error,) = errors_of(data, name)
    return error


SHEET = "xl/worksheets/sheet1.xml"
WHOLE = {
    "Projekt": [["Name", "Haus A"], ["Datum", "2025-03-01"]],
    "Vorgaben": [["Gültig für alle Stützen"], ["Plattenstärke", 30, "cm"], ["c_top [mm]", 25], ["outer_layer", "x"]],
    "Stützen": [["id", "case", "c_top [mm]"], ["A", "1", ""], ["A", "2", "keine"], ["B"]],
    "Aussparungen": [
        ["Stütze", "Lastfall", "x [cm]", "y [cm]", "Durchmesser [mm]", "corners [m]"],
        ["A", "", 50, 0, 100],
        ["A", "2", "", "", "", "(1; 1) (2; 1) (2; 1,5)"],
    ],
    "Leisten": [["id", "x", "y", "Richtung", "rows"], ["", "mm", "mm", "°"], ["B", 150, 0, 0, 4]],
}
GERMAN = """\
format: 1
Projekt: {Name: Haus A, Datum: 2025-03-01}
Vorgaben: {"Plattenstärke [cm]": 30, C_TOP: 25 mm, Äussere Lage: x}
Positionen:
  - Stütze: A
    Aussparungen: [&rund {x: 50 cm, y: 0 cm, Durchmesser: 100 mm}]
    Lastfälle:
      - {Lastfall: 1}
      - {Lastfall: 2, c_top: keine, openings: [*rund, {Eckpunkte: [[1 m, 1 m], [2 m, 1 m], [2 m, "1,5 m"]]}]}
  - {id: B, Leisten: "x=150 mm, y=0 mm, Richtung=0 °, Anker=4"}
"""
