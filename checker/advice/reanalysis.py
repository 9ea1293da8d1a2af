"""Confirming the remedies that change a floor's plate model, by analysing the floor again with each of them."""

from collections.abc import Iterator, Mapping
from dataclasses import replace
from typing import Any

from checker.advice.changes import influences
from checker.advice.outcomes import outcomes_of, with_results
from checker.analysis.modelling import SLAB, SPRINGS
from checker.assessment import Assessment, assess
from checker.building.positions import key_of
from checker.project.model import Entry
from checker.project.review import FIELDS
from checker.source import Source, as_name
from reports.record.types import Remedy
from rules.language.problems import InputError

_IN_THE_MODEL = ("bearing", "panel", "panel_h", *SLAB, *SPRINGS)


def facts_in_model(assessment: Assessment, row: int) -> frozenset[str]:
    """Return the facts that give a position's section, stiffness and load, if its floor is analysed."""
    if all(analysis.floor != assessment.project.entries[row].floor for analysis in assessment.project.analyses):
        return frozenset()
    batch = assessment.results.of(row)[0]
    return frozenset({*_IN_THE_MODEL, *influences(batch, [name for name in _IN_THE_MODEL if name in batch.steps])})


def changes_model(assessment: Assessment, row: int, remedy: Remedy) -> bool:
    facts = facts_in_model(assessment, row)
    return any(facts.intersection(changes) for changes in (remedy["changes"], *remedy["cases"].values()))


def _changed(position: Mapping[str, Any], remedy: Remedy) -> dict[str, Any]:
    def own(layer: Mapping[str, Any]) -> Mapping[str, Any]:
        return remedy["cases"].get(as_name(layer.get("case")), {})

    cases = {"cases": [{**case, **own(case)} for case in position["cases"]]} if position.get("cases") else own(position)
    return {**position, **remedy["changes"], **cases}


def floors_needed(assessment: Assessment, entry: Entry) -> set[str]:
    """Return the entry's floor, and in a building those above it, which bring its loads."""
    plans = assessment.project.floors
    if (level := plans[entry.floor].elevation) is None:
        return {entry.floor}
    above = (name for name, plan in plans.items() if plan.elevation is not None and plan.elevation > level)
    return {entry.floor, *above}


def _floor_with(assessment: Assessment, entry: Entry, remedy: Remedy) -> Iterator[Source]:
    """Yield the sources with only the entry's floor or building, and with the remedy written into its position."""
    kept = floors_needed(assessment, entry)
    for source in assessment.project.sources:
        listed = {key_of(source, position): position for position in source.document.get("positions") or ()}
        if source is entry.source:
            key = entry.floor, entry.id
            listed[key] = _changed(listed.get(key, {"id": entry.id, "floor": entry.floor}), remedy)
        positions = [position for (floor, _), position in listed.items() if floor in kept]
        floors = [floor for floor in source.document.get("floors") or () if as_name(floor.get("id")) in kept]
        floors = [{key: value for key, value in floor.items() if key != "like"} for floor in floors]
        if positions or floors:
            document = {key: value for key, value in source.document.items() if key not in (*FIELDS, "review")}
            yield replace(source, document=document | {"positions": positions, "floors": floors})


def reanalysed(assessment: Assessment, row: int, remedy: Remedy) -> Remedy | None:
    """Return the remedy with what it gives after a new analysis, or None if the position is then still too weak."""
    entry = assessment.project.entries[row]
    try:
        changed = assess(list(_floor_with(assessment, entry, remedy)), assessment.engine)
    except InputError:
        return None
    rows = [number for number, other in enumerate(changed.project.entries) if other.name == entry.name]
    before = outcomes_of(assessment.results, assessment.rows_of(entry.position))
    found = with_results(remedy, list(outcomes_of(changed.results, rows)), list(before))
    return found if (found["utilisation"] or 0) <= 1 else None
