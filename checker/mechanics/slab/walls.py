"""The bearing area at the end or corner of a wall, with its centroid at the origin."""

import cmath
import math
from dataclasses import replace
from typing import Any

import numpy as np
import shapely
from shapely import Geometry

from checker.mechanics.registry import mechanic
from checker.mechanics.slab.supports import OUTWARD, SIDES, Bounds, Limit, Zone, corners, heading, hull, polygon
from checker.mechanics.slab.surroundings import Surroundings, WallLeg
from checker.mechanics.turning import turned_by

_DRAWN = 2.5
"""Walls are drawn this many bearing lengths long."""


def _wall(bounds: Bounds, to: tuple[str, ...], body: Geometry, anchor: complex) -> Zone:
    runs = tuple(Limit(OUTWARD[side], abs(float(bounds[SIDES.index(side)]))) for side in to)
    return Zone(corners(*bounds), runs=runs, body=body, anchor=(anchor.real, anchor.imag))


@mechanic("shape", to="set", thickness="mm", length="mm", rotation="deg")
def wall_end(to: tuple[str, ...], thickness: float, length: float, rotation: float = 0.0) -> Zone | None:
    """The bearing area at the end of a wall."""
    if len(to) != 1 or length <= 0:
        return None
    outward = np.array(OUTWARD[to[0]])
    half = np.where(outward != 0, length, thickness) / 2
    bearing = corners(*-half, *half)
    body = hull(np.concatenate([bearing, bearing + outward * length * (_DRAWN - 1)]))
    zone = _wall((-half[0], -half[1], half[0], half[1]), to, body, -complex(*outward) * length / 2)
    return zone.turned(heading(rotation))


@mechanic("shape", to="set", thickness_x="mm", thickness_y="mm", length="mm", rotation="deg")
def wall_corner(
    to: tuple[str, ...], thickness_x: float, thickness_y: float, length: float, rotation: float = 0.0
) -> Zone | None:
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
    body = shapely.transform(angle(_DRAWN * length), lambda p: p + corner)
    anchor = complex(*(corner + inward * (thickness_x / 2, thickness_y / 2)))
    return _wall((west, south, east, north), to, body, anchor).turned(heading(rotation))


def _skew_corner(first: WallLeg, second: WallLeg, angle: float, length: float) -> Zone | None:
    """The second wall lies at an angle anticlockwise from the first. The outer corner starts at (0, 0)."""
    if math.sin(angle) < 1e-3:
        return None
    one, other, middle = (cmath.rect(1, first.direction + part * angle) for part in (0, 1, 0.5))
    wedge = polygon([(p.real, p.imag) for p in 1e5 * np.array([0, one, middle, other])])

    def walls(size: float) -> Any:
        boxes = (corners(0, 0, size, first.thickness), corners(0, -second.thickness, size, 0))
        both = [polygon(turned_by(box, way)) for box, way in zip(boxes, (one, other), strict=True)]
        return shapely.intersection(shapely.union_all(both), wedge)

    runs = tuple(Limit((way.real, way.imag), length) for way in (one, other))
    bearing = Zone(np.zeros((2, 2)), runs=runs).within_walls(walls(length))
    centre = shapely.get_coordinates(bearing.centroid)[0]
    tip = length * (one + other) / max(1 + math.cos(angle), 1)
    points = np.concatenate([shapely.get_coordinates(bearing), [(tip.real, tip.imag)]]) - centre
    anchor = (one * second.thickness + other * first.thickness) / (2 * math.sin(angle)) - complex(*centre)
    zone = Zone(
        points,
        runs=tuple(Limit(outward, at - float(centre @ outward)) for outward, at in runs),
        body=shapely.transform(walls(_DRAWN * length), lambda p: p - centre),
        anchor=(anchor.real, anchor.imag),
        is_plain=False,
    )
    inward = (middle.real, middle.imag)
    return replace(zone, back=Limit(inward, zone.farthest(inward))) if angle > math.pi / 2 else zone


@mechanic("shape", length="mm")
def walls_on_plan(surroundings: Surroundings, length: float) -> Zone | None:
    """The bearing area of the wall end or corner that a floor's plan shows, at any angle."""
    walls = surroundings.walls
    if len(walls) not in (1, 2) or length <= 0:
        return None
    if (walls[-1].direction - walls[0].direction) % math.tau > math.pi:
        walls = walls[::-1]
    first, last = walls[0], walls[-1]
    angle = (last.direction - first.direction) % math.tau
    if len(walls) == 1:
        zone = wall_end(("east",), first.thickness, length, first.direction)
    elif heading(angle) == 1j:
        zone = wall_corner(("east", "north"), last.thickness, first.thickness, length, first.direction)
    else:
        zone = _skew_corner(first, last, angle, length)
    return zone and replace(zone, wall_lengths=tuple(wall.length for wall in walls))


@mechanic("flag")
def shows_walls(surroundings: Surroundings) -> bool:
    return bool(surroundings.walls)


@mechanic("mm")
def shortest_wall(surroundings: Surroundings) -> float | None:
    """Along its axis, as far as its next end or corner."""
    return min((wall.length for wall in surroundings.walls), default=None)


@mechanic("mm")
def thinnest_wall(surroundings: Surroundings) -> float | None:
    return min((wall.thickness for wall in surroundings.walls), default=None)


@mechanic("deg", side="choice")
def wall_angle(support: Zone, side: str) -> float:
    """The least angle between a side's direction and a wall that runs off from the support."""
    along = (float(np.dot(run.outward, OUTWARD[side])) for run in support.runs)
    return math.acos(min(max(along, default=-1.0), 1.0))


@mechanic("mm")
def origin_x(support: Zone) -> float:
    """Where the centroid of a wall's bearing area lies, from the point at which its axis ends or bends."""
    return 0.0 - support.anchor[0]


@mechanic("mm")
def origin_y(support: Zone) -> float:
    return 0.0 - support.anchor[1]
