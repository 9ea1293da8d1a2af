"""The parts of the analysed slabs as subjects, with a row for each of their readings."""

from collections.abc import Callable, Iterator, Mapping, Sequence
from dataclasses import replace
from functools import partial

import shapely

from checker.building.model import LAYERS, Area, Floor
from checker.engine.matching.selection import Engine
from checker.engine.rows import Row
from checker.mechanics.site import Others, in_plan, named_places
from checker.project.model import Entry
from checker.subjects.bars import zones_of
from checker.subjects.floor_analysis import asks
from checker.subjects.model import Facts, Run, Spans, Subject, Subjects, stated_by
from checker.subjects.neighbours import OUTERMOST
from checker.subjects.parts.beams import with_beam_forces
from checker.subjects.parts.maps import map_of
from checker.subjects.parts.reading import Covered, Part, SlabReading
from checker.subjects.parts.surface import Reading
from checker.subjects.sections import STEP
from checker.subjects.slab_facts import PART, is_for_parts, most_common
from reports.record.parts import part_key, part_name
from rules.language.library import Library

_MAY_WEAKEN = ("step", "unread")
"""The kinds of zone in which the slab may be thinner than the model has it."""


def _covered(supports: Sequence[Subject], run: Run) -> Covered:
    areas: tuple[list[Area], list[Area]] = [], []
    for subject in (punching := [s for s in supports if s.is_punching]):
        if place := subject.place:
            cases = enumerate(row.fact("section") == STEP for row in subject.rows)
            found = ((at_step, run.value(place, case, name)) for case, at_step in cases for name in OUTERMOST)
            for at_step, perimeter in {id(pair[1]): pair for pair in found if pair[1]}.values():
                bearing = run.value(place, 0, "bearing")
                areas[at_step].extend(in_plan([perimeter.enclosed], place.centre, place.bars_direction, bearing))
    at_supports, at_steps = (shapely.union_all(own or shapely.Polygon()) for own in areas)
    return Covered(at_supports, at_steps, {subject.place.id for subject in punching if subject.place})


def _unmodelled(floor: Floor, shape: Area) -> Facts:
    """Return what the plan shows in a part, and the plate lacks."""
    things = [(zone.kind, zone.note, zone.area) for zone in floor.zones if not zone.stands]
    things += [(spot.kind, spot.note, spot.area) for spot in floor.spots if spot.kind == "unchecked"]
    if not (own := [thing for thing in things if shape.intersects(thing[2])]):
        return {}
    places = named_places([(note, area.point_on_surface().coords[0]) for _, note, area in own])
    may_weaken = any(kind in _MAY_WEAKEN for kind, _, _ in own)
    return {"unmodelled_in_part": places, **({"step_on_plan": True} if may_weaken else {})}


def _inherited(floor: Entry, supports: Sequence[Subject], library: Library) -> Entry:
    """Return the floor's entry with the waivers that a part inherits: its own, and those of most supports."""
    stated = [subject.entries[0].waivers for subject in supports]
    usual = {rule: most_common(own.get(rule) for own in stated) for waivers in stated for rule in waivers}
    waivers = {rule: reason for rule, reason in usual.items() if reason} | dict(floor.waivers)
    own = {rule: why for rule, why in waivers.items() if rule in library.rules and is_for_parts(library, rule)}
    return floor._replace(waivers=own)


def _out_of_place(listed: Subject, facts: Facts, library: Library) -> list[str]:
    """Return what a position states for a part, though only its floor or a region can, and its claims."""
    of_floor = {*facts, *LAYERS, "crack_demand"}.difference(library.roles["of_one_part"])
    stated = {name: value for row in listed.rows for name, value in stated_by(row).items()}
    names = [name for name, value in stated.items() if name in of_floor and value != facts.get(name)]
    return list(dict.fromkeys([*names, *(name for entry in listed.entries for name in entry.claims)]))


def _subject(part: Part, floor: Entry, listed: Subject | None, project: Subjects, library: Library) -> Subject:
    """`listed` is the position that speaks of the part."""
    slab, entries, rows = project.slabs[floor.floor], [], []
    first, own = (listed.entries[0], listed.rows[0].levels[-1]) if listed else (floor, {})
    stated = listed.entries[0].waivers.keys() - listed.rows[0].inherited_waivers if listed else set()
    waivers = {**floor.waivers, **{rule: first.waivers[rule] for rule in stated}}
    regions, unmodelled = project.region_facts[floor.floor], _unmodelled(slab.floor, part.shape)
    if (spans := project.spans.get(floor.floor)) and spans.layout.turned.intersects(part.shape):
        unmodelled = {**unmodelled, "bars_turned": True}
    if unread := [zone.unread for zone in slab.floor.unread_bars if part.shape.intersects(zone.area)]:
        unmodelled = {**unmodelled, "bars_unread": unread[0]}
    for case, facts in part.readings:
        numbers = slab.regions_at((facts["x"], facts["y"])) if "x" in facts else []
        entry = first._replace(id=part.id, case=case, waivers=waivers, claims={})
        entry = entry._replace(regions=tuple(regions[number][0] for number in numbers if number < len(regions)))
        refused = _out_of_place(listed, facts, library) if listed else []
        kept = {name: value for name, value in own.items() if name not in refused and value != facts.get(name)}
        shared = {**facts, **unmodelled, **kept} | ({"stated_for_part": Others(", ".join(refused))} if refused else {})
        entries.append(entry.keeping(shared))
        inherited = {name: value for name, value in facts.items() if not library.symbols[name].entry.supplied}
        rows.append(Row(shared, {}, frozenset(waivers), (), (inherited, kept), frozenset(waivers.keys() - stated)))
    return Subject(entries, rows, supports=part.supports)


def _unanalysed(project: Subjects, by_floor: Mapping[str, Sequence[Subject]]) -> Iterator[str]:
    """Yield the floors that ask for an analysis and get none, if no position says so."""
    for name in project.slabs:
        is_told = any(subject.is_punching for subject in by_floor.get(name, ()))
        if project.floor_facts.get(name, {}).get("analysis") and name not in project.spans and not is_told:
            yield name


def _reader(spans: Spans, supports: Sequence[Subject], run: Run) -> Callable[[], SlabReading]:
    """The bars over the supports say nothing of the spans, unless the plan gives bars too."""
    floor, engine = spans.layout.floor, spans.layout.engine
    zones = zones_of(floor, supports, spans.layout.direction, engine) if floor.bars else ()
    return partial(SlabReading, spans, zones, _covered(supports, run))


def with_parts(project: Subjects, run: Run, engine: Engine) -> Subjects:
    """Return the project with the parts of its analysed slabs. They take the place of positions that name them."""
    library, by_floor, parts, maps = engine.library, project.by_floor(), dict[str, Sequence[Part]](), []
    for name, spans in ((name, spans) for name, spans in project.spans.items() if "spans" in spans.analysed.results):
        project = project.updated(list(with_beam_forces(spans, by_floor.get(name, ()))))
        if spans.layout.bays:
            read = _reader(spans, by_floor.get(name, ()), run)
            parts[name] = read().parts
            # The grids of all floors would take too much memory, so a record reads each floor again.
            maps.append(partial(map_of, read))
    for name in _unanalysed(project, by_floor):
        unknown = Reading("", {"check": PART, "part_check": "analysis"})
        parts[name] = [Part(part_name("slab"), shapely.Polygon(), [unknown])]
    listed = {(s.floor, part_key(s.id)): s for s in project.listed if s.fact("check") == PART}
    if not (parts or listed):
        return project
    found = [subject for subject in project.listed if subject.fact("check") != PART]
    for name, own in parts.items():
        floor = _inherited(project.floor_entries[name], list(filter(asks, by_floor.get(name, ()))), library)
        found += [_subject(part, floor, listed.pop((name, part_key(part.id)), None), project, library) for part in own]
    # Whether a floor has such a part is not known before it is analysed, and its positions say why it is not.
    waiting = {s.floor for s in project.listed if asks(s) and s.floor not in project.spans}
    found += [subject for subject in listed.values() if subject.floor not in waiting]
    return replace(project, maps=maps).holding(found)
