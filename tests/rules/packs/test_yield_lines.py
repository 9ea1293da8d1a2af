"""The bounds of a panel, for every combination of supports, against invariants and a work equation of their own."""

import math
import random
from functools import cache
from itertools import pairwise, product

import numpy as np
import pytest
from scipy.optimize import minimize
from support import COLUMN, EXAMPLES, STUDS, assessed, project, record_of

import checker
from rules.language.problems import InputError

SIDES = ("west", "east", "south", "north")
EVERY = [dict(zip(SIDES, kinds, strict=True)) for kinds in product(("clamped", "simple", "free"), repeat=4)]
UNSTABLE = [s for s in EVERY if "clamped" not in s.values() and list(s.values()).count("simple") < 2]
STABLE = [supports for supports in EVERY if supports not in UNSTABLE]
RESISTANCES = ("m_u_x", "m_u_y", "m_u_hog_x", "m_u_hog_y")


def random_panels():
    """Two of each stable kind, in m and kNm/m."""
    rng = random.Random(5)
    return [
        supports
        | {name: round(rng.uniform(2, 14), 2) for name in ("l_x", "l_y")}
        | {name: round(rng.uniform(5, 120), 1) for name in RESISTANCES}
        for supports in STABLE * 2
    ]


PANELS = random_panels()


def facts_of(panel):
    facts = {f"side_{side}": panel[side] for side in SIDES} | {name: f"{panel[name]} kNm/m" for name in RESISTANCES}
    return facts | {"check": "yield_line", "l_x": f"{panel['l_x']} m", "l_y": f"{panel['l_y']} m", "q_d_total": "5 kPa"}


def judged(panels, defaults=None):
    return record_of(project(*map(facts_of, panels), defaults=defaults))["positions"]


@cache
def entries():
    return judged(PANELS)


def bounds(entry):
    return {name: entry["values"][name]["value"] for name in ("q_u", "q_l", "q_u_corner") if name in entry["values"]}


def swapped(panel, *pairs):
    names = {a: b for pair in pairs for a, b in (pair, pair[::-1])}
    return {names.get(name, name): value for name, value in panel.items()}


def clipped(polygon, a, b, c):
    """The part of a convex polygon where a·x + b·y + c is not positive."""
    kept = []
    for p, q in pairwise([*polygon, *polygon[:1]]):
        here, there = (a * x + b * y + c for x, y in (p, q))
        kept += [p] if here <= 0 else []
        if here * there < 0:
            t = here / (here - there)
            kept.append((p[0] + t * (q[0] - p[0]), p[1] + t * (q[1] - p[1])))
    return kept


def work_equation(panel, slopes):
    """The load at which parts that turn by these slopes collapse, and their sagging lines. No pattern is assumed."""
    l_x, l_y = panel["l_x"], panel["l_y"]
    distances = {"west": (1, 0, 0), "east": (-1, 0, l_x), "south": (0, 1, 0), "north": (0, -1, l_y)}
    planes = {side: [slope * term for term in distances[side]] for side, slope in slopes.items()}
    volume, work, lines = 0, 0, []
    for side, plane in planes.items():
        part = [(0, 0), (l_x, 0), (l_x, l_y), (0, l_y)]
        folds = [[a - b for a, b in zip(plane, other, strict=True)] for name, other in planes.items() if name != side]
        for fold in folds:
            part = clipped(part, *fold)
        for p, q in pairwise([*part, *part[:1]]):
            # The pyramid over the triangle of this edge and the origin.
            area = (p[0] * q[1] - q[0] * p[1]) / 2
            volume += area * (plane[0] * (p[0] + q[0]) / 3 + plane[1] * (p[1] + q[1]) / 3 + plane[2])
            for a, b, c in folds:
                if all(abs(a * x + b * y + c) < 1e-9 * (abs(a) + abs(b)) for x, y in (p, q)):
                    # Each line is met from both of its parts.
                    work += (panel["m_u_x"] * abs(a * (q[1] - p[1])) + panel["m_u_y"] * abs(b * (q[0] - p[0]))) / 2
                    lines.append((p, q))
        if panel[side] == "clamped":
            work += panel["m_u_hog_x"] * abs(plane[0]) * l_y + panel["m_u_hog_y"] * abs(plane[1]) * l_x
    return work / volume, lines


def brute_force(panel):
    first, *others = [side for side in SIDES if panel[side] != "free"]

    def load(logarithms):
        return work_equation(panel, {first: 1} | dict(zip(others, map(math.exp, logarithms), strict=True)))[0]

    if not others:
        return load(())
    # Each pattern of lines has a minimum of its own, so a grid comes first.
    grid = np.linspace(-3.01, 3, (121, 21, 6)[len(others) - 1]).tolist()
    starts = sorted(product(grid, repeat=len(others)), key=load)[:2]
    return min(minimize(load, start, method="Nelder-Mead", options={"fatol": 1e-8}).fun for start in starts)


def test_the_minimum_agrees_with_a_search_over_all_rotations():
    for panel, entry in zip(PANELS, entries(), strict=True):
        assert bounds(entry)["q_u"] == pytest.approx(brute_force(panel), rel=1e-5), panel


def test_the_lower_bound_lies_below_every_upper_bound():
    for panel, entry in zip(PANELS, entries(), strict=True):
        assert bounds(entry)["q_l"] <= min(bounds(entry).values()) * (1 + 1e-12), panel


def test_the_verdict_follows_from_the_bounds():
    for entry in entries():
        found = bounds(entry)
        lower = found.pop("q_l")
        assert entry["verdict"] == ("pass" if lower >= 5 else "fail" if min(found.values()) < 5 else "open")
    assert {entry["verdict"] for entry in entries()} == {"pass", "fail", "open"}


@pytest.mark.parametrize(
    "pairs",
    [
        [("west", "east")],
        [("west", "south"), ("east", "north"), ("l_x", "l_y"), ("m_u_x", "m_u_y"), ("m_u_hog_x", "m_u_hog_y")],
    ],
    ids=["about an axis", "about the diagonal"],
)
def test_mirroring_changes_nothing(pairs):
    """The two mirrorings together give every turn."""
    for entry, twin in zip(entries(), judged([swapped(panel, *pairs) for panel in PANELS]), strict=True):
        assert bounds(twin) == pytest.approx(bounds(entry), rel=1e-9)


def test_the_drawing_shows_the_mechanism_that_gives_the_upper_bound():
    for panel, entry in zip(PANELS, entries(), strict=True):
        values, drawing = entry["values"], entry["drawings"]["mechanism"]
        lines = {layer: [e["points"] for e in drawing if e["layer"] == layer] for layer in ("thick", "dashed")}
        if values["governing_mechanism"]["value"] == "corner":
            (ends,) = lines["dashed"]
            for x, y in ends:
                assert (panel["east" if x else "west"] == "free") != (panel["north" if y else "south"] == "free")
            continue
        slopes = {side: 1 / values[f"l_part_{side}"]["value"] for side in SIDES if panel[side] != "free"}
        load, folds = work_equation(panel, slopes)
        assert load == pytest.approx(values["q_u"]["value"], rel=1e-6), panel
        drawn = sum(math.dist(*line) for line in lines["thick"]) / 1000
        assert drawn == pytest.approx(sum(math.dist(*fold) for fold in folds) / 2, abs=0.002), panel
        assert len(lines["dashed"]) == [panel[side] for side in SIDES].count("clamped")


@pytest.mark.parametrize("missing", [["m_u_x"], ["m_u_x", "m_u_hog_x"], RESISTANCES])
def test_resistances_may_be_nothing(missing):
    for entry in judged([panel | dict.fromkeys(missing, 0) for panel in PANELS[: len(STABLE) : 3]]):
        found = bounds(entry)
        assert 0 <= found["q_l"] <= found["q_u"] * (1 + 1e-9)
        assert entry["drawings"]["mechanism"]


@pytest.mark.parametrize("supports", UNSTABLE, ids=lambda supports: "-".join(supports.values()))
def test_supports_that_cannot_carry_load_are_an_error(supports):
    with pytest.raises(InputError, match="cannot carry load"):
        assessed(project(facts_of(PANELS[0] | supports)))


def test_defaults_for_punching_change_nothing():
    defaults = COLUMN | STUDS | {"exposure": "XD3", "fire": "R60", "basis": "gutachten", "step": "yes", "level": "3"}
    for entry, twin in zip(entries(), judged(PANELS[:10], defaults), strict=False):
        assert (twin["findings"], bounds(twin)) == (entry["findings"], bounds(entry))


def test_the_example():
    verdicts = {entry["id"]: entry["verdict"] for entry in checker.check(EXAMPLES / "yield-line.yaml")["positions"]}
    assert verdicts == {"Office": "pass", "Balcony": "pass", "Hall": "open", "Canopy": "fail"}
