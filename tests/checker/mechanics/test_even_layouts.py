"""Layouts whose second row stands evenly. Ø14 at 100 + n · 150 mm, with d_v = 260 mm."""

from math import pi, sin

import pytest
from outlines import FIELD, beyond, moved, notch, placed, ring, walls, without

from checker.mechanics.reinforcement.even_layout import studs_assumed, studs_at_best
from checker.mechanics.reinforcement.stud_spacing import widest_gap
from checker.mechanics.reinforcement.studs import studs_spread
from checker.mechanics.slab.plans import polygon_on_plan
from checker.mechanics.slab.supports import oval, rectangle
from checker.mechanics.slab.surroundings import Circle, Surroundings

SIZES = (4, 2, 100, 150, 14, 20)
TRIANGLE = polygon_on_plan(Surroundings((), support=((-300, -200), (300, -200), (0, 400))))


def assumed(support, count, outline=None, gap=0):
    part, slab, perimeter = placed(support, outline or ring(FIELD))
    studs = studs_assumed(part, slab, perimeter, count, *SIZES, gap)
    return studs, widest_gap(studs, perimeter, 2).size


def test_round_a_circle_the_least_gap_is_that_of_a_regular_polygon():
    assert assumed(oval(300, 300), 7)[1] == pytest.approx(800 * sin(pi / 7), rel=1e-3)


@pytest.mark.parametrize(
    "support", [rectangle(300, 300), rectangle(900, 250, 0.4), oval(500, 300), TRIANGLE, walls(25)]
)
@pytest.mark.parametrize("count", [6, 9, 12])
def test_no_gap_is_wider_than_an_equal_share_of_the_row(support, count):
    studs, gap = assumed(support, count)
    row = support.area.length + 2 * pi * 250
    assert gap <= (row / count if not support.runs else (2 * 390 + 200 + pi * 250) / (count - 1))
    assert [[stud.distance for stud in rail] for rail in studs.rails] == [pytest.approx([100, 250, 400, 550])] * count


def test_the_usual_layout_stays_where_its_gaps_are_allowed():
    support = rectangle(300, 300)
    _, slab, _ = placed(support, ring(FIELD))
    assert assumed(support, 12, gap=390)[0].rails == studs_spread(support, slab, 12, *SIZES).rails


@pytest.mark.parametrize("gap", [0, 390])
@pytest.mark.parametrize(("angle", "mirror"), [(0.5, False), (2.0, True)])
def test_a_layout_turns_and_mirrors_with_its_position(gap, angle, mirror):
    outline = without(beyond(270, 400))
    first, widest = assumed(rectangle(500, 300), 11, outline, gap)
    second, other = assumed(rectangle(500, 300, angle), 11, moved(outline, angle, mirror), gap)
    assert (len(second.every), other) == (len(first.every), pytest.approx(widest, abs=0.5))


@pytest.mark.parametrize("void", [beyond(200, 250), notch(150, 150, 0, 90)])
def test_at_best_every_rail_is_built_outside_the_shadows(void):
    part, slab, perimeter = placed(rectangle(300, 300), without(void), [Circle(0, -900, 200)])
    studs = studs_at_best(part, slab, perimeter, 8, *SIZES)
    assert len(studs.row(2)) == 8
    assert not any(shadow.covers(*stud.point) for shadow in perimeter.shadows for stud in studs.row(2))
