"""`check` and `rules` as a user or a script meets them."""

import json
import os
import subprocess
import sys
from pathlib import Path

import pytest
from support import COLUMN, FLOOR, ROOT, project

from checker.cli import main


@pytest.fixture
def saved(tmp_path):
    def save(**facts):
        path = tmp_path / "project.json"
        path.write_text(json.dumps(project(COLUMN | facts)), encoding="utf-8")
        return str(path)

    return save


@pytest.mark.parametrize(("facts", "code"), [({}, 0), ({"V_d": "900 kN"}, 1), ({"h": "300"}, 2), ({"V_d": None}, 3)])
def test_exit_codes(saved, capsys, facts, code):
    assert main(["check", saved(**facts)]) == code
    printed = capsys.readouterr()
    assert (bool(printed.out), bool(printed.err)) == (code != 2, code == 2)
    assert "\x1b" not in printed.out


def test_an_internal_error_is_no_verdict(saved, capsys, monkeypatch):
    monkeypatch.delenv("STANZCHECK_DEBUG", raising=False)
    monkeypatch.setattr("checker.assessment.judge_subjects", lambda *_: 1 / 0)
    assert main(["check", saved()]) not in (0, 1, 2, 3)
    assert "Traceback" not in capsys.readouterr().err


def test_the_printed_record_is_the_stored_one(saved, capsys, tmp_path):
    assert main(["check", saved(), "--format", "json", "--report", str(tmp_path / "record.json")]) == 0
    printed = capsys.readouterr().out
    assert printed == (tmp_path / "record.json").read_text(encoding="ascii")
    assert json.loads(printed)["positions"][0]["values"]["d"] == {"value": 260, "unit": "mm", "rule": "sia262.d"}


@pytest.mark.parametrize(
    ("report", "said"),
    [("out.docx", "not a kind of report"), ("nowhere/out.html", "does not exist"), ("project.json", "input file")],
)
def test_a_report_that_cannot_be_written_loses_nothing(saved, capsys, tmp_path, report, said):
    path = saved()
    before = {file: file.read_bytes() for file in tmp_path.iterdir()}
    assert main(["check", path, "--report", str(tmp_path / report)]) == 2
    assert said in capsys.readouterr().err
    assert {file: file.read_bytes() for file in tmp_path.iterdir()} == before


def test_an_interrupted_write_keeps_the_old_report(saved, tmp_path, monkeypatch):
    def no_space(_):
        raise OSError(28, "No space left on device")

    path, report = saved(), tmp_path / "record.json"
    report.write_text("old")
    monkeypatch.setattr(os, "fsync", no_space)
    assert main(["check", path, "--report", str(report)]) == 2
    assert report.read_text() == "old"
    assert len(list(tmp_path.iterdir())) == 2


@pytest.mark.parametrize("code_page", ["cp850", "ascii"])
def test_a_windows_console(code_page):
    command = [sys.executable, "-m", "checker", "check", str(FLOOR), "--lang", "de"]
    done = subprocess.run(command, capture_output=True, cwd=ROOT, env=os.environ | {"PYTHONIOENCODING": code_page})
    assert (done.returncode, done.stderr) == (1, b"")
    text = done.stdout.decode(code_page)
    assert ">= " in text
    assert "?" not in text


def test_the_progress_bar_shows_on_a_terminal_only(saved, capsys, monkeypatch):
    monkeypatch.setattr("checker.cli.console._PATIENCE", 0)
    main(["check", saved()])
    assert capsys.readouterr().err == ""
    monkeypatch.setattr(sys.stderr, "isatty", lambda: True)
    main(["check", saved()])
    assert "#] 1 of 1 rows" in capsys.readouterr().err


@pytest.mark.parametrize(
    ("wanted", "shown"),
    [
        ([], "sia262.tangential_spacing"),
        (["sia262.k_r"], "0.45 + 0.18"),
        (["k_sys"], "gutachten.hdb.k_sys"),
        (["5.5.3.9"], "a_2 ≤ 1.5 · d_v"),
        (["h", "--lang", "de"], "Plattenstärke"),
    ],
)
def test_rules(capsys, wanted, shown):
    assert main(["rules", *wanted]) == 0
    assert shown in capsys.readouterr().out


def test_an_unknown_rule_gets_the_nearest(capsys):
    assert main(["rules", "sia262.punchng"]) == 2
    assert "sia262.punching" in capsys.readouterr().err


def test_wildcards_work_where_the_shell_leaves_them(saved, tmp_path, capsys):
    saved()
    (tmp_path / "second.json").write_text(json.dumps(project(COLUMN | {"id": "B", "V_d": "900 kN"})), encoding="utf-8")
    (tmp_path / "~$second.json").write_bytes(b"\x00lock")
    assert main(["check", str(tmp_path / "*.json")]) == 1
    assert "Positions: 2" in capsys.readouterr().out
    assert main(["check", str(tmp_path / "*.xlsx")]) == 2
    assert main(["check", str(tmp_path)]) == 2
    assert "is a folder" in capsys.readouterr().err


@pytest.mark.skipif(sys.platform != "linux", reason="other systems hold file names as Unicode")
def test_a_file_name_in_another_encoding(saved, tmp_path):
    path = Path(saved()).rename(tmp_path / os.fsdecode(b"St\xfctzen.json"))
    assert main(["check", str(path), "--report", str(tmp_path / "report.html")]) == 0
