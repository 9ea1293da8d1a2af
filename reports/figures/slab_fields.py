"""The maps of a floor's results between its supports, as areas and peaks in the plan."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from functools import cached_property

import numpy as np
import shapely
from numpy.lib.stride_tricks import sliding_window_view
from numpy.typing import NDArray

from reports.figures.canvas.geometry import Point, Ring, turned
from reports.figures.plate_paper import values_of
from reports.record.analyses import SlabMap
from reports.record.parts import LAYERS

_AROUND = 1500.0
"""A peak is the greatest value within about so many mm."""
LEVELS = (250, 500, 750, 1000, 1500, 2000, 3000)
"""Of the bars needed, in mm²/m. They tell a mesh from its extra bars on any floor."""


def area_of(rings: Sequence[Sequence[Sequence[float]]]) -> shapely.Geometry:
    """Return what lies within an odd number of the rings."""
    area: shapely.Geometry = shapely.Polygon()
    for ring in (ring for ring in rings if len(ring) > 2):
        area = shapely.symmetric_difference(area, shapely.make_valid(shapely.Polygon(ring)).buffer(0))
    return area


@dataclass(frozen=True)
class Field:
    """A value for each square of a map's grid, or NaN."""

    slab: SlabMap
    values: NDArray[np.float64]

    def _in_plan(self, cells: NDArray[np.float64]) -> NDArray[np.float64]:
        """Return the places of pairs of column and row."""
        west, south, step = self.slab["grid"]
        return np.array(turned((cells * step + (west, south)).tolist(), self.slab["direction"])).reshape(-1, 2)

    @cached_property
    def _middles(self) -> NDArray[np.float64]:
        rows, columns = np.indices(self.values.shape).reshape(2, -1)
        return self._in_plan(np.column_stack([columns, rows]))

    def within(self, area: shapely.Geometry) -> "Field":
        """Return the squares that reach into an area."""
        inside = shapely.contains_xy(shapely.buffer(area, self.slab["grid"][2] / 2), *self._middles.T)
        return replace(self, values=np.where(inside.reshape(self.values.shape), self.values, np.nan))

    def above(self, level: float, area: shapely.Geometry) -> list[Ring]:
        """Return the rings round the squares of greater values, as far as they lie in an area."""
        rows, ends = np.nonzero(np.diff(np.pad(self.values > level, [(0, 0), (1, 1)])))
        runs = shapely.box(ends[::2] - 0.5, rows[::2] - 0.5, ends[1::2] - 0.5, rows[::2] + 0.5)
        squares = shapely.transform(shapely.simplify(shapely.union_all(runs), 0), self._in_plan)
        pieces = shapely.get_parts(shapely.intersection(squares, area))
        return [[(x, y) for x, y in ring.coords[:-1]] for ring in shapely.get_rings(pieces)]

    def peaks(self) -> Iterator[tuple[Point, float]]:
        """Yield the greatest value of each neighbourhood with its place, the greatest first."""
        reach, values = max(1, round(_AROUND / self.slab["grid"][2])), np.nan_to_num(self.values)
        around = sliding_window_view(np.pad(values, reach), (2 * reach + 1,) * 2).max(axis=(2, 3))
        cells, found = np.flatnonzero((values == around) & (values > 0)), list[Point]()
        for cell in cells[np.argsort(-values.flat[cells], kind="stable")]:
            x, y = self._middles[cell].tolist()
            # A ridge has many equal values.
            if all(abs(complex(x, y) - complex(*other)) > 2 * _AROUND for other in found):
                found.append((x, y))
                yield (x, y), float(values.flat[cell])


def field_of(maps: Sequence[SlabMap], name: str) -> Field | None:
    """Return the greatest values of floors that have the same grid."""
    own = [values_of(slab["fields"][name]) for slab in maps if name in slab["fields"]]
    return Field(maps[0], np.fmax.reduce(np.array(own))) if own else None


def bars_needed(maps: Sequence[SlabMap], area: shapely.Geometry) -> dict[str, Field]:
    """Return the field of each layer of bars."""
    found = {layer: field_of(maps, f"needed_{layer}") for layer in LAYERS}
    return {layer: field.within(area) for layer, field in found.items() if field}
