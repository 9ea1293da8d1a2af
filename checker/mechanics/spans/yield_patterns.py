"""A panel's yield lines in plan: sagging lines thick, hogging lines dashed.

A simply supported side has a plain band outside it, a clamped side a hatched one, and a free side none.
"""

from itertools import product

from checker.mechanics.drawing import Point
from checker.mechanics.registry import mechanic
from checker.mechanics.sketch import Sketch

_BAND = 0.025
"""The width of a support's band, as a share of the longer side."""
_SIDES = {"west": "choice", "east": "choice", "south": "choice", "north": "choice"}


def _strip(l_x: float, l_y: float, side: str, offset: float) -> list[Point]:
    """The two ends of a line along a side, so far outside the panel."""
    if side in ("west", "east"):
        x = -offset if side == "west" else l_x + offset
        return [(x, 0), (x, l_y)]
    y = -offset if side == "south" else l_y + offset
    return [(0, y), (l_x, y)]


def _panel(l_x: float, l_y: float, supports: dict[str, str]) -> Sketch:
    sketch, band = Sketch("mechanism"), _BAND * max(l_x, l_y)
    sketch.polygon("thin", [(0, 0), (l_x, 0), (l_x, l_y), (0, l_y)])
    for side, support in supports.items():
        if support != "free":
            outline = [*_strip(l_x, l_y, side, 0), *reversed(_strip(l_x, l_y, side, band))]
            sketch.polygon("hatched" if support == "clamped" else "solid", outline)
    sketch.text((l_x / 2, -3 * band), f"l_x = {l_x:.0f}")
    sketch.text((-2 * band, l_y / 2), f"l_y = {l_y:.0f}", "end")
    return sketch


@mechanic("shape", l_x="mm", l_y="mm", **_SIDES, **{f"to_{side}": "mm" for side in _SIDES})
def yield_pattern(
    l_x: float,
    l_y: float,
    west: str,
    east: str,
    south: str,
    north: str,
    to_west: float = 0.0,
    to_east: float = 0.0,
    to_south: float = 0.0,
    to_north: float = 0.0,
) -> Sketch:
    """The mechanism whose lowest line lies at these distances from the supported sides."""
    supports = dict(zip(_SIDES, (west, east, south, north), strict=True))
    sketch, band = _panel(l_x, l_y, supports), _BAND * max(l_x, l_y)
    start, end = (to_west, to_south), (l_x - to_east, l_y - to_north)
    along_x = [(0.0, start[0], west), (l_x, end[0], east)]
    along_y = [(0.0, start[1], south), (l_y, end[1], north)]
    for (corner_x, x, first), (corner_y, y, second) in product(along_x, along_y):
        if "free" not in (first, second):
            sketch.line("thick", [(corner_x, corner_y), (x, y)])
    runs_in_x = end[0] - start[0] > end[1] - start[1]
    if "free" not in ((south, north) if runs_in_x else (west, east)):
        sketch.line("thick", [start, end])
    for side, support in supports.items():
        if support == "clamped":
            sketch.line("dashed", _strip(l_x, l_y, side, -band / 2))

    # Chains of measures to the north and to the east of the panel.
    for a, b in _stretches(start[0], end[0], l_x):
        sketch.line("thin", [(a, l_y + 1.6 * band), (a, l_y + 2 * band), (b, l_y + 2 * band), (b, l_y + 1.6 * band)])
        if b - a > 3 * band:
            sketch.text(((a + b) / 2, l_y + 2.8 * band), f"{b - a:.0f}")
    for a, b in _stretches(start[1], end[1], l_y):
        sketch.line("thin", [(l_x + 1.6 * band, a), (l_x + 2 * band, a), (l_x + 2 * band, b), (l_x + 1.6 * band, b)])
        if b - a > band:
            sketch.text((l_x + 2.5 * band, (a + b) / 2), f"{b - a:.0f}", "start")
    return sketch


def _stretches(first: float, second: float, whole: float) -> list[Point]:
    """The pieces into which two marks cut a length, unless they leave it whole."""
    pieces = [(a, b) for a, b in ((0, first), (first, second), (second, whole)) if b - a >= 1]
    return pieces if len(pieces) > 1 else []


@mechanic("shape", l_x="mm", l_y="mm", **_SIDES)
def corner_pattern(l_x: float, l_y: float, west: str, east: str, south: str, north: str) -> Sketch:
    """The mechanism in which the corner between two free sides breaks off."""
    sketch = _panel(l_x, l_y, dict(zip(_SIDES, (west, east, south, north), strict=True)))
    rising = (west == "free") != (south == "free")
    sketch.line("dashed", [(0, 0), (l_x, l_y)] if rising else [(0, l_y), (l_x, 0)])
    return sketch
