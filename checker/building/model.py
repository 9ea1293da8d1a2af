"""A floor as its plan shows it. Lengths are in mm and forces in N, in the plan's axes; angles are in radians."""

from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass, field
from functools import cached_property
from math import pi
from typing import Any, Literal, TypeVar

import shapely

from units.notation import Bars

Point = tuple[float, float]
Area = Any
"""A shapely geometry, usually one or more polygons."""
_Item = TypeVar("_Item")

UNCHECKED = "unchecked"
"""The kind of a zone that may be a support, or a column that stands on the slab."""
POSSIBLE_OPENING = "possible_opening"
"""The kind of a zone that a drawing shows in the slab without saying what it is. It may be an opening or a duct."""
ON = 5.0
"""What misses a support or a slab by no more than this many mm stands on it."""
STIFFENING = ("drop_panel", "beam", "step")
"""The kinds of zone that the plate model leaves out, though they draw load."""
ZONE_KINDS = (*STIFFENING, "unread", UNCHECKED, POSSIBLE_OPENING)
LAYERS = ("bottom_x", "bottom_y", "top_x", "top_y")
"""The layers of a slab's bars, by their face and by the direction in which they run."""
JOIN = "+"
"""It joins the ids of columns that are checked as one support."""

_CHIP = 50.0
"""A loose piece of slab that is narrower than this many mm is left over from rounded coordinates."""


@dataclass(frozen=True, eq=False)
class Opening:
    area: Area
    circle: tuple[float, float, float] | None = None
    """Its centre and radius, if it is round."""


@dataclass(frozen=True, eq=False)
class Wall:
    """A wall below the slab. Its axis is closed if the last point is the first."""

    id: str
    axis: tuple[Point, ...]
    thickness: float
    is_masonry: bool = False
    is_pinned: bool = False
    """Whether it lets the slab turn, as masonry always does."""
    modulus: float | None = None
    """Its own E, if it states one."""
    acts_as_beam: bool = False
    """Whether it stiffens the slab that it stands on."""

    @property
    def is_closed(self) -> bool:
        return len(self.axis) > 3 and self.axis[0] == self.axis[-1]

    @cached_property
    def area(self) -> Area:
        """It ends flush with the ends of its axis, and its corners are sharp."""
        line = shapely.linearrings(self.axis) if self.is_closed else shapely.linestrings(self.axis)
        return shapely.buffer(line, self.thickness / 2, cap_style="flat", join_style="mitre")


@dataclass(frozen=True)
class BeamBars:
    """The bars at one face of a beam."""

    groups: tuple[tuple[int, float], ...]
    """Each has a count and a diameter."""

    @property
    def count(self) -> int:
        return sum(count for count, _ in self.groups)

    @property
    def diameter(self) -> float:
        return max(diameter for _, diameter in self.groups)

    @property
    def area(self) -> float:
        return sum(count * pi * diameter**2 / 4 for count, diameter in self.groups)

    def __str__(self) -> str:
        return " + ".join(f"{count} Ø{diameter:g}" for count, diameter in self.groups)


@dataclass(frozen=True, eq=False, kw_only=True)
class Beam(Wall):
    """A web that is cast with the slab. On the plan it is like a wall, whose thickness is the web's width."""

    depth: float
    """The whole depth, with the slab."""
    is_wall: bool = False
    """Whether it is a wall of the storey above, whose weight comes with the loads from there."""
    bars: Mapping[str, BeamBars] = field(default_factory=dict)
    """At the `bottom` and at the `top`."""
    stirrups: Bars | None = None
    legs: float | None = None


@dataclass(frozen=True, eq=False)
class Region:
    """A part of the slab with facts of its own."""

    id: str
    """It may be empty."""
    area: Area
    stated: Mapping[str, Any]
    """Its facts, as they are written."""
    depth: float | None = None
    """The whole depth, if it states one."""
    top: float | None = None
    """How far its top face lies above the floor's, if it says."""


@dataclass(frozen=True, eq=False)
class Balcony:
    """A cantilever on connectors along the slab's edge. What it does not state follows from its floor."""

    id: str
    axis: tuple[Point, ...]
    length: float
    depth: float | None = None
    g_k: float | None = None
    """The whole permanent load, with its own weight."""
    q_k: float | None = None


@dataclass(frozen=True, eq=False)
class Duct:
    """A pipe that is cast into the slab, and runs along it."""

    id: str
    axis: tuple[Point, ...]
    diameter: float | None = None


@dataclass(frozen=True, eq=False)
class BarZone:
    """Bars that lie in the slab. Where zones overlap, their bars add up."""

    layers: Mapping[str, Bars]
    """By their names in LAYERS."""
    area: Area | None = None
    """As far as the bars run, with their anchorage. None is the whole floor."""
    id: str = ""
    drawn_in: str = ""
    """The drawing that it comes from, unless it is typed."""
    unread: str = ""
    """What that drawing shows there, if it was not understood."""


@dataclass(frozen=True, eq=False)
class WallPoint:
    """A free end or an outer corner of a wall, or the free end of a beam."""

    id: str
    wall: Wall
    centre: Point
    """The middle of the end's face, or where the corner's two axes meet."""
    runs: tuple[Point, ...]
    """Unit vectors along which the wall runs off: one at an end; two at a corner, the second anticlockwise."""
    thicknesses: tuple[float, ...]
    """The wall's thickness along each run."""
    lengths: tuple[float, ...]
    """The length of the wall's axis along each run, as far as its next end or corner."""
    ahead: Literal["slab", "void", "edge"] = "slab"
    """What lies beyond it. The slab round a void hangs on it too; at the slab's edge it takes no more than the wall."""


@dataclass(frozen=True, eq=False)
class Load:
    """A characteristic load beside those of the whole floor: in N/mm² on an area, N/mm on a line, N at a point."""

    kind: Literal["area", "line", "point"]
    shape: Any
    """A shapely polygon, line or point."""
    g_k: float = 0.0
    q_k: float = 0.0
    id: str = ""
    from_above: bool = False
    """Whether the storeys above hand it down."""


@dataclass(frozen=True, eq=False)
class Unmodelled:
    """A zone of the slab that the rules do not describe, such as a drop panel."""

    kind: str
    """One of ZONE_KINDS. `unread` is something on a drawing that was not understood."""
    area: Area
    note: str = ""
    stands: bool = False
    """Whether it is a column or a wall that stands on the slab."""


@dataclass(frozen=True, eq=False)
class Column:
    """A column as the plan draws it: round if it has a diameter, a rectangle if it has sizes, else just its area."""

    id: str
    centre: Point
    area: Area
    diameter: float | None = None
    sizes: tuple[float, float] | None = None
    angle: float = 0.0
    """The angle of the first size against the plan's x axis, anticlockwise."""


@dataclass(frozen=True, eq=False)
class Spot:
    """Something other than a column or a wall's point that needs a verdict."""

    id: str
    kind: Literal["load", "unchecked", "curved_wall", "beam", "foot", "unsupported"]
    centre: Point
    area: Area
    note: str = ""
    """What the input calls it."""
    loads: tuple[Load, ...] = ()
    floor: str = ""
    """Of a foot, the floor that its column or wall carries."""

    @property
    def check(self) -> str:
        """The kind of its subject, as the packs know it."""
        return {"curved_wall": "unchecked", "unsupported": "unchecked", "foot": "punching"}.get(self.kind, self.kind)


@dataclass(frozen=True, eq=False)
class Standing:
    """A column or wall of a storey above, where it comes down on this floor."""

    floor: str
    id: str
    area: Area
    walls: tuple[Wall, ...] = ()
    """The stretches of a wall that come down here."""


@dataclass(frozen=True, eq=False)
class Placement:
    """Where a subject of the check stands on its floor."""

    id: str
    centre: Point
    """At a wall, this is the point of its axis."""
    bars_direction: float
    """The angle of the subject's x axis against the plan's, anticlockwise."""
    section: Area | None = None
    """A column's whole section, or a loaded area. It is None at a wall, and if the size is not given."""
    wall_point: WallPoint | None = None
    members: tuple["Placement", ...] = ()
    """The columns whose hull it is, if it checks several as one."""
    is_support: bool = True

    @property
    def wall(self) -> Wall | None:
        return self.wall_point.wall if self.wall_point else None

    @property
    def footprint(self) -> Area:
        return shapely.points(self.centre) if self.section is None else self.section


@dataclass(frozen=True, eq=False)
class Floor:
    """A storey. One that is only a name has no outline."""

    id: str
    outline: Area | None = None
    """All pieces of the slab as one area, with the openings still in it."""
    openings: tuple[Opening, ...] = ()
    walls: tuple[Wall, ...] = ()
    loads: tuple[Load, ...] = ()
    zones: tuple[Unmodelled, ...] = ()
    columns: tuple[Column, ...] = ()
    """The columns that the plan itself lists. Positions with coordinates add further ones."""
    wall_points: tuple[WallPoint, ...] = ()
    """The ends and corners that take more load than the wall beside them. Each is a position."""
    other_wall_points: tuple[WallPoint, ...] = ()
    """The ends and corners at the slab's edge, which are checked only if the project names them."""
    spots: tuple[Spot, ...] = ()
    regions: tuple[Region, ...] = ()
    """A later one wins where they overlap."""
    beams: tuple[Beam, ...] = ()
    balconies: tuple[Balcony, ...] = ()
    ducts: tuple[Duct, ...] = ()
    bars: tuple[BarZone, ...] = ()
    unread_bars: tuple[BarZone, ...] = ()
    """Where there may be more."""
    is_drawn: bool = False
    """Whether it comes from a drawing."""
    elevation: float | None = None
    """The top of its concrete. Floors that have one are one building."""
    shift: Point = (0.0, 0.0)
    """From its plan's coordinates to those of the building."""
    above: tuple[Standing, ...] = ()

    @cached_property
    def slab(self) -> Area:
        """The concrete: the outline less the openings, and less the chips between them."""
        slab = shapely.difference(self.outline, shapely.union_all([opening.area for opening in self.openings]))
        pieces = shapely.get_parts(slab)
        if len(pieces) > 1 and (is_chip := shapely.is_empty(shapely.buffer(pieces, -_CHIP / 2))).any():
            return shapely.multipolygons(pieces[~is_chip])
        return slab


def connected(items: Sequence[_Item], pairs: Iterable[tuple[_Item, _Item]]) -> list[tuple[_Item, ...]]:
    """Return the groups of items that these pairs link, in the order of the items."""
    linked: dict[_Item, set[_Item]] = {}
    for pair in pairs:
        merged = set(pair).union(*(linked.get(item, ()) for item in pair))
        linked |= dict.fromkeys(merged, merged)
    groups: dict[int, list[_Item]] = {}
    for item in filter(linked.__contains__, items):
        groups.setdefault(id(linked[item]), []).append(item)
    return list(map(tuple, groups.values()))


@dataclass(frozen=True)
class ListedLoad:
    """What the designer takes a column or a wall above to put on a slab, unfactored."""

    id: str
    g_k: float
    q_k: float
    per_length: bool
