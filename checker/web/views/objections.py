"""The objections in the order of the letter, and what the checker has to settle before signing."""

from checker.audit.building import build_record, build_summary
from checker.engine.matching.selection import Engine
from checker.web.documents.downloads import assessed
from checker.web.drafts.question import Json, Question
from reports.wording import objections as found
from reports.wording.messages import Wording
from reports.wording.statements import Statements

_NAMED = 12


def _standing(statements: Statements, objection: found.Objection) -> Json:
    said, worst = statements.of(objection), objection.roots[0].point if objection.roots else None
    return {
        "number": objection.number,
        "title": str(said.title),
        "positions": statements.positions(objection.places, _NAMED) or said.positions,
        "state": found.state_of(statements.words, objection),
        "status": objection.status,
        "facts": said.facts,
        "request": said.request,
        "worst": worst and {"floor": worst[0].get("floor", ""), "id": worst[0]["id"], "rule": worst[1]["rule"]},
    }


def objections(engine: Engine, question: Question, language: str) -> list[Json]:
    """One that no longer stands has no status, and one of the checker's own list no number."""
    assessment, previous = assessed(engine, question)
    if previous:
        record = build_record(assessment, language, remedies=False, previous=previous)
    else:
        record = build_summary(assessment, language)
    statements = Statements(record, words := Wording(record, language))
    standing = [*found.objections_of(record), *(found.before_signing(record) if question.with_own_points else ())]
    former = [
        {
            "number": known["number"],
            "title": found.former_title(words, known),
            "positions": statements.positions(((p["floor"], p["position"]) for p in known["points"]), _NAMED),
            "state": found.former_state(words, known),
            "status": "",
        }
        for known in found.former_of(record)
    ]
    return [_standing(statements, objection) for objection in standing] + former
