"""A steel head as a support: its outline between the webs of the edge profiles, and what lies near it."""

import shapely

from checker.mechanics.registry import mechanic
from checker.mechanics.slab.slabs import Slab
from checker.mechanics.slab.supports import FAR, NOTHING, SIDES, SIGNS, SLIVER, TOUCH, Bounds, Zone, corners


def _zone(bounds: list[float], support: Zone) -> Zone:
    """The head draws itself, so its outline draws nothing."""
    return Zone(corners(*bounds), runs=support.runs, body=NOTHING)


def widened(bounds: Bounds, rim: float, except_at: tuple[str, ...]) -> Bounds:
    west, south, east, north = (
        bound + (0 if side in except_at else sign * rim) for side, sign, bound in zip(SIDES, SIGNS, bounds, strict=True)
    )
    return west, south, east, north


@mechanic("shape", size="mm", projection="mm")
def head_square(support: Zone, size: float, projection: float = 0.0) -> Zone | None:
    """A square round a column. At a wall it starts so far before the face, and ends with the bearing area."""
    if support.has_skew_walls:
        return None
    bounds = [sign * size / 2 for sign in SIGNS]
    for side, limit in support.walls.items():
        back = SIDES.index(side)
        front = (back + 2) % 4
        bounds[back], bounds[front] = limit, support.bounds[front] + SIGNS[front] * projection
    return _zone(bounds, support)


def _bounds(slab: Slab) -> Bounds:
    """Where the axes leave the slab."""
    if slab.outline is None:
        return slab.bounds
    found = []
    for axis, line in enumerate(([(-FAR, 0.0), (FAR, 0.0)], [(0.0, -FAR), (0.0, FAR)])):
        parts = shapely.get_parts(shapely.line_merge(shapely.intersection(slab.area, shapely.LineString(line))))
        nearest = min(parts, key=shapely.Point(0, 0).distance, default=None)
        found.append((0.0, 0.0) if nearest is None else nearest.bounds[axis::2])
    (west, east), (south, north) = found
    return west, south, east, north


def _gaps(zone: Zone, slab: Slab) -> list[float]:
    """From each side of the zone to the slab's edge; negative where the zone sticks out."""
    return [sign * (edge - face) for sign, edge, face in zip(SIGNS, _bounds(slab), zone.bounds, strict=True)]


@mechanic("flag", distance="mm")
def edges_are_plain(zone: Zone, slab: Slab, distance: float) -> bool:
    """Whether, within a distance of the zone, the slab has only straight edges along the axes that pass it."""
    view = shapely.box(*widened(zone.bounds, distance, tuple(zone.walls)))
    seen = shapely.intersection(shapely.box(*_bounds(slab)), view)
    unlike = shapely.symmetric_difference(seen, shapely.intersection(slab.area, view))
    return bool(shapely.buffer(unlike, -2 * SLIVER).is_empty)


@mechanic("", distance="mm")
def edges_within_x(zone: Zone, slab: Slab, distance: float) -> float:
    """How many of the slab's edges to the west and east lie nearer to the zone than the distance."""
    return sum(gap < distance - TOUCH for gap in _gaps(zone, slab)[0::2])


@mechanic("", distance="mm")
def edges_within_y(zone: Zone, slab: Slab, distance: float) -> float:
    return sum(gap < distance - TOUCH for gap in _gaps(zone, slab)[1::2])


@mechanic("shape", in_x="flag", in_y="flag")
def head_cut(square: Zone, support: Zone, slab: Slab, in_x: bool, in_y: bool) -> Zone:
    """What is left of the square within the slab. Towards the nearer edge in x or y it ends at the column's face."""
    gaps = _gaps(square, slab)
    bounds = [face + sign * min(gap, 0) for face, sign, gap in zip(square.bounds, SIGNS, gaps, strict=True)]
    for axis, is_cut in enumerate((in_x, in_y)):
        if is_cut and not square.walls:
            nearer = min((axis, axis + 2), key=gaps.__getitem__)
            bounds[nearer] = support.bounds[nearer]
    return _zone(bounds, square)


@mechanic("", rim="mm", distance="mm")
def openings_near(zone: Zone, slab: Slab, rim: float, distance: float) -> float:
    """How many openings lie inside a rim of that width round the zone, or no further from it than the distance."""
    outer = shapely.box(*widened(zone.bounds, rim, tuple(zone.walls)))
    return int((shapely.distance(outer, slab.holes) <= distance + TOUCH).sum())


@mechanic("")
def quarters_in_openings(zone: Zone, support: Zone, slab: Slab) -> float:
    """At how many corners an opening takes all of the zone that lies diagonally beyond the support."""
    holes = shapely.union_all([shapely.buffer(hole.area, 1.0) for hole in slab.openings])
    pairs = zip(corners(*support.bounds), corners(*zone.bounds), strict=True)
    return sum(bool(shapely.covers(holes, shapely.envelope(shapely.multipoints(pair)))) for pair in pairs)
