"""What release 1.1.0 wrote keeps working.

`analysed.json` is its record of `floor.yaml`, with a previous revision. The other files come from its page, for a
schedule with answers, a waiver, a comment and an own objection: the record, the saved project, and the browser's data.
"""

import json

import pytest
from record_support import released

from checker import check, verify, write_objections, write_report


@pytest.fixture(scope="module")
def old(tmp_path_factory):
    return released("1.1.0", tmp_path_factory.mktemp("release"))


def test_its_records_recompute_and_a_forgotten_load_shows_only_under_todays_packs(old):
    assert verify(old / "A.json").ok
    found = verify(old / "analysed.json")
    assert (found.intact, found.recomputes, found.current) == (True, True, False)
    assert "F@3.00/3.00" in found.text


def test_its_record_gives_todays_documents(old, tmp_path):
    record = json.loads((old / "analysed.json").read_bytes())
    write_report(record, tmp_path / "report.html")
    write_objections(record, tmp_path / "letter.docx")
    assert "Joint not shown" in (tmp_path / "report.html").read_text(encoding="utf-8")


@pytest.mark.parametrize("name", ["saved.yaml", "saved.xlsx"])
def test_its_saved_projects_open_whole_and_go_on_from_its_record(old, name):
    record = check(old / name, previous=old / "A.json")
    assert [entry["verdict"] for entry in record["positions"]] == ["open", "pass", "pass", "fail"]
    assert [comment["text"] for comment in record["review"]["comments"]] == ["Too thin"]
    assert [known["state"] for known in record["objections"]] == ["open", "open"]
