"""What a plan shows but the rules do not model decides nothing: it makes neither a pass nor a failure."""

import pytest
from floor_plans import at, entries_of, held, in_a_bay, mm
from support import finding

MOMENTS = {"M_xd": "0 kNm", "M_yd": "0 kNm"}


def zone(kind, x, y, size, note="Layer"):
    return {"kind": kind, "x": mm(x), "y": mm(y), "size_x": mm(size), "size_y": mm(size), "note": note}


def centre(force, **plan):
    return entries_of(in_a_bay(at("C", 0, 0, V_d=f"{force} kN", **MOMENTS), **plan))["C"]


@pytest.mark.parametrize(("force", "x"), [(300, 600), (600, 600), (600, 4000), (900, 600)])
def test_a_possible_opening_holds_up_just_the_passes_that_an_opening_would(force, x):
    doubtful = zone("possible_opening", x, 0, 800, "Schacht")
    opening = {key: doubtful[key] for key in ("x", "y", "size_x", "size_y")}
    without, real = centre(force)["verdict"], centre(force, openings=[opening])["verdict"]
    assert centre(force, zones=[doubtful])["verdict"] == (without if without == real else "open")


def test_a_possible_opening_names_its_layer_and_place():
    entry = centre(600, zones=[zone("possible_opening", 600, 0, 800, "Schacht")])
    assert held(entry) == {"floors.possible_opening": "open"}
    assert finding(entry, "floors.possible_opening")["subject"]["label"].startswith("Schacht (0.")


def test_an_outline_round_the_column_is_no_opening():
    assert centre(600, zones=[zone("possible_opening", 0, 0, 2000)])["verdict"] == "pass"


@pytest.mark.parametrize("kind", ["drop_panel", "beam", "step"])
def test_an_unknown_depth_excuses_a_failure_only_at_the_support(kind):
    assert centre(900, zones=[zone(kind, 0, 0, 2000)])["verdict"] == "open"
    assert centre(900, zones=[zone(kind, 1200, 0, 600)])["verdict"] == "fail"


def test_no_neighbour_fails_on_a_plan_that_may_lack_a_support():
    lacking = [zone("unchecked", 3500, 0, 300)]
    assert centre(900)["verdict"] == "fail"
    assert "fail" not in held(centre(900, zones=lacking)).values()
    assert finding(centre(400, zones=lacking), "floors.support_lacking")["status"] == "pass"
