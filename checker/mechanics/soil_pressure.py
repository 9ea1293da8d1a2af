"""The pressure under a rigid footing: a plane that balances the support force, cut off where it would be tension.

Every result is for a force of 1, so load cases with the same eccentricity share it.
"""

from dataclasses import dataclass
from functools import cached_property, lru_cache
from typing import Any

import shapely

from checker.mechanics.registry import mechanic
from checker.mechanics.slab.control_perimeter import Perimeter
from checker.mechanics.slab.slabs import Slab
from checker.mechanics.slab.supports import FAR, OUTWARD, SIDES

Ring = list[tuple[float, float]]
"""Anticlockwise round concrete, and clockwise round a hole."""
Plane = tuple[float, float, float]
"""a + b·x + c·y."""
Integrals = tuple[float, float, float, float, float, float]
"""Of 1, x, y, x², x·y and y² over an area."""

_KEPT = 1024
_STEPS = 200
_TOLERANCE = 1e-10


def _rings(area: Any) -> list[Ring]:
    polygons = [part for part in shapely.get_parts(area) if part.geom_type == "Polygon"]
    rings = (ring for polygon in polygons for ring in shapely.get_rings(shapely.orient_polygons(polygon)))
    return [[(x, y) for x, y in shapely.get_coordinates(ring)[:-1].tolist()] for ring in rings]


def _where_positive(rings: list[Ring], plane: Plane) -> list[Ring]:
    a, b, c = plane
    kept = []
    for ring in rings:
        points, (x0, y0) = [], ring[-1]
        before = a + b * x0 + c * y0
        for x, y in ring:
            height = a + b * x + c * y
            if (height > 0) != (before > 0):
                part = before / (before - height)
                points.append((x0 + part * (x - x0), y0 + part * (y - y0)))
            if height > 0:
                points.append((x, y))
            x0, y0, before = x, y, height
        if points:
            kept.append(points)
    return kept


def _integrals(rings: list[Ring]) -> Integrals:
    one = sx = sy = xx = xy = yy = 0.0
    for ring in rings:
        x0, y0 = ring[-1]
        for x, y in ring:
            cross = x0 * y - x * y0
            one += cross
            sx += cross * (x0 + x)
            sy += cross * (y0 + y)
            xx += cross * (x0 * x0 + x0 * x + x * x)
            xy += cross * (2 * (x0 * y0 + x * y) + x0 * y + x * y0)
            yy += cross * (y0 * y0 + y0 * y + y * y)
            x0, y0 = x, y
    return one / 2, sx / 6, sy / 6, xx / 12, xy / 24, yy / 12


def _balancing(integrals: Integrals) -> Plane | None:
    """The plane over all of an area whose resultant is a force of 1 at the origin."""
    one, sx, sy, xx, xy, yy = integrals
    a, b, c = xx * yy - xy * xy, sy * xy - sx * yy, sx * xy - sy * xx
    determinant = one * a + sx * b + sy * c
    return (a / determinant, b / determinant, c / determinant) if determinant > 0 else None


@dataclass(frozen=True, eq=False)
class _Part:
    """Some of a footing's underside."""

    rings: list[Ring]

    @cached_property
    def integrals(self) -> Integrals:
        return _integrals(self.rings)

    @cached_property
    def corners(self) -> Ring:
        """Return the corners of the box round it."""
        xs, ys = ([point[axis] for ring in self.rings for point in ring] for axis in (0, 1))
        return [(x, y) for x in (min(xs), max(xs)) for y in (min(ys), max(ys))] if xs else []

    def bearing(self, plane: Plane) -> Integrals:
        """Over where the plane is a pressure. Mostly that is everywhere, and load cases share the result."""
        a, b, c = plane
        for x, y in self.corners:
            if a + b * x + c * y < 0:
                return _integrals(_where_positive(self.rings, plane))
        return self.integrals

    def resultant(self, plane: Plane) -> tuple[float, float, float]:
        """The force of the pressure on it, and the first moments of that in x and y."""
        a, b, c = plane
        one, sx, sy, xx, xy, yy = self.bearing(plane)
        return a * one + b * sx + c * sy, a * sx + b * xx + c * xy, a * sy + b * xy + c * yy


@dataclass(frozen=True, eq=False)
class _Base:
    """The underside of a footing."""

    area: Any
    hull: Any
    whole: _Part


@lru_cache(maxsize=_KEPT)
def _base(slab: Slab) -> _Base | None:
    if max(map(abs, slab.bounds)) >= FAR:
        return None
    area: Any = shapely.box(*slab.bounds)
    if slab.openings:
        area = shapely.difference(area, shapely.union_all([hole.area for hole in slab.openings]))
    return _Base(area, shapely.convex_hull(area), _Part(_rings(area))) if area.area > 0 else None


@lru_cache(maxsize=_KEPT)
def _inside(base: _Base, perimeter: Perimeter) -> _Part:
    return _Part(_rings(shapely.intersection(base.area, perimeter.enclosed)))


@lru_cache(maxsize=_KEPT)
def _beyond(base: _Base, side: str, distance: float) -> _Part:
    return _Part(_where_positive(base.whole.rings, (-distance, *OUTWARD[side])))


@dataclass(frozen=True, eq=False)
class Pressure:
    base: _Base
    plane: Plane


@mechanic("shape", x="mm", y="mm")
def linear_pressure(slab: Slab, x: float, y: float) -> Pressure | None:
    """The pressure without tension whose resultant lies at (x, y). There is none outside the footing."""
    base = _base(slab)
    if base is None or not shapely.contains_xy(base.hull, x, y):
        return None
    # Balancing the force on the area that bore in the last step is Newton's method.
    moved = _Part([[(px - x, py - y) for px, py in ring] for ring in base.whole.rings])
    before = moved.integrals
    for _ in range(_STEPS):
        if (plane := _balancing(before)) is None:
            return None
        after = moved.bearing(plane)
        if abs(after[0] - before[0]) <= _TOLERANCE * before[0]:
            a, b, c = plane
            return Pressure(base, (a - b * x - c * y, b, c))
        before = after
    return None


@mechanic("shape")
def uniform_pressure(slab: Slab) -> Pressure | None:
    """The same pressure under all of the footing."""
    base = _base(slab)
    return Pressure(base, (1 / base.area.area, 0.0, 0.0)) if base else None


@mechanic("")
def bearing_share(pressure: Pressure) -> float:
    """The part of the footing's area that bears."""
    whole = pressure.base.whole
    return round(whole.bearing(pressure.plane)[0] / whole.integrals[0], 9)


@mechanic("")
def force_inside(pressure: Pressure, perimeter: Perimeter) -> float:
    """The part of the force that the ground carries inside a perimeter."""
    return max(_inside(pressure.base, perimeter).resultant(pressure.plane)[0], 0.0)


@mechanic("", side="choice", distance="mm")
def force_beyond(pressure: Pressure, side: str, distance: float) -> float:
    """The part of the force that the ground carries beyond a section, at this distance from the support's axis."""
    return max(_beyond(pressure.base, side, distance).resultant(pressure.plane)[0], 0.0)


@mechanic("mm", side="choice", distance="mm")
def moment_beyond(pressure: Pressure, side: str, distance: float) -> float:
    """The moment of the pressure beyond a section about that section, over the whole force."""
    force, in_x, in_y = _beyond(pressure.base, side, distance).resultant(pressure.plane)
    out_x, out_y = OUTWARD[side]
    return max(out_x * in_x + out_y * in_y - distance * force, 0.0)


@mechanic("mm", side="choice", start="mm", end="mm")
def width_of_openings(slab: Slab, side: str, start: float, end: float) -> float:
    """How much of the footing's width the openings between two sections take away."""
    axis = SIDES.index(side) % 2
    low, high = sorted(OUTWARD[side][axis] * distance for distance in (start, end))
    band = list(slab.bounds)
    band[axis], band[axis + 2] = low, high
    parts = shapely.intersection(shapely.box(band[0], band[1], band[2], band[3]), [hole.area for hole in slab.openings])
    spans = sorted((part.bounds[1 - axis], part.bounds[3 - axis]) for part in parts if part.area > 0)
    width, reached = 0.0, -FAR
    for first, last in spans:
        width, reached = width + max(last - max(first, reached), 0.0), max(reached, last)
    return width
