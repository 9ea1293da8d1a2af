"""Floors in workbooks and in tables of reactions."""

import pytest
from sheet_support import LIBRARY, as_csv, as_xlsx, error_of, errors_of, source_of

from checker.project.facts import read_project
from checker.project.readers import join_reactions, read_bytes
from checker.project.writers import to_xlsx
from checker.source import Source

SQUARE = [["0 m", "0 m"], ["20 m", "0 m"], ["20 m", "12 m"], ["0 m", "12 m"]]
HOLE = {"x": "7.9 m", "y": "6900 mm", "size_x": "0.3 m", "size_y": "0.3 m"}
FLOOR = {
    "id": "EG",
    "outline": SQUARE,
    "openings": [HOLE, {"corners": SQUARE[:3]}],
    "walls": [{"id": "W1", "axis": [["0 m", "6 m"], ["2 m", "6 m"]], "thickness": "250 mm"}],
    "columns": [{"id": "007", "x": "7 m", "y": "6 m", "diameter": "350 mm"}],
    "zones": [{"kind": "beam", "axis": SQUARE[:2], "width": "400 mm"}],
    "loads": [{"corners": SQUARE, "q_k": "5 kN/m2"}, {"x": "3 m", "y": "3 m", "g_k": "20 kN"}],
    "defaults": {"h": "280 mm", "concrete": "C30/37", "waive": {"sia262.least_rotation": "Agreed"}},
}
OPENING = {"x": "1 m", "y": "0 m", "diameter": "100 mm"}
DOCUMENT = {
    "format": "1",
    "project": {"name": "Haus A", "mandate": "Prüfung\nder Decken", "conclusion": "Keine Einwände"},
    "floors": [
        FLOOR,
        {"id": "OG", "drawing": {"file": "og.dxf", "slab": ["Rand", "Kante"], "at": ["3 m", "4 m"]}},
        {"id": "DG", "outline": [SQUARE, SQUARE], "openings": [], "walls": [{"id": "W", "colour": None}], "odd": {}},
    ],
    "positions": [
        {"id": "A", "floor": "EG", "openings": [OPENING], "cases": [{"case": "1", "V_d": "1 kN"}]},
        {"id": "A", "floor": "OG", "openings": [OPENING, OPENING]},
        {"id": "A", "openings": [OPENING]},
    ],
    "reactions": {
        "floor": "Story",
        "floors": {"Story1": "EG"},
        "x": {"column": "X", "unit": "m"},
        "y": "Y",
        "tolerance": "20 mm",
        "forces": {"V_d": {"column": "FZ", "sign": "+1"}},
    },
    "mapping": {"h": "ignore", "[1]": {"fact": "V_d", "words": {"~": "", "# a": " b "}}},
    "documents": [{"number": "2041-12", "index": "B", "date": "2026-03-01", "title": "Schalung"}],
    "comments": [{"rule": "sia262.punching", "text": "=1+1"}],
    "objections": [{"title": "Fuge", "text": "x" * 70_000, "positions": ["A", "B"]}],
}


@pytest.mark.parametrize("language", ["en", "de", "fr", "it"])
def test_any_section_survives_a_workbook(language):
    source = source_of(to_xlsx(DOCUMENT, LIBRARY, language))
    assert (source.document, source.notices) == (DOCUMENT, [])


GERMAN = {
    "Geschosse": [["Geschoss", "Umriss [m]", "Deckenstärke [mm]"], ["EG", "(0; 0) (20; 0) (20; 12) (0; 12)", 280]],
    "Wände": [["Geschoss", "Name", "Achse [m]", "Dicke [mm]"], ["EG", "W1", "(0; 6) (2; 6)", 250]],
    "Deckenaussparungen": [["Geschoss", "x [m]", "y [mm]", "size_x [m]", "size_y [m]"], ["EG", 7.9, 6900, 0.3, 0.3]],
}


def test_a_plan_in_german_from_sheets_and_from_yaml():
    expected = [
        {"id": "EG", "outline": SQUARE, "defaults": {"h": "280 mm"}, "walls": FLOOR["walls"], "openings": [HOLE]}
    ]
    text = """{format: 1, Geschosse: [{Name: EG, Umriss: [[0 m, 0 m], [20 m, 0 m], [20 m, 12 m], [0 m, 12 m]],
      Vorgaben: {Plattenstärke: 280 mm}, Wände: [{Name: W1, Achse: [[0 m, 6 m], [2 m, 6 m]], Dicke: 250 mm}],
      Aussparungen: [{x: 7.9 m, y: 6900 mm, Abmessung x: 0.3 m, Abmessung y: 0.3 m}]}]}"""
    assert source_of(as_xlsx(GERMAN)).document["floors"] == expected
    assert source_of(text.encode(), "a.yaml").document["floors"] == expected
    thin = GERMAN | {"Wände": [GERMAN["Wände"][0], ["EG", "W1", "(0; 6) (2; 6)", 25]]}
    assert "sheet 'Wände', cell D2" in errors_of(as_xlsx(thin))[0]


def test_a_sheet_of_positions_may_be_called_walls():
    rows = [["Geschoss", "Pos", "V_d [kN]"], ["EG", "W1", 300]]
    assert source_of(as_xlsx({"Wände": rows})).document["positions"] == [{"id": "W1", "floor": "EG", "V_d": "300 kN"}]


def test_an_item_needs_the_floor_only_where_its_id_is_on_several():
    sheets = {"EG": [["id", "h [mm]"], ["A", 300], ["B", 300]], "OG": [["id", "h [mm]"], ["A", 250]]}
    head = ["id", "x [m]", "y [m]", "diameter [mm]", "Geschoss"]
    source = source_of(as_xlsx(sheets | {"Openings": [head, ["B", 1, 0, 100], ["A", 1, 0, 100, "OG"]]}))
    assert [len(position.get("openings", ())) for position in source.document["positions"]] == [0, 1, 1]
    assert "several floors" in error_of(as_xlsx(sheets | {"Openings": [head, ["A", 1, 0, 100]]}))


POSITIONS = [{"id": "A", "floor": floor, "x": "7 m", "y": "6 m"} for floor in ("EG", "OG")]
TABLE = [["Story", "Node", "X [m]", "Y [m]", "FZ [kN]"], ["EG", "A", 7.03, 6, 500], ["Story2", "A", 7, 5.96, 300]]
STOREYS = {"floor": "Story", "floors": {"Story2": "OG"}}
BY_PLACE = {"x": "X", "y": "Y"}


def joined(section, table=TABLE, positions=POSITIONS, **more):
    section = section | {"forces": {"V_d": {"column": "FZ", "sign": "+1"}}}
    document = {"format": "1", "reactions": section, "positions": positions, **more}
    data = as_xlsx(table) if isinstance(table, dict) else as_csv(table)
    return join_reactions([Source("a.yaml", document)], data, "forces.csv", LIBRARY)[0]


def loads(source):
    assert source.problems == []
    return [position.get("V_d") for position in source.document["positions"]]


def test_reactions_know_the_floor():
    assert loads(joined(STOREYS | {"id": "Node"})) == loads(joined(STOREYS | BY_PLACE)) == ["500 kN", "300 kN"]
    assert loads(joined({"id": "Node", "for_floor": "OG"}, TABLE[:2])) == [None, "500 kN"]
    sheets = {"EG": TABLE[:2], "OG": TABLE[::2]}
    assert loads(joined({"id": "Node", "floor": "(sheet)"}, sheets)) == ["500 kN", "300 kN"]
    assert "within 50 mm" in joined(STOREYS | BY_PLACE).notices[0]


def test_the_columns_and_wall_ends_of_a_plan_receive_forces():
    table = [TABLE[0], ["", "81", 7, 6, 500], ["", "82", 2, 6, 200]]
    floors = [{key: FLOOR[key] for key in ("id", "outline", "walls", "columns")}]
    positions = joined(BY_PLACE, table, [], floors=floors).document["positions"]
    assert {position["id"]: position.get("V_d") for position in positions} == {"007": "500 kN", "W1.2": "200 kN"}


@pytest.mark.parametrize(
    ("section", "table", "positions", "said"),
    [
        ({"id": "Node"}, TABLE[:2], POSITIONS, "several floors"),
        (BY_PLACE, TABLE[:2], POSITIONS, "several floors"),
        (STOREYS | {"id": "Node"}, TABLE, [{"id": "A"}], "both fit"),
        (STOREYS | BY_PLACE | {"tolerance": "35 mm"}, TABLE, POSITIONS, "The nearest is 'OG: A', 40 mm away"),
        (BY_PLACE, TABLE[:2], [POSITIONS[0], POSITIONS[0] | {"id": "B", "x": "7.05 m"}], "several positions"),
        (BY_PLACE, TABLE, POSITIONS[:1], "both fit"),
        ({"x": "X"}, TABLE, POSITIONS, "both coordinates"),
        (BY_PLACE, [["X", "Y", "FZ [kN]"], [7, 6, 500]], POSITIONS[:1], "has no unit"),
    ],
)
def test_a_doubtful_match_is_an_error(section, table, positions, said):
    assert said in str(joined(section, table, positions).problems[0])


def test_supports_that_are_not_checked_may_be_declared():
    source = joined(BY_PLACE | {"unmatched": "note"}, [*TABLE[:2], ["EG", "W", 1, 1, 90]], POSITIONS[:1])
    assert loads(source) == ["500 kN"] and "(1.000 m, 1.000 m)" in source.notices[-1]


def test_a_list_of_loads_from_above_is_told_from_a_schedule_by_its_title():
    table = "Bauteil;gk;qk;Einheit\nMW1;108;19;kN/m\nST1;680;-;kN\n"
    source = read_bytes(f"Lasten von oben\n{table}".encode(), "a.csv", LIBRARY)
    assert source.document["loads_from_above"] == [
        {"id": "MW1", "g_k": "108 kN/m", "q_k": "19 kN/m"},
        {"id": "ST1", "g_k": "680 kN"},
    ]
    assert "loads_from_above" not in (read_bytes(table.encode(), "a.csv", LIBRARY).document or {})
    bare = read_bytes(b"Loads from above\nId;g_k;q_k\nST1;680;220\n", "a.csv", LIBRARY)
    assert any(
        "line 3" in str(problem) and "unit" in str(problem) for problem in read_project([bare], LIBRARY).problems
    )
