"""Where positions stand, and the plans as the page draws them."""

from collections.abc import Sequence

import numpy as np
import shapely

from checker.audit.floor_plans import describe_floors
from checker.subjects.neighbours import OUTERMOST, Run
from checker.web.drafts.draft import Draft
from checker.web.drafts.question import Json


def _radius(run: Run, rows: range) -> float:
    bearings = run.distinct(rows[:1], "bearing")
    areas = [perimeter.enclosed for name in OUTERMOST for perimeter in run.distinct(rows, name)]
    points = shapely.get_coordinates([*areas, *(bearing.area for bearing in bearings)])
    return float(np.hypot(*(points - (bearings[0].anchor if bearings else (0, 0))).T).max(initial=0.0))


def extents(draft: Draft, only: range | None = None) -> dict[int, Json]:
    """By a position's first row: its centre, and the radius beyond which it is no other's neighbour, in mm."""
    run = Run(draft.results())
    return {
        support.rows.start: {"at": support.centre, "reach": round(_radius(run, support.rows)) + 1, "floor": name}
        for name, floor in draft.project.floors.items()
        for support in floor.supports
        if only in (None, support.rows)
    }


def pictures(draft: Draft) -> Sequence[Json]:
    """Of the floors with plans. With mistakes in the input they have no perimeters."""
    project, assessment = draft.project, draft.assessment
    planned = {name for name, floor in project.floors.items() if floor.outline is not None}
    if not planned:
        return []
    shown = assessment.governing.tolist() if assessment else [rows.start for rows in project.positions()]
    analysed = {analysis.floor for analysis in project.analyses}
    return [
        {
            "id": floor["id"],
            "is_analysed": floor["id"] in analysed,
            "elements": floor["elements"],
            "positions": {
                place["id"]: [part for part in place["elements"] if assessment or part["layer"] == "support"]
                for place in floor["positions"]
            },
        }
        for floor in describe_floors(project, draft.results(), shown)
        if floor["id"] in planned
    ]
