"""Random interior columns, by the product's rules and by the Model Code 2010 functions of fib's structuralcodes.

The two codes share the rotation. With k_g = 1.5·k_dg their concrete terms are the same function too.
"""

import math
import random
from collections.abc import Iterator

from scipy.optimize import brentq
from structuralcodes.codes import mc2010

from checker.assessment import assess
from checker.packs import engine_for
from checker.source import Source

Column = dict[str, float]
UNITS = {"a_x": "mm", "a_y": "mm", "d": "mm", "l_x": "mm", "l_y": "mm", "f_ck": "MPa", "V_d": "N", "k_g": ""}
UNITS |= {"M_xd": "Nmm", "M_yd": "Nmm", "m_Rd_x": "Nmm/mm", "m_Rd_y": "Nmm/mm", "q_ded": "MPa"}
F_SD, E_S = 500 / 1.15, 205_000


def columns(count: int, seed: int = 262) -> Iterator[Column]:
    """With moments that keep both eccentricities positive."""
    chance = random.Random(seed)
    for _ in range(count):
        d, span = chance.uniform(160, 600), chance.uniform(4000, 10000)
        force = chance.uniform(6, 14) * d**2
        yield {
            "a_x": chance.uniform(0.7, 3) * d,
            "a_y": chance.uniform(0.7, 3) * d,
            "d": d,
            "l_x": span,
            "l_y": span * chance.uniform(0.6, 1.6),
            "f_ck": chance.uniform(20, 60),
            "V_d": force,
            "M_xd": -force * chance.uniform(0, 150),
            "M_yd": force * chance.uniform(0, 150),
            "m_Rd_x": chance.uniform(1.2, 6) * d**2,
            "m_Rd_y": chance.uniform(1.2, 6) * d**2,
            "k_g": 1.5 * mc2010.k_dg(chance.choice([8, 16, 22, 32])),
            "q_ded": chance.uniform(0.005, 0.03),
        }


def theirs(column: Column) -> Column:
    """The closed form of the perimeter, and a root of their curve."""
    a_x, a_y, d = column["a_x"], column["a_y"], column["d"]
    area = a_x * a_y + (a_x + a_y) * d + math.pi * d**2 / 4
    e_x, e_y = column["M_yd"] / column["V_d"], -column["M_xd"] / column["V_d"]
    b_0 = (2 * (a_x + a_y) + math.pi * d) / (1 + math.hypot(e_x, e_y) / math.sqrt(4 * area / math.pi))
    b_s, deducted = mc2010.b_s(column["l_x"], column["l_y"]), column["q_ded"] * area

    def rotation(net: float) -> float:
        return max(
            mc2010.psi_punching_level_two(
                mc2010.r_s(column["l_x"], column["l_y"], axis == "x"),
                F_SD,
                d,
                E_S,
                mc2010.m_ed(net, eccentricity, b_s, True, False, False, False),
                column[f"m_Rd_{axis}"],
            )
            for axis, eccentricity in (("x", e_x), ("y", e_y))
        )

    def resistance(net: float) -> float:
        return mc2010.v_rdc_punching(mc2010.k_psi(column["k_g"] / 1.5, d, rotation(net)), b_0, d, column["f_ck"])

    net, failure = column["V_d"] - deducted, brentq(lambda force: force - resistance(force), 0, 1e9, xtol=1e-6)
    at_design_load = {"psi_d": rotation(net), "V_Rd_c_d": resistance(net)}
    return at_design_load | {"psi_R": rotation(failure), "V_Rd": failure + deducted}


def differences(count: int) -> dict[str, tuple[float, float]]:
    """For each result, the least and the greatest of ours / theirs - 1."""
    sample = list(columns(count))
    positions = [
        {"id": str(number)} | {name: f"{value:.9f} {UNITS[name]}" for name, value in column.items()}
        for number, column in enumerate(sample)
    ]
    document = {"format": "1", "defaults": {"support": "rectangle", "steel": "B500B"}, "positions": positions}
    ours = assess([Source("random columns", document)], engine_for()).results.value
    found: dict[str, list[float]] = {}
    for row, column in enumerate(sample):
        for name, value in theirs(column).items():
            found.setdefault(name, []).append(ours(row, name) / value - 1)
    return {name: (min(ratios), max(ratios)) for name, ratios in found.items()}
