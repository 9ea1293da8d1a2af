"""A long run shares its work with a second process, and gives the same files as without it."""

import json
import os
import sys
from functools import partial
from pathlib import Path

import pytest
from floor_plans import at
from support import COLUMN, EXAMPLES, FLOOR, STUDS, project

import checker
from checker import helper
from checker.advice import remedies
from checker.cli import main
from checker.cli.commands import check
from checker.helper import Helper
from reports.document.view import report_of
from reports.formats import views
from reports.render import Options


@pytest.fixture(autouse=True)
def two_cores(monkeypatch):
    monkeypatch.setattr(helper, "_cores", lambda: 2)


def test_calls_are_made_elsewhere_up_to_the_last():
    with Helper("json") as other:
        first, long = other.call(os.getpid), other.call(partial(bytes.upper, b"a\n" * 500_000))
        last, further = other.call(os.getpid, is_last=True), other.call(os.getpid)
        assert last() == first() == first() != os.getpid()
        assert long() == b"A\n" * 500_000
        assert further() == os.getpid()
        assert other._process.wait(30) == 0


@pytest.mark.parametrize("fault", ["one core", "no python", "dies at once"])
def test_the_call_is_made_here_if_the_helper_cannot(monkeypatch, fault):
    if fault == "one core":
        monkeypatch.setattr(helper, "_cores", lambda: 1)
    if fault == "no python":
        monkeypatch.setattr(sys, "executable", "no such program")
    with Helper("no_such_module" if fault == "dies at once" else "json") as other:
        assert other.call(os.getpid)() == os.getpid()


def test_what_a_helper_prints_does_not_spoil_its_answer(monkeypatch):
    monkeypatch.setenv("PYTHONUNBUFFERED", "1")
    with Helper("this") as other:
        assert other.call(os.getpid)() != os.getpid()


def test_an_error_in_the_call_is_raised_here():
    with Helper("json") as other, pytest.raises(ValueError, match="invalid literal"):
        other.call(partial(int, "x"))()


def test_calls_after_one_that_ended_the_helper_are_made_here():
    with Helper("json") as other:
        other.call(partial(os._exit, 0))
        assert other.call(os.getpid)() == os.getpid()


def test_a_helper_that_is_not_waited_for_is_ended():
    with Helper("json") as other:
        other.start()
        process = other._process
    assert process.poll() is not None


def test_the_files_are_the_same_with_a_helper(tmp_path, monkeypatch):
    """With neighbours, which a remedy's studs reach, and a pack of the user's own."""
    cases = [{"case": "A", "V_d": "850 kN"}, {"case": "B", "V_d": "500 kN"}]
    common = {name: value for name, value in COLUMN.items() if name != "V_d"}
    positions = [
        at("P1", 0, 0, **common, cases=cases),
        at("P2", 850, 0, **COLUMN | {"V_d": "300 kN"}),
        at("P3", 9000, 0, **COLUMN | {"V_d": "720 kN", "concrete": "C30/37"}),
        at("P4", 9000, 850, **COLUMN | {"V_d": "850 kN"}),
        at("P5", 0, 9000, **COLUMN | STUDS | {"V_d": "900 kN", "n_rows": "2"}),
    ]
    monkeypatch.chdir(tmp_path)
    Path("project.json").write_text(json.dumps(project(*positions)))

    def files():
        names = ("r.json", "r.html", "r.pdf")
        flags = ["--lang", "fr", "--rules", str(EXAMPLES / "house-rules"), *(f"--report={name}" for name in names)]
        assert main(["check", "project.json", *flags]) == 1
        return [Path(name).read_bytes() for name in names]

    for module, name in ((remedies, "_WORTH_HELP"), (check, "_LONG"), (check, "_MANY_SHEETS")):
        monkeypatch.setattr(module, name, 1)
    with monkeypatch.context() as one_core:
        one_core.setattr(helper, "_cores", lambda: 1)
        alone, searched, search = files(), [], remedies._search
    monkeypatch.setattr(remedies, "_search", lambda *given: searched.extend(given[1]) or search(*given))
    monkeypatch.delattr(views, "report_of")
    assert files() == alone
    assert len(searched) == 1


def test_no_helper_is_started_for_the_view_alone(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    Path("project.json").write_text(json.dumps(project(COLUMN)))
    monkeypatch.setattr(check, "_MANY_SHEETS", 1)
    monkeypatch.delattr(Helper, "start")
    assert main(["check", "project.json", "--report", "r.html"]) == 0


@pytest.mark.parametrize("unabridged", [False, True])
def test_the_view_needs_nothing_that_is_kept_from_the_helper(tmp_path, unabridged):
    cases = [{"case": name, "V_d": f"{force} kN"} for name, force in zip("ABCD", (900, 300, 880, 310), strict=True)]
    cases[1] |= {"edge_west": "900 mm"}
    document = project({"cases": cases}, defaults=COLUMN)
    document["comments"] = [{"position": "P1", "rule": "sia262.opposite_edges", "text": "Seen"}]
    (file := tmp_path / "p.json").write_text(json.dumps(document))
    for record in (checker.check(file), checker.check(FLOOR)):
        made = views.view_to_make(record, Options("de", unabridged=unabridged))()
        assert made == report_of(record, "de", unabridged=unabridged)
