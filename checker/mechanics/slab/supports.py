"""Supports. The origin is the support's centre; x runs east and y north."""

import math
from dataclasses import dataclass, replace
from functools import cached_property
from typing import Any, NamedTuple

import numpy as np
import shapely
from numpy.typing import NDArray
from shapely import Geometry

from checker.mechanics.drawing import Element, Point, outlines
from checker.mechanics.registry import mechanic
from checker.mechanics.turning import turn_of, turned_by, turned_point

ARC = 32
"""Chords per quarter circle. They make an arc 0.01 % shorter than it is, which is on the safe side."""
FAR = 1e6
"""A distance in mm that is beyond every slab."""
LEG = 2e5
"""Length in mm of a leg before it is cut at its edge, and of a shadow's rays."""
TOUCH = 1e-6
SLIVER = 0.5
"""An overlap in mm that comes only from rounded coordinates."""
_SQUARE = math.radians(0.1)
"""An angle that comes only from rounded coordinates."""

_WALL_DRAWN = 8000.0

SIDES = ("west", "south", "east", "north")
"""In the order of a box's bounds."""
OUTWARD = {"west": (-1.0, 0.0), "south": (0.0, -1.0), "east": (1.0, 0.0), "north": (0.0, 1.0)}
SIGNS = (-1, -1, 1, 1)
"""Which way is outwards at each of a box's bounds."""
_SIDE_OF = {outward: side for side, outward in OUTWARD.items()}
NOTHING = shapely.Point()

Points = NDArray[np.float64]
Bounds = tuple[float, float, float, float]


def corners(west: float, south: float, east: float, north: float) -> Points:
    return np.array([(west, south), (east, south), (east, north), (west, north)])


def polygon(points: Any) -> Any:
    """Of some points, or an array of polygons of several sets of them."""
    return shapely.polygons(points)


def hull(points: Points) -> Any:
    """Of two or more points."""
    return shapely.convex_hull(shapely.linestrings(points))


def grown(geometry: Geometry, distance: float) -> Any:
    return shapely.buffer(geometry, distance, quad_segs=ARC) if distance > 0 else geometry


def heading(angle: float) -> complex:
    """The direction at an angle, exactly along an axis if it nearly is."""
    quarters = round(angle / (math.pi / 2))
    if abs(angle - quarters * math.pi / 2) < _SQUARE:
        return (1 + 0j, 1j, -1 + 0j, -1j)[quarters % 4]
    return turn_of(angle)


def sides_towards(outward: Point) -> list[str]:
    """The side that a direction is nearest to, or both if it is a diagonal."""
    return [side for side, (x, y) in OUTWARD.items() if x * outward[0] + y * outward[1] > math.sqrt(0.5) - _SQUARE]


class Limit(NamedTuple):
    """A straight line at right angles to a direction, so far along it from the origin."""

    outward: Point
    at: float

    @property
    def inside(self) -> Any:
        """All that lies before it."""
        return polygon(turned_by(corners(-FAR, -FAR, self.at, FAR), complex(*self.outward)))

    def turned(self, turn: complex) -> "Limit":
        return Limit(turned_point(self.outward, turn), self.at)


@dataclass(frozen=True, eq=False)
class Zone:
    """What a perimeter runs round: the convex hull of some points, grown by a radius.

    A rectangle is its four corners, and a circle is its centre, twice, with a radius.
    """

    points: Points
    radius: float = 0.0
    runs: tuple[Limit, ...] = ()
    """For each wall, the way it runs off and where the perimeters end."""
    body: Any = None
    """What to draw, if that is not the zone itself."""
    layer: str = "support"
    solids: tuple[Points, ...] = ()
    """Groups of the points that bear also between them, as the corners of a cage do."""
    back: Limit | None = None
    """How far the room in a blunt corner of walls counts."""
    anchor: Point = (0.0, 0.0)
    """At a wall, the point where its axis ends or bends."""
    wall_lengths: tuple[float, ...] = ()
    """How far from there each wall is drawn, unless the figure can tell from the sides that the project names."""
    is_plain: bool = True
    """A rectangle, an oval, a wall end or a right-angled corner, along the axes."""
    whole: "Zone | None" = None
    """The support of which this is the part inside the slab."""
    upright: "tuple[Zone, complex] | None" = None
    """The plain support, and the turn that makes it this one."""

    @cached_property
    def walls(self) -> dict[str, float]:
        """For each side to which a wall runs off along an axis, the coordinate at which the perimeters end."""
        return {_SIDE_OF[outward]: at * sum(outward) for outward, at in self.runs if outward in _SIDE_OF}

    @property
    def has_skew_walls(self) -> bool:
        return len(self.walls) < len(self.runs) or self.back is not None or (bool(self.runs) and not self.is_plain)

    def within_walls(self, area: Any) -> Any:
        """The part of an area that lies before the lines at which the perimeters end."""
        for limit in (*self.runs, *filter(None, [self.back])):
            area = shapely.intersection(area, limit.inside)
        return area

    def with_points(self, points: list[Points], solids: tuple[Points, ...] = ()) -> "Zone":
        """The zone round the support and its reinforcement."""
        every = np.concatenate([*points, self.outline])
        return Zone(every, runs=self.runs, body=NOTHING, solids=solids, back=self.back, is_plain=self.is_plain)

    def farthest(self, outward: Point) -> float:
        """How far it reaches in a direction."""
        return float((self.points @ outward).max()) + self.radius

    def turned(self, turn: complex) -> "Zone":
        if turn == 1:
            return self
        is_square = not (turn.real and turn.imag) or not self.points.any()
        return replace(
            self,
            points=turned_by(self.points, turn),
            runs=tuple(run.turned(turn) for run in self.runs),
            body=self.body and shapely.transform(self.body, lambda points: turned_by(points, turn)),
            anchor=turned_point(self.anchor, turn),
            wall_lengths=(_WALL_DRAWN,) * len(self.runs),
            is_plain=is_square,
            upright=None if is_square else (self, turn),
        )

    @cached_property
    def core(self) -> Any:
        return hull(self.points)

    @cached_property
    def area(self) -> Any:
        return grown(self.core, self.radius)

    @cached_property
    def outline(self) -> Points:
        return shapely.get_coordinates(self.area) if self.radius else self.points

    @cached_property
    def bounds(self) -> Bounds:
        xs, ys = self.points.T.tolist()
        return min(xs) - self.radius, min(ys) - self.radius, max(xs) + self.radius, max(ys) + self.radius

    @cached_property
    def _drawn_out(self) -> dict[tuple[Point, ...], Any]:
        return {}

    def drawn_out(self, ways: tuple[Point, ...]) -> Any:
        """The core, drawn out in some directions."""
        if not ways:
            return self.core
        if ways not in self._drawn_out:
            points = self.points
            for way in ways:
                points = np.concatenate([points, points + np.array(way) * LEG])
            self._drawn_out[ways] = hull(points)
        return self._drawn_out[ways]

    @cached_property
    def face(self) -> Any:
        """The core, with the walls going on beyond their bearing area."""
        return self.drawn_out(tuple(run.outward for run in self.runs))

    def distances(self, points: Any) -> Points:
        """Of shapely points from the face, and 0 or less inside. Rounded so that a stud set at a limit lies on it."""
        return np.asarray((shapely.distance(self.face, points) - self.radius).round(3))

    def drawing(self) -> list[Element]:
        elements = outlines(self.layer, self.area if self.body is None else self.body)
        if not self.wall_lengths or self.body.is_empty:
            return elements
        points, walls = shapely.get_coordinates(self.body), [self.body]
        for (outward, _), length in zip(self.runs, self.wall_lengths, strict=True):
            along, way = (points - self.anchor) @ outward, np.array(outward)
            end = points[along > along.max() - SLIVER]
            walls.append(hull(np.concatenate([end - way, end + way * max(min(length, _WALL_DRAWN) - along.max(), 0)])))
        return elements + outlines("wall", shapely.union_all(walls))


@mechanic("shape", size_x="mm", size_y="mm", rotation="deg")
def rectangle(size_x: float, size_y: float, rotation: float = 0.0) -> Zone:
    return Zone(corners(-size_x / 2, -size_y / 2, size_x / 2, size_y / 2)).turned(heading(rotation))


@mechanic("shape", size_x="mm", size_y="mm", rotation="deg")
def oval(size_x: float, size_y: float, rotation: float = 0.0) -> Zone:
    """Two half circles joined by straight sides; a circle if the sizes are equal."""
    radius = min(size_x, size_y) / 2
    x, y = size_x / 2 - radius, size_y / 2 - radius
    return Zone(np.array([(-x, -y), (x, y)]), radius).turned(heading(rotation))


def convex(points: Points) -> Zone | None:
    """The hull of some points, without the corners that only rounding puts into a straight side."""
    area = shapely.simplify(hull(points), 0.2) if len(points) > 2 else NOTHING
    return Zone(shapely.get_coordinates(area)[:-1], is_plain=False) if area.area > 0 else None


@mechanic("flag")
def is_plain(support: Zone) -> bool:
    """Whether it is a rectangle, an oval, a wall end or a right-angled corner, and lies along the axes."""
    return support.is_plain


@mechanic("mm")
def extent_x(zone: Zone) -> float:
    return zone.bounds[2] - zone.bounds[0]


@mechanic("mm")
def extent_y(zone: Zone) -> float:
    return zone.bounds[3] - zone.bounds[1]
