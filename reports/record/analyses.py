"""The shape of a floor's plate analysis in the record."""

from typing import Literal, NotRequired

from typing_extensions import TypedDict


class PlateSupport(TypedDict):
    """A column, a wall, or a wall's end or corner. Coordinates are in mm, in the plan."""

    id: str
    at: list[float]
    rings: list[list[list[float]]]
    springs: NotRequired[list[float]]
    """In N/mm³: the axial one per area, and the rotational one per second moment of area. Not at an end or corner."""


class PlateLoad(TypedDict):
    """Design values on an area, along a line or at a point, as the unit tells."""

    points: list[list[float]]
    unit: Literal["kN/m²", "kN/m", "kN"]
    g_d: float
    q_d: float


class PlateModel(TypedDict):
    """In mm, N/mm², kN/m² and degrees."""

    slab: list[list[list[float]]]
    """The rings of its pieces and of their openings."""
    h: float
    E: float
    nu: float
    shear_factor: float
    g_d: float
    q_d: float
    bars_direction: float
    supports: list[PlateSupport]
    walls: list[PlateSupport]
    loads: list[PlateLoad]
    tolerances: list[float]
    """The allowed errors of the mesh: for forces, for column moments, and for the values of level 3."""


class PlateReaction(TypedDict):
    id: str
    full: list[float]
    """V_d in kN, and M_xd and M_yd in kNm, under the full load."""
    pattern: list[float]
    """The same, with the live load only where it raises V_d."""
    joint: NotRequired[list[float]]
    """Where inner perimeters overlap: the same, with the live load only where it raises the sum of those columns."""
    least: float
    """V_d with the live load only where it lowers it."""
    r_s: list[float]
    """In mm: east, north, west and south, in the axes of the bars."""
    m_sd: list[float]
    """In kNm/m, likewise."""
    v_ratio: float
    """At a wall, the mean shear over the greatest."""
    changes: list[float]
    """Between the last two meshes, as shares, in the order of the tolerances."""
    parts: NotRequired[list[float]]
    """The force under the permanent and under the variable loads, unfactored, in kN."""
    v_max: NotRequired[float]
    """At a wall, the greatest shear across the perimeter under the full load, in kN/m."""


class PlateField(TypedDict):
    unit: str
    scale: float
    rows: list[str]
    """From the south: whole multiples of the scale from the west, between spaces. A full stop stands for no value."""


class PlateResults(TypedDict):
    supports: list[PlateReaction]
    """In the order of the model's."""
    walls: list[float]
    """The whole force of each, in kN."""
    along_walls: NotRequired[list[float]]
    """The part of that which lies outside the perimeters of the wall's ends and corners. No position checks it."""
    load: float
    imbalance: float
    deflection: float
    elements: int
    unknowns: int
    grid: list[float]
    """The grid of the fields: x and y of the first point, and the spacing, in mm."""
    fields: dict[str, PlateField]
    """`deflection`, `hogging_x` and `hogging_y`, under the full load."""


class GivenForces(TypedDict):
    """The forces of the load case with the greatest V_d, in kN and kNm. The moments are signed."""

    case: str
    V_d: float
    M_xd: NotRequired[float]
    M_yd: NotRequired[float]


class PlateAnalysis(TypedDict):
    floor: str
    model: PlateModel
    results: PlateResults
    given: dict[str, GivenForces]
    """By the id of each position that has forces of its own."""
