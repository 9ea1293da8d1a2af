"""Where a perimeter runs out to the edges of a slab of any outline.

A leg leaves the offset line as a tangent, and ends at right angles on an edge or at a re-entrant corner. From the leg
that goes out to the next that comes back, the slab's edge takes the line's place and costs nothing. Of these mouths,
those are taken that together save the most. Points are complex numbers here, and all lines run anticlockwise.
"""

import cmath
import math
from typing import Any, NamedTuple

import numpy as np
import shapely
from numpy.typing import NDArray

from checker.mechanics.drawing import Point
from checker.mechanics.slab.slabs import Places, piece_at, ring_of

Floats = NDArray[np.float64]

_TINY = 1e-7
_TILT = 1e-3
"""A leg that is this nearly parallel to a straight side leaves from that side's end."""
_FORCED = 1e3
_COMBINED = 80
"""Up to so many mouths, all their combinations are tried."""
_BLOCK_CELLS = 100_000


class Mouth(NamedTuple):
    """Where a perimeter is open: the direction of that from the support, and of the legs before and after it."""

    towards: Point
    before: Point
    after: Point


def _blocks(rows: int, columns: int) -> list[slice]:
    """Cut a table's rows into blocks of bounded size, so that a curved edge with many points needs little memory."""
    step = max(_BLOCK_CELLS // max(columns, 1), 1)
    return [slice(start, start + step) for start in range(0, max(rows, 1), step)]


def exits(starts: Places, ways: Places, corners: Places, sides: Places) -> tuple[Floats, NDArray[np.intp]]:
    """Return how far each ray goes until it leaves through one of the sides (or infinity), and through which."""
    distances, crossed = np.empty(len(ways)), np.empty(len(ways), dtype=np.intp)
    for block in _blocks(len(ways), len(sides)):
        offsets, crossing = corners - starts[block, None], (ways[block, None].conj() * sides).imag
        with np.errstate(all="ignore"):
            lengths = (offsets.conj() * sides).imag / crossing
            parts = (offsets.conj() * ways[block, None]).imag / crossing
        lengths[~((crossing > 1e-9) & (lengths > -_TINY) & (parts >= -1e-12) & (parts <= 1 + 1e-12))] = np.inf
        distances[block], crossed[block] = lengths.min(axis=1), lengths.argmin(axis=1)
    return distances, crossed


def nearest_on(corners: Places, sides: Places) -> Places:
    """The point of each side that is nearest to the origin."""
    found: Places = corners + sides * np.clip(-(corners / sides).real, 0, 1)
    return found


def _pairs(points: Places) -> Floats:
    return np.column_stack([points.real, points.imag])


class _Legs(NamedTuple):
    along: Floats
    """Where each starts, along the offset line."""
    starts: Places
    ends: Places
    ways: Places
    sides: NDArray[np.intp]
    """The edge on which it ends."""


class _Site:
    """The offset line and the slab's outline, both about a point of the support."""

    def __init__(self, region: Any, area: Any, centre: complex, reach: float, dead: Any) -> None:
        self.area, self.centre, self.reach, self.dead = area, centre, reach, dead
        self.ring, self.rim = ring_of(region) - centre, ring_of(area) - centre
        self.steps, self.sides = np.diff(self.ring), np.diff(self.rim)
        self.along = np.append(0.0, np.abs(self.steps).cumsum())
        self.outward = -1j * self.sides / np.abs(self.sides)
        self.near = np.flatnonzero(np.abs(nearest_on(self.rim[:-1], self.sides)) <= reach)
        self.angles = np.append(0.0, np.angle(self.rim[1:] / self.rim[:-1]).cumsum()) + np.angle(self.rim[0])
        self.far = (np.abs(self.rim[:-1]) > reach).cumsum()

    def holds(self, area: Any, points: Places) -> NDArray[np.bool_]:
        return np.asarray(shapely.contains_xy(area, points.real + self.centre.real, points.imag + self.centre.imag))

    def at(self, along: Floats) -> Places:
        return np.interp(along, self.along, self.ring)

    def crossings(self) -> tuple[_Legs, NDArray[np.bool_]]:
        """Where the line itself meets an edge, as legs without length, and at which of them it leaves the slab."""
        offsets = self.rim[self.near] - self.ring[:-1, None]
        crossing = (self.steps.conj()[:, None] * self.sides[self.near]).imag
        with np.errstate(all="ignore"):
            on_ring = (offsets.conj() * self.sides[self.near]).imag / crossing
            on_rim = (offsets.conj() * self.steps[:, None]).imag / crossing
        step, side = np.nonzero((np.abs(on_ring - 0.5) <= 0.5 + 1e-9) & (np.abs(on_rim - 0.5) <= 0.5 + 1e-12))
        moved = self.steps[step] * np.clip(on_ring[step, side], 0, 1)
        points, edges = self.ring[step] + moved, self.near[side]
        along = (self.along[step] + np.abs(moved)) % self.along[-1]
        return _Legs(along, points, points, self.outward[edges], edges), crossing[step, side] > 0

    def tangents(self, hand: int) -> _Legs:
        """The legs that go out (1) or come back (-1). The reverse of an edge's normal goes straight across a strip."""
        ring, near = self.ring[:-1], self.near
        ways = np.concatenate([self.outward[near], -self.outward[near]])
        places = (ring * (ways * (_TILT - hand * 1j)).conj()[:, None]).real.argmax(axis=1)
        hollow = near[(self.sides[near] / self.sides[near - 1]).imag < 0]
        corners = self.rim[hollow]
        if len(hollow):
            seen = hand * np.angle((corners[:, None] - ring) / corners[:, None])
            touched = seen.argmax(axis=1)
            outside = seen.max(axis=1) - seen.min(axis=1) < math.pi - _TINY
            outside &= np.abs(corners - ring[touched]) > _TINY
            hollow, corners, touched = hollow[outside], corners[outside], touched[outside]
            ways = np.append(ways, np.exp(1j * np.angle(corners - ring[touched])))
            places = np.append(places, touched)
        starts = ring[places]
        lengths, first = exits(starts, ways, self.rim[near], self.sides[near])
        sides, aimed = near[first], slice(2 * len(near), None)
        distances = np.abs(corners - starts[aimed])
        free = lengths[aimed] >= distances - _TINY
        lengths[aimed], sides[aimed] = np.where(free, distances, np.inf), hollow
        good = np.flatnonzero((lengths <= self.reach) & self.holds(self.area, starts))
        ends = starts[good] + ways[good] * lengths[good]
        return _Legs(self.along[places[good]], starts[good], ends, ways[good], sides[good])

    def counted(self, crossings: Floats) -> tuple[Floats, Floats, Floats]:
        """Places along the line, and up to each how much of it counts and how much lies outside the slab."""
        marks = [self.along[[0, -1]], crossings]
        if self.dead is not None:
            line = shapely.linestrings(_pairs(self.ring + self.centre))
            borders = shapely.get_coordinates(shapely.intersection(line, self.dead))
            marks.append(np.asarray(shapely.line_locate_point(line, shapely.points(borders))))
        places = np.sort(np.concatenate(marks))
        middles, lengths = self.at((places[1:] + places[:-1]) / 2), np.diff(places)
        inside = self.holds(self.area, middles)
        counts = inside if self.dead is None else inside & ~self.holds(self.dead, middles)
        return places, np.append(0.0, (lengths * counts).cumsum()), np.append(0.0, (lengths * ~inside).cumsum())

    def cost(self, legs: _Legs) -> Floats:
        lengths: Floats = np.abs(legs.ends - legs.starts)
        if self.dead is None or not len(lengths):
            return lengths
        lines = shapely.linestrings(np.stack([_pairs(part + self.centre) for part in (legs.starts, legs.ends)], axis=1))
        return lengths - np.where(lengths > _TINY, shapely.length(shapely.intersection(lines, self.dead)), 0.0)

    def bearings(self, legs: _Legs) -> tuple[Floats, Floats, Floats]:
        """Each leg's place along the outline, the angle of its start as counted on along the outline, and its lap."""
        corners = self.rim[legs.sides]
        places: Floats = np.abs((legs.ends - corners) / self.sides[legs.sides]) + legs.sides
        angles = self.angles[legs.sides] + np.angle(legs.ends / corners) - np.angle(legs.ends / legs.starts)
        on_ring = np.append(0.0, np.angle(self.ring[1:] / self.ring[:-1]).cumsum()) + np.angle(self.ring[0])
        return places, angles, ((angles - np.interp(legs.along, self.along, on_ring)) / math.tau).round()


def _joined(site: _Site, tangents: _Legs, crossings: _Legs, which: NDArray[np.bool_], may_slant: bool) -> _Legs:
    if not may_slant:
        square = tangents.sides[np.abs(tangents.ways - site.outward[tangents.sides]) < _TINY]
        which = which & ~np.isin(crossings.sides, square)
    return _Legs._make(np.concatenate([own, more[which]]) for own, more in zip(tangents, crossings, strict=True))


def _best(starts: Floats, turns: Floats, gains: Floats) -> list[int]:
    """Return the mouths that do not overlap and together gain the most, in their order round the line."""
    if len(gains) < 2:
        return list(range(len(gains)))
    order, numbers = np.argsort(starts % math.tau), np.arange(len(gains))
    starts, gains = starts[order] % math.tau, gains[order]
    ends = starts + (turns[order] - _TINY)
    by_end = np.argsort(ends)
    latest = np.searchsorted(ends[by_end], starts) - 1

    def chains(firsts: slice) -> Floats:
        """Return what the best chain gains from each of these first mouths to each last one."""
        found = np.where(numbers[firsts, None] == numbers, gains, -np.inf)
        added = np.where((latest >= 0) & (ends <= starts[firsts, None] + math.tau), gains, -np.inf)
        while ((longer := np.maximum.accumulate(found[:, by_end], axis=1)[:, latest] + added) > found).any():
            found = np.maximum(found, longer)
        return found

    first = int(np.concatenate([chains(block).max(axis=1) for block in _blocks(len(gains), len(gains))]).argmax())
    (totals,) = chains(slice(first, first + 1))
    chain = [int(totals.argmax())]
    while chain[0] != first:
        chain.insert(0, int(np.where(ends < starts[chain[0]], totals, -np.inf).argmax()))
    return [int(order[mouth]) for mouth in chain]


def _is_best_of(legs: NDArray[np.intp], gains: Floats) -> NDArray[np.bool_]:
    """Tell for each mouth whether none gains more with the same leg."""
    most = np.zeros(legs.max() + 1)
    np.maximum.at(most, legs, gains)
    return np.asarray(gains == most[legs])


def _chosen(site: _Site, may_slant: bool) -> tuple[_Legs, _Legs, list[tuple[int, int, bool, float]]]:
    """Return the legs out and back, and each mouth's two legs, whether it passes the outline's start, and its angle."""
    crossings, leaves = site.crossings()
    out, back = (
        _joined(site, site.tangents(1), crossings, leaves, may_slant),
        _joined(site, site.tangents(-1), crossings, ~leaves, may_slant),
    )
    marks, *sums = site.counted(crossings.along)
    (left, start, first_lap), (right, end, last_lap) = site.bearings(out), site.bearings(back)
    cost_out, cost_back = site.cost(out), site.cost(back)
    mouths: list[Any] = []
    count = 0
    for block in _blocks(len(left), len(right)):
        wraps = right < left[block, None] - _TINY
        turns = end - start[block, None] + math.tau * wraps
        laps = last_lap - first_lap[block, None] + wraps
        saved, outside = (
            np.interp(back.along, marks, upto) - np.interp(out.along[block, None], marks, upto) + laps * upto[-1]
            for upto in sums
        )
        # Wherever the line lies outside the slab there has to be a mouth, whatever it saves.
        gains = saved - cost_back - cost_out[block, None] + _FORCED * outside - 1e-4
        is_local = site.far[back.sides] - site.far[out.sides[block, None]] + wraps * site.far[-1] == 0
        pairs = np.nonzero(is_local & (gains > 0) & (turns > _TINY) & (turns < math.tau + _TINY))
        new = [pairs[0] + block.start, pairs[1], gains[pairs], wraps[pairs], turns[pairs]]
        mouths = list(map(np.append, mouths, new)) if mouths else new
        if (count := count + len(pairs[0])) > _COMBINED:
            # The best mouth from each leg and to each leg stands for the rest.
            kept = _is_best_of(mouths[0], mouths[2]) | _is_best_of(mouths[1], mouths[2])
            mouths = [column[kept] for column in mouths]
    first, last, gains, wraps, turns = mouths
    return out, back, [(first[n], last[n], wraps[n], turns[n]) for n in _best(start[first], turns, gains)]


def _mouths(before: complex, after: complex, first: complex, last: complex, turn: float) -> list[Mouth]:
    """The legs of an edge or a corner each face their own edge. Legs that come together face what lies between."""
    spread = (cmath.phase(after / before) - turn) % math.tau + turn - math.tau
    if spread < -_TILT:
        found = [(first / abs(first) * cmath.rect(1, cmath.phase(last / first) % math.tau / 2), before, after)]
    else:
        steps = 0 if spread < _TILT else 1 if spread < math.radians(135) else 2
        ways = [before, before * cmath.rect(1, spread / 2), after] if steps == 2 else [before, after][: steps + 1]
        found = [(way, way, way) for way in ways]
    return [Mouth(*((way.real + 0.0, way.imag + 0.0) for way in ways)) for ways in found]


def run_out(
    region: Any, area: Any, centre: complex, reach: float, dead: Any, may_slant: bool
) -> tuple[Any, Any, tuple[Mouth, ...]]:
    """The shortest line round a convex region within an area: what it encloses, the line, and where it is open.

    Nothing counts within `dead`. No edge helps that lies further than `reach` from the centre: the line is to cut off
    this support, and not a wing of the building. Unless it `may_slant`, it meets an edge at right angles wherever it
    can, even if a stretch that does not count would make it shorter otherwise.
    """
    site = _Site(region, area, centre, reach, dead)
    out, back, chosen = _chosen(site, may_slant) if len(site.near) else (None, None, [])
    pieces, outline, mouths = [], [], []
    for (_, entry, _, _), (leave, following, wraps, turn) in zip(chosen[-1:] + chosen[:-1], chosen, strict=True):
        assert out and back
        span = (out.along[leave] - back.along[entry] + _TINY) % site.along[-1] - _TINY
        ahead = (site.along[:-1] - back.along[entry]) % site.along[-1]
        between = np.flatnonzero((ahead > _TINY) & (ahead < span - _TINY))
        arc = site.ring[between[np.argsort(ahead[between])]]
        pieces.append(np.r_[back.ends[entry], back.starts[entry], arc, out.starts[leave], out.ends[leave]] + centre)
        passed = np.arange(out.sides[leave], back.sides[following] + wraps * len(site.sides)) + 1
        outline += [pieces[-1], site.rim[passed % len(site.sides)] + centre]
        mouths += _mouths(out.ways[leave], back.ways[following], out.ends[leave], back.ends[following], turn)
    line = shapely.boundary(region)
    if pieces:
        region = shapely.polygons(_pairs(np.concatenate(outline)))
        line = shapely.MultiLineString([_pairs(piece).tolist() for piece in pieces])
    inside = shapely.intersection(line, area)
    if inside.length < line.length - 1e-3 or not region.is_valid:
        place = shapely.buffer(shapely.Point(centre.real, centre.imag), 1.0)
        region, line = piece_at(shapely.intersection(shapely.make_valid(region), area), place), inside
    return region, line, tuple(mouths)
