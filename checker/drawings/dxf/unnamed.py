"""Layers that are not named, though they sound like openings, beams or supports."""

from collections.abc import Iterator, Sequence
from typing import Any

import numpy as np
import shapely

from checker.building.model import UNCHECKED
from checker.drawings.dxf.entities import Mark
from checker.drawings.dxf.layers import bears_nothing, role_of, sounds_like
from checker.drawings.dxf.model_space import Sheet
from checker.drawings.notes import listed
from checker.drawings.shapes.outlines import GAP, filled, grown, pairs, parts
from checker.drawings.shapes.plan import Found, Zone
from checker.subjects.unchecked import beyond
from units import quoted
from units.language import translator

tr = translator(__file__)

_KINDS = {"openings": "unread", "zones": "beam", "columns": UNCHECKED, "walls": UNCHECKED}
_WIDEST_COLUMN = 3000.0


def _is_suspect(key: str) -> bool:
    """A hole in a wall is none in the slab, and neither a partition nor a wall above carries it."""
    if (role := role_of(key)) == "openings":
        return not sounds_like(key, "walls") or sounds_like(key, "slab")
    return role in _KINDS and not (role == "walls" and bears_nothing(key))


def _strokes(marks: Sequence[Mark], factor: float) -> list[Any]:
    drawn = [mark for mark in marks if mark.kind not in ("text", "leader") and len(mark.points) > 1]
    rings = (ring for mark in drawn for ring in np.split(mark.points * factor, mark.rings))
    return [shapely.linestrings(ring) for ring in rings if len(ring) > 1]


def _is_section(area: Any) -> bool:
    """Axes and other lines are none."""
    return shapely.minimum_bounding_radius(area) <= _WIDEST_COLUMN / 2 and not area.buffer(-2 * GAP).is_empty


def _unexplained(role: str, lines: list[Any], found: Found) -> list[Any]:
    """What the lines show on a slab, beyond that which was read from the named layers."""
    shells = [filled(slab) for slab in found.slabs]
    lines = [lines[number] for number in sorted({line for _, line in pairs(shells, lines, "intersects")})]
    if role in ("openings", "zones"):
        holes = [shapely.Polygon(ring) for slab in found.slabs for ring in slab.interiors]
        known = found.openings + holes if role == "openings" else [z.area for z in found.zones if z.area is not None]
        covered = {line for _, line in pairs([grown(area, 2 * GAP) for area in known], lines, "covers")}
        lines = [line for number, line in enumerate(lines) if number not in covered]
    areas = parts(shapely.union_all([grown(line, GAP) for line in lines])) if lines else []
    areas = [filled(area) if _is_section(filled(area)) else area for area in areas]
    if role in ("openings", "zones"):
        return areas
    areas = [area for area in areas if role == "walls" or _is_section(area)]
    return [area for area, is_new in zip(areas, beyond(areas, found.columns + found.walls), strict=True) if is_new]


def unnamed_zones(sheet: Sheet, named: set[str], found: Found, factor: float) -> Iterator[Zone]:
    """`named` holds the keys of the layers that have a role or are to be ignored."""
    if not (suspects := set(filter(_is_suspect, sheet.used - named))):
        return
    names = []
    for key, marks in sorted(sheet.marks(suspects.__contains__).items()):
        if areas := _unexplained(role_of(key), _strokes(marks, factor), found):
            names.append(sheet.names[key])
            yield from (Zone(_KINDS[role_of(key)], area, names[-1][:100]) for area in areas)
    if names:
        sheet.notes.tell(
            tr(
                "these layers sound like openings, beams or supports, but are not named. Name them, or list them "
                "under 'ignore': {names}",
                names=listed(map(quoted, names)),
            )
        )
