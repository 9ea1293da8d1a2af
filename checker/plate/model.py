"""What the analysis is given, and what it gives back. Loads, deflections and reactions are positive downwards."""

from collections.abc import Callable
from dataclasses import dataclass
from math import inf
from typing import Any, Literal, NamedTuple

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


@dataclass(frozen=True)
class Column:
    """The slab is rigid over its section. Its springs are `axial`·A and `bending`·I, at `centre`."""

    name: str
    centre: Point
    section: Shape
    axial: float
    bending: float
    strips: Strips = Strips()


@dataclass(frozen=True)
class Wall:
    """A bed of the modulus `axial`. Its whole spring about its axis is `bending`·I, or the bed's if that is more."""

    name: str
    axis: Shape
    thickness: float
    axial: float
    bending: float

    @property
    def footprint(self) -> Shape:
        line = shapely.LinearRing(self.axis) if self.axis.is_ring else self.axis
        return line.buffer(self.thickness / 2, cap_style="flat", join_style="mitre")


@dataclass(frozen=True)
class WallHead:
    """An end or a corner of a wall. It adds no stiffness: it is a place at which forces are read."""

    name: str
    centre: Point
    section: Shape
    area: Shape
    """What the perimeter encloses."""
    perimeter: Shape
    """The part of the area's outline across which the shear counts."""
    strips: Strips = Strips()


Support = Column | WallHead


@dataclass(frozen=True)
class Load:
    """An unfactored load on a polygon, along a line or at a point. The live part may be absent anywhere."""

    name: str
    shape: Shape
    dead: float
    live: float = 0.0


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
    """The unfactored loads on the whole slab."""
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

    @property
    def supports(self) -> tuple[Support, ...]:
        return (*self.columns, *self.heads)


class Forces(NamedTuple):
    """In the axes of the bars, the resultant lies at (moment_y, −moment_x) / force. Walls have no moments."""

    force: float
    moment_x: float
    moment_y: float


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


Fault = Literal["column_outside", "wall_outside", "load_outside", "unstable", "too_large", "no_memory", "no_mesh"]


class ModelError(Exception):
    """A model that cannot be analysed. The caller puts it into words."""

    def __init__(self, fault: Fault, name: str = "", place: Point = (0.0, 0.0)) -> None:
        super().__init__(fault, name, place)
        self.fault, self.name, self.place = fault, name, place
