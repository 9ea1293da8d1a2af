"""The web page's server: its guards, and what it answers."""

import io
import json
import re
import socket
import sys
import threading

import pytest
from browser import crash
from page_client import HOST, ask, client_for, listed
from support import COLUMN, EXAMPLES, FLOOR, PUBLISHED, ROOT, project, read_yaml, record_of

import checker
from checker.cli import main
from checker.packs import engine_for
from checker.project.readers import read_bytes
from checker.web.documents.downloads import document_file
from checker.web.drafts.question import Question
from checker.web.guards import MAX_UPLOAD
from checker.web.workers import ProcessWorker
from reports.render import FORMATS, Options
from rules.language.problems import InputError
from units.language import LANGUAGES, catalogue

STATIC = ROOT / "checker" / "web" / "static"


def upload(client, content, name="project.yaml"):
    return client.post("/api/open", data={"file": (io.BytesIO(content.encode()), name)})


@pytest.mark.parametrize("path", ["/", "/static/main.js", "/api/example/project"])
@pytest.mark.parametrize("host", ["other.example:8262", "127.0.0.1.example:8262", "127.0.0.1:8263", "127.0.0.1", ""])
def test_a_foreign_host_is_refused(client, host, path):
    assert client.get(path, environ_overrides={"HTTP_HOST": host}).status_code == 403


@pytest.mark.parametrize("origin", ["http://other.example", "null", "http://127.0.0.1:8263", f"https://{HOST}", ""])
def test_a_foreign_origin_is_refused(client, origin):
    assert client.post("/api/list", json={"document": project(COLUMN)}, headers={"Origin": origin}).status_code == 403


def test_our_own_origin_is_served_and_other_sites_may_only_link_to_the_page(client):
    own = {"Origin": f"http://{HOST}", "Sec-Fetch-Site": "same-origin"}
    assert client.post("/api/list", json={"document": project(COLUMN)}, headers=own).status_code == 200
    assert client.get("/", headers={"Host": "localhost:8262"}).status_code == 200
    assert client.get("/", headers={"Sec-Fetch-Site": "cross-site"}).status_code == 200
    assert client.get("/api/example/project", headers={"Sec-Fetch-Site": "cross-site"}).status_code == 403


@pytest.mark.parametrize("path", ["/", "/api/alive", "/nothing"])
def test_every_answer_has_a_strict_content_security_policy(client, path):
    headers = client.get(path).headers
    assert "default-src 'none'" in headers["Content-Security-Policy"]
    assert "unsafe" not in headers["Content-Security-Policy"]
    assert "Access-Control-Allow-Origin" not in headers


@pytest.mark.parametrize(("route", "kind"), [("open", "multipart/form-data; boundary=b"), ("list", "application/json")])
def test_an_upload_past_the_limit_is_refused(client, route, kind):
    length = {"CONTENT_LENGTH": str(MAX_UPLOAD + 1)}
    answer = client.post(f"/api/{route}", data=b"x", content_type=kind, environ_overrides=length)
    assert answer.status_code == 413
    assert "100 MB" in answer.json["problems"][0]


def test_no_path_in_a_request_is_opened(client, tmp_path):
    private = tmp_path / "private.yaml"
    private.write_text("format: 1\npositions: [{id: PRIVATE}]")
    touched, watching = [], [True]
    sys.addaudithook(
        lambda event, args: watching and event == "open" and "private.yaml" in str(args[0]) and touched.append(args)
    )
    document = project(COLUMN) | {"reactions": {"file": str(private), "sheet": str(private)}}
    named = dict.fromkeys(("file", "logo", "templates", "rules"), str(private))
    answers = [
        upload(client, json.dumps(document), str(private)),
        upload(client, "", str(private)),
        ask(client, "report/html", document, **named),
        ask(client, "project/yaml", document, **named),
        client.get("/api/example/project", query_string=named),
        *(
            client.get(f"/static/{name}")
            for name in (private, str(private).replace("/", "%2F"), "../app.py", "..%5Capp.py")
        ),
    ]
    assert touched == []
    private.read_text()
    watching.clear()
    assert len(touched) == 1, "the watch itself works"
    assert answers[0].json["project"]["file"] == "private.yaml"
    assert {answer.status_code for answer in answers[5:]} <= {404, 308}
    assert not any(b"PRIVATE" in answer.data for answer in answers)


@pytest.mark.parametrize("route", ["list", "position", "remedies", "derivation", "report/json", "project/yaml"])
@pytest.mark.parametrize("body", [b"", b"[]", b"\xff", b'{"document": {"positions": [1]}}', b"[" * 5000])
def test_a_request_that_makes_no_sense_gets_a_clear_refusal(client, route, body):
    answer = client.post(f"/api/{route}", data=body)
    assert answer.status_code == 422
    assert "not understood" in answer.json["problems"][0]


def test_it_listens_on_the_loopback_address_only_and_names_a_port_that_is_taken(monkeypatch, capsys):
    bound = []

    class Stub:
        def __init__(self, app, sockets, **_):
            bound.extend(listener.getsockname()[0] for listener in sockets)

        def run(self):
            pass

    opened = threading.Event()
    monkeypatch.setattr("checker.cli.commands.serve.create_server", Stub)
    monkeypatch.setattr("checker.cli.commands.serve.in_processes", lambda engine: None)
    monkeypatch.setattr("webbrowser.open", lambda address: opened.set())
    assert main(["serve", "--port", "0"]) == 0
    assert bound == ["127.0.0.1"]
    assert opened.wait(10)
    with socket.create_server(("127.0.0.1", 0)) as taken:
        port = taken.getsockname()[1]
        assert main(["serve", "--no-browser", "--port", str(port)]) == 2
    assert f"port {port} is in use" in capsys.readouterr().err


@pytest.mark.parametrize("path", [FLOOR, PUBLISHED / "members.yaml"])
def test_the_list_and_each_position_agree_with_the_record(client, path):
    document = upload(client, path.read_text(encoding="utf-8")).json["project"]["document"]
    wanted = [entry for entry in record_of(read_yaml(path))["positions"] if entry["governing"]]
    rows = listed(client, document)["rows"]
    for position, row, entry in zip(document["positions"], rows, wanted, strict=True):
        view = ask(client, "position", document, id=position["id"]).json
        for shown in (row, view["row"]):
            assert (shown["status"], shown["case"]) == (entry["verdict"], entry["case"])
            assert shown["utilisation"] == pytest.approx(entry["utilisation"])
        assert {f["rule"]: f["status"] for f in view["findings"]} == {f["rule"]: f["status"] for f in entry["findings"]}


def test_a_mistake_stops_its_own_position_and_one_in_the_defaults_stops_all(client):
    contradictory = COLUMN | {"h": "100 mm", "c_top": "95 mm"}
    document = project(COLUMN, COLUMN | {"h": "300"}, contradictory, COLUMN | {"V_d": "2000 kN"})
    rows = listed(client, document)["rows"]
    assert [row["status"] for row in rows] == ["pass", "mistake", "mistake", "fail"]
    answer = listed(client, project(COLUMN, COLUMN, defaults={"fire": "R1"}))
    assert [row["status"] for row in answer["rows"]] == ["mistake", "mistake"]
    assert [problem["path"] for problem in answer["problems"]] == [["defaults", "fire"]]


def test_a_position_with_a_mistake_has_a_form_but_no_result(client):
    cases = [{"case": "a"}, {"case": "b", "V_d": "heavy"}]
    view = ask(client, "position", project(COLUMN | {"cases": cases}), id="P1").json
    assert "row" not in view
    assert [problem["path"] for problem in view["problems"]] == [["positions", 0, "cases", 1, "V_d"]]
    assert "a_x" in view["facts"]
    assert "diameter" not in view["facts"]


def test_what_cannot_be_carried_into_the_page_is_listed_and_blocks_the_report(client):
    text = "format: 1\npositions:\n- just text\n- id: A\n  h: 300 mm\n  h: 200 mm\n  cases: many\n  claimed: [1]\n"
    opened = upload(client, text).json["project"]
    assert opened["document"]["positions"] == [{"id": "A", "h": "300 mm"}]
    assert sorted(re.search(r"line (\d)", line["en"])[1] for line in opened["unread"]) == ["3", "6", "7", "8"]
    assert client.post("/api/report/json", json=opened).status_code == 422
    assert client.post("/api/report/json", json=opened | {"unread": []}).status_code == 200


@pytest.mark.parametrize("text", ["", "- a", "a: [", "name: something else", "format: 2\npositions: [{id: A}]"])
def test_a_file_that_is_no_project_is_refused_with_its_name(client, text):
    answer = upload(client, text, "other.yaml")
    assert answer.status_code == 422
    assert answer.json["problems"][0].startswith("other.yaml")


@pytest.mark.parametrize("kind", FORMATS)
def test_every_report_can_be_downloaded(client, kind):
    start = {"html": b"<!doctype html", "pdf": b"%pdf", "xlsx": b"pk", "dxf": b"0", "json": b"{"}[kind]
    assert ask(client, f"report/{kind}?lang=fr", project(COLUMN)).data.lstrip().lower().startswith(start)


@pytest.mark.parametrize("kind", ["yaml", "xlsx"])
def test_a_downloaded_project_gives_the_same_results(client, kind, tmp_path):
    path = tmp_path / f"project.{kind}"
    path.write_bytes(client.post(f"/api/project/{kind}", json=client.get("/api/example/project").json["project"]).data)
    library = engine_for().library
    results = [listed(client, read_bytes(file.read_bytes(), file.name, library).document) for file in (path, FLOOR)]
    assert results[0]["rows"] == results[1]["rows"]


def test_a_project_with_mistakes_can_be_downloaded(client):
    openings = [{"x": "", "y": "1 m", "diameter": ""}, {"corners": [["", ""]]}]
    document = project({"h": "thick", "unknown": "1", "openings": openings}) | {"reactions": {"forces": {"V_d": {}}}}
    saved = ask(client, "project/yaml", document).data
    assert read_bytes(saved, "p.yaml", engine_for().library).document == document
    assert ask(client, "project/xlsx", document).data.startswith(b"PK")
    refused = ask(client, "project/xlsx", project({"openings": ["text"]}))
    assert "save the project as YAML" in refused.json["problems"][0]


def test_the_facts_of_a_users_pack_reach_the_form():
    own = engine_for([EXAMPLES / "house-rules"]).library.symbols.keys() - engine_for().library.symbols.keys()
    facts = client_for([EXAMPLES / "house-rules"]).get("/api/definitions?lang=it").json["facts"]
    assert own
    assert own <= {fact["name"] for fact in facts if fact["title"]}


def test_the_worker_process_passes_on_results_and_mistakes_and_comes_back_after_a_crash(tmp_path):
    worker = ProcessWorker(engine_for())
    with pytest.raises(InputError, match="has no unit"):
        worker.run(document_file, Question(document=project(COLUMN | {"h": "300"})), "json", Options())
    with pytest.raises(RuntimeError, match="lack of memory"):
        worker.run(crash)
    (tmp_path / "r.json").write_bytes(worker.run(document_file, Question(document=project(COLUMN)), "json", Options()))
    assert checker.verify(tmp_path / "r.json")


def scripts():
    return "\n".join(path.read_text(encoding="utf-8") for path in STATIC.rglob("*.js") if "vendor" not in path.parts)


@pytest.mark.parametrize("language", LANGUAGES)
def test_the_page_gets_every_phrase_that_it_names(client, language):
    sent = client.get(f"/api/definitions?lang={language}").json["phrases"]
    assert [key for key in re.findall(r'\bt\("([\w.]+)"', scripts()) if not sent.get(f"web.{key}", sent.get(key))] == []
    for key in (key for key in sent if key.startswith("web.")):
        assert set(re.findall(r"{\w+}", sent[key])) == set(re.findall(r"{\w+}", catalogue()[key])), key


def test_the_page_names_no_fact_and_writes_no_markup():
    words = set(re.findall(r'"(\w+)"', scripts()))
    assert [name for name in engine_for().library.symbols if "_" in name and name in words] == ["load_rotation"], (
        "a figure"
    )
    assert not re.search(r"innerHTML|outerHTML|insertAdjacentHTML|document\.write|https?://(?!www\.w3\.org)", scripts())
