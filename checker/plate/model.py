"""What the analysis is given, and what it gives back. Loads, deflections and reactions are positive downwards."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass
from functools import cached_property
from itertools import pairwise
from math import ceil, cos, dist, inf, sin
from typing import Any, ClassVar, Literal, NamedTuple

import numpy as np
import shapely
from numpy.typing import NDArray

Floats = NDArray[np.float64]
Indices = NDArray[np.intp]
Point = tuple[float, float]
Sides = tuple[float, ...]
"""One value for each of `ANTICLOCKWISE`, in the axes of the bars."""
Shape = Any
"""A shapely geometry, in the plan."""
Progress = Callable[[int, int], None]
"""Told the steps done and the steps in all. What it raises ends the analysis."""

ANTICLOCKWISE = ("east", "north", "west", "south")


@dataclass(frozen=True)
class Strips:
    """Where the moments round a support are read."""

    direction: float = 0.0
    """The angle of the bars in x, anticlockwise against the plan."""
    spans: Sides = (inf,) * 4
    idle: tuple[bool, ...] = (False,) * 4
    """Sides that take the opposite side's distance to zero moment, when the width is found."""
    width_factor: float = 1.0
    """A strip's width, over the geometric mean of the four distances to zero moment."""
    width_limits: tuple[float, float] = (inf, inf)
    """The greatest widths of the strips, for the bars in x and in y."""
    needed: bool = True
    """Whether the mesh is refined for their sake."""


class Forces(NamedTuple):
    """In the axes of the bars, the resultant lies at (moment_y, −moment_x) / force. Walls have no moments."""

    force: float
    moment_x: float
    moment_y: float


@dataclass(frozen=True)
class Step:
    """A further section round a column, where its drop panel or pit ends."""

    section: Shape
    """The thicker part."""
    area: Shape
    """What the perimeter encloses."""
    perimeter: Shape


@dataclass(frozen=True)
class Column:
    """The slab is rigid over its section. Its springs are `axial`·A and `bending`·I, at `centre`."""

    name: str
    centre: Point
    section: Shape
    axial: float
    bending: float
    strips: Strips = Strips()
    steps: tuple[Step, ...] = ()
    stands: ClassVar[bool] = False


@dataclass(frozen=True)
class Foot:
    """A column that stands on the slab. It adds no stiffness, and its unfactored forces press on its section."""

    name: str
    centre: Point
    section: Shape
    area: Shape
    """What the perimeter encloses."""
    permanent: Forces
    variable: Forces = Forces(0, 0, 0)  # noqa: RUF009
    strips: Strips = Strips()
    steps: tuple[Step, ...] = ()
    stands: ClassVar[bool] = True

    @property
    def loads(self) -> tuple["Load", ...]:
        found, (c, s) = [], (cos(self.strips.direction), sin(self.strips.direction))
        for (force, about_x, about_y), shares in ((self.permanent, (1, 0)), (self.variable, (0, 1))):
            if force:
                x, y, pressure = about_y / force, -about_x / force, force / self.section.area
                lever = c * x - s * y, s * x + c * y
                found.append(Load(self.name, self.section, pressure * shares[0], pressure * shares[1], lever))
        return tuple(found)


@dataclass(frozen=True)
class Wall:
    """A bed of the modulus `axial`. Its whole spring about its axis is `bending`·I, or the bed's if that is more."""

    name: str
    axis: Shape
    thickness: float
    axial: float
    bending: float
    head: Literal["fixed", "pinned", "loose"] = "fixed"
    """Unless it is fixed, the wall is a spring along its axis. The slab can lift off a loose one."""

    @property
    def footprint(self) -> Shape:
        line = shapely.LinearRing(self.axis) if self.axis.is_ring else self.axis
        return line.buffer(self.thickness / 2, cap_style="flat", join_style="mitre")


@dataclass(frozen=True)
class Beam:
    """What a straight part of a beam adds to the slab along its axis: E·I, G times its shear area, and its weight."""

    name: str
    axis: Shape
    bending: float
    shear: float
    weight: float = 0.0
    reach: float = 0.0
    """So far from the axis, the slab's moments and shears count as the beam's."""


@dataclass(frozen=True)
class Region:
    """A part of the slab, with its unfactored loads and the modulus of the bed that it lies on."""

    shape: Shape
    thickness: float
    modulus: float
    dead: float
    live: float
    bed: float = 0.0


@dataclass(frozen=True)
class WallHead:
    """An end or a corner of a wall, or a beam's end. It adds no stiffness: it is a place at which forces are read."""

    name: str
    centre: Point
    section: Shape
    area: Shape
    """What the perimeter encloses."""
    perimeter: Shape
    """The part of the area's outline across which the shear counts."""
    strips: Strips = Strips()
    stands: bool = False
    """Whether the wall stands on the slab, and is among its loads."""
    steps: tuple[Step, ...] = ()


Support = Column | WallHead | Foot


@dataclass(frozen=True)
class Load:
    """An unfactored load on a polygon, along a line or at a point. The live part may be absent anywhere."""

    name: str
    shape: Shape
    dead: float
    live: float = 0.0
    lever: Point = (0.0, 0.0)
    """It acts at the end of a rigid arm of this size, and so brings a moment."""
    from_above: bool = False


class Combination(NamedTuple):
    """The factors on the permanent and on the variable loads."""

    dead: float = 1.0
    live: float = 1.0


class Deviation(NamedTuple):
    """How much a support's results change between two meshes, as shares of the results."""

    force: float
    moment: float
    """The shift of the resultant, as a share of the support's size plus the slab's thickness and that eccentricity."""
    strips: float
    """The greatest change of r_s, m_sd and the shear at a wall."""

    def within(self, tolerance: "Deviation", strips: Strips) -> bool:
        forces = self.force <= tolerance.force and self.moment <= tolerance.moment
        return forces and (self.strips <= tolerance.strips or not strips.needed)


@dataclass(frozen=True)
class Sampling:
    """Where the slab is read between its supports."""

    direction: float
    """The angle of the bars in x, anticlockwise against the plan."""
    step: float
    """Between the points of the grid."""
    bays: tuple[Shape, ...]
    """The live load may lie on any of them."""
    supports: Shape
    """The slab is read no nearer than their faces."""
    sections: tuple[Shape, ...] = ()
    """Lines across which the shear is read, at each of their points. It counts towards their left."""
    loaded_lines: tuple[Shape, ...] = ()
    """The mesh follows them, since the shear jumps there."""
    near_supports: Shape | None = None
    """The shear of the further loads on this area is also given apart."""


@dataclass(frozen=True)
class Model:
    """Equal models are equal and hash alike, so a model is the key to its results."""

    slab: Shape
    """One or more polygons, with the openings as holes."""
    thickness: float
    modulus: float
    poisson: float
    shear_factor: float
    dead: float
    live: float
    """The unfactored loads on the slab outside the regions."""
    columns: tuple[Column, ...] = ()
    walls: tuple[Wall, ...] = ()
    heads: tuple[WallHead, ...] = ()
    loads: tuple[Load, ...] = ()
    together: tuple[tuple[int, ...], ...] = ()
    """Numbers of columns whose greatest joint force is sought too."""
    direction: float = 0.0
    """The direction of the bars, for the mesh and the fields."""
    tolerance: Deviation = Deviation(inf, inf, inf)  # noqa: RUF009
    """The mesh is refined once more round a support that misses it."""
    combination: Combination = Combination()  # noqa: RUF009
    """The full load, for which the results are read and the patterns are sought."""
    regions: tuple[Region, ...] = ()
    """Where the slab differs. They lie within it, and do not overlap."""
    beams: tuple[Beam, ...] = ()
    feet: tuple[Foot, ...] = ()
    bed: float = 0.0
    """The modulus of the ground under a raft. It takes no tension."""
    relief: float = 0.0
    """By so much the factor on `loads` and on the weight of `overhangs` falls, where they relieve a support."""
    overhangs: Shape | None = None
    station: float = 0.0
    """If it is not 0, each wall's force is also given for its `stations` of at most this length."""
    sampling: Sampling | None = None

    @property
    def supports(self) -> tuple[Support, ...]:
        return (*self.columns, *self.heads, *self.feet)

    @cached_property
    def parts(self) -> tuple[Region, ...]:
        """The slab outside the regions, and then each of them."""
        rest = self.slab - shapely.union_all([region.shape for region in self.regions]) if self.regions else self.slab
        return Region(rest, self.thickness, self.modulus, self.dead, self.live, self.bed), *self.regions

    @cached_property
    def spread_loads(self) -> tuple[Load, ...]:
        return tuple(Load("", part.shape, part.dead, part.live) for part in self.parts)

    @cached_property
    def own_loads(self) -> tuple[Load, ...]:
        """Those on the slab's parts, and the weight of its beams."""
        return (*self.spread_loads, *(Load(beam.name, beam.axis, beam.weight) for beam in self.beams))

    @cached_property
    def further_loads(self) -> tuple[Load, ...]:
        return (*self.loads, *(load for foot in self.feet for load in foot.loads))


def axes_at(angle: float) -> Floats:
    """Return the unit vectors of x and y, turned anticlockwise by this angle."""
    return np.array([(np.cos(angle), np.sin(angle)), (-np.sin(angle), np.cos(angle))])


def loads_within(loads: Sequence[Load], area: Shape) -> Floats:
    """Return the permanent and the variable force that these loads have within an area."""
    found, shapes = np.zeros(2), np.array([load.shape for load in loads], dtype=object)
    for number in np.flatnonzero(shapely.intersects(area, shapes)).tolist():
        load, part = loads[number], shapes[number].intersection(area)
        size = part.area if load.shape.area else part.length if load.shape.length else 1.0
        found += np.multiply((load.dead, load.live), size)
    return found


def stations(axis: Shape, longest: float) -> list[Floats]:
    """Return for each straight stretch of a wall the points that cut it into equal pieces."""
    ends = [(start, end) for start, end in pairwise(axis.coords) if start != end]
    return [np.linspace(start, end, max(ceil(dist(start, end) / longest - 1e-3), 1) + 1) for start, end in ends]


class Reading(NamedTuple):
    """The results at one support, under one combination and on one mesh."""

    forces: Forces
    zero_distances: Sides
    """From the centre to the zero of the hogging design moment."""
    strip_moments: Sides
    """That moment's mean over the strip, along the face. 0 where it does not hog, or there is no slab."""
    evenness: float
    """At a wall, the mean shear across the perimeter over the greatest. 1 at a column."""
    greatest_shear: float = 0.0
    """That greatest shear, per length. 0 at a column."""
    pressure: float = 0.0
    """Under a raft, the mean pressure inside the perimeter, less the raft's own area loads."""
    steps: tuple["Reading", ...] = ()
    """The same at each of the support's steps."""


class Result(NamedTuple):
    full: Reading
    pattern: Forces
    """With the live load only where it raises this support's force."""
    joint: Forces
    """With the live load only where it raises the force of all the columns `together`. Else the full load's."""
    least_force: float
    """With the live load only where it lowers the force."""
    deviation: Deviation
    permanent: Forces = Forces(0, 0, 0)
    variable: Forces = Forces(0, 0, 0)
    """The two unfactored parts of the full load's forces."""


class Fields(NamedTuple):
    """Under the full load, on a grid in the plan's axes, by row from the south. Unknown far from the slab."""

    origin: Point
    step: float
    deflection: Floats
    hogging_x: Floats
    hogging_y: Floats
    """Of a raft, the moments that stretch its underside."""


class BeamForces(NamedTuple):
    """Along a straight part of a beam, each under its worst pattern. They are unknown over its supports."""

    name: str
    points: Floats
    sagging: Floats
    hogging: Floats
    shear: Floats


@dataclass(frozen=True, eq=False)
class SpanFields:
    """What a `Sampling` asks for, in the axes of the bars. Moments that stretch the underside are positive.

    The grid's arrays end with its rows and columns. They are unknown off the slab and over its supports.
    """

    origin: Point
    """Of the first point, in the axes of the bars."""
    points: Floats
    """By row and column, where each point lies in the plan. Those next to a face or a step lie on it."""
    moments: Floats
    """m_x, m_y and m_xy under the full load."""
    design_moments: Floats
    """For the bottom bars in x and y and the top bars in x and y, each under its worst pattern."""
    deflections: Floats
    """Under the permanent loads and under the worst pattern of the live load, unfactored. Also over the supports."""
    shear: Floats
    """By point of the sections: across and along under the full load, and across under the loads near supports."""
    shear_cases: Floats
    """By point of the sections and case: the shear across them that falls away without that case's live load."""
    beams: tuple[BeamForces, ...] = ()


class Analysis(NamedTuple):
    results: tuple[Result, ...]
    """In the order of `Model.supports`."""
    wall_forces: tuple[float, ...]
    forces_along_walls: tuple[float, ...]
    """The part of each wall's force that it takes outside the perimeters of its ends and corners."""
    load: float
    imbalance: float
    """What the reactions miss of the load's force or moment, as a share of it."""
    deflection: float
    """The greatest deflection."""
    fields: Fields
    elements: int
    unknowns: int
    contact: float = 1.0
    """The share of a raft's area that bears."""
    pressure: float = 0.0
    """The greatest pressure under a raft."""
    at_stations: tuple[Floats, ...] = ()
    """For each wall, its unfactored permanent and variable force at each station."""
    spans: SpanFields | None = None


Fault = Literal[
    "column_outside", "wall_outside", "load_outside", "unstable", "too_large", "no_memory", "no_mesh", "lifted"
]


class ModelError(Exception):
    """A model that cannot be analysed. The caller puts it into words."""

    def __init__(self, fault: Fault, name: str = "", place: Point = (0.0, 0.0)) -> None:
        super().__init__(fault, name, place)
        self.fault, self.name, self.place = fault, name, place
