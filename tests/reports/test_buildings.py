"""A building in the reports and the terminal."""

import io
import re
import sys
from functools import cache

import ezdxf
import openpyxl
import pytest
from report_reader import of_class, text_of, tree_of
from support import COLUMN, assessed, project, record_of
from towers import UMBRELLA, WEIGHT, building, floor, tower, transfer_slab

from checker.analysis import solving
from checker.audit.building import build_summary
from checker.cli import main
from reports.document.view import report_of
from reports.figures.plate import plate_figures
from reports.record.digest import to_json
from reports.render import Options, render
from reports.terminal.summary import summary
from reports.wording.forces import comparisons

ON_THE_RAFT = 2 * (UMBRELLA + WEIGHT)
LIGHT = tower({"id": "C", "floor": "R", "V_d": "280 kN", "M_xd": "0 kNm", "M_yd": "0 kNm"})


@cache
def light():
    return record_of(LIGHT)


@cache
def transfer():
    return record_of(transfer_slab())


def test_the_table_follows_a_column_from_the_top():
    table = of_class(tree_of(render(light(), "html", Options()).decode()), "takedown")[0]
    rows = [[text_of(cell) for cell in row.iter("td")] for row in table.iter("tr")][1:]
    assert rows == [
        ["C", "OG", "–", "277", "–", "285", "EG/C"],
        ["C", "EG", "–", "277", "–", "571", "R/C"],
        ["C", "R", "280", "571", "-50.9 %", "571", ""],
    ]


def test_both_forces_and_both_utilisations_are_in_the_terminal():
    record = build_summary(assessed(LIGHT))
    (found,) = comparisons(record)
    assert (found.given, found.ours) == (280, pytest.approx(ON_THE_RAFT, abs=0.05))
    assert found.with_given < found.with_ours and [found] == comparisons(light())
    assert re.search(r"R/C +280 +571 +-50.9 % +0\.\d\d +0\.\d\d\n", summary(record, "en", False))


def test_the_workbook_has_the_forces_as_numbers():
    book = openpyxl.load_workbook(io.BytesIO(render(light(), "xlsx", Options())))
    at_feet = [row[5] for row in book["Storeys"].iter_rows(min_row=2, values_only=True)]
    assert at_feet == pytest.approx([UMBRELLA + WEIGHT, ON_THE_RAFT, ON_THE_RAFT], abs=0.05)
    assert [cell.value for cell in book["Forces"][2][:2]] == ["R/C", 280]


def test_the_sum_and_the_forces_that_reach_no_floor():
    balance, _, lost = report_of(transfer(), "en").takedown.lines
    whole = f"{2 * UMBRELLA + 5 * WEIGHT:.0f} kN"
    assert balance.count(whole) == 2
    assert f"S1 (1.85 / -1.85 m) {(2 * UMBRELLA + WEIGHT) / 4 + WEIGHT:.0f}\u00a0kN" in lost and "of EG" in lost


def test_a_foot_is_not_drawn_as_a_support():
    drawing = ezdxf.read(io.StringIO(render(transfer(), "dxf", Options()).decode()))
    layers = [entity.dxf.layer for entity in drawing.modelspace()]
    assert [layers.count(f"STANZCHECK_EG_{name}") for name in ("SUPPORT", "FOOT", "FLOOR_ABOVE")] == [4, 1, 1]
    model = plate_figures(transfer()["analyses"][1], "en")[0].svg
    assert "stands on the" in model and "(1)" not in model


def test_the_chapters_run_from_the_top_and_equal_storeys_share_one():
    storeys = report_of(light(), "en").storeys
    assert [storey.title for storey in storeys] == ["OG, EG", "R"]
    assert [[row.id for row in storey.table.rows] for storey in storeys] == [["C"], ["C"]]


def test_a_name_of_a_floor_stays_text_in_the_pdf_and_the_section():
    name = "<b>#x $_"
    record = record_of(building(floor(name, 6), floor("EG", 3)))
    assert "&lt;b&gt;#x" in report_of(record, "de").takedown.section.svg
    assert render(record, "pdf", Options("de")).startswith(b"%PDF")


def test_the_outer_section_is_named_in_the_language():
    panel = {"id": "A", "panel_x": "1.2 m", "panel_y": "1.2 m", "panel_h": "450 mm", "case": "Voll", "V_d": "3000 kN"}
    record = record_of(project(panel, defaults=COLUMN))
    assert [entry["case"] for entry in record["positions"]] == ["Voll", "Voll, step"]
    for text in (summary(record, "de", False), render(record, "html", Options("de")).decode()):
        assert "Voll, am Absatz" in text and "Voll, step" not in text


def test_a_building_has_one_bar_that_only_grows(tmp_path, capsys, monkeypatch):
    (path := tmp_path / "tower.json").write_bytes(to_json(transfer_slab()))
    monkeypatch.setattr(solving, "_known", {})
    monkeypatch.setattr("checker.cli.console._PATIENCE", 0)
    monkeypatch.setattr(sys.stderr, "isatty", lambda: True)
    main(["check", str(path)])
    shares = list(map(int, re.findall(r"\rAnalysing the floors \[[# ]{30}\] (\d+) %", capsys.readouterr().err)))
    assert shares == sorted(shares) and shares[0] < 50 and shares[-1] == 99
