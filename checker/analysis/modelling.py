"""The plate model of a floor."""

from collections import Counter
from collections.abc import Mapping, Sequence
from math import dist, inf
from typing import Any

import shapely

from checker.building import model as plan
from checker.mechanics.site import in_plan
from checker.plate.model import ANTICLOCKWISE, Column, Combination, Deviation, Load, Model, Strips, Wall, WallHead

Values = dict[str, Any]
"""What the rules give for some symbols, in base units. A value is None where it is unknown."""

LOADS = ("g_d_floor", "q_d_floor")
SLAB = ("h", *LOADS)
SPRINGS = ("k_z_support", "k_phi_support")
TOLERANCES = ("mesh_tolerance_forces", "mesh_tolerance_moments", "mesh_tolerance_strips")
OF_FLOOR = (*SLAB, *TOLERANCES, "E_plate", "nu_plate", "kappa_plate", "gamma_G_sup", "gamma_Q")
OF_WALL = ("k_z_support", "k_phi_below")
OF_POSITION = (
    *OF_FLOOR,
    *OF_WALL,
    *("plate_scope", "k_phi_support", "bearing", "perimeter_0", "plate_strips_needed"),
    *("k_strip_plate", "b_s_x_limit", "b_s_y_limit", "v_ratio_least"),
    *(name for side in ANTICLOCKWISE for name in (f"idle_{side}", f"spanned_{side}", f"l_{side}_plan")),
)
NEEDS_STRIPS = "needs_strips"
"""Among a support's values, whether the code's usual approximation does not apply to it."""
Surveyed = Mapping[plan.Placement, Values]
_SAME_PLACE = 1.0
"""Positions no further apart than this many mm are variants of one column."""


def _prevailing(names: Sequence[str], of_floor: Values, surveyed: Surveyed) -> Values:
    """Return the floor's own values if any position has them, else those that most positions have."""
    counts = Counter(tuple(values[name] for name in names) for values in surveyed.values())
    own = tuple(of_floor[name] for name in names)
    known = [chosen for chosen in (own, *dict(counts.most_common())) if counts[chosen] and None not in chosen]
    return dict(zip(names, known[0] if known else own, strict=True))


def common_values(of_floor: Values, surveyed: Surveyed) -> Values:
    """Return what holds for the whole model, and for its walls."""
    groups = (SLAB, OF_WALL, *((name,) for name in OF_FLOOR if name not in SLAB))
    found = {name: value for names in groups for name, value in _prevailing(names, of_floor, surveyed).items()}
    return found | {name: of_floor[name] for name in OF_WALL if of_floor[name] is not None}


def _strips(support: plan.Placement, values: Values) -> Strips:
    return Strips(
        support.bars_direction,
        tuple(values[f"l_{side}_plan"] if values[f"spanned_{side}"] else inf for side in ANTICLOCKWISE),
        tuple(bool(values[f"idle_{side}"]) for side in ANTICLOCKWISE),
        values["k_strip_plate"] or 1.0,  # A code that names no width reads no strip moments.
        (values["b_s_x_limit"] or inf, values["b_s_y_limit"] or inf),
        bool(values["plate_strips_needed"] or values[NEEDS_STRIPS]),
    )


def is_modelled(support: plan.Placement, values: Values) -> bool:
    """Return whether all is known that the model needs of it."""
    if support.wall_point:
        return values["perimeter_0"] is not None
    return support.section is not None and None not in (values["k_z_support"], values["k_phi_support"])


def _column(support: plan.Placement, values: Values) -> Column:
    springs = values["k_z_support"], values["k_phi_support"]
    return Column(support.id, support.centre, support.section, *springs, _strips(support, values))


def _head(support: plan.Placement, values: Values) -> WallHead:
    bearing, perimeter = values["bearing"], values["perimeter_0"]
    shapes = [shapely.Point(0, 0), bearing.area, perimeter.enclosed, perimeter.whole]
    centre, *others = in_plan(shapes, support.centre, support.bars_direction, bearing)
    return WallHead(support.id, (centre.x, centre.y), others[0], others[1], others[2], _strips(support, values))


def _wall(wall: plan.Wall, common: Values, surveyed: Surveyed) -> Wall:
    """It has the floor's length and foot, unless one of its ends or corners states others."""
    usual = tuple(common[name] for name in OF_WALL)
    stated = (tuple(values[name] for name in OF_WALL) for s, values in surveyed.items() if s.wall is wall)
    axial, bending = next((springs for springs in stated if springs != usual and None not in springs), usual)
    return Wall(wall.id, shapely.LineString(wall.axis), wall.thickness, axial, bending)


def _together(places: Mapping[plan.Placement, int], surveyed: Surveyed) -> tuple[tuple[int, ...], ...]:
    """Return the columns whose inner perimeters overlap, which are also checked as one."""
    columns = [support for support in places if not support.wall_point and surveyed[support]["perimeter_0"]]
    areas = [in_plan(surveyed[s]["perimeter_0"].enclosed, s.centre, s.bars_direction, None) for s in columns]
    pairs = shapely.STRtree(areas).query(areas, "intersects").T.tolist() if areas else []
    groups = plan.connected(
        columns, ((columns[a], columns[b]) for a, b in pairs if places[columns[a]] != places[columns[b]])
    )
    return tuple(tuple(sorted({places[member] for member in group})) for group in groups)


def model_of(floor: plan.Floor, common: Values, surveyed: Surveyed) -> tuple[Model, dict[plan.Placement, int]]:
    """Return the model, and for each support that it holds the number among its own."""
    columns: list[Column] = []
    places = {}
    modelled = [support for support, values in surveyed.items() if is_modelled(support, values)]
    for support in (support for support in modelled if not support.wall_point):
        same = (number for number, column in enumerate(columns) if dist(column.centre, support.centre) <= _SAME_PLACE)
        places[support] = next(same, len(columns))
        if places[support] == len(columns):
            columns.append(_column(support, surveyed[support]))
    heads = [support for support in modelled if support.wall_point]
    places |= {support: number for number, support in enumerate(heads, len(columns))}
    factors = Combination(common["gamma_G_sup"], common["gamma_Q"])
    directions = Counter(support.bars_direction for support in surveyed)
    model = Model(
        floor.slab,
        thickness=common["h"],
        modulus=common["E_plate"],
        poisson=common["nu_plate"],
        shear_factor=common["kappa_plate"],
        dead=common["g_d_floor"] / (factors.dead or 1),
        live=common["q_d_floor"] / (factors.live or 1),
        columns=tuple(columns),
        walls=tuple(_wall(wall, common, surveyed) for wall in floor.walls),
        heads=tuple(_head(support, surveyed[support]) for support in heads),
        loads=tuple(Load(str(number), load.shape, load.g_k, load.q_k) for number, load in enumerate(floor.loads, 1)),
        together=_together(places, surveyed),
        direction=directions.most_common(1)[0][0],
        tolerance=Deviation(*(common[name] for name in TOLERANCES)),
        combination=factors,
    )
    return model, places
