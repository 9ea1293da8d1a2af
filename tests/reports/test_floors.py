"""Floors in the record and in what is made of it. The same id on two floors is never confused."""

import copy
import io
import json
import math
from xml.etree import ElementTree

import ezdxf
import pytest
import shapely
from floor_plans import box, column, in_a_bay, wall
from python_calamine import CalamineWorkbook
from support import COLUMN, EXAMPLES, project, record_of

import checker
from checker.audit.revisions.diff import compare
from checker.cli import main
from reports.figures.floor import floor_svg
from reports.letter.view import letter_of
from reports.record.digest import sealed
from reports.record.positions import in_short
from reports.terminal.summary import summary
from reports.wording.overview import groups

STOREYS = project(
    {"id": "A", "floor": "EG", "V_d": "800 kN", "x": "0 m", "y": "0 m"},
    {"id": "A", "floor": "OG", "V_d": "900 kN", "x": "0 m", "y": "0 m"},
    {"id": "<B>", "floor": "OG", "x": "7 m", "y": "0 m"},
    defaults=COLUMN,
)


@pytest.fixture(scope="module")
def storeys():
    return record_of(STOREYS)


@pytest.fixture(scope="module")
def turned():
    """A wall that ends at (2 m, 3 m), and a long drawn column whose bars are turned by a right angle."""
    long = column("P", 0, 0) | {"size_x": "700 mm"}
    positions = {"id": "P", "V_d": "300 kN", "bars_direction": "90 deg"}, {"id": "W.2", "V_d": "100 kN"}
    walls, openings = [wall("W", (7300, 3000), (2000, 3000))], [{"corners": box(-4000, -4000, -3000, -3000)}]
    return record_of(in_a_bay(*positions, columns=[long], walls=walls, openings=openings))


def bounds(points):
    xs, ys = zip(*((x, y) for x, y, *_ in points), strict=True)
    return pytest.approx([min(xs), min(ys), max(xs), max(ys)], abs=3.5)


def written(record, folder, ending):
    checker.write_report(record, folder / f"report.{ending}")
    return folder / f"report.{ending}"


def test_the_terminal_and_the_groups_of_findings_name_the_floor(storeys):
    assert [entry["floor"] for entry, _ in groups(storeys, "fail")[0].members] == ["OG", "EG"]
    text = summary(storeys, "de", colour=False)
    table = text[text.index("Geschoss  ") :].splitlines()[:3]
    assert [line.split()[:2] for line in table] == [["Geschoss", "Position"], ["EG", "A"], ["OG", "A"]]
    assert "OG/A\n      Die Durchstanzlast beträgt 900 kN" in text


def test_explain_asks_for_the_floor_only_where_it_must(tmp_path, capsys):
    path = tmp_path / "project.json"
    path.write_text(json.dumps(STOREYS), encoding="utf-8")
    assert main(["explain", str(path), "A", "V_d"]) == 2
    assert "EG/A, OG/A" in capsys.readouterr().err
    for named, force in ((["OG/A"], 900), (["A"], 800), (["<B>"], 400)):
        assert main(["explain", str(path), *named, "V_d", *(["--floor", "EG"] if named == ["A"] else [])]) == 0
        assert f"V_d = {force} kN" in capsys.readouterr().out


def test_diff_follows_each_floor_with_its_defaults(storeys):
    thicker = record_of(STOREYS | {"floors": [{"id": "EG", "defaults": {"h": "320 mm"}}]})
    (change,) = compare(storeys, thicker).positions
    assert (change.id, list(change.input)) == ("EG/A", [("h", "300 mm", "320 mm")])


def test_diff_lists_what_came_into_a_plan(turned):
    other = copy.deepcopy(turned)
    other["inputs"][0]["document"]["floors"][0]["openings"].insert(0, {"x": "1 m", "y": "0 m", "diameter": "0.2 m"})
    assert compare(turned, other).floors == [("F/openings", None, "{diameter: 0.2 m, x: 1 m, y: 0 m}")]


def test_a_record_with_floors_verifies_unless_they_are_exchanged(storeys, turned):
    assert checker.verify(turned).ok
    forged = copy.deepcopy(storeys)
    forged["positions"][0]["floor"], forged["positions"][1]["floor"] = "OG", "EG"
    assert not checker.verify(sealed(forged)).recomputes


def test_the_workbook_has_a_column_for_the_floor(storeys, tmp_path):
    rows = (
        CalamineWorkbook.from_path(written(storeys, tmp_path, "xlsx"))
        .get_sheet_by_name("Positions", load_merged_cells=False)
        .to_python()
    )
    assert [row[:2] for row in rows] == [["Floor", "Position"], ["EG", "A"], ["OG", "A"], ["OG", "<B>"]]


def test_the_record_holds_the_plan_in_its_own_coordinates(turned):
    (floor,) = turned["floors"]
    assert [element["layer"] for element in floor["elements"]] == ["slab", "opening", "wall"]
    lines = {place["id"]: e["points"] for place in floor["positions"] for e in place["elements"] if e["kind"] == "line"}
    assert bounds(lines["P"]) == [-480, -280, 480, 280]
    assert bounds(lines["W.2"]) == [1870, 2770, 2390, 3230]


def test_the_figure_labels_each_position_of_its_floor(storeys, turned):
    def labels(record, floor):
        drawn = ElementTree.fromstring(floor_svg(record, floor, "fr"))
        return {g.get("data-position"): (list(g.itertext()), g.get("fill")) for g in drawn if g.get("data-position")}

    lower, upper = storeys["floors"]
    assert floor_svg(storeys, lower, "en") is None
    used = [f"{math.ceil(100 * entry['utilisation']) / 100:.2f}" for entry in storeys["positions"]]
    assert labels(storeys, upper) == {"A": (["A", used[1]], "#fff"), "<B>": (["<B>", used[2]], None)}
    assert labels(turned, turned["floors"][0]).keys() == {"P", "W.2", "E", "N", "W", "S"}


def drawing(record, folder):
    return ezdxf.read(io.StringIO(written(record, folder, "dxf").read_text(encoding="utf-8"))).modelspace()


def test_the_dxf_export_places_and_turns_each_plan(turned, tmp_path):
    space = drawing(turned, tmp_path)
    lines = [line.get_points() for line in space.query('LWPOLYLINE[layer=="STANZCHECK_PERIMETER"]')]
    assert bounds(lines[0]) == [-480, -280, 480, 280]
    assert bounds(lines[1]) == [1870, 2770, 2390, 3230]
    (slab,) = space.query('LWPOLYLINE[layer=="STANZCHECK_FLOOR_SLAB"]')
    assert bounds(slab.get_points()) == [-7300, -7300, 7300, 7300]


def test_a_skew_wall_lies_on_its_plan_however_the_bars_run(tmp_path):
    axis, end = [(2000, 2000), (5000, 4000)], {"id": "W.1", "V_d": "100 kN", "bars_direction": "70 deg"}
    space = drawing(record_of(in_a_bay(end, walls=[wall("W", *axis)])), tmp_path)
    line = space.query('LWPOLYLINE[layer=="STANZCHECK_PERIMETER"]')[0]
    body = shapely.LineString(axis).buffer(100, cap_style="flat")
    assert shapely.distance(body, shapely.points(line.get_points("xy"))) == pytest.approx(130, abs=0.5)


def test_floors_have_layers_of_their_own_in_the_dxf_export(storeys, tmp_path):
    layers = [line.dxf.layer for line in drawing(storeys, tmp_path) if line.dxf.layer.endswith("_SUPPORT")]
    assert layers == ["STANZCHECK_EG_SUPPORT", "STANZCHECK_OG_SUPPORT", "STANZCHECK_OG_SUPPORT"]


def test_a_floor_is_named_once_for_many_of_its_positions_and_these_keep_their_order():
    positions = [{"id": f"S{number}", "floor": "Decke über UG", "V_d": "2000 kN"} for number in (8, 9, 10, 11)]
    record = record_of(project(*positions, {"id": "S1", "floor": "OG"}, defaults=COLUMN))
    assert letter_of(record, "de").sections[0].items[0].positions == "Decke über UG: S8, S9, S10, S11"
    places = [("EG", "A"), ("OG", "A"), ("EG", "B"), ("", "X"), ("EG", "C"), ("EG", "D")]
    assert in_short(places) == ["X", "EG: A", "B", "C", "D", "OG: A"]
    assert in_short(places[:3]) == ["EG/A", "OG/A", "EG/B"]


def test_the_letter_writes_out_a_source_that_is_no_code():
    letter = letter_of(checker.check(EXAMPLES / "prestressed-members.yaml"), "de")
    assert letter.sections[0].items[0].clause == "Stahlbeton II, Übung 1"
