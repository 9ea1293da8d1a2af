"""The list of positions. A position with a mistake does not keep the others from being judged."""

from checker.audit.building import build_summary
from checker.engine.matching.selection import Engine
from checker.web.drafts.draft import Draft, applying, judged
from checker.web.drafts.question import Json
from checker.web.views.plans import extents, pictures
from reports.record.types import Entry, Record
from reports.wording.messages import Wording
from reports.wording.overview import governing_entries, governing_finding
from units import format_utilisation


def outcome(utilisation: float | None, status: str) -> Json:
    """A status with the utilisation of an entry or a finding, as a number and as it is printed."""
    shown = "" if utilisation is None else format_utilisation(utilisation)
    return {"status": status, "utilisation": utilisation, "shown": shown}


def row_of(record: Record, entry: Entry, words: Wording) -> Json:
    """From a position's governing entry."""
    finding = governing_finding(record, entry)
    return outcome(entry["utilisation"], entry["verdict"]) | {
        "case": entry["case"],
        "clause": finding["clause"] if finding else "",
        "title": words.rule(finding["rule"]) if finding else "",
        "waived": sum("waived" in found for found in entry["findings"]),
        "remarks": sorted(f"{f['rule']} {f['status']}" for f in entry["findings"] if f["status"] != "pass"),
    }


def _rows(draft: Draft, language: str) -> list[Json]:
    """One for each position of the project, with its place. A mistake in any leaves all unchecked."""
    project, places = draft.project, extents(draft)
    firsts = [rows.start for rows in project.positions()]
    judged_rows: list[Json] = [{"status": "unchecked"}] * len(firsts)
    if draft.assessment:
        record = build_summary(draft.assessment, language)
        words = Wording(record, language)
        judged_rows = [row_of(record, entry, words) for entry in governing_entries(record)]
    return [
        row | places.get(first, {}) | {"id": project.entries[first].id, "floor": project.entries[first].floor}
        for row, first in zip(judged_rows, firsts, strict=True)
    ]


def _by_place(draft: Draft, language: str, count: int) -> tuple[list[Json], list[Json]]:
    """The rows of the document's positions, and of those that its plans bring."""
    listed, implied = dict[int | str, Json](), list[Json]()
    for rows, row in zip(draft.project.positions(), _rows(draft, language), strict=True):
        place = draft.project.entries[rows.start].path[1]
        if int(place) < count and place not in listed:
            listed[place] = row
        else:
            implied.append(row)
    return [listed.get(place, {"status": "unchecked"}) for place in range(count)], implied


def _owners(problem: Json, positions: list[Json]) -> list[int]:
    """The positions that a problem keeps from being judged. One of the project as a whole stops them all."""
    if problem["path"][:1] == ["positions"] and len(problem["path"]) > 1:
        return [problem["path"][1]]
    named = [n for n, position in enumerate(positions) if str(position.get("id")).strip() == problem["position"]]
    return named if problem["position"] and named else list(range(len(positions)))


def listing(engine: Engine, document: Json, language: str) -> Json:
    """A row for each position, the plans, the facts that apply to any position, and the mistakes outside them.

    Without a plan the sound positions are judged again by themselves. With one, each may depend on all others.
    """
    positions, rows = document["positions"], dict[int, Json]()
    shared, waiting = list[Json](), list(range(len(positions)))
    while True:
        part = [positions[number] for number in waiting]
        draft = judged(engine, document | {"positions": part})
        (found, implied), plans, faulty = _by_place(draft, language, len(part)), pictures(draft), set[int]()
        rows |= dict(zip(waiting, found, strict=True))
        # A plan that has no supports yet is no mistake while the project is being made.
        for problem in (problem for problem in draft.problems if part or problem["path"] != ["positions"]):
            names = [key for key in problem["path"][1:] if isinstance(key, str)]
            mistake = {"status": "mistake", "title": ": ".join([*names[-1:], problem["message"]])}
            for owner in {waiting[owner] for owner in _owners(problem, part)} - faulty:
                rows[owner] = rows[owner] | mistake
                faulty.add(owner)
            if problem["path"][:1] != ["positions"]:
                shared.append(problem)
        waiting = [number for number in waiting if number not in faulty]
        if plans or not (faulty and waiting):
            answer = {"rows": [*rows.values()], "implied": implied, "plans": plans, "problems": shared}
            return answer | {"facts": applying(draft.results())}
