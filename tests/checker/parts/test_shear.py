"""One-way shear along walls, line loads, steps and ducts."""

import pytest
import shapely
from floor_plans import box, points, wall
from random_floors import RandomFloor
from spans import MESH, Q_D, floor_of, on_columns, on_walls, parts_of, remarks, value
from support import record_of

EAST = "W1, east side", "one-way shear"
STRONG = [MESH | {"bottom_x": "Ø20/100"}]


def with_line(x, force, **plan):
    line = {"axis": points((x, 0), (x, 6000)), "g_k": f"{force / 1.35:.2f} kN/m", "q_k": "0 kN/m"}
    return on_walls(0, 4000) | {"loads": [line]} | plan


def of_shear(parts):
    return {(name, rule, status) for name, check, rule, status in remarks(parts) if check == "one-way shear"}


def test_the_shear_at_a_wall_is_that_of_a_beam():
    """The section lies 100 + 235/2 mm from the axis. The free edges raise the shear near them."""
    entry = parts_of(floor_of(with_line(1000, 100)))[EAST]
    beam = Q_D * (2 - 0.2175) + 100 * 3 / 4
    assert 0.98 * beam < value(entry, "v_d") < 1.12 * beam
    assert value(entry, "x_place") == pytest.approx(0.22)


@pytest.mark.parametrize(
    ("x", "force", "bars", "expected"),
    [
        (1000, 130, None, None),
        (1000, 200, None, ("spans.shear_bars_unknown", "open")),
        (1000, 200, STRONG, None),
        (1000, 380, None, ("spans.shear", "fail")),
        (1000, 330, STRONG, ("spans.shear", "fail")),
        (450, 380, STRONG, ("spans.shear_near_loads", "open")),
    ],
)
def test_a_line_load_beside_a_wall(x, force, bars, expected):
    """With unknown bars v_Rd = 172 kN/m, and no bars give more than τ_cd·d = 274."""
    found = {
        (rule, status)
        for name, rule, status in of_shear(parts_of(floor_of(with_line(x, force), bars)))
        if name == EAST[0]
    }
    assert found == ({expected} if expected else set())


def test_a_duct_along_the_wall_is_taken_off_the_depth():
    def resistance(**duct):
        ducts = [{"axis": points((300, 100), (300, 5900)), **duct}] if duct else []
        return value(parts_of(floor_of(with_line(1000, 100, ducts=ducts)))[EAST], "v_Rd")

    assert resistance(diameter="35 mm") == resistance()
    assert resistance(diameter="100 mm") == pytest.approx(resistance() * 135 / 235, rel=0.02)


def test_the_thinner_slab_is_checked_at_a_change_of_depth():
    """The section lies 1.5 m from the axis of a span of 8 m, where the 160 mm resist 103 kN/m."""
    for q_k, fails in ((3, False), (40, True)):
        thin = {"id": "R", "corners": box(1440, 0, 6560, 6000), "h": "160 mm"}
        parts = parts_of(floor_of(on_walls(0, 8000) | {"regions": [thin]}, h="450 mm", q_k=f"{q_k} kN/m2"))
        steps = [entry for (name, _), entry in parts.items() if name.startswith("Step")]
        assert [(value(entry, "h"), entry["verdict"] == "fail") for entry in steps] == [(160, fails)] * 2
        assert parts[EAST]["verdict"] == "pass" or fails


def test_punching_and_one_way_shear_together_cover_a_wall():
    plan = on_columns((0, 6000, 12_000), (0, 8000)) | {"walls": [wall("W", (6000, 2000), (6000, 6000))]}
    record = record_of(floor_of(plan, top_x="Ø16/100", top_y="Ø16/100"))
    lines = [line["points"] for line in record["slabs"][0]["shear"]]
    places = (place for place in record["floors"][0]["positions"] if place["id"].startswith("W."))
    lines += [element["points"] for place in places for element in place["elements"] if element["layer"] == "perimeter"]
    # Both run about 120 mm from the face, and a section has a point every 70 mm.
    assert shapely.MultiLineString(lines).buffer(175).covers(shapely.box(5900, 2000, 6100, 6000).boundary)
    assert all(2200 < y < 5800 for line in record["slabs"][0]["shear"] for _, y in line["points"])


@pytest.mark.parametrize("change", [{"pieces": 3, "jitter": 1.0}, {"angle": 37.0, "mirror": -1}], ids=str)
def test_splitting_turning_and_mirroring_a_floor_change_no_part(change):
    def greatest_by_check(floor):
        document = floor.document()
        document["floors"][0]["bars"] = [MESH]
        parts = parts_of(document)
        ratios = sorted((entry["utilisation"] or 0, check) for (_, check), entry in parts.items())
        return len(parts), {check: ratio for ratio, check in ratios}

    (count, ratios), (other_count, others) = map(greatest_by_check, (RandomFloor(1), RandomFloor(1, **change)))
    assert (other_count, others) == (count, pytest.approx(ratios, rel=0.04))


def test_the_shear_of_a_span_passes_through_the_necks_between_its_openings():
    """Statics give about 6 m · 67 kN/m on 1.2 m of width. The wall's own section is three times as wide."""
    openings = [{"corners": box(700, y, 1500, y + 1600)} for y in (200, 2200, 4200)]
    parts = parts_of(floor_of(with_line(2200, 100, openings=openings), [dict.fromkeys(MESH, "Ø20/100")], h="350 mm"))
    assert value(parts["Bay W1–W2", "one-way shear"], "v_d") == pytest.approx(335, rel=0.12)
    assert of_shear(parts) == {("Bay W1–W2", "spans.shear", "fail")}


def test_a_narrow_slab_on_columns_is_checked_across_its_width():
    """A span of 4 m has Q·l/2 at its end, less the load up to the section."""
    plan = {"outline": box(-200, -400, 4200, 400), "columns": on_columns((0, 4000), (0,))["columns"]}
    (entry,) = (entry for (_, check), entry in parts_of(floor_of(plan)).items() if check == "one-way shear")
    assert Q_D * 1.35 < value(entry, "v_d") < Q_D * 1.7


@pytest.mark.parametrize(("force", "expected"), [(200, set()), (270, {("Bay W1–W2", "spans.shear", "fail")})])
def test_a_band_of_area_load_is_checked_like_a_line_load(force, expected):
    """Beside 270 kN/m the shear is 205 kN/m under 210 kNm/m, which leaves v_Rd = 194. At the wall it is 240."""
    band = {"corners": box(1000, 0, 1600, 6000), "g_k": f"{force / 0.6 / 1.35:.1f} kN/m2", "q_k": "0 kN/m2"}
    assert of_shear(parts_of(floor_of(on_walls(0, 4000) | {"loads": [band]}, STRONG))) == expected
