"""How the parts of a floor's plan look, and where on the paper there is room for their labels."""

import math
from collections.abc import Iterator, Sequence
from itertools import pairwise

import shapely

from reports.figures.canvas.geometry import Box, Point, Ring, box_of
from reports.figures.canvas.styles import BLACK, CONCRETE, WHITE, Style
from reports.record.types import PlanElement

STYLES = {
    "slab": Style(1.4, fill=CONCRETE),
    "region": Style(0.6, fill="#d9d9d9", ink="#666"),
    "other_region": Style(0.9, "0.8 2", ink="#444"),
    "opening": Style(0.7, fill=WHITE),
    "unmodelled": Style(0.6, "3 2", hatch=(45,), pitch=4),
    "balcony": Style(0.6, hatch=(135,), pitch=7),
    "beam": Style(0.7, "2 1.2", fill="#b4b4b4"),
    "wall": Style(0.4, fill="#777"),
    "masonry": Style(0.6, fill=WHITE, hatch=(45, 135), pitch=2.2),
    "duct": Style(0.6, "6 1.5 1 1.5"),
    "above": Style(0.7, "1.6 1.1"),
    "foot": Style(0.9, fill=WHITE),
    "perimeter": Style(0.8),
    "outer_perimeter": Style(0.7, "3 1.5"),
    "support": Style(0.4, fill=BLACK),
}
_LOADS = ("category", "g_k", "q_k")
_MOST_CORNERS = 12


class Taken:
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


def tones(elements: Sequence[PlanElement]) -> dict[float, str]:
    """Return the grey of each depth that regions state, if they state several. The deeper is the darker."""
    depths = sorted({element["h"] for element in elements if element["layer"] == "region" and "h" in element})
    steps = enumerate(depths) if len(depths) > 1 else ()
    return {depth: "#" + f"{round(0xE6 - 0x1E * step / (len(depths) - 1)):x}" * 3 for step, depth in steps}


def captions(element: PlanElement) -> list[str]:
    """Return what may be written at a part of a plan, the fullest text first."""
    label, stated = element.get("label", ""), element.get("stated", {})
    if element["layer"] not in ("region", "other_region", "balcony"):
        return [label] if label else []
    name = element.get("id", "")[:24]
    loads = [f"{key[0]}={stated[key]}".removeprefix("c=")[:24] for key in _LOADS if isinstance(stated.get(key), str)]
    texts = (", ".join(filter(None, parts)) for parts in ((name, label, *loads), (name, label), (label,)))
    return list(filter(None, dict.fromkeys((*texts, label.removeprefix("h=")))))


def _boxes(points: Sequence[Point], ways: Sequence[Point], width: float, height: float, gap: float) -> Iterator[Box]:
    """Yield the boxes that stand in these directions from these points."""
    for (x, y), (right, down) in ((point, way) for point in points for way in ways):
        west, top = x + right * (width / 2 + gap) - width / 2, y + down * (height / 2 + gap) - height / 2
        yield Box(west, top, west + width, top + height)


def room_for(texts: list[str], ring: Ring, shown: shapely.Geometry, font: float, taken: Taken) -> tuple[str, Box]:
    """Return the fullest text that has free room in the `shown` part of an element, or else the shortest beside it."""
    whole, height, gap = box_of(ring), 0.9 * font, font / 8
    corners = sorted(ring, key=sum)[:: math.ceil(len(ring) / _MOST_CORNERS)]
    edges = sorted(pairwise([*ring, ring[0]]), key=lambda edge: -math.dist(*edge))[:_MOST_CORNERS]
    sides = [((x + to_x) / 2, (y + to_y) / 2) for (x, y), (to_x, to_y) in edges]
    grid = [
        (whole.west + whole.width * x / 8, whole.south + whole.height * y / 8)
        for y in (4, 3, 5, 1, 7)
        for x in (4, 3, 5, 1, 7)
    ]
    straight, skew = ((0, 1), (0, -1), (1, 0), (-1, 0)), ((1, 1), (-1, 1), (1, -1), (-1, -1))
    shapely.prepare(shown)
    for text in texts:
        width = 0.53 * font * len(text)
        boxes = [*_boxes(sides, straight, width, height, gap), *_boxes(corners, skew, width, height, gap)]
        if width < whole.width:
            inner = [*_boxes(grid, [(0, 0)], width, height, 0), *boxes]
            free = (box for box in inner if shapely.covers(shown, shapely.box(*box)) and not taken.covered(box))
            if box := next(free, None):
                return text, box
    on_paper = [box for box in boxes if box.west >= 0] or boxes
    return text, min(on_paper, key=taken.covered)
