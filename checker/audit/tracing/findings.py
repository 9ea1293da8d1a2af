"""The findings of a batch's rows, as the record holds them."""

import math
from collections.abc import Iterator, Mapping, Sequence

import numpy as np

from checker.audit.tracing.doubts import add_doubt
from checker.audit.tracing.trace import Trace
from checker.engine.findings import OPEN, PASS, STATUSES, Check, causes
from checker.engine.formulas.columns import Column, Indices, at
from checker.engine.formulas.forms import symbol_of
from checker.mechanics.drawing import rounded
from reports.record.types import Finding


def _numbers(column: Column, rows: Indices) -> list[float | None]:
    cells = column[rows].tolist() if column.ndim else [float(column)] * len(rows)
    return [cell if math.isfinite(cell) else None for cell in cells]


def _tell_why_open(shown: Finding, trace: Trace, check: Check, row: int) -> None:
    holds, asks = at(check.holds, row), list[str]()
    if check.rule.entry.screens:
        asks = [word for fact in shown["facts"] for word in fact.get("switched_off_by", ())]
        asks = list(dict.fromkeys(asks))
    elif holds is None:
        missing, rules = causes(trace.batch, check.step, row)
        if missing:
            shown["missing"] = missing
        if rules:
            shown["blocked_by"] = [rule.id for rule in rules]
        asks = [name for rule in rules for name in rule.entry.asks]
    elif excuses := [name for name, rows in check.excuses.items() if rows[row]]:
        shown["excused_by"] = excuses
    elif not holds:
        asks = list(check.rule.entry.asks)
    elif guards := [name for name, rows in check.guards.items() if rows[row]]:
        shown["guarded_by"] = guards
    if asks:
        shown["asks"] = asks


def _measured(trace: Trace, check: Check, rows: Indices) -> list[Finding]:
    """One requirement's findings, as far as they are numbers."""
    rule, clause, form = check.rule.id, trace.library.clause(check.rule, trace.numberings), check.step.form
    statuses, ratios = [STATUSES[status] for status in check.status[rows].tolist()], _numbers(check.utilisation, rows)
    if not form or not form.comparison:
        return [
            {"rule": rule, "clause": clause, "status": status, "utilisation": ratio}
            for status, ratio in zip(statuses, ratios, strict=True)
        ]
    relation, unit = form.comparison.relation, form.comparison.unit
    values, limits = (_numbers(side / unit.factor + 0.0, rows) for side in (check.value, check.limit))
    return [
        {
            "rule": rule,
            "clause": clause,
            "status": status,
            "utilisation": ratio,
            "value": value,
            "relation": relation,
            "limit": limit,
            "unit": unit.label,
        }
        for status, ratio, value, limit in zip(statuses, ratios, values, limits, strict=True)
    ]


def _explained(trace: Trace, check: Check, rows: Indices) -> Iterator[Finding]:
    form, has_doubt = check.step.form, check.rule.entry.screens or check.rule.cautious
    grounds = check.step.because if form and form.expr[0] == "bool" else ()
    declared = trace.because(name for name in grounds if symbol_of(trace.library, name).entry.declaration)
    declared = declared if any(declared.values()) else {}
    for row, shown in zip(rows.tolist(), _measured(trace, check, rows), strict=True):
        if check.subject is not None and (spot := at(check.subject, row)) and getattr(spot, "label", ""):
            shown["subject"] = {"label": spot.label, "points": rounded(spot.points)}
        if has_doubt:
            add_doubt(shown, trace.batch, check, row)
        if shown["status"] == STATUSES[OPEN]:
            _tell_why_open(shown, trace, check, row)
        elif declared:
            shown["declared"] = declared
        yield shown


def findings_of(
    trace: Trace, rows: Sequence[int], waivers: Sequence[Mapping[str, str]], *, every: bool
) -> list[list[Finding]]:
    """For each of these rows; unless `every`, only those that do not pass, are waived or give the utilisation."""
    places, found = np.array(rows, dtype=np.intp), [list[Finding]() for _ in rows]
    for check in trace.checks:
        entry = check.rule.entry
        is_always = not entry.screens and (every or check.waived or entry.utilisation)
        chosen = np.flatnonzero((check.status[places] != PASS) | is_always)
        replacements = trace.replacements(check) if every else []
        for which, shown in zip(chosen.tolist(), _explained(trace, check, places[chosen]), strict=True):
            if check.waived:
                shown["waived"] = waivers[which][entry.id]
            if replacements:
                shown["replacements"] = replacements
            found[which].append(shown)
    return found
