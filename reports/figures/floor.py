"""The plan of a whole floor, with each position's perimeters, id and utilisation, and the parts that do not pass."""

import math
from collections.abc import Collection, Iterable, Iterator, Mapping, Sequence
from dataclasses import replace
from html import escape
from itertools import groupby, pairwise, product
from typing import NamedTuple

import shapely

from reports.figures.canvas.geometry import Box, Point, box_of, circle_ring, round_step
from reports.figures.canvas.styles import BLACK, WHITE, Key, Style
from reports.figures.canvas.svg import FONT, WIDTH, Canvas
from reports.figures.floor_parts import STYLES, Taken, captions, room_for, tones
from reports.record.analyses import PartPlace
from reports.record.positions import badness, entries_of
from reports.record.types import SEVERITY, Element, Entry, FloorPlan, PlanElement, Record
from reports.wording.messages import Speaker
from reports.wording.overview import value_of
from reports.wording.sites import INSIDE
from units import format_number, format_utilisation

_TALLEST, _CROWDED = (560.0, 780.0), 30
"""The plan may be taller if it has more labels than so many."""
_OF_PARTS = 0.75
"""Their labels are smaller than those of positions."""
_MARGIN = 14.0
_SMALLEST = 2.0
"""The least size of the letters. A floor that needs them so small is read on a screen."""
_LETTERS = 20
_BAY = Style(0.3, ink="#999")
_PANEL = 4000.0
"""A region of no more than this many mm is taken for a part of the support in it."""
_FRAMES = {"fail": Style(0.8, fill=BLACK), "open": Style(0.8, fill=WHITE)}
"""The frames of the labels. A position that passes has none."""
_CORNERS = ((1, -1), (1, 1), (-1, -1), (-1, 1), (0, -1), (0, 1), (1, 0), (-1, 0))
"""Where a label may stand, as seen from its support, the preferred place first."""


class _Label(NamedTuple):
    entry: Entry
    lines: tuple[str, ...]
    round: Box
    """What it must leave free, on the paper."""
    has_panel: bool
    font: float


def _points(elements: Iterable[Element]) -> Iterator[Point]:
    return (point for element in elements for point in element.get("points", ()))


def _place_of(part: PartPlace, entry: Entry) -> Point:
    """Return the middle of a bay, and the governing place of any other part."""
    x, y = value_of(entry, "x_place"), value_of(entry, "y_place")
    return part["at"] if part["rings"] or x is None or y is None else (1000 * float(x), 1000 * float(y))


class _Sheet:
    def __init__(
        self, floor: FloorPlan, parts: Sequence[PartPlace], entries: Mapping[str, Entry], words: Speaker
    ) -> None:
        self.floor, self.entries, self.canvas, self.words = floor, entries, Canvas(), words
        self.places = [place for place in floor["positions"] if place["id"] in entries]
        self.bays = [ring for part in parts for ring in part["rings"]]
        unmet = (part for part in parts if part["id"] in entries and entries[part["id"]]["verdict"] != "pass")
        self.unmet = [(part["id"], _place_of(part, entries[part["id"]])) for part in unmet]
        self.elements = [*floor["elements"], *(element for place in self.places for element in place["elements"])]
        box = box_of([*_points(self.elements), *(place["at"] for place in self.places)])
        self.box = box = box.grown(max(0.02 * box.size, 1500 - box.size / 2, 0 if floor["elements"] else 1500))
        count = max(1, len(self.places) + len(self.unmet))
        self.scale = min((WIDTH - 2 * _MARGIN) / box.width, _TALLEST[count > _CROWDED] / box.height)
        self.left, self.height = (WIDTH - self.scale * box.width) / 2, self.scale * box.height + 2 * _MARGIN
        room = self.scale * math.sqrt(box.width * box.height / count)
        has_regions = any(element["layer"] == "region" for element in floor["elements"])
        self.font = min(FONT - 1.5, max(_SMALLEST, room / (7.5 if has_regions else 5.5)))

    def at(self, point: Point) -> Point:
        return self.left + self.scale * (point[0] - self.box.west), _MARGIN + self.scale * (self.box.north - point[1])

    def ring(self, element: Element) -> list[Point]:
        points = circle_ring(element["centre"], element["radius"]) if "radius" in element else element["points"]
        return list(map(self.at, points))

    def pen(self, layer: str) -> Style:
        """Lines grow finer with the letters."""
        return replace(STYLES[layer], width=round(STYLES[layer].width * min(1, self.font / 7), 2))

    def parts(self) -> list[tuple[PlanElement, list[list[Point]]]]:
        """Return the parts of the plan, each with its outline and its holes on the paper."""
        found: list[tuple[PlanElement, list[list[Point]]]] = []
        for element in self.floor["elements"]:
            if element["layer"].endswith(INSIDE):
                found[-1][1].append(self.ring(element))
            elif element["layer"] in STYLES:
                found.append((element, [self.ring(element)]))
        return found

    def shapes(self) -> None:
        greys = tones(self.floor["elements"])
        for element, rings in self.parts():
            layer, ring = element["layer"], rings[0]
            if element["kind"] == "line":
                self.canvas.lines(rings, self.pen(layer))
            elif layer == "region" and element.get("h") in greys:
                self.canvas.polygon(rings, replace(self.pen(layer), fill=greys[element["h"]]))
            else:
                self.canvas.polygon(rings, self.pen(layer))
            if layer == "opening" and len(ring) == 4:
                self.canvas.lines([ring[::2], ring[1::2]], Style(round(self.pen(layer).width / 2, 2)))
        self.canvas.polygon([list(map(self.at, ring)) for ring in self.bays], _BAY)
        for _, at in self.unmet:
            self.canvas.circles([(self.at(at), self.font / 3)], Style(0.8, fill=BLACK, ink=WHITE))
        own = sorted((e for place in self.places for e in place["elements"]), key=lambda element: element["layer"])
        for layer, elements in groupby(own, key=lambda element: element["layer"]):
            if layer in ("support", "foot"):
                for element in elements:
                    self.canvas.polygon([self.ring(element)], self.pen(layer))
            elif layer in STYLES:
                self.canvas.lines(map(self.ring, elements), self.pen(layer))
        if bare := [place for place in self.places if not place["elements"]]:
            self.canvas.circles([(self.at(place["at"]), self.font / 4) for place in bare], self.pen("opening"))

    def _label(self, name: str, at: Point, elements: Iterable[Element], panels: list[Box], font: float) -> _Label:
        entry, name = self.entries[name], self.words.part(name)
        used = [] if entry["utilisation"] is None else [format_utilisation(min(entry["utilisation"], 999))]
        lines = name if len(name) <= _LETTERS else f"{name[: _LETTERS - 1]}…", *used
        own = [corner for panel in panels if panel.holds(self.at(at)) for corner in panel.corners]
        return _Label(entry, lines, box_of([*own, *map(self.at, [at, *_points(elements)])]), bool(own), font)

    def _room(self, label: _Label, taken: Taken) -> Box:
        width = label.font * (0.62 * max(map(len, label.lines)) + 0.5)
        height, near = label.font * (1.1 * len(label.lines) + 0.25), label.round.grown(self.font / 6)
        x, y = (near.west + near.east) / 2, (near.south + near.north) / 2
        best, least = near, math.inf
        # At the corner of a panel, a label would be as near to three others.
        ways = [(0, side) for side in _CORNERS[4:]] if label.has_panel else product(range(3), _CORNERS)
        for further, (right, down) in ways:
            west = x + right * (near.width + width) / 2 - width / 2
            top = y + down * ((near.height + height) / 2 + further * height) - height / 2
            box = Box(west, top, west + width, top + height)
            is_inside = box.west >= 0 and box.east <= WIDTH and box.south >= 0 and box.north <= self.height
            if (cost := taken.covered(box) + (0 if is_inside else 1e6)) < least:
                best, least = box, cost
            if not least:
                break
        return best

    def _lines_in_the_way(self, elements: Iterable[PlanElement], small: float) -> Iterator[Box]:
        """Small parts of the plan as they are, and of the others a dot for each letter's length of their outline."""
        for element in (element for element in elements if "region" not in element["layer"]):
            if (box := box_of(ring := self.ring(element))).size < small:
                yield box
                continue
            for (x, y), (to_x, to_y) in pairwise(ring if element["kind"] == "line" else [*ring, ring[0]]):
                steps = math.ceil(math.hypot(to_x - x, to_y - y) / self.font)
                dots = ((x + (to_x - x) * step / steps, y + (to_y - y) * step / steps) for step in range(steps))
                yield from (box_of([dot]).grown(self.font / 8) for dot in dots)

    def captions(self, labels: list[Box]) -> None:
        """Write the depths of regions, beams and balconies, clear of the labels. A later region hides an earlier."""
        if not (parts := [(element, rings) for element, rings in self.parts() if captions(element)]):
            return
        areas = [shapely.make_valid(shapely.Polygon(rings[0], rings[1:])) for _, rings in parts]
        tree, font, taken = shapely.STRtree(areas), max(_SMALLEST, 0.85 * self.font), Taken(6 * self.font)
        for box in (*labels, *self._lines_in_the_way(self.elements, 1.5 * self.font)):
            taken.add(box)
        for number in sorted(range(len(parts)), key=lambda number: areas[number].area):
            later = [areas[n] for n in tree.query(areas[number]) if n > number and parts[n][0]["layer"] == "region"]
            if not (shown := shapely.difference(areas[number], shapely.union_all(later))).is_empty:
                text, box = room_for(captions(parts[number][0]), parts[number][1][0], shown, font, taken)
                self.canvas.caption(((box.west + box.east) / 2, (box.south + box.north) / 2), text, font)
                taken.add(box)

    def labels(self) -> None:
        """The worst get their room first, and are drawn last. A label leaves its support's drop panel free."""
        regions = (box_of(self.ring(element)) for element in self.floor["elements"] if element["layer"] == "region")
        panels = [box for box in regions if box.size <= _PANEL * self.scale]
        labels = [self._label(place["id"], place["at"], place["elements"], panels, self.font) for place in self.places]
        labels.sort(key=lambda label: -SEVERITY[label.entry["verdict"]])
        labels += [self._label(name, at, (), [], _OF_PARTS * self.font) for name, at in self.unmet]
        taken, drawn, boxes = Taken(6 * self.font), [], []
        lines = self._lines_in_the_way(self.floor["elements"], 2 * self.font)
        for box in (*lines, *(label.round for label in labels)):
            taken.add(box)
        for label in labels:
            taken.add(box := self._room(label, taken))
            drawn.append(_framed(label.lines, box, label.entry["verdict"], label.font, label.entry["id"]))
            boxes.append(box)
        self.captions(boxes)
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
        for layer, style in STYLES.items()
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


def floor_svg(record: Record, floor: FloorPlan, language: str, equal: Collection[str] = ()) -> str | None:
    """For one of the record's `floors`. None if it has neither a plan nor two positions in different places.

    Each label is a group whose `data-position` is the id. It shows the worst of this floor and the `equal` ones.
    """
    if not floor["elements"] and len({tuple(place["at"]) for place in floor["positions"]}) < 2:
        return None
    own = (e for e in entries_of(record) if e["governing"] and e.get("floor", "") in (floor["id"], *equal))
    entries = {entry["id"]: entry for entry in sorted(own, key=badness)}
    parts = next((slab["parts"] for slab in record.get("slabs", ()) if slab["floor"] == floor["id"]), [])
    sheet = _Sheet(floor, parts, entries, Speaker(language))
    sheet.shapes()
    sheet.labels()
    sheet.scale_bar()
    return sheet.canvas.svg(floor_title(floor, language), _legend(sheet, Speaker(language)))
