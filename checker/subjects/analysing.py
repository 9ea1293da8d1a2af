"""Analysing the floors that ask for it. Those of a building go from the top down, and hand their forces on."""

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import replace

import numpy as np

from checker.analysis.faults import message_of
from checker.analysis.solving import announced, solve_side_by_side
from checker.engine.matching.selection import Engine
from checker.plate.model import Model, ModelError
from checker.project.model import checks_parts
from checker.source import Path
from checker.subjects.feet import heavy_loads
from checker.subjects.floor_analysis import FloorAnalysis, Outcome, asks
from checker.subjects.listed_loads import with_listed_loads
from checker.subjects.model import Subject, Subjects
from checker.subjects.storeys import building_of, takedown_of, with_forces_above, with_lengths
from checker.subjects.takedown import Takedown
from checker.subjects.trials import solve_with_trials, variants_of
from rules.language.problems import Problem


def _within(raw: Mapping[str, object], error: ModelError) -> Path:
    """Return the way from a floor to what is at fault, as far as it is written there."""
    walls, loads = raw.get("walls"), raw.get("loads")
    if error.fault == "wall_outside" and isinstance(walls, list):
        named = (n for n, wall in enumerate(walls) if isinstance(wall, dict) and str(wall.get("id")) == error.name)
        return next((("walls", number) for number in named), ("walls",))
    return (
        ("loads", int(error.name) - 1)
        if error.name.isdigit() and isinstance(loads, list) and error.fault == "load_outside"
        else ()
    )


def _problem(error: ModelError, model: Model, floor: str, subjects: Subjects) -> Problem:
    message = message_of(error, floor, model)
    if error.fault == "column_outside":
        entry = next(entry for entry in subjects.entries if (entry.floor, entry.id) == (floor, error.name))
        return entry.problem(("x", "y"), message)
    for source in subjects.sources:
        for number, raw in enumerate(source.document.get("floors") or ()):
            if str(raw.get("id")).strip() == floor:
                return Problem(message, source.name, source.locate(("floors", number, *_within(raw, error))))
    return Problem(message)


def _can_be_analysed(subjects: Subjects, floor: str) -> bool:
    return floor in subjects.slabs and not subjects.problems


def _unanalysed(subjects: Subjects) -> Iterator[Subject]:
    for subject in (s for s in subjects.listed if asks(s) and not _can_be_analysed(subjects, s.floor)):
        yield subject.with_facts({"plate_state": "incomplete" if subjects.problems else "no_plan"})


def _is_asked(subjects: Subjects, floor: str, own: Sequence[Subject], engine: Engine) -> bool:
    """A floor that has no position to ask is analysed if its defaults say so: for its parts, and for those below."""
    if any(subject.is_punching for subject in own):
        return any(subject.place for subject in own if asks(subject))
    is_needed = subjects.floors[floor].elevation is not None or checks_parts(engine.library)
    return is_needed and bool(subjects.floor_facts[floor].get("analysis"))


def _works(subjects: Subjects, engine: Engine) -> Iterator[tuple[str, FloorAnalysis]]:
    by_floor = subjects.by_floor()
    for name in dict.fromkeys([*by_floor, *subjects.slabs]):
        own = by_floor.get(name, [])
        if _can_be_analysed(subjects, name) and _is_asked(subjects, name, own, engine):
            feet = {subject.number: subject for subject in heavy_loads(own, engine)}
            own = [feet.get(subject.number, subject) for subject in own]
            yield name, FloorAnalysis(subjects.slabs[name], subjects.floor_facts[name], own, engine)


def _outcomes(works: Mapping[str, FloorAnalysis], takedown: Takedown) -> dict[str, Outcome]:
    """Floors on whose slabs nothing stands need not wait for those above."""
    free = (work.model for name, work in works.items() if not takedown.is_loaded(name))
    solve_side_by_side([found[0] for found in free if not isinstance(found, Outcome)])
    outcomes, is_running = dict[str, Outcome](), False
    for name in dict.fromkeys([*takedown.storeys, *works]):
        if work := works.get(name):
            loads, unknown = takedown.loads_on(name)
            work.add_loads(loads)
            if unknown and (is_running or not work.is_raft):
                outcomes[name] = work.unfit("running" if is_running else "from_above", unknown)
            else:
                if loads and not is_running:
                    solve_with_trials(work)
                outcomes[name] = work.outcome()
            is_running |= any(subject.fact("plate_state") == "running" for subject in outcomes[name].subjects[:1])
        takedown.hand_down(name, outcomes[name].analysed if work else None, work.common if work else {})
    return {name: outcomes[name] for name in works}


def _with_building(subjects: Subjects, read: Subjects, takedown: Takedown, engine: Engine) -> Subjects:
    factors = {analysed.floor: analysed.model.combination for analysed in subjects.analyses}
    feet = ((name, s.at_feet, column) for name, s in takedown.storeys.items() for column in s.columns)
    handed = {
        column: float(at[column] @ factors[name]) for name, at, column in feet if name in factors and column in at
    }
    subjects = with_forces_above(subjects, engine, {c: force for c, force in handed.items() if not np.isnan(force)})
    if len(takedown.storeys) < 2:
        return subjects
    by_floor = subjects.by_floor() if subjects.listed_loads else {}
    for name in by_floor.keys() & factors.keys() & takedown.storeys.keys():
        listed = subjects.listed_loads
        subjects = subjects.updated(
            with_listed_loads(by_floor[name], takedown.storeys[name], takedown, listed, factors[name])
        )
    building = building_of(takedown, subjects.analyses, read.listed)
    if building["load"] and building["at_bottom"] is not None:
        facts, lowest = (
            {"building_imbalance": abs(building["at_bottom"] / building["load"] - 1)},
            [*takedown.storeys][-1],
        )
        subjects = subjects.updated([s.with_facts(facts) for s in subjects.listed if s.floor == lowest and asks(s)])
    return replace(subjects, building=building)


def analysed(subjects: Subjects, engine: Engine) -> Subjects:
    """Return the subjects with the results as facts, and with our load cases where they have no forces.

    What keeps a floor from being analysed is added to the problems.
    """
    takedown = takedown_of(subjects)
    read = subjects = with_lengths(subjects, takedown, engine.library) if len(takedown.storeys) > 1 else subjects
    is_asked = any("analysis" in row.shared or "analysis" in row.own for row in subjects.rows)
    is_asked |= any(subjects.floor_facts[name].get("analysis") is True for name in subjects.slabs)
    is_asked = is_asked and "plate_state" in engine.library.symbols
    works = dict(_works(subjects, engine)) if is_asked else {}
    changed, problems = list(_unanalysed(subjects)) if is_asked else [], list(subjects.problems)
    with announced(len(works)):
        outcomes = _outcomes(works, takedown)
        analyses = [outcome.analysed for outcome in outcomes.values() if outcome.analysed]
        variants = list(variants_of([(works[one.floor], outcomes[one.floor]) for one in analyses]))
    for name, outcome in outcomes.items():
        problems += [_problem(error, model, name, subjects) for error, model in outcome.errors]
        # Without results, a concentrated load keeps its cautious estimate.
        changed += [s for s in outcome.subjects if outcome.analysed or not s.fact("lone_load")]
    spans = {name: outcome.spans for name, outcome in outcomes.items() if outcome.spans}
    subjects = replace(subjects, analyses=analyses, variants=variants, spans=spans, problems=problems).updated(changed)
    return _with_building(subjects, read, takedown, engine)
