"""The little plane geometry that drawing needs: bounds, clipping, cuts and hatching."""

import math
from collections.abc import Iterable, Iterator, Sequence
from itertools import pairwise
from typing import NamedTuple

from reports.figures.position import Element

Point = Sequence[float]
Ring = Sequence[Point]


class Box(NamedTuple):
    west: float
    south: float
    east: float
    north: float

    @property
    def width(self) -> float:
        return self.east - self.west

    @property
    def height(self) -> float:
        return self.north - self.south

    @property
    def size(self) -> float:
        return max(self.width, self.height)

    @property
    def corners(self) -> list[Point]:
        return [(self.west, self.south), (self.east, self.south), (self.east, self.north), (self.west, self.north)]

    def grown(self, margin: float) -> "Box":
        return Box(self.west - margin, self.south - margin, self.east + margin, self.north + margin)

    def holds(self, point: Point) -> bool:
        return self.west <= point[0] <= self.east and self.south <= point[1] <= self.north


def box_of(points: Iterable[Point]) -> Box:
    """Without points, the origin."""
    xs, ys = zip(*(list(points) or [(0.0, 0.0)]), strict=True)
    return Box(min(xs), min(ys), max(xs), max(ys))


def points_of(elements: Iterable[Element]) -> Iterator[Point]:
    """Points that span the elements. Edges and wedges have no ends, and give none."""
    for element in elements:
        if "points" in element:
            yield from element["points"]
        elif element["kind"] == "circle":
            yield from box_of([element["centre"]]).grown(element["radius"]).corners
        elif element["kind"] in ("text", "mark"):
            yield element["at"]


def _between(start: Point, end: Point, share: float) -> Point:
    return start[0] + share * (end[0] - start[0]), start[1] + share * (end[1] - start[1])


def _limits(box: Box) -> tuple[tuple[int, int, float], ...]:
    return (0, 1, box.west), (1, 1, box.south), (0, -1, box.east), (1, -1, box.north)


def clipped_ring(ring: Ring, box: Box) -> list[Point]:
    points = list(ring)
    if all(map(box.holds, points)):
        return points
    for axis, sign, limit in _limits(box):
        kept: list[Point] = []
        for start, end in pairwise([*points, *points[:1]]):
            before, after = sign * (start[axis] - limit), sign * (end[axis] - limit)
            if before >= 0:
                kept.append(start)
            if before * after < 0:
                kept.append(_between(start, end, before / (before - after)))
        points = kept
    return points


def clipped_line(line: Ring, box: Box) -> list[list[Point]]:
    """The stretches of an open line that lie in the box."""
    if all(map(box.holds, line)):
        return [list(line)]
    stretches: list[list[Point]] = []
    for start, end in pairwise(line):
        first, last = 0.0, 1.0
        for axis, sign, limit in _limits(box):
            before, after = sign * (start[axis] - limit), sign * (end[axis] - limit)
            if before < 0 and after < 0:
                last = -1.0
            elif before < 0:
                first = max(first, before / (before - after))
            elif after < 0:
                last = min(last, before / (before - after))
        if first < last:
            if first > 0 or not stretches or math.dist(stretches[-1][-1], start) > 1e-9:
                stretches.append([_between(start, end, first)])
            stretches[-1].append(_between(start, end, last))
    return stretches


def turned(points: Iterable[Point], degrees: float) -> list[Point]:
    cos, sin = math.cos(math.radians(degrees)), math.sin(math.radians(degrees))
    return [(x * cos - y * sin, x * sin + y * cos) for x, y in points]


def in_wedge(ring: Ring, start: float, end: float) -> list[Point]:
    """The part of an outline between two directions from the origin, at most half a circle apart."""
    north = Box(-math.inf, 0.0, math.inf, math.inf)
    after = turned(clipped_ring(turned(ring, -start), north), start - end + 180)
    return turned(clipped_ring(after, north), end - 180)


def nearest_point(line: Ring) -> Point:
    """To the origin."""
    feet = []
    for start, end in pairwise(line):
        x, y = end[0] - start[0], end[1] - start[1]
        feet.append(_between(start, end, min(max(-(start[0] * x + start[1] * y) / (x * x + y * y or 1), 0), 1)))
    return min(feet, key=lambda point: math.hypot(*point))


def crossings(line: Ring, level: float = 0.0) -> list[float]:
    """The x at which an open line passes y = level."""
    return [
        _between(start, end, (level - start[1]) / (end[1] - start[1]))[0]
        for start, end in pairwise(line)
        if (start[1] > level) != (end[1] > level)
    ]


def spans(rings: Iterable[Ring], level: float = 0.0) -> list[tuple[float, float]]:
    """The stretches of the line y = level inside an outline and outside its holes."""
    found = sorted(x for ring in rings for x in crossings([*ring, *ring[:1]], level))
    return list(zip(found[::2], found[1::2], strict=True))


def encloses(ring: Ring, other: Ring) -> bool:
    return all(any(start < x < end for start, end in spans([ring], y)) for x, y in other)


def hatching(rings: Sequence[Ring], degrees: float, spacing: float) -> list[Ring]:
    """Parallel strokes that fill an outline. A pattern would need an id, and ids clash where figures share a page."""
    level = [turned(ring, -degrees) for ring in rings]
    box = box_of(point for ring in level for point in ring)
    levels = (step * spacing for step in range(math.ceil(box.south / spacing), math.floor(box.north / spacing) + 1))
    return [turned(((x, y) for x in span), degrees) for y in levels for span in spans(level, y)]


def circle_ring(centre: Point, radius: float, start: float = 0.0, end: float = 360.0) -> list[Point]:
    angles = (math.radians(start + (end - start) * step / 36) for step in range(37))
    return [(centre[0] + radius * math.cos(angle), centre[1] + radius * math.sin(angle)) for angle in angles]


def round_step(most: float) -> float:
    """The greatest of 1, 2 and 5 times a power of ten that is at most this."""
    power = 10.0 ** math.floor(math.log10(most))
    return max((factor for factor in (2, 5) if factor * power <= most), default=1) * power
