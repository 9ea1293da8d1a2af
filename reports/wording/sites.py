"""Where on its floor's plan a finding lies, and what the plan shows there."""

import math
from collections.abc import Iterator, Sequence
from typing import NamedTuple

import shapely
from shapely.geometry.base import BaseGeometry

from reports.record.building import FOOT
from reports.record.positions import entries_of, key_of, keys_of_parts, storeys_in
from reports.record.types import Entry, Finding, PlanElement, Record
from reports.wording.overview import value_of

INSIDE = "_inside"
"""Ends the layer of a hole in the element before it."""
PLACE = ("x_place", "y_place")
"""The symbols that say where a part of the slab is checked, in m."""
_NEAR = 1500.0
"""In mm: what is nearer than this to a place is at that place."""
_PANEL = 6000.0
"""A region of no more than this many mm squared is taken for a drop panel or a pit."""
_NEIGHBOURS = 1.25
"""The neighbours of a column stand within so many times the distance of the nearest."""
_SAME_PLAN = 0.8
"""Floors that share this much of their positions are repeats of each other."""


def shapes_of(elements: Sequence[PlanElement]) -> list[tuple[PlanElement, BaseGeometry]]:
    """Return the parts of a plan as areas and lines, without their holes."""
    found: list[tuple[PlanElement, BaseGeometry]] = []
    for element in elements:
        points = element.get("points", ())
        if "radius" in element:
            shape: BaseGeometry = shapely.Point(element["centre"]).buffer(element["radius"])
        elif element["kind"] == "line" or len(points) < 3:
            shape = shapely.LineString(points if len(points) > 1 else None)
        else:
            shape = shapely.make_valid(shapely.Polygon(points))
        if element["layer"].endswith(INSIDE) and found:
            found[-1] = found[-1][0], found[-1][1].difference(shape)
        else:
            found.append((element, shape))
    return found


class Sites:
    def __init__(self, record: Record) -> None:
        self.record, self.plans = record, {plan["id"]: plan for plan in record.get("floors", ())}
        self.places = {(name, one["id"]): one["at"] for name, plan in self.plans.items() for one in plan["positions"]}
        self.parts = keys_of_parts(record)
        self._shapes: dict[str, list[tuple[PlanElement, BaseGeometry]]] = {}
        self._steps: dict[str, BaseGeometry] = {}

    def _drawn(self, floor: str, *layers: str) -> list[tuple[PlanElement, BaseGeometry]]:
        if floor in self.plans and floor not in self._shapes:
            own = [e for one in self.plans[floor]["positions"] for e in one["elements"] if e["layer"] == "support"]
            self._shapes[floor] = shapes_of([*self.plans[floor]["elements"], *own])
        return [(element, shape) for element, shape in self._shapes.get(floor, ()) if element["layer"] in layers]

    def place(self, entry: Entry, finding: Finding | None = None) -> tuple[float, float] | None:
        """Return where an entry is checked, in mm. Each finding of a beam has a place of its own."""
        if finding and "subject" in finding and finding["subject"]["points"] and key_of(entry) in self.parts:
            first = finding["subject"]["points"][0]
            return first[0], first[1]
        x, y = (value_of(entry, name) for name in PLACE)
        if isinstance(x, float) and isinstance(y, float):
            return 1000 * x, 1000 * y
        return (at[0], at[1]) if (at := self.places.get(key_of(entry))) else None

    def are_close(self, one: Entry, other: Entry) -> bool:
        here, there = self.place(one), self.place(other)
        return bool(key_of(one)[0] == key_of(other)[0] and here and there and math.dist(here, there) <= _NEAR)

    def is_at_step(self, entry: Entry) -> bool:
        """Return whether it lies where the slab's top face changes its level."""
        floor, at = key_of(entry)[0], self.place(entry)
        if floor not in self._steps:
            borders = [area.boundary for region, area in self._drawn(floor, "region") if region.get("top")]
            rims = [area.boundary.buffer(_NEAR / 3) for _, area in self._drawn(floor, "slab") if borders]
            self._steps[floor] = shapely.union_all(borders).difference(shapely.union_all(rims))
        return at is not None and self._steps[floor].distance(shapely.Point(at)) <= _NEAR

    def standing_near(self, entry: Entry) -> str:
        """Return the wall or column that stands on the slab there and has no support under it, or nothing."""
        if (at := self.place(entry)) is None or not (above := self._drawn(floor := key_of(entry)[0], "above")):
            return ""
        if any(storey["is_raft"] and storey["floor"] == floor for storey in storeys_in(self.record)):
            return ""
        below = shapely.union_all([area for _, area in self._drawn(floor, "wall", "masonry", "support")])
        free = [(area, one.get("id", "")) for one, area in above if area.intersection(below).area < area.area / 2]
        distance, name = min(((area.distance(shapely.Point(at)), name) for area, name in free), default=(0, ""))
        return name if distance <= _NEAR else ""

    def with_panels(self, floor: str, names: set[str]) -> set[str]:
        """Return those of a floor's positions that stand in a drop panel or a pit."""
        panels = shapely.union_all([area for _, area in self._drawn(floor, "region") if area.area <= _PANEL**2])
        return {n for n in names if (at := self.places.get((floor, n))) and panels.covers(shapely.Point(at))}


class Offset(NamedTuple):
    """A column that stands on the slab, beside the one of its name in the storey below."""

    name: str
    above: str
    below: str
    """The floors that the two carry."""
    at: Sequence[float]
    distance: float
    reach: float
    """From the lower column to a little beyond its neighbours."""


def offsets(record: Record) -> Iterator[Offset]:
    storeys = storeys_in(record)
    columns = {s["floor"]: {one["id"]: one for one in s["supports"] if not one["is_wall"]} for s in storeys}
    for above, own in columns.items():
        for name, one in own.items():
            if "onto" in one and one["onto"]["id"].endswith(FOOT) and name in columns[below := one["onto"]["floor"]]:
                at = columns[below][name]["at"]
                span = min((math.dist(at, o["at"]) for n, o in columns[below].items() if n != name), default=math.inf)
                if (distance := math.dist(at, one["at"])) < span / 2 < math.inf:
                    yield Offset(name, above, below, at, distance, _NEIGHBOURS * span)


def repeats(record: Record) -> dict[str, str]:
    """Return for each floor the first that has about the same positions."""
    names: dict[str, set[str]] = {}
    for floor, name in map(key_of, entries_of(record)):
        names.setdefault(floor, set()).add(name)
    firsts: dict[str, str] = {}
    for floor, own in names.items():
        alike = (f for f in dict.fromkeys(firsts.values()) if len(own & names[f]) >= _SAME_PLAN * len(own | names[f]))
        firsts[floor] = next(alike, floor)
    return firsts
