"""The search for the first crossing, on curves whose crossings are known."""

import numpy as np
import pytest

from checker.engine.formulas.search import first_crossing


def crossing(curve, size=1):
    with np.errstate(all="ignore"):
        return first_crossing(lambda rows: lambda loads: curve(loads, slice(None) if rows is None else rows), size)


def test_a_falling_curve():
    sizes = np.array([1.0, 1e3, 1e7])
    assert crossing(lambda v, rows: 2 * sizes[rows] ** 2 / (sizes[rows] + v), 3) == pytest.approx(sizes, rel=1e-10)


def test_a_constant_curve():
    assert crossing(lambda v, _: np.full_like(v, 7.0)) == pytest.approx([7])


@pytest.mark.parametrize("second", [6, 4.5, 4.05, 4.001])
def test_the_first_of_three_crossings_counts_however_close_the_second_is(second):
    found = crossing(lambda v, _: v - 0.03 * (v - 4) * (v - second) * (v - 9))
    assert found == pytest.approx([4], rel=1e-7)


def test_a_near_miss_is_no_crossing():
    assert crossing(lambda v, _: v - 0.03 * ((v - 4) ** 2 + 0.001) * (v - 9)) == pytest.approx([9])


def test_a_curve_that_ends_too_early_is_never_reached_and_an_unknown_one_is_unknown():
    ends = np.array([5.0, 9.0, -1.0])
    found = crossing(lambda v, rows: np.where(v <= ends[rows], 12 - v / 2, np.nan), 3)
    assert np.isposinf(found[0])
    assert found[1] == pytest.approx(8)
    assert np.isnan(found[2])
