"""The places that govern the detailing of a bay's bars."""

from collections.abc import Iterator, Sequence

import numpy as np
import shapely

from checker.plate.model import Floats
from checker.subjects.model import Facts
from checker.subjects.parts.bending import BayBending, Stressed
from checker.subjects.parts.surface import Cell, Mask, Reading, Surface, greatest

_WORKING = 0.5
"""Bars are main bars where they carry at least this share of the greatest moment at their face of the bay."""


class Detailing:
    """A floor's bars against what the rules ask of them, on the whole grid."""

    def __init__(self, surface: Surface, stressed: Sequence[Stressed]) -> None:
        self.surface, self.stressed = surface, stressed
        self.spacings = [1 / np.maximum(one.layer.mean(one.layer.per_length), 1e-6) for one in stressed]
        self.are_cracks_limited = any("crack_demand" in facts for facts in surface.facts)
        known = surface.known & self.are_cracks_limited
        self.for_cracks = [one.layer.ask(known, ["a_s_cracks"])[0] for one in stressed]

    def _main_bars(self, bay: BayBending, one: Stressed) -> Mask:
        window, other = bay.window, self.stressed[self.stressed.index(one) ^ 1]
        own, moments = bay.own & one.judged[window] & ~one.layer.in_strip[window], one.moments[window]
        most = np.fmax(moments, other.moments[window])[own].max(initial=0)
        own &= (moments >= _WORKING * most) & (moments >= other.moments[window]) & ~one.layer.is_bare[window]
        return own if bay.is_main(one) else own & (moments > one.uncracked[window])

    def _worst(self, bay: BayBending, ratios: Sequence[Floats], where: Sequence[Mask]) -> tuple[int, Cell] | None:
        cells = [greatest(ratio, mask, bay.window) for ratio, mask in zip(ratios, where, strict=True)]
        worst = [np.where(mask, ratio, -np.inf).max() for ratio, mask in zip(ratios, where, strict=True)]
        number = int(np.argmax(worst))
        return (number, cell) if (cell := cells[number]) else None

    def _reading(self, check: str, one: Stressed, cell: Cell, facts: Facts) -> Reading:
        layer = one.layer
        own = layer.words | layer.columns(cell) | {"part_check": check, "bars_there": layer.bars_at(cell) or None}
        if (layer.across if check == "transverse" else layer).is_missing:
            own["layer_missing"] = True
        return self.surface.reading_at(check, cell, own | facts, layer.bars_at(cell))

    def _load(self, bay: BayBending, one: Stressed, cell: Cell) -> Facts:
        return {"m_d": one.moments[cell], "are_main_bars": bay.is_main(one)}

    def _carrying(self, bay: BayBending, one: Stressed) -> Floats:
        """Return the area of the main bars, and of any others about as much as is needed."""
        share = 1.0 if bay.is_main(one) else np.minimum(one.ratio[bay.window], 1)
        return np.asarray(one.layer.area[bay.window] * share)

    def _ductility(self, bay: BayBending) -> Iterator[Reading]:
        ratios = [one.ratio[bay.window] + bay.is_main(one) for one in self.stressed]
        where = [bay.own & (one.judged & one.may_be_brittle)[bay.window] for one in self.stressed]
        if found := self._worst(bay, ratios, where):
            one, cell = self.stressed[found[0]], found[1]
            yield self._reading("ductility", one, cell, self._load(bay, one, cell))

    def _is_at_wall(self, cell: Cell) -> bool:
        surface = self.surface
        return bool(shapely.dwithin(surface.layout.walls, shapely.Point(surface.fields.points[cell]), surface.step))

    def _at_supports(self, bay: BayBending) -> Iterator[Reading]:
        """Follow the span's main bars to both ends of the bay."""
        if not bay.main or bay.bay.is_cantilever:
            return
        (one, cell), axis = bay.main, bay.main[0].layer.axis
        row = cell[axis] - bay.window[axis].start
        line = one.layer.turned(bay.own & self.surface.inside(bay.bay.area, bay.window))[row]
        if len(places := np.flatnonzero(line) + bay.window[1 - axis].start) > 2:
            cells = [(int(place), cell[1]) if axis else (cell[0], int(place)) for place in places[[0, 1, -1, -2]]]
            # Bars must reach a wall's face, but a row of columns only roughly.
            ends = [last if self._is_at_wall(last) else before for last, before in (cells[:2], cells[2:])]
            least = min(one.layer.drawn_area[end] for end in ends)
            yield self._reading("supports", one, cell, {"m_d": one.moments[cell], "a_s_at_support": least})

    def readings(self, bay: BayBending) -> Iterator[Reading]:
        window, layers = bay.window, [one.layer for one in self.stressed]
        if layers[0].words["bars_given"]:
            main, limits = [self._main_bars(bay, one) for one in self.stressed], self.surface.of_parts("s_main_max")
            if found := self._worst(bay, [spacing[window] / limits[window] for spacing in self.spacings], main):
                number, cell = found
                yield self._reading("spacing", self.stressed[number], cell, {"s_main": self.spacings[number][cell]})
            ratios = [
                self._carrying(bay, one) / np.maximum(one.layer.across.drawn_area[window], 1e-6)
                for one in self.stressed
            ]
            if found := self._worst(bay, ratios, main):
                number, cell = found
                across = {
                    "a_s_across": layers[number].across.drawn_area[cell],
                    **self._load(bay, self.stressed[number], cell),
                }
                yield self._reading("transverse", self.stressed[number], cell, across)
            yield from self._at_supports(bay)
            yield from self._ductility(bay)
        if self.are_cracks_limited:
            pairs = zip(layers, self.for_cracks, strict=True)
            ratios = [needed[window] / np.maximum(layer.drawn_area[window], 1e-6) for layer, needed in pairs]
            asked = np.array(["crack_demand" in facts for facts in self.surface.facts])[self.surface.part_of[window]]
            if found := self._worst(bay, ratios, [bay.own & asked] * len(layers)):
                number, cell = found
                drawn = {"a_s_part": layers[number].drawn_area[cell]} if layers[0].words["bars_given"] else {}
                yield self._reading("cracking", self.stressed[number], cell, drawn)
