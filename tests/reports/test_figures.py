"""The figures and the DXF. Expected places follow from the input: d = 260 mm round a column of 300 mm."""

import io
import math
import re
from xml.etree import ElementTree

import ezdxf
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from record_support import FIXTURES, PROJECTS, checked, copy_of, entry_named
from support import COLUMN, FLOOR, STUDS, project, record_of

from reports.figures import figures_of
from reports.figures.canvas.geometry import Box, box_of, clipped_line, hatching, visible_parts
from reports.figures.canvas.styles import STYLES
from reports.figures.plan import plan
from reports.figures.position import Position
from reports.figures.section import section
from reports.formats.dxf import literal
from reports.render import Options, render
from units.language import LANGUAGES

VARIED = FIXTURES / "figures.yaml"
SVG = "{http://www.w3.org/2000/svg}"


def position_of(*layers, **facts):
    record = record_of(project({k: v for layer in (COLUMN, *layers, facts) for k, v in layer.items()}))
    return Position(record, record["positions"][0], "en")


def varied(name):
    return Position(checked(VARIED), entry_named(checked(VARIED), name), "en")


def drawn(position):
    return {
        figure.name: ElementTree.fromstring(figure.svg) for figure in figures_of(position.record, position.entry, "en")
    }


def words(svg):
    return " ".join(" ".join("".join(text.itertext()) for text in svg.iter(f"{SVG}text")).split())


def points(path):
    numbers = list(map(float, re.findall(r"-?[\d.]+", path.get("d"))))
    return list(zip(numbers[::2], numbers[1::2], strict=True))


def paths(svg, **attributes):
    """The points of each path that is painted so. The legend's samples come last."""
    found = (p for p in svg.iter(f"{SVG}path") if all(p.get(k.replace("_", "-")) == v for k, v in attributes.items()))
    return [points(path) for path in found]


def on(scene, layer):
    return [element for element in scene.elements if element["layer"] == layer]


@pytest.mark.parametrize("path", PROJECTS, ids=lambda path: path.stem)
def test_every_example_gives_small_grey_figures_that_stay_on_their_paper(path):
    record, count = checked(path), 0
    for number, entry in enumerate(record["positions"]):
        for figure in figures_of(record, entry, LANGUAGES[number % 4]):
            svg, count = ElementTree.fromstring(figure.svg), count + 1
            paper = Box(0, 0, float(svg.get("width")), float(svg.get("height")))
            anchors = [(float(text.get("x")), float(text.get("y"))) for text in svg.iter(f"{SVG}text")]
            assert all(map(paper.holds, [*anchors, *(point for path in paths(svg) for point in path)])), entry["id"]
            assert all(re.fullmatch(r"(\w)\1\1|(\w\w)\2\2", colour) for colour in re.findall(r'"#(\w+)"', figure.svg))
            assert not re.search(r" id=|href|url\(|\bnan\b", figure.svg)
            assert len(figure.svg) < 30_000
            assert figure.title
    assert count


def test_the_plan_is_to_scale_with_north_at_the_top():
    svg = drawn(position_of(a_x="600 mm", edge_north="400 mm"))["plan"]
    support = box_of(paths(svg, fill=STYLES["support"].fill)[0])
    scale = support.width / 600
    assert support.height == pytest.approx(300 * scale, abs=0.2)
    assert box_of(paths(svg, stroke_dasharray="8 3")[0]).width == pytest.approx((600 + 260) * scale, abs=0.5)
    assert paths(svg, stroke_width="2.6")[0][0][1] == pytest.approx(support.south - 400 * scale, abs=0.3)
    fields = [box_of(field) for field in paths(svg, stroke_width="0.6")]
    stated = next(int(text.text[:-3]) for text in svg.iter(f"{SVG}text") if re.fullmatch(r"\d+ mm", text.text))
    assert fields[-1].east - fields[0].west == pytest.approx(stated * scale, abs=0.3)


def test_the_plan_marks_the_centroid_and_the_resultant():
    position = position_of(M_yd="40 kNm", M_xd="-20 kNm")
    assert on(plan(position), "resultant")[0]["at"] == pytest.approx((100, 50))
    assert on(plan(position), "centroid")[0]["at"] == (0, 0)
    assert "xV = 100 mm, yV = 50 mm" in words(drawn(position)["plan"])


def test_what_lies_far_away_does_not_shrink_the_plan():
    assert plan(varied("long column")).window.east < 2000
    assert not on(plan(varied("far resultant")), "resultant")
    assert "outside the figure" in words(drawn(varied("far resultant"))["plan"])


def test_only_offending_studs_are_marked():
    assert not on(plan(position_of(STUDS)), "finding")
    # The second stud of four rails stands at 150 + 105 + 140 = 395 mm.
    rails = [
        {"x": f"{150 * x} mm", "y": f"{150 * y} mm", "direction": f"{90 * n} deg", "rows": "3"}
        for n, (x, y) in enumerate([(1, 0), (0, 1), (-1, 0), (0, -1)])
    ]
    position = position_of(STUDS, rails=rails)
    marks = [mark for mark in on(plan(position), "finding") if mark["kind"] == "mark"]
    assert [math.hypot(*mark["at"]) for mark in marks] == [395, 395]
    assert all(words(drawn(position)["plan"]).count(mark["label"]) == 2 for mark in marks)


def test_the_legend_names_what_is_there_and_nothing_else():
    names = ("Opening", "Shadow of an opening", "Part that does not count", "Stud that does not count", "Edge of")
    assert all(name in words(drawn(varied("lost studs"))["plan"]) for name in names)
    assert not any(name in words(drawn(position_of())["plan"]) for name in names)


def heights(scene, layer):
    return sorted({y for element in on(scene, layer) for _, y in element.get("points", [element.get("centre")])})


def test_the_section_of_a_flat_slab():
    scene = section(position_of(STUDS, h_A="30 mm"))
    assert heights(scene, "tension_bars") == [250, 270]
    assert heights(scene, "other_bars") == [25, 35]
    assert heights(scene, "perimeter") == [30, 260]
    assert heights(scene, "shear_steel") == [20, 275]
    assert max(heights(scene, "support")) == 30
    assert sorted(line["points"][0][0] for line in on(scene, "perimeter")) == pytest.approx([-265, 265], abs=0.2)
    assert {element["label"] for element in on(scene, "dimension")} == {"h", "d", "d_v", "d_v_out", "h_A"}


def test_the_section_of_a_footing_has_the_column_above_and_the_bars_below():
    scene = section(varied("footing"))
    assert heights(scene, "tension_bars") == [31, 53]
    assert min(heights(scene, "support")) == 500
    assert box_of(on(scene, "slab")[0]["points"]).width == 2800


def test_the_section_crosses_the_edge_and_leaves_out_an_opening():
    opening = {"x": "0 mm", "y": "500 mm", "size_x": "200 mm", "size_y": "200 mm"}
    scene = section(position_of(edge_south="100 mm", openings=[opening]))
    near, far = (box_of(piece["points"]) for piece in on(scene, "slab"))
    assert (scene.title, near.west, near.east, far.west) == ("Section along y", -250, 400, 600)


def ring_and_frame(svg):
    ring = next(circle for circle in svg.iter(f"{SVG}circle") if circle.get("r") == "7.5")
    return (float(ring.get("cx")), float(ring.get("cy"))), box_of(paths(svg, stroke_width="0.8")[0])


@pytest.mark.parametrize("name", ["level 1", "level 1 with studs", "level 4", "wide studs", "raft", "overloaded"])
def test_the_failure_point_and_the_design_load_stand_as_the_utilisation_says(name):
    position = varied(name)
    svg = drawn(position)["load_rotation"]
    (_, failure), frame = ring_and_frame(svg)
    demand = paths(svg, stroke_width="0.9")[0][0][1]
    assert (frame.north - demand) / (frame.north - failure) == pytest.approx(position.entry["utilisation"], rel=0.01)
    modes = ["c", *(["inside", "strut", "outside"] if position.word("reinforced") == "yes" else [])]
    assert all(f"VRd,{mode} = " in words(svg) for mode in modes)


def test_a_table_that_ends_before_the_failure_is_still_drawn():
    text = words(drawn(varied("short table"))["load_rotation"])
    assert "Level 4" in text
    assert "failure" not in text


def test_a_head_and_a_residual_rotation_appear_where_the_values_hold_them():
    position = position_of()
    values = position.entry["values"]
    values["V_Rd"] = values["V_Rd_head"] = {"value": 200.0, "unit": "kN", "rule": None}
    values["psi_res"] = {"value": 0.002, "unit": "", "rule": None}
    svg = drawn(position)["load_rotation"]
    assert "VRd,head = 200 kN" in words(svg)
    assert "ψres = 0.002" in words(svg)
    assert ring_and_frame(svg)[0][1] == paths(svg, stroke_dasharray="4 2")[0][0][1]


@pytest.mark.parametrize(
    ("name", "figures"),
    [
        ("no load", ["plan", "section"]),
        ("no bars", ["plan", "section"]),
        ("no thickness", ["plan", "section"]),
        ("no support", []),
    ],
)
def test_an_open_position_gives_what_can_be_drawn(name, figures):
    assert list(drawn(varied(name))) == figures


@settings(derandomize=True, database=None, deadline=None, max_examples=40)
@given(st.integers(0, 100), st.randoms(use_true_random=True))
def test_any_half_of_the_values_and_shapes_may_be_missing(number, random):
    record = checked(VARIED)
    entry = dict(record["positions"][number % len(record["positions"])])
    for key in ("values", "input", "drawings"):
        entry[key] = {name: part for name, part in entry[key].items() if random.random() < 0.6}
    for figure in figures_of(record, entry, "de"):
        assert ElementTree.fromstring(figure.svg).tag == f"{SVG}svg"


def test_any_shape_is_drawn_and_its_text_stays_text():
    position, hostile = position_of(), '<script>&"#panic()\x00柱'
    square = [[0, 0], [100, 0], [100, 100], [0, 100]]
    position.record["symbols"]["thing"] = {"title": {"en": hostile}}
    position.entry["drawings"]["thing"] = [
        {"layer": "new", "kind": "circle", "centre": [0, 0], "radius": 50},
        {"layer": "filled", "kind": "polygon", "points": square, "figure": "own"},
        {"layer": "filled", "kind": "polygon", "points": [[40, 40], [60, 40], [50, 60]], "figure": "own"},
        {"layer": "thin", "kind": "text", "at": [0, -20], "label": "sigma_top = <1>", "figure": "own"},
        {"layer": "thin", "kind": "not yet known", "figure": "own"},
        {"layer": "thin", "kind": "text", "at": [0, 0], "label": "alone", "figure": "bare"},
    ]
    figures = drawn(position)
    assert list(figures) == ["plan", "section", "load_rotation", "own", "bare"]
    assert '<script>&"#panic() 柱' in words(figures["plan"])
    assert (words(figures["own"]), words(figures["bare"])) == ("σtop = <1>", "alone")
    assert [len(path) for path in paths(figures["own"], fill=STYLES["filled"].fill)] == [4 + 3]


def test_figures_can_be_left_out():
    position = position_of()
    figures = figures_of(position.record, position.entry, "en", without=("section", "load_rotation"))
    assert [figure.name for figure in figures] == ["plan"]


def test_clipping_and_hatching():
    box = Box(0, 0, 10, 10)
    assert clipped_line([(-5, 5), (5, 5), (5, 15), (8, 15), (8, 5)], box) == [
        [[0, 5], [5, 5], [5, 10]],
        [[8, 10], [8, 5]],
    ]
    arch = [(1, 5), (3, 5), (3, 15), (7, 15), (7, 5), (9, 5), (9, 20), (1, 20)]
    assert sorted(map(box_of, visible_parts(arch, box))) == [(1, 5, 3, 10), (7, 5, 9, 10)]
    strokes = hatching([Box(0, 0, 100, 100).corners, Box(20, 20, 70, 70).corners], 45, 1)
    assert sum(math.dist(*stroke) for stroke in strokes) == pytest.approx(100**2 - 50**2, rel=0.01)


def dxf_of(record):
    document = ezdxf.read(io.StringIO(render(record, "dxf", Options()).decode("utf-8")))
    auditor = document.audit()
    assert not auditor.errors and not auditor.fixes
    return document


def boxes(document, layer):
    return [
        box_of(line.get_points("xy"))
        for line in document.modelspace().query(f'LWPOLYLINE[layer=="STANZCHECK_{layer}"]')
    ]


def test_the_dxf_is_in_mm_at_the_coordinates_and_on_named_layers():
    document = dxf_of(record_of(project(COLUMN | STUDS | {"x": "2600000 m", "y": "-7.2 m", "edge_west": "30 m"})))
    x, y = 2.6e9, -7200
    assert document.units == ezdxf.units.MM
    assert boxes(document, "SUPPORT") == [(x - 150, y - 150, x + 150, y + 150)]
    assert boxes(document, "PERIMETER") == [(x - 280, y - 280, x + 280, y + 280)]
    assert boxes(document, "EDGE")[0].west == x - 30150
    assert [stud.dxf.radius for stud in document.modelspace().query('CIRCLE[layer=="STANZCHECK_STUD"]')] == [7] * 32
    assert all(entity.dxf.layer in document.layers for entity in document.modelspace())


def test_plans_without_coordinates_stand_clear_of_all_others():
    found = boxes(
        dxf_of(record_of(project({"x": "0 m", "y": "0 m"}, {"x": "0 m"}, *[{}] * 11, defaults=COLUMN))), "PERIMETER"
    )
    assert len(found) == 13
    assert all(math.dist(first[:2], second[:2]) > 1500 for n, first in enumerate(found) for second in found[:n])


@pytest.mark.parametrize(
    "path", [path for path in PROJECTS if path.stem in (FLOOR.stem, "members", "figures")], ids=lambda path: path.stem
)
def test_the_dxf_names_every_position_and_the_digest(path):
    record = checked(path)
    texts = [text.dxf.text for text in dxf_of(record).modelspace().query("TEXT")]
    assert {entry["id"] for entry in record["positions"]} <= set(texts)
    assert f"SHA-256 {record['digest']}" in texts


def test_users_text_stays_text_in_the_dxf():
    names = ["<script>", "#panic()", "=1+1", "柱", "50 %", "EOF", "a\\Pb"]
    record = copy_of(record_of(project(*({"id": name} for name in names), defaults=COLUMN)))
    record["project"]["name"] = "two\n  0\nLINE"
    texts = [text.dxf.text for text in dxf_of(record).modelspace().query("TEXT")]
    assert set(names) <= set(texts)
    assert any(text.startswith("two   0 LINE") for text in texts)
    assert [literal(code) for code in ("%%c", "%<x>%", "^J", "\\U+0041")] == [
        "%%%%%%c",
        "%%%<x>%",
        "^ J",
        "\\U+005CU+0041",
    ]
