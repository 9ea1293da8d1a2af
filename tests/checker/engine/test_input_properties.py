"""For every symbol of every pack: an own value is never passed over, and a given one never buys a pass."""

import numpy as np
import pytest
from support import COLUMN, PUBLISHED, STUDS, project, read_yaml

from checker.engine.findings import FAIL, OPEN, PASS
from checker.engine.run import run_rows
from checker.packs import engine_for
from checker.project.facts import read_project
from checker.source import Source
from rules.language.values import bounds, read_value
from units import parse_unit

ENGINE = engine_for()
LIBRARY = ENGINE.library


def position_of(file, name):
    document = read_yaml(file)
    facts = document.get("defaults", {}) | next(p for p in document["positions"] if p["id"] == name)
    return {key: value for key, value in facts.items() if key not in ("id", "claimed")}


def row_with(defaults):
    """A position that states nothing itself."""
    read = read_project([Source("project.yaml", project({}, defaults=defaults))], LIBRARY)
    assert not read.problems
    return read.rows[0]


def stating(row, name, value):
    return row._replace(shared={**row.shared, name: value}, levels=(*row.levels[:-1], {name: value}))


def span(limits, unit):
    low, high = bounds(limits, unit, False)
    return (low, high) if limits else (0.0, 1000 * unit.factor)


def values_for(symbol, usual=None):
    """Values across its range, and round the usual one."""
    match symbol.type:
        case "flag":
            return [True, False]
        case "choice":
            return symbol.choices
        case "set":
            return [(symbol.choices[0],)]
        case "bars":
            return [read_value(symbol, "Ø22/125")]
        case "text":
            return ["A text"]
        case "list":
            fields = symbol.entry.fields
            form = (symbol.entry.forms or [list(fields)])[0]
            ends = {name: span(fields[name].range, parse_unit(fields[name].unit)) for name in form}
            item = {n: f"{max(low, 0) + high / 50:.0f}" for n, (low, high) in ends.items()}
            item = {n: f"{float(x) / parse_unit(fields[n].unit).factor} {fields[n].unit}" for n, x in item.items()}
            return [read_value(symbol, [item])]
        case "number" | "count":
            low, high = span(symbol.entry.range, symbol.unit)
            near = [usual * factor for factor in (0.5, 0.9, 1.1, 2)] if usual else []
            return [float(x) for x in (low, low + (high - low) / 50, high, *near) if low <= x <= high]
    return []


def is_refused(judgement, place):
    return any(check.status[place] == FAIL for check in judgement.errors)


PANEL = position_of(PUBLISHED / "members.yaml", "yield-ETH")
GIVABLE = [s for s in LIBRARY.symbols.values() if not (s.entry.trial or s.entry.supplied or s.entry.outgrown)]


def test_an_own_fact_is_read_or_overruled_in_a_finding_or_declared_harmless():
    base, passed_over = row_with(COLUMN), []
    for symbol in (symbol for symbol in GIVABLE if symbol.entry.is_input and not symbol.base):
        value = [v for v in values_for(symbol) if v != ENGINE.defaults.get(symbol.name)][-1]
        batch, judgement, _ = run_rows(ENGINE, [stating(base, symbol.name, value)]).of(0)
        steps = [*(batch.steps[name] for name in judgement.roots), *(check.step for check in judgement.checks)]
        named = {suspect.name for check in judgement.checks if check.status[0] > PASS for suspect in check.suspects}
        if symbol.name not in {*batch.facts_behind(steps), *named, *LIBRARY.harmless} and not is_refused(judgement, 0):
            passed_over.append(symbol.name)
    assert passed_over == []


FAILING = {
    "plain": COLUMN | {"V_d": "720 kN"},
    "edge, no moments": COLUMN | {"V_d": "380 kN", "edge_west": "100 mm", "M_xd": None, "M_yd": None},
    "studs": COLUMN | STUDS | {"V_d": "1150 kN", "redistribution": "verified"},
    "panel": PANEL | {"q_d_total": "6 kN/m2"},
}


@pytest.mark.parametrize("name", FAILING)
def test_no_given_value_turns_a_fail_into_a_pass(name):
    base = row_with(FAILING[name])
    first = run_rows(ENGINE, [base])
    assert first.verdict[0] == FAIL
    batch = first.of(0)[0]
    derived = [step.name for step in batch.steps.values() if step.origin == "derived"]
    rows, names = [], []
    for symbol in (s for s in GIVABLE if s.name in derived and s.name not in LIBRARY.ordinary):
        usual = first.value(0, symbol.name)
        for value in values_for(symbol, usual if isinstance(usual, float) else None):
            rows.append(stating(base, symbol.name, value))
            names.append((symbol.name, value))
    trusting = run_rows(ENGINE, rows, doubts=False)
    buying = [row for row in np.flatnonzero(trusting.verdict == PASS) if not is_refused(*trusting.of(row)[1:])]
    assert len(buying) > 0
    doubting = run_rows(ENGINE, [rows[row] for row in buying])
    assert [names[row] for row, verdict in zip(buying, doubting.verdict, strict=True) if verdict < OPEN] == []
