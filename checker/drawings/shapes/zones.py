"""The zones of a floor, and the notes that say what they mean."""

from collections.abc import Sequence
from typing import Any

import shapely

from checker.building.model import POSSIBLE_OPENING, STIFFENING, UNCHECKED
from checker.drawings.notes import Notes, listed, places
from checker.drawings.shapes.plan import Zone
from checker.drawings.shapes.repair import valid, without_holes
from units import quoted
from units.language import tr

_MOST, _CELL = 500, 2000.0
"""If one layer has more than `_MOST` zones of a kind, those within each square of `_CELL` mm become one."""


def _thinned(zones: Sequence[Zone]) -> list[Zone]:
    groups: dict[Zone, list[Any]] = {}
    for zone in zones:
        groups.setdefault(zone._replace(area=None), []).append(zone.area)
    thinned = []
    for zone, areas in groups.items():
        cells: dict[Any, list[Any]] = {}
        for number, area in enumerate(areas):
            is_merged = len(areas) > _MOST and area.length < 4 * _CELL
            cells.setdefault(tuple(c // _CELL for c in area.bounds[:2]) if is_merged else number, []).append(area)
        for first, *more in cells.values():
            thinned.append(
                zone._replace(area=shapely.GeometryCollection([first, *more]).convex_hull if more else first)
            )
    return thinned


def _where(zones: Sequence[Zone], *kinds: str) -> str:
    by_source: dict[str, list[Any]] = {}
    for zone in zones:
        if zone.kind in kinds and not zone.is_told:
            by_source.setdefault(zone.note, []).append(zone.area)
    return "; ".join(f"{quoted(note)} {places(areas)}" for note, areas in by_source.items())


def said_of_feet() -> str:
    return tr(
        "these columns and walls stand on the slab with no support opposite. The floors above bring their loads, and "
        "any that no such floor shows is not checked"
    )


def _tell(zones: Sequence[Zone], notes: Notes) -> None:
    if where := _where(zones, "unread", UNCHECKED):
        notes.tell(
            tr(
                "not understood, so positions nearby are open. Close or explode these elements, or move "
                "them to another layer: {places}",
                places=where,
            )
        )
    if where := _where(zones, *STIFFENING):
        notes.tell(
            tr("beams, drop panels and steps are not modelled, so positions nearby are open: {places}", places=where)
        )
    if where := _where(zones, POSSIBLE_OPENING):
        notes.tell(
            tr(
                "these may be openings or ducts. A position is open if it would not pass with them. If they are "
                "none, list them under 'ignore': {places}",
                places=where,
            )
        )


def final_zones(placed: Sequence[Zone], unplaced: Sequence[Zone], outline: Sequence[Any], notes: Notes) -> list[Zone]:
    """Return the zones in order and without holes, and tell of them. One without a place covers the whole slab."""
    zones = _thinned(sorted(placed, key=lambda zone: (zone.kind, zone.note, zone.area.bounds)))
    _tell(zones, notes)
    if unplaced:
        notes.tell(
            tr(
                "not even the extent of these elements can be read, so every position is open. Export them as "
                "plain lines or bodies, or remove them: {names}",
                names=listed(quoted(zone.note) for zone in unplaced),
            )
        )
        notes_by_kind = {zone.kind: zone.note for zone in unplaced} | {"unread": unplaced[0].note}
        zones += [Zone(kind, slab, note) for kind, note in notes_by_kind.items() for slab in outline]
    return [zone._replace(area=piece) for zone in zones for area in valid([zone.area]) for piece in without_holes(area)]
