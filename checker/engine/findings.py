"""Requirements judged over a batch."""

from collections.abc import Set
from dataclasses import dataclass, field, replace
from typing import Any

import numpy as np
from numpy.typing import NDArray

from checker.engine.batch import Batch, Step
from checker.engine.formulas.columns import NAN, Column, Floats, Indices, take
from rules.language.library import KIND, Rule

PASS, WARN, OPEN, FAIL = range(4)
STATUSES = ("pass", "warn", "open", "fail")
OTHERWISE = {"warn": WARN, "open": OPEN, "fail": FAIL, "error": FAIL}

Statuses = NDArray[np.int8]
Mask = NDArray[np.bool_]


@dataclass
class Doubt:
    """How the rows of a batch fared when they were judged again with a doubt's cautious values."""

    values: dict[str, Any]
    rows: Mask
    """Those that were."""
    own: Floats
    other: Floats
    """Their utilisation as entered, and with the cautious values."""
    worse: dict[str, Mask] = field(default_factory=dict)
    """By the id of a requirement, where that then stops passing."""
    jointly: Any = np.False_
    """Where it takes further doubts to come to that."""
    governs: bool = False
    """Whether the batch is the one with the cautious values."""

    def of(self, places: Indices) -> "Doubt":
        values = {name: take(column, places) for name, column in self.values.items()}
        return replace(self, values=values, rows=self.rows[places], own=self.own[places], other=self.other[places])


@dataclass
class Suspect:
    """A fact of the input that a screen objects to, in some rows of a batch."""

    name: str
    rows: Mask
    by_rule: Any = None
    """For a given value, what its rule gives: a list with an element for each row."""
    others: tuple[str, ...] = ()
    """The facts that it masks, or the words that switch it off."""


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
    guards: dict[str, Mask] = field(default_factory=dict)
    """By the rule's id, the rows in which another finding keeps this one from passing."""
    excuses: dict[str, Mask] = field(default_factory=dict)
    """Likewise, those in which another keeps it from failing."""
    holds_up: dict[str, Mask] = field(default_factory=dict)
    """The reverse, beyond what its rule `guards`: the requirements whose pass a doubt decides."""
    doubt: Doubt | None = None
    suspects: list[Suspect] = field(default_factory=list)
    rests_on: Set[str] = frozenset()
    """The symbols that it depends on. They are only looked up where it fails and something may excuse that."""

    @property
    def is_strength(self) -> bool:
        return self.rule.entry.utilisation or self.rule.entry.strength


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
    waived: frozenset[str]
    wanted: tuple[str, ...]
    only_reports: bool = False
    """Whether the rows are of a kind that may have values and no requirement. Any other is open without one."""

    def conclude(self) -> None:
        """Let the guards act, and take the verdict from the findings."""
        _excuse(self.checks)
        _guard(self.checks)
        counting = [check for check in self.checks if not check.rule.entry.screens]
        self.verdict[:] = PASS if counting or self.only_reports else OPEN
        for check in self.checks:
            if not check.waived:
                np.maximum(self.verdict, check.status, out=self.verdict, where=check.status != WARN)


def _check(batch: Batch, rule: Rule, decided: bool, waived: frozenset[str]) -> Check:
    size = len(batch.rows)
    ancestors = [batch.library.rules[name] for name in sorted(rule.ancestors)]
    is_waived = rule.id in waived
    if not decided:
        gates = batch.gates([rule])
        step = Step(rule.id, "undecided", rule, reads=gates, because=gates)
        return Check(rule, step, NAN, np.full(size, OPEN, dtype=np.int8), is_waived)
    step = batch.plan(rule.id, rule, None, [other for other in ancestors if batch.applies(other)], [])
    batch.resolve_all(step.reads)
    form = step.form
    assert form
    check = Check(rule, step, form.function(batch.values), np.empty(size, dtype=np.int8), is_waived)
    if rule.entry.screens:
        check.status[:] = PASS
        return check
    if sides := form.comparison:
        check.value, check.limit = sides.value(batch.values), sides.limit(batch.values)
        check.holds = np.where(np.isfinite(check.value - check.limit), check.holds, NAN)
        demand, capacity = (check.value, check.limit) if sides.relation in ("lt", "le") else (check.limit, check.value)
        check.utilisation = np.where((capacity > 0) & (demand >= 0) & (check.holds >= 0), demand / capacity, NAN)
    if form.subject:
        check.subject = form.subject(batch.values)
    if rule.cautious:
        # Until it is found to decide.
        otherwise = np.where(check.holds == 0, STATUSES.index(rule.entry.harmless), PASS)
    else:
        otherwise = np.where(check.holds == 0, OTHERWISE[rule.entry.otherwise], OPEN)
    check.status[:] = np.where(check.holds == 1, PASS, otherwise)
    return check


def _is_among(check: Check, names: list[str]) -> bool:
    return any(name == check.rule.id or name in check.rule.ancestors for name in names)


def _excuse(checks: list[Check]) -> None:
    """Make a failure open that may be due to an assumption, for as long as the finding on that assumption is open."""
    for excuse in (check for check in checks if check.rule.entry.excuses and not check.waived):
        entry, is_needed = excuse.rule.entry, np.zeros(len(excuse.status), dtype=bool)
        doubted = (excuse.holds == 0) & ((excuse.status == OPEN) | entry.only_excuses)
        for check in checks:
            can_fail = check.rule.entry.otherwise == "fail"
            if _is_among(check, entry.excuses) or (can_fail and not check.rests_on.isdisjoint(entry.excuses)):
                excused = doubted & (check.holds == 0) & (check.status >= OPEN)
                check.status[excused] = OPEN
                check.excuses[excuse.rule.id] = excused
                is_needed |= excused & (not check.waived)
        if entry.only_excuses:
            excuse.status[:] = np.where(is_needed, OPEN, PASS)


def _guard(checks: list[Check]) -> None:
    """Hold back each pass that rests on a finding that fails or is open, and in turn those that rest on it."""
    waiting = [check for check in checks if check.rule.entry.guards or check.holds_up]
    while waiting:
        guard = waiting.pop(0)
        if guard.waived or not (unmet := guard.status >= OPEN).any():
            continue
        for check in checks:
            if _is_among(check, guard.rule.entry.guards):
                blocking = unmet
            elif check.rule.id in guard.holds_up and check.rule.entry.utilisation:
                blocking = unmet & guard.holds_up[check.rule.id]
            else:
                continue
            if (held := blocking & (check.status == PASS)).any():
                check.status[held] = OPEN
                waiting.append(check)
            check.guards[guard.rule.id] = blocking


def _drop_dependent_findings(batch: Batch, checks: list[Check]) -> list[Check]:
    """Leave out the requirements that may not even apply, and wait only for what one that `comes_first` waits for."""

    def awaited(check: Check) -> set[object]:
        missing, rules = causes(batch, check.step, 0)
        return {*missing, *rules}

    first = [c for c in checks if c.rule.entry.comes_first and not c.waived and np.isnan(c.holds).all()]
    if not first:
        return checks
    told = set[object]().union(*map(awaited, first))
    return [c for c in checks if c.step.origin != "undecided" or c.rule.entry.comes_first or not awaited(c) <= told]


def judge(batch: Batch, waived: frozenset[str], wanted: tuple[str, ...], brief: bool = False) -> Judgement:
    """Judge every requirement that applies, or if `brief` those that can change the verdict.

    Raises Split if the rows turn out to need different plans.
    """
    engine = batch.engine
    due: list[tuple[Rule, bool]] = []
    skipped: list[tuple[Rule, str | Rule]] = []
    explains, bits, selection = engine.explains and not brief, engine.bits, batch.selection
    for rule in engine.deciding if brief else engine.requirements:
        if not explains and not selection.standing & bits[rule]:
            continue
        applies = batch.applies(rule)
        successors = {other: batch.applies(other) for other in engine.successors[rule]} if applies is not False else {}
        if applies is False:
            skipped.append((rule, batch.selection.obstacle(rule) or ""))
        elif winner := next((other for other, verdict in successors.items() if verdict), None):
            skipped.append((rule, winner))
        elif None not in successors.values():
            due.append((rule, bool(applies)))
    is_stated = batch.given.get(KIND) not in batch.library.kinds
    reported = () if brief else [rule for rule in engine.outputs if is_stated or KIND in rule.when]
    outputs = [*(rule.defines for rule in reported if rule.defines and batch.applies(rule)), *wanted]
    # Everything that can split the batch comes first, so that no finding is worked out twice.
    for rule, decided in due:
        batch.resolve_all(batch.plan(rule.id, rule, None, [], []).reads if decided else ())
    batch.resolve_all(outputs)
    found = [_check(batch, rule, decided, waived) for rule, decided in due]
    checks = _drop_dependent_findings(batch, [check for check in found if check.rule.entry.otherwise != "error"])
    skipped = [pair for pair in skipped if pair[0].entry.otherwise != "error"]
    utilisation = np.full(len(batch.rows), np.nan)
    may_excuse = any(check.rule.entry.excuses for check in checks)
    for check in checks:
        if may_excuse and (check.status == FAIL).any():
            check.rests_on = batch.closure(check.step.reads)
        if check.rule.entry.utilisation:
            utilisation = np.fmax(utilisation, check.utilisation)
        elif check.rule.entry.strength:
            utilisation = np.fmax(utilisation, np.where(check.holds == 0, check.utilisation, NAN))
    roots = [*outputs, *(read for check in checks for read in check.step.reads)]
    roots += batch.gates(rule for rule, reason in skipped if isinstance(reason, str))
    errors = [check for check in found if check.rule.entry.otherwise == "error"]
    verdict = np.empty(len(batch.rows), dtype=np.int8)
    judgement = Judgement(checks, errors, skipped, list(dict.fromkeys(roots)), verdict, utilisation, waived, wanted)
    judgement.only_reports = not is_stated and batch.library.kinds[batch.given[KIND]].may_only_report
    judgement.conclude()
    return judgement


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
