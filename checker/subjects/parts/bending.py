"""The places that govern the bending of each bay."""

from collections.abc import Iterator, Sequence
from functools import cached_property

import numpy as np
from scipy import ndimage

from checker.plate.model import Floats
from checker.subjects.parts.layers import Layer
from checker.subjects.parts.redistribution import whole_moment_ratio
from checker.subjects.parts.strips import BayStrips
from checker.subjects.parts.surface import Cell, Mask, Reading, Surface, Window, greatest

_FLANK = 1.05
"""An excess is the flank of the next bay's, if that has one so much greater within the width of the mean."""
_ROUGH = 0.97
"""The resistances on the grid may be too high by so much that only this share of them is sure."""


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
        excess = self.moments / np.fmax(holds, allowed * self.resistance).clip(1.0)
        self.rank = np.where(self.ratio > 1, 1 + excess, np.where(is_idle, self.ratio - 1, self.ratio))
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

    def _exceeds(self, one: Stressed, share: float = 1.0) -> Mask:
        return np.asarray(self.own & (one.moments > share * one.resistance)[self.window])

    def _whole_moment(self, pair: Sequence[Stressed]) -> tuple[float | None, Stressed | None]:
        """Return its utilisation, which matters only where the bars alone do not hold an elastic moment, and the layer
        to report it: that over the supports if no bars in the span could make up for it."""
        if not any(self._exceeds(one, _ROUGH).any() for one in pair):
            return None, None
        span, support = sorted(pair, key=lambda one: not one.layer.is_in_span)
        cut = BayStrips(self.surface, self.number, self.window, span.layer, support.layer)
        ratio = whole_moment_ratio(strips := cut.strips(span.resistance, support.resistance))
        if not any(self._exceeds(one).any() for one in pair):
            return ratio, None
        ample = strips._replace(span_resistances=np.full_like(strips.span_resistances, np.inf))
        return ratio, support if self.bay.is_cantilever or (ratio > 1 and whole_moment_ratio(ample) > 1) else span

    def readings(self) -> Iterator[Reading]:
        cells = [self._governing(one) for one in self.stressed]
        wholes = [self._whole_moment(self.stressed[axis::2]) for axis in (0, 1)]
        for one, cell in zip(self.stressed, cells, strict=True):
            if cell is None:
                continue
            layer, (whole, reporting) = one.layer, wholes[one.layer.axis]
            pair = zip(self.stressed[layer.axis :: 2], cells[layer.axis :: 2], strict=True)
            tells = one is reporting and not any(c and o.ratio[c] > 1 for o, c in pair)
            if tells and whole and whole > 1 and not layer.is_in_span:
                cell = (
                    greatest(one.ratio[self.window], self._exceeds(one) & (one.ratio <= 1)[self.window], self.window)
                    or cell
                )
            counted = self.own & (one.judged | layer.in_strip)[self.window]
            facts = layer.words | layer.columns(cell) | {"part_check": "bending", "m_d": one.moments[cell]}
            facts |= {"m_d_greatest": one.moments[self.window][counted].max(), "whole_moment_ratio": whole}
            if layer.words["bars_given"]:
                facts |= {"bars_missing": bool(layer.is_bare[cell]), "bars_there": layer.bars_at(cell) or None}
                facts |= {"are_main_bars": self.is_main(one)}
                facts |= {"whole_moment_decides": True} if whole and tells else {}
                partner = self.stressed[self.stressed.index(one) ^ 2].layer
                if layer.is_missing or (partner.is_missing and whole and whole > 1 and one.rank[cell] <= 2):
                    facts["layer_missing"] = True
            check = layer.name if layer.words["bars_given"] else f"needed.{layer.name}"
            yield self.surface.reading_at(check, cell, facts, layer.bars_at(cell))
