"""The bodies of IFC elements, from the geometry kernel, and their sections."""

from collections.abc import Iterator
from contextlib import suppress
from dataclasses import dataclass
from functools import cached_property
from typing import Any

import numpy as np
import shapely

from checker.drawings.ifc.loading import Model
from checker.drawings.limits import MAX_POINTS, check_count
from checker.drawings.shapes.outlines import FINE, Points, parts

BODIES = ("Body", "Body-FallBack", "Body-Fallback", "Reference", "Facetation", None)
_GRID = 0.001


def _union(triangles: Points) -> Any:
    polygons: Any = shapely.polygons(triangles[:, :, :2])
    polygons = polygons[shapely.area(polygons) > FINE]
    if not len(polygons):
        return shapely.Polygon()
    return shapely.simplify(shapely.union_all(polygons, grid_size=_GRID), FINE / 5)


@dataclass(eq=False)
class Solid:
    element: Any
    triangles: Points
    """Each with three points in mm."""

    @cached_property
    def bottom(self) -> float:
        return float(self.triangles[:, :, 2].min())

    @cached_property
    def top(self) -> float:
        return float(self.triangles[:, :, 2].max())

    @cached_property
    def hull(self) -> Any:
        return shapely.LineString(self.triangles[:, :, :2].reshape(-1, 2)).convex_hull

    @cached_property
    def _areas(self) -> Points:
        """In plan."""
        one, other = (self.triangles[:, corner] - self.triangles[:, 0] for corner in (1, 2))
        return np.asarray(np.abs(one[:, 0] * other[:, 1] - one[:, 1] * other[:, 0]) / 2)

    @cached_property
    def levels(self) -> dict[int, float]:
        """The area of its level faces at each height."""
        heights = self.triangles[:, :, 2]
        level = (np.ptp(heights, axis=1) <= 1) & (self._areas > FINE)
        found, groups = np.unique(heights[level].mean(1).round(), return_inverse=True)
        return dict(zip(map(int, found), np.bincount(groups, self._areas[level]).tolist(), strict=True))

    def faces_off(self, *heights: float) -> Any:
        """In plan, its faces that are neither upright nor at one of these heights."""
        off = np.ones(len(self.triangles), dtype=bool)
        for height in heights:
            off &= np.abs(self.triangles[:, :, 2] - height).max(1) > 5
        return _union(self.triangles[off])

    @cached_property
    def shadow(self) -> Any:
        # A convex prism is as large as its hull, which saves joining its triangles.
        if all(abs(area - self.hull.area) < 1e-6 * area for area in self.levels.values() or [0]):
            return shapely.simplify(self.hull, FINE / 5)
        if self.faces_off(self.bottom, self.top).is_empty:
            return _union(self.triangles[self.triangles[:, :, 2].min(1) >= self.top - 5])
        return _union(self.triangles)

    def section(self, height: float) -> list[Any]:
        """Polygons. The body of an element may be several that overlap, so a face counts if any is round it."""
        starts, ends = self.triangles, np.roll(self.triangles, -1, axis=1)
        cut = (starts[:, :, 2] > height) != (ends[:, :, 2] > height)
        if not cut.any():
            return []
        rising = starts[cut][:, 2:] < ends[cut][:, 2:]
        low, high = np.where(rising, starts[cut], ends[cut]), np.where(rising, ends[cut], starts[cut])
        points = (low + (high - low) * (height - low[:, 2:]) / (high[:, 2:] - low[:, 2:]))[:, :2].reshape(-1, 2, 2)
        lines = np.where(rising[::2, :, None], points, points[:, ::-1])
        faces = parts(shapely.polygonize([shapely.union_all([shapely.multilinestrings(lines)], grid_size=_GRID)]))
        if len(faces) > 1:
            faces = parts(shapely.union_all([face for face in faces if _is_within(face.point_on_surface(), lines)]))
        return list(shapely.simplify(faces, FINE / 5)) if faces else []


def _is_within(point: Any, lines: Points) -> bool:
    """By the winding number, which fails only towards 'within' where faces are turned the wrong way."""
    x, y = (lines - shapely.get_coordinates(point)).transpose(2, 1, 0)
    turn = np.arctan2(x[0] * y[1] - x[1] * y[0], x[0] * x[1] + y[0] * y[1]).sum()
    return bool(abs(turn) > np.pi)


def _shapes(kernel: Any, settings: Any, model: Model, elements: list[Any]) -> Iterator[tuple[int, Any]]:
    """The kernel's iterator is quick, but passes over bodies in an unusual context. Those are made one by one."""
    left = {element.id(): element for element in elements if element.Representation}
    if left and (shapes := kernel.iterator(settings, model.file, include=list(left.values()))).initialize():
        while True:
            shape = shapes.get()
            if left.pop(shape.id, None) is not None:
                yield shape.id, shape
            if not shapes.next():
                break
    for number, element in left.items():
        for representation in element.Representation.Representations:
            if representation.RepresentationIdentifier in BODIES:
                with suppress(RuntimeError):
                    yield number, kernel.create_shape(settings, element, representation)
                    break


def solids_of(model: Model, elements: list[Any], *, with_openings: bool) -> tuple[list[Solid], list[Any]]:
    """The solids, and the elements that have no body which the kernel could make."""
    import ifcopenshell.geom

    kernel: Any = ifcopenshell.geom
    model.check_items(elements)
    settings = kernel.settings()
    settings.set("use-world-coords", True)
    settings.set("disable-opening-subtractions", not with_openings)
    settings.set("mesher-angular-deflection", 0.2)
    settings.set("no-normals", True)
    solids, points = {}, 0
    for number, shape in _shapes(kernel, settings, model, elements):
        vertices = np.frombuffer(shape.geometry.verts_buffer, dtype=float).reshape(-1, 3)
        triangles = 1000 * vertices[np.frombuffer(shape.geometry.faces_buffer, dtype=np.int32).reshape(-1, 3)]
        points += 3 * len(triangles)
        check_count(points, MAX_POINTS, model.notes)
        if len(triangles):
            solids[number] = triangles
    made = [Solid(element, solids[element.id()]) for element in elements if element.id() in solids]
    return made, [element for element in elements if element.id() not in solids]
