"""What the results mean for one position: further facts, and load cases where it has no force."""

from collections.abc import Iterator, Mapping
from math import copysign
from typing import Any

from checker.analysis.solving import KILO, MEGA
from checker.engine.rows import Row
from checker.plate.model import SIDES, Model, Support, WallHead
from checker.project.model import Entry
from checker.subjects.groups import UNEVEN_SHEAR
from reports.record.analyses import GivenForces, PlateReaction

Facts = dict[str, Any]
Cases = list[tuple[Entry, Row]]

FULL, PATTERN, JOINT = "FEM G+Q", "FEM max V", "FEM max sum V"
"""The names of the analysis's load cases. They are part of the record, and so in no language."""
_SAME_FORCE = 1e-3
"""A pattern that changes the force by less than this share is no case of its own."""


def results_as_facts(support: Support, reaction: PlateReaction) -> Facts:
    (force, about_x, about_y), changes = reaction["full"], reaction["changes"]
    facts: Facts = {"V_d_plate": force * KILO, "mesh_change_forces": changes[0]}
    for side, distance, moment in zip(SIDES, reaction["r_s"], reaction["m_sd"], strict=True):
        facts |= {f"r_s_{side}_plate": distance, f"m_sd_{side}_plate": moment * KILO}
    if support.strips.needed:
        facts["mesh_change_strips"] = changes[2]
    if isinstance(support, WallHead):
        facts["v_ratio_plate"] = reaction["v_ratio"]
    else:
        facts |= {"M_xd_plate": about_x * MEGA, "M_yd_plate": about_y * MEGA, "mesh_change_moments": changes[1]}
        facts["V_d_least_plate"] = reaction["least"] * KILO
    return {name: float(value) for name, value in facts.items()}


def _uneven(model: Model, support: Support, forces: list[float], ratio: float) -> Facts:
    if not isinstance(support, WallHead):
        return {"M_xd": forces[1] * MEGA, "M_yd": forces[2] * MEGA}
    mean = (forces[0] * KILO - (model.dead + model.live) * support.area.area) / support.perimeter.length
    return {"v_d_mean": mean, "v_d_max": mean / ratio} if mean > 0 < ratio else {}


def with_our_forces(
    cases: Cases, model: Model, support: Support, reaction: PlateReaction
) -> Iterator[tuple[Entry, Row]]:
    """What the position says of the uneven shear is kept."""
    full = reaction["full"]
    patterns = {PATTERN: reaction["pattern"], JOINT: reaction.get("joint", full)}
    ours = {FULL: full} | {n: f for n, f in patterns.items() if abs(f[0] - full[0]) > _SAME_FORCE * abs(full[0])}
    for entry, row in cases:
        for name, forces in ours.items():
            adopted = {"V_d": forces[0] * KILO}
            if row.facts().keys().isdisjoint(UNEVEN_SHEAR):
                adopted |= _uneven(model, support, forces, reaction["v_ratio"])
            own = {**row.own, **adopted, "plate_adopted": tuple(adopted)}
            own |= {"case_of_one": True} if name == PATTERN and "joint" in reaction else {}
            yield entry._replace(case=f"{entry.case}, {name}" if entry.case else name), row._replace(own=own)


def _given(case: str, facts: Mapping[str, Any]) -> GivenForces:
    found: GivenForces = {"case": case, "V_d": round(facts["V_d"] / KILO, 6)}
    about_x, about_y = facts.get("M_xd"), facts.get("M_yd")
    quadrant = facts.get("quadrant")
    if about_x is not None:
        signed = copysign(about_x, -1 if quadrant in ("I", "II") else 1) if quadrant else about_x
        found["M_xd"] = round(signed / MEGA, 6) + 0.0
    if about_y is not None:
        signed = copysign(about_y, -1 if quadrant in ("II", "III") else 1) if quadrant else about_y
        found["M_yd"] = round(signed / MEGA, 6) + 0.0
    return found


def with_heaviest_marked(cases: Cases) -> tuple[Cases, GivenForces]:
    """Of a position with forces, whose greatest is compared with ours."""
    forces = {number: force for number, (_, row) in enumerate(cases) if (force := row.facts().get("V_d")) is not None}
    number = max(forces, key=forces.__getitem__)
    entry, row = cases[number]
    marked = entry, row._replace(own={**row.own, "heaviest_case": True})
    return [*cases[:number], marked, *cases[number + 1 :]], _given(entry.case, row.facts())
