"""The facts that each position lacks, as its findings tell."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field

import numpy as np

from checker.engine.batch import Batch
from checker.engine.findings import OPEN, PASS, Check, Judgement, causes
from checker.engine.formulas.columns import at
from checker.engine.matching.selection import Engine
from checker.engine.rows import Row
from checker.engine.run import Results, run_rows
from rules.language.library import Symbol

_TRIES = 3
"""How many of the first choices of a fact are tried. Packs list the usual ones first."""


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


def _deciding(batch: Batch, row: int, lack: Lack) -> list[Symbol]:
    """The lacking choices on which it depends which rules and branches apply, and so what else is needed."""
    names = set[str]()
    for name in (name for name, value in batch.discrete.items() if value is None):
        names.update([name], causes(batch, batch.steps[name], row)[0])
    symbols = (batch.library.symbols[name] for name in (*lack.needed, *lack.offered) if name in names)
    return [symbol for symbol in symbols if symbol.type == "choice" and symbol.choices and not symbol.entry.declaration]


def _looking_ahead(engine: Engine, row: Row, judged: tuple[Batch, Judgement, int], leading: bool = False) -> Lack:
    """With what turns out to be needed however the open choices are made."""
    lack = _lack(*judged, leading)
    if symbols := _deciding(judged[0], judged[2], lack):
        choices = ({s.name: s.choices[number % len(s.choices)] for s in symbols} for number in range(_TRIES))
        tried = run_rows(engine, [row._replace(own={**row.own, **chosen}) for chosen in choices], doubts=False)
        first, *others = (_lack(*tried.of(number), leading).needed for number in range(_TRIES))
        lack.needed |= {name: None for name in first if all(name in other for other in others)}
    return lack


def essentials(engine: Engine, rows: Sequence[Row], results: Results, row: int) -> list[str]:
    """The facts without which a row has no utilisation."""
    return list(_looking_ahead(engine, rows[row], results.of(row), leading=True).needed)


def lacks(engine: Engine, rows: Sequence[Row], results: Results) -> dict[int, Lack]:
    """By row. Rows whose findings stand alike share one."""
    found: dict[int, Lack] = {}
    for batch, judgement in results.batches:
        size = batch.rows.shape
        states = [np.zeros(size), *(check.status for check in judgement.checks)]
        states += [np.broadcast_to(np.nan_to_num(check.holds, nan=-1), size) for check in judgement.checks]
        _, firsts, kinds = np.unique(np.array(states), axis=1, return_index=True, return_inverse=True)
        own = [_looking_ahead(engine, rows[batch.rows[first]], (batch, judgement, first)) for first in firsts.tolist()]
        found |= {row: own[kind] for row, kind in zip(batch.rows.tolist(), kinds.ravel().tolist(), strict=True)}
    return found
