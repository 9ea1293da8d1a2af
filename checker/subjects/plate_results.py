"""What a plate analysis means for one support: further facts, and load cases where it has no force."""

from math import copysign

from checker.analysis.solving import KILO, MEGA
from checker.plate.model import ANTICLOCKWISE, Foot, Forces, Model, Support, WallHead, loads_within
from checker.subjects.model import Facts, Subject
from reports.record.analyses import GivenForces, PlateReaction
from rules.language.library import Library

FULL, PATTERN, JOINT = "FEM G+Q", "FEM max V", "FEM max sum V"
"""The names of the analysis's load cases. They are part of the record, and so in no language."""
_SAME_FORCE = 1e-3
"""A pattern that changes the force by less than this share is no case of its own."""


def _load_inside(model: Model, head: WallHead, reaction: PlateReaction) -> float:
    """Return the part of a wall's force that does not cross the perimeter."""
    if "pressure" in reaction:
        return reaction["pressure"] / KILO * float(head.area.area)
    if head.stands:
        return -float(loads_within(model.spread_loads, head.area) @ model.combination)
    if model.regions:
        return float(loads_within(model.spread_loads, head.area) @ model.combination)
    return float((model.combination.dead * model.dead + model.combination.live * model.live) * head.area.area)


def evened(model: Model, support: Support, reaction: PlateReaction, least_ratio: float | None) -> PlateReaction:
    """Return the reaction of a wall's end or corner with a mean shear of at least that share of the greatest.

    Where the shears round it nearly cancel, their ratio says nothing. The greatest shear, which decides, is kept.
    """
    if not isinstance(support, WallHead) or least_ratio is None or (greatest := reaction.get("v_max", 0.0)) <= 0:
        return reaction
    least = (_load_inside(model, support, reaction) + least_ratio * greatest * support.perimeter.length) / KILO
    if (added := least - reaction["full"][0]) <= 0:
        return reaction
    pattern = [reaction["pattern"][0] + added, 0.0, 0.0]
    return reaction | {"full": [least, 0.0, 0.0], "pattern": pattern, "v_ratio": least_ratio}


def pressing(model: Model, support: Support, reaction: PlateReaction, allowance: float | None) -> PlateReaction:
    """Return the reaction of a wall's end or corner in slight tension as a compression with the same shear."""
    force = -reaction["full"][0]
    if not isinstance(support, WallHead) or not 0 <= force * KILO < (allowance or 0.0):
        return reaction
    force += 2 * max(_load_inside(model, support, reaction), 0.0) / KILO
    return reaction | {"full": [force, 0.0, 0.0], "pattern": [max(force, reaction["pattern"][0]), 0.0, 0.0]}


def results_as_facts(support: Support, reaction: PlateReaction) -> Facts:
    (force, about_x, about_y), changes = reaction["full"], reaction["changes"]
    facts: Facts = {"V_d_plate": force * KILO, "mesh_change_forces": changes[0]}
    facts["V_d_max_plate"] = max(force, reaction["pattern"][0]) * KILO
    for side, distance, moment in zip(ANTICLOCKWISE, reaction["r_s"], reaction["m_sd"], strict=True):
        facts |= {f"r_s_{side}_plate": distance, f"m_sd_{side}_plate": moment * KILO}
    if support.strips.needed:
        facts["mesh_change_strips"] = changes[2]
    if isinstance(support, WallHead):
        facts["v_ratio_plate"] = reaction["v_ratio"]
    else:
        facts |= {"M_xd_plate": about_x * MEGA, "M_yd_plate": about_y * MEGA, "mesh_change_moments": changes[1]}
        facts["V_d_least_plate"] = reaction["least"] * KILO
    if "pressure" in reaction:
        facts["sigma_Bd_plate"] = reaction["pressure"] / KILO
    for step in reaction.get("steps", ()):
        facts |= {f"m_sd_step_{i}_plate": max(step["m_sd"][n::2]) * KILO for n, i in enumerate("xy")}
        facts["v_ratio_step"] = step["v_ratio"]
        facts |= {"sigma_Bd_step": step["pressure"] / KILO} if "pressure" in step else {}
    if "joint" in reaction:
        facts["V_d_joint_plate"] = reaction["joint"][0] * KILO
    return {name: float(value) for name, value in facts.items()}


def _uneven(model: Model, support: Support, forces: list[float], reaction: PlateReaction) -> Facts:
    """The moments at a column's foot are not known, so the code's approximation holds there."""
    if not isinstance(support, WallHead):
        return {} if isinstance(support, Foot) else {"M_xd": forces[1] * MEGA, "M_yd": forces[2] * MEGA}
    mean = (forces[0] * KILO - _load_inside(model, support, reaction)) / support.perimeter.length
    ratio = reaction["v_ratio"]
    return {"v_d_mean": mean, "v_d_max": mean / ratio} if mean > 0 < ratio else {}


def with_our_forces(
    subject: Subject, model: Model, support: Support, reaction: PlateReaction, library: Library
) -> Subject:
    """Return it with each of its load cases under each of ours. What it says of the uneven shear is kept."""
    full, entries, rows = reaction["full"], [], []
    patterns = {PATTERN: reaction["pattern"], JOINT: reaction.get("joint", full)}
    ours = {FULL: full} | {n: f for n, f in patterns.items() if abs(f[0] - full[0]) > _SAME_FORCE * abs(full[0])}
    for entry, row in zip(subject.entries, subject.rows, strict=True):
        for name, forces in ours.items():
            adopted = {"V_d": forces[0] * KILO}
            if row.facts().keys().isdisjoint(library.roles["uneven_shear"]):
                adopted |= _uneven(model, support, forces, reaction)
            own = {**row.own, **adopted, "plate_adopted": tuple(adopted)}
            own |= {"case_of_one": True} if name == PATTERN and "joint" in reaction else {}
            entries.append(entry._replace(case=f"{entry.case}, {name}" if entry.case else name))
            rows.append(row._replace(own=own))
    return subject._replace(entries=entries, rows=rows)


def _given(case: str, facts: Facts) -> GivenForces:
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


def has_forces(subject: Subject) -> bool:
    return any(row.fact("V_d") is not None for row in subject.rows)


def _heaviest(subject: Subject) -> int:
    forces = {number: force for number, row in enumerate(subject.rows) if (force := row.fact("V_d")) is not None}
    return max(forces, key=forces.__getitem__)


def greatest_forces(subject: Subject) -> Forces | None:
    """Return the forces of the load case with the greatest given force, if that is a compression."""
    if not has_forces(subject) or (given := _given("", subject.rows[_heaviest(subject)].facts()))["V_d"] <= 0:
        return None
    return Forces(given["V_d"] * KILO, given.get("M_xd", 0.0) * MEGA, given.get("M_yd", 0.0) * MEGA)


def with_heaviest_told(subject: Subject, facts: Facts) -> Subject:
    """Return it with these facts in the load case with the greatest given force."""
    number, rows = _heaviest(subject), list(subject.rows)
    rows[number] = rows[number]._replace(own={**rows[number].own, **facts})
    return subject._replace(rows=rows)


def with_heaviest_marked(subject: Subject) -> tuple[Subject, GivenForces]:
    """Mark the load case with the greatest given force, which is compared with ours. Return its forces too."""
    number = _heaviest(subject)
    given = _given(subject.entries[number].case, subject.rows[number].facts())
    return with_heaviest_told(subject, {"heaviest_case": True}), given


def heaviest_without_forces(subject: Subject, library: Library) -> Subject:
    """Return its heaviest load case without a name, its claims, and all that belongs to the designer's force."""
    number = _heaviest(subject)
    entry, row = subject.entries[number], subject.rows[number]
    strips = (name for name in row.facts() if library.symbols[name].entry.group == "rotation")
    gone = {"V_d", "sigma_Bd", "heaviest_case", *library.roles["uneven_shear"], *strips}
    one = subject._replace(entries=[entry._replace(case="", claims={})], rows=[row._replace(wanted=())])
    one = one.with_facts({"V_d_stated": row.fact("V_d")})
    return one.without(name for name in gone if name in row.facts())
