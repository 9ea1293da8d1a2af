"""The perimeter in slabs of any outline: closed forms, and what must hold for every outline."""

import random
import tracemalloc
from math import acos, cos, hypot, pi, radians, sin, sqrt, tan

import pytest
import shapely
from outlines import FIELD, D, beyond, moved, notch, placed, random_support, random_void, ring, walls, without

from checker.mechanics.slab import edges
from checker.mechanics.slab.control_perimeter import inner_perimeter, length
from checker.mechanics.slab.slabs import slab_round
from checker.mechanics.slab.supports import SIDES, oval, rectangle
from checker.mechanics.slab.walls import wall_corner, wall_end

CIRCLE, SQUARE = oval(300, 300), rectangle(300, 300)
R = 150 + D / 2


def u(support, *voids):
    return length(placed(support, without(*voids))[2])


def close(value):
    return pytest.approx(value, rel=4e-4)


@pytest.mark.parametrize("degrees", [0, 17, 45, 200])
def test_legs_run_at_right_angles_to_a_skew_edge(degrees):
    assert u(CIRCLE, beyond(degrees, 250)) == close(pi * R + 500)
    assert u(rectangle(300, 400, radians(degrees)), beyond(degrees, 250)) == close(2 * 400 + 400 + pi * D / 2)


@pytest.mark.parametrize("angle", [50, 90, 135])
def test_in_a_corner_the_arc_has_the_corners_angle(angle):
    assert u(CIRCLE, beyond(10, 300), beyond(190 - angle, 200)) == close(radians(angle) * R + 500)


def test_a_curved_edge_with_many_points_needs_little_memory():
    """The edge is a circle of 2,000 points. The legs lie on those of its radii that touch the offset line."""
    area = shapely.Point(0, 1250).buffer(1500, quad_segs=500)
    tracemalloc.start()
    try:
        support, slab, perimeter = placed(CIRCLE, ring(area))
        facing = edges.edges_facing(support, slab)
        peak = tracemalloc.get_traced_memory()[1]
    finally:
        tracemalloc.stop()
    assert length(perimeter) == close(2 * R * acos(R / 1250) + 2 * (1500 - sqrt(1250**2 - R**2)))
    assert facing.every[0].distance == close(250)
    assert peak < 40e6


def test_a_far_edge_leaves_the_perimeter_closed():
    assert u(CIRCLE, beyond(30, pi * R / 2 + 2)) == close(2 * pi * R)
    assert u(CIRCLE, beyond(30, pi * R / 2 - 2)) == close(2 * pi * R - 4)


def test_a_re_entrant_corner_takes_one_arc():
    assert u(SQUARE, notch(150, 150, 0, 90)) == close(1200 + 3 * pi * D / 4)
    assert u(SQUARE, notch(200, 230, 0, 90)) == close(1200 + 3 * pi * D / 4 + 50 + 80)


def test_a_leg_ends_at_a_re_entrant_corner_if_it_cannot_meet_the_edge():
    """The edge 300 mm to the south ends at x = 100 mm. One leg meets it, and the other runs to its end."""
    away = hypot(100, 300)
    arc = 3 * pi / 2 - acos(300 / away) - acos(R / away)
    assert u(CIRCLE, notch(100, -300, 180, 270)) == close(300 + arc * R + sqrt(away**2 - R**2))


def test_a_strip_is_crossed_twice_and_its_end_once():
    sides = beyond(120, 250), beyond(300, 350)
    assert u(CIRCLE, *sides) == close(2 * 600)
    assert u(CIRCLE, *sides, beyond(30, 800)) == close(600)


def test_a_perimeter_does_not_cut_off_a_whole_wing():
    _, _, perimeter = placed(CIRCLE, without(beyond(90, 250), beyond(270, 350), beyond(0, 6000)))
    assert (length(perimeter), perimeter.enclosed.area) == close((2 * 600, 2 * R * 600))


def test_only_the_part_of_a_column_inside_the_slab_bears():
    assert u(SQUARE, beyond(270, 125)) == close(2 * 275 + 300 + pi * D / 2)
    assert u(CIRCLE, beyond(40, 0)) == close(pi * R)
    assert placed(SQUARE, without(beyond(0, -151)))[0] is None


@pytest.mark.parametrize("angle", [45, 60, 90, 120, 160])
def test_a_corner_of_walls_counts_along_both_outer_faces(angle):
    corner = walls(20, 20 + angle)
    assert u(corner) == close(3 * D + radians(180 - angle) * D / 2)
    # The axes meet 100 mm behind both faces.
    faces = shapely.LineString(moved([(9e3, -100), (-100 / tan(radians(angle / 2)), -100)], radians(20)))
    assert faces.distance(shapely.transform(corner.face, lambda p: p - corner.anchor).boundary) < 1e-6


def test_a_nearly_right_angled_corner_of_walls_is_nearly_the_square_one():
    square, skew = (placed(corner, ring(FIELD))[2] for corner in (walls(0, 90), walls(0, 90.2)))
    assert (*skew.centroid, skew.enclosed.area) == pytest.approx((*square.centroid, square.enclosed.area), rel=0.01)


@pytest.mark.parametrize("seed", range(4))
def test_an_outline_along_the_axes_gives_what_its_edges_give(seed):
    chance = random.Random(seed)
    supports = [SQUARE, rectangle(1400, 250), CIRCLE, oval(300, 900)]
    supports += [wall_end(("west",), 200, 390), wall_corner(("west", "north"), 200, 250, 390)]
    for support in supports * 6:
        sides = chance.sample([side for side in SIDES if side not in support.walls], 3 - len(support.walls))
        gaps = {side: chance.choice([0, 130, chance.randint(0, 900)]) for side in sides[: chance.randint(1, 3)]}
        slab = slab_round(support, **gaps)
        typed = inner_perimeter(support, slab, D / 2, 1.5 * D, 5 * D)
        outline = shapely.transform(shapely.intersection(slab.area, FIELD), lambda p, a=support.anchor: p - a)
        drawn = placed(support, ring(outline))[2]
        assert (length(drawn), drawn.enclosed.area) == pytest.approx((length(typed), typed.enclosed.area), rel=1e-3)
        assert set(drawn.reaches) == set(typed.reaches)


def random_sites(seed):
    chance = random.Random(seed)
    for _ in range(40):
        support, voids = random_support(chance), [random_void(chance) for _ in range(chance.randint(1, 3))]
        zone = support()
        if not (
            zone.runs
            and shapely.transform(shapely.union_all(voids), lambda p, a=zone.anchor: p + a).intersects(zone.body)
        ):
            yield chance, support, voids


@pytest.mark.parametrize("seed", range(4))
def test_taking_slab_away_never_lengthens_the_perimeter(seed):
    for _, support, voids in random_sites(seed):
        part, slab, perimeter = placed(support(), without(*voids))
        assert length(perimeter) <= u(support(), *voids[:-1]) + 0.5
        assert slab.area.buffer(0.01).covers(perimeter.enclosed)
        assert perimeter.enclosed.buffer(0.6).covers(part.area.intersection(slab.area))


@pytest.mark.parametrize("seed", range(4, 8))
def test_turning_and_mirroring_change_nothing(seed):
    for chance, support, voids in random_sites(seed):
        angle, mirror, outline = chance.uniform(0, 2 * pi), chance.random() < 0.5, without(*voids)
        _, _, first = placed(support(), outline)
        _, _, second = placed(support(angle, mirror), moved(outline, angle, mirror))
        assert (length(second), second.enclosed.area) == pytest.approx((length(first), first.enclosed.area), rel=4e-3)
        assert second.centroid == pytest.approx(moved([first.centroid], angle, mirror)[0], abs=4)


def near(outline, support=SQUARE):
    _, slab, perimeter = placed(support, outline)
    return edges.edges_near(edges.edges_facing(support, slab), perimeter, 1500, 1500)


def arc(radius, centre, step=3):
    return [(centre[0] + radius * cos(radians(a)), centre[1] + radius * sin(radians(a))) for a in range(0, 360, step)]


@pytest.mark.parametrize(
    ("outline", "is_corner"),
    [
        pytest.param(without(beyond(45, 400)), False, id="one edge on the diagonal"),
        pytest.param(without(beyond(270, 300), notch(500, -200, 270, 360)), False, id="a step back in the edge"),
        pytest.param(without(beyond(270, 400), notch(-500, -300, 180, 270)), False, id="a step on the other side"),
        pytest.param(tuple(arc(8000, (0, 7700))), False, id="a curved edge"),
        pytest.param(without(shapely.Polygon(arc(9000, (0, -9300)))), False, id="a hollow edge"),
        pytest.param(without(beyond(270, 300), beyond(280, 300)), False, id="a slight bend"),
        pytest.param(without(beyond(270, 300), beyond(315, 300)), True, id="a blunt corner"),
        pytest.param(without(beyond(270, 300), beyond(180, 1500)), True, id="a second edge just near"),
        pytest.param(without(beyond(270, 300), beyond(180, 1501)), False, id="a second edge too far"),
        pytest.param(ring(shapely.box(500, 500, 9e3, 9e3).buffer(1000)), True, id="a rounded corner"),
    ],
)
def test_what_makes_a_corner(outline, is_corner):
    found = near(outline)
    assert edges.near_count(found) > 0
    assert (edges.corner_angle(found) > radians(30)) == is_corner


def test_a_re_entrant_corner_is_no_edge_on_any_side():
    found = near(without(notch(600, 600, 0, 90)))
    assert edges.has_re_entrant_corner(found)
    assert [edges.distance_to_edge(found, side) for side in SIDES] == close([14_000] * 4)
