"""The parts of a slab as the page shows them: their names and places, and the maps of their floor."""

from collections.abc import Sequence
from dataclasses import asdict

from checker.analysis.recording import describe_analysis
from checker.audit.building import build_record
from checker.engine.rows import Row
from checker.web.drafts.draft import Draft
from checker.web.drafts.question import Json
from reports.figures.canvas.geometry import Point
from reports.record.parts import case_name
from reports.wording.messages import Speaker


def _place(row: Row) -> Point | None:
    return None if row.fact("x") is None or row.fact("y") is None else (row.fact("x"), row.fact("y"))


def part_row(draft: Draft, rows: range, words: Speaker) -> Json:
    """Return what the row of a part has beside that of a position. One that nothing checks has no verdict."""
    subject = draft.project.listed[number := draft.project.entries[rows.start].position]
    if not subject.is_part:
        return {}
    found: Json = {"part": subject.id, "name": words.part(subject.id)}
    if draft.assessment:
        at = _place(draft.project.rows[int(draft.assessment.governing[number])])
        found |= {"at": at} if at and not subject.place else {}
        found |= {} if draft.assessment.checked[rows].any() else {"status": "unjudged"}
    return found


def _maps_for(row: Row) -> Sequence[str]:
    check, layer = row.fact("part_check"), row.fact("bar_layer") or ""
    if check in ("shear", "deflection"):
        return [f"map_{check}"]
    return [f"map_{layer.partition('_')[0]}", f"needed_{layer}"]


def maps_view(draft: Draft, floor: str, language: str, row: int | None = None) -> list[Json]:
    """Return the maps of the floor whose parts the draft holds, or those for one row of a part with its place."""
    project = draft.project
    if not (draft.assessment and floor in project.spans):
        return []
    from reports.figures.slab import slab_figures

    limited = [n for n, entry in enumerate(project.entries) if entry.case == case_name("deflection")]
    parts = build_record(draft.assessment, language, rows=limited, remedies=False).get("parts", []) if limited else []
    maps = [slab for draw in project.maps if (slab := draw())["floor"] == floor]
    model = describe_analysis(project.spans[floor].analysed)["model"]
    figures = slab_figures(maps, model, parts, language, marked=None if row is None else _place(project.rows[row]))
    return [asdict(figure) for figure in figures if row is None or figure.name in _maps_for(project.rows[row])]
