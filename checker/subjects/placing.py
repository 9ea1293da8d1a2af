"""Putting the positions on their floors."""

import math
from collections.abc import Mapping
from dataclasses import replace
from typing import Any

import shapely

from checker.building.model import Floor, Point, Section, Support, WallPoint
from checker.building.positions import Stated, matches
from checker.building.walls import free_walls
from checker.engine.rows import Row
from checker.project.model import Project
from checker.subjects.column_sections import SECTION_FACTS, are_alike, facts_of, section_of
from checker.subjects.cutouts import Cutter
from checker.subjects.unchecked import settle_zones, unchecked_facts
from rules.language.library import Library

_SAME_PLACE = 3.0
"""In mm."""


def give(project: Project, rows: range, facts: Mapping[str, Any]) -> None:
    """Add facts to those that a position's load cases share. None takes one away."""
    for shared in {id(project.rows[row].shared): project.rows[row].shared for row in rows}.values():
        assert isinstance(shared, dict)
        shared.update(facts)


def _fact(row: Row, name: str) -> Any:
    return row.own[name] if name in row.own else row.shared.get(name)


def stated_by(row: Row) -> dict[str, Any]:
    """What the position itself states, or its load case."""
    return {name: value for name, value in {**row.levels[-1], **row.own}.items() if value is not None}


def _place(x: float | None, y: float | None) -> Point | None:
    return None if x is None or y is None else (x, y)


def _take_away(project: Project, rows: range, names: frozenset[str]) -> None:
    give(project, rows, dict.fromkeys(names & project.rows[rows.start].shared.keys()))
    for row in rows:
        project.entries[row] = project.entries[row]._replace(without=names)


def _typed(project: Project, rows: range) -> Support | None:
    row = project.rows[rows.start]
    if (centre := _place(_fact(row, "x"), _fact(row, "y"))) is None:
        return None
    direction = _fact(row, "bars_direction") or 0.0
    facts = {name: _fact(row, name) for name in SECTION_FACTS}
    return Support(project.entries[rows.start].id, rows, centre, direction, section_of(facts, centre, direction))


def _drawn(project: Project, rows: range, drawn: Section | WallPoint) -> Support:
    """The plan is nearer to the position than the defaults are, and what the position states itself is nearest."""
    row, name = project.rows[rows.start], project.entries[rows.start].id
    own, direction = stated_by(row), _fact(row, "bars_direction") or 0.0
    if isinstance(drawn, WallPoint):
        shown, centre = {"support": "wall_end" if len(drawn.runs) == 1 else "wall_corner"}, drawn.centre
    else:
        shown = facts_of(drawn, direction, own.get("rotation", 0.0))
        centre = own.get("x", drawn.centre[0]), own.get("y", drawn.centre[1])
    is_same_shape = own.get("support", shown["support"]) == shown["support"]
    if is_same_shape:
        _take_away(project, rows, frozenset(SECTION_FACTS).difference(row.levels[-1]))
    give(project, rows, {f"{fact}_plan": value for fact, value in shown.items()} | {"x": centre[0], "y": centre[1]})
    if isinstance(drawn, WallPoint):
        sizes = [own[size] for size in ("a_x", "a_y") if size in own]
        if not is_same_shape or any(min(abs(size - t) for t in drawn.thicknesses) > _SAME_PLACE for size in sizes):
            give(project, rows, {"unlike_plan": True})
        return Support(name, rows, centre, direction, wall_point=drawn)
    offset = centre[0] - drawn.centre[0], centre[1] - drawn.centre[1]
    section = shapely.transform(drawn.area, lambda points: points + offset) if any(offset) else drawn.area
    typed = [section]
    for number in rows:
        if stated := {f: value for f in SECTION_FACTS if (value := _fact(project.rows[number], f)) is not None}:
            facts = shown | stated
            typed.append(section if facts["support"] == "polygon" else section_of(facts, centre, direction))
    if not all(are_alike(section, other) for other in typed[1:]):
        give(project, rows, {"unlike_plan": True})
    return Support(name, rows, centre, direction, typed[1] if len(typed) > 1 and typed[1] else section)


def _surround(project: Project, cutter: Cutter, support: Support, drawn: Section | WallPoint | None) -> None:
    is_polygon = isinstance(drawn, Section) and not (drawn.diameter or drawn.sizes)
    polygon = None
    if isinstance(drawn, Section) and is_polygon:
        offset = support.centre[0] - drawn.centre[0], support.centre[1] - drawn.centre[1]
        polygon = shapely.transform(drawn.area, lambda points: points + offset)
    facts = cutter.facts(support, polygon)
    if isinstance(drawn, Section) and (distance := math.dist(support.centre, drawn.centre)) > _SAME_PLACE:
        there = cutter.facts(
            replace(support, centre=drawn.centre, section=drawn.area), drawn.area if is_polygon else None
        )
        facts["offset_plan"] = distance
        if "site" in there and "site" in facts:
            facts |= {"surroundings_drawn": there["surroundings"], "site_drawn": there["site"]}
        else:
            facts["off_slab"] = True
    give(project, support.rows, facts)


def _wanders(project: Project, rows: range) -> bool:
    """Whether its load cases put it in different places."""
    names = ("x", "y", "bars_direction")
    cases = [project.rows[row] for row in rows if not project.rows[row].own.keys().isdisjoint(names)]
    return len({tuple(_fact(row, name) for name in names) for row in (project.rows[rows.start], *cases)}) > 1


def _place_on(project: Project, floor: Floor, positions: list[range]) -> None:
    if floor.outline is None:
        floor.supports = [support for rows in positions if (support := _typed(project, rows))]
        return
    own = {project.entries[rows.start].id: stated_by(project.rows[rows.start]) for rows in positions}
    shown = matches(floor, {n: Stated(_place(f.get("x"), f.get("y")), f.get("support")) for n, f in own.items()})
    for rows in positions:
        drawn = shown.get(project.entries[rows.start].id)
        support = _drawn(project, rows, drawn) if drawn else _typed(project, rows)
        if support and not _wanders(project, rows):
            floor.supports.append(support)
        else:
            give(project, rows, {"unplaced": True})
    settle_zones(floor)
    cutter, lengths = Cutter(floor), free_walls(floor)
    for support in floor.supports:
        _surround(project, cutter, support, shown.get(support.id))
        if support.wall_point in lengths:
            give(project, support.rows, {"l_free_wall": round(lengths[support.wall_point], 3)})
    for support, facts in unchecked_facts(floor):
        give(project, support.rows, facts)


def place(project: Project, library: Library) -> None:
    """Fill in the supports of the floors, and supply the facts that follow from the plans.

    Positions that have coordinates but name no floor stand on one whose id is empty.
    """
    if "site" not in library.symbols:
        return
    on_floor: dict[str, list[range]] = {}
    for rows in project.positions():
        on_floor.setdefault(project.entries[rows.start].floor, []).append(rows)
    planned = [name for name in on_floor if name and project.floors[name].outline is not None]
    beside_plans = {id(project.entries[rows.start].source) for name in planned for rows in on_floor[name]}
    for name, positions in on_floor.items():
        floor = project.floors.get(name) or Floor(name)
        _place_on(project, floor, positions)
        for rows in positions if "unchecked_on_floor" not in library.symbols else ():
            project.rows[rows.start].shared.pop("unchecked_on_floor", None)  # type: ignore[attr-defined]
        if floor.supports:
            project.floors[name] = floor
        for support in () if name else floor.supports:
            if id(project.entries[support.rows.start].source) in beside_plans:
                give(project, support.rows, {"floorless": True})
