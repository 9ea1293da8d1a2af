"""The moments and shears of beams, each with its flange, under the worst patterns of the live load."""

from collections.abc import Iterator
from typing import NamedTuple

import numpy as np
import shapely
from numpy.typing import NDArray
from scipy import sparse

from checker.plate.model import Beam, BeamForces, Floats
from checker.plate.nodes import Matrix
from checker.plate.system import System

_STEP = 1 / 8
"""The stations lie so many thicknesses of the slab apart."""
_LANES = 12
"""Each side of a flange is read along so many lines."""


class _Stations(NamedTuple):
    points: Floats
    is_free: NDArray[np.bool_]
    moments: Matrix
    shears: Matrix
    """What gives them from a motion."""


def _stations(system: System, beam: Beam) -> _Stations:
    model, axis = system.model, system.layout.axes[beam]
    count = max(round(axis.length / (_STEP * model.thickness)), 1)
    marks = shapely.get_coordinates(shapely.line_interpolate_point(axis, np.linspace(0, 1, count + 1), normalized=True))
    points, along = (marks[:-1] + marks[1:]) / 2, np.diff(marks, axis=0)
    along /= np.hypot(*along.T)[:, None]
    elements = system.mesh.find_nearest(points)
    walls = shapely.union_all([wall.footprint for wall in model.walls] or shapely.Polygon())
    is_free = (system.column_of[elements] < 0) & ~shapely.contains_xy(walls, *points.T)
    # The lanes lie closest at the web, where the slab's forces change most.
    borders = beam.reach * np.linspace(0, 1, _LANES + 1) ** 2
    offsets = np.concatenate([side * (borders[:-1] + borders[1:]) / 2 for side in (1, -1)])
    lanes, across = np.repeat(along, len(offsets), axis=0), along[:, ::-1] * (-1, 1)
    probes = (points[:, None] + offsets[:, None] * across[:, None]).reshape(-1, 2)
    at = system.mesh.find(probes)
    # A flange ends at an opening, a wall or a column.
    is_slab = (at >= 0) & (system.column_of[at] < 0) & ~shapely.contains_xy(walls, *probes.T)
    widths = (np.cumprod(is_slab.reshape(-1, _LANES), axis=1) * np.diff(borders)).ravel()
    summed = Matrix((widths, (np.arange(len(widths)) // len(offsets), np.arange(len(widths)))))
    at = np.maximum(at, 0)
    bent = system.curvatures(probes, at, lanes) + model.poisson * system.curvatures(
        probes, at, lanes[:, ::-1] * (-1, 1)
    )
    moments = beam.bending * system.curvatures(points, elements, along)
    moments += summed @ sparse.diags_array(system.rigidities[at, 0]) @ bent
    shears = beam.shear * system.strains(points, elements, along) + summed @ system.shear_across(probes, lanes)
    return _Stations(points, is_free, Matrix(-moments), Matrix(shears))


def read_reliefs(system: System, cases: Floats) -> list[Floats]:
    """Return for each beam what the worst patterns add to its moment, both ways, and to its shear, both ways."""
    found = []
    for stations in (_stations(system, beam) for beam in system.model.beams):
        effects = (sign * (operator @ cases) for operator in stations[2:] for sign in (-1, 1))
        found.append(np.array([np.maximum(effect, 0).sum(axis=1) for effect in effects]))
    return found


def read_beams(system: System, motion: Floats, reliefs: list[Floats]) -> Iterator[BeamForces]:
    """`motion` is that under the full load. The points are in the axes of the analysis."""
    for beam, added in zip(system.model.beams, reliefs, strict=True):
        points, is_free, moments, shears = _stations(system, beam)
        forces = np.array([sign * (operator @ motion) for operator in (moments, shears) for sign in (1, -1)]) + added
        sagging, hogging, *both = np.where(is_free, np.maximum(forces, 0), np.nan)
        yield BeamForces(beam.name, points, sagging, hogging, np.maximum(*both))
