"""Columns that stand so close that they are also checked as one support."""

import math
from collections.abc import Iterable, Sequence
from functools import cached_property
from typing import Any, NamedTuple

import numpy as np
import shapely

from checker.building.model import Point, Support
from checker.engine.rows import Row
from checker.mechanics.slab.supports import OUTWARD
from checker.mechanics.turning import turn_of, turned_by, turned_point
from checker.project.model import Entry, Project
from checker.subjects.column_sections import SECTION_FACTS
from checker.subjects.neighbours import Run
from checker.subjects.placing import stated_by
from rules.language.library import Library

JOIN = "+"
_NAMED = 4

_REINFORCEMENT = ("shear_reinforcement", "steel_head")
_OF_ONE_COLUMN = ("support", "loads", "rotation", *_REINFORCEMENT)
"""The groups of the facts that do not hold for several columns together."""
_KEPT = ("h_A", "support_between", "q_d", "g_k", "q_k", "sigma_Bd", "point_load", "delta_psi")
_PLACE = ("x", "y", "note")
_SUMMED = ("V_d", "delta_V_d", "V_d_accidental", "n_collapse", "V_d_plate")
_MOMENTS = ("M_xd", "M_yd", "quadrant", "x_V", "y_V")
UNEVEN_SHEAR = (*_MOMENTS, "k_e", "e_u", "e_u_x", "e_u_y", "v_d_mean", "v_d_max")
"""The facts by which a position can state it."""
_STRIPS = [(side, suffix) for side in OUTWARD for suffix in ("", "_plate")]

Facts = dict[str, Any]


class Case(NamedTuple):
    name: str
    slab: Facts
    origin: int
    """The row of the member that the slab is taken from."""
    forces: Facts


class Group(NamedTuple):
    members: tuple[Support, ...]
    listed: range | None = None
    """The rows of the position that the project has for them."""

    @property
    def id(self) -> str:
        names = [member.id for member in self.members]
        return JOIN.join(names if len(names) <= _NAMED else [names[0], "…", names[-1]])

    def support(self, name: str, rows: range) -> Support:
        hull = shapely.convex_hull(shapely.union_all([member.section for member in self.members]))
        centre = hull.centroid.x, hull.centroid.y
        return Support(name, rows, centre, self.members[0].bars_direction, hull, members=self.members)


def connected(supports: Sequence[Support], pairs: Iterable[tuple[Support, Support]]) -> list[Group]:
    """The columns that these pairs link, in the order of the supports."""
    linked: dict[Support, set[Support]] = {}
    for pair in pairs:
        merged = set(pair).union(*(linked.get(support, ()) for support in pair))
        linked |= dict.fromkeys(merged, merged)
    groups: dict[int, list[Support]] = {}
    for support in filter(linked.__contains__, supports):
        groups.setdefault(id(linked[support]), []).append(support)
    return [Group(tuple(members)) for members in groups.values()]


class Combiner:
    """`run` holds the results of the members on their own."""

    def __init__(self, project: Project, library: Library, run: Run) -> None:
        self.project, self.library, self.run = project, library, run

    @cached_property
    def results(self) -> set[str]:
        """The symbols that follow from a perimeter or a force, and so are one column's if they are given."""
        found, size = {"perimeter_0", "V_d", "V"}, 0
        while size < (size := len(found)):
            for name, rules in self.library.definers.items():
                if not self.library.symbols[name].entry.is_input and any(found.intersection(r.reads) for r in rules):
                    found.add(name)
        return found | {name for name, symbol in self.library.symbols.items() if symbol.base}

    def is_common(self, name: str) -> bool:
        entry = self.library.symbols[name].entry
        is_own = entry.supplied or entry.group in _OF_ONE_COLUMN or name in self.results
        return name in _KEPT or not (is_own or name in _PLACE or name in _SUMMED)

    def can_combine(self, group: Group) -> bool:
        """Not if a member has an edge, an opening or a result typed in, which would be lost."""
        allowed = {*SECTION_FACTS, *_KEPT, *_SUMMED, *UNEVEN_SHEAR, "position"}
        entries = (
            self.library.symbols[name].entry
            for member in group.members
            for row in member.rows
            for name in self.project.rows[row].facts().keys() - allowed
        )
        return not any(not e.supplied and (e.group == "support" or e.name in self.results) for e in entries)

    def _cases(self, group: Group) -> dict[str, list[int]]:
        """A row of each member for each name of a load case. One that lacks the case takes its heaviest."""
        shared = ([row for row in m.rows if "case_of_one" not in self.project.rows[row].own] for m in group.members)
        named = [{self.project.entries[row].case: row for row in rows} for rows in shared]
        names = dict.fromkeys(name for cases in named for name in cases if name) or [""]
        heaviest = [max(m.rows, key=lambda row: self.project.rows[row].facts().get("V_d", 0)) for m in group.members]
        return {name: [cases.get(name, row) for cases, row in zip(named, heaviest, strict=True)] for name in names}

    def _moment(self, row: int, facts: Facts) -> Point | None:
        """The force times the place of its resultant, if that is known."""
        x, y = self.run.value(row, "x_V"), self.run.value(row, "y_V")
        if x is None or y is None:
            return None
        return (
            math.copysign(facts["M_yd"], x) if "M_yd" in facts else x * facts.get("V_d", 0.0),
            math.copysign(facts["M_xd"], y) if "M_xd" in facts else y * facts.get("V_d", 0.0),
        )

    def _forces(self, whole: Support, rows: list[int]) -> Facts:
        facts = [self.project.rows[row].facts() for row in rows]
        summed = {name: sum(f[name] for f in facts) for name in _SUMMED if all(name in f for f in facts)}
        if any("delta_V_d" in f for f in facts):
            summed["delta_V_d"] = sum(f.get("delta_V_d", 0.0) for f in facts)
        if summed.get("V_d", 0) <= 0:
            return summed
        total, factors = np.zeros(2), []
        for member, row, own in zip(whole.members, rows, facts, strict=True):
            total += own["V_d"] * np.subtract(member.centre, whole.centre)
            if moment := self._moment(row, own):
                total += turned_point(moment, turn_of(member.bars_direction))
            else:
                factors.append(self.run.value(row, "k_e"))
        x, y = turned_by(total, turn_of(-whole.bars_direction)).round().tolist()
        if not factors:
            return summed | {"M_yd": x + 0.0, "M_xd": 0.0 - y}
        known = {"k_e_members": min(factors)} if None not in factors else {}
        return summed | known | {"e_resultant": math.hypot(x, y) / summed["V_d"]}

    def _strips(self, whole: Support, rows: list[int]) -> Facts:
        """An analysis holds the other columns already. So the greatest moment counts, and the farthest zero."""
        found: Facts = {}
        if any(member.bars_direction != whole.bars_direction for member in whole.members):
            return found
        for member, row in zip(whole.members, rows, strict=True):
            facts = self.project.rows[row].facts()
            offset = turned_by(np.subtract(member.centre, whole.centre), turn_of(-whole.bars_direction))
            for side, suffix in _STRIPS:
                for name, more in ((f"m_sd_{side}{suffix}", 0), (f"r_s_{side}{suffix}", offset @ OUTWARD[side])):
                    if name in facts:
                        found[name] = max(found.get(name, 0.0), float(facts[name] + more))
        return found

    def _combined_cases(self, group: Group, whole: Support) -> list[Case]:
        """Members whose slabs differ give a case each."""
        found, slabs = [], list[Facts]()
        for name, rows in self._cases(group).items():
            forces = self._forces(whole, rows) | self._strips(whole, rows)
            distinct: dict[int, int] = {}
            for row in rows:
                slab = {fact: value for fact, value in self.project.rows[row].facts().items() if self.is_common(fact)}
                slabs += [] if slab in slabs else [slab]
                distinct.setdefault(slabs.index(slab), row)
            for number, row in distinct.items():
                label = f"{name} ({self.project.entries[row].id})".strip() if len(distinct) > 1 else name
                found.append(Case(label, slabs[number], row, forces))
        return found

    def _listed_cases(self, listed: range, combined: list[Case]) -> list[Case]:
        """Forces that the project gives for the group take the place of the combined ones."""
        rows = [self.project.rows[row] for row in listed]
        if any("V_d" in stated_by(row) for row in rows):
            slabs = list({id(case.slab): case for case in combined}.values())
            names = [self.project.entries[row].case for row in listed]
            return [
                case._replace(name=f"{name} ({number})".strip() if len(slabs) > 1 else name, forces=dict(row.own))
                for name, row in zip(names, rows, strict=True)
                for number, case in enumerate(slabs, 1)
            ]
        stated = set(stated_by(rows[0]))
        if not stated.isdisjoint(UNEVEN_SHEAR):
            stated |= {*_MOMENTS, "k_e_members", "e_resultant"}
        return [
            case._replace(forces={name: v for name, v in case.forces.items() if name not in stated} | dict(rows[0].own))
            for case in combined
        ]

    def rows(self, group: Group, whole: Support, supplied: Facts) -> list[tuple[Entry, Row]]:
        """The entries lack the position's number. Only a group that the project lists has shear reinforcement."""
        cases, inherited = self._combined_cases(group, whole), {}
        waived = frozenset.intersection(*(self.project.rows[m.rows.start].inherited_waivers for m in group.members))
        base = Row({}, {}, waived, levels=({},), inherited_waivers=waived)
        if group.listed:
            base, cases = self.project.rows[group.listed.start], self._listed_cases(group.listed, cases)
            inherited = {n: v for n, v in base.shared.items() if self.library.symbols[n].entry.group in _REINFORCEMENT}
        own, by_slab = base.levels[-1], {}
        for slab in {id(case.slab): case.slab for case in cases}.values():
            far = {**inherited, **slab}
            by_slab[id(slab)] = base._replace(shared={**far, **own, **supplied}, levels=(far, own))
        rows = [by_slab[id(case.slab)]._replace(own=case.forces) for case in cases]
        return [(self._entry(group, whole, case, row), row) for case, row in zip(cases, rows, strict=True)]

    def _entry(self, group: Group, whole: Support, case: Case, row: Row) -> Entry:
        if group.listed:
            entry = self.project.entries[group.listed.start]
            entry = entry._replace(path=entry.path[:2])
        else:
            entry = self.project.entries[case.origin]
            entry = entry._replace(waivers={rule: entry.waivers[rule] for rule in row.waived}, claims={})
        written = frozenset(name for layer in entry.layers() for name in layer.facts)
        members = tuple(member.id for member in group.members)
        return entry._replace(id=whole.id, case=case.name, members=members, without=written.difference(*row.levels))
