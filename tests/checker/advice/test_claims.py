"""Another program's results as findings."""

import pytest
import yaml
from support import COLUMN, PUBLISHED, assessed, entry_of, finding, project, read_yaml, record_of

from checker.audit.building import build_summary
from rules.language.problems import InputError

# For COLUMN, by hand: d = 260 mm, and u_0 = 4 · 300 + π · 260 = 2016.8 mm.
CASES = [{"case": "light", "V_d": "300 kN"}, {"case": "heavy", "V_d": "500 kN"}, {"case": "mean", "V_d": "400 kN"}]


def claim(symbol, text, **facts):
    return finding(entry_of(COLUMN, facts, claimed={symbol: text}), f"claim.{symbol}")


@pytest.mark.parametrize(
    ("symbol", "text", "status"),
    [
        ("d", "267.8 mm", "pass"),
        ("d", "267.9 mm", "fail"),
        ("d", "252.2 mm", "pass"),
        ("d", "252.1 mm", "warn"),
        ("d", "26 cm", "pass"),
        # A larger r_s is safe. 0.22 · 7 m = 1540 mm.
        ("r_s_x", "1700 mm", "warn"),
        ("r_s_x", "1400 mm", "fail"),
        # So is a larger force than the 400 kN given.
        ("V_d", "500 kN", "warn"),
        ("V_d", "300 kN", "fail"),
        # The centroid has no safe side.
        ("x_c", "0 mm", "pass"),
        ("x_c", "5 mm", "fail"),
        ("x_c", "-5 mm", "fail"),
        # The digits given allow 50 mm, and then 5 mm.
        ("d", "0.3 m", "pass"),
        ("d", "0.30 m", "fail"),
    ],
)
def test_the_status_follows_the_tolerance_and_the_safe_side(symbol, text, status):
    assert claim(symbol, text)["status"] == status


def test_a_whole_factor_is_exact():
    # k_e = 0.9 for an interior column without moments.
    assert claim("k_e", "1", M_xd=None, M_yd=None)["status"] == "fail"


def test_the_tolerance_can_be_set():
    assert claim("d", "263 mm", claim_tolerance="1 %")["status"] == "fail"
    assert claim("d", "280 mm", claim_tolerance="10 %")["status"] == "pass"
    with pytest.raises(InputError, match="claim_tolerance"):
        claim("d", "280 mm", claim_tolerance="3")


def test_the_message_names_both_values_and_the_program():
    message = claim("d", "286 mm", claimed_by="Other 2.1")["message"]
    assert all(part in message for part in ("286 mm", "260 mm", "+10.0 %", "Other 2.1", "unsafe side"))
    assert "digits" in claim("d", "0.3 m")["message"]


@pytest.mark.parametrize(
    ("symbol", "text", "facts"),
    [
        ("d", "260 mm", {"d": "260 mm"}),
        ("h", "300 mm", {}),
        ("h_A", "0 mm", {}),
        ("V_Rd", "700 kN", {"V_Rd_c": "700 kN"}),
        ("psi_R", "0.01", {"psi": "0.01"}),
        ("V_Rd", "700 kN", {"concrete": None}),
        ("V_Rd_s", "0 kN", {}),
    ],
)
def test_a_value_that_is_input_or_unknown_confirms_nothing(symbol, text, facts):
    entry = entry_of(COLUMN, facts, claimed={symbol: text})
    found = finding(entry, f"claim.{symbol}")
    assert (found["status"], entry["verdict"]) == ("open", "open")
    assert "Not confirmed" in found["message"]


def test_an_open_claim_names_what_is_missing():
    assert claim("V_Rd", "700 kN", concrete=None)["missing"] == ["concrete"]


def test_a_claim_that_contradicts_the_input_fails():
    assert claim("d", "290 mm", d="260 mm")["status"] == "fail"


@pytest.mark.parametrize(("text", "verdict"), [("260 mm", "pass"), ("200 mm", "pass"), ("300 mm", "fail")])
def test_claims_count_in_every_verdict(text, verdict):
    document = project(COLUMN | {"claimed": {"d": text}}, COLUMN)
    for record in (record_of(document), build_summary(assessed(document))):
        assert [record["verdict"], *(entry["verdict"] for entry in record["positions"])] == [verdict, verdict, "pass"]
        assert record["counts"]["fail"] == (verdict == "fail")
        assert record["rules"]["claim.d"]["title"]["de"]


def test_agreement_hides_no_failed_check():
    entry = entry_of(COLUMN, V_d="900 kN", claimed={"d": "260 mm"})
    assert (finding(entry, "claim.d")["status"], entry["verdict"]) == ("pass", "fail")


def test_a_claim_can_be_waived():
    entry = entry_of(COLUMN, claimed={"d": "300 mm"}, waive={"claim.d": "An older revision"})
    assert entry["verdict"] == "pass"
    assert (finding(entry, "claim.d")["status"], finding(entry, "claim.d")["waived"]) == ("fail", "An older revision")


def compared(record, symbol):
    found = {entry["case"]: finding(entry, f"claim.{symbol}") for entry in record["positions"]}
    return {case: shown["status"] for case, shown in found.items() if shown}


def test_a_positions_claim_is_compared_once_with_its_most_utilised_case():
    # V_d_net = 500 − 15.125 · 0.2991 = 495.5 kN.
    record = record_of(project(COLUMN | {"cases": CASES, "claimed": {"V_d_net": "495 kN"}}))
    assert compared(record, "V_d_net") == {"heavy": "pass"}


def test_a_load_cases_claim_is_its_own_and_reaches_the_summary():
    cases = [CASES[0] | {"claimed": {"V_d_net": "200 kN"}}, *CASES[1:]]
    summary = build_summary(assessed(project(COLUMN | {"cases": cases, "claimed": {"V_d_net": "495 kN"}})))
    assert compared(summary, "V_d_net") == {"light": "fail", "heavy": "pass"}
    assert [entry["case"] for entry in summary["positions"] if entry["governing"]] == ["light"]


def test_a_bare_curve_is_its_value_at_failure():
    # At 100 kN the rotation is so small that k_r reaches its cap of 2; at failure it does not.
    entry = entry_of(COLUMN, V_d="100 kN", claimed={"k_r": "2.00", "k_r_d": "2.00"})
    assert [finding(entry, f"claim.{name}")["status"] for name in ("k_r", "k_r_d")] == ["fail", "pass"]


def test_the_published_results_agree_as_claims():
    document = read_yaml(PUBLISHED / "punching.yaml")
    expected = yaml.safe_load((PUBLISHED / "punching.expected.yaml").read_text(encoding="utf-8"))
    # The vendor program's own figure, which the list of expected values replaces.
    expected["LK5-studs"]["values"]["V_Rd"] = 279
    symbols = assessed(document).engine.library.symbols
    for position in document["positions"]:
        values = {name: v[0] if isinstance(v, list) else v for name, v in expected[position["id"]]["values"].items()}
        position["claimed"] = {name: f"{value} {symbols[name].unit.label}" for name, value in values.items()}
    record = record_of(document)
    found = {(e["id"], f["rule"]): f for e in record["positions"] for f in e["findings"] if "claim" in f}
    assert len(found) == sum(len(case["values"]) for case in expected.values())
    assert {key: shown["message"] for key, shown in found.items() if shown["status"] != "pass"} == {}
    assert {key: shown["message"] for key, shown in found.items() if abs(shown["claim"]["difference"]) > 0.03} == {}
