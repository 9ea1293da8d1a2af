"""Analysing the floors that ask for it, and handing the results to their supports."""

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import replace
from typing import Any, NamedTuple

import shapely

from checker.analysis.faults import message_of
from checker.analysis.modelling import (
    LOADS,
    NEEDS_STRIPS,
    OF_FLOOR,
    OF_POSITION,
    OF_WALL,
    SPRINGS,
    Values,
    common_values,
    is_modelled,
    model_of,
)
from checker.analysis.solving import Analysed, analyser, as_released
from checker.building.model import JOIN, Floor, Placement
from checker.engine.matching.selection import Engine
from checker.mechanics.site import Others
from checker.plate.model import Model, ModelError
from checker.project.model import predates_subjects
from checker.source import Path
from checker.subjects.model import Facts, Subject, Subjects, Variant, declared
from checker.subjects.plate_results import evened, has_forces, results_as_facts, with_heaviest_marked, with_our_forces
from checker.subjects.survey import AS_IF_SOLVED, overridden, survey
from rules.language.problems import Problem
from units import first_of

_NAMED = 6
_ON_WALL = 500.0
"""A wall's end or corner that is typed in stands on a wall of the plan if it is this near, in mm."""
_MOST_LOADS = 3
"""If more different loads than this are stated on a floor, only the greatest of them all is analysed."""
_GIVES_WAY = "2"
"""An inherited level of approximation gives way to the analysis where it does not apply, if it is this one."""


def _is_support(subject: Subject) -> bool:
    return subject.fact("check") in (None, "punching")


def _asks(subject: Subject) -> bool:
    return any(row.fact("analysis") for row in subject.rows) and _is_support(subject)


def _told(subject: Subject, state: str, lacking: Sequence[str] = ()) -> Subject:
    named = Others(first_of(lacking, _NAMED)) if state == "incomplete" else None
    return subject.with_facts({"plate_state": state, "plate_lacks": named})


def _without_inherited(subject: Subject, name: str, word: str) -> Subject:
    """Return it without a fact, if it only inherits that and has that word for it."""
    first, cases = subject.rows[0], zip(subject.entries, subject.rows, strict=True)
    if first.shared.get(name) != word or name in first.levels[-1]:
        return subject
    entries = [entry if name in row.own else entry._replace(without=entry.without | {name}) for entry, row in cases]
    return subject._replace(entries=entries).with_facts({name: None})


class _Outcome(NamedTuple):
    subjects: Sequence[Subject]
    """Those that asked for the analysis."""
    analysed: Analysed | None = None
    errors: Sequence[tuple[ModelError, Model]] = ()


class _FloorAnalysis:
    """A floor with a plan, and what the rules say of it and its supports before it is analysed."""

    def __init__(self, floor: Floor, facts: Mapping[str, Any], subjects: Sequence[Subject], engine: Engine) -> None:
        self.floor, self.facts, self.subjects, self.engine = floor, facts, subjects, engine
        self.supports = {s.place: s for s in subjects if s.place and _is_support(s)}
        self.asking = {place: subject for place, subject in self.supports.items() if _asks(subject)}
        self.first_cases = [subject.rows[0].facts() | AS_IF_SOLVED for subject in self.supports.values()]
        beyond = engine.library.roles["beyond_approximation"]
        found = survey(engine, self.first_cases, (*OF_POSITION, *beyond))
        self.surveyed = {
            p: v | {NEEDS_STRIPS: any(map(v.get, beyond))} for p, v in zip(self.supports, found, strict=True)
        }
        (own,) = survey(engine, [{**facts, **AS_IF_SOLVED}], (*OF_FLOOR, *OF_WALL))
        self.common = common_values(own, self.surveyed)
        self.is_released = predates_subjects(engine.library)
        self.cases = {place: [self.surveyed[place]] for place in self.asking}
        if not self.is_released:
            later = [(place, row) for place, subject in self.asking.items() for row in subject.rows[1:]]
            values = survey(engine, [row.facts() | AS_IF_SOLVED for _, row in later], ("h", *LOADS, *SPRINGS))
            for (place, _), one in zip(later, values, strict=True):
                self.cases[place].append(one)

    def _is_on_wall(self, place: Placement) -> bool:
        if place.wall_point or place.section is not None or self.surveyed[place]["bearing"] is None:
            return place.wall_point is not None
        return any(wall.area.dwithin(shapely.Point(place.centre), _ON_WALL) for wall in self.floor.walls)

    def _unfit(self, state: str, lacking: Sequence[str] = ()) -> _Outcome:
        return _Outcome([_told(subject, state, lacking) for subject in self.asking.values()])

    def outcome(self, loads: Values | None = None) -> _Outcome:
        """Analyse the floor, under these area loads or else under its own."""
        from checker.plate.geometry.inspection import faults

        scopes = [values["plate_scope"] for values in self.surveyed.values()]
        if beyond := [str(scope) for scope in scopes if scope not in ("covered", None)]:
            return self._unfit(beyond[0])
        lacking = [s.id for s in self.subjects if not s.place and _is_support(s) and JOIN not in s.id]
        lacking += [p.id for p, values in self.surveyed.items() if not (is_modelled(p, values) or self._is_on_wall(p))]
        if lacking or None in self.common.values():
            return self._unfit("incomplete", lacking)
        model, numbers = model_of(self.floor, self.common | (loads or {}), self.surveyed)
        if errors := faults(model):
            return _Outcome([], errors=[(error, model) for error in errors])
        try:
            results = analyser()(model)
        except ModelError:
            return self._unfit("no_mesh")
        except MemoryError:
            return _Outcome([], errors=[(ModelError("no_memory"), model)])
        if not results:
            return self._unfit("running")
        analysed = Analysed(self.floor.id, model, as_released(results) if self.is_released else results, {})
        return _Outcome([self._with_results(place, analysed, numbers.get(place)) for place in self.asking], analysed)

    def _heavier(self, values: Values) -> tuple[float, ...] | None:
        """Return the area loads of a load case, if either is greater than the model's."""
        loads = tuple(max(values[name] or 0.0, self.common[name]) for name in LOADS)
        return loads if loads != tuple(self.common[name] for name in LOADS) else None

    def _is_unlike(self, place: Placement) -> bool:
        """Return whether a load case has something that the model cannot have."""
        cases = self.cases[place]
        if self.is_released and self._heavier(cases[0]):
            return True
        has_other_springs = len({tuple(values[name] for name in SPRINGS) for values in cases}) > 1
        return has_other_springs or any(values["h"] not in (None, self.common["h"]) for values in cases)

    def _with_results(self, place: Placement, analysed: Analysed, number: int | None) -> Subject:
        subject, values, (_, model, results, given) = self.asking[place], self.surveyed[place], analysed
        if number is None:
            return _told(subject, "incomplete", [subject.id])
        support, found = model.supports[number], results["supports"][number]
        reaction = evened(model, support, found, values["v_ratio_least"])
        facts = results_as_facts(support, reaction) | {"plate_imbalance": float(results["imbalance"])}
        facts |= {"V_d_wall_plate": results_as_facts(support, found)["V_d_plate"]} if reaction is not found else {}
        facts |= {"plate_unlike": True} if self._is_unlike(place) else {}
        subject = _told(subject, "solved").with_facts(declared(self.engine.library, facts))
        for name in self.engine.library.roles["approximation"] if values[NEEDS_STRIPS] else ():
            subject = _without_inherited(subject, name, _GIVES_WAY)
        if not has_forces(subject):
            return with_our_forces(subject, model, support, reaction, self.engine.library)
        subject, given[subject.id] = with_heaviest_marked(subject)
        return subject

    def _variant(self, outcome: _Outcome, doubts: Mapping[str, Facts]) -> Variant:
        changed = {subject.id: subject for subject in outcome.subjects}
        return Variant([changed.get(subject.id, subject) for subject in self.subjects], doubts)

    def under_own_loads(self) -> Iterator[Variant]:
        """Yield the floor under each area load that a position or one of its cases states above the floor's."""
        stated: dict[tuple[float, ...], list[str]] = {}
        for place, cases in self.cases.items():
            for loads in filter(None, map(self._heavier, () if self._is_unlike(place) else cases)):
                stated.setdefault(loads, []).append(place.id)
        if len(stated) > _MOST_LOADS:
            stated = {tuple(map(max, *stated)): [name for names in stated.values() for name in names]}
        for loads, names in stated.items():
            outcome = self.outcome(dict(zip(LOADS, loads, strict=True)))
            yield self._variant(outcome, {name: {"own_load_decides": True} for name in names})

    def by_the_rules(self, model: Model) -> Iterator[Variant]:
        """Yield the floor without the given values that take a rule's place in its model, if there are any."""
        inputs = (*OF_FLOOR, *OF_WALL, *SPRINGS, "k_strip_plate")
        names = overridden(self.engine, [*self.first_cases, {**self.facts, **AS_IF_SOLVED}], inputs)
        if not names:
            return
        facts = {name: value for name, value in self.facts.items() if name not in names}
        other = _FloorAnalysis(self.floor, facts, [subject.without(names) for subject in self.subjects], self.engine)
        if (outcome := other.outcome()).analysed and outcome.analysed.model != model:
            # Whoever has justified the value at a position need not do so twice.
            screens = {name for name, rule in self.engine.library.rules.items() if rule.entry.screens == "favourable"}
            concerned = [s.id for s in self.asking.values() if screens.isdisjoint(s.rows[0].waived)]
            doubt = {"given_for_analysis": Others(", ".join(sorted(names)))}
            yield other._variant(outcome, dict.fromkeys(concerned, doubt))


def _within(raw: Mapping[str, object], error: ModelError) -> Path:
    """Return the way from a floor to what is at fault, as far as it is written there."""
    walls, loads = raw.get("walls"), raw.get("loads")
    if error.fault == "wall_outside" and isinstance(walls, list):
        named = (n for n, wall in enumerate(walls) if isinstance(wall, dict) and str(wall.get("id")) == error.name)
        return next((("walls", number) for number in named), ("walls",))
    return ("loads", int(error.name) - 1) if error.fault == "load_outside" and isinstance(loads, list) else ()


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


def analysed(subjects: Subjects, engine: Engine) -> Subjects:
    """Return the subjects with the results as facts, and with our load cases where they have no forces.

    What keeps a floor from being analysed is added to the problems.
    """
    is_asked = any("analysis" in row.shared or "analysis" in row.own for row in subjects.rows)
    if not is_asked or "plate_state" not in engine.library.symbols:
        return subjects
    changed, analyses, variants, problems = list[Subject](), [], list[Variant](), list(subjects.problems)
    for name, own in subjects.by_floor().items():
        floor, asking = subjects.floors.get(name), list(filter(_asks, own))
        if floor is None or floor.outline is None or subjects.problems:
            changed += [s.with_facts({"plate_state": "incomplete" if subjects.problems else "no_plan"}) for s in asking]
        elif any(subject.place for subject in asking):
            work = _FloorAnalysis(floor, subjects.floor_facts[name], own, engine)
            outcome = work.outcome()
            changed += outcome.subjects
            problems += [_problem(error, model, name, subjects) for error, model in outcome.errors]
            if outcome.analysed:
                analyses.append(outcome.analysed)
                variants += (
                    () if work.is_released else (*work.under_own_loads(), *work.by_the_rules(outcome.analysed.model))
                )
    return replace(subjects, analyses=analyses, variants=variants, problems=problems).updated(changed)
