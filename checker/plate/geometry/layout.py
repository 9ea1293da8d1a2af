"""The lines that a mesh has to follow, and how large its elements may be.

Lengths are multiples of the slab's thickness, below which a plate has nothing to say.
"""

from dataclasses import dataclass
from functools import cached_property

import numpy as np
import shapely
from scipy.spatial import KDTree

from checker.plate.model import Beam, Floats, Indices, Model, Point, Shape, Wall

SAG, GREATEST_SAG = 1 / 50, 5.0
"""By how much a chord may miss an arc, and that in mm at most."""
SNAP = 1 / 12
"""A support that comes this near to an edge or to another support is drawn up to it, to leave no sliver."""
GRID = 1 / 1000
"""Where lines cross, the point is rounded to about this."""

AT_SUPPORTS, AT_CORNERS, AT_WALLS, LARGEST = 0.33, 1.0, 1.6, 4.0
"""Sizes of elements."""
GROWTH = 0.4
"""The elements grow by this share of their distance from a support."""
CLOSER_LOOK = 10.0
"""The radius within which a second look at a support halves the sizes. Far from it, they are doubled."""


def _drawn_up(shape: Shape, others: Shape, reach: float) -> Shape:
    """With the corners that are near other lines put on them."""
    window = shapely.box(*shapely.bounds(shape)).buffer(3 * reach, join_style="mitre")
    near = shapely.intersection(others, window)
    if near.is_empty:
        return shape

    def move(corners: Floats) -> Floats:
        feet = shapely.get_coordinates(shapely.shortest_line(shapely.points(corners), near))[1::2]
        return np.where(np.hypot(*(feet - corners).T)[:, None] <= reach, feet, corners)

    moved = shapely.snap(shapely.transform(shape, move), near, reach)
    if not shape.area:
        return moved if moved.length > shape.length / 2 else shape
    moved = shapely.make_valid(moved, method="structure", keep_collapsed=False)
    return moved if moved.area > shape.area / 2 else shape


def _stiffer_or_softer(model: Model) -> list[Shape]:
    """Return the pieces of slab whose stiffness is not that of the rest. A region of other loads needs no border."""
    kinds: dict[tuple[float, ...], list[Shape]] = {}
    for part in model.parts:
        kinds.setdefault((part.thickness, part.modulus, part.bed), []).append(part.shape)
    return [piece for shapes in list(kinds.values())[1:] for piece in shapely.get_parts(shapely.union_all(shapes))]


def segments(lines: Shape) -> Floats:
    """Return the two ends of each segment of these rings and lines."""
    corners, line = shapely.get_coordinates(shapely.get_parts(lines), return_index=True)
    return np.asarray(np.stack([corners[:-1], corners[1:]], axis=1)[line[:-1] == line[1:]])


def _re_entrant_corners(slab: Shape) -> Floats:
    found = [np.empty((0, 2))]
    for ring in shapely.get_rings(shapely.get_parts(shapely.orient_polygons(slab))):
        corners = shapely.get_coordinates(ring)
        onward = np.diff(corners, axis=0) @ np.array([1, 1j])
        found.append(corners[:-1][np.angle(onward / np.roll(onward, 1)) < -np.pi / 6])
    return np.concatenate(found)


def points_along(shapes: Shape, step: float) -> Floats:
    return shapely.get_coordinates(shapely.segmentize(shapes, step))


@dataclass(frozen=True)
class Layout:
    """A model's geometry without slivers and needless corners."""

    model: Model
    slab: Shape
    sections: list[Shape]
    """The cross-sections of the columns."""
    beds: Shape
    """The area on which all clamped walls together carry the slab."""
    borders: list[Shape]
    """The outlines of the regions of another stiffness, and the lines of heavy loads."""
    axes: dict[Wall | Beam, Shape]
    """Those of the beams, and of the walls that carry along a line."""
    finer_at: tuple[Point, ...] = ()

    @classmethod
    def of(cls, model: Model) -> "Layout":
        sag, reach = min(model.thickness * SAG, GREATEST_SAG), model.thickness * SNAP
        slab = shapely.simplify(model.slab, sag)
        clamped = [wall.footprint for wall in model.walls if wall.head == "fixed"]
        beds = shapely.union_all(clamped or [shapely.Polygon()])
        # Closing the gaps joins walls that were drawn to just short of each other.
        beds = beds.buffer(reach / 2, join_style="mitre").buffer(-reach / 2, join_style="mitre")
        beds = _drawn_up(shapely.simplify(beds, sag), slab.boundary, reach) if clamped else beds
        lines = shapely.union(slab.boundary, beds.boundary) if clamped else slab.boundary
        sections = [shapely.simplify(c.section, min(sag, c.section.length / 100)) for c in model.columns]
        neighbours = shapely.STRtree(sections)
        for number, section in enumerate(sections):
            earlier = [sections[k].boundary for k in neighbours.query(section, "dwithin", reach) if k < number]
            sections[number] = _drawn_up(section, shapely.union_all([lines, *earlier]) if earlier else lines, reach)
        drawn = np.array([lines, *(section.boundary for section in sections)], dtype=object)

        def added(shape: Shape) -> Shape:
            nonlocal drawn
            moved = _drawn_up(shape, shapely.union_all(drawn[shapely.dwithin(drawn, shape, reach)]), reach)
            drawn = np.append(drawn, line := moved.boundary if moved.area else moved)
            return line

        along: list[Wall | Beam] = [*model.beams, *(wall for wall in model.walls if wall.head != "fixed")]
        axes = {one: added(one.axis) for one in along}
        borders = [added(shapely.simplify(piece, sag)) for piece in _stiffer_or_softer(model)]
        borders += map(added, model.sampling.loaded_lines if model.sampling else ())
        shapely.prepare([slab, beds])
        return cls(model, slab, sections, beds, borders, axes)

    @cached_property
    def lines(self) -> tuple[Floats, Indices]:
        """Points, and the pairs of them that must be edges of the mesh. No two pairs cross."""
        grid = float(2 ** np.round(np.log2(self.model.thickness * GRID)))
        outlines = [shape.boundary for shape in (self.slab, self.beds, *self.sections) if not shape.is_empty]
        ends = segments(shapely.union_all([*outlines, *self.borders, *self.axes.values()], grid_size=grid))
        ends = ends[shapely.dwithin(self.slab, shapely.points(ends.mean(axis=1)), 2 * grid)]
        points, pairs = np.unique(ends.reshape(-1, 2), axis=0, return_inverse=True)
        return points, pairs.reshape(-1, 2)

    @cached_property
    def _sources(self) -> list[tuple[float, KDTree]]:
        """Sizes, each with the places that ask for it."""
        model, step = self.model, self.model.thickness / 4
        supports = [*self.sections, *(other.section for other in model.supports[len(model.columns) :])]
        spots = [load.shape for load in model.loads if shapely.get_dimensions(load.shape) == 0]
        lines = [self.beds, *self.borders, *self.axes.values()]
        places = {
            AT_SUPPORTS: points_along(supports, step) if supports else np.empty((0, 2)),
            AT_CORNERS: np.concatenate([_re_entrant_corners(self.slab), shapely.get_coordinates([*lines, *spots])]),
            AT_WALLS: points_along(lines, step),
        }
        return [(size * model.thickness, KDTree(points)) for size, points in places.items() if len(points)]

    @property
    def key(self) -> tuple[object, ...]:
        """All that a mesh depends on. Springs and loads may differ between layouts with the same key."""
        arrays = (*self.lines, *(places.data for _, places in self._sources))
        sizes = (self.model.thickness, *(size for size, _ in self._sources))
        return self.slab.wkb, sizes, self.finer_at, *(array.tobytes() for array in arrays)

    def sizes(self, points: Floats) -> Floats:
        """Return the size of the elements at these points, in the usual mesh."""
        largest = LARGEST * self.model.thickness
        sizes = np.full(len(points), largest)
        for size, places in self._sources:
            distances = places.query(points, distance_upper_bound=(largest - size) / GROWTH)[0]
            sizes = np.minimum(sizes, size + GROWTH * distances)
        if self.finer_at:
            distances = KDTree(self.finer_at).query(points)[0]
            sizes *= np.clip(distances / (2 * CLOSER_LOOK * self.model.thickness), 1 / 2, 2)
        return sizes
