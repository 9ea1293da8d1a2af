"""What a floor's plan shows round one position: the value of the fact `surroundings`.

Everything is in mm, in the axes of the bars, and measured from the position's x and y.
"""

from dataclasses import dataclass
from typing import NamedTuple

from checker.mechanics.drawing import Point

Ring = tuple[Point, ...]
"""The corners of a polygon, in either sense, without the first one again."""

EDGES_WITHIN = 20_000.0
"""The outline may be cut off at a square that reaches this far each way. What lies on that square is no edge."""
OPENINGS_WITHIN = 8_000.0
"""Every opening that comes this near to the support is listed, whole."""


class Circle(NamedTuple):
    x: float
    y: float
    radius: float


class WallLeg(NamedTuple):
    """A wall whose axis starts at the position: at its end face, or where it meets the axis of the other wall."""

    direction: float
    """In radians, anticlockwise from the bars in x, away from the position."""
    thickness: float
    length: float
    """The length of the axis, as far as the wall's next end or corner."""


@dataclass(frozen=True)
class Surroundings:
    outline: Ring
    """The outer edge of the piece of slab that the support carries. Its holes are openings."""
    openings: tuple[Ring | Circle, ...] = ()
    support: Ring = ()
    """For `support: polygon`. Its convex hull counts, and `rotation` does not turn it."""
    walls: tuple[WallLeg, ...] = ()
    """One for `support: wall_end`, two for `support: wall_corner`."""
