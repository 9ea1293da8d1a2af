"""Positions take their bars from the plan, and give theirs to the slab.

The column is 300 mm square, with spans of 7 m, in C25/30: f_bd = 1.4 · 2.565 / 1.5 = 2.394 N/mm², and bars are anchored
in 434.8 / (4 · 2.394) = 45.4 diameters. The strip is 1.5 · 0.22 · 7000 = 2310 mm wide, and the bars must be anchored as
far as 150 + 3 · d_v, which is about 930 mm.
"""

import pytest
import shapely
from floor_plans import SLAB, at, box, entries_of, held, mm, on_floor, wall
from support import assessed, finding

from checker.building.bars import area_of
from checker.building.reading import read_plan
from checker.packs import engine_for
from checker.subjects.bars import zones_of

BARE = {name: value for name, value in SLAB.items() if not name.startswith(("top", "bottom", "anchorage", "bars_"))}
BARE |= {"l_x": "7 m", "l_y": "7 m", "M_xd": "0 kNm", "M_yd": "0 kNm"}
MESH = {"top_x": "Ø10/200", "top_y": "Ø10/200", "bottom_x": "Ø12/150", "bottom_y": "Ø12/150"}
STATED = {"top_x": "Ø20/100", "top_y": "Ø20/100"}
REACH = {"anchorage_x": "2 m", "anchorage_y": "2 m", "bars_width_x": "3 m", "bars_width_y": "3 m"}
A_MESH, A_EXTRA = 392.7, 3141.6
LIGHT, HEAVY = "300 kN", "700 kN"
"""The mesh carries the first, and only the extra bars the second."""


def extra(length=5000, width=3000, face="top", x=0, bars="Ø20/100"):
    return [
        {"x": mm(x), "y": "0 m", "size_x": mm(length), "size_y": mm(width), f"{face}_x": bars},
        {"x": mm(x), "y": "0 m", "size_x": mm(width), "size_y": mm(length), f"{face}_y": bars},
    ]


def plan(*bars, defaults=(), west=-7100, others=(), **facts):
    positions = at("A", 0, 0, **{"V_d": HEAVY, **facts}), *others
    walls = [wall("W", (max(west, -7000), -7000), (7000, -7000), (7000, 7000), (max(west, -7000), 7000))]
    walls += [wall("V", (-7000, -7000), (-7000, 7000))] if west < -7000 else []
    outline = box(west, -7100, 7100, 7100)
    return on_floor(*positions, defaults=BARE | dict(defaults), outline=outline, walls=walls, bars=list(bars))


def judged(*bars, **facts):
    entry = entries_of(plan(*bars, **facts))["A"]
    return entry, {name: shown["value"] for name, shown in entry["values"].items()}


def test_mesh_and_extra_bars_add_up_and_bring_their_reach():
    entry, values = judged(MESH, *extra())
    assert not held(entry)
    assert (values["top_x"], values["phi_x"]) == ("Ø10/200 + Ø20/100", 20)
    assert values["a_s_x"] == pytest.approx(A_MESH + A_EXTRA, rel=1e-3)
    assert values["anchorage_x"] == pytest.approx(2500 - 45.4 * 20, abs=2)
    assert values["bars_width_y"] == 3000
    assert entry["values"]["top_x"]["rule"] == "floors.top_x"


def test_short_bars_fail_where_they_are_needed_and_are_left_out_elsewhere():
    entry, _ = judged(MESH, *extra(length=3000))
    assert held(entry) == {"sia262.anchorage_x": "fail", "sia262.anchorage_y": "fail"}
    entry, values = judged(MESH, *extra(length=3000), V_d=LIGHT)
    assert not held(entry)
    assert values["top_x"] == "Ø10/200"


def test_bars_too_short_to_be_anchored_anywhere_fail_without_a_mesh():
    assert held(judged(*extra(length=1000), V_d=LIGHT)[0])["sia262.anchorage_x"] == "fail"


def test_of_nested_zones_the_long_ones_count():
    entry, values = judged(MESH, *extra(), *extra(length=1500, width=1000, bars="Ø16/200"))
    assert not held(entry)
    assert values["a_s_x"] == pytest.approx(A_MESH + A_EXTRA, rel=1e-3)


def test_narrow_bars_count_as_their_mean_over_the_strip():
    _, values = judged(MESH, *extra(width=1000))
    assert values["a_s_x"] == pytest.approx(A_MESH + A_EXTRA * 1000 / 2310, rel=2e-3)


@pytest.mark.parametrize(("lap", "counts"), [(1000, True), (200, False)])
def test_a_lap_of_one_anchorage_length_carries_the_bars_on(lap, counts):
    halves = [
        {"corners": box(*ends), "top_x": "Ø20/100"} for ends in ((-3000, -1500, lap, 1500), (0, -1500, 3000, 1500))
    ]
    entry, values = judged(MESH, *halves, extra()[1])
    assert (entry["verdict"] == "pass") == counts
    assert values["a_s_x"] <= (A_MESH + A_EXTRA) * 1.001


def test_bars_count_up_to_the_edge_of_the_slab():
    entry, values = judged(MESH, *extra(width=4000), west=-150, V_d="250 kN")
    assert not held(entry)
    assert values["a_s_y"] == pytest.approx(A_MESH + A_EXTRA, rel=1e-3)
    assert values["anchorage_x"] == pytest.approx(2500 - 45.4 * 20, abs=2)


def test_a_raft_takes_its_bottom_bars():
    _, values = judged(MESH, *extra(face="bottom"), defaults={"slab": "raft", "sigma_Bd": "20 kN/m2", "q_d": None})
    assert values["bottom_x"] == "Ø12/150 + Ø20/100"


def test_the_plan_goes_before_the_defaults():
    entry, _ = judged(MESH, *extra(length=3000), defaults=STATED | REACH)
    assert held(entry)["sia262.anchorage_x"] == "fail"


def test_a_schedule_gets_the_reach_of_its_bars_from_the_plan():
    entry, values = judged(MESH, *extra(), **STATED)
    assert entry["verdict"] == "pass"
    assert not (finding(entry, "floors.top_x_as_drawn") or finding(entry, "input.favourable"))
    assert values["a_s_x"] == pytest.approx(A_EXTRA, rel=1e-3)
    assert held(judged(MESH, *extra(length=3000), defaults=REACH, **STATED)[0])["sia262.anchorage_y"] == "fail"


@pytest.mark.parametrize("drawn", [[], extra(bars="Ø10/200")])
def test_a_schedule_that_states_more_than_the_plan_does_not_pass_silently(drawn):
    assert held(judged(MESH, *drawn, **STATED)[0])["floors.top_x_as_drawn"] == "open"
    entry, _ = judged(MESH, *drawn, V_d=LIGHT, **STATED)
    assert (entry["verdict"], finding(entry, "floors.top_x_as_drawn")["status"]) == ("pass", "warn")


def test_a_stated_reach_does_not_hide_short_bars():
    assert judged(MESH, *extra(length=3000), **STATED, **REACH)[0]["verdict"] != "pass"


def test_a_plan_with_bars_over_other_columns_is_meant_to_show_them_all():
    others = [at("B", 6000, 0, V_d=LIGHT)]
    entry, _ = judged(MESH, *extra(3800, x=6000), others=others, defaults=REACH, **STATED)
    assert held(entry)["floors.top_x_as_drawn"] == "open"


def test_stated_bars_count_in_the_slab_once():
    def area_at(document, x):
        subjects = assessed(document).project
        zones = zones_of(subjects.floors["F"], subjects.listed, 0.0, engine_for())
        here = (zone for zone in zones if zone.area is None or zone.area.contains(shapely.Point(x, 0)))
        return 1000 * sum(area_of(zone.layers["top_x"]) for zone in here if "top_x" in zone.layers)

    two = plan(MESH, others=[at("B", 3000, 0, V_d=LIGHT, top_x="Ø16/100")], defaults=STATED | REACH)
    assert not held(entries_of(two)["A"])
    found = [area_at(two, x) for x in (-2950, -2850, 1500, 4000)]
    assert found == pytest.approx([A_MESH, A_EXTRA, A_EXTRA, 2010.6], rel=1e-3)
    assert area_at(plan(MESH, *extra(), **STATED, **REACH), 0) == pytest.approx(A_MESH + A_EXTRA, rel=1e-3)


@pytest.mark.parametrize(
    ("entry", "said"),
    [
        ({"top_x": "Ø12/15"}, "may be meant in cm"),
        ({"top_x": "Ø120/150"}, "plausible range"),
        ({"top_x": "Ø50/45 mm"}, "overlap"),
        ({"id": "Mesh"}, "states no bars"),
        (extra(x=50_000)[0], "outside the slab"),
    ],
)
def test_a_mistaken_entry_is_refused(entry, said):
    _, (mistake,) = read_plan("F", {"outline": box(0, 0, 9000, 9000), "bars": [entry]})
    assert said in mistake.message
