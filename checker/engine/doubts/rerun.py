"""Some rows of a batch judged again with other facts, and how the two judgements differ."""

from collections.abc import Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass, field
from functools import partial
from itertools import compress
from typing import Any, TypeVar

import numpy as np

from checker.engine.batch import Batch
from checker.engine.findings import FAIL, OPEN, PASS, Check, Judgement, Mask, Statuses, judge
from checker.engine.formulas.columns import Floats, Indices, take

_Member = TypeVar("_Member")

Changes = Mapping[str, Any]
"""By fact: a column over the whole batch, a discrete value, or None to take the fact away."""


def twin_of(batch: Batch, places: Indices, changes: Changes) -> Batch:
    """A batch of these rows that has derived nothing yet. Its `rows` are their places in the first."""
    given = {name: take(column, places) for name, column in {**batch.given, **changes}.items() if column is not None}
    return Batch(batch.engine, places, given)


def judged_again(
    batch: Batch, judgement: Judgement, places: Indices, changes: Changes, brief: bool = True
) -> list[tuple[Batch, Judgement]]:
    work = partial(judge, waived=judgement.waived, wanted=() if brief else judgement.wanted, brief=brief)
    return list(twin_of(batch, places, changes).run(work))


def _lineage(check: Check) -> set[str]:
    return {check.rule.id, *check.rule.ancestors}


@dataclass
class Difference:
    """What a second judgement finds. Each array spans the first batch."""

    utilisation: Floats
    failing: dict[str, Mask] = field(default_factory=dict)
    """By the id of the rule, where it fails only now."""
    broken: dict[str, Mask] = field(default_factory=dict)
    """Where a requirement that held is now not met, and so is open."""
    unsettled: dict[str, Mask] = field(default_factory=dict)
    """Where one is open now because it cannot be decided, or because it did not apply before."""


def united(*kinds: dict[str, Mask]) -> dict[str, Mask]:
    joined: dict[str, Mask] = {}
    for rule, rows in (pair for kind in kinds for pair in kind.items()):
        joined[rule] = joined[rule] | rows if rule in joined else rows
    return joined


def companies(members: Sequence[_Member], concerned: Sequence[Mask]) -> Iterator[tuple[list[_Member], Mask]]:
    """Each set of two or more members that concern the same rows, with those rows."""
    patterns, index = np.unique(np.array(concerned).T, axis=0, return_inverse=True)
    for number, pattern in enumerate(patterns):
        if pattern.sum() > 1:
            yield list(compress(members, pattern)), index.ravel() == number


def anywhere(masks: Iterable[Mask], size: int) -> Mask:
    found = np.zeros(size, dtype=bool)
    for mask in masks:
        found |= mask
    return found


def _own_status(check: Check) -> Statuses:
    """Without what other findings do to it."""
    return np.where(check.holds == 1, PASS, check.status).astype(np.int8)


def difference(
    first: Judgement, parts: Iterable[tuple[Batch, Judgement]], withheld: frozenset[str] = frozenset()
) -> Difference:
    """A requirement that merely asks for one of the `withheld` facts is not broken by its absence."""
    size = len(first.verdict)
    found = Difference(np.full(size, np.nan))
    before = {name: check for check in (*first.checks, *first.errors) for name in _lineage(check)}

    def note(kind: dict[str, Mask], rule: str, places: Indices) -> None:
        if len(places):
            kind.setdefault(rule, np.zeros(size, dtype=bool))[places] = True

    for twin, second in parts:
        found.utilisation[twin.rows] = second.utilisation
        for check in _counting(second):
            old = before.get(check.rule.id) or next((before[n] for n in sorted(_lineage(check)) if n in before), None)
            if old and old.waived:
                continue
            status, rule = _own_status(check), (old or check).rule.id
            worse = status > (_own_status(old)[twin.rows] if old else PASS)
            note(found.failing, rule, twin.rows[worse & (status == FAIL)])
            asked = check.step.form.asked if check.step.form else ()
            is_broken = (check.holds == 0) & (old is not None and withheld.isdisjoint(asked))
            note(found.broken, rule, twin.rows[worse & (status == OPEN) & is_broken])
            note(found.unsettled, rule, twin.rows[worse & (status == OPEN) & ~is_broken])
    return found


def _counting(judgement: Judgement) -> Iterator[Check]:
    yield from (check for check in judgement.checks if not check.waived and (check.status >= OPEN).any())
    yield from (check for check in judgement.errors if (check.status == FAIL).any())


def lost(judgement: Judgement) -> Mask:
    """The rows whose strength fails anyway. No doubt decides anything there."""
    leading = (check for check in judgement.checks if check.is_strength and not check.waived)
    return anywhere((check.status == FAIL for check in leading), len(judgement.verdict))
