"""The bars of one layer that a plan shows round a point. Areas are in mm² per mm of width."""

import math
from collections.abc import Sequence
from dataclasses import dataclass
from typing import Any

import numpy as np
import shapely

from checker.building.model import Area, BarZone, Point
from checker.mechanics.turning import turn_of, turned_by
from units import Bars

PARALLEL = 0.01
"""Bars are parallel if the sine of the angle between them is no greater."""
SAME_AREA = 0.995
"""Bars with this share of an area have that area."""
_LANE = 50.0
"""Bars are read along lanes that are this many mm wide."""
_WIDEST = 12_000.0
_BESIDE_EDGE = 100.0
"""No bar is missed within this many mm of the slab's edge, where the cover is."""

Floats = np.ndarray[Any, np.dtype[np.float64]]


def area_of(bars: Bars) -> float:
    return math.pi * bars.diameter**2 / (4 * bars.spacing)


def with_area(diameter: float, area: float) -> Bars:
    return Bars(diameter, math.pi * diameter**2 / (4 * area))


@dataclass(frozen=True)
class Mixed(Bars):
    """Several sets of bars in one layer. It has their greatest diameter, at the spacing that gives their area."""

    written: str

    def __str__(self) -> str:
        return self.written


def mixed(shares: dict[Bars, float]) -> Bars | None:
    """Return the layer that these bars make, of which each counts with a share."""
    listed = sorted(((b, share) for b, share in shares.items() if share > 1e-3), key=lambda pair: area_of(pair[0]))
    if not listed or (len(listed) == 1 and math.isclose(listed[0][1], 1)):
        return listed[0][0] if listed else None
    whole = with_area(max(b.diameter for b, _ in listed), sum(area_of(b) * share for b, share in listed))
    texts = (str(bars) if round(share, 2) == 1 else f"{share:.2f}·{bars}" for bars, share in listed)
    return Mixed(whole.diameter, whole.spacing, " + ".join(texts))


def _crossings(area: Area, lanes: Floats) -> tuple[Any, Floats, Floats]:
    """Return the stretches of the lanes within an area: the number of each one's lane, its start and its end."""
    rings = [shapely.get_coordinates(ring) for ring in shapely.get_rings(shapely.get_parts(area))]
    (x_0, y_0), (x_1, y_1) = (np.concatenate([ring[part] for ring in rings]).T for part in (np.s_[:-1], np.s_[1:]))
    lane, edge = np.nonzero((y_0 <= lanes[:, None]) != (y_1 <= lanes[:, None]))
    x = x_0[edge] + (lanes[lane] - y_0[edge]) * (x_1 - x_0)[edge] / (y_1 - y_0)[edge]
    order = np.lexsort((x, lane))
    return lane[order][::2], x[order][::2], x[order][1::2]


class Strip:
    """The bars that run in one direction past a point. Places along them are measured from that point."""

    def __init__(
        self, zones: Sequence[BarZone], layer: str, outline: Area, inner: Area, centre: Point, direction: float
    ) -> None:
        """`inner` is the slab less a rim, in which bars count as reaching its edge. `direction` is that of x."""
        angle = direction + (math.pi / 2 if layer.endswith("y") else 0.0)

        def own_axes(area: Area) -> Area:
            return shapely.transform(area, lambda points: turned_by(points - centre, turn_of(-angle)))

        slab = own_axes(outline)
        self.extent = -slab.bounds[0], slab.bounds[2]
        """How far the slab reaches backwards and forwards."""
        across = shapely.get_parts(slab & shapely.LineString([(0, -_WIDEST), (0, _WIDEST)]))
        pieces = [piece for piece in across if piece.length]
        own = min(pieces, key=shapely.Point(0, 0).distance).bounds[1::2] if pieces else (-_WIDEST, _WIDEST)
        self.sides = min(own[0], -_BESIDE_EDGE - _LANE), max(own[1], _BESIDE_EDGE + _LANE)
        self.lanes = np.arange(-_WIDEST + _LANE / 2, _WIDEST, _LANE)
        self.kinds: list[Bars] = []
        found = [np.empty((4, 0))]
        for zone in (zone for zone in zones if layer in zone.layers):
            if zone.area is None:
                lane, ends = np.arange(len(self.lanes)), np.full((2, len(self.lanes)), np.inf) * [[-1], [1]]
            else:
                lane, *pair = _crossings(own_axes(zone.area), self.lanes)
                points = [turned_by(np.column_stack([at, self.lanes[lane]]), turn_of(angle)) + centre for at in pair]
                inside = [shapely.contains_xy(inner, *at.T) for at in points]
                # Only an edge beyond the point lets bars pass it.
                ends = np.where(inside | (np.array(pair) * [[-1], [1]] < -_BESIDE_EDGE), pair, [[-np.inf], [np.inf]])
            found.append(np.array([np.full(len(lane), len(self.kinds)), lane, *ends.round()]))
            self.kinds.append(zone.layers[layer])
        self.stretches: Floats = np.concatenate(found, axis=1)
        """Its rows are the number of the kind, that of the lane, the start and the end."""

    def _within(self, width: float) -> tuple[Any, Floats, Floats, Floats]:
        """Return the kind, start, end and share of the bars in a width, which moves away from the slab's edge."""
        low, high = self.sides
        start = max(min(-width / 2, high - width), low)
        first, last = max(start, low + _BESIDE_EDGE), min(start + width, high - _BESIDE_EDGE)
        weights = np.clip(np.minimum(self.lanes + _LANE / 2, last) - np.maximum(self.lanes - _LANE / 2, first), 0, None)
        shares = weights[self.stretches[1].astype(int)] / weights.sum()
        return (self.stretches[0, shares > 0].astype(int), *self.stretches[2:, shares > 0], shares[shares > 0])

    def _shares(self, width: float, ratio: float, places: Floats, unanchored: bool = False) -> Floats:
        """Return the share of each kind that counts at each place. `ratio` is the anchorage length per diameter.

        Bars count where they are anchored, and in a lap as far as they hand their force over.
        """
        kind, start, end, share = self._within(width)
        areas, lengths = (np.array([f(bars) for bars in self.kinds])[kind] for f in (area_of, lambda b: b.diameter))
        before, after = (
            np.clip(gap / (ratio * lengths), 0, 1) for gap in (places[:, None] - start, end - places[:, None])
        )
        begins, ends = (after == 1) & (before < 1) & (before > 0), (before == 1) & (after < 1) & (after > 0)
        starting, ending, bonded = (part @ (areas * share) for part in (begins, ends, (begins | ends) * before * after))
        if unanchored:
            twice = np.minimum(starting, ending) / np.maximum(starting + ending, 1e-12)
            counts = (before * after > 0) - (begins | ends) * twice[:, None]
        else:
            lapped = np.minimum(np.minimum(starting, ending), bonded) / np.maximum(starting + ending, 1e-12)
            counts = (before * after == 1) + (begins | ends) * lapped[:, None]
        return np.asarray((counts * share) @ (kind[:, None] == np.arange(len(self.kinds))))

    def _places(self, ratio: float) -> Floats:
        """Return the places just before and after each change, from near to far."""
        lengths = ratio * np.array([bars.diameter for bars in self.kinds])[self.stretches[0].astype(int)]
        changes = np.unique([*self.stretches[2:], self.stretches[2] + lengths, self.stretches[3] - lengths])
        changes = changes[(changes > -self.extent[0]) & (changes < self.extent[1])]
        places = np.concatenate([[0.0], changes - 0.25, changes + 0.25])
        return places[np.argsort(abs(places), kind="stable")]

    def _mixed(self, shares: Floats) -> Bars | None:
        summed = dict.fromkeys(self.kinds, 0.0)
        for bars, share in zip(self.kinds, shares.tolist(), strict=True):
            summed[bars] += share
        return mixed(summed)

    def _areas(self, shares: Floats) -> Floats:
        return np.asarray(shares @ [area_of(bars) for bars in self.kinds])

    def crossing(self, width: float = 2 * _LANE, ratio: float = 1.0) -> Bars | None:
        """Return the mean of all bars that cross the point's axis within a width, however soon they end."""
        return self._mixed(self._shares(width, ratio, np.zeros(1), unanchored=True)[0])

    def anchored(self, width: float, ratio: float, reach: float) -> Bars | None:
        """Return the mean over a width of the bars that are anchored as far as a reach on both sides."""
        places = self._places(ratio)
        shares = self._shares(width, ratio, places[abs(places) <= reach])
        return self._mixed(shares[self._areas(shares).argmin()])

    def reaches(self, bars: Bars, width: float, ratio: float) -> tuple[float, float]:
        """Return how far backwards and forwards so many bars are anchored. To the slab's edge it is infinite."""
        places = self._places(ratio)
        lacking = places[self._areas(self._shares(width, ratio, places)) < SAME_AREA * area_of(bars)]
        back, ahead = (float(np.floor(side[side >= 0].min(initial=np.inf))) for side in (-lacking, lacking))
        return back, ahead

    def width_of(self, bars: Bars, ratio: float, least: float = 2 * _LANE) -> float:
        """Return the greatest width over which there are so many bars. They are there over the least."""
        low, high = least, max(min(self.sides[1] - self.sides[0], _WIDEST), least)

        def holds(width: float) -> bool:
            return bool(self._areas(self._shares(width, ratio, np.zeros(1), True))[0] >= SAME_AREA * area_of(bars))

        if holds(high):
            return high
        while high - low > 5:
            low, high = ((low + high) / 2, high) if holds((low + high) / 2) else (low, (low + high) / 2)
        return max(math.floor(low / _LANE + 0.1) * _LANE, least)
