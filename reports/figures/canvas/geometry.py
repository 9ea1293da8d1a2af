"""The little plane geometry that drawing needs: bounds, clipping, cuts and hatching."""

import math
from collections.abc import Iterable, Iterator, Sequence
from itertools import pairwise
from typing import NamedTuple

import shapely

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


def _polygon(ring: Ring) -> shapely.Geometry:
    return shapely.make_valid(shapely.Polygon(ring if len(ring) > 2 else None))


def clipped_polygon(ring: Ring, mask: Ring) -> list[Ring]:
    """Return the outlines of the parts of a polygon that lie in another."""
    parts = shapely.get_parts(shapely.get_parts(shapely.intersection(_polygon(ring), _polygon(mask))))
    return [shapely.get_coordinates(part.exterior)[:-1].tolist() for part in parts if part.area]


def visible_parts(ring: Ring, box: Box) -> list[Ring]:
    """Return the outlines of the parts of a polygon that lie in the box."""
    return [ring] if all(map(box.holds, ring)) else clipped_polygon(ring, box.corners)


def clipped_line(line: Ring, box: Box) -> list[Ring]:
    """Return the stretches of an open line that lie in the box."""
    if all(map(box.holds, line)):
        return [line]
    parts = shapely.get_parts(shapely.clip_by_rect(shapely.LineString(line if len(line) > 1 else None), *box))
    return [shapely.get_coordinates(part).tolist() for part in parts]


def turned(points: Iterable[Point], degrees: float) -> list[Point]:
    cos, sin = math.cos(math.radians(degrees)), math.sin(math.radians(degrees))
    return [(x * cos - y * sin, x * sin + y * cos) for x, y in points]


def wedge_ring(wedge: Element, window: Box) -> Ring:
    """Return the outline of a wedge from the origin, reaching beyond the window."""
    return [(0, 0), *circle_ring((0, 0), 2 * max(map(abs, window)), wedge["start"], wedge["end"])]


def nearest_points(line: Ring) -> list[Point]:
    """Return the point of each side of a line that is nearest to the origin."""
    ways = shapely.shortest_line([shapely.LineString(side) for side in pairwise(line)], shapely.Point(0, 0))
    return list(shapely.get_coordinates(ways)[::2].tolist())


def crossings(line: Ring, level: float = 0.0) -> list[float]:
    """Return each x at which an open line passes y = level."""
    sides = ((start, end) for start, end in pairwise(line) if (start[1] > level) != (end[1] > level))
    return [x0 + (level - y0) / (y1 - y0) * (x1 - x0) for (x0, y0), (x1, y1) in sides]


def spans(rings: Iterable[Ring], level: float = 0.0) -> list[tuple[float, float]]:
    """The stretches of the line y = level inside an outline and outside its holes."""
    found = sorted(x for ring in rings for x in crossings([*ring, *ring[:1]], level))
    return list(zip(found[::2], found[1::2], strict=True))


def encloses(ring: Ring, other: Ring) -> bool:
    return bool(shapely.contains_xy(_polygon(ring), other).all())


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
