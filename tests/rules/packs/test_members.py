"""Prestressed members against sections and spans that are integrated numerically."""

import random
from functools import cache

import numpy as np
import pytest
from scipy.optimize import brentq
from support import COLUMN, EXAMPLES, STUDS, finding, project, read_yaml, record_of

import checker

EXAMPLE = EXAMPLES / "prestressed-members.yaml"
COMMON = {"check": "prestressed_member", "steel": "B500B", "D_max": "16 mm", "tendon_steel": "Y1860", "creep": "2"}
FIBRES = 20_000


def random_member(rng):
    h, width = rng.randrange(300, 1200, 10), rng.randrange(600, 4000, 100)
    d_p = rng.randrange(h * 6 // 10, h - 40)
    lengths = {"h": h, "width": width, "span": h * rng.randrange(12, 35), "d_p": d_p, "sag": rng.randrange(d_p - 40)}
    if rng.random() < 0.7:
        lengths |= {"h_f": rng.randrange(60, 200, 10), "b_w": rng.randrange(200, 500, 10)}
    facts = {name: f"{length} mm" for name, length in lengths.items()} | {"A_p": f"{rng.randrange(300, 6000)} mm2"}
    loads = {name: f"{rng.randrange(8)} kN/m2" for name in ("g_k", "q_k")}
    return COMMON | facts | loads | {"concrete": rng.choice(["C25/30", "C30/37", "C45/55"])}


@cache
def members():
    """Each member's entry, and its numbers."""
    rng = random.Random(11)
    entries = record_of(project(*(random_member(rng) for _ in range(120))))["positions"]
    return [(entry, {name: shown["value"] for name, shown in entry["values"].items()}) for entry in entries]


def fibres(v, flange):
    """The depth and area of each fibre."""
    depths = (np.arange(FIBRES) + 0.5) * v["h"] / FIBRES
    return depths, np.where(depths < v.get("h_f", v["h"]), flange, v.get("b_w", flange)) * v["h"] / FIBRES


def test_the_stresses_are_in_equilibrium_with_tendon_and_load():
    for _, v in members():
        depths, areas = fibres(v, v["width"])
        own, dead, live = 25e-6 * areas.sum(), v["g_k"] * v["width"] / 1000, v["q_k"] * v["width"] / 1000
        for state, force, depth, load in (
            ("anchor", 1302 * v["A_p"], v["d_p"] - v["sag"], 0),
            ("transfer", 1302 * v["A_p"], v["d_p"], own),
            ("permanent", 0.85 * 1302 * v["A_p"], v["d_p"], own + dead),
            ("full", 0.85 * 1302 * v["A_p"], v["d_p"], own + dead + live),
        ):
            forces = areas * np.interp(depths, [0, v["h"]], [v[f"sigma_top_{state}"], v[f"sigma_bottom_{state}"]])
            assert forces.sum() == pytest.approx(-force, rel=0.01)
            assert forces @ (depths - depth) == pytest.approx(load * v["span"] ** 2 / 8, abs=1e-3 * force * v["h"])


def resistance(v, depth):
    """By plane sections, in kNm, with a tendon that takes only the stress that its strain gives."""
    depths, areas = fibres(v, v["b_eff"])

    def block(x):
        return v["f_cd"] * areas * np.clip((0.85 * x - depths) * FIBRES / v["h"] + 0.5, 0, 1)

    def excess(x):
        return block(x).sum() - v["A_p"] * min(0.85 * 1302 + 195_000 * 0.003 * (depth - x) / x, 1390)

    return block(brentq(excess, 1e-3, 50 * v["h"])) @ (depth - depths) / 1e6


def test_bending_passes_only_with_the_resistance_that_plane_sections_give():
    seen = set()
    for entry, v in members():
        status = finding(entry, "members.bending")["status"]
        seen.add((status, v["block_in_web"]))
        if status == "pass":
            assert v["M_Rd"] == pytest.approx(resistance(v, v["d_p"]), rel=1e-3)
        elif status == "fail":
            assert resistance(v, v["d_p"]) < v["M_d"]
    assert {("pass", "yes"), ("pass", "no"), ("open", "yes"), ("fail", "no")} <= seen


def test_the_deflection_is_the_integral_of_the_curvature():
    t = np.linspace(-1, 1, 2001)
    for _, v in members():
        parabola, unit_moment = v["span"] ** 2 / 8 * (1 - t**2), v["span"] / 4 * (1 - abs(t))
        eccentricity = v["d_p"] - v["sag"] * t**2 - v["d_centroid"]
        lasting = v["g_permanent"] * parabola - 1000 * v["P_inf"] * eccentricity
        curvature = (3 * lasting + v["q_k"] * v["width"] / 1000 * parabola) / (v["E_cm"] * v["I_c"] * 1e4)
        assert v["w_total"] == pytest.approx(curvature @ unit_moment * v["span"] / 2000, rel=1e-4, abs=0.01)


def test_the_figures_keep_the_tendon_inside_the_member():
    for entry, v in members():
        assert {"member_section", "tendon_profile", "stresses"} <= set(entry["drawings"])
        first = {e["layer"]: np.array(e.get("points")) for e in reversed(entry["drawings"]["tendon_profile"])}
        depths = v["h"] * (1 - first["thick"][:, 1] / first["solid"][:, 1].max())
        assert (depths.min(), depths.max()) == pytest.approx((v["d_p"] - v["sag"], v["d_p"]), abs=0.1)


def test_defaults_for_punching_change_nothing():
    document = read_yaml(EXAMPLE)
    punching = {"gamma_G": "1", "d": "150 mm", "d_v": "140 mm", "slab": "raft", "basis": "gutachten", "step": "yes"}
    mixed = {**document, "defaults": COLUMN | STUDS | punching | document["defaults"]}
    for entry, twin in zip(record_of(document)["positions"], record_of(mixed)["positions"], strict=True):
        assert twin["findings"] == entry["findings"]


def test_the_example():
    entries = checker.check(EXAMPLE)["positions"]
    complaints = {e["id"]: [f["rule"] for f in e["findings"] if f["status"] != "pass"] for e in entries}
    assert complaints == {"Slab": ["members.deflection"], "T-beam": []}


@pytest.mark.parametrize(
    ("weak", "cure"),
    [({"flange_top": "Ø8/150"}, {"flange_top": "Ø10/150"}), ({"A_p": "1800 mm2"}, {"A_p": "1900 mm²"})],
)
def test_the_remedies_arrive_at_the_published_design(weak, cure):
    document = read_yaml(EXAMPLE)
    (entry,) = record_of(project({**document["positions"][1], **weak}, defaults=document["defaults"]), remedies=True)[
        "positions"
    ]
    assert cure in [remedy["changes"] for remedy in entry["remedies"] if remedy["verdict"] == "pass"]
