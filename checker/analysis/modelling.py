"""The plate model of a floor."""

from collections import Counter
from collections.abc import Mapping, Sequence
from dataclasses import replace
from math import dist, inf
from typing import Any

import shapely

from checker.analysis.parts import Part, balcony_loads, beam_parts, borne_slab, distinct_regions
from checker.building import model as plan
from checker.mechanics.site import in_plan
from checker.plate.model import (
    ANTICLOCKWISE,
    Column,
    Combination,
    Deviation,
    Foot,
    Forces,
    Load,
    Model,
    Region,
    Step,
    Strips,
    Wall,
    WallHead,
)

Values = dict[str, Any]
"""What the rules give for some symbols, in base units. A value is None where it is unknown."""

LOADS = ("g_d_floor", "q_d_floor")
SLAB = ("h", *LOADS)
SPRINGS = ("k_z_support", "k_phi_support")
TOLERANCES = ("mesh_tolerance_forces", "mesh_tolerance_moments", "mesh_tolerance_strips")
OF_FLOOR = (*SLAB, *TOLERANCES, "E_plate", "nu_plate", "kappa_plate", "gamma_G_sup", "gamma_Q")
OF_WALL = ("k_z_support", "k_phi_below")
OF_RAFT = ("k_s", "water_pressure")
OF_EXTRAS = (
    "gamma_G_inf",
    "unit_weight_plate",
    "k_flange",
    "q_k_balcony",
    "E_wall",
    "unit_weight_masonry",
    "column_length",
)
"""A floor without masonry, beams and balconies can be analysed without these."""
OF_STOREY = ("k_spread_wall",)
OPTIONAL = ("g_k", "q_k_balcony_least")
OF_PART = (*SLAB, *OF_RAFT, "E_plate", "unit_weight_plate", "g_k")
OF_STEP = ("at_step", "bearing", "panel", "perimeter_0")
OF_POSITION = (
    *OF_FLOOR,
    *OF_WALL,
    *OF_RAFT,
    *OF_EXTRAS,
    *OPTIONAL,
    *("plate_scope", "k_phi_support", "bearing", "perimeter_0", "plate_strips_needed"),
    *("k_strip_plate", "b_s_x_limit", "b_s_y_limit", "v_ratio_least", "force_share_least", "V_d_allowance"),
    *(name for side in ANTICLOCKWISE for name in (f"idle_{side}", f"spanned_{side}", f"l_{side}_plan")),
)
NEEDS_STRIPS = "needs_strips"
"""Among a support's values, whether the code's usual approximation does not apply to it."""
STEP, FORCES, OUTERMOST = "step", "forces", "outermost"
"""Among a support's values: those at the step of its panel; and on a raft its design forces and its last perimeter."""
Surveyed = Mapping[plan.Placement, Values]
STATION = 500.0
"""In a building, walls hand down their forces in pieces of at most so many mm."""
_SAME_PLACE = 1.0
"""Positions no further apart than this many mm are variants of one column."""
_OVERHANG = 2.0
"""Slab outside all supports is a cantilever if it is more than so many thicknesses wide."""


def _prevailing(names: Sequence[str], of_floor: Values, surveyed: Surveyed) -> Values:
    """Return the floor's own values if any position has them, else those that most positions have."""
    counts = Counter(tuple(values[name] for name in names) for values in surveyed.values())
    own = tuple(of_floor[name] for name in names)
    known = [chosen for chosen in (own, *dict(counts.most_common())) if counts[chosen] and None not in chosen]
    return dict(zip(names, known[0] if known else own, strict=True))


def common_values(of_floor: Values, surveyed: Surveyed) -> Values:
    """Return what holds for the whole model, and for its walls."""
    groups = (SLAB, OF_WALL, *((name,) for name in (*OF_FLOOR, *OF_RAFT, *OF_EXTRAS, *OPTIONAL) if name not in SLAB))
    found = {name: value for names in groups for name, value in _prevailing(names, of_floor, surveyed).items()}
    found["water_pressure"] = max((values["water_pressure"] or 0.0 for values in surveyed.values()), default=0.0)
    own = (*OF_WALL, *OF_STOREY, "column_length")
    return found | {name: of_floor[name] for name in own if of_floor[name] is not None}


def _strips(support: plan.Placement, values: Values) -> Strips:
    return Strips(
        support.bars_direction,
        tuple(values[f"l_{side}_plan"] if values[f"spanned_{side}"] else inf for side in ANTICLOCKWISE),
        tuple(bool(values[f"idle_{side}"]) for side in ANTICLOCKWISE),
        values["k_strip_plate"] or 1.0,  # A code that names no width reads no strip moments.
        (values["b_s_x_limit"] or inf, values["b_s_y_limit"] or inf),
        bool(values["plate_strips_needed"] or values[NEEDS_STRIPS]),
    )


def loads_on(support: plan.Placement, floor: plan.Floor) -> list[plan.Load]:
    """Return the point loads of the floor that stand on a column."""
    points = (load for load in floor.loads if load.kind == "point")
    return [load for load in points if shapely.dwithin(load.shape, support.section, plan.ON)]


def is_head(support: plan.Placement) -> bool:
    """Return whether it is only a place at which forces are read: at a wall, or under what stands on the slab."""
    return support.wall_point is not None or not support.is_support


def is_modelled(support: plan.Placement, values: Values, floor: plan.Floor) -> bool:
    """Return whether all is known that the model needs of it."""
    if is_head(support):
        return values["perimeter_0"] is not None
    if values["plate_scope"] == "raft":
        return support.section is not None and bool(values[FORCES] or loads_on(support, floor))
    return support.section is not None and None not in (values["k_z_support"], values["k_phi_support"])


def _steps(support: plan.Placement, values: Values) -> tuple[Step, ...]:
    if not (found := values.get(STEP)) or not all(map(found.get, OF_STEP)):
        return ()
    shapes = [found["panel"].area, found["perimeter_0"].enclosed, found["perimeter_0"].whole]
    return (Step(*in_plan(shapes, support.centre, support.bars_direction, found["bearing"])),)


def _column(support: plan.Placement, values: Values) -> Column:
    springs, strips = (values["k_z_support"], values["k_phi_support"]), _strips(support, values)
    return Column(support.id, support.centre, support.section, *springs, strips, _steps(support, values))


def _foot(support: plan.Placement, values: Values, floor: plan.Floor, factor: float) -> Foot:
    """Its forces are those of the loads that stand on it. Else the designer's count, as permanent ones."""
    if loads := loads_on(support, floor):
        forces = Forces(sum(load.g_k for load in loads), 0, 0), Forces(sum(load.q_k for load in loads), 0, 0)
    else:
        forces = Forces(*(force / factor for force in values[FORCES])), Forces(0, 0, 0)
    perimeter = values[OUTERMOST] or values["perimeter_0"]
    area = in_plan(perimeter.enclosed, support.centre, support.bars_direction, None) if perimeter else support.section
    strips, steps = _strips(support, values), _steps(support, values)
    return Foot(support.id, support.centre, support.section, area, *forces, strips, steps)


def _head(support: plan.Placement, values: Values) -> WallHead:
    bearing, perimeter = values["bearing"], values["perimeter_0"]
    shapes = [shapely.Point(0, 0), bearing.area, perimeter.enclosed, perimeter.whole]
    centre, section, area, line = in_plan(shapes, support.centre, support.bars_direction, bearing)
    stands = values["plate_scope"] == "raft" or not support.is_support
    return WallHead(support.id, (centre.x, centre.y), section, area, line, _strips(support, values), stands)


def _wall(wall: plan.Wall, common: Values, surveyed: Surveyed) -> Wall:
    """It has the floor's length and foot, unless one of its ends or corners states others."""
    names = (*OF_WALL, "E_wall", "column_length") if wall.is_masonry else OF_WALL
    usual = tuple(common[name] for name in names)
    stated = (tuple(values[name] for name in names) for s, values in surveyed.items() if s.wall is wall)
    axial, bending, *masonry = next((found for found in stated if found != usual and None not in found), usual)
    axis = shapely.LineString(wall.axis)
    if masonry:
        return Wall(wall.id, axis, wall.thickness, (wall.modulus or masonry[0]) / masonry[1], 0.0, "loose")
    share = wall.modulus / common["E_plate"] if wall.modulus else 1.0
    if wall.is_pinned:
        return Wall(wall.id, axis, wall.thickness, share * axial, 0.0, "pinned")
    return Wall(wall.id, axis, wall.thickness, share * axial, share * bending)


def _part(area: plan.Area, values: Values, factors: Combination, is_raft: bool) -> Part:
    dead, live = values["g_d_floor"] / (factors.dead or 1), values["q_d_floor"] / (factors.live or 1)
    water, bed = (values["water_pressure"], values["k_s"]) if is_raft else (0.0, 0.0)
    region = Region(area, values["h"], values["E_plate"], dead - water, live, bed)
    return Part(region, values["unit_weight_plate"], values["g_k"])


def _overhangs(model: Model) -> plan.Area | None:
    supports = [*(column.section for column in model.columns), *(wall.footprint for wall in model.walls)]
    outside, half = model.slab - shapely.GeometryCollection(supports).convex_hull, _OVERHANG * model.thickness / 2
    found = outside.buffer(-half, join_style="mitre").buffer(half, join_style="mitre")
    return None if found.is_empty else found


def _together(places: Mapping[plan.Placement, int], surveyed: Surveyed) -> tuple[tuple[int, ...], ...]:
    """Return the columns whose inner perimeters overlap, which are also checked as one."""
    columns = [support for support in places if not support.wall_point and surveyed[support]["perimeter_0"]]
    areas = [in_plan(surveyed[s]["perimeter_0"].enclosed, s.centre, s.bars_direction, None) for s in columns]
    pairs = shapely.STRtree(areas).query(areas, "intersects").T.tolist() if areas else []
    groups = plan.connected(
        columns, ((columns[a], columns[b]) for a, b in pairs if places[columns[a]] != places[columns[b]])
    )
    return tuple(tuple(sorted({places[member] for member in group})) for group in groups)


def _distinct(supports: Sequence[plan.Placement]) -> tuple[list[plan.Placement], dict[plan.Placement, int]]:
    """Return the columns without the variants of earlier ones, and for each the number of the one that it is."""
    columns: list[plan.Placement] = []
    places = {}
    for support in supports:
        same = (number for number, column in enumerate(columns) if dist(column.centre, support.centre) <= _SAME_PLACE)
        places[support] = next(same, len(columns))
        if places[support] == len(columns):
            columns.append(support)
    return columns, places


def model_of(
    floor: plan.Floor, common: Values, surveyed: Surveyed, areas: Sequence[tuple[plan.Area, Values]], is_raft: bool
) -> tuple[Model, dict[plan.Placement, int]]:
    """Return the model, and for each support that it holds the number among its own. `areas` are the slab's parts."""
    modelled = [support for support, values in surveyed.items() if is_modelled(support, values, floor)]
    columns, places = _distinct([support for support in modelled if not is_head(support)])
    heads = [support for support in modelled if is_head(support)]
    together = () if is_raft else _together(places, surveyed)
    places = {support: number + len(heads) * is_raft for support, number in places.items()}
    places |= {support: number for number, support in enumerate(heads, 0 if is_raft else len(columns))}
    factors, slab = Combination(common["gamma_G_sup"], common["gamma_Q"]), borne_slab(floor)
    parts = [_part(area, values, factors, is_raft) for area, values in areas]
    plain, *regions = distinct_regions(parts, slab) if len(parts) > 1 else [parts[0].region]
    shear = common["kappa_plate"] / (2 * (1 + common["nu_plate"]))
    beams = [one for beam in floor.beams for one in beam_parts(beam, parts, slab, common["k_flange"], shear)]
    on_feet = {load for support in columns for load in loads_on(support, floor)} if is_raft else set()
    loads = [
        Load(str(number), one.shape, one.g_k, one.q_k, from_above=one.from_above)
        for number, one in enumerate(floor.loads, 1)
        if one not in on_feet
    ]
    live = common["q_k_balcony"], common["q_k_balcony_least"] or 0.0
    loads += [load for one in floor.balconies for load in balcony_loads(one, parts, slab, *live)]
    model = Model(
        slab,
        thickness=plain.thickness,
        modulus=plain.modulus,
        poisson=common["nu_plate"],
        shear_factor=common["kappa_plate"],
        dead=plain.dead,
        live=plain.live,
        columns=() if is_raft else tuple(_column(support, surveyed[support]) for support in columns),
        walls=() if is_raft else tuple(_wall(wall, common, surveyed) for wall in floor.walls),
        heads=tuple(_head(support, surveyed[support]) for support in heads),
        loads=tuple(loads),
        together=together,
        direction=Counter([support.bars_direction for support in surveyed] or [0.0]).most_common(1)[0][0],
        tolerance=Deviation(*(common[name] for name in TOLERANCES)),
        combination=factors,
        regions=tuple(regions),
        beams=tuple(beams),
        feet=tuple(_foot(support, surveyed[support], floor, factors.dead) for support in columns) if is_raft else (),
        bed=plain.bed,
        station=STATION if floor.elevation is not None and not is_raft else 0.0,
    )
    if common["gamma_G_inf"] is None or is_raft:
        return model, places
    return replace(model, relief=factors.dead - common["gamma_G_inf"], overhangs=_overhangs(model)), places
