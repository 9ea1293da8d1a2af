"""What a finding records of a doubt, and of the facts that a screen objects to."""

from typing import Any

import numpy as np

from checker.engine.batch import Batch
from checker.engine.findings import Check, Suspect
from checker.engine.formulas.columns import at
from checker.engine.formulas.compiler import word_of
from checker.engine.matching.selection import as_word
from reports.record.types import Doubt, Finding, SuspectFact
from rules.language.library import Symbol


def _shown(symbol: Symbol, value: Any) -> float | str | None:
    """In the symbol's own unit. A shape or a list is not shown."""
    if value is None or symbol.type in ("shape", "list", "set"):
        return None
    return value / symbol.unit.factor + 0.0 if isinstance(value, float) else as_word(value)


def _cautious(symbol: Symbol, column: Any, row: int) -> float | str | None:
    value = None if column is None else at(column, row)
    if value is not None and symbol.discrete:
        value = bool(value) if symbol.type == "flag" else word_of(value)
    return _shown(symbol, value)


def _suspect(batch: Batch, screen: str, suspect: Suspect, row: int) -> SuspectFact:
    symbol = batch.library.symbols[suspect.name]
    shown: SuspectFact = {"name": suspect.name}
    if suspect.by_rule is not None:
        shown["value"] = _shown(symbol, batch.value(suspect.name, row))
        shown["by_rule"] = _shown(symbol, suspect.by_rule[row])
    if suspect.others:
        shown["masks" if screen == "masked" else "switched_off_by"] = list(suspect.others)
    return shown


def add_doubt(shown: Finding, batch: Batch, check: Check, row: int) -> None:
    symbols, screen, doubt = batch.library.symbols, check.rule.entry.screens, check.doubt
    suspects = [suspect for suspect in check.suspects if suspect.rows[row]]
    if screen == "waiver":
        shown["concerns"] = [suspect.name for suspect in suspects]
    elif screen:
        shown["facts"] = [_suspect(batch, screen, suspect, row) for suspect in suspects]
    if check.rule.cautious:
        shown["utilisation"] = None
    if doubt is None or not (doubt.rows[row] if screen else doubt.governs or at(check.holds, row) != 1):
        return
    told: Doubt = {
        "values": {name: _cautious(symbols[name], column, row) for name, column in doubt.values.items()},
        "entered": at(doubt.own, row),
        "cautious": at(doubt.other, row),
        "decides": [rule for rule, rows in doubt.worse.items() if rows[row] and not _is_error(batch, rule)],
    }
    if np.broadcast_to(doubt.jointly, doubt.rows.shape)[row]:
        told["jointly"] = True
    if check.rule.entry.governs:
        told["governs"] = doubt.governs
    shown["doubt"] = told


def _is_error(batch: Batch, rule: str) -> bool:
    return batch.library.rules[rule].entry.otherwise == "error"
