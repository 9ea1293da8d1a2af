"""The files of one run are written all or none."""

import errno
import json
import sys
from pathlib import Path

import pytest
from support import COLUMN, project

from checker.cli import main


@pytest.fixture
def run(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    Path("project.json").write_text(json.dumps(project(COLUMN | {"V_d": "900 kN"})))
    return lambda *flags: main(["check", "project.json", *flags])


def contents():
    return {path.name: path.read_bytes() for path in Path().iterdir()}


@pytest.mark.parametrize("locked", ["old.json", "letter.xlsx"])
def test_a_locked_file_leaves_all_as_they_were_and_the_verdict_is_printed(run, monkeypatch, capsys, locked):
    for name in ("old.json", "letter.xlsx"):
        Path(name).write_text("as it was")
    before, replace = contents(), Path.replace

    def as_on_windows(path, target):
        if target.name == locked:
            raise PermissionError(errno.EACCES, "Access is denied", str(path))
        return replace(path, target)

    monkeypatch.setattr(Path, "replace", as_on_windows)
    assert run("--report", "new.json", "--report", "old.json", "--objections", "letter.xlsx") == 2
    printed = capsys.readouterr()
    assert "FAIL." in printed.out
    assert f"{locked}: cannot be written" in printed.err
    assert "None of the files" in printed.err
    assert contents() == before


def test_a_document_that_cannot_be_made_holds_back_the_others(run):
    assert run("--report", "record.json", "--objections", "letter.docx", "--logo", "absent.png") == 2
    assert list(contents()) == ["project.json"]


@pytest.mark.skipif(sys.platform == "win32", reason="Windows has no such permissions")
def test_replaced_files_keep_their_permissions(run):
    for name in ("record.json", "letter.docx"):
        Path(name).touch(0o600)
    assert run("--report", "record.json", "--objections", "letter.docx") == 1
    assert {name: Path(name).stat().st_mode & 0o777 for name in contents() if name != "project.json"} == {
        "record.json": 0o600,
        "letter.docx": 0o600,
    }


def test_the_previous_revision_is_read_and_never_overwritten(run, capsys):
    assert run("--objections", "A.pdf") == run("--previous", "A.pdf") == 1
    assert "still open (1" in capsys.readouterr().out
    assert run("--previous", "A.pdf", "--objections", "A.pdf") == 2
    assert "would be overwritten" in capsys.readouterr().err


@pytest.mark.parametrize(
    ("flags", "message"),
    [(("--objections", "a.html"), ".docx, .pdf, .xlsx"), (("--objections", "a.pdf", "--report", "a.pdf"), "own name")],
)
def test_unfit_names(run, capsys, flags, message):
    assert run(*flags) == 2
    assert message in capsys.readouterr().err
