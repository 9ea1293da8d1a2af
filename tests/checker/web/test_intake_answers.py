"""What the server asks about a schedule, and that one round of answers is enough."""

import pytest
from offices import SCHEDULES
from page_client import ask, listed, send
from support import COLUMN, ROOT, project
from towers import ANALYSED, FOUR, building, floor

from checker.packs import engine_for

GERMAN = ROOT / "tests" / "faults" / "files" / "schedule-de.xlsx"
ANSWERS = {
    "edition": "2013",
    "concrete": "C30/37",
    "steel": "B500B",
    "D_max": "32 mm",
    "outer_layer": "x",
    "c_top": "25 mm",
    "c_bottom": "25 mm",
    "l_x": "7 m",
    "l_y": "7 m",
    "anchorage_x": "3 m",
    "anchorage_y": "3 m",
    "bars_width_x": "4 m",
    "bars_width_y": "4 m",
    "redistribution": "no",
    "imposed_deformations": "considered",
    "collapse_protection": "provided",
    "shear_reinforcement": "none",
    "wall_to": "north",
    "bottom_x": "Ø12/150",
    "s_0": "90 mm",
    "s_1": "170 mm",
    "n_rows": "4",
    "h_sw": "230 mm",
    "phi_sw": "10 mm",
    "s_w": "100 mm",
    "cage_x": "900 mm",
    "cage_y": "900 mm",
    "edge_west": "100 mm",
    "edge_south": "100 mm",
    "openings": [{"x": "500 mm", "y": "600 mm", "diameter": "150 mm"}],
}


def opened(client, data, name, language="en"):
    return send(client, f"open?lang={language}", data, name)


def questions(client, document):
    return ask(client, "questions", document).json


def answer(document, asked):
    """As the page writes the answers. An edge column has its edge to the west, and a corner column two."""
    entries = {(entry["floor"], entry["id"]): entry for entry in document["positions"]}
    for question in (*asked["shared"], *asked["individual"]):
        keys = [(reference["floor"], reference["id"]) for reference in question["positions"]]
        own = (entries.setdefault(key, {"floor": key[0], "id": key[1]}) for key in keys)
        for layer in [document["defaults"]] if question.get("default") else own:
            for name in question.get("facts") or [question["fact"]]:
                if name in ANSWERS and (name != "edge_south" or question["stated"]["position"] == "corner"):
                    layer[name] = ANSWERS[name]
    document["positions"] = list(entries.values())


@pytest.mark.parametrize("name", [GERMAN.name, *SCHEDULES])
def test_one_round_of_answers_gives_every_position_its_utilisation(client, name):
    found = opened(client, SCHEDULES.get(name, GERMAN.read_bytes)(), name).json
    assert (found["columns"], found["problems"], found["foreign"]) == ([], [], True)
    answer(document := found["project"]["document"], questions(client, document))
    again = questions(client, document)
    # A cage stands on the outer bottom bars. Which those are, the form learns with the direction of the layers.
    assert [question["fact"] for question in again["shared"]] == ["bottom_x"] * (name == "zurich.xlsx")
    assert again["problems"] == []
    answer(document, again)
    assert [card for card in again["individual"] if not card["rule"]] == []
    rows = listed(client, document)["rows"]
    assert all(row["utilisation"] for row in rows)


def test_a_column_is_asked_for_its_edges_once_through_its_storeys(client):
    asked = questions(client, opened(client, GERMAN.read_bytes(), GERMAN.name).json["project"]["document"])
    cards = [([one["id"] for one in card["positions"]], card["facts"][0]) for card in asked["individual"]]
    edges = [names for names, fact in cards if fact.startswith("edge")]
    assert edges == [["U3", "E3", "O3"], ["U4", "E4", "O4"], ["U5", "E5", "O5"]]
    assert (["U3", "E3", "O3"], "openings") in cards
    assert {"steel", "D_max"}.isdisjoint(question["fact"] for question in asked["shared"]), "the footnote states them"


def test_what_is_needed_whatever_the_shape_is_asked_before_the_shape_is_known(client):
    asked = questions(client, project({"V_d": "400 kN"}))
    assert {"D_max", "steel", "h", "anchorage_x"} <= {question["fact"] for question in asked["shared"]}
    assert [card["facts"] for card in asked["individual"]] == [["support"]]


def test_an_answer_is_no_default_where_another_position_derives_the_fact(client):
    without = {name: value for name, value in COLUMN.items() if name != "concrete"}
    both, one = project(without, COLUMN), project(without, without | {"f_ck": "30 MPa", "f_ctm": "2.9 MPa"})
    for document, is_default in ((both, True), (one, False)):
        (asked,) = (question for question in questions(client, document)["shared"] if question["fact"] == "concrete")
        assert ([one["id"] for one in asked["positions"]], asked["default"]) == (["P1"], is_default)


def test_the_newer_edition_asks_for_its_confirmation(client):
    for edition, expected in (
        ({}, ["edition"]),
        ({"edition": "2013"}, []),
        ({"edition": "2025"}, ["edition_confirmed"]),
    ):
        own = {name: value for name, value in COLUMN.items() if name != "edition"}
        assert [question["fact"] for question in questions(client, project(own | edition))["shared"]] == expected


def test_errors_and_notes_follow_the_language(client):
    body = {"document": project(COLUMN | {"V_d": "4 m"}), "id": "P1"}
    assert "Einheit" in client.post("/api/position?lang=de", json=body).json["problems"][0]["message"]
    assert "Rechargez" in client.post("/api/position?lang=fr", json={}).json["problems"][0]
    assert "unit" in client.post("/api/position", json=body).json["problems"][0]["message"]
    found = opened(client, GERMAN.read_bytes(), GERMAN.name, "de").json["project"]
    german, french = (client.post(f"/api/outline?lang={code}", json=found).json["notices"] for code in ("de", "fr"))
    assert "Blatt" in german[0]
    assert "feuille" in french[0]


def test_the_page_is_offered_no_fact_that_only_the_program_supplies(client):
    supplied = {name for name, symbol in engine_for().library.symbols.items() if symbol.entry.supplied}
    assert supplied
    assert supplied.isdisjoint(fact["name"] for fact in client.get("/api/definitions").json["facts"])


def test_one_card_asks_about_a_title_for_all_its_positions(client):
    data = b"Lasten auf Gebrauchsniveau;;\nPos;h [mm];Vd [kN]\nA;300;500\nB;300;600\n"
    asked = questions(client, opened(client, data, "list.csv").json["project"]["document"])
    (card,) = (card for card in asked["individual"] if card["facts"] == ["forces_are"])
    assert [one["id"] for one in card["positions"]] == ["A", "B"]
    assert "Gebrauchsniveau" in card["stated"]["force_text"]


def test_a_column_is_offered_only_the_facts_that_suit_its_unit(client):
    (column,) = opened(client, b"Pos;Vd [kN];Zork [kNm]\nA;500;20\n", "list.csv").json["columns"]
    assert {"h", "V_d", "concrete"} <= set(column["unsuited"])
    assert "M_xd" not in column["unsuited"]


@pytest.mark.parametrize(
    ("name", "data", "said"),
    [
        ("plan.png", b"\x89PNG\r\n\x1a\n" + bytes(40), "is a picture"),
        ("plan.svg", b'<svg xmlns="http://www.w3.org/2000/svg"/>', "is a picture"),
        ("plan.dwg", b"AC1032\0" + bytes(40), "Save it as DXF"),
    ],
)
def test_a_file_of_another_kind_is_told_what_it_is(client, name, data, said):
    assert said in opened(client, data, name).json["problems"][0]


def test_our_own_html_report_is_known(client):
    report = ask(client, "report/html", project(COLUMN)).data
    assert "is a report of stanzcheck" in opened(client, report, "report.html").json["problems"][0]


def test_a_list_of_loads_opens_and_says_that_it_needs_a_project(client):
    found = opened(client, b"Loads from above\nId;g_k [kN];q_k [kN]\nP1;680;220\n", "loads.csv").json
    assert (found["is_list_of_loads"], found["problems"]) == (True, [])


def test_an_analysis_asks_for_its_loads_once_a_floor_and_for_no_forces(client):
    floors = [floor(name, level, FOUR, {"column_length": "3 m"}) for name, level in (("OG", 6), ("EG", 3))]
    document = building(*floors)
    document["defaults"] = {name: raw for name, raw in ANALYSED.items() if name not in ("g_k", "c_top")}
    asked = questions(client, document)
    shared = [(one["fact"], one.get("floor"), one["default"]) for one in asked["shared"] if one["fact"] != "edition"]
    assert sorted(shared, key=str) == [("c_top", None, True), ("g_k", "EG", True), ("g_k", "OG", True)]
    assert [card["facts"] for card in asked["individual"] if card["needed"]] == []


def test_the_present_objections_can_be_asked_for_when_a_later_file_starts_a_revision(client):
    found = ask(client, "present", project(COLUMN | {"V_d": "5000 kN"}), file="A.xlsx").json
    assert found["file"] == "A.xlsx"
    assert [objection["number"] for objection in found["taken"]["objections"]][:1] == [1]
