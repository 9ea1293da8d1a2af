"""The one construction of a perimeter against closed forms. Equation numbers are those of Lips and Kenel."""

from itertools import combinations
from math import acos, hypot, pi, sin, sqrt

import pytest
import shapely.affinity
from positions import OPPOSITE, SIDES

from checker.mechanics.reinforcement.cages import cage, cage_cross, field_zone
from checker.mechanics.slab import control_perimeter as line
from checker.mechanics.slab.slabs import slab_round
from checker.mechanics.slab.supports import OUTWARD, oval, rectangle
from checker.mechanics.slab.walls import wall_corner, wall_end
from rules.language.values import Item

D = 260


def close(value):
    """Chords make arcs 0.01 % shorter, and their areas 0.04 % smaller."""
    return pytest.approx(value, rel=4e-4, abs=0.03)


def hole(**fields):
    return Item(tuple(fields.items()))


def perimeter(support, *openings, **edges):
    return line.inner_perimeter(support, slab_round(support, openings=openings, **edges), D / 2, 1.5 * D, 5 * D)


def diameter(found):
    return sqrt(4 * line.enclosed_area(found) / pi)


def inland(found, side):
    """How far the centroid lies from the origin, away from a side."""
    return -sum(a * b for a, b in zip(found.centroid, OUTWARD[side], strict=True))


def across(side, deep, wide):
    return rectangle(deep, wide) if side in ("east", "west") else rectangle(wide, deep)


def test_interior_columns_eq_17_to_22():
    square, circle, rounded = map(perimeter, (rectangle(400, 200), oval(300, 300), oval(500, 300)))
    assert diameter(square) == close(sqrt(4 / pi * ((400 + D) * (200 + D) - D**2 * (1 - pi / 4))))
    assert diameter(circle) == close(300 + D)
    assert diameter(rounded) == close(sqrt(4 / pi * (200 * (300 + D) + (300 + D) ** 2 * pi / 4)))
    lengths = [1200 + pi * D, pi * (300 + D), 400 + pi * (300 + D)]
    assert [line.length(found) for found in (square, circle, rounded)] == close(lengths)
    assert [*square.centroid, *circle.centroid, *rounded.centroid] == close([0] * 6)


@pytest.mark.parametrize("side", SIDES)
@pytest.mark.parametrize("a_R", [0, 50, 130, 300])
def test_rectangular_edge_column_eq_23_to_26(side, a_R):
    a_x, a_y = 400, 250
    found = perimeter(across(side, a_x, a_y), **{side: a_R})
    length = 2 * (a_x + a_R) + a_y + pi * D / 2
    assert line.length(found) == close(length)
    assert diameter(found) == close(sqrt(4 / pi * ((a_x + D / 2 + a_R) * (a_y + D) - D**2 / 2 * (1 - pi / 4))))
    moment = -(a_x + a_R) * a_R + a_y * (a_x + D) / 2 + pi * D / 2 * (a_x / 2 + D / pi)
    assert inland(found, side) == close(moment / length)
    leg = a_x + a_R + D / 2
    squared_off = (leg * (D / 2 - a_R) + (a_y + D) * (a_x + D) / 2) / (2 * leg + a_y + D)
    assert 0 < squared_off - inland(found, side) < 0.1 * D


@pytest.mark.parametrize("side", SIDES)
@pytest.mark.parametrize("a_R", [0, 100, 250])
def test_round_edge_column_eq_27_to_30(side, a_R):
    found, b, leg = perimeter(oval(300, 300), **{side: a_R}), 300 + D, 150 + a_R
    assert line.length(found) == close(b * pi / 2 + 2 * leg)
    assert inland(found, side) == close((b**2 / 2 - leg**2) / (b * pi / 2 + 2 * leg))
    assert diameter(found) == close(sqrt(4 / pi * (leg * b + b**2 * pi / 8)))


@pytest.mark.parametrize("in_x", ["east", "west"])
@pytest.mark.parametrize("in_y", ["north", "south"])
def test_corner_columns_eq_31_to_38(in_x, in_y):
    a_x, a_y, a_Rx, a_Ry = 400, 250, 60, 200
    found = perimeter(rectangle(a_x, a_y), **{in_x: a_Rx, in_y: a_Ry})
    leg_x, leg_y = a_x + a_Rx + D / 2, a_y + a_Ry + D / 2
    assert line.length(found) == close(a_x + a_Rx + a_y + a_Ry + pi * D / 4)
    assert diameter(found) == close(sqrt(4 / pi * (leg_x * leg_y - D**2 / 4 * (1 - pi / 4))))
    assert 0 < (leg_x * (D / 2 - a_Rx) + leg_y * (a_x + D)) / 2 / (leg_x + leg_y) - inland(found, in_x) < 0.1 * D
    assert 0 < (leg_y * (D / 2 - a_Ry) + leg_x * (a_y + D)) / 2 / (leg_x + leg_y) - inland(found, in_y) < 0.1 * D

    found, b = perimeter(oval(300, 300), **{in_x: a_Rx, in_y: a_Ry}), 300 + D
    length = b * pi / 4 + 300 + a_Rx + a_Ry
    assert line.length(found) == close(length)
    assert inland(found, in_x) == close((b**2 + (2 * a_Ry + 300) * b - 2 * (150 + a_Rx) ** 2) / 4 / length)
    assert inland(found, in_y) == close((b**2 + (2 * a_Rx + 300) * b - 2 * (150 + a_Ry) ** 2) / 4 / length)
    area = (300 + D / 2 + a_Rx) * (300 + D / 2 + a_Ry) - b**2 / 4 * (1 - pi / 4)
    assert diameter(found) == close(sqrt(4 / pi * area))


@pytest.mark.parametrize("side", SIDES)
def test_wall_end_eq_39_to_42(side):
    found = perimeter(wall_end((side,), 200, 1.5 * D))
    assert line.length(found) == close(3 * D + 200 + pi * D / 2)
    assert diameter(found) == close(D * sqrt(8 / pi * (200 / D + (12 + pi) / 16)))
    assert 0 < (D**2 + (200 + D) * 5 * D / 4) / (5 * D + 200) - inland(found, side) < 0.1 * D


@pytest.mark.parametrize("in_x", ["east", "west"])
@pytest.mark.parametrize("in_y", ["north", "south"])
def test_wall_corner_eq_43_to_48(in_x, in_y):
    a_x, a_y = 180, 250
    found = perimeter(wall_corner((in_x, in_y), a_x, a_y, 1.5 * D))
    assert line.length(found) == close(D * (3 + pi / 4))
    assert diameter(found) == close(sqrt(4 / pi * (4 * D**2 - D**2 / 4 * (1 - pi / 4))))
    room = (1.5 * D - a_x) * (1.5 * D - a_y)
    # From the middle of the square of 1.5·d_v. With square corners this would be the 3·d_v/4 of eq. 45.
    centroid = (1.5 * D * 1.25 * D + pi * D / 4 * (0.75 * D + D / pi)) / (D * (3 + pi / 4))
    for side, thickness in ((in_x, a_x), (in_y, a_y)):
        assert inland(found, side) == close(centroid - room * thickness / 2 / ((1.5 * D) ** 2 - room))


def test_the_closed_perimeter_governs_once_the_legs_are_longer():
    even = (300 + pi * D / 2) / 2
    assert perimeter(rectangle(300, 300), north=even - 1).reaches == ("north",)
    assert perimeter(rectangle(300, 300), north=even + 1).reaches == ()


@pytest.mark.parametrize("distances", [(0, 900), (400, 500), (500, 700), (600, 620), (700, 700), (100, 100, 800)])
@pytest.mark.parametrize("first", range(4))
@pytest.mark.parametrize("step", [1, 2])
def test_the_shortest_of_all_ways_to_the_edges_governs(distances, first, step):
    order = [SIDES[(first + place) % 4] for place in ((0, 1, 2) if step == 1 else (0, 2, 1))]
    edges = dict(zip(order, distances, strict=False))

    def length(opened):
        total = 0
        for place, side in enumerate(SIDES):
            if side not in opened:
                before, after = SIDES[place - 1], SIDES[place - 3]
                total += 300 + sum(edges[other] if other in opened else pi * D / 8 for other in (before, after))
        return total

    needed = {side for side, distance in edges.items() if distance < D / 2}
    ways = [set(way) for count in range(4) for way in combinations(edges, count)]
    shortest = min(length(way) for way in ways if way >= needed)
    assert line.length(perimeter(rectangle(300, 300), **edges)) == close(shortest)


def test_long_sides_count_only_near_their_corners():
    assert line.length(perimeter(rectangle(3 * D, 300))) == close(6 * D + 600 + pi * D)
    long = perimeter(rectangle(2000, 300))
    assert line.length(long) == close(6 * D + 600 + pi * D)
    assert line.enclosed_area(long) == close((2000 + D) * (300 + D) - D**2 * (1 - pi / 4))
    assert line.length(perimeter(rectangle(2000, 1500))) == close(12 * D + pi * D)
    assert line.length(perimeter(oval(300, 2000))) == close(6 * D + pi * (300 + D))


def test_legs_to_an_edge_count_in_full():
    assert line.length(perimeter(rectangle(2000, 700), west=450)) == close(2 * (3 * D + 450) + 700 + pi * D / 2)


def round_hole(degrees, half_angle, distance=1000):
    centre = shapely.affinity.rotate(shapely.Point(distance, 0), degrees, origin=(0, 0))
    return hole(x=centre.x, y=centre.y, diameter=2 * distance * sin(half_angle * pi / 180))


@pytest.mark.parametrize("degrees", [0, 5, 45, 90, 175, 180, -175, -90])
def test_a_shadow_may_straddle_any_axis(degrees):
    radius, half = 150 + D / 2, pi / 12
    found = perimeter(oval(300, 300), round_hole(degrees, 15))
    assert line.length(found) == close(radius * (2 * pi - 2 * half))
    shifted = shapely.affinity.rotate(shapely.Point(-radius * sin(half) / (pi - half), 0), degrees, origin=(0, 0))
    assert found.centroid == close((shifted.x, shifted.y))
    assert diameter(found) == close(2 * radius)


@pytest.mark.parametrize(
    ("shadows", "lost"),
    [
        ([(170, 15), (-170, 15)], 50),
        ([(0, 30), (10, 5)], 60),
        ([(0, 10), (20, 10)], 40),
        ([(90, 10), (-90, 20), (180, 5)], 70),
    ],
)
def test_shadows_that_overlap_count_once(shadows, lost):
    found = perimeter(oval(300, 300), *(round_hole(*shadow) for shadow in shadows))
    assert line.length(found) == close(pi * (300 + D) * (1 - lost / 360))


def test_a_shadow_on_a_stretch_that_does_not_count_takes_nothing_more():
    found = perimeter(rectangle(2000, 300), hole(x=0, y=600, size_x=200, size_y=200))
    assert line.length(found) == close(6 * D + 600 + pi * D)


def test_an_opening_that_wraps_round_the_support_casts_more_than_half_a_turn():
    horseshoe = [(400, 400), (-400, 400), (-400, -400), (400, -400), (400, -500), (-500, -500), (-500, 500), (400, 500)]
    assert line.length(perimeter(oval(300, 300), hole(corners=horseshoe))) == close(pi * (300 + D) / 4)


def test_a_shaft_behind_a_wall_corner_casts_no_shadow():
    corner = wall_corner(("east", "north"), 200, 200, 1.5 * D)
    inside = corner.bounds[0] + 200
    shaft = hole(x=inside + 1000, y=inside + 1000, size_x=2000, size_y=2000)
    assert line.length(perimeter(corner, shaft)) == close(D * (3 + pi / 4))


@pytest.mark.parametrize("side", SIDES)
def test_the_end_of_a_footing_cuts_the_perimeter_off(side):
    radius, reach = 150 + D / 2, 250
    found = perimeter(oval(300, 300), **{f"end_{side}": 100, f"end_{OPPOSITE[side]}": 1000})
    angle = acos(reach / radius)
    assert line.length(found) == close(2 * radius * (pi - angle))
    assert line.enclosed_area(found) == close(radius**2 * (pi - angle + sin(2 * angle) / 2))


def outer(support, fields, *openings, **edges):
    """With d_v_out = 230 mm."""
    slab = slab_round(support, openings=openings, **edges)
    zone = field_zone(fields(support, slab))
    return line.outer_perimeter(zone, slab, perimeter(support, *openings, **edges), 115, 345)


def test_a_cage_counts_along_its_whole_side_eq_130_and_132():
    found = outer(rectangle(300, 300), lambda *plan: cage(*plan, 1500, 1500, 0, 0))
    assert line.length(found) == close(4 * 1500 + 230 * pi)
    assert diameter(found) == close(sqrt(4 / pi * (1730**2 - 230**2 * (1 - pi / 4))))


def test_a_cage_at_a_wall_corner_eq_199_and_201():
    found = outer(wall_corner(("north", "west"), 200, 200, 1.5 * D), lambda *plan: cage(*plan, 700, 700, 0, 0))
    assert line.length(found) == close(2 * 700 + 230 * pi / 4)
    assert diameter(found) == close(sqrt(4 / pi * (815**2 - 230**2 / 4 * (1 - pi / 4))))


def test_the_stretch_between_separate_cages_is_limited_eq_154():
    assert hypot(800, 800) > 690
    found = outer(rectangle(700, 700), lambda *plan: cage_cross(*plan, 700, 700, 100))
    assert line.length(found) == close(4 * 700 + 230 * pi + 4 * 2 * 1.5 * 230)


def test_the_outer_perimeter_runs_to_an_edge_that_the_inner_one_does_not_reach():
    assert perimeter(rectangle(300, 300), east=800).reaches == ()
    found = outer(rectangle(300, 300), lambda *plan: cage(*plan, 1000, 1000, 0, 0), east=800)
    assert line.length(found) == close(2 * (500 + 950) + 1000 + 115 * pi)


def test_an_opening_shades_the_outer_perimeter_too():
    found = outer(rectangle(300, 300), lambda *plan: cage(*plan, 1000, 1000, 0, 0), round_hole(180, 10, 1200))
    assert line.length(found) == close(4000 + 230 * pi - 2 * 615 * sin(pi / 18) / sin(4 * pi / 9))


def test_the_outer_perimeter_does_not_count_through_an_opening_that_is_too_far_for_the_inner_one():
    far = hole(x=2000, y=0, size_x=400, size_y=400)
    assert not perimeter(rectangle(300, 300), far).shadows
    found = outer(rectangle(300, 300), lambda *plan: cage(*plan, 3600, 3600, 0, 0), far)
    assert line.length(found) == close(4 * 3600 + 230 * pi - 2 * 1915 * 200 / 1800)
