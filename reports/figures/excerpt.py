"""A small excerpt of a floor's plan, with some places ringed and named."""

import math
from collections.abc import Mapping
from dataclasses import replace
from html import escape

import shapely
from shapely.geometry.base import BaseGeometry

from reports.figures.canvas.geometry import Box, Point, box_of, round_step
from reports.figures.canvas.styles import WHITE, Style
from reports.figures.canvas.svg import Canvas
from reports.figures.floor_parts import STYLES
from reports.record.types import FloorPlan
from reports.wording.sites import shapes_of
from units import format_number

SIZE = (200, 136)
"""50 by 34 mm, at the scale of the other figures."""
_AROUND = 3000.0
"""How much of the plan is shown round the places, in mm."""
_LEAST = 5500.0
"""And round a single place, so that its neighbours show."""
_RED, _FONT = "#b3261e", 9.5
_NAMED = 14
_LETTERS = 16
"""Of a name. Among many places there is room for half of that."""


class _Excerpt:
    def __init__(self, box: Box) -> None:
        self.scale = min(SIZE[0] / box.width, SIZE[1] / box.height)
        self.middle = (box.west + box.east) / 2, (box.south + box.north) / 2
        self.canvas, self.taken = Canvas(), list[Box]()

    def at(self, point: Point) -> Point:
        x, y = (self.scale * (point[axis] - self.middle[axis]) for axis in (0, 1))
        return SIZE[0] / 2 + x, SIZE[1] / 2 - y

    def draw(self, shape: BaseGeometry, layer: str) -> None:
        reach = [(side / 2 + 3) / self.scale for side in SIZE]
        (x, y), pen = self.middle, replace(STYLES[layer], width=round(0.8 * STYLES[layer].width, 2))
        window = shapely.box(x - reach[0], y - reach[1], x + reach[0], y + reach[1])
        for part in shapely.get_parts(shapely.get_parts(shapely.intersection(shape, window))):
            if isinstance(part, shapely.Polygon) and not part.is_empty:
                self.canvas.polygon([list(map(self.at, r.coords)) for r in (part.exterior, *part.interiors)], pen)
            elif isinstance(part, shapely.LineString):
                self.canvas.lines([list(map(self.at, part.coords))], pen)

    def label(self, at: Point, text: str, gap: float, paint: str) -> None:
        """Write a name at the first corner of its place that is free, or not at all."""
        width = 0.6 * _FONT * len(text)
        for right, down in ((1, -1), (-1, -1), (1, 1), (-1, 1), (0, -1.5), (0, 1.5)):
            x, y = at[0] + right * (gap + width / 2), at[1] + down * (gap + _FONT / 2)
            box = Box(x - width / 2, y - _FONT / 2, x + width / 2, y + _FONT / 2)
            is_free = not any(shapely.box(*box).intersects(shapely.box(*other)) for other in self.taken)
            if is_free and all(map(Box(0, 0, *SIZE).holds, box.corners)):
                self.taken.append(box)
                place = f'x="{x:.1f}" y="{y + 0.35 * _FONT:.1f}" text-anchor="middle" font-size="{_FONT}"'
                halo = f'stroke="{WHITE}" stroke-width="2" paint-order="stroke"'
                self.canvas.texts.append(f"<text {place} {halo} {paint}>{escape(text)}</text>")
                return

    def frame(self) -> None:
        length, y = round_step(SIZE[0] / self.scale / 5), SIZE[1] - 5
        end = 5 + length * self.scale
        self.taken.append(corner := Box(0, y - 9, end + 30, SIZE[1]))
        self.canvas.polygon([corner.corners], Style(0, fill=WHITE))
        self.canvas.lines([[(5, y - 3), (5, y), (end, y), (end, y - 3)]], Style(0.8))
        self.canvas.caption((end + 15, y - 2), f"{format_number(length / 1000)} m", _FONT - 1)
        self.canvas.lines([[*Box(0, 0, *SIZE).corners, (0, 0)]], Style(1, ink="#999"))


def excerpt_svg(floor: FloorPlan, marked: Mapping[str, Point], title: str) -> str:
    """Return the plan round the marked places. They, and what else is near the first, are named where there is room."""
    excerpt = _Excerpt((box := box_of(marked.values())).grown(max(_AROUND, _LEAST - box.size / 2)))
    own = sorted((e for place in floor["positions"] for e in place["elements"]), key=lambda element: element["layer"])
    shapes = [pair for pair in shapes_of([*floor["elements"], *own]) if pair[0]["layer"] in STYLES]
    for element, shape in shapes:
        excerpt.draw(shape, element["layer"])
    radius = min(11.0, max(4.5, 700 * excerpt.scale))
    excerpt.canvas.circles([(excerpt.at(at), radius) for at in marked.values()], Style(1.3, ink=_RED))
    excerpt.taken += (box_of([excerpt.at(at)]).grown(0.6 * radius) for at in marked.values())
    excerpt.frame()
    others = {place["id"]: place["at"] for place in floor["positions"] if "." not in place["id"]}
    above = {e["id"]: s.centroid.coords[0] for e, s in shapes if e["layer"] == "above" and "id" in e and s.area}
    others = above | others
    first = next(iter(marked.values()))
    nearest = sorted((name for name in others if name not in marked), key=lambda name: math.dist(others[name], first))
    for name in [*marked, *nearest][:_NAMED]:
        if len(name) <= _LETTERS // (1 if len(marked) < 4 else 2) and name.isprintable():
            paint, gap = (f'fill="{_RED}" font-weight="bold"', 0.75 * radius) if name in marked else ('fill="#444"', 3)
            if Box(0, 0, *SIZE).holds(at := excerpt.at(marked.get(name) or others[name])):
                excerpt.label(at, name, gap, paint)
    return excerpt.canvas.svg(title, SIZE[1], SIZE[0])
