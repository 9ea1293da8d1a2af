"""What holds for every position, tried on seeded random ones."""

import json
import random
from functools import cache

import pytest
from positions import REINFORCEMENTS, in_other_units, mirrored, opening, position, turned
from support import COLUMN, STUDS, assessed, project, record_of

from checker.audit.building import build_record
from checker.engine.findings import FAIL, PASS, STATUSES

SEEDS = range(60)
POSITIONS = [position(seed) for seed in SEEDS]
RESULTS = ("u_0", "b", "k_e", "u_1", "k_e_out", "A_sw", "a_2", "V_Rd_c", "V_Rd", "psi_R", "share", "V_Rd_shallow")


def statuses(results, row):
    _, judgement, place = results.of(row)
    return {check.rule.id: STATUSES[check.status[place]] for check in judgement.checks}


def known(results, row):
    return {name: value for name in RESULTS if (value := results.value(row, name)) is not None}


@cache
def originals():
    return assessed(project(*POSITIONS))


def test_the_positions_are_of_every_kind():
    assert len({facts["support"] for facts in POSITIONS}) == 5
    assert len({facts["slab"] for facts in POSITIONS}) == 3
    assert {facts.get("shear_reinforcement", "none") for facts in POSITIONS} == set(REINFORCEMENTS)
    assert {PASS, FAIL} <= set(originals().verdicts.tolist())


@pytest.mark.parametrize("change", [mirrored, turned, in_other_units])
def test_the_same_position_put_otherwise_has_the_same_results(change):
    before, after = originals().results, assessed(project(*map(change, POSITIONS))).results
    for row in SEEDS:
        assert known(after, row) == pytest.approx(known(before, row), rel=1e-6), row
        assert sorted(statuses(after, row).values()) == sorted(statuses(before, row).values()), row


def test_an_opening_never_lengthens_a_perimeter():
    holes = {row: hole for row, facts in enumerate(POSITIONS) if (hole := opening(random.Random(row), facts))}
    pierced = [POSITIONS[row] | {"openings": [*POSITIONS[row].get("openings", []), holes[row]]} for row in holes]
    before, after = originals().results, assessed(project(*pierced)).results
    losses = []
    for place, row in enumerate(holes):
        # An assumed layout of studs moves with the openings, and its perimeter with it.
        for name in ("u_0",) if "n_rails" in POSITIONS[row] else ("u_0", "u_1"):
            losses.append((before.value(row, name) or 0) - (after.value(place, name) or 0))
    assert min(losses) > -1e-6
    assert sum(loss > 1 for loss in losses) > len(holes) / 2


def test_no_valid_input_gives_nan_or_a_complex_number():
    record = build_record(originals(), remedies=False)
    json.dumps(record, allow_nan=False)
    for entry in record["positions"]:
        if entry["utilisation"] is None:
            # The only excuse: edges and openings leave nothing of a perimeter.
            punching = next(found for found in entry["findings"] if found["rule"] == "sia262.punching")
            assert {*punching["blocked_by"]} <= {"sia262.perimeter_0", "sia262.perimeter_1"}, entry["id"]
        else:
            assert entry["utilisation"] > 0


def test_mixed_granulate_never_raises_the_resistance():
    recycled = assessed(project(*(facts | {"recycled": "RC-M40"} for facts in POSITIONS))).results
    pairs = [(originals().results.value(row, "V_Rd"), recycled.value(row, "V_Rd")) for row in SEEDS]
    ratios = [after / before for before, after in pairs if before]
    assert max(ratios) <= 1 + 1e-9
    assert min(ratios) < 0.9


# Without these a position has no such feature, and is a different one.
FEATURES = {"edge_west", "openings", "exposure", "fire", "delta_V_d", "delta_psi"}
SHAFT = [{"x": "600 mm", "y": "0 mm", "diameter": "500 mm"}]
CAGE = {"shear_reinforcement": "cage", "phi_sw": "10 mm", "s_w": "100 mm", "cage_x": "800 mm", "cage_y": "800 mm"}
FAILING = {
    "edge": {"edge_west": "50 mm", "openings": SHAFT, "h_A": "30 mm", "M_xd": "30 kNm", "M_yd": "-40 kNm"},
    "studs": STUDS | {"recycled": "RC-M10", "delta_V_d": "100 kN", "delta_psi": "0.002", "eta_t": "0.85"},
    "cage": CAGE | {"h_sw": "240 mm", "cage_offset_x": "100 mm", "slab": "raft", "sigma_Bd": "20 kN/m2"},
    "detailing": {"exposure": "XC4", "fire": "R90", "c_fire_min": "30 mm", "ducts": "other", "anchorage_x": "900 mm"},
}


@pytest.mark.parametrize("name", FAILING)
def test_taking_a_fact_away_turns_no_fail_into_a_pass_unless_the_record_says_so(name):
    facts = COLUMN | FAILING[name] | {"collapse_protection": "none"}
    # Just too heavy, so that the least favour would let it pass. The moments keep their eccentricity.
    results = assessed(project(facts)).results
    scale = (1.001 * results.value(0, "V_Rd") - (results.value(0, "delta_V_d") or 0)) / results.value(0, "V_d")
    for load, unit in (("V_d", "N"), ("M_xd", "Nmm"), ("M_yd", "Nmm")):
        facts[load] = f"{results.value(0, load) * scale:.3f} {unit}"
    fewer = [facts | {fact: None} for fact in facts]
    results = assessed(project(facts, *fewer)).results
    failed = {rule for rule, status in statuses(results, 0).items() if status == "fail"}
    assert "sia262.punching" in failed
    for row, fact in enumerate(facts, 1):
        now = statuses(results, row)
        if fact not in FEATURES and any(now.get(rule, "pass") == "pass" for rule in failed):
            record = record_of(project(fewer[row - 1]))
            assumptions = record["plans"][record["positions"][0]["plan"]]["assumptions"]
            assert fact in [assumption.get("fact") for assumption in assumptions]
