"""Uploaded records, as JSON or within a PDF of ours."""

import re

from checker.audit.building import build_record
from checker.audit.revisions.comparison import comparison
from checker.audit.revisions.ledger import previous_of
from checker.audit.stored import Stored, record_in
from checker.audit.verification import verify_stored
from checker.engine.matching.selection import Engine
from checker.web.drafts.question import Json, Question


def _without_ids(text: str, *sides: Stored) -> str:
    """The terminal adds the name of a rule in brackets, and the page has no use for it."""
    ids = {name for side in sides for name in side.record["rules"]}
    return re.sub(r"\s+\[([^\]\s]+)\]", lambda found: "" if found[1] in ids else found[0], text)


def verified(engine: Engine, data: bytes, name: str, language: str) -> Json:
    own = [pack.text for pack in engine.library.packs if not pack.text.builtin]
    found = verify_stored(record_in(data, name), own, language)
    return {"ok": found.ok, "text": found.text}


def as_previous(engine: Engine, question: Question, data: bytes, name: str, language: str) -> Json:
    """What the project takes over from it, and what has changed since."""
    stored, assessment = record_in(data, name), question.assessed(engine)
    taken = previous_of(stored)
    now = Stored(question.file, build_record(assessment, language, remedies=False, previous=taken))
    return {"taken": taken, "text": _without_ids(comparison(stored, now, language), stored, now)}
