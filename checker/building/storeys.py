"""Floors on top of each other: where the columns and walls of one come down on those below."""

from collections import Counter, defaultdict
from collections.abc import Iterable, Iterator, Mapping, Sequence
from dataclasses import replace
from functools import lru_cache

import numpy as np
import shapely

from checker.building.model import ON, Area, Beam, Floor, Point, Spot, Standing, Unmodelled, Wall, WallPoint

FOOT = ".foot"
"""It ends the id of the position at which a column or a wall's point stands on the slab below."""
_LEAST_STOREY = 600.0
"""Floors whose elevations differ by less than this many mm lie side by side."""
_INSIDE = 50.0
"""A wall's end stands on what lies this many mm behind its face."""
_MEETS = 100.0
"""Supports meet under a shift if they miss each other by about this many mm at most."""
_MOST_VOTES = 200
_CLADDING = 250.0
"""A drawn foot may exceed its column or wall by this many mm, as it does with its insulation."""


def moved(shape: Area, start: Floor, end: Floor) -> Area:
    """Return a shape of one floor's plan in the coordinates of another's."""
    offset = np.subtract(start.shift, end.shift)
    return shapely.transform(shape, lambda points: points + offset) if offset.any() else shape


def from_the_top(floors: Iterable[Floor]) -> list[Floor]:
    """Return the floors that have a plan and an elevation, the highest first."""
    return sorted((f for f in floors if f.outline and f.elevation is not None), key=lambda f: -(f.elevation or 0.0))


def below(floor: Floor, stack: Sequence[Floor]) -> list[Floor]:
    return [other for other in stack if (other.elevation or 0.0) <= (floor.elevation or 0.0) - _LEAST_STOREY]


@lru_cache(maxsize=64)
def ground_of(floor: Floor) -> tuple[Area, Area]:
    """Return the area of a floor's drawn supports, and all of it that something can stand on."""
    supports = shapely.union_all([column.area for column in floor.columns] + [wall.area for wall in floor.walls])
    whole = shapely.union_all([floor.slab, supports, *(beam.area for beam in floor.beams)])
    grown = shapely.buffer([supports, whole], ON, join_style="mitre")
    shapely.prepare(grown)
    return grown[0], grown[1]


def landing(shape: Area, floor: Floor, lower: Sequence[Floor]) -> Floor | None:
    """Return the first of the lower floors that lies under a point of this floor's plan."""
    return next((other for other in lower if ground_of(other)[1].intersects(moved(shape, floor, other))), None)


def bearing_point(centre: Point, section: Area, floor: Floor, lower: Sequence[Floor]) -> Area:
    """Return the point at which a column bears: its middle, unless that lies over a hole which is smaller than it."""
    point = shapely.Point(centre)
    for other in lower:
        if (ground := ground_of(other)[1]).intersects(moved(point, floor, other)):
            break
        if 2 * (borne := moved(section, floor, other) & ground).area > section.area:
            return moved(borne.point_on_surface(), other, floor)
    return point


def behind(point: WallPoint) -> Area:
    return shapely.Point(np.add(point.centre, np.multiply(point.runs[0], _INSIDE * (len(point.runs) == 1))))


def _feet(
    floor: Floor, typed: Mapping[str, Point], lower: Sequence[Floor]
) -> Iterator[tuple[str, Point, Area, Area | None]]:
    """Yield each column and each point of a wall: its id, its place, the point that bears, and a column's area."""
    for column in floor.columns:
        yield column.id, column.centre, bearing_point(column.centre, column.area, floor, lower), column.area
    drawn = shapely.STRtree([column.area for column in floor.columns])
    for name, centre in typed.items():
        if not len(drawn.query(point := shapely.Point(centre), "intersects")):
            yield name, centre, point, point
    for end in (*floor.wall_points, *floor.other_wall_points):
        if not isinstance(end.wall, Beam):
            yield end.id, end.centre, behind(end), None


def _wall_parts(wall: Wall, floor: Floor, lower: Sequence[Floor]) -> Iterator[tuple[Floor | None, Area]]:
    """Yield the floors that a wall comes down on, each with that part of its axis. The rest reaches none."""
    rest = shapely.LineString(wall.axis)
    for other in lower:
        ground = moved(ground_of(other)[1], other, floor)
        if (part := rest & ground).length > ON:
            yield other, part
        if (rest := rest - ground).length <= ON:
            return
    yield None, rest


def _unexplained(floor: Floor, above: Sequence[Standing]) -> tuple[Unmodelled, ...]:
    """Return the zones without the feet of those columns and walls whose loads come down from a floor above."""
    if not any(zone.stands for zone in floor.zones):
        return floor.zones
    feet = shapely.union_all([one.area for one in above])
    around = shapely.buffer(feet, _CLADDING, join_style="mitre")
    return tuple(z for z in floor.zones if not (z.stands and feet.intersects(z.area) and around.covers(z.area)))


def with_storeys(floors: Mapping[str, Floor], typed: Mapping[str, Mapping[str, Point]]) -> dict[str, Floor]:
    """Return the floors with what stands on them, and with a spot for each foot and each support that reaches none.

    `typed` has the columns that only positions bring, for each floor but the rafts, whose supports stand on them.
    """
    stack = from_the_top(floors.values())
    spots, above = defaultdict[str, list[Spot]](list), defaultdict[str, list[Standing]](list)
    beams = defaultdict[str, list[Beam]](list)
    for floor in (floor for floor in stack if floor.id in typed and below(floor, stack)):
        lower = below(floor, stack)
        for name, centre, point, area in _feet(floor, typed[floor.id], lower):
            if not (other := landing(point, floor, lower)):
                spots[floor.id] += [Spot("", "unsupported", centre, area, name)] if area else []
                continue
            above[other.id] += [Standing(floor.id, name, moved(area, floor, other))] if area else []
            if not ground_of(other)[0].intersects(there := moved(point, floor, other)):
                place = moved(shapely.Point(centre), floor, other).coords[0]
                spots[other.id].append(Spot(name + FOOT, "foot", place, there, name, floor=floor.id))
        for wall in floor.walls:
            for other, part in _wall_parts(wall, floor, lower):
                if other is None:
                    spots[floor.id] += [Spot("", "unsupported", (0, 0), part, wall.id)] * (part.length > wall.thickness)
                    continue
                area = moved(
                    shapely.buffer(part, wall.thickness / 2, cap_style="flat", join_style="mitre"), floor, other
                )
                lines = (line for line in shapely.get_parts(moved(part, floor, other)) if line.length > ON)
                stretches = tuple(replace(wall, axis=tuple(line.coords)) for line in lines)
                above[other.id].append(Standing(floor.id, wall.id, area, stretches))
                if wall.acts_as_beam:
                    axis = tuple(moved(shapely.LineString(wall.axis), floor, other).coords)
                    depth = (floor.elevation or 0.0) - (other.elevation or 0.0)
                    beams[other.id].append(Beam(wall.id, axis, wall.thickness, depth=depth, is_wall=True))
    changed = {
        f.id: replace(f, spots=tuple(spots[f.id]), above=tuple(above[f.id]), beams=(*f.beams, *beams[f.id]))
        for f in stack
    }
    return {**floors, **{name: replace(f, zones=_unexplained(f, f.above)) for name, f in changed.items()}}


def _marks(floor: Floor, typed: Mapping[str, Point]) -> np.ndarray:
    points = [*(c.centre for c in floor.columns), *typed.values(), *(p for wall in floor.walls for p in wall.axis)]
    return np.unique(np.reshape(points, (-1, 2)) + floor.shift, axis=0)


def better_shift(upper: Floor, lower: Floor, typed: Mapping[str, Mapping[str, Point]]) -> tuple[Point, int, int] | None:
    """Return the shift with which most supports of the upper floor meet one below, if few do now.

    With it come the number that then meet, and the number of all.
    """
    own, others = (_marks(floor, typed.get(floor.id, {})) for floor in (upper, lower))
    if not (len(own) and len(others)):
        return None
    supports = shapely.union_all([ground_of(lower)[0], shapely.multipoints(others - lower.shift).buffer(_MEETS)])

    def meeting(offset: np.ndarray) -> int:
        return int(shapely.contains_xy(supports, own + offset - lower.shift).sum())

    if 2 * (now := meeting(np.zeros(2))) >= len(own):
        return None
    offsets = (others[None] - own[:: len(own) // _MOST_VOTES + 1, None]).reshape(-1, 2)
    cells = list(map(tuple, (offsets / _MEETS).round().tolist()))
    likely = [offsets[cells.index(cell)] for cell, _ in Counter(cells).most_common(10)]
    best = max(likely, key=lambda offset: (meeting(offset), -np.hypot(*offset)))
    x, y = (best + upper.shift).tolist()
    return ((x, y), count, len(own)) if (count := meeting(best)) > max(2 * now, len(own) / 2, 2) else None
