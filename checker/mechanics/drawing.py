"""What a shape puts into the record, so that reports can draw it without computing.

A drawing is a list of elements in mm, each with a `layer` and a `kind`:

    polygon, line   `points`
    circle          `centre`, `radius`
    edge            `side`, `at`: a free edge without ends
    wedge           `start`, `end`: angles in degrees, from the origin outwards
    text            `at`, `label`, and `anchor` (start, middle or end). Symbols and numbers only, in no language

Any element may have a `label`. Elements belong to the plan, unless `figure` names the section (`section`, with x to
the right and y up from the slab's underside) or a figure of their own, which takes the title of the shape's symbol.
Beside the plan's own layers, any figure may use `solid`, `thin`, `thick`, `dashed`, `dotted`, `hatched` and `filled`.
"""

from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from functools import lru_cache
from typing import Any

import shapely
from shapely import Geometry

Element = dict[str, Any]
Point = tuple[float, float]


def rounded(points: Iterable[Sequence[float]]) -> list[list[float]]:
    return [[round(float(x), 1) + 0.0, round(float(y), 1) + 0.0] for x, y in points]


def points_of(line: Geometry) -> list[list[float]]:
    return rounded(shapely.get_coordinates(line).tolist())


@lru_cache(maxsize=256)
def _thinned(geometry: Geometry) -> list[tuple[str, list[list[float]]]]:
    found = []
    for part in shapely.get_parts(shapely.simplify(geometry, 0.3)):
        if isinstance(part, shapely.Polygon) and not part.is_empty:
            found += [("polygon", points_of(ring)[:-1]) for ring in (part.exterior, *part.interiors)]
        elif isinstance(part, shapely.LineString) and part.length > 0.5:
            found.append(("line", points_of(part)))
    return found


def outlines(layer: str, geometry: Geometry) -> list[Element]:
    """The lines and polygons of a geometry, with arcs thinned out to what a drawing needs."""
    return [{"layer": layer, "kind": kind, "points": list(map(list, points))} for kind, points in _thinned(geometry)]


def circle(layer: str, centre: Point, radius: float, label: str = "") -> Element:
    element = {"layer": layer, "kind": "circle", "centre": rounded([centre])[0], "radius": round(radius, 1)}
    return element | {"label": label} if label else element


@dataclass(frozen=True)
class Spot:
    """A measurement, with the name and place of what was measured: a stud, or the gap between two."""

    size: float
    label: str
    points: tuple[Point, ...]
