"""An analysis in the record, and whether a record's agrees with a new one."""

from collections.abc import Iterable, Iterator, Sequence
from copy import deepcopy
from math import degrees, hypot
from typing import Literal, cast

import numpy as np
import shapely

from checker.analysis.solving import KILO, MEGA, Analysed, Solved, for_record
from checker.mechanics.drawing import points_of, rounded
from checker.plate.model import Beam, Column, Foot, Load, Model, Region, Shape, Support, Wall
from reports.record.analyses import (
    PlateAnalysis,
    PlateBeam,
    PlateField,
    PlateLoad,
    PlateModel,
    PlateReaction,
    PlateRegion,
    PlateResults,
    PlateSupport,
)

_LOAD_UNITS: dict[int, tuple[float, Literal["kN/m²", "kN/m", "kN"]]] = {
    2: (KILO, "kN/m²"),
    1: (1.0, "kN/m"),
    0: (1 / KILO, "kN"),
}
_ROUNDING = 0.011
"""A recorded force or moment is rounded by up to this much."""


def _rings(area: Shape) -> list[list[list[float]]]:
    return [points_of(ring)[:-1] for ring in shapely.get_rings(shapely.get_parts(area))]


def _number(value: float) -> float:
    return float(f"{value:.6g}")


def _support(support: Support) -> PlateSupport:
    found: PlateSupport = {
        "id": support.name,
        "at": points_of(shapely.Point(support.centre))[0],
        "rings": _rings(support.section),
    }
    if isinstance(support, Column):
        found["springs"] = [_number(support.axial), _number(support.bending)]
    elif isinstance(support, Foot):
        found["springs"] = [0.0, 0.0]
    return found


def _wall(wall: Wall) -> PlateSupport:
    found: PlateSupport = {
        "id": wall.name,
        "at": points_of(wall.axis.interpolate(0.4, normalized=True))[0],
        "rings": _rings(wall.footprint),
        "springs": [_number(wall.axial), _number(wall.bending)],
    }
    return found if wall.head == "fixed" else found | {"head": wall.head}


def _region(region: Region, model: Model) -> PlateRegion:
    found: PlateRegion = {
        "rings": _rings(region.shape),
        "h": _number(region.thickness),
        "E": _number(region.modulus),
        "g_d": _number(model.combination.dead * region.dead * KILO),
        "q_d": _number(model.combination.live * region.live * KILO),
    }
    return found | {"k_s": _number(region.bed * KILO)} if region.bed else found


def _beam(beam: Beam) -> PlateBeam:
    stiffness = _number(beam.bending / KILO / MEGA), _number(beam.shear / KILO)
    return {
        "id": beam.name,
        "points": points_of(beam.axis),
        "EI": stiffness[0],
        "GA": stiffness[1],
        "g_k": _number(beam.weight),
    }


def _load(load: Load, model: Model) -> PlateLoad:
    factor, unit = _LOAD_UNITS[int(shapely.get_dimensions(load.shape))]
    points = _rings(load.shape)[0] if load.shape.area else points_of(load.shape)
    dead, live = model.combination.dead * load.dead, model.combination.live * load.live
    found: PlateLoad = {"points": points, "unit": unit, "g_d": _number(dead * factor), "q_d": _number(live * factor)}
    if load.from_above:
        found["from_above"] = True
    return found | {"lever": rounded([load.lever])[0]} if any(load.lever) else found


def _model(model: Model) -> PlateModel:
    found: PlateModel = {
        "slab": _rings(model.slab),
        "h": _number(model.thickness),
        "E": _number(model.modulus),
        "nu": _number(model.poisson),
        "shear_factor": _number(model.shear_factor),
        "g_d": _number(model.combination.dead * model.dead * KILO),
        "q_d": _number(model.combination.live * model.live * KILO),
        "bars_direction": _number(degrees(model.direction)),
        "supports": list(map(_support, model.supports)),
        "walls": list(map(_wall, model.walls)),
        "loads": [_load(load, model) for load in model.loads],
        "tolerances": list(model.tolerance),
    }
    if model.regions:
        found["regions"] = [_region(region, model) for region in model.regions]
    if model.beams:
        found["beams"] = list(map(_beam, model.beams))
    if model.bed:
        found["k_s"] = _number(model.bed * KILO)
    return found


def describe_analysis(analysed: Analysed) -> PlateAnalysis:
    """It shares nothing with the results that are kept, so the record's reader may change it."""
    results = deepcopy(for_record(analysed.results))
    return {"floor": analysed.floor, "model": _model(analysed.model), "results": results, "given": analysed.given}


def _near(stated: Sequence[float], found: Sequence[float], allowed: float) -> bool:
    return all(abs(one - other) <= allowed + _ROUNDING for one, other in zip(stated, found, strict=True))


def _reactions_agree(stated: PlateReaction, found: PlateReaction, support: Support, model: Model) -> Iterator[bool]:
    forces, moments, strips = model.tolerance
    force, lever = abs(found["pattern"][0]), (support.section.area**0.5 + model.thickness) / KILO
    yield stated["id"] == found["id"] and _near([stated["least"]], [found["least"]], forces * force)
    yield stated.keys() == found.keys()
    cases = [(one["full"], one["pattern"], one.get("joint", one["full"])) for one in (stated, found)]
    for old, new in zip(*cases, strict=True):
        yield _near(old[:1], new[:1], forces * force)
        yield _near(old[1:], new[1:], moments * (hypot(*new[1:]) + force * lever))
    yield _near(stated["r_s"], found["r_s"], strips * max(found["r_s"]))
    yield _near(stated.get("parts", []), found.get("parts", []), forces * force)
    yield _near([stated.get("v_max", 0)], [found.get("v_max", 0)], strips * abs(found.get("v_max", 0)))
    for one, other in ((stated, found), *zip(stated.get("steps", ()), found.get("steps", ()), strict=True)):
        yield _near(one["m_sd"], other["m_sd"], strips * max(other["m_sd"]))
        yield abs(one["v_ratio"] - other["v_ratio"]) <= strips * other["v_ratio"]
        yield _near([one.get("pressure", 0)], [other.get("pressure", 0)], moments * abs(other.get("pressure", 0)))
    for before, now, allowed in zip(stated["changes"], found["changes"], model.tolerance, strict=True):
        yield abs(before - now) <= max(allowed, now)


def _fields_agree(stated: PlateField, found: PlateField, allowed: float) -> bool:
    """Compare them on the whole, since a single point beside a column's corner may differ by any amount."""
    pairs = [
        (0.0 if old == "." else stated["scale"] * int(old), found["scale"] * int(new))
        for rows in zip(stated["rows"], found["rows"], strict=True)
        for old, new in zip(*map(str.split, rows), strict=True)
        if new != "."
    ]
    missed = sum(abs(old - new) for old, new in pairs)
    return stated["unit"] == found["unit"] and missed <= allowed * sum(abs(new) for _, new in pairs)


def _agree(stated: PlateResults, found: PlateResults, model: Model) -> Iterator[bool]:
    forces, _, strips = model.tolerance
    yield stated.keys() == found.keys() and stated["fields"].keys() == found["fields"].keys()
    yield _near([stated["load"], *stated["grid"]], [found["load"], *found["grid"]], 0.1)
    walls = [[*results["walls"], *results.get("along_walls", ())] for results in (stated, found)]
    yield _near(walls[0], walls[1], forces * max(map(abs, found["walls"]), default=0))
    yield _near([stated["deflection"]], [found["deflection"]], forces * abs(found["deflection"]))
    for before, now in zip(stated.get("stations", ()), found.get("stations", ()), strict=True):
        missed = np.abs(np.cumsum(np.subtract(before, now), axis=0)).max()
        yield missed <= 2 * forces * max(map(abs, found["walls"])) + _ROUNDING * len(now)
    yield abs(stated.get("contact", 0) - found.get("contact", 0)) <= forces
    yield _near([stated.get("pressure", 0)], [found.get("pressure", 0)], strips * found.get("pressure", 0))
    yield abs(stated["imbalance"] - found["imbalance"]) <= forces / 10
    for old, new, support in zip(stated["supports"], found["supports"], model.supports, strict=True):
        yield from _reactions_agree(old, new, support, model)
    yield from (_fields_agree(stated["fields"][name], field, strips) for name, field in found["fields"].items())


def tolerated(stated: Iterable[PlateAnalysis], found: Sequence[Analysed]) -> dict[Model, Solved]:
    """Return the recorded results that differ from new ones, but by no more than the mesh tolerance.

    Another release or another machine may make another mesh.
    """
    recorded, accepted = {analysis["floor"]: analysis["results"] for analysis in stated}, dict[Model, Solved]()
    for floor, model, results, _ in found:
        try:
            if recorded[floor] != for_record(results) and all(_agree(recorded[floor], for_record(results), model)):
                accepted[model] = results.copy()
                accepted[model].update(cast(Solved, recorded[floor]))
        except (KeyError, TypeError, ValueError):
            continue
    return accepted
