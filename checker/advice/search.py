"""The search for the smallest size of one remedy at one position.

It is a generator that asks for rows to be judged. It first makes quick trials: in the representative load cases only,
and without doubts, excuses and mere warnings. What it finds is then confirmed by all rules in every load case, from the
very text that the record will hold. A remedy's sizes are numbered, and such a number is called an attempt.
"""

import math
from collections.abc import Callable, Generator, Iterator, Mapping, Sequence
from dataclasses import dataclass, field
from functools import cached_property, lru_cache, partial
from itertools import groupby
from typing import Any, NamedTuple

from checker.advice.bisection import Trial, first_sufficient
from checker.advice.changes import REMOVED, Tries, influences, is_unknown, rounded_up, values_in, written
from checker.advice.outcomes import Outcome, with_results
from checker.engine.findings import OPEN, Check
from checker.engine.matching.selection import Engine
from checker.engine.rows import Row
from checker.engine.run import Results
from checker.subjects.sections import load_case_of
from reports.record.types import Change, Remedy, Written
from rules.language.library import Symbol, Variant
from rules.language.values import read_value
from units import NotationError


class Request(NamedTuple):
    rows: list[Row]
    in_full: bool
    """Whether they are to be judged by every rule, and with the doubts."""


Steps = Generator[Request, list[Outcome], list[Remedy]]
NeighbourFacts = Callable[[Sequence[tuple[Results, int]]], dict[str, Any]]
"""Takes the results of a changed position, and returns the facts about the neighbours that it then meets."""
_read_text = lru_cache(maxsize=4096)(read_value)


def _read(symbols: Mapping[str, Symbol], texts: Written) -> dict[str, Any]:
    """Return the values of these texts. They are cached, since most load cases get the same text."""
    return {n: (_read_text if isinstance(text, str) else read_value)(symbols[n], text) for n, text in texts.items()}


def _sharing(rows: Sequence[Row], facts: Mapping[str, Any]) -> list[Row]:
    """Return the rows with these facts added to what they share. A panel's step shares other facts than its column."""
    distinct = {id(row.shared): row.shared for row in rows}
    merged = {key: {n: v for n, v in {**old, **facts}.items() if v is not None} for key, old in distinct.items()}
    return [row._replace(shared=merged[id(row.shared)]) if facts else row for row in rows]


class JudgedRows(NamedTuple):
    """The rows that a search starts from, with their results."""

    engine: Engine
    rows: Sequence[Row]
    cases: Sequence[str]
    """The name of each row's load case."""
    results: Results


@dataclass
class FailingPosition:
    judged: JudgedRows
    rows: range
    representative_rows: list[int]
    """The load cases that together show all its failures, the most utilised first."""
    before: dict[int, Outcome]
    tries: dict[int, dict[str, Tries]]
    neighbours: NeighbourFacts | None
    unchanged: dict[int, Outcome]
    """What harm is measured against. It differs from `before` if the first half of a combined remedy is in the rows."""
    fixed: frozenset[str]
    """The facts that no remedy may change."""

    @cached_property
    def facts(self) -> dict[int, dict[str, Any]]:
        return {row: self.judged.rows[row].facts() for row in self.rows}

    @cached_property
    def load_cases(self) -> dict[int, str]:
        """Return the name of each row's load case as the project has it. Both sections of a panel have the same."""
        return {row: load_case_of(self.judged.rows[row], self.judged.cases[row]) for row in self.rows}

    @cached_property
    def at_step(self) -> dict[str, int]:
        """Return the row of each load case that is checked at the step of a panel."""
        return {case: row for row, case in self.load_cases.items() if case != self.judged.cases[row]}

    def _influences(self, checks: Iterator[tuple[int, Check]]) -> dict[str, set[str]]:
        found: dict[str, set[str]] = {}
        for row, check in checks:
            asked = check.step.form.asked if check.step.form else ()
            batch = self.judged.results.of(row)[0]
            found.setdefault(check.rule.id, set()).update(influences(batch, check.step.reads), asked)
        return found

    def _unmet(self) -> Iterator[tuple[int, Check, bool]]:
        """Yield each unmet check with its row, and whether it has to be met.

        It has to if it fails, or if it is a stricter check of strength that would leave a failed one open.
        """
        for row in self.representative_rows:
            failures = self.before[row].failures
            for rule, (check, status, holds) in self.before[row].complaints.items():
                if status >= OPEN and holds == 0:
                    entry = check.rule.entry
                    yield row, check, rule in failures or bool(entry.utilisation and failures & set(entry.guards))

    @cached_property
    def causes(self) -> dict[str, set[str]]:
        """Return each rule that has to be met, with the facts that it depends on."""
        return self._influences((row, check) for row, check, is_due in self._unmet() if is_due)

    @cached_property
    def resistances(self) -> set[str]:
        """Return those of the rules to be met that check a resistance."""
        return {rule for rule in self.causes if self.judged.engine.library.rules[rule].entry.utilisation}

    @cached_property
    def excesses(self) -> dict[str, set[str]]:
        """Return each limit that is exceeded but only open, with the facts that it depends on."""
        limits = ((row, check) for row, check, is_due in self._unmet() if not is_due and not check.rule.cautious)
        return self._influences((row, check) for row, check in limits if check.step.form and check.step.form.comparison)


@dataclass
class RemedySearch:
    position: FailingPosition
    variant: Variant
    watched_rows: list[int]
    """The load cases of the quick trials."""
    outcomes: dict[tuple[int, int], Outcome | None] = field(default_factory=dict)
    """By attempt and row. None for an attempt that cannot be stated as input."""
    confirmed: set[tuple[int, int]] = field(default_factory=set)
    """The attempts and rows that were judged in full."""
    doubted: bool = False
    """Whether a doubt has overturned a quick trial, so that all further ones are made in full."""
    adapted: dict[int, dict[str, float]] = field(default_factory=dict)
    """By attempt: what `adapts` has changed."""
    statements: dict[int, tuple[Written, dict[int, Written]]] = field(default_factory=dict)
    """By attempt: what was confirmed, as `stated` gives it."""
    missing: list[str] = field(default_factory=list)
    """The facts for lack of which an attempt could not be worked out or judged."""
    is_left_out: bool = False
    """Whether it might help, but was not tried since it is not allowed."""

    @cached_property
    def tries(self) -> Tries:
        return self.position.tries[self.position.representative_rows[0]][self.variant.id]

    @cached_property
    def main(self) -> list[str]:
        return [*self.variant.set, *filter(None, [self.variant.next])]

    @property
    def is_allowed(self) -> bool:
        return self.position.fixed.isdisjoint(self.main)

    @cached_property
    def series(self) -> list[list[int]]:
        """Return the attempts that change something: a series along the last list of `tries` for each other choice."""
        facts, length = (
            self.position.facts[self.position.representative_rows[0]],
            [*map(len, self.variant.tries.values())][-1:],
        )
        found = []
        for _, attempts in groupby(self.tries.allowed, lambda attempt: attempt // length[0] if length else 0):
            distinct = {tuple(facts.get(name) for name in self.main): -1}
            for attempt in attempts:
                values = tuple(self.tries.value(name, attempt, facts.get(name)) for name in self.main)
                if not any(map(is_unknown, values)):
                    distinct.setdefault(values, attempt)
            found.append(list(distinct.values())[1:])
        return found

    def texts(self, attempt: int, row: int, main: dict[str, Any]) -> dict[str, Any] | None:
        """Return the facts that change in a load case as text, or None if one cannot be worked out."""
        facts, tries, texts = self.position.facts[row], self.position.tries[row][self.variant.id], {}
        following = {name: tries.value(name, attempt, facts[name]) for name in self.variant.follow if name in facts}
        for name, value in (main | following | self.adapted.get(attempt, {})).items():
            if is_unknown(value):
                return None
            symbol = tries.symbols[name]
            if written(symbol, value) != written(symbol, facts.get(name)):
                texts[name] = written(symbol, rounded_up(symbol, value)) or REMOVED
        return texts

    def texts_in(self, attempt: int, rows: Sequence[int]) -> dict[int, Written]:
        facts = self.position.facts[self.position.representative_rows[0]]
        main = {name: self.tries.value(name, attempt, facts.get(name)) for name in self.main}
        found = {row: texts for row in rows if (texts := self.texts(attempt, row, main)) is not None}
        # A load case has one force for both its sections. That of the step follows the slab outside the panel.
        for row, texts in found.items():
            if (step := self.position.at_step.get(self.position.load_cases[row], row)) != row:
                texts |= {n: t for n, t in (self.texts(attempt, step, main) or {}).items() if n in texts}
        return found

    def stated(self, attempt: int) -> tuple[Written, dict[int, Written]]:
        """Return what to write into the position and into each load case, or nothing if it cannot be worked out."""
        position, rows = self.position, self.position.judged.rows
        texts = self.texts_in(attempt, position.rows)
        if len(texts) < len(position.rows):
            return {}, {}
        shared = {
            name: text
            for name, text in texts[position.representative_rows[0]].items()
            if all(own.get(name) == text and name not in rows[row].own for row, own in texts.items())
        }
        return shared, {row: {n: text for n, text in own.items() if n not in shared} for row, own in texts.items()}

    def changed(self, attempt: int, rows: list[int], in_full: bool) -> dict[int, Row]:
        """Return the rows after the change. In full, each fact stands where the user would write it, as doubts ask."""
        base, symbols = self.position.judged.rows, self.tries.symbols
        if in_full:
            for_all, by_case = self.statements[attempt] = self.stated(attempt)
        else:
            for_all, by_case = {}, self.texts_in(attempt, rows)
        try:
            common, own = _read(symbols, for_all), {r: _read(symbols, by_case[r]) for r in rows if r in by_case}
        except NotationError:
            return {}
        changed = _sharing([base[r] for r in own], common)
        return {
            r: row._replace(
                own={**row.own, **own[r]},
                levels=(*row.levels[:-1], {**row.levels[-1], **common}) if row.levels and common else row.levels,
                wanted=(),
            )
            for r, row in zip(own, changed, strict=True)
        }

    def judge(self, attempts: list[int], rows: Sequence[int], in_full: bool) -> Generator[Request, Any, None]:
        """Have those attempts judged in these rows that have not been judged so before."""
        known, changed = self.confirmed if in_full else self.outcomes, dict[tuple[int, int], Row]()
        for attempt in attempts:
            if wanted := [row for row in rows if (attempt, row) not in known]:
                self.outcomes |= dict.fromkeys((attempt, row) for row in wanted)
                changed |= {(attempt, row): new for row, new in self.changed(attempt, wanted, in_full).items()}
        if changed:
            answers = yield Request(list(changed.values()), in_full)
            self.outcomes |= {key: None if o.contradictory else o for key, o in zip(changed, answers, strict=True)}
            self.confirmed.update(changed if in_full else ())

    def adapt(self, attempt: int) -> None:
        """Change what has to keep up with an attempt, such as the reach of the bars."""
        for outcome in filter(None, (self.outcomes[attempt, row] for row in self.watched_rows)):
            for rule in self.variant.adapts.keys() & outcome.failures:
                values = values_in(outcome.results, outcome.row, self.variant.adapts[rule])
                self.adapted.setdefault(attempt, {}).update(values)
                self.confirmed -= {(attempt, row) for row in self.position.rows}

    def unresolved(self, attempt: int, row: int, goal: set[str]) -> set[str] | None:
        """Return the rules of the goal that stay unmet and those that get worse, or None if it cannot be judged."""
        outcome, in_full = self.outcomes[attempt, row], (attempt, row) in self.confirmed
        return outcome and (outcome.unmet & goal) | outcome.harm(self.position.unchanged[row], in_full)

    def trial(self, attempt: int, goal: set[str]) -> Trial:
        outcomes = [outcome for row in self.watched_rows if (outcome := self.outcomes[attempt, row])]
        if len(outcomes) < len(self.watched_rows):
            return Trial(True, math.nan)
        return Trial(not any(o.unmet & goal for o in outcomes), max(o.ratio(goal) for o in outcomes))

    def quick_trials(
        self, candidates: list[int], goal: set[str], indices: list[int]
    ) -> Generator[Request, Any, list[Trial]]:
        yield from self.judge([candidates[index] for index in indices], self.watched_rows, self.doubted)
        return [self.trial(candidates[index], goal) for index in indices]

    def first_that_cures(self, candidates: list[int], goal: set[str]) -> Generator[Request, Any, int | None]:
        """Return the index of the first candidate that meets the goal in every load case, and does no harm."""
        position, goal, start = self.position, set(goal), -1
        while True:
            if start < 0:
                ratio = max(position.before[row].ratio(goal) for row in self.watched_rows)
            else:
                ratio = self.trial(candidates[start], goal).ratio
            index = yield from first_sufficient(
                start, ratio, len(candidates), partial(self.quick_trials, candidates, goal)
            )
            if index is None:
                return None
            unresolved = {row: self.unresolved(candidates[index], row, goal) for row in self.watched_rows}
            if all(found is not None and found <= self.variant.adapts.keys() for found in unresolved.values()):
                self.adapt(candidates[index])
                yield from self.judge([candidates[index]], position.rows, in_full=True)
                unresolved = {row: self.unresolved(candidates[index], row, goal) for row in position.rows}
                self.doubted |= any(unresolved[row] for row in self.watched_rows)
            if not (against := {row: found for row, found in unresolved.items() if found != set()}):
                return index
            # A larger change may cure what this one makes fail, but not what it leaves undecided.
            for row, found in against.items():
                outcome = self.outcomes[candidates[index], row]
                if found is None or outcome is None or not found <= outcome.unmet:
                    self.missing += outcome.missing(found) if outcome and found else ()
                    return None
                if row not in self.watched_rows:
                    self.watched_rows.append(row)
                goal |= found
            start = index

    def best(self, goal: set[str], wishes: list[set[str]]) -> Generator[Request, Any, int | None]:
        """Return the least attempt that meets the goal, and the first of the wishes that any attempt meets."""
        for wish in dict.fromkeys(map(frozenset, wishes)):
            for candidates in self.series:
                if (index := (yield from self.first_that_cures(candidates, goal | wish))) is not None:
                    return candidates[index]
        return None

    def curable(self, causes: dict[str, set[str]]) -> set[str]:
        """Return those of the rules that depend on a fact which the remedy changes."""
        changed = {*self.main, *self.variant.follow}
        return {rule for rule, facts in causes.items() if facts & changed} - self.variant.adapts.keys()

    def run(self) -> Steps:
        """Return the least change that cures all it can, after any lesser one that only makes the resistance pass."""
        position, library = self.position, self.position.judged.engine.library
        curable, resistances = self.curable(position.causes), position.resistances
        if not (goal := curable & (resistances or curable)):
            return []
        if not any(self.series):
            self.missing += self.tries.lacking(self.tries.place)
            return []
        if not self.is_allowed:
            self.is_left_out = True
            return []
        excesses = self.curable(position.excesses)
        preferred = library.preferred if resistances else set()
        wishes = [excesses | preferred, excesses, preferred, set()]
        found = [(yield from self.best(goal, wishes))]
        if found[0] is not None and any(self.unresolved(found[0], row, curable) for row in position.rows):
            found.append((yield from self.best(curable, wishes)))
        attempts = [attempt for attempt in found if attempt is not None]
        for attempt in attempts:
            yield from self.judge_with_neighbours(attempt)
        return list(map(self.described, attempts))

    def judge_with_neighbours(self, attempt: int) -> Generator[Request, Any, None]:
        """Judge the attempt again if its wider perimeter reaches a neighbour's."""
        position = self.position
        results = [(outcome.results, outcome.row) for row in position.rows if (outcome := self.outcomes[attempt, row])]
        facts = position.neighbours(results) if position.neighbours else {}
        if not facts.items() <= position.facts[position.rows.start].items():
            rows = self.changed(attempt, list(position.rows), in_full=True)
            outcomes = yield Request(_sharing(list(rows.values()), facts), True)
            self.outcomes |= {(attempt, row): outcome for row, outcome in zip(rows, outcomes, strict=True)}

    def change(self, attempt: int) -> Change:
        """Return the text of an attempt that has been stated."""
        position = self.position
        shared, cases = self.statements[attempt]
        # The analysis finds its own forces anew, and a project has no such load cases to write them into.
        cases = {
            row: {name: text for name, text in own.items() if name not in position.facts[row].get("plate_adopted", ())}
            for row, own in cases.items()
        }
        by_name: dict[str, Written] = {}
        for row, changes in cases.items():
            by_name.setdefault(position.load_cases[row], {}).update(changes)
        first = position.representative_rows[0]
        changed = [name for name in self.main if name in shared | cases[first]]
        shown = {name: self.tries.number(name, attempt, "shown") for name in self.variant.shows}
        return {
            "remedy": self.variant.id,
            "changes": shared,
            "cases": {name: changes for name, changes in by_name.items() if changes},
            "before": {name: written(self.tries.symbols[name], position.facts[first].get(name)) for name in changed},
            "values": {
                name: {"value": shown[name] / unit.factor, "unit": unit.label}
                for name, unit in self.variant.shows.items()
                if math.isfinite(shown[name])
            },
        }

    def described(self, attempt: int) -> Remedy:
        """Return a confirmed attempt as the record holds it."""
        outcomes = [outcome for row in self.position.rows if (outcome := self.outcomes[attempt, row])]
        return with_results(self.change(attempt), outcomes, self.position.unchanged.values())
