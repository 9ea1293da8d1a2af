"""Any bytes give a result or a clear error, and what is past a limit is refused before it is built."""

import io
import zipfile

import pytest
import xlsxwriter
from hypothesis import Phase, given, settings
from hypothesis import strategies as st
from sheet_support import (
    GERMAN,
    LIBRARY,
    SHEET,
    WHOLE,
    as_csv,
    as_ods,
    as_xls,
    as_xlsx,
    error_of,
    patched,
    positions_of,
)

from checker.project.facts import read_project
from checker.project.readers import join_reactions, limits, read_bytes, read_files
from checker.source import Source
from rules.language.problems import InputError
from rules.language.values import read_value
from units import parse_quantity

SMALL = [["id", "h [mm]"], ["A", 300]]
SEEDED = settings(derandomize=True, database=None, deadline=None, max_examples=100, phases=[Phase.generate])
SAMPLES = {
    "a.csv": as_csv([row for name, rows in WHOLE.items() for row in ([f"[{name}]"], *rows)]),
    "a.yaml": GERMAN.encode(),
    "a.xlsx": as_xlsx(WHOLE),
    "a.xls": as_xls(WHOLE),
    "a.ods": as_ods(WHOLE),
}
JOINING = {"id": "id", "case": "case", "cases": "all", "forces": {"V_d": {"column": "V_d", "sign": "-1"}}}


def understood_or_refused(data, name):
    """Any exception but InputError fails the test."""
    try:
        problems = read_project([read_bytes(data, name, LIBRARY)], LIBRARY).problems
    except InputError as error:
        problems = error.problems
        assert problems
    assert all(problem.file == name and problem.message for problem in problems)


def mutated(data, edits):
    data = bytearray(data)
    for share, length, new in edits:
        start = share * len(data) // 10_000
        data[start : start + (len(new) if length is None else length)] = new
    return bytes(data)


EDITS = st.lists(
    st.tuples(
        st.integers(0, 10_000),
        st.none() | st.integers(0, 20),
        st.binary(max_size=4) | st.sampled_from([b'"', b";", b"\n", b"[", b"-", b": ", b"99999999", b"\xff\xff"]),
    ),
    min_size=1,
    max_size=4,
)


@SEEDED
@given(st.sampled_from([b"", b"PK\x03\x04", b"\xd0\xcf\x11\xe0", b"\xff\xfe", b"id;h [mm]\n"]), st.binary(max_size=200))
def test_any_bytes(start, rest):
    for name in (*SAMPLES, "a.json"):
        understood_or_refused(start + rest, name)


@pytest.mark.parametrize("name", SAMPLES)
@SEEDED
@given(EDITS)
def test_any_damage_to_a_file(name, edits):
    understood_or_refused(mutated(SAMPLES[name], edits), name)


@SEEDED
@given(st.sampled_from([SHEET.replace("1", "3"), "xl/workbook.xml", "xl/styles.xml", "content.xml"]), EDITS)
def test_any_damage_within_a_workbook(part, edits):
    name = "a.ods" if part == "content.xml" else "a.xlsx"
    understood_or_refused(patched(SAMPLES[name], part, lambda xml: mutated(xml, edits)), name)


WORDS = ["id", "case", "cases", "Stütze", "Position", "h [cm]", "h", "V_d", "V_d [kN]", "x", "openings", "claimed V_Rd"]
WORDS += ["claimed", "waive a.b", "waive", "wall_to", "top_x", "[defaults]", "[openings]", "[project]", "[reactions]"]
WORDS += ["", "", "A", "A", "1", "1.250", "-", "~", "none", "kN", "ja", "x=1", "#N/A", "# c", "where", "Wert", "format"]


@settings(SEEDED, max_examples=400)
@given(st.lists(st.lists(st.sampled_from(WORDS), max_size=4), max_size=7), st.booleans())
def test_any_table_of_plausible_words(rows, headed):
    data = as_csv([["id", "case", "V_d", "openings"]] * headed + rows)
    understood_or_refused(data, "a.csv")
    document = {"format": "1", "reactions": JOINING, "positions": [{"id": "A"}, {"id": "1", "case": "A"}]}
    joined = join_reactions([Source("a.yaml", document)], data, "forces.csv", LIBRARY)
    assert all(problem.message for problem in read_project(joined, LIBRARY).problems)


@SEEDED
@given(st.decimals(0, 20, places=9), st.sampled_from(["N", "kN", "MN"]), st.sampled_from(["", "-"]))
def test_the_quick_way_to_a_number_gives_the_same_float(number, unit, sign):
    symbol, text = LIBRARY.symbols["V_d"], f"{sign}{number:f} {unit}"
    assert read_value(symbol, text) == parse_quantity(text, symbol.unit).value


def test_a_file_that_is_too_large_is_not_read(tmp_path):
    with (path := tmp_path / "huge.csv").open("wb") as file:
        file.truncate(limits.MAX_BYTES + 1)
    assert "limit of 100 MB" in str(read_files([path], LIBRARY)[0].problems[0])


def test_a_workbook_that_expands_too_far():
    data = bytearray(as_xlsx(SMALL))
    size = data.index(b"PK\x01\x02") + 24
    data[size : size + 4] = (limits.MAX_UNPACKED + 1).to_bytes(4, "little")
    assert "limit of 400 MB" in error_of(bytes(data))


@pytest.mark.parametrize(
    ("cell", "said"), [("XFD1048576", "500,000 rows"), ("XFD3", "1,000 columns"), ("ZZ400000", "cells")]
)
def test_a_tiny_workbook_with_a_far_cell(cell, said):
    data = as_xlsx(SMALL, lambda sheet: sheet.__setitem__(cell, 1))
    assert said in error_of(data)
    assert said in error_of(patched(data, SHEET, lambda xml: xml.replace(f"A1:{cell}".encode(), b"A1:AB20")))


def test_a_range_that_is_only_claimed_or_formatted_does_no_harm():
    data = patched(as_xlsx(SMALL), SHEET, lambda xml: xml.replace(b'ref="A1:B2"', b'ref="A1:XFD1048576"'))
    formatted = as_xlsx(SMALL, lambda sheet: setattr(sheet["XFD1048576"], "number_format", "0%"))
    padded = as_ods([[*row, {"numbercolumnsrepeated": 16_000}] for row in SMALL])
    for workbook in (data, formatted, padded):
        assert positions_of(workbook) == [{"id": "A", "h": "300 mm"}]


def test_repeats_in_ods():
    assert "1,000 columns" in error_of(as_ods([[{"valuetype": "float", "value": 1, "numbercolumnsrepeated": 10**9}]]))
    repeated = b'<table:table-row table:number-rows-repeated="1000000000">'
    assert "500,000 rows" in error_of(
        patched(as_ods(SMALL), "content.xml", lambda x: x.replace(b"<table:table-row>", repeated))
    )


def test_one_long_text_in_many_cells():
    with xlsxwriter.Workbook(out := io.BytesIO()) as book:
        book.add_worksheet().write_column(0, 0, ["long"] * 500)
    data = patched(out.getvalue(), "xl/sharedStrings.xml", lambda xml: xml.replace(b"long", b"x" * 1_000_000))
    assert "400 MB" in error_of(data)


@pytest.mark.parametrize(
    ("data", "name", "said"),
    [
        (b"id;h [mm]\n" + b"A;1\n" * 1_100_000, "a.csv", "500,000 rows"),
        (b"id" + b";h" * 1001, "a.csv", "1,000 columns"),
        (b"positions: " + b"[" * 100_000, "a.json", "32 levels"),
        (
            b"a0: &a0 [x, x]\n" + b"".join(b"a%d: &a%d [*a%d, *a%d]\n" % (n + 1, n + 1, n, n) for n in range(28)),
            "a.yaml",
            "aliases",
        ),
        (b"id;openings [mm]\nA;" + b"x=900, y=900, diameter=50|" * 201, "a.csv", "at most 200"),
        (b"<html><table></table></html>", "a.xls", "web page"),
        (SAMPLES["a.xlsx"][:2000], "a.xlsx", "damaged"),
    ],
    ids=range(7),
)
def test_other_limits(data, name, said):
    assert said in error_of(data, name)


def test_an_archive_that_is_no_workbook():
    with zipfile.ZipFile(out := io.BytesIO(), "w") as archive:
        archive.writestr("word/document.xml", "")
    assert "not a workbook" in error_of(out.getvalue())
