"""Where elements lie, roughly and without the geometry kernel, so that only those near the slab have to be built."""

from contextlib import suppress
from itertools import product
from typing import Any

import numpy as np
import shapely

from checker.drawings.ifc.elements import bodies_of
from checker.drawings.shapes.outlines import Points

_MADE_OF_POINTS = ("IfcManifoldSolidBrep", "IfcFaceBasedSurfaceModel", "IfcShellBasedSurfaceModel", "IfcSweptDiskSolid")
_ROUND = {"IfcCircle", "IfcEllipse", "IfcSweptDiskSolid"}


def _corners(points: Points, margin: Any = 0.0) -> Points:
    return np.array(list(product(*zip(points.min(0) - margin, points.max(0) + margin, strict=True))))


def _moved(points: Points, matrix: Points) -> Points:
    return points @ matrix[:3, :3].T + matrix[:3, 3]


class Extents:
    """Boxes that are at least as large as the bodies, in the file's unit."""

    def __init__(self, file: Any) -> None:
        self._file, self._boxes, self._placements = file, dict[int, Points](), dict[int, Points]()

    def placement(self, placement: Any) -> Points:
        from ifcopenshell.util.placement import get_axis2placement

        if placement is None:
            return np.eye(4)
        if placement.id() not in self._placements:
            own = get_axis2placement(placement.RelativePlacement)
            self._placements[placement.id()] = self.placement(placement.PlacementRelTo) @ own
        return self._placements[placement.id()]

    def _cloud(self, item: Any) -> tuple[Points, float]:
        """Return the points that an item names, and how far its curves and profiles may reach beyond them."""
        points, reach = [], 0.0
        for entity in self._file.traverse(item):
            kind = entity.is_a()
            if kind == "IfcCartesianPoint":
                points.append(entity[0])
            elif kind.startswith("IfcCartesianPointList"):
                points += entity[0]
            elif kind in _ROUND or kind.endswith("ProfileDef"):
                reach = max([reach, *(size for size in entity if isinstance(size, float))])
        return np.array([(*point, 0.0)[:3] for point in points] or [(0.0, 0.0, 0.0)]), reach

    def _of_item(self, item: Any) -> Points:
        from ifcopenshell.util.placement import get_axis2placement, get_mappeditem_transformation

        if item.is_a("IfcMappedItem"):
            return _moved(self._of_shape(item.MappingSource.MappedRepresentation), get_mappeditem_transformation(item))
        if item.is_a("IfcBooleanResult") and item.Operator != "UNION":
            return self._of_item(item.FirstOperand)
        if item.is_a() == "IfcExtrudedAreaSolid" and not item.SweptArea.is_a("IfcDerivedProfileDef"):
            points, reach = self._cloud(item.SweptArea)
            base, along = _corners(points, np.array([reach, reach, 0])), np.array(item.ExtrudedDirection[0])
            ends = np.concatenate([base, base + along * item.Depth / np.linalg.norm(along)])
            return _moved(ends, get_axis2placement(item.Position)) if item.Position else ends
        if item.is_a("IfcTessellatedItem") or any(map(item.is_a, _MADE_OF_POINTS)):
            return _corners(*self._cloud(getattr(item, "Coordinates", item)))
        raise LookupError(item.is_a())

    def _of_shape(self, shape: Any) -> Points:
        if shape.id() not in self._boxes:
            self._boxes[shape.id()] = _corners(np.concatenate([self._of_item(item) for item in shape.Items]))
        return self._boxes[shape.id()]

    def of(self, entity: Any) -> Points | None:
        """Return the lowest and the highest corner, or None if only the kernel can tell."""
        try:
            local = np.concatenate([self._of_shape(shape) for shape in bodies_of(entity)])
            points = _moved(local, self.placement(entity.ObjectPlacement))
        except (LookupError, AttributeError, TypeError, ValueError, RecursionError):
            return None
        return np.array([points.min(0), points.max(0)]) if np.isfinite(points).all() else None


def _crossing(intersection: Any, metres: float) -> Points:
    """Return where two axes of a grid cross, in the grid's coordinates."""
    import ifcopenshell.geom

    kernel: Any = ifcopenshell.geom
    settings = kernel.settings()
    settings.set("dimensionality", 2)
    offsets, lines = (*intersection.OffsetDistances, 0.0), []
    for axis, offset in zip(intersection.IntersectingAxes, offsets, strict=False):
        points = np.reshape(kernel.create_shape(settings, axis.AxisCurve).verts, (-1, 3))[:, :2] / metres
        points[[0, -1]] += 100 * (points[[0, -1]] - points[[1, -2]]) * (len(points) == 2)
        lines.append(shapely.LineString(points).offset_curve(offset if axis.SameSense else -offset))
    ((x, y),) = shapely.get_coordinates(lines[0].intersection(lines[1]))
    return np.array([x, y, offsets[2]])


def place_off_grids(file: Any, metres: float) -> None:
    """Replace placements on a grid by local ones, since the kernel knows only those. `metres` is the file's unit."""
    from ifcopenshell.util.element import replace_attribute

    for placement in file.by_type("IfcGridPlacement"):
        # An element whose placement stays as it is has no body, and is reported as such.
        with suppress(RuntimeError, ValueError, IndexError, AttributeError):
            origin, towards = _crossing(placement.PlacementLocation, metres), placement.PlacementRefDirection
            along = towards[0] if towards and towards.is_a("IfcDirection") else (1.0, 0.0)
            if towards and not towards.is_a("IfcDirection"):
                along = (_crossing(towards, metres) - origin).tolist()
            axis = placement.PlacementLocation.IntersectingAxes[0]
            grid = (axis.PartOfU or axis.PartOfV or axis.PartOfW)[0]
            directions = map(file.createIfcDirection, ((0.0, 0.0, 1.0), (along[0], along[1], 0.0)))
            axes = file.createIfcAxis2Placement3D(file.createIfcCartesianPoint(origin.tolist()), *directions)
            local = file.createIfcLocalPlacement(grid.ObjectPlacement, axes)
            for user in file.get_inverse(placement):
                replace_attribute(user, placement, local)
