"""How each layer looks. Only utilisations have colours: layers differ in width, dashes, hatching and marks."""

from collections.abc import Iterable, Mapping
from dataclasses import dataclass
from typing import NamedTuple

from reports.figures.position import Element, Position
from units.language import catalogue

BLACK, WHITE, CONCRETE = "#000", "#fff", "#f0f0f0"
BANDS = (0.6, 0.8, 0.9, 1.0, 1.25)
COLOURS = ("#e6f0f9", "#cfe3f4", "#b4d3ee", "#96c2e8", "#dc4c3c", "#9c1c14")
"""The scale of utilisations. It darkens throughout, and most of all at 1, so that it reads in grey too."""


@dataclass(frozen=True)
class Style:
    width: float = 1.0
    dashes: str = ""
    fill: str = ""
    hatch: tuple[float, ...] = ()
    """The angles of the hatching."""
    pitch: float = 6.0
    mark: str = ""
    """The sign that stands for a point."""
    level: int = 5
    """Higher levels are drawn over lower ones."""
    ink: str = BLACK


FAINT = Style(0.5, ink="#999")
"""For hatching and grids."""
STYLES = {
    "slab": Style(0, fill=CONCRETE, level=0),
    "shadow": Style(0.5, "1.5 2", hatch=(0,), pitch=7, level=1),
    "opening": Style(1.2, fill=WHITE, level=2),
    "panel": Style(1.0, fill="#dcdcdc", level=1),
    "step": Style(1.0, level=2),
    "duct": Style(0.7, hatch=(45,), pitch=3, level=3),
    "other_section": Style(0.9, "4 3", level=7),
    "cage": Style(0.9, hatch=(45, 135), pitch=9, level=3),
    "bent_bars": Style(0.9, hatch=(60,), level=3),
    "support": Style(1.2, fill="#b4b4b4", level=4),
    "wall": Style(1.2, fill="#b4b4b4", level=5),
    "edge": Style(2.6),
    "rail": Style(0.7, level=6),
    "tension_bars": Style(1.7, fill=BLACK, level=6),
    "other_bars": Style(0.7, fill=WHITE, level=6),
    "shear_steel": Style(1.5, level=7),
    "perimeter": Style(2.0, "8 3", level=7),
    "perimeter_ignored": Style(0.9, "1.2 2.4", level=7),
    "outer_perimeter": Style(1.5, "11 3 2 3", level=7),
    "outer_perimeter_ignored": Style(0.9, "1.2 2.4", level=7),
    "stud": Style(0.6, fill=BLACK, level=8),
    "stud_lost": Style(0.9, fill=WHITE, level=8),
    "finding": Style(1.3, mark="ring", level=9),
    "centroid": Style(1.0, mark="centroid", level=9),
    "resultant": Style(1.8, mark="cross", level=9),
    "dimension": Style(0.5, level=9),
    "load": Style(1.0, level=9),
    "soil": Style(0.6),
    "solid": Style(),
    "thin": Style(0.5),
    "thick": Style(2.2),
    "dashed": Style(1.0, "6 3"),
    "dotted": Style(0.9, "1.2 2.4"),
    "hatched": Style(0.9, hatch=(135,), pitch=5),
    "filled": Style(0.6, fill="#555"),
}
_SHARED = {"outer_perimeter_ignored": "perimeter_ignored", "wall": "support"}
"""Layers that look like another, and share its line of the legend."""


def style_of(layer: str) -> Style:
    return STYLES.get(layer, STYLES["solid"])


class Key(NamedTuple):
    """A line of a legend."""

    style: Style
    kind: str
    """That of the element which the sample shows."""
    text: str
    numbers: str = ""


def legend_of(
    position: Position, elements: Iterable[Element], numbers: Mapping[str, str] | None = None, *, by_shape: bool = True
) -> list[Key]:
    """A key for each layer that has a name, and for each shape that draws on nameless layers, its title."""
    keys: dict[str, Key] = {}
    for element in elements:
        layer, kind = str(element["layer"]), element["kind"]
        layer = _SHARED.get(layer, layer)
        if kind == "text":
            continue
        if f"layer.{layer}" in catalogue():
            text = position.say(f"layer.{layer}")
            keys.setdefault(layer, Key(style_of(layer), kind, text, (numbers or {}).get(layer, "")))
        elif by_shape and "shape" in element:
            keys.setdefault(f"shape {element['shape']}", Key(style_of(layer), kind, position.title(element["shape"])))
    return list(keys.values())
