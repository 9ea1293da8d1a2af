"""The floors as the record holds them: ready to draw, in the coordinates of their plans."""

import math
from collections.abc import Iterator, Sequence
from typing import Any

import numpy as np
import shapely

from checker.building.model import Area, Floor, Placement
from checker.engine.run import Results
from checker.mechanics.turning import turn_of, turned_by
from checker.subjects.model import Subjects
from reports.record.types import Element, FloorPlan, Place

_PERIMETERS = {"perimeter_0": "perimeter", "perimeter_1": "outer_perimeter"}
_COARSE = 3.0
"""How far, in mm, a line may stray from an arc."""


def _points(points: Any) -> list[list[float]]:
    return list((np.round(points, 1) + 0.0).tolist())


def _polygon(layer: str, ring: Any) -> Element:
    return {"layer": layer, "kind": "polygon", "points": _points(shapely.get_coordinates(ring)[:-1])}


def _areas(layer: str, area: Area, inside: str) -> Iterator[Element]:
    """The greater first, each followed by its holes, so that painting them in this order gives the area."""
    for part in sorted(shapely.get_parts(area), key=lambda part: -shapely.area(shapely.polygons(part.exterior))):
        yield _polygon(layer, part.exterior)
        yield from (_polygon(inside, ring) for ring in part.interiors)


def plan_elements(floor: Floor) -> Iterator[Element]:
    yield from _areas("slab", floor.outline, "opening")
    for hole in floor.openings:
        if hole.circle:
            centre, radius = _points([hole.circle[:2]])[0], round(hole.circle[2], 1)
            yield {"layer": "opening", "kind": "circle", "centre": centre, "radius": radius}
        else:
            yield _polygon("opening", hole.area.exterior)
    for zone in floor.zones:
        yield from (_polygon("unmodelled", part.exterior) for part in shapely.get_parts(zone.area))
    for wall in floor.walls:
        for part in shapely.get_parts(wall.area):
            yield _polygon("wall", part.exterior)
            yield from (_polygon("wall_inside", ring) for ring in part.interiors)


class _Placer:
    def __init__(self, results: Results) -> None:
        self.results = results
        self.lines: dict[int, list[Any]] = {}

    def _lines(self, perimeter: Any) -> list[Any]:
        if id(perimeter) not in self.lines:
            parts = shapely.get_parts(shapely.simplify(shapely.line_merge(perimeter.line), _COARSE))
            self.lines[id(perimeter)] = [shapely.get_coordinates(part) for part in parts]
        return self.lines[id(perimeter)]

    def place(self, support: Placement, row: int) -> Place:
        turn, bearing = turn_of(support.bars_direction), self.results.value(row, "bearing")
        origin = support.centre - turned_by(np.asarray(bearing.anchor if bearing else (0, 0)), turn)
        elements: list[Element] = []
        if support.section is not None and not support.members:
            elements.append(_polygon("support", shapely.simplify(support.section, _COARSE)))
        elif bearing is not None and not (support.wall_point or support.members):
            body = shapely.transform(
                bearing.area if bearing.body is None else bearing.body, lambda p: turned_by(p, turn) + origin
            )
            elements += (_polygon("support", part.exterior) for part in shapely.get_parts(body))
        for name, layer in _PERIMETERS.items():
            for line in self._lines(perimeter) if (perimeter := self.results.value(row, name)) else ():
                elements.append({"layer": layer, "kind": "line", "points": _points(turned_by(line, turn) + origin)})
        at, turned = _points([support.centre, origin]), round(math.degrees(support.bars_direction), 9)
        place: Place = {"id": support.id, "at": at[0], "origin": at[1], "direction": turned, "elements": elements}
        if support.members:
            place["members"] = [member.id for member in support.members]
        return place


def describe_floors(project: Subjects, results: Results, governing: Sequence[int]) -> list[FloorPlan]:
    """`governing` holds, by the number of each position, the row whose perimeters are drawn."""
    placer = _Placer(results)
    return [
        {
            "id": floor.id,
            "elements": [] if floor.outline is None else list(plan_elements(floor)),
            "positions": [
                placer.place(place, governing[project.entries[rows.start].position])
                for place, rows in project.places.get(floor.id, {}).items()
            ],
        }
        for floor in project.floors.values()
    ]
