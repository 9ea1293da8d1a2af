"""The places that govern the bending of each bay."""

from collections.abc import Iterator, Sequence
from functools import cached_property

import numpy as np
import shapely
from scipy import ndimage

from checker.building.model import LAYERS
from checker.plate.model import Floats
from checker.subjects.parts.layers import Layer
from checker.subjects.parts.redistribution import Strips, whole_moment_ratio
from checker.subjects.parts.surface import Cell, Mask, Reading, Surface, Window, greatest

_FLANK = 1.05
"""An excess is the flank of the next bay's, if that has one so much greater within the width of the mean."""
_RECTANGLE = 0.8
"""A bay is taken as one strip only if it fills this share of the rectangle round it."""
_SIDE_WALLS = 0.25
"""Walls carry a bay's side if they run along this share of its length."""
_STRIPS_APART = 3
"""Of the rows of the grid, every so many are a strip."""


class Stressed:
    """A layer with about the resistances that the rules give it."""

    def __init__(self, layer: Layer) -> None:
        self.layer, known = layer, layer.surface.known
        names = ("m_Rd_part", "m_uncracked", "k_redistribution", "may_be_brittle")
        found = layer.ask(known & layer.words["bars_given"], names)
        self.resistance, self.uncracked, allowed, is_brittle = found
        self.moments = np.maximum(layer.moments, 0)
        holds = np.where(layer.is_bare, np.fmax(self.resistance, self.uncracked), self.resistance)
        self.ratio = self.moments / np.maximum(holds, 1.0)
        self.judged = known & ~layer.covered
        is_idle = layer.is_bare & (self.ratio <= 1)
        self.rank = np.where(self.ratio > 1, 1 + self.ratio / allowed, np.where(is_idle, self.ratio - 1, self.ratio))
        self.may_be_brittle = (is_brittle == 1) & (self.moments > self.uncracked)

    @cached_property
    def needed(self) -> Floats:
        """The area of bars that the elastic moment needs."""
        layer, known = self.layer, self.layer.surface.known
        least = np.nanmax(self.moments) / 50
        columns = {name: values.round() for name, values in layer.columns(known).items() if name != "a_s_part"}
        moments, found = np.maximum(self.moments[known], max(least, 1.0)), np.full(known.shape, np.nan)
        # The area is nearly in proportion to the moment, so a coarse table serves.
        coarse = 1.2 ** np.ceil(np.log(moments) / np.log(1.2))
        parts, names = layer.surface.part_of[known], ["a_s_needed", "m_d"]
        areas, asked = layer.surface.ask(
            parts, layer.words | {"part_check": "bending"}, columns | {"m_d": coarse}, names
        )
        found[known] = areas / asked * self.moments[known]
        return found


class BayBending:
    def __init__(self, surface: Surface, stressed: Sequence[Stressed], number: int, window: Window) -> None:
        self.surface, self.stressed, self.number, self.window = surface, stressed, number, window
        self.bay = surface.layout.bays[number]
        self.own: Mask = (surface.bay_of[window] == number) & surface.known[window]

    def greatest(self, one: Stressed, values: Floats) -> Cell | None:
        return greatest(values[self.window], self.own & one.judged[self.window], self.window)

    @cached_property
    def main(self) -> tuple[Stressed, Cell] | None:
        """The bars that carry most, in the span or at the root of a cantilever, and where they do."""
        own = [one for one in self.stressed if one.layer.is_in_span != self.bay.is_cantilever]
        found = [(one, cell) for one in own if (cell := self.greatest(one, one.moments))]
        return max(found, key=lambda pair: pair[0].moments[pair[1]], default=None)

    def is_main(self, one: Stressed) -> bool:
        return self.main is not None and self.main[0] is one

    def _governing(self, one: Stressed) -> Cell | None:
        if not one.layer.words["bars_given"]:
            return greatest(
                one.needed[self.window], self.own & (one.judged | one.layer.in_strip)[self.window], self.window
            )
        if not (cell := self.greatest(one, one.rank)) or not one.ratio[cell] > 1:
            return cell
        reach = round(self.surface.of_parts("b_mean_bending")[cell] / self.surface.step / 2) + 1
        rows, columns = (slice(max(part.start - reach, 0), part.stop + reach) for part in self.window)
        wide = rows, columns
        ratios, is_own = np.where(one.judged[wide], one.ratio[wide], 0), self.surface.bay_of[wide] == self.number
        beside = ndimage.maximum_filter(np.where(is_own, 0, ratios), 2 * reach + 1)
        return greatest(one.rank[wide], is_own & one.judged[wide] & ~((ratios > 1) & (beside > _FLANK * ratios)), wide)

    def _has_side_walls(self, axis: int) -> bool:
        along = self.surface.axes[axis]
        lines = shapely.get_parts(self.bay.area.boundary & self.surface.layout.walls)
        length = sum(np.abs(np.diff(shapely.get_coordinates(line) @ along)).sum() for line in lines)
        return bool(length > _SIDE_WALLS * np.ptp(shapely.get_coordinates(self.bay.area) @ along))

    def _ends(self, layer: Layer, rows: Sequence[int]) -> tuple[Mask, Mask]:
        """Return by row and end whether another bay lies beyond it, and whether a cantilever or a balcony does."""
        surface, own = self.surface, layer.turned(self.own)[rows]
        ends = np.column_stack([own.argmax(axis=1), own.shape[1] - 1 - own[:, ::-1].argmax(axis=1)])
        cells = (ends, np.array(rows)[:, None]) if layer.axis else (np.array(rows)[:, None], ends)
        reach = np.array([(-1,), (1,)]) * surface.axes[layer.axis] * surface.layout.thickness
        places = surface.fields.points[self.window][cells]
        beyond = shapely.points(places + 3 * reach)
        others = [bay for bay in surface.layout.bays if bay is not self.bay]
        bays, cantilevers = (
            shapely.GeometryCollection([bay.area for bay in others if bay.is_cantilever == kind])
            for kind in (False, True)
        )
        balconies = shapely.MultiLineString([balcony.axis for balcony in surface.layout.floor.balconies])
        hangs = shapely.intersects(cantilevers, beyond)
        hangs |= shapely.dwithin(balconies, shapely.points(places + reach), 2 * surface.layout.thickness)
        return shapely.intersects(bays, beyond) & ~hangs, hangs

    def _strips(self, span: Stressed, support: Stressed) -> Strips:
        layer, fields = span.layer, self.surface.fields
        own = layer.turned(self.own)
        bending = fields.moments[layer.axis] * (-1 if layer.is_top else 1)
        twist = np.abs(fields.moments[2])
        worst = fields.design_moments[LAYERS.index(layer.name)]
        arrays = [bending + twist, -bending, span.resistance, support.resistance, worst - bending - twist]
        if self.bay.is_cantilever:
            arrays[:2] = worst - twist, fields.design_moments[LAYERS.index(support.layer.name)]
        rows = np.flatnonzero(own.any(axis=1)).tolist()
        goes_on, hangs = self._ends(layer, rows)
        if own.mean() >= _RECTANGLE and not self._has_side_walls(layer.axis):
            counts = own.sum(axis=0)
            sums = [np.where(own, layer.turned(values[self.window]), 0).sum(axis=0) for values in arrays]
            # A line that crosses a support or only a corner of the bay is no section through it.
            found = [
                np.where(counts >= 0.9 * np.median(counts), one / np.maximum(counts, 1), np.nan)[None] for one in sums
            ]
            goes_on, hangs = goes_on.mean(axis=0)[None] > _RECTANGLE, hangs.mean(axis=0)[None] > 0
        else:
            some = slice(None, None, _STRIPS_APART)
            arrays[:2] = map(layer.mean, arrays[:2])
            found = [np.where(own, layer.turned(values[self.window]), np.nan)[rows[some]] for values in arrays]
            # The peak at a support stays with the support's own check.
            found[1] = np.where(
                layer.turned(support.layer.covered[self.window])[rows[some]], np.minimum(found[1], found[3]), found[1]
            )
            found[0] = np.where(
                layer.turned(layer.covered[self.window])[rows[some]], np.minimum(found[0], found[2]), found[0]
            )
            goes_on, hangs = goes_on[some], hangs[some]
        known = np.isfinite(found[0])
        ends = np.column_stack([known.argmax(axis=1), known.shape[1] - 1 - known[:, ::-1].argmax(axis=1)])
        hogs, relief = (np.take_along_axis(found[number], ends, axis=1) for number in (1, 4))
        is_free = not self.bay.is_cantilever
        relief = np.nan_to_num(relief) * (hangs & is_free)
        return Strips(found[0], found[1], found[2], found[3], goes_on & (hogs > 0) & is_free, ~hangs & is_free, relief)

    def _whole_moment(self, pair: Sequence[Stressed]) -> float | None:
        """It matters only where the bars alone do not hold an elastic moment."""
        if not any((self.own & (one.moments > one.resistance)[self.window]).any() for one in pair):
            return None
        span, support = sorted(pair, key=lambda one: not one.layer.is_in_span)
        return whole_moment_ratio(self._strips(span, support))

    def readings(self) -> Iterator[Reading]:
        cells = [self._governing(one) for one in self.stressed]
        wholes = [self._whole_moment(self.stressed[axis::2]) for axis in (0, 1)]
        for one, cell in zip(self.stressed, cells, strict=True):
            if cell is None:
                continue
            layer, whole = one.layer, wholes[one.layer.axis]
            counted = self.own & (one.judged | layer.in_strip)[self.window]
            facts = layer.words | layer.columns(cell) | {"part_check": "bending", "m_d": one.moments[cell]}
            facts |= {"m_d_greatest": one.moments[self.window][counted].max(), "whole_moment_ratio": whole}
            if layer.words["bars_given"]:
                pair = zip(self.stressed[layer.axis :: 2], cells[layer.axis :: 2], strict=True)
                tells = layer.is_in_span != self.bay.is_cantilever and not any(c and o.ratio[c] > 1 for o, c in pair)
                facts |= {"bars_missing": bool(layer.is_bare[cell]), "bars_there": layer.bars_at(cell) or None}
                facts |= {"are_main_bars": self.is_main(one)}
                facts |= {"whole_moment_decides": True} if whole and tells else {}
                partner = self.stressed[self.stressed.index(one) ^ 2].layer
                if layer.is_missing or (partner.is_missing and whole and whole > 1 and one.rank[cell] <= 2):
                    facts["layer_missing"] = True
            check = layer.name if layer.words["bars_given"] else f"needed.{layer.name}"
            yield self.surface.reading_at(check, cell, facts, layer.bars_at(cell))
