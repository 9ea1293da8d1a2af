"""Small operations on polygons, and the plain figure that one is."""

import math
from collections.abc import Iterable, Sequence
from typing import Any, NamedTuple

import numpy as np
import shapely
from numpy.typing import NDArray

from checker.drawings.limits import MAX_CONTACTS, Crowded

Points = NDArray[np.float64]

GAP = 25.0
"""Lines that miss each other by at most this many mm are meant to meet."""
FINE = 0.05
_BATCH = 50


def parts(geometry: Any, dimension: int = 2) -> list[Any]:
    pieces = shapely.get_parts(shapely.get_parts(geometry))
    return list(pieces[(shapely.get_dimensions(pieces) == dimension) & ~shapely.is_empty(pieces)])


def filled(polygon: Any) -> Any:
    return shapely.Polygon(polygon.exterior) if shapely.get_num_interior_rings(polygon) else polygon


def pairs(some: Sequence[Any], others: Sequence[Any], predicate: Any, distance: Any = None) -> list[tuple[int, int]]:
    """The indices for which `predicate(some[i], others[j])` holds."""
    if not len(some) or not len(others):
        return []
    tree, found = shapely.STRtree(others), list[tuple[int, int]]()
    for start in range(0, len(some), _BATCH):
        own, other = tree.query(some[start : start + _BATCH], predicate, distance)
        found += zip((own + start).tolist(), other.tolist(), strict=True)
        if len(found) > MAX_CONTACTS:
            raise Crowded
    return sorted(found)


def clusters(geometries: Sequence[Any], distance: float = FINE) -> list[list[int]]:
    """The indices of those that hang together."""
    leaders = list(range(len(geometries)))

    def leader(member: int) -> int:
        while leaders[member] != member:
            leaders[member] = member = leaders[leaders[member]]
        return member

    for one, other in pairs(geometries, geometries, "dwithin", distance):
        if one < other:
            leaders[leader(other)] = leader(one)
    groups: dict[int, list[int]] = {}
    for member in range(len(geometries)):
        groups.setdefault(leader(member), []).append(member)
    return list(groups.values())


def grown(geometry: Any, distance: float) -> Any:
    return shapely.buffer(geometry, distance, join_style="mitre")


def united(polygons: Sequence[Any], gap: float = 2 * FINE) -> list[Any]:
    """The union's polygons, with slits up to `gap` closed."""
    result = []
    for group in clusters(polygons, gap):
        members = [polygons[number] for number in group]
        if len(members) > 1:
            members = parts(shapely.simplify(grown(shapely.union_all(grown(members, gap / 2)), -gap / 2), FINE))
        result += members
    return result


def in_order(geometries: Iterable[Any]) -> list[Any]:
    """By their places, so that the order in which they were drawn changes nothing."""
    return sorted(geometries, key=lambda geometry: [round(bound) for bound in geometry.bounds])


def crossing(point: Any, along: Any, other: Any, other_along: Any) -> Any:
    """Of two lines with unit directions. None if they are parallel."""
    sine = along[0] * other_along[1] - along[1] * other_along[0]
    if abs(sine) < 0.01:
        return None
    offset = other - point
    return point + along * (offset[0] * other_along[1] - offset[1] * other_along[0]) / sine


def sharpened(ring: Any) -> Points:
    """A ring's corners, without the tiny sides that closing its gaps leaves between two long ones."""
    points = shapely.get_coordinates(ring)
    steps = np.diff(points, axis=0)
    lengths = np.hypot(*steps.T)
    long = np.flatnonzero(lengths > 1.5 * GAP)
    if len(long) in (len(lengths), 0, 1, 2):
        return points[:-1]
    corners = []
    for before, after in zip(np.roll(long, 1), long, strict=True):
        between = np.arange(before + 1, after + 1 + (len(lengths) if after <= before else 0)) % len(lengths)
        met = None
        if len(between) > 1 and 3 * lengths[between[:-1]].sum() < min(lengths[before], lengths[after], 9 * GAP):
            met = crossing(
                points[before], steps[before] / lengths[before], points[after], steps[after] / lengths[after]
            )
        close = met is not None and np.hypot(*(points[between] - met).T).max() <= 1.5 * GAP
        corners += [met] if close else list(points[between])
    return np.array(corners)


def turns(ring: Any) -> Points:
    """The angle by which a ring turns at each corner."""
    steps = np.diff(shapely.get_coordinates(ring), axis=0) @ np.array([1, 1j])
    return np.asarray(np.abs(np.angle(steps * np.roll(steps, 1).conj())))


def tidied(polygon: Any) -> Any:
    for tolerance in (FINE, 0.5):
        polygon = shapely.simplify(polygon, tolerance)
        sharp = shapely.Polygon(sharpened(polygon.exterior), [sharpened(ring) for ring in polygon.interiors])
        polygon = sharp if sharp.is_valid else polygon
    # A side that was drawn twice has a slight kink. An arc has many, and keeps them.
    straight = shapely.simplify(polygon, GAP / 8)
    is_angular = all(turns(ring).min() > math.radians(15) for ring in shapely.get_rings(straight))
    return (
        straight
        if is_angular and shapely.get_num_coordinates(polygon) < 2 * shapely.get_num_coordinates(straight)
        else polygon
    )


def solid_of(faces: Sequence[Any]) -> list[Any]:
    """The outlines of faces that hang together, without the slivers between lines that were drawn twice."""
    outlines = [filled(area) for area in united([filled(face) for face in faces], GAP / 5)]
    opened = parts(grown(grown(outlines, -GAP / 10), GAP / 10)) if outlines else []
    return [tidied(area) for area in opened if area.area > GAP**2]


class Figure(NamedTuple):
    """A circle if it has a diameter, else a rectangle."""

    x: float
    y: float
    diameter: float = 0.0
    size_x: float = 0.0
    size_y: float = 0.0
    angle: float = 0.0
    """Of `size_x` against the plan's x axis, in degrees above -45 and up to 45."""


def _circle(points: Points) -> Figure | None:
    x, y, rest = np.linalg.lstsq(np.column_stack([2 * points, np.ones(len(points))]), (points**2).sum(1))[0]
    radius = math.sqrt(max(rest + x * x + y * y, 0))
    chords = np.hypot(*(points - np.roll(points, 1, 0)).T)
    off = np.abs(np.hypot(*(points - (x, y)).T) - radius).max()
    # Programs draw circles with as few as twelve chords.
    is_round = off <= 0.005 * radius + FINE and chords.max() <= 0.53 * radius
    # A sliver, too, lies close to a large circle, but does not go round it.
    return Figure(x, y, 2 * radius) if is_round and shapely.area(shapely.polygons(points)) > 2.9 * radius**2 else None


def _rectangle(points: Points, area: float, slack: float) -> Figure | None:
    steps = np.concatenate([points[1:], points[:1]]) - points
    step_x, step_y = steps[(steps**2).sum(1).argmax()]
    angle = 45 - (45 - round(math.degrees(math.atan2(step_y, step_x)), 3)) % 90
    cos, sin = math.cos(math.radians(angle)), math.sin(math.radians(angle))
    turned = points @ np.array([(cos, -sin), (sin, cos)])
    low, high = turned.min(0), turned.max(0)
    (u, v), (size_x, size_y) = (low + high) / 2, high - low
    if area < (1 - slack) * size_x * size_y:
        return None
    return Figure(u * cos - v * sin, u * sin + v * cos, 0.0, size_x, size_y, angle)


def figure_of(polygon: Any, slack: float = 0.001) -> Figure | None:
    """The circle or rectangle that a polygon is. A rectangle may lack the share `slack` of its area."""
    points = shapely.get_coordinates(shapely.get_exterior_ring(polygon))[:-1]
    x, y = points[0]
    local = points - points[0]
    found = (_circle(local) if len(local) >= 12 else None) or _rectangle(local, filled(polygon).area, slack)
    return found._replace(x=found.x + x, y=found.y + y) if found else None
