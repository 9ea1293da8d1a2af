"""Supports, and the slab round them. The origin is the support's centre; x runs east and y north."""

from dataclasses import dataclass, field
from functools import cached_property
from typing import Any

import numpy as np
import shapely
from numpy.typing import NDArray
from shapely import Geometry

from checker.mechanics.drawing import Element, outlines
from checker.mechanics.registry import mechanic
from rules.language.values import Item

ARC = 32
"""Chords per quarter circle. They make an arc 0.01 % shorter than it is, which is on the safe side."""
FAR = 1e6
"""A distance in mm that is beyond every slab."""
LEG = 2e5
"""Length in mm of a leg before it is cut at its edge, and of a shadow's rays."""
TOUCH = 1e-6

SIDES = ("west", "south", "east", "north")
"""In the order of a box's bounds."""
OUTWARD = {"west": (-1.0, 0.0), "south": (0.0, -1.0), "east": (1.0, 0.0), "north": (0.0, 1.0)}
_LEGS = {side: np.array(outward) * LEG for side, outward in OUTWARD.items()}
NOTHING = shapely.Point()

Points = NDArray[np.float64]
Bounds = tuple[float, float, float, float]


def corners(west: float, south: float, east: float, north: float) -> Points:
    return np.array([(west, south), (east, south), (east, north), (west, north)])


def hull(points: Points) -> Any:
    """Of two or more points."""
    return shapely.convex_hull(shapely.linestrings(points))


def grown(geometry: Geometry, distance: float) -> Any:
    return shapely.buffer(geometry, distance, quad_segs=ARC) if distance > 0 else geometry


@dataclass(frozen=True, eq=False)
class Zone:
    """What a perimeter runs round: the convex hull of some points, grown by a radius.

    A rectangle is its four corners, and a circle is its centre, twice, with a radius.
    """

    points: Points
    radius: float = 0.0
    walls: dict[str, float] = field(default_factory=dict)
    """For each side to which a wall runs off, the coordinate at which the perimeters end."""
    body: Any = None
    """What to draw, if that is not the zone itself."""
    layer: str = "support"
    solids: tuple[Points, ...] = ()
    """Groups of the points that bear also between them, as the corners of a cage do."""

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
    def _drawn_out(self) -> dict[tuple[str, ...], Any]:
        return {}

    def drawn_out(self, sides: tuple[str, ...]) -> Any:
        """The core, drawn out towards some sides."""
        if not sides:
            return self.core
        if sides not in self._drawn_out:
            points = self.points
            for side in sides:
                points = np.concatenate([points, points + _LEGS[side]])
            self._drawn_out[sides] = hull(points)
        return self._drawn_out[sides]

    @property
    def face(self) -> Any:
        """The core, with the walls going on beyond their bearing area."""
        return self.drawn_out(tuple(self.walls))

    def distances(self, points: Any) -> Points:
        """Of shapely points from the face, and 0 or less inside. Rounded so that a stud set at a limit lies on it."""
        return np.asarray((shapely.distance(self.face, points) - self.radius).round(3))

    def drawing(self) -> list[Element]:
        return outlines(self.layer, self.area if self.body is None else self.body)


@mechanic("shape", size_x="mm", size_y="mm")
def rectangle(size_x: float, size_y: float) -> Zone:
    return Zone(corners(-size_x / 2, -size_y / 2, size_x / 2, size_y / 2))


@mechanic("shape", size_x="mm", size_y="mm")
def oval(size_x: float, size_y: float) -> Zone:
    """Two half circles joined by straight sides; a circle if the sizes are equal."""
    radius = min(size_x, size_y) / 2
    x, y = size_x / 2 - radius, size_y / 2 - radius
    return Zone(np.array([(-x, -y), (x, y)]), radius)


def _wall(bounds: Bounds, to: tuple[str, ...], body: Geometry) -> Zone:
    return Zone(corners(*bounds), walls={side: float(bounds[SIDES.index(side)]) for side in to}, body=body)


_DRAWN = 2.5
"""Walls are drawn this many bearing lengths long."""


@mechanic("shape", to="set", thickness="mm", length="mm")
def wall_end(to: tuple[str, ...], thickness: float, length: float) -> Zone | None:
    """The bearing area at the end of a wall."""
    if len(to) != 1 or length <= 0:
        return None
    outward = np.array(OUTWARD[to[0]])
    half = np.where(outward != 0, length, thickness) / 2
    bearing = corners(*-half, *half)
    body = hull(np.concatenate([bearing, bearing + outward * length * (_DRAWN - 1)]))
    return _wall((-half[0], -half[1], half[0], half[1]), to, body)


@mechanic("shape", to="set", thickness_x="mm", thickness_y="mm", length="mm")
def wall_corner(to: tuple[str, ...], thickness_x: float, thickness_y: float, length: float) -> Zone | None:
    """The square at the corner of two walls, placed so that the centroid of their bearing area is the origin."""
    inward = np.sum([OUTWARD[side] for side in to], axis=0)
    if len(to) != 2 or not inward.all() or length <= 0:
        return None

    def angle(size: float) -> Any:
        """Both walls up to a distance from their outer corner, which is at (0, 0)."""
        legs = ((min(thickness_x, size), size), (size, min(thickness_y, size)))
        return shapely.union_all([shapely.box(0, 0, *(inward * leg)) for leg in legs])

    corner = -shapely.get_coordinates(angle(length).centroid)[0]
    (west, south), (east, north) = np.sort([corner, corner + inward * length], axis=0)
    return _wall((west, south, east, north), to, shapely.transform(angle(_DRAWN * length), lambda p: p + corner))


@mechanic("mm")
def extent_x(zone: Zone) -> float:
    return zone.bounds[2] - zone.bounds[0]


@mechanic("mm")
def extent_y(zone: Zone) -> float:
    return zone.bounds[3] - zone.bounds[1]


@dataclass(frozen=True, eq=False)
class Opening:
    area: Any
    circle: tuple[float, float, float] | None = None

    @cached_property
    def distance(self) -> float:
        """From the origin."""
        return float(shapely.distance(self.area, shapely.Point(0, 0)))

    @property
    def is_simple(self) -> bool:
        return bool(self.area.is_valid and self.area.area > 0)


def _opening(item: Item) -> Opening:
    fields = item.as_dict()
    if "corners" in fields:
        return Opening(shapely.Polygon(fields["corners"]))
    x, y = fields["x"], fields["y"]
    if "diameter" in fields:
        radius = fields["diameter"] / 2
        return Opening(grown(shapely.Point(x, y), radius), (x, y, radius))
    half_x, half_y = fields["size_x"] / 2, fields["size_y"] / 2
    return Opening(shapely.box(x - half_x, y - half_y, x + half_x, y + half_y))


@dataclass(frozen=True, eq=False)
class Slab:
    """The concrete round a support."""

    bounds: Bounds
    """At FAR where the slab goes on."""
    free: tuple[str, ...]
    """The edges to which a perimeter may run straight. Any other edge only cuts it off."""
    openings: tuple[Opening, ...]

    def within(self, walls: dict[str, float]) -> Bounds:
        """The bounds, with the lines at which the perimeters end at walls."""
        if not walls:
            return self.bounds
        west, south, east, north = (walls.get(side, bound) for side, bound in zip(SIDES, self.bounds, strict=True))
        return west, south, east, north

    def drawing(self) -> list[Element]:
        edges = [
            {"layer": "edge", "kind": "edge", "side": side, "at": round(bound, 1)}
            for side, bound in zip(SIDES, self.bounds, strict=True)
            if abs(bound) < FAR
        ]
        return edges + [element for opening in self.openings for element in outlines("opening", opening.area)]


_ENDLESS = Slab((-FAR, -FAR, FAR, FAR), (), ())


@mechanic("shape", openings="list", **dict.fromkeys([*SIDES, *(f"end_{side}" for side in SIDES)], "mm"))
def slab_round(
    support: Zone,
    west: float | None = None,
    south: float | None = None,
    east: float | None = None,
    north: float | None = None,
    end_west: float | None = None,
    end_south: float | None = None,
    end_east: float | None = None,
    end_north: float | None = None,
    openings: tuple[Item, ...] = (),
) -> Slab | None:
    """Free edges and, for a footing, ends of the slab, each as the distance from the support's face."""
    edges, ends = (west, south, east, north), (end_west, end_south, end_east, end_north)
    if not openings and {*edges, *ends} == {None}:
        return _ENDLESS
    bounds = []
    for face, sign, *distances in zip(support.bounds, (-1, -1, 1, 1), edges, ends, strict=True):
        known = [distance for distance in distances if distance is not None]
        if known and min(known) < 0:
            return None
        bounds.append(face + sign * min(known) if known else sign * FAR)
    holes = tuple(map(_opening, openings))
    if not all(hole.is_simple for hole in holes):
        return None
    free = tuple(
        side for side, edge in zip(SIDES, edges, strict=True) if edge is not None and side not in support.walls
    )
    return Slab((bounds[0], bounds[1], bounds[2], bounds[3]), free, holes)


@mechanic("flag", openings="list")
def are_simple(openings: tuple[Item, ...]) -> bool:
    """Whether each opening has an area, and an outline that does not cross itself."""
    return all(hole.is_simple for hole in map(_opening, openings))


@mechanic("flag")
def openings_clear_of(support: Zone, slab: Slab) -> bool:
    """Whether no opening reaches into the support, by more than its coordinates' rounding."""
    body = support.area if support.body is None else shapely.intersection(support.body, support.area)
    return not shapely.intersects(shapely.buffer(body, -0.5), [hole.area for hole in slab.openings]).any()


@mechanic("flag")
def openings_in(slab: Slab) -> bool:
    """Whether some part of each opening lies in the slab."""
    return all(shapely.intersection(shapely.box(*slab.bounds), hole.area).area > 0 for hole in slab.openings)
