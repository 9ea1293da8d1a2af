"""One remedy at one position: the search along its ladders of ever larger changes.

It is a generator that asks for rows to be judged. It looks only at the load cases that tell, without doubts, excuses
and mere warnings; what it finds is then confirmed by all rules in every load case, from the text that the record holds.
"""

import math
from collections.abc import Callable, Generator, Iterator, Mapping, Sequence
from dataclasses import dataclass, field
from functools import cached_property, lru_cache, partial
from itertools import groupby
from typing import Any, NamedTuple

import numpy as np

from checker.advice.changes import REMOVED, Tries, influences, is_unknown, values_in, written
from checker.advice.ladder import Reading, lowest
from checker.advice.outcomes import Outcome
from checker.engine.findings import OPEN, PASS, STATUSES, WARN, Check
from checker.engine.matching.selection import Engine
from checker.engine.rows import Row
from checker.engine.run import Results
from reports.record.types import Remedy, Written
from rules.language.library import Symbol, Variant
from rules.language.values import read_value
from units import NotationError


class Request(NamedTuple):
    rows: list[Row]
    in_full: bool
    """By every rule, and with the doubts."""


Search = Generator[Request, list[Outcome], list[Remedy]]
Meets = Callable[[Sequence[tuple[Results, int]]], dict[str, Any]]
"""From the results of a changed position, the facts that tell it of the neighbours it then has."""
_read_text = lru_cache(maxsize=4096)(read_value)


def _read(symbols: Mapping[str, Symbol], texts: Written) -> dict[str, Any]:
    """The load cases of a position mostly get the same text."""
    return {n: (_read_text if isinstance(text, str) else read_value)(symbols[n], text) for n, text in texts.items()}


class Judged(NamedTuple):
    """Rows as they are, which the search starts from."""

    engine: Engine
    rows: Sequence[Row]
    cases: Sequence[str]
    """The name of each row's load case."""
    results: Results


@dataclass
class Position:
    judged: Judged
    rows: range
    telling: list[int]
    """The load cases that together show all its failures, the most utilised first."""
    before: dict[int, Outcome]
    tries: dict[int, dict[str, Tries]]
    meets: Meets | None

    @cached_property
    def facts(self) -> dict[int, dict[str, Any]]:
        return {row: self.judged.rows[row].facts() for row in self.rows}

    def _behind(self, checks: Iterator[tuple[int, Check]]) -> dict[str, set[str]]:
        found: dict[str, set[str]] = {}
        for row, check in checks:
            asked = check.step.form.asked if check.step.form else ()
            batch = self.judged.results.of(row)[0]
            found.setdefault(check.rule.id, set()).update(influences(batch, check.step.reads), asked)
        return found

    def _unmet(self) -> Iterator[tuple[int, Check, bool]]:
        """With whether it has to be met: a failure, or a stricter check of strength that would leave one open."""
        for row in self.telling:
            failures = self.before[row].failures
            for rule, (check, status, holds) in self.before[row].complaints.items():
                if status >= OPEN and holds == 0:
                    entry = check.rule.entry
                    yield row, check, rule in failures or bool(entry.utilisation and failures & set(entry.guards))

    @cached_property
    def causes(self) -> dict[str, set[str]]:
        """Each rule that has to be met, with the facts that it depends on."""
        return self._behind((row, check) for row, check, is_due in self._unmet() if is_due)

    @cached_property
    def excesses(self) -> dict[str, set[str]]:
        """The same for the limits whose excess is only open."""
        limits = ((row, check) for row, check, is_due in self._unmet() if not is_due and not check.rule.cautious)
        return self._behind((row, check) for row, check in limits if check.step.form and check.step.form.comparison)


@dataclass
class Climb:
    position: Position
    variant: Variant
    witnesses: list[int]
    """The load cases that the search looks at."""
    seen: dict[tuple[int, int], Outcome | None] = field(default_factory=dict)
    """By try and row. None for a try that cannot be stated as input."""
    confirmed: set[tuple[int, int]] = field(default_factory=set)
    """Those that were judged in full."""
    doubted: bool = False
    """Whether a doubt has overturned a quick look, so that all further looks are in full."""
    adapted: dict[int, dict[str, float]] = field(default_factory=dict)
    """By try: what `adapts` has changed."""
    statements: dict[int, tuple[Written, dict[int, Written]]] = field(default_factory=dict)
    """By try: what was confirmed, as `stated` gives it."""
    missing: list[str] = field(default_factory=list)
    """The facts for lack of which a try could not be worked out or judged."""

    @cached_property
    def lead(self) -> Tries:
        return self.position.tries[self.position.telling[0]][self.variant.id]

    @cached_property
    def main(self) -> list[str]:
        return [*self.variant.set, *filter(None, [self.variant.next])]

    @cached_property
    def ladders(self) -> list[list[int]]:
        """The tries that change something. The last list of `tries` is climbed for each choice from the others."""
        facts, length = self.position.facts[self.position.telling[0]], [*map(len, self.variant.tries.values())][-1:]
        ladders = []
        for _, attempts in groupby(self.lead.allowed, lambda attempt: attempt // length[0] if length else 0):
            rungs = {tuple(facts.get(name) for name in self.main): -1}
            for attempt in attempts:
                values = tuple(self.lead.value(name, attempt, facts.get(name)) for name in self.main)
                if not any(map(is_unknown, values)):
                    rungs.setdefault(values, attempt)
            ladders.append(list(rungs.values())[1:])
        return ladders

    def texts(self, attempt: int, row: int, main: dict[str, Any]) -> dict[str, Any] | None:
        """The facts that change in a load case, as they would be written. None if one cannot be worked out."""
        facts, tries, texts = self.position.facts[row], self.position.tries[row][self.variant.id], {}
        following = {name: tries.value(name, attempt, facts[name]) for name in self.variant.follow if name in facts}
        for name, value in (main | following | self.adapted.get(attempt, {})).items():
            if is_unknown(value):
                return None
            text, symbol = written(tries.symbols[name], value), tries.symbols[name]
            if text != written(symbol, facts.get(name)):
                texts[name] = text or REMOVED
        return texts

    def texts_in(self, attempt: int, rows: Sequence[int]) -> dict[int, Written]:
        facts = self.position.facts[self.position.telling[0]]
        main = {name: self.lead.value(name, attempt, facts.get(name)) for name in self.main}
        return {row: texts for row in rows if (texts := self.texts(attempt, row, main)) is not None}

    def stated(self, attempt: int) -> tuple[Written, dict[int, Written]]:
        """What is written into the position, and what into each load case. Nothing if that cannot be worked out."""
        position, rows = self.position, self.position.judged.rows
        texts = self.texts_in(attempt, position.rows)
        if len(texts) < len(position.rows):
            return {}, {}
        shared = {
            name: text
            for name, text in texts[position.telling[0]].items()
            if all(own.get(name) == text and name not in rows[row].own for row, own in texts.items())
        }
        return shared, {row: {n: text for n, text in own.items() if n not in shared} for row, own in texts.items()}

    def changed(self, attempt: int, rows: list[int], in_full: bool) -> dict[int, Row]:
        """Doubts ask at which level a fact stands, so only for them is it put where the user would write it."""
        base, symbols = self.position.judged.rows, self.lead.symbols
        if in_full:
            for_all, by_case = self.statements[attempt] = self.stated(attempt)
        else:
            for_all, by_case = {}, self.texts_in(attempt, rows)
        try:
            common, own = _read(symbols, for_all), {r: _read(symbols, by_case[r]) for r in rows if r in by_case}
        except NotationError:
            return {}
        shared, levels = base[rows[0]].shared, base[rows[0]].levels
        if common:
            shared = {name: value for name, value in {**shared, **common}.items() if value is not None}
            levels = levels and (*levels[:-1], {**levels[-1], **common})
        return {
            r: base[r]._replace(shared=shared, own={**base[r].own, **own[r]}, levels=levels, wanted=()) for r in own
        }

    def look(self, attempts: list[int], rows: Sequence[int], in_full: bool) -> Generator[Request, Any, None]:
        known, changed = self.confirmed if in_full else self.seen, dict[tuple[int, int], Row]()
        for attempt in attempts:
            if wanted := [row for row in rows if (attempt, row) not in known]:
                self.seen |= dict.fromkeys((attempt, row) for row in wanted)
                changed |= {(attempt, row): new for row, new in self.changed(attempt, wanted, in_full).items()}
        if changed:
            outcomes = yield Request(list(changed.values()), in_full)
            self.seen |= {key: None if o.contradictory else o for key, o in zip(changed, outcomes, strict=True)}
            self.confirmed.update(changed if in_full else ())

    def adapt(self, attempt: int) -> None:
        """Change what has to keep up with a try, such as the reach of the bars."""
        for outcome in filter(None, (self.seen[attempt, row] for row in self.witnesses)):
            for rule in self.variant.adapts.keys() & outcome.failures:
                values = values_in(outcome.results, outcome.row, self.variant.adapts[rule])
                self.adapted.setdefault(attempt, {}).update(values)
                self.confirmed -= {(attempt, row) for row in self.position.rows}

    def objections(self, attempt: int, row: int, goal: set[str]) -> set[str] | None:
        """What a try leaves of the goal, and the harm that it does. None if it cannot be judged."""
        outcome, in_full = self.seen[attempt, row], (attempt, row) in self.confirmed
        return outcome and (outcome.unmet & goal) | outcome.harm(self.position.before[row], in_full)

    def reading(self, attempt: int, goal: set[str]) -> Reading:
        outcomes = [outcome for row in self.witnesses if (outcome := self.seen[attempt, row])]
        if len(outcomes) < len(self.witnesses):
            return Reading(True, math.nan)
        return Reading(not any(o.unmet & goal for o in outcomes), max(o.ratio(goal) for o in outcomes))

    def read(self, ladder: list[int], goal: set[str], rungs: list[int]) -> Generator[Request, Any, list[Reading]]:
        yield from self.look([ladder[rung] for rung in rungs], self.witnesses, self.doubted)
        return [self.reading(ladder[rung], goal) for rung in rungs]

    def climb(self, ladder: list[int], goal: set[str]) -> Generator[Request, Any, int | None]:
        """The lowest rung that meets the goal in every load case, and does no harm."""
        position, goal, start = self.position, set(goal), -1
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
                yield from self.look([ladder[rung]], position.rows, in_full=True)
                objections = {row: self.objections(ladder[rung], row, goal) for row in position.rows}
                self.doubted |= any(objections[row] for row in self.witnesses)
            if not (against := {row: found for row, found in objections.items() if found != set()}):
                return rung
            # A larger change may cure what this one makes fail, but not what it leaves undecided.
            for row, found in against.items():
                outcome = self.seen[ladder[rung], row]
                if found is None or outcome is None or not found <= outcome.unmet:
                    self.missing += outcome.missing(found) if outcome and found else ()
                    return None
                if row not in self.witnesses:
                    self.witnesses.append(row)
                goal |= found
            start = rung

    def best(self, goal: set[str], wishes: list[set[str]]) -> Generator[Request, Any, int | None]:
        """The least try that meets the goal, with the first of the wishes that any try meets."""
        for wish in dict.fromkeys(map(frozenset, wishes)):
            for ladder in self.ladders:
                if (rung := (yield from self.climb(ladder, goal | wish))) is not None:
                    return ladder[rung]
        return None

    def search(self) -> Search:
        """The least try that cures all it can. Before it, any lesser one that only makes the resistance pass."""
        position, library = self.position, self.position.judged.engine.library
        changed, adapted = {*self.main, *self.variant.follow}, self.variant.adapts.keys()
        curable = {rule for rule, causes in position.causes.items() if causes & changed} - adapted
        resistances = {rule for rule in position.causes if library.rules[rule].entry.utilisation}
        if not (goal := curable & (resistances or curable)):
            return []
        if not any(self.ladders):
            self.missing += self.lead.lacking(self.lead.place)
            return []
        excesses = {rule for rule, causes in position.excesses.items() if causes & changed} - adapted
        preferred = library.preferred if resistances else set()
        wishes = [excesses | preferred, excesses, preferred, set()]
        found = [(yield from self.best(goal, wishes))]
        if found[0] is not None and any(self.objections(found[0], row, curable) for row in position.rows):
            found.append((yield from self.best(curable, wishes)))
        attempts = [attempt for attempt in found if attempt is not None]
        for attempt in attempts:
            yield from self.among_neighbours(attempt)
        return list(map(self.described, attempts))

    def among_neighbours(self, attempt: int) -> Generator[Request, Any, None]:
        """A wider perimeter may reach a neighbour's, which no run of one position can see."""
        position = self.position
        results = [(outcome.results, outcome.row) for row in position.rows if (outcome := self.seen[attempt, row])]
        facts = position.meets(results) if position.meets else {}
        if not facts.items() <= position.facts[position.rows.start].items():
            rows = self.changed(attempt, list(position.rows), in_full=True)
            shared = {**rows[position.rows.start].shared, **facts}
            outcomes = yield Request([row._replace(shared=shared) for row in rows.values()], True)
            self.seen |= {(attempt, row): outcome for row, outcome in zip(rows, outcomes, strict=True)}

    def described(self, attempt: int) -> Remedy:
        """A confirmed try, as the record holds it."""
        position, names = self.position, self.position.judged.cases
        shared, cases = self.statements[attempt]
        # The analysis finds its own forces anew, and a project has no such load cases to write them into.
        cases = {
            row: {name: text for name, text in own.items() if name not in position.facts[row].get("plate_adopted", ())}
            for row, own in cases.items()
        }
        lead, facts = shared | cases[position.telling[0]], position.facts[position.telling[0]]
        outcomes = {row: outcome for row in position.rows if (outcome := self.seen[attempt, row])}
        worst: dict[str, int] = {}
        for outcome in outcomes.values():
            worst |= {rule: max(found.status, worst.get(rule, PASS)) for rule, found in outcome.complaints.items()}
        known = {rule for outcome in position.before.values() for rule in outcome.complaints}
        known |= set(worst) - {rule for outcome in outcomes.values() for rule in outcome.beside(self.main)}
        utilisation = float(np.fmax.reduce([outcome.utilisation for outcome in outcomes.values()]))
        shown = {name: self.lead.number(name, attempt, "shown") for name in self.variant.shows}
        return {
            "remedy": self.variant.id,
            "changes": shared,
            "cases": {names[row]: changes for row, changes in cases.items() if changes},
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
