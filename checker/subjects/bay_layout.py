"""A slab's bays, and the sections along which its shear is read. They are fixed before it is analysed."""

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass
from functools import cached_property
from itertools import groupby, pairwise
from math import sin, sqrt
from typing import Any, Literal, NamedTuple

import numpy as np
import shapely

from checker.analysis.modelling import Values
from checker.building.bars import PARALLEL
from checker.building.bays import Bay, bays_of, in_order
from checker.building.model import Area, Floor, Point, Standing, Wall
from checker.building.parts import polygons_of
from checker.building.spots import beyond
from checker.engine.matching.selection import Engine
from checker.plate.model import ANTICLOCKWISE, Column, Floats, Foot, Model, Sampling
from checker.subjects.slabs import Slab
from checker.subjects.survey import survey
from reports.record.parts import part_name

_ASKED = (
    "h",
    "b_mean_bending",
    "b_mean_shear",
    "a_shear_section",
    "a_near_load",
    "a_bars_end",
    "s_main_max",
    "psi_2_part",
)
_GRID, _STATIONS = 1 / 2, 1 / 4
"""The points of the grid, and those of a section, lie so many thicknesses apart."""
_MOST_POINTS = 500_000
_HEAVY = 4.0
"""The mesh follows a line load that weighs more than a strip of slab that is so many thicknesses wide."""
_NECK, _NECK_AT_HOLE = 8.0, 2.0
"""Slab between two edges is a neck if it is no wider than so many thicknesses, and so many times an opening's size."""
_CLEAR = 10.0
"""A section keeps this many mm from an edge, and may come that much nearer to a support than its own offset."""


class Post(NamedTuple):
    """A column under the slab, or on a raft."""

    name: str
    centre: Point
    section: Area


class Section(NamedTuple):
    kind: Literal["wall", "step", "load", "duct", "neck", "width"]
    """A neck ends at an opening, and a width runs across the whole slab."""
    name: str
    """The id of its part. Only those at walls and steps have one. The others belong to the bays that they cross."""
    lines: tuple[Floats, ...]
    shared_depth: float | None = None
    """At a step, the depth that both slabs have in common, if that is less than the thinner one's."""


def _sides(line: Area, step: float) -> Iterator[tuple[str, Floats]]:
    """Yield points along each run of a line that faces one way, with the side on its left."""
    runs = []
    for start, end in pairwise(shapely.get_coordinates(shapely.remove_repeated_points(line))):
        x, y = end - start
        if np.hypot(x, y) < step:
            continue
        count = max(round(float(np.hypot(x, y)) / step), 2)
        points = start + np.outer((np.arange(count) + 0.5) / count, (x, y))
        runs.append((ANTICLOCKWISE[round(np.arctan2(x, -y) / (np.pi / 2) + 0.01) % 4], points))
    for side, group in groupby(runs, lambda run: run[0]):
        yield side, np.concatenate([points for _, points in group])


def _round(area: Area, offset: float, step: float) -> Iterator[tuple[str, Floats]]:
    """Yield the sides of an area, at a distance from it."""
    grown = shapely.simplify(area.buffer(offset, join_style="mitre", mitre_limit=2), _CLEAR / 2)
    for ring in shapely.get_rings(shapely.get_parts(shapely.normalize(grown))):
        yield from _sides(ring, step)


def _within(points: Floats, area: Area) -> tuple[Floats, ...]:
    inside = np.asarray(shapely.contains_xy(area, points[:, 0], points[:, 1]))
    pieces = np.split(np.arange(len(points)), np.flatnonzero(np.diff(inside)) + 1)
    return tuple(points[piece] for piece in pieces if len(piece) > 1 and inside[piece[0]])


def _rays(ring: Area, step: float, length: float) -> Area:
    """Return lines at right angles to a ring, on its left."""
    count = max(round(ring.length / step), 8)
    places = (np.arange(count) + 0.5) * ring.length / count
    starts, before, after = (shapely.get_coordinates(ring.interpolate(places + shift)) for shift in (0, -1, 1))
    left = (after - before)[:, ::-1] * (-1, 1) / np.hypot(*(after - before).T)[:, None]
    return shapely.linestrings(np.stack([starts + left, starts + left * length], axis=1))


def _merged(lines: Sequence[Area]) -> list[Area]:
    joined = shapely.line_merge(shapely.union_all(lines, grid_size=1.0)) if lines else None
    return [line for line in shapely.get_parts(shapely.simplify(joined, 5.0)) if line.length] if joined else []


@dataclass(frozen=True, eq=False)
class Layout:
    slab: Slab
    model: Model
    """Without its sampling."""
    facts: Sequence[Mapping[str, Any]]
    """Those of each of the slab's regions, as a part has them."""
    engine: Engine

    @cached_property
    def values(self) -> list[Values]:
        """What the rules say of each region."""
        return survey(self.engine, self.facts, _ASKED)

    @cached_property
    def direction(self) -> float:
        """That of the plan's bars in most of the slab. Without such bars, that of most supports."""
        facts = max(self.slab.parts, key=lambda part: part.area.area).facts if self.floor.bars else self.facts[0]
        return float(facts.get("bars_direction", 0.0))

    @cached_property
    def turned(self) -> Area:
        """The slab whose bars run another way than it is read, less the slivers along its border."""
        turns = ((part.facts.get("bars_direction", 0.0) - self.direction, part.area) for part in self.slab.parts)
        areas = [area for turn, area in turns if self.floor.bars and abs(sin(turn)) > PARALLEL]
        return shapely.union_all(areas or shapely.Polygon()).buffer(-_CLEAR)

    @property
    def floor(self) -> Floor:
        return self.slab.floor

    @cached_property
    def thickness(self) -> float:
        return min(part.thickness for part in self.model.parts)

    @cached_property
    def columns(self) -> list[Post]:
        above = (Post(one.id, one.area.centroid.coords[0], one.area) for one in self._standing if not one.walls)
        return [*self._own_columns, *above]

    @cached_property
    def _own_columns(self) -> list[Post]:
        own: list[Column | Foot] = [*self.model.columns, *self.model.feet]
        return [Post(one.name, one.centre, one.section) for one in own]

    @cached_property
    def _standing(self) -> list[Standing]:
        """A raft spans between all that stands on it, also where only the storey above shows that."""
        if not self.model.bed:
            return []
        drawn = [*(column.section for column in self._own_columns), *(wall.area for wall in self.floor.walls)]
        new = beyond([one.area for one in self.floor.above], drawn)
        return [one for one, is_new in zip(self.floor.above, new, strict=True) if is_new]

    @cached_property
    def _walls(self) -> list[Wall]:
        return [*self.floor.walls, *self.floor.beams, *(wall for one in self._standing for wall in one.walls)]

    @cached_property
    def bays(self) -> list[Bay]:
        columns = [(column.name, column.centre) for column in self.columns]
        return bays_of(self.floor.outline, columns, self._walls, self.thickness, self.direction)

    @cached_property
    def walls(self) -> Area:
        """With the beams."""
        return shapely.union_all([wall.area for wall in self._walls] or shapely.Polygon())

    @cached_property
    def supports(self) -> Area:
        found = shapely.union_all([self.walls, *(column.section for column in self.columns)])
        shapely.prepare(found)
        return found

    @cached_property
    def offset(self) -> float:
        """The distance of a section from its face. That of the thinnest part holds for all, to be safe."""
        return float(min(values["a_shear_section"] for values in self.values))

    @cached_property
    def _spanning(self) -> Area:
        found = self.floor.slab.buffer(-_CLEAR) - self.supports.buffer(self.offset - _CLEAR, join_style="mitre")
        shapely.prepare(found)
        return found

    def _at_walls(self, step: float) -> Iterator[Section]:
        """Walls that continue each other have one section, which is named after the longest."""
        walls = self._walls
        tree = shapely.STRtree([wall.area for wall in walls])
        for side, points in _round(self.walls, self.offset, step):
            if lines := _within(points, self._spanning):
                nearest = tree.query_nearest(shapely.points(np.concatenate(lines)), all_matches=False)[1]
                yield Section("wall", part_name("side", walls[np.bincount(nearest).argmax()].id, side=side), lines)

    def _at_steps(self, step: float) -> Iterator[Section]:
        """Yield a section in each slab that is no thicker than its neighbour."""
        for own in self.slab.depths:
            for other in self.slab.depths_near(own.area, _CLEAR):
                if other is own or other.depth < own.depth:
                    continue
                free = self._spanning & own.area
                lines = [line for _, points in _round(other.area, self.offset, step) for line in _within(points, free)]
                shared = min(own.top, other.top) - max(own.top - own.depth, other.top - other.depth)
                name = part_name("step", self._name_of(*sorted((own.area, other.area), key=shapely.area)))
                yield Section("step", name, tuple(lines), max(shared, 0.0) if shared < own.depth - 1 else None)

    def _name_of(self, smaller: Area, larger: Area) -> str:
        x, y = point = smaller.point_on_surface().coords[0]
        numbers = [*self.slab.regions_at(larger.point_on_surface().coords[0]), *self.slab.regions_at(point)]
        regions = [self.floor.regions[number] for number in numbers]
        named = [region.id for region in regions if region.id and (region.depth or region.top)]
        return named[-1] if named else f"@{x / 1000:.1f}/{y / 1000:.1f}"

    @cached_property
    def _load(self) -> float:
        """The design load on the slab itself."""
        return abs(float(np.dot(self.model.combination, (self.model.dead, self.model.live))))

    def _in_bays(self, step: float) -> Iterator[Section]:
        for line in _merged([load.shape for load in self.floor.loads if load.kind == "line"]):
            for beside in shapely.get_parts(
                shapely.offset_curve(line, [self.offset, -self.offset], join_style="mitre")
            ):
                yield from (Section("load", "", _within(points, self._spanning)) for _, points in _sides(beside, step))
        patches = (load for load in self.floor.loads if load.kind == "area")
        for load in (load for load in patches if np.dot(self.model.combination, (load.g_k, load.q_k)) > self._load):
            sides = _round(load.shape, self.offset, step)
            yield from (Section("load", "", _within(points, self._spanning)) for _, points in sides)
        for duct in self.floor.ducts:
            runs = _sides(shapely.LineString(duct.axis), step)
            yield from (Section("duct", "", _within(points, self._spanning)) for _, points in runs)

    def _at_necks(self, step: float) -> Iterator[Section]:
        """All that a narrow piece of slab carries must pass through it, even if no support is near."""
        for piece in polygons_of(shapely.orient_polygons(self.floor.slab)):
            edges = piece.boundary
            for number, ring in enumerate(shapely.get_rings(piece)):
                reach = min(_NECK * self.thickness, _NECK_AT_HOLE * 2 * shapely.minimum_bounding_radius(ring))
                rays = _rays(ring, self.thickness, reach)
                rays = rays[shapely.intersects(edges, rays)]
                starts = shapely.get_point(rays, 0)
                for neck in shapely.shortest_line(starts, shapely.intersection(rays, edges)):
                    if neck.length > step and not self.supports.dwithin(neck, self.offset):
                        is_whole = number == 0 and ring.dwithin(shapely.get_point(neck, 1), _CLEAR)
                        yield from (Section("width" if is_whole else "neck", "", (p,)) for _, p in _sides(neck, step))

    @cached_property
    def sections(self) -> list[Section]:
        step = _STATIONS * self.thickness
        kinds = self._at_walls, self._at_steps, self._in_bays, self._at_necks
        found = [section for kind in kinds for section in kind(step) if section.lines]
        return sorted(found, key=lambda section: (section.kind == "step", in_order(section.name)))

    def _loaded_lines(self) -> list[Area]:
        model, least = self.model, _HEAVY * self.thickness * self._load
        lines = [load for load in self.floor.loads if load.kind == "line"]
        heavy = [load.shape for load in lines if np.dot(model.combination, (load.g_k, load.q_k)) > least]
        # A line on a support needs nothing, but a raft's walls are nothing else.
        free = self.floor.slab if model.bed else self._spanning
        return [line for line in _merged([line & free for line in _merged(heavy)]) if line.length > self.thickness]

    def _near_supports(self) -> Area | None:
        if not self.floor.loads:
            return None
        zones = zip(self.slab.parts, self.values, strict=True)
        near = [self.supports.buffer(values["a_near_load"]) & part.area for part, values in zones]
        return shapely.union_all(near) - self.supports.buffer(_CLEAR)

    @cached_property
    def sampling(self) -> Sampling:
        """A raft carries the forces that come down, whatever pattern made them."""
        step = round(max(_GRID * self.thickness, sqrt(self.model.slab.envelope.area / _MOST_POINTS)))
        bays = () if self.model.bed else tuple(bay.area for bay in self.bays)
        lines = tuple(shapely.LineString(line) for section in self.sections for line in section.lines)
        loaded = tuple(self._loaded_lines())
        return Sampling(self.direction, step, bays, self.supports, lines, loaded, self._near_supports())
