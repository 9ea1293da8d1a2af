"""The changes to a review that the server makes for the page. Each returns the parts of the project that differ."""

from collections.abc import Callable
from typing import Any

from checker.engine.matching.selection import Engine
from checker.review import confirm, from_first_page, keep_apart, rename_floor, without_position
from checker.review.documents import key_in, listed, part, without
from checker.review.submission import name_of, read_item, source_items, spoken
from checker.source import as_name
from checker.web.drafts.project import PageProject
from checker.web.drafts.question import Json, Question, Texts
from units.language import catalogue, current_language


def _remove_position(engine: Engine, question: Question) -> Json:
    document, key = question.document, (question.floor, question.id)
    places = [n for n, entry in enumerate(document["positions"]) if key_in(document, entry) == key]
    if (len(places) > 1 or not question.id) and question.entry in places:
        return {
            "document": document
            | {"positions": [e for n, e in enumerate(document["positions"]) if n != question.entry]}
        }
    return {"document": without_position(document, *key)}


def _with_drawings(document: Json, change: Callable[[Json], Json]) -> Json:
    """Return the review with a change made to the plans that were read from drawings too."""
    sources = [i | {"document": change(i["document"])} if "document" in i else i for i in source_items(document)]
    sources = [item for item in sources if part(item, "document") != {"floors": []}]
    return change(document) | ({"sources": sources} if "sources" in document else {})


def _rename_floor(engine: Engine, question: Question) -> Json:
    return {"document": _with_drawings(question.document, lambda one: rename_floor(one, question.floor, question.name))}


def _remove_floor(engine: Engine, question: Question) -> Json:
    """Remove the floor with its positions, which without their plan would be judged as far from any edge."""
    page, document = PageProject(engine, question), question.document
    for position in (position for position in page.positions if position.key[0] == question.floor):
        reference = page.reference(position.key)
        document = without_position(document, reference["floor"], reference["id"])

    def without_floor(one: Json) -> Json:
        kept = [
            f for f in listed(one, "floors") if not (isinstance(f, dict) and as_name(f.get("id")) == question.floor)
        ]
        return one | {"floors": kept} if "floors" in one else one

    return {"document": _with_drawings(document, without_floor)}


def _confirm(engine: Engine, question: Question) -> Json:
    key = PageProject(engine, question).key(question.floor, question.id)
    return {"document": confirm(question.document, *key, engine.library)}


def _accept_unread(engine: Engine, question: Question) -> Json:
    """Turn the mistakes in files into notices. Such a file is from then on held as it was read."""
    document, phrase = question.document, catalogue(current_language())["web.was_unread"]
    standing = {problem.message for source in PageProject(engine, question).sources for problem in source.problems}

    def accepted(item: Json) -> Json:
        source = None if item.get("holds") else read_item(item, part(document, "mapping"), engine.library, None)[0]
        if not (source and source.problems):
            return item
        unread = [phrase.format(text=problem) for problem in source.problems if problem.message in standing]
        return {"file": name_of(item), "document": source.document, "notices": [*source.notices, *unread]}

    notices = [*question.notices, *(phrase.format(text=text) for text in spoken(question.unread))]
    sources = {"sources": list(map(accepted, source_items(document)))} if "sources" in document else {}
    return {"document": document | sources, "notices": notices, "unread": []}


CHANGES: dict[str, Callable[[Engine, Question], Json]] = {
    "remove_position": _remove_position,
    "rename_floor": _rename_floor,
    "remove_floor": _remove_floor,
    "keep_apart": lambda engine, question: {"document": keep_apart(question.document, question.floor)},
    "confirm": _confirm,
    "accept_unread": _accept_unread,
}


def upgraded(engine: Engine, saved: dict[str, Any]) -> Json:
    """Return a project that the page of an earlier release has kept in the browser, with its layers apart."""
    wordings = {text: wording for wording in listed(saved, "wordings") for text in wording.values()}
    texts: dict[str, Texts] = {key: [wordings.get(t, t) for t in listed(saved, key)] for key in ("notices", "unread")}
    document = from_first_page(saved | texts, engine.library)
    own = {"notices": [], "unread": []} if "sources" in document else texts
    return {"file": saved.get("file") or "project.yaml", "document": without(document, ["review"]), **own}
