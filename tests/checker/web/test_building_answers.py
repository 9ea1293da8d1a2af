"""The page judges a building as the terminal does."""

import time

import pytest
from browser import field, line, press, upload, visit
from page_client import ask, listed, send, statuses
from playwright.sync_api import expect
from support import COLUMN, ROOT, record_of
from towers import RAFT, building, floor, tower, transfer_slab

from reports.record.digest import to_json
from reports.record.positions import entries_of

LIGHT = {"id": "C", "floor": "R", "V_d": "280 kN", "M_xd": "0 kNm", "M_yd": "0 kNm"}
"""Half of the 2 · (277.2 + 8.2) kN that reach the raft."""


def settled(client, document):
    for _ in range(10):
        if not (answer := listed(client, document))["waiting"]:
            return answer
        while client.post("/api/progress", json=answer["waiting"]).json["share"] is not None:
            time.sleep(0.02)
    pytest.fail("The page asks for ever new analyses.")


def schedule(**more):
    rows = [{"id": "A", "floor": "EG", "V_d": "400 kN"}, {"id": "A", "floor": "R", "V_d": "300 kN"} | more]
    return {"format": "1", "defaults": COLUMN, "positions": rows}


ON_THE_GROUND = {name: value for name, value in RAFT.items() if name != "k_s"} | {"sigma_Bd": "0 kN/m2"}
PROJECTS = {
    "a raft with half its force": (tower(LIGHT), "R/C", "open"),
    "a column in a span": (transfer_slab(), "EG/C.foot", None),
    "a force of its own on a repeated floor": (tower({"id": "C", "floor": "OG", "V_d": "2000 kN"}), "OG/C", "fail"),
    "a raft in a schedule": (schedule(**ON_THE_GROUND), "R/A", "open"),
    "a repeated schedule": (
        schedule(floor="EG", id="B", V_d="3000 kN") | {"floors": [{"id": "EG"}, {"id": "OG", "like": "EG"}]},
        "OG/B",
        "fail",
    ),
}


@pytest.mark.parametrize("name", PROJECTS)
def test_the_page_gives_the_verdicts_of_the_terminal(client, name):
    document, position, verdict = PROJECTS[name]
    found = statuses(settled(client, document))
    entries = (entry for entry in entries_of(record_of(document)) if entry["governing"])
    assert found == {f"{e['floor']}/{e['id']}": e["verdict"] if e["findings"] else "unjudged" for e in entries}
    assert verdict in (None, found[position])
    own, name = position.split("/")
    assert ask(client, "position", document, floor=own, id=name).json["row"]["status"] == found[position]


def test_a_raft_is_not_judged_while_the_slab_on_its_column_has_a_mistake(client):
    document = schedule(**ON_THE_GROUND)
    document["positions"][0]["V_d"] = "4oo kN"
    assert statuses(listed(client, document)) == {"EG/A": "mistake", "R/A": "unchecked"}


def test_floors_that_share_nothing_are_still_judged_apart(client):
    parts = ask(client, "outline", schedule()).json["parts"]
    assert [part["floors"] for part in parts] == [["EG"], ["R"], []]


def test_an_edit_analyses_its_floor_and_those_below(client):
    settled(client, tower())
    edited = tower()
    edited["floors"][2]["defaults"]["k_s"] = "31 MN/m3"
    assert ask(client, "list", edited, part="floor OG").json["running"] == ["R"]
    edited["floors"][0]["defaults"] = {"q_k": "3.1 kN/m2"}
    assert set(ask(client, "list", edited, part="floor OG").json["running"]) == {"OG", "R"}


def test_a_wrong_like_stands_at_its_field(client):
    document = building(floor("EG", 3), {"id": "OG", "like": "GE"})
    answer = listed(client, document)
    assert [problem["path"] for problem in answer["problems"]] == [["floors", 1, "like"]]
    assert ask(client, "outline", document).json["unread"] == []


def test_a_position_of_a_repeated_floor_takes_facts_beside_the_designers_file(client):
    submitted = tower({"id": "C", "floor": "EG", "V_d": "280 kN", "M_xd": "0 kNm", "M_yd": "0 kNm"})
    entry = {"id": "C", "floor": "OG", "top_x": "Ø6/300", "top_y": "Ø6/300"}
    review = {"sources": [{"file": "a.yaml", "document": submitted}], "positions": [entry], "defaults": {}}
    found = statuses(settled(client, review))
    assert (found["EG/C"], found["OG/C"]) == ("pass", "fail")
    view = ask(client, "position", review, floor="OG", id="C").json
    assert view["submitted"]["like_position"]["V_d"] == "280 kN"


def test_a_renamed_floor_is_still_the_model_of_those_like_it(client):
    renamed = ask(client, "change/rename_floor", tower(), floor="EG", name="Parterre").json["document"]
    assert renamed["floors"][0]["like"] == "Parterre"


def test_what_stands_on_a_floor_is_on_its_plan(client):
    lower = settled(client, transfer_slab())["plans"][1]
    (above,) = (element for element in lower["elements"] if element["layer"] == "above")
    assert sorted(above["points"]) == [[-150, -150], [-150, 150], [150, -150], [150, 150]]
    assert "support" not in {element["layer"] for element in lower["positions"]["C.foot"]}


def test_a_building_in_the_browser(page, tmp_path):
    (path := tmp_path / "tower.json").write_bytes(to_json(tower(LIGHT)))
    upload(page, path)
    expect(page.locator('[data-storey="R"] .badge')).to_have_text("open", timeout=90_000)
    expect(page.locator(".storey .name")).to_have_text(["OG+6.00", "EG+3.00", "R+0.00"])
    page.locator('[data-storey="R"]').click()
    line(page, "C").click()
    expect(page.locator("details.column tbody tr td:nth-child(4)")).to_have_text(["277", "277", "571"])
    expect(page.locator(".both-forces td").first).to_have_text("280")
    visit(page, "floors")
    page.locator('[data-storey="OG"]').click()
    expect(field(page, "like")).to_have_value("EG")
    field(page, "shift_x").fill("40")
    press(page, "Building")
    expect(page.locator(".analysis .lines")).to_contain_text("OG reach no floor", timeout=90_000)


def test_a_revised_drawing_lists_its_regions_and_is_not_read_for_the_floors_like_it(client):
    path = ROOT / "examples" / "building" / "2417-101_Schalung_Bodenplatte.dxf"
    roles = {"slab": "Plattenrand", "columns": "Stützen", "regions": "Vertiefung", "labels": ["Pos", "Text"]}
    empty = {"defaults": {}, "positions": [], "floors": [{"id": "Other", "like": "R"}]}
    first = send(client, "drawing", path.read_bytes(), path.name, empty, floor="R", drawing=roles).json
    assert first["regions"] == {}
    regions = first["document"]["sources"][0]["document"]["floors"][0]["regions"]
    regions[0]["h"], removed, regions[2] = "999 mm", regions[2]["id"], regions[2] | {"id": "Old"}
    revised = path.read_bytes() + b"\n"
    second = send(client, "drawing", revised, path.name, first["document"], floor="R", drawing=roles).json
    assert second["regions"] == {"changed": [regions[0]["id"]], "added": [removed], "gone": ["Old"]}
    assert [one["id"] for one in second["document"]["sources"][0]["document"]["floors"]] == ["R"]


def test_a_part_of_one_storey_is_shown_as_the_list_has_it(client):
    document = PROJECTS["a column in a span"][0]
    row = next(row for row in settled(client, document)["rows"] if row.get("part") and row["floor"] == "EG")
    view = ask(client, "position", document, floor="EG", id=row["id"]).json
    assert (view["row"]["status"], view["row"]["utilisation"]) == (row["status"], pytest.approx(row["utilisation"]))
    assert view["figures"] and len(ask(client, "analysis", document, floor="EG").json["maps"]) >= 4
