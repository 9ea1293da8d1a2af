"""Putting the subjects on their floors, and supplying what the plans show round them."""

import math
from collections.abc import Callable, Container, Iterable, Iterator, Mapping, Sequence
from dataclasses import replace

import shapely

from checker.building.model import Beam, Column, Floor, Placement, Point, Spot, WallPoint
from checker.building.positions import Drawn, Stated, matches
from checker.building.spots import without_supported
from checker.building.storeys import from_the_top
from checker.building.walls import free_walls
from checker.engine.matching.selection import Engine
from checker.project.model import checks_parts, predates_parts, predates_subjects
from checker.subjects import feet, loads, unchecked
from checker.subjects.bars import PlanBars
from checker.subjects.column_sections import SECTION_FACTS, are_alike, facts_of, section_of
from checker.subjects.cutouts import Cutter
from checker.subjects.depths import Depths, without_typed_panels
from checker.subjects.early_records import with_unchecked_things
from checker.subjects.model import Facts, Subject, Subjects, declared, stated_by
from checker.subjects.regions import agreed_facts, slab_of, with_borders, with_region_facts, with_short_loads
from checker.subjects.slab_facts import PART
from checker.subjects.slabs import Slab
from checker.subjects.spots import PlacedFloor, as_kind, with_waivers_handed_over
from reports.record.parts import part_key
from rules.language.problems import Problem
from units import quoted
from units.language import tr

_SAME_PLACE = 3.0
"""Places that differ by no more than this many mm are the same."""
_SUBJECT_OF: dict[str, Callable[[Subject, Spot, PlacedFloor], Subject]] = {
    "load": loads.subject_of,
    "unchecked": unchecked.subject_of,
    "curved_wall": unchecked.subject_of,
    "beam": unchecked.subject_of,
    "unsupported": unchecked.subject_of,
    "foot": feet.subject_of,
}
"""For each kind of spot, what makes a subject of it."""


def _point(x: float | None, y: float | None) -> Point | None:
    return None if x is None or y is None else (x, y)


def _typed(subject: Subject) -> Subject:
    """Return it in the place that it states itself, if it states one."""
    if (centre := _point(subject.fact("x"), subject.fact("y"))) is None:
        return subject
    direction, facts = subject.fact("bars_direction") or 0.0, {name: subject.fact(name) for name in SECTION_FACTS}
    return subject._replace(place=Placement(subject.id, centre, direction, section_of(facts, centre, direction)))


def _moved(area: shapely.Geometry, start: Point, end: Point) -> shapely.Geometry:
    offset = end[0] - start[0], end[1] - start[1]
    return shapely.transform(area, lambda points: points + offset) if any(offset) else area


def _drawn(subject: Subject, drawn: Column | WallPoint) -> Subject:
    """Return it as the plan draws it. The plan wins over the defaults, and the position's own facts over both."""
    first = subject.rows[0]
    own, direction = stated_by(first), subject.fact("bars_direction") or 0.0
    if isinstance(drawn, WallPoint):
        shown, centre = {"support": "wall_end" if len(drawn.runs) == 1 else "wall_corner"}, drawn.centre
    else:
        shown = facts_of(drawn, direction, own.get("rotation", 0.0))
        centre = own.get("x", drawn.centre[0]), own.get("y", drawn.centre[1])
    supplied: Facts = {f"{fact}_plan": value for fact, value in shown.items()} | {"x": centre[0], "y": centre[1]}
    if is_same_shape := own.get("support", shown["support"]) == shown["support"]:
        inherited = frozenset(SECTION_FACTS).difference(first.levels[-1])
        subject = subject._replace(entries=[entry._replace(without=inherited) for entry in subject.entries])
        supplied |= dict.fromkeys(inherited & first.shared.keys())
    subject = subject.with_facts(supplied)
    if isinstance(drawn, WallPoint):
        sizes = [own[size] for size in ("a_x", "a_y") if size in own]
        is_alike = is_same_shape and all(min(abs(s - t) for t in drawn.thicknesses) <= _SAME_PLACE for s in sizes)
        place = Placement(subject.id, centre, direction, wall_point=drawn)
    else:
        section, typed = _moved(drawn.area, drawn.centre, centre), []
        for row in subject.rows:
            if stated := {name: value for name in SECTION_FACTS if (value := row.fact(name)) is not None}:
                facts = shown | stated
                typed.append(section if facts["support"] == "polygon" else section_of(facts, centre, direction))
        is_alike = all(are_alike(section, other) for other in typed)
        place = Placement(subject.id, centre, direction, typed[0] if typed and typed[0] else section)
    if not is_alike:
        subject = subject.with_facts({"unlike_plan": True}).showing(*(f"{fact}_plan" for fact in shown))
    return subject._replace(place=place)


def _surroundings(cutter: Cutter, place: Placement, drawn: Drawn | None) -> Facts:
    if not isinstance(drawn, Column):
        return cutter.facts(place, None)
    is_polygon = not (drawn.diameter or drawn.sizes)
    facts = cutter.facts(place, _moved(drawn.area, drawn.centre, place.centre) if is_polygon else None)
    if (distance := math.dist(place.centre, drawn.centre)) > _SAME_PLACE:
        there = cutter.facts(
            replace(place, centre=drawn.centre, section=drawn.area), drawn.area if is_polygon else None
        )
        facts["offset_plan"] = distance
        if "site" in there and "site" in facts:
            facts |= {"surroundings_drawn": there["surroundings"], "site_drawn": there["site"]}
        else:
            facts["off_slab"] = True
    return facts


def _has_one_place(subject: Subject) -> bool:
    names = ("x", "y", "bars_direction")
    cases = [row for row in subject.rows if not row.own.keys().isdisjoint(names)]
    return len({tuple(map(row.fact, names)) for row in (subject.rows[0], *cases)}) == 1


def _placed(subject: Subject, drawn: Drawn | None) -> Subject:
    subject = _drawn(subject, drawn) if isinstance(drawn, Column | WallPoint) else _typed(subject)
    if subject.place and _has_one_place(subject):
        return subject
    return subject._replace(place=None).with_facts({"unplaced": True})


def _without_borne_ends(supports: Sequence[Subject]) -> list[Subject]:
    """Leave out the ends of beams that lie on a column which only a position brings."""
    columns = shapely.STRtree([s.place.section for s in supports if s.place and s.place.section is not None])
    ends = (s for s in supports if s.place and isinstance(s.place.wall, Beam) and not stated_by(s.rows[0]))
    borne = {end.id for end in ends if end.place and len(columns.query(end.place.footprint, "dwithin", _SAME_PLACE))}
    return [subject for subject in supports if subject.id not in borne]


def _names_part(subject: Subject, drawn: Container[str], engine: Engine) -> bool:
    """Return whether a position only speaks of a part of the slab, as to waive a finding."""
    if not (checks_parts(engine.library) and stated_by(subject.rows[0]).keys().isdisjoint(("x", "support", "V_d"))):
        return False
    return subject.id not in drawn and bool(part_key(subject.id))


def _named_twice(parts: Iterable[Subject]) -> Iterator[Problem]:
    first: dict[str, str] = {}
    for subject in parts:
        if (name := first.setdefault(part_key(subject.id), subject.id)) != subject.id:
            message = tr("this is the same part of the slab as {name}. Join the two entries", name=quoted(name))
            yield subject.entries[0].problem(("id",), message)


def _on_plan(
    floor: Floor,
    subjects: Sequence[Subject],
    project: Subjects,
    engine: Engine,
    above: Mapping[str, Sequence[Placement]],
) -> tuple[Slab, list[Subject]]:
    own = {subject.id: stated_by(subject.rows[0]) for subject in subjects}
    shown = matches(floor, {n: Stated(_point(f.get("x"), f.get("y")), f.get("support")) for n, f in own.items()})
    points = {name: drawn.centre for name, drawn in shown.items()}
    points |= {name: point for name, facts in own.items() if (point := _point(facts.get("x"), facts.get("y")))}
    standing = [(s, points[s.id]) for s in subjects if s.id in points and not isinstance(shown.get(s.id), Spot)]
    slab = slab_of(floor, project, standing)
    telling = [s for s, _ in standing if own[s.id]]
    if not predates_parts(engine.library):
        telling = [s for s in telling if s.fact("slab") or not isinstance(shown.get(s.id), WallPoint)]
    if all(s.fact("slab") == "raft" for s in telling) and slab.plain.get("slab") == "raft":
        # The schedule says so for each column, and the plan's walls stand on the same raft.
        subjects = [subject if subject.fact("slab") else subject.with_facts({"slab": "raft"}) for subject in subjects]
    if not predates_parts(engine.library):
        agreed = agreed_facts([s for s, _ in standing if own[s.id] and isinstance(shown.get(s.id), Column)])
        subjects = [s.with_lacking(agreed) if isinstance(shown.get(s.id), Column | WallPoint) else s for s in subjects]
    subjects = [with_region_facts(subject, points.get(subject.id), slab, project) for subject in subjects]
    at_spots = {s.id: s for s in subjects if isinstance(shown.get(s.id), Spot)}
    supports = _without_borne_ends([_placed(s, shown.get(s.id)) for s in subjects if s.id not in at_spots])
    places = [subject.place for subject in supports if subject.place]
    floor = without_typed_panels(without_supported(floor, [place.footprint for place in places]), supports)
    slab = replace(slab, floor=floor)
    cutter, lengths, depths = Cutter(floor, places), free_walls(floor), Depths(slab, places, engine)
    bars = PlanBars(slab, places, engine)
    for number, subject in enumerate(supports):
        if place := subject.place:
            facts = _surroundings(cutter, place, shown.get(subject.id))
            facts |= {"l_free_wall": round(lengths[place.wall_point], 3)} if place.wall_point in lengths else {}
            subject = with_borders(subject.with_facts(declared(engine.library, facts)), slab, engine)
            supports[number] = bars.told(depths.told(subject))
    if predates_subjects(engine.library):
        return slab, with_unchecked_things(floor, supports)
    around = PlacedFloor(slab, cutter, [s for s in supports if s.place], engine, project.floors, above)
    spots = [spot for spot in floor.spots if spot.id in at_spots]
    others = [depths.told(_SUBJECT_OF[spot.kind](at_spots[spot.id], spot, around)) for spot in spots]
    others = [bars.told(other) if other.is_punching or other.fact("check") == "load" else other for other in others]
    return slab, [*with_short_loads(supports, slab, engine), *with_waivers_handed_over(others, spots, around)]


def placed(subjects: Subjects, engine: Engine) -> Subjects:
    """Return the subjects with their places, and with the facts that follow from the plans.

    Positions that have coordinates but name no floor stand on one whose id is empty.
    """
    if "site" not in engine.library.symbols:
        return subjects
    floors, by_floor, found = dict(subjects.floors), subjects.by_floor(), list[Subject]()
    slabs: dict[str, Slab] = {}
    # A storey on walls alone may have no position, and still hands its loads down.
    stack = from_the_top(floors.values())
    by_floor = by_floor | {floor.id: [] for floor in stack if len(stack) > 1 and floor.id not in by_floor}
    if checks_parts(engine.library):
        asking = (name for name, facts in subjects.floor_facts.items() if facts.get("analysis"))
        by_floor |= {name: [] for name in asking if name not in by_floor and floors[name].outline is not None}
    planned = [name for name in by_floor if name and floors[name].outline is not None]
    beside_plans = {id(subject.entries[0].source) for name in planned for subject in by_floor[name]}
    above, problems = dict[str, list[Placement]](), list(subjects.problems)
    for name, own in sorted(by_floor.items(), key=lambda item: -(floors.get(item[0], Floor("")).elevation or 0.0)):
        if name in planned:
            drawn = matches(floors[name], {s.id: Stated(None, None) for s in own})
            parts = {
                s.id: as_kind(s, PART, {}).with_facts({"part_check": "name"})
                for s in own
                if _names_part(s, drawn, engine)
            }
            slabs[name], own = _on_plan(floors[name], [s for s in own if s.id not in parts], subjects, engine, above)
            own += parts.values()
            problems += _named_twice(parts.values())
            above[name] = [subject.place for subject in own if subject.place]
            floors[name] = slabs[name].floor
        else:
            own = list(map(_typed, own))
        if not name and any(subject.place for subject in own):
            floors[name] = Floor(name)
            is_lost = (s.place and id(s.entries[0].source) in beside_plans for s in own)
            own = [s.with_facts({"floorless": True}) if lost else s for s, lost in zip(own, is_lost, strict=True)]
        found += own
    if not planned and not any(subject.place for subject in found):
        return subjects
    found.sort(key=lambda subject: subject.number)
    return replace(subjects, floors=floors, slabs=slabs, problems=problems).holding(found)
