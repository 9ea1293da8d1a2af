"""The loads of a building, taken down from floor to floor. A force that is not known is NaN."""

from collections import defaultdict
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, field
from functools import cached_property
from itertools import pairwise
from math import dist
from typing import NamedTuple

import numpy as np
import shapely

from checker.analysis.modelling import STATION, Values
from checker.analysis.solving import KILO, Analysed
from checker.analysis.spreading import restoring, spread, spread_freely
from checker.building.model import ON, Area, Floor, Load, Placement, Wall
from checker.building.storeys import bearing_point, below, from_the_top, ground_of, moved
from checker.plate.model import Floats, loads_within, stations
from checker.subjects.slabs import Slab

Bearer = Placement | tuple[Wall, int]
"""A column, or a piece of a wall by its number."""
UNKNOWN = np.full(2, np.nan)


class Landing(NamedTuple):
    """Where a column, or a part of a wall's piece, comes down."""

    floor: "Storey | None"
    shape: Area
    """In the coordinates of that floor, or of its own if it reaches none."""
    on: Bearer | None = None
    """It is None on the slab."""
    share: float = 1.0


@dataclass(eq=False)
class Storey:
    """A floor of a building, with the forces that have reached it so far. Each is a permanent and a variable one."""

    slab: Slab
    columns: Sequence[Placement]
    passing: dict[Bearer, Floats] = field(default_factory=lambda: defaultdict(lambda: np.zeros(2)))
    """What passes straight into its supports."""
    standing: list[tuple[str, Load]] = field(default_factory=list)
    """What loads its slab, each with the floor that it comes from."""
    at_feet: dict[Bearer, Floats] = field(default_factory=dict)
    """What its supports hand down."""

    @property
    def floor(self) -> Floor:
        return self.slab.floor

    @property
    def is_raft(self) -> bool:
        return self.slab.plain.get("slab") in ("raft", "footing")

    @cached_property
    def pieces(self) -> dict[tuple[Wall, int], Area]:
        """The axes of its walls' pieces."""
        cut = ((wall, stations(shapely.LineString(wall.axis), STATION)) for wall in self.floor.walls)
        ends = ((wall, [pair for cuts in stretches for pair in pairwise(cuts)]) for wall, stretches in cut)
        return {(wall, n): line for wall, pairs in ends for n, line in enumerate(shapely.linestrings(pairs))}

    @cached_property
    def _bearers(self) -> tuple[list[Bearer], shapely.STRtree]:
        return [*self.columns, *self.pieces], shapely.STRtree(
            [*(c.footprint for c in self.columns), *self.pieces.values()]
        )

    @cached_property
    def ground(self) -> tuple[Area, Area]:
        """The area of its supports, and all that something can stand on."""
        typed = shapely.buffer(shapely.union_all([column.section for column in self.columns]), ON, join_style="mitre")
        found = shapely.union(ground_of(self.floor), typed)
        shapely.prepare(found)
        return found[0], found[1]

    def holds(self, stretch: Floats) -> bool:
        """Return whether its other walls are as long in the direction of this stretch of wall, and so brace it."""
        others = np.concatenate([np.diff(wall.axis, axis=0) for wall in self.floor.walls])
        return bool(((others @ stretch) ** 2 / np.hypot(*others.T).clip(1)).sum() >= 1.99 * np.hypot(*stretch) ** 3)

    def bearer_at(self, point: Area) -> Bearer:
        bearers, tree = self._bearers
        return bearers[int(tree.query_nearest(point).min())]

    def rise(self, point: Area, lower: "Storey") -> float:
        """Return what the levels of regions add to the storey under a point."""
        return self.slab.part_at(point).top - lower.slab.part_at(moved(point, self.floor, lower.floor)).top

    def clear_height(self, point: Area, lower: "Storey | None", length: float | None) -> float:
        """Return the height under its slab at a point. Above no floor, it follows from the length, if there is one."""
        depth: float = self.slab.part_at(point).facts.get("h", np.nan)
        if lower is None:
            return max(length - depth, 0.0) if length else 0.0
        storey = (self.floor.elevation or 0.0) - (lower.floor.elevation or 0.0)
        return max(storey + self.rise(point, lower) - depth, 0.0)


def _distinct(supports: Sequence[Placement]) -> list[Placement]:
    columns = (s for s in reversed(supports) if s.is_support and s.section is not None)
    return list({tuple(np.round(column.centre)): column for column in columns}.values())[::-1]


class Takedown:
    """Floors are handed in from the top, each once its analysis is done."""

    def __init__(self, slabs: Mapping[str, Slab], supports: Mapping[str, Sequence[Placement]]) -> None:
        stack = from_the_top(slab.floor for slab in slabs.values())
        self.storeys = {f.id: Storey(slabs[f.id], _distinct(supports.get(f.id, ()))) for f in stack}
        self.landings: dict[Storey, dict[Bearer, list[Landing]]] = {}
        for storey in (storey for storey in self.storeys.values() if not storey.is_raft):
            lower = [self.storeys[floor.id] for floor in below(storey.floor, stack)]
            shapes: dict[Bearer, Area] = {
                c: bearing_point(c.centre, c.footprint, storey.floor, [one.floor for one in lower])
                for c in storey.columns
            }
            shapes.update(storey.pieces.items())
            self.landings[storey] = {key: list(self._land(shape, storey, lower)) for key, shape in shapes.items()}
        self.applied, self.carried = np.zeros(2), np.zeros(2)
        """All loads of the building, and what arrives at its bottom."""

    @staticmethod
    def _land(shape: Area, storey: Storey, lower: Sequence[Storey]) -> Iterator[Landing]:
        rest = shape
        for other in lower:
            there, (supports, whole) = moved(rest, storey.floor, other.floor), other.ground
            if supports.covers(there):
                parts, rest = [(there, True)], shapely.Point()
            elif whole.intersects(there):
                parts = [(there & supports, True), ((there & whole) - supports, False)]
                rest = moved(there - whole, other.floor, storey.floor)
            else:
                continue
            for part, is_borne in ((one, is_borne) for some, is_borne in parts for one in shapely.get_parts(some)):
                if not part.is_empty and (share := part.length / shape.length if shape.length else 1.0):
                    yield Landing(other, part, other.bearer_at(part.centroid) if is_borne else None, share)
            if rest.is_empty:
                return
        yield Landing(None, rest, None, rest.length / shape.length if shape.length else 1.0)

    def is_loaded(self, floor: str) -> bool:
        """Return whether the analysis of a floor needs forces from above."""
        storey = self.storeys.get(floor)
        landings = (one for landed in self.landings.values() for some in landed.values() for one in some)
        return storey is not None and any(
            one.floor is storey and (one.on is None or storey.is_raft) for one in landings
        )

    def loads_on(self, floor: str) -> tuple[list[Load], list[str]]:
        """Return the loads from above on a floor's slab, and the floors whose forces on it are not known."""
        standing = self.storeys[floor].standing if floor in self.storeys else []
        unknown = dict.fromkeys(name for name, load in standing if np.isnan(load.g_k))
        return [load for _, load in standing if not np.isnan(load.g_k)], list(unknown)

    def _head_forces(self, storey: Storey, analysed: Analysed | None) -> dict[Bearer, Floats]:
        found: dict[Bearer, Floats] = defaultdict(lambda: UNKNOWN)
        if analysed:
            parts = {reaction["id"]: reaction["parts"] for reaction in analysed.results["supports"]}
            found |= {column: np.multiply(parts[column.id], KILO) for column in storey.columns}
            for wall, forces in zip(storey.floor.walls, analysed.results["stations"], strict=True):
                found |= {(wall, number): np.multiply(force, KILO) for number, force in enumerate(forces)}
        return {key: found[key] + storey.passing[key] for key in self.landings[storey]}

    def _foot_forces(self, storey: Storey, heads: dict[Bearer, Floats], common: Values) -> dict[Bearer, Floats]:
        def height(key: Bearer, point: Area) -> float:
            return storey.clear_height(point, self.landings[storey][key][0].floor, common.get("column_length"))

        concrete, masonry = (common.get(name) or np.nan for name in ("unit_weight_plate", "unit_weight_masonry"))
        found, weights = dict(heads), dict[Bearer, float]()
        for column in storey.columns:
            weights[column] = concrete * column.footprint.area * height(column, shapely.Point(column.centre))
        braced: list[tuple[Bearer, Floats, float]] = []
        for wall in storey.floor.walls:
            first = 0
            for cuts in stations(shapely.LineString(wall.axis), STATION):
                keys, length = [(wall, first + n) for n in range(len(cuts) - 1)], dist(cuts[0], cuts[-1])
                clear = height(keys[len(keys) // 2], storey.pieces[keys[len(keys) // 2]].centroid)
                # The packs of release 1.3 give no slope, and hold no wall.
                at_head, slope = np.array([heads[key] for key in keys]), common.get("k_spread_wall")
                way = spread if slope and storey.holds(cuts[-1] - cuts[0]) else spread_freely
                at_foot = way(at_head, length, (slope or 1.0) * clear)
                found |= zip(keys, at_foot, strict=True)
                if way is spread:
                    offsets = (cuts[1:] + cuts[:-1] - cuts[0] - cuts[-1]) / 2
                    braced += zip(keys, offsets, [wall.thickness * length / len(keys)] * len(keys), strict=True)
                weight = (masonry if wall.is_masonry else concrete) * wall.thickness * clear * length / len(keys)
                weights.update((key, weight) for key in keys)
                first += len(keys)
        if known := [one for one in braced if np.isfinite(found[one[0]]).all()]:
            pieces, arms, areas = zip(*known, strict=True)
            back = restoring(np.array([found[key] - heads[key] for key in pieces]), np.array(arms), np.array(areas))
            found |= {key: found[key] + force for key, force in zip(pieces, back, strict=True)}
        self.applied += (sum(weights.values()), 0)
        return {key: force + np.array([weights[key], 0]) for key, force in found.items()}

    @staticmethod
    def _load(key: Bearer, landing: Landing, storey: Storey, lower: Storey, force: Floats) -> Load:
        shape, name = landing.shape, key.id if isinstance(key, Placement) else key[0].id
        if isinstance(landing.on, Placement):
            shape = shapely.Point(landing.on.centre)
        elif isinstance(key, Placement):
            section = moved(key.footprint, storey.floor, lower.floor) & lower.floor.slab
            shape = section if section.area > key.footprint.area / 2 and isinstance(section, shapely.Polygon) else shape
        g_k, q_k = (force / (shape.area or shape.length or 1.0)).tolist()
        return Load("area" if shape.area else "line" if shape.length else "point", shape, g_k, q_k, name, True)

    def hand_down(self, floor: str, analysed: Analysed | None, common: Values) -> None:
        """Pass on what the supports of a floor carry. `common` has the values of its analysis."""
        if (storey := self.storeys.get(floor)) is None:
            return
        whole = UNKNOWN
        if analysed:
            model = analysed.model
            whole = loads_within((*model.own_loads, *model.further_loads), model.slab.envelope.buffer(STATION))
        self.applied += whole - sum((_force_of(load) for _, load in storey.standing), np.zeros(2))
        if storey.is_raft:
            self.carried += whole
            return
        storey.at_feet = self._foot_forces(storey, self._head_forces(storey, analysed), common)
        for key, force in storey.at_feet.items():
            for landing in self.landings[storey][key]:
                if (lower := landing.floor) is None:
                    self.carried += landing.share * force
                    continue
                if landing.on is not None:
                    lower.passing[landing.on] += landing.share * force
                if landing.on is None or lower.is_raft:
                    lower.standing.append((floor, self._load(key, landing, storey, lower, landing.share * force)))


def _force_of(load: Load) -> Floats:
    return np.multiply((load.g_k, load.q_k), load.shape.area or load.shape.length or 1.0)
