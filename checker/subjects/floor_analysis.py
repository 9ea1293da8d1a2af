"""Analysing one floor, and handing the results to its supports."""

from collections.abc import Mapping, Sequence
from copy import copy
from dataclasses import replace
from functools import cached_property
from math import inf
from typing import Any, NamedTuple

import shapely

from checker.analysis.modelling import (
    FORCES,
    LOADS,
    NEEDS_STRIPS,
    OF_EXTRAS,
    OF_FLOOR,
    OF_PART,
    OF_POSITION,
    OF_RAFT,
    OF_STEP,
    OF_STOREY,
    OF_WALL,
    OPTIONAL,
    OUTERMOST,
    SLAB,
    SPRINGS,
    STEP,
    Values,
    common_values,
    is_modelled,
    loads_on,
    model_of,
)
from checker.analysis.solving import KILO, Analysed, analyser, as_in_early_records
from checker.building.model import JOIN, Area, Load, Placement
from checker.engine.matching.selection import Engine
from checker.mechanics.site import Others
from checker.mechanics.slab.surroundings import OPENINGS_WITHIN
from checker.plate.model import Deviation, Foot, Model, ModelError, loads_within
from checker.project.model import checks_parts, predates_subjects
from checker.subjects.bay_layout import Layout
from checker.subjects.depths import with_typed_panels
from checker.subjects.model import Facts, Spans, Subject, declared
from checker.subjects.plate_results import (
    evened,
    greatest_forces,
    has_forces,
    heaviest_without_forces,
    pressing,
    results_as_facts,
    with_heaviest_marked,
    with_our_forces,
)
from checker.subjects.sections import AT_STEP, is_thickened
from checker.subjects.slab_facts import facts_of_parts
from checker.subjects.slabs import Slab
from checker.subjects.survey import AS_IF_SOLVED, survey
from reports.record.analyses import PlateResults
from units import first_of

_NAMED = 6
_ON_WALL = 500.0
"""A wall's end or corner that is typed in stands on a wall of the plan if it is this near, in mm."""
_TOUCH = 1.0
_GIVES_WAY = "2"
"""An inherited level of approximation gives way to the analysis where it does not apply, if it is this one."""


def asks(subject: Subject) -> bool:
    """Return whether it wants its floor analysed."""
    return any(row.fact("analysis") for row in subject.rows) and subject.is_punching


def _told(subject: Subject, state: str, lacking: Sequence[str] = ()) -> Subject:
    named = Others(first_of(lacking, _NAMED)) if lacking or state == "incomplete" else None
    return subject.with_facts({"plate_state": state, "plate_lacks": named})


def _without_inherited(subject: Subject, name: str, word: str) -> Subject:
    """Return it without a fact, if it only inherits that and has that word for it."""
    first, cases = subject.rows[0], zip(subject.entries, subject.rows, strict=True)
    if first.shared.get(name) != word or name in first.levels[-1]:
        return subject
    entries = [entry if name in row.own else entry._replace(without=entry.without | {name}) for entry, row in cases]
    return subject._replace(entries=entries).with_facts({name: None})


class Outcome(NamedTuple):
    subjects: Sequence[Subject]
    """Those that asked for the analysis."""
    analysed: Analysed | None = None
    errors: Sequence[tuple[ModelError, Model]] = ()
    layout: Layout | None = None

    @property
    def spans(self) -> Spans | None:
        return Spans(self.layout, self.analysed) if self.layout and self.analysed else None


class FloorAnalysis:
    """A floor with a plan, and what the rules say of it and its supports before it is analysed."""

    def __init__(self, slab: Slab, facts: Mapping[str, Any], subjects: Sequence[Subject], engine: Engine) -> None:
        self.slab, self.floor, self.facts, self.subjects, self.engine = slab, slab.floor, facts, subjects, engine
        self.supports = {s.place: s for s in subjects if s.place and s.is_punching}
        self.asking = {place: subject for place, subject in self.supports.items() if asks(subject)}
        self.first_cases = [subject.rows[0].facts() | AS_IF_SOLVED for subject in self.supports.values()]
        beyond = engine.library.roles["beyond_approximation"]
        found = survey(engine, self.first_cases, (*OF_POSITION, *beyond))
        self.surveyed = {
            p: v | {NEEDS_STRIPS: any(map(v.get, beyond))} for p, v in zip(self.supports, found, strict=True)
        }
        for place in (place for place in self.supports if not place.is_support):
            self.surveyed[place]["plate_scope"] = None
        self.is_raft = any(values["plate_scope"] == "raft" for values in self.surveyed.values())
        # All that stands on a raft may come from the storey above.
        self.is_raft |= slab.plain.get("slab") == "raft" and not any(place.is_support for place in self.supports)
        self._survey_sections()
        (own,) = survey(
            engine,
            [{**facts, **AS_IF_SOLVED}],
            (*OF_FLOOR, *OF_WALL, *OF_RAFT, *OF_EXTRAS, *OF_STOREY, *OPTIONAL, "plate_scope"),
        )
        self.common = common_values(own, self.surveyed)
        self.scopes = [values["plate_scope"] for values in self.surveyed.values() if values["plate_scope"]]
        if not self.scopes and checks_parts(engine.library):
            self.scopes = [own["plate_scope"]]
        self.parts = self._parts(with_typed_panels(slab, list(self.supports.values())))
        self.is_trial = False
        self.layout: Layout | None = None
        self.predates_subjects = predates_subjects(engine.library)
        self.cases = {place: [self.surveyed[place]] for place in self.asking}
        if not self.predates_subjects:
            later = [(place, row) for place, subject in self.asking.items() for row in subject.rows[1:]]
            values = survey(engine, [row.facts() | AS_IF_SOLVED for _, row in later], ("h", *LOADS, *SPRINGS))
            for (place, _), one in zip(later, values, strict=True):
                self.cases[place].append(one)

    def _survey_sections(self) -> None:
        """Add what the model needs of drop panels and pits, and of the columns on a raft."""
        thickened = {place: subject for place, subject in self.supports.items() if is_thickened(subject)}
        at_steps = [
            s.with_facts({**s.beyond_pit, **AT_STEP}).rows[0].facts() | AS_IF_SOLVED for s in thickened.values()
        ]
        for place, values in zip(thickened, survey(self.engine, at_steps, OF_STEP), strict=True):
            self.surveyed[place][STEP] = values
        if self.is_raft:
            outer = survey(self.engine, self.first_cases, ["perimeter_1"])
            for (place, subject), values in zip(self.supports.items(), outer, strict=True):
                self.surveyed[place] |= {FORCES: greatest_forces(subject), OUTERMOST: values["perimeter_1"]}

    def _parts(self, slab: Slab) -> list[tuple[Area, Values]]:
        if not slab.stated:
            return [(self.floor.outline, self.common)]
        found = survey(self.engine, [{**part.facts, **AS_IF_SOLVED} for part in slab.parts], OF_PART)
        # Positions may state their concrete in ways that say nothing of the floor's.
        modulus = self.common["E_plate"]
        return [(p.area, v | {"E_plate": v["E_plate"] or modulus}) for p, v in zip(slab.parts, found, strict=True)]

    def _lacks_values(self) -> bool:
        floor, of_part = self.floor, (*SLAB, "E_plate", *(OF_RAFT if self.is_raft else ()))
        needed = [name for name in OF_FLOOR if name not in of_part] + ([] if self.is_raft else [*OF_WALL])
        if floor.beams or floor.balconies or any(wall.is_masonry for wall in floor.walls):
            needed += [name for name in OF_EXTRAS if name != "column_length" or not self.is_raft]
        return None in (*map(self.common.get, needed), *(part[name] for _, part in self.parts for name in of_part))

    def _unloaded_walls(self) -> list[str]:
        """Return the walls on a raft that no line load runs along."""
        lines = [load.shape for load in self.floor.loads if load.kind == "line"]
        walls = self.floor.walls if self.is_raft else ()
        loaded = ((wall, sum(shapely.length(shapely.intersection(lines, wall.area)))) for wall in walls)
        return [wall.id for wall, length in loaded if length < shapely.LineString(wall.axis).length / 2]

    def _is_on_wall(self, place: Placement) -> bool:
        if place.wall_point or place.section is not None or self.surveyed[place]["bearing"] is None:
            return place.wall_point is not None
        return any(wall.area.dwithin(shapely.Point(place.centre), _ON_WALL) for wall in self.floor.walls)

    def unfit(self, state: str, lacking: Sequence[str] = ()) -> Outcome:
        return Outcome([_told(subject, state, lacking) for subject in self.asking.values()])

    def add_loads(self, loads: Sequence[Load]) -> None:
        """Add the loads from the storeys above, before the model is asked for."""
        if loads:
            self.floor = replace(self.floor, loads=(*self.floor.loads, *loads))
            self.slab = replace(self.slab, floor=self.floor)

    @cached_property
    def model(self) -> tuple[Model, dict[Placement, int]] | Outcome:
        """The model and the numbers of its supports, or why there is none."""
        from checker.plate.geometry.inspection import faults

        scopes = list(dict.fromkeys(filter(None, self.scopes)))
        if beyond := [str(scope) for scope in scopes if scope not in ("covered", "raft")]:
            return self.unfit(beyond[0])
        if len(scopes) > 1:
            return self.unfit("ground")
        lacking = [s.id for s in self.subjects if not s.place and s.is_punching and JOIN not in s.id]
        unknown = (place for place, values in self.surveyed.items() if not is_modelled(place, values, self.floor))
        lacking += [
            *(place.id for place in unknown if place.is_support and not self._is_on_wall(place)),
            *self._unloaded_walls(),
        ]
        if lacking or self._lacks_values():
            return self.unfit("incomplete", lacking)
        model, numbers = model_of(self.floor, self.common, self.surveyed, self.parts, self.is_raft)
        if errors := faults(model):
            return Outcome([], errors=[(error, model) for error in errors])
        if checks_parts(self.engine.library):
            self.layout = self.layout or self._layout(model)
            model = replace(model, sampling=self.layout.sampling)
        return replace(model, tolerance=Deviation(inf, inf, inf)) if self.is_trial else model, numbers

    def _layout(self, model: Model) -> Layout:
        slab, depths = with_typed_panels(self.slab, supports := list(self.supports.values())), self.parts
        facts = facts_of_parts(slab, supports, [values["h"] for _, values in depths], self.engine.library)
        return Layout(slab, model, facts, self.engine)

    def tried_with(self, parts: Sequence[tuple[Area, Values]]) -> "FloorAnalysis":
        """Return a copy with other values in its parts. It shows whether they decide, so its mesh is trusted."""
        other = copy(self)
        other.parts, other.is_trial = list(parts), True
        other.__dict__.pop("model", None)
        return other

    def outcome(self) -> Outcome:
        if isinstance(found := self.model, Outcome):
            return found
        model, numbers = found
        try:
            results = analyser()(model)
        except ModelError as error:
            return self.unfit("lifted" if error.fault == "lifted" else "no_mesh")
        except MemoryError:
            return Outcome([], errors=[(ModelError("no_memory"), model)])
        if not results:
            return self.unfit("running")
        results = as_in_early_records(results) if self.predates_subjects else results
        analysed = Analysed(self.floor.id, model, results, {})
        told = [self._with_results(place, analysed, numbers.get(place)) for place in self.asking]
        return Outcome(told, analysed, layout=self.layout)

    def _own_part(self, place: Placement) -> Values | None:
        """Return the values of the part at a support that has the support's thickness, or round its panel."""
        if len(self.parts) == 1:
            return self.parts[0][1]
        subject, h = self.supports[place], self.surveyed[place]["h"]
        reach = OPENINGS_WITHIN if is_thickened(subject) else 0.0
        near = sorted(self.parts, key=lambda part: part[0].distance(shapely.Point(place.centre)))
        own = (values for area, values in near if area.distance(place.footprint) <= reach + _TOUCH)
        return next((values for values in own if h in (None, values["h"])), None)

    def heavier(self, place: Placement, values: Values) -> tuple[float, ...] | None:
        """Return by how much the area loads of a load case exceed the model's, if either does."""
        if not (own := self._own_part(place)):
            return None
        more = tuple(max((values[name] or 0.0) - own[name], 0.0) for name in LOADS)
        return more if any(more) else None

    def _own_share(self, place: Placement) -> float:
        """Return by what share of the model's area loads those of its heaviest load case exceed them."""
        more = max((sum(self.heavier(place, case) or ()) for case in self.cases[place]), default=0.0)
        own = self._own_part(place)
        return more / sum(own[name] for name in LOADS) if own and more else 0.0

    def is_unlike(self, place: Placement) -> bool:
        """Return whether a load case has something that the model cannot have."""
        cases, own = self.cases[place], self._own_part(place)
        if own is None or (self.predates_subjects and self.heavier(place, cases[0])):
            return True
        has_other_springs = len({tuple(values[name] for name in SPRINGS) for values in cases}) > 1
        has_other_springs |= self.is_raft and not self.is_trial and cases[0]["k_s"] != own["k_s"]
        return has_other_springs or any(values["h"] not in (None, own["h"]) for values in cases)

    def _with_results(self, place: Placement, analysed: Analysed, number: int | None) -> Subject:
        subject, values, (_, model, results, given) = self.asking[place], self.surveyed[place], analysed
        if number is None:
            return _told(subject, "incomplete", [subject.id])
        support, found = model.supports[number], results["supports"][number]
        reaction = evened(model, support, found, values["v_ratio_least"])
        reaction = pressing(model, support, reaction, values["V_d_allowance"])
        facts = results_as_facts(support, reaction) | {"plate_imbalance": float(results["imbalance"])}
        facts |= {"V_d_wall_plate": results_as_facts(support, found)["V_d_plate"]} if reaction is not found else {}
        facts |= self._of_raft(model, results) if self.is_raft else {}
        facts |= {"plate_unlike": True} if self.is_unlike(place) else {}
        facts |= {"V_d_own_load": share * found["full"][0] * KILO} if (share := self._own_share(place)) else {}
        facts = {name: value for name, value in facts.items() if not (self.is_trial and name.startswith("mesh_change"))}
        subject = _told(subject, "solved").with_facts(declared(self.engine.library, facts))
        for name in self.engine.library.roles["approximation"] if values[NEEDS_STRIPS] else ():
            subject = _without_inherited(subject, name, _GIVES_WAY)
        if not has_forces(subject):
            return with_our_forces(subject, model, support, reaction, self.engine.library)
        if isinstance(support, Foot) and not loads_on(place, self.floor):
            # Our force is the designer's, so there is nothing to compare.
            return subject
        subject, given[subject.id] = with_heaviest_marked(subject)
        least, library = (values["force_share_least"] or 0.0) * found["full"][0], self.engine.library
        least = min(least, found["full"][0] - (values["V_d_allowance"] or 0.0) / KILO)
        if not 0 < given[subject.id]["V_d"] < least or self._is_waived(subject):
            return subject
        ours = with_our_forces(heaviest_without_forces(subject, library), model, support, reaction, library)
        return subject._replace(entries=[*subject.entries, *ours.entries], rows=[*subject.rows, *ours.rows])

    def _is_waived(self, subject: Subject) -> bool:
        """Return whether the user accepts the designer's force, however far it is from ours."""
        rules = self.engine.library.rules
        return any("force_agrees" in rules[name].reads for name in subject.rows[0].waived & rules.keys())

    def _of_raft(self, model: Model, results: PlateResults) -> Facts:
        water = sum((area & model.slab).area * values["water_pressure"] for area, values in self.parts)
        found = {"plate_contact": float(results["contact"])}
        if not water:
            return found
        weight = loads_within((*model.own_loads, *model.further_loads), model.slab)[0] + water
        return found | {"U_k_water": float(water), "G_k_raft": float(weight)}
