"""What lies in the slab on layers that have no role and are not ignored."""

from collections.abc import Collection, Sequence
from typing import Any

import numpy as np
import shapely

from checker.building.model import POSSIBLE_OPENING, UNCHECKED
from checker.building.spots import beyond
from checker.drawings.dxf.entities import Mark
from checker.drawings.dxf.layer_names import is_above, is_in_walls, role_of, sounds_like
from checker.drawings.dxf.model_space import Sheet
from checker.drawings.dxf.possible_openings import Surroundings
from checker.drawings.limits import Crowded
from checker.drawings.notes import listed, places
from checker.drawings.request import Request
from checker.drawings.shapes.outlines import GAP, filled, grown, pairs, parts
from checker.drawings.shapes.plan import Found, Zone
from checker.drawings.shapes.repair import is_thick
from checker.drawings.shapes.zones import said_of_feet
from rules.language.problems import InputError
from units import quoted
from units.language import tr

_KINDS = {"zones": "beam", "columns": UNCHECKED, "walls": UNCHECKED, "openings": POSSIBLE_OPENING}
_WIDEST_COLUMN = 3000.0


def _suspected_role(name: str) -> str:
    """Return what a layer's shapes are taken for. That is an opening unless the name says something else."""
    role = role_of(name)
    if role == "openings" or (sounds_like(name, "ducts") and role in ("", "slab")):
        return "" if is_in_walls(name) else "openings"
    if is_in_walls(name) or sounds_like(name, "partitions", "drafting", "marking"):
        return ""
    if role in _KINDS and not sounds_like(name, "labels"):
        return role
    return "" if sounds_like(name, "hatching", "furniture") else "openings"


def holds_supports_above(name: str) -> bool:
    return is_above(name) and _suspected_role(name) in ("columns", "walls")


def _lines(marks: Sequence[Mark], factor: float) -> list[Any]:
    drawn = [mark for mark in marks if mark.kind not in ("text", "leader") and len(mark.points) > 1]
    rings = (ring for mark in drawn for ring in np.split(mark.points * factor, mark.rings))
    return [shapely.linestrings(ring) for ring in rings if len(ring) > 1]


def _is_section(area: Any) -> bool:
    return bool(shapely.minimum_bounding_radius(area) <= _WIDEST_COLUMN / 2 and is_thick(area, 4 * GAP))


def _structure(role: str, lines: list[Any], found: Found) -> list[Any]:
    """Return the beams, columns or walls that the lines show on a slab, beyond those of the named layers."""
    shells = [filled(slab) for slab in found.slabs]
    lines = [lines[number] for number in sorted({line for _, line in pairs(shells, lines, "intersects")})]
    if role == "zones":
        known = [grown(zone.area, 2 * GAP) for zone in found.zones if zone.area is not None]
        covered = {line for _, line in pairs(known, lines, "covers")}
        lines = [line for number, line in enumerate(lines) if number not in covered]
    areas = parts(shapely.union_all([grown(line, GAP) for line in lines])) if lines else []
    areas = [filled(area) if _is_section(filled(area)) else area for area in areas]
    if role == "zones":
        return areas
    areas = [area for area in areas if role == "walls" or _is_section(area)]
    return [area for area, is_new in zip(areas, beyond(areas, found.columns + found.walls), strict=True) if is_new]


def standing_on_the_slab(
    sheet: Sheet, marks: dict[str, list[Mark]], found: Found, factor: float, request: Request
) -> list[Zone]:
    """Return zones for the supports of the storey above that have none below them.

    Columns and piers can punch the slab. Long walls matter only as loads, which an analysis would lack.
    """
    zones = [
        Zone(UNCHECKED, area, sheet.names[key][:100], is_told=True, stands=not request.is_raft)
        for key in sorted(marks)
        for area in _structure("walls" if request.is_analysed else "columns", _lines(marks[key], factor), found)
    ]
    if names := listed(quoted(sheet.names[key]) for key in sorted(marks)):
        sheet.notes.tell(
            tr("by their names, these layers hold what stands on the slab, and no supports: {names}", names=names)
        )
    if zones and request.is_stacked and not request.is_raft:
        sheet.notes.tell(tr("{decision}: {names}", decision=said_of_feet(), names=places(zone.area for zone in zones)))
    elif zones:
        sheet.notes.tell(
            tr(
                "nothing stands below these parts of them. The floor is open until the storeys above are added with "
                "their elevations, or the loads are given and the layers listed under 'ignore': {places}",
                places=places(zone.area for zone in zones),
            )
        )
    return zones


def unread_zones(sheet: Sheet, named: Collection[str], unread: set[str], found: Found, factor: float) -> list[Zone]:
    """Return the zones of the `unread` layers, and tell of those layers. A hidden one counts only if its name warns."""
    roles = {key: role for key in unread if (role := _suspected_role(key))}
    roles = {key: role for key, role in roles.items() if key not in sheet.hidden or role_of(key) in _KINDS}
    try:
        marks = sheet.marks(lambda key: key in roles or key in named, named) if roles else {}
    except InputError:  # They hold too many points.
        marks, crowded = {}, sorted(roles)
    else:
        crowded = []
    texts = [mark for layer in marks.values() for mark in layer if mark.kind == "text"]
    surroundings, areas = Surroundings(found, texts, factor), dict[str, list[Any]]()
    for key in sorted(roles.keys() & marks.keys()):
        try:
            if roles[key] == "openings":
                areas[key] = surroundings.possible_openings(key, marks[key])
            else:
                areas[key] = _structure(roles[key], _lines(marks[key], factor), found)
        except (Crowded, shapely.errors.GEOSException):
            crowded.append(key)
    zones = [Zone(_KINDS[roles[key]], area, sheet.names[key][:100]) for key in areas for area in areas[key]]
    if crowded:
        zones += [Zone("unread", filled(slab), sheet.names[crowded[0]][:100], is_told=True) for slab in found.slabs]
        sheet.notes.tell(
            tr(
                "these layers hold too much to be searched for openings, so every position is open. If they have "
                "none, list them under 'ignore': {names}",
                names=listed((quoted(sheet.names[key]) for key in crowded), 60),
            )
        )
    if names := listed(quoted(sheet.names[key]) for key in areas if areas[key] and role_of(key) in _KINDS):
        sheet.notes.tell(
            tr(
                "these layers sound like openings, beams or supports, but are not named. Name them, or list them "
                "under 'ignore': {names}",
                names=names,
            )
        )
    if quiet := [quoted(sheet.names[key]) for key in sorted(unread - {*named, *crowded}) if not areas.get(key)]:
        sheet.notes.tell(tr("nothing is taken from these layers: {names}", names=listed(quiet, 60)))
    return zones
