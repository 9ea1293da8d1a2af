"""Random but valid punching positions, and the same positions mirrored, turned or in other units."""

import math
import random
import re

from support import COLUMN

SIDES = ("east", "north", "west", "south")
OPPOSITE = dict(zip(SIDES, SIDES[2:] + SIDES[:2], strict=True))
REINFORCEMENTS = ("none", "studs", "cage", "stirrups", "bent_bars", "cage_and_bent_bars")


def mm(value):
    return f"{value:.10g} mm"


def number(text):
    return float(text.split()[0])


def _support(chance):
    kind = chance.choice(["rectangle", "rectangle", "circle", "oval", "wall_end", "wall_corner"])
    if kind == "circle":
        return {"support": kind, "diameter": mm(chance.randint(200, 700)), "a_x": None, "a_y": None}
    if kind.startswith("wall"):
        first = chance.randrange(4)
        walls = [SIDES[first], SIDES[first - 1]][: 1 if kind == "wall_end" else 2]
        sizes = [chance.randint(150, 300) for _ in "xy"]
        return {"support": kind, "wall_to": ", ".join(walls), "a_x": mm(sizes[0]), "a_y": mm(sizes[1])}
    sizes = [chance.choice([300, 300, chance.randint(200, 600), chance.randint(200, 1500)]) for _ in "xy"]
    return {"support": kind, "a_x": mm(sizes[0]), "a_y": mm(sizes[1])}


def opening(chance, facts):
    """An opening clear of the support, on a side where the slab goes on. None if there is no such side."""
    sides = [side for side in SIDES if f"edge_{side}" not in facts and side not in facts.get("wall_to", "")]
    if not sides or facts["slab"] == "footing":
        return None
    sizes = [number(facts[name]) for name in ("a_x", "a_y", "diameter") if facts.get(name)]
    face = number(facts["h"]) * 1.2 if "wall_to" in facts else max(sizes) / 2
    size, across = chance.randint(80, 900), chance.randint(80, 900)
    out, aside = face + size / 2 + chance.choice([5, 150, 600, 1500]), chance.uniform(-0.5, 0.5) * min(size, across)
    turns = SIDES.index(chance.choice(sides))

    def turned(x, y):
        point = complex(x, y) * 1j**turns
        return mm(point.real), mm(point.imag)

    x, y = turned(out, aside)
    size_x, size_y = (across, size) if turns % 2 else (size, across)
    triangle = [(out - size / 2, aside), (out + size / 2, aside - across), (out + size / 2, aside + across / 2)]
    return chance.choice(
        [
            {"x": x, "y": y, "diameter": mm(size)},
            {"x": x, "y": y, "size_x": mm(size_x), "size_y": mm(size_y)},
            {"corners": [list(turned(*corner)) for corner in triangle]},
        ]
    )


def _reinforcement(chance, kind, h):
    facts = {"shear_reinforcement": kind, "h_sw": mm(h - 60), "phi_sw": mm(chance.choice([10, 12, 14]))}
    if kind == "studs":
        facts |= {"s_0": mm(chance.uniform(0.3, 0.4) * h), "s_1": mm(chance.uniform(0.4, 0.6) * h)}
        facts |= {"n_rails": str(chance.randint(4, 14)), "n_rows": str(chance.randint(2, 6))}
        facts["stud_area"] = chance.choice(["counted", "smeared"])
    if kind.startswith(("cage", "stirrups")):
        facts |= {"s_w": "100 mm", "cage_layout": chance.choice(["single", "single", "cross"])}
        for i in "xy":
            facts |= {f"cage_{i}": mm(chance.randint(700, 2400)), f"cage_offset_{i}": mm(chance.choice([0, 70]))}
    if kind.endswith("bent_bars"):
        facts |= {"A_sw_bent": "1800 mm2", "phi_bent": "12 mm", "beta_bent": "45 deg", "reach_bent": mm(2 * h)}
    return facts


def position(seed, reinforcement=None):
    """The facts of one position, all lengths in mm. The same seed gives the same facts."""
    chance = random.Random(seed)
    h, slab = chance.randint(220, 600), chance.choice(["flat", "flat", "flat", "raft", "footing"])
    facts = COLUMN | _support(chance) | {"h": mm(h), "slab": slab, "outer_layer": chance.choice("xy")}
    facts["concrete"] = chance.choice(["C25/30", "C30/37"])
    facts["V_d"] = f"{chance.uniform(0.5, 3) * h:.1f} kN"
    for i in "xy":
        facts[f"l_{i}"] = mm(chance.randint(5000, 9000)) if slab != "footing" else None
        facts[f"M_{i}d"] = f"{chance.randint(-60, 60)} kNm"
        for face in ("top", "bottom"):
            facts[f"{face}_{i}"] = f"Ø{chance.choice([12, 16, 20])}/{chance.choice([100, 150])}"
        if slab == "footing":
            facts[f"footing_{i}"] = mm(chance.randint(2300, 3500))
            facts[f"footing_offset_{i}"] = mm(chance.choice([0, 0, 200, -390]))
    if chance.random() < 0.3:
        facts |= {"M_xd": None, "M_yd": None}
    if slab != "flat":
        facts["sigma_Bd"] = f"{number(facts['V_d']) / 15:.1f} kN/m2"
    open_sides = [side for side in SIDES if side not in facts.get("wall_to", "")]
    for side in chance.sample(open_sides, chance.choice([0, 0, 1, 1, 2])) if slab != "footing" else ():
        facts[f"edge_{side}"] = mm(chance.choice([0, chance.randint(0, 400), chance.randint(0, 2500)]))
    holes = [opening(chance, facts) for _ in range(chance.choice([0, 0, 1, 2]))]
    facts["openings"] = [hole for hole in holes if hole] or None
    if facts["support"] == "wall_corner" or chance.random() < 0.2:
        facts["level"] = "3"
        for side in SIDES:
            facts |= {f"r_s_{side}": mm(chance.randint(600, 2000)), f"m_sd_{side}": f"{chance.randint(20, 150)} kNm/m"}
    kind = reinforcement or chance.choice([*REINFORCEMENTS, "none", "none", "studs", "studs"])
    if kind != "none":
        facts |= _reinforcement(chance, kind, h)
        facts["basis"] = chance.choice(["sia262", "sia262", "gutachten", "twk"])
        facts["system"] = "HDB" if kind == "studs" else "DURA"
    return {name: value for name, value in facts.items() if value is not None}


def _negated(text):
    return f"{-number(text):.10g} {text.split()[1]}"


def _moved(facts, sides, point, swap):
    """`sides` renames the sides, `point` moves a pair of coordinates, and `swap` exchanges x and y in names."""

    def renamed(name):
        name = re.sub("|".join(SIDES), lambda found: sides[found[0]], name)
        return re.sub(r"(?<=_)[xy](?=d?$)", lambda found: "yx"["xy".index(found[0])], name) if swap else name

    def item(fields):
        if "corners" in fields:
            return {"corners": [list(point(*corner)) for corner in fields["corners"]]}
        x, y = point(fields["x"], fields["y"])
        return {renamed(name): value for name, value in fields.items()} | {"x": x, "y": y}

    moved = {renamed(name): value for name, value in facts.items()}
    for pair in (("footing_offset_x", "footing_offset_y"), ("cage_offset_x", "cage_offset_y")):
        if pair[0] in facts:
            moved |= dict(zip(pair, point(*(facts[name] for name in pair)), strict=True))
    if "M_xd" in facts:
        x, y = point(facts["M_yd"], _negated(facts["M_xd"]))
        moved |= {"M_yd": x, "M_xd": _negated(y)}
    if "wall_to" in facts:
        moved["wall_to"] = renamed(facts["wall_to"])
    if "openings" in facts:
        moved["openings"] = [item(fields) for fields in facts["openings"]]
    if swap:
        moved["outer_layer"] = "y" if facts["outer_layer"] == "x" else "x"
    return moved


def mirrored(facts):
    """East and west exchanged."""
    sides = {"east": "west", "west": "east", "north": "north", "south": "south"}
    return _moved(facts, sides, lambda x, y: (_negated(x), y), swap=False)


def turned(facts):
    """By 90° anticlockwise."""
    return _moved(facts, dict(zip(SIDES, SIDES[1:] + SIDES[:1], strict=True)), lambda x, y: (_negated(y), x), swap=True)


_OTHER_UNITS = {
    "mm": ("m", 1e-3),
    "m": ("cm", 100),
    "kN": ("MN", 1e-3),
    "kNm": ("Nmm", 1e6),
    "kN/m2": ("MPa", 1e-3),
    "mm2": ("cm2", 1e-2),
    "deg": ("rad", math.pi / 180),
}


def in_other_units(value):
    if isinstance(value, dict):
        return {name: in_other_units(inner) for name, inner in value.items()}
    if isinstance(value, list):
        return [in_other_units(inner) for inner in value]
    if value.split()[-1] not in _OTHER_UNITS:
        return value
    unit, factor = _OTHER_UNITS[value.split()[-1]]
    return f"{number(value) * factor:.14f} {unit}"
