"""What may punch the slab though it is no position. Each such thing is told to the nearest position."""

from collections.abc import Iterator
from typing import Any

import shapely

from checker.building.model import UNCHECKED, Area, Floor, Support
from checker.building.walls import tight_bends
from checker.mechanics.site import Others, named_places
from checker.subjects.cutouts import footprint

_ACCOUNTED = 500.0
"""What lies wholly within this many mm of supports or point loads is one of them."""


def beyond(areas: list[Area], known: list[Area]) -> list[bool]:
    """For each area, whether it is more than what is known to stand there."""
    tree = shapely.STRtree(known)
    near = (tree.geometries[tree.query(area, "dwithin", _ACCOUNTED)] for area in areas)
    reaches = (shapely.union_all(shapely.buffer(found, _ACCOUNTED, join_style="mitre")) for found in near)
    return [not reach.covers(area) for reach, area in zip(reaches, areas, strict=True)]


def _bearers(floor: Floor) -> list[Area]:
    return [*map(footprint, floor.supports), *(wall.area for wall in floor.walls)]


def settle_zones(floor: Floor) -> None:
    """A support or load that the project adds where the drawing was not understood takes the place of that zone."""
    if zones := [zone for zone in floor.zones if zone.kind == UNCHECKED]:
        known = _bearers(floor) + [load.shape for load in floor.loads if load.kind == "point"]
        left = dict(zip(zones, beyond([zone.area for zone in zones], known), strict=True))
        floor.zones = tuple(zone for zone in floor.zones if left.get(zone, True))


def _label(things: list[tuple[str, Area]]) -> Others:
    return named_places([(name, area.point_on_surface().coords[0]) for name, area in things])


def unchecked_facts(floor: Floor) -> Iterator[tuple[Support, dict[str, Any]]]:
    if not floor.supports:
        return
    tree = shapely.STRtree([footprint(support) for support in floor.supports])

    def nearest(area: Area) -> Support:
        return floor.supports[int(tree.query_nearest(area, all_matches=True).min())]

    zones = [(zone.note, zone.area) for zone in floor.zones if zone.kind == UNCHECKED]
    for fact, things in (("unchecked", zones), ("curved_walls", tight_bends(floor))):
        told: dict[Support, list[tuple[str, Area]]] = {}
        for name, area in things:
            told.setdefault(nearest(area), []).append((name, area))
        yield from ((support, {fact: _label(own)}) for support, own in told.items())
    if loads := [load for load in floor.loads if load.kind == "point"]:
        bearers = shapely.STRtree(_bearers(floor))
        lone = (load for load in loads if not len(bearers.query(load.shape, "intersects")))
        heaviest = {nearest(load.shape): load for load in sorted(lone, key=lambda load: load.g_k + load.q_k)}
        for support, load in heaviest.items():
            yield support, {"lone_load": _label([("", load.shape)]), "G_k_lone": load.g_k, "Q_k_lone": load.q_k}
