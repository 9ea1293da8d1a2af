"""Slabs, openings and columns, drawn as untidily as they are in practice."""

import math
import random

import pytest
import shapely
from drawn_plans import SLAB, Dxf, box, on
from ezdxf.xclip import XClip

CORNERS = [list(corner) for corner in SLAB]
SQUARE = {"x": 5000, "y": 4000, "size_x": 400, "size_y": 300}
ROUND = {"x": 5000, "y": 4000, "diameter": 400}
SECTION = box(5000, 4000, 400, 300)


@pytest.mark.parametrize("longer", [0, -0.3, -2, -8, -17, 3, 40, 250])
def test_loose_lines_close_at_their_true_corners(longer):
    plan = Dxf(None)
    plan.lines("slab", SLAB, longer=longer)
    plan.lines("slab", SLAB[:2], close=False, longer=longer)
    plan.lines("openings", SECTION, longer=longer)
    plan.lines("columns", box(9000, 4000, 400, 300, 30), longer=longer)
    plan.label("A", 9400, 4400)
    read = plan.read()
    assert (read.outline, read.openings) == (CORNERS, [SQUARE])
    assert read.columns == {"A": pytest.approx(SQUARE | {"x": 9000, "angle": 30}, abs=0.11)}
    assert read.is_clean


@pytest.mark.parametrize("seed", range(12))
def test_lines_with_trembling_ends_anywhere_on_earth(seed):
    rng = random.Random(seed)
    x, y, angle = 2.6e9 * (seed % 2), 1.2e9 * (seed % 2), rng.uniform(-40, 40)
    plan, shapes = Dxf(None), {"slab": (30000, 14000), "columns": (500, 300), "openings": (900, 600)}
    for shift, (role, sizes) in enumerate(shapes.items()):
        corners = box(x + 2000 * shift, y, *sizes, angle)
        for number in rng.sample([0, 1, 2, 3, rng.randrange(4)], 5):
            ends = [(u + rng.uniform(-2, 2), v + rng.uniform(-2, 2)) for u, v in (corners[number - 1], corners[number])]
            plan.lines(role, ends, close=False)
    read = plan.read()
    (column,), (opening,) = read.columns.values(), read.openings
    assert shapely.Polygon(read.outline).hausdorff_distance(shapely.Polygon(box(x, y, 30000, 14000, angle))) < 6
    assert len(read.outline) == 4
    assert column == pytest.approx({"x": x + 2000, "y": y, "size_x": 500, "size_y": 300, "angle": angle}, abs=7)
    assert shapely.Polygon(opening["corners"]).area == pytest.approx(900 * 600, rel=0.02)
    assert read.is_clean


def test_an_outline_that_does_not_close_is_refused_with_its_ends_though_a_hole_closes():
    plan = Dxf(SECTION)
    plan.outline("slab", [*SLAB, (0, 400)], close=False)
    plan.column("A", 9000, 4000)
    assert "does not close: its lines end at (0.00 m, 0.00 m), (0.00 m, 0.40 m)" in plan.read().error


def bulge(plan):
    plan.space.add_lwpolyline(
        [(0, 0, 0), (20000, 0, 1), (20000, 12000, 0), (0, 12000, 0)], "xyb", close=True, dxfattribs=on("slab")
    )


def old_polyline(plan):
    plan.space.add_polyline2d(
        [(0, 0, 0), (20000, 0, 1), (20000, 12000, 0), (0, 12000, 0)], "xyb", close=True, dxfattribs=on("slab")
    )


def mirrored(plan):
    points = [(0, 0, 0), (-20000, 0, -1), (-20000, 12000, 0), (0, 12000, 0)]
    plan.space.add_lwpolyline(points, "xyb", close=True, dxfattribs=on("slab", extrusion=(0, 0, -1)))


def three_sides(plan):
    plan.lines("slab", [SLAB[2], SLAB[3], SLAB[0], SLAB[1]], close=False)
    return plan.space


def arc(plan):
    three_sides(plan).add_arc((20000, 6000), 6000, 270, 90, dxfattribs=on("slab"))


def mirrored_arc(plan):
    three_sides(plan).add_arc((-20000, 6000), 6000, 90, 270, dxfattribs=on("slab", extrusion=(0, 0, -1)))


def ellipse(plan):
    three_sides(plan).add_ellipse((20000, 6000), (0, -6000), 1, 0, math.pi, dxfattribs=on("slab"))


def spline(plan):
    three_sides(plan).add_arc((20000, 6000), 6000, 270, 90, dxfattribs=on("slab")).to_spline()


def hatch_of_edges(plan):
    edges = plan.space.add_hatch(dxfattribs=on("slab")).paths.add_edge_path()
    edges.add_line(SLAB[0], SLAB[1])
    edges.add_arc((20000, 6000), 6000, -90, 90)
    edges.add_line(SLAB[2], SLAB[3])
    edges.add_line(SLAB[3], SLAB[0])


@pytest.mark.parametrize("draw", [bulge, old_polyline, mirrored, arc, mirrored_arc, ellipse, spline, hatch_of_edges])
def test_a_round_edge(draw):
    draw(plan := Dxf(None))
    read = plan.read()
    true = shapely.Polygon(SLAB).union(shapely.Point(20000, 6000).buffer(6000, 256))
    assert shapely.Polygon(read.outline).hausdorff_distance(true) < 4
    assert read.is_clean


def test_loops_on_the_layer_of_the_slab_are_holes_unless_a_support_stands_in_them():
    plan = Dxf()
    plan.outline("slab", SECTION)
    plan.lines("slab", [SECTION[0], SECTION[2]], close=False)
    plan.lines("slab", box(9000, 4000, 400, 300), longer=-3)
    plan.outline("slab", box(500, 6000, 1000, 1000))
    plan.outline("slab", box(15000, 6000, 2000, 2000))
    plan.column("A", 15000, 6000)
    read = plan.read()
    assert read.openings == [SQUARE, SQUARE | {"x": 9000}]
    assert shapely.Polygon(read.outline).area == 20000 * 12000 - 1000 * 1000
    assert (read.kinds_at(15000, 6000), len(read.zones)) == ({"unread"}, 1)


def test_a_hatched_slab_that_spares_its_columns_has_no_openings_there():
    plan = Dxf()
    plan.hatch("slab", SLAB, SECTION, box(9000, 4000, 300, 300))
    plan.column("A", 9000, 4000)
    read = plan.read()
    assert (read.openings, list(read.columns), read.is_clean) == ([SQUARE], ["A"], True)


def test_a_line_across_the_slab_may_be_a_joint():
    plan = Dxf(box(5000, 6000, 10000, 12000))
    plan.outline("slab", box(15000, 6000, 10000, 12000))
    read = plan.read()
    assert (read.outline, read.kinds_at(10000, 5000), read.kinds_at(9000, 5000)) == (CORNERS, {"unread"}, set())
    assert "not understood" in read.notices


def crossed(plan, role):
    plan.outline(role, SECTION)
    plan.lines(role, SECTION[::2], close=False)
    plan.lines(role, SECTION[1::2], close=False, longer=80)


def in_one_stroke(plan, role):
    plan.outline(role, [SECTION[n] for n in (0, 1, 2, 3, 0, 2, 1, 3)], close=False)


def twice(plan, role):
    plan.outline(role, SECTION)
    plan.outline(role, SECTION[::-1])
    plan.hatch(role, SECTION)


def solid(plan, role):
    plan.space.add_solid([SECTION[n] for n in (0, 1, 3, 2)], on(role))


def triangles(plan, role):
    plan.space.add_solid(SECTION[:3], on(role))
    plan.space.add_solid([SECTION[n] for n in (0, 2, 3)], on(role))


def half_filled(plan, role):
    plan.lines(role, SECTION)
    plan.hatch(role, box(4900, 4000, 200, 300))


def nearly_closed(plan, role):
    plan.outline(role, [*SECTION, (4800, 3856)], close=False)


def bold(plan, role):
    plan.outline(role, SECTION, const_width=10)


def nested_blocks(plan, role):
    plan.document.blocks.new("unit", (1, 1)).add_lwpolyline(box(1, 1, 1, 1), close=True)
    plan.document.blocks.new("sized").add_blockref("unit", (0, 50), {"xscale": 150, "yscale": 200})
    plan.space.add_blockref("sized", (5100, 4000), on(role, rotation=90, xscale=-2, yscale=2))


def block_on_its_own_layer(plan, role):
    plan.document.blocks.new("b").add_lwpolyline(box(0, 0, 400, 300), close=True, dxfattribs={"layer": "Beton"})
    plan.space.add_blockref("b", (5000, 4000), on(role))


def within_a_block_of_the_plan(plan, role):
    block = plan.document.blocks.new("plan")
    block.add_lwpolyline(box(0, 0, 400, 300), close=True, dxfattribs=on(role))
    block.add_lwpolyline(box(0, 0, 900, 900), close=True, dxfattribs=on(role, invisible=1))
    block.add_line((0, 0), (3000, 0), {"layer": "Raster"})
    plan.space.add_blockref("plan", (-5000, 4000), {"extrusion": (0, 0, -1)})


WAYS = [crossed, in_one_stroke, twice, solid, triangles, half_filled, nearly_closed, bold, nested_blocks]


@pytest.mark.parametrize("draw", [*WAYS, block_on_its_own_layer, within_a_block_of_the_plan])
@pytest.mark.parametrize("role", ["columns", "openings"])
def test_ways_to_draw_a_rectangle(draw, role):
    draw(plan := Dxf(), role)
    read = plan.read()
    assert [*read.columns.values(), *read.openings] == [SQUARE]
    assert read.is_clean


def circle(plan, role):
    plan.space.add_circle((5000, 4000), 200, on(role))
    plan.lines(role, [(4700, 4000), (5300, 4000)], close=False)


def two_arcs(plan, role):
    for start in (0, 180):
        plan.space.add_arc((5000, 4000), 200, start, start + 180, dxfattribs=on(role))


def hatched_circle(plan, role):
    plan.space.add_circle((5000, 4000), 200, on(role))
    plan.space.add_hatch(dxfattribs=on(role)).paths.add_edge_path().add_arc((5000, 4000), 200)


def bulges(plan, role):
    plan.hatch(role, [(4800, 4000, 1), (5200, 4000, 1)])


def chords(plan, role):
    plan.outline(role, list(shapely.Point(5000, 4000).buffer(200, 6).exterior.coords))


def tube(plan, role):
    for radius in (200, 188):
        plan.space.add_circle((5000, 4000), radius, on(role))


@pytest.mark.parametrize("draw", [circle, two_arcs, hatched_circle, bulges, chords, tube])
@pytest.mark.parametrize("role", ["columns", "openings"])
def test_ways_to_draw_a_circle(draw, role):
    draw(plan := Dxf(), role)
    read = plan.read()
    assert [*read.columns.values(), *read.openings] == [pytest.approx(ROUND, abs=0.3)]
    assert read.is_clean


def test_a_column_as_a_ring_or_a_line_with_a_width():
    plan = Dxf()
    plan.space.add_lwpolyline(
        [(4900, 4000, 1), (5100, 4000, 1)], "xyb", close=True, dxfattribs=on("columns", const_width=200)
    )
    plan.outline("columns", [(8800, 4000), (9200, 4000)], close=False, const_width=300)
    read = plan.read()
    assert list(read.columns.values()) == [pytest.approx(ROUND, abs=0.3), SQUARE | {"x": 9000}]
    assert read.is_clean


def test_an_array_of_blocks():
    plan = Dxf()
    plan.document.blocks.new("b").add_circle((0, 0), 200)
    plan.space.add_blockref("b", (5000, 4000), on("columns")).grid((2, 3), (4000, 5000))
    assert [(c["x"], c["y"]) for c in plan.read().columns.values()] == [
        (x, y) for x in (5000, 10000, 15000) for y in (4000, 8000)
    ]


@pytest.mark.parametrize("joint", [0, 20])
def test_twins_stay_two(joint):
    plan = Dxf()
    for x in (5000, 5400 + joint):
        (plan.outline if joint == 0 else plan.lines)("columns", box(x, 4000, 400, 300))
    assert list(plan.read().columns.values()) == [SQUARE, SQUARE | {"x": 5400 + joint}]


@pytest.mark.parametrize("loose", [False, True])
@pytest.mark.parametrize("outer", [box(5000, 4000, 1200, 1200), box(5000, 4000, 700, 300)])
def test_of_two_sections_the_smaller_counts_and_is_in_doubt(outer, loose):
    plan = Dxf()
    plan.outline("columns", SECTION)
    (plan.lines if loose else plan.outline)("columns", outer)
    read = plan.read()
    assert (list(read.columns.values()), read.kinds_at(5000, 4000)) == ([SQUARE], {"unread"})


def test_an_odd_section_keeps_its_corners():
    plan = Dxf()
    plan.outline(
        "columns", corners := [(5000, 4000), (5600, 4000), (5600, 4200), (5200, 4200), (5200, 4600), (5000, 4600)]
    )
    assert list(plan.read().columns.values()) == [{"corners": [list(corner) for corner in corners]}]


def test_openings_round_a_column_do_not_swallow_it():
    plan = Dxf()
    for sizes in ((5000, 3000, 2200, 200), (5000, 5000, 2200, 200), (4000, 4000, 200, 2200), (6000, 4000, 200, 2200)):
        plan.outline("openings", box(*sizes))
    plan.column("A", 5000, 4000)
    read = plan.read()
    assert list(read.columns) == ["A"]
    assert sum(shapely.Polygon(one["corners"]).area for one in read.openings) == pytest.approx(2200**2 - 1800**2)


@pytest.mark.parametrize("role", ["openings", "columns", "slab"])
@pytest.mark.parametrize("points", [SECTION, [SECTION[n] for n in (0, 2)]])
def test_what_does_not_close_is_a_zone_and_is_told(role, points):
    plan = Dxf()
    plan.lines(role, points, close=False)
    read = plan.read()
    # Three sides of a column are still a position, and one line is none.
    assert read.kinds_at(5000, 4000) == {"unchecked" if (role, len(points)) == ("columns", 2) else "unread"}
    assert "(5.00 m, 4.00 m)" in read.notices


def test_an_element_of_unknown_extent_puts_the_whole_slab_in_doubt():
    plan = Dxf()
    plan.space.add_region(on("openings")).sat = ["400 0 1 0"]
    plan.space.add_point((5000, 4000), on("columns"))
    read = plan.read()
    assert read.kinds_at(19000, 11000) == {"unread"}
    assert "'Loch: REGION'" in read.notices and "'Stützen: POINT' (5.00 m, 4.00 m)" in read.notices


def test_a_column_beside_the_slab_is_told_and_one_across_its_edge_is_kept():
    plan = Dxf()
    plan.column("A", 50, 4000)
    plan.column("B", -2000, 8000)
    read = plan.read()
    assert list(read.columns) == ["A"]
    assert "left out: (-2.00 m, 8.00 m)" in read.notices


def test_beams_and_drop_panels_on_a_named_layer():
    plan = Dxf()
    plan.space.add_lwpolyline(box(5000, 4000, 2000, 2000), close=True, dxfattribs={"layer": "UZ"})
    plan.space.add_line((9000, 0), (9000, 9000), {"layer": "UZ"})
    read = plan.read(zones="UZ")
    assert (read.kinds_at(5000, 4000), read.kinds_at(9000, 4000)) == ({"drop_panel"}, {"beam"})


def test_a_column_that_does_not_close_is_still_a_position():
    plan = Dxf()
    plan.lines("columns", SECTION, close=False)
    read = plan.read()
    assert (list(read.columns.values()), read.kinds_at(5000, 4000)) == ([SQUARE], {"unread"})


@pytest.mark.parametrize("role", ["columns", "openings"])
def test_an_exploded_hatch(role):
    plan, area = Dxf(), shapely.Polygon(SECTION)
    plan.lines(role, SECTION)
    for shift in range(-300, 301, 40):
        line = shapely.LineString([(4000 + shift, 3000), (6000 + shift, 5000)]).intersection(area)
        plan.lines(role, list(line.coords), close=False)
    read = plan.read()
    assert ([*read.columns.values(), *read.openings], read.is_clean) == ([SQUARE], True)


def test_a_clipped_block_is_in_doubt():
    plan = Dxf()
    plan.document.blocks.new("b").add_lwpolyline(box(0, 0, 400, 300), close=True)
    XClip(plan.space.add_blockref("b", (5000, 4000), on("columns"))).set_block_clipping_path([(0, 0), (500, 500)])
    assert plan.read().kinds_at(5000, 4000) == {"unread"}


def test_a_large_cross_alone_is_a_shaft_and_marks_in_a_column_are_nothing():
    plan, shaft = Dxf(), box(9000, 4000, 2000, 1500)
    for diagonal in (shaft[::2], shaft[1::2]):
        plan.lines("openings", diagonal, close=False)
    plan.outline("columns", SECTION)
    plan.space.add_point((5000, 4000), on("columns"))
    plan.space.add_circle((5000, 4000), 10, on("columns"))
    read = plan.read()
    assert read.openings == [{"x": 9000, "y": 4000, "size_x": 2000, "size_y": 1500}]
    assert (list(read.columns.values()), read.is_clean) == ([SQUARE], True)
