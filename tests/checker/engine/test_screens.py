"""No fact is passed over: masked, unread and favourable input, and blanket waivers. COLUMN fails at about 660 kN."""

import pytest
from support import COLUMN, STUDS, finding, project, record_of

SCREENS = ("input.masked", "input.favourable", "input.unread", "input.shared_waiver")
NO_MOMENTS = {"M_xd": None, "M_yd": None}


def entry(defaults, own, rules=()):
    return record_of(project(own, defaults=COLUMN | defaults), rules)["positions"][-1]


def screened(defaults, own, rules=()):
    found = entry(defaults, own, rules)["findings"]
    return {f["rule"].removeprefix("input."): f["status"] for f in found if f["rule"] in SCREENS}


@pytest.mark.parametrize(
    ("defaults", "own", "expected"),
    [
        ({}, {}, {}),
        ({"f_ck": "40 MPa"}, {"concrete": "C20/25"}, {"masked": "open"}),
        ({"f_ck": "20 MPa"}, {"concrete": "C30/37"}, {"masked": "warn"}),
        ({"f_ck": "30 MPa"}, {"concrete": "C30/37"}, {}),
        ({"tau_cd": "1.1 MPa"}, {"concrete": "C30/37"}, {}),
        ({"f_ck": "40 MPa"}, {"concrete": "C20/25", "f_ck": None}, {}),
        ({"d_x": "250 mm", "d_y": "240 mm", "top_x": None}, {"h": "400 mm"}, {"masked": "open"}),
        ({"k_e": "0.9", **NO_MOMENTS}, {"edge_west": "100 mm", "V_d": "150 kN"}, {"masked": "open"}),
        ({"k_e": "0.9", **NO_MOMENTS}, {"a_x": "400 mm"}, {}),
        (NO_MOMENTS, {"k_e": "0.9", "edge_west": "100 mm", "V_d": "370 kN"}, {"favourable": "warn"}),
        ({}, {"m_Rd_x": "170 kNm/m", "cases": [{"case": "A", "top_x": "Ø10/200"}]}, {"masked": "open"}),
        ({"tau_cd": "1 MPa"}, {"lightweight": "yes"}, {"masked": "open"}),
        ({"tau_cd": "0.8 MPa", "lightweight": "yes"}, {"lightweight": "yes"}, {}),
        ({}, {"tau_cd": "0.8 MPa", "lightweight": "yes"}, {}),
        ({"lightweight": "yes"}, {"tau_cd": "0.8 MPa"}, {}),
        ({"system": "HDB"}, STUDS | {"basis": "gutachten"}, {}),
        ({}, {"sigma_Bd": "50 kN/m2"}, {"unread": "open"}),
        ({}, {"tau_cd": "0.8 MPa"}, {}),
        ({}, STUDS | {"c_v": "40 mm", "h_sw": "235 mm"}, {}),
        (NO_MOMENTS, {"e_u_x": "-75 mm", "e_u_y": "100 mm"}, {}),
        ({"k_g": "1", "D_max": None}, {"recycled": "RC-M10"}, {"masked": "open"}),
        ({}, {"tau_cd": "1.5 MPa"}, {"favourable": "warn"}),
        ({}, {"tau_cd": "1.5 MPa", "V_d": "700 kN"}, {"favourable": "open"}),
        ({}, {"tau_cd": "1.5 MPa", "V_d": "1000 kN"}, {"favourable": "warn"}),
        ({}, {"k_r": "2", "psi": "0", "V_d": "720 kN"}, {"favourable": "open"}),
        ({}, {"f_ck": "45 MPa", "V_d": "700 kN"}, {"favourable": "open"}),
        ({"existing": "yes"}, {"f_ck": "45 MPa", "V_d": "700 kN"}, {"favourable": "warn"}),
        ({}, {"diameter": "250 mm"}, {"unread": "open"}),
        ({}, {"diameter": "250 mm", "support": "rectangle"}, {}),
        ({"diameter": "250 mm"}, {}, {}),
        ({}, {"m_sd_east": "140 kNm/m"}, {"unread": "open"}),
        ({}, {"m_sd_east": "140 kNm/m", "level": "2"}, {}),
        ({}, {"m_sd_east": "140 kNm/m", "support": "rectangle", "slab": "flat"}, {"unread": "open"}),
        ({}, STUDS | {"shear_reinforcement": None}, {}),
        ({}, {"phi_sw": "14 mm", "basis": "sia262"}, {"unread": "open"}),
        ({}, {"bottom_x": "Ø12/150", "note": "As built", "x": "3 m"}, {}),
        ({"waive": {"sia262.punching": "2 % over."}}, {"V_d": "1200 kN"}, {"shared_waiver": "warn"}),
        ({"waive": {"sia262.punching": "2 % over."}}, {}, {}),
        ({}, {"waive": {"sia262.punching": "2 % over."}, "V_d": "680 kN"}, {}),
    ],
)
def test_what_the_screens_find(defaults, own, expected):
    assert screened(defaults, own) == expected


def test_a_finding_names_both_facts_and_both_values():
    found = finding(entry({"f_ck": "40 MPa"}, {"concrete": "C20/25"}), "input.masked")
    assert found["facts"] == [{"name": "f_ck", "value": 40, "by_rule": 20, "masks": ["concrete"]}]
    found = finding(entry({}, {"diameter": "250 mm"}), "input.unread")
    assert (found["facts"], found["asks"]) == ([{"name": "diameter", "switched_off_by": ["support"]}], ["support"])


def test_a_waiver_settles_a_given_value():
    own = {"tau_cd": "1.5 MPa", "V_d": "700 kN"}
    assert entry({}, own)["verdict"] == "open"
    assert entry({}, own | {"waive": {"input.favourable": "From tests on cores."}})["verdict"] == "pass"


def test_rows_of_one_batch_are_told_apart_by_where_their_facts_stand():
    document = project({}, {"diameter": "250 mm"}, defaults=COLUMN | {"diameter": "500 mm"})
    assert [entry["verdict"] for entry in record_of(document)["positions"]] == ["pass", "open"]


def test_a_users_pack_is_screened_too(tmp_path):
    (tmp_path / "rules.yaml").write_text(
        """
- {fact: exposed, type: flag, default: no}
- {fact: wear, unit: mm}
- {fact: colour, type: text}
- {harmless: colour}
- {id: office.least, defines: h_least, unit: mm, formula: l_x / 20}
- {id: office.h, requires: h >= h_least}
- {id: office.wear, when: {exposed: yes}, requires: wear <= 5 * mm}
""",
        encoding="utf-8",
    )
    assert screened({}, {"h_least": "200 mm"}, [tmp_path]) == {"favourable": "open"}
    assert screened({}, {"wear": "9 mm", "colour": "grey"}, [tmp_path]) == {"unread": "open"}
    assert screened({}, {"colour": "grey"}, [tmp_path]) == {}
