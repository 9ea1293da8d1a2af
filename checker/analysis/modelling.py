"""The plate model of a floor."""

from collections import Counter
from collections.abc import Mapping, Sequence
from math import dist, inf

import shapely

from checker.analysis.survey import OF_FLOOR, OF_WALL, SLAB, TOLERANCES, Values
from checker.building import model as plan
from checker.mechanics.site import in_plan
from checker.plate.model import SIDES, Column, Deviation, Load, Model, Strips, Wall, WallHead
from checker.subjects.groups import connected

Surveyed = Mapping[plan.Support, Values]
_SAME_PLACE = 1.0
"""Positions no further apart than this many mm are variants of one column."""


def _prevailing(names: Sequence[str], of_floor: Values, surveyed: Surveyed) -> Values:
    """The floor's own values if any position has them, else those that most positions have."""
    counts = Counter(tuple(values[name] for name in names) for values in surveyed.values())
    own = tuple(of_floor[name] for name in names)
    known = [chosen for chosen in (own, *dict(counts.most_common())) if counts[chosen] and None not in chosen]
    return dict(zip(names, known[0] if known else own, strict=True))


def common_values(of_floor: Values, surveyed: Surveyed) -> Values:
    """What holds for the whole model, and for its walls."""
    groups = (SLAB, OF_WALL, *((name,) for name in OF_FLOOR if name not in SLAB))
    found = {name: value for names in groups for name, value in _prevailing(names, of_floor, surveyed).items()}
    return found | {name: of_floor[name] for name in OF_WALL if of_floor[name] is not None}


def _strips(support: plan.Support, values: Values) -> Strips:
    return Strips(
        support.bars_direction,
        tuple(values[f"l_{side}_plan"] if values[f"spanned_{side}"] else inf for side in SIDES),
        tuple(bool(values[f"idle_{side}"]) for side in SIDES),
        values["k_strip_plate"],
        (values["b_s_x_limit"] or inf, values["b_s_y_limit"] or inf),
        bool(values["plate_strips_needed"] or values["beyond_level_2"]),
    )


def is_modelled(support: plan.Support, values: Values) -> bool:
    """Whether all is known that the model needs of it."""
    if support.wall_point:
        return values["perimeter_0"] is not None
    return support.section is not None and None not in (values["k_z_support"], values["k_phi_support"])


def _column(support: plan.Support, values: Values) -> Column:
    springs = values["k_z_support"], values["k_phi_support"]
    return Column(support.id, support.centre, support.section, *springs, _strips(support, values))


def _head(support: plan.Support, values: Values) -> WallHead:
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


def _together(places: Mapping[plan.Support, int], surveyed: Surveyed) -> tuple[tuple[int, ...], ...]:
    """The columns whose inner perimeters overlap, which are also checked as one."""
    columns = [support for support in places if not support.wall_point and surveyed[support]["perimeter_0"]]
    areas = [in_plan(surveyed[s]["perimeter_0"].enclosed, s.centre, s.bars_direction, None) for s in columns]
    pairs = shapely.STRtree(areas).query(areas, "intersects").T.tolist() if areas else []
    groups = connected(
        columns, ((columns[a], columns[b]) for a, b in pairs if places[columns[a]] != places[columns[b]])
    )
    return tuple(tuple(sorted({places[member] for member in group.members})) for group in groups)


def model_of(floor: plan.Floor, common: Values, surveyed: Surveyed) -> tuple[Model, dict[plan.Support, int]]:
    """With the place among its supports of each that is modelled."""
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
    factors = common["gamma_G_sup"], common["gamma_Q"]
    directions = Counter(support.bars_direction for support in surveyed)
    model = Model(
        floor.slab,
        thickness=common["h"],
        modulus=common["E_plate"],
        poisson=common["nu_plate"],
        shear_factor=common["kappa_plate"],
        dead=common["g_d_floor"],
        live=common["q_d_floor"],
        columns=tuple(columns),
        walls=tuple(_wall(wall, common, surveyed) for wall in floor.walls),
        heads=tuple(_head(support, surveyed[support]) for support in heads),
        loads=tuple(
            Load(str(number), load.shape, factors[0] * load.g_k, factors[1] * load.q_k)
            for number, load in enumerate(floor.loads, 1)
        ),
        together=_together(places, surveyed),
        direction=directions.most_common(1)[0][0],
        tolerance=Deviation(*(common[name] for name in TOLERANCES)),
    )
    return model, places
