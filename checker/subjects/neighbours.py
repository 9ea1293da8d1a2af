"""Positions of one floor whose control perimeters overlap."""

import math
from collections.abc import Iterable, Iterator, Sequence
from typing import Any, NamedTuple

import numpy as np
import shapely

from checker.building.model import Area, Placement
from checker.engine.run import Results
from checker.mechanics.site import Others, in_plan
from checker.subjects.model import Facts, Run, Subjects
from units import first_of

INNER, OUTERMOST = ("perimeter_0",), ("perimeter_1", "perimeter_0")
_TOUCH = 1.0
"""Outlines that overlap by no more than this many mm only touch."""
_NAMED = 6
_CHUNK = 500


class _Extent(NamedTuple):
    """What a position's perimeters enclose, and its own section, in its own axes."""

    areas: tuple[Area, ...]
    bearing: Any


def _radius(area: Area, bearing: Any) -> float:
    """Return the radius of the circle about the support's centre that holds the area."""
    points = shapely.get_coordinates(area) - getattr(bearing, "anchor", (0.0, 0.0))
    return float(np.hypot(*points.T).max(initial=0.0))


def _extent(run: Run, place: Placement, names: Sequence[str]) -> _Extent | None:
    """Without a perimeter, what is known of the support stands for it. None for another kind of check."""
    bearing = run.value(place, 0, "bearing")
    areas = tuple(perimeter.enclosed for name in names for perimeter in run.distinct(place, name))
    if not areas and bearing is not None:
        areas = (bearing.area,)
    return _Extent(areas, bearing) if areas else None


def _depth(area: Area) -> float:
    """Return the lesser side of the least rectangle round it."""
    corners = shapely.get_coordinates(shapely.oriented_envelope(shapely.transform(area, lambda p: p - p[:1])))
    return float(np.hypot(*np.diff(corners[:3], axis=0).T).min()) if len(corners) > 3 else 0.0


def _near_pairs(supports: Sequence[Placement], extents: Sequence[_Extent]) -> Iterator[tuple[int, int]]:
    """Yield the pairs whose circles meet, unless they share the centre, as the storeys of one column do."""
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
    run: Run, supports: Sequence[Placement], names: Sequence[str], *, has_plan: bool
) -> Iterator[tuple[Placement, Placement, float]]:
    """Yield each pair with the depth of the overlap.

    Without a plan, supports that overlap themselves are on different storeys. On a plan those at one place are
    variants of one column, and all others stand side by side.
    """
    return _overlaps([(s, extent) for s in supports if (extent := _extent(run, s, names))], has_plan)


def _overlaps(
    found: Sequence[tuple[Placement, _Extent]], has_plan: bool
) -> Iterator[tuple[Placement, Placement, float]]:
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


def _neighbour_facts(others: Sequence[tuple[Placement, float]]) -> Facts:
    """Return the facts of a position with these neighbours, each given with the depth of the overlap."""
    label = first_of([other.id for other, _ in others], _NAMED)
    return {"neighbours": Others(label), "perimeter_overlap": float(round(max(depth for _, depth in others)))}


def _checked_with(supports: Iterable[Placement]) -> dict[Placement, set[Placement]]:
    """Return for each group of columns, and for each of its members, the groups that it belongs to."""
    groups: dict[Placement, set[Placement]] = {}
    for whole in supports:
        for support in (whole, *whole.members) if whole.members else ():
            groups.setdefault(support, set()).add(whole)
    return groups


def with_neighbours(subjects: Subjects, run: Run) -> Subjects:
    """Return the subjects with the facts on their neighbours, or the same object if they have them already."""
    changed = []
    for name, places in subjects.places.items():
        has_plan, groups = subjects.floors[name].outline is not None, _checked_with(places)
        by_file: dict[int, list[Placement]] = {}
        for place, rows in places.items():
            if place.is_support and place in run.rows:
                # Without a plan, only the positions of one file share their coordinates for certain.
                by_file.setdefault(0 if has_plan else id(subjects.entries[rows.start].source), []).append(place)
        others: dict[Placement, list[tuple[Placement, float]]] = {}
        for first, second, depth in (
            p for some in by_file.values() for p in overlaps(run, some, OUTERMOST, has_plan=has_plan)
        ):
            if groups.get(first, set()).isdisjoint(groups.get(second, ())):
                others.setdefault(first, []).append((second, depth))
                others.setdefault(second, []).append((first, depth))
        for place, found in others.items():
            subject = subjects.listed[subjects.entries[places[place].start].position]
            facts = _neighbour_facts(sorted(found, key=lambda other: places[other[0]].start))
            if any(subject.fact(fact) != value for fact, value in facts.items()):
                changed.append(subject.with_facts(facts))
    return subjects.updated(changed)


def _reach(extent: _Extent) -> float:
    return max(_radius(area, extent.bearing) for area in extent.areas)


def reach_of(run: Run, place: Placement) -> float:
    """Return the radius about its centre beyond which a position is no other's neighbour, in mm."""
    return _reach(extent) if (extent := _extent(run, place, OUTERMOST)) else 0.0


class Neighbourhood:
    """The perimeters of a judged floor, for asking whom one position would meet if it were changed."""

    def __init__(self, subjects: Subjects, floor: str, results: Results) -> None:
        run, self._has_plan = Run(results, subjects.places[floor]), subjects.floors[floor].outline is not None
        extents = ((place, _extent(run, place, OUTERMOST)) for place in run.rows if place.is_support)
        self._standing = [(place, extent, _reach(extent)) for place, extent in extents if extent]
        self._groups = _checked_with(run.rows)

    def facts_of(self, place: Placement, changed: Sequence[tuple[Results, int]]) -> Facts:
        """Return the facts on its neighbours. `changed` has the results and the row of each load case."""
        runs = (Run(results, {place: range(row, row + 1)}) for results, row in changed)
        if not (extents := [extent for run in runs if (extent := _extent(run, place, OUTERMOST))]):
            return {}
        own = _Extent(tuple({id(area): area for e in extents for area in e.areas}.values()), extents[0].bearing)
        reach, groups = _reach(own), self._groups.get(place, set())
        near = [
            (other, extent)
            for other, extent, radius in self._standing
            if math.dist(place.centre, other.centre) < reach + radius
            if other is not place and groups.isdisjoint(self._groups.get(other, ()))
        ]
        met = [(pair[0], depth) for pair in near for *_, depth in _overlaps([(place, own), pair], self._has_plan)]
        return _neighbour_facts(met) if met else {}
