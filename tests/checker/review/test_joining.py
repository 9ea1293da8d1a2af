"""A review file beside the designer's untouched ones."""

import json

import pytest
from reviews import ANSWERS, DETAILING, OPENING, PAGE_FAULTS, checked, schedule, verdicts
from sheet_support import as_xlsx
from support import EXAMPLES

import checker
from checker.cli import main
from checker.packs import engine_for
from checker.review import revise

ROWS = ("UG", "A1", 500), ("UG", "B1", 1200), ("EG", "A1", 500)


def test_an_entry_adds_to_its_row_and_a_correction_is_shown_beside_the_designers_value(tmp_path):
    entries = [{"id": "A1", "floor": "UG", "V_d": "1200 kN"}, {"id": "EG/A1", "anchorage_x": "0.2 m"}]
    record = checked(tmp_path, schedule(*ROWS), positions=entries)
    assert verdicts(record)["UG/A1"] == "fail" != verdicts(checked(tmp_path, schedule(*ROWS)))["UG/A1"]
    assert verdicts(record)["EG/A1"] != "pass"
    assert [(c["position"], c["old"], c["new"]) for c in record["review"]["changed"]] == [("A1", "500 kN", "1200 kN")]
    checker.write_report(record, tmp_path / "r.html")
    assert "The designer gives “500 kN”" in (tmp_path / "r.html").read_text(encoding="utf-8")
    assert checker.verify(record)


def test_an_excluded_position_has_no_verdict_and_is_listed_with_its_reason(tmp_path, capsys):
    record = checked(tmp_path, schedule(*ROWS), positions=[{"id": "B1", "exclude": "Part of the shelter"}])
    assert (record["verdict"], sorted(verdicts(record))) == ("pass", ["EG/A1", "UG/A1"])
    assert main(["check", str(tmp_path / "review.yaml")]) == 0
    assert "UG/B1: Part of the shelter" in capsys.readouterr().out
    assert checker.verify(record)


@pytest.mark.parametrize(
    ("entry", "said"),
    [({"id": "A1", "h": "200 mm"}, "stands on several floors"), ({"id": "B1", "exclude": "yes"}, "needs the reason")],
)
def test_an_unclear_entry_is_refused(tmp_path, entry, said):
    with pytest.raises(checker.InputError, match=said):
        checked(tmp_path, schedule(*ROWS), positions=[entry])


def test_an_entry_for_a_misspelt_position_keeps_the_run_from_passing(tmp_path):
    record = checked(tmp_path, schedule(ROWS[0]), positions=[{"id": "A11", "floor": "UG", "edge_west": "0 mm"}])
    assert (record["verdict"], record["review"]["left_over"][0]["position"]) == ("open", "A11")


def test_a_new_column_takes_the_thickness_of_its_floor(tmp_path):
    review = {"defaults": DETAILING | {"h": "320 mm"}, "floors": [{"id": "OG", "defaults": {"h": "240 mm"}}]}
    first = checked(tmp_path, (PAGE_FAULTS / "fl-A.xlsx").read_bytes(), name="l.xlsx", **review)
    second = checked(tmp_path, (PAGE_FAULTS / "fl-B.xlsx").read_bytes(), first, name="l.xlsx", **review)
    (new,) = (entry for entry in second["positions"] if entry["id"] == "O2")
    assert (new["verdict"], new["utilisation"]) == ("fail", pytest.approx(1.29, abs=0.01))


def test_an_answer_is_asked_again_until_it_is_confirmed_for_the_new_cell(tmp_path):
    def revision(size, previous=None, **more):
        entries = [{"id": "A1", "openings": OPENING, "M_xd": "0 kNm", "M_yd": "0 kNm", **more}]
        return checked(tmp_path, schedule(("UG", "A1", 500, 30, size)), previous, positions=entries)

    first = revision("20/20")
    assert (first["verdict"], revision("20/20", first)["verdict"]) == ("pass", "pass")
    assert any("--previous" in notice for notice in first["notices"])
    second = revision("120/120", first)
    (asked,) = second["review"]["asked_again"]
    assert (second["verdict"], "20/20" in asked["old"], "120/120" in asked["new"]) == ("open", True, True)
    assert revision("120/120", second)["verdict"] == "open", "a further run does not forget it"
    assert revision("120/120", answered={asked["fact"]: asked["old"]})["verdict"] == "open"
    assert revision("120/120", second, answered={asked["fact"]: asked["new"]})["verdict"] == "pass"


def test_a_renamed_storey_is_offered_and_passes_only_once_that_is_decided(tmp_path):
    data, review = schedule(("1. UG", "A1", 500)), {"positions": [{"id": "A1", "floor": "UG", "V_d": "1200 kN"}]}
    first = checked(tmp_path, schedule(ROWS[0]), **review)
    offered = checked(tmp_path, data, first, **review)
    assert (offered["review"]["renamed"], verdicts(offered)["1. UG/A1"]) == ([{"old": "UG", "new": "1. UG"}], "open")
    assert verdicts(checked(tmp_path, data, first, renamed={"UG": "1. UG"}, **review)) == {"1. UG/A1": "fail"}


def test_a_missing_file_is_named_and_the_example_runs(tmp_path):
    with pytest.raises(checker.InputError, match=r"other\.csv.*is not there"):
        checked(tmp_path, b"", sources=["other.csv"], defaults=ANSWERS)
    found = verdicts(checker.check(EXAMPLES / "review.yaml"))
    assert [name for name, verdict in found.items() if verdict != "pass"] == ["UG/C2"]


def test_a_new_column_is_asked_where_a_released_project_overruled_a_default_for_its_whole_floor(tmp_path):
    """That release wrote the 24 cm of the upper floor into its one position. The 32 cm must not pass the new one."""
    rows = [{"id": "A", "floor": "UG", "V_d": "750 kN"}, {"id": "A", "floor": "OG", "V_d": "750 kN", "h": "240 mm"}]
    saved = {"format": "1", "defaults": ANSWERS | {"h": "320 mm", "a_x": "40 cm", "a_y": "40 cm"}, "positions": rows}
    data = schedule(*((floor, name, 750) for floor in ("UG", "OG") for name in "AB"))
    data = data.decode().replace(";Deckenstärke [cm]", "").replace(";30;", ";").encode()
    review = revise(saved, "B.csv", data, engine_for(()).library).document
    (tmp_path / "review.json").write_text(json.dumps(review))
    assert verdicts(checker.check(tmp_path / "review.json")) == {
        "UG/A": "pass",
        "UG/B": "pass",
        "OG/A": "fail",
        "OG/B": "open",
    }


def test_a_sheet_that_names_no_floor_is_one_mistake(tmp_path):
    columns = [{"id": f"A{n}", "x": f"{5 * n} m", "y": "5 m", "diameter": "300 mm"} for n in (1, 2, 3)]
    plan = {"outline": [[f"{x} m", f"{y} m"] for x, y in ((0, 0), (20, 0), (20, 10), (0, 10))], "columns": columns}
    data = as_xlsx({"Halle": [["id", "V_d [kN]"], ["A1", 500], ["A2", 500], ["A3", 500]]})
    with pytest.raises(checker.InputError, match=r"sheet 'Halle'.* column 'floor'") as raised:
        checked(tmp_path, data, name="list.xlsx", floors=[plan | {"id": "Halle"}, plan | {"id": "Saal"}])
    assert len(raised.value.problems) == 1
