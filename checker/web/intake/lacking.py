"""The facts that each position lacks, as its findings tell."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field

import numpy as np

from checker.engine.batch import Batch
from checker.engine.findings import OPEN, PASS, Check, Judgement, causes
from checker.engine.formulas.columns import at
from checker.engine.matching.selection import Engine
from checker.engine.run import Results, Row, run_rows
from rules.language.library import Symbol

_MOST_CHOICES = 8
"""Of a fact whose every choice is tried."""


@dataclass
class Lack:
    needed: dict[str, None] = field(default_factory=dict)
    """Facts without which a finding cannot be decided."""
    offered: dict[str, str] = field(default_factory=dict)
    """Facts of which some would settle a finding, each with the rule whose hint says how."""
    urgent: set[str] = field(default_factory=set)
    """Those rules that keep the position open, and do not only warn."""

    def add(self, other: "Lack") -> None:
        self.needed |= other.needed
        self.offered |= other.offered
        self.urgent |= other.urgent


def _is_askable(symbol: Symbol, is_unknown: bool) -> bool:
    """Another method, or another reading of the code, is a decision and not a gap in the input."""
    entry = symbol.entry
    is_method = symbol.discrete and entry.default is not None and not symbol.optional and not entry.declaration
    return entry.is_input and not (entry.supplied or symbol.base) and (is_unknown or not is_method)


def _offers(batch: Batch, check: Check, row: int, lack: Lack) -> Iterator[tuple[str, Sequence[str]]]:
    holds, status = at(check.holds, row), check.status[row]
    if holds is None and status == OPEN:
        missing, blocked = causes(batch, check.step, row)
        lack.needed |= dict.fromkeys(missing)
        yield from ((rule.id, rule.entry.asks or [rule.defines or ""]) for rule in blocked)
    elif not holds and status <= OPEN:
        yield check.rule.id, check.rule.entry.asks


def _lack(batch: Batch, judgement: Judgement, row: int, leading: bool = False) -> Lack:
    """If `leading`, only for the utilisation."""
    lack, symbols = Lack(), batch.library.symbols

    def is_open(name: str) -> bool:
        is_unknown = name in batch.discrete and batch.discrete[name] is None
        return name in symbols and name not in batch.given and _is_askable(symbols[name], is_unknown)

    for check in judgement.checks:
        entry = check.rule.entry
        if check.waived or entry.screens or check.status[row] == PASS or (leading and not entry.utilisation):
            continue
        for rule, names in _offers(batch, check, row, lack):
            lack.offered |= {name: rule for name in names if is_open(name) and name not in lack.offered}
            lack.urgent |= {rule} if check.status[row] == OPEN else set()
    # A formula that reads one of several optional facts misses whichever it comes to first.
    lack.needed = {n: None for n in lack.needed if is_open(n) and not (symbols[n].optional and n in lack.offered)}
    return lack


def _deciding(batch: Batch, judgement: Judgement, row: int, lack: Lack) -> list[Symbol]:
    """The lacking choices on which it depends which rules apply, and so what else is needed."""
    names = set[str]()
    for step in (*batch.steps.values(), *(check.step for check in judgement.checks)):
        if step.origin == "undecided":
            missing, blocked = causes(batch, step, row)
            names.update(missing, (rule.defines or "" for rule in blocked))
    symbols = (batch.library.symbols[name] for name in (*lack.needed, *lack.offered) if name in names)
    return [
        s for s in symbols if s.type == "choice" and 0 < len(s.choices) <= _MOST_CHOICES and not s.entry.declaration
    ]


def _whatever_the_choice(engine: Engine, row: Row, symbol: Symbol, leading: bool = False) -> dict[str, None]:
    tried = run_rows(
        engine, [row._replace(own={**row.own, symbol.name: word}) for word in symbol.choices], doubts=False
    )
    first, *others = (_lack(*tried.of(number), leading).needed for number in range(len(symbol.choices)))
    return {name: None for name in first if all(name in other for other in others)}


def essentials(engine: Engine, rows: Sequence[Row], results: Results, row: int) -> list[str]:
    """The facts without which a row has no utilisation."""
    lack = _lack(*results.of(row), leading=True)
    for symbol in _deciding(*results.of(row), lack) if lack.needed else ():
        lack.needed |= _whatever_the_choice(engine, rows[row], symbol, leading=True)
    return list(lack.needed)


def lacks(engine: Engine, rows: Sequence[Row], results: Results) -> dict[int, Lack]:
    """By row. Rows whose findings stand alike share one, which looks ahead past the choices that are not made yet."""
    found: dict[int, Lack] = {}
    for batch, judgement in results.parts:
        size = batch.rows.shape
        states = [np.zeros(size), *(check.status for check in judgement.checks)]
        states += [np.broadcast_to(np.nan_to_num(check.holds, nan=-1), size) for check in judgement.checks]
        _, firsts, kinds = np.unique(np.array(states), axis=1, return_index=True, return_inverse=True)
        own = [_lack(batch, judgement, first) for first in firsts.tolist()]
        for first, lack in zip(firsts.tolist(), own, strict=True):
            for symbol in _deciding(batch, judgement, first, lack):
                lack.needed |= _whatever_the_choice(engine, rows[batch.rows[first]], symbol)
        found |= {row: own[kind] for row, kind in zip(batch.rows.tolist(), kinds.ravel().tolist(), strict=True)}
    return found
