"""Reading bars and users' tables."""

from itertools import pairwise

import numpy as np

from checker.mechanics.registry import mechanic
from rules.language.values import Item
from units import Bars


@mechanic("mm", bars="bars")
def bar_diameter(bars: Bars) -> float:
    return bars.diameter


@mechanic("mm", bars="bars")
def bar_spacing(bars: Bars) -> float:
    return bars.spacing


def _points(table: tuple[Item, ...]) -> list[tuple[float, float]]:
    return [(row["V"], row["psi"]) for row in map(Item.as_dict, table)]


@mechanic("flag", table="list")
def rises_from_zero(table: tuple[Item, ...]) -> bool:
    """Whether a table of force and rotation starts at no force, with rising forces and no falling rotation."""
    points = _points(table)
    return len(points) > 1 and points[0][0] == 0 and all(b[0] > a[0] and b[1] >= a[1] for a, b in pairwise(points))


@mechanic("", table="list", force="kN")
def rotation_from_table(table: tuple[Item, ...], force: float) -> float:
    """Linear between the table's rows, and unknown outside them."""
    forces, rotations = zip(*_points(table), strict=True)
    return float(np.interp(force, forces, rotations, left=np.nan, right=np.nan))
