"""A floor gives what its positions give by hand, wherever it lies."""

import random

import pytest
from case_lists import cases_of, mistakes
from floor_plans import SLAB, at, box, entries_of, mm, on_floor, untidy_floor
from support import ROOT, project

TELLING = ("u_0", "k_e", "l_x", "l_y", "b_s_x", "b_s_y", "V_Rd")


def outcome(entry):
    """Without the findings that name a side, which a mirror exchanges."""
    sides = ("east", "west", "north", "south")
    statuses = sorted(
        (f["rule"].rpartition("_")[0] if f["rule"].endswith(sides) else f["rule"], f["status"])
        for f in entry["findings"]
    )
    values = {name: entry["values"][name]["value"] for name in TELLING if name in entry["values"]}
    return entry["verdict"], statuses, values


@pytest.mark.parametrize("case", cases_of(ROOT / "tests" / "targets" / "floors.yaml"))
def test_independent_values(case, tmp_path):
    assert mistakes(case, tmp_path) == []


@pytest.mark.parametrize("seed", range(2))
def test_turning_mirroring_and_shifting_change_nothing(seed):
    first = entries_of(untidy_floor(seed))
    assert {"C5+C6", "K.1", "K.4", "W.2"} <= first.keys()
    assert sum(entry["utilisation"] is not None for entry in first.values()) >= 10
    angle = random.Random(seed).uniform(0, 360)
    for moved in ({"angle": angle, "shift": (2_683_412_345.6, 1_247_987_654.3)}, {"angle": 90 * seed, "mirror": -1}):
        second = entries_of(untidy_floor(seed, **moved))
        assert second.keys() == first.keys()
        for name, entry in first.items():
            verdict, statuses, values = outcome(entry)
            assert outcome(second[name]) == (verdict, statuses, pytest.approx(values, rel=2e-4)), (name, moved)


@pytest.mark.parametrize("seed", range(3))
def test_a_floor_parallel_to_the_axes_equals_its_positions_by_hand(seed):
    chance = random.Random(seed)
    spans = {axis: [chance.randrange(5000, 8000, 100) for _ in range(2)] for axis in "xy"}
    lines = {axis: [0, first, first + second] for axis, (first, second) in spans.items()}
    edges = {side: chance.choice([0, 50, 200, 700]) for side in ("west", "south", "east", "north")}
    risers, planned, by_hand = [], [], []
    for i, j in ((i, j) for i in range(3) for j in range(3)):
        x, y = lines["x"][i], lines["y"][j]
        forces = {"V_d": f"{chance.randint(100, 500)} kN", "M_xd": f"{chance.randint(-30, 30)} kNm", "M_yd": "9 kNm"}
        near = {"west": i == 0, "south": j == 0, "east": i == 2, "north": j == 2}
        typed = {f"edge_{side}": mm(edges[side]) for side in edges if near[side]}
        typed |= {"l_x": mm(max(spans["x"][max(0, i - 1) : i + 1])), "l_y": mm(max(spans["y"][max(0, j - 1) : j + 1]))}
        if chance.random() < 0.6:
            right, up = (chance.randint(350, 900) * (-1 if step == 2 else 1) for step in (i, j))
            size = chance.choice([{"diameter": "200 mm"}, {"size_x": "300 mm", "size_y": "200 mm"}])
            risers.append({"x": mm(x + right), "y": mm(y + up), **size})
            typed["openings"] = [{"x": mm(right), "y": mm(up), **size}]
        planned.append(at(f"P{i}{j}", x, y, **forces))
        by_hand.append({"id": f"P{i}{j}", **forces, **typed})
    outline = box(
        -150 - edges["west"],
        -150 - edges["south"],
        lines["x"][2] + 150 + edges["east"],
        lines["y"][2] + 150 + edges["north"],
    )
    found = entries_of(on_floor(*planned, outline=outline, openings=risers))
    for name, entry in entries_of(project(*by_hand, defaults=SLAB)).items():
        assert found[name]["verdict"] == entry["verdict"], name
        assert outcome(found[name])[2] == pytest.approx(outcome(entry)[2], rel=1e-5), name
