"""A bay as strips along one direction of its bars, with what their ends can take.

A bay between walls along its sides is taken strip by strip, since its mean over the whole width says nothing of the
load that goes to those walls. Any other is taken as one strip.
"""

import numpy as np
import shapely

from checker.building.model import LAYERS
from checker.plate.model import Floats
from checker.subjects.parts.layers import Layer
from checker.subjects.parts.redistribution import Strips
from checker.subjects.parts.surface import Mask, Surface, Window

_RECTANGLE = 0.8
"""A bay is taken as one strip only if it fills this share of the rectangle round it."""
_SIDE_WALLS = 0.25
"""Walls carry a bay's side if they run along this share of its length."""
_STRIPS_APART = 3
"""Of the rows of the grid, every so many are a strip."""
_BRIDGED = 1 / 2
"""A strip is cut by an opening that takes more than this share of the bay's width. Its neighbours bridge any other."""
_BEYOND = 3.0
"""What lies beyond a strip's end is sought so many thicknesses from it."""


class BayStrips:
    """Its arrays have a row for each line of the grid along the bars."""

    def __init__(self, surface: Surface, number: int, window: Window, span: Layer, support: Layer) -> None:
        self.surface, self.window, self.span, self.support = surface, window, span, support
        self.bay, belongs = surface.layout.bays[number], self._cut(surface.bay_of) == number
        self.own, self.holes = belongs & self._cut(surface.known), belongs & self._cut(surface.in_opening)
        self.between = span.turned(surface.inside(self.bay.area, window))
        """What lies between the supports. The rest is a rim."""
        self.rows = np.flatnonzero(self.own.any(axis=1))

    def _cut(self, values: np.ndarray) -> np.ndarray:
        return np.asarray(self.span.turned(values[self.window]))

    def _has_side_walls(self) -> bool:
        along = self.surface.axes[self.span.axis]
        lines = shapely.get_parts(self.bay.area.boundary & self.surface.layout.walls)
        length = sum(np.abs(np.diff(shapely.get_coordinates(line) @ along)).sum() for line in lines)
        return bool(length > _SIDE_WALLS * np.ptp(shapely.get_coordinates(self.bay.area) @ along))

    def _ends(self) -> tuple[Mask, Mask]:
        """Return by row and end whether another bay lies beyond it, and whether a cantilever or a balcony does."""
        surface, layout, own, axis = self.surface, self.surface.layout, self.own[self.rows], self.span.axis
        ends = np.column_stack([own.argmax(axis=1), own.shape[1] - 1 - own[:, ::-1].argmax(axis=1)])
        reach = np.array([(-1,), (1,)]) * surface.axes[axis] * layout.thickness
        places = surface.fields.points[self.window][(ends, self.rows[:, None]) if axis else (self.rows[:, None], ends)]
        beyond = shapely.points(places + _BEYOND * reach)
        others = [bay for bay in layout.bays if bay is not self.bay]
        bays, cantilevers = (
            shapely.GeometryCollection([bay.area for bay in others if bay.is_cantilever == kind])
            for kind in (False, True)
        )
        balconies = shapely.MultiLineString([balcony.axis for balcony in layout.floor.balconies])
        hangs = shapely.intersects(cantilevers, beyond)
        hangs |= shapely.dwithin(balconies, shapely.points(places + reach), 2 * layout.thickness)
        return shapely.intersects(bays, beyond) & ~hangs, hangs

    def _whole_width(self, arrays: list[Floats]) -> tuple[list[Floats], Mask]:
        """Return the means along the bay, in which an opening counts as nothing, and where they lie in a rim."""
        counts = (self.own | self.holes).sum(axis=0)
        sums = [np.where(self.own, self._cut(values), 0).sum(axis=0) for values in arrays]
        # A line that crosses a support or only a corner of the bay is no section through it.
        found = [np.where(counts >= 0.9 * np.median(counts), one / np.maximum(counts, 1), np.nan)[None] for one in sums]
        is_borne = self.between | self.span.turned(self.surface.inside(self.surface.layout.supports, self.window))
        return found, ~is_borne.any(axis=0)[None]

    def _one_by_one(self, arrays: list[Floats]) -> tuple[list[Floats], Mask]:
        rows, is_wide = self.rows[::_STRIPS_APART], self.holes.sum(0) > _BRIDGED * (self.own | self.holes).sum(0)
        elsewhere = np.where(self.holes & is_wide, 0, np.nan)
        arrays = [*map(self.span.mean, arrays[:2]), *arrays[2:]]
        found = [np.where(self.own, self._cut(values), elsewhere)[rows] for values in arrays]
        # The peak at a support stays with the support's own check.
        for number, layer in enumerate((self.span, self.support)):
            carried = np.minimum(found[number], found[number + 2])
            found[number] = np.where(self._cut(layer.covered)[rows], carried, found[number])
        between = (self.between & self.own)[rows]
        return found, ~self.between[rows] & between.any(axis=1, keepdims=True)

    def strips(self, in_span: Floats, at_support: Floats) -> Strips:
        """The arguments are the resistances of the two layers, on the whole grid."""
        fields = self.surface.fields
        bending, twist = fields.moments[self.span.axis] * (-1 if self.span.is_top else 1), np.abs(fields.moments[2])
        worst = fields.design_moments[LAYERS.index(self.span.name)]
        arrays = [bending + twist, -bending, in_span, at_support, worst - bending - twist]
        if self.bay.is_cantilever:
            arrays[:2] = worst - twist, fields.design_moments[LAYERS.index(self.support.name)]
        goes_on, hangs = self._ends()
        if (self.own | self.holes).mean() >= _RECTANGLE and not self._has_side_walls():
            found, in_rim = self._whole_width(arrays)
            goes_on, hangs = goes_on.mean(axis=0)[None] > _RECTANGLE, hangs.mean(axis=0)[None] > 0
        else:
            found, in_rim = self._one_by_one(arrays)
            goes_on, hangs = goes_on[::_STRIPS_APART], hangs[::_STRIPS_APART]
        spans = np.isfinite(found[0]) & ~in_rim
        ends = np.column_stack([spans.argmax(axis=1), spans.shape[1] - 1 - spans[:, ::-1].argmax(axis=1)])
        hogs, relief = (np.take_along_axis(found[number], ends, axis=1) for number in (1, 4))
        is_free = not self.bay.is_cantilever
        may_rise, may_fall = goes_on & (hogs > 0) & is_free, ~hangs & is_free
        return Strips(
            found[0], found[1], found[2], found[3], ends, may_rise, may_fall, np.nan_to_num(relief) * (hangs & is_free)
        )
