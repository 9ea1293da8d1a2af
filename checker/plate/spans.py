"""The moments, shears and deflections between the supports, under the worst patterns of the live load."""

from typing import NamedTuple

import numpy as np
import shapely
from scipy import ndimage

from checker.plate.beams import read_beams, read_reliefs
from checker.plate.geometry.inspection import Frame
from checker.plate.model import Floats, Model, Shape, SpanFields, axes_at
from checker.plate.patterns import LoadPoints
from checker.plate.system import System

_OFF_FACE = 1 / 20
"""A face is read this many thicknesses away from it, since the mesh may miss it by a little."""


def _onto_border(points: Floats, area: Shape, step: float) -> Floats:
    """Return a grid whose points within half a step of the area's border lie on that border."""
    inside = shapely.contains_xy(area, points[..., 0], points[..., 1])
    beside = ndimage.binary_dilation(inside) & ndimage.binary_dilation(~inside)
    ways = shapely.shortest_line(shapely.points(points[beside]), area.boundary)
    ends, moved = shapely.get_coordinates(ways).reshape(-1, 2, 2), points.copy()
    moved[beside] = np.where((shapely.length(ways) <= step / 2 + 1)[:, None], ends[:, 1], ends[:, 0])
    return moved


class Grid:
    """The points to read, in the axes of the analysis. Those next to a face or a step lie on it."""

    def __init__(self, model: Model, frame: Frame) -> None:
        assert model.sampling
        sampling, gap = model.sampling, _OFF_FACE * model.thickness
        axes, step = axes_at(sampling.direction), sampling.step
        corners = shapely.get_coordinates(model.slab) @ axes.T
        low, high = corners.min(axis=0), corners.max(axis=0)
        counts = np.maximum(np.round((high - low) / step).astype(int), 2)
        first = ((low + high) / 2 - (counts - 1) / 2 * step).round(3)
        points = (first + step * np.stack(np.meshgrid(*map(np.arange, counts)), axis=-1)) @ axes
        depths = sorted({part.thickness for part in model.parts})
        thicker = [shapely.union_all([p.shape for p in model.parts if p.thickness >= depth]) for depth in depths[1:]]
        for area in (area for area in (*thicker, sampling.supports) if area.area):
            points = _onto_border(points, area.buffer(gap, join_style="mitre"), step)
        x, y = points.reshape(-1, 2).T
        self.origin, self.shape = (float(first[0]), float(first[1])), points.shape[:2]
        self.is_free = ~shapely.contains_xy(sampling.supports, x, y)
        self.in_plan, self.to_plan = points, frame.in_plan
        self.points, self.axes = frame.points(points.reshape(-1, 2)), axes_at(sampling.direction - frame.angle)
        lines = [shapely.get_coordinates(frame.shape(line)) for line in sampling.sections]
        along = np.concatenate([np.empty((0, 2)), *(np.gradient(line, axis=0) for line in lines)])
        self.stations, self.along = np.concatenate([np.empty((0, 2)), *lines]), along / np.hypot(*along.T)[:, None]
        self.across = self.along[:, ::-1] * (-1, 1)

    def in_bars_axes(self, moments: Floats) -> Floats:
        """Return m_x, m_y and m_xy in the last axis, sagging positive."""
        c, s = self.axes[0]
        turn = np.array([(c * c, s * s, 2 * c * s), (s * s, c * c, -2 * c * s), (-c * s, c * s, c * c - s * s)])
        return np.asarray(-moments @ turn.T)


_SIDES = np.array([(face * (i == 0), face * (i == 1), twist) for face in (1, -1) for i in (0, 1) for twist in (1, -1)])
"""Each layer's design moment is the greater of two such sums of m_x, m_y and m_xy."""


class Patterns(NamedTuple):
    """What the worst patterns add to the full load's results. A coarse mesh is fine enough for that."""

    on_grid: Floats
    """By point: for each of `_SIDES`, and last for the deflection."""
    shear_cases: Floats
    of_beams: list[Floats]


def read_patterns(system: System, cases: Floats, grid: Grid) -> Patterns:
    added = np.zeros((*system.nodes.shape, len(_SIDES) + 1))
    for motion in cases.T:
        effects = np.dstack([grid.in_bars_axes(system.moments(motion)) @ _SIDES.T, motion[3 * system.nodes]])
        added += np.maximum(-np.nan_to_num(effects), 0)
    on_grid = np.nan_to_num(system.at(added, grid.points, system.mesh.find(grid.points)))
    shears = system.shear_across(grid.stations, grid.across) @ cases
    return Patterns(np.maximum(on_grid, 0), shears, read_reliefs(system, cases))


def _near_supports(system: System, loads: LoadPoints) -> Floats:
    """Return the motion under the further loads that lie near a support."""
    model = system.model
    assert model.sampling
    is_near = (loads.loads >= len(model.own_loads)) & shapely.contains_xy(model.sampling.near_supports, *loads.places.T)
    forces = loads.sizes @ model.combination * is_near
    return system.solve(loads.deflections.T @ forces) if forces.any() else np.zeros(system.size)


def read_spans(system: System, loads: LoadPoints, motions: Floats, grid: Grid, patterns: Patterns) -> SpanFields:
    """`motions` are those under the unfactored permanent and variable loads."""
    full, elements = motions @ system.model.combination, system.mesh.find(grid.points)
    fields = np.dstack([grid.in_bars_axes(system.moments(full)), motions[3 * system.nodes]])
    moments, deflections = np.hsplit(system.at(fields, grid.points, elements), [3])
    moments[~grid.is_free] = np.nan
    design = (moments @ _SIDES.T + patterns.on_grid[:, :-1]).reshape(-1, 4, 2).max(axis=2)
    deflections[:, 1] += patterns.on_grid[:, -1] / (system.model.combination.live or 1.0)
    across, along = (system.shear_across(grid.stations, directions) for directions in (grid.across, grid.along))
    shear = np.column_stack([across @ full, along @ full, across @ _near_supports(system, loads)])

    def on_grid(values: Floats) -> Floats:
        return np.asarray(values.T.reshape(-1, *grid.shape), dtype=np.float32)

    arrays = on_grid(moments), on_grid(design), on_grid(deflections)
    beams = (one._replace(points=grid.to_plan(one.points)) for one in read_beams(system, full, patterns.of_beams))
    return SpanFields(grid.origin, grid.in_plan, *arrays, shear, patterns.shear_cases, tuple(beams))
