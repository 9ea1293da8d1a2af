"""What stands on a slab punches it upside down: a column or a wall's point from above, or a concentrated load."""

import math
from collections.abc import Sequence
from dataclasses import replace

import shapely

from checker.building.model import Area, Column, Placement, Point, Spot
from checker.building.storeys import moved
from checker.engine.matching.selection import Engine
from checker.subjects import unchecked
from checker.subjects.column_sections import facts_of
from checker.subjects.model import Facts, Subject
from checker.subjects.spots import PlacedFloor, as_kind, slab_at
from checker.subjects.survey import survey

_ALIKE = 0.003
"""A section is a rectangle or a circle if its area misses theirs by no more than this share."""


def _upside_down(kind: object) -> Facts:
    """A slab under a foot has its bottom bars in tension, as a raft has. So the rules of rafts hold."""
    return {} if kind in ("raft", "footing") else {"slab": "raft", "upside_down": True}


def _as_drawn(section: Area, centre: Point) -> Column:
    radius, frame = shapely.minimum_bounding_radius(section), shapely.oriented_envelope(section)
    if section.area > (1 - _ALIKE) * math.pi * radius**2:
        return Column("", centre, section, round(2 * radius, 1))
    if section.area < (1 - _ALIKE) * frame.area:
        return Column("", centre, section)
    first, second, third = shapely.get_coordinates(frame)[:3].tolist()
    sizes = round(math.dist(first, second), 1), round(math.dist(second, third), 1)
    return Column("", centre, section, None, sizes, math.atan2(second[1] - first[1], second[0] - first[0]))


def subject_of(position: Subject, spot: Spot, placed: PlacedFloor) -> Subject:
    """Its section is that of the column or wall above."""
    upper = placed.floors[spot.floor]
    there = moved(shapely.Point(spot.centre), placed.floor, upper)
    point = next((p for p in (*upper.wall_points, *upper.other_wall_points) if p.id == spot.note), None)
    sections = (
        p.section
        for p in placed.above.get(spot.floor, ())
        if p.is_support and p.section and p.section.dwithin(there, 1)
    )
    if (section := None if point else next(sections, None)) is None and point is None:
        return unchecked.subject_of(position, replace(spot, kind="unchecked"), placed)
    inherited = slab_at(position, spot, placed)
    subject = as_kind(position, "punching", inherited).with_facts(_upside_down(inherited.get("slab")))
    direction, polygon = subject.fact("bars_direction") or 0.0, None
    if point:
        shown: Facts = {"support": "wall_end" if len(point.runs) == 1 else "wall_corner"}
        place = Placement(spot.id, spot.centre, direction, None, replace(point, centre=spot.centre), is_support=False)
    else:
        place = Placement(spot.id, spot.centre, direction, moved(section, upper, placed.floor), is_support=False)
        shown = facts_of(_as_drawn(place.section, spot.centre), direction, 0.0)
        polygon = place.section if shown["support"] == "polygon" else None
    facts = {f"{fact}_plan": value for fact, value in shown.items()} | {"x": spot.centre[0], "y": spot.centre[1]}
    return subject.with_facts(facts | placed.cutter.facts(place, polygon))._replace(place=place)


def heavy_loads(subjects: Sequence[Subject], engine: Engine) -> list[Subject]:
    """Return as feet the concentrated loads that exceed the cautious estimate, unless a waiver settles that."""
    library = engine.library
    loads = [s for s in subjects if s.fact("check") == "load" and s.fact("analysis") and s.fact("site")]
    loads = [
        s
        for s in loads
        if not any(
            library.rules[rule].when.get("check") == frozenset(["load"])
            for rule in s.rows[0].waived & library.rules.keys()
        )
    ]
    if not loads or "upside_down" not in library.symbols:
        return []
    found = zip(loads, survey(engine, [s.rows[0].facts() for s in loads], ("V_d", "V_Rd")), strict=True)
    heavy = (subject for subject, values in found if values["V_Rd"] and (values["V_d"] or 0) > values["V_Rd"])
    return [subject.with_facts({"check": "punching"} | _upside_down(subject.fact("slab"))) for subject in heavy]
