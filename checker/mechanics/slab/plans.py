"""A support and its slab as a floor's plan shows them, and large openings as free edges."""

from collections.abc import Iterator, Sequence
from dataclasses import replace
from itertools import compress
from typing import Any

import numpy as np
import shapely

from checker.mechanics.registry import mechanic
from checker.mechanics.slab.edges import distance_to_edge, edges_facing
from checker.mechanics.slab.legs import exits
from checker.mechanics.slab.slabs import Opening, Slab, opening_of, piece_at, ring_of
from checker.mechanics.slab.supports import (
    FAR,
    OUTWARD,
    SIDES,
    SIGNS,
    SLIVER,
    Limit,
    Points,
    Zone,
    convex,
    corners,
    grown,
    heading,
    polygon,
)
from checker.mechanics.slab.surroundings import Circle, Ring, Surroundings
from checker.mechanics.turning import turned_by
from rules.language.values import Item

_ROUNDING = 0.15
"""A coordinate this near to a whole mm is that mm: a turned plan with tenths of a mm is off by no more."""


def _exact(points: Any) -> Points:
    given = np.array(points, dtype=float)
    whole = given.round()
    return np.where(np.abs(given - whole) < _ROUNDING, whole, given)


@mechanic("shape")
def polygon_on_plan(surroundings: Surroundings) -> Zone | None:
    """The convex hull of the support's outline."""
    return convex(_exact(surroundings.support)) if surroundings.support else None


def _drawn_openings(shown: tuple[Ring | Circle, ...], shift: Points) -> list[Opening]:
    openings = []
    for circle in (opening for opening in shown if isinstance(opening, Circle)):
        x, y = (_exact(circle[:2]) + shift).tolist()
        openings.append(Opening(grown(shapely.Point(x, y), circle.radius), (x, y, circle.radius), is_drawn=True))
    if rings := [opening for opening in shown if not isinstance(opening, Circle)]:
        points = _exact([point for ring in rings for point in ring]) + shift
        numbers = np.arange(len(rings)).repeat([len(ring) for ring in rings])
        areas = np.asarray(polygon(shapely.linearrings(points, indices=numbers)))
        areas = np.where(shapely.is_valid(areas), areas, shapely.convex_hull(areas))
        openings += [Opening(area, is_drawn=True) for area in areas[shapely.area(areas) > 0]]
    return openings


def _with_edge(support: Zone, slab: Slab, side: str, gap: float) -> Slab:
    """The slab with its edge on one side at a given distance from the face, nearer or further than it was."""
    outward, area = OUTWARD[side], slab.outline
    face, back = support.farthest(outward), support.farthest((-outward[0], -outward[1]))
    edges = edges_facing(support, slab)
    shown = distance_to_edge(edges, side) if edges else None
    if shown is not None and (further := gap + (face + back) / 2 - shown) > SLIVER:
        rim, step = shapely.get_coordinates(area), np.array(outward) * further
        swept = polygon(np.stack([rim[:-1], rim[1:], rim[1:] + step, rim[:-1] + step], axis=1))
        area = shapely.Polygon(piece_at(shapely.union_all([area, *swept[shapely.area(swept) > 1]]), area).exterior)
    return replace(slab, outline=piece_at(shapely.intersection(area, Limit(outward, face + gap).inside), support.area))


@mechanic("shape", openings="list", with_drawn="flag", **dict.fromkeys(SIDES, "mm"))
def slab_on_plan(
    support: Zone,
    surroundings: Surroundings,
    west: float | None = None,
    south: float | None = None,
    east: float | None = None,
    north: float | None = None,
    openings: tuple[Item, ...] = (),
    with_drawn: bool = True,
) -> Slab | None:
    """The slab that the plan shows. An edge that is given takes the place of the plan's on its side."""
    if len(surroundings.outline) < 3:
        return None
    shift = np.array(support.anchor)
    outline = polygon(_exact(surroundings.outline) + shift)
    if not outline.is_valid:
        outline = piece_at(shapely.make_valid(outline), support.area)
    holes = list(map(opening_of, openings))
    if not all(hole.is_simple for hole in holes):
        return None
    holes += _drawn_openings(surroundings.openings, shift) if with_drawn else []
    slab = Slab((-FAR, -FAR, FAR, FAR), (), tuple(holes), outline)
    for side, gap in zip(SIDES, (west, south, east, north), strict=True):
        if gap is not None and not slab.outline.is_empty:
            slab = _with_edge(support, slab, side, gap)
    return None if slab.outline.is_empty else slab


@mechanic("")
def openings_shown(surroundings: Surroundings) -> float:
    return len(surroundings.openings)


@mechanic("flag")
def shows_other_openings(support: Zone, slab: Slab, surroundings: Surroundings) -> bool:
    """Whether the plan shows an opening that those of the slab do not cover."""
    known = shapely.buffer(shapely.union_all(slab.holes), 2 * SLIVER)
    shown = _drawn_openings(surroundings.openings, np.array(support.anchor))
    return not all(known.covers(hole.area) for hole in shown)


def _near_rim(support: Zone, part: Any, opening: Opening, outward: complex, half: float) -> Limit | None:
    """Along the side of an opening that lies across the axis, if that is long; else through its nearest point.

    None if the axis misses the opening, which then only reaches into this strip from the side.
    """
    rim = ring_of(opening.area)[::-1]
    sides = np.diff(rim)
    (length,), (first,) = exits(np.zeros(1, dtype=complex), np.array([outward]), rim[:-1], sides)
    if not np.isfinite(length):
        return None
    if abs(sides[first]) >= half and not opening.circle:
        normal = heading(float(np.angle(-1j * sides[first])))
        return Limit((normal.real, normal.imag), float((length * outward / normal).real))
    way = (outward.real, outward.imag)
    nearest = float((shapely.get_coordinates(part) @ way).min())
    # What reaches past the support's side does not take the support with it.
    return Limit(way, max(nearest, min(float(length), support.farthest(way))))


def _voids(slab: Slab, within: float, size: float) -> list[Opening]:
    """The openings within a distance that are at least so large. Those that touch each other are one."""
    near = list(compress(slab.openings, shapely.dwithin(slab.holes, shapely.Point(0, 0), within + size)))
    if not near:
        return []
    areas = np.array([opening.area for opening in near])
    if shapely.dwithin(areas[:, None].copy(), areas, 2 * SLIVER).sum() > len(near):
        joined = shapely.union_all(shapely.buffer(areas, SLIVER, join_style="mitre"))
        areas = shapely.get_parts(shapely.simplify(shapely.buffer(joined, -SLIVER, join_style="mitre"), 0.01))
        near = list(map(Opening, areas))
    west, south, east, north = shapely.bounds(areas).T
    return list(compress(near, np.maximum(east - west, north - south) >= size - SLIVER))


def _rims(
    support: Zone, slab: Slab, width: float, part: float, within: Points, sides: Sequence[str] = SIDES
) -> Iterator[tuple[Opening, Limit]]:
    """Yield the openings that cover a part of a strip's width on one of the sides, each with its near rim there."""
    for opening in _voids(slab, float(within.max()), part * width):
        for outward in (OUTWARD[side] for side in sides):
            reach = float(np.abs(outward) @ within)
            if opening.distance > reach + 1e-6 or any(np.dot(outward, run.outward) > 0.5 for run in support.runs):
                continue
            strip = polygon(turned_by(corners(SLIVER, -width / 2, reach + SLIVER, width / 2), complex(*outward)))
            inside: Any = shapely.intersection(shapely.intersection(opening.area, slab.area), strip)
            across = shapely.get_coordinates(inside) @ (-outward[1], outward[0])
            covers = inside.area > 0 and np.ptp(across) >= part * width - 1e-6
            if covers and (rim := _near_rim(support, inside, opening, complex(*outward), part * width)):
                yield opening, rim


@mechanic("", width="mm", part="", within_x="mm", within_y="mm")
def large_opening_count(
    support: Zone, slab: Slab, width: float, part: float, within_x: float, within_y: float
) -> float:
    """How many openings within a distance of the axis cover at least a part of the width of a strip through it."""
    return len({opening for opening, _ in _rims(support, slab, width, part, np.array([within_x, within_y]))})


@mechanic("mm", side="choice", width="mm", within="mm")
def distance_to_void(support: Zone, slab: Slab, side: str, width: float, within: float) -> float:
    """Return the distance from the axis to the nearest opening that cuts off a whole strip, or at most `within`."""
    rims = (rim for _, rim in _rims(support, slab, width, 1.0, np.full(2, max(within, 0.0)), [side]))
    return min([within, *(rim.at / float(np.dot(rim.outward, OUTWARD[side])) for rim in rims)])


@mechanic("shape", width="mm", part="", within_x="mm", within_y="mm", rounding="mm")
def with_rims_as_edges(
    support: Zone, slab: Slab, width: float, part: float, within_x: float, within_y: float, rounding: float = 0.0
) -> Slab:
    """Return the slab with a straight free edge along the near rim of each large opening, in place of that opening.

    What is left of an opening on this side of the edge is dropped if it reaches no further than `rounding`.
    """
    rims = list(_rims(support, slab, width, part, np.array([within_x, within_y])))
    if not rims:
        return slab
    if slab.outline is None and all(0 in rim.outward for _, rim in rims):
        bounds, free = list(slab.bounds), set(slab.free)
        for _, rim in rims:
            place = list(OUTWARD.values()).index(rim.outward)
            bounds[place] = SIGNS[place] * min(SIGNS[place] * bounds[place], rim.at)
            free.add(SIDES[place])
        cut = Slab((bounds[0], bounds[1], bounds[2], bounds[3]), tuple(side for side in SIDES if side in free), ())
    else:
        outline = shapely.intersection_all([slab.area, *(rim.inside for _, rim in rims)])
        cut = Slab((-FAR, -FAR, FAR, FAR), (), (), piece_at(outline, support.area))
    inner = shapely.buffer(cut.area, -rounding, join_style="mitre") if rounding else cut.area
    left = (hole for hole in slab.openings if shapely.intersection(inner, hole.area).area > 1.0)
    return replace(cut, openings=tuple(left))


@mechanic("", width="mm", within_x="mm", within_y="mm")
def openings_in_strips(slab: Slab, width: float, within_x: float, within_y: float) -> float:
    """How many openings reach into the two strips through the support's axis, and so cut their bars."""
    half = width / 2
    strips = shapely.box(-within_x, -half, within_x, half), shapely.box(-half, -within_y, half, within_y)
    return int((shapely.intersects(strips[0], slab.holes) | shapely.intersects(strips[1], slab.holes)).sum())
