"""What the figures of a row are drawn from: its shapes and its curves."""

from typing import Any

import numpy as np

from checker.audit.tracing.trace import Trace
from checker.engine.batch import sample
from checker.engine.formulas.columns import at
from checker.engine.formulas.forms import symbol_of
from reports.record.types import (
    Curve,
    Element,
)

_CURVE_POINTS = 48
_CURVE_MARGIN = 1.15
"""Curves are sampled up to this multiple of the highest failure load."""


def drawings_of(trace: Trace, row: int) -> dict[str, list[Element]]:
    """What each shape of the trace looks like. A shape that only renames another is drawn once."""
    drawn: dict[int, tuple[str, Any]] = {}
    for step in trace.steps:
        if symbol_of(trace.library, step.name).type == "shape":
            shape = trace.batch.value(step.name, row)
            if hasattr(shape, "drawing"):
                drawn.setdefault(id(shape), (step.name, shape))
    return {name: elements for name, shape in drawn.values() if (elements := shape.drawing())}


def curves_of(trace: Trace, row: int) -> list[Curve]:
    """For each search: the trial loads, the plotted symbol at each, and the resistance there."""
    searches = [step for step in trace.steps if step.rule and step.rule.entry.plot and step.state]
    found = {step.name: trace.batch.value(step.name, row) for step in searches}
    demands = [at(check.value, row) for check in trace.judgement.checks if check.rule.entry.utilisation]
    known = [load for load in (*found.values(), *demands) if load]
    curves: list[Curve] = []
    for step in searches if any(found.values()) else ():
        assert step.rule and step.rule.entry.plot and step.state
        plotted = trace.library.names_in[step.state].get(step.rule.entry.plot, step.rule.entry.plot)
        loads = np.sort([*np.linspace(0, _CURVE_MARGIN * max(known), _CURVE_POINTS), *filter(None, [found[step.name]])])
        resistances, values = sample(trace.batch, step, row, loads)
        if plotted not in values:
            continue
        unit = trace.library.symbols[step.name].unit
        table = np.array(
            [loads / unit.factor, np.broadcast_to(values[plotted], loads.shape), resistances / unit.factor]
        )
        load, along, resistance = (
            [float(f"{x:.5g}") for x in line] for line in table[:, np.isfinite(table).all(axis=0)].tolist()
        )
        curves.append(
            {
                "symbol": step.name,
                "along": plotted,
                "unit": unit.label,
                "x": along,
                "load": load,
                "resistance": resistance,
            }
        )
    return curves
