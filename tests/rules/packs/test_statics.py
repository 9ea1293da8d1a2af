"""Seeded random positions against plain statics, and the hand check against the failure load."""

import random
from collections import Counter

import pytest
from footing_statics import Footing
from positions import position
from scalar import Column
from support import COLUMN, STUDS, assessed, project

from checker.engine.findings import STATUSES
from checker.engine.formulas.columns import at

MARGIN = 0.01
"""For the grid of the springs."""
STRIPS = ("strip_bending_x", "strip_bending_y")
CAGE = {"shear_reinforcement": "cage", "phi_sw": "12 mm", "s_w": "150 mm", "cage_x": "1200 mm", "cage_y": "1200 mm"}


def statuses(results, row):
    _, judgement, place = results.of(row)
    return {check.rule.id.removeprefix("sia262."): STATUSES[check.status[place]] for check in judgement.checks}


def random_footing(chance):
    size = [chance.randrange(1400, 5000, 100) for _ in "xy"]
    column, is_round = [chance.randrange(250, 700, 50) for _ in "xy"], chance.random() < 0.25
    column = column[:1] * 2 if is_round else column
    spread = chance.choice([0, 0.1, 0.25, 0.45])
    return Footing(
        size=size,
        offset=[chance.choice([0, 0, 0, chance.uniform(-1, 1)]) * (size[i] - column[i]) // 2.01 for i in (0, 1)],
        column=column,
        round=is_round,
        h=chance.randrange(400, 1100, 50),
        phi=chance.choice([10, 12, 16, 20]),
        spacing=chance.choice([100, 150, 200]),
        force=chance.randint(40, 300) * size[0] * size[1] // 1000,
        imposed=chance.choice([0, 0, 0, 150_000]),
        lever=[round(chance.uniform(-spread, spread) * length) for length in size],
        held=chance.random() < 0.15,
    )


def test_random_footings_are_judged_as_statics_judges_them():
    chance = random.Random(2)
    footings = [random_footing(chance) for _ in range(300)]
    cages = [CAGE | {"h_sw": f"{footing.h - 90} mm"} if row % 5 == 0 else {} for row, footing in enumerate(footings)]
    results = assessed(project(*(COLUMN | f.facts() | cage for f, cage in zip(footings, cages, strict=True)))).results
    seen = Counter()
    for row, footing in enumerate(footings):
        verdict, found = STATUSES[results.verdict[row]], statuses(results, row)
        if footing.eccentricity() > 0.9:
            kind = "overturns" if footing.eccentricity() >= 1 else "gapes"
        else:
            bending, shear, bearing = footing.ratios()
            own = max(results.value(row, f"m_face_{i}") / results.value(row, f"m_Rd_{i}") for i in "xy")
            assert own == pytest.approx(bending, rel=MARGIN, abs=1e-3), footing
            sides = ("east", "west", "north", "south")
            own = max(results.value(row, f"v_d_{side}") / results.value(row, f"v_Rd_{side}") for side in sides)
            assert own == pytest.approx(shear, rel=MARGIN, abs=1e-3), footing
            ratios = {"bends": bending, "shears": shear, "gapes": 0.5 / bearing}
            kind = next((name for name, ratio in ratios.items() if ratio > 1 + MARGIN), None)
            kind = kind or ("sound" if max(ratios.values()) < 1 - MARGIN else "at a limit")
        seen[kind] += 1
        if kind in ("overturns", "bends"):
            assert verdict == "fail", footing
        elif kind in ("shears", "gapes"):
            assert verdict != "pass", footing
        elif kind == "sound":
            assert {status for rule, status in found.items() if rule.startswith("footing")} == {"pass"}, footing
            # What remains is the code's own check, in which the strip takes at least an eighth of the force.
            if not cages[row] and results.utilisation[row] <= 1 and "open" not in map(found.get, STRIPS):
                seen["passes"] += 1
                assert verdict == "pass", (footing, found)
    assert min(seen[kind] for kind in ("overturns", "bends", "shears", "gapes")) >= 5, seen
    assert seen["passes"] >= 60, seen


def test_a_resultant_close_to_a_corner_rests_on_a_triangle():
    # The pressure is a tetrahedron, whose centroid lies at a quarter of its edges: 80 and 40 mm bear.
    footing = Footing([2000] * 2, [0, 0], [400] * 2, False, 600, 20, 100, 100_000, 0, [980, -990], False)
    results = assessed(project(COLUMN | footing.facts())).results
    _, judgement, place = results.of(0)
    contact = next(check for check in judgement.checks if check.rule.id == "sia262.footing_contact")
    assert at(contact.value, place) == pytest.approx(80 * 40 / 2 / 2000**2)
    assert results.value(0, "m_face_east") == pytest.approx(100_000 * 780 / 2000)
    assert results.value(0, "V_ded_0") == 0


READINGS = {
    "stud_rotation": ("largest", "smallest"),
    "outer_k_e": ("own", "inner"),
    "outer_deduction": ("own", "own", "inner"),
    "m_sd_eccentricity": ("yes", "no"),
    "m_sd_force": ("net", "net", "full"),
    "delta_V_d": (None, "40 kN"),
    "delta_psi": (None, "0.001"),
}
MODES = {"c": "V_ded_0", "inside": "V_ded_0", "strut": "V_ded_0", "outside": "V_ded_1"}


def test_the_hand_check_and_the_failure_load_agree_in_verdict():
    chance = random.Random(3)
    positions = [
        position(seed) | {name: chance.choice(words) for name, words in READINGS.items()} for seed in range(36)
    ]
    positions = [facts | ({"q_d": "60 kN/m2"} if facts["slab"] == "flat" else {}) for facts in positions]
    first = assessed(project(*positions)).results
    # Loads close to each mode's failure, on both sides, where a wrong rotation would show.
    near = [
        facts | {"V_d": f"{factor * load - (first.value(row, 'delta_V_d') or 0):.0f} N"}
        for row, facts in enumerate(positions)
        for mode in MODES
        if 100e3 < (load := first.value(row, f"V_Rd_{mode}") or 0) < 20e6
        for factor in (0.9, 0.995, 1.005, 1.1)
    ]
    results, seen = assessed(project(*near)).results, Counter()
    for row in range(len(near)):
        value = {name: results.value(row, name) for name in ("V_Ed", "V_Rd_slab", "design_load_margin", "reinforced")}
        if value["design_load_margin"] is None:
            continue
        assert (value["design_load_margin"] >= 1) == (value["V_Ed"] <= value["V_Rd_slab"]), near[row]
        for mode, deducted in MODES.items():
            by_hand = results.value(row, "V_Rd_inside_held" if mode == "inside" else f"V_Rd_{mode}_d")
            if by_hand is not None:
                holds = value["V_Ed"] <= results.value(row, f"V_Rd_{mode}")
                assert (value["V_Ed"] - results.value(row, deducted) <= by_hand) == holds, (mode, near[row])
                seen[mode, holds] += 1
    assert len(seen) == 8
    assert min(seen.values()) >= 10, seen


def test_a_hand_check_beyond_the_first_crossing_does_not_pass():
    # The curve inside dips below the load and rises above it again.
    column = Column(D_max=0, h=1500, phi=30, spacing=100, a_x=600, a_y=600, l_x=20_000, l_y=20_000)
    facts = COLUMN | STUDS | column.facts() | {"phi_sw": "30 mm"}
    rows = [facts | {"A_sw": f"{a} mm2", "V_d": f"{v} MN"} for a in range(76_000, 92_000, 4000) for v in range(10, 40)]
    results = assessed(project(*rows)).results
    beyond = [
        row
        for row in range(len(rows))
        if results.value(row, "V_Rd_inside") < results.value(row, "V_Ed")
        and results.value(row, "V_Rd_inside_d") > results.value(row, "V_d_net")
    ]
    assert beyond
    assert all(results.value(row, "V_Rd_inside_held") < results.value(row, "V_d_net") for row in beyond)
