"""A floor's slab as its regions divide it: which facts hold where, and how deep it is there."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, replace
from functools import cached_property
from typing import Any, NamedTuple

import shapely

from checker.building.model import Area, Floor, Point, Region
from checker.building.parts import parts_of, polygons_of
from checker.mechanics.depths import Depth

_NARROW = 100.0
"""A strip of another depth that is narrower than this many mm, beside a wall or the slab's edge, is no step."""
_BESIDE_BEAM = 50.0
"""A beam joins two levels if their border misses it by no more than this many mm."""


class Part(NamedTuple):
    """An area that the same regions cover. The parts that get verdicts are others: see `subjects.parts`."""

    area: Area
    facts: Mapping[str, Any]
    """The floor's, with those of the regions that cover it."""
    top: float


@dataclass(frozen=True)
class Slab:
    floor: Floor
    plain: Mapping[str, Any]
    """The facts outside all regions."""
    stated: Sequence[Mapping[str, Any]]
    """The facts of each region."""

    def with_regions(self, regions: Sequence[Region]) -> "Slab":
        """Return it with further regions, whose facts are understood already."""
        floor = replace(self.floor, regions=(*self.floor.regions, *regions))
        return Slab(floor, self.plain, [*self.stated, *(region.stated for region in regions)]) if regions else self

    def without(self, names: set[str]) -> "Slab":
        plain, *stated = ({n: v for n, v in facts.items() if n not in names} for facts in (self.plain, *self.stated))
        return Slab(self.floor, plain, stated)

    def merged(self, regions: Sequence[int]) -> dict[str, Any]:
        """Return what these regions state. A later one wins, fact by fact."""
        return {name: value for number in regions for name, value in self.stated[number].items()}

    @cached_property
    def _region_tree(self) -> shapely.STRtree:
        return shapely.STRtree([region.area for region in self.floor.regions])

    def regions_at(self, point: Point) -> list[int]:
        return sorted(self._region_tree.query(shapely.Point(point), "intersects").tolist()) if self.stated else []

    def stated_at(self, point: Point) -> dict[str, Any]:
        """Return what the regions that cover a point state."""
        return self.merged(self.regions_at(point))

    @cached_property
    def parts(self) -> list[Part]:
        found = []
        for numbers, area in parts_of(self.floor.outline, [region.area for region in self.floor.regions]).items():
            facts = {n: v for n, v in {**self.plain, **self.merged(numbers)}.items() if v is not None}
            tops = [top for number in numbers if (top := self.floor.regions[number].top) is not None]
            found.append(Part(area, facts, tops[-1] if tops else 0.0))
        return found

    def part_at(self, point: Area) -> Part:
        return min(self.parts, key=lambda part: part.area.distance(point))

    @cached_property
    def depths(self) -> list[Depth]:
        """The connected pieces of one depth and level. It is empty if the whole slab is alike."""
        kinds: dict[tuple[float, float], list[Area]] = {}
        for part in (part for part in self.parts if "h" in part.facts):
            kinds.setdefault((part.facts["h"], part.top), []).append(part.area)
        if len(kinds) < 2:
            return []
        rim = shapely.buffer(shapely.boundary(self.floor.outline), 1.0)
        joined = shapely.buffer(shapely.union_all([beam.area for beam in self.floor.beams]), _BESIDE_BEAM)
        pieces = [(piece, kind) for kind, areas in kinds.items() for piece in polygons_of(shapely.union_all(areas))]
        return [Depth(piece, *kind, piece.boundary - shapely.union_all([rim, joined])) for piece, kind in pieces]

    @cached_property
    def _depth_tree(self) -> shapely.STRtree:
        return shapely.STRtree([depth.area for depth in self.depths])

    def depths_near(self, area: Area, within: float) -> list[Depth]:
        return [self.depths[number] for number in sorted(self._depth_tree.query(area, "dwithin", within).tolist())]

    @cached_property
    def _free(self) -> dict[int, Area]:
        """For each of the depths, its concrete between the walls."""
        taken: Area = shapely.union_all(
            [wall.area for wall in self.floor.walls] + [h.area for h in self.floor.openings]
        )
        rims = shapely.buffer(
            shapely.union_all([taken, shapely.boundary(self.floor.outline)]), _NARROW, join_style="mitre"
        )
        found = {}
        for depth in self.depths:
            free: Area = depth.area - taken
            inner = shapely.buffer(free, -_NARROW / 2, join_style="mitre")
            wide = shapely.buffer(inner, _NARROW / 2 + 1, join_style="mitre")
            found[id(depth)] = free - (rims - wide)
        return found

    def spanning(self, depths: Sequence[Depth]) -> list[Depth]:
        """Return the parts of these depths that span, without those over walls and the slivers along them."""
        return [depth._replace(area=area) for depth in depths if (area := self._free[id(depth)]).area > 0]
