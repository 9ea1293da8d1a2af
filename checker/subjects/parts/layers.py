"""The four layers of bars on the grid, with the moments that they carry."""

from collections.abc import Iterator, Sequence
from functools import cached_property
from math import pi
from typing import Any, NamedTuple

import numpy as np
import shapely

from checker.building.bars import area_of
from checker.building.model import LAYERS, Area, BarZone
from checker.plate.model import Floats, Support
from checker.subjects.model import Facts
from checker.subjects.parts.surface import Cell, Mask, Surface, Window
from units.notation import Bars

_LINES = 4
"""So many lines in each row of the grid tell how much of it a zone covers."""
_EVERYWHERE = np.array([1.0, 1.0, 0.0, 0.0, 0.0])[:, None, None]
_ALIKE = 0.05
"""Within this share, a support strip's bars and its moment count as those at the face."""
_LEAST_STRIP = 2.0
"""A support strip reaches at least so many thicknesses beyond the support."""


class Strip(NamedTuple):
    """The slab round a support."""

    support: Support
    zero_distances: Sequence[float]
    is_checked: bool
    """Whether the support's own check holds its bending. That of a support under a beam does not."""


class Layer:
    def __init__(self, surface: Surface, name: str, zones: Sequence[BarZone], strips: Sequence[Strip]) -> None:
        self.surface, self.name, self.axis = surface, name, LAYERS.index(name) % 2
        self.is_top = LAYERS.index(name) > 1
        self.is_in_span = self.is_top == bool(surface.layout.model.bed)
        """Whether it lies at the face that the spans stretch."""
        self.zones = [(zone.layers[name], zone.area) for zone in zones if name in zone.layers]
        self.words: Facts = {"bar_layer": name, "bars_given": bool(zones)}
        self.is_missing = bool(zones) and not self.zones
        """Whether the plan gives bars, but none of this layer."""
        self.across: Layer = self
        """The other layer at its face."""
        anchored, self.drawn, weighted, self.per_length = np.zeros((4, *surface.known.shape))
        laps = np.zeros((3, *surface.known.shape))
        for (bars, _), (window, (drawn, share, *ends)) in zip(self.zones, self._covers(), strict=True):
            area = area_of(bars)
            anchored[window] += area * share
            laps[:, *window] += area * np.array(ends)
            self.drawn[window] += area * drawn
            weighted[window] += area * drawn * bars.diameter
            self.per_length[window] += drawn / bars.spacing
        # In a lap, the bars that end hand their force to those that begin, as far as both are bonded.
        anchored += laps.min(axis=0)
        self._gaps = (anchored == 0).astype(float)
        self._weighted = weighted
        raw = surface.fields.design_moments[LAYERS.index(name)]
        self.moments, self.area = self.mean(raw), self.mean(anchored) if self.zones else anchored
        self.covered = np.zeros(surface.known.shape, bool)
        """Where the check of a support stands in for ours."""
        self.in_strip = self.covered.copy()
        for strip in strips:
            self._take_strip(strip, raw, anchored)

    def mean(self, values: Floats) -> Floats:
        return self.surface.mean_across(values, self.axis)

    def turned(self, values: Any) -> Any:
        """Return a view in which its bars run along the last axis."""
        return values.T if self.axis else values

    def _covers(self) -> Iterator[tuple[Window, Floats]]:
        """Yield for each zone shares of each cell: that it covers, in which its bars are anchored, in which they only
        begin, in which they only end, and in which those two are bonded."""
        diameters = np.array([bars.diameter for bars, _ in self.zones])
        parts = np.repeat(np.arange(len(self.surface.facts)), len(diameters))
        columns = {"phi_part": np.tile(diameters, len(self.surface.facts))}
        (lengths,) = self.surface.ask(parts, self.words, columns, ["l_bd_part"]) if self.zones else [np.empty(0)]
        # Without materials there is no such length, and no resistance either.
        lengths = np.nan_to_num(lengths).reshape(len(self.surface.facts), -1).max(axis=0, initial=0)
        for (_, area), length in zip(self.zones, lengths.tolist(), strict=True):
            yield ((slice(None), slice(None)), _EVERYWHERE) if area is None else self._cover(area, length)

    def _cover(self, area: Area, length: float) -> tuple[Window, Floats]:
        surface, window = self.surface, self.surface.window(area)
        along, across = surface.axes[self.axis], surface.axes[1 - self.axis]
        places = self.turned(surface.fields.points[window] @ along)
        rows = window[self.axis].start + (np.arange(len(places) * _LINES) + 0.5) / _LINES - 0.5
        offsets = np.outer(surface.fields.origin[1 - self.axis] + surface.step * rows, across)[:, None]
        reach = shapely.get_coordinates(area) @ along
        lines = shapely.linestrings(offsets + np.outer((reach.min() - 1, reach.max() + 1), along))
        bars, line = shapely.get_parts(shapely.intersection(lines, area), return_index=True)
        bars, line = bars[is_bar := shapely.length(bars) > 0], line[is_bar]
        ends = np.stack([shapely.get_coordinates(shapely.get_point(bars, end)) for end in (0, -1)], axis=1)
        ends = np.take_along_axis(ends, np.argsort(ends @ along)[..., None], axis=1)
        outwards = np.array([-1, 1])
        beyond = ends + outwards[:, None] * along * surface.layout.thickness
        is_held = ~shapely.contains_xy(surface.layout.floor.slab, beyond[..., 0], beyond[..., 1])
        if self.is_in_span:
            is_held |= shapely.dwithin(surface.layout.walls, shapely.points(ends), surface.step / 2)
        inside = outwards[:, None] * ((ends @ along)[..., None] - places[line // _LINES, None])
        is_there = (inside >= -surface.step * is_held[..., None]).all(axis=1)
        before, after = np.where(is_held[..., None], 1, np.clip(inside / max(length, 1), 0, 1)).swapaxes(0, 1)
        begins, stops = (before < 1) & (after == 1), (before == 1) & (after < 1)
        found = []
        for share in (1, before * after == 1, begins, stops, (begins | stops) * before * after):
            np.add.at(shares := np.zeros(places.shape), line // _LINES, share * is_there / _LINES)
            found.append(self.turned(np.minimum(shares, 1)))
        return window, np.array(found)

    def _take_strip(self, strip: Strip, raw: Floats, anchored: Floats) -> None:
        """In a support strip, moments and bars are means over its width. It is left to the support's own check
        as far as the bars at the face run."""
        surface, (support, zeros, is_checked) = self.surface, strip
        h = float(surface.of_parts("h")[centre := surface.cells_at(np.array([support.centre]))][0])
        near = support.section.buffer(h, quad_segs=2)
        window = surface.window(near)
        self.covered[window] |= surface.inside(near, window)
        if self.is_top == support.stands or not is_checked:
            return
        idle, turns = support.strips.idle, round((support.strips.direction - surface.layout.direction) / (pi / 2))
        counted = [zeros[side - 2] if idle[side] and not idle[side - 2] else zeros[side] for side in range(4)]
        width = support.strips.width_factor * float(np.prod(counted)) ** (1 / 4)
        width = min(width, support.strips.width_limits[(self.axis - turns) % 2])
        reach = np.abs((shapely.get_coordinates(support.section) - support.centre) @ surface.axes.T).max(axis=0)
        along, across = (reach + _LEAST_STRIP * h)[[self.axis, 1 - self.axis]]
        ahead, back = (round(max(zeros[(self.axis + side - turns) % 4], along) / surface.step) for side in (0, 2))
        aside = round(max(width / 2, across) / surface.step)
        row, column = (int(number[0]) for number in (centre[::-1] if self.axis else centre))
        first = max(column - back, 0)
        window = slice(max(row - aside, 0), row + aside + 1), slice(first, column + ahead + 1)
        depths = self.turned(surface.of_parts("h"))[window]
        known = self.turned(surface.known)[window] & ((depths == h) | bool(support.steps))
        counts = np.maximum(known.sum(axis=0), 1)
        moments, areas = (np.where(known, self.turned(v)[window], 0).sum(axis=0) / counts for v in (raw, anchored))
        at_face = known.any(axis=0) & (np.abs(np.arange(len(counts)) + first - column) * surface.step <= along - h)
        if at_face.any():
            is_alike = areas >= (1 - _ALIKE) * areas[at_face].max()
            is_alike &= moments <= (1 + _ALIKE) * moments[at_face].max()
            self.turned(self.covered)[window] |= known & (is_alike | at_face)
            self.turned(self.in_strip)[window] |= known
            np.copyto(self.turned(self.moments)[window], moments, where=known)
            np.copyto(self.turned(self.area)[window], areas, where=known)

    @cached_property
    def drawn_area(self) -> Floats:
        """The mean area of the bars, anchored or not."""
        return self.mean(self.drawn)

    @cached_property
    def diameter(self) -> Floats:
        """The mean by area, or 0."""
        return np.nan_to_num(self.mean(self._weighted) / np.maximum(self.drawn_area, 1e-9)).round(1)

    @cached_property
    def is_bare(self) -> Mask:
        """Where some of the width of the mean has no anchored bars."""
        return np.asarray(self.mean(self._gaps) > 1e-6)

    def columns(self, where: Any) -> dict[str, Any]:
        """Return the facts of its bars at a cell, or at several."""
        if not self.words["bars_given"]:
            return {}
        own = {"a_s_part": self.area, "phi_part": self.diameter, "phi_across": self.across.diameter}
        return {name: values[where] for name, values in own.items()}

    def ask(self, where: Mask, names: Sequence[str]) -> list[Floats]:
        """Return what the rules give at these cells, on the whole grid."""
        found = np.full((len(names), *where.shape), np.nan)
        if where.any():
            found[:, where] = self.surface.ask(self.surface.part_of[where], self.words, self.columns(where), names)
        return list(found)

    def bars_at(self, cell: Cell) -> str:
        point = shapely.Point(self.surface.fields.points[cell])
        there: list[Bars] = [bars for bars, area in self.zones if area is None or area.intersects(point)]
        return " + ".join(map(str, there))


def layers_of(surface: Surface, zones: Sequence[BarZone], strips: Sequence[Strip]) -> list[Layer]:
    """Return them in the order of LAYERS."""
    found = [Layer(surface, name, zones, strips) for name in LAYERS]
    for number, layer in enumerate(found):
        layer.across = found[number ^ 1]
    return found
