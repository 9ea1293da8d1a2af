"""Which of the things that were tried fit the claims, and how much that says.

With few claimed values, many fit by chance. So all are listed, with the further values that would tell them apart.
"""

from itertools import combinations
from typing import NamedTuple

from checker.claims import Compared
from checker.engine.findings import FAIL, PASS, WARN
from reports.record.types import Cause, Diagnosis

_TELLING = 5
"""Further values to ask for, at most."""
_CLOSE = 0.5
"""A cause may miss a claim by this share of its tolerance, and still be called the cause."""
_ALIKE = 0.01
"""Two values that change by the same factor, within this, are one piece of evidence."""


class Tried(NamedTuple):
    cause: Cause
    values: dict[str, float]
    """In base units. Those that are unknown are absent."""


class _Claim(NamedTuple):
    """A claim in one row."""

    compared: Compared
    which: int

    @property
    def name(self) -> str:
        return self.compared.symbol.name

    @property
    def status(self) -> int:
        return int(self.compared.status[self.which])

    @property
    def claimed(self) -> float:
        return float(self.compared.claimed[self.which])

    def is_met(self, tried: Tried) -> bool:
        return self.name in tried.values and bool(self.compared.agrees(tried.values[self.name], self.which))

    def miss(self, tried: Tried) -> float:
        return abs(tried.values[self.name] - self.claimed) / (abs(self.claimed) or 1.0)

    def is_close(self, tried: Tried) -> bool:
        rounding = self.compared.resolution[self.which] / (abs(self.claimed) or 1.0)
        return bool(self.miss(tried) <= max(_CLOSE * self.compared.tolerance[self.which], rounding))

    def inputs(self) -> set[str]:
        batch = self.compared.batch
        return {name for name in batch.closure([self.name]) if batch.steps[name].origin == "given"}


def _fitting(tried: list[Tried], differing: list[_Claim], agreeing: list[_Claim]) -> list[Tried]:
    """Those that reproduce the first claim that departs, and as many others as any does, and spoil none that agrees.

    The closest come first, and of a slip's tries only the closest.
    """
    ranked = []
    for one in tried:
        if all(claim.is_met(one) for claim in (differing[0], *agreeing)):
            met = [claim for claim in differing if claim.is_met(one)]
            ranked.append((-len(met), sum(claim.miss(one) ** 2 for claim in (*met, *agreeing)), one))
    ranked.sort(key=lambda found: found[:2])
    best: dict[tuple[str | None, ...], Tried] = {}
    for count, _, one in ranked:
        if count == ranked[0][0]:
            best.setdefault((one.cause.get("slip"), one.cause.get("reading"), one.cause.get("word")), one)
    return list(best.values())


def _are_independent(first: _Claim, second: _Claim) -> bool:
    """Not if one only restates the other, as a failure load does the rotation there, or u does u_0 for a fixed k_e."""
    ours = [float(claim.compared.ours[claim.which]) for claim in (first, second)]
    crossed = first.claimed * ours[1], second.claimed * ours[0]
    return _differ(*crossed, _ALIKE) and first.inputs() != second.inputs()


def _differ(first: float | None, second: float | None, tolerance: float) -> bool:
    return first is not None and second is not None and abs(first - second) > tolerance * max(abs(first), abs(second))


def _telling(causes: list[Tried], ours: dict[str, float], tolerance: float) -> list[str]:
    """The first of our values that each part two more causes, or a single cause from no difference at all."""
    pairs = list(combinations([one.values for one in causes], 2)) or [(one.values, ours) for one in causes]
    chosen = []
    for name in ours:
        rest = [(a, b) for a, b in pairs if not _differ(a.get(name), b.get(name), tolerance)]
        chosen += [name] if len(rest) < len(pairs) else []
        pairs = rest
    return chosen[:_TELLING]


def weighed(row: int, compared: list[Compared], tried: list[Tried]) -> Diagnosis:
    """`compared` are the row's claims in the order of the derivation. At least one differs."""
    claims = [_Claim(claim, claim.index[row]) for claim in compared]
    differing = [claim for claim in claims if claim.status in (WARN, FAIL)]
    agreeing = [claim for claim in claims if claim.status == PASS]
    fitting = _fitting(tried, differing, agreeing)
    settled = (
        len(fitting) == 1
        and all(claim.is_met(fitting[0]) and claim.is_close(fitting[0]) for claim in (*differing, *agreeing))
        and any(_are_independent(*pair) for pair in combinations(differing, 2))
    )
    first, which = differing[0]
    batch, tolerance, symbols = first.batch, float(first.tolerance[which]), first.batch.library.symbols
    unclaimed = (name for name in batch.library.printed if name in batch.steps and name not in (c.name for c in claims))
    ours = {name: value for name in unclaimed if (value := batch.value(name, int(first.places[which]))) is not None}
    telling = [] if settled else _telling(fitting, ours, tolerance)

    def shown(values: dict[str, float], names: list[str]) -> dict[str, float]:
        return {name: values[name] / symbols[name].unit.factor for name in names}

    causes = []
    for one in fitting:
        cause = one.cause.copy()
        cause["values"] = shown(one.values, [claim.name for claim in differing if claim.is_met(one)])
        cause["unexplained"] = [claim.name for claim in differing if not claim.is_met(one)]
        if moved := [name for name in telling if _differ(one.values.get(name), ours[name], _ALIKE)]:
            cause["telling"] = shown(one.values, moved)
        causes.append(cause)
    return {
        "first": first.symbol.name,
        "agreed": [claim.name for claim in agreeing],
        "tried": len(tried),
        "causes": causes,
        "settled": settled,
        "telling": shown(ours, telling),
    }
