"""What release 1.0.0 wrote, and what its users made, keeps working.

The archive holds small projects, a pack, and the templates of that release's manual. That release wrote the rest:

    stanzcheck check floor.yaml yield-line.yaml prestressed-members.yaml heads.yaml --report mixed.json --lang de
    stanzcheck check house-rules.yaml --rules house-rules --report house.pdf     (cut to its first page by a template)
    stanzcheck new template.xlsx --lang de
"""

import json

import pytest
from pypdf import PdfReader
from record_support import released, resealed

from checker import check, verify, write_objections, write_report
from checker.cli import main

MIXED = ("floor.yaml", "yield-line.yaml", "prestressed-members.yaml", "heads.yaml")


@pytest.fixture(scope="module")
def old(tmp_path_factory):
    return released("1.0.0", tmp_path_factory.mktemp("release"))


def mixed(old):
    return json.loads((old / "mixed.json").read_bytes())


@pytest.mark.parametrize("name", ["mixed.json", "house.pdf"])
def test_its_records_verify(old, name):
    found = verify(old / name)
    assert found.ok, found.text


def test_a_yield_line_may_lie_where_another_scipy_finds_it(old):
    record = mixed(old)
    hall = next(entry for entry in record["positions"] if entry["id"] == "Hall")
    hall["values"]["l_tips_x"]["value"] *= 1 + 3e-8  # Twice the root of a float's precision.
    assert verify(resealed(record)).recomputes


def test_an_old_record_with_another_title_does_not(old):
    record = mixed(old)
    record["rules"]["sia262.punching"]["title"]["de"] = "Biegung"
    assert not verify(resealed(record)).recomputes


def test_its_record_gives_every_document_with_its_templates(old, tmp_path):
    record = mixed(old)
    assert all(any(key in entry for entry in record["positions"]) for key in ("remedies", "diagnosis"))
    for kind in ("html", "pdf", "xlsx", "dxf"):
        write_report(record, tmp_path / f"report.{kind}", templates=old / "templates")
    for kind in ("docx", "pdf", "xlsx"):
        write_objections(record, tmp_path / f"letter.{kind}", templates=old / "templates")
    assert "Muster Ingenieure" in (tmp_path / "report.html").read_text(encoding="utf-8")
    assert "Muster Ingenieure" in PdfReader(tmp_path / "report.pdf").pages[0].extract_text()
    assert "985" in "".join(page.extract_text() for page in PdfReader(tmp_path / "letter.pdf").pages)


def test_the_next_revision_goes_on_from_its_record(old):
    record = check([old / name for name in MIXED], previous=old / "mixed.json")
    # What is now the checker's to settle leaves the letter, but is not called settled.
    assert {known["state"] for known in record["objections"]} <= {"open", "new", "unsettled"}
    earlier = {(p["position"], p["rule"]) for known in record["previous"]["objections"] for p in known["points"]}
    points = [point for known in record["objections"] for point in known["points"]]
    assert {point["outcome"] for point in points} <= {"raised", "moved", "pending"}
    assert {(point["position"], point["rule"]) for point in points} <= earlier


def test_its_pdf_compares_with_the_project_under_the_users_pack(old, capsys):
    assert (
        main(["diff", str(old / "house.pdf"), str(old / "house-rules.yaml"), "--rules", str(old / "house-rules")]) == 0
    )
    text = capsys.readouterr().out
    assert "Changed packs" in text
    assert "Changed verdicts" not in text
    assert "Changed input" not in text


def test_its_workbook_opens(old):
    assert check(old / "template.xlsx")["counts"] == {"positions": 2, "rows": 3, "pass": 2, "fail": 0, "open": 0}
