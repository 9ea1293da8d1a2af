"""The smallest single changes that make a failing position pass.

Each remedy of each position is a search along a ladder of ever larger changes. The searches advance together, so
that one run of the engine serves them all. They look only at the load cases that tell, and skip the mere warnings;
what they find is then confirmed by all rules in every load case, from the very text that the record holds.
"""

import math
from collections.abc import Generator, Iterable, Iterator, Sequence
from dataclasses import dataclass, field
from functools import cached_property, lru_cache, partial
from itertools import groupby
from typing import Any, NamedTuple

import numpy as np

from checker.advice.changes import REMOVED, Tries, influences, is_unknown, narrowed, tries_of, values_in, written
from checker.advice.ladder import Reading, lowest
from checker.assessment import Assessment
from checker.engine.findings import FAIL, OPEN, PASS, STATUSES, WARN
from checker.engine.formulas.columns import at
from checker.engine.matching.selection import Engine
from checker.engine.run import Results, Row, run_rows
from reports.record.types import Remedy, Untried
from rules.language.library import Symbol, Variant
from rules.language.values import read_value
from units import NotationError

_AT_ONCE = 40_000
"""Load cases whose searches advance together, which bounds the memory."""


class _Complaint(NamedTuple):
    status: int
    holds: float | None
    """1 if it is open only for another finding's sake, 0 if its condition is not met, None if that is unknown."""


class _Outcome(NamedTuple):
    """One row's result: the findings that are not waived and do not pass."""

    complaints: dict[str, _Complaint]
    utilisation: float
    verdict: int
    contradictory: bool
    results: Results
    row: int

    def ratio(self, rules: Iterable[str]) -> float:
        _, judgement, place = self.results.of(self.row)
        ratios = (at(check.utilisation, place) for check in judgement.checks if check.rule.id in rules)
        return max(filter(None, ratios), default=math.nan)


class _Request(NamedTuple):
    rows: list[Row]
    every_rule: bool


_Search = Generator[_Request, list[_Outcome], list[Remedy]]
_read_text = lru_cache(maxsize=4096)(read_value)


def _read(symbol: Symbol, text: Any) -> Any:
    """The load cases of a position mostly get the same text."""
    return _read_text(symbol, text) if isinstance(text, str) else read_value(symbol, text)


def _outcomes(results: Results, rows: Iterable[int]) -> Iterator[_Outcome]:
    doubtful: dict[int, Any] = {}
    for row in rows:
        _, judgement, place = results.of(row)
        if id(judgement) not in doubtful:
            checks = [check for check in judgement.checks if not check.waived and check.status.any()]
            doubtful[id(judgement)] = checks, [check for check in judgement.errors if check.status.any()]
        checks, errors = doubtful[id(judgement)]
        complaints = {
            check.rule.id: _Complaint(status, at(check.holds, place))
            for check in checks
            if (status := int(check.status[place])) != PASS
        }
        contradictory = any(check.status[place] == FAIL for check in errors)
        yield _Outcome(complaints, float(results.utilisation[row]), results.verdict[row], contradictory, results, row)


def _failures(outcome: _Outcome) -> set[str]:
    return {rule for rule, complaint in outcome.complaints.items() if complaint.status == FAIL}


def _unmet(outcome: _Outcome) -> set[str]:
    """The failures, and the findings that are open because their condition is not met."""
    return {rule for rule, found in outcome.complaints.items() if found.status >= OPEN and found.holds == 0}


def _harm(before: _Outcome, after: _Outcome) -> set[str]:
    """The findings that newly fail or are newly open."""
    harm = set()
    for rule, complaint in after.complaints.items():
        was = before.complaints[rule].status if rule in before.complaints else PASS
        if complaint.status >= OPEN and complaint.status != was and not (was == FAIL and complaint.holds == 1):
            harm.add(rule)
    return harm


@dataclass
class _Position:
    assessment: Assessment
    rows: range
    telling: list[int]
    """The load cases that together show all its failures, the most utilised first."""
    before: dict[int, _Outcome]
    tries: dict[int, dict[str, Tries]]

    @cached_property
    def facts(self) -> dict[int, dict[str, Any]]:
        return {row: self.assessment.project.rows[row].facts() for row in self.rows}

    @cached_property
    def causes(self) -> dict[str, set[str]]:
        """Each rule that has to be met, with the facts that it depends on.

        Those are the failures, and the stricter checks of strength without which they would only become open.
        """
        causes: dict[str, set[str]] = {}
        for row in self.telling:
            batch, judgement, _ = self.assessment.results.of(row)
            failures, unmet = _failures(self.before[row]), _unmet(self.before[row])
            for check in judgement.checks:
                entry = check.rule.entry
                if entry.id in failures or (entry.id in unmet and entry.utilisation and failures & set(entry.guards)):
                    asked = check.step.form.asked if check.step.form else ()
                    causes.setdefault(check.rule.id, set()).update(influences(batch, check.step.reads), asked)
        return causes


@dataclass
class _Remedy:
    """One remedy at one position."""

    position: _Position
    variant: Variant
    witnesses: list[int]
    """The load cases that the search looks at."""
    seen: dict[tuple[int, int], _Outcome | None] = field(default_factory=dict)
    """By try and row. None for a try that cannot be stated as input."""
    adapted: dict[int, dict[str, float]] = field(default_factory=dict)
    """By try: what `adapts` has changed."""

    @cached_property
    def lead(self) -> Tries:
        return self.position.tries[self.position.telling[0]][self.variant.id]

    @cached_property
    def main(self) -> list[str]:
        return [*self.variant.set, *filter(None, [self.variant.next])]

    def ladders(self) -> Iterator[list[int]]:
        """The tries that change something. The last list of `tries` is climbed for each choice from the others."""
        facts, length = self.position.facts[self.position.telling[0]], [*map(len, self.variant.tries.values())][-1:]
        for _, attempts in groupby(self.lead.allowed, lambda attempt: attempt // length[0] if length else 0):
            rungs = {tuple(facts.get(name) for name in self.main): -1}
            for attempt in attempts:
                values = tuple(self.lead.value(name, attempt, facts.get(name)) for name in self.main)
                if not any(map(is_unknown, values)):
                    rungs.setdefault(values, attempt)
            yield list(rungs.values())[1:]

    def texts(self, attempt: int, row: int) -> dict[str, Any] | None:
        """The facts that change in a load case, as they would be written. None if one cannot be worked out."""
        facts, tries, texts = self.position.facts[row], self.position.tries[row][self.variant.id], {}
        values = {name: self.lead.value(name, attempt, facts.get(name)) for name in self.main}
        values |= {name: tries.value(name, attempt, facts.get(name)) for name in self.variant.follow if name in facts}
        for name, value in (values | self.adapted.get(attempt, {})).items():
            if is_unknown(value):
                return None
            text, symbol = written(tries.symbols[name], value), tries.symbols[name]
            if text != written(symbol, facts.get(name)):
                texts[name] = text or REMOVED
        return texts

    def changed(self, attempt: int, row: int) -> Row | None:
        base, texts = self.position.assessment.project.rows[row], self.texts(attempt, row)
        try:
            changes = {name: _read(self.lead.symbols[name], text) for name, text in (texts or {}).items()}
        except NotationError:
            return None
        return None if texts is None else Row(base.shared, {**base.own, **changes}, base.waived)

    def look(self, attempts: list[int], rows: Sequence[int], every_rule: bool) -> Generator[_Request, Any, None]:
        wanted = [(a, row) for a in attempts for row in rows if every_rule or (a, row) not in self.seen]
        changed = {key: row for key in wanted if (row := self.changed(*key))}
        self.seen |= dict.fromkeys(wanted)
        if changed:
            outcomes = yield _Request(list(changed.values()), every_rule)
            self.seen |= {key: None if o.contradictory else o for key, o in zip(changed, outcomes, strict=True)}

    def adapt(self, attempt: int) -> None:
        """Change what has to keep up with a try, such as the reach of the bars."""
        for row in self.witnesses:
            outcome = self.seen[attempt, row]
            for rule in self.variant.adapts.keys() & _failures(outcome) if outcome else ():
                assert outcome
                self.adapted.setdefault(attempt, {}).update(
                    values_in(outcome.results, outcome.row, self.variant.adapts[rule])
                )

    def objections(self, attempt: int, row: int, goal: set[str]) -> set[str] | None:
        """What a try leaves of the goal, and the harm that it does. None if it cannot be judged."""
        outcome = self.seen[attempt, row]
        return outcome and (_unmet(outcome) & goal) | _harm(self.position.before[row], outcome)

    def reading(self, attempt: int, goal: set[str]) -> Reading:
        outcomes = [outcome for row in self.witnesses if (outcome := self.seen[attempt, row])]
        if len(outcomes) < len(self.witnesses):
            return Reading(True, math.nan)
        return Reading(not any(_unmet(o) & goal for o in outcomes), max(o.ratio(goal) for o in outcomes))

    def read(self, ladder: list[int], goal: set[str], rungs: list[int]) -> Generator[_Request, Any, list[Reading]]:
        yield from self.look([ladder[rung] for rung in rungs], self.witnesses, every_rule=False)
        return [self.reading(ladder[rung], goal) for rung in rungs]

    def climb(self, ladder: list[int], start: int, goal: set[str]) -> Generator[_Request, Any, int | None]:
        """The lowest rung above `start` that meets the goal in every load case, and does no harm."""
        position, goal = self.position, set(goal)
        while True:
            if start < 0:
                ratio = max(position.before[row].ratio(goal) for row in self.witnesses)
            else:
                ratio = self.reading(ladder[start], goal).ratio
            rung = yield from lowest(start, ratio, len(ladder), partial(self.read, ladder, goal))
            if rung is None:
                return None
            objections = {row: self.objections(ladder[rung], row, goal) for row in self.witnesses}
            if all(found is not None and found <= self.variant.adapts.keys() for found in objections.values()):
                self.adapt(ladder[rung])
                yield from self.look([ladder[rung]], position.rows, every_rule=True)
                objections = {row: self.objections(ladder[rung], row, goal) for row in position.rows}
            if not (against := {row: found for row, found in objections.items() if found != set()}):
                return rung
            # A larger change may cure what this one makes fail, but not what it leaves undecided.
            for row, found in against.items():
                outcome = self.seen[ladder[rung], row]
                if found is None or outcome is None or not found <= _unmet(outcome):
                    return None
                if row not in self.witnesses:
                    self.witnesses.append(row)
                goal |= found
            start = rung

    def search(self) -> _Search:
        """The least try that cures all it can. Before it, any lesser one that only makes the resistance pass."""
        position, rules = self.position, self.position.assessment.engine.library.rules
        changed = {*self.main, *self.variant.follow}
        curable = {rule for rule, causes in position.causes.items() if causes & changed} - self.variant.adapts.keys()
        resistances = {rule for rule in position.causes if rules[rule].entry.utilisation}
        if not (goal := curable & (resistances or curable)):
            return []
        lesser: list[Remedy] = []
        for ladder in self.ladders():
            rung = yield from self.climb(ladder, -1, goal)
            if rung is not None and any(self.objections(ladder[rung], row, curable) for row in position.rows):
                lesser = lesser or [self.described(ladder[rung])]
                rung = yield from self.climb(ladder, rung, curable)
            if rung is not None:
                return [*lesser, self.described(ladder[rung])]
        return lesser

    def described(self, attempt: int) -> Remedy:
        """A confirmed try, as the record holds it."""
        position, project = self.position, self.position.assessment.project
        texts = {row: self.texts(attempt, row) or {} for row in position.rows}
        lead, facts = texts[position.telling[0]], position.facts[position.telling[0]]
        shared = {
            name: text
            for name, text in lead.items()
            if all(texts[row].get(name) == text and name not in project.rows[row].own for row in position.rows)
        }
        cases = {project.entries[row].case: {n: t for n, t in texts[row].items() if n not in shared} for row in texts}
        outcomes = {row: outcome for row in position.rows if (outcome := self.seen[attempt, row])}
        worst: dict[str, int] = {}
        for outcome in outcomes.values():
            worst |= {rule: max(found.status, worst.get(rule, PASS)) for rule, found in outcome.complaints.items()}
        known = {rule for outcome in position.before.values() for rule in outcome.complaints}
        utilisation = float(np.fmax.reduce([outcome.utilisation for outcome in outcomes.values()]))
        shown = {name: self.lead.number(name, attempt, "shown") for name in self.variant.shows}
        return {
            "remedy": self.variant.id,
            "changes": shared,
            "cases": {case: changes for case, changes in cases.items() if changes},
            "before": {name: written(self.lead.symbols[name], facts.get(name)) for name in self.main if name in lead},
            "values": {
                name: {"value": shown[name] / unit.factor, "unit": unit.label}
                for name, unit in self.variant.shows.items()
                if math.isfinite(shown[name])
            },
            "utilisation": utilisation if math.isfinite(utilisation) else None,
            "verdict": STATUSES[max(outcome.verdict for outcome in outcomes.values())],
            "remaining": [{"rule": rule, "status": STATUSES[s]} for rule, s in worst.items() if s >= OPEN],
            "warnings": [rule for rule, status in worst.items() if status == WARN and rule not in known],
        }


def _run_together(engine: Engine, searches: list[_Search]) -> list[list[Remedy]]:
    """Advance all searches to their end. Confirmations wait until nothing else is asked, and then share one run."""
    mere = {rule for rule in engine.requirements if rule.entry.otherwise == "warn" and not rule.entry.guards}
    quick = narrowed(engine, (rule for rule in engine.requirements if rule not in mere))
    found: list[list[Remedy]] = [[] for _ in searches]
    asked: dict[int, _Request] = {}

    def advance(number: int, answer: Any) -> None:
        try:
            asked[number] = searches[number].send(answer)
        except StopIteration as stop:
            found[number] = stop.value

    for number in range(len(searches)):
        advance(number, None)
    while asked:
        every_rule = all(request.every_rule for request in asked.values())
        turn = {number: asked.pop(number) for number in list(asked) if asked[number].every_rule == every_rule}
        rows = [row for request in turn.values() for row in request.rows]
        outcomes = _outcomes(run_rows(engine if every_rule else quick, rows), range(len(rows)))
        for number, request in turn.items():
            advance(number, [next(outcomes) for _ in request.rows])
    return found


def _searches(position: _Position) -> Iterator[_Search]:
    """A remedy must apply to every load case, and what it sets must be the same in all of them."""
    for name in position.tries[position.telling[0]]:
        if all(name in position.tries[row] for row in position.rows):
            remedy = _Remedy(position, position.tries[position.telling[0]][name].variant, list(position.telling))
            if all(len({facts.get(fact) for facts in position.facts.values()}) == 1 for fact in remedy.main):
                yield remedy.search()


def _position(assessment: Assessment, rows: range, tries: dict[int, dict[str, Tries]]) -> _Position:
    before = dict(zip(rows, _outcomes(assessment.results, rows), strict=True))
    order = np.argsort(-np.nan_to_num(assessment.results.utilisation[rows], nan=-1), kind="stable")
    ranked = [rows[place] for place in order.tolist()]
    first = {rule: row for row in reversed(ranked) for rule in _failures(before[row])}
    return _Position(assessment, rows, [row for row in ranked if row in first.values()], before, tries)


def find_remedies(assessment: Assessment, rows: Sequence[int]) -> dict[int, tuple[list[Remedy], list[Untried]]]:
    """For each of these rows whose position fails a check: the remedies, the complete ones first."""
    cases = {row: assessment.rows_of(int(assessment.positions[row])) for row in rows}
    failing = {row: own for row, own in cases.items() if assessment.results.verdict[own].max() == FAIL}
    found: dict[int, list[Remedy]] = {row: [] for row in failing}
    shares = dict(zip(failing, np.cumsum([len(own) for own in failing.values()]) // _AT_ONCE, strict=True))
    for _, group in groupby(failing, shares.get):
        members, variants = list(group), assessment.engine.library.remedies.values()
        tries = tries_of(assessment, [case for row in members for case in failing[row]], variants)
        searches = [(row, s) for row in members for s in _searches(_position(assessment, failing[row], tries))]
        for (row, _), new in zip(searches, _run_together(assessment.engine, [s for _, s in searches]), strict=True):
            known = [(remedy["changes"], remedy["cases"]) for remedy in found[row]]
            found[row] += [remedy for remedy in new if (remedy["changes"], remedy["cases"]) not in known]
    return {
        row: (sorted(remedies, key=lambda r: r["verdict"] == STATUSES[FAIL]), []) for row, remedies in found.items()
    }
