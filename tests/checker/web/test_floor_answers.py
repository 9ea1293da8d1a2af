"""What the server answers about floors, drawings, analyses and the review."""

import base64
import json
import sys
import threading
import time

import pytest
from floor_plans import SLAB, at, box, column, in_a_bay, on_floor, untidy_floor, wall
from page_client import ask, listed, send, statuses
from spans import floor_of, on_walls
from support import COLUMN, EXAMPLES, project, record_of

from checker.analysis.solving import solve

LOADS = {"analysis": "yes", "g_k": "2 kN/m2", "q_k": "3 kN/m2", "column_length": "3 m"}


def governing(document):
    return {entry["id"]: entry for entry in record_of(document)["positions"] if entry["governing"]}


def test_the_list_and_the_positions_of_a_plan_agree_with_the_record(client):
    document = untidy_floor(3)
    wanted, answer = governing(document), listed(client, document)
    assert statuses(answer) == {f"F/{name}": entry["verdict"] for name, entry in wanted.items()}
    assert {"K.1", "C5+C6"} <= {row["id"] for row in answer["rows"] if row["is_implied"]}
    for name in ("C1", "C5", "K.1", "C5+C6"):
        view = ask(client, "position", document, floor="F", id=name).json
        assert view["row"]["utilisation"] == pytest.approx(wanted[name]["utilisation"])
        assert {f["rule"]: f["status"] for f in view["findings"]} == {
            f["rule"]: f["status"] for f in wanted[name]["findings"]
        }


def test_a_mistake_on_a_plan_leaves_the_whole_floor_unchecked(client):
    document = in_a_bay(at("A", -200, 0, V_d="100 kN"), at("B", 200, 0, V_d="100"))
    answer = listed(client, document)
    assert {name: status for name, status in statuses(answer).items() if status != "unchecked"} == {"F/B": "mistake"}
    assert answer["plans"][0]["elements"]
    (problem,) = ask(client, "position", document, floor="F", id="A").json["problems"]
    assert (problem["key"], problem["message"][:16]) == ([], "B on this floor ")


def small_floor(thickness):
    columns = [column(name, x, y) for name, x, y in (("A", 4000, 0), ("B", 4000, 4000))]
    plan = {"outline": box(-300, -300, 4300, 4300), "walls": [wall("W", (-200, -300), (-200, 4300))]}
    return on_floor(defaults=SLAB | LOADS | {"h": thickness}, columns=columns, **plan)


def test_an_analysis_runs_in_the_background_once_and_a_newer_model_takes_its_place(client, monkeypatch):
    def share(answer):
        return client.post("/api/progress", json=answer["waiting"]).json["share"]

    started, replaced = threading.Event(), threading.Event()

    def solve_once_replaced(*arguments):
        started.set()
        replaced.wait(60)
        return solve(*arguments)

    monkeypatch.setattr("checker.web.analyst.solve", solve_once_replaced)
    given_up, document = small_floor("273 mm"), small_floor("272 mm")
    ask(client, "list", given_up, part="floor F")
    assert started.wait(60)
    first = ask(client, "list", document, part="floor F").json
    replaced.set()
    assert first["waiting"]
    assert set(statuses(first).values()) == {"open"}
    while share(first) is not None:
        time.sleep(0.05)
    stronger = document | {"defaults": document["defaults"] | {"top_x": "Ø20/150"}}
    second = ask(client, "list", stronger, part="floor F").json
    assert (second["waiting"], set(statuses(second).values())) == ([], {"pass"})
    assert "rows" not in ask(client, "analysis", given_up, floor="F").json
    view = ask(client, "analysis", document, floor="F").json
    assert [row[0] for row in view["rows"]] == ["A", "B"]
    assert [figure["name"] for figure in view["figures"]] == ["plate_model", "deflection", "hogging_x", "hogging_y"]


def test_no_drawing_or_logo_that_a_request_names_is_opened(client, tmp_path):
    private, drawing = tmp_path / "private.dxf", (EXAMPLES / "floor-plan.dxf").read_bytes()
    private.write_bytes(drawing)
    touched, watching = [], [True]
    sys.addaudithook(
        lambda event, args: watching and event == "open" and "private.dxf" in str(args[0]) and touched.append(args)
    )
    section = {"file": str(private), "slab": "Deckenrand", "columns": "Stützen", "labels": "Pos"}
    document = project(COLUMN) | {"floors": [{"id": "F", "drawing": section}, {"id": "G", "drawing": section}]}
    opened = send(client, "open", json.dumps(document).encode(), "p.json")
    refused = [ask(client, route, document) for route in ("report/json", "letter/xlsx", "objections")]
    others = [ask(client, route, document) for route in ("list", "position", "analysis", "outline", "project/yaml")]
    read = send(client, "drawing", drawing, "private.dxf", document, floor="F", drawing=section).json["document"]
    assert send(client, "drawing", b"", str(private), document, floor="F", drawing=section).status_code == 422
    assert send(client, "inventory", b"", str(private), document).status_code == 422
    assert send(client, "verify", b"", str(private)).status_code == 422
    assert ask(client, "report/html", project(COLUMN), logo={"name": str(private), "data": ""}).status_code == 422
    listed(client, read)
    assert touched == []
    private.read_bytes()
    watching.clear()
    assert len(touched) == 1, "the watch itself works"
    assert {answer.status_code for answer in refused} == {422}
    assert not any(b"B3a" in answer.data for answer in (opened, *others))
    assert ["outline" in floor for floor in read["sources"][0]["document"]["floors"]] == [True, True]


def test_a_logo_reaches_the_report_and_another_file_is_refused_by_its_own_name(client):
    picture = b'<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 9 9"><circle r="4"/></svg>'
    logo = send(client, "logo", picture, "office.svg").json
    assert base64.b64encode(picture) in ask(client, "report/html", project(COLUMN), logo=logo).data
    assert "logo notes.txt is no PNG" in send(client, "logo", b"text", "notes.txt").json["problems"][0]


def test_mistakes_of_the_review_are_placed_and_a_group_of_columns_can_be_commented(client):
    comments = [{"position": name, "text": "Seen"} for name in ("A+B", "Z")]
    document = in_a_bay(at("A", -200, 0), at("B", 200, 0)) | {"comments": comments}
    assert [p["path"] for p in listed(client, document)["problems"]] == [["comments", 1, "position"]]


def test_an_altered_record_or_that_of_another_project_is_no_previous_revision(client):
    document = project(COLUMN | {"V_d": "900 kN"}) | {"project": {"name": "One"}}
    record = ask(client, "report/json", document).data
    altered = record.replace(b"900 kN", b"400 kN")
    assert [send(client, "verify", data, "r.json").json["ok"] for data in (record, altered)] == [True, False]
    assert "not intact" in send(client, "previous", altered, "r.json", document).json["problems"][0]
    other = project(COLUMN | {"id": "X"})
    assert "neither this project's name" in send(client, "previous", record, "r.json", other).json["problems"][0]


def test_an_analysis_that_cannot_start_names_what_it_lacks(client):
    document = small_floor("280 mm")
    document["defaults"] = {k: v for k, v in document["defaults"].items() if k not in ("q_k", "column_length")}
    assert set(ask(client, "analysis", document, floor="F").json["lacking"]) == {"q_k", "column_length"}


def test_a_part_is_one_row_however_the_review_spells_it_and_has_no_verdict_without_bars(client):
    document = floor_of(
        on_walls(0, 6000), positions=[{"id": "Feld W1-W2", "floor": "F", "note": "Seen"}], g_k="5 kN/m2"
    )
    record_of(document)
    assert statuses(listed(client, document)) == {
        "F/Feld W1-W2": "unjudged",
        "F/W1, east side": "pass",
        "F/W2, west side": "pass",
    }
    view = ask(client, "position", document, floor="F", id="Feld W1-W2").json
    assert (view["row"]["name"], [figure["name"] for figure in view["figures"]]) == ("Bay W1–W2", ["needed_bottom_x"])
