"""What lies in the slab on layers that have no role and are not ignored."""

from collections.abc import Collection, Sequence
from typing import Any

import numpy as np
import shapely

from checker.building.model import UNCHECKED
from checker.drawings.dxf.entities import Mark
from checker.drawings.dxf.layer_names import is_above, is_in_walls, role_of, sounds_like
from checker.drawings.dxf.model_space import Sheet
from checker.drawings.dxf.possible_openings import Surroundings
from checker.drawings.notes import listed, places
from checker.drawings.shapes.outlines import GAP, filled, grown, pairs, parts
from checker.drawings.shapes.plan import POSSIBLE_OPENING, Found, Zone
from checker.drawings.shapes.repair import is_thick
from checker.subjects.unchecked import beyond
from units import quoted
from units.language import translator

tr = translator(__file__)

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


def standing_on_the_slab(sheet: Sheet, marks: dict[str, list[Mark]], found: Found, factor: float) -> list[Zone]:
    """Return zones for layers that are named as supports, though their names say that they stand on the slab."""
    zones = [
        Zone(UNCHECKED, area, sheet.names[key][:100], is_told=True)
        for key in sorted(marks)
        for area in _structure("walls", _lines(marks[key], factor), found)
    ]
    if marks:
        sheet.notes.tell(
            tr(
                "by their names, these layers hold what stands on the slab, so they are not read as supports: {names}",
                names=listed(quoted(sheet.names[key]) for key in sorted(marks)),
            )
        )
    if zones:
        sheet.notes.tell(
            tr(
                "nothing stands below these parts of them, so the floor is open: {places}",
                places=places(zone.area for zone in zones),
            )
        )
    return zones


def unread_zones(sheet: Sheet, named: Collection[str], unread: set[str], found: Found, factor: float) -> list[Zone]:
    """Return the zones of the `unread` layers, and tell of those layers. A hidden one counts only if its name warns."""
    roles = {key: _suspected_role(key) for key in unread}
    roles |= {key: "" for key in unread & sheet.hidden if not role_of(key)}
    marks = sheet.marks(lambda key: bool(roles.get(key)) or key in named, named) if any(roles.values()) else {}
    texts = [mark for layer in marks.values() for mark in layer if mark.kind == "text"]
    surroundings, zones, structural = Surroundings(found, texts, factor), list[Zone](), []
    quiet = unread - set(named)
    for key in sorted(unread & marks.keys()):
        if (role := roles[key]) == "openings":
            areas = surroundings.possible_openings(key, marks[key])
        elif role:
            # Of the walls on the slab, only piers can punch it.
            taken_for = "columns" if role == "walls" and is_above(key) else role
            areas = _structure(taken_for, _lines(marks[key], factor), found)
        else:
            continue
        zones += [Zone(_KINDS[role], area, sheet.names[key][:100]) for area in areas]
        structural += [sheet.names[key]] if areas and role_of(key) in _KINDS else []
        quiet -= {key} if areas else set()
    if structural:
        sheet.notes.tell(
            tr(
                "these layers sound like openings, beams or supports, but are not named. Name them, or list them "
                "under 'ignore': {names}",
                names=listed(map(quoted, structural)),
            )
        )
    if quiet:
        names = listed((quoted(sheet.names[key]) for key in sorted(quiet)), 60)
        sheet.notes.tell(tr("nothing is taken from these layers: {names}", names=names))
    return zones
