"""Files that are easily misread, and others of their kinds."""

import json
import re

import pytest
import xlwt
from sheet_support import LIBRARY, as_csv, as_ods, as_xls, as_xlsx, error_of, patched, positions_of, source_of
from support import ROOT, read_yaml

from checker.cli import main
from checker.project.readers import join_reactions
from checker.project.readers.files import xlsxfile
from checker.source import Source

FAULTS = ROOT / "tests" / "faults"
CASES = [case for name in ("files.yaml", "schedule.yaml", "tables.yaml") for case in read_yaml(FAULTS / name)["cases"]]
ALLOWED = {"no pass": ("fail", "open", "refused"), "read": ("pass", "fail", "open")}


@pytest.mark.parametrize("case", CASES, ids=lambda case: case["name"])
def test_a_known_fault(case, capsys, monkeypatch):
    monkeypatch.chdir(FAULTS)
    is_refused = main(["check", *case["run"], "--format", "json"]) == 2
    out, err = capsys.readouterr()
    record = {"positions": [], "notices": []} if is_refused else json.loads(out)
    entries = {entry["id"]: entry for entry in record["positions"] if entry["governing"]}
    for name, wanted in case.get("expect", {}).items():
        assert ("refused" if is_refused else entries[name]["verdict"]) in ALLOWED.get(wanted, (wanted,))
    for name, values in case.get("values", {}).items():
        for symbol, value in values.items():
            assert entries[name]["values"][symbol]["value"] == pytest.approx(float(value), rel=1e-3)
    assert case.get("says", "") in (err + " ".join(record["notices"])).replace(case["run"][0].split("/")[1], "")


def forces(rows, unit="", **section):
    force = {"column": "FZ", "sign": "+1", "unit": unit}
    section = {"id": "Node", "case": "LC", "cases": "all", "forces": {"V_d": force}} | section
    document = {"format": "1", "reactions": section, "positions": [{"id": "7"}]}
    (source,) = join_reactions([Source("a.yaml", document)], as_csv(rows), "f.csv", LIBRARY)
    cases = source.document["positions"][0].get("cases", ())
    return " ".join(map(str, source.problems)) or {case["case"]: case["V_d"] for case in cases}


HEAD = ["Story", "Node", "LC", "FZ"]
ROW = ["Base", 7, "A", 310]


@pytest.mark.parametrize(
    ("rows", "said"),
    [
        ([HEAD, ["", "", "", "tonf"], ROW], "the table says 'tonf'"),
        ([HEAD, ["", "", "", "ton"], ROW], "'ton' is not a known unit"),
        ([HEAD, ["Text", "Unitless", "Text", "[Tn]"], ROW], "'Tn' is not a known unit"),
        ([HEAD, ["", "", "", "t"], ROW], "write tf for t"),
        ([["Reactions (units: tonf, m)"], HEAD, ROW], "this text says 'tonf'"),
        ([HEAD, ROW, ["Top", "", "", "MN"], ["Base", 7, "B", 1]], "a unit stands among the forces"),
        ([HEAD, ROW, ["", 7, "B", 900]], "is empty"),
    ],
)
def test_no_unit_or_row_of_reactions_is_lost(rows, said):
    assert said in forces(rows, "kN", where={"Story": "Base"})


def test_blocks_have_their_own_units_and_may_be_named_by_their_captions():
    rows = [
        ["Combination A"],
        ["Node", "FZ"],
        ["", "kN"],
        [7, 310],
        [],
        ["Combination B"],
        ["Node", "FZ"],
        ["", "MN"],
        [7, 1],
    ]
    assert forces(rows, case="(caption)") == {"Combination A": "310 kN", "Combination B": "1 MN"}
    assert forces([*rows[:6], [7, 400]], case="(caption)") == {"Combination A": "310 kN", "Combination B": "400 kN"}
    assert "'(caption)'" in forces(rows, case=None, cases=None)


@pytest.mark.parametrize("names", [("Node", "Case"), ("Node/Case", "Node/Case")])
def test_id_and_case_in_one_column(names):
    rows = [line.split(";") for line in (FAULTS / "files" / "id-and-case.csv").read_text("utf-8").splitlines()]
    assert forces(rows, id=names[0], case=names[1]) == {"ULS1": "312,5 kN", "ULS2": "412,5 kN"}


@pytest.mark.parametrize("end", ["```", "```\n", "---;---\n", "~~~\n\n"])
def test_a_fence_or_rule_is_no_position(end):
    assert positions_of(f"```csv\nid;h [mm]\nA;300\n{end}".encode(), "a.csv") == [{"id": "A", "h": "300 mm"}]


@pytest.mark.parametrize(
    ("code", "read"),
    [
        ('+0.000" MN";-0.000" MN"', "1200 MN"),
        ('[Red]#,##0.0\\ "daN"_)', "1200 daN"),
        ('"MN "0', "1200 MN"),
        ('0.00E+00" N"', "1200 N"),
        ("0\\ [$N]", "1200 N"),
        ('0.0," MN"', "1.2 MN"),
        ("#,##0.00;[Red]\\-#,##0.00", "1200 kN"),
        ('0" ton"', None),
    ],
)
def test_the_unit_in_any_number_format(code, read):
    data = as_xlsx([["id", "V_d [kN]"], ["A", 1200]], lambda sheet: setattr(sheet["B2"], "number_format", code))
    assert positions_of(data)[0]["V_d"] == read if read else "'ton' is not a known unit" in error_of(data)


@pytest.mark.parametrize(("shown", "read"), [("+1'200,0 MN", "1200 MN"), ("1,2 MN", "1.2 MN"), ("1.200 N", "1200 N")])
def test_the_unit_that_an_ods_cell_shows(shown, read):
    data = as_ods([["id", "V_d [kN]"], ["A", 1200]])
    text = f"><text:p>{shown}</text:p></table:table-cell>".encode()
    data = patched(data, "content.xml", lambda xml: re.sub(rb'(value="1200"[^>]*)/>', lambda m: m[1] + text, xml))
    assert positions_of(data)[0]["V_d"] == read


def test_what_is_hidden_is_told_in_every_format_and_sheet():
    sheets = {"Defaults": [["h", "400 mm"], ["c_top", "25 mm"]], "Floor": [["id", "V_d [kN]"], ["A", 400]]}

    def in_xlsx(sheet):
        sheet.row_dimensions[1].hidden = sheet.parent["Floor"].column_dimensions["B"].hidden = True

    def in_xls(sheet: xlwt.Worksheet):
        sheet.row(0).hidden = sheet.parent.get_sheet(1).col(1).hidden = True

    def in_ods(xml):
        column = b'<table:table-column/><table:table-column table:visibility="collapse"/>'
        xml = xml.replace(b'table:name="Floor">', b'table:name="Floor">' + column)
        return xml.replace(b"<table:table-row>", b'<table:table-row table:visibility="filter">', 1)

    for data in (as_xlsx(sheets, in_xlsx), as_xls(sheets, in_xls), patched(as_ods(sheets), "content.xml", in_ods)):
        rows, columns = source_of(data).notices
        assert "'Defaults': these rows are hidden" in rows and "B ('V_d [kN]')" in columns


def test_a_skipped_sheet_may_be_of_any_size():
    sheets = {
        "Floor": [["id", "h [mm]"], ["A", 300]],
        "# export": [[{"valuetype": "float", "value": 1, "numbercolumnsrepeated": 5000}]],
    }
    assert "'# export'" in source_of(as_ods(sheets)).notices[0]


def test_lack_of_memory_is_not_called_damage(monkeypatch):
    def exhausted(*arguments):
        raise MemoryError

    monkeypatch.setattr(xlsxfile, "_Package", exhausted)
    assert "not enough memory" in error_of(as_xlsx([["id"], ["A"]]))
