"""The findings of a row that do not pass, in the form in which the search for remedies compares them."""

import math
from collections.abc import Iterable, Iterator
from typing import Any, NamedTuple

from checker.advice.changes import missing_facts
from checker.engine.findings import FAIL, OPEN, PASS, STATUSES, WARN, Check
from checker.engine.formulas.columns import at
from checker.engine.run import Results
from reports.record.types import Change, Remedy


class Complaint(NamedTuple):
    check: Check
    status: int
    holds: float | None
    """1 if it is open only for another finding's sake, 0 if its condition is not met, None if that is unknown."""


class Outcome(NamedTuple):
    """One row's result: the findings that are not waived and do not pass."""

    complaints: dict[str, Complaint]
    utilisation: float
    verdict: int
    contradictory: bool
    results: Results
    row: int

    @property
    def failures(self) -> set[str]:
        return {rule for rule, complaint in self.complaints.items() if complaint.status == FAIL}

    @property
    def unmet(self) -> set[str]:
        """Return the rules whose condition is not met, except for mere warnings. A larger change may cure those."""
        preferred = self.results.of(self.row)[0].library.preferred
        return {
            r for r, (_, status, holds) in self.complaints.items() if holds == 0 and (status >= OPEN or r in preferred)
        }

    def ratio(self, rules: Iterable[str]) -> float:
        """Return the highest utilisation of these rules, or NaN."""
        _, judgement, place = self.results.of(self.row)
        ratios = (at(check.utilisation, place) for check in judgement.checks if check.rule.id in rules)
        return max(filter(None, ratios), default=math.nan)

    def harm(self, before: "Outcome", in_full: bool) -> set[str]:
        """Return the rules that newly fail or are newly open. A quick trial excuses nothing, and is compared so."""
        harm = set()
        for rule, (_, status, holds) in self.complaints.items():
            _, was, held = before.complaints.get(rule, (None, PASS, 1))
            if not in_full and status == FAIL and was == OPEN and held == 0:
                continue
            if status >= OPEN and status != was and not (was == FAIL and holds == 1):
                harm.add(rule)
        return harm

    def rules_except_on(self, changed: Iterable[str]) -> Iterator[str]:
        """Yield the rules, except those that only doubt these facts as given. A remedy changes the plan too."""
        place = self.results.of(self.row)[2]
        for rule, complaint in self.complaints.items():
            suspects = [suspect.name for suspect in complaint.check.suspects if suspect.rows[place]]
            if not suspects or not set(suspects) <= set(changed):
                yield rule

    def missing(self, rules: Iterable[str]) -> list[str]:
        """Return the facts for lack of which these findings cannot be decided."""
        batch, _, place = self.results.of(self.row)
        undecided = (found for rule, found in self.complaints.items() if rule in rules and found.holds is None)
        return [name for found in undecided for name in missing_facts(batch, found.check.step, place)]


def _holds(check: Check, place: int) -> float | None:
    """Return whether the condition holds. That of a doubt does not, once the doubt is raised."""
    return 0 if check.rule.cautious or check.rule.entry.screens else at(check.holds, place)


def outcomes_of(results: Results, rows: Iterable[int]) -> Iterator[Outcome]:
    doubtful: dict[int, Any] = {}
    for row in rows:
        _, judgement, place = results.of(row)
        if id(judgement) not in doubtful:
            checks = [check for check in judgement.checks if not check.waived and check.status.any()]
            doubtful[id(judgement)] = checks, [check for check in judgement.errors if check.status.any()]
        checks, errors = doubtful[id(judgement)]
        complaints = {
            check.rule.id: Complaint(check, status, _holds(check, place))
            for check in checks
            if (status := int(check.status[place])) != PASS
        }
        contradictory = any(check.status[place] == FAIL for check in errors)
        yield Outcome(complaints, float(results.utilisation[row]), results.verdict[row], contradictory, results, row)


def worst_statuses(outcomes: Iterable[Outcome]) -> dict[str, int]:
    """Return the worst status of each rule that does not pass in all of these rows."""
    worst: dict[str, int] = {}
    for outcome in outcomes:
        worst |= {rule: max(found.status, worst.get(rule, PASS)) for rule, found in outcome.complaints.items()}
    return worst


def with_results(change: Change, outcomes: list[Outcome], before: Iterable[Outcome]) -> Remedy:
    """Return the change together with what it gives in the position's load cases."""
    worst = worst_statuses(outcomes)
    new = {rule for outcome in outcomes for rule in outcome.rules_except_on(change["before"])}
    new -= worst_statuses(before).keys()
    return {
        **change,
        "utilisation": max((o.utilisation for o in outcomes if math.isfinite(o.utilisation)), default=None),
        "verdict": STATUSES[max(outcome.verdict for outcome in outcomes)],
        "remaining": [{"rule": rule, "status": STATUSES[status]} for rule, status in worst.items() if status >= OPEN],
        "warnings": [rule for rule, status in worst.items() if status == WARN and rule in new],
    }
