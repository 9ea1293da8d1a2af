"""Regions, drop panels, beams, masonry, balconies and rafts, from a project to its record."""

from functools import cache
from xml.etree import ElementTree

import pytest
from case_lists import cases_of, mistakes
from floor_plans import SLAB, at, box, column, entries_of, held, mm, on_floor, points, wall
from support import COLUMN, ROOT, assessed, project, record_of

from checker import InputError, verify
from checker.analysis.parts import added_second_moment
from reports.figures.plate import plate_figures
from reports.wording.plate_text import model_lines

ANALYSED = SLAB | {"analysis": "yes", "g_k": "2 kN/m2", "q_k": "3 kN/m2", "column_length": "3 m"}
SQUARE = box(-2000, -2000, 2000, 2000)
PANEL = {"panel_x": "2 m", "panel_y": "2 m", "panel_h": "500 mm"}


def rectangle(x, y, size_x, size_y, **facts):
    return {"x": mm(x), "y": mm(y), "size_x": mm(size_x), "size_y": mm(size_y), **facts}


def umbrella(facts=(), **plan):
    """16 m² on one column, which statics alone decides: (1.35 · (25 · 0.3 + 2) + 1.5 · 3) · 16 = 277.2 kN."""
    return on_floor(at("C", 0, 0, **dict(facts)), defaults=ANALYSED, outline=SQUARE, **plan)


def forces(document, name="C"):
    values = entries_of(document)[name]["values"]
    return [values[symbol]["value"] for symbol in ("V_d_plate", "M_xd_plate", "M_yd_plate")]


def two_bays(facts=(), **plan):
    columns = [column(f"{i}{j}", 4500 * i, 4000 * j) for i in range(3) for j in range(2)]
    return on_floor(defaults=ANALYSED | dict(facts), outline=box(-150, -150, 9150, 4150), columns=columns, **plan)


def results(document):
    return [(e["id"], e["case"], e["verdict"], e["utilisation"]) for e in record_of(document)["positions"]]


@pytest.mark.parametrize("case", cases_of(ROOT / "tests" / "targets" / "sections.yaml"))
def test_the_targets(case, tmp_path):
    assert mistakes(case, tmp_path) == []


def test_a_region_with_the_slab_s_own_thickness_changes_no_result():
    regions = [rectangle(4500, 0, 2000, 2000, h="300 mm"), rectangle(6000, 2000, 3000, 9000, h="300 mm")]
    assert results(two_bays(regions=regions)) == results(two_bays())


def test_a_thicker_slab_equals_one_region_over_all_of_it():
    regions = [{"corners": box(-150, -150, 9150, 4150), "h": "360 mm"}]
    assert results(two_bays(regions=regions)) == results(two_bays({"h": "360 mm"}))


def test_a_panel_weighs_the_same_in_a_position_and_in_a_region():
    # 277.2 + 1.35 · 25 · 0.2 · 4 = 304.2 kN
    typed, drawn = umbrella(PANEL), umbrella(regions=[rectangle(0, 0, 2000, 2000, h="500 mm")])
    assert forces(typed)[0] == pytest.approx(304.2, abs=0.01)
    assert results(typed) == results(drawn)


def test_a_later_region_wins_fact_by_fact():
    regions = [
        rectangle(1000, 0, 2000, 4000, g_k="4 kN/m2", q_k="9 kN/m2"),
        rectangle(1500, 0, 1000, 4000, category="G"),
    ]
    # 8 m² have 2 kN/m² more of g_k at x = 1 m. Of q_k, 4 m² have 6 more at 0.5 m, and 4 m² have 2 more at 1.5 m.
    expected = [277.2 + 21.6 + 36 + 12, 0, 21.6 + 18 + 18]
    assert forces(umbrella(regions=regions)) == pytest.approx(expected, abs=0.02)


def test_a_balcony_brings_its_force_and_its_moment():
    stated = {"axis": points((2000, -1000), (2000, 1000)), "length": "2 m", "g_k": "6.5 kN/m2", "q_k": "3 kN/m2"}
    # (1.35 · 6.5 + 1.5 · 3) · 4 = 53.1 kN at x = 3 m
    assert forces(umbrella(balconies=[stated])) == pytest.approx([330.3, 0, 159.3], abs=0.02)
    plain = {"axis": points((1000, -2000), (-1000, -2000)), "length": "1 m", "h": "200 mm"}
    # (1.35 · (5 + 2) + 1.5 · 3) · 2 = 27.9 kN at y = −2.5 m
    assert forces(umbrella(balconies=[plain])) == pytest.approx([305.1, 69.75, 0], abs=0.02)


def test_a_permanent_load_that_relieves_takes_the_lower_factor():
    columns = [column(f"{i}{j}", 5000 * i, 3000 * j) for i in range(2) for j in range(2)]
    balcony = {"axis": points((5150, -150), (5150, 3150)), "length": "2 m", "g_k": "10 kN/m2", "q_k": "3 kN/m2"}
    facts = ANALYSED | {"column_head": "pinned", "q_k": "0 kN/m2"}
    document = on_floor(defaults=facts, outline=box(-150, -150, 5150, 3150), columns=columns, balconies=[balcony])
    reaction = record_of(document)["analyses"][0]["results"]["supports"][0]
    # The balcony's 66 kN lift each back column by 66 · 1.15 / 5 / 2 = 7.59 kN, of which 1.35 − 0.8 may be absent.
    # So may all of its live load, which is 0.3 of that.
    assert reaction["pattern"][0] - reaction["full"][0] == pytest.approx((0.55 + 1.5 * 0.3) * 7.59, rel=0.02)


def test_a_t_section_less_its_flange():
    # 400 × 800 under a flange of 2640 × 280: the centroid lies 227.8 mm below the top.
    whole = 2640 * 280**3 / 12 + 2640 * 280 * 87.84**2 + 400 * 520**3 / 12 + 400 * 520 * 312.16**2
    assert added_second_moment(400, 800, 2640, 280) == pytest.approx(whole - 2640 * 280**3 / 12, rel=1e-4)


def test_a_beam_is_open_with_its_supports_and_its_free_ends_are_positions():
    beam = {"id": "U", "axis": points((-750, 0), (750, 0)), "width": "300 mm", "h": "700 mm"}

    def judged(*facts):
        record = record_of(umbrella(*facts, beams=[beam]))
        beams = [part for part in record["parts"] if part["id"] == "U"]
        return {entry["id"]: entry for entry in (*record["positions"], *beams) if entry["governing"]}

    entries = judged()
    assert held(entries["C"]) == held(entries["U"]) == {"floors.beam": "open"}
    assert set(entries) == {"C", "U", "U.1", "U.2"}
    # 1.35 · 25 · 0.3 · 0.4 · 1.5 = 6.075 kN
    assert entries["C"]["values"]["V_d_beam"]["value"] == pytest.approx(283.275, abs=0.01)
    waived = judged({"waive": {"floors.beam": "Verified apart"}})
    assert (waived["C"]["verdict"], waived["U"]["verdict"]) == ("pass", "open")


def test_masonry_does_not_clamp_or_hold_down_and_a_pinned_wall_holds_down():
    def walls(**kind):
        listed = [wall(f"W{n}", (x, 0), (x, 2000)) | kind for n, x in enumerate((0, 1000, 6000))]
        document = on_floor(at("W0.1", 0, 0, support="wall_end"), defaults=ANALYSED, walls=listed)
        document["floors"][0]["outline"] = box(-100, 0, 6100, 2000)
        return record_of(document)["analyses"][0]["results"]["walls"]

    # The short span lifts off. 17.325 kN/m² on 6.2 m by 2 m then lie 2 m from one wall and 3 m from the other.
    assert walls(material="masonry") == pytest.approx([0, 214.83 * 0.6, 214.83 * 0.4], abs=0.2)
    assert walls(head="pinned")[0] < -50


def test_a_slab_that_tips_over_on_masonry_is_open():
    listed = [wall(f"W{n}", (x, 500), (x, 1500)) | {"material": "masonry"} for n, x in enumerate((0, 1000))]
    entries = entries_of(on_floor(defaults=ANALYSED, outline=box(-100, 0, 6000, 2000), walls=listed))
    assert all("plate.lifted" in held(entry) for entry in entries.values())


@cache
def raft():
    facts = ANALYSED | {"slab": "raft", "k_s": "1 MN/m3", "h": "500 mm", "bottom_x": "Ø20/100", "bottom_y": "Ø20/100"}
    position = at("C", 0, 0, V_d="1600 kN", M_xd="0 kNm", M_yd="0 kNm", panel_x="2 m", panel_y="2 m", panel_h="700 mm")
    return record_of(on_floor(position, defaults=facts | {"water_pressure": "10 kN/m2"}, outline=SQUARE))


def test_a_stiff_raft_spreads_its_column_s_force_evenly():
    # 1600 / 16 = 100 kN/m². The pit weighs 1.35 · 25 · 0.2 = 6.75 kN/m² more, of which a quarter comes back.
    assert raft()["positions"][0]["values"]["sigma_Bd"]["value"] == pytest.approx(100 - 6.75 * 3 / 4, rel=0.005)
    (analysis,) = raft()["analyses"]
    # 100 + 1.7 + 1.35 · (12.5 + 2 − 10) + 1.5 · 3
    assert (analysis["results"]["contact"], analysis["results"]["pressure"]) == (1, pytest.approx(112.3, rel=0.005))
    assert "100 % of the raft bears" in " ".join(model_lines(analysis, "en"))
    assert all(ElementTree.fromstring(figure.svg) is not None for figure in plate_figures(analysis, "de"))


def test_the_record_of_a_raft_verifies():
    assert verify(raft()).ok


def test_studs_count_only_at_their_own_section():
    studs = {"shear_reinforcement": "studs", "phi_sw": "14 mm", "s_0": "170 mm", "s_1": "190 mm", "n_rails": "12"}
    facts = COLUMN | PANEL | studs | {"n_rows": "3", "h_sw": "255 mm"}
    for place, reinforced in (("column", [True, False]), ("step", [False, True])):
        found = assessed(project(facts | {"reinforcement_at": place})).results
        assert [found.value(row, "reinforced") for row in range(2)] == reinforced


def test_the_bars_of_a_pit_s_region_end_at_its_step():
    pit = rectangle(0, 0, 2000, 2000, h="600 mm", bottom_x="Ø26/100")
    facts = SLAB | {"slab": "raft", "l_x": "6 m", "l_y": "6 m"}
    found = assessed(on_floor(at("C", 0, 0, V_d="500 kN"), defaults=facts, outline=SQUARE, regions=[pit])).results
    assert [found.value(row, "phi_x") for row in range(2)] == [26, 10]


@pytest.mark.parametrize(
    ("plan", "said"),
    [
        ({"regions": [rectangle(9000, 0, 500, 500, h="400 mm")]}, "F.regions[1]: lies outside the slab"),
        ({"regions": [rectangle(0, 0, 900, 900, thickness="400 mm")]}, "thickness: is not a known fact"),
        ({"regions": [{"corners": points((0, 0), (900, 900), (900, 0), (0, 900))}]}, "crosses itself at x = 0.450 m"),
        ({"beams": [{"id": "C", "axis": points((0, 0), (900, 0)), "width": "300 mm"}]}, "{id, axis, width, h}"),
        ({"balconies": [{"axis": points((0, 0), (900, 0)), "length": "2 m"}]}, "does not follow the slab's edge"),
        ({"walls": [wall("W", (0, 900), (900, 900)) | {"material": "brick"}]}, "Use one of: concrete, masonry"),
    ],
)
def test_bad_geometry_is_an_error_with_its_place(plan, said):
    with pytest.raises(InputError) as raised:
        assessed(umbrella(**plan))
    assert said in str(raised.value)
