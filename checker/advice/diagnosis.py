"""Why another program's results may differ from ours: the readings and slips that would reproduce them."""

from collections.abc import Iterator, Sequence
from functools import lru_cache
from typing import Any, NamedTuple

from checker.advice.causes import Tried, weighed
from checker.advice.changes import REMOVED, Tries, influences, is_unknown, tries_of, written
from checker.assessment import Assessment
from checker.claims import Compared, original
from checker.engine.batch import Batch
from checker.engine.findings import FAIL, WARN, Judgement
from checker.engine.formulas.forms import symbol_of
from checker.engine.matching.selection import Engine, as_word
from checker.engine.run import run_rows
from checker.engine.step_order import ordered_steps
from reports.record.types import Cause, Diagnosis
from rules.language.library import Variant


class _Guess(NamedTuple):
    """One possible cause in one row."""

    row: int
    cause: Cause
    changes: dict[str, Any]
    slip: Variant | None = None
    """The slip, if it has rules of its own."""


@lru_cache(maxsize=256)
def _engine_with(engine: Engine, slip: Variant | None) -> Engine:
    """An engine that only derives the claimed symbols, by a slip's rules if it has any."""
    if slip is None:
        return engine.narrowed(())
    own = Engine(engine.library.with_rules(slip.rules))
    own.forms = engine.forms
    return own.narrowed(())


def _in_order(batch: Batch, judgement: Judgement, claims: list[Compared]) -> list[Compared]:
    """As they are derived. A curve's value at failure counts where the search first uses the curve."""

    def curve(name: str) -> str:
        symbol = symbol_of(batch.library, name)
        return symbol.base or symbol.name

    places: dict[str, int] = {}
    for place, step in enumerate(ordered_steps(batch, judgement)):
        places.setdefault(curve(step.name), place)

    def rank(claim: Compared) -> tuple[int, int]:
        name = claim.symbol.name
        return places[curve(original(batch, name).name)], places[curve(name)]

    return sorted(claims, key=rank)


def _slipped(row: int, tries: Tries, facts: dict[str, Any], behind: set[str]) -> Iterator[_Guess]:
    """Each of a slip's tries that is another position than the present one, and than the tries before it."""
    slip, seen = tries.variant, list[dict[str, Any]]()
    ruled = {rule.defines or "" for rule in slip.rules}
    for attempt in tries.allowed:
        values = {fact: tries.value(fact, attempt, facts.get(fact)) for fact in (*slip.set, *filter(None, [slip.next]))}
        changes = {fact: value for fact, value in values.items() if value != facts.get(fact)}
        if changes not in seen and (ruled | set(changes)) & behind and not any(map(is_unknown, changes.values())):
            seen.append(changes)
            cause: Cause = {"slip": slip.id}
            if slip.tries or slip.next:
                cause["changes"] = {fact: written(tries.symbols[fact], v) or REMOVED for fact, v in changes.items()}
            yield _Guess(row, cause, changes, slip if slip.rules else None)


def _guesses(assessment: Assessment, row: int, behind: set[str], slips: dict[str, Tries]) -> Iterator[_Guess]:
    """The other readings, and the slips, as far as they touch something that the differing claims rest on."""
    batch, facts = assessment.results.of(row)[0], assessment.project.rows[row].facts()
    for name, present in batch.discrete.items():
        symbol = symbol_of(batch.library, name)
        if symbol.entry.reading and name in behind:
            for value in [True, False] if symbol.type == "flag" else symbol.choices:
                if value != present:
                    yield _Guess(row, {"reading": name, "word": as_word(value)}, {name: value})
    for tries in slips.values():
        yield from _slipped(row, tries, facts, behind)


def _outcomes(assessment: Assessment, guesses: list[_Guess]) -> Iterator[tuple[int, Tried]]:
    """What the claimed symbols, and those that programs print, would be under each guess."""
    rows, printed = assessment.project.rows, assessment.engine.library.printed
    wanted = {
        row: (*rows[row].wanted, *(name for name in printed if assessment.results.value(row, name) is not None))
        for row in {guess.row for guess in guesses}
    }
    for slip in dict.fromkeys(guess.slip for guess in guesses):
        own = [guess for guess in guesses if guess.slip is slip]
        changed = [rows[g.row]._replace(own={**rows[g.row].own, **g.changes}, wanted=wanted[g.row]) for g in own]
        results = run_rows(_engine_with(assessment.engine, slip), changed, doubts=False)
        for place, guess in enumerate(own):
            values = ((name, results.value(place, name)) for name in wanted[guess.row])
            yield guess.row, Tried(guess.cause, {name: value for name, value in values if value is not None})


def diagnose(assessment: Assessment, rows: Sequence[int]) -> dict[int, Diagnosis]:
    """The diagnosis of each of these rows in which a claim differs from our value."""
    results = assessment.results
    ordered: dict[int, list[Compared]] = {}
    claims: dict[int, list[Compared]] = {}
    differing: dict[int, list[Compared]] = {}
    for row in rows:
        number = int(results.batch_of[row])
        if assessment.claims[number] and number not in ordered:
            ordered[number] = _in_order(*results.batches[number], assessment.claims[number])
        claims[row] = [claim for claim in ordered.get(number, ()) if row in claim.index]
        if found := [claim for claim in claims[row] if claim.status[claim.index[row]] in (WARN, FAIL)]:
            differing[row] = found
    guesses: list[_Guess] = []
    for row, slips in tries_of(results, list(differing), assessment.engine.library.slips.values()).items():
        behind = influences(results.of(row)[0], (claim.symbol.name for claim in differing[row]))
        guesses += _guesses(assessment, row, behind, slips)
    tried: dict[int, list[Tried]] = {row: [] for row in differing}
    for row, outcome in _outcomes(assessment, guesses):
        tried[row].append(outcome)
    return {row: weighed(row, claims[row], tried[row]) for row in differing}
