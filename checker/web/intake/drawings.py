"""Drawings that were uploaded. The name that a document gives is only a label, and is never opened."""

from collections.abc import Iterator
from importlib import import_module
from pathlib import PureWindowsPath

from checker.audit.floor_plans import plan_elements
from checker.audit.plan_parts import bar_elements
from checker.building.reading import BAR_DRAWINGS, bar_drawings_of, read_plan
from checker.drawings import inventory, resolve_drawings
from checker.drawings.request import BAR_KEYS, BAR_ROLES, COPIED
from checker.engine.matching.selection import Engine
from checker.review import Revised, matching_floor, revise
from checker.review.documents import by_name, items, listed, part, without
from checker.review.submission import name_of, source_items
from checker.source import Source, as_name
from checker.web.drafts.project import PageProject
from checker.web.drafts.question import Json, Question
from checker.web.intake.revisions import offer
from checker.web.intake.wordings import in_every_language
from rules.language.problems import InputError


def _picture(raw: Json) -> Json:
    """Return the plan as it was read. It is empty if the floor has mistakes, which its form then shows."""
    floor, _ = read_plan("", raw)
    columns = [{"layer": "support", "kind": "polygon", "points": [*c.area.exterior.coords]} for c in floor.columns]
    return {
        "elements": [] if floor.outline is None else [*plan_elements(floor), *bar_elements(floor), *columns],
        "names": [(*column.centre, column.id) for column in floor.columns]
        + [(*point.centre, point.id) for point in floor.wall_points],
    }


def _defaults(page: PageProject, floor: str) -> Json:
    return part(page.sources[0].document, "defaults") | part(page.floors.get(floor), "defaults")


def _without_drawn_depth(review: Json) -> Json:
    """Return the review without the thickness that drawings gave their floors, which a revision may change."""

    def bare(item: Json) -> Json:
        floors = items(document := part(item, "document"), "floors")
        is_drawing = document.keys() == {"floors"} and all(COPIED in part(floor, "drawing") for floor in floors)
        return item | {"document": {"floors": [without(one, ["defaults"]) for one in floors]}} if is_drawing else item

    return review | {"sources": list(map(bare, source_items(review)))} if "sources" in review else review


def contents(engine: Engine, question: Question, data: bytes, name: str) -> Json:
    """Return what there is to choose from in a drawing, and the floor whose positions it names, if any."""
    page = PageProject(engine, question)
    is_raft = _defaults(page, question.floor).get("slab") in ("raft", "footing")
    found = inventory(data, name, question.drawing, is_raft)
    texts = {text.strip() for layer in found.get("layers", ()) for _, _, text in layer["texts"]}
    ids = {position.key[1] for position in page.positions}.union(*page.layers.drawn.values())
    return found | {"floor": matching_floor(texts & ids, page.joined, name)}


def _section(floor: Json) -> Json:
    raw = floor.get("drawing")
    return without(raw, [COPIED]) if isinstance(raw, dict) else {"file": raw}


def _is_file(section: Json, name: str) -> bool:
    return PureWindowsPath(str(section.get("file"))).name.casefold() == name.casefold()


def _read(page: PageProject, sections: dict[str, Json], data: bytes) -> Json:
    floors = [{"id": name, "drawing": own, "defaults": _defaults(page, name)} for name, own in sections.items()]
    positions = [
        position.facts | ({"floor": position.key[0]} if position.key[0] else {}) for position in page.positions
    ]
    source = resolve_drawings(Source("", {"floors": floors, "positions": positions}), lambda _: data)
    if source.problems:
        raise InputError(source.problems)
    # The floors keep only those defaults that the drawing gave them.
    drawn = [
        without(floor, ["defaults"])
        | ({"defaults": own} if (own := without(floor["defaults"], given["defaults"])) else {})
        for floor, given in zip(source.document["floors"], floors, strict=True)
    ]
    return {"floors": drawn, "notices": source.notices}


def _other_files(review: Json, floors: set[str]) -> Iterator[tuple[Json, bool]]:
    """Yield each of the designer's files without its plans of these floors, and whether nothing else was in it."""
    for item in source_items(review):
        document = part(item, "document")
        kept = [floor for floor in items(document, "floors") if as_name(floor.get("id")) not in floors]
        if document.keys() != {"floors"}:
            yield item, False
        else:
            yield (item | {"document": {"floors": kept}}, False) if kept else (item, True)


def _region_changes(old: Json, new: Json) -> Json:
    """Return the ids of the regions that a revised drawing changes, adds and removes."""
    before, after = by_name(old, "regions"), by_name(new, "regions")
    return {
        "changed": [name for name, region in after.items() if before.get(name, region) != region],
        "added": [name for name in after if name not in before],
        "gone": [name for name in before if name not in after],
    }


def _with_bars(engine: Engine, question: Question, page: PageProject, data: bytes, name: str) -> Json:
    """Return the offer of a reinforcement plan. Its bars go into the review, in place of those that it gave before."""
    own = by_name(question.document, "floors").get(question.floor, {"id": question.floor})
    sections = bar_drawings_of(own)
    before = next((one for one in sections if _is_file(one, name)), {"file": name})
    chosen = {key: value for key, value in question.drawing.items() if key in BAR_KEYS and key != "file"}
    section = without(before, [COPIED, *(BAR_ROLES if chosen else ())]) | chosen
    others = [source.document for source in page.sources]

    def read() -> Json:
        floor = without(own, ["drawing"]) | {BAR_DRAWINGS: [section]}
        source = resolve_drawings(Source("", {"floors": [floor]}), lambda _: data, others)
        if source.problems:
            raise InputError(source.problems)
        return source.document["floors"][0] | {"notices": source.notices}  # type: ignore[no-any-return]

    found = in_every_language(read)
    floor = own | {
        "bars": found["bars"],
        BAR_DRAWINGS: [*(s for s in sections if s is not before), *found[BAR_DRAWINGS]],
    }
    floors = [floor if one is own else one for one in listed(question.document, "floors")]
    document = question.document | {"floors": floors if floor in floors else [*floors, floor]}
    is_revision = before.get(COPIED) not in (None, found[BAR_DRAWINGS][0][COPIED])
    offered = offer(engine, question, Revised(document, name if is_revision else "", [], [], []))
    plan = without(page.floors.get(question.floor, {}), [BAR_DRAWINGS]) | {"bars": found["bars"]}
    return offered | {"notices": found["notices"], "plan": _picture(plan)}


def with_drawing(engine: Engine, question: Question, data: bytes, name: str) -> Json:
    """Return the offer of a drawing for the question's floor, and for all others that name the same file."""
    # Loading the libraries must not make a small drawing seem too slow to be read in each language.
    import_module("checker.drawings.dxf.recognition")
    page = PageProject(engine, question.model_copy(update={"document": _without_drawn_depth(question.document)}))
    is_named = any(_is_file(one, name) for one in bar_drawings_of(page.stated_floors.get(question.floor, {})))
    if not question.drawing.get("slab") and (is_named or any(map(question.drawing.get, BAR_ROLES))):
        return _with_bars(engine, question, page, data, name)
    sections = {floor: _section(raw) for floor, raw in page.stated_floors.items() if _is_file(_section(raw), name)}
    # The project's own path is kept, so that the command line finds the drawing.
    file = sections.get(question.floor, {"file": name})["file"]
    sections[question.floor] = without(question.drawing, [COPIED]) | {"file": file}
    read = in_every_language(lambda: _read(page, sections, data))
    files = list(_other_files(question.document, set(sections)))
    replaced = next((name_of(item) for item, is_void in files if is_void), "")
    review = question.document | {
        "sources": [item for item, is_void in files if not is_void or name_of(item) == replaced]
    }
    if floors := listed(review, "floors"):
        unread = [f for floor, f in by_name(review, "floors").items() if floor in sections and f.get("outline") is None]
        review["floors"] = [without(floor, ["drawing"]) if floor in unread else floor for floor in floors]
    revised = revise(review, name, {"floors": read["floors"]}, engine.library, replaces=replaced)
    sources = revised.document["sources"]
    revised.document["sources"] = [s | {"notices": read["notices"]} if name_of(s) == name else s for s in sources]
    plan = _picture(by_name(read, "floors")[question.floor])
    is_revision = (
        replaced
        and page.floors.get(question.floor, {}).get("drawing") != by_name(read, "floors")[question.floor]["drawing"]
    )
    offered = offer(engine, question, revised._replace(replaces=replaced if is_revision else "", changed=[]))
    old = page.layers.floors.get(question.floor) if is_revision else None
    regions = _region_changes(old, by_name(read, "floors")[question.floor]) if old else {}
    return offered | {"notices": read["notices"], "plan": plan, "regions": regions}
