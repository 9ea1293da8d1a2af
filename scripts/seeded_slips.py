"""How well the diagnosis names a slip that was planted. Usage: python scripts/seeded_slips.py [POSITIONS]

The other program is this one, given a position whose text was altered. Its results are blurred, rounded and claimed.
"""

import random
import sys
from collections import Counter
from collections.abc import Callable, Iterator
from typing import Any, NamedTuple

from markdown_table import table

from checker.advice.diagnosis import diagnose
from checker.assessment import Assessment, assess
from checker.packs import engine_for
from checker.source import Source

Facts = dict[str, Any]
POSITIONS = 1000
CLASSES = ["C20/25", "C25/30", "C30/37", "C35/45", "C40/50", "C45/55", "C50/60"]
DIAMETERS = [10, 12, 14, 16, 18, 20, 22, 26]
SPACINGS = [100, 125, 150, 200]
PRINTED = ["d", "u_0", "k_e", "m_Rd_x", "psi_R", "V_Rd_c_d"]
"""Three claims are V_Rd and two of these."""
BLUR = 0.01
"""Programs differ by this much even without a slip, in all but the geometry."""
LENGTHS = ("h", "c_top", "c_bottom", "a_x", "a_y", "D_max", "edge_west", "h_A", "phi_sw", "s_0", "s_1", "l_x", "l_y")
UNITS = dict.fromkeys(LENGTHS, "mm") | {"V_d": "kN", "M_xd": "kNm", "M_yd": "kNm", "q_d": "kN/m2", "q_ded": "kN/m2"}


def position(chance: random.Random) -> Facts:
    """A column of a flat slab, in plain numbers."""
    h = chance.randrange(240, 410, 10)
    facts: Facts = {"concrete": chance.choice(CLASSES[1:4]), "steel": "B500B", "D_max": chance.choice([16, 32, 32])}
    facts |= {"h": h, "c_top": chance.choice([25, 30, 40]), "c_bottom": 25, "outer_layer": chance.choice("xy")}
    facts |= {"support": "rectangle", "V_d": h * chance.uniform(1.5, 3), "q_d": chance.uniform(5, 30)}
    for i in "xy":
        facts |= {f"top_{i}": (chance.choice(DIAMETERS[1:-1]), chance.choice(SPACINGS[:3])), f"bottom_{i}": (10, 150)}
        facts |= {f"a_{i}": chance.randrange(250, 550, 50), f"l_{i}": chance.randrange(5500, 9000, 100)}
        facts[f"M_{i}d"] = chance.uniform(-0.15, 0.15) * facts["V_d"]
    if chance.random() < 0.3:
        facts["edge_west"] = chance.choice([0, 100, 250])
    if chance.random() < 0.3:
        facts["openings"] = [{"x": f"{chance.randrange(550, 900)} mm", "y": "100 mm", "diameter": "350 mm"}]
    if chance.random() < 0.15:
        facts["h_A"] = 20
    if chance.random() < 0.3:
        facts |= {"shear_reinforcement": "studs", "phi_sw": chance.choice([12, 14, 16]), "n_rails": 8}
        facts |= {"s_0": round(0.33 * h), "s_1": round(0.45 * h), "n_rows": chance.randint(3, 5)}
    return facts


def _beside(chance: random.Random, choices: list[Any], present: Any, reach: int = 1) -> Any:
    place = choices.index(present)
    return chance.choice([*choices[max(place - reach, 0) : place], *choices[place + 1 : place + 1 + reach]])


def _bars(chance: random.Random, facts: Facts, part: int, choices: list[int]) -> Facts:
    bars = list(facts[name := chance.choice(["top_x", "top_y"])])
    bars[part] = _beside(chance, choices, bars[part])
    return {name: tuple(bars)}


def _swapped(first: str, second: str) -> Callable[[random.Random, Facts], Facts]:
    return lambda _, facts: {first: facts[second], second: facts[first]}


def _added(name: str, *steps: int) -> Callable[[random.Random, Facts], Facts]:
    return lambda chance, facts: {name: facts[name] + chance.choice(steps)} if name in facts else {}


def _fixed(**changes: Any) -> Callable[[random.Random, Facts], Facts]:
    return lambda *_: changes


# By the slip or the reading that should be named.
KNOWN: dict[str, Callable[[random.Random, Facts], Facts]] = {
    "advice.other_concrete": lambda chance, f: {"concrete": _beside(chance, CLASSES, f["concrete"], 2)},
    "advice.other_top_bars": lambda chance, f: _bars(chance, f, 0, DIAMETERS),
    "advice.other_top_spacing": lambda chance, f: _bars(chance, f, 1, SPACINGS),
    "advice.other_thickness": _added("h", -20, -10, 10, 20, 40),
    "advice.other_top_cover": _added("c_top", -10, 10, 15),
    "advice.other_column": lambda chance, f: _added(chance.choice(["a_x", "a_y"]), -50, 50, 100)(chance, f),
    "advice.other_rows": _added("n_rows", -1, 1),
    "advice.other_studs": _added("phi_sw", -2, 2),
    "advice.other_edition": _fixed(edition=2025),
    "advice.top_bars_swapped": _swapped("top_x", "top_y"),
    "advice.sizes_swapped": _swapped("a_x", "a_y"),
    "advice.spans_swapped": _swapped("l_x", "l_y"),
    "advice.moments_swapped": _swapped("M_xd", "M_yd"),
    "advice.moment_reversed": lambda _, f: {"M_yd": -f["M_yd"]},
    "advice.opening_ignored": _fixed(openings=None),
    "advice.edge_ignored": _fixed(edge_west=None),
    "advice.d_for_d_v": _fixed(h_A=None),
    "advice.k_e_one": _fixed(k_e=1),
    "advice.aggregate_ignored": _fixed(D_max=32),
    "advice.no_deduction": _fixed(q_ded=0),
    "advice.k_sys_studs": lambda _, f: {"k_sys": 3} if "phi_sw" in f else {},
    "m_sd_force": _fixed(m_sd_force="full"),
    "m_sd_eccentricity": _fixed(m_sd_eccentricity="no"),
    "outer_k_e": _fixed(outer_k_e="inner"),
}


def _two(chance: random.Random, facts: Facts) -> Facts:
    found = [changes for slip in KNOWN.values() if (changes := slip(chance, facts)).keys() <= facts.keys() and changes]
    first, second = chance.sample(found, 2)
    return first | second


# What no slip of the packs describes. Any cause that is named for these is wrong.
UNKNOWN: list[Callable[[random.Random, Facts], Facts]] = [
    lambda chance, f: {"l_x": f["l_x"] * (factor := chance.choice([0.75, 1.25])), "l_y": f["l_y"] * factor},
    lambda chance, f: {"M_xd": f["M_xd"] * (factor := chance.choice([0.5, 2])), "M_yd": f["M_yd"] * factor},
    lambda chance, _: {"gamma_c": chance.choice([1.2, 1.35])},
    _fixed(eta_t=0.85),
    _fixed(steel="B700B"),
    _two,
]


def _assessed(positions: list[Facts]) -> Assessment:
    def text(name: str, value: Any) -> Any:
        if isinstance(value, tuple):
            return "Ø{}/{}".format(*value)
        return f"{value:.6g} {UNITS.get(name, '')}".strip() if isinstance(value, int | float) else value

    written = [
        {"id": f"P{number}", "edition": "2013"} | {n: text(n, value) for n, value in facts.items() if value is not None}
        for number, facts in enumerate(positions)
    ]
    return assess([Source("slips", {"format": "1", "positions": written})], engine_for())


class Trial(NamedTuple):
    facts: Facts
    cause: str
    """Empty for one that the packs do not know."""
    values: dict[str, str]
    """What the other program prints, V_Rd first."""


def trials(count: int, seed: int = 11) -> Iterator[Trial]:
    """Every fourth slip is one that the packs do not know."""
    chance, planted = random.Random(seed), list[tuple[Facts, str, Facts]]()
    while len(planted) < count:
        facts, cause = position(chance), chance.choice(list(KNOWN)) if len(planted) % 4 else ""
        changes = (KNOWN[cause] if cause else chance.choice(UNKNOWN))(chance, facts)
        if any(facts.get(name) != value for name, value in changes.items()):
            planted.append((facts, cause, facts | changes))
    others = _assessed([other for _, _, other in planted])
    for row, (facts, cause, _) in enumerate(planted):
        values = {}
        for name in ("V_Rd", *chance.sample(PRINTED, 2)):
            unit, blur = others.engine.library.symbols[name].unit, 0 if name in PRINTED[:3] else BLUR
            value = others.results.value(row, name) / unit.factor * chance.uniform(1 - blur, 1 + blur)
            values[name] = f"{value:.4g} {unit.label}"
        yield Trial(facts, cause, values)


def measured(count: int) -> dict[tuple[int, bool], Counter[str]]:
    """By the number of claims, and whether the packs know the slip. Only slips that make a claim differ count."""
    planted, found = list(trials(count)), dict[tuple[int, bool], Counter[str]]()
    for claims in (1, 3):
        assessment = _assessed([t.facts | {"claimed": dict(list(t.values.items())[:claims])} for t in planted])
        for row, diagnosis in diagnose(assessment, range(count)).items():
            listed = [cause.get("slip") or cause.get("reading") for cause in diagnosis["causes"]]
            true, settled = planted[row].cause in listed, diagnosis["settled"]
            found.setdefault((claims, bool(planted[row].cause)), Counter()).update(
                slips=1,
                listed=true,
                causes=len(listed),
                named=settled and true,
                wrong=settled and not true,
                lone=len(listed) == 1 and not settled and not true,
            )
    return found


def figures(count: int) -> str:
    rows = []
    for (claims, known), tally in sorted(measured(count).items(), key=lambda item: (not item[0][1], item[0][0])):
        shares = {key: f"{100 * tally[key] / tally['slips']:.1f} %" for key in ("listed", "named", "wrong", "lone")}
        shares |= {} if known else {"listed": "", "named": ""}
        mean = f"{tally['causes'] / tally['slips']:.1f}"
        rows.append(["Known" if known else "Unknown", str(claims), str(tally["slips"]), *shares.values(), mean])
    headers = ["Slips", "Claims", "Number", "True cause listed", "Named as the cause", "Wrong one named as the cause"]
    return table([*headers, "Wrong one listed alone, as possible", "Mean number listed"], rows)


if __name__ == "__main__":
    print(figures(int(sys.argv[1]) if sys.argv[1:] else POSITIONS))
