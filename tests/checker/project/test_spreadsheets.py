"""Schedules as people save them give the document that clean YAML would be, or an error at the cell."""

import csv
import datetime
import io
import json
import re
import unicodedata

import pytest
import xlsxwriter
import xlwt
from sheet_support import (
    GERMAN,
    LIBRARY,
    SHEET,
    WHOLE,
    as_csv,
    as_ods,
    as_xls,
    as_xlsx,
    error_of,
    errors_of,
    patched,
    positions_of,
    results,
    source_of,
)
from support import COLUMN, project

from checker.project.readers import choice_label
from checker.project.readers.vocabulary import vocabulary_of
from checker.source import Source

HEAD = ["id", "case", "support", "h [cm]", "top_x", "V_d (kN)"]
ROWS = [
    ["Süd 1", "A", "rectangle", 30, "Ø14/100", 1250.5],
    ["Süd 1", "B", "rectangle", 30, "Ø14/100", 900],
    ["7", "", "circle", 32.5, "", 400],
]
CLEAN = [
    {
        "id": "Süd 1",
        "support": "rectangle",
        "h": "30 cm",
        "top_x": "Ø14/100",
        "cases": [{"case": "A", "V_d": "1250.5 kN"}, {"case": "B", "V_d": "900 kN"}],
    },
    {"id": "7", "support": "circle", "h": "32.5 cm", "V_d": "400 kN"},
]
FORMATS = {"floor.csv": as_csv, "floor.xlsx": as_xlsx, "floor.xls": as_xls, "floor.ods": as_ods}


def one(header, cell, make=as_xlsx):
    """The facts of a position with one column."""
    (position,) = positions_of(make([["id", header], ["A", cell]]), "floor.csv")
    return {name: value for name, value in position.items() if name != "id"}


@pytest.mark.parametrize("name", FORMATS)
@pytest.mark.parametrize(
    "rows",
    [
        [HEAD, *ROWS],
        [["Office building, level 1"], [], ["Date", "1.2.2025"], HEAD, [], ROWS[0], ["", " "], *ROWS[1:], []],
        [["", "", *row] for row in [[], HEAD, *ROWS]],
        [["id", "case", "support", "h", "top_x", "V_d"], ["", "", "-", "[cm]", "mm", "kN"], *ROWS],
        [[" ID ", "Case", "SUPPORT", " H  [ cm ]", "Top X", "v_d\n(kN)"], *ROWS],
        [["Stütze", "Lastfall", "Form", "Plattenstärke in cm", "Obere Bewehrung x", "Durchstanzlast Vd [kN]"], *ROWS],
        [["Colonne", "Cas de charge", "Forme", "Épaisseur (cm)", "Armature supérieure en x", "V_d kN"], *ROWS],
        [["Pos.", "Lastfall", "Form", "Dicke", "oben x", "Durchstanzlast"], HEAD, *ROWS],
        [HEAD, ["Pos.", "Lastfall", "Form", "Dicke", "oben x", "Durchstanzlast"], *ROWS],
        [HEAD, ROWS[0], ROWS[2], HEAD, ROWS[1], ["Total", "", "", "", "", 2550.5], [], ["Source: plan 12"]],
        [HEAD, ["Su\u0308d 1", *ROWS[0][1:]], *ROWS[1:]],
        [HEAD, *([f" {cell}\u00a0" for cell in row] for row in ROWS)],
        [HEAD, ROWS[0], ["", "B", "", "", "", 900], [7, *ROWS[2][1:]]],
        [HEAD, [*ROWS[0][:3], "30 cm", *ROWS[0][4:]], ROWS[1], ["7", "", "rund", 32.5, "-", "400 kN"]],
    ],
    ids=lambda rows: str(rows[0])[:30],
)
def test_a_schedule_in_any_layout_and_format(name, rows):
    assert positions_of(FORMATS[name](rows), name) == CLEAN


@pytest.mark.parametrize("delimiter", ",;\t")
@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "utf-16", "utf-16-le", "utf-16-be", "cp1252"])
def test_encodings_and_delimiters(encoding, delimiter):
    assert positions_of(as_csv([["Title, with; marks"], HEAD, *ROWS], delimiter, encoding), "FLOOR.CSV") == CLEAN


def test_oddities_of_text_files():
    plain = as_csv([HEAD, *ROWS])
    for data in (
        b"sep=;\r\n" + plain,
        plain.replace(b"\r\n", b"\r") + b"\x1a",
        plain.replace(b";7", b';"=""7"""').replace(b"\r\n", b";\r\n"),
        as_csv([HEAD, *ROWS], ",", quoting=csv.QUOTE_ALL).replace(b",", b", "),
        unicodedata.normalize("NFD", plain.decode()).encode(),
        plain.replace("ü".encode(), b"\xfc", 1),
    ):
        assert positions_of(data, "floor.csv") == CLEAN
    assert positions_of(as_csv([HEAD, *ROWS], "\t"), "export.xls") == CLEAN
    assert positions_of(as_xlsx([HEAD, *ROWS]), "renamed.csv") == CLEAN


@pytest.mark.parametrize("written", ["1'250.5", "1’250,5", "1250,5", "1 250,5", "1.250,5", "1,2505 MN", "1.2505E3"])
def test_numbers_as_text(written):
    data = as_csv(
        [
            ["id", *(name for name in COLUMN if name != "V_d"), "V_d [kN]"],
            ["P1", *(v for n, v in COLUMN.items() if n != "V_d"), written],
        ]
    )
    expected = Source("clean", project(COLUMN | {"V_d": "1250.5 kN"}))
    assert results(source_of(data, "floor.csv")) == results(expected)


@pytest.mark.parametrize(
    ("header", "cell", "facts"),
    [
        ("Stütze", "Rechteck", {"support": "rectangle"}),
        ("Typ", "Flachdecke", {"slab": "flat"}),
        ("Typ", "Wandende", {"support": "wall_end"}),
        ("Position", "Randstütze", {"position": "edge"}),
        ("Leichtbeton", "JA", {"lightweight": "yes"}),
        ("lightweight (yes/no)", True, {"lightweight": "yes"}),
        ("Durchstanzbewehrung", "nein", {"shear_reinforcement": "none"}),
        ("Wandrichtung", "Ost und Nord", {"wall_to": "east, north"}),
        ("Randabstand Süd [cm]", 15, {"edge_south": "15 cm"}),
        ("Distance au bord libre, ouest [cm]", "aucun", {"edge_west": "none"}),
        ("Groesstkorn_mm", 32, {"D_max": "32 mm"}),
        ("dmax [mm]", 16, {"D_max": "16 mm"}),
        ("d [mm]", 260, {"d": "260 mm"}),
        ("l_min [m]", 5, {"l_min": "5 m"}),
        ("V_D_MAX [kN/m]", 300, {"v_d_max": "300 kN/m"}),
        ("φ_sw [mm]", "Ø14", {"phi_sw": "14 mm"}),
        ("n_rails [Stk]", 8, {"n_rails": "8"}),
        ("k_e [-]", 0.1 + 0.7, {"k_e": "0.8"}),
        ("level", 3, {"level": "3"}),
        ("claimed V_Rd,c (kN)", 804, {"claimed": {"V_Rd_c": "804 kN"}}),
        ("claimed by", "Program X", {"claimed_by": "Program X"}),
        ("waive sia262.least_rotation", "Agreed", {"waive": {"sia262.least_rotation": "Agreed"}}),
        ("Bemerkung", datetime.date(2025, 3, 1), {"note": "2025-03-01"}),
    ],
)
def test_headers_and_words(header, cell, facts):
    assert one(header, cell) == facts


def test_every_name_and_label_is_read_back():
    vocabulary = vocabulary_of(LIBRARY)
    for name, symbol in LIBRARY.symbols.items():
        if symbol.entry.is_input and not symbol.entry.supplied:
            heading = vocabulary.heading(f"{name} [{symbol.unit.label}]")
            assert name in heading.names and heading.unit == symbol.unit.label
            assert all(name in vocabulary.heading(title).names for title in symbol.entry.title.values())
        for choice in symbol.choices if symbol.entry.is_input else ():
            for language in ("en", "de", "fr", "it"):
                assert vocabulary.word(symbol, choice_label(choice, language)) == choice, (name, language)


@pytest.mark.parametrize(
    ("header", "cell", "place", "said"),
    [
        ("V_d [kN]", "1,250", "B2", "ambiguous"),
        ("V_d [kN]", "1.250", "B2", "Write 1250 or 1.2500"),
        ("top_x", datetime.date(2025, 12, 10), "B2", "date"),
        ("top_x", "10. Dez", "B2", "date"),
        ("M_xd [kNm]", "=1+1", "B2", "no stored value"),
        ("M_xd [kNm]", "#DIV/0!", "B2", "#DIV/0!"),
        ("note", "#REF!", "B2", "#REF!"),
        ("V_d [kN]", True, "B2", "not a number"),
        ("h [m]", 350, "B2", "plausible range"),
        ("h", 300, "B1", "no unit"),
        ("h [kN]", 300, "B1", "wrong unit"),
        ("V_d (char.)", 300, "B1", "not a known unit"),
        ("top_x [cm]", "14/15", "B1", "Give bars in mm"),
        ("D [mm]", 300, "B1", "not a known fact"),
        ("Plattenstrke [mm]", 300, "B1", "Did you mean 'Plattenstärke'?"),
        ("Typ", "gross", "B1", "ambiguous"),
        ("", 300, "B2", "without a header"),
        ("support", "Dreieck", "B2", "not known"),
        ("claimed V_Rd [kN]", "viel", "B2", "not a number"),
        ("openings", "two", "B2", "not a list"),
    ],
)
def test_what_is_ambiguous_or_wrong_names_sheet_and_cell(header, cell, place, said):
    error = error_of(as_xlsx([["id", header], ["A", cell]]))
    assert f"floor.xlsx, sheet 'Floor', cell {place}" in error and said in error


def test_a_point_before_three_digits_is_decimal_where_nothing_else_can_be_meant():
    assert one("l_x [m]", "7.200", as_csv) == {"l_x": "7.200 m"}
    assert one("V_d [kN]", "1.250", lambda rows: as_csv(rows, ",")) == {"V_d": "1.250 kN"}
    assert positions_of(b"id;V_d [kN];l_x [m]\nA;1.250;7.2\n", "a.csv")[0]["V_d"] == "1.250 kN"
    assert "line 2, cell B2" in error_of(b"id;V_d [kN];l_x [m]\nA;1.250;7,2\n", "a.csv")


@pytest.mark.parametrize(
    ("text", "said"),
    [
        ("id,l_x [m],l_y [m],note\nA,7,2,6,\n", "5 values for 4 headers"),
        ("id;V_d [kN];M_xd [kNm]\nA;500;20\nB;5", "ends in the middle"),
        ('id;note;h [mm]\nA;"x;300\nB;y;300\n', "quotation mark"),
        ('id;note;h [mm]\nA;"x;300\nB;y;300\nC;z";300\n', "quotation mark"),
        ("id;h [mm];Dicke [cm]\nA;300;30\n", "means the same"),
        ("id;h [mm]\n;cm\nA;30\n", "unit row"),
        ("id;h [mm]\nA;300\n;250\n", "no id"),
        ("id;V_d [kN]\nA;300\nA;250\n", "also used in line 2"),
        ("id;case;V_d [kN]\nA;;900\nA;B;250\n", "also used"),
        ("id;case;V_d [kN]\nA;B;900\nA;B;250\n", "repeated"),
        ("id;case;edge_west [mm];V_d [kN]\nA;1;100;500\nA;2;;600\n", "first row has a value"),
        ("h [mm];V_d [kN]\n300;500\n", "'id'"),
        ("Story;Label;FX;FY;FZ;MX;MY;MZ\nBase;1;0;0;9;0;0;0\n", "--reactions"),
        ("id;h [mm]\n", "nothing to check"),
        ("", "nothing to check"),
    ],
)
def test_a_table_that_could_be_misread_is_refused(text, said):
    assert said in errors_of(text.encode(), "floor.csv")[0]


def test_a_comma_before_three_digits_is_decimal_where_nothing_else_can_be_meant():
    assert positions_of(b"id;l_x [m];l_y [m]\nA;6,125;7,2\n", "a.csv")[0]["l_x"] == "6.125 m"
    assert positions_of(b"id;M_xd [kNm]\nA;12,125\nB;0,250\n", "a.csv")[0]["M_xd"] == "12.125 kNm"
    for table in (b"id;V_d [kN];l_y [m]\nA;1,250;7,2\n", b"id;V_d [kN]\nA;1,250\nB;985,5\n", b"id;l_x [m]\nA;6,125\n"):
        assert re.search("cell B2.*ambiguous", error_of(table, "a.csv"))


def test_a_position_is_never_taken_for_a_header_or_a_unit_row():
    for row in (["A1", "no", "x"], ["m", "N", "y"], ["Pos", "no", "none"]):
        assert [p["id"] for p in positions_of(as_xlsx([["id", "lightweight", "outer_layer"], row]))] == row[:1]


def test_merged_cells_and_captions():
    rows = [["Title"], ["id", "case", "support", "h", "top_x", "V_d"], ["", "", "", "cm", "", "kN"], ["West wing"]]
    rows += [ROWS[0], ["", "B", "", "", "", 900], ROWS[2]]
    areas = [(0, 0, 0, 5), (1, 2, 0, 0), (1, 2, 1, 1), (3, 3, 0, 5), *((4, 5, c, c) for c in (0, 2, 3, 4))]
    xlsx = as_xlsx(rows, lambda s: [s.merge_cells(None, a + 1, c + 1, b + 1, d + 1) for a, b, c, d in areas])
    for data in (xlsx, as_xls(rows, lambda sheet: [sheet.merge(*area) for area in areas])):
        source = source_of(data)
        assert source.document["positions"] == CLEAN
        assert "not read: 'West wing'" in source.notices[1]
    wide = {"valuetype": "float", "value": 300, "numbercolumnsspanned": 2}
    ods = as_ods([["id", "a_x [mm]", "a_y [mm]", "h [mm]"], ["A", wide, "", 250]])
    assert positions_of(ods) == [{"id": "A", "a_x": "300 mm", "a_y": "300 mm", "h": "250 mm"}]


def test_claims_under_a_merged_heading_are_not_taken_as_given():
    rows = [["", "claimed"], ["id", "V_Rd [kN]", "k_e"], ["A", 800, 0.9]]
    expected = [{"id": "A", "claimed": {"V_Rd": "800 kN", "k_e": "0.9"}}]
    assert positions_of(as_xlsx(rows, lambda sheet: sheet.merge_cells("B1:C1"))) == expected
    assert "cell C2: 'k_e' may or may not be a claim" in error_of(as_csv(rows), "floor.csv")
    assert "in place of the calculation: 'V_Rd'" in source_of(as_xlsx(rows[1:])).notices[0]


def test_a_number_is_what_its_format_shows():
    rows = [["id", "granulate_M [%]", "h [mm]"], ["A", 0.25, 30]]

    def formatted(sheet):
        sheet["B2"].number_format, sheet["C2"].number_format = "0%", '0.0 "cm"'

    def styled(sheet):
        sheet.write(1, 1, 0.25, xlwt.easyxf(num_format_str="0.0%"))
        sheet.write(1, 2, 30, xlwt.easyxf(num_format_str='0" cm"'))

    ods = as_ods([rows[0], ["A", {"valuetype": "percentage", "value": 0.25}, {"valuetype": "float", "value": 30}]])
    ods = patched(
        ods,
        "content.xml",
        lambda x: re.sub(rb'(value="30"[^>]*)/>', rb"\1><text:p>30,0 cm</text:p></table:table-cell>", x),
    )
    for data in (as_xlsx(rows, formatted), as_xls(rows, styled), ods):
        assert positions_of(data) == [{"id": "A", "granulate_M": "25 %", "h": "30 cm"}]


def test_formulas_and_errors_in_every_format():
    rows = [["id", "M_xd [kNm]"], ["A"]]

    def by_xlsxwriter(*stored):
        with xlsxwriter.Workbook(out := io.BytesIO()) as book:
            sheet = book.add_worksheet("Floor")
            sheet.write_row(0, 0, rows[0])
            sheet.write(1, 0, "A")
            sheet.write_formula(1, 1, "=6*7", None, *stored)
        return out.getvalue()

    assert positions_of(by_xlsxwriter(42)) == [{"id": "A", "M_xd": "42 kNm"}]
    calculated = patched(by_xlsxwriter(), "xl/workbook.xml", lambda xml: xml.replace(b'fullCalcOnLoad="1"', b""))
    assert positions_of(calculated) == [{"id": "A", "M_xd": "0 kNm"}]
    for data, said in (
        (by_xlsxwriter(), "no stored value"),
        (by_xlsxwriter("#N/A"), "#N/A"),
        (as_xls(rows, lambda sheet: sheet.write(1, 1, xlwt.Formula("6*7"))), "no stored value"),
        (as_xls(rows, lambda sheet: sheet.row(1).set_cell_error(1, "#DIV/0!")), "#DIV/0!"),
        (as_ods([rows[0], ["A", {"formula": "of:=6*7"}]]), "no stored value"),
        (as_ods([rows[0], ["A", {"valuetype": "date", "datevalue": "2025-12-10"}]]), "date"),
    ):
        assert re.search(f"sheet 'Floor', cell B2.*{said}", error_of(data))


def test_xlsx_of_other_programs():
    data = as_xlsx([HEAD, *ROWS, ["X", "", "", "#N/A"]])
    prefixed = patched(data, SHEET, lambda x: re.sub(rb"<(/?)(?=\w)", rb"<\1x:", x).replace(b"xmlns=", b"xmlns:x="))
    assert "cell D5" in error_of(prefixed)
    unplaced = patched(as_xlsx([["id", "h [mm]"], ["A", "#N/A"]]), SHEET, lambda x: re.sub(rb' r="\w+"', b"", x))
    assert "cell B2" in error_of(unplaced)


def test_nothing_is_dropped_in_silence():
    def hide(sheet):
        sheet.row_dimensions[3].hidden = True
        sheet.parent["Upper floor"].sheet_state = "hidden"

    sheets = {
        "Floor": [[*HEAD, "# Axis"], *([*row, "#N/A"] for row in ROWS)],
        "Upper floor": [HEAD, ["U1", *ROWS[2][1:]]],
        "Cover": [["Office building"]],
        "# old": [HEAD, *ROWS],
    }
    source = source_of(as_xlsx(sheets, hide))
    assert source.document["positions"] == [*CLEAN, CLEAN[1] | {"id": "U1"}]
    for said in ("'# Axis'", "all the same: 3", "'Upper floor': this sheet is hidden", "'Cover'", "'# old'"):
        assert any(said in notice for notice in source.notices), said
    misnamed = {"Floor": [HEAD, *ROWS], "Defualts": [["lightweight", "yes"], ["concrete", "C25/30"]]}
    assert "sheet 'Defualts'" in error_of(as_xlsx(misnamed))
    titled = positions_of(as_xlsx([["Ermüdungsbeansprucht", "ja"], HEAD, *ROWS]))
    assert {position["unread_title"] for position in titled} == {"Ermüdungsbeansprucht ja"}


ROUND = {"x": "50 cm", "y": "0 cm", "diameter": "100 mm"}
CORNERS = {"corners": [["1 m", "1 m"], ["2 m", "1 m"], ["2 m", "1,5 m"]]}
WHOLE_DOCUMENT = {
    "format": "1",
    "project": {"name": "Haus A", "date": "2025-03-01"},
    "defaults": {"h": "30 cm", "c_top": "25 mm", "outer_layer": "x"},
    "positions": [
        {
            "id": "A",
            "openings": [ROUND],
            "cases": [{"case": "1"}, {"case": "2", "c_top": "none", "openings": [ROUND, CORNERS]}],
        },
        {"id": "B", "rails": [{"x": "150 mm", "y": "0 mm", "direction": "0 °", "rows": "4"}]},
    ],
}


def test_further_sheets_and_the_parts_of_a_csv_file():
    parts = as_csv([row for name, rows in WHOLE.items() for row in ([f"[{name}]"], *rows)])
    for data in (as_xlsx(WHOLE), as_xls(WHOLE), as_ods(WHOLE), parts):
        source = source_of(data, "floor.csv")
        assert (source.document, source.notices) == (WHOLE_DOCUMENT, [])


@pytest.mark.parametrize(
    "rows",
    [
        [["h [cm]", "outer_layer"], [30, "x"]],
        [["h", "outer_layer"], ["cm", ""], [30, "x"]],
        [["outer_layer", "x"], ["h", "30 cm"]],
        [["Grösse", "Einheit", "Wert", "Bemerkung"], ["h", "cm", 30, "Plan 12"], ["outer_layer", "", "x"]],
        [["h:", "cm", 30], ["outer_layer: x"]],
    ],
)
def test_layouts_of_the_defaults(rows):
    document = source_of(as_xlsx({"Floor": [HEAD, *ROWS], "Defaults": rows})).document
    assert document["defaults"] == {"h": "30 cm", "outer_layer": "x"}


@pytest.mark.parametrize(
    ("sheet", "rows", "said"),
    [
        ("Vorgaben", [["h", "350 m"]], "'Vorgaben', cell B1, h: '350 m' is outside"),
        ("Vorgaben", [["hh", "35 cm"]], "'Vorgaben', cell B1, hh: 'hh' is not a known fact"),
        ("Vorgaben", [["h", "35 cm"], ["Dicke", "30 cm"]], "cell B2, h: is already given"),
        ("Stützen", [["id", "c_top [mm]"], ["A", "-"]], "cell B2, position 'A', c_top: a dash is ambiguous"),
        ("Aussparungen", [["id", "x [m]", "y [m]", "diameter [m]"], ["C", 1, 1, 0.1]], "A2, openings: there is no"),
        ("Aussparungen", [["id", "x [m]", "y [m]", "diameter [m]"], ["A", 1, 1, 100]], "D2, position 'A', diameter"),
        ("Aussparungen", [["id", "x [m]", "y [m]"], ["A", 1, 1]], "row 2, position 'A', openings: has the wrong"),
        ("Aussparungen", [[500, 0, 100]], "has no header"),
    ],
)
def test_mistakes_in_further_sheets(sheet, rows, said):
    assert said in errors_of(as_xlsx(WHOLE | {sheet: rows}))[0]


@pytest.mark.parametrize(
    "cell",
    [
        "x=50 cm, y=0 cm, diameter=100 | corners=(1 m, 1 m) (2 m, 1 m) (2 m; 1,5 m)",
        "x = 50 cm; y = 0 cm; Durchmesser = 100 mm\ncorners=(1 m; 1 m) (2 m; 1 m) (2 m; 1,5 m)",
        json.dumps([ROUND, CORNERS]),
    ],
)
def test_a_list_in_one_cell(cell):
    assert one("openings [mm]", cell, as_csv) == {"openings": [ROUND, CORNERS]}


@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "utf-16", "cp1252"])
def test_german_yaml(encoding):
    assert source_of(GERMAN.replace("\n", "\r\n").encode(encoding), "floor.yaml").document == WHOLE_DOCUMENT


def test_french_json():
    position = {"id": 7, "Appui": "Extrémité de mur", "Mur vers": ["ouest"], "Béton léger": False, "note": "😀"}
    data = json.dumps({"format": 1, "Positions": [position]}, indent="\t").encode("utf-16")
    expected = {"id": "7", "support": "wall_end", "wall_to": ["west"], "lightweight": "no", "note": "😀"}
    assert positions_of(data, "floor.json") == [expected]


def test_mistakes_under_translated_keys_keep_their_line():
    errors = errors_of(
        b"format: 1\npositions:\n  - id: A\n    Dicke: 350 m\n    c_top: 2 cm\n    C_top: 3 cm\n", "a.yaml"
    )
    assert "line 6, C_top: means 'c_top', which is already given" in errors[0]
    assert "line 4, position 'A', h: '350 m'" in errors[1]


@pytest.mark.parametrize("name", FORMATS)
def test_a_position_that_sorting_left_above_the_header_is_refused(name):
    assert "stands above the header" in error_of(FORMATS[name]([ROWS[2], HEAD, *ROWS[:2]]), name)


def test_titles_above_the_header_are_not_taken_for_positions():
    table = [["id", "V_d [kN]", "h [mm]", "a_x [mm]"], ["A", 400, 300, 350]]
    for title in ([1, 2, 3, 4], ["Job", 1234, "Level", 2], ["", 900, 300, 400], ["Plan", "2. OG", "1.2.2025"]):
        assert [position["id"] for position in positions_of(as_xlsx([title, *table]), "floor.xlsx")] == ["A"]
    assert "above the header" in source_of(as_xlsx([["B", 900], ["id", "V_d [kN]"], ["A", 400]])).notices[0]


def test_a_suggested_header_suits_the_unit():
    assert "Did you mean 'M_xd'?" in error_of(as_xlsx([["id", "h [cm]", "Mx [kNm]"], ["A", 30, 20]]))
    assert "Did you mean" not in error_of(as_xlsx([["id", "h [cm]", "Nk [kN]"], ["A", 30, 20]]))


def test_an_opening_above_its_header_is_refused():
    openings = [["7", 500, 0, 200], ["id", "x [mm]", "y [mm]", "diameter [mm]"], ["7", 0, 600, 100]]
    assert "stands above the header" in error_of(as_xlsx({"Floor": [HEAD, *ROWS], "Openings": openings}))


@pytest.mark.parametrize(
    ("title", "name"),
    [
        (["Objekt: Schulhaus Au"], "Schulhaus Au"),
        (["Projekt:", "Schulhaus Au"], "Schulhaus Au"),
        (["Date : 1.3.2025", "Projet : École"], "École"),
        (["Name: A. Keller"], None),
        (["Objekt:", "", "Datum:"], None),
    ],
)
def test_a_title_names_the_project(title, name):
    document = source_of(as_xlsx([title, [], HEAD, *ROWS])).document
    assert (document.get("project", {}).get("name"), document["positions"]) == (name, CLEAN)
