"""Taking a designer's file into the open project, as an addition or as a revision."""

from contextlib import suppress
from dataclasses import replace

from checker.audit.revisions.ledger import previous_of
from checker.audit.stored import Stored
from checker.engine.matching.selection import Engine
from checker.review import Joined, Revised, join, revise
from checker.review.documents import by_name, listed, part
from checker.review.submission import FORCES, name_of, read_item, source_items
from checker.web.documents.downloads import record_of
from checker.web.drafts.question import Json, Question
from reports.record.positions import joined
from rules.language.problems import InputError


def _joined(engine: Engine, question: Question, document: Json) -> Joined:
    return join(replace(question.source(), document=document), engine.library)


def present_objections(engine: Engine, question: Question) -> Json:
    """Return the section `previous` for the project as it stands. It is empty if that cannot be checked."""
    name = question.file
    with suppress(InputError):
        return {"file": name, "taken": previous_of(Stored(name, record_of(engine, question, "en", remedies=False)))}
    return {}


def offer(engine: Engine, question: Question, revised: Revised) -> Json:
    """Return the revised review with what has changed, and whether it may start a new revision.

    A file starts one unless it follows other files of the same delivery, which `since` lists. Checking a half-revised
    building takes long, so only then does the offer hold the `present` objections.
    """
    asked = _joined(engine, question, revised.document).notes.get("asked_again", ())
    since = listed(part(question.document, "previous"), "since")
    is_revision = bool(revised.replaces or revised.changed)
    starts = is_revision and (not since or revised.replaces in since or not revised.replaces)
    named = question.model_copy(update={"file": revised.replaces or question.file})
    return revised._asdict() | {
        "asked_again": list({joined(c["floor"], c["position"]): None for c in asked if c["position"]}),
        "is_revision": is_revision,
        "starts_revision": starts,
        "present": present_objections(engine, named) if starts else None,
    }


def with_schedule(engine: Engine, question: Question, data: bytes, name: str) -> Json:
    """Return the offer of a schedule, and whether it has any position in common with the project."""
    revised = revise(question.document, name, data, engine.library)
    item = next(item for item in source_items(revised.document) if name_of(item) == name)
    new = read_item(item, part(revised.document, "mapping"), engine.library, None)[0]
    known = {
        i
        for source in _joined(engine, question, question.document).sources
        for i in by_name(source.document, "positions")
    }
    is_related = bool(revised.replaces) or not known.isdisjoint(by_name(new.document, "positions"))
    return offer(engine, question, revised) | {"is_related": is_related}


def with_forces(engine: Engine, question: Question, data: bytes, name: str, section: Json) -> Json:
    """Return the offer of a table of forces, read as the section `reactions` says. Raises InputError."""
    revised = revise(question.document | {FORCES: section}, name, data, engine.library, holds=FORCES)
    before, after = (_joined(engine, question, one).sources for one in (question.document, revised.document))
    known = [problem for source in before for problem in source.problems]
    if problems := [problem for source in after for problem in source.problems if problem not in known]:
        raise InputError(problems)
    return offer(engine, question, revised._replace(changed=revised.changed if revised.replaces else []))
