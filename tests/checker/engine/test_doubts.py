"""Doubts in a user's pack. Each is compared with the same position entered with the cautious values."""

import pytest
from support import COLUMN, entry_of, finding, project, record_of, values_of

from rules.language.problems import InputError

THINNER = (
    "- {id: office.thin, title: Thickness, requires: h >= 400 * mm, cautious: {h: h - 20 * mm}, otherwise: open}\n"
)
WEAKER = "- {id: office.weak, title: Concrete, requires: no, cautious: {concrete: C20/25}, otherwise: open}\n"
V_RD = values_of(COLUMN)["V_Rd"]
V_RD_THIN, V_RD_WEAK = values_of(COLUMN, h="280 mm")["V_Rd"], values_of(COLUMN, concrete="C20/25")["V_Rd"]
V_RD_BOTH = values_of(COLUMN, h="280 mm", concrete="C20/25")["V_Rd"]


@pytest.fixture
def judged(tmp_path):
    def judge(pack, V_d, **facts):
        (tmp_path / "rules.yaml").write_text(pack, encoding="utf-8")
        return entry_of(COLUMN, rules=[tmp_path], V_d=f"{V_d} kN", **facts)

    return judge


@pytest.mark.parametrize(
    ("V_d", "status", "verdict"),
    [(V_RD_THIN - 1, "pass", "pass"), (V_RD_THIN + 1, "open", "open"), (V_RD + 1, "pass", "fail")],
)
def test_a_doubt_is_open_only_where_it_decides(judged, V_d, status, verdict):
    entry = judged(THINNER, V_d)
    assert (finding(entry, "office.thin")["status"], entry["verdict"]) == (status, verdict)


def test_it_shows_both_results_and_holds_back_the_strength(judged):
    entry = judged(THINNER, V_d := V_RD_THIN + 1)
    assert finding(entry, "office.thin")["doubt"] == {
        "values": {"h": 280},
        "entered": pytest.approx(V_d / V_RD),
        "cautious": pytest.approx(V_d / V_RD_THIN),
        "decides": ["sia262.punching"],
    }
    assert "1.01 with" in finding(entry, "office.thin")["message"]
    assert finding(entry, "sia262.punching")["guarded_by"] == ["office.thin"]
    assert entry["values"]["h"]["value"] == 300


def test_there_is_no_doubt_where_the_requirement_holds_or_is_waived(judged):
    assert "doubt" not in finding(judged(THINNER, 400, h="400 mm"), "office.thin")
    assert judged(THINNER, V_RD_THIN + 1, waive={"office.thin": "Measured."})["verdict"] == "pass"


def test_doubts_that_are_harmless_alone_are_tried_together(judged):
    V_d = (V_RD_BOTH + min(V_RD_THIN, V_RD_WEAK)) / 2
    assert [judged(pack, V_d)["verdict"] for pack in (THINNER, WEAKER, THINNER + WEAKER)] == ["pass", "pass", "open"]
    assert finding(judged(THINNER + WEAKER, V_d), "office.weak")["doubt"]["jointly"]


def test_a_harmless_doubt_may_still_warn(judged):
    entry = judged(THINNER.replace("otherwise", "harmless: warn, otherwise"), 300)
    assert (finding(entry, "office.thin")["status"], entry["verdict"]) == ("warn", "pass")


def test_the_less_favourable_governs_row_by_row(tmp_path):
    pack = "- {id: office.h, title: Thickness, requires: no, cautious: {h: 280 * mm}, governs: true}"
    (tmp_path / "rules.yaml").write_text(pack, encoding="utf-8")
    record = record_of(project({"h": "300 mm"}, {"h": "260 mm"}, {"h": "320 mm"}, defaults=COLUMN), [tmp_path])
    assert [entry["values"]["h"]["value"] for entry in record["positions"]] == [280, 260, 280]
    assert [entry["values"]["h"].get("source") for entry in record["positions"]] == ["doubt", None, "doubt"]
    assert [finding(entry, "office.h")["doubt"]["governs"] for entry in record["positions"]] == [True, False, True]
    assert record["positions"][0]["utilisation"] == pytest.approx(400 / V_RD_THIN)


def test_an_open_assumption_excuses_a_failure(judged):
    pack = "- {id: office.sure, title: Certainty, requires: h > 1 * m, otherwise: open, excuses: sia262.punching}"
    entry = judged(pack, V_RD + 1)
    assert (entry["verdict"], finding(entry, "sia262.punching")["excused_by"]) == ("open", ["office.sure"])
    assert judged(pack, V_RD + 1, waive={"office.sure": "It is as assumed."})["verdict"] == "fail"


@pytest.mark.parametrize(
    ("keys", "said"),
    [
        ("cautious: {h: 3 * kN}", "dimensions"),
        ("cautious: {concrete: '\"C1\"'}", "never"),
        ("governs: true", "cautious"),
    ],
)
def test_mistakes_in_a_doubt(judged, keys, said):
    with pytest.raises(InputError, match=said):
        judged(f"- {{id: office.x, requires: no, {keys}}}", 400)


def test_a_contradiction_in_the_cautious_run_counts_whatever_the_other_rows_do(tmp_path):
    pack = THINNER + "- {id: office.least, requires: h >= 290 * mm, otherwise: error, hint: Too thin.}"
    (tmp_path / "rules.yaml").write_text(pack, encoding="utf-8")
    thin, thick = {"h": "300 mm"}, {"h": "350 mm"}

    def verdicts(*positions):
        return [entry["verdict"] for entry in record_of(project(*positions, defaults=COLUMN), [tmp_path])["positions"]]

    assert verdicts(thin, thick) == [*verdicts(thin), *verdicts(thick)] == ["open", "pass"]
