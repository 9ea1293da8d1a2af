"""The smallest changes that make a failing position pass: single ones, and pairs where those are few.

Each remedy of each position is a search of its own. They advance together, so that one run of the engine serves all.
"""

from collections.abc import Iterator, Sequence
from functools import partial
from itertools import groupby
from typing import Any, NamedTuple

import numpy as np

from checker.advice.changes import Tries, tries_of
from checker.advice.outcomes import Outcome, outcomes_of
from checker.advice.reanalysis import changes_model, facts_in_model, floors_needed, reanalysed
from checker.advice.search import FailingPosition, JudgedRows, NeighbourFacts, RemedySearch, Request
from checker.assessment import Assessment
from checker.engine.findings import FAIL
from checker.engine.matching.selection import Engine
from checker.engine.rows import Row
from checker.engine.run import run_rows
from checker.subjects.neighbours import Neighbourhood
from reports.record.types import SEVERITY, Change, Remedy, Untried
from rules.language.library import Rule
from rules.language.schema import RemedyEntry

_AT_ONCE = 40_000
"""So many load cases are searched together, which bounds the memory."""
_MOST_ANALYSES = 6
"""Remedies are confirmed by a new analysis until so many floors have been analysed. Further ones are only named.

The project's own floors count too, unless one position is asked for alone.
"""
_CHOICE = 2
"""Pairs are looked for where fewer single remedies are found."""
_FIRST_HALVES = (0, 1, 3, 5, 7, 11, 15, 21)
"""The candidates, by their index, that are tried as the first half of a pair."""


class _Task(NamedTuple):
    """A position for which remedies are wanted."""

    rows: range
    neighbours: NeighbourFacts | None
    unchanged: list[Outcome]
    remedies: Sequence[str]
    fixed: frozenset[str] = frozenset()
    """The facts that no remedy may change, since it could not be confirmed."""


class Remedies(NamedTuple):
    found: list[Remedy]
    untried: list[Untried]


def _is_quick(rule: Rule, preferred: set[str]) -> bool:
    """Tell whether a quick trial needs the requirement."""
    entry = rule.entry
    if rule.cautious or entry.screens or entry.excuses:
        return False
    return entry.otherwise != "warn" or bool(entry.guards) or rule.id in preferred


def _run_together(engine: Engine, searches: list[RemedySearch]) -> list[list[Remedy]]:
    """Advance all searches to their end. Confirmations wait until nothing else is asked, and then share one run."""
    quick = engine.narrowed(filter(partial(_is_quick, preferred=engine.library.preferred), engine.requirements))
    full, running = engine.blending(), [search.run() for search in searches]
    found: list[list[Remedy]] = [[] for _ in searches]
    asked: dict[int, Request] = {}

    def advance(number: int, answer: Any) -> None:
        try:
            asked[number] = running[number].send(answer)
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


def _searches(judged: JudgedRows, task: _Task, tries: dict[int, dict[str, Tries]]) -> Iterator[RemedySearch]:
    """Yield a search for each remedy that applies to every load case, and sets facts that are the same in all."""
    rows = task.rows
    before = dict(zip(rows, outcomes_of(judged.results, rows), strict=True))
    order = np.argsort(-np.nan_to_num(judged.results.utilisation[rows], nan=-1), kind="stable")
    ranked = [rows[place] for place in order.tolist()]
    first = {rule: row for row in reversed(ranked) for rule in before[row].failures}
    failing = [row for row in ranked if row in first.values()]
    unchanged = dict(zip(rows, task.unchanged, strict=True))
    position = FailingPosition(judged, rows, failing, before, tries, task.neighbours, unchanged, task.fixed)
    for name in task.remedies if failing else ():
        if all(name in tries[row] for row in rows):
            search = RemedySearch(position, judged.engine.library.remedies[name], list(failing))
            if all(len({facts.get(fact) for facts in position.facts.values()}) == 1 for fact in search.main):
                yield search


def _search(judged: JudgedRows, tasks: Sequence[_Task]) -> list[list[tuple[RemedySearch, list[Remedy]]]]:
    """Return the searches of each task, each with what it has found."""
    wanted = {name for task in tasks for name in task.remedies}
    variants = [variant for name, variant in judged.engine.library.remedies.items() if name in wanted]
    tries = tries_of(judged.results, [row for task in tasks for row in task.rows], variants)
    searches = [list(_searches(judged, task, tries)) for task in tasks]
    found = iter(_run_together(judged.engine, [search for own in searches for search in own]))
    return [[(search, next(found)) for search in own] for own in searches]


def _joined(first: Change, second: Remedy) -> Remedy:
    """Return one remedy for both changes. Where they set the same fact, the second counts."""
    cases = {
        case: {name: text for name, text in first["cases"].get(case, {}).items() if name not in second["changes"]}
        | second["cases"].get(case, {})
        for case in first["cases"] | second["cases"]
    }
    return {
        **second,
        "remedy": first["remedy"],
        "combined_with": second["remedy"],
        "changes": first["changes"] | second["changes"],
        "cases": {case: own for case, own in cases.items() if own},
        "before": first["before"] | second["before"] | first["before"],
        "values": first["values"] | second["values"],
    }


def _add_pairs(engine: Engine, firsts: list[tuple[RemedySearch, list[Remedy]]]) -> None:
    """Make each remedy ever larger, until one that it combines with does the rest. Each has a list for its pairs."""
    waiting = [
        (first, second, found)
        for first, found in firsts
        if isinstance(first.variant.entry, RemedyEntry) and any(first.series) and first.is_allowed
        if first.curable(first.position.causes) & first.position.resistances
        for second in first.variant.entry.combines_with
        if all(remedy["remedy"] != second for remedy in found)
    ]
    for index in _FIRST_HALVES:
        rows, cases, tasks, started = list[Row](), list[str](), list[_Task](), []
        for pair in waiting:
            first, position = pair[0], pair[0].position
            for attempt in next(filter(None, first.series))[index : index + 1]:
                if changed := first.changed(attempt, list(position.rows), in_full=True):
                    span = range(len(rows), len(rows) + len(changed))
                    unchanged = list(position.unchanged.values())
                    tasks.append(_Task(span, position.neighbours, unchanged, [pair[1]], position.fixed))
                    rows += changed.values()
                    cases += [position.judged.cases[row] for row in changed]
                    started.append((pair, attempt))
        if not tasks:
            return
        # The doubts are left to the confirmation of both halves together.
        judged, waiting = JudgedRows(engine, rows, cases, run_rows(engine.blending(), rows, doubts=False)), []
        for (pair, attempt), searches in zip(started, _search(judged, tasks), strict=True):
            first, _, found = pair
            seconds = [remedy for _, remedies in searches for remedy in remedies]
            found += [_joined(first.change(attempt), second) for second in seconds]
            if searches and not seconds and not searches[0][0].missing:
                waiting.append(pair)


def _remedies(judged: JudgedRows, tasks: Sequence[_Task]) -> list[Remedies]:
    library, remedies, firsts = judged.engine.library, [], []
    for searches in _search(judged, tasks):
        found, untried = list[Remedy](), list[Untried]()
        for search, new in searches:
            known = [(remedy["changes"], remedy["cases"]) for remedy in found]
            found += [remedy for remedy in new if (remedy["changes"], remedy["cases"]) not in known]
            if (search.missing and not new) or search.is_left_out:
                untried.append({"remedy": search.variant.id, "missing": list(dict.fromkeys(search.missing))})
        remedies.append(Remedies(found, untried))
        if len(found) < _CHOICE:
            firsts += [(search, found) for search, _ in searches]
    _add_pairs(judged.engine, firsts)
    for found, _ in remedies:
        found.sort(key=lambda remedy: (SEVERITY[remedy["verdict"]], bool(library.preferred & set(remedy["warnings"]))))
    return remedies


def _neighbours(assessment: Assessment, starts: set[int]) -> Iterator[tuple[int, NeighbourFacts]]:
    """Yield the first row and the neighbours of each position that starts at one of these rows, and has a place."""
    for floor, places in assessment.project.places.items():
        if chosen := {rows.start: place for place, rows in places.items() if rows.start in starts}:
            around = Neighbourhood(assessment.project, floor, assessment.results)
            yield from ((start, partial(around.facts_of, place)) for start, place in chosen.items())


def _confirmed(assessment: Assessment, remedies: dict[int, Remedies], analyses: int) -> dict[int, Remedies]:
    """Return the remedies with those that change a plate model analysed again, at the most utilised positions first.

    `analyses` is the number of those that are spent already.
    """
    confirmed = {}
    for row in sorted(remedies, key=lambda row: -np.nan_to_num(assessment.results.utilisation[row])):
        found, untried = confirmed[row] = Remedies([], list(remedies[row].untried))
        for remedy in remedies[row].found:
            if not changes_model(assessment, row, remedy):
                found.append(remedy)
            elif analyses < _MOST_ANALYSES:
                analyses += len(floors_needed(assessment, assessment.project.entries[row]))
                found += filter(None, [reanalysed(assessment, row, remedy)])
            elif all(other["remedy"] != remedy["remedy"] for other in untried):
                untried.append({"remedy": remedy["remedy"], "missing": []})
        found.sort(key=lambda remedy: SEVERITY[remedy["verdict"]])
    return confirmed


def find_remedies(assessment: Assessment, rows: Sequence[int]) -> dict[int, Remedies]:
    """Return the remedies, best first, for each of these rows whose position fails a check."""
    project, results = assessment.project, assessment.results
    spans = {row: assessment.rows_of(int(assessment.positions[row])) for row in rows}
    chosen = [row for row, span in spans.items() if results.verdict[span].max() == FAIL]
    # Positions of one kind share their batches, and so stay together.
    chosen.sort(key=lambda row: sorted(results.of(row)[0].given))
    neighbours = dict(_neighbours(assessment, {spans[row].start for row in chosen}))
    judged = JudgedRows(assessment.engine, project.rows, [entry.case for entry in project.entries], results)
    every, found = list(assessment.engine.library.remedies), list[Remedies]()
    shares = dict(zip(chosen, np.cumsum([len(spans[row]) for row in chosen]) // _AT_ONCE, strict=True))
    spent = len(project.analyses) if len(rows) > 1 else 0

    def task(row: int) -> _Task:
        span, fixed = spans[row], facts_in_model(assessment, row) if spent >= _MOST_ANALYSES else frozenset()
        return _Task(span, neighbours.get(span.start), [*outcomes_of(results, span)], every, fixed)

    for _, group in groupby(chosen, shares.__getitem__):
        found += _remedies(judged, list(map(task, group)))
    return _confirmed(assessment, dict(zip(chosen, found, strict=True)), spent)
