"""Positions of one floor whose control perimeters overlap."""

import math
from collections.abc import Iterator, Mapping, Sequence
from typing import Any, NamedTuple

import numpy as np
import shapely

from checker.building.model import Area, Floor, Support
from checker.engine.run import Results
from checker.mechanics.site import Others, in_plan
from units import first_of

INNER, OUTERMOST = ("perimeter_0",), ("perimeter_1", "perimeter_0")
_TOUCH = 1.0
"""Outlines that overlap by no more than this many mm only touch."""
_NAMED = 6
_CHUNK = 500


class Run(NamedTuple):
    """Results of some rows of a project."""

    results: Results
    places: Mapping[int, int] | None = None
    """Of the project's rows in them. None if they are all there."""

    def value(self, row: int, name: str) -> Any:
        return self.results.value(row if self.places is None else self.places[row], name)

    def distinct(self, rows: range, name: str) -> list[Any]:
        values = (self.value(row, name) for row in rows)
        return list({id(value): value for value in values if value is not None}.values())


class _Extent(NamedTuple):
    """What a position's perimeters enclose, and its own section, in its own axes."""

    areas: tuple[Area, ...]
    bearing: Any


def _radius(area: Area, bearing: Any) -> float:
    """Of the circle round it about the support's centre."""
    points = shapely.get_coordinates(area) - getattr(bearing, "anchor", (0.0, 0.0))
    return float(np.hypot(*points.T).max(initial=0.0))


def _extent(run: Run, rows: range, names: Sequence[str]) -> _Extent | None:
    """Without a perimeter, what is known of the support stands for it. None for another kind of check."""
    bearing = next(iter(run.distinct(rows[:1], "bearing")), None)
    areas = tuple(perimeter.enclosed for name in names for perimeter in run.distinct(rows, name))
    if not areas and bearing is not None:
        areas = (bearing.area,)
    return _Extent(areas, bearing) if areas else None


def _depth(area: Area) -> float:
    """The lesser side of the least rectangle round it."""
    corners = shapely.get_coordinates(shapely.oriented_envelope(shapely.transform(area, lambda p: p - p[:1])))
    return float(np.hypot(*np.diff(corners[:3], axis=0).T).min()) if len(corners) > 3 else 0.0


def _near_pairs(supports: Sequence[Support], extents: Sequence[_Extent]) -> Iterator[tuple[int, int]]:
    """Those whose circles about their centres meet, unless they share the centre, as storeys of one column do."""
    radii: dict[int, float] = {}
    at_place: dict[tuple[float, float], list[int]] = {}
    for number, (support, extent) in enumerate(zip(supports, extents, strict=True)):
        at_place.setdefault(support.centre, []).append(number)
        for area in extent.areas:
            if id(area) not in radii:
                radii[id(area)] = _radius(area, extent.bearing)
    members, centres = list(at_place.values()), np.array(list(at_place))
    reach = np.array([max(radii[id(area)] for n in numbers for area in extents[n].areas) for numbers in members])
    boxes = shapely.box(*(centres - reach[:, None]).T, *(centres + reach[:, None]).T)
    tree = shapely.STRtree(boxes)
    for start in range(0, len(boxes), _CHUNK):
        for first, second in tree.query(boxes[start : start + _CHUNK]).T.tolist():
            if first + start < second:
                yield from ((a, b) for a in members[first + start] for b in members[second])


def overlaps(
    run: Run, supports: Sequence[Support], names: Sequence[str], *, has_plan: bool
) -> Iterator[tuple[Support, Support, float]]:
    """Each pair with the depth of the overlap.

    Without a plan, supports that overlap themselves are on different storeys. On a plan those at one place are
    variants of one column, and all others stand side by side.
    """
    return _overlaps([(s, extent) for s in supports if (extent := _extent(run, s.rows, names))], has_plan)


def _overlaps(found: Sequence[tuple[Support, _Extent]], has_plan: bool) -> Iterator[tuple[Support, Support, float]]:
    if len(found) < 2:
        return
    placed: dict[int, tuple[Area, Area]] = {}

    def in_place(number: int) -> tuple[Area, Area]:
        if number not in placed:
            support, (areas, bearing) = found[number]
            shapes = [shapely.union_all(areas), shapely.Point(0, 0) if bearing is None else bearing.area]
            placed[number] = tuple(in_plan(shapes, support.centre, support.bars_direction, bearing))
        return placed[number]

    for first, second in _near_pairs([support for support, _ in found], [extent for _, extent in found]):
        (area, section), (other, other_section) = in_place(first), in_place(second)
        one, another = found[first][0], found[second][0]
        is_within = not has_plan and shapely.contains_xy(section, *another.centre)
        if is_within or math.dist(one.centre, another.centre) <= _TOUCH or not shapely.intersects(area, other):
            continue
        if not has_plan and _depth(shapely.intersection(section, other_section)) > _TOUCH:
            continue
        if (depth := _depth(shapely.intersection(area, other))) > _TOUCH:
            yield one, another, depth


def neighbour_facts(others: Sequence[tuple[Support, float]]) -> dict[str, Any]:
    """Of a position with these neighbours, each with the depth of the overlap."""
    names = [other.id for other, _ in others]
    label = first_of(names, _NAMED)
    return {"neighbours": Others(label), "perimeter_overlap": float(round(max(depth for _, depth in others)))}


def _reach(extent: _Extent) -> float:
    return max(_radius(area, extent.bearing) for area in extent.areas)


class Surroundings:
    """The perimeters of a judged floor, for asking whom one position would meet if it were changed."""

    def __init__(self, floor: Floor, results: Results) -> None:
        extents = ((support, _extent(Run(results), support.rows, OUTERMOST)) for support in floor.supports)
        self.floor, self._standing = floor, [(support, extent, _reach(extent)) for support, extent in extents if extent]

    def facts_of(self, support: Support, changed: Sequence[tuple[Results, int]]) -> dict[str, Any]:
        """`changed` has the result and its row for each load case. Empty if it meets no other."""
        extents = [e for results, row in changed if (e := _extent(Run(results), range(row, row + 1), OUTERMOST))]
        if not extents:
            return {}
        own = _Extent(tuple({id(area): area for e in extents for area in e.areas}.values()), extents[0].bearing)
        reach, groups = _reach(own), ((whole, *whole.members) for whole in self.floor.supports if whole.members)
        together = {support, *(other for group in groups if support in group for other in group)}
        near = [
            (other, extent)
            for other, extent, radius in self._standing
            if math.dist(support.centre, other.centre) < reach + radius and other not in together
        ]
        has_plan = self.floor.outline is not None
        met = [(pair[0], depth) for pair in near for *_, depth in _overlaps([(support, own), pair], has_plan)]
        return neighbour_facts(met) if met else {}
