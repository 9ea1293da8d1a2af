"""Graded triangles that follow every line of a layout: Delaunay refinement, many points at a time."""

from dataclasses import dataclass
from functools import cached_property, lru_cache
from itertools import pairwise
from threading import Lock

import numpy as np
import shapely
from scipy.spatial import Delaunay, KDTree
from skfem import MeshTri

from checker.plate.geometry.layout import Layout
from checker.plate.model import Floats, Indices

ROUNDS = 60
RADIUS = 0.72
"""The greatest circumradius of a triangle, as a share of the size asked for."""
SKINNY = 1.5
"""The greatest circumradius over the shortest side, which keeps angles above 19°."""
FINEST = 0.3
"""Skinny triangles with a radius below this share of the size are left alone, or sharp corners would never end."""
SHORTEST = 1 / 400
"""A line is not split below this share of the slab's thickness."""
SMOOTHINGS = 2
_KEPT = 4
"""So many meshes are remembered."""


@dataclass(frozen=True)
class Mesh:
    triangles: MeshTri
    follows_lines: bool
    _delaunay: Delaunay
    _element_of: Indices
    """For each simplex, and last for what lies outside them all, the element or −1."""

    @cached_property
    def corners(self) -> Floats:
        """By element, corner and coordinate."""
        return np.asarray(self.triangles.p.T[self.triangles.t.T])

    @cached_property
    def centres(self) -> Floats:
        return np.asarray(self.corners.mean(axis=1))

    @cached_property
    def jacobians(self) -> Floats:
        """By element; the rows are the sides from its first corner."""
        return self.corners[:, 1:] - self.corners[:, :1]

    @cached_property
    def inverses(self) -> Floats:
        return np.asarray(np.linalg.inv(self.jacobians), dtype=float)

    @cached_property
    def areas(self) -> Floats:
        return np.asarray(np.abs(np.linalg.det(self.jacobians)) / 2)

    @cached_property
    def _nearest(self) -> KDTree:
        return KDTree(self.centres)

    def find(self, points: Floats) -> Indices:
        """The element that holds each point, or −1."""
        return self._element_of[self._delaunay.find_simplex(points)]

    def find_nearest(self, points: Floats) -> Indices:
        """For points that lie on an edge of the slab or just beyond it, too."""
        elements = self.find(points)
        if (lost := np.flatnonzero(elements < 0)).size:
            count = min(8, len(self.centres))
            near = np.reshape(self._nearest.query(points[lost], k=count)[1], (-1, count))
            distances = shapely.distance(shapely.polygons(self.corners[near]), shapely.points(points[lost, None]))
            elements[lost] = near[np.arange(len(lost)), distances.argmin(axis=1)]
        return elements

    def local(self, points: Floats, elements: Indices) -> Floats:
        """Coordinates on the reference triangle, by coordinate and point."""
        return np.asarray(np.einsum("pi,pij->jp", points - self.corners[elements, 0], self.inverses[elements]))


def _circles(corners: Floats) -> tuple[Floats, Floats, Floats]:
    """Of triangles: the circumcentre, the circumradius and the shortest side."""
    a, b, c = (corners @ np.array([1, 1j])).T
    u, v = b - a, c - a
    twice_area = (u.conj() * v).imag
    centre = 1j * (u * abs(v) ** 2 - v * abs(u) ** 2) / (2 * np.where(twice_area == 0, 1e-30, twice_area))
    shortest = np.minimum(np.minimum(abs(u), abs(v)), abs(v - u))
    return np.column_stack([(a + centre).real, (a + centre).imag]), abs(centre), shortest


def _spread(points: Floats, room: Floats) -> Indices:
    """Of candidates, those that have no roomier one within their own room."""
    order = np.argsort(-room, kind="stable")
    points, room, count = points[order], room[order], min(8, len(points))
    distances, near = (np.reshape(found, (-1, count)) for found in KDTree(points).query(points, k=count))
    rivals = (distances < room[:, None]) & (near < np.arange(len(points))[:, None])
    first = np.asarray(~rivals.any(axis=1))
    # One whose rivals all give way to others is free after all.
    waiting = np.asarray(~(rivals & first[near]).any(axis=1))
    return np.asarray(order[waiting & ~(rivals & waiting[near]).any(axis=1)])


class _Refinement:
    def __init__(self, layout: Layout, coarseness: float) -> None:
        self.layout, self.coarseness = layout, coarseness
        points, self.lines = layout.lines
        self.given = len(points)
        low, high = points.min(axis=0), points.max(axis=0)
        # Far corners keep straight edges off the hull, where Qhull would leave triangles without area.
        frame = (low + high) / 2 + np.array([(-1, -1), (1, -1), (1, 1), (-1, 1)]) * np.hypot(*(high - low))
        self.points = np.concatenate([points, frame])
        self.divide_lines()

    def sizes(self, points: Floats) -> Floats:
        return self.layout.sizes(points) * self.coarseness

    def lengths(self) -> Floats:
        return np.asarray(np.hypot(*(self.points[self.lines[:, 1]] - self.points[self.lines[:, 0]]).T))

    def divide_lines(self) -> None:
        """Into pieces of the size that is asked for along them."""
        step = self.layout.model.thickness / 4
        added, count = [self.points], len(self.points)
        lines: list[tuple[int, int]] = []
        for (first, last), length in zip(self.lines.tolist(), self.lengths().tolist(), strict=True):
            start, run = self.points[first], self.points[last] - self.points[first]
            shares = np.linspace(0, 1, int(length / step) + 2)
            density = length * shares[1] / self.sizes(start + (shares[1:] - shares[1] / 2)[:, None] * run)
            pieces = np.concatenate([[0], np.cumsum(density)])
            marks = np.linspace(0, pieces[-1], max(int(pieces[-1] + 0.8), 1) + 1)[1:-1]
            added.append(start + np.interp(marks, pieces, shares)[:, None] * run)
            chain = [first, *range(count, count + len(marks)), last]
            lines += pairwise(chain)
            count += len(marks)
        self.points, self.lines = np.concatenate(added), np.array(lines)

    def split(self, chosen: Indices) -> int:
        """Lines from a given corner are split at a power of two from it, so that those of a sharp corner agree."""
        lengths = self.lengths()
        chosen = chosen[lengths[chosen] > SHORTEST * self.layout.model.thickness]
        ends, lengths = np.sort(self.lines[chosen], axis=1), lengths[chosen]
        from_corner = (ends[:, 0] < self.given) & (ends[:, 1] >= self.given)
        shares = np.where(from_corner, 2 ** np.round(np.log2(lengths / 2)) / lengths, 0.5)[:, None]
        new = len(self.points) + np.arange(len(chosen))
        between = self.points[ends[:, 0]] * (1 - shares) + self.points[ends[:, 1]] * shares
        self.points = np.concatenate([self.points, between])
        halves = [np.column_stack([ends[:, side], new]) for side in (0, 1)]
        self.lines = np.concatenate([np.delete(self.lines, chosen, axis=0), *halves])
        return len(chosen)

    def triangulate(self) -> None:
        self.delaunay = Delaunay(self.points)
        simplices = self.delaunay.simplices.astype(np.intp)
        self.inside = np.flatnonzero(shapely.contains_xy(self.layout.slab, *self.points[simplices].mean(axis=1).T))
        self.elements = simplices[self.inside]
        sides = np.sort(simplices[:, [0, 1, 1, 2, 2, 0]].reshape(-1, 2), axis=1) @ [len(self.points), 1]
        self.missing = np.flatnonzero(~np.isin(np.sort(self.lines, axis=1) @ [len(self.points), 1], sides))

    def refine(self) -> int:
        """Add the circumcentres of bad triangles, or split the lines that they would crowd. Returns how many."""
        corners = self.points[self.elements]
        centres, radii, shortest = _circles(corners)
        sizes = self.sizes(corners.mean(axis=1))
        bad = (radii > RADIUS * sizes) | (radii > SKINNY * shortest) & (radii > FINEST * sizes)
        if not bad.any():
            return self.split(self.missing)
        centres, radii, sizes = centres[bad], radii[bad], sizes[bad]
        middles, halves, count = self.points[self.lines].mean(axis=1), self.lengths() / 2, min(6, len(self.lines))
        distances, near = map(np.asarray, KDTree(middles).query(centres, k=count))
        crowded = distances < halves[near]
        worth_splitting = crowded & (halves[near] > FINEST * sizes[:, None]) & (radii < 2 * sizes)[:, None]
        free = np.flatnonzero(~crowded.any(axis=1) & shapely.contains_xy(self.layout.slab, *centres.T))
        if free.size:
            free = free[_spread(centres[free], 0.9 * radii[free])]
            self.points = np.concatenate([self.points, centres[free]])
        return len(free) + self.split(np.union1d(self.missing, near[worth_splitting]))

    def smooth(self) -> None:
        """Move each free point to the mean of the triangles round it."""
        corners, count = self.elements.ravel(), len(self.points)
        free = np.setdiff1d(corners, self.lines)
        uses = np.bincount(corners, minlength=count)[free]
        for _ in range(SMOOTHINGS):
            centres = np.repeat(self.points[self.elements].mean(axis=1), 3, axis=0)
            for axis in (0, 1):
                self.points[free, axis] = np.bincount(corners, centres[:, axis], count)[free] / uses


@lru_cache(maxsize=_KEPT)
def _kept(*key: object) -> tuple[Lock, list[Mesh]]:
    return Lock(), []


def make_mesh(layout: Layout, coarseness: float = 1.0) -> Mesh:
    """`coarseness` multiplies the sizes of all elements. Equal storeys, and a floor's trials, share their meshes."""
    lock, made = _kept(layout.key, coarseness)
    with lock:
        if not made:
            made.append(_new_mesh(layout, coarseness))
    return made[0]


def _new_mesh(layout: Layout, coarseness: float) -> Mesh:
    work = _Refinement(layout, coarseness)
    for _ in range(ROUNDS):
        work.triangulate()
        if work.refine() <= len(work.points) // 100:
            break
    work.triangulate()
    work.smooth()
    work.triangulate()
    for _ in range(ROUNDS):
        if not work.split(work.missing):
            break
        work.triangulate()
    used, elements = np.unique(work.elements, return_inverse=True)
    element_of = np.full(len(work.delaunay.simplices) + 1, -1)
    element_of[work.inside] = np.arange(len(work.inside))
    triangles = MeshTri(np.ascontiguousarray(work.points[used].T), np.ascontiguousarray(elements.reshape(-1, 3).T))
    # Qhull builds its index at the first search, which threads must not do at once.
    work.delaunay.find_simplex(work.points[:1])
    return Mesh(triangles, not work.missing.size, work.delaunay, element_of)
