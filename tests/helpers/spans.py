"""Analysed floors with bars, and what their parts give. Lengths are in mm."""

import math

from floor_plans import box, column, mm, wall
from support import record_of

SLAB = {
    "analysis": "yes",
    "concrete": "C30/37",
    "steel": "B500B",
    "D_max": "32 mm",
    "h": "280 mm",
    "c_top": "25 mm",
    "c_bottom": "25 mm",
    "outer_layer": "x",
    "g_k": "2 kN/m2",
    "q_k": "3 kN/m2",
    "column_length": "3 m",
    "redistribution": "no",
    "imposed_deformations": "considered",
    "collapse_protection": "provided",
}
Q_D = 1.35 * (0.28 * 25 + 2) + 1.5 * 3
"""The design load of that slab, in kN/m²."""
LAYERS = ("bottom_x", "bottom_y", "top_x", "top_y")
MESH = dict.fromkeys(LAYERS, "Ø12/150")


def bars_of(area):
    """Bars of this area in mm²/m, between 80 and 250 mm apart where that can be."""
    diameter = next((phi for phi in (8, 10, 12, 14, 16, 18) if math.pi * phi**2 / 4 / area * 1000 >= 80), 20)
    return f"Ø{diameter}/{min(math.pi * diameter**2 / 4 / area * 1000, 600):.1f}"


def zone(x, y, size_x, size_y, **layers):
    return {"x": mm(x), "y": mm(y), "size_x": mm(size_x), "size_y": mm(size_y), **layers}


def floor_of(plan, bars=None, positions=(), **facts):
    floor = {"id": "F", **plan} | ({"bars": bars} if bars else {})
    defaults = {name: value for name, value in (SLAB | facts).items() if value is not None}
    return {"format": "1", "defaults": defaults, "floors": [floor], "positions": list(positions)}


def on_walls(*xs, width=6000, rim=100, **kind):
    """A slab that spans in x over masonry walls, which run from edge to edge."""
    walls = [wall(f"W{n}", (x, 0), (x, width)) | (kind or {"material": "masonry"}) for n, x in enumerate(xs, 1)]
    return {"outline": box(xs[0] - 100, 0, xs[-1] + rim, width), "walls": walls}


def on_columns(xs, ys, rim=250, size=400):
    columns = [column(f"{'ABCDEFG'[j]}{i}", x, y, size) for j, y in enumerate(ys) for i, x in enumerate(xs, 1)]
    return {"outline": box(xs[0] - rim, ys[0] - rim, xs[-1] + rim, ys[-1] + rim), "columns": columns}


def parts_of(document):
    """The entries of the parts, by id and check."""
    record = document if "digest" in document else record_of(document)
    return {(entry["id"], entry["case"]): entry for entry in record["parts"]}


def value(entry, name):
    return entry["values"][name]["value"]


def greatest(parts, name):
    return max(value(entry, name) for entry in parts.values() if name in entry["values"])


def remarks(parts):
    """The findings that do not pass: the part, its check, the rule and the status."""
    found = ((key, finding) for key, entry in parts.items() for finding in entry["findings"])
    return [(*key, f["rule"], f["status"]) for key, f in found if f["status"] != "pass" and not f.get("waived")]
