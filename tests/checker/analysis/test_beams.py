"""Beams against beam theory and hand calculations.

A web of 400 × 700 carries a slab that is 250 thick and 2 m wide, over spans of 8 m between knife edges. It has
g_d = 1.35 · (2 · 8.25 + 4.5) = 28.35 and q_d = 1.5 · 2 · 5 = 15 kN/m. The faces lie 50 mm from the axes of the walls.
"""

import pytest
from floor_plans import box, column, held, on_floor, points, wall
from support import finding, record_of

from checker.building.reading import read_plan
from reports.wording.sites import Sites

FACTS = {"concrete": "C30/37", "steel": "B500B", "D_max": "32 mm", "h": "250 mm", "c_top": "30 mm", "c_bottom": "30 mm"}
FACTS |= {"outer_layer": "x", "redistribution": "no", "imposed_deformations": "considered"}
FACTS |= {"collapse_protection": "provided", "analysis": "yes", "column_length": "0.5 m"}
FACTS |= {"g_k": "2 kN/m2", "q_k": "5 kN/m2"}
BARS = {"bottom": "4 Ø22", "top": "4 Ø22", "stirrups": "Ø8/200"}
G, Q = 28.35, 15.0


def strip(supports, bars=BARS, length=None, columns=(), positions=(), facts=(), **plan):
    length = length or supports[-1] + 50
    walls = [wall(f"W{x}", (x, -1000), (x, 1000), thickness=100) | {"head": "pinned"} for x in supports]
    beam = {"id": "U", "axis": points((-50, 0), (length, 0)), "width": "400 mm", "h": "700 mm", **bars}
    plan |= {"outline": box(-50, -1000, length, 1000), "walls": walls, "beams": [beam], "columns": list(columns)}
    record = record_of(on_floor(*positions, defaults=FACTS | dict(facts), **plan))
    return {entry["id"]: entry for entry in (*record["positions"], *record.get("parts", ())) if entry["governing"]}


def values(entry, *names):
    return [entry["values"][name]["value"] for name in names]


def test_a_simple_span():
    beam = strip([0, 8000])["U"]
    assert values(beam, "M_d_bottom", "V_d_web") == pytest.approx([(G + Q) * 8, (G + Q) * 3.95], rel=0.02)
    assert values(beam, "M_d_top")[0] < 5
    (fan,) = values(beam, "l_fan")
    assert values(beam, "V_fan")[0] == pytest.approx((G + Q) * (3.95 - fan / 1000), rel=0.03)


def test_the_resistances_by_hand():
    # d = 700 − 30 − 8 − 11 = 651, and 4 Ø22 yield at 661.1 kN. The flange is 400 + 2 · 800 wide, the block 16.5 deep.
    # In the web alone it is 82.6 deep. The stirrups hold 100.5 · 434.8 · 1.5 · 609.7 / 200 = 199.9 kN.
    beam = strip([0, 8000])["U"]
    found = values(beam, "M_Rd_bottom", "M_Rd_top", "V_Rd_stirrups")
    assert found == pytest.approx([661.1 * 0.6427, 661.1 * 0.6097, 199.9], rel=1e-3)
    assert (beam["verdict"], held(beam)) == ("pass", {})


def test_two_spans_under_their_worst_patterns():
    # With the live load on one span, the end takes 3/8 · g·l + 7/16 · q·l. The web's shear strain eases the support.
    beam, end = strip([0, 8000, 16000])["U"], 3 * G + 3.5 * Q
    sagging, hogging, shear = values(beam, "M_d_bottom", "M_d_top", "V_d_web")
    assert sagging == pytest.approx(end**2 / (2 * (G + Q)), rel=0.04)
    assert hogging == pytest.approx((G + Q) * (8 - 0.05 * 5), rel=0.05)
    assert shear == pytest.approx((G + Q) * 4.95, rel=0.03)


def test_a_point_load_is_lifted_in_full():
    beam = strip([0, 8000], loads=[{"x": "4 m", "y": "0 m", "G_k": "200 kN"}])["U"]
    assert values(beam, "M_d_bottom", "V_d_web") == pytest.approx([(G + Q) * 8 + 540, (G + Q) * 3.95 + 135], rel=0.02)
    assert held(beam)["beams.bending_bottom"] == "fail"


@pytest.mark.parametrize(
    ("bars", "found"),
    [
        ({}, {}),
        ({"bottom": "2 Ø20"}, {"beams.bending_bottom": "fail"}),
        ({"top": "4 Ø18"}, {}),
        ({"top": "4 Ø18", "bottom": "2 Ø18 + 2 Ø16"}, {"beams.bending_top": "fail"}),
        ({"top": "3 Ø18"}, {"beams.bending_top": "fail"}),
        ({"stirrups": "Ø6/200"}, {"members.stirrups": "fail"}),
        ({"stirrups": "Ø6/200", "legs": "4"}, {}),
        ({"stirrups": None}, {"floors.beam": "open"}),
    ],
)
def test_each_weakness_is_one_finding(bars, found):
    assert held(strip([0, 8000, 16000], BARS | bars)["U"]) == found


def test_a_cantilever_cannot_redistribute():
    # (28.35 + 15) · 3.9² / 2 = 330 kNm, against 275 for 4 Ø18.
    beam = strip([0, 8000], BARS | {"top": "4 Ø18", "bottom": "6 Ø22"}, length=11950)["U"]
    assert values(beam, "M_d_top")[0] == pytest.approx(330, rel=0.02)
    assert held(beam) == {"beams.bending_top": "fail"}


def test_a_column_takes_the_verdict_of_the_beam_above_it():
    def under(bars=(), size=400, **facts):
        positions = [{"id": "B", "floor": "F", **facts}]
        return strip([0, 16000], BARS | dict(bars), columns=[column("B", 8000, 0, size)], positions=positions)["B"]

    assert (under()["verdict"], under({"bottom": "2 Ø20"})["verdict"]) == ("pass", "pass")
    assert held(under({"top": "2 Ø18"})) == {"beams.support": "fail"}
    assert held(under(V_d="900 kN")) == {"beams.given_force": "open"}
    assert held(under({"top": None})) == {"floors.beam": "open"}
    assert "sia262.punching" in held(under(size=1000)), "A column much wider than the web may punch"


def test_the_slab_may_punch_where_the_beam_ends_on_a_column():
    beam = {"id": "U", "axis": points((-50, 0), (8000, 0)), "width": "400 mm", "h": "700 mm", **BARS}
    walls = [wall(f"W{x}", (x, -1000), (x, 1000), thickness=100) for x in (0, 12000)]
    plan = {"outline": box(-50, -1000, 12050, 1000), "walls": walls, "columns": [column("B", 8000, 0, 400)]}
    plan["bars"] = [dict.fromkeys(("top_x", "top_y", "bottom_x", "bottom_y"), "Ø20/100")]

    def under(force):
        position = {"id": "B", "floor": "F", "V_d": force, "l_x": "8 m", "l_y": "8 m"}
        return record_of(on_floor(position, defaults=FACTS, beams=[beam], **plan))["positions"][0]

    # With d = 200 and u = 2228, no rotation lets the plain slab carry more than 2 · 1.1 · 200 · 2228 = 980 kN.
    assert "floors.beam" not in held(under("300 kN")) and under("300 kN")["utilisation"] < 1
    assert held(under("1000 kN")).items() >= {"sia262.punching": "open", "sections.beam_beside": "open"}.items()


def test_under_the_eurocode_a_beam_stays_open():
    facts = dict.fromkeys(("redistribution", "imposed_deformations", "collapse_protection"))
    entries = strip([0, 16000], columns=[column("B", 8000, 0, 400)], facts=facts | {"code": "en1992"})
    assert held(entries["U"]) == {"floors.beam": "open"}


@pytest.mark.parametrize("bars", [{"top": "Ø20/100"}, {"top": "4 Ø260"}, {"bottom": "426"}, {"legs": "2.5"}])
def test_mistaken_bars_are_refused(bars):
    beam = {"id": "U", "axis": points((0, 500), (900, 500)), "width": "400 mm", "h": "700 mm", **bars}
    _, (mistake,) = read_plan("F", {"outline": box(0, 0, 9000, 9000), "beams": [beam]})
    assert mistake.path == ("beams", 0, *bars)


def test_a_given_factor_that_decides_leaves_the_beam_open():
    bars = BARS | {"bottom": "3 Ø22"}
    assert held(strip([0, 8000], bars)["U"]) == {"beams.bending_bottom": "fail"}
    assert held(strip([0, 8000], bars, facts={"gamma_Q": "1", "gamma_G_sup": "1.2"})["U"]) == {
        "plate.given_values": "open"
    }


def test_the_excerpt_rings_the_place_that_fails():
    # The greatest moment of a span lies under a heavy point load.
    beam = strip([0, 8000], loads=[{"x": "2 m", "y": "0 m", "G_k": "400 kN"}])["U"]
    sites = Sites({"parts": [beam]})
    assert sites.place(beam, finding(beam, "beams.bending_bottom")) == pytest.approx((2000, 0), abs=300)
