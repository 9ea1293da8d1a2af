"""Judging a project whose positions may be each other's neighbours.

Who is a neighbour follows from the perimeters, and so from a run of the rules. Supports that stand close get a run of
their own beforehand, so that the run of the whole project seldom has to be repeated.
"""

from collections.abc import Iterable, Iterator, Sequence
from typing import Any

import numpy as np
import shapely

from checker.building.model import Floor, Support
from checker.engine.findings import FAIL, PASS, STATUSES
from checker.engine.matching.selection import Engine
from checker.engine.rows import Row
from checker.engine.run import Progress, Results, run_rows
from checker.mechanics.site import Others
from checker.project.model import Entry, Project
from checker.subjects.cutouts import Cutter, footprint
from checker.subjects.groups import JOIN, Combiner, Group, connected
from checker.subjects.neighbours import INNER, OUTERMOST, Run, neighbour_facts, overlaps
from checker.subjects.placing import give

_CLOSE = 1500.0
"""Supports with less than this many mm between them are run beforehand, or with less than their slab's thickness."""


def _is_column(support: Support) -> bool:
    return support.section is not None


def _listed(project: Project, floor: Floor, positions: Sequence[range]) -> Iterator[Group]:
    """Positions such as `A+B`, which have no place of their own and name columns of their floor."""
    columns = {support.id: support for support in floor.supports if _is_column(support)}
    for rows in positions:
        entry = project.entries[rows.start]
        if entry.floor == floor.id and project.rows[rows.start].shared.get("unplaced"):
            names = [name.strip() for name in entry.id.split(JOIN)]
            if 1 < len(names) == len(columns.keys() & names):
                yield Group(tuple(columns[name] for name in names), rows)


def _close(project: Project, floor: Floor) -> list[Support]:
    areas = np.array([footprint(support) for support in floor.supports], dtype=object)
    gaps = [max(_CLOSE, project.rows[support.rows.start].shared.get("h") or 0.0) for support in floor.supports]
    first, second = shapely.STRtree(areas).query(areas, "dwithin", gaps) if len(areas) else np.empty((2, 0), int)
    return [floor.supports[number] for number in np.union1d(first[first != second], second[first != second])]


def _run_of(engine: Engine, project: Project, supports: Iterable[Support]) -> Run:
    numbers = sorted({row for support in supports for row in support.rows})
    results = run_rows(engine, [project.rows[row] for row in numbers], doubts=False)
    return Run(results, {row: place for place, row in enumerate(numbers)})


def _has_errors(results: Results, rows: range) -> bool:
    return any(c.status[place] == FAIL for _, judged, place in map(results.of, rows) for c in judged.errors)


def _outcome(name: str, results: Results, rows: range) -> dict[str, Any]:
    """What the members of a group are told of it."""
    verdict, utilisation = int(results.verdict[rows].max()), float(results.utilisation[rows].max())
    facts: dict[str, Any] = {"together": Others(name), "verdict_together": STATUSES[verdict]}
    is_telling = (verdict == PASS and utilisation <= 1) or (verdict == FAIL and utilisation > 1)
    return facts | {"utilisation_together": utilisation} if is_telling else facts


class _Grouping:
    def __init__(self, project: Project, engine: Engine) -> None:
        self.project, self.engine = project, engine
        self.made: list[tuple[Floor, Group, Support, list[tuple[Entry, Row]]]] = []

    def make(self, floor: Floor, listed: list[Group], close: list[Support], run: Run) -> None:
        found = overlaps(run, list(filter(_is_column, close)), INNER, has_plan=True)
        groups = connected(close, (pair[:2] for pair in found))
        groups = [g for g in groups if not any(set(g.members) <= set(other.members) for other in listed)]
        if not (listed or groups):
            return
        combiner, cutter = Combiner(self.project, self.engine.library, run), Cutter(floor)
        taken = {entry.id for entry in self.project.entries if entry.floor == floor.id}
        for group in (*listed, *(g for g in groups if g.id not in taken and combiner.can_combine(g))):
            name = self.project.entries[group.listed.start].id if group.listed else group.id
            whole = group.support(name, group.listed or range(0))
            supplied = cutter.facts(whole, whole.section) | {"support_plan": "polygon"}
            supplied |= {"x": whole.centre[0], "y": whole.centre[1]}
            self.made.append((floor, group, whole, combiner.rows(group, whole, supplied)))

    def add(self, run: Run) -> None:
        """Judge the groups, tell their members, and make them positions of the project."""
        project, start, replaced, added = self.project, 0, {}, []
        results = run_rows(self.engine, [row for *_, rows in self.made for _, row in rows])
        for floor, group, whole, rows in self.made:
            own = range(start, start := start + len(rows))
            outcome = _outcome(whole.id, results, own)
            # Without the shear reinforcement of its members a group can pass, but its failure would prove nothing.
            is_reinforced = any(_is_reinforced(run, member) for member in group.members)
            is_unproven = _has_errors(results, own) or (is_reinforced and outcome["verdict_together"] != "pass")
            if is_unproven and not group.listed:
                continue
            for member in group.members:
                told = project.rows[member.rows.start].shared.get("verdict_together", "pass")
                if STATUSES.index(outcome["verdict_together"]) >= STATUSES.index(told):
                    give(project, member.rows, {"utilisation_together": None} | outcome)
            number = project.entries[group.listed.start if group.listed else -1].position + (not group.listed)
            numbered = [(entry._replace(position=number), row) for entry, row in rows]
            if group.listed:
                replaced[number] = numbered
            else:
                whole.rows = range(len(project.rows), len(project.rows) + len(rows))
                project.entries += [entry for entry, _ in numbered]
                project.rows += [row for _, row in rows]
            added.append((floor, whole))
        for floor, whole in added:
            floor.supports.append(whole)
        if replaced:
            project.replace(replaced)


def _is_reinforced(run: Run, support: Support) -> bool:
    """Whether it has shear reinforcement or a head."""
    return any(
        run.value(row, "perimeter_1") or run.value(row, "outline") is not run.value(row, "bearing")
        for row in support.rows
    )


def _side_by_side(project: Project, floor: Floor, supports: Sequence[Support]) -> Iterable[Sequence[Support]]:
    """Without a plan, only the positions of one file share their coordinates for certain."""
    by_file: dict[int, list[Support]] = {}
    for support in supports:
        by_file.setdefault(0 if floor.outline else id(project.entries[support.rows.start].source), []).append(support)
    return by_file.values()


def _pairs(
    project: Project, floor: Floor, supports: Sequence[Support], run: Run
) -> list[tuple[Support, Support, float]]:
    together = _side_by_side(project, floor, supports)
    return [pair for some in together for pair in overlaps(run, some, OUTERMOST, has_plan=floor.outline is not None)]


def _mark(project: Project, floor: Floor, pairs: Iterable[tuple[Support, Support, float]]) -> bool:
    """Tell the positions of their neighbours, other than those they are checked with. Whether that is news."""
    groups: dict[Support, set[Support]] = {}
    for whole in floor.supports:
        for support in (whole, *whole.members) if whole.members else ():
            groups.setdefault(support, set()).add(whole)
    others: dict[Support, list[tuple[Support, float]]] = {}
    for first, second, depth in pairs:
        if groups.get(first, set()).isdisjoint(groups.get(second, ())):
            others.setdefault(first, []).append((second, depth))
            others.setdefault(second, []).append((first, depth))
    is_news = False
    for support, found in others.items():
        facts = neighbour_facts(sorted(found, key=lambda other: other[0].rows.start))
        if any(project.rows[support.rows.start].shared.get(name) != value for name, value in facts.items()):
            give(project, support.rows, facts)
            is_news = True
    return is_news


def run_with_neighbours(project: Project, engine: Engine, progress: Progress | None = None) -> Results:
    """Judge every row. Groups of columns become positions, and neighbours are told of each other."""
    planned = [floor for floor in project.floors.values() if floor.outline is not None]
    positions = project.positions() if planned else []
    joined = [rows for rows in positions if JOIN in project.entries[rows.start].id]
    listed = {floor: list(_listed(project, floor, joined)) for floor in planned}
    close = {floor: _close(project, floor) for floor in planned}
    members = [member for groups in listed.values() for group in groups for member in group.members]
    if early := [*members, *(support for supports in close.values() for support in supports)]:
        run, grouping = _run_of(engine, project, early), _Grouping(project, engine)
        pairs = {floor: _pairs(project, floor, close[floor], run) for floor in planned}
        for floor in planned:
            grouping.make(floor, listed[floor], close[floor], run)
        grouping.add(run)
        for floor in planned:
            _mark(project, floor, pairs[floor])
    results = run_rows(engine, project.rows, progress)
    news = [_mark(project, f, _pairs(project, f, f.supports, Run(results))) for f in project.floors.values()]
    return run_rows(engine, project.rows, progress) if any(news) else results
