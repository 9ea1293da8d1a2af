"""Draws examples/floor-plan.dxf, the formwork plan of an invented floor. Run: python scripts/floor_plan.py"""

import io
import math
from pathlib import Path
from typing import Any

import ezdxf

FILE = Path(__file__).parents[1] / "examples" / "floor-plan.dxf"

OUTLINE = [(-300, -300), (21300, -300), (24300, 13300), (14300, 13300), (14300, 19800), (-300, 19800)]
SKEW = -math.degrees(math.atan2(3000, 13600))
SQUARE = {
    "A1": (0, 0, 0),
    "A2": (7000, 0, 0),
    "A3": (14000, 0, 0),
    "A4": (21000, 0, 0),
    "B1": (0, 6500, 0),
    "B2": (7000, 6500, 0),
    "B4": (22450, 6500, SKEW),
    "C1": (0, 13000, 0),
    "C3": (14000, 13000, 0),
    "C4": (23850, 13000, 0),
    "D1": (0, 19500, 0),
    "D2": (7000, 19500, 0),
    "D3": (14000, 19500, 0),
}
"""Columns of 400 × 400 mm, with their places and angles."""
ROUND = {"B3a": (13750, 6500), "B3b": (14250, 6500)}
"""Twins of Ø 300 mm."""
CORE = (5800, 11800, 8200, 14200)
"""The axes of its walls, which are 250 mm thick."""


def box(west: float, south: float, east: float, north: float, wider: float = 0) -> list[tuple[float, float]]:
    west, south, east, north = west - wider, south - wider, east + wider, north + wider
    return [(west, south), (east, south), (east, north), (west, north)]


def opening(plan: Any, corners: list[tuple[float, float]]) -> None:
    style = {"layer": "Aussparung"}
    plan.add_lwpolyline(corners, close=True, dxfattribs=style)
    plan.add_line(corners[0], corners[2], dxfattribs=style)
    plan.add_line(corners[1], corners[3], dxfattribs=style)


def draw(document: Any) -> None:
    plan, label = document.modelspace(), {"layer": "Pos"}
    for name, colour in (("Deckenrand", 7), ("Aussparung", 1), ("Stützen", 5), ("Wände", 5), ("Pos", 3), ("Raster", 8)):
        document.layers.add(name, color=colour)
    for x in (0, 7000, 14000):
        plan.add_line((x, -1500), (x, 21000), dxfattribs={"layer": "Raster"})
    for y in (0, 6500, 13000, 19500):
        plan.add_line((-1500, y), (25500, y), dxfattribs={"layer": "Raster"})
    plan.add_lwpolyline(OUTLINE, close=True, dxfattribs={"layer": "Deckenrand"})

    symbol = document.blocks.new("Stütze 40x40")
    symbol.add_lwpolyline(box(-200, -200, 200, 200), close=True)
    symbol.add_hatch(color=256).paths.add_polyline_path(box(-200, -200, 200, 200))
    for name, (x, y, angle) in SQUARE.items():
        plan.add_blockref(symbol.name, (x, y), dxfattribs={"layer": "Stützen", "rotation": angle})
        plan.add_mtext(
            rf"{{\H1.25x;{name}}}\P40/40", dxfattribs=label | {"char_height": 200, "insert": (x - 1150, y + 1000)}
        )
    for name, (x, y) in ROUND.items():
        plan.add_circle((x, y), 150, dxfattribs={"layer": "Stützen"})
        plan.add_text(name, height=150, dxfattribs=label | {"insert": (x - 200, y + 300)})

    for wider in (125, -125):
        plan.add_lwpolyline(box(*CORE, wider), close=True, dxfattribs={"layer": "Wände"})
    plan.add_text("Kern", height=200, dxfattribs=label | {"insert": (6700, 14500)})
    opening(plan, box(*CORE, -125))
    opening(plan, box(7450, 6650, 7750, 6950))
    plan.add_circle((13400, 700), 100, dxfattribs={"layer": "Aussparung"})


def drawing() -> bytes:
    """The same bytes at every run."""
    before, ezdxf.options.write_fixed_meta_data_for_testing = ezdxf.options.write_fixed_meta_data_for_testing, True
    try:
        document, text = ezdxf.new("R2010", units=4), io.StringIO()
        draw(document)
        # The library adds the classes of its objects in the order of a set.
        document.classes.add_required_classes(document.dxfversion)
        document.classes.classes = dict(sorted(document.classes.classes.items()))
        document.write(text)
    finally:
        ezdxf.options.write_fixed_meta_data_for_testing = before
    return text.getvalue().encode()


if __name__ == "__main__":
    FILE.write_bytes(drawing())
