"""Drawing any elements, in mm with y upwards, with their labels, a legend and a scale bar.

Beside the kinds that shapes put into the record, there are three whose size is fixed on the paper:

    mark        `at`: the sign of its layer
    arrow       `points`: from the first to the second
    dimension   `points`, `label`, and `shift`: how far up or to the right of the points its line runs, in paper units
"""

import math
from dataclasses import dataclass
from itertools import groupby

from reports.figures.canvas.geometry import (
    Box,
    Point,
    Ring,
    box_of,
    circle_ring,
    clipped_line,
    encloses,
    points_of,
    round_step,
    visible_parts,
    wedge_ring,
)
from reports.figures.canvas.styles import BLACK, WHITE, Key, Style, style_of
from reports.figures.canvas.svg import FONT, LEGEND_AT, WIDTH, Canvas, text_width
from reports.figures.position import Element
from units import format_number

_TALLEST = 350.0
_MARGIN = 8.0
_LEAST_RADIUS = {"stud": 2.6, "stud_lost": 2.6}
_NO_HALO = ("dimension", "load")
"""Layers whose labels stand in the clear. A halo is slow to typeset."""
_FLAT = 2.3
"""A drawing that is this many times as wide as high takes the whole width, with its legend below."""
_NEIGHBOURS = 60
_ANCHORS = {"start": 0.0, "middle": 0.5, "end": 1.0}


@dataclass(frozen=True)
class Scene:
    title: str
    elements: list[Element]
    legend: list[Key]
    window: Box | None = None
    """What is shown, if not everything."""
    to_scale: bool = True
    axes: tuple[str, ...] = ()
    """The names of the directions to the right and upwards."""


def slab_in(window: Box, elements: list[Element]) -> Box:
    """The part of the window that lies within the edges."""
    edges = window._replace(**{e["side"]: e["at"] for e in elements if e["kind"] == "edge"})
    return Box(*map(max, window[:2], edges[:2]), *map(min, window[2:], edges[2:]))


def bounded(elements: list[Element], window: Box) -> list[Element]:
    """The elements, with edges and wedges as lines and polygons that end at the window and at the edges."""
    slab = slab_in(window, elements)
    south_west, south_east, north_east, north_west = slab.corners
    ends = {"west": [south_west, north_west], "east": [south_east, north_east]}
    ends |= {"south": [south_west, south_east], "north": [north_west, north_east]}
    found = []
    for element in elements:
        if element["kind"] == "wedge":
            parts = visible_parts(wedge_ring(element, window), slab)
            found += [element | {"kind": "polygon", "points": part} for part in parts]
        elif element["kind"] != "edge":
            found.append(element)
        elif getattr(slab, element["side"]) == element["at"]:
            found.append(element | {"kind": "line", "points": ends[element["side"]]})
    return found


def label_of(element: Element) -> tuple[Point, Point] | None:
    """The point to which an element's label belongs, and the direction in which it stands off."""
    kind = element["kind"]
    if not element.get("label") or element["layer"] == "stud":
        return None
    if kind == "text":
        return element["at"], (1 - 2 * _ANCHORS.get(element.get("anchor", "start"), 0.0), 0.0)
    if kind in ("circle", "mark"):
        x, y = element.get("centre") or element["at"]
        # Beside the line from the origin, on which a stud's neighbours stand.
        return (x, y), element.get("away") or _unit((y, -x) if x or y else (1, 1))
    points = element["points"]
    if kind == "polygon":
        box = box_of(points)
        return ((box.west + box.east) / 2, (box.south + box.north) / 2), (0.0, 0.0)
    (x0, y0), (x1, y1) = points[len(points) // 2 - 1], points[len(points) // 2]
    if element["layer"] == "rail":
        return points[-1], _unit((x1 - x0, y1 - y0))
    if kind == "arrow":
        return points[0], (1.0, 0.0)
    side = 1 if (x1, y0) > (x0, y1) else -1
    return ((x0 + x1) / 2, (y0 + y1) / 2), _unit((side * (y0 - y1), side * (x1 - x0)))


def _unit(way: Point) -> Point:
    length = math.hypot(*way) or 1.0
    return way[0] / length, way[1] / length


def _label_box(element: Element, scale: float) -> Box | None:
    """The room of a label, in paper units from the origin, with y upwards."""
    width = text_width(element.get("label", ""))
    if element["kind"] == "dimension":
        (x0, y0), (x1, y1) = element["points"]
        x, y, shift = scale * (x0 + x1) / 2, scale * (y0 + y1) / 2, element["shift"]
        if x0 == x1:
            if scale * abs(y1 - y0) < width + 4:
                y = scale * y0 + math.copysign(width / 2 + 4, y0 - y1)
            return Box(x + shift - FONT - 3, y - width / 2, x + shift - 3, y + width / 2)
        return Box(x - width / 2, y + shift + 3, x + width / 2, y + shift + FONT + 3)
    if not (place := label_of(element)):
        return None
    (x, y), (right, up) = place
    gap: float = 0 if element["kind"] == "text" else 5 if element["kind"] == "line" else 9
    gap += scale * element.get("radius", 0) + 2 * (element["layer"] == "rail")
    longer = max(abs(right), abs(up)) or 1.0
    x, y = scale * x + right * (gap + width / 2 / longer), scale * y + up * (gap + FONT / 2 / longer)
    return Box(x - width / 2, y - FONT / 2, x + width / 2, y + FONT / 2)


def _fitted(elements: list[Element], window: Box, room: float, tallest: float) -> tuple[float, Box]:
    """The scale at which the window and all labels fit, and what they then cover, in paper units."""
    labelled = [element for element in elements if element.get("label") and element["layer"] != "stud"]
    scale = min(room / (window.width or 1e-3), tallest / (window.height or 1e-3))
    for attempt in range(12):
        labels = (corner for element in labelled if (box := _label_box(element, scale)) for corner in box.corners)
        covered = box_of([*((scale * x, scale * y) for x, y in window.corners), *labels])
        if covered.width <= room + 1 or attempt == 11:
            break
        scale *= max(0.8, room / covered.width)
    return scale, covered


class _Sheet(Canvas):
    def __init__(self, window: Box, scale: float, origin: Point) -> None:
        super().__init__()
        self.window, self.scale, self.origin = window.grown(1e-6), scale, origin
        self.labels: list[Box] = []

    def at(self, point: Point) -> Point:
        return self.origin[0] + self.scale * point[0], self.origin[1] - self.scale * point[1]

    def _polygons(self, elements: list[Element], style: Style) -> None:
        outlines: list[list[Ring]] = []
        for element in elements:
            ring = element["points"]
            if outlines and element["layer"] not in ("opening", "shadow") and encloses(outlines[-1][0], ring):
                outlines[-1].append(ring)
            else:
                outlines.append([ring])
        for rings in outlines:
            parts = (part for ring in rings for part in visible_parts(ring, self.window))
            self.polygon([list(map(self.at, part)) for part in parts], style)

    def _dimension(self, element: Element, style: Style) -> None:
        first, second = map(self.at, element["points"])
        right, down = (element["shift"], 0) if first[0] == second[0] else (0, -element["shift"])
        ends = [(x + right, y + down) for x, y in (first, second)]
        self.lines([ends, [first, ends[0]], [second, ends[1]]], style)
        self.lines(([(x - 2.5, y + 2.5), (x + 2.5, y - 2.5)] for x, y in ends), Style(1.1))

    def draw(self, layer: str, kind: str, elements: list[Element]) -> None:
        style = style_of(layer)
        if kind == "circle" and style.hatch:
            self._polygons([e | {"points": circle_ring(e["centre"], e["radius"])} for e in elements], style)
        elif kind == "circle":
            least = _LEAST_RADIUS.get(layer, 1.0)
            self.circles(((self.at(e["centre"]), max(least, self.scale * e["radius"])) for e in elements), style)
        elif kind == "polygon":
            self._polygons(elements, style)
        elif kind == "line":
            stretches = (part for element in elements for part in clipped_line(element["points"], self.window))
            self.lines((list(map(self.at, part)) for part in stretches), style)
        for element in elements:
            if kind == "mark":
                self.mark(self.at(element["at"]), style)
            elif kind == "arrow":
                self.arrow(self.at(element["points"][0]), self.at(element["points"][1]), style)
            elif kind == "dimension":
                self._dimension(element, style)
            self._label(element)

    def _in_the_clear(self, box: Box) -> Box:
        """Moved off the label that it would cover, the shorter way."""
        for other in self.labels[::-1][:_NEIGHBOURS]:
            ways = (other.east - box.west, other.west - box.east), (other.north - box.south, other.south - box.north)
            if all(forth > 0 > back for forth, back in ways):
                right, up = (min(way, key=abs) for way in ways)
                right, up = (right + math.copysign(2, right), 0) if abs(right) < 1.5 * abs(up) else (0, up)
                return Box(box.west + right, box.south + up, box.east + right, box.north + up)
        return box

    def _label(self, element: Element) -> None:
        if not (box := _label_box(element, self.scale)):
            return
        if element["kind"] in ("line", "circle", "mark"):
            box = self._in_the_clear(box)
        self.labels.append(box)
        anchor = element.get("anchor", "start") if element["kind"] == "text" else "middle"
        at = (
            self.origin[0] + box.west + box.width * _ANCHORS.get(anchor, 0.0),
            self.origin[1] - box.north + box.height / 2,
        )
        upright = element["kind"] == "dimension" and element["points"][0][0] == element["points"][1][0]
        self.text(at, element["label"], anchor, upright=upright, halo=element["layer"] not in _NO_HALO)

    def scale_bar(self, y: float) -> None:
        length = round_step(150 / self.scale)
        left, step = _MARGIN + 4, length * self.scale / 5
        for part in range(5):
            field = Box(left + part * step, y - 2, left + (part + 1) * step, y + 2)
            self.polygon([field.corners], Style(0.6, fill=WHITE if part % 2 else BLACK))
        shown = f"{format_number(length / 1000)} m" if length >= 1000 else f"{format_number(length)} mm"
        self.text((left + 5 * step + 6, y), shown)

    def axes(self, x: float, y: float, names: tuple[str, ...]) -> None:
        for name, (right, down) in zip(names, ((1, 0), (0, -1)), strict=False):
            self.arrow((x, y), (x + 20 * right, y + 20 * down), Style(0.7))
            self.text((x + 25, y) if right else (x + 6, y - 17), name)


def sheet(scene: Scene, size: tuple[int, int] | None = None) -> str:
    """With a `size`, for a part of the page's width."""
    width, tallest = (size[0], size[1] - 42) if size else (WIDTH, _TALLEST)
    window = scene.window or box_of(points_of(scene.elements))
    elements = [element for element in bounded(scene.elements, window) if any(points_of([element]))]
    is_beside = bool(scene.legend) and window.width < _FLAT * window.height
    room = (LEGEND_AT - 12 if is_beside else width) - 2 * _MARGIN
    scale, covered = _fitted(elements, window, room, tallest)
    paper = _Sheet(window, scale, (_MARGIN + (room - covered.width) / 2 - covered.west, _MARGIN + covered.north))
    elements.sort(key=lambda element: style_of(element["layer"]).level)
    for (layer, kind), run in groupby(elements, key=lambda element: (element["layer"], element["kind"])):
        paper.draw(layer, kind, list(run))
    bottom = covered.height + 2 * _MARGIN
    if scene.to_scale:
        bottom += 26 if len(scene.axes) > 1 else 18
        paper.scale_bar(bottom - 8)
        paper.axes(room - 24, bottom - 8, scene.axes)
    end = paper.legend(scene.legend) if is_beside else paper.legend_below(scene.legend, bottom)
    return paper.svg(scene.title, max(bottom, end) if scene.legend or not size else bottom, width)
