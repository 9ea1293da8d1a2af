"""Buildings: loads taken down from the roof to the raft."""

import random
from copy import deepcopy
from functools import cache

import numpy as np
import pytest
from case_lists import cases_of, mistakes
from floor_plans import box, column, held, mm, points, wall
from spans import floor_of, on_columns
from support import COLUMN, ROOT, assessed, finding, read_yaml, record_of
from towers import ANALYSED, FOUR, RAFT, SQUARE, UMBRELLA, WEIGHT, building, floor, tower, transfer_slab

from checker import InputError, verify
from checker.analysis import solving
from checker.analysis.solving import analysing, solve
from checker.analysis.spreading import spread, spread_freely
from checker.plate.model import loads_within
from reports.record.digest import sealed


def entries(document):
    record = document if "digest" in document else record_of(document)
    return {f"{entry['floor']}/{entry['id']}": entry for entry in record["positions"] if entry["governing"]}


def value(entry, name):
    return entry["values"][name]["value"]


@cache
def transfer():
    return record_of(transfer_slab())


@pytest.mark.parametrize("case", cases_of(ROOT / "tests" / "targets" / "storeys.yaml")[:1])
def test_the_targets(case, tmp_path):
    assert mistakes(case, tmp_path) == []


def test_a_column_hands_down_its_reactions_and_its_weight():
    record = record_of(tower())
    found = entries(record)
    assert [value(found[f"{name}/C"], "V_d_plate") for name in ("OG", "EG", "R")] == pytest.approx(
        [UMBRELLA, UMBRELLA, 2 * (UMBRELLA + WEIGHT)], abs=0.02
    )
    assert (value(found["EG/C"], "column_length"), value(found["EG/C"], "column_above_length")) == (3, 3)
    assert [storey["supports"][0].get("onto") for storey in record["building"]["storeys"]] == [
        {"floor": "EG", "id": "C"},
        {"floor": "R", "id": "C"},
        None,
    ]
    # The raft adds (1.35 · 12 + 4.5) · 16 = 331.2 kN.
    assert (record["building"]["load"], record["building"]["at_bottom"]) == pytest.approx((902, 902), abs=0.02)
    assert record["verdict"] == "pass"


def test_a_column_in_a_span_loads_the_slab_and_punches_its_bottom_bars():
    found = entries(transfer())
    assert value(found["EG/S0"], "V_d_plate") == pytest.approx((2 * UMBRELLA + WEIGHT) / 4, rel=0.002)
    foot = found["EG/C.foot"]
    # The bottom bars are Ø10: 300 − 20 − 10 = 270 mm.
    assert [value(foot, name) for name in ("V_d", "d", "level")] == [
        pytest.approx(UMBRELLA + WEIGHT, abs=0.02),
        270,
        "3",
    ]


def test_the_record_of_a_building_verifies_alone_also_after_another_mesh():
    assert verify(transfer()).ok
    solving._known.clear()

    def elsewhere(model):
        results = deepcopy(solve(model))
        for reaction in results["supports"]:
            reaction["parts"] = [round(part * 1.002, 2) for part in reaction["parts"]]
        return results

    with analysing(elsewhere):
        other = record_of(transfer()["inputs"][0]["document"])
    assert other["building"] != transfer()["building"]
    assert verify(other).ok
    other["building"]["storeys"][0]["supports"][0]["at_foot"] = 100
    assert not verify(sealed(other)).ok


def test_a_force_that_is_far_too_low_is_judged_with_ours_too():
    def raft(force, **facts):
        return entries(tower({"id": "C", "floor": "R", "V_d": force, "M_xd": "0 kNm", "M_yd": "0 kNm"} | facts))["R/C"]

    short, sound = raft("300 kN"), raft("580 kN")
    shown = finding(short, "plate.force")
    assert (short["verdict"], shown["value"], shown["limit"]) == ("open", 300, pytest.approx(570.8, abs=0.02))
    assert short["utilisation"] > 0.9 * sound["utilisation"]
    assert sound["verdict"] == "pass"
    weak = {"bottom_x": "Ø8/250", "bottom_y": "Ø8/250"}
    assert raft("200 kN", **weak)["verdict"] == "fail"
    assert raft("200 kN", waive={"plate.force": "The upper floor is not built"}, **weak)["verdict"] == "pass"


def test_a_raft_that_takes_over_a_slabs_wrong_force_passes_if_it_does_with_ours():
    def verdicts(**facts):
        forces = {"EG": "180 kN", "R": "470 kN"}
        positions = ({"id": "C", "floor": name, "V_d": force} for name, force in forces.items())
        found = entries(tower(*positions, raft=facts))
        return found["EG/C"]["verdict"], found["R/C"]["verdict"]

    assert verdicts() == ("open", "pass")
    assert verdicts(bottom_x="Ø8/250", bottom_y="Ø8/250") == ("open", "fail")


def test_the_level_of_a_region_counts_for_the_lengths():
    lifted = floor("EG", 3, regions=[{"corners": SQUARE, "top": "800 mm"}])
    found = entries(building(floor("OG", 7), lifted, floor("R", 0, defaults=RAFT)))
    lengths = [value(found[name], "column_length") for name in ("OG/C", "EG/C")]
    assert [*lengths, value(found["EG/C"], "column_above_length")] == pytest.approx([3.2, 3.8, 3.2])


def test_a_listed_wall_is_compared_by_its_mean_load():
    """The umbrella's 277.2 kN and 1.35 · 25 · 0.2 · 2.7 kN/m come down on 2 m."""
    roof = floor("OG", 6, walls=[wall("M", (-1000, 0), (1000, 0))]) | {"columns": []}
    document = building(roof, floor("EG", 3, FOUR, {"column_length": "3 m"}))
    found = entries(document | {"loads_from_above": [{"id": "M", "g_k": "50 kN/m", "q_k": "20 kN/m"}]})
    shown = finding(found["EG/M.1.foot"], "storeys.load_listed")
    assert (shown["status"], shown["value"], shown["limit"]) == ("warn", 195, pytest.approx(313.65, abs=0.1))


def test_a_small_shortfall_counts_for_the_utilisation():
    def utilisation(force):
        position = {"id": "C", "floor": "EG", "V_d": force, "M_xd": "0 kNm", "M_yd": "0 kNm"}
        return entries(tower(position))["EG/C"]["utilisation"]

    assert utilisation("255 kN") == pytest.approx(utilisation("277.2 kN"), rel=1e-3)


def test_a_floor_under_one_that_is_not_analysed_is_open_only_if_it_carries_it():
    roof = floor("OG", 6, defaults={"analysis": "no"})
    carrying = entries(building(roof, floor("EG", 3, FOUR, {"column_length": "3 m"})))
    assert "plate.from_above" in held(carrying["EG/S0"])
    assert entries(building(roof, floor("EG", 3, defaults={"column_length": "3 m"})))["EG/C"]["verdict"] == "pass"


def test_a_support_that_reaches_no_floor_is_open():
    lower = floor("EG", 3, FOUR, {"column_length": "3 m"}, openings=[{"corners": box(-500, -500, 500, 500)}])
    found = entries(building(floor("OG", 6, defaults={"column_length": "6 m"}), lower))
    assert held(found["OG/@0.00/0.00"]) == {"storeys.floor_below": "open"}
    # Through the void it reaches a raft.
    found = entries(building(floor("OG", 6), lower, floor("R", 0, [column("C", 0, 0), *FOUR], RAFT)))
    assert value(found["R/C"], "V_d_plate") == pytest.approx(UMBRELLA + WEIGHT * 5.7 / 2.7, abs=0.05)


def test_a_plan_that_was_drawn_beside_the_others_gets_its_shift():
    aside = [column(f"S{n}", 40_000 + x, y) for n, (x, y) in enumerate([(-1850, -1850), (1850, -1850), (1850, 1850)])]
    upper = floor("OG", 6, aside, {"analysis": "no"}, outline=box(38_000, -2000, 42_000, 2000))
    document = building(upper, floor("EG", 3, FOUR, {"analysis": "no"}))
    assert "With shift: [-40 m, 0 m], 3 of 3 would." in " ".join(record_of(document)["notices"])
    upper["shift"] = ["-40 m", "0 m"]
    record = record_of(document)
    assert (record["notices"], len(entries(record))) == ([], 7)


def test_a_floor_that_is_like_another_takes_its_positions_and_may_add_to_them():
    studs = {"id": "C", "floor": "EG", "top_x": "Ø16/100", "top_y": "Ø16/100"}
    found = entries(tower(studs, {"id": "C", "floor": "OG", "top_y": "Ø12/100"}))
    assert [[value(found[f"{name}/C"], f"phi_{i}") for i in "xy"] for name in ("OG", "EG")] == [[16, 12], [16, 16]]


def test_equal_floors_are_solved_once():
    models = []
    copies = [{"id": f"OG{n}", "elevation": f"{3 * n + 3} m", "like": "EG"} for n in range(1, 6)]
    with analysing(lambda model: models.append(model) or solve(model)):
        assessed(building(*copies, floor("EG", 3, defaults={"column_length": "3 m"})))
    # Only the roof has no column on it.
    assert len(set(models)) == 2


@pytest.mark.parametrize(
    ("other", "said"),
    [({"like": "Eg"}, "'Eg' is not among the floors"), ({"like": "OG"}, "like each other"), ({"shift": "3 m"}, "two")],
)
def test_a_bad_storey_is_an_error(other, said):
    with pytest.raises(InputError, match=said):
        assessed(building({"id": "OG", "elevation": "6 m"} | other, floor("EG", 3)))


def test_a_wall_that_acts_as_a_beam_is_open_and_takes_the_load_off_the_span():
    def checked(**kind):
        walls = [wall("W", (-1850, -1850), (1850, 1850)) | kind]
        upper = floor("OG", 6, walls=walls) | {"columns": []}
        return record_of(building(upper, floor("EG", 3, FOUR, {"column_length": "3 m"})))

    plain, stiff = checked(), checked(acts_as_beam="yes")
    assert held(next(part for part in stiff["parts"] if part["id"] == "W")) == {"floors.beam": "open"}
    assert stiff["building"]["load"] == pytest.approx(plain["building"]["load"], abs=0.05)
    assert stiff["analyses"][1]["results"]["deflection"] < plain["analyses"][1]["results"]["deflection"] / 2


def test_without_an_analysis_a_footing_is_held_against_the_slab_on_its_column():
    def footing(force):
        positions = [{"id": "A1", "floor": "EG"}, {"id": "A1", "floor": "UG", "slab": "raft", "V_d": force}]
        return entries({"format": "1", "defaults": COLUMN, "positions": positions})["UG/A1"]

    assert finding(footing("400 kN"), "storeys.force_above")["status"] == "pass"
    assert held(footing("399 kN"))["storeys.force_above"] == "open"


def test_a_load_in_an_edge_bay_needs_no_bars_up_to_the_edge():
    document = read_yaml(ROOT / "examples" / "practice" / "slab.yaml")
    document["defaults"] |= {"bottom_x": "Ø20/100", "bottom_y": "Ø20/100"}
    document["floors"][0]["loads"] = [{"x": "9 m", "y": "3 m", "g_k": "150 kN"}]
    load = entries(document)["EG/F@9.00/3.00"]
    assert (finding(load, "sia262.anchorage_y")["status"], load["verdict"]) == ("pass", "pass")


def test_a_heavy_point_load_is_checked_in_full_and_a_light_one_needs_no_more():
    def load(force, bars):
        loads = [{"x": "0 m", "y": "0 m", "g_k": force}]
        facts = {"column_length": "3 m", "bottom_x": bars, "bottom_y": bars}
        return entries(building(floor("EG", 3, FOUR, facts, loads=loads)))["EG/F@0.00/0.00"]

    assert finding(load("20 kN", "Ø20/100"), "floors.lone_load")["status"] == "pass"
    sound, weak = load("180 kN", "Ø20/100"), load("600 kN", "Ø20/100")
    assert (value(sound, "V_d"), sound["verdict"], weak["verdict"]) == (pytest.approx(243), "pass", "fail")


def test_a_wall_spreads_a_force_by_its_height_within_its_ends():
    assert spread(np.eye(20)[9], 10_000, 1250) == pytest.approx([0] * 7 + [0.2] * 5 + [0] * 8)
    # Of the five pieces, two would lie beyond the end.
    assert spread(np.eye(20)[0], 10_000, 1250) == pytest.approx([0.4, 0.4, 0.2] + [0] * 17)
    for reach in (0, 700, 3000, 50_000):
        assert spread(np.ones(20), 10_000, reach) == pytest.approx(np.ones(20))


def test_a_wall_that_nothing_holds_keeps_its_resultant():
    middles = np.arange(20) * 500 + 250
    for number in range(1, 19):
        foot = spread_freely(np.eye(20)[number], 10_000, 3000)
        assert (foot.sum(), foot.min() > -1e-12) == (pytest.approx(1), True)
        assert foot @ middles == pytest.approx(middles[number], abs=40)


def random_building(seed):
    """Two floors on pinned supports that meet only in part, the upper one drawn beside the others, over a raft."""
    chance = random.Random(seed)

    def supports(shift):
        x = chance.choice([1000, 2500, 4000]) + shift
        kind = chance.choice([{"material": "masonry"}, {"head": "pinned"}])
        places = [(200, 200), (5800, 200), (5800, 4300), (chance.choice([200, 1400]), chance.choice([3300, 4300]))]
        columns = [column(f"C{n}", x + shift, y) for n, (x, y) in enumerate(places)]
        return {"columns": columns, "walls": [wall("W", (x, chance.choice([200, 1000])), (x, 2600)) | kind]}

    def plan(shift):
        return {"outline": box(shift, 0, shift + 6000, 4500), "defaults": {"h": mm(chance.choice([300, 360]))}}

    lower = supports(0)
    load = {"axis": points((20_500, 500), (25_000, chance.choice([500, 4000]))), "g_k": "10 kN/m", "q_k": "4 kN/m"}
    floors = [
        {
            "id": "OG",
            "elevation": "6 m",
            "shift": ["-20 m", "0 m"],
            **plan(20_000),
            **supports(20_000),
            "loads": [load],
        },
        {"id": "EG", "elevation": "3 m", **plan(0), **lower},
        {"id": "R", "elevation": "0 m", **plan(0), **lower, "defaults": RAFT},
    ]
    return building(*floors) | {"defaults": ANALYSED | {"column_head": "pinned"}}


def resultant(loads, shift):
    """The permanent and the variable force, each with its moments."""
    sizes = [loads_within([load], load.shape.buffer(1)) for load in loads]
    places = [(1, load.shape.centroid.x + shift, load.shape.centroid.y) for load in loads]
    return np.transpose(sizes) @ np.array(places)


@pytest.mark.parametrize("seed", range(2))
def test_force_and_moment_of_a_random_building_arrive_on_its_raft(seed):
    project = assessed(random_building(seed)).project
    models, applied = {analysed.floor: analysed.model for analysed in project.analyses}, np.zeros((2, 3))
    for name, shift in (("OG", -20_000), ("EG", 0)):
        model, plan = models[name], project.floors[name]
        applied += resultant([*model.own_loads, *(load for load in model.loads if not load.from_above)], shift)
        for support in (*plan.columns, *plan.walls):
            density = 15e-6 if getattr(support, "is_masonry", False) else 25e-6
            weight, centre = density * support.area.area * (3000 - model.thickness), support.area.centroid
            applied[0] += weight * np.array([1, centre.x + shift, centre.y])
    arrived = resultant(models["R"].further_loads, 0)
    assert arrived[:, 0] == pytest.approx(applied[:, 0], rel=1e-3)
    # A wall's forces are lumped at every half metre.
    assert arrived[:, 1:] / arrived[:, :1] == pytest.approx(applied[:, 1:] / applied[:, :1], abs=30)


@pytest.mark.parametrize(("force", "verdict"), [("300 kN", "pass"), ("1500 kN", "open")])
def test_a_foot_is_also_tried_with_the_force_given_for_its_column(force, verdict):
    floors = (
        floor("OG", 6),
        floor("EG", 3, FOUR, {"column_length": "3 m", "bottom_x": "Ø16/100", "bottom_y": "Ø16/100"}),
    )
    found = entries(building(*floors, positions=[{"id": "C", "floor": "OG", "V_d": force}]))
    assert found["EG/C.foot"]["verdict"] == verdict


def test_walls_that_brace_each_other_keep_the_resultant_of_their_loads():
    """A further 1000 kN at x = 0.9 m on a wall must reach the columns at x = 0 and 6 m as 850 and 150 kN."""

    def in_the_east(force):
        walls = [wall(name, (400, y), (5600, y)) for name, y in (("S", 0), ("N", 6000))]
        upper = {"outline": box(-200, -200, 6200, 6200), "walls": walls, "elevation": "6 m"}
        document = floor_of(upper | {"loads": [{"x": "0.9 m", "y": "0 m", "g_k": f"{force / 1.35} kN"}]})
        document["floors"].append({"id": "L", "elevation": "3 m", **on_columns((0, 6000), (0, 6000))})
        document["defaults"]["column_head"] = "pinned"
        own = (e for e in record_of(document)["positions"] if e["id"] in ("A2", "B2") and e["case"] == "FEM G+Q")
        return sum(entry["values"]["V_d"]["value"] for entry in own)

    assert in_the_east(1001) - in_the_east(1) == pytest.approx(150, abs=8)
