"""Which points of walls are positions."""

import math

import pytest
from floor_plans import box, entries_of, held, in_a_bay, points, wall

from checker.building.reading import read_plan

ARC = [(3000 * math.cos(step / 10), 3000 * math.sin(step / 10)) for step in range(16)]


def found(*walls, **plan):
    floor, mistakes = read_plan("F", {"outline": box(-9000, -9000, 9000, 9000), "walls": list(walls), **plan})
    assert not mistakes
    return {point.id: point for point in floor.wall_points}


@pytest.mark.parametrize(
    ("walls", "expected"),
    [
        ([wall("A", (0, 0), (3000, 0))], {"A.1": 1, "A.2": 1}),
        ([wall("A", (-9000, 0), (3000, 0))], {"A.2": 1}),
        ([wall("A", (-8950, 0), (9500, 0))], {}),
        ([wall("A", (0, 0), (1500, 0), (3000, 0))], {"A.1": 1, "A.3": 1}),
        ([wall("A", (0, 3000), (0, 0), (3000, 0))], {"A.1": 1, "A.2": 2, "A.3": 1}),
        ([wall("A", (0, 0), (3000, 0), (3000, 3000), (0, 3000), (0, 0))], {"A.1": 2, "A.2": 2, "A.3": 2, "A.4": 2}),
        ([wall("A", (-8900, -8900), (8900, -8900), (8900, 8900), (-8900, 8900), (-8900, -8900))], {}),
        ([wall("A", (-8900, -8900), (0, -8900))], {"A.2": 1}),
        ([wall("A", *ARC)], {"A.1": 1, "A.16": 1}),
        ([wall("A", (0, 0), (3000, 0)), wall("B", (3000, 0), (6000, 0), thickness=300)], {"A.1": 1, "B.2": 1}),
        ([wall("A", (-9000, 0), (9000, 0)), wall("T", (0, 0), (0, 3000))], {"T.2": 1}),
        ([wall("A", (-9000, 0), (9000, 0)), wall("T", (0, 110), (0, 3000))], {"T.2": 1}),
        ([wall("A", (-9000, 0), (9000, 0)), wall("T", (0, 1000), (0, 9000))], {"T.1": 1}),
        ([wall("A", (-9000, 0), (0, 0)), wall("B", (0, 0), (0, 9000))], {"A.2": 2}),
        ([wall("A", (-9000, 0), (100, 0)), wall("B", (0, 100), (0, 9000))], {"A.2": 2}),
        ([wall("A", (-9000, 0), (0, 0), (0, 9000)), wall("B", (0, 0), (9000, 0))], {}),
    ],
)
def test_free_ends_and_outer_corners(walls, expected):
    assert {name: len(point.runs) for name, point in found(*walls).items()} == expected


def test_a_corner_of_two_walls_lies_where_their_axes_meet():
    corner = found(wall("A", (-9000, 0), (150, 0)), wall("B", (0, 100), (0, 9000), thickness=300))["A.2"]
    assert corner.centre == pytest.approx((0, 0), abs=1e-6)
    assert (corner.thicknesses, corner.lengths) == ((300, 200), pytest.approx((9000, 9000)))


def test_a_wall_is_as_long_as_it_goes_straight_on():
    walls = wall("A", (0, 0), (300, 0), (2000, 0)), wall("B", (2000, 0), (5000, 0), (5000, 2000))
    assert found(*walls)["A.1"].lengths == pytest.approx((5000,))


def test_an_end_at_a_void_is_a_position_like_one_at_a_riser():
    ending = wall("A", (-9000, 0), (0, 0))
    assert found(ending, openings=[{"corners": box(0, -2000, 3000, 2000)}])["A.2"].ahead == "void"
    assert found(ending, openings=[{"corners": box(0, -200, 400, 200)}]).keys() == {"A.2"}


def test_a_corner_that_the_slab_does_not_run_past_is_none():
    notched = points((-9000, -9000), (9000, -9000), (9000, 100), (100, 100), (100, 9000), (-9000, 9000))
    along = wall("A", (9000, 0), (0, 0), (0, 9000))
    assert found(along, outline=notched).keys() == {"A.2"}
    assert not found(along, outline=box(-100, -100, 9000, 9000))


def test_a_wall_end_is_open_without_forces_and_checked_with_them():
    walls = [wall("A", (-2000, 0), (1500, 0))]
    entries = entries_of(in_a_bay({"id": "A.2", "V_d": "150 kN"}, walls=walls))
    assert entries["A.1"]["verdict"] == "open"
    assert any("V_d" in finding.get("missing", ()) for finding in entries["A.1"]["findings"])
    # Across the end, two quarter circles of d_v/2, and 1.5 d_v along each face.
    assert entries["A.2"]["values"]["u_0"]["value"] == pytest.approx(200 + 130 * math.pi + 2 * 390, rel=1e-3)
    assert held(entries["A.2"]) == {}


def test_an_end_at_the_edge_is_checked_if_a_position_names_it():
    walls = [wall("A", (3000, 3000), (7250, 3000))]
    entries = entries_of(in_a_bay({"id": "A.2", "floor": "F", "V_d": "150 kN"}, walls=walls))
    # Both faces, from 1.5 d_v behind the end to the edge 50 mm beyond it.
    assert entries["A.2"]["values"]["u_0"]["value"] == pytest.approx(2 * (390 + 50), rel=1e-3)
