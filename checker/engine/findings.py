"""Requirements judged over a batch."""

from dataclasses import dataclass, field

import numpy as np
from numpy.typing import NDArray

from checker.engine.batch import Batch, Step
from checker.engine.formulas.columns import NAN, Column, Floats
from rules.language.library import Rule

PASS, WARN, OPEN, FAIL = range(4)
STATUSES = ("pass", "warn", "open", "fail")
_OTHERWISE = {"warn": WARN, "open": OPEN, "fail": FAIL, "error": FAIL}

Statuses = NDArray[np.int8]


@dataclass
class Check:
    """One requirement's findings for the rows of a batch."""

    rule: Rule
    step: Step
    holds: Column
    """1, 0, or NaN where it cannot be decided."""
    status: Statuses
    waived: bool
    value: Column = NAN
    limit: Column = NAN
    utilisation: Column = NAN
    subject: Column = None
    guards: dict[str, NDArray[np.bool_]] = field(default_factory=dict)
    """By the rule's id, the rows in which another finding keeps this one from passing."""


@dataclass
class Judgement:
    """All findings of a batch."""

    checks: list[Check]
    errors: list[Check]
    """Requirements on the input itself."""
    skipped: list[tuple[Rule, str | Rule]]
    """Requirements that do not apply, each with the condition or the rule that is the reason."""
    roots: list[str]
    """The steps that the trace has to explain, in the order in which it does."""
    verdict: Statuses
    utilisation: Floats


def _check(batch: Batch, rule: Rule, decided: bool, waived: frozenset[str]) -> Check:
    size = len(batch.rows)
    ancestors = [batch.library.rules[name] for name in sorted(rule.ancestors)]
    is_waived = rule.id in waived
    if not decided:
        gates = batch.gates([rule])
        step = Step(rule.id, "undecided", rule, reads=gates, because=gates)
        return Check(rule, step, NAN, np.full(size, OPEN, dtype=np.int8), is_waived)
    step = batch.plan(rule.id, rule, None, [other for other in ancestors if batch.applies(other)], [])
    for read in step.reads:
        batch.resolve(read)
    form = step.form
    assert form
    check = Check(rule, step, form.function(batch.values), np.empty(size, dtype=np.int8), is_waived)
    if sides := form.comparison:
        check.value, check.limit = sides.value(batch.values), sides.limit(batch.values)
        check.holds = np.where(np.isfinite(check.value - check.limit), check.holds, NAN)
        demand, capacity = (check.value, check.limit) if sides.relation in ("lt", "le") else (check.limit, check.value)
        check.utilisation = np.where((capacity > 0) & (demand >= 0) & (check.holds >= 0), demand / capacity, NAN)
    if form.subject:
        check.subject = form.subject(batch.values)
    check.status[:] = np.where(
        check.holds == 1, PASS, np.where(check.holds == 0, _OTHERWISE[rule.entry.otherwise], OPEN)
    )
    return check


def _guard(checks: list[Check]) -> None:
    """Hold back each pass that rests on a finding that fails or is open, and in turn those that rest on it."""
    waiting = [check for check in checks if check.rule.entry.guards]
    while waiting:
        guard = waiting.pop(0)
        if guard.waived or not (blocking := guard.status >= OPEN).any():
            continue
        for check in checks:
            if any(name == check.rule.id or name in check.rule.ancestors for name in guard.rule.entry.guards):
                if (held := blocking & (check.status == PASS)).any():
                    check.status[held] = OPEN
                    waiting.append(check)
                check.guards[guard.rule.id] = blocking


def judge(batch: Batch, waived: frozenset[str], wanted: tuple[str, ...]) -> Judgement:
    """Judge every requirement that applies. Raises Split if the rows turn out to need different plans."""
    engine = batch.engine
    due: list[tuple[Rule, bool]] = []
    skipped: list[tuple[Rule, str | Rule]] = []
    for rule in engine.requirements:
        applies = batch.applies(rule)
        successors = {other: batch.applies(other) for other in engine.successors[rule]} if applies is not False else {}
        if applies is False:
            skipped.append((rule, batch.selection.obstacle(rule) or ""))
        elif winner := next((other for other, verdict in successors.items() if verdict), None):
            skipped.append((rule, winner))
        elif None not in successors.values():
            due.append((rule, bool(applies)))
    outputs = [*(rule.defines for rule in engine.outputs if rule.defines and batch.applies(rule)), *wanted]
    # Everything that can split the batch comes first, so that no finding is worked out twice.
    for rule, decided in due:
        for read in batch.plan(rule.id, rule, None, [], []).reads if decided else ():
            batch.resolve(read)
    for name in outputs:
        batch.resolve(name)
    found = [_check(batch, rule, decided, waived) for rule, decided in due]
    checks = [check for check in found if check.rule.entry.otherwise != "error"]
    skipped = [pair for pair in skipped if pair[0].entry.otherwise != "error"]
    _guard(checks)

    verdict = np.full(len(batch.rows), PASS if checks else OPEN, dtype=np.int8)
    utilisation = np.full(len(batch.rows), np.nan)
    for check in checks:
        if not check.waived:
            verdict = np.maximum(verdict, np.where(check.status == WARN, PASS, check.status), dtype=np.int8)
        if check.rule.entry.utilisation:
            utilisation = np.fmax(utilisation, check.utilisation)
    roots = [*outputs, *(read for check in checks for read in check.step.reads)]
    roots += batch.gates(rule for rule, reason in skipped if isinstance(reason, str))
    errors = [check for check in found if check.rule.entry.otherwise == "error"]
    return Judgement(checks, errors, skipped, list(dict.fromkeys(roots)), verdict, utilisation)


def causes(batch: Batch, step: Step, row: int) -> tuple[list[str], list[Rule]]:
    """Why a step is unknown in a row: the facts that are missing, and the rules that are outside their range."""
    missing: list[str] = []
    rules: list[Rule] = []
    seen: set[str] = set()
    waiting = [step]
    while waiting:
        current = waiting.pop()
        unknown = [name for name in batch.inputs_of(current) if batch.value(name, row) is None]
        if current.origin in ("missing", "default") and not unknown:
            missing.append(current.name)
        elif current.rule and not unknown and current is not step:
            rules.append(current.rule)
        waiting += [batch.steps[name] for name in reversed(unknown) if name not in seen]
        seen.update(unknown)
    return missing, list(dict.fromkeys(rules))
