"""Regions, beams, masonry, balconies and ducts in workbooks, and under their names in other languages."""

import io

import openpyxl
import pytest
from sheet_support import LIBRARY, as_xlsx, errors_of, source_of

from checker.project.writers import to_xlsx
from checker.project.writers.template import xlsx_template
from units.language import LANGUAGES


def points(*pairs):
    return [[f"{x} m", f"{y} m"] for x, y in pairs]


PANEL = {"x": "7 m", "y": "6 m", "size_x": "2000 mm", "size_y": "2000 mm", "h": "550 mm"}
HOUSE = {"id": "Haus", "corners": points((10, 0), (20, 0), (20, 12)), "top": "-200 mm", "q_k": "2 kN/m²"}
FLOOR = {
    "id": "EG",
    "outline": points((0, 0), (20, 0), (20, 12), (0, 12)),
    "walls": [
        {"id": "M1", "axis": points((0, 6), (2, 6)), "thickness": "175 mm", "material": "masonry", "E_wall": "5 GPa"},
        {"id": "W1", "axis": points((0, 9), (2, 9)), "thickness": "200 mm", "head": "pinned"},
    ],
    "regions": [HOUSE | {"category": "A1", "top_x": "Ø14/100"}, PANEL],
    "beams": [{"id": "U1", "axis": points((15, 0), (15, 12)), "width": "500 mm", "h": "800 mm"}],
    "balconies": [{"axis": points((1, 12), (6, 12)), "length": "2 m", "h": "220 mm", "q_k": "3 kN/m²"}],
    "ducts": [{"axis": points((3, 3), (9, 3)), "diameter": "90 mm"}, {"id": "L2", "axis": points((3, 4), (9, 4))}],
}
GERMAN = {
    "Geschosse": [["Geschoss", "Umriss [m]"], ["EG", "(0; 0) (20; 0) (20; 12) (0; 12)"]],
    "Wände": [
        ["Geschoss", "Name", "Achse [m]", "Dicke [mm]", "Baustoff", "Wandkopf", "E-Modul [GPa]"],
        ["EG", "M1", "(0; 6) (2; 6)", 175, "Backstein", "", 5],
        ["", "W1", "(0; 9) (2; 9)", 200, "", "gelenkig"],
    ],
    "Deckenbereiche": [
        [
            *("Geschoss", "Name", "Eckpunkte [m]", "Versatz [mm]", "Nutzlast [kN/m²]", "Nutzungskategorie"),
            *("Bew. oben x", "x [m]", "y [m]", "size_x [mm]", "size_y [mm]", "Deckenstärke [mm]"),
        ],
        ["EG", "Haus", "(10; 0) (20; 0) (20; 12)", -200, 2, "A1", "Ø14/100"],
        ["EG", *[""] * 6, 7, 6, 2000, 2000, 550],
    ],
    "Unterzüge": [
        ["Geschoss", "Name", "Achse [m]", "Breite [mm]", "Höhe [mm]"],
        ["EG", "U1", "(15; 0) (15; 12)", 500, 800],
    ],
    "Balkone": [
        ["Geschoss", "Achse [m]", "Auskragung [m]", "Stärke [mm]", "Nutzlast [kN/m²]"],
        ["EG", "(1; 12) (6; 12)", 2, 220, 3],
    ],
    "Leitungen": [
        ["Geschoss", "Name", "Achse [m]", "Durchmesser [mm]"],
        ["EG", "", "(3; 3) (9; 3)", 90],
        ["EG", "L2", "(3; 4) (9; 4)"],
    ],
}


@pytest.mark.parametrize("language", LANGUAGES)
def test_each_list_has_a_sheet_of_its_own_and_reads_back_the_same(language):
    facts = {"id": "007", "concrete": "C35/45", "lightweight": "no", "c_top": "40 mm", "note": "1+1"}
    drawn = {"id": "OG", "drawing": {"file": "og.dxf", "beams": "UZ"}, "regions": [facts], "balconies": [{"id": "B"}]}
    drawn |= {"bar_drawings": "oben.dxf", "bars": [{"top_x": "Ø10/150"}, {"diameter": "3 m", "bottom_y": "Ø16/150"}]}
    drawn |= {"beams": [{"id": "U2", "bottom": "4 Ø26 + 2 Ø20", "top": "4 Ø26", "stirrups": "Ø10/150"}]}
    document = {"format": "1", "floors": [FLOOR, drawn]}
    data = to_xlsx(document, LIBRARY, language)
    source = source_of(data)
    assert (source.document, source.notices) == (document, [])
    assert not {"Further data", "Weitere Daten", "Autres données", "Altri dati"} & set(
        openpyxl.load_workbook(io.BytesIO(data)).sheetnames
    )


@pytest.mark.parametrize("odd", [{"g_k": "none"}, {"concrete": None}, {"colour": "red"}, {"openings": []}])
def test_a_region_that_no_row_can_hold_is_kept_all_the_same(odd):
    document = {"format": "1", "floors": [FLOOR | {"regions": [PANEL | odd, HOUSE]}]}
    assert source_of(to_xlsx(document, LIBRARY)).document == document


def test_german_sheets_and_keys():
    assert source_of(as_xlsx(GERMAN)).document["floors"] == [FLOOR]
    text = """{format: 1, Geschosse: [{Name: EG,
      Wände: [{Name: M1, Dicke: 175 mm, Baustoff: Mauerwerk}], Unterzüge: [{Breite: 500 mm, Höhe: 800 mm}],
      Deckenbereiche: [{Name: R, Dicke: 45 cm, Versatz: 2 cm, Durchmesser: 2 m, Betonsorte: C30/37, Leichtbeton: nein}],
      Balkone: [{Auskragung: 2 m, Stärke: 22 cm}]}]}"""
    (floor,) = source_of(text.encode(), "a.yaml").document["floors"]
    assert floor["walls"] == [{"id": "M1", "thickness": "175 mm", "material": "masonry"}]
    assert floor["beams"] == [{"width": "500 mm", "h": "800 mm"}]
    assert floor["balconies"] == [{"length": "2 m", "h": "22 cm"}]
    sizes = {"id": "R", "h": "45 cm", "top": "2 cm", "diameter": "2 m"}
    assert floor["regions"] == [sizes | {"concrete": "C30/37", "lightweight": "no"}]


@pytest.mark.parametrize(
    ("sheet", "cell", "value", "said"),
    [
        ("Wände", "E2", "Holz", "concrete, masonry"),
        ("Deckenbereiche", "D2", 8000, "8000 mm"),
        ("Deckenbereiche", "G2", "#DIV/0!", "#DIV/0!"),
        ("Deckenbereiche", "F2", "Z9", "A1, A2"),
        ("Deckenbereiche", "L3", 55000, "55000 mm"),
        ("Deckenbereiche", "F1", "Farbe", "not a known fact"),
        ("Unterzüge", "E2", 8, "8 mm"),
        ("Balkone", "B2", "(1; 9) (6; 9)", "slab's edge"),
        ("Leitungen", "D1", "Farbe", "id, axis, diameter"),
    ],
)
def test_a_mistake_names_its_cell(sheet, cell, value, said):
    data = as_xlsx({sheet: GERMAN[sheet]} | GERMAN, lambda first: first.__setitem__(cell, value))
    error = errors_of(data)[0]
    assert f"sheet '{sheet}', cell {cell}" in error and said in error


def test_a_sheet_of_positions_may_be_called_beams():
    rows = [["Geschoss", "Pos", "V_d [kN]"], ["EG", "U1", 300]]
    for name in ("Unterzüge", "Balkone", "Deckenbereiche"):
        (position,) = source_of(as_xlsx({name: rows})).document["positions"]
        assert (position["floor"], position["id"], position["V_d"]) == ("EG", "U1", "300 kN")


def test_the_templates_sheets_take_a_plan():
    book = openpyxl.load_workbook(io.BytesIO(xlsx_template(LIBRARY, "de")))
    rows = {
        "Geschosse": {"outline": "(0; 0) (20; 0) (20; 12) (0; 12)"},
        "Deckenbereiche": {"x": 7, "y": 6, "size_x": 2000, "size_y": 2000, "h": 550},
        "Unterzüge": {"id": "U1", "axis": "(15; 0) (15; 12)", "width": 500, "h": 800},
    }
    for name, cells in rows.items():
        for header in book[name][2]:
            book[name].cell(3, header.column, (cells | {"floor": "EG"}).get(header.value.split()[0]))
    book.save(out := io.BytesIO())
    expected = {key: FLOOR[key] for key in ("id", "outline", "beams")} | {"regions": [PANEL]}
    assert source_of(out.getvalue()).document["floors"] == [expected]
