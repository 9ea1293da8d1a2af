"""An analysed floor on paper, with its supports, labels and scales, for the pictures of its results."""

import math
from collections.abc import Sequence

from reports.figures.canvas.geometry import Box, Point, Ring, box_of, round_step
from reports.figures.canvas.styles import BLACK, WHITE, Style
from reports.figures.canvas.svg import FONT, WIDTH, Canvas, text_width
from reports.record.analyses import PlateField, PlateModel
from units import format_number

_TALLEST, _MARGIN = 400.0, 26.0
_HALF, _THIRD = 450, 300
"""The widths of small pictures. Like the figures of a sheet, they are printed smaller than the others."""
_LONG = 1.4
"""A floor that is so many times as wide as deep takes half of the page's width."""
_EDGE, WALL, COLUMN, FOOT = Style(1.4), Style(0.6, fill="#8c8c8c"), Style(1.0, fill=BLACK), Style(1.0, fill=WHITE)
LOOSE_WALL, BEAM, REGION = Style(0.6, fill=WHITE, hatch=(45,), pitch=3), Style(3.0), Style(0.6, "2 2")


class Paper(Canvas):
    """The floor at the width of the page, or if `small`, so that two or three stand side by side."""

    def __init__(self, model: PlateModel, *, small: bool = False) -> None:
        super().__init__()
        self.model, self.window = model, box_of((x, y) for ring in model["slab"] for x, y in ring)
        self.width, self.margin = WIDTH, _MARGIN
        if small:
            self.width, self.margin = _HALF if self.window.width > _LONG * self.window.height else _THIRD, 8.0
        tallest = _THIRD if small else _TALLEST
        self.scale = min((self.width - 2 * self.margin) / self.window.width, tallest / self.window.height)
        self.left = (self.width - self.scale * self.window.width) / 2
        self.bottom = self.scale * self.window.height + 2 * self.margin
        self.slab = self.rings(self.model["slab"])
        self.taken: list[Box] = []

    def at(self, point: Sequence[float]) -> Point:
        x, y = point[0] - self.window.west, self.window.north - point[1]
        return self.left + self.scale * x, self.margin + self.scale * y

    def rings(self, rings: Sequence[Sequence[Sequence[float]]]) -> list[Ring]:
        return [list(map(self.at, ring)) for ring in rings]

    def structure(self) -> None:
        for region in self.model.get("regions", ()):
            self.polygon(self.rings(region["rings"]), REGION)
        for wall in self.model["walls"]:
            self.polygon(self.rings(wall["rings"]), LOOSE_WALL if wall.get("head") == "loose" else WALL)
        for beam in self.model.get("beams", ()):
            self.lines(self.rings([beam["points"]]), BEAM)
        self.polygon(self.slab, _EDGE)
        for column in (support for support in self.model["supports"] if "springs" in support):
            self.polygon(self.rings(column["rings"]), COLUMN if any(column["springs"]) else FOOT)

    def label(self, point: Sequence[float], *lines: str) -> None:
        """At a corner of the point that is free, if possible towards the middle. A crowded floor leaves some out."""
        (x, y), width, height = self.at(point), max(map(text_width, lines)), FONT * len(lines)
        east = 1 if x + width + 10 < self.width - self.left else -1
        north = -1 if y - height - 5 > self.margin else 1
        for right, down in ((east, north), (east, -north), (-east, north), (-east, -north)):
            west, top = x + 7 * right - width * (right < 0), y + 3 * down - height * (down < 0)
            if self._takes(Box(west, top, west + width, top + height)):
                for number, line in enumerate(lines):
                    self.text((west, top + FONT * (number + 0.5)), line, halo=True)
                return

    def number(self, point: Sequence[float], text: str) -> None:
        """Write a text on a point, or as near as the paper allows, unless another stands there."""
        (x, y), half = self.at(point), text_width(text) / 2 + 1
        x, y = min(max(x, half + 2), self.width - half - 2), max(y, FONT)
        if self._takes((box := Box(x - half, y - FONT / 2, x + half, y + FONT / 2)).grown(1.5)):
            self.polygon([box.corners], Style(0, fill=WHITE))
            self.text((x, y), text, "middle")

    def _takes(self, box: Box) -> bool:
        meets = (
            b.west < box.east and box.west < b.east and b.south < box.north and box.south < b.north for b in self.taken
        )
        if is_free := box.west > 0 and box.east < self.width and box.south > 0 and not any(meets):
            self.taken.append(box)
        return is_free

    def scale_bar(self, y: float) -> None:
        """With the directions of the bars."""
        length = round_step(self.width / 6 / self.scale)
        self.polygon([Box(4, y - 1.5, 4 + length * self.scale, y + 1.5).corners], Style(0.6, fill=BLACK))
        self.text((10 + length * self.scale, y), f"{format_number(length / 1000)} m")
        for name, turn in (("x", 0), ("y", 90)):
            angle = math.radians(self.model["bars_direction"] + turn)
            right, down, x = math.cos(angle), -math.sin(angle), self.width - 32
            self.arrow((x, y), (x + 16 * right, y + 16 * down), Style(0.7))
            self.text((x + 23 * right, y + 23 * down), name, "middle")

    def finished(self, title: str, fills: Sequence[str], levels: Sequence[str], unit: str) -> str:
        """Return the picture over its scale, which has a level between each two fills."""
        y, step = self.bottom + 10, min(34.0, (self.width - 16) / len(fills))
        left = (self.width - step * len(fills)) / 2
        for band, fill in enumerate(fills):
            self.polygon([Box(left + band * step, y - 9, left + (band + 1) * step, y).corners], Style(0.5, fill=fill))
        for band, level in enumerate(levels, 1):
            self.text((left + band * step, y + 9), level, "middle")
        self.text((self.width / 2, y + 28), unit, "middle")
        self.scale_bar(y + 28)
        return self.svg(title, y + 40, self.width)


def values_of(field: PlateField) -> list[list[float]]:
    return [[math.nan if word == "." else int(word) * field["scale"] for word in row.split()] for row in field["rows"]]


def greys(count: int) -> list[str]:
    return ["#" + f"{round(238 - 115 * band / max(count - 1, 1)):02x}" * 3 for band in range(count)]
