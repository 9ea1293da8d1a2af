"""The list of positions. A position with a mistake does not keep those far from it from being judged."""

from collections.abc import Iterator, Sequence

from checker.audit.building import build_summary
from checker.engine.matching.selection import Engine
from checker.holds import best_verdict
from checker.review.documents import text_of
from checker.source import Key
from checker.web.drafts.draft import Draft, applying, judged, near
from checker.web.drafts.project import Listed, PageProject, lacks_drawing
from checker.web.drafts.question import Json, Question
from checker.web.views.outline import REVIEW, part_name, statement_problems
from checker.web.views.parts import part_row
from checker.web.views.plans import extents, pictures
from reports.record.positions import key_of, spelt_alike
from reports.record.types import Entry, Record
from reports.wording.messages import Speaker, Wording
from reports.wording.overview import governing_entries, governing_finding
from units import format_utilisation

_NOTHING: Json = {"rows": [], "plans": [], "facts": [], "problems": [], "status": "pass"}


def outcome(utilisation: float | None, status: str) -> Json:
    """Return a status with the utilisation of an entry or a finding, as a number and as it is printed."""
    shown = "" if utilisation is None else format_utilisation(utilisation)
    return {"status": status, "utilisation": utilisation, "shown": shown}


def row_of(record: Record, entry: Entry, words: Wording) -> Json:
    """Return the row of a position, from its governing entry."""
    finding = governing_finding(record, entry)
    return outcome(entry["utilisation"], entry["verdict"]) | {
        "case": words.case(entry["case"]),
        "clause": finding["clause"] if finding else "",
        "title": words.rule(finding["rule"]) if finding else "",
        "waived": sum("waived" in found for found in entry["findings"]),
        "remarks": sorted(f"{f['rule']} {f['status']}" for f in entry["findings"] if f["status"] != "pass"),
    }


def _rows(draft: Draft, listed: Sequence[Listed], language: str) -> Iterator[tuple[Key, Json]]:
    """Yield the row of each position and part with its place. A mistake in any leaves all unchecked."""
    places, words, judged = extents(draft), Speaker(language), dict[Key, Json]()
    if draft.assessment:
        record = build_summary(draft.assessment, language, plans=False)
        wording = Wording(record, language)
        judged = {key_of(entry): row_of(record, entry, wording) for entry in governing_entries(record)}
    written = {spelt_alike(position.key): position.key for position in listed}
    for subject, rows in zip(draft.project.listed, draft.project.positions(), strict=False):
        key = subject.floor, subject.id
        row = judged.get(key, {"status": "unchecked", "title": words.say("web.floor_held_back")})
        row |= places.get(rows.start, {}) | part_row(draft, rows, words)
        yield written.get(spelt_alike(key), key), row


def _mistakes(draft: Draft, positions: Sequence[Listed]) -> dict[Key, Json]:
    """Return the row of each position that a problem keeps from being judged. One of the defaults stops them all."""
    found: dict[Key, Json] = {}
    for problem in reversed(draft.problems):
        names = [key for key in problem["key"][-1:] if isinstance(key, str)]
        named = [position.key for position in positions if position.key[1] == problem["position"]]
        keys = [tuple(problem["of"])] if problem["of"] else named or [position.key for position in positions]
        found |= {key: {"status": "mistake", "title": ": ".join([*names, problem["message"]])} for key in keys}
    return found


def _progress(draft: Draft) -> Json:
    """Return the floors that wait for their analysis, and the number of those that have it."""
    running = (subject.floor for subject in draft.project.listed if subject.fact("plate_state") == "running")
    return {"running": list(dict.fromkeys(running)), "analysed": len(draft.project.analyses)}


def _judged_part(page: PageProject, floors: Sequence[str], positions: list[Listed], language: str) -> Json:
    """Judge the sound positions again by themselves, unless each depends on all others, as on a plan."""
    plans, is_indivisible, words = page.plans(floors), page.is_indivisible(floors), Speaker(language)
    rows: dict[Key, Json] = {position.key: {"status": "unchecked"} for position in positions}
    if any(map(lacks_drawing, plans)):
        rows = {key: {"status": "unchecked", "title": words.say("web.drawing.lacking")} for key in rows}
        return _NOTHING | {"rows": rows, "status": "unchecked"}
    answer = _NOTHING | {"rows": rows}
    while is_indivisible or not all(position.is_excluded for position in positions):
        draft = judged(page, page.cut(floors, positions))
        # A plan that has no supports yet is no mistake while the project is being made.
        draft.problems = [p for p in draft.problems if positions or p.get("path") != ["positions"]]
        rows |= dict(_rows(draft, positions, language))
        faulty = _mistakes(draft, positions)
        rows |= {key: rows.get(key, {}) | mistake for key, mistake in faulty.items()}
        shared = [*answer["problems"], *(problem for problem in draft.problems if not problem["of"])]
        answer |= {"plans": pictures(draft), "facts": [*answer["facts"], *applying(draft.results)], "problems": shared}
        answer |= _progress(draft)
        if is_indivisible or not faulty:
            break
        held = {position.key for position in near(positions, [p for p in positions if p.key in faulty])}
        rows |= {key: rows[key] | {"title": words.say("web.held_back")} for key in held - faulty.keys()}
        positions = [position for position in positions if position.key not in held]
    return answer


def listing(engine: Engine, question: Question, language: str) -> Json:
    """Return the rows of a part of the outline, its plans, the facts that apply, and the mistakes outside positions."""
    page = PageProject(engine, question)
    if question.part == REVIEW:
        return _NOTHING | {"problems": statement_problems(page), "status": best_verdict(page.joined.notes)}
    floors, positions = next(((f, own) for f, own in page.parts.items() if part_name(f) == question.part), ((), []))
    answer, listed = _judged_part(page, floors, positions, language), {p.key: p for p in reversed(positions)}

    def completed(key: Key, row: Json) -> Json:
        facts = listed[key].facts if key in listed else {}
        if key in listed and listed[key].is_excluded and row["status"] != "mistake":
            row = {"status": "excluded", "title": text_of(facts["exclude"])}
        names = {"floor": key[0], "id": key[1], "reference": page.reference(key), "is_implied": key not in listed}
        return {"name": Speaker(language).part(key[1])} | row | names | {"remark": text_of(facts.get("note"))}

    keys = [*(position.key for position in positions), *(key for key in answer["rows"] if key not in listed)]
    return answer | {"rows": [completed(key, answer["rows"][key]) for key in keys]}
