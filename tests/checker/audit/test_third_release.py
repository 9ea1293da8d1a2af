"""What release 1.3.0 wrote keeps working: the records of a building on a raft, and of a floor with claims."""

import json

import pytest
from record_support import released

from checker import verify, write_objections, write_report


@pytest.mark.parametrize("name", ["building.json", "claims.json"])
def test_its_record_recomputes_and_gives_todays_documents(name, tmp_path):
    path = released("1.3.0", tmp_path) / name
    found = verify(path)
    assert (found.intact, found.recomputes) == (True, True), found.text
    record = json.loads(path.read_bytes())
    write_report(record, tmp_path / "report.html")
    write_objections(record, tmp_path / "letter.docx")
    assert record["positions"][-1]["id"] in (tmp_path / "report.html").read_text(encoding="utf-8")
