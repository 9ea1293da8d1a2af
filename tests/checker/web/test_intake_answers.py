"""What the server asks about a schedule, and that one round of answers is enough."""

import io
import json

import pytest
from offices import SCHEDULES
from support import COLUMN, ROOT, project

from checker.packs import engine_for
from checker.web.app import create_app
from reports.render import Options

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


@pytest.fixture(scope="module")
def client():
    app = create_app(engine_for(), 8262, Options())
    app.config["SERVER_NAME"] = "127.0.0.1:8262"
    return app.test_client()


def opened(client, data, name, language="en", **more):
    return client.post(f"/api/open?lang={language}", data={"file": (io.BytesIO(data), name), **more})


def questions(client, document):
    return client.post("/api/questions", json={"document": document}).json


def answer(document, asked):
    """As the page writes the answers. An edge column has its edge to the west, and a corner column two."""
    positions = {(position.get("floor", ""), position["id"]): position for position in document["positions"]}
    for question in (*asked["shared"], *asked["individual"]):
        own = [positions[tuple(reference)] for reference in question["positions"]]
        for layer in [document["defaults"]] if question.get("default") else own:
            for name in question.get("facts") or [question["fact"]]:
                if name in ANSWERS and (name != "edge_south" or layer["position"] == "corner"):
                    layer[name] = ANSWERS[name]


@pytest.mark.parametrize("name", [GERMAN.name, *SCHEDULES])
def test_one_round_of_answers_gives_every_position_its_utilisation(client, name):
    found = opened(client, SCHEDULES.get(name, GERMAN.read_bytes)(), name).json
    assert (found["columns"], found["unread"], found["foreign"]) == ([], [], True)
    answer(document := found["document"], questions(client, document))
    again = questions(client, document)
    # A cage stands on the outer bottom bars. Which those are, the form learns with the direction of the layers.
    assert [question["fact"] for question in again["shared"]] == ["bottom_x"] * (name == "zurich.xlsx")
    assert again["problems"] == []
    answer(document, again)
    assert [card for card in again["individual"] if not card["rule"]] == []
    rows = client.post("/api/list", json={"document": document}).json["rows"]
    assert all(row["utilisation"] for row in rows)


def test_a_column_is_asked_for_its_edges_once_through_its_storeys(client):
    asked = questions(client, opened(client, GERMAN.read_bytes(), GERMAN.name).json["document"])
    cards = [([name for _, name in card["positions"]], card["facts"][0]) for card in asked["individual"]]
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
        assert (asked["positions"], asked["default"]) == ([["", "P1"]], is_default)


def test_the_newer_edition_asks_for_its_confirmation(client):
    for edition, expected in (
        ({}, ["edition"]),
        ({"edition": "2013"}, []),
        ({"edition": "2025"}, ["edition_confirmed"]),
    ):
        own = {name: value for name, value in COLUMN.items() if name != "edition"}
        assert [question["fact"] for question in questions(client, project(own | edition))["shared"]] == expected


def test_errors_and_notes_follow_the_language(client):
    body = {"document": project(COLUMN | {"V_d": "4 m"})}
    assert "Einheit" in client.post("/api/position?lang=de", json=body).json["problems"][0]["message"]
    assert "Rechargez" in client.post("/api/position?lang=fr", json={}).json["problems"][0]
    assert "Rechargez" in opened(client, b"", "a.csv", "fr", mapping="[").json["problems"][0]
    assert "unit" in client.post("/api/position", json=body).json["problems"][0]["message"]
    found = opened(client, GERMAN.read_bytes(), GERMAN.name, "de").json
    found["document"]["positions"][1:] = []
    notices = json.loads(client.post("/api/report/json?lang=fr", json=found).data)["notices"]
    assert notices == opened(client, GERMAN.read_bytes(), GERMAN.name, "fr").json["notices"] != found["notices"]


def test_the_page_is_offered_no_fact_that_only_the_program_supplies(client):
    supplied = {name for name, symbol in engine_for().library.symbols.items() if symbol.entry.supplied}
    assert supplied
    assert supplied.isdisjoint(fact["name"] for fact in client.get("/api/definitions").json["facts"])
