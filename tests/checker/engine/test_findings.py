"""Given values, assumptions, waivers, open findings and replacements."""

import pytest
from support import COLUMN, STUDS, entry_of, finding, project, record_of

from reports.wording.overview import governing_finding


def plan_of(facts):
    record = record_of(project(facts))
    return record["plans"][record["positions"][0]["plan"]]


def test_a_warning_does_not_change_the_verdict():
    entry = entry_of(COLUMN)
    assert (entry["verdict"], finding(entry, "sia262.least_rotation")["status"]) == ("pass", "warn")


def test_a_given_value_wins_and_is_marked():
    values = entry_of(
        COLUMN, tau_cd="1.2 MPa", top_x=None, top_y=None, d="250 mm", m_Rd_x="150 kNm/m", m_Rd_y="150 kNm/m"
    )["values"]
    assert values["tau_cd"] == {"value": 1.2, "unit": "N/mm²", "rule": None, "given": True}
    assert values["m_Rd_x"]["unit"] == "kNm/m"
    at_design_load = values["k_r_d"]["value"] * 1.2 * 250 * values["u"]["value"] / 1000
    assert values["V_Rd_c_d"]["value"] == pytest.approx(at_design_load)


def test_a_given_curve_is_the_same_in_every_state():
    values = entry_of(COLUMN, psi="0.01")["values"]
    assert [values[name]["value"] for name in ("psi_d", "psi_R")] == [0.01, 0.01]
    assert values["k_r_d"]["value"] == pytest.approx(1 / (0.45 + 0.18 * 0.01 * 260))


@pytest.mark.parametrize(
    "fact", ["D_max", "concrete", "steel", "h", "c_top", "outer_layer", "top_y", "support", "a_x", "l_y"]
)
def test_a_missing_fact_opens_what_needs_it_and_is_named(fact):
    entry = entry_of(COLUMN, **{fact: None})
    assert entry["verdict"] == "open"
    assert finding(entry, "sia262.punching")["missing"] == [fact]
    assert "V_Rd" not in entry["values"]


def test_what_does_not_need_a_missing_fact_is_still_decided():
    entry = entry_of(COLUMN, D_max=None, ducts="other")
    assert (entry["verdict"], finding(entry, "sia262.ducts")["status"]) == ("fail", "fail")


def test_a_declaration_is_asked_for_only_where_it_is_needed():
    plain = finding(entry_of(COLUMN, collapse_protection=None), "sia262.collapse_protection")
    reinforced = finding(entry_of(COLUMN, STUDS, collapse_protection=None), "sia262.collapse_protection")
    declared = finding(entry_of(COLUMN), "sia262.collapse_protection")
    assert (plain["status"], plain["missing"]) == ("open", ["collapse_protection"])
    assert (reinforced["status"], "declared" in reinforced) == ("pass", False)
    assert declared["declared"] == {"collapse_protection": "provided"}


def test_defaults_in_use_are_assumptions():
    plan = plan_of({name: value for name, value in COLUMN.items() if name not in ("q_d", "M_xd", "M_yd")})
    assumed = {part.get("fact") or part["rule"] for part in plan["assumptions"]}
    assert {"q_d", "h_A", "level", "edge_west", "openings", "sia262.k_e_approximate"} <= assumed
    assert not {"h", "sigma_Bd", "shear_steel"} & assumed
    assert plan["readings"] == {"m_sd_eccentricity": "yes", "m_sd_force": "net"}


def test_a_rule_that_does_not_apply_is_listed_with_the_reason():
    reasons = {part["rule"]: part for part in plan_of(COLUMN)["not_applicable"]}
    assert (reasons["sia262.two_rows"]["fact"], reasons["sia262.two_rows"]["value"]) == ("shear_reinforcement", "none")
    assert finding(entry_of(COLUMN), "sia262.two_rows") is None


def test_a_waived_finding_stays_but_does_not_count():
    entry = entry_of(COLUMN, collapse_protection="none", waive={"sia262.collapse_protection": "Agreed with the owner."})
    waived = finding(entry, "sia262.collapse_protection")
    assert (entry["verdict"], waived["status"], waived["waived"]) == ("pass", "fail", "Agreed with the owner.")


def test_a_resistance_does_not_pass_while_its_premise_is_open():
    entry = entry_of(COLUMN, level="1", V_d="200 kN")
    punching = finding(entry, "sia262.punching")
    assert punching["utilisation"] < 1
    assert (punching["status"], punching["guarded_by"]) == ("open", ["sia262.level_1"])
    assert finding(entry_of(COLUMN, level="1", V_d="900 kN"), "sia262.punching")["status"] == "fail"


def test_the_verdict_rests_on_unrounded_numbers():
    resistance = entry_of(COLUMN)["values"]["V_Rd"]["value"]
    verdicts = [entry_of(COLUMN, V_d=f"{resistance * share:.9f} kN")["verdict"] for share in (0.999999, 1.000001)]
    assert verdicts == ["pass", "fail"]


def test_a_finding_shows_which_rule_replaced_which_and_why():
    entry = entry_of(COLUMN, STUDS, basis="gutachten", system="HDB", s_0="97.5 mm", recycled="RC-M10")
    replacements = {shown["rule"]: shown for shown in finding(entry, "sia262.punching")["replacements"]}
    assert replacements["sia2030.k_sys"]["replaces"] == ["gutachten.hdb.k_sys", "sia262.k_sys"]
    assert replacements["sia2030.k_sys"]["because"] == {"recycled": "RC-M10"}
    assert entry["values"]["k_g"]["value"] == pytest.approx(1.2)
    assert finding(entry, "sia262.radial_spacing") is None


def test_rows_in_one_batch_get_what_they_get_alone():
    variants = [
        {"V_d": f"{force} kN", "h": f"{h} mm", "edge_west": f"{edge} mm", "c_bottom": f"{cover} mm"}
        for force, h, edge, cover in [
            (300, 300, 100, 20),
            (700, 320, 3000, 20),
            (500, 340, 900, 55),
            (-5, 310, 100, 20),
        ]
    ]
    together = record_of(project(*variants, defaults=COLUMN | STUDS))["positions"]
    for variant, entry in zip(variants, together, strict=True):
        alone = entry_of(COLUMN, STUDS, variant)
        assert [(f["rule"], f["status"]) for f in entry["findings"]] == [
            (f["rule"], f["status"]) for f in alone["findings"]
        ]
        numbers = [
            {n: v["value"] for n, v in one["values"].items() if type(v["value"]) is float} for one in (entry, alone)
        ]
        assert numbers[0] == pytest.approx(numbers[1], rel=1e-9)


def test_a_varied_resistance_is_that_of_the_changed_position():
    values = entry_of(COLUMN, STUDS)["values"]
    assert values["V_Rd_shallow"]["value"] == pytest.approx(
        entry_of(COLUMN, STUDS, c_top="30 mm", h_sw="245 mm")["values"]["V_Rd"]["value"]
    )
    assert values["V_Rd_studs_further"]["value"] == pytest.approx(
        entry_of(COLUMN, STUDS, s_0="115 mm")["values"]["V_Rd"]["value"]
    )


@pytest.mark.parametrize(
    ("position", "cases", "verdicts"),
    [
        ({"V_d": "400 kN"}, [{}, {"V_d": "300 kN"}, {"V_d": "450 kN"}], ["pass", "pass", "open"]),
        ({"V_d": None}, [{"V_d": "300 kN"}, {"V_d": "450 kN"}], ["pass", "open"]),
        (
            {"V_d": "400 kN"},
            [{}, {"V_d": "450 kN", "m_sd_east": "70 kNm/m", "m_sd_north": "70 kNm/m"}],
            ["pass", "pass"],
        ),
    ],
)
def test_strip_moments_of_a_lighter_case_never_pass_a_heavier_one(position, cases, verdicts):
    level_3 = {"level": "3", "sides_ignored": "west, south", "r_s_east": "1.5 m", "r_s_north": "1.5 m"}
    moments = {"m_sd_east": "60 kNm/m", "m_sd_north": "60 kNm/m"}
    named = [{"case": f"case {number}", **case} for number, case in enumerate(cases)]
    record = record_of(project(level_3 | moments | position | {"cases": named}, defaults=COLUMN))
    assert [entry["verdict"] for entry in record["positions"]] == verdicts


@pytest.mark.parametrize("given", [{"psi": "0"}, {"u": "30 m"}, {"V_Rd": "2 MN"}])
def test_a_pass_that_rests_on_a_given_result_is_open(given):
    entry = entry_of(COLUMN, given, V_d="900 kN", redistribution="verified")
    assert [finding(entry, f"sia262.{rule}")["status"] for rule in ("punching", "resistance_given")] == ["open", "warn"]


def _open(entry):
    return {found["rule"] for found in entry["findings"] if found["status"] == "open"}


def test_an_unknown_kind_of_reinforcement_does_not_open_the_rules_of_every_kind():
    assert _open(entry_of(COLUMN, designation="ja")) == {
        f"sia262.{name}" for name in ("punching", "least_rotation", "anchorage_x", "anchorage_y")
    }


def test_those_rules_stay_open_where_the_resistance_is_waived():
    entry = entry_of(COLUMN, designation="ja", waive={"sia262.punching": "By the maker"})
    assert "sia262.shear_anchorage" in _open(entry)


def test_an_edge_column_without_an_edge_is_not_sent_to_one_side():
    entry = entry_of(COLUMN, position="edge")
    assert entry["verdict"] == "open"
    assert not [found for found in entry["findings"] if found.get("missing")]


def test_an_inherited_word_does_not_hide_that_bars_are_post_installed():
    defaults = COLUMN | STUDS | {"existing": "yes", "post_installed": "no"}
    entry = record_of(project({"psi_res": "0.02", "V_d": "800 kN"}, defaults=defaults))["positions"][0]
    assert (entry["verdict"], finding(entry, "input.masked")["status"]) == ("open", "open")


# 1000 kN · 1.7² / (8 · 2 · 2) = 90.3 kNm/m at the face. Ø8/200 at d = 968 mm resist 105 kNm/m, Ø6/200 only 59.6.
FOOTING = COLUMN | {"slab": "footing", "footing_x": "2 m", "footing_y": "2 m", "h": "1 m", "V_d": "1000 kN"}
FOOTING |= {"l_x": None, "l_y": None, "q_d": None}


def test_a_further_strength_counts_for_the_utilisation_where_it_is_exceeded():
    weak, sound = (entry_of(FOOTING, bottom_x=bars, bottom_y=bars) for bars in ("Ø6/200", "Ø8/200"))
    assert weak["utilisation"] == pytest.approx(90.3 / 59.6, rel=0.005)
    assert sound["utilisation"] == finding(sound, "sia262.punching")["utilisation"] < 90.3 / 105


def test_the_finding_that_gives_the_utilisation_governs():
    record = record_of(project(FOOTING | {"bottom_x": "Ø6/200", "bottom_y": "Ø8/200", "h": "400 mm"}))
    entry = record["positions"][0]
    assert finding(entry, "sia262.punching")["status"] == "fail"
    assert governing_finding(record, entry)["rule"] == "sia262.footing_bending_x"


def test_a_blanket_waiver_of_a_further_strength_warns():
    defaults = {"waive": {"sia262.footing_bending_x": "Two per cent at F7"}}
    position = FOOTING | {"bottom_x": "Ø6/200", "bottom_y": "Ø8/200"}
    entry = record_of(project(position, defaults=defaults))["positions"][0]
    assert finding(entry, "input.shared_waiver")["status"] == "warn"


@pytest.mark.parametrize(("outer", "inner"), [("given", "flat"), ("flat", "given")])
def test_a_word_and_its_being_given_both_hold_across_a_section(tmp_path, outer, inner):
    (tmp_path / "office.yaml").write_text(
        f"- section: {{when: {{slab: {outer}}}}}\n"
        f"- {{id: office.flat, title: Flat, when: {{slab: {inner}}}, requires: h >= 400 * mm}}\n"
    )
    applies = [
        bool(finding(entry_of(COLUMN, rules=[tmp_path], slab=slab), "office.flat")) for slab in (None, "raft", "flat")
    ]
    assert applies == [False, False, True]
