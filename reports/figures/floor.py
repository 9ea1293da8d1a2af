"""The plan of a whole floor, with each position's perimeters, id and utilisation."""

import math
from collections.abc import Iterable, Iterator, Mapping
from html import escape
from itertools import groupby, pairwise
from typing import NamedTuple

from reports.figures.canvas.geometry import Box, Point, box_of, circle_ring, round_step
from reports.figures.canvas.styles import BLACK, CONCRETE, WHITE, Key, Style
from reports.figures.canvas.svg import FONT, WIDTH, Canvas
from reports.record.types import SEVERITY, Element, Entry, FloorPlan, Place, Record
from reports.wording.messages import Speaker
from units import format_number, format_utilisation

_TALLEST = 780.0
_MARGIN = 14.0
_SMALLEST = 2.0
"""The least size of the letters. A floor that needs them so small is read on a screen."""
_STYLES = {
    "slab": Style(1.4, fill=CONCRETE),
    "opening": Style(0.7, fill=WHITE),
    "unmodelled": Style(0.6, "3 2", hatch=(45,), pitch=4),
    "wall": Style(0.4, fill="#777"),
    "perimeter": Style(0.8),
    "outer_perimeter": Style(0.7, "3 1.5"),
    "support": Style(0.4, fill=BLACK),
}
_FRAMES = {"fail": Style(0.8, fill=BLACK), "open": Style(0.8, fill=WHITE)}
"""The frames of the labels. A position that passes has none."""
_CORNERS = ((1, -1), (1, 1), (-1, -1), (-1, 1), (0, -1), (0, 1), (1, 0), (-1, 0))
"""Where a label may stand, as seen from its support, the preferred place first."""


class _Label(NamedTuple):
    entry: Entry
    lines: tuple[str, ...]
    round: Box
    """What it must leave free, on the paper."""


def _points(elements: Iterable[Element]) -> Iterator[Point]:
    return (point for element in elements for point in element.get("points", ()))


class _Taken:
    """The room on the paper that is in use, by squares."""

    def __init__(self, size: float) -> None:
        self.size, self.squares = size, dict[tuple[int, int], list[Box]]()

    def _near(self, box: Box) -> Iterator[list[Box]]:
        west, south, east, north = (math.floor(side / self.size) for side in box)
        return (self.squares.setdefault((x, y), []) for x in range(west, east + 1) for y in range(south, north + 1))

    def add(self, box: Box) -> None:
        for boxes in self._near(box):
            boxes.append(box)

    def covered(self, box: Box) -> float:
        return sum(
            max(0, min(box.east, other.east) - max(box.west, other.west))
            * max(0, min(box.north, other.north) - max(box.south, other.south))
            for other in {other for boxes in self._near(box) for other in boxes[-50:]}
        )


class _Sheet:
    def __init__(self, floor: FloorPlan, entries: Mapping[str, Entry]) -> None:
        self.floor, self.entries, self.canvas = floor, entries, Canvas()
        self.places = [place for place in floor["positions"] if place["id"] in entries]
        self.elements = [*floor["elements"], *(element for place in self.places for element in place["elements"])]
        box = box_of([*_points(self.elements), *(place["at"] for place in self.places)])
        self.box = box = box.grown(max(0.02 * box.size, 1500 - box.size / 2, 0 if floor["elements"] else 1500))
        self.scale = min((WIDTH - 2 * _MARGIN) / box.width, _TALLEST / box.height)
        self.left, self.height = (WIDTH - self.scale * box.width) / 2, self.scale * box.height + 2 * _MARGIN
        room = self.scale * math.sqrt(box.width * box.height / max(1, len(self.places)))
        self.font = min(FONT - 1.5, max(_SMALLEST, room / 5.5))

    def at(self, point: Point) -> Point:
        return self.left + self.scale * (point[0] - self.box.west), _MARGIN + self.scale * (self.box.north - point[1])

    def ring(self, element: Element) -> list[Point]:
        points = circle_ring(element["centre"], element["radius"]) if "radius" in element else element["points"]
        return list(map(self.at, points))

    def pen(self, layer: str) -> Style:
        """Lines grow finer with the letters."""
        style = _STYLES[layer]
        return Style(round(style.width * min(1, self.font / 7), 2), style.dashes, style.fill, style.hatch, style.pitch)

    def shapes(self) -> None:
        walls: list[list[list[Point]]] = []
        for element in self.floor["elements"]:
            layer, ring = element["layer"], self.ring(element)
            if layer == "wall":
                walls.append([ring])
            elif layer == "wall_inside":
                walls[-1].append(ring)
            elif layer in _STYLES:
                self.canvas.polygon([ring], self.pen(layer))
                if layer == "opening" and len(ring) == 4:
                    self.canvas.lines([ring[::2], ring[1::2]], Style(round(self.pen(layer).width / 2, 2)))
        for rings in walls:
            self.canvas.polygon(rings, self.pen("wall"))
        own = sorted((e for place in self.places for e in place["elements"]), key=lambda element: element["layer"])
        for layer, elements in groupby(own, key=lambda element: element["layer"]):
            if layer == "support":
                for element in elements:
                    self.canvas.polygon([self.ring(element)], self.pen(layer))
            elif layer in _STYLES:
                self.canvas.lines(map(self.ring, elements), self.pen(layer))
        if bare := [place for place in self.places if not place["elements"]]:
            self.canvas.circles([(self.at(place["at"]), self.font / 4) for place in bare], self.pen("opening"))

    def _label(self, place: Place) -> _Label:
        entry, name = self.entries[place["id"]], place["id"]
        used = [] if entry["utilisation"] is None else [format_utilisation(min(entry["utilisation"], 999))]
        lines = name if len(name) <= 16 else f"{name[:15]}…", *used
        return _Label(entry, lines, box_of(map(self.at, [place["at"], *_points(place["elements"])])))

    def _room(self, label: _Label, taken: _Taken) -> Box:
        width = self.font * (0.62 * max(map(len, label.lines)) + 0.5)
        height, near = self.font * (1.1 * len(label.lines) + 0.25), label.round.grown(self.font / 6)
        x, y = (near.west + near.east) / 2, (near.south + near.north) / 2
        best, least = near, math.inf
        for further, (right, down) in ((step, corner) for step in range(3) for corner in _CORNERS):
            west = x + right * (near.width + width) / 2 - width / 2
            top = y + down * ((near.height + height) / 2 + further * height) - height / 2
            box = Box(west, top, west + width, top + height)
            is_inside = box.west >= 0 and box.east <= WIDTH and box.south >= 0 and box.north <= self.height
            if (cost := taken.covered(box) + (0 if is_inside else 1e6)) < least:
                best, least = box, cost
            if not least:
                break
        return best

    def _lines_in_the_way(self) -> Iterator[Box]:
        """Small parts of the plan as they are, and of the others a dot for each letter's length of their outline."""
        for ring in map(self.ring, self.floor["elements"]):
            if (box := box_of(ring)).size < 2 * self.font:
                yield box
                continue
            for (x, y), (to_x, to_y) in pairwise([*ring, ring[0]]):
                steps = math.ceil(math.hypot(to_x - x, to_y - y) / self.font)
                dots = ((x + (to_x - x) * step / steps, y + (to_y - y) * step / steps) for step in range(steps))
                yield from (box_of([dot]).grown(self.font / 8) for dot in dots)

    def labels(self) -> None:
        """The worst get their room first, and are drawn last."""
        labels = sorted(map(self._label, self.places), key=lambda label: -SEVERITY[label.entry["verdict"]])
        taken, drawn = _Taken(6 * self.font), []
        for box in (*self._lines_in_the_way(), *(label.round for label in labels)):
            taken.add(box)
        for label in labels:
            taken.add(box := self._room(label, taken))
            drawn.append(_framed(label.lines, box, label.entry["verdict"], self.font, label.entry["id"]))
        self.canvas.texts += reversed(drawn)

    def scale_bar(self) -> None:
        length, y = round_step(self.box.width / 5), self.height + 4
        end = 2 + length * self.scale
        self.canvas.lines([[(2, y - 3), (2, y), (end, y), (end, y - 3)]], Style(1))
        self.canvas.text((end + 5, y - 2), f"{format_number(length / 1000)} m")


def _framed(lines: Iterable[str], box: Box, verdict: str, font: float, position: str = "") -> str:
    frame = Canvas()
    if style := _FRAMES.get(verdict):
        frame.polygon([box.corners], Style(round(style.width * min(1, font / 7), 2), fill=style.fill))
    x = (box.west + box.east) / 2
    texts = (
        f'<text x="{x:.1f}" y="{box.south + font * (1 + 1.1 * n):.1f}">{escape(t)}</text>' for n, t in enumerate(lines)
    )
    paint = f' fill="{WHITE}" font-weight="bold"' if verdict == "fail" else ""
    named = f' data-position="{escape(position)}"' if position else ""
    return f'<g{named} font-size="{font:.1f}" text-anchor="middle"{paint}>{"".join([*frame.shapes, *texts])}</g>'


def _legend(sheet: _Sheet, words: Speaker) -> float:
    layers = {element["layer"]: element["kind"] for element in sheet.elements}
    keys = [
        Key(style, "line" if layers[layer] == "line" else "polygon", words.say(f"layer.{layer}"))
        for layer, style in _STYLES.items()
        if layer in layers
    ]
    y = sheet.canvas.legend_below(keys, sheet.height + 10) + 8
    for column, verdict in enumerate(("pass", "open", "fail")):
        left = 4 + 226 * column
        sheet.canvas.texts.append(_framed(["A1"], Box(left, y - 6.5, left + 26, y + 6.5), verdict, FONT - 1.5))
        sheet.canvas.text((left + 36, y), words.status(verdict))
    return y + 12


def floor_title(floor: FloorPlan, language: str) -> str:
    words = Speaker(language)
    return words.say("figure.floor", name=floor["id"]) if floor["id"] else words.say("figure.positions")


def floor_svg(record: Record, floor: FloorPlan, language: str) -> str | None:
    """For one of the record's `floors`. None if it has neither a plan nor two positions in different places.

    Each label is a group whose `data-position` is the id.
    """
    if not floor["elements"] and len({tuple(place["at"]) for place in floor["positions"]}) < 2:
        return None
    entries = {e["id"]: e for e in record["positions"] if e["governing"] and e.get("floor", "") == floor["id"]}
    sheet = _Sheet(floor, entries)
    sheet.shapes()
    sheet.labels()
    sheet.scale_bar()
    return sheet.canvas.svg(floor_title(floor, language), _legend(sheet, Speaker(language)))
