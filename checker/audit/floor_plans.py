"""The floors as the record holds them: ready to draw, in the coordinates of their plans."""

import math
from collections.abc import Sequence
from dataclasses import replace
from itertools import product
from typing import Any

import numpy as np
import shapely

from checker.audit.plan_parts import bar_elements, plan_elements, polygon_on, rounded
from checker.building.model import Floor, Placement, Region
from checker.building.storeys import FOOT
from checker.engine.run import Results
from checker.mechanics.turning import turn_of, turned_by
from checker.subjects.depths import typed_panel
from checker.subjects.model import Subjects
from checker.subjects.sections import STEP
from reports.record.types import FloorPlan, Place, PlanElement

__all__ = ["describe_floors", "plan_elements"]

_PERIMETERS = {"perimeter_0": "perimeter", "perimeter_1": "outer_perimeter"}
_COARSE = 3.0
"""How far, in mm, a line may stray from an arc."""


class _Placer:
    def __init__(self, results: Results) -> None:
        self.results = results
        self.lines: dict[int, list[Any]] = {}

    def _lines(self, perimeter: Any) -> list[Any]:
        if id(perimeter) not in self.lines:
            parts = shapely.get_parts(shapely.simplify(shapely.line_merge(perimeter.line), _COARSE))
            self.lines[id(perimeter)] = [shapely.get_coordinates(part) for part in parts]
        return self.lines[id(perimeter)]

    def place(self, support: Placement, row: int, *others: int) -> Place:
        """`others` are further rows whose perimeters are drawn."""
        turn, bearing = turn_of(support.bars_direction), self.results.value(row, "bearing")
        origin = support.centre - turned_by(np.asarray(bearing.anchor if bearing else (0, 0)), turn)
        elements: list[PlanElement] = []
        own_layer = "foot" if not support.is_support and support.id.endswith(FOOT) else "support"
        if support.section is not None and not support.members:
            elements.append(polygon_on(own_layer, shapely.simplify(support.section, _COARSE)))
        elif bearing is not None and not (support.wall_point or support.members):
            body = shapely.transform(
                bearing.area if bearing.body is None else bearing.body, lambda p: turned_by(p, turn) + origin
            )
            elements += (polygon_on(own_layer, part.exterior) for part in shapely.get_parts(body))
        for own, (name, layer) in product((row, *others), _PERIMETERS.items()):
            for line in self._lines(perimeter) if (perimeter := self.results.value(own, name)) else ():
                elements.append({"layer": layer, "kind": "line", "points": rounded(turned_by(line, turn) + origin)})
        at, turned = rounded([support.centre, origin]), round(math.degrees(support.bars_direction), 9)
        place: Place = {"id": support.id, "at": at[0], "origin": at[1], "direction": turned, "elements": elements}
        if support.members:
            place["members"] = [member.id for member in support.members]
        return place


def _at_each_section(project: Subjects, rows: range, row: int) -> list[int]:
    """Return a row, and that of its load case at the other section if the position has two."""
    if project.rows[rows[-1]].fact("section") != STEP:
        return [row]
    return [row, rows[(rows.index(row) + len(rows) // 2) % len(rows)]]


def _with_panels(floor: Floor, project: Subjects) -> Floor:
    """Return the floor with the drop panels and pits that only its positions state."""
    typed = (s for s in project.listed if s.floor == floor.id and s.fact("panel_as_drawn") is None)
    panels = (Region("", area, {}, s.fact("panel_h")) for s in typed if (area := typed_panel(s)))
    return replace(floor, regions=(*floor.regions, *panels))


def describe_floors(project: Subjects, results: Results, governing: Sequence[int]) -> list[FloorPlan]:
    """`governing` holds, by the number of each position, the row whose perimeters are drawn."""
    placer = _Placer(results)
    plans: list[FloorPlan] = [
        {
            "id": floor.id,
            "elements": [] if floor.outline is None else list(plan_elements(_with_panels(floor, project))),
            "positions": [
                placer.place(place, *_at_each_section(project, rows, governing[project.entries[rows.start].position]))
                for place, rows in project.places.get(floor.id, {}).items()
            ],
        }
        for floor in project.floors.values()
    ]
    for plan in (plan for plan in plans if project.floors[plan["id"]].bars):
        plan["bars"] = list(bar_elements(project.floors[plan["id"]]))
    return plans
