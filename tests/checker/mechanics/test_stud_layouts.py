"""Assumed layouts of studs, and what is measured on them."""

from collections import Counter
from math import atan2, degrees, hypot, pi, sin, sqrt

import pytest

from checker.mechanics.reinforcement.rail_layout import spread_rails
from checker.mechanics.reinforcement.stud_spacing import closest_studs, widest_gap
from checker.mechanics.reinforcement.studs import stud_zone, studs_on_rails, studs_spread
from checker.mechanics.slab.control_perimeter import inner_perimeter, length, outer_perimeter
from checker.mechanics.slab.slabs import slab_round
from checker.mechanics.slab.supports import oval, rectangle
from checker.mechanics.slab.walls import wall_corner, wall_end
from rules.language.values import Item

CIRCLE, SQUARE = oval(300, 300), rectangle(300, 300)


def item(**fields):
    return Item(tuple(fields.items()))


def headings(support, count, **edges):
    rails = spread_rails(support, slab_round(support, **edges), count, 3)
    return [round(degrees(atan2(rail.direction[1], rail.direction[0]))) % 360 for rail in rails]


def laid(support, rails, rows=4, **plan):
    """Ø14 at 100 + n · 150 mm, with d_v = 260 mm: the studs, the inner perimeter and the slab."""
    slab = slab_round(support, **plan)
    if isinstance(rails, int):
        studs = studs_spread(support, slab, rails, rows, 2, 100, 150, 14, 20)
    else:
        studs = studs_on_rails(support, slab, rails, 100, 150, 14)
    return studs, inner_perimeter(support, slab, 130, 390, 1300), slab


def radial(*angles):
    return tuple(
        item(x=150 * sin((90 - a) * pi / 180), y=150 * sin(a * pi / 180), direction=a * pi / 180, rows=3)
        for a in angles
    )


def gap(support, rails, **plan):
    studs, inner, _ = laid(support, rails, **plan)
    return widest_gap(studs, inner, 2)


def outer_length(support, rails, rows, **plan):
    studs, inner, slab = laid(support, rails, rows, **plan)
    return length(outer_perimeter(stud_zone(studs), slab, inner, 120, 360))


def test_rails_stand_at_equal_angles_round_a_circle():
    assert headings(CIRCLE, 6) == [0, 60, 120, 180, 240, 300]
    assert headings(CIRCLE, 5, south=100) == [18, 90, 162, 234, 306]


def test_a_rectangle_has_a_diagonal_rail_at_each_corner_and_the_rest_on_its_faces():
    assert headings(SQUARE, 8) == [0, 45, 90, 135, 180, 225, 270, 315]
    assert Counter(headings(rectangle(900, 300), 8)) == {45: 1, 135: 1, 225: 1, 315: 1, 90: 2, 270: 2}
    long = rectangle(900, 300)
    northern = [rail.start for rail in spread_rails(long, slab_round(long), 8, 3) if rail.direction == (0, 1)]
    assert northern == [(150, 150), (-150, 150)]


def test_an_odd_rail_goes_to_the_side_away_from_the_edge():
    assert 270 in headings(SQUARE, 5, north=100)


def test_walls_have_rails_on_their_free_faces_only():
    assert Counter(headings(wall_end(("west",), 200, 390), 7)) == {45: 1, 315: 1, 0: 1, 90: 2, 270: 2}
    assert Counter(headings(wall_corner(("north", "west"), 200, 200, 390), 5)) == {315: 1, 0: 2, 270: 2}


@pytest.mark.parametrize("support", [CIRCLE, SQUARE, oval(300, 800), wall_end(("south",), 200, 390)])
@pytest.mark.parametrize("count", [4, 7, 12, 21])
def test_every_assumed_rail_starts_on_the_face_and_leaves_it_squarely(support, count):
    studs = laid(support, count)[0]
    assert [[stud.distance for stud in rail] for rail in studs.rails] == [[100, 250, 400, 550]] * count
    assert closest_studs(studs).size > 14


@pytest.mark.parametrize(("edge", "rows"), [(577, 4), (576, 3), (277, 2), (276, 0)])
def test_a_rail_is_trimmed_at_an_edge_and_dropped_below_two_rows(edge, rows):
    # A stud needs its cover and its radius, 27 mm.
    studs = laid(SQUARE, 8, east=edge)[0]
    assert sum(stud.rail == 1 for stud in studs.every) == rows


def test_a_rail_ends_before_an_opening_and_does_not_go_on_behind_it():
    studs = laid(SQUARE, 8, openings=(item(x=550, y=0, diameter=60),))[0]
    assert [len(rail) for rail in studs.rails] == [2, 4, 4, 4, 4, 4, 4, 4]


def test_the_outer_perimeter_is_the_hull_of_the_last_studs():
    assert outer_length(CIRCLE, 8, 4) == pytest.approx(16 * 700 * sin(pi / 8) + 240 * pi, rel=1e-4)


def test_a_stretch_between_two_rails_counts_for_at_most_three_depths():
    assert outer_length(CIRCLE, 6, 6) == pytest.approx(6 * 720 + 240 * pi, rel=1e-4)


def test_the_outer_perimeter_leaves_the_last_rails_straight_for_the_edge():
    half = 8 * 700 * sin(pi / 8) + 120 * pi
    assert outer_length(CIRCLE, 8, 4, west=0) == pytest.approx(half + 2 * 150, rel=1e-4)


def test_the_widest_gap_is_named():
    found = gap(CIRCLE, radial(0, 45, 90, 135, 225, 270, 315))
    assert (found.label, found.size) == ("R4.2 – R5.2", pytest.approx(400 * sqrt(2)))


def test_a_gap_that_faces_an_edge_is_exempt_only_if_the_perimeter_runs_there():
    rails = radial(0, 45, 90, 270, 315)
    assert gap(CIRCLE, rails, west=100).size == pytest.approx(800 * sin(pi / 8))
    assert gap(CIRCLE, rails, west=1000).size == pytest.approx(400 * pi)


def test_an_edge_does_not_excuse_rails_on_the_far_side_only():
    assert gap(CIRCLE, radial(0, 20, 340), west=100).size == pytest.approx(150 + 400 * sin(70 * pi / 180))


def test_a_gap_in_a_shadow_is_exempt():
    rails = radial(45, 90, 135, 180, 225, 270, 315)
    shadow_of_90_degrees = item(x=1000, y=0, diameter=1000 * sqrt(2))
    assert gap(CIRCLE, rails, openings=(shadow_of_90_degrees,)).size == pytest.approx(800 * sin(pi / 8))


def test_a_small_opening_far_out_does_not_excuse_a_missing_rail():
    found = gap(CIRCLE, radial(45, 90, 135, 180, 225, 270, 315), openings=(item(x=1200, y=0, diameter=50),))
    assert found.size == pytest.approx(hypot(400, 400))
