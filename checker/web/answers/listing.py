"""The list of positions. A position with a mistake does not keep the others from being judged."""

from checker.assessment import Assessment
from checker.audit.building import build_summary
from checker.engine.matching.selection import Engine
from checker.web.draft import applying, judged
from checker.web.question import Json
from reports.record.types import Record
from reports.wording.messages import Wording
from reports.wording.overview import governing_entries, governing_finding
from units import format_utilisation

COORDINATES = ("x", "y")


def outcome(utilisation: float | None, status: str) -> Json:
    """A status with the utilisation of an entry or a finding, as a number and as it is printed."""
    shown = "" if utilisation is None else format_utilisation(utilisation)
    return {"status": status, "utilisation": utilisation, "shown": shown}


def rows_of(assessment: Assessment, record: Record, language: str) -> list[Json]:
    """One for each position, from a record that holds at least the governing entries."""
    words, rows = Wording(record, language), []
    for row, entry in zip(assessment.governing.tolist(), governing_entries(record), strict=True):
        finding, facts = governing_finding(record, entry), assessment.project.rows[row].facts()
        rows.append(
            outcome(entry["utilisation"], entry["verdict"])
            | {
                "case": entry["case"],
                "clause": finding["clause"] if finding else "",
                "title": words.rule(finding["rule"]) if finding else "",
                "waived": sum("waived" in found for found in entry["findings"]),
                "at": [facts[name] for name in COORDINATES] if set(COORDINATES) <= facts.keys() else None,
            }
        )
    return rows


def _owners(problem: Json, positions: list[Json]) -> list[int]:
    """The positions that a problem keeps from being judged. One of the project as a whole stops them all."""
    if problem["path"][:1] == ["positions"] and len(problem["path"]) > 1:
        return [problem["path"][1]]
    named = [n for n, position in enumerate(positions) if str(position.get("id")).strip() == problem["position"]]
    return named if problem["position"] and named else list(range(len(positions)))


def listing(engine: Engine, document: Json, language: str) -> Json:
    """A row for each position of the document, the facts that apply to any, and the mistakes outside them."""
    positions, rows = document["positions"], dict[int, Json]()
    shared, facts = list[Json](), list[str]()
    while waiting := [number for number in range(len(positions)) if number not in rows]:
        part = [positions[number] for number in waiting]
        draft = judged(engine, document | {"positions": part})
        for problem in draft.problems:
            names = [key for key in problem["path"][1:] if isinstance(key, str)]
            row = {"status": "mistake", "title": ": ".join([*names[-1:], problem["message"]])}
            for owner in _owners(problem, part):
                rows.setdefault(waiting[owner], row)
            if problem["path"][:1] != ["positions"]:
                shared.append(problem)
        if draft.assessment:
            summary = build_summary(draft.assessment, language)
            rows |= dict(zip(waiting, rows_of(draft.assessment, summary, language), strict=True))
        if len(rows) == len(positions):
            facts = applying(draft.results())
    return {"rows": [rows[number] for number in range(len(positions))], "facts": facts, "problems": shared}
