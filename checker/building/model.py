"""A floor as its plan shows it. Lengths are in mm and forces in N, in the plan's axes; angles are in radians."""

from collections.abc import Mapping
from dataclasses import dataclass, field
from functools import cached_property
from typing import Any, Literal

import shapely

Point = tuple[float, float]
Area = Any
"""A polygon of shapely's, or several."""

UNCHECKED = "unchecked"
"""The kind of a zone that may be a support, or a column that stands on the slab."""
POSSIBLE_OPENING = "possible_opening"
"""The kind of a zone that a drawing shows in the slab without saying what it is. It may be an opening or a duct."""
ZONE_KINDS = ("drop_panel", "beam", "step", "unread", UNCHECKED, POSSIBLE_OPENING)


@dataclass(frozen=True, eq=False)
class Hole:
    """An opening in the slab."""

    area: Area
    circle: tuple[float, float, float] | None = None
    """Centre and radius, if it is round."""


@dataclass(frozen=True, eq=False)
class Wall:
    """A wall below the slab. Its axis is closed if the last point is the first."""

    id: str
    axis: tuple[Point, ...]
    thickness: float

    @property
    def is_closed(self) -> bool:
        return len(self.axis) > 3 and self.axis[0] == self.axis[-1]

    @cached_property
    def area(self) -> Area:
        """It ends flush with the ends of its axis, and its corners are sharp."""
        line = shapely.linearrings(self.axis) if self.is_closed else shapely.linestrings(self.axis)
        return shapely.buffer(line, self.thickness / 2, cap_style="flat", join_style="mitre")


@dataclass(frozen=True, eq=False)
class WallPoint:
    """A free end or an outer corner of a wall."""

    id: str
    wall: Wall
    centre: Point
    """The middle of the end's face, or where the corner's two axes meet."""
    runs: tuple[Point, ...]
    """Unit vectors along which the wall runs off: one at an end; two at a corner, the second anticlockwise."""
    thicknesses: tuple[float, ...]
    """Of the wall along each of them."""
    lengths: tuple[float, ...]
    """Of the wall's axis along each of them, as far as its next end or corner."""


@dataclass(frozen=True, eq=False)
class Load:
    """A characteristic load beside those of the whole floor: in N/mm² on an area, N/mm on a line, N at a point."""

    kind: Literal["area", "line", "point"]
    shape: Any
    """A polygon, line or point of shapely's."""
    g_k: float = 0.0
    q_k: float = 0.0


@dataclass(frozen=True, eq=False)
class Unmodelled:
    """A part of the slab that the rules do not describe, such as a drop panel. A position near it is open."""

    kind: str
    """One of ZONE_KINDS. `unread` is something on a drawing that was not understood."""
    area: Area
    note: str = ""


@dataclass(frozen=True, eq=False)
class Section:
    """A column as the plan draws it: round if it has a diameter, a rectangle if it has sizes, else just its area."""

    id: str
    centre: Point
    area: Area
    diameter: float | None = None
    sizes: tuple[float, float] | None = None
    angle: float = 0.0
    """Of the first size against the plan's x axis, anticlockwise."""


@dataclass(eq=False)
class Support:
    """A position that has a place on its floor: a column, or an end or outer corner of a wall."""

    id: str
    rows: range
    """Its load cases, in the project's rows."""
    centre: Point
    """Of a column. At a wall, the point of its axis."""
    bars_direction: float
    """Of the position's x axis against the plan's, anticlockwise."""
    section: Area | None = None
    """Of a column, whole even where it projects beyond the slab. None at a wall, and if its size is not given."""
    wall_point: WallPoint | None = None
    members: tuple["Support", ...] = ()
    """The columns whose hull it is, if it checks several as one. Such supports are added last of all."""

    @property
    def wall(self) -> Wall | None:
        return self.wall_point.wall if self.wall_point else None

    @property
    def runs(self) -> tuple[Point, ...]:
        return self.wall_point.runs if self.wall_point else ()


@dataclass(eq=False)
class Floor:
    """A storey. One that is only a name has no outline."""

    id: str
    outline: Area | None = None
    """All pieces of the slab as one area, with the openings still in it."""
    openings: tuple[Hole, ...] = ()
    walls: tuple[Wall, ...] = ()
    loads: tuple[Load, ...] = ()
    zones: tuple[Unmodelled, ...] = ()
    columns: tuple[Section, ...] = ()
    """Those that the plan itself lists. `supports` has all."""
    wall_points: tuple[WallPoint, ...] = ()
    """Those that the slab runs past, each of which is a position."""
    other_wall_points: tuple[WallPoint, ...] = ()
    """Those at an edge, which are checked only if the project names them."""
    facts: Mapping[str, Any] = field(default_factory=dict)
    """The defaults of its file and its own, as the engine takes them."""
    supports: list[Support] = field(default_factory=list)

    @cached_property
    def slab(self) -> Area:
        """The concrete: the outline less the openings."""
        return shapely.difference(self.outline, shapely.union_all([hole.area for hole in self.openings]))
