"""The outline of a project: its floors and files, and the parts that the page asks about one by one."""

import json
from collections.abc import Iterator, Sequence
from hashlib import blake2b
from pathlib import PureWindowsPath

from checker.building.items import Mistake, read_level
from checker.building.reading import bar_drawings_of
from checker.drawings.additions import KEYS as AMENDABLE
from checker.drawings.request import COPIED
from checker.engine.matching.selection import Engine
from checker.packs import idle_rules
from checker.project.facts import read_project
from checker.review.documents import GEOMETRY, by_name, listed, part, without
from checker.source import Source, as_name
from checker.web.drafts.problems import placed
from checker.web.drafts.project import STATEMENTS, PageProject, Place, has_plan, lacks_drawing
from checker.web.drafts.question import Json, Question
from units.language import current_language

REVIEW = "review"
"""The name of the part that holds the engineer's statements. The others are named by their floors."""
_LEVEL = ("elevation", "shift", "like")


def digest_of(content: object) -> str:
    return blake2b(json.dumps(content).encode(), digest_size=16).hexdigest()


def part_name(floors: Sequence[str]) -> str:
    return f"floor {floors[0]}"


def _statements(page: PageProject) -> list[Source]:
    """Return the sources with the engineer's statements, and with as little else as those refer to."""

    def bare(source: Source) -> Source:
        rows = [row for row in listed(source.document, "positions") if isinstance(row, dict)]
        names = [{key: row[key] for key in ("id", "floor", "x", "y") if key in row} for row in rows]
        return Source("", source.document | {"positions": names}, lambda path: Place.of(source, path))

    return list(map(bare, page.sources))


def statement_problems(page: PageProject) -> list[Json]:
    """Return the mistakes in the project's details, and in what the engineer adds."""
    problems = read_project(_statements(page), page.engine.library).problems
    return placed(page, (p for p in problems if isinstance(p.place, Place) and set(p.place.path[:1]) & set(STATEMENTS)))


def _parts(page: PageProject) -> Iterator[Json]:
    for floors, positions in page.parts.items():
        yield {
            "name": part_name(floors),
            "floors": floors,
            "digest": digest_of(
                [current_language(), floors, [source.document for source in page.cut(floors, positions)]]
            ),
            "positions": [page.reference(position.key) for position in positions],
        }
    yield {"name": REVIEW, "floors": [], "positions": []} | {
        "digest": digest_of([current_language(), *(s.document for s in _statements(page))])
    }


def _amendable(floor: Json | None, key: str) -> list[Json]:
    """Return the designer's items to which the review can add facts, without their geometry."""
    geometry = GEOMETRY - {"diameter"} if key == "ducts" else GEOMETRY
    return [without(item, geometry) | {"id": name} for name, item in by_name(floor, key).items() if name]


def _elevation(floor: Json) -> float | None:
    try:
        return read_level(without(floor, ["shift"]))[0]
    except Mistake:
        return None


def _floors(page: PageProject) -> Iterator[Json]:
    designers = {floor for floor, _ in page.layers.rows}
    for name in filter(None, dict.fromkeys([*page.floors, *(position.key[0] for position in page.positions)])):
        floor, whole = page.stated_floors.get(name, {}), page.floors.get(name, {})
        behind = without(whole, floor) | page.layers.floors.get(name, {})
        section = raw if isinstance(raw := floor.get("drawing"), dict) else {"file": raw} if raw else {}
        yield {
            "id": name,
            "has_plan": has_plan(whole),
            "elevation": _elevation(floor),
            "like": as_name(floor.get("like")),
            "like_floor": page.repeated((name, "")).get("like_floor"),
            "level": {key: text for key, text in behind.items() if key in _LEVEL},
            "lacks_drawing": lacks_drawing(floor),
            "drawing": PureWindowsPath(str(section.get("file", ""))).name,
            "bar_drawings": [
                {"file": PureWindowsPath(str(one.get("file"))).name, "is_read": COPIED in one}
                for one in bar_drawings_of(floor)
            ],
            "section": section,
            "is_designers": name in designers,
            "submitted": part(page.layers.floors.get(name), "defaults"),
            "drawn": {key: _amendable(page.layers.floors.get(name), key) for key in AMENDABLE},
        }


def outline(engine: Engine, question: Question) -> Json:
    """Return all that the page shows of a project before any rule is run."""
    page = PageProject(engine, question)
    notes, first = page.joined.notes, page.layers.submission[0]
    asked = [
        cell | {"reference": page.reference((cell["floor"], cell["position"]))} for cell in notes.get("asked_again", ())
    ]
    details = first.get("project")
    stated = [*(part(source.document, "defaults") for source in page.sources), *(one.facts for one in page.positions)]
    return {
        "code": page.engine.library.code,
        "parts": list(_parts(page)),
        "floors": list(_floors(page)),
        "notices": [
            *(notice for source in page.sources for notice in source.notices),
            *idle_rules(page.engine, stated),
        ],
        "unread": [str(problem) for source in page.sources for problem in source.problems],
        "asked_again": [cell for cell in asked if cell["position"]],
        "left_over": notes.get("left_over", []),
        "renamed": notes.get("renamed", []),
        "submitted": {
            "defaults": part(first, "defaults"),
            "project": {"name": details} if isinstance(details, str) else part(first, "project"),
        },
    }
