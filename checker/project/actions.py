"""Design load cases made of the forces of a table: turned into the bars' axes, factored and combined."""

from collections.abc import Iterator, Sequence
from dataclasses import replace
from typing import Any, NamedTuple

from checker.engine.matching.selection import Engine
from checker.engine.rows import Row
from checker.engine.run import run_rows
from checker.mechanics.turning import turn_of, turned_point
from checker.project.model import Entry, Project
from units import format_number
from units.language import tr

_MOMENTS = ("M_xd", "M_yd")
_FORCES = ("V_d", *_MOMENTS)
_FACTORS = {"permanent": "gamma_G_sup", "variable": "gamma_Q"}

Case = tuple[Entry, Row]


class _Action(NamedTuple):
    name: str
    is_permanent: bool
    factor: float
    forces: dict[str, float]


def _fact(row: Row, name: str) -> Any:
    return row.own[name] if name in row.own else row.shared.get(name)


def _with_forces(case: Case, name: str, forces: dict[str, Any]) -> Case:
    entry, row = case
    return entry._replace(case=name, without=entry.without | forces.keys()), row._replace(own={**row.own, **forces})


def _in_axes_of_bars(case: Case) -> Case:
    entry, row = case
    moment, direction = [_fact(row, name) or 0.0 for name in _MOMENTS], _fact(row, "bars_direction")
    if _fact(row, "moment_axes") != "plan" or not direction or not any(moment):
        return case
    turned = turned_point((moment[0], moment[1]), turn_of(-direction))
    return _with_forces(case, entry.case, {name: float(round(m)) for name, m in zip(_MOMENTS, turned, strict=True)})


def _combinations(actions: list[_Action]) -> Iterator[list[_Action]]:
    """Yield the sets of actions that give the greatest force, and the greatest moments of either sign."""
    aims = [("V_d", 1), *((name, sign) for name in _MOMENTS for sign in (1, -1))]
    for name, sign in (aim for aim in aims if any(action.forces.get(aim[0]) for action in actions)):
        # A permanent action that relieves the support is left out, as its factor would be the wrong one.
        lasting = [action for action in actions if action.is_permanent and action.forces["V_d"] >= 0]
        raising = [action for action in actions if action.forces.get(name, 0) * sign > 0]
        pressing = [a for a in actions if a.forces["V_d"] > 0 and a.forces.get(name, 0) * sign >= 0]
        if raising:
            yield [action for action in actions if action in lasting or action in raising or action in pressing]
    yield actions if all(action.forces["V_d"] >= 0 for action in actions) else []


def _combined(first: Case, actions: list[_Action]) -> Iterator[Case]:
    named = {
        " + ".join(f"{format_number(a.factor)} {a.name}" for a in chosen): chosen
        for chosen in _combinations(actions)
        if chosen
    }
    for name, chosen in (named or {first[0].case: actions}).items():
        present = [force for force in _FORCES if any(force in action.forces for action in actions)]
        sums = {force: sum(a.factor * a.forces.get(force, 0.0) for a in chosen) for force in present}
        yield _with_forces(first, name, sums)


def _factored(project: Project, engine: Engine, cases: Sequence[Case]) -> list[Case]:
    """Return the design cases of one position. A force that is no single action gets the greater factor."""
    entry, row = cases[0]
    results = run_rows(engine, [row._replace(wanted=tuple(_FACTORS.values()))], doubts=False)
    factors = {kind: results.value(0, symbol) for kind, symbol in _FACTORS.items()}
    if None in factors.values():
        message = tr("no load factors are known for this kind of check. Give design values")
        project.problems.append(entry.problem(["forces_are"], message))
        return list(cases)
    made, single = list[Case](), list[tuple[Case, _Action]]()
    for case in cases:
        facts = case[1].facts()
        kind, forces = facts.get("load_action"), {name: facts[name] for name in _FORCES if name in facts}
        action = _Action(case[0].case, kind == "permanent", factors[kind] if kind else max(factors.values()), forces)
        if facts.get("forces_are") != "characteristic" or "V_d" not in forces:
            made.append(case)
        elif kind:
            single.append((case, action))
        else:
            made += _combined(case, [action._replace(name=f"({action.name or 'V_k'})", is_permanent=True)])
    return [*made, *(_combined(single[0][0], [action for _, action in single]) if single else ())]


def with_design_cases(project: Project, engine: Engine) -> Project:
    """Return it with design cases in place of forces that are characteristic, or act about the axes of the plan."""
    if not _is_asked(project.rows):
        return project
    found = replace(project, entries=[], rows=[], problems=list(project.problems))
    for rows in project.positions():
        cases = [_in_axes_of_bars((project.entries[row], project.rows[row])) for row in rows]
        is_characteristic = any(_fact(row, "forces_are") == "characteristic" for _, row in cases)
        for entry, row in _factored(found, engine, cases) if is_characteristic else cases:
            found.entries.append(entry)
            found.rows.append(row)
    return found


def _is_asked(rows: Sequence[Row]) -> bool:
    return any(_fact(row, "forces_are") == "characteristic" or _fact(row, "moment_axes") == "plan" for row in rows)
