"""The round of questions: once for what positions lack alike, and once for each support that lacks its own."""

import json
from collections.abc import Iterator
from typing import Any, NamedTuple

from checker.engine.matching.selection import Engine
from checker.project.model import Entry, Project
from checker.web.drafts.draft import judged
from checker.web.drafts.missing import Lack, lacks
from checker.web.drafts.project import PageProject
from checker.web.drafts.question import Json, Question
from checker.web.views.outline import digest_of
from rules.language.library import Library

_SUPPORT = "support"
_INDIVIDUAL = frozenset((_SUPPORT, "loads", "shear_reinforcement", "steel_head", "rotation"))
"""The groups of facts that differ from one position to the next."""
_AWAITED = ("incomplete", "from_above")
"""An analysis in these states will give the forces, once it has what it lacks."""
_GRID = "grid"
_REMARKS = (_GRID, "note")
"""These help to recognise a position, beside the facts of the group that is asked about."""


class _Position(NamedTuple):
    entry: Entry
    lack: Lack
    written: dict[str, Any]
    reference: Json
    is_column: bool
    """Whether it is a support that punches. Beams and feet need other facts, or take them from a neighbour."""


def _positions(page: PageProject, project: Project, found: dict[int, Lack], faulty: set[Any]) -> Iterator[_Position]:
    """A group of columns takes its facts from its members. What is written with a mistake is not asked for again."""
    for rows in filter(None, project.positions()):
        entry, lack = project.entries[rows.start], Lack()
        for number in rows:
            lack.add(found[number])
        row = project.rows[rows.start]
        written = {name: raw for layer in entry.layers() for name, raw in layer.facts.items()}
        for name in faulty.intersection(written):
            lack.needed.pop(name, None)
            lack.offered.pop(name, None)
        if row.fact("plate_state") == "running":
            lack = Lack()
        elif row.fact("plate_state") in _AWAITED:
            lack.needed = {name: None for name in lack.needed if name not in page.engine.library.roles["usual_forces"]}
        if not entry.members:
            reference = page.reference((entry.floor, entry.id)) | {"storey": entry.floor}
            is_column = row.fact("check") in (None, "punching") and not row.fact("upside_down")
            yield _Position(entry, lack, written, reference, is_column)


def _is_of_floor(library: Library, position: _Position, name: str) -> bool:
    """What an analysis lacks is asked once for its floor."""
    return name in library.roles["of_floor"] and bool(position.entry.floor) and "analysis" in position.written


def _is_shared(library: Library, position: _Position, name: str) -> bool:
    is_own = name in position.lack.offered or name in position.written
    return not is_own and (
        library.symbols[name].entry.group not in _INDIVIDUAL or _is_of_floor(library, position, name)
    )


def _shared(library: Library, positions: list[_Position]) -> Iterator[Json]:
    """An answer becomes a default, unless that would take the place of what other positions derive or do without."""
    for name in dict.fromkeys(name for position in positions for name in position.lack.needed):
        lacking = [p for p in positions if name in p.lack.needed and _is_shared(library, p, name)]
        for floor in dict.fromkeys(p.entry.floor for p in lacking if _is_of_floor(library, p, name)):
            own = [p.reference for p in lacking if p.entry.floor == floor]
            yield {"fact": name, "positions": own, "default": True, "floor": floor, "needed": True}
        is_general = all(name in p.lack.needed or name in p.written for p in positions if p.is_column)
        if lacking := [p for p in lacking if not _is_of_floor(library, p, name)]:
            is_default = is_general or library.symbols[name].entry.declaration or name in library.roles["by_default"]
            yield {"fact": name, "positions": [p.reference for p in lacking], "default": is_default, "needed": True}


def _agreements(library: Library, positions: list[_Position]) -> Iterator[Json]:
    """What chooses between the editions of a code, and confirms one. No finding waits for it."""
    for notice in library.notices.values():
        if any(library.symbols[name].entry.supplied for name in notice.when if name in library.symbols):
            continue
        holds = all(any(str(p.written.get(n)) in words for p in positions) for n, words in notice.when.items())
        for name in (*notice.when, *([notice.entry.declaration] if holds and notice.entry.declaration else [])):
            if name in library.symbols and (lacking := [p.reference for p in positions if name not in p.written]):
                yield {"fact": name, "positions": lacking, "default": True, "needed": False}


def _quoted(library: Library, rule: str, written: dict[str, Any]) -> dict[str, Any]:
    """Return the texts of a table because of which a rule asks."""
    names = (key.removeprefix("given:") for key in (library.rules[rule].when if rule in library.rules else ()))
    return {name: written[name] for name in names if name in written and library.symbols[name].type == "text"}


def _individual(library: Library, positions: list[_Position], asked: set[str]) -> list[Json]:
    """Return the cards. One serves a column through its storeys, or all positions that the same text concerns."""
    cards, symbols = dict[str, Json](), library.symbols
    for position in positions:
        lack, written = position.lack, position.written
        topics: dict[tuple[str, str], list[str]] = {}
        for name in dict.fromkeys((*lack.needed, *lack.offered)):
            if not (name in asked or _is_shared(library, position, name)):
                topics.setdefault((symbols[name].entry.group, lack.offered.get(name, "")), []).append(name)
        for (group, rule), names in topics.items():
            quoted = _quoted(library, rule, written) if group != _SUPPORT else {}
            alike = {n: raw for n, raw in written.items() if n in symbols and symbols[n].entry.group == group}
            column = [written.get(_GRID) or position.entry.id, alike]
            place = quoted or (column if group == _SUPPORT and rule else position.reference)
            key = json.dumps([group, rule, names, place], sort_keys=True)
            others = cards[key]["positions"] if key in cards and not quoted else ()
            if any(other["storey"] == position.entry.floor for other in others):
                key += json.dumps(position.reference)
            stated = quoted or alike | {name: written[name] for name in _REMARKS if name in written}
            card: Json = {"group": group, "rule": rule, "facts": names, "needed": not rule or rule in lack.urgent}
            card = cards.setdefault(key, card | {"positions": [], "stated": stated})
            card["stated"] = {name: raw for name, raw in card["stated"].items() if stated.get(name) == raw}
            card["positions"].append(position.reference)
    return list(cards.values())


def questions(engine: Engine, question: Question) -> Json:
    """Return what the positions lack. `basis` changes with the files, plans and analyses for which it is asked."""
    page = PageProject(engine, question)
    floors = [name for floors in page.parts for name in floors]
    draft, library = judged(page, page.cut(floors, page.positions)), page.engine.library
    faulty = {key for problem in draft.problems for key in problem["key"][-1:]}
    found = lacks(page.engine, draft.project.rows, draft.results)
    positions = list(_positions(page, draft.project, found, faulty))
    agreements = {asked["fact"]: asked for asked in _agreements(library, positions)}
    shared = (*agreements.values(), *_shared(library, positions))
    analysed = dict.fromkeys(position.entry.floor for position in positions if "analysis" in position.written)
    return {
        "shared": list({(one["fact"], one.get("floor")): one for one in shared}.values()),
        "individual": _individual(library, positions, set(agreements)),
        "problems": draft.problems,
        "positions": [position.reference for position in positions],
        "basis": digest_of(
            [page.review.get("sources"), [floor.get("outline") for floor in page.plans(floors)], *analysed]
        ),
    }
