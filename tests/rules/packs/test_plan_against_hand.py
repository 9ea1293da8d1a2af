"""A position on a plan parallel to the bars comes out as if its edges, openings and walls had been entered by hand."""

import math
import random

import pytest
from outlines import WIDE, moved
from support import COLUMN, STUDS, assessed, project

from checker.audit.tracing.trace import Trace
from checker.audit.tracing.values import values_of

SIDES = {"west": (-1, 0), "south": (0, -1), "east": (1, 0), "north": (0, 1)}
CAGE = {"shear_reinforcement": "cage", "phi_sw": "10 mm", "s_w": "150 mm", "h_sw": "240 mm"}
CAGE |= {"cage_x": "1500 mm", "cage_y": "1300 mm"}
HEAD = {"head_c_eff": "900 mm", "h_zp": "30 mm", "V_Rd_head": "2000 kN"}
LEVEL_3 = {"level": "3"} | {f"r_s_{side}": f"{1100 + 100 * n} mm" for n, side in enumerate(SIDES)}
LEVEL_3 |= {f"m_sd_{side}": "60 kNm/m" for side in SIDES}
REINFORCEMENT = [{}, STUDS, STUDS | {"n_rails": "11"}, CAGE, CAGE | {"cage_layout": "cross"}, HEAD, LEVEL_3]
COMPARED = (
    "u_0",
    "u_1",
    "b",
    "x_c",
    "y_c",
    "k_e",
    "b_s_x",
    "b_s_y",
    "k_m_x",
    "k_m_y",
    "A_sw",
    "a_2",
    "V_Rd",
    "position",
)


def points(ring):
    return [[f"{x:.1f} mm", f"{y:.1f} mm"] for x, y in ring]


def box(west, south, east, north):
    return [(west, south), (east, south), (east, north), (west, north)]


def both_ways(seed):
    """A position entered by hand, and the same with a floor that is turned and shifted, in tenths of a mm."""
    chance = random.Random(seed)
    angle, shift = chance.choice([0, 30, 90, 117.3, -45]), (chance.uniform(0, 2.6e9), chance.uniform(0, 1.2e9))

    def on_plan(ring):
        return points((x + shift[0], y + shift[1]) for x, y in moved(ring, math.radians(angle)))

    facts = COLUMN | REINFORCEMENT[seed % len(REINFORCEMENT)] | {"V_d": "250 kN", "M_xd": "10 kNm", "M_yd": "-15 kNm"}
    half_x, half_y = chance.choice([(150, 150), (150, 150), (200, 125), (700, 150)][: 3 if "h_zp" in facts else 4])
    facts |= {"a_x": f"{2 * half_x} mm", "a_y": f"{2 * half_y} mm"}
    hand, floor, bounds = {}, {}, [-WIDE, -WIDE, WIDE, WIDE]
    if seed % 5 == 0:
        # The origin of a wall's end lies 0.75 · d_v behind its face.
        half_x, half_y = 0.75 * (230 if "h_zp" in facts else 260), 100
        facts = {name: value for name, value in facts.items() if name not in ("a_x", "a_y", "support")}
        facts |= {"head_projection": "300 mm"} if "h_zp" in facts else {}
        hand |= {"support": "wall_end", "wall_to": "west", "a_y": "200 mm"}
        floor["walls"] = [{"id": "W", "axis": on_plan([(half_x, 0), (-4000, 0)]), "thickness": "200 mm"}]
    for side in (chance.choice(["east", "east" if floor else "west", None]), chance.choice(["south", "north", None])):
        if side:
            gap, (x, y) = (
                chance.choice([0, 50, 150, 400, 900, *([] if floor else [-40])]) + 150 * bool(floor),
                SIDES[side],
            )
            hand[f"edge_{side}"] = f"{gap} mm"
            bounds[list(SIDES).index(side)] = x * (half_x + gap) + y * (half_y + gap)
    x, y = (math.copysign(size, bounds[n] + bounds[n + 2]) for n, size in enumerate((half_x + 450, half_y + 380)))
    if chance.random() < 0.5:
        hand["openings"] = [{"corners": points(box(x - 100, y - 80, x + 100, y + 80))}]
        floor["openings"] = [{"corners": on_plan(box(x - 100, y - 80, x + 100, y + 80))}]
    floor |= {"id": "F", "outline": on_plan(box(*bounds)), "defaults": {"bars_direction": f"{angle} deg"}}
    place = {"id": "W.1"} if "walls" in floor else dict(zip("xy", on_plan([(0, 0)])[0], strict=True))
    return project(facts | hand), project(facts | place | {"floor": "F"}) | {"floors": [floor]}


def outcome(document):
    batch, judgement, _ = assessed(document).results.of(0)
    values = values_of(Trace(batch, judgement), [0])[0]
    unmet = {check.rule.id for check in judgement.checks if check.holds == 0 and check.rule.origin.pack != "floors"}
    return {name: values[name]["value"] for name in COMPARED if name in values}, unmet


@pytest.mark.parametrize("seed", range(35))
def test_a_plan_gives_what_is_entered_by_hand(seed):
    (by_hand, unmet), (on_plan, unmet_on_plan) = map(outcome, both_ways(seed))
    assert "u_0" in by_hand
    assert on_plan.pop("position") == by_hand.pop("position")
    assert on_plan == pytest.approx(by_hand, rel=1e-3, abs=1e-3)
    assert unmet_on_plan == unmet
