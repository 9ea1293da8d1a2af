"""The bars that a floor's plan gives its positions, and those that the positions give the slab.

A position first gets the bars that cross its axis, which is enough for its depths and for the analysis. Once the rules
can say how far and how wide its tension bars must lie, it gets the mean of those that do, with their reach and width.
"""

import math
from collections.abc import Iterator, Sequence
from dataclasses import replace
from functools import cached_property

import numpy as np
import shapely

from checker.building.bars import PARALLEL, SAME_AREA, Strip, area_of, with_area
from checker.building.items import rectangle_at
from checker.building.model import LAYERS, Area, BarZone, Floor, Placement
from checker.engine.matching.selection import Engine
from checker.engine.rows import Row
from checker.engine.run import run_rows
from checker.mechanics.site import in_plan
from checker.subjects.model import Facts, Subject, Subjects, stated_by
from checker.subjects.slabs import Slab
from checker.subjects.survey import survey
from units import Bars

RATIO = "l_bd_per_phi"
_SIDES = {"x": ("west", "east"), "y": ("south", "north")}
_AT_EDGE = 150.0
"""Bars that end within this many mm of the slab's edge reach it."""
_NEAR = 12_000.0
"""Zones further than this many mm from a position are not looked at."""


def _tension_layers(row: Row) -> list[str]:
    return [f"{'top' if row.fact('slab') in (None, 'flat') else 'bottom'}_{i}" for i in "xy"]


def _reach_and_width(engine: Engine, layer: str) -> list[str]:
    """Return the names of the facts in which a position states them."""
    return engine.library.roles[f"bars_extent_{layer[-1]}"]


def _exceeds(stated: Bars, drawn: Bars | None) -> bool:
    return drawn is None or area_of(drawn) < SAME_AREA * area_of(stated)


class PlanBars:
    """The bars of a floor whose supports are placed."""

    def __init__(self, slab: Slab, supports: Sequence[Placement], engine: Engine) -> None:
        self.slab, self.floor, self.engine = slab, slab.floor, engine
        self.centres = shapely.multipoints([place.centre for place in supports]) if supports else None

    @cached_property
    def _inner(self) -> Area:
        inner = shapely.buffer(self.floor.slab, -_AT_EDGE, join_style="mitre")
        shapely.prepare(inner)
        return inner

    @cached_property
    def _shaped(self) -> dict[str, shapely.STRtree]:
        return {
            layer: shapely.STRtree(np.array([z.area if layer in z.layers else None for z in self.floor.bars], object))
            for layer in LAYERS
        }

    def strip(self, place: Placement, layer: str) -> Strip:
        near = self._shaped[layer].query(shapely.Point(place.centre), "dwithin", _NEAR)
        zones = [zone for zone in self.floor.bars if zone.area is None] + [self.floor.bars[n] for n in sorted(near)]
        return Strip(zones, layer, self.floor.outline, self._inner, place.centre, place.bars_direction)

    def _has_extra(self, layer: str, points: shapely.Geometry | None) -> bool:
        return points is not None and len(self._shaped[layer].query(points, "intersects")) > 0

    def _is_left_out(self, place: Placement, layers: Sequence[str]) -> bool:
        """Return whether the plan draws extra bars at other supports, and none at this one."""
        is_bare = not any(self._has_extra(layer, shapely.Point(place.centre)) for layer in layers)
        return is_bare and place.is_support and any(self._has_extra(layer, self.centres) for layer in layers)

    def _are_extra(self, subject: Subject, place: Placement, layer: str, drawn: Bars | None) -> bool:
        """Return whether a position describes bars which the plan leaves to it.

        A plan that draws bars over some supports is meant to show them all, unless the position states its own reach.
        """
        stated, own = subject.fact(layer), stated_by(subject.rows[0])
        reach = next(iter(_reach_and_width(self.engine, layer)), "")
        if not (place.is_support and stated and _exceeds(stated, drawn)):
            return False
        if self._has_extra(layer, shapely.Point(place.centre)):
            return False
        if layer not in _tension_layers(subject.rows[0]):
            return layer in own
        return reach in own or (subject.fact(reach) is not None and not self._has_extra(layer, self.centres))

    def told(self, subject: Subject) -> Subject:
        """Return a placed subject with the bars that cross its axis. They go before the defaults."""
        place = subject.place
        if not (place and self.floor.bars and RATIO in self.engine.library.symbols):
            return subject
        facts = {**self.slab.plain, **self.slab.stated_at(place.centre)}
        if abs(math.sin(place.bars_direction - (facts.get("bars_direction") or 0.0))) > PARALLEL and place.is_support:
            return subject
        supplied, replaced, stated = dict[str, object](), set[str](), subject.rows[0].levels[-1]
        for layer in (layer for layer in LAYERS if any(layer in zone.layers for zone in self.floor.bars)):
            drawn, is_tension = self.strip(place, layer).crossing(), layer in _tension_layers(subject.rows[0])
            if self._are_extra(subject, place, layer, drawn) or not (drawn or is_tension):
                continue
            if drawn:
                supplied[f"{layer}_plan"] = drawn
                replaced |= {layer, *(_reach_and_width(self.engine, layer) if is_tension else ())}
            if subject.fact(layer) and _exceeds(subject.fact(layer), drawn) and (layer in stated or not drawn):
                supplied[f"{layer}_unlike_plan"] = True
        unread = (zone.unread for zone in self.floor.unread_bars if shapely.intersects(zone.area, place.footprint))
        if supplied and (text := next(unread, "")):
            supplied["bars_unread"] = text
        tension = _tension_layers(subject.rows[0])
        if replaced.issuperset(tension) and self._is_left_out(place, tension):
            supplied["only_mesh"], subject = True, subject.showing("only_mesh")
        inherited = {name for name in replaced if name not in stated and name in subject.rows[0].shared}
        subject = subject._replace(entries=[e._replace(without=e.without | inherited) for e in subject.entries])
        return subject.with_facts(dict.fromkeys(inherited) | supplied) if supplied else subject


def _extent(strip: Strip, layer: str, bars: Bars, needs: tuple[float, float, float]) -> Facts:
    """Return the reach and the width of so many bars."""
    (width, ratio, reach), i = needs, layer[-1]
    is_wide = not _exceeds(bars, strip.crossing(width, ratio))
    laid = strip.width_of(bars, ratio, width) if is_wide else min(strip.width_of(bars, ratio), width - 1)
    ends = strip.reaches(bars, min(laid, width), ratio)
    sides = {f"reach_{side}_plan": min(*pair) for side, *pair in zip(_SIDES[i], ends, strip.extent, strict=True)}
    return sides | {f"reach_{i}_plan": min(*ends, max(*strip.extent, reach)), f"width_{i}_plan": laid}


def _readings(strip: Strip, layer: str, stated: Bars | None, needs: tuple[float, float, float]) -> tuple[Facts, Facts]:
    """Return the facts of a layer: first of the bars that lie as far as is needed, and then of all."""
    anchored, crossing = strip.anchored(*needs), strip.crossing(*needs[:2])
    if stated and not _exceeds(stated, anchored):
        facts = {f"{layer}_plan": anchored} | _extent(strip, layer, stated, needs)
        return facts, facts
    if not crossing:
        return {}, {}
    is_there = stated is not None and not _exceeds(stated, strip.crossing(ratio=needs[1]))
    whole = {f"{layer}_plan": crossing} | _extent(strip, layer, stated if stated and is_there else crossing, needs)
    if stated and not is_there:
        whole[f"{layer}_unlike_plan"] = True
    if not anchored or not (_exceeds(crossing, anchored) or stated):
        return whole, whole
    doubt = {f"{layer}_unlike_plan": True} if stated else {}
    return {f"{layer}_plan": anchored} | _extent(strip, layer, anchored, needs) | doubt, whole


def _with(row: Row, facts: Facts) -> Row:
    return row._replace(shared={**row.shared, **facts})


def _both_readings(subject: Subject, plan: PlanBars, engine: Engine) -> Iterator[tuple[Row, Row]]:
    assert subject.place
    roles, strips, known = engine.library.roles, dict[str, Strip](), dict[object, tuple[Facts, Facts]]()
    names = [RATIO, *(name for i in "xy" for role in ("reach", "width") for name in roles[f"{role}_needed_{i}"])]
    surveyed = survey(engine, [row.facts() for row in subject.rows], [*names, "bearing"])
    # At a wall, the rules measure from the middle of the bearing area and not from the wall's point.
    axis = in_plan(shapely.Point(0, 0), subject.place.centre, subject.place.bars_direction, surveyed[0]["bearing"])
    place = replace(subject.place, centre=(axis.x, axis.y))
    for row, values in zip(subject.rows, surveyed, strict=True):
        first, second = row, row
        for layer in (layer for layer in _tension_layers(row) if row.fact(f"{layer}_plan")):
            width, reach = (
                max((values[name] or 0.0 for name in roles[f"{role}_needed_{layer[-1]}"]), default=0.0)
                for role in ("width", "reach")
            )
            if width and reach and values[RATIO]:
                strip = strips[layer] = strips.get(layer) or plan.strip(place, layer)
                key = layer, row.fact(layer), (float(math.ceil(width)), values[RATIO], float(math.ceil(reach)))
                anchored, whole = known[key] = known.get(key) or _readings(strip, *key)
                first, second = _with(first, anchored), _with(second, whole)
        yield first, second


def with_anchored_bars(subjects: Subjects, engine: Engine) -> Subjects:
    """Return the subjects with the reach and width of the tension bars that their plans show.

    Bars that are too short are left out where the others suffice. Elsewhere they count, so that the findings name them.
    """
    plans = {name: PlanBars(slab, (), engine) for name, slab in subjects.slabs.items() if slab.floor.bars}
    chosen = [s for s in subjects.listed if s.floor in plans and s.place and s.is_punching]
    chosen = [s for s in chosen if any(s.fact(f"{layer}_plan") for layer in LAYERS)]
    pairs = [pair for subject in chosen for pair in _both_readings(subject, plans[subject.floor], engine)]
    unlike = [number for number, (first, second) in enumerate(pairs) if first.shared != second.shared]
    rows = [first for first, _ in pairs]
    doubted = [{layer: None for layer in LAYERS if rows[number].fact(f"{layer}_unlike_plan")} for number in unlike]
    alone = [
        rows[number]._replace(own={**rows[number].own, **gone}) for number, gone in zip(unlike, doubted, strict=True)
    ]
    for number, utilisation in zip(unlike, run_rows(engine, alone, doubts=False).utilisation, strict=True):
        rows[number] = rows[number] if utilisation <= 1 else pairs[number][1]
    each = iter(rows)
    return subjects.updated([subject._replace(rows=[next(each) for _ in subject.rows]) for subject in chosen])


def _stated(subjects: Sequence[Subject], direction: float, engine: Engine) -> Iterator[tuple[str, Bars, Area]]:
    """Yield the tension bars that supports state and the plan does not show, with the area in which they lie."""
    supports = [s for s in subjects if s.place and s.place.is_support and not s.place.members]
    for subject, values in zip(supports, survey(engine, [s.rows[0].facts() for s in supports], [RATIO]), strict=True):
        for layer in _tension_layers(subject.rows[0]):
            bars, extent = subject.fact(layer), list(map(subject.fact, _reach_and_width(engine, layer)))
            is_drawn = subject.fact(f"{layer}_plan") or subject.fact(f"{layer}_unlike_plan")
            if subject.place and bars and extent and all(extent) and values[RATIO] and not is_drawn:
                sizes = 2 * (extent[0] + values[RATIO] * bars.diameter), extent[1]
                turn = subject.place.bars_direction + (math.pi / 2 if layer.endswith("y") else 0.0)
                area = rectangle_at(subject.place.centre, sizes, turn)
                # Bars that are skew to the floor's count in each of its directions with the weaker of their two layers.
                both = [subject.fact(one) for one in _tension_layers(subject.rows[0])]
                if abs(math.sin(2 * (turn - direction))) > 2 * PARALLEL and all(both):
                    bars = min(both, key=area_of)
                yield layer[:-1] + "xy"[round((turn - direction) / (math.pi / 2)) % 2], bars, area


def zones_of(floor: Floor, subjects: Sequence[Subject], direction: float, engine: Engine) -> list[BarZone]:
    """Return the floor's zones, and on top of them what its placed supports state. `direction` is the floor's x.

    A support states all its bars, so the mesh is taken off them. Where those of two overlap, the stronger count.
    """
    zones, stated = list(floor.bars), list(_stated(subjects, direction, engine))
    for layer in LAYERS:
        own = [(bars, area) for name, bars, area in stated if name == layer]
        below = sum(area_of(zone.layers[layer]) for zone in floor.bars if zone.area is None and layer in zone.layers)
        for bars in sorted({bars for bars, _ in own}, key=lambda bars: (area_of(bars), -bars.diameter)):
            if below < SAME_AREA * area_of(bars):
                area = shapely.union_all([area for other, area in own if not _exceeds(bars, other)])
                added = with_area(bars.diameter, area_of(bars) - below) if below else bars
                zones += [BarZone({layer: added}, piece) for piece in shapely.get_parts(area)]
                below = area_of(bars)
    return zones
