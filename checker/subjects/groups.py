"""Columns that stand so close that they are also checked as one support."""

from collections.abc import Iterator, Sequence

import numpy as np
import shapely

from checker.building.model import JOIN, connected
from checker.engine.findings import FAIL, PASS, STATUSES
from checker.engine.matching.selection import Engine
from checker.engine.run import Results, run_rows
from checker.mechanics.site import Others
from checker.subjects.bars import PlanBars, with_anchored_bars
from checker.subjects.combining import Combiner, Group
from checker.subjects.cutouts import Cutter
from checker.subjects.depths import Depths
from checker.subjects.model import Facts, Run, Subject, Subjects, declared
from checker.subjects.neighbours import INNER, overlaps, with_neighbours
from checker.subjects.sections import with_sections
from checker.subjects.slabs import Slab

_CLOSE = 1500.0
"""Supports with less than this many mm between them are run beforehand, or with less than their slab's thickness."""


def _is_column(subject: Subject) -> bool:
    return subject.place is not None and subject.place.is_support and subject.place.section is not None


def _listed(subjects: Sequence[Subject]) -> Iterator[Group]:
    """Yield the positions such as `A+B`, which have no place of their own and name columns of their floor."""
    columns = {subject.id: subject for subject in subjects if _is_column(subject)}
    for subject in subjects:
        if JOIN in subject.id and subject.fact("unplaced"):
            names = [name.strip() for name in subject.id.split(JOIN)]
            if 1 < len(names) == len(columns.keys() & names):
                yield Group(tuple(columns[name] for name in names), subject)


def _close(subjects: Sequence[Subject]) -> list[Subject]:
    supports = [subject for subject in subjects if subject.place and subject.place.is_support]
    areas = np.array([subject.place.footprint for subject in supports if subject.place], dtype=object)
    gaps = [max(_CLOSE, subject.rows[0].shared.get("h") or 0.0) for subject in supports]
    first, second = shapely.STRtree(areas).query(areas, "dwithin", gaps) if len(areas) else np.empty((2, 0), int)
    return [supports[number] for number in np.union1d(first[first != second], second[first != second])]


def _joined(slab: Slab, own: Sequence[Subject], run: Run, engine: Engine) -> Iterator[tuple[Group, Subject]]:
    """Yield each group of the floor with the subject that checks it."""
    listed, combiner = list(_listed(own)), Combiner(engine.library, run)
    columns = {subject.place: subject for subject in _close(own) if subject.place and _is_column(subject)}
    linked = connected(list(columns), (pair[:2] for pair in overlaps(run, list(columns), INNER, has_plan=True)))
    found = [Group(tuple(columns[place] for place in places)) for places in linked]
    found = [group for group in found if not any(set(group.places) <= set(other.places) for other in listed)]
    taken = {subject.id for subject in own}
    if groups := [*listed, *(group for group in found if group.id not in taken and combiner.can_combine(group))]:
        places = [subject.place for subject in own if subject.place and subject.place.is_support]
        cutter, depths, bars = Cutter(slab.floor, places), Depths(slab, places, engine), PlanBars(slab, places, engine)
        for group in groups:
            whole = group.whole()
            supplied = cutter.facts(whole, whole.section) | {"support_plan": "polygon"}
            supplied |= {"x": whole.centre[0], "y": whole.centre[1]}
            yield group, bars.told(depths.told(combiner.subject(group, whole, declared(engine.library, supplied))))


def _outcome(name: str, results: Results, rows: range) -> Facts:
    """Return what the members of a group are told of it."""
    verdict, utilisation = int(results.verdict[rows].max()), float(results.utilisation[rows].max())
    is_decisive = (verdict == PASS and utilisation <= 1) or (verdict == FAIL and utilisation > 1)
    facts = {"together": Others(name), "verdict_together": STATUSES[verdict]}
    return facts | {"utilisation_together": utilisation if is_decisive else None}


def _is_proof(group: Group, run: Run, results: Results, rows: range) -> bool:
    """A group is checked without the shear reinforcement or heads of its members, so its failure may prove nothing."""
    has_errors = any(c.status[place] == FAIL for _, judged, place in map(results.of, rows) for c in judged.errors)
    is_reinforced = any(
        run.results.value(row, "perimeter_1")
        or run.results.value(row, "outline") is not run.results.value(row, "bearing")
        for place in group.places
        for row in run.rows[place]
    )
    return not has_errors and not (is_reinforced and results.verdict[rows].max() != PASS)


def with_groups(subjects: Subjects, engine: Engine) -> Subjects:
    """Return the subjects with one for each group of columns. Its members are told of its verdict."""
    planned = (
        {name: own for name, own in subjects.by_floor().items() if name in subjects.slabs} if subjects.slabs else {}
    )
    early = {s.number: s for own in planned.values() for s in _close(own)}
    early |= {s.number: s for own in planned.values() for group in _listed(own) for s in group.members}
    if not early:
        return subjects
    some = subjects.holding(early[number] for number in sorted(early))
    run = Run.of(some, run_rows(engine, some.rows, doubts=False))
    made = [pair for name, own in planned.items() for pair in _joined(subjects.slabs[name], own, run, engine)]
    wholes = with_anchored_bars(with_sections(subjects.holding(whole for _, whole in made), engine), engine)
    results, listed = run_rows(engine, wholes.rows), list(subjects.listed)
    for (group, whole), rows in zip(made, wholes.positions(), strict=True):
        if group.listed:
            listed[group.listed.number] = whole
        elif _is_proof(group, run, results, rows):
            listed.append(whole)
        else:
            continue
        outcome = _outcome(whole.id, results, rows)
        for number in (member.number for member in group.members):
            if STATUSES.index(outcome["verdict_together"]) >= STATUSES.index(
                listed[number].fact("verdict_together") or "pass"
            ):
                listed[number] = listed[number].with_facts(outcome)
    return with_neighbours(subjects.holding(listed), run)
