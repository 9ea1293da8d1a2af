"""The equations of a plate on its supports: assembled and factorised once, then solved for any load."""

from functools import cached_property
from typing import Any, NamedTuple

import numpy as np
import shapely
from numpy.typing import NDArray
from scipy import sparse
from scipy.sparse.csgraph import connected_components
from scipy.sparse.linalg import splu

from checker.plate import element
from checker.plate.element import NODES, OUTER
from checker.plate.geometry.layout import Layout, segments
from checker.plate.geometry.mesh import Mesh
from checker.plate.model import Column, Floats, Indices, Shape
from checker.plate.nodes import Matrix, Nodes, blocks_at, triples

CHUNK = 500
"""Elements whose matrices are formed at once."""


def springs(column: Column) -> Floats:
    """Against the deflection and the two slopes at the column's centre."""
    area, second_moments = 0.0, np.zeros((2, 2))
    section = shapely.orient_polygons(column.section)
    for a, b in segments(section.boundary) - shapely.get_coordinates(section.centroid):
        part = (a[0] * b[1] - a[1] * b[0]) / 2
        area += part
        second_moments += part / 12 * (np.outer(a, a) + np.outer(b, b) + np.outer(a + b, a + b))
    found = np.zeros((3, 3))
    found[0, 0], found[1:, 1:] = column.axial * area, column.bending * second_moments
    return found


def _carried(offsets: Floats) -> Floats:
    """What gives the motion at these offsets from a rigid body's own."""
    found = np.tile(np.eye(3), (len(offsets), 1, 1))
    found[:, 0, 1:] = offsets
    return found


class Springs(NamedTuple):
    """Points at which the ground carries the slab, or a wall that does not clamp it."""

    points: Floats
    elements: Indices
    stiffness: Floats
    wall: Indices
    """The number of the wall, or −1 for the ground."""
    lifts: NDArray[np.bool_]
    """Whether the slab can lift off."""
    lengths: Floats
    """The length of wall that each stands for, or 0."""


class System(Nodes):
    """The nodes over a column follow one rigid body. It can be solved once `bear` has said which springs work."""

    def __init__(self, layout: Layout, mesh: Mesh) -> None:
        super().__init__(mesh)
        self.layout, self.model = layout, layout.model
        self.part_of = np.zeros(len(self.nodes), dtype=np.intp)
        for number, region in enumerate(self.model.regions, 1):
            self.part_of[shapely.contains_xy(region.shape, *mesh.centres.T)] = number
        self.rigidities = element.rigidities(self.model)[self.part_of]
        self.column_of = self._columns_of_elements()
        self.flexible = np.flatnonzero(self.column_of < 0)
        self.bubbles = np.zeros((len(self.nodes), 2, OUTER))
        self._tie, self.column_forces, column_springs = self._tie_to_columns()
        self._matrix = self._tie.T @ (self._plate() + self._beds() + self._beams()) @ self._tie + column_springs
        self.springs = self._springs()
        self.at_springs = self.deflections(self.springs.points, self.springs.elements)

    def bear(self, touching: NDArray[np.bool_]) -> None:
        """Factorise the equations with these of the springs at work."""
        self.bearing, matrix = self.springs.stiffness * touching, self._matrix
        if touching.any():
            tied = self.at_springs @ self._tie
            matrix = matrix + tied.T @ sparse.diags_array(self.bearing) @ tied
        # The matrix is positive definite, so it needs no pivoting. Narrow panels were measured to be fastest.
        tuning: dict[str, Any] = {"relax": 1, "panel_size": 9, "options": {"SymmetricMode": True}}
        self.__dict__.pop("_factors", None)
        self._factors = splu(sparse.csc_array(matrix), "MMD_AT_PLUS_A", diag_pivot_thresh=0.0, **tuning)

    @property
    def equations(self) -> int:
        return int(self._tie.shape[1])

    def solve(self, loads: Floats) -> Floats:
        """For one load vector, or one in each column."""
        return np.asarray(self._tie @ self._factors.solve(self._tie.T @ loads))

    def _columns_of_elements(self) -> Indices:
        found = np.full(len(self.nodes), -1)
        columns, elements = self._centres.query(np.array(self.layout.sections, dtype=object), "contains")
        found[elements] = columns
        # Even a column that barely reaches into the slab, or lies within another, needs an element to hold on to.
        self._held = self.mesh.find_nearest(np.reshape([c.centre for c in self.model.columns], (-1, 2)))
        self._held[columns] = elements
        found[self._held] = np.arange(len(self._held))
        return found

    @cached_property
    def _centres(self) -> shapely.STRtree:
        return shapely.STRtree(np.asarray(shapely.points(self.mesh.centres)))

    def _tie_to_columns(self) -> tuple[Matrix, Matrix, Matrix]:
        """What gives all unknowns from the free ones, and the columns' forces from all; and the columns' springs."""
        count, columns = len(self.places), self.model.columns
        rigid = np.flatnonzero(self.column_of >= 0)
        # Columns that touch share nodes, and so make one body.
        held = self.nodes[self._held, 0]
        links = (np.repeat(held[self.column_of[rigid]], NODES), self.nodes[rigid].ravel())
        bodies, body_of = connected_components(Matrix((np.ones(len(links[0])), links), shape=(count, count)), False)
        origins = self.places[np.unique(body_of, return_index=True)[1]]
        offsets = self.places - origins[body_of]
        tie = blocks_at(
            _carried(offsets), triples(np.arange(count)), triples(body_of.astype(np.intp)), (self.size, 3 * bodies)
        )
        tie.eliminate_zeros()
        rows, shape = triples(np.arange(len(columns))), (3 * len(columns), self.size)
        to_centres = _carried(np.reshape([column.centre for column in columns], (-1, 2)) - self.places[held])
        motions = blocks_at(to_centres, rows, triples(held), shape)
        forces = blocks_at(
            np.reshape([springs(c) for c in columns], (-1, 3, 3)) @ to_centres, rows, triples(held), shape
        )
        return tie, forces, (motions @ tie).T @ (forces @ tie)

    def _plate(self) -> Matrix:
        mesh, blocks = self.mesh, np.zeros((len(self.flexible), OUTER, OUTER))
        for start in range(0, len(blocks), CHUNK):
            some = self.flexible[start : start + CHUNK]
            geometry = self.rigidities[some], mesh.jacobians[some], mesh.inverses[some], mesh.areas[some]
            blocks[start : start + CHUNK], self.bubbles[some] = element.stiffness(self.model.poisson, *geometry)
        unknowns = self.unknowns[self.flexible]
        return blocks_at(blocks, unknowns, unknowns, (self.size, self.size))

    def _beds(self) -> Matrix:
        walls, centres = self.model.walls, self.mesh.centres
        on = self.flexible[shapely.contains_xy(self.layout.beds, *centres[self.flexible].T)]
        runs = [segments(shapely.remove_repeated_points(w.axis))[: None if w.head == "fixed" else 0] for w in walls]
        ends = np.concatenate([np.empty((0, 2, 2)), *runs])
        wall_of_run = np.repeat(np.arange(len(walls)), [len(run) for run in runs]).astype(np.intp)
        thickness, axial, bending = np.reshape([(w.thickness, w.axial, w.bending) for w in walls], (-1, 3)).T
        strips = shapely.buffer(shapely.linestrings(ends), thickness[wall_of_run] / 2, cap_style="flat")
        run = shapely.STRtree(strips).query_nearest(shapely.points(centres[on]), all_matches=False)[1]
        wall, along = wall_of_run[run], ends[run, 1] - ends[run, 0]
        across = along[:, ::-1] * [1, -1] / np.hypot(*along.T)[:, None]
        moduli = np.zeros((len(on), 3, 3))
        moduli[:, 0, 0] = axial[wall]
        # The bed by itself resists a turn of the wall with axial·t³/12.
        further = np.maximum(bending - axial, 0) * thickness**2 / 12
        moduli[:, 1:, 1:] = further[wall, None, None] * across[:, :, None] * across[:, None, :]
        values = element.shapes(element.POINTS)[0][:, :NODES]
        mass = values.T @ (element.SHARES[:, None] * values)
        blocks = np.einsum("e,mn,eab->emanb", self.mesh.areas[on], mass, moduli)
        self.bed_moduli = np.zeros(len(centres))
        self.bed_moduli[on] = axial[wall]
        self.wall_of = np.full(len(centres), -1)
        self.wall_of[on] = wall
        self.beds = blocks_at(blocks, self.unknowns[on], self.unknowns[on], (self.size, self.size))
        return self.beds

    def _beams(self) -> Matrix:
        """A beam bends with the slab's slope along it, and shears with the slab's reduced strain."""
        found = Matrix((self.size, self.size))
        for beam in self.model.beams:
            points, along, lengths = self.along(self.layout.axes[beam], self.model.thickness)
            elements = self.mesh.find_nearest(points)
            curvatures = self.curvatures(points, elements, along)
            weights = sparse.diags_array(lengths * (self.column_of[elements] < 0))
            for rigidity, strain in ((beam.bending, curvatures), (beam.shear, self.strains(points, elements, along))):
                found += rigidity * (strain.T @ weights @ strain)
        return found

    def _springs(self) -> Springs:
        model, slab = self.model, self.layout.slab
        no_numbers, no_values = np.empty(0, np.intp), np.empty(0)
        found = [Springs(np.empty((0, 2)), no_numbers, no_values, no_numbers, np.empty(0, bool), no_values)]
        if model.bed:
            points, elements, areas = self.quadrature()
            stiffness = areas * np.array([part.bed for part in model.parts])[self.part_of[elements]]
            found.append(Springs(points, elements, stiffness, np.full(len(areas), -1), areas > 0, 0 * areas))
        for number, wall in enumerate(model.walls):
            if wall.head != "fixed":
                points, _, lengths = self.along(self.layout.axes[wall], model.thickness)
                # Where the slab lies on less than half of the wall, its edge bears.
                off = np.flatnonzero(~shapely.contains_xy(slab, *points.T))
                ways = shapely.shortest_line(shapely.points(points[off]), slab)
                points[off] = shapely.get_coordinates(ways)[1::2]
                kept = np.setdiff1d(np.arange(len(points)), off[shapely.length(ways) >= wall.thickness / 2])
                stiffness, own = wall.axial * wall.thickness * lengths[kept], np.full(len(kept), number)
                elements, lifts = self.mesh.find_nearest(points[kept]), np.full(len(kept), wall.head == "loose")
                found.append(Springs(points[kept], elements, stiffness, own, lifts, lengths[kept]))
        return Springs(*map(np.concatenate, zip(*found, strict=True)))

    def share_within(self, area: Shape) -> Floats:
        """Return for each spring the share of its length of wall that lies within an area."""
        points, lengths, shares = self.springs.points, self.springs.lengths, np.zeros(len(self.springs.points))
        margin, (west, south, east, north) = self.model.thickness, area.bounds
        is_near = (points > (west - margin, south - margin)) & (points < (east + margin, north + margin))
        near = np.flatnonzero(is_near.all(axis=1) & (lengths > 0))
        # The slab's edge is no border of the area, though a wall may run along it.
        places, border = shapely.points(points[near]), area.boundary - self._edge
        depths = shapely.distance(border, places) * np.where(shapely.dwithin(area, places, 1.0), 1, -1)
        shares[near] = np.clip(0.5 + np.nan_to_num(depths) / lengths[near], 0, 1)
        return shares

    @cached_property
    def _edge(self) -> Shape:
        return self.model.slab.boundary.buffer(1.0)

    def _with_bubbles(self, strains: Floats, elements: Indices) -> Floats:
        return strains[..., :OUTER] + strains[..., OUTER:] @ self.bubbles[elements, None]

    def curvatures(self, points: Floats, elements: Indices, along: Floats) -> Matrix:
        """Return what gives the curvature at points in these directions, hogging positive."""
        gradients = self.mesh.inverses[elements] @ element.shapes(self.mesh.local(points, elements))[1]
        rates = np.einsum("pa,pan,pb->pnb", along, gradients[..., :NODES], np.pad(along, ((0, 0), (1, 0))))
        rows, shape = np.arange(len(points))[:, None], (len(points), self.size)
        return blocks_at(rates.reshape(-1, 1, OUTER), rows, self.unknowns[elements], shape)

    def strains(self, points: Floats, elements: Indices, directions: Floats) -> Matrix:
        """Return what gives the shear strain at points. It is 0 off the slab and over columns."""
        rows = np.flatnonzero((elements >= 0) & (self.column_of[elements] < 0))
        some, local = np.unique(elements[rows], return_inverse=True)
        strains = element.shear_strains(self.mesh.jacobians[some], self.mesh.inverses[some], element.NODE_PLACES)
        values = self.values(points[rows], elements[rows])
        blocks = np.einsum("pn,pa,pnau->pu", values, directions[rows], self._with_bubbles(strains, some)[local])
        return blocks_at(blocks[:, None], rows[:, None], self.unknowns[elements[rows]], (len(points), self.size))

    def shear_across(self, points: Floats, normals: Floats) -> Matrix:
        """Return what gives the slab's shear per length at points."""
        elements = self.mesh.find(points)
        return Matrix(sparse.diags_array(self.rigidities[elements, 1]) @ self.strains(points, elements, normals))

    def moments(self, motion: Floats) -> Floats:
        """Return mx, my and mxy by element and node, hogging positive. They are unknown over columns.

        Each is the mean over the elements at that node which are equally stiff, since moments jump at a step.
        """
        some, found = self.flexible, np.full((len(self.nodes), NODES, 3), np.nan)
        gradients = element.shapes(element.NODE_PLACES)[1][..., :NODES]
        slopes = motion.reshape(-1, 3)[self.nodes[some], 1:]
        rates = self.mesh.inverses[some, None] @ (gradients @ slopes[:, None])
        curvatures = np.stack([rates[..., 0, 0], rates[..., 1, 1], rates[..., 0, 1] + rates[..., 1, 0]], axis=-1)
        moments = self.rigidities[some, :1, None] * (curvatures @ element.elasticity(self.model.poisson))
        kinds = np.unique(self.rigidities[some, 0], return_inverse=True)[1]
        patches = np.unique((self.nodes[some] + len(self.places) * kinds[:, None]).ravel(), return_inverse=True)[1]
        weights = np.repeat(self.mesh.areas[some], NODES)
        sums = np.column_stack([np.bincount(patches, weights * moment) for moment in moments.reshape(-1, 3).T])
        found[some] = (sums / np.bincount(patches, weights)[:, None])[patches].reshape(-1, NODES, 3)
        return found
