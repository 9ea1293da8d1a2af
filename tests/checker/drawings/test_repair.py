"""Whatever a reader finds, the geometry that is copied into the floor is accepted, and can be analysed."""

import random

import pytest
import shapely
from drawn_plans import SLAB, Dxf, box

from checker.building.reading import read_plan
from checker.drawings.copying import geometry_of
from checker.drawings.notes import Notes
from checker.drawings.request import Request
from checker.drawings.shapes.assembly import assemble
from checker.drawings.shapes.plan import Found, Label, Zone
from checker.plate.geometry.inspection import LEAST_SHARE


def untidy_shapes(rng, count, sizes):
    """Return corners on a coarse grid, so that they touch each other and the edge, but slightly off, some tangled."""
    shapes = []
    for _ in range(count):
        size_x, size_y = rng.choice(sizes)[:: rng.choice([1, -1])]
        x, y = (rng.randrange(0, most + 1, 2000) for most in (20000, 12000))
        x, y = x + rng.choice([0, size_x / 2, -size_x / 2]), y + rng.choice([0, size_y / 2, -size_y / 2])
        off = rng.choice([0, 0, 0.02, 0.3, 4, 30])
        corners = box(x, y, size_x, size_y, rng.choice([0, 0, 0, 0.001, 30]))
        corners = [(u + rng.uniform(-off, off), v + rng.uniform(-off, off)) for u, v in corners]
        if rng.random() < 0.1:
            corners[1:3] = corners[2], corners[1]
        if rng.random() < 0.1:
            corners[1:1] = (corners[0][0] - 900, corners[0][1] - 700), (corners[0][0] + 0.03, corners[0][1])
        shapes.append(corners)
    return shapes


def untidy_floor(seed):
    rng = random.Random(seed)
    return {
        "slab": [SLAB, *untidy_shapes(rng, 2, [(4000, 2000), (2000, 0.04), (1000, 1000)])],
        "openings": untidy_shapes(rng, 8, [(2000, 2000), (4000, 4000), (300, 3), (400, 400), (14000, 100), (0.1, 0.1)]),
        "columns": [box(1000 + 2000 * (n % 9), 3000 + 2000 * (n // 9), 300, 300) for n in range(rng.choice([18, 27]))]
        + [*untidy_shapes(rng, 8, [(300, 300), (400, 10), (7000, 300), (60, 60)])],
        "walls": untidy_shapes(rng, 8, [(2000, 200), (4000, 200), (600, 250), (2000, 30), (2000, 1500)]),
    }


def assert_accepted(raw):
    floor, mistakes = read_plan("F", raw | {"drawing": {}})
    assert [(mistake.path, mistake.message) for mistake in mistakes] == []
    assert all(column.area.intersection(floor.slab).area > LEAST_SHARE * column.area.area for column in floor.columns)
    assert all(wall.area.intersection(floor.slab).area > LEAST_SHARE * wall.thickness**2 for wall in floor.walls)
    supports = shapely.union_all([support.area for support in (*floor.columns, *floor.walls)])
    pieces = sorted(shapely.get_parts(floor.slab), key=lambda piece: piece.area)
    assert all(piece.intersection(supports).area for piece in pieces[:-1] if piece.buffer(-1).area)


@pytest.mark.parametrize("seed", range(25))
def test_untidy_polygons_from_any_reader(seed):
    shapes = {role: [shapely.Polygon(corners) for corners in found] for role, found in untidy_floor(seed).items()}
    labels = [Label(text, area.centroid) for text, area in zip(["W1.1", "A", "A"], shapes["columns"], strict=False)]
    zones = [Zone("unread", area, "layer") for area in shapes["openings"]]
    found = Found(shapes["slab"], shapes["openings"], shapes["columns"] * 2, shapes["walls"], labels, zones)
    assert_accepted(geometry_of(assemble(found, Request("plan", at=(9000, 5000)), Notes("plan"))))


@pytest.mark.parametrize("seed", range(25))
def test_untidy_drawings(seed):
    plan = Dxf(None)
    for role, shapes in untidy_floor(seed).items():
        for number, corners in enumerate(shapes):
            (plan.outline, plan.lines, plan.hatch)[(seed + number) % 3](role, corners)
            if role != "slab":
                plan.outline(role, [(x + 2000, y) for x, y in corners], layer="unread")
    read = plan.read()
    assert not read.error
    assert_accepted(read.source.document["floors"][0])


def test_a_wall_within_a_shaft_is_left_out_and_a_column_there_leaves_the_floor_open():
    plan = Dxf()
    plan.outline("openings", box(5000, 5000, 4000, 4000))
    plan.outline("walls", box(4000, 5000, 200, 4000))
    plan.column("A", 6000, 5000)
    read = plan.read()
    assert (read.walls, read.columns, read.kinds_at(4000, 5000)) == ([], {}, set())
    assert read.kinds_at(6000, 5000) == {"unchecked"}
    assert "left out: (4.00 m, 5.00 m)" in read.notices


@pytest.mark.parametrize(("joint", "walls", "zones"), [(0, 1, set()), (20, 0, {"unchecked"}), (300, 0, set())])
def test_a_wall_beside_the_slab_carries_it_only_if_they_touch(joint, walls, zones):
    plan = Dxf()
    plan.outline("walls", box(-100 - joint, 6000, 200, 12000))
    read = plan.read()
    assert (len(read.walls), {zone["kind"] for zone in read.zones}) == (walls, zones)
    assert shapely.Polygon(read.outline).area == pytest.approx((20000 + 200 * walls) * 12000, rel=1e-4)


def test_a_strip_that_an_opening_cuts_off_is_left_out():
    plan = Dxf()
    plan.column("A", 5000, 5000)
    plan.outline("openings", box(19000, 6000, 1000, 12000))
    assert "rest on nothing, and are left out: (19.75 m, 6.00 m)" in plan.read().notices


def test_a_line_with_a_corner_is_no_area():
    plan = Dxf()
    for role, layer, x in (("slab", "Rand", 1000), ("slab", "Absatz", 9000)):
        plan.outline(role, [(x, 2000), (x + 4000, 2000), (x + 4000, 6000)], close=False, layer=layer)
    read = plan.read(zones="Absatz")
    assert [bool(read.kinds_at(x, y)) for x in (4000, 12000) for y in (2000, 3000)] == [True, False, True, False]


@pytest.mark.parametrize(("inset", "is_hole"), [(0, False), (0.02, False), (100, False), (2000, True)])
def test_a_large_loop_at_the_edge_of_the_slab_keeps_its_concrete(inset, is_hole):
    plan = Dxf()
    plan.outline("slab", box(5000, 2000 + inset, 4000, 4000))
    read = plan.read()
    assert shapely.Polygon(read.outline).area == pytest.approx(20000 * 12000)
    assert (len(read.openings), "read as holes" in read.notices, read.is_clean) == (is_hole, is_hole, is_hole)


def test_a_support_of_unknown_extent_may_stand_anywhere():
    plan = Dxf()
    plan.space.add_region({"layer": "Stützen"}).sat = ["400 0 1 0"]
    assert plan.read().kinds_at(19000, 11000) == {"unread", "unchecked"}
