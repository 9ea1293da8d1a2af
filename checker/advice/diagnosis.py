"""Why another program's results may differ from ours: the readings and slips that would reproduce them."""

from collections.abc import Iterator, Sequence
from functools import lru_cache
from typing import Any, NamedTuple

from checker.advice.changes import Tries, influences, is_unknown, narrowed, tries_of
from checker.advice.claims import Compared, original
from checker.assessment import Assessment
from checker.audit.trace import Trace
from checker.engine.findings import FAIL, PASS, WARN
from checker.engine.formulas.forms import symbol_of
from checker.engine.matching.selection import Engine, as_word
from checker.engine.run import Row, run_rows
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
        return narrowed(engine, ())
    own = Engine(engine.library.with_rules(slip.rules))
    own.forms = engine.forms
    return narrowed(own, ())


def _in_order(trace: Trace, claims: list[Compared]) -> list[Compared]:
    """As they are derived. A curve's value at failure counts where the search first uses the curve."""

    def curve(name: str) -> str:
        symbol = symbol_of(trace.library, name)
        return symbol.base or symbol.name

    places: dict[str, int] = {}
    for place, step in enumerate(trace.steps):
        places.setdefault(curve(step.name), place)

    def rank(claim: Compared) -> tuple[int, int]:
        name = claim.symbol.name
        return places[curve(original(trace.batch, name).name)], places[curve(name)]

    return sorted(claims, key=rank)


def _guesses(assessment: Assessment, row: int, behind: set[str], slips: dict[str, Tries]) -> Iterator[_Guess]:
    """The other readings, and the slips, as far as they touch something that the differing claims rest on."""
    batch, facts = assessment.results.of(row)[0], assessment.project.rows[row].facts()
    for name, present in batch.discrete.items():
        symbol = symbol_of(batch.library, name)
        if symbol.entry.reading and name in behind:
            for value in [True, False] if symbol.type == "flag" else symbol.choices:
                if value != present:
                    yield _Guess(row, {"reading": name, "word": as_word(value)}, {name: value})
    for name, tries in slips.items():
        slip = tries.variant
        changes = {fact: tries.value(fact, 0, facts.get(fact)) for fact in slip.set}
        touched = {fact for fact, value in changes.items() if value != facts.get(fact)}
        touched |= {rule.defines or "" for rule in slip.rules}
        if tries.allowed and touched & behind and not any(map(is_unknown, changes.values())):
            yield _Guess(row, {"slip": name}, changes, slip if slip.rules else None)


def _outcomes(assessment: Assessment, guesses: list[_Guess]) -> list[dict[str, float | None]]:
    """What the claimed symbols would be under each guess."""
    outcomes: list[dict[str, float | None]] = [{} for _ in guesses]
    for slip in dict.fromkeys(guess.slip for guess in guesses):
        numbers = [number for number, guess in enumerate(guesses) if guess.slip is slip]
        rows = []
        for guess in (guesses[number] for number in numbers):
            row = assessment.project.rows[guess.row]
            rows.append(Row(row.shared, {**row.own, **guess.changes}, wanted=row.wanted))
        results = run_rows(_engine_with(assessment.engine, slip), rows)
        for place, number in enumerate(numbers):
            outcomes[number] = {name: results.value(place, name) for name in rows[place].wanted}
    return outcomes


def _causes(row: int, claims: list[Compared], tried: list[tuple[Cause, dict[str, float | None]]]) -> list[Cause]:
    """The causes that reproduce all claims; failing that, some. None may spoil a claim that agrees with us."""
    differing = [claim for claim in claims if claim.status[claim.index[row]] in (WARN, FAIL)]
    ranked = []
    for cause, values in tried:
        known = {c.symbol.name: value for c in claims if (value := values[c.symbol.name]) is not None}
        met = {c.id for c in claims if c.symbol.name in known and c.agrees(known[c.symbol.name], c.index[row])}
        explained = [claim for claim in differing if claim.id in met]
        if explained and all(claim.id in met for claim in claims if claim.status[claim.index[row]] == PASS):
            pairs = [(known[claim.symbol.name], float(claim.claimed[claim.index[row]])) for claim in explained]
            miss = max(abs(value - claimed) / (abs(claimed) or 1.0) for value, claimed in pairs)
            shown = {claim.symbol.name: known[claim.symbol.name] / claim.symbol.unit.factor for claim in explained}
            rest = [claim.symbol.name for claim in differing if claim.id not in met]
            ranked.append((len(rest), miss, cause | {"values": shown, "unexplained": rest}))
    ranked.sort(key=lambda found: found[:2])
    return [cause for rest, _, cause in ranked if not rest or ranked[0][0]]


def diagnose(assessment: Assessment, rows: Sequence[int]) -> dict[int, Diagnosis]:
    """The diagnosis of each of these rows in which a claim differs from our value."""
    results = assessment.results
    ordered: dict[int, list[Compared]] = {}
    claims: dict[int, list[Compared]] = {}
    differing: dict[int, list[Compared]] = {}
    for row in rows:
        part = int(results.part_of[row])
        if assessment.claims[part] and part not in ordered:
            ordered[part] = _in_order(Trace(*results.parts[part]), assessment.claims[part])
        claims[row] = [claim for claim in ordered.get(part, ()) if row in claim.index]
        if found := [claim for claim in claims[row] if claim.status[claim.index[row]] in (WARN, FAIL)]:
            differing[row] = found
    guesses: list[_Guess] = []
    for row, slips in tries_of(assessment, list(differing), assessment.engine.library.slips.values()).items():
        behind = influences(results.of(row)[0], (claim.symbol.name for claim in differing[row]))
        guesses += _guesses(assessment, row, behind, slips)
    tried: dict[int, list[tuple[Cause, dict[str, float | None]]]] = {row: [] for row in differing}
    for guess, values in zip(guesses, _outcomes(assessment, guesses), strict=True):
        tried[guess.row].append((guess.cause, values))
    return {
        row: {
            "first": found[0].symbol.name,
            "agreed": [claim.symbol.name for claim in claims[row] if claim.status[claim.index[row]] == PASS],
            "tried": len(tried[row]),
            "causes": _causes(row, claims[row], tried[row]),
        }
        for row, found in differing.items()
    }
