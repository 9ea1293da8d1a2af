"""Mistakes as the page shows them: each with the screen and the field that it belongs to."""

from collections.abc import Iterable

from checker.building.positions import key_of
from checker.project.review import FIELDS
from checker.review.documents import NESTED
from checker.review.places import Finder
from checker.source import Path, as_name
from checker.web.drafts.project import PageProject, Place
from checker.web.drafts.question import Json
from reports.record.positions import joined
from rules.language.problems import Problem


def _field(path: Path) -> list[str | int]:
    """Return the start of a path that names a field: a fact, a claim or a waiver."""
    return list(path[: 2 if path and path[0] in NESTED else 1])


def _shown_at(project: PageProject, place: Place, problem: Problem) -> Json:
    document, path = place.source.document, place.path
    section, number, rest = path[0], path[1] if len(path) > 1 else None, path[2:]
    item = document[section][number] if isinstance(number, int) else None
    if section == "positions" and isinstance(item, dict):
        key = key_of(place.source, item)
        case, rest = (rest[1], rest[2:]) if rest[:1] == ("cases",) and len(rest) > 1 else (None, rest)
        # A contradiction that turns on a missing fact is placed at the row, and belongs at that fact's field.
        field = _field(rest) or [problem.fact] * bool(problem.fact)
        return {"screen": "position", **project.reference(key), "case": case, "key": field, "of": key}
    if section == "floors" and isinstance(item, dict):
        field = _field(rest[1:]) if rest[:1] == ("defaults",) else []
        return {"screen": "floors", "floor": as_name(item.get("id")), "key": field, "where": as_name(item.get("id"))}
    if section == "defaults":
        return {"screen": "project", "key": _field(path[1:])}
    return {"screen": "review" if section in FIELDS else "project"} if section in ("project", *FIELDS) else {}


def placed(project: PageProject, problems: Iterable[Problem]) -> list[Json]:
    """Return the problems for the page. `of` is the key of their position, and `path` their place in the review."""
    finder, found = Finder(), []
    for problem in problems:
        shown: Json = {"message": str(Problem(problem.message)), "key": [], "of": None}
        if isinstance(place := problem.place, Place) and place.path:
            shown |= _shown_at(project, place, problem)
            own = finder.path(place.source.document, project.review, place.path)
            if len(own) >= min(2, len(place.path)) or place.path[0] in ("defaults", "project"):
                shown["path"] = [*own, *place.path[len(own) :]]
        where = (
            joined(*shown["of"]) if shown["of"] else " › ".join(filter(None, (shown.get("where"), problem.position)))
        )
        found.append(shown | {"where": where, "position": problem.position})
    return found
