"""The equations of a plate on its supports: assembled and factorised once, then solved for any load."""

from functools import cached_property
from typing import Any

import numpy as np
import shapely
from scipy import sparse
from scipy.sparse.csgraph import connected_components
from scipy.sparse.linalg import splu
from skfem import ElementTriP2
from skfem.assembly import Dofs

from checker.plate import element
from checker.plate.element import NODES, OUTER
from checker.plate.geometry.layout import Layout, segments
from checker.plate.geometry.mesh import Mesh
from checker.plate.model import Column, Floats, Indices, Shape

Matrix = sparse.csr_array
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


def _sparse(blocks: Floats, rows: Indices, columns: Indices, shape: tuple[int, int]) -> Matrix:
    """The sum of blocks, each with its own row and column numbers."""
    row, column = np.broadcast_arrays(rows[:, :, None].astype(np.int32), columns[:, None, :].astype(np.int32))
    return Matrix((blocks.ravel(), (row.ravel(), column.ravel())), shape=shape)


def _triples(numbers: Indices) -> Indices:
    return (3 * numbers[..., None] + np.arange(3)).reshape(len(numbers), 3 * int(np.prod(numbers.shape[1:])))


class System:
    """Vectors hold w, θx and θy of each node in turn. The nodes over a column follow one rigid body."""

    def __init__(self, layout: Layout, mesh: Mesh) -> None:
        self.layout, self.model, self.mesh = layout, layout.model, mesh
        self.nodes: Indices = Dofs(mesh.triangles, ElementTriP2()).element_dofs.T.astype(np.intp)
        self.unknowns = _triples(self.nodes)
        self.places = np.zeros((self.nodes.max() + 1, 2))
        self.places[self.nodes] = mesh.corners[:, :1] + element.NODE_PLACES.T @ mesh.jacobians
        self.size = 3 * len(self.places)
        self.column_of = self._columns_of_elements()
        self.flexible = np.flatnonzero(self.column_of < 0)
        self.bubbles = np.zeros((len(self.nodes), 2, OUTER))
        self._tie, self.column_forces, column_springs = self._tie_to_columns()
        matrix = self._tie.T @ (self._plate() + self._beds()) @ self._tie + column_springs
        # The matrix is positive definite, so it needs no pivoting. Narrow panels were measured to be fastest.
        tuning: dict[str, Any] = {"relax": 1, "panel_size": 9, "options": {"SymmetricMode": True}}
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
        tie = _sparse(
            _carried(offsets), _triples(np.arange(count)), _triples(body_of.astype(np.intp)), (self.size, 3 * bodies)
        )
        tie.eliminate_zeros()
        rows, shape = _triples(np.arange(len(columns))), (3 * len(columns), self.size)
        to_centres = _carried(np.reshape([column.centre for column in columns], (-1, 2)) - self.places[held])
        motions = _sparse(to_centres, rows, _triples(held), shape)
        forces = _sparse(
            np.reshape([springs(c) for c in columns], (-1, 3, 3)) @ to_centres, rows, _triples(held), shape
        )
        return tie, forces, (motions @ tie).T @ (forces @ tie)

    def _plate(self) -> Matrix:
        mesh, blocks = self.mesh, np.zeros((len(self.flexible), OUTER, OUTER))
        for start in range(0, len(blocks), CHUNK):
            some = self.flexible[start : start + CHUNK]
            geometry = mesh.jacobians[some], mesh.inverses[some], mesh.areas[some]
            blocks[start : start + CHUNK], self.bubbles[some] = element.stiffness(self.model, *geometry)
        unknowns = self.unknowns[self.flexible]
        return _sparse(blocks, unknowns, unknowns, (self.size, self.size))

    def _beds(self) -> Matrix:
        walls, centres = self.model.walls, self.mesh.centres
        on = self.flexible[shapely.contains_xy(self.layout.beds, *centres[self.flexible].T)]
        runs = [segments(shapely.remove_repeated_points(wall.axis)) for wall in walls]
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
        self.beds = _sparse(blocks, self.unknowns[on], self.unknowns[on], (self.size, self.size))
        return self.beds

    def deflections(self, points: Floats, elements: Indices) -> Matrix:
        """What gives the deflection at points, and, transposed, the load vector of forces there."""
        values = element.shapes(self.mesh.local(points, elements))[0][:, None, :NODES]
        rows = np.arange(len(points))[:, None]
        return _sparse(values, rows, 3 * self.nodes[elements], (len(points), self.size))

    def quadrature(self, area: Shape | None = None) -> tuple[Floats, Indices, Floats]:
        """Points, their elements and their weights, which integrate a deflection over an area or the slab exactly."""
        corners, elements = self.mesh.corners, np.arange(len(self.nodes))
        if area is not None:
            elements = self._outlines.query(area, "intersects")
            outlines = self._outlines.geometries[elements]
            whole = shapely.covers(area, outlines)
            parts, cut = shapely.get_parts(shapely.intersection(outlines[~whole], area), return_index=True)
            solid = shapely.area(parts) > 0
            pieces, part = shapely.get_parts(shapely.constrained_delaunay_triangles(parts[solid]), return_index=True)
            corners = np.concatenate(
                [corners[elements[whole]], shapely.get_coordinates(pieces).reshape(-1, 4, 2)[:, :3]]
            )
            elements = np.concatenate([elements[whole], elements[~whole][cut[solid][part]]])
        points = (np.ones((3, 3)) + 3 * np.eye(3)) / 6 @ corners
        areas = np.abs(np.linalg.det(corners[:, 1:] - corners[:, :1])) / 2
        return points.reshape(-1, 2), np.repeat(elements, 3), np.repeat(areas / 3, 3)

    @cached_property
    def _outlines(self) -> shapely.STRtree:
        return shapely.STRtree(np.asarray(shapely.polygons(self.mesh.corners)))

    def _with_bubbles(self, strains: Floats, elements: Indices) -> Floats:
        return strains[..., :OUTER] + strains[..., OUTER:] @ self.bubbles[elements, None]

    def shear_across(self, points: Floats, normals: Floats) -> Matrix:
        """What gives the shear per length at points. It is 0 off the slab and over columns."""
        elements = self.mesh.find(points)
        rows = np.flatnonzero((elements >= 0) & (self.column_of[elements] < 0))
        some, local = np.unique(elements[rows], return_inverse=True)
        strains = element.shear_strains(self.mesh.jacobians[some], self.mesh.inverses[some], element.NODE_PLACES)
        values = element.shapes(self.mesh.local(points[rows], elements[rows]))[0][:, :NODES]
        blocks = np.einsum("pn,pa,pnau->pu", values, normals[rows], self._with_bubbles(strains, some)[local])
        blocks *= element.shear_stiffness(self.model)
        return _sparse(blocks[:, None], rows[:, None], self.unknowns[elements[rows]], (len(points), self.size))

    def moments(self, motion: Floats) -> Floats:
        """mx, my and mxy at each node, hogging positive: the mean over the elements there. Unknown over columns."""
        some = self.flexible
        gradients = element.shapes(element.NODE_PLACES)[1][..., :NODES]
        slopes = motion.reshape(-1, 3)[self.nodes[some], 1:]
        rates = self.mesh.inverses[some, None] @ (gradients @ slopes[:, None])
        curvatures = np.stack([rates[..., 0, 0], rates[..., 1, 1], rates[..., 0, 1] + rates[..., 1, 0]], axis=-1)
        moments = (curvatures @ element.bending_stiffness(self.model)).reshape(-1, 3)
        nodes, weights, count = self.nodes[some].ravel(), np.repeat(self.mesh.areas[some], NODES), len(self.places)
        total = np.bincount(nodes, weights, count)
        sums = np.column_stack([np.bincount(nodes, weights * moment, count) for moment in moments.T])
        return np.asarray(sums / np.where(total > 0, total, np.nan)[:, None])

    def at(self, nodal: Floats, points: Floats, elements: Indices) -> Floats:
        """Values by node and kind, interpolated. Unknown where there is no element."""
        found, known = np.full((len(points), nodal.shape[1]), np.nan), elements >= 0
        values = element.shapes(self.mesh.local(points[known], elements[known]))[0][:, None, :NODES]
        found[known] = (values @ nodal[self.nodes[elements[known]]])[:, 0]
        return found
