"""Cages, stirrup fields and bent-up bars, as the areas that they cover."""

from dataclasses import dataclass

import numpy as np
import shapely

from checker.mechanics.drawing import Element, outlines
from checker.mechanics.registry import mechanic
from checker.mechanics.slab.control_perimeter import Perimeter
from checker.mechanics.slab.supports import NOTHING, OUTWARD, SIDES, TOUCH, Bounds, Slab, Zone, corners, grown


@dataclass(frozen=True, eq=False)
class Fields:
    """Rectangles of reinforcement, already ended at the slab's edges."""

    support: Zone
    boxes: tuple[Bounds, ...]
    layer: str

    def drawing(self) -> list[Element]:
        return [element for box in self.boxes for element in outlines(self.layer, shapely.box(*box))]


def _fields(support: Zone, slab: Slab, boxes: list[Bounds], layer: str) -> Fields:
    limits = slab.within(support.walls)
    cut = ((*map(max, box[:2], limits[:2]), *map(min, box[2:], limits[2:])) for box in boxes)
    return Fields(support, tuple((w, s, e, n) for w, s, e, n in cut if e - w > TOUCH and n - s > TOUCH), layer)


@mechanic("shape", size_x="mm", size_y="mm", offset_x="mm", offset_y="mm")
def cage(support: Zone, slab: Slab, size_x: float, size_y: float, offset_x: float, offset_y: float) -> Fields:
    """One cage, centred on the support. Along a wall it starts where the bearing area does."""
    sizes, centre = np.array([size_x, size_y]), np.array([offset_x, offset_y], dtype=float)
    for side, limit in support.walls.items():
        centre -= np.array(OUTWARD[side]) * (sizes / 2 - abs(limit))
    (west, south), (east, north) = centre - sizes / 2, centre + sizes / 2
    return _fields(support, slab, [(west, south, east, north)], "cage")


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
def cage_cross(support: Zone, slab: Slab, size_x: float, size_y: float, rim: float) -> Fields:
    """Four cages, each against a rim that lies so far outside the support."""
    west, south, east, north = support.bounds
    outer = (west - rim, south - rim, east + rim, north + rim)
    return _fields(support, slab, _arms(support, outer, size_x, size_y, size_x, size_y), "cage")


@mechanic("shape", reach="mm")
def bent_bars(support: Zone, slab: Slab, reach: float) -> Fields:
    """Bars that leave each face at right angles, over the support's width."""
    west, south, east, north = support.bounds
    return _fields(support, slab, _arms(support, support.bounds, east - west, north - south, reach, reach), "bent_bars")


@mechanic("shape")
def field_zone(fields: Fields, more: Fields | None = None) -> Zone:
    """The support with all its cages and bent-up bars."""
    support = fields.support
    boxes = (*fields.boxes, *(more.boxes if more else ()))
    solids = tuple(corners(*box) for box in boxes)
    return Zone(np.concatenate([*solids, support.outline]), walls=support.walls, body=NOTHING, solids=solids)


@mechanic("mm2", start="mm", end="mm")
def covered_band(fields: Fields, start: float, end: float) -> float:
    """The area between two distances from the face that the fields cover."""
    support = fields.support
    band = shapely.difference(grown(support.core, support.radius + end), grown(support.core, support.radius + start))
    return float(shapely.intersection(band, shapely.union_all([shapely.box(*box) for box in fields.boxes])).area)


@mechanic("mm")
def covered_sides(fields: Fields, perimeter: Perimeter) -> float:
    """The length of the support's straight sides that has a field before it, except sides open to an edge."""
    west, south, east, north = fields.support.bounds
    total = 0.0
    for w, s, e, n in fields.boxes:
        before = {"west": e <= west + TOUCH, "south": n <= south + TOUCH, "east": w >= east - TOUCH}
        side = next((side for side, is_there in before.items() if is_there), "north")
        if side not in perimeter.reaches:
            total += min(n, north) - max(s, south) if side in ("west", "east") else min(e, east) - max(w, west)
    return total


@mechanic("mm")
def least_projection(fields: Fields, perimeter: Perimeter) -> float | None:
    """How far the fields reach beyond the support on their shortest side, except sides open to an edge or wall."""
    projections = [
        max((sign * (box[place] - fields.support.bounds[place]) for box in fields.boxes), default=0.0)
        for place, (side, sign) in enumerate(zip(SIDES, (-1, -1, 1, 1), strict=True))
        if side not in perimeter.reaches
    ]
    return min(projections, default=None)
