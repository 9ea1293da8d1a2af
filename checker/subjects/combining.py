"""The load cases of several columns as those of one support."""

import math
from typing import NamedTuple

import numpy as np
import shapely

from checker.building.model import JOIN, Placement, Point
from checker.engine.rows import Row
from checker.mechanics.slab.supports import OUTWARD
from checker.mechanics.turning import turn_of, turned_by, turned_point
from checker.project.model import Entry, predates_subjects
from checker.subjects.column_sections import SECTION_FACTS
from checker.subjects.model import Facts, Run, Subject, stated_by
from checker.subjects.plate_results import has_forces, with_heaviest_marked
from checker.subjects.slab_facts import REINFORCEMENT, results_of_one_support, slab_facts
from rules.language.library import Library

_NAMED = 4
_OF_ECCENTRICITY = ("M_xd", "M_yd", "quadrant", "x_V", "y_V")
_STRIPS = [(side, suffix) for side in OUTWARD for suffix in ("", "_plate")]


class Group(NamedTuple):
    members: tuple[Subject, ...]
    listed: Subject | None = None
    """The position that the project has for them."""

    @property
    def id(self) -> str:
        names = [member.id for member in self.members]
        return JOIN.join(names if len(names) <= _NAMED else [names[0], "…", names[-1]])

    @property
    def places(self) -> tuple[Placement, ...]:
        return tuple(member.place for member in self.members if member.place)

    def whole(self) -> Placement:
        hull = shapely.convex_hull(shapely.union_all([place.footprint for place in self.places]))
        name, direction = self.listed.id if self.listed else self.id, self.places[0].bars_direction
        return Placement(name, (hull.centroid.x, hull.centroid.y), direction, hull, members=self.places)


class _Case(NamedTuple):
    name: str
    slab: Facts
    origin: Entry
    """The member that the slab is taken from."""
    forces: Facts


def _matching_cases(group: Group) -> dict[str, list[int]]:
    """Return for each name of a load case its number at each member. One that lacks the case takes its heaviest."""
    named = [
        {m.entries[n].case: n for n, row in enumerate(m.rows) if "case_of_one" not in row.own} for m in group.members
    ]
    names = dict.fromkeys(name for cases in named for name in cases if name) or [""]
    heaviest = [int(np.argmax([row.fact("V_d") or 0 for row in member.rows])) for member in group.members]
    return {name: [cases.get(name, number) for cases, number in zip(named, heaviest, strict=True)] for name in names}


def _moments(whole: Placement, forces: list[float], own: list[Point]) -> Point:
    """Return the moments about x and y of the members' forces, each given with its product with its own lever."""
    total = np.zeros(2)
    for member, force, moment in zip(whole.members, forces, own, strict=True):
        total += force * np.subtract(member.centre, whole.centre)
        total += turned_point(moment, turn_of(member.bars_direction))
    x, y = turned_by(total, turn_of(-whole.bars_direction)).round().tolist()
    return 0.0 - y, x + 0.0


def _strips(whole: Placement, facts: list[Facts]) -> Facts:
    """An analysis holds the other columns already. So the greatest moment counts, and the farthest zero."""
    found: Facts = {}
    if any(member.bars_direction != whole.bars_direction for member in whole.members):
        return found
    for member, own in zip(whole.members, facts, strict=True):
        offset = turned_by(np.subtract(member.centre, whole.centre), turn_of(-whole.bars_direction))
        for side, suffix in _STRIPS:
            for name, more in ((f"m_sd_{side}{suffix}", 0), (f"r_s_{side}{suffix}", offset @ OUTWARD[side])):
                if name in own:
                    found[name] = max(found.get(name, 0.0), float(own[name] + more))
    return found


def _analysed(group: Group, whole: Placement) -> Facts:
    """Return what the plate analysis gives the columns together, or nothing if one of them is not analysed."""
    facts = [member.rows[0].facts() for member in group.members]
    if not all("M_xd_plate" in own for own in facts):
        return {}
    forces = [own["V_d_plate"] for own in facts]
    about_x, about_y = _moments(whole, forces, [(own["M_yd_plate"], -own["M_xd_plate"]) for own in facts])
    worst = sum(own.get("V_d_joint_plate", own["V_d_plate"]) for own in facts)
    return {name: value for name, value in _strips(whole, facts).items() if name.endswith("_plate")} | {
        "V_d_plate": sum(forces),
        "V_d_max_plate": max(worst, sum(forces)),
        "M_xd_plate": about_x,
        "M_yd_plate": about_y,
        "plate_imbalance": facts[0]["plate_imbalance"],
    }


def _listed_cases(listed: Subject, combined: list[_Case], library: Library) -> list[_Case]:
    """Forces that the project gives for the group take the place of the combined ones."""
    if any("V_d" in stated_by(row) for row in listed.rows):
        slabs = list({id(case.slab): case for case in combined}.values())
        return [
            case._replace(
                name=f"{entry.case} ({number})".strip() if len(slabs) > 1 else entry.case, forces=dict(row.own)
            )
            for entry, row in zip(listed.entries, listed.rows, strict=True)
            for number, case in enumerate(slabs, 1)
        ]
    first = listed.rows[0]
    stated = set(stated_by(first))
    if not stated.isdisjoint(library.roles["uneven_shear"]):
        stated |= {*_OF_ECCENTRICITY, "k_e_members", "e_resultant"}
    return [
        case._replace(forces={name: v for name, v in case.forces.items() if name not in stated} | dict(first.own))
        for case in combined
    ]


def _entry(group: Group, whole: Placement, case: _Case, row: Row) -> Entry:
    if group.listed:
        entry = group.listed.entries[0]._replace(path=group.listed.entries[0].path[:2])
    else:
        entry = case.origin._replace(waivers={rule: case.origin.waivers[rule] for rule in row.waived}, claims={})
    members = tuple(member.id for member in group.members)
    entry = entry._replace(position=group.members[0].number, id=whole.id, case=case.name, members=members)
    return entry.keeping(*row.levels)


class Combiner:
    """`run` holds the results of the members on their own."""

    def __init__(self, library: Library, run: Run) -> None:
        self.library, self.run = library, run

    def can_combine(self, group: Group) -> bool:
        """Return False if a member has an edge, an opening or a result typed in, which would be lost."""
        roles = self.library.roles
        allowed = {*SECTION_FACTS, *roles["shared"], *roles["summed"], *roles["uneven_shear"], "position"}
        results = results_of_one_support(self.library)
        names = {name for member in group.members for row in member.rows for name in row.facts().keys() - allowed}
        entries = (self.library.symbols[name].entry for name in names)
        return not any(not e.supplied and (e.group == "support" or e.name in results) for e in entries)

    def _moment(self, place: Placement, case: int, facts: Facts) -> Point | None:
        """Return the force times the place of its resultant, if that is known."""
        x, y = self.run.value(place, case, "x_V"), self.run.value(place, case, "y_V")
        if x is None or y is None:
            return None
        return (
            math.copysign(facts["M_yd"], x) if "M_yd" in facts else x * facts.get("V_d", 0.0),
            math.copysign(facts["M_xd"], y) if "M_xd" in facts else y * facts.get("V_d", 0.0),
        )

    def _forces(self, whole: Placement, cases: list[int], facts: list[Facts]) -> Facts:
        summed = {
            name: sum(f[name] for f in facts) for name in self.library.roles["summed"] if all(name in f for f in facts)
        }
        stated = (name for name in self.library.roles["added_force"] if any(name in f for f in facts))
        summed |= {name: sum(f.get(name, 0.0) for f in facts) for name in stated}
        if summed.get("V_d", 0) <= 0:
            return summed
        moments = list(map(self._moment, whole.members, cases, facts))
        about_x, about_y = _moments(whole, [f["V_d"] for f in facts], [moment or (0.0, 0.0) for moment in moments])
        lacking = ((p, case) for p, case, moment in zip(whole.members, cases, moments, strict=True) if not moment)
        symbols = self.library.roles["even_share"] or [""]
        if not (factors := [self.run.value(place, case, symbols[0]) for place, case in lacking]):
            return summed | {"M_yd": about_y, "M_xd": about_x}
        known = {"k_e_members": min(factors)} if None not in factors else {}
        return summed | known | {"e_resultant": math.hypot(about_x, about_y) / summed["V_d"]}

    def _combined_cases(self, group: Group, whole: Placement) -> list[_Case]:
        """Members whose slabs differ give a case each."""
        found, slabs = [], list[Facts]()
        for name, cases in _matching_cases(group).items():
            facts = [member.rows[case].facts() for member, case in zip(group.members, cases, strict=True)]
            forces = self._forces(whole, cases, facts) | _strips(whole, facts)
            distinct: dict[int, Entry] = {}
            for member, case, own in zip(group.members, cases, facts, strict=True):
                slab = slab_facts(self.library, own)
                slabs += [] if slab in slabs else [slab]
                distinct.setdefault(slabs.index(slab), member.entries[case])
            for number, origin in distinct.items():
                label = f"{name} ({origin.id})".strip() if len(distinct) > 1 else name
                found.append(_Case(label, slabs[number], origin, forces))
        return found

    def subject(self, group: Group, whole: Placement, supplied: Facts) -> Subject:
        """Return the group as one subject. It has shear reinforcement only if the project lists it."""
        cases, inherited = self._combined_cases(group, whole), {}
        waived = frozenset.intersection(*(member.rows[0].inherited_waivers for member in group.members))
        base = Row({}, {}, waived, levels=({},), inherited_waivers=waived)
        if group.listed:
            base, cases = group.listed.rows[0], _listed_cases(group.listed, cases, self.library)
            inherited = {n: v for n, v in base.shared.items() if self.library.symbols[n].entry.group in REINFORCEMENT}
        own, by_slab = base.levels[-1], {}
        for slab in {id(case.slab): case.slab for case in cases}.values():
            far = {**inherited, **slab}
            by_slab[id(slab)] = base._replace(shared={**far, **own, **supplied}, levels=(far, own))
        rows = [by_slab[id(case.slab)]._replace(own=case.forces) for case in cases]
        subject = Subject([_entry(group, whole, *pair) for pair in zip(cases, rows, strict=True)], rows, whole)
        is_given = (group.listed and any("V_d" in stated_by(row) for row in group.listed.rows)) or any(
            "plate_adopted" not in member.rows[0].own for member in group.members
        )
        ours = {} if predates_subjects(self.library) else _analysed(group, whole)
        return (
            with_heaviest_marked(subject.with_facts(ours))[0] if ours and is_given and has_forces(subject) else subject
        )
