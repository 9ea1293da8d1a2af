"""A drawn plan in the form that a floor has in YAML."""

from typing import Any

import shapely

from checker.drawings.shapes.details import UNITS
from checker.drawings.shapes.outlines import figure_of
from checker.drawings.shapes.plan import Detail, DrawnPlan
from checker.drawings.shapes.repair import rounded

DETAIL_LISTS = ("regions", "beams", "balconies", "ducts")
_CHAMFERS = 0.025
"""The share of its area that a rectangular column may lack at its corners."""
SMALLEST_SIZE = 5.0
"""In mm. What is narrower can only be given by its corners."""


def in_mm(length: float) -> str:
    return f"{round(length, 1) + 0.0:.1f}".removesuffix(".0") + " mm"


def _points(geometry: Any) -> list[list[str]]:
    return [[in_mm(x), in_mm(y)] for x, y in shapely.get_coordinates(geometry).tolist()]


def _corner_lists(area: Any) -> list[list[list[str]]]:
    """Return the corners of each polygon that the area becomes when it is rounded, the largest first."""
    return [_points(shapely.normalize(piece).exterior.reverse())[:-1] for piece in rounded(area)]


def shapes_of(area: Any, is_column: bool) -> list[dict[str, Any]]:
    figure = figure_of(area, _CHAMFERS) if is_column else figure_of(area)
    is_slit = figure is not None and max(figure.diameter, min(figure.size_x, figure.size_y)) < SMALLEST_SIZE
    if figure is None or is_slit or (figure.angle and not is_column):
        return [{"corners": corners} for corners in _corner_lists(area)]
    centre = {"x": in_mm(figure.x), "y": in_mm(figure.y)}
    if figure.diameter:
        return [centre | {"diameter": in_mm(figure.diameter)}]
    angle = {"angle": f"{round(figure.angle, 2):g} deg"} if round(figure.angle, 2) else {}
    return [centre | {"size_x": in_mm(figure.size_x), "size_y": in_mm(figure.size_y)} | angle]


def _details(detail: Detail) -> list[dict[str, Any]]:
    facts = {
        name: f"{value:g} {UNITS[name]}" if name in UNITS else in_mm(value) for name, value in detail.facts.items()
    }
    if not detail.shape.area:
        return [{"id": detail.id, "axis": _points(shapely.simplify(detail.shape, 1.0)), **facts}]
    return [{"id": detail.id, **shape, **facts} for shape in shapes_of(detail.shape, False)]


def geometry_of(plan: DrawnPlan) -> dict[str, list[Any]]:
    pieces = [corners for piece in plan.outline for corners in _corner_lists(piece)]
    return {
        "outline": pieces[0] if len(pieces) == 1 else pieces,
        "openings": [shape for area in plan.openings for shape in shapes_of(area, False)],
        "columns": [{"id": column.id, **shapes_of(column.area, True)[0]} for column in plan.columns],
        "walls": [
            {"id": wall.id, "axis": _points(wall.axis), "thickness": in_mm(wall.thickness)}
            | ({"material": "masonry"} if wall.is_masonry else {})
            for wall in plan.walls
        ],
        "zones": [
            {"kind": zone.kind, "corners": corners, "note": zone.note} | ({"stands": "yes"} if zone.stands else {})
            for zone in plan.zones
            for corners in _corner_lists(zone.area)
        ],
        **{key: [item for one in plan.details if one.key == key for item in _details(one)] for key in DETAIL_LISTS},
    }
