"""The analysis: the full load and the patterns of the live load, on two meshes that check each other."""

from collections.abc import Callable
from concurrent.futures import ThreadPoolExecutor
from dataclasses import replace
from functools import cached_property
from math import hypot, sqrt

import numpy as np
import shapely
from numpy.typing import NDArray
from scipy import sparse
from scipy.spatial import KDTree

from checker.plate.geometry.inspection import Frame, faults
from checker.plate.geometry.layout import Layout, points_along, segments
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
from checker.plate.patterns import LoadPoints, cases_of
from checker.plate.readings import Response, fields, grid_over, reaction_operator
from checker.plate.spans import Grid, Patterns, read_patterns, read_spans
from checker.plate.system import System

Guess = Callable[[Floats], NDArray[np.bool_]]

COARSE = 2.0
"""The elements of the mesh that checks the usual one are this much larger."""
AT_ONCE = 16
"""So many influence surfaces are solved together."""
STEPS = 20
ALONE = 128
"""Up to this many supports, each has an influence surface of its own."""
APART = 8.0
"""Beyond that, supports share one if they are this many times further apart than any point is from a support."""
SMALL = 0.25
"""A result below this share of its kind's typical size deviates by a share of that size, not of its own."""
CONTACT_ROUNDS, CONTACT_TOLERANCE = 40, 2e-4
"""The contact is found once the springs that are wrongly on or off hold no more than this share of the load."""


def _load_points(system: System, load: Load) -> tuple[Floats, Indices, Floats]:
    """Return points, their elements, and the area, length or number that each stands for."""
    if load.shape.area:
        return system.quadrature(None if load.shape is system.model.slab else load.shape)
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
    for load in (*model.own_loads, *model.further_loads):
        shape = load.shape.intersection(model.slab) if load.shape.area else load.shape
        force = float(np.dot(model.combination, (load.dead, load.live))) * (
            shape.area or shape.length or shapely.get_num_coordinates(shape)
        )
        if force:
            found += force * np.array([1, shape.centroid.x + load.lever[0], shape.centroid.y + load.lever[1]])
        gross += abs(force)
    return found, gross


def _assembled(layout: Layout, coarseness: float = 1.0) -> System:
    if not (mesh := make_mesh(layout, coarseness)).follows_lines:
        raise ModelError("no_mesh")
    return System(layout, mesh)


class Solution:
    """A model solved on one mesh, for its permanent and its variable loads apart."""

    def __init__(self, layout: Layout | System, coarseness: float = 1.0, guess: Guess | None = None) -> None:
        self.system = system = layout if isinstance(layout, System) else _assembled(layout, coarseness)
        self.model = model = system.model
        rows, sizes, optional, places, owners = [], [], [], [], []
        for number, load in enumerate((*model.own_loads, *model.further_loads)):
            points, elements, weights = _load_points(system, load)
            rows.append(system.deflections(points, elements, load.lever))
            places.append(points)
            owners.append(np.full(len(points), number))
            sizes.append(np.outer(weights, (load.dead, load.live)))
            is_apart = number >= len(model.own_loads) or shapely.contains_xy(model.overhangs, *points.T)
            optional.append(weights * (model.combination.live * load.live + model.relief * load.dead * is_apart))
        self.at_loads, self.live = sparse.vstack(rows, format="csr"), np.concatenate(optional)
        self.loads = LoadPoints(self.at_loads, np.vstack(places), np.hstack(owners), np.vstack(sizes), self.live)
        self.motions = self._in_contact(self.at_loads.T @ self.loads.sizes, guess)
        self.reactions = reaction_operator(system)
        self.full = self.under(model.combination)
        self.readings = list(map(self.full.reading, model.supports, self.full.forces))

    def _in_contact(self, loads: Floats, guess: Guess | None) -> Floats:
        """Return the motions, once the springs are found that bear under the full load."""
        system, springs = self.system, self.system.springs
        touching = ~springs.lifts | (guess(springs.points) if guess and springs.lifts.any() else True)
        allowed = CONTACT_TOLERANCE * np.abs(loads[::3] @ self.model.combination).sum()
        for _ in range(CONTACT_ROUNDS):
            try:
                system.bear(touching)
            except RuntimeError:
                break
            motions = system.solve(loads)
            forces = springs.stiffness * (system.at_springs @ (motions @ self.model.combination))
            wrong = springs.lifts & (touching != (forces > 0))
            if np.abs(forces[wrong]).sum() <= allowed:
                return motions
            touching ^= wrong
        raise ModelError("lifted")

    def guess(self) -> Guess:
        """Return what tells another mesh where the slab bears. It does not keep the equations alive."""
        points, touching = self.system.springs.points, self.system.bearing > 0
        return lambda others: np.asarray(touching[KDTree(points).query(others)[1]])

    def under(self, combination: Combination) -> Response:
        return Response(self.system, self.reactions, self.motions, combination)

    def _sets(self) -> list[list[int]]:
        """Return the supports in sets whose members lie so far apart that they can share one influence surface."""
        supports = self.model.supports
        if len(supports) <= ALONE:
            return [[number] for number in range(len(supports))]
        centres = np.array([support.centre for support in supports])
        walls = points_along([wall.axis for wall in self.model.walls], self.model.thickness)
        gap = np.max(KDTree(np.concatenate([centres, walls])).query(self.system.mesh.centres)[0])
        colours = np.full(len(centres), -1)
        for number, near in enumerate(KDTree(centres).query_ball_point(centres, APART * gap)):
            colours[number] = np.setdiff1d(np.arange(len(near)), colours[near])[0]
        return [np.flatnonzero(colours == colour).tolist() for colour in range(colours.max() + 1)]

    def patterns(self, tell: Callable[[float], None] = lambda share: None) -> Floats:
        """Return how each support's three forces change without the loads that relieve it, and how its force changes
        without the rest of them."""
        changes, sets = np.zeros((len(self.readings), 4)), self._sets()
        for first in range(0, len(sets) if self.live.any() and self.reactions.nnz else 0, AT_ONCE):
            some = sets[first : first + AT_ONCE]
            # By reciprocity, a support's influence surface is the deflection under its row of `reactions`.
            rows = np.column_stack([self.reactions[3 * np.array(members)].sum(axis=0) for members in some])
            effects = self.live[:, None] * (self.at_loads @ self.system.solve(rows))
            forces = self.reactions @ self.system.solve(self.at_loads.T @ (self.live[:, None] * (effects < 0)))
            for column, members in enumerate(some):
                changes[members, :3] = -forces[:, column].reshape(-1, 3)[members]
                centres = [self.model.supports[member].centre for member in members]
                nearest = (
                    KDTree(centres).query(self.loads.places)[1] if len(members) > 1 else np.zeros(len(effects), int)
                )
                changes[members, 3] = -np.bincount(nearest, np.maximum(effects[:, column], 0), len(members))
            tell(len(some) / len(sets))
        return changes

    @cached_property
    def cases(self) -> Floats:
        """The motions, by case, that fall away without the live load of a set of bays."""
        return cases_of(self.system, self.loads)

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
        missed += self.full.spring_forces @ np.pad(system.springs.points, ((0, 0), (1, 0)), constant_values=1)
        lever = float(np.hypot(*system.places.T).max())
        return max(abs(float(missed[0])), hypot(*missed[1:]) / lever) / gross if gross else 0.0


def _extrapolated(fine: Reading, coarse: Reading) -> Reading:
    """Strip moments converge from below: a mesh of half the size leaves about a third of the error."""
    moments = [m + max(m - before, 0) / 2 for m, before in zip(fine.strip_moments, coarse.strip_moments, strict=True)]
    return fine._replace(strip_moments=tuple(moments), steps=tuple(map(_at_step, fine.steps, coarse.steps)))


def _at_step(fine: Reading, coarse: Reading) -> Reading:
    """The mesh is coarser at a step than at a support, so the whole change of the shear's peak is added again."""
    evenness = fine.evenness * min(fine.evenness / coarse.evenness, 1)
    return _extrapolated(fine, coarse)._replace(evenness=evenness)


def _result(
    support: Support, fine: Reading, coarse: Reading, change: Floats, typical: float, thickness: float
) -> Result:
    force = max(abs(fine.forces.force), SMALL * typical, 1e-9)
    moment = hypot(*fine.forces[1:]) + force * (sqrt(support.section.area) + thickness)
    busy = [side for side, idle in enumerate(support.strips.idle) if not idle] or range(4)
    shares = [abs(fine.evenness / coarse.evenness - 1) * abs(fine.forces.force) / force]
    sections = zip((fine, *fine.steps), (coarse, *coarse.steps), strict=True)
    for mine, other, least in (
        (fine.zero_distances, coarse.zero_distances, 2 * thickness),
        *((now.strip_moments, before.strip_moments, max(force, typical) / 8) for now, before in sections),
    ):
        size = max(*(max(mine[side], other[side]) for side in busy), least)
        shares += [abs(mine[side] - other[side]) / size for side in busy]
    missed = np.subtract(fine.forces, coarse.forces).tolist()
    return Result(
        _extrapolated(fine, coarse),
        Forces(*(change[:3] + fine.forces).tolist()),
        Forces(*(change[4:] + fine.forces).tolist()),
        fine.forces.force + float(change[3]),
        Deviation(abs(missed[0]) / force, hypot(*missed[1:]) / moment, max(shares)),
    )


def _compared(solution: Solution, coarse: list[Reading], changes: Floats) -> list[Result]:
    model, fine = solution.model, solution.readings
    typical = float(np.median([abs(reading.forces.force) for reading in fine] or [0]))
    found = (_result(*one, typical, model.thickness) for one in zip(model.supports, fine, coarse, changes, strict=True))
    parts = zip(found, solution.under(Combination(1, 0)).forces, solution.under(Combination(0, 1)).forces, strict=True)
    return [result._replace(permanent=dead, variable=live) for result, dead, live in parts]


def _at_stations(solution: Solution) -> tuple[Floats, ...]:
    if not solution.model.station:
        return ()
    parts = (solution.under(part).forces_at_stations() for part in (Combination(1, 0), Combination(0, 1)))
    return tuple(np.column_stack(pair) for pair in zip(*parts, strict=True))


def _first_look(
    layout: Layout, grid: Grid | None, tell: Callable[[float], None]
) -> tuple[list[Reading], Floats, Guess, Patterns | None]:
    """The patterns change a force by a few per cent, so the coarse mesh is fine enough for the change."""
    solution = Solution(layout, COARSE)
    tell(1)
    changes = np.hstack([solution.patterns(tell), solution.joint_patterns()])
    patterns = read_patterns(solution.system, solution.cases, grid) if grid else None
    return solution.readings, changes, solution.guess(), patterns


def analyse(model: Model, progress: Progress | None = None) -> Analysis:
    """Analyse a model, or raise the first of its `faults`."""
    for fault in faults(model):
        raise fault
    done = 0.0

    def tell(further: float) -> None:
        """Of five parts, the coarse mesh, its patterns and the closer look take one each."""
        nonlocal done
        done += further
        if progress:
            progress(min(round(done * STEPS / 5), STEPS), STEPS)

    tell(0)
    frame = Frame(model)
    layout = Layout.of(frame.model(model))
    with ThreadPoolExecutor(1) as pool:
        # The second thread has a layout of its own, since shapely's prepared geometries must not be shared.
        fine = pool.submit(lambda: _assembled(Layout.of(frame.model(model))))
        points = Grid(model, frame) if model.sampling else None
        coarse, changes, guess, patterns = _first_look(layout, points, tell)
        solution = Solution(fine.result(), guess=guess)
    del fine
    results = _compared(solution, coarse, changes)
    tell(2)
    grid, step = grid_over(model.slab)
    at_heads = shapely.union_all([head.area for head in layout.model.heads]) if model.heads else None
    pressures, areas = solution.full.pressures()
    analysis = Analysis(
        (),
        tuple(solution.full.wall_forces()),
        tuple(solution.full.wall_forces(outside=at_heads)),
        float(_resultant(layout.model)[0][0]),
        solution.imbalance(),
        float(solution.full.motion[::3].max()),
        fields(grid, step, solution.full.fields_at(frame.points(grid.reshape(-1, 2)))),
        len(solution.system.nodes),
        solution.system.equations,
        float(areas[pressures > 0].sum() / areas.sum()) if model.bed else 1.0,
        float(pressures.max()),
        _at_stations(solution),
        read_spans(solution.system, solution.loads, solution.motions, points, patterns)
        if points and patterns
        else None,
    )
    met = [r.deviation.within(model.tolerance, s.strips) for r, s in zip(results, model.supports, strict=True)]
    if missing := [k for k, is_met in enumerate(met) if not is_met]:
        before, guess = solution.readings, solution.guess()
        del solution
        finer = replace(layout, finer_at=tuple(layout.model.supports[k].centre for k in missing))
        closer = _compared(Solution(finer, guess=guess), before, changes)
        results = [closer[k] if k in missing else result for k, result in enumerate(results)]
    tell(5)
    return analysis._replace(results=tuple(results))
