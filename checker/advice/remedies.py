"""The smallest single changes that make a failing position pass.

Each remedy of each position is a search of its own. They advance together, so that one run of the engine serves all.
"""

from collections.abc import Iterator, Sequence
from functools import partial
from itertools import groupby
from typing import Any, NamedTuple

import numpy as np

from checker.advice.changes import Tries, tries_of
from checker.advice.climb import Climb, Judged, Meets, Position, Request, Search
from checker.advice.outcomes import outcomes_of
from checker.assessment import Assessment
from checker.engine.findings import FAIL
from checker.engine.matching.selection import Engine
from checker.engine.run import run_rows
from checker.subjects.neighbours import Surroundings
from reports.record.types import SEVERITY, Remedy, Untried
from rules.language.library import Rule

_AT_ONCE = 40_000
"""Load cases whose searches advance together, which bounds the memory."""


class _Failing(NamedTuple):
    rows: range
    meets: Meets | None


class Remedies(NamedTuple):
    found: list[Remedy]
    untried: list[Untried]


def _steers(rule: Rule, preferred: set[str]) -> bool:
    """Whether a quick look needs the requirement."""
    entry = rule.entry
    if rule.cautious or entry.screens or entry.excuses:
        return False
    return entry.otherwise != "warn" or bool(entry.guards) or rule.id in preferred


def _run_together(engine: Engine, searches: list[Search]) -> list[list[Remedy]]:
    """Advance all searches to their end. Confirmations wait until nothing else is asked, and then share one run."""
    quick = engine.narrowed(filter(partial(_steers, preferred=engine.library.preferred), engine.requirements))
    full = engine.blending()
    found: list[list[Remedy]] = [[] for _ in searches]
    asked: dict[int, Request] = {}

    def advance(number: int, answer: Any) -> None:
        try:
            asked[number] = searches[number].send(answer)
        except StopIteration as stop:
            found[number] = stop.value

    for number in range(len(searches)):
        advance(number, None)
    while asked:
        in_full = all(request.in_full for request in asked.values())
        turn = {number: asked.pop(number) for number in list(asked) if asked[number].in_full == in_full}
        rows = [row for request in turn.values() for row in request.rows]
        outcomes = outcomes_of(run_rows(full if in_full else quick, rows, doubts=in_full), range(len(rows)))
        for number, request in turn.items():
            advance(number, [next(outcomes) for _ in request.rows])
    return found


def _climbs(position: Position) -> Iterator[Climb]:
    """A remedy must apply to every load case, and what it sets must be the same in all of them."""
    for name in position.tries[position.telling[0]]:
        if all(name in position.tries[row] for row in position.rows):
            climb = Climb(position, position.tries[position.telling[0]][name].variant, list(position.telling))
            if all(len({facts.get(fact) for facts in position.facts.values()}) == 1 for fact in climb.main):
                yield climb


def _neighbours(assessment: Assessment, starts: set[int]) -> Iterator[tuple[int, Meets]]:
    """For each position that starts at one of these rows, and has a place."""
    for floor in assessment.project.floors.values():
        if supports := [support for support in floor.supports if support.rows.start in starts]:
            around = Surroundings(floor, assessment.results)
            yield from ((support.rows.start, partial(around.facts_of, support)) for support in supports)


def _position(judged: Judged, failing: _Failing, tries: dict[int, dict[str, Tries]]) -> Position:
    rows, meets = failing
    before = dict(zip(rows, outcomes_of(judged.results, rows), strict=True))
    order = np.argsort(-np.nan_to_num(judged.results.utilisation[rows], nan=-1), kind="stable")
    ranked = [rows[place] for place in order.tolist()]
    first = {rule: row for row in reversed(ranked) for rule in before[row].failures}
    return Position(judged, rows, [row for row in ranked if row in first.values()], before, tries, meets)


def _search(judged: Judged, failing: Sequence[_Failing]) -> list[Remedies]:
    library, remedies = judged.engine.library, [Remedies([], []) for _ in failing]
    shares = np.cumsum([len(one.rows) for one in failing]) // _AT_ONCE
    for _, group in groupby(range(len(failing)), shares.__getitem__):
        members = list(group)
        tries = tries_of(judged.results, [row for n in members for row in failing[n].rows], library.remedies.values())
        climbs = [(n, climb) for n in members for climb in _climbs(_position(judged, failing[n], tries))]
        answers = _run_together(judged.engine, [climb.search() for _, climb in climbs])
        for (number, climb), new in zip(climbs, answers, strict=True):
            found, untried = remedies[number]
            known = [(remedy["changes"], remedy["cases"]) for remedy in found]
            found += [remedy for remedy in new if (remedy["changes"], remedy["cases"]) not in known]
            if climb.missing and not new:
                untried.append({"remedy": climb.variant.id, "missing": list(dict.fromkeys(climb.missing))})
    for found, _ in remedies:
        found.sort(key=lambda remedy: (SEVERITY[remedy["verdict"]], bool(library.preferred & set(remedy["warnings"]))))
    return remedies


def find_remedies(assessment: Assessment, rows: Sequence[int]) -> dict[int, Remedies]:
    """Return the remedies, best first, for each of these rows whose position fails a check."""
    project, results = assessment.project, assessment.results
    spans = {row: assessment.rows_of(int(assessment.positions[row])) for row in rows}
    chosen = [row for row, span in spans.items() if results.verdict[span].max() == FAIL]
    if not chosen:
        return {}
    # Positions of one kind share their batches, and so stay together.
    chosen.sort(key=lambda row: sorted(results.of(row)[0].given))
    meets = dict(_neighbours(assessment, {spans[row].start for row in chosen}))
    failing = [_Failing(spans[row], meets.get(spans[row].start)) for row in chosen]
    judged = Judged(assessment.engine, project.rows, [entry.case for entry in project.entries], results)
    return dict(zip(chosen, _search(judged, failing), strict=True))
