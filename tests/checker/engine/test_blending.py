"""Rows that differ in a choice which only picks numbers may share a batch, and get the same results."""

import json
from itertools import product

import numpy as np
import pytest
from support import COLUMN, EXAMPLES, STUDS, assessed, project

from checker.advice.changes import tries_of
from checker.engine.formulas.compiler import compile_formula
from checker.engine.run import run_rows

CLASSES = ("C20/25", "C25/30", "C30/37", "C50/60")


def findings(results, row):
    _, judgement, place = results.of(row)
    return {check.rule.id: check.status[place] for check in judgement.checks}


@pytest.mark.parametrize(
    "facts",
    [{}, STUDS, {"basis": "twk"}, {"f_ck": "33 MPa"}, {"tau_cd": "1.2 MPa"}, {"edition": "2025"}, {"s_0": "100 mm"}],
    ids=lambda facts: next(iter(facts), "plain"),
)
def test_blended_rows_are_judged_as_alone(facts):
    varied = product(zip(CLASSES, ("B500A", "B500B", "B700B", "B500B"), strict=True), ("400 kN", "700 kN"))
    whole = assessed(project(*(COLUMN | facts | {"concrete": c, "steel": s, "V_d": v} for (c, s), v in varied)))
    rows, apart = whole.project.rows, whole.results
    blended = run_rows(whole.engine.blending(), rows)
    assert np.array_equal(blended.utilisation, apart.utilisation, equal_nan=True)
    assert [findings(blended, row) for row in range(len(rows))] == [findings(apart, row) for row in range(len(rows))]


@pytest.mark.parametrize("exponent", [1 / 3, 0.5, 1.5, 2, 3, -1])
def test_a_power_has_the_same_bits_for_one_row_as_for_many(exponent):
    power, bases = compile_formula(("pow", ("sym", "a"), ("num", exponent))), np.linspace(0.1, 90, 3000)
    assert [power({"a": base}) for base in bases] == power({"a": bases}).tolist()


def test_the_classes_share_one_batch_and_each_keeps_its_strength():
    whole = assessed(project(*(COLUMN | {"concrete": name, "V_d": "200 kN"} for name in CLASSES)))
    blended = run_rows(whole.engine.blending(), whole.project.rows)
    assert (len(whole.results.batches), len(blended.batches)) == (4, 1)
    assert [blended.value(row, "f_ck") for row in range(4)] == [20, 25, 30, 50]
    assert [blended.value(row, "concrete") for row in range(4)] == list(CLASSES)


def test_a_remedy_may_ask_for_a_blended_word(tmp_path):
    (pack := tmp_path / "own").mkdir()
    (pack / "pack.yaml").write_text(
        (EXAMPLES / "house-rules" / "pack.yaml").read_text(encoding="utf-8"), encoding="utf-8"
    )
    remedy = {"remedy": "own.h", "title": {"en": "Thicker"}, "only": 'concrete == "C30/37"', "set": {"h": "2 * h"}}
    (pack / "remedies.yaml").write_text(json.dumps([remedy]))
    whole = assessed(project(*(COLUMN | {"concrete": name} for name in CLASSES)), [pack])
    blended = run_rows(whole.engine.blending(), whole.project.rows)
    tries = tries_of(blended, range(4), [whole.engine.library.remedies["own.h"]])
    assert [tries[row]["own.h"].allowed for row in range(4)] == [[], [], [0], []]
