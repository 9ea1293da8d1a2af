"""The report as a workbook."""

import io

import openpyxl
import pytest
from support import COLUMN, project, record_of

from reports.formats import xlsx
from reports.render import Options, render
from reports.wording.advice import diagnosis_lines, remedy_lines

HOSTILE = ['=HYPERLINK("a","b")', "+1", "@SUM(A1)", "<r><t>x</t></r>", "{=1+1}"]


@pytest.fixture(scope="module")
def record():
    overloaded = {"id": "heavy", "cases": [{"case": "=A1", "V_d": "900 kN"}, {"case": "light", "V_d": "300 kN"}]}
    claimed = {"id": "claimed", "claimed": {"V_Rd": "2000 kN"}, "claimed_by": "=cmd|x"}
    waived = {"waive": {"sia262.least_rotation": "=2+2"}}
    document = project(overloaded, claimed, *({"id": name, **waived} for name in HOSTILE), defaults=COLUMN)
    return record_of(document | {"project": {"name": "=1+1", "=key": "-2"}}, remedies=True)


def opened(record, language="en"):
    return openpyxl.load_workbook(io.BytesIO(render(record, "xlsx", Options(language))))


def table(sheet):
    headers, *rows = sheet.values
    return [dict(zip(headers, row, strict=True)) for row in rows]


def test_the_tables_hold_the_record(record):
    book = opened(record)
    results, heavy = table(book["Results"]), record["positions"][0]
    assert [row["Verdict"] for row in results] == [entry["verdict"] for entry in record["positions"]]
    assert 0 <= results[0]["Utilisation"] - heavy["utilisation"] < 0.01
    assert [row["Load case"] for row in table(book["Positions"]) if row["Position"] == "heavy"] == ["=A1"]
    findings = [(finding["rule"], finding["status"]) for entry in record["positions"] for finding in entry["findings"]]
    assert [(row["Rule"], row["Status"]) for row in table(book["Findings"])] == findings
    assert table(book["Values"])[0]["V_Rd [kN]"] == pytest.approx(heavy["values"]["V_Rd"]["value"], rel=1e-12)
    assert [(row["Symbol"], row["Claimed"], row["Status"]) for row in table(book["Claims"])] == [("V_Rd", 2000, "fail")]
    for name, lines in (("Diagnosis", diagnosis_lines), ("Remedies", remedy_lines)):
        expected = [line for entry in record["positions"] for line in lines(record, entry, "en")]
        assert expected and [row[2] for row in book[name].values][1:] == expected
    assert record["digest"] in [cell for row in book["Summary"].values for cell in row]
    assert all(sheet.auto_filter.ref == sheet.dimensions for sheet in book.worksheets[1:])


@pytest.mark.parametrize("streamed_from", [0, 1000])
def test_users_text_is_never_a_formula_and_the_bytes_repeat(record, streamed_from, monkeypatch):
    monkeypatch.setattr(xlsx, "_STREAMED_FROM", streamed_from)
    book = opened(record)
    assert {cell.data_type for sheet in book for row in sheet.rows for cell in row} == {"s", "n"}
    assert [row["Position"].strip() for row in table(book["Positions"])][2:] == HOSTILE
    assert book["Summary"]["A1"].value == "=1+1" and book["Summary"]["A1"].quotePrefix
    assert render(record, "xlsx", Options()) == render(record, "xlsx", Options())


@pytest.mark.parametrize(
    ("language", "sheet", "word"),
    [("de", "Ergebnisse", "nicht erfüllt"), ("fr", "Résultats", "non conforme"), ("it", "Risultati", "non verificato")],
)
def test_languages(record, language, sheet, word):
    assert opened(record, language)[sheet]["C2"].value == word


def test_a_large_record_says_which_findings_it_leaves_out_and_continues_on_further_sheets(record, monkeypatch):
    monkeypatch.setattr(xlsx, "MAX_FINDINGS", 10)
    monkeypatch.setattr(xlsx, "MAX_ROWS", 100)
    book = opened(record)
    rows = [row for sheet in book if sheet.title.startswith("Findings") for row in table(sheet)]
    assert len(rows) == sum(len(entry["findings"]) for entry in record["positions"] if entry["detailed"]) > 100
    assert len(table(book["Results"])) == len(record["positions"])
    assert any("--all-cases" in str(row[0]) for row in book["Summary"].values)


def test_the_summary_tells_of_the_edition_and_of_replaced_rules(tmp_path):
    (tmp_path / "pack.yaml").write_text("title: SIA 262", encoding="utf-8")
    (tmp_path / "rules.yaml").write_text("- {id: own.c, replaces: sia262.gamma_c, formula: 1.6}", encoding="utf-8")
    record = record_of(project(COLUMN | {"edition": "2025"}), [tmp_path])
    text = " ".join(str(cell) for row in opened(record).worksheets[0].values for cell in row)
    (notice,) = record["pack_notices"].values()
    for said in (notice["text"]["en"], "Built-in rules that the user's own rules replace", "User's own rules: SIA 262"):
        assert said in text
