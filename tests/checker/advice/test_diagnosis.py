"""Slips planted in an independent hand calculation, or in the input, are among the causes named."""

import math

import pytest
from support import COLUMN, STUDS, project, record_of, values_of

from checker.packs import engine_for
from reports.wording.advice import diagnosis_lines

LIBRARY = engine_for().library
ECCENTRIC = {"M_yd": "60 kNm"}
LEVEL_3 = {"level": "3"} | {
    f"{name}_{side}": value
    for name, value in (("r_s", "1540 mm"), ("m_sd", "50 kNm/m"))
    for side in ("east", "west", "north", "south")
}
STRONG = STUDS | {"phi_sw": "18 mm", "n_rails": "16", "n_rows": "10"}
SHORT = STRONG | {"n_rows": "2"}
CAGE = {"shear_reinforcement": "cage", "phi_sw": "12 mm", "s_w": "100 mm", "cage_x": "3 m", "cage_y": "3 m"}
HEAD = {"head_width": "600 mm", "head_c_eff": "480 mm", "h_zp": "0 mm", "V_Rd_head": "500 kN"}


def by_hand(*, factor=1.5, e_u=0, k_e=None, d_v=260, k_g=1, k_sys=1, q=15.125e-3, at=None, outside=None):
    """V_Rd of COLUMN in kN, at level 2. `at` holds the rotation at that load. `outside` is (d_v, u) of the zone."""
    f_sd, a_s = 500 / 1.15, math.pi * 100 / 200
    m_Rd_x, m_Rd_y = (a_s * f_sd * (d - a_s * f_sd / (2 * 25 / 1.5)) for d in (270, 250))
    area = 300**2 + 4 * 300 * d_v / 2 + math.pi * d_v**2 / 4
    u = (1200 + math.pi * d_v) * (k_e or 1 / (1 + e_u / math.sqrt(4 * area / math.pi)))
    d_v, u = outside or (d_v, u)

    def resistance(load):
        used = (load - q * area) * max((1 / 8 + e_u / (2 * 2310)) / m_Rd_x, 1 / 8 / m_Rd_y)
        k_r = min(1 / (0.45 + 0.18 * factor * 1540 / 260 * f_sd / 205000 * used**1.5 * 260 * k_g), 2)
        return min(k_sys * k_r, 3.5) * 1.0 * d_v * u + q * area

    low, high = 1e5, 5e6
    for _ in range(50):
        load = (low + high) / 2
        low, high = (load, high) if resistance(load) > load else (low, load)
    return (resistance(at * 1e3) if at else load) / 1e3


def other(*layers, **facts):
    """V_Rd of another input, in kN."""
    return values_of(COLUMN, *layers, **facts)["V_Rd"]


# Each with the position's facts, and the V_Rd of a program that makes the slip. 60 kNm / 400 kN = 150 mm.
PLANTED = {
    "opening_ignored": ({"openings": [{"x": "500 mm", "y": "0 mm", "diameter": "400 mm"}]}, by_hand),
    "edge_ignored": ({"edge_west": "100 mm"}, by_hand),
    "k_e_one": (ECCENTRIC, lambda: by_hand(e_u=150, k_e=1)),
    "no_eccentricity": (ECCENTRIC, by_hand),
    "k_e_one_outside": (SHORT | ECCENTRIC, lambda: other(SHORT, ECCENTRIC, k_e="1", outer_k_e="inner")),
    "d_for_d_v": ({"h_A": "40 mm"}, by_hand),
    "d_for_d_v_out": (SHORT | {"c_v": "40 mm"}, lambda: other(SHORT, c_v="5 mm")),
    "level_3_factor": ({}, lambda: by_hand(factor=1.2)),
    "level_2_factor": (LEVEL_3, lambda: by_hand(factor=1.5)),
    "k_sys_studs": (STRONG, lambda: by_hand(k_sys=3)),
    "k_sys_cage": (CAGE, lambda: by_hand(k_sys=2.5)),
    "report_without_layout": (STRONG | {"basis": "gutachten", "system": "HDB"}, lambda: by_hand(k_sys=3)),
    "recycled_ignored": ({"recycled": "RC-M40"}, by_hand),
    "no_cut": (STRONG | {"c_v": "45 mm"}, lambda: by_hand(k_sys=2)),
    # The load inside the perimeter is 15.125 kN/m² · 0.2991 m².
    "design_load": ({"V_d": "900 kN"}, lambda: by_hand(at=900) - 4.52),
    "design_load_gross": ({"V_d": "900 kN", "q_d": "100 kN/m2"}, lambda: by_hand(at=900, q=110.125e-3)),
    "no_deduction": ({"q_d": "150 kN/m2"}, lambda: by_hand(q=0)),
    "inner_values_outside": (
        SHORT | ECCENTRIC,
        lambda: other(SHORT, ECCENTRIC, outer_k_e="inner", outer_deduction="inner"),
    ),
    "aggregate_ignored": ({"D_max": "16 mm"}, by_hand),
    "head_ignored": (HEAD, lambda: other(HEAD, V_Rd_head="9000 kN")),
}

ROUND = {"support": "circle", "diameter": "350 mm", "a_x": None, "a_y": None}
RAFT = {"slab": "raft", "sigma_Bd": "8 kN/m2", "bottom_x": "Ø16/150", "bottom_y": "Ø20/100"}
EDGE = {"edge_west": "0 mm", "a_x": "250 mm", "a_y": "600 mm", "M_yd": "60 kNm"}
# Each with the position's facts, and what the other program was given instead.
OTHER_INPUT = {
    "other_edition": ({}, {"edition": "2025"}),
    "other_concrete": ({"concrete": "C30/37"}, {"concrete": "C40/50"}),
    "other_thickness": ({}, {"h": "330 mm"}),
    "other_aggregate": ({}, {"D_max": "16 mm"}),
    "other_top_cover": ({}, {"c_top": "35 mm"}),
    "other_bottom_cover": (RAFT, {"c_bottom": "40 mm"}),
    "other_top_bars": ({"top_x": "Ø22/200", "top_y": "Ø22/200"}, {"top_x": "Ø26/200", "top_y": "Ø26/200"}),
    "other_bottom_bars": (RAFT, {"bottom_x": "Ø14/150"}),
    "other_top_spacing": ({}, {"top_x": "Ø20/150", "top_y": "Ø20/150"}),
    "other_bottom_spacing": (RAFT, {"bottom_x": "Ø16/100"}),
    "other_column": ({}, {"a_x": "400 mm", "a_y": "400 mm"}),
    "other_round_column": (ROUND, {"diameter": "300 mm"}),
    "other_studs": (STUDS | {"phi_sw": "8 mm", "n_rows": "8"}, {"phi_sw": "10 mm"}),
    "other_rows": (SHORT, {"n_rows": "3"}),
    "top_bars_swapped": (EDGE | {"top_y": "Ø14/200"}, {"top_x": "Ø14/200", "top_y": "Ø20/200"}),
    "bottom_bars_swapped": (RAFT | EDGE, {"bottom_x": "Ø20/100", "bottom_y": "Ø16/150"}),
    "layers_swapped": ({"top_x": "Ø14/200", "top_y": "Ø30/100"}, {"outer_layer": "y"}),
    "sizes_swapped": (EDGE, {"a_x": "600 mm", "a_y": "250 mm"}),
    "spans_swapped": ({"l_x": "5 m", "l_y": "9 m", "top_x": "Ø14/200"}, {"l_x": "9 m", "l_y": "5 m"}),
    "moments_swapped": (EDGE, {"M_xd": "60 kNm", "M_yd": "0 kNm"}),
    "moment_reversed": (EDGE, {"M_yd": "-60 kNm"}),
}

# Each with its other word, and facts for which that matters.
READINGS = {
    "m_sd_eccentricity": ("no", {"M_yd": "120 kNm"}),
    "m_sd_force": ("full", {"q_d": "250 kN/m2"}),
    "stud_rotation": ("smallest", STUDS | {"phi_sw": "10 mm", "top_x": "Ø26/100", "n_rows": "8"}),
    "outer_k_e": ("inner", SHORT | ECCENTRIC),
    "outer_deduction": ("inner", SHORT | {"q_d": "100 kN/m2"}),
    "stud_area": ("smeared", STUDS | {"phi_sw": "10 mm", "n_rows": "8"}),
    "share_at": ("design_load", STUDS),
}


def diagnosed(facts, **claimed):
    record = record_of(project(COLUMN | facts | {"claimed": claimed}))
    entry = record["positions"][0]
    return entry.get("diagnosis"), diagnosis_lines(record, entry, "en")


def test_the_hand_calculation_agrees_when_it_makes_no_slip():
    assert diagnosed({"claim_tolerance": "0.05 %"} | ECCENTRIC, V_Rd=f"{by_hand(e_u=150):.2f} kN") == (None, [])


def test_every_slip_and_reading_is_planted():
    assert {name.removeprefix("advice.") for name in LIBRARY.slips if name.startswith("advice.")} == {
        *PLANTED,
        *OTHER_INPUT,
        "drawn_opening_ignored",
    }
    punching = {name for name, s in LIBRARY.symbols.items() if s.entry.reading and s.origin.pack == "sia262"}
    assert punching == set(READINGS)


@pytest.mark.parametrize("slip", PLANTED)
def test_a_planted_slip_is_named(slip):
    facts, result = PLANTED[slip]
    diagnosis, lines = diagnosed(facts, V_Rd=f"{result():.1f} kN")
    causes = {cause.get("slip"): cause for cause in diagnosis["causes"]}
    assert causes[f"advice.{slip}"]["values"]["V_Rd"] == pytest.approx(result(), rel=0.015)
    assert any(LIBRARY.slips[f"advice.{slip}"].entry.title["en"] in line for line in lines)


def test_an_ignored_opening_of_the_plan_is_named():
    outline = [["-9 m", "-9 m"], ["9 m", "-9 m"], ["9 m", "9 m"], ["-9 m", "9 m"]]
    floor = {"id": "EG", "outline": outline, **PLANTED["opening_ignored"][0]}
    column = COLUMN | {"floor": "EG", "x": "0 m", "y": "0 m", "claimed": {"V_Rd": f"{by_hand():.1f} kN"}}
    causes = record_of(project(column) | {"floors": [floor]})["positions"][0]["diagnosis"]["causes"]
    (cause,) = (cause for cause in causes if cause.get("slip") == "advice.drawn_opening_ignored")
    assert cause["values"]["V_Rd"] == pytest.approx(by_hand(), rel=0.015)


@pytest.mark.parametrize("slip", OTHER_INPUT)
def test_another_input_is_named_with_its_value(slip):
    facts, changes = OTHER_INPUT[slip]
    diagnosis, _ = diagnosed(facts | {"claim_tolerance": "1 %"}, V_Rd=f"{other(facts, changes):.2f} kN")
    (cause,) = (cause for cause in diagnosis["causes"] if cause.get("slip") == f"advice.{slip}")
    assert cause.get("changes", changes) == changes


def test_one_value_names_no_cause_but_what_would_tell():
    # C40/50 in place of C30/37 gives about as much as k_e = 1 does.
    facts, stronger = {"concrete": "C30/37", "M_yd": "30 kNm"}, {"concrete": "C40/50"}
    theirs = values_of(COLUMN, facts, stronger)
    diagnosis, lines = diagnosed(facts, V_Rd=f"{theirs['V_Rd']:.0f} kN")
    assert {"advice.other_concrete", "advice.k_e_one"} <= {cause.get("slip") for cause in diagnosis["causes"]}
    assert not diagnosis["settled"] and not any(line.startswith("Cause") for line in lines)
    assert {"k_e", "tau_cd"} & set(diagnosis["telling"]) and "To tell them apart" in lines[1]

    diagnosis, lines = diagnosed(facts, V_Rd=f"{theirs['V_Rd']:.0f} kN", tau_cd="1.265 MPa")
    assert diagnosis["settled"] and lines[1].startswith("Cause: Another concrete class") and "C40/50" in lines[1]


def test_a_value_that_only_restates_another_is_no_second_witness():
    facts = {"D_max": "16 mm", "claim_tolerance": "0.1 %"}
    claimed = f"{by_hand():.2f} kN"
    diagnosis, lines = diagnosed(facts, V_Rd=claimed, V_Rd_c=claimed)
    assert [cause["slip"] for cause in diagnosis["causes"]] == ["advice.aggregate_ignored"]
    assert not diagnosis["settled"] and "To confirm it, look up k_g" in lines[1]
    assert diagnosed(facts, V_Rd=claimed, k_g="1.000")[0]["settled"]


@pytest.mark.parametrize("reading", READINGS)
def test_a_planted_reading_is_named(reading):
    word, facts = READINGS[reading]
    symbol, unit = ("share", "") if reading == "share_at" else ("V_Rd", "kN")
    claimed = values_of(COLUMN, facts, {reading: word})[symbol]
    diagnosis, lines = diagnosed(facts, **{symbol: f"{claimed:.4f} {unit}"})
    assert (reading, word) in [(cause.get("reading"), cause.get("word")) for cause in diagnosis["causes"]]
    assert any(LIBRARY.symbols[reading].entry.title["en"] in line for line in lines)


def test_the_first_value_that_departs_is_named_in_the_order_of_the_derivation():
    diagnosis, _ = diagnosed(ECCENTRIC, V_Rd="900 kN", psi_R="0.0300", u="2017 mm", k_e="1.00", d="260 mm")
    assert (diagnosis["first"], diagnosis["agreed"]) == ("k_e", ["d"])
    assert diagnosed({}, V_Rd="900 kN", k_r="1.90", psi_R="0.0010")[0]["first"] == "psi_R"


def test_a_cause_must_not_spoil_a_claim_that_agrees():
    facts, result = PLANTED["d_for_d_v"]
    diagnosis, _ = diagnosed(facts, V_Rd=f"{result():.1f} kN", d_v="220 mm")
    assert "advice.d_for_d_v" not in [cause.get("slip") for cause in diagnosis["causes"]]


def test_a_cause_says_what_it_leaves_unexplained():
    diagnosis, lines = diagnosed({"h_A": "40 mm"}, d_v="260 mm", V_Rd="2000 kN")
    assert ("advice.d_for_d_v", ["V_Rd"]) in [(cause["slip"], cause["unexplained"]) for cause in diagnosis["causes"]]
    assert not diagnosis["settled"] and all("does not explain V_Rd" in line for line in lines[2:])


def test_it_says_so_when_nothing_reproduces_the_claim():
    diagnosis, lines = diagnosed({}, V_Rd="5000 kN")
    assert diagnosis["tried"] and diagnosis["causes"] == []
    assert "No single reading or known slip" in lines[1]


def test_the_diagnosis_leaves_the_results_alone():
    facts = ECCENTRIC | STUDS
    assert values_of(COLUMN, facts, claimed={"V_Rd": "5000 kN"}) == values_of(COLUMN, facts)
