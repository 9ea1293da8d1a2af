"""Walls become axes with a thickness, however they are drawn."""

import numpy as np
import pytest
import shapely
from drawn_plans import Dxf, box, on
from shapely.affinity import rotate

SHAPES = {
    "straight": [([[2000, 2000], [8000, 2000]], 200)],
    "short": [([[2000, 2000], [2000, 2800]], 250)],
    "L": [([[2000, 6000], [2000, 2000], [8000, 2000]], 200)],
    "U": [([[2000, 6000], [2000, 2000], [4000, 2000], [4000, 6000]], 250)],
    "T": [([[2000, 2000], [8000, 2000]], 200), ([[5000, 2000], [5000, 6000]], 200)],
    "cross": [([[2000, 4000], [8000, 4000]], 300), ([[5000, 2000], [5000, 6000]], 200)],
    "skew": [([[2000, 2000], [6000, 2000], [9000, 6000]], 200)],
    "two thicknesses": [([[2000, 2000], [2000, 6000]], 300), ([[2000, 2000], [8000, 2000]], 200)],
    "core": [([[2000, 2000], [6000, 2000], [6000, 5000], [2000, 5000], [2000, 2000]], 250)],
    "narrow shaft": [([[2000, 2000], [6000, 2000], [6000, 2800], [2000, 2800], [2000, 2000]], 200)],
    "two cells": [
        ([[2000, 2000], [8000, 2000], [8000, 5000], [2000, 5000], [2000, 2000]], 250),
        ([[4000, 2000], [4000, 5000]], 200),
    ],
    "door": [([[2000, 2000], [4000, 2000]], 200), ([[4900, 2000], [8000, 2000]], 200)],
}


def area_of(walls):
    lines = [(shapely.LinearRing if axis[0] == axis[-1] else shapely.LineString)(axis) for axis, _ in walls]
    bodies = [
        line.buffer(t / 2, cap_style="flat", join_style="mitre") for line, (_, t) in zip(lines, walls, strict=True)
    ]
    if walls == SHAPES["two thicknesses"]:
        bodies.append(shapely.box(1850, 1900, 2000, 2000))
    return shapely.union_all(bodies).simplify(0.01)


def rings_of(area):
    return [list(ring.coords)[:-1] for ring in shapely.get_rings(shapely.get_parts(area))]


def outlines(plan, walls):
    for ring in rings_of(area_of(walls)):
        plan.outline("walls", ring)


def hatched(plan, walls):
    outlines(plan, walls)
    plan.hatch("walls", *rings_of(area_of(walls)))


def loose_lines(plan, walls):
    for ring in rings_of(area_of(walls)):
        plan.lines("walls", ring, longer=-2)


def without_ends(plan, walls):
    for ring in rings_of(area_of(walls)):
        for side in zip(ring, ring[1:] + ring[:1], strict=True):
            if shapely.LineString(side).length > 301:
                plan.lines("walls", list(side), close=False)


def wide_polylines(plan, walls):
    for axis, thickness in walls:
        plan.outline("walls", axis[:-1] if axis[0] == axis[-1] else axis, axis[0] == axis[-1], const_width=thickness)


@pytest.mark.parametrize("draw", [outlines, hatched, loose_lines, without_ends, wide_polylines])
@pytest.mark.parametrize("shape", SHAPES)
def test_walls_become_axes(shape, draw):
    draw(plan := Dxf(), SHAPES[shape])
    read = plan.read()
    assert read.walls == SHAPES[shape]
    assert read.is_clean


@pytest.mark.parametrize("shape", SHAPES)
def test_turned_walls_at_survey_coordinates(shape):
    def moved(geometry):
        return shapely.transform(rotate(geometry, 27, (0, 0)), lambda points: np.add(points, (2.6e9, 1.2e9)))

    plan = Dxf(box(2.6e9, 1.2e9, 30000, 30000))
    for ring in rings_of(moved(area_of(SHAPES[shape]))):
        plan.outline("walls", ring)
    read = plan.read()
    true = moved(shapely.MultiLineString([axis for axis, _ in SHAPES[shape]]))
    assert shapely.MultiLineString([axis for axis, _ in read.walls]).hausdorff_distance(true) < 0.3
    assert sorted((len(a), t) for a, t in read.walls) == sorted((len(a), t) for a, t in SHAPES[shape])


def test_a_core_of_four_rectangles():
    plan = Dxf()
    for sizes in ((4000, 2000, 4250, 250), (4000, 5000, 4250, 250), (2000, 3500, 250, 2750), (6000, 3500, 250, 3250)):
        plan.outline("walls", box(*sizes))
    assert plan.read().walls == SHAPES["core"]


@pytest.mark.parametrize(("middle", "sweep"), [(3000, 100), (3000, 360), (700, 360)])
def test_a_curved_wall(middle, sweep):
    plan = Dxf()
    for radius in (middle - 100, middle + 100):
        plan.space.add_arc((9000, 6000), radius, 0, sweep, dxfattribs=on("walls"))
    read = plan.read()
    ((axis, thickness),) = read.walls
    assert thickness == pytest.approx(200, abs=2)
    assert np.hypot(*np.subtract(axis, (9000, 6000)).T) == pytest.approx(middle, abs=6)
    assert shapely.LineString(axis).length == pytest.approx(np.radians(sweep) * middle, abs=30)
    assert read.is_clean


def test_a_wall_without_a_thickness_is_not_understood():
    plan = Dxf()
    plan.lines("walls", [(2000, 2000), (8000, 2000)], close=False)
    plan.outline("walls", box(12000, 6000, 4000, 3000))
    read = plan.read()
    assert (read.walls, read.kinds_at(5000, 2000), read.kinds_at(10000, 6000)) == ([], {"unchecked"}, {"unchecked"})


def test_columns_and_walls_on_one_layer():
    plan = Dxf()
    outlines(plan, SHAPES["L"])
    plan.outline("walls", box(12000, 6000, 600, 300))
    plan.label("A", 12400, 6400)
    plan.label("Kern", 5000, 2300)
    read = plan.read(columns="Wände")
    assert (read.walls, list(read.columns), read.part("walls")[0]["id"]) == (SHAPES["L"], ["A"], "Kern")


def test_a_multiline():
    plan = Dxf()
    style = plan.document.mline_styles.new("wall")
    for offset in (100, -100):
        style.elements.append(offset)
    plan.space.add_mline(SHAPES["L"][0][0], dxfattribs=on("walls", style_name="wall", justification=1))
    assert plan.read().walls == SHAPES["L"]


def test_a_wall_that_is_cut_askew_ends_at_the_middle_of_that_face():
    plan = Dxf()
    plan.outline("walls", [(2000, 2000), (8000, 2000), (7700, 2200), (2000, 2200)])
    read = plan.read()
    assert (read.walls, read.is_clean) == ([([[2000, 2100], [7850, 2100]], 200)], True)
