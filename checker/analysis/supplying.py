"""Analysing the floors that ask for it, between placing the positions and judging them."""

from collections.abc import Iterable, Sequence

import shapely

from checker.analysis.faults import problem_of
from checker.analysis.modelling import common_values, is_modelled, model_of
from checker.analysis.solving import Analysed, analyser
from checker.analysis.survey import OF_FLOOR, OF_POSITION, OF_WALL, Values, survey
from checker.analysis.use import Cases, results_as_facts, with_heaviest_marked, with_our_forces
from checker.building.model import Floor, Support
from checker.engine.matching.selection import Engine
from checker.mechanics.site import Others
from checker.plate.model import Model, ModelError
from checker.project.model import Project
from checker.subjects.groups import JOIN
from checker.subjects.placing import give
from reports.record.analyses import PlateResults
from units import first_of

_NAMED = 6
_ON_WALL = 500.0
"""A wall's end or corner that is typed in stands on a wall of the plan if it is this near, in mm."""


def _is_punching(project: Project, rows: range) -> bool:
    return bool(project.rows[rows.start].facts().get("check", "punching") == "punching")


def _asks(project: Project, rows: range) -> bool:
    asking = (project.rows[row].own.get("analysis", project.rows[row].shared.get("analysis")) for row in rows)
    return any(asking) and _is_punching(project, rows)


class _Floor:
    """One that has a plan, and positions that ask for its analysis."""

    def __init__(self, project: Project, engine: Engine, floor: Floor, positions: Sequence[range]) -> None:
        self.project, self.floor = project, floor
        supports = [support for support in floor.supports if _is_punching(project, support.rows)]
        self.asking = [support for support in supports if _asks(project, support.rows)]
        facts = [project.rows[support.rows.start].facts() for support in supports]
        self.surveyed = dict(zip(supports, survey(engine, facts, OF_POSITION), strict=True))
        (own,) = survey(engine, [floor.facts], (*OF_FLOOR, *OF_WALL))
        self.common = common_values(own, self.surveyed)
        placed = {support.rows.start for support in floor.supports}
        names = (project.entries[r.start].id for r in positions if r.start not in placed and _is_punching(project, r))
        self.unplaced = [name for name in names if JOIN not in name]

    def tell(self, state: str, supports: Iterable[Support] | None = None, lacking: Sequence[str] = ()) -> None:
        label = first_of(lacking, _NAMED)
        facts = {"plate_state": state, "plate_lacks": Others(label) if state == "incomplete" else None}
        for support in self.asking if supports is None else supports:
            give(self.project, support.rows, facts)

    def _is_on_wall(self, support: Support) -> bool:
        if support.wall_point or support.section is not None or self.surveyed[support]["bearing"] is None:
            return support.wall_point is not None
        return any(wall.area.dwithin(shapely.Point(support.centre), _ON_WALL) for wall in self.floor.walls)

    def is_ready(self) -> bool:
        """If not, the positions are told why."""
        scopes = [values["plate_scope"] for values in self.surveyed.values()]
        if beyond := [scope for scope in scopes if scope not in ("covered", None)]:
            self.tell(beyond[0])
            return False
        lacking = [s for s, values in self.surveyed.items() if not (is_modelled(s, values) or self._is_on_wall(s))]
        if None not in self.common.values() and not lacking and not self.unplaced:
            return True
        self.tell("incomplete", lacking=[*self.unplaced, *(support.id for support in lacking)])
        return False

    def results(self, model: Model) -> PlateResults | None:
        from checker.plate.geometry.inspection import faults

        if errors := faults(model):
            supports = list(self.surveyed)
            self.project.problems += [problem_of(e, self.project, self.floor.id, model, supports) for e in errors]
            return None
        try:
            results = analyser()(model)
        except ModelError:
            self.tell("no_mesh")
            return None
        except MemoryError:
            self.project.problems.append(problem_of(ModelError("no_memory"), self.project, self.floor.id, model, []))
            return None
        self.tell("solved" if results else "running")
        return results

    def _is_unlike(self, values: Values) -> bool:
        loads = ("g_d_floor", "q_d_floor")
        is_heavier = any(values[name] is not None and values[name] > self.common[name] for name in loads)
        return is_heavier or values["h"] not in (None, self.common["h"])

    def _cases(self, support: Support) -> Cases:
        """A level 2 that the position only inherits gives way where it does not apply."""
        project, first = self.project, self.project.rows[support.rows.start]
        cases = [(project.entries[row], project.rows[row]) for row in support.rows]
        is_inherited = first.shared.get("level") == "2" and "level" not in first.levels[-1]
        if is_inherited and self.surveyed[support]["beyond_level_2"]:
            give(project, support.rows, {"level": None})
            return [(e if "level" in row.own else e._replace(without=e.without | {"level"}), row) for e, row in cases]
        return cases

    def analyse(self) -> dict[int, Cases]:
        """Returns the new load cases, by the number of the position."""
        model, places = model_of(self.floor, self.common, self.surveyed)
        if not (results := self.results(model)):
            return {}
        analysed, changed = Analysed(self.floor.id, model, results, {}), {}
        for support in self.asking:
            if support not in places:
                self.tell("incomplete", [support], [support.id])
                continue
            modelled, reaction = model.supports[places[support]], results["supports"][places[support]]
            facts = results_as_facts(modelled, reaction) | {"plate_imbalance": float(results["imbalance"])}
            facts |= {"plate_unlike": True} if self._is_unlike(self.surveyed[support]) else {}
            give(self.project, support.rows, facts)
            cases = self._cases(support)
            if any("V_d" in row.facts() for _, row in cases):
                cases, analysed.given[support.id] = with_heaviest_marked(cases)
            else:
                cases = list(with_our_forces(cases, model, modelled, reaction))
            changed[cases[0][0].position] = cases
        self.project.analyses.append(analysed)
        return changed


def analyse_floors(project: Project, engine: Engine) -> None:
    """Supply the results as facts, and load cases to the positions without forces. Faults become problems."""
    is_asked = any("analysis" in row.shared or "analysis" in row.own for row in project.rows)
    if not is_asked or "plate_state" not in engine.library.symbols:
        return
    on_floor: dict[str, list[range]] = {}
    for rows in project.positions():
        on_floor.setdefault(project.entries[rows.start].floor, []).append(rows)
    has_mistakes, changed = bool(project.problems), dict[int, Cases]()
    for name, positions in on_floor.items():
        asking = [rows for rows in positions if _asks(project, rows)]
        floor = project.floors.get(name)
        if floor is None or floor.outline is None or has_mistakes:
            for rows in asking:
                give(project, rows, {"plate_state": "incomplete" if has_mistakes else "no_plan"})
        elif any(_asks(project, support.rows) for support in floor.supports):
            work = _Floor(project, engine, floor, positions)
            changed |= work.analyse() if work.is_ready() else {}
    if changed:
        project.replace(changed)
