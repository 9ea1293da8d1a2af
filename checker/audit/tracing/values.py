"""The values of a batch's rows, as the record holds them."""

import math
from collections.abc import Container, Iterable, Sequence
from itertools import chain, pairwise, product, repeat
from typing import Any

import numpy as np

from checker.audit.tracing.trace import Trace, as_text
from checker.engine.batch import Step
from checker.engine.formulas.columns import Column, Objects, take
from checker.engine.formulas.forms import symbol_of
from reports.record.types import Value
from units import Unit

_HELD = ("number", "count", "bars", "text")
"""The types that a record holds, beside the discrete ones."""


def _blank(trace: Trace, step: Step, unit: Unit) -> Value:
    shown: Value = {"value": "", "unit": unit.label, "rule": step.rule.id if step.rule else None}
    if source := trace.source(step):
        shown["source"] = source
    elif step.origin == "given":
        shown["given"] = True
    elif step.origin == "default":
        shown["assumed"] = True
    return shown


def _runs(column: Column, unit: Unit, size: int) -> tuple[Sequence[float | str | None], Sequence[int]]:
    """The values of a column, each with the number of rows that it lasts. None is unknown."""
    keys = np.atleast_1d(column.index if type(column) is Objects else column / unit.factor + 0.0)
    starts = [0, *((keys[1:] != keys[:-1]).nonzero()[0] + 1).tolist()]
    firsts, lengths = keys[starts].tolist(), [end - start for start, end in pairwise([*starts, size])]
    if type(column) is Objects:
        return [column.items[key] and str(column.items[key]) for key in firsts], lengths
    return [x if math.isfinite(x) else None for x in firsts], lengths


def values_of(trace: Trace, rows: Sequence[int], only: Container[str] | None = None) -> list[dict[str, Value]]:
    """For each of these rows, every known number and word of the trace, in the symbol's own unit.

    Neighbours with the same value hold the same object, as most values are alike in a position's load cases.
    """
    columns: dict[str, Iterable[Any]] = {}
    places, size, with_gaps = np.array(rows, dtype=np.intp), len(rows), list[str]()
    for step in (step for step in trace.steps if only is None or step.name in only):
        symbol = symbol_of(trace.library, step.name)
        if symbol.type in _HELD:
            cells, lengths = _runs(take(trace.batch.values[step.name], places), symbol.unit, size)
        else:
            cells, lengths = [as_text(trace.batch.discrete.get(step.name))], [size]
        blank = _blank(trace, step, symbol.unit)
        shown = [None if cell is None else {**blank, "value": cell} for cell in cells]
        if any(shown):
            columns[step.name] = shown if len(shown) == size else chain.from_iterable(map(repeat, shown, lengths))
            with_gaps += [] if all(shown) else [step.name]
    tables = [dict(zip(columns, row, strict=True)) for row in zip(*columns.values(), strict=True)]
    for table, name in product(tables, with_gaps):
        if table[name] is None:
            del table[name]
    return tables or [{} for _ in rows]
