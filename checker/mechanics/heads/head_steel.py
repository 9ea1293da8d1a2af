"""The steel of a head: two crossed webs in a frame of edge profiles. It is drawn, and openings must miss it."""

from dataclasses import dataclass
from functools import cached_property
from typing import Any

import shapely

from checker.mechanics.drawing import Element, outlines, rounded
from checker.mechanics.heads.head_outline import widened
from checker.mechanics.registry import mechanic
from checker.mechanics.slab.slabs import Slab
from checker.mechanics.slab.supports import SIDES, SIGNS, SLIVER, TOUCH, Bounds, Zone

_PLATE = 0.07
"""The walls of an edge profile are drawn this part of its height thick."""


@dataclass(frozen=True, eq=False)
class HeadSteel:
    inner: Bounds
    """Between the webs of the edge profiles."""
    open_sides: tuple[str, ...]
    """The sides without an edge profile."""
    rim: float
    crossing: tuple[float, float]
    web: float

    @cached_property
    def outer(self) -> Bounds:
        return widened(self.inner, self.rim, self.open_sides)

    @cached_property
    def frame(self) -> Any:
        """The edge profiles in plan; their line, if their width is not known."""
        outer = shapely.box(*widened(self.inner, max(self.rim, 2 * SLIVER), self.open_sides))
        return shapely.difference(outer, shapely.box(*self.inner))

    @cached_property
    def webs(self) -> Any:
        (west, south, east, north), (x, y), half = self.inner, self.crossing, max(self.web / 2, SLIVER)
        return shapely.union(shapely.box(west, y - half, east, y + half), shapely.box(x - half, south, x + half, north))

    def drawing(self) -> list[Element]:
        return outlines("hatched", self.frame) + outlines("filled", self.webs)


@mechanic("shape", rim="mm", support_size="mm", web="mm")
def steel_of_head(
    outline: Zone, square: Zone, support: Zone, rim: float, support_size: float, web: float = 0.0
) -> HeadSteel:
    """Edge profiles run wherever the outline is that of the whole square. The webs cross over the support."""
    cut = (
        side
        for side, kept, whole in zip(SIDES, outline.bounds, square.bounds, strict=True)
        if side in outline.walls or abs(kept - whole) > TOUCH
    )
    crossing = [0.0, 0.0]
    for side in support.walls:
        front = (SIDES.index(side) + 2) % 4
        crossing[front % 2] = support.bounds[front] - SIGNS[front] * support_size / 2
    return HeadSteel(outline.bounds, tuple(cut), rim, (crossing[0], crossing[1]), web)


@mechanic("", with_frame="flag")
def openings_through(steel: HeadSteel, slab: Slab, with_frame: bool) -> float:
    """How many openings cut a web, or an edge profile if those count."""
    body = shapely.union(steel.webs, steel.frame) if with_frame else steel.webs
    return sum(bool(shapely.intersects(body, shapely.buffer(hole.area, -SLIVER))) for hole in slab.openings)


@dataclass(frozen=True, eq=False)
class HeadSection:
    """Polygons of the section along x, each with its layer."""

    parts: tuple[tuple[str, tuple[tuple[float, float], ...]], ...]

    def drawing(self) -> list[Element]:
        return [
            {"figure": "section", "layer": layer, "kind": "polygon", "points": rounded(points)}
            for layer, points in self.parts
        ]


@mechanic("shape", level="mm", height="mm", profile="mm", thickness="mm", from_top="flag")
def head_in_section(
    steel: HeadSteel, level: float, height: float, profile: float, thickness: float, from_top: bool
) -> HeadSection:
    """A web with the edge profiles at its ends. `level` is its distance from the underside, or else from the top."""
    west, _, east, _ = steel.inner
    parts = [("hatched", [(west, 0.0), (east, 0.0), (east, height), (west, height)])]
    plate = _PLATE * profile
    for side, start, sign in (("west", west, -1), ("east", east, 1)):
        if side not in steel.open_sides:
            tip = max(steel.rim, plate)
            half = [(0.0, 0.0), (tip, 0.0), (tip, plate), (plate, plate)]
            channel = [*half, *((x, profile - z) for x, z in reversed(half))]
            parts.append(("filled", [(start + sign * x, z) for x, z in channel]))
    return HeadSection(
        tuple(
            (layer, tuple((x, thickness - level - z if from_top else level + z) for x, z in points))
            for layer, points in parts
        )
    )
