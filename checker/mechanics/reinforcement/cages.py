"""Cages, stirrup fields and bent-up bars, as the areas that they cover."""

import math
from dataclasses import dataclass
from typing import Any

import numpy as np
import shapely

from checker.mechanics.drawing import Element, outlines
from checker.mechanics.registry import mechanic
from checker.mechanics.slab.control_perimeter import Perimeter
from checker.mechanics.slab.slabs import Slab, piece_at
from checker.mechanics.slab.supports import (
    OUTWARD,
    SIDES,
    SIGNS,
    TOUCH,
    Bounds,
    Points,
    Zone,
    corners,
    grown,
    polygon,
    sides_towards,
)
from checker.mechanics.turning import turned_by, turned_point


@dataclass(frozen=True, eq=False)
class Fields:
    """Areas of reinforcement, already ended at the slab's edges."""

    support: Zone
    rings: tuple[Points, ...]
    layer: str
    turn: complex = 1
    """The rotation of the rectangles that they were cut from."""

    def drawing(self) -> list[Element]:
        return [element for ring in self.rings for element in outlines(self.layer, polygon(np.roll(ring, -1, axis=0)))]

    def upright(self, points: Points) -> Bounds:
        """The bounds of some points in the fields' own axes."""
        points = turned_by(points, self.turn.conjugate())
        (west, south), (east, north) = points.min(axis=0).tolist(), points.max(axis=0).tolist()
        return west, south, east, north

    def closed_sides(self, perimeter: Perimeter) -> list[str]:
        """In the fields' own axes, the sides at which the perimeter is not open to an edge or wall."""
        ways = (mouth.towards for mouth in perimeter.mouths if mouth.before == mouth.after)
        open_sides = {side for way in ways for side in sides_towards(turned_point(way, self.turn.conjugate()))}
        return [side for side in SIDES if side not in open_sides]

    @property
    def faces(self) -> Bounds:
        return self.support.bounds if self.turn == 1 else self.upright(self.support.outline)


def _fields(support: Zone, slab: Slab, boxes: list[Bounds], layer: str, turn: complex = 1) -> Fields:
    if slab.outline is None and turn == 1:
        limits = slab.within(support.walls)
        cut = ((*map(max, box[:2], limits[:2]), *map(min, box[2:], limits[2:])) for box in boxes)
        rings = [corners(w, s, e, n) for w, s, e, n in cut if e - w > TOUCH and n - s > TOUCH]
    else:
        whole = (polygon(turned_by(corners(*box), turn)) for box in boxes)
        inside = (support.within_walls(shapely.intersection(area, slab.area)) for area in whole)
        pieces = (piece_at(area, grown(support.area, 1.0)) for area in inside)
        rings = [shapely.get_coordinates(piece.exterior)[:-1] for piece in pieces if piece.area > 1e-3]
    return Fields(support, tuple(rings), layer, turn)


def _upright(support: Zone) -> tuple[Zone, complex] | None:
    """The support as if it lay along the axes, and its turn, which is at most an eighth of a circle."""
    if support.upright is None:
        return (support, 1) if support.is_plain else None
    plain, turn = support.upright
    quarters = max((1 + 0j, 1j, -1 + 0j, -1j), key=lambda way: (turn / way).real)
    return plain.turned(quarters), turn / quarters


@mechanic("shape", size_x="mm", size_y="mm", offset_x="mm", offset_y="mm")
def cage(support: Zone, slab: Slab, size_x: float, size_y: float, offset_x: float, offset_y: float) -> Fields | None:
    """One cage, centred on the support. Along a wall it starts where the bearing area does, and turns with the wall."""
    if (upright := _upright(support) if support.runs else (support, 1)) is None:
        return None
    plain, turn = upright
    sizes, centre = np.array([size_x, size_y]), np.array(turned_point((offset_x, offset_y), turn.conjugate()))
    for side, limit in plain.walls.items():
        centre -= np.array(OUTWARD[side]) * (sizes / 2 - abs(limit))
    (west, south), (east, north) = centre - sizes / 2, centre + sizes / 2
    return _fields(support, slab, [(west, south, east, north)], "cage", turn)


def _arms(support: Zone, rim: Bounds, width_x: float, width_y: float, depth_x: float, depth_y: float) -> list[Bounds]:
    """A rectangle against each side of the rim, except towards walls."""
    west, south, east, north = rim
    x, y = (west + east) / 2, (south + north) / 2
    arms = {
        "west": (west - depth_x, y - width_y / 2, west, y + width_y / 2),
        "east": (east, y - width_y / 2, east + depth_x, y + width_y / 2),
        "south": (x - width_x / 2, south - depth_y, x + width_x / 2, south),
        "north": (x - width_x / 2, north, x + width_x / 2, north + depth_y),
    }
    return [box for side, box in arms.items() if side not in support.walls]


@mechanic("shape", size_x="mm", size_y="mm", rim="mm")
def cage_cross(support: Zone, slab: Slab, size_x: float, size_y: float, rim: float) -> Fields | None:
    """Four cages, each against a rim that lies so far outside the support. They turn with it."""
    if (upright := _upright(support)) is None:
        return None
    plain, turn = upright
    west, south, east, north = plain.bounds
    outer = (west - rim, south - rim, east + rim, north + rim)
    return _fields(support, slab, _arms(plain, outer, size_x, size_y, size_x, size_y), "cage", turn)


@mechanic("shape", reach="mm")
def bent_bars(support: Zone, slab: Slab, reach: float) -> Fields | None:
    """Bars that leave each face at right angles, over the support's width."""
    if (upright := _upright(support)) is None:
        return None
    plain, turn = upright
    west, south, east, north = plain.bounds
    arms = _arms(plain, plain.bounds, east - west, north - south, reach, reach)
    return _fields(support, slab, arms, "bent_bars", turn)


@mechanic("shape")
def field_zone(fields: Fields, more: Fields | None = None) -> Zone:
    """The support with all its cages and bent-up bars."""
    solids = (*fields.rings, *(more.rings if more else ()))
    return fields.support.with_points(list(solids), solids)


def _covered(fields: Fields, beside: Perimeter | None) -> Any:
    area = shapely.union_all([polygon(ring) for ring in fields.rings])
    return area if beside is None or beside.dead is None else shapely.difference(area, beside.dead)


@mechanic("mm2", start="mm", end="mm")
def covered_band(fields: Fields, start: float, end: float, beside: Perimeter | None = None) -> float:
    """The area between two distances from the face that the fields cover, `beside` what counts of a perimeter."""
    support = fields.support
    core = support.face if support.has_skew_walls else support.core
    band = shapely.difference(grown(core, support.radius + end), grown(core, support.radius + start))
    return float(shapely.intersection(band, _covered(fields, beside)).area)


@mechanic("")
def part_beside(fields: Fields, perimeter: Perimeter) -> float:
    """The part of the fields that lies beside what counts of the perimeter's long sides."""
    whole = _covered(fields, None).area
    return float(_covered(fields, perimeter).area / whole) if whole else 1.0


@mechanic("mm")
def covered_sides(fields: Fields, perimeter: Perimeter, beside: Perimeter | None = None) -> float:
    """The length of the support's straight sides that has a field before it, except sides open to an edge."""
    (west, south, east, north), closed = fields.faces, fields.closed_sides(perimeter)
    total, slack = 0.0, TOUCH if fields.turn == 1 else 0.1
    for ring in fields.rings:
        w, s, e, n = fields.upright(ring)
        before = {"west": e <= west + slack, "south": n <= south + slack, "east": w >= east - slack}
        side = next((side for side, is_there in before.items() if is_there), "north")
        if side not in closed:
            continue
        if side in ("west", "east"):
            ends = [((w + e) / 2, max(s, south)), ((w + e) / 2, min(n, north))]
        else:
            ends = [(max(w, west), (s + n) / 2), (min(e, east), (s + n) / 2)]
        total += math.dist(*ends)
        middle: Any = shapely.linestrings(turned_by(np.array(ends), fields.turn))
        if polygon(ring).area < (e - w) * (n - s) - 1.0:
            # A skew edge has cut the field.
            total -= shapely.difference(middle, polygon(ring)).length
            middle = shapely.intersection(middle, polygon(ring))
        if beside is not None and beside.dead is not None:
            total -= shapely.intersection(middle, beside.dead).length
    return total


@mechanic("mm")
def least_projection(fields: Fields, perimeter: Perimeter) -> float | None:
    """How far the fields reach beyond the support on their shortest side, except sides open to an edge or wall."""
    boxes, faces, closed = list(map(fields.upright, fields.rings)), fields.faces, fields.closed_sides(perimeter)
    projections = [
        max((sign * (box[place] - faces[place]) for box in boxes), default=0.0)
        for place, (side, sign) in enumerate(zip(SIDES, SIGNS, strict=True))
        if side in closed
    ]
    return min(projections, default=None)
