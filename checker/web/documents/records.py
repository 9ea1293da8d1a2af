"""Uploaded records, as JSON or within a PDF of ours."""

import re

from checker.audit.building import build_record
from checker.audit.revisions.comparison import comparison
from checker.audit.revisions.ledger import handed_in, other_project
from checker.audit.stored import Stored, record_in
from checker.audit.verification import verify_stored
from checker.engine.matching.selection import Engine
from checker.review import on_offer, take_over
from checker.web.documents.downloads import assessed
from checker.web.drafts.question import Json, Question


def _without_ids(text: str, *sides: Stored) -> str:
    """The terminal adds the name of a rule in brackets, and the page has no use for it."""
    ids = {name for side in sides for name in side.record["rules"]}
    return re.sub(r"\s+\[([^\]\s]+)\]", lambda found: "" if found[1] in ids else found[0], text)


def verified(engine: Engine, data: bytes, name: str, language: str) -> Json:
    packs = (*engine.library.packs, *engine.library.left_out)
    own, stored = [pack.text for pack in packs if not pack.text.builtin], record_in(data, name)
    found = verify_stored(stored, own, language)
    return {"ok": found.ok, "text": found.text, "is_report": stored.printed is not None}


def as_previous(engine: Engine, question: Question, data: bytes, name: str, language: str) -> Json:
    """Return the section `previous` for a record or a letter. A record also tells what has changed since, and what of
    its review can be taken over.
    """
    handed = handed_in(data, name)
    previous, stored = {"file": name, "taken": handed.handover["previous"]}, handed.stored
    document = question.document | {"previous": previous}
    assessment, taken = assessed(engine, question.model_copy(update={"document": document}))
    warning = other_project(assessment.project, handed)
    if not stored:
        return {"previous": previous, "warning": warning, "text": "", "offered": [], "taken_over": None}
    now = Stored(question.file, build_record(assessment, language, remedies=False, previous=taken))
    offered = on_offer(document, stored.record, engine.library)
    return {
        "previous": previous,
        "warning": warning,
        "text": _without_ids(comparison(stored, now, language), stored, now),
        "offered": offered,
        "taken_over": take_over(document, stored.record, engine.library) if offered else None,
    }
