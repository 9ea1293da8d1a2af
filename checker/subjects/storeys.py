"""What the storeys of a building say of each other's supports, and the take-down as the record has it."""

import math
from collections import Counter
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import replace

import numpy as np
import shapely

from checker.analysis.solving import KILO, Analysed
from checker.building.model import STIFFENING, UNCHECKED, Area, Floor, Placement, Point
from checker.building.storeys import FOOT, below, from_the_top, landing, moved
from checker.engine.matching.selection import Engine
from checker.mechanics.drawing import rounded
from checker.mechanics.site import Others
from checker.plate.model import Combination, Floats
from checker.subjects.model import Facts, Subject, Subjects, declared
from checker.subjects.plate_results import greatest_forces, with_heaviest_told
from checker.subjects.takedown import Bearer, Storey, Takedown
from reports.record import building as recorded
from rules.language.library import Library

_SAME_COLUMN = 500.0
"""Positions of two floors stand in one column if they are no further apart than this many mm."""
_LEFT_OUT = tuple(f"{kind}_on_plan" for kind in (*STIFFENING, UNCHECKED))
"""They say that a zone near a support is not in the plate model."""
_SAME_GIRTH = 1.02
"""Two plans of one column may differ by this factor."""


def takedown_of(subjects: Subjects) -> Takedown:
    return Takedown(subjects.slabs, {name: list(places) for name, places in subjects.places.items()})


def _length(name: str, upper: Storey, lower: Storey, point: Area) -> Facts:
    height = round((upper.floor.elevation or 0.0) - (lower.floor.elevation or 0.0), 3)
    return {f"{name}_plan": height} | ({f"{name}_rise": rise} if (rise := upper.rise(point, lower)) else {})


def _usual_length(storey: Storey, takedown: Takedown) -> Facts:
    """Return the length that most of a floor's supports have."""
    landed = ((one, one.floor) for some in takedown.landings[storey].values() for one in some if one.floor)
    lengths = [
        _length("column_length", storey, lower, moved(one.shape.centroid, lower.floor, storey.floor))
        for one, lower in landed
    ]
    heights = Counter(length["column_length_plan"] for length in lengths)
    usual = (
        tuple(length.items())
        for length in lengths
        if length["column_length_plan"] == max(heights, key=heights.__getitem__)
    )
    return dict(Counter(usual).most_common(1)[0][0]) if lengths else {}


def with_lengths(subjects: Subjects, takedown: Takedown, library: Library) -> Subjects:
    """Return the subjects with the lengths that the elevations give their supports, and the columns on those."""
    stack, told = from_the_top(storey.floor for storey in takedown.storeys.values()), dict[Placement, Facts]()
    at_place = {subject.place: subject for subject in subjects.listed if subject.place}
    floor_facts = dict(subjects.floor_facts)
    for storey, landings in takedown.landings.items():
        floor, lower = storey.floor, below(storey.floor, stack)
        floor_facts[floor.id] = {**floor_facts[floor.id], **declared(library, _usual_length(storey, takedown))}
        for place in subjects.places.get(floor.id, ()):
            first, point = landings[place][0] if place in landings else None, shapely.Point(place.centre)
            if (other := first.floor.floor if first and first.floor else landing(point, floor, lower)) is None:
                continue
            ends = storey, takedown.storeys[other.id], point
            told.setdefault(place, {}).update(_length("column_length", *ends))
            if first and isinstance(first.on, Placement) and at_place[place].fact("column_foot") != "pinned":
                given = at_place[place].fact("column_length")
                above = {"column_above_length_plan": given} if given else _length("column_above_length", *ends)
                told.setdefault(first.on, {}).update(above)
    for place, ratio in _narrower_above(takedown):
        told.setdefault(place, {})["girth_ratio_above"] = ratio
    changed = [at_place[place].with_facts(declared(library, facts)) for place, facts in told.items()]
    return replace(subjects, floor_facts=floor_facts).updated(changed)


def _narrower_above(takedown: Takedown) -> Iterator[tuple[Placement, float]]:
    """Yield the columns of rafts that are larger than all that stands on them, with the ratio of the girths."""
    standing: dict[Placement, list[Area]] = {}
    for storey, landings in takedown.landings.items():
        for key, one in ((key, one) for key, some in landings.items() for one in some):
            if one.floor and one.floor.is_raft and isinstance(one.on, Placement):
                if isinstance(key, Placement):
                    area = moved(key.footprint, storey.floor, one.floor.floor)
                else:
                    area = one.shape.buffer(key[0].thickness / 2, cap_style="square")
                standing.setdefault(one.on, []).append(area)
    for place, areas in standing.items():
        ratio = place.footprint.convex_hull.length / shapely.GeometryCollection(areas).convex_hull.length
        if ratio > _SAME_GIRTH:
            yield place, round(ratio, 4)


def _in_building(subject: Subject, floors: Mapping[str, Floor]) -> Point | None:
    """Without elevations, plans may lie beside each other, so their coordinates say nothing."""
    floor = floors[subject.floor]
    if subject.place is None or floor.elevation is None:
        return None
    return subject.place.centre[0] + floor.shift[0], subject.place.centre[1] + floor.shift[1]


def _shortfall(subject: Subject) -> float:
    """Return by how much the greatest given force falls short of ours."""
    given = (row.fact("V_d") for row in subject.rows if "heaviest_case" in row.own)
    return max((subject.fact("V_d_plate") - force for force in given if subject.fact("V_d_plate") > force), default=0.0)


def _told_of(
    subject: Subject, above: Sequence[Subject], handed: Mapping[Placement, float], library: Library
) -> Subject:
    """Return it with what the slabs on the same column say. A wall spreads its force before it reaches a slab."""
    stands = subject.fact("upside_down")
    bearing = [s for s in above if not (stands and s.place and s.place.wall_point)]
    is_compared = stands or any("heaviest_case" in row.own for row in subject.rows)
    given = (row.fact("V_d") for s in bearing for row in s.rows if "plate_adopted" not in row.own)
    ours = (handed[s.place] for s in bearing if s.place and s.place in handed and not is_compared)
    forces = {"V_d_above": max(filter(None, given), default=0.0), "V_d_handed": max(ours, default=0.0)}
    subject = with_heaviest_told(subject, {name: force for name, force in forces.items() if force > 0})
    sums = {"V_d_short_above": sum(map(_shortfall, bearing))}
    sums["V_d_own_load_above"] = sum(s.fact("V_d_own_load") or 0.0 for s in bearing)
    subject = subject.with_facts(declared(library, {name: force for name, force in sums.items() if force > 0}))
    unsure = [f"{s.floor}/{s.id}" for s in above if s.fact("V_d_plate") is not None and any(map(s.fact, _LEFT_OUT))]
    return subject.with_facts({"unmodelled_above": Others(", ".join(unsure))}) if unsure else subject


def with_forces_above(subjects: Subjects, engine: Engine, handed: Mapping[Placement, float]) -> Subjects:
    """Tell rafts, footings and what stands on a slab of the forces of the slabs on the same columns."""
    stating = [s for s in subjects.listed if s.floor and s.is_punching]
    grounded = [s for s in stating if s.fact("slab") in ("raft", "footing") and greatest_forces(s)]
    if not grounded or "V_d_above" not in engine.library.symbols:
        return subjects
    slabs = [subject for subject in stating if subject.fact("slab") in (None, "flat")]
    points = [_in_building(subject, subjects.floors) for subject in slabs]
    tree, named = (
        shapely.STRtree([shapely.Point(point) if point else shapely.Point() for point in points]),
        dict[str, list[int]](),
    )
    for number, subject in enumerate(slabs):
        named.setdefault(subject.id, []).append(number)
    changed = []
    for subject in grounded:
        point = _in_building(subject, subjects.floors)
        same = [number for number in named.get(subject.id, ()) if point is None or points[number] is None]
        same += tree.query(shapely.Point(point), "dwithin", _SAME_COLUMN).tolist() if point else []
        above = [slabs[number] for number in same if slabs[number].floor != subject.floor]
        if subject.fact("upside_down"):
            level = subjects.floors[subject.floor].elevation or 0.0
            above = [s for s in above if point and (subjects.floors[s.floor].elevation or 0.0) > level]
        changed.append(_told_of(subject, above, handed, engine.library))
    return subjects.updated(changed)


def _kilo(force: Floats, factors: Combination) -> float | None:
    return None if math.isnan(total := float(force @ factors)) else round(total / KILO, 2) + 0.0


def _with_lost(
    found: recorded.Carried, storey: Storey, takedown: Takedown, keys: Sequence[Bearer], factors: Combination
) -> recorded.Carried:
    lost = [one.share * storey.at_feet[key] for key in keys for one in takedown.landings[storey][key] if not one.floor]
    return found | {"lost": _kilo(np.sum(lost, axis=0), factors)} if lost else found


def _supports(
    storey: Storey, takedown: Takedown, analysed: Analysed | None, given: Mapping[str, float], factors: Combination
) -> Iterator[recorded.Carried]:
    reactions = {one["id"]: one["full"][0] for one in analysed.results["supports"]} if analysed else {}
    for column in storey.columns:
        force = storey.at_feet.get(column, storey.passing.get(column))
        total = None if force is None else _kilo(force, factors)
        found: recorded.Carried = {
            "id": column.id,
            "at": rounded([column.centre])[0],
            "is_wall": False,
            "reaction": total if storey.is_raft else reactions.get(column.id),
            "at_foot": total,
        }
        if column.id in given:
            found["given"] = round(given[column.id] / KILO, 6)
        if not storey.is_raft and (first := takedown.landings[storey][column][0]).floor:
            bearer = first.on.id if isinstance(first.on, Placement) else first.on and first.on[0].id
            found["onto"] = {"floor": first.floor.floor.id, "id": bearer or column.id + FOOT}
        yield _with_lost(found, storey, takedown, [] if storey.is_raft else [column], factors)
    for number, wall in enumerate(() if storey.is_raft else storey.floor.walls):
        force = np.sum([storey.at_feet[key] for key in storey.pieces if key[0] is wall], axis=0)
        middle = shapely.LineString(wall.axis).interpolate(0.5, normalized=True)
        reaction = analysed.results["walls"][number] if analysed else None
        at = rounded(middle.coords)[0]
        found = {"id": wall.id, "at": at, "is_wall": True, "reaction": reaction, "at_foot": _kilo(force, factors)}
        yield _with_lost(found, storey, takedown, [key for key in storey.pieces if key[0] is wall], factors)


def building_of(takedown: Takedown, analyses: Sequence[Analysed], read: Sequence[Subject]) -> recorded.Building:
    """Return the take-down for the record. `read` are the subjects with the designer's forces alone."""
    by_floor = {analysed.floor: analysed for analysed in analyses}
    factors = analyses[0].model.combination if analyses else Combination()
    given: dict[str, dict[str, float]] = {}
    for subject in read:
        if forces := greatest_forces(subject):
            given.setdefault(subject.floor, {})[subject.id] = forces.force
    storeys: list[recorded.Storey] = [
        {
            "floor": name,
            "elevation": round(storey.floor.elevation or 0.0, 1),
            "h": storey.slab.plain.get("h"),
            "shift": rounded([storey.floor.shift])[0],
            "is_raft": storey.is_raft,
            "supports": list(_supports(storey, takedown, by_floor.get(name), given.get(name, {}), factors)),
        }
        for name, storey in takedown.storeys.items()
    ]
    return {"storeys": storeys, "load": _kilo(takedown.applied, factors), "at_bottom": _kilo(takedown.carried, factors)}
