"""The analysis: the full load and the patterns of the live load, on two meshes that check each other."""

from collections.abc import Callable, Iterator
from dataclasses import replace
from math import hypot, sqrt

import numpy as np
import shapely

from checker.plate.geometry.inspection import Frame, faults
from checker.plate.geometry.layout import Layout, segments
from checker.plate.geometry.mesh import make_mesh
from checker.plate.model import (
    Analysis,
    Combination,
    Deviation,
    Floats,
    Forces,
    Indices,
    Load,
    Model,
    ModelError,
    Progress,
    Reading,
    Result,
    Support,
)
from checker.plate.readings import Response, fields, grid_over, reaction_operator
from checker.plate.system import System

COARSE = 2.0
"""The elements of the mesh that checks the usual one are this much larger."""
AT_ONCE = 16
"""So many influence surfaces are solved together."""
SMALL = 0.25
"""A result below this share of its kind's typical size deviates by a share of that size, not of its own."""


def _load_points(system: System, load: Load) -> tuple[Floats, Indices, Floats]:
    """Return points, their elements, and the area, length or number that each stands for."""
    if load.shape.area:
        return system.quadrature(load.shape)
    if load.shape.length:
        ends = segments(shapely.segmentize(load.shape, system.model.thickness / 4))
        points, weights = ends.mean(axis=1), np.hypot(*(ends[:, 1] - ends[:, 0]).T)
    else:
        points = shapely.get_coordinates(load.shape)
        weights = np.ones(len(points))
    return points, system.mesh.find_nearest(points), weights


def _resultant(model: Model) -> tuple[Floats, float]:
    """Return the full load's force and moments about the origin, from the plan and not a mesh, and its gross size."""
    found, gross = np.zeros(3), 0.0
    for load in (Load("", model.slab, model.dead, model.live), *model.loads):
        shape = load.shape.intersection(model.slab) if load.shape.area else load.shape
        force = float(np.dot(model.combination, (load.dead, load.live))) * (
            shape.area or shape.length or shapely.get_num_coordinates(shape)
        )
        found, gross = found + force * np.array([1, shape.centroid.x, shape.centroid.y]), gross + abs(force)
    return found, gross


class Solution:
    """A model solved on one mesh, for its permanent and its variable loads apart."""

    def __init__(self, layout: Layout, coarseness: float = 1.0) -> None:
        self.model = model = layout.model
        mesh = make_mesh(layout, coarseness)
        if not mesh.follows_lines:
            raise ModelError("no_mesh")
        self.system = system = System(layout, mesh)
        parts = [system.quadrature(), *(_load_points(system, load) for load in model.loads)]
        points, elements, weights = (np.concatenate(arrays) for arrays in zip(*parts, strict=True))
        sizes = [(model.dead, model.live), *((load.dead, load.live) for load in model.loads)]
        loads = weights[:, None] * np.repeat(sizes, [len(part[2]) for part in parts], axis=0)
        self.live = model.combination.live * loads[:, 1]
        self.at_loads = system.deflections(points, elements)
        self._motions, self.reactions = system.solve(self.at_loads.T @ loads), reaction_operator(system)
        self.full = self.under(model.combination)
        self.readings = list(map(self.full.reading, model.supports, self.full.forces))

    def under(self, combination: Combination) -> Response:
        return Response(self.system, self.reactions, self._motions @ combination)

    def patterns(self) -> Iterator[Floats]:
        """Yield, for some supports at a time, how their three forces change without the live load that relieves
        them, and how their force changes without the rest of it."""
        for first in range(0, self.reactions.shape[0], 3 * AT_ONCE):
            reactions = self.reactions[first : first + 3 * AT_ONCE]
            changes = np.zeros((reactions.shape[0] // 3, 4))
            if self.live.any():
                # By reciprocity, a support's influence surface is the deflection under its row of `reactions`.
                effects = self.live[:, None] * (self.at_loads @ self.system.solve(reactions[::3].T.toarray()))
                motions = self.system.solve(self.at_loads.T @ (self.live[:, None] * (effects < 0)))
                own = np.arange(len(changes))
                changes[:, :3] = -(reactions @ motions).reshape(len(own), 3, -1)[own, :, own]
                changes[:, 3] = -np.maximum(effects, 0).sum(axis=0)
            yield changes

    def joint_patterns(self) -> Floats:
        """Return how each support's forces change without the live load that relieves its group."""
        changes = np.zeros((len(self.readings), 3))
        for members in map(list, self.model.together):
            surface = self.at_loads @ self.system.solve(self.reactions[::3][members].sum(axis=0))
            motion = self.system.solve(self.at_loads.T @ (self.live * (self.live * surface < 0)))
            changes[members] = -(self.reactions @ motion).reshape(-1, 3)[members]
        return changes

    def imbalance(self) -> float:
        system, motion, centres = self.system, self.full.motion, [column.centre for column in self.model.columns]
        forces = np.concatenate([system.column_forces @ motion, system.beds @ motion]).reshape(-1, 3)
        places = np.concatenate([np.reshape(centres, (-1, 2)), system.places])
        resultant, gross = _resultant(self.model)
        missed = forces.sum(axis=0) + np.concatenate([[0], forces[:, 0] @ places]) - resultant
        lever = float(np.hypot(*system.places.T).max())
        return max(abs(float(missed[0])), hypot(*missed[1:]) / lever) / gross if gross else 0.0


def _result(
    support: Support, fine: Reading, coarse: Reading, change: Floats, typical: float, thickness: float
) -> Result:
    force = max(abs(fine.forces.force), SMALL * typical, 1e-9)
    moment = hypot(*fine.forces[1:]) + force * (sqrt(support.section.area) + thickness)
    busy = [side for side, idle in enumerate(support.strips.idle) if not idle] or range(4)
    shares = [abs(fine.evenness / coarse.evenness - 1) * abs(fine.forces.force) / force]
    for mine, other, least in (
        (fine.zero_distances, coarse.zero_distances, 2 * thickness),
        (fine.strip_moments, coarse.strip_moments, max(force, typical) / 8),
    ):
        size = max(*(max(mine[side], other[side]) for side in busy), least)
        shares += [abs(mine[side] - other[side]) / size for side in busy]
    missed = np.subtract(fine.forces, coarse.forces).tolist()
    # Strip moments converge from below: a mesh of half the size leaves about a third of the error.
    moments = [m + max(m - before, 0) / 2 for m, before in zip(fine.strip_moments, coarse.strip_moments, strict=True)]
    return Result(
        fine._replace(strip_moments=tuple(moments)),
        Forces(*(change[:3] + fine.forces).tolist()),
        Forces(*(change[4:] + fine.forces).tolist()),
        fine.forces.force + float(change[3]),
        Deviation(abs(missed[0]) / force, hypot(*missed[1:]) / moment, max(shares)),
    )


def _compared(model: Model, fine: list[Reading], coarse: list[Reading], changes: Floats) -> list[Result]:
    typical = float(np.median([abs(reading.forces.force) for reading in fine] or [0]))
    return [_result(*one, typical, model.thickness) for one in zip(model.supports, fine, coarse, changes, strict=True)]


def _first_look(layout: Layout, tell: Callable[[int], None]) -> tuple[list[Reading], Floats]:
    """The patterns change a force by a few per cent, so the coarse mesh is fine enough for the change."""
    solution, changes = Solution(layout, COARSE), [np.zeros((0, 4))]
    tell(1)
    for some in solution.patterns():
        changes.append(some)
        tell(1)
    return solution.readings, np.hstack([np.concatenate(changes), solution.joint_patterns()])


def analyse(model: Model, progress: Progress | None = None) -> Analysis:
    """Analyse a model, or raise the first of its `faults`."""
    for fault in faults(model):
        raise fault
    rounds = -(-len(model.supports) // AT_ONCE)
    done, steps = 0, 3 * rounds + 3

    def tell(further: int) -> None:
        nonlocal done
        done += further
        if progress:
            progress(done, steps)

    tell(0)
    frame = Frame(model)
    layout = Layout.of(frame.model(model))
    coarse, changes = _first_look(layout, tell)
    solution = Solution(layout)
    results = _compared(model, solution.readings, coarse, changes)
    tell(rounds + 1)
    met = [r.deviation.within(model.tolerance, s.strips) for r, s in zip(results, model.supports, strict=True)]
    if missing := [k for k, is_met in enumerate(met) if not is_met]:
        before = solution.readings
        del solution
        solution = Solution(replace(layout, finer_at=tuple(layout.model.supports[k].centre for k in missing)))
        closer = _compared(model, solution.readings, before, changes)
        results = [closer[k] if k in missing else result for k, result in enumerate(results)]
    grid, step = grid_over(model.slab)
    parts = zip(solution.under(Combination(1, 0)).forces, solution.under(Combination(0, 1)).forces, strict=True)
    at_heads = shapely.union_all([head.area for head in layout.model.heads]) if model.heads else None
    analysis = Analysis(
        tuple(
            result._replace(permanent=dead, variable=live) for result, (dead, live) in zip(results, parts, strict=True)
        ),
        tuple(solution.full.wall_forces()),
        tuple(solution.full.wall_forces(outside=at_heads)),
        float(_resultant(layout.model)[0][0]),
        solution.imbalance(),
        float(solution.full.motion[::3].max()),
        fields(grid, step, solution.full.fields_at(frame.points(grid.reshape(-1, 2)))),
        len(solution.system.nodes),
        solution.system.equations,
    )
    tell(rounds + 1)
    return analysis
