"""Bending between the supports, against statics and against what an office would build."""

import random

import pytest
from case_lists import cases_of, mistakes
from floor_plans import box, points, wall
from spans import (
    LAYERS,
    MESH,
    Q_D,
    bars_of,
    floor_of,
    greatest,
    on_columns,
    on_walls,
    parts_of,
    remarks,
    value,
    zone,
)
from support import ROOT, record_of, values_of

BENDING = ("spans.bending", "spans.whole_moment")


def weak(parts):
    return {(name, check) for name, check, rule, status in remarks(parts) if rule in BENDING and status == "fail"}


@pytest.mark.parametrize("case", cases_of(ROOT / "tests" / "targets" / "spans.yaml"))
def test_the_targets(case, tmp_path):
    assert mistakes(case, tmp_path) == []


TWO_SPANS = on_walls(0, 6000, 12_000, head="pinned")


def test_two_spans_have_the_moments_of_a_beam_under_its_worst_patterns():
    """With the live load on one span, the end takes 3/8·g·l + 7/16·q·l. Over the middle wall it is about p·l²/8."""
    parts, g, q = parts_of(floor_of(TWO_SPANS)), Q_D - 4.5, 4.5
    assert greatest(parts, "m_d_bottom_x") == pytest.approx((3 / 8 * g + 7 / 16 * q) ** 2 * 36 / (2 * Q_D), rel=0.06)
    at_face = Q_D * 36 / 8 - 5 / 8 * Q_D * 6 * 0.1
    assert greatest(parts, "m_d_top_x") == pytest.approx(at_face, rel=0.08)


def two_spans(bottom, top, **facts):
    return parts_of(floor_of(TWO_SPANS, [MESH | {"bottom_x": bars_of(bottom), "top_x": bars_of(top)}], **facts))


def test_light_top_bars_pass_by_redistribution_only_if_the_span_takes_the_rest():
    """The face has about 69 kNm/m. 560 mm²/m carry 59, and the span then needs (Q·l/2 − 66/l)² / (2·Q) = 45."""
    relying = two_spans(700, 560)
    assert remarks(relying) == []
    assert relying["Bay W1–W2", "bending, top x"]["findings"][0]["rule"] == "spans.redistribution"
    assert weak(two_spans(400, 560))
    assert weak(two_spans(700, 560, steel="B500A"))
    assert weak(two_spans(1500, 450)) == {("Bay W1–W2", "bending, top x"), ("Bay W2–W3", "bending, top x")}


def test_a_single_span_cannot_redistribute():
    """Q·l²/8 = 75 kNm/m needs 720 mm²/m."""
    single = on_walls(0, 6000)
    assert remarks(parts_of(floor_of(single, [MESH | {"bottom_x": bars_of(800)}]))) == []
    assert weak(parts_of(floor_of(single, [MESH | {"bottom_x": bars_of(660)}])))


def test_nor_can_a_cantilever():
    """From the face, Q·2.4²/2 = 48 kNm/m needs 455 mm²/m."""
    plan = on_walls(0, 5000, rim=2500, head="pinned")
    assert weak(parts_of(floor_of(plan, [MESH | {"top_x": bars_of(520)}]))) == set()
    failing = weak(parts_of(floor_of(plan, [MESH | {"top_x": bars_of(400)}])))
    assert ("Cantilever W2", "bending, top x") in failing


def test_a_face_needs_no_bars_where_the_concrete_does_not_crack():
    only_bottom = {"bottom_x": "Ø14/150", "bottom_y": "Ø10/150"}
    assert remarks(parts_of(floor_of(on_walls(0, 6000), [only_bottom]))) == []
    over_a_wall = remarks(parts_of(floor_of(TWO_SPANS, [only_bottom])))
    assert {status for *_, status in over_a_wall} == {"open"}
    assert "spans.layer_missing" in {rule for _, _, rule, _ in over_a_wall}
    for length, expected in ((4500, set()), (1600, {"Bay W1–W2", "Bay W2–W3"})):
        bars = [only_bottom, zone(6000, 3000, length, 6000, top_x="Ø14/150", top_y="Ø10/200")]
        assert {name for name, _ in weak(parts_of(floor_of(TWO_SPANS, bars)))} == expected


XS, YS = (0, 7000, 14_000, 21_000), (0, 6500, 13_000)
OFFICE = on_columns(XS, YS) | {
    "outline": points((-250, -250), (21_250, -250), (21_250, 6750), (14_250, 6750), (14_250, 13_250), (-250, 13_250)),
    "openings": [{"corners": box(2800, 8800, 4300, 10_600)}, {"corners": box(7800, 6900, 8100, 7200)}],
}
OFFICE["columns"] = [one for one in OFFICE["columns"] if one["id"] != "C4"]


def office_bars(bottom="Ø14/150"):
    over_columns = [zone(x, y, 4400, 4400, top_x="Ø16/150", top_y="Ø16/150") for x in XS for y in YS if x + y < 34_000]
    return [{"bottom_x": bottom, "bottom_y": "Ø14/150", "top_x": "Ø10/150", "top_y": "Ø10/150"}, *over_columns]


def test_no_peak_at_a_column_a_corner_or_an_opening_fails_a_sound_slab():
    parts = parts_of(floor_of(OFFICE, office_bars(), h="300 mm"))
    assert {name for name, _ in parts} == {"Bay A1–B2", "Bay A2–B3", "Bay A3–B4", "Bay B1–C2", "Bay B2–C3"}
    assert remarks(parts) == []


def test_one_weak_bay_is_one_finding_with_its_place_and_its_bars():
    """The other bays have extra bars at the bottom, which the last one lacks."""
    extra = zone(7000, 6500, 15_200, 14_000, bottom_x="Ø12/150")
    parts = parts_of(floor_of(OFFICE, [*office_bars("Ø10/200"), extra], h="300 mm"))
    assert [found for found in remarks(parts) if found[3] != "warn"] == [
        ("Bay A3–B4", "bending, bottom x", "spans.bending", "fail")
    ]
    entry = parts["Bay A3–B4", "bending, bottom x"]
    assert 17 < value(entry, "x_place") < 19.5
    assert value(entry, "a_s_part") == pytest.approx(393, abs=1)
    assert value(entry, "a_s_needed") > 1.25 * 393
    assert next(f for f in entry["findings"] if f["rule"] == "spans.bending")["subject"]["label"].startswith("Ø10/200")


def seeded_floor(seed):
    chance = random.Random(seed)
    xs, ys = ([0, first := chance.randrange(4500, 7500, 250), first + chance.randrange(4000, 7500, 250)] for _ in "xy")
    plan = on_columns(xs, ys, rim=chance.choice([250, 250, 1600]))
    if chance.random() < 0.6:
        plan["columns"] = [one for one in plan["columns"] if not one["id"].endswith("1")]
        plan["walls"] = [wall("W", (0, 0), (0, ys[-1])) | chance.choice([{}, {"material": "masonry"}])]
    if chance.random() < 0.5:
        plan["openings"] = [{"corners": box(xs[1] + 1500, 1500, xs[1] + 2700, 3000)}]
    return plan, {"q_k": f"{chance.choice([2, 5, 8])} kN/m2"}


@pytest.mark.parametrize("seed", range(4))
def test_a_tenth_more_than_the_bars_needed_passes_and_six_tenths_fail(seed):
    plan, facts = seeded_floor(seed)
    asked = parts_of(floor_of(plan, **facts))
    needed = {
        layer: max(value(e, "a_s_needed") for (_, check), e in asked.items() if check.endswith(layer.replace("_", " ")))
        for layer in LAYERS
    }
    for share, fails in ((1.1, False), (0.6, True)):
        bars = [{layer: bars_of(share * area) for layer, area in needed.items()}]
        assert bool(weak(parts_of(floor_of(plan, bars, **facts)))) == fails


@pytest.mark.parametrize(("l_y", "side"), [(6000, "simple"), (9000, "simple"), (7000, "clamped")])
def test_a_panel_that_passes_is_below_its_collapse_load(l_y, side):
    corners = (0, 0), (6000, 0), (6000, l_y), (0, l_y), (0, 0)
    walls = [wall("W", *corners) | ({"head": "pinned"} if side == "simple" else {})]
    plan, chance, passes = {"outline": box(-100, -100, 6100, l_y + 100), "walls": walls}, random.Random(l_y), []
    clear = 200 * (side == "clamped")
    panel = {"check": "yield_line", "l_x": f"{6000 - clear} mm", "l_y": f"{l_y - clear} mm", "q_d_total": "1 kN/m2"}
    panel |= {f"side_{name}": side for name in ("west", "east", "south", "north")}
    for size in range(250, 1100, 100):
        areas = {layer: size * chance.uniform(0.8, 1.25) for layer in LAYERS}
        parts = parts_of(floor_of(plan, [{layer: bars_of(area) for layer, area in areas.items()}], q_k="12 kN/m2"))
        if passed := not weak(parts):
            m = {check[9:]: value(e, "m_Rd_part") for (_, check), e in parts.items() if check.startswith("bending")}
            moments = {f"m_u_{i}": f"{m[f'bottom {i}']} kNm/m" for i in "xy"}
            moments |= {f"m_u_hog_{i}": f"{m[f'top {i}']} kNm/m" for i in "xy" if side == "clamped"}
            assert values_of(panel, moments)["q_u"] >= Q_D + 1.5 * 9
        passes.append(passed)
    assert (passes[0], passes[-1]) == (False, True)


def test_the_findings_do_not_depend_on_the_mesh():
    """A load of nothing along a line, and a hole of no size, give the plate another mesh."""
    bars = [*office_bars("Ø10/200"), zone(7000, 6500, 15_200, 14_000, bottom_x="Ø12/150")]
    slit = {"corners": box(17_000, 3000, 17_030, 3030)}
    other = OFFICE | {"openings": [*OFFICE["openings"], slit, {"corners": box(10_000, 9000, 10_030, 9030)}]}
    records = [record_of(floor_of(plan, bars, h="300 mm")) for plan in (OFFICE, other)]
    assert len({record["analyses"][0]["results"]["elements"] for record in records}) == 2
    first, second = map(parts_of, records)
    assert remarks(first) == remarks(second)
    for key in (key for key, entry in first.items() if (entry["utilisation"] or 0) > 0.5):
        assert second[key]["utilisation"] == pytest.approx(first[key]["utilisation"], rel=0.04), key


RAFT = {"slab": "raft", "k_s": "20 MN/m3", "h": "400 mm", "q_k": "0 kN/m2", "g_k": "0 kN/m2"}


def test_a_raft_bends_as_a_beam_on_a_bed_under_a_wall():
    """Under P = 540 kN/m the moment is P·L/4, with L = (4·D/k)^¼ = 2.47 m, less P·t/4 at the face."""
    plan = on_walls(0, width=4000, head="fixed") | {"outline": box(-8000, 0, 8000, 4000)}
    plan["loads"] = [{"axis": points((0, 0), (0, 4000)), "g_k": "400 kN/m", "q_k": "0 kN/m"}]
    parts = parts_of(floor_of(plan, [MESH | {"bottom_x": "Ø20/125"}], **RAFT))
    assert greatest(parts, "m_d_bottom_x") == pytest.approx(540 * 2.47 / 4 - 540 * 0.2 / 4, rel=0.05)
    assert weak(parts) == set()
    assert weak(parts_of(floor_of(plan, [MESH | {"bottom_x": "Ø16/125"}], **RAFT)))
    assert not any(check == "long-term deflection" for _, check in parts)


def line_load(x, force):
    return {"axis": points((x, 0), (x, 6000)), "g_k": f"{force / 1.35:.2f} kN/m", "q_k": "0 kN/m"}


def test_a_rim_keeps_the_moment_of_its_load():
    """100 kN/m at 0.65 m from the face and the rim itself give 69 kNm/m. 600 mm²/m carry 64, and 740 carry 78."""
    plan = on_walls(0, 5000, rim=800, head="pinned") | {"loads": [line_load(5750, 100)]}
    assert weak(parts_of(floor_of(plan, [MESH | {"top_x": bars_of(600)}]))) == {("Bay W1–W2", "bending, top x")}
    assert remarks(parts_of(floor_of(plan, [MESH | {"top_x": bars_of(740)}]))) == []


def test_a_rim_does_not_hang_on_plain_concrete():
    plan = on_walls(0, 5000, rim=800, head="pinned") | {"loads": [line_load(5750, 15)]}
    bars = [{"bottom_x": "Ø12/150", "bottom_y": "Ø12/150"}, zone(0, 3000, 2000, 6000, top_x="Ø10/150")]
    assert weak(parts_of(floor_of(plan, bars))) == {("Bay W1–W2", "bending, top x")}


@pytest.mark.parametrize(("top", "expected"), [(400, {("Bay W2–W3", "bending, top x")}), (520, set())])
def test_a_gallery_along_an_opening_is_a_cantilever(top, expected):
    """Q·2.4²/2 = 48 kNm/m needs 455 mm²/m."""
    plan = on_walls(0, 5000, 15_000, 20_000, head="pinned") | {"openings": [{"corners": box(7500, -10, 12_500, 6010)}]}
    assert weak(parts_of(floor_of(plan, [MESH | {"top_x": bars_of(top)}]))) == expected


def test_the_whole_moment_passes_beside_an_opening():
    """About 425 kNm must pass through 4.6 m of width, which takes 890 mm²/m."""
    plan = on_walls(0, 6000) | {"openings": [{"corners": box(2600, 2300, 3400, 3700)}]}
    for area, fails in ((870, True), (1000, False)):
        parts = parts_of(floor_of(plan, [MESH | {"bottom_x": bars_of(area)}]))
        assert bool(weak(parts)) == fails
        assert value(parts["Bay W1–W2", "bending, bottom x"], "whole_moment_ratio") == pytest.approx(
            890 / area, rel=0.06
        )


@pytest.mark.parametrize(("lap", "fails"), [(800, False), (200, True)])
def test_a_lap_joins_two_sets_of_bars(lap, fails):
    """Ø14 are anchored in 530 mm."""
    mesh = {layer: bars for layer, bars in MESH.items() if layer != "bottom_x"}
    sets = [zone(x, 3000, 3100 + lap / 2, 6000, bottom_x="Ø14/150") for x in (1450 + lap / 4, 4550 - lap / 4)]
    assert bool(weak(parts_of(floor_of(on_walls(0, 6000), [mesh, *sets])))) == fails


@pytest.mark.parametrize(("top", "joined", "is_open"), [(-180, "no", True), (-180, "yes", False), (-30, "no", False)])
def test_the_moment_passes_through_the_depth_that_two_levels_share(top, joined, is_open):
    """At mid-span there is no shear. The bars carry 106 of 75 kNm/m, but in 100 mm of depth only 28."""
    plan = on_walls(0, 6000) | {"regions": [{"id": "R", "corners": box(3000, 0, 6100, 6000), "top": f"{top} mm"}]}
    found = remarks(parts_of(floor_of(plan, [MESH | {"bottom_x": "Ø14/150"}], step_joined=joined)))
    assert {one[2:] for one in found} == ({("spans.levels_bending", "open")} if is_open else set())


def test_a_region_whose_bars_run_another_way_is_open():
    plan = on_walls(0, 6000, 12_000) | {
        "regions": [{"corners": box(6100, 0, 12_100, 6000), "bars_direction": "90 deg"}]
    }
    found = remarks(parts_of(floor_of(plan, [MESH | {"bottom_x": "Ø14/150", "top_x": "Ø14/150"}])))
    assert {(name, status) for name, *_, status in found if name.startswith("Bay")} == {("Bay W2–W3", "open")}


def test_turned_positions_do_not_turn_the_bars_of_the_plan():
    plan = on_columns((0, 7500), (0, 4000))
    turned = [{"id": one["id"], "floor": "F", "bars_direction": "90 deg"} for one in plan["columns"]]
    parts = parts_of(floor_of(plan, [dict.fromkeys(LAYERS, "Ø16/150") | {"bottom_x": "Ø10/200"}], turned))
    assert ("Bay A1–B2", "bending, bottom x") in weak(parts)


@pytest.mark.parametrize(("rim", "expected"), [(2000, []), (2400, [("spans.tipping", "open")])])
def test_a_slab_on_masonry_must_not_tip(rim, expected):
    """About the face, 0.9 · 9 · 3.2²/2 = 41.5 kNm/m hold 17.4 kN/m² on an overhang of 2.18 m."""
    document = floor_of(on_walls(0, 3000, rim=rim), [MESH | {"top_x": "Ø16/150"}], q_k="5 kN/m2")
    assert [found[2:] for found in remarks(parts_of(document))] == expected


def test_a_raft_spans_between_walls_that_only_the_storey_above_shows():
    document = floor_of(on_walls(0, 6000) | {"elevation": "3 m", "loads": [line_load(x, 200) for x in (0, 6000)]})
    raft = {"id": "R", "elevation": "0 m", "outline": box(-300, -100, 6300, 6100), "defaults": RAFT}
    document["floors"].append(raft | {"bars": [dict.fromkeys(LAYERS, "Ø10/150")]})
    # The ground returns about 290 kN/m to each wall, so the span has far more than the 83 kNm/m of these bars.
    assert ("Bay W1–W2", "bending, top x") in weak(parts_of(document))


@pytest.mark.parametrize(("width", "fails"), [(4000, False), (2500, True)])
def test_a_column_under_a_beam_has_no_support_strip_of_its_own(width, fails):
    """The slab has about 55 kNm/m across the beam. Where the extra bars leave a gap, the mesh carries 22."""
    beam = {"id": "U", "axis": points((6000, 0), (6000, 12_000)), "width": "400 mm", "h": "800 mm"}
    beam |= {"bottom": "6 Ø26", "top": "6 Ø26", "stirrups": "Ø12/100"}
    plan = on_walls(0, 12_000, width=12_000) | {"beams": [beam]}
    plan["columns"] = on_columns((6000,), (200, 4000, 8000, 11_800))["columns"]
    extra = [zone(6000, y, 5000, width, top_x="Ø14/150") for y in (2000, 6000, 10_000)]
    extra += [zone(6000, y, 5000, 800, top_x="Ø14/150") for y in (400, 11_600)]
    assert bool(weak(parts_of(floor_of(plan, [MESH | {"top_x": "Ø8/250"}, *extra])))) == fails
