"""The bays and cantilevers of a slab, which follow from its supports alone.

The supports are joined by Delaunay triangles. Triangles make one bay unless the way from one to the other leads
through a wall, or through a gap between two supports that is clearly narrower than the bays on both sides.
"""

import re
from collections import Counter
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from itertools import pairwise
from math import dist
from typing import NamedTuple

import numpy as np
import shapely
from numpy.typing import NDArray

from checker.building.model import Area, Point, Wall
from checker.building.parts import polygons_of

Floats = NDArray[np.float64]

_ALONG_WALLS = 2.0
"""A wall stands for points this many thicknesses of the slab apart."""
_GAP, _GAP_OF_COLUMNS = 0.9, 0.97
"""A gap parts two bays if it is narrower than this share of the smaller one's width."""
_ROW = 0.85
"""Or, between two columns, narrower than this share of the larger one's."""
_SMALLEST = 5.0
"""A bay that is narrower than so many thicknesses belongs to its neighbour."""
_RIM = 3.0
"""Slab that ends within so many thicknesses of the supports' axes is no cantilever."""
_STRAIGHT = np.radians(150)
"""Three supports are a row if they make a greater angle."""
_GRID = 1.0


class Support(NamedTuple):
    """A column, or a point of a wall or a beam."""

    id: str
    at: Point
    is_column: bool


@dataclass(frozen=True, eq=False)
class Bay:
    area: Area
    supports: tuple[Support, ...]
    span: float
    """The longest distance from a column to the next support, or else the width between the walls.

    Of a cantilever, its reach.
    """
    corners: tuple[str, ...]
    """The ids of up to three supports by which a reader finds it."""
    is_cantilever: bool = False


def _supports(columns: Sequence[tuple[str, Point]], walls: Sequence[Wall], step: float) -> list[Support]:
    """Each wall's points keep clear of those before them, so that no triangle is a sliver."""
    found = list({at: Support(name, at, True) for name, at in reversed(columns)}.values())[::-1]
    for wall in walls:
        pieces = (np.linspace(a, b, int(np.ceil(dist(a, b) / step)) + 1) for a, b in pairwise(wall.axis))
        points = list(dict.fromkeys((x, y) for piece in pieces for x, y in piece.round(1).tolist()))
        tree = shapely.STRtree([shapely.Point(support.at) for support in found])
        taken = set(tree.query(shapely.points(points), "dwithin", step / 4)[0].tolist())
        found += [Support(wall.id, point, False) for number, point in enumerate(points) if number not in taken]
    return found


def _widths(corners: Floats) -> Floats:
    """Return the diameter of the least circle round each triangle."""
    a, b, c = np.sort(np.hypot(*(corners - np.roll(corners, 1, axis=1)).T), axis=0)
    twice_area = np.abs(np.linalg.det(corners[:, 1:] - corners[:, :1]))
    return np.asarray(np.where(a**2 + b**2 > c**2, a * b * c / np.maximum(twice_area, 1e-9), c))


def _outside_the_rows(corners: Floats) -> NDArray[np.bool_]:
    """Return which triangles only close the hull along a row of supports that is nearly straight."""
    sides = [[frozenset(pair) for pair in pairwise(map(tuple, three + three[:1]))] for three in corners.tolist()]
    lengths = np.hypot(*(np.roll(corners, -1, axis=1) - corners).T).T
    a, b, c = np.sort(lengths, axis=1).T
    flat = np.flatnonzero(c**2 > a**2 + b**2 - 2 * a * b * np.cos(_STRAIGHT)).tolist()
    counts, found = Counter(side for three in sides for side in three), np.zeros(len(corners), bool)
    while outer := [n for n in flat if not found[n] and counts[sides[n][lengths[n].argmax()]] == 1]:
        found[outer] = True
        counts.subtract(side for n in outer for side in sides[n])
    return found


class _Triangles:
    def __init__(self, outline: Area, supports: Sequence[Support], walls: Sequence[Wall], thickness: float) -> None:
        self.supports, self.thickness = supports, thickness
        points = np.array([support.at for support in supports])
        numbers = {support.at: number for number, support in enumerate(supports)}
        shapes = shapely.get_parts(shapely.delaunay_triangles(shapely.multipoints(points)))
        corners = shapely.get_coordinates(shapes).reshape(-1, 4, 2)[:, :3]
        # Across a courtyard or a re-entrant corner, the line between two supports carries no slab.
        middles = shapely.points((corners + np.roll(corners, 1, axis=1)) / 2)
        kept = shapely.dwithin(outline, middles, _RIM * thickness).all(axis=1) & (shapely.area(shapes) > 1)
        kept[kept] = ~_outside_the_rows(corners[kept])
        self.shapes, self.widths = shapes[kept], _widths(corners[kept])
        self.areas = np.asarray(shapely.area(self.shapes))
        self.corners = [[numbers[x, y] for x, y in three] for three in corners[kept].tolist()]
        self.sides: dict[tuple[int, int], list[int]] = {}
        for triangle, (a, b, c) in enumerate(map(sorted, self.corners)):
            for side in ((a, b), (b, c), (a, c)):
                self.sides.setdefault(side, []).append(triangle)
        self.lengths = {(a, b): dist(supports[a].at, supports[b].at) for a, b in self.sides}
        lines = [shapely.LineString(points[list(side)]) for side in self.sides]
        axes = shapely.STRtree([shapely.LineString(wall.axis).buffer(thickness) for wall in walls])
        self.on_walls = {list(self.sides)[n] for n in axes.query(lines, "within")[0].tolist()} if self.sides else set()

    def _is_wide(self, side: tuple[int, int], small: float, large: float) -> bool:
        """Return whether a gap joins two bays of these widths."""
        length = self.lengths[side]
        if side in self.on_walls or not all(self.supports[end].is_column for end in side):
            return side not in self.on_walls and length >= _GAP * small
        # A row of columns parts a bay from a shallower one, whose width is that of the gap itself.
        is_deep = 2 * self.areas[self.sides[side]].min() / length > _SMALLEST * self.thickness
        return bool(length >= max(_GAP_OF_COLUMNS * small, _ROW * large * is_deep))

    def groups(self) -> list[list[int]]:
        """Return the triangles of each bay."""
        members = {triangle: [triangle] for triangle in range(len(self.shapes))}
        owner, widths = list(members), self.widths.tolist()
        inner = [side for side, triangles in self.sides.items() if len(triangles) == 2]
        inner.sort(key=lambda side: (side in self.on_walls, -round(self.lengths[side])))

        def depth(group: int) -> float:
            return float(min(widths[group], 2 * self.areas[members[group]].sum() / widths[group]))

        for is_final in (False, True):
            for side in inner:
                both = (owner[triangle] for triangle in self.sides[side])
                small, large = sorted(both, key=depth if is_final else widths.__getitem__)
                is_narrow = is_final and depth(small) < _SMALLEST * self.thickness
                if small != large and (is_narrow if is_final else self._is_wide(side, widths[small], widths[large])):
                    for triangle in members[small]:
                        owner[triangle] = large
                    members[large] += members.pop(small)
        return list(members.values())

    def span(self, group: Sequence[int]) -> float:
        own = set(group)
        borders = (side for side, both in self.sides.items() if sum(triangle in own for triangle in both) == 1)
        spans = [self.lengths[side] for side in borders if any(self.supports[end].is_column for end in side)]
        longest, width = max(spans, default=0.0), float(self.widths[list(group)].max())
        return longest if longest > width / 2 else width


def in_order(name: str) -> list[tuple[int, str]]:
    """Return a key that sorts W2 before W10."""
    return [(int(piece), "") if piece.isdecimal() else (-1, piece) for piece in re.split(r"(\d+)", name)]


def _corners(supports: Sequence[Support], direction: float) -> tuple[str, ...]:
    """Return the ids of the supports at two opposite corners, or else of two that differ.

    A bay between two columns and a wall has both columns in its name, since the next bay shares one and the wall.
    """
    columns = sorted({support.id for support in supports if support.is_column}, key=in_order)
    if len(columns) == 2 and (walls := [support.id for support in supports if not support.is_column]):
        return (*columns, max(walls, key=walls.count))
    points = np.array([support.at for support in supports])
    for angle in (np.pi / 4 - 0.01, -np.pi / 4):
        along = (points @ (np.cos(direction + angle), np.sin(direction + angle))).round()
        if len(names := {supports[along.argmin()].id, supports[along.argmax()].id}) > 1:
            return tuple(sorted(names, key=in_order))
    return tuple(sorted({support.id for support in supports}, key=in_order)[:2])


def _nearest_parts(area: Area, points: Floats, labels: Sequence[int]) -> Iterator[tuple[int, Area]]:
    """Yield the pieces of an area, each with the label of the points that are nearest to it."""
    points, firsts = np.unique(points.round(), axis=0, return_index=True)
    own = np.asarray(labels)[firsts]
    if len(set(own.tolist())) == 1:
        yield from ((int(own[0]), piece) for piece in polygons_of(area))
        return
    cells = shapely.get_parts(shapely.voronoi_polygons(shapely.multipoints(points), extend_to=area))
    cell, point = shapely.STRtree(np.asarray(shapely.points(points))).query(
        cells := shapely.make_valid(cells), "contains"
    )
    for label in np.unique(own).tolist():
        near = shapely.union_all(cells[cell[own[point] == label]], grid_size=_GRID)
        yield from ((label, piece) for piece in polygons_of(shapely.intersection(near, area, grid_size=_GRID)))


def _rims(
    cores: Sequence[Area], supports: Sequence[Support], direction: float, step: float
) -> tuple[Floats, list[int]]:
    """Return points on the outline of all bays, each labelled by the side that it faces. Without bays, the supports."""
    if not cores:
        return np.array([support.at for support in supports]), [0] * len(supports)
    points, labels = [], []
    for ring in shapely.get_rings(polygons_of(shapely.orient_polygons(shapely.union_all(cores, grid_size=_GRID)))):
        corners = shapely.get_coordinates(shapely.segmentize(ring, step))
        x, y = np.diff(corners, axis=0).T
        points.append((corners[1:] + corners[:-1]) / 2)
        labels += (np.round((np.arctan2(y, x) - direction + 0.01) / (np.pi / 2)).astype(int) % 4).tolist()
    return np.concatenate(points), labels


def bays_of(
    outline: Area, columns: Sequence[tuple[str, Point]], walls: Sequence[Wall], thickness: float, direction: float
) -> list[Bay]:
    """Return bays and cantilevers that cover the outline, but for narrow rims. Beams count among the walls."""
    if not (supports := _supports(columns, walls, _ALONG_WALLS * thickness)):
        return []
    triangles, found, cores = _Triangles(outline, supports, walls, thickness), [], []
    for group in triangles.groups():
        core = shapely.union_all(triangles.shapes[group], grid_size=_GRID)
        own = tuple(supports[n] for n in sorted({n for triangle in group for n in triangles.corners[triangle]}))
        if not core.buffer(-thickness / 2).is_empty and (area := core & outline).area:
            cores.append(core)
            found.append(Bay(area, own, triangles.span(group), _corners(own, direction)))
    rest = outline - shapely.union_all(cores, grid_size=_GRID)
    roots, tree = (
        _rims(cores, supports, direction, 2 * thickness),
        shapely.STRtree(shapely.points([s.at for s in supports])),
    )
    held = shapely.GeometryCollection([*cores, *tree.geometries, *(shapely.LineString(wall.axis) for wall in walls)])
    for _, piece in _nearest_parts(rest, *roots) if rest.area else ():
        tips = shapely.points(shapely.get_coordinates(shapely.segmentize(piece, 2 * thickness)))
        distances = np.asarray(shapely.distance(held, tips))
        # The corner of a narrow rim lies further out than its sides.
        if not cores or np.sum(distances > _RIM * thickness) > 2:
            near = tree.query(piece, "dwithin", thickness).tolist() or tree.query_nearest(piece).tolist()
            own = tuple(supports[number] for number in sorted(near))
            reach = float(np.quantile(distances[distances > distances.max() / 2], 0.75))
            found.append(Bay(piece, own, reach, _corners(own, direction), is_cantilever=True))
    return sorted(found, key=lambda bay: (bay.is_cantilever, list(map(in_order, bay.corners)), bay.area.bounds))
