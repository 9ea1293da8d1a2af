"""Where positions stand, and the plans as the page draws them."""

from collections.abc import Sequence

from checker.audit.floor_plans import describe_floors
from checker.subjects.model import Run
from checker.subjects.neighbours import reach_of
from checker.web.drafts.draft import Draft
from checker.web.drafts.question import Json


def extents(draft: Draft, only: range | None = None) -> dict[int, Json]:
    """Return each position's centre and the radius beyond which it has no neighbour, in mm, by its first row."""
    run = Run.of(draft.project, draft.results)
    return {
        rows.start: {"at": place.centre, "reach": round(reach_of(run, place) * place.is_support) + 1}
        for places in draft.project.places.values()
        for place, rows in places.items()
        if only in (None, rows)
    }


def pictures(draft: Draft) -> Sequence[Json]:
    """Return the pictures of the floors with plans. With mistakes in the input they have no perimeters."""
    project, assessment = draft.project, draft.assessment
    planned = {name for name, floor in project.floors.items() if floor.outline is not None}
    if not planned:
        return []
    shown = assessment.governing.tolist() if assessment else [rows.start for rows in project.positions()]
    analysed = {analysis.floor for analysis in project.analyses}
    slabs = [draw() for draw in project.maps]
    bays = {slab["floor"]: {part["id"]: part for part in slab["parts"] if part["rings"]} for slab in slabs}
    without_bars = {slab["floor"] for slab in slabs if "bottom" not in slab["fields"]}
    return [
        {
            "id": floor["id"],
            "bays": bays.get(floor["id"], {}),
            "lacks_bars": floor["id"] in without_bars,
            "is_analysed": floor["id"] in analysed,
            "elements": [*floor["elements"], *floor.get("bars", ())],
            "positions": {
                place["id"]: [part for part in place["elements"] if assessment or part["layer"] == "support"]
                for place in floor["positions"]
            },
        }
        for floor in describe_floors(project, draft.results, shown)
        if floor["id"] in planned
    ]
