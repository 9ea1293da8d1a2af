"""The shape of a floor's plate analysis in the record."""

from typing import Literal, NotRequired

from typing_extensions import TypedDict


class PlateSupport(TypedDict):
    """A column, a wall, or a wall's end or corner. Coordinates are in mm, in the plan."""

    id: str
    at: list[float]
    rings: list[list[list[float]]]
    springs: NotRequired[list[float]]
    """In N/mm³: the axial one per area, and the rotational one per second moment of area. Not at an end or corner.

    A column that stands on the slab has springs of 0.
    """
    head: NotRequired[Literal["pinned", "loose"]]
    """Of a wall that does not clamp the slab. The slab can lift off a loose one."""


class PlateRegion(TypedDict):
    """Where the slab differs from the model's own values, in their units."""

    rings: list[list[list[float]]]
    h: float
    E: float
    g_d: float
    q_d: float
    k_s: NotRequired[float]


class PlateBeam(TypedDict):
    """A stretch of a beam with one section."""

    id: str
    points: list[list[float]]
    EI: float
    """What it adds to the slab, in kNm²."""
    GA: float
    """Likewise, in kN."""
    g_k: float
    """The weight of its web, in kN/m."""


class PlateLoad(TypedDict):
    """Design values on an area, along a line or at a point, as the unit tells."""

    points: list[list[float]]
    unit: Literal["kN/m²", "kN/m", "kN"]
    g_d: float
    q_d: float
    lever: NotRequired[list[float]]
    """From the line to where a balcony's load acts, in mm."""
    from_above: NotRequired[bool]
    """The storeys above hand it down."""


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
    regions: NotRequired[list[PlateRegion]]
    beams: NotRequired[list[PlateBeam]]
    k_s: NotRequired[float]
    """The bed of a raft, in MN/m³. The pressure of the water is taken off g_d."""


class PlateStep(TypedDict):
    """The results where a column's drop panel or pit ends. The keys are those of the column."""

    m_sd: list[float]
    v_ratio: float
    pressure: NotRequired[float]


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
    pressure: NotRequired[float]
    """On a raft, the mean pressure inside the last perimeter less the raft's own area loads, in kN/m²."""
    steps: NotRequired[list[PlateStep]]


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
    """`deflection`, `hogging_x` and `hogging_y`, under the full load. On a raft these moments stretch the underside."""
    stations: NotRequired[list[list[list[float]]]]
    """In a building, for each wall and each of its pieces: the unfactored permanent and variable force, in kN.

    Each straight stretch is cut into equal pieces of at most 0.5 m.
    """
    contact: NotRequired[float]
    """The share of a raft's area that bears."""
    pressure: NotRequired[float]
    """The greatest pressure under a raft, in kN/m²."""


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


class PartPlace(TypedDict):
    """Where a part of the slab lies, in mm in the plan."""

    id: str
    at: list[float]
    """A place for its name."""
    rings: list[list[list[float]]]
    """Of a bay or a cantilever."""


class ShearLine(TypedDict):
    """A section along a wall, a beam, a step, a line load or a duct, as far as no punching check covers it."""

    part: str
    """The id of its part. It is empty at a load or a duct, where the section belongs to the bays that it crosses."""
    points: list[list[float]]
    utilisation: list[float]
    """At each point, to about 3 %."""


class SlabMap(TypedDict):
    """The results between a floor's supports, for pictures. The findings do not rest on it."""

    floor: str
    parts: list[PartPlace]
    direction: float
    """The angle of the bars in x, in degrees anticlockwise against the plan."""
    grid: list[float]
    """x and y of the first point in the axes of the bars, and the spacing, in mm."""
    fields: dict[str, PlateField]
    """Each point holds the greatest value of the square round it.

    `needed_bottom_x`, `needed_bottom_y`, `needed_top_x` and `needed_top_y` are the bars that the elastic moments need.
    If the plan gives bars, `bottom` and `top` are those moments over the resistance, unknown where the check of a
    support holds. `deflection` is the long-term one against each bay's supports. A raft has none.
    """
    shear: list[ShearLine]
