"""The slab round a support: its free edges and its openings."""

from dataclasses import dataclass, replace
from functools import cached_property
from typing import Any

import numpy as np
import shapely
from numpy.typing import NDArray

from checker.mechanics.drawing import Element, outlines
from checker.mechanics.registry import mechanic
from checker.mechanics.slab.supports import FAR, NOTHING, SIDES, SIGNS, SLIVER, Bounds, Points, Zone, convex, grown
from rules.language.values import Item

Places = NDArray[np.complex128]
"""Points and directions as x + y·i."""

_DRAWN = 10_000.0
"""An outline is drawn this far each way."""


def ring_of(area: Any) -> Places:
    """The corners of a polygon anticlockwise, with the first one again at the end."""
    ring = shapely.get_exterior_ring(area)
    points: Places = shapely.get_coordinates(ring).view(np.complex128).ravel()
    points = points[np.append(True, np.abs(np.diff(points)) > 1e-9)]
    return np.asarray(points if shapely.is_ccw(ring) else points[::-1])


def piece_at(area: Any, place: Any) -> Any:
    """The polygon, among the parts of an area, that has the most of a place. Empty if none has any."""
    if isinstance(area, shapely.Polygon):
        return area
    parts = [part for part in shapely.get_parts(shapely.get_parts(area)) if isinstance(part, shapely.Polygon)]
    return max(parts, key=lambda part: shapely.intersection(part, place).area, default=shapely.Polygon())


def centre_of(zone: Zone, area: Any) -> complex | None:
    """A point well within both a zone and an area."""
    inside = zone.area if shapely.contains(area, zone.area) else shapely.intersection(zone.area, area)
    if not inside.area > 0:
        return None
    centre = shapely.centroid(inside)
    centre = centre if shapely.contains(inside, centre) else shapely.point_on_surface(inside)
    return complex(*shapely.get_coordinates(centre)[0])


@dataclass(frozen=True, eq=False)
class Opening:
    area: Any
    circle: tuple[float, float, float] | None = None
    is_drawn: bool = False
    """It comes from a floor's plan."""

    @cached_property
    def distance(self) -> float:
        """From the origin."""
        return float(shapely.distance(self.area, shapely.Point(0, 0)))

    @property
    def is_simple(self) -> bool:
        return bool(self.area.is_valid and self.area.area > 0)


def opening_of(item: Item) -> Opening:
    fields = item.as_dict()
    if "corners" in fields:
        return Opening(shapely.Polygon(fields["corners"]))
    x, y = fields["x"], fields["y"]
    if "diameter" in fields:
        radius = fields["diameter"] / 2
        return Opening(grown(shapely.Point(x, y), radius), (x, y, radius))
    half_x, half_y = fields["size_x"] / 2, fields["size_y"] / 2
    return Opening(shapely.box(x - half_x, y - half_y, x + half_x, y + half_y))


@dataclass(frozen=True, eq=False)
class Slab:
    """The concrete round a support."""

    bounds: Bounds
    """At FAR where the slab goes on."""
    free: tuple[str, ...]
    """The edges to which a perimeter may run straight. Any other edge only cuts it off."""
    openings: tuple[Opening, ...]
    outline: Any = None
    """A polygon with free edges all round, in place of `bounds` and `free`."""

    @cached_property
    def area(self) -> Any:
        """Openings included."""
        area = shapely.box(*self.bounds) if self.outline is None else self.outline
        shapely.prepare(area)
        return area

    @cached_property
    def border(self) -> Any:
        return shapely.boundary(self.area)

    @cached_property
    def holes(self) -> NDArray[np.object_]:
        return np.array([opening.area for opening in self.openings], dtype=object)

    def has_room(self, places: Points, points: Any, clearance: float) -> NDArray[np.bool_]:
        """Which of some places, given also as shapely points, lie so far within the edges and from all openings."""
        fits = np.ones(len(places), dtype=bool)
        if self.outline is not None:
            fits &= shapely.contains(self.area, points) & (shapely.distance(self.border, points) >= clearance)
        elif min(map(abs, self.bounds)) < FAR:
            bounds = np.array(self.bounds)
            fits &= ((places >= bounds[:2] + clearance) & (places <= bounds[2:] - clearance)).all(axis=1)
        reach = float(np.hypot(*places.T).max()) + clearance
        for opening in self.openings:
            if opening.distance <= reach:
                fits &= shapely.distance(opening.area, points) >= clearance
        return fits

    def within(self, walls: dict[str, float]) -> Bounds:
        """The bounds, with the lines at which the perimeters end at walls."""
        if not walls:
            return self.bounds
        west, south, east, north = (walls.get(side, bound) for side, bound in zip(SIDES, self.bounds, strict=True))
        return west, south, east, north

    def drawing(self) -> list[Element]:
        edges = [
            {"layer": "edge", "kind": "edge", "side": side, "at": round(bound, 1)}
            for side, bound in zip(SIDES, self.bounds, strict=True)
            if abs(bound) < FAR
        ]
        if self.outline is not None:
            view = (-_DRAWN, -_DRAWN, _DRAWN, _DRAWN)
            edges += outlines("slab", shapely.intersection(self.outline, shapely.box(*view)))
            edges += outlines("edge", shapely.line_merge(shapely.clip_by_rect(self.border, *view)))
        return edges + [element for opening in self.openings for element in outlines("opening", opening.area)]


_ENDLESS = Slab((-FAR, -FAR, FAR, FAR), (), ())


@mechanic("shape", openings="list", across="flag", **dict.fromkeys([*SIDES, *(f"end_{side}" for side in SIDES)], "mm"))
def slab_round(
    support: Zone,
    west: float | None = None,
    south: float | None = None,
    east: float | None = None,
    north: float | None = None,
    end_west: float | None = None,
    end_south: float | None = None,
    end_east: float | None = None,
    end_north: float | None = None,
    openings: tuple[Item, ...] = (),
    across: bool = False,
) -> Slab | None:
    """Free edges and, for a footing, ends of the slab, each as the distance from the support's face.

    With `across` a distance may be negative: the support then stands across that edge.
    """
    edges, ends = (west, south, east, north), (end_west, end_south, end_east, end_north)
    if not openings and {*edges, *ends} == {None}:
        return _ENDLESS
    bounds = []
    for face, sign, *distances in zip(support.bounds, SIGNS, edges, ends, strict=True):
        known = [distance for distance in distances if distance is not None]
        if known and min(known) < 0 and not across:
            return None
        bounds.append(face + sign * min(known) if known else sign * FAR)
    holes = tuple(map(opening_of, openings))
    if not all(hole.is_simple for hole in holes) or bounds[0] >= bounds[2] or bounds[1] >= bounds[3]:
        return None
    free = tuple(
        side for side, edge in zip(SIDES, edges, strict=True) if edge is not None and side not in support.walls
    )
    return Slab((bounds[0], bounds[1], bounds[2], bounds[3]), free, holes)


@mechanic("flag", openings="list")
def are_simple(openings: tuple[Item, ...]) -> bool:
    """Whether each opening has an area, and an outline that does not cross itself."""
    return all(hole.is_simple for hole in map(opening_of, openings))


@mechanic("flag", drawn="flag", rounding="mm")
def openings_clear_of(support: Zone, slab: Slab, drawn: bool = False, rounding: float = SLIVER) -> bool:
    """Return whether no opening reaches into the support by more than `rounding`. Those of a plan count if `drawn`."""
    holes = [hole.area for hole in slab.openings if hole.is_drawn == drawn]
    if not holes or not shapely.intersects(support.area, holes).any():
        return True
    body = support.area if support.body is None else shapely.intersection(support.body, support.area)
    return not shapely.intersects(shapely.buffer(body, -rounding), holes).any()


@mechanic("flag")
def openings_in(slab: Slab) -> bool:
    """Whether some part of each given opening lies in the slab."""
    return all(shapely.intersection(slab.area, hole.area).area > 0 for hole in slab.openings if not hole.is_drawn)


@mechanic("shape")
def part_in_slab(support: Zone, slab: Slab) -> Zone | None:
    """The part of a support that lies inside the slab's edges, and so bears."""
    if slab is _ENDLESS or shapely.covers(slab.area, support.area):
        return support
    body = support.area if support.body is None else shapely.intersection(support.body, support.area)
    if shapely.covers(slab.area, shapely.buffer(body, -SLIVER)):
        return support
    inside = shapely.intersection(support.area, slab.area)
    part = convex(shapely.get_coordinates(inside)) if inside.area > 0 else None
    if part is None:
        return None
    return replace(support, points=part.points, radius=0.0, body=NOTHING, whole=support)


@mechanic("flag")
def is_cut(support: Zone) -> bool:
    """Whether an edge has taken a part of it."""
    return support.whole is not None
