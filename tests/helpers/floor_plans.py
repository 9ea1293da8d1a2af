"""Floors for tests, written from numbers in mm."""

import math
import random

from support import COLUMN, record_of

SLAB = {name: value for name, value in COLUMN.items() if name not in ("l_x", "l_y", "V_d", "M_xd", "M_yd")}


def mm(value):
    return f"{value:.4f} mm"


def points(*corners):
    return [[mm(x), mm(y)] for x, y in corners]


def box(west, south, east, north):
    return points((west, south), (east, south), (east, north), (west, north))


def at(name, x, y, **facts):
    return {"id": name, "floor": "F", "x": mm(x), "y": mm(y), **facts}


def wall(name, *axis, thickness=200):
    return {"id": name, "axis": points(*axis), "thickness": mm(thickness)}


def column(name, x, y, size=300):
    return {"id": name, "x": mm(x), "y": mm(y), "size_x": mm(size), "size_y": mm(size)}


def on_floor(*positions, defaults=SLAB, **plan):
    return {"format": "1", "defaults": defaults, "floors": [{"id": "F", **plan}], "positions": list(positions)}


def in_a_bay(*positions, **plan):
    """Round the origin, with a column 7 m away on each side and the edge just behind it."""
    sides = {"E": (7000, 0), "N": (0, 7000), "W": (-7000, 0), "S": (0, -7000)}
    columns = [*(column(name, *place) for name, place in sides.items()), *plan.pop("columns", ())]
    return on_floor(*positions, outline=box(-7300, -7300, 7300, 7300), columns=columns, **plan)


def entries_of(document):
    return {entry["id"]: entry for entry in record_of(document)["positions"] if entry["governing"]}


def held(entry):
    """The findings that keep it from passing."""
    return {
        f["rule"]: f["status"] for f in entry["findings"] if f["status"] in ("open", "fail") and not f.get("guarded_by")
    }


def untidy_floor(seed, angle=0.0, shift=(0.0, 0.0), mirror=1):
    """A skew edge, a re-entrant corner, a core, a free wall, risers, and turned, round and twin columns.

    It is mirrored in y if `mirror` is -1, then turned by an angle in degrees, then shifted.
    """
    chance, cos, sin = random.Random(seed), math.cos(math.radians(angle)), math.sin(math.radians(angle))

    def moved(x, y):
        return shift[0] + x * cos - mirror * y * sin, shift[1] + x * sin + mirror * y * cos

    def ring(*corners):
        return points(*(moved(*corner) for corner in corners))

    places = [(0, 0), (6500, 0), (13000, 0), (19200, 0), (0, 6000), (6500, 6000), (6950, 6050), (13000, 6000)]
    places += [(20400, 6000), (0, 12000), (6500, 12000), (13000, 12000)]
    columns, positions, openings = [], [], []
    for number, (x, y) in enumerate(places):
        centre = dict(zip("xy", map(mm, moved(x, y)), strict=True))
        turn = f"{(angle + mirror * chance.choice([0, 0, 20, 65])) % 360:.6f} deg"
        sizes = {"size_x": mm(chance.choice([250, 300])), "size_y": mm(chance.choice([300, 400])), "angle": turn}
        columns.append({"id": f"C{number}", **centre, **(sizes if number % 4 else {"diameter": "350 mm"})})
        moments = {"M_xd": f"{mirror * chance.randint(-20, 20)} kNm", "M_yd": f"{chance.randint(-20, 20)} kNm"}
        positions.append({"id": f"C{number}", "floor": "F", "V_d": f"{chance.randint(120, 420)} kN", **moments})
        if number in (1, 5, 7, 10):
            x, y = x - chance.randint(600, 1100), y + chance.randint(400, 900) * (1 if y < 9000 else -1)
            openings.append({"corners": ring((x, y), (x + 300, y), (x + 300, y + 250), (x, y + 250))})
    walls = [
        {"id": "K", "axis": ring((8800, 8000), (11000, 8000), (11000, 10200), (8800, 10200), (8800, 8000))},
        {"id": "W", "axis": ring((-300, 3000), (2500, 3300))},
    ]
    positions.append({"id": "W.2", "floor": "F", "V_d": "200 kN"})
    return on_floor(
        *positions,
        outline=ring((-300, -300), (19500, -300), (20800, 6200), (13200, 6200), (13200, 12300), (-300, 12300)),
        openings=openings,
        columns=columns,
        walls=[{**drawn, "thickness": "200 mm"} for drawn in walls],
    ) | {"defaults": SLAB | {"bars_direction": f"{angle:.6f} deg"}}
