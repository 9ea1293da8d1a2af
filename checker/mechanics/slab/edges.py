"""The free edges that face a support in a slab of any outline, as the formulas for edges and corners need them."""

import math
from dataclasses import dataclass, replace
from itertools import combinations
from typing import NamedTuple

import numpy as np
import shapely

from checker.mechanics.drawing import Point
from checker.mechanics.registry import mechanic
from checker.mechanics.slab.control_perimeter import Perimeter
from checker.mechanics.slab.legs import exits, nearest_on
from checker.mechanics.slab.slabs import Slab, centre_of, ring_of
from checker.mechanics.slab.supports import SLIVER, Zone, sides_towards
from checker.mechanics.slab.surroundings import EDGES_WITHIN

_FACING = 0.76
"""An edge faces the support if the slab ends, at right angles to it, no sooner than this part of the way to its line.
So a rounded corner counts as a corner, but a step in a straight edge does not."""
_BEND = math.radians(12)
"""The outline of a curved edge bends by less than this at each of its points."""


class Edge(NamedTuple):
    """A straight edge or a re-entrant corner."""

    normals: tuple[Point, ...]
    """Out of the slab. A corner has those of both its edges."""
    towards: Point
    place: Point
    distance: float
    """From the support's axis."""
    gap: float
    """From the support's face; negative if the support stands across the edge."""
    depth: float
    """The support's size at right angles to the edge."""
    width: float
    is_beside: bool = False
    """A corner that lies further away than one of its edges."""

    @property
    def is_corner(self) -> bool:
        return len(self.normals) > 1

    @property
    def sides(self) -> list[str]:
        return [] if self.is_corner else sides_towards(self.towards)


@dataclass(frozen=True, eq=False)
class Edges:
    every: tuple[Edge, ...]
    """The nearest first."""
    near: tuple[Edge, ...] = ()


def _point(place: complex) -> Point:
    return float(place.real) + 0.0, float(place.imag) + 0.0


def _sizes(support: Zone, normal: Point) -> tuple[float, float]:
    x, y = normal
    depth, width = (support.farthest((a, b)) + support.farthest((-a, -b)) for a, b in ((x, y), (-y, x)))
    return depth, width


def _straight(support: Zone, normal: Point, place: Point) -> Edge:
    gap = place[0] * normal[0] + place[1] * normal[1] - support.farthest(normal)
    depth, width = _sizes(support, normal)
    return Edge((normal,), normal, place, gap + depth / 2, gap, depth, width)


def _corner(support: Zone, normals: tuple[Point, Point], place: complex, is_beside: bool) -> Edge:
    """It has the sizes of whichever of its edges makes the narrower strip."""
    gap = max(float(shapely.distance(support.core, shapely.points(_point(place)))) - support.radius, 0.0)
    depth, width = min((_sizes(support, normal) for normal in normals), key=lambda sizes: 2 * sizes[0] + sizes[1])
    towards = _point(place / abs(place)) if place else normals[0]
    return Edge(normals, towards, _point(place), abs(place), gap, depth, width, is_beside)


@mechanic("shape")
def edges_facing(support: Zone, slab: Slab) -> Edges | None:
    """The edges that the slab has opposite the support, and the re-entrant corners that can be seen from it."""
    if (centre := centre_of(support, slab.area)) is None:
        return None
    rim = ring_of(slab.area) - centre
    corners, sides = rim[:-1], np.diff(rim)
    normals, nearest = -1j * sides / np.abs(sides), np.abs(nearest_on(corners, sides))
    lines = (corners * normals.conj()).real
    facing = np.flatnonzero((nearest * _FACING <= lines) & (lines < EDGES_WITHIN * _FACING))
    bends = -np.angle(sides / np.roll(sides, 1))
    hollow = np.flatnonzero((bends > 1e-6) & (np.abs(corners) < EDGES_WITHIN * _FACING))
    ways = np.append(normals[facing], corners[hollow] / np.abs(corners[hollow]))
    lengths = exits(np.zeros(len(ways), dtype=complex), ways, corners, sides)[0].tolist()
    found = [
        _straight(support, _point(normals[side]), _point(centre + normals[side] * lines[side]))
        for side, length in zip(facing.tolist(), lengths, strict=False)
        if _FACING * lines[side] <= length <= lines[side] + SLIVER
    ]
    for corner, length in zip(hollow.tolist(), lengths[len(facing) :], strict=True):
        distance = abs(corners[corner])
        is_beside = bool(min(nearest[corner], nearest[corner - 1]) < distance - 1e-6)
        if length < distance - SLIVER:
            continue
        if bends[corner] > _BEND:
            pair = _point(normals[corner - 1]), _point(normals[corner])
            found.append(_corner(support, pair, complex(centre + corners[corner]), is_beside))
        elif not is_beside:
            found.append(_straight(support, _point(corners[corner] / distance), _point(centre + corners[corner])))
    # Behind a wall's bearing area the slab belongs to the wall.
    found = [edge for edge in found if all(np.dot(edge.towards, run.outward) < math.sqrt(0.5) for run in support.runs)]
    return Edges(tuple(sorted(found, key=lambda edge: (round(edge.gap, 3), -abs(edge.towards[0])))))


@mechanic("flag", side="choice")
def faces_edge(edges: Edges, side: str) -> bool:
    """Whether a straight edge lies on that side, or more on that side than on any other."""
    return any(side in edge.sides for edge in edges.every)


@mechanic("mm", side="choice")
def distance_to_edge(edges: Edges, side: str) -> float | None:
    """From the support's axis to the nearest edge on that side, at right angles to that edge."""
    return min((edge.distance for edge in edges.every if side in edge.sides), default=None)


@mechanic("mm", side="choice", opposite="choice")
def gap_to_edge(edges: Edges, side: str, opposite: str) -> float | None:
    """From the support's face to the nearest edge on either of two sides."""
    return min((edge.gap for edge in edges.every if {side, opposite} & {*edge.sides}), default=None)


@mechanic("shape", within_x="mm", within_y="mm")
def edges_near(edges: Edges, perimeter: Perimeter, within_x: float, within_y: float) -> Edges:
    """Marks as near those within a distance of the axis, and those to which the perimeter runs."""

    def is_near(edge: Edge) -> bool:
        limit = math.hypot(within_x * edge.towards[0], within_y * edge.towards[1])
        if edge.distance <= limit + 1e-6 and not edge.is_beside:
            return True
        return bool(perimeter.mouths and shapely.dwithin(perimeter.enclosed, shapely.points(edge.place), SLIVER))

    return replace(edges, near=tuple(filter(is_near, edges.every)))


@mechanic("flag", side="choice")
def is_near(edges: Edges, side: str) -> bool:
    return any(side in edge.sides for edge in edges.near)


@mechanic("")
def near_count(edges: Edges) -> float:
    return len(edges.near)


def _angle(first: Edge, second: Edge) -> float:
    """Between their lines, so 0 for parallel edges on either side. A corner counts with its more parallel edge."""
    return min(math.acos(min(abs(a * c + b * d), 1.0)) for a, b in first.normals for c, d in second.normals)


@mechanic("deg")
def corner_angle(edges: Edges) -> float:
    """The greatest angle between the lines of two near edges, up to a right angle."""
    apart = (pair for pair in combinations(edges.near, 2) if not any(edge.is_beside for edge in pair))
    return max((_angle(*pair) for pair in apart), default=0.0)


@mechanic("deg")
def skew_angle(edges: Edges) -> float:
    """The greatest angle between a near edge and the bars."""
    normals = (normal for edge in edges.near for normal in edge.normals)
    return max((round(math.asin(min(abs(x), abs(y))), 9) for x, y in normals), default=0.0)


@mechanic("flag")
def has_re_entrant_corner(edges: Edges) -> bool:
    """Whether one is near."""
    return any(edge.is_corner for edge in edges.near)


def _first(edges: Edges) -> Edge | None:
    return next((edge for edge in (*edges.near, *edges.every) if not edge.is_beside), None)


@mechanic("")
def normal_x(edges: Edges) -> float | None:
    """How much of the direction to the nearest edge lies in x: 1 for an edge to the west or east."""
    return abs(edge.towards[0]) if (edge := _first(edges)) else None


@mechanic("")
def normal_y(edges: Edges) -> float | None:
    return abs(edge.towards[1]) if (edge := _first(edges)) else None


@mechanic("mm")
def size_along_edge(edges: Edges) -> float | None:
    """The support's size along the nearest edge."""
    return edge.width if (edge := _first(edges)) else None


@mechanic("mm")
def size_across_edge(edges: Edges) -> float | None:
    return edge.depth if (edge := _first(edges)) else None


@mechanic("mm")
def gap_to_nearest_edge(edges: Edges) -> float | None:
    return edge.gap if (edge := _first(edges)) else None


@mechanic("mm", at_least="deg")
def depth_in_corner(edges: Edges, at_least: float) -> float | None:
    """From the support's far faces to two edges at an angle to each other: the least sum, of near ones if possible."""
    for among in (edges.near, edges.every):
        pairs = (pair for pair in combinations(among, 2) if _angle(*pair) > at_least)
        if (least := min((sum(edge.depth + edge.gap for edge in pair) for pair in pairs), default=None)) is not None:
            return least
    return None
