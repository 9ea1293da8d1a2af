"""Supports whose perimeters overlap, with and without a plan."""

import math

import pytest
from floor_plans import at, entries_of, held, in_a_bay
from support import COLUMN, STUDS, assessed, finding, project, record_of

from checker.assessment import assess
from checker.packs import engine_for
from checker.source import Source

CENTRIC = {"M_xd": "0 kNm", "M_yd": "0 kNm"}


def loose(name, x, **facts):
    return {"id": name, "x": f"{x} mm", "y": "0 mm", **facts}


def neighbours(*positions):
    entries = record_of(project(*positions, defaults=COLUMN))["positions"]
    return {e["id"]: found["subject"]["label"] for e in entries if (found := finding(e, "floors.neighbours"))}


def values(entry, *names):
    return [entry["values"][name]["value"] for name in names]


def test_neighbours_name_each_other():
    assert neighbours(loose("A", 0), loose("B", 400), loose("C", 800), loose("D", 5000)) == {
        "A": "B",
        "B": "A, C",
        "C": "B",
    }


def test_columns_that_touch_are_neighbours_and_those_that_overlap_are_storeys():
    assert neighbours(loose("A", 0), loose("B", 300)) == {"A": "B", "B": "A"}
    assert neighbours(loose("A", 0), loose("B", 0), loose("C", 100)) == {}


def test_other_floors_and_other_files_hold_no_neighbours():
    assert neighbours(loose("A", 0, floor="EG"), loose("B", 400, floor="OG"), loose("C", -400)) == {}
    sources = [Source(name, project(loose(name, x), defaults=COLUMN)) for name, x in (("A", 0), ("B", 400))]
    assert assess(sources, engine_for()).verdict == "pass"


def test_the_outermost_perimeter_counts_in_its_own_direction():
    assert neighbours(loose("A", 0), loose("B", 1000)) == {}
    assert neighbours(loose("A", 0, **STUDS), loose("B", 1000)) == {"A": "B", "B": "A"}
    long = {"a_y": "1200 mm"}
    assert neighbours(loose("A", 0, **long), loose("B", 900)) == {}
    assert neighbours(loose("A", 0, **long, bars_direction="90 deg"), loose("B", 900)) == {"A": "B", "B": "A"}


def test_twins_are_also_one_support_with_the_sum_of_their_forces_at_the_resultant():
    first = at("A", -200, 0, V_d="150 kN", M_xd="10 kNm", M_yd="5 kNm")
    entries = entries_of(in_a_bay(first, at("B", 200, 0, V_d="350 kN", M_xd="4 kNm", M_yd="8 kNm", quadrant="II")))
    expected = [500, 10 - 4, 5 - 8 + 0.2 * (350 - 150), 2000 + 260 * math.pi, 7000]
    assert values(entries["A+B"], "V_d", "M_xd", "M_yd", "u_0", "l_x") == pytest.approx(expected, rel=1e-3)
    assert [entries[name]["verdict"] for name in ("A", "B", "A+B")] == ["pass"] * 3
    assert values(entries["A"], "l_x") == [7200]


def test_twins_that_pass_alone_and_fail_together_fail():
    entries = entries_of(in_a_bay(at("A", -200, 0, V_d="480 kN", **CENTRIC), at("B", 200, 0, V_d="480 kN", **CENTRIC)))
    assert entries["A"]["utilisation"] < 1 < entries["A+B"]["utilisation"]
    assert held(entries["A"]) == held(entries["B"]) == {"floors.together": "fail"}


def test_load_cases_are_added_by_name_and_a_missing_one_is_the_heaviest():
    def cases(**forces):
        return [{"case": name, "V_d": f"{force} kN"} for name, force in forces.items()]

    twins = at("A", -200, 0, cases=cases(a=100, b=200, c=50)), at("B", 200, 0, cases=cases(b=10, a=20))
    entries = [entry for entry in record_of(in_a_bay(*twins))["positions"] if entry["id"] == "A+B"]
    assert {entry["case"]: values(entry, "V_d")[0] for entry in entries} == {"a": 120, "b": 210, "c": 70}


def test_twins_on_different_slabs_are_checked_on_each():
    twins = at("A", -200, 0, V_d="200 kN", d="240 mm"), at("B", 200, 0, V_d="200 kN")
    entries = [entry for entry in record_of(in_a_bay(*twins))["positions"] if entry["id"] == "A+B"]
    assert {entry["case"]: values(entry, "d")[0] for entry in entries} == {"(A)": 240, "(B)": 260}


def test_at_level_3_the_greatest_moment_and_the_farthest_zero_count():
    def analysed(moment):
        sides = ("east", "west", "north", "south")
        return {f"r_s_{side}": "1400 mm" for side in sides} | {f"m_sd_{side}": f"{moment} kNm/m" for side in sides}

    twins = (at(n, x, 0, V_d="200 kN", level="3", **analysed(m)) for n, x, m in (("A", -200, 60), ("B", 200, 70)))
    entry = entries_of(in_a_bay(*twins))["A+B"]
    assert values(entry, "r_s_east", "r_s_west", "r_s_north", "m_sd_west") == pytest.approx([1600, 1600, 1400, 70])


def test_reinforced_twins_stay_open_until_their_common_reinforcement_is_described():
    twins = [at(name, x, 0, V_d="430 kN", **CENTRIC, **STUDS) for name, x in (("A", -200), ("B", 200))]
    entries = entries_of(in_a_bay(*twins))
    assert "A+B" not in entries
    assert held(entries["A"]) == {"floors.neighbours": "open"}
    common = {"id": "A+B", "floor": "F", **STUDS, "n_rails": "14", "n_rows": "6"}
    entries = entries_of(in_a_bay(common, *twins))
    assert values(entries["A+B"], "V_d") == [860]
    assert [held(entries[name]) for name in ("A", "B", "A+B")] == [{}] * 3


def test_a_listed_group_may_have_forces_of_its_own():
    twins = at("A", -200, 0, V_d="200 kN"), at("B", 200, 0, V_d="200 kN")
    listed = {"id": "B + A", "floor": "F", "cases": [{"case": "1", "V_d": "390 kN"}, {"case": "2", "V_d": "380 kN"}]}
    entries = record_of(in_a_bay(listed, *twins))["positions"]
    found = [(e["id"], e["case"], *values(e, "V_d")) for e in entries if "V_d" in e["values"]]
    assert found == [("B + A", "1", 390), ("B + A", "2", 380), ("A", "", 200), ("B", "", 200)]


def test_an_opening_that_only_a_twin_states_is_not_lost():
    riser = [{"x": "-600 mm", "y": "0 mm", "diameter": "300 mm"}]
    entries = entries_of(in_a_bay(at("A", -200, 0, V_d="200 kN", openings=riser), at("B", 200, 0, V_d="200 kN")))
    assert "A+B" not in entries
    assert held(entries["B"]) == {"floors.neighbours": "open"}


def test_on_a_plan_only_positions_at_one_place_are_variants():
    def ids(x):
        return {entry.id for entry in assessed(in_a_bay(at("A", 0, 0), at("B", x, 0))).project.entries}

    assert "A+B" not in ids(0)
    assert "A+B" in ids(150)
