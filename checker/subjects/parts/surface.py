"""The grid on which a slab is read: what holds at each of its points, and what the rules make of that."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field
from functools import cached_property
from typing import Any, NamedTuple

import numpy as np
import shapely
from numpy.typing import NDArray
from scipy import ndimage

from checker.building.model import Area, Point
from checker.mechanics.site import named_places
from checker.plate.model import Floats, Indices, SpanFields, axes_at
from checker.subjects.bay_layout import Layout
from checker.subjects.model import Facts
from checker.subjects.survey import survey
from reports.record.parts import case_name

Mask = NDArray[np.bool_]
Cell = tuple[int, int]
Window = tuple[slice, slice]

_RUNG = 0.02
"""Where the rules are only asked which place governs, values that differ by less than this share count as equal."""


class Reading(NamedTuple):
    """What one check of a part rests on. It becomes a row."""

    case: str
    facts: Facts


def nearest_known(values: NDArray[Any], known: Mask) -> NDArray[Any]:
    return np.asarray(
        values[tuple(ndimage.distance_transform_edt(~known, return_distances=False, return_indices=True))]
    )


def mean_along(values: Floats, kinds: Indices, widths: Floats) -> Floats:
    """Return the mean over so many points of the last axis, within a run of one kind. Kinds below 0 have no values.

    Near the end of a run the window moves inwards and keeps its width, so that a peak at an edge weighs no more.
    """
    count, places = values.shape[-1], np.arange(values.shape[-1])
    starts = np.maximum.accumulate(np.where(np.diff(kinds, prepend=-2) != 0, places, 0), axis=-1)
    lasts = np.where(np.diff(kinds, append=-2) != 0, places + 1, count)
    ends = np.minimum.accumulate(lasts[..., ::-1], axis=-1)[..., ::-1]
    low = np.clip(places + 0.5 - widths / 2, starts, np.maximum(ends - widths, starts))
    high, known = np.minimum(low + widths, ends), np.where(kinds >= 0, values, 0.0).astype(float)
    before = np.cumsum(known, axis=-1) - known

    def up_to(limit: Floats) -> Floats:
        whole = np.minimum(limit.astype(np.intp), count - 1)
        return np.asarray(
            np.take_along_axis(before, whole, -1) + (limit - whole) * np.take_along_axis(known, whole, -1)
        )

    return np.where(kinds >= 0, (up_to(high) - up_to(low)) / (high - low), np.nan)


def _rungs(values: Floats) -> Floats:
    return np.where(values > 0, np.exp(np.round(np.log(np.maximum(values, 1e-9)) / _RUNG) * _RUNG), 0.0)


def _rounded(value: Any) -> Any:
    """The plate gives no more than four digits."""
    return float(f"{value:.4g}") if isinstance(value, float | np.floating) else value


@dataclass(frozen=True, eq=False)
class Surface:
    """Its arrays have a row for each y and a column for each x, in the axes of the bars."""

    layout: Layout
    fields: SpanFields
    facts: Sequence[Mapping[str, Any]]
    """Those of each of the slab's regions."""
    _of_parts: dict[str, Floats] = field(default_factory=dict)

    @property
    def step(self) -> float:
        return self.layout.sampling.step

    @cached_property
    def axes(self) -> Floats:
        return axes_at(self.layout.direction)

    @cached_property
    def known(self) -> Mask:
        return np.asarray(np.isfinite(self.fields.moments[0]))

    @cached_property
    def in_opening(self) -> Mask:
        floor, whole = self.layout.floor, (slice(None), slice(None))
        return ~self.known & self.inside(floor.outline - floor.slab - self.layout.supports, whole)

    def cells_at(self, points: Floats) -> tuple[Indices, Indices]:
        """Return the rows and columns that are nearest to points of the plan."""
        places = np.round((points @ self.axes.T - self.fields.origin) / self.step).astype(np.intp)
        columns, rows = np.clip(places, 0, np.array(self.known.shape[::-1]) - 1).T
        return rows, columns

    def window(self, area: Area, margin: int = 1) -> Window:
        rows, columns = self.cells_at(shapely.get_coordinates(area))
        down, across = (slice(max(n.min() - margin, 0), n.max() + margin + 1) for n in (rows, columns))
        return down, across

    def inside(self, area: Area, window: Window) -> Mask:
        points = self.fields.points[window]
        return np.asarray(shapely.contains_xy(area, points[..., 0], points[..., 1]))

    def _numbered(self, areas: Sequence[Area]) -> Indices:
        found = np.full(self.known.shape, -1)
        for number, area in enumerate(areas):
            if not area.is_empty:
                window = self.window(area)
                found[window][self.inside(area, window)] = number
        return nearest_known(found, found >= 0)

    @cached_property
    def bay_of(self) -> Indices:
        """A narrow rim belongs to the bay beside it."""
        return self._numbered([bay.area for bay in self.layout.bays])

    @cached_property
    def bay_windows(self) -> list[Window | None]:
        found = ndimage.find_objects(np.where(self.known, self.bay_of + 1, 0), len(self.layout.bays))
        return [(one[0], one[1]) if one else None for one in found]

    @cached_property
    def part_of(self) -> Indices:
        return self._numbered([part.area for part in self.layout.slab.parts])

    def of_parts(self, name: str) -> Floats:
        """Return at each point a value that the rules give for its part of the slab."""
        if name not in self._of_parts:
            self._of_parts[name] = np.array([values[name] for values in self.layout.values], dtype=float)[self.part_of]
        return self._of_parts[name]

    @cached_property
    def _depths(self) -> Indices:
        parts = zip(self.layout.slab.parts, self.layout.values, strict=True)
        kinds = np.unique([(values["h"], part.top) for part, values in parts], axis=0, return_inverse=True)[1]
        return np.where(self.known, kinds.ravel()[self.part_of], -1)

    def mean_across(self, values: Floats, axis: int) -> Floats:
        """Return the mean across the bars that run along x (0) or y (1)."""
        widths = self.of_parts("b_mean_bending") / self.step
        return mean_along(values, self._depths, widths) if axis else mean_along(values.T, self._depths.T, widths.T).T

    def ask(self, parts: Indices, words: Facts, columns: Mapping[str, Floats], names: Sequence[str]) -> list[Floats]:
        """Return about the values that the rules give for each item of these columns. Unknown ones are NaN."""
        table = np.column_stack([parts, *map(_rungs, columns.values())])
        keys = table @ np.sqrt(np.arange(2, 2 + table.shape[1]) + 0.3)
        _, firsts, places = np.unique(keys, return_index=True, return_inverse=True)
        rows = [
            {**self.facts[int(n)], **words, **dict(zip(columns, row, strict=True))}
            for n, *row in table[firsts].tolist()
        ]
        found = survey(self.layout.engine, rows, names)
        return [np.array([values[name] for values in found], dtype=float)[places] for name in names]

    def reading(self, check: str, part: int, place: Point, facts: Facts, label: str = "") -> Reading:
        own = {name: _rounded(value) for name, value in facts.items() if value is not None}
        x, y = (round(float(value), -1) + 0.0 for value in place)
        own |= {"x": x, "y": y, "place_in_part": named_places([(label, (x, y))])}
        return Reading(case_name(check), {**self.facts[part], **own})

    def reading_at(self, check: str, cell: Cell, facts: Facts, label: str = "") -> Reading:
        return self.reading(check, self.part_of[cell], self.fields.points[cell], facts, label)


def greatest(values: Floats, where: Mask, window: Window) -> Cell | None:
    """Return the cell of the grid in which a window's values are greatest."""
    if not where.any():
        return None
    row, column = np.unravel_index(np.where(where, np.nan_to_num(values, nan=np.inf), -np.inf).argmax(), where.shape)
    return int(row) + window[0].start, int(column) + window[1].start
