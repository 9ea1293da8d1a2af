"""Finding what needs a verdict on a plan beside its columns and walls, such as concentrated loads and beams."""

from collections.abc import Container, Iterator, Sequence
from dataclasses import replace

import numpy as np
import shapely

from checker.building.model import ON, UNCHECKED, Area, Floor, Load, Spot, connected
from checker.building.walls import tight_bends

_EXPLAINED = 500.0
"""A zone that lies wholly within this many mm of supports or loads is one of them."""
_TOGETHER = 500.0
"""Loads with no more than this many mm between them are one subject."""
_SPREAD = {"point": 0.0, "line": 15.0, "area": 0.025}
"""A load of up to this many N/mm or N/mm² is spread too thinly to punch any slab, whatever its shape."""


def beyond(areas: list[Area], known: list[Area]) -> list[bool]:
    """Return for each area whether it is more than what is known to stand there."""
    tree = shapely.STRtree(known)
    near = (tree.geometries[tree.query(area, "dwithin", _EXPLAINED)] for area in areas)
    reaches = (shapely.union_all(shapely.buffer(found, _EXPLAINED, join_style="mitre")) for found in near)
    return [not reach.covers(area) for reach, area in zip(reaches, areas, strict=True)]


def _without_explained_zones(floor: Floor, supports: Sequence[Area]) -> Floor:
    """Return the floor without the unchecked zones where the project has a support, or a point or line load."""
    if not (zones := [zone for zone in floor.zones if zone.kind == UNCHECKED]):
        return floor
    known = [*supports, *(wall.area for wall in floor.walls)]
    known += [standing.area for standing in floor.above]
    known += [load.shape for load in floor.loads if load.kind != "area"]
    is_left = dict(zip(zones, beyond([zone.area for zone in zones], known), strict=True))
    return replace(floor, zones=tuple(zone for zone in floor.zones if is_left.get(zone, True)))


def _off_supports(loads: Sequence[Load], supports: Sequence[Area]) -> list[Load]:
    """Return the parts of the loads that the slab has to carry."""
    tree, found = shapely.STRtree(supports), []
    for load in loads:
        below = tree.geometries[tree.query(load.shape, "dwithin", ON)]
        rest = shapely.difference(load.shape, shapely.union_all(shapely.buffer(below, ON, join_style="mitre")))
        found += [replace(load, shape=rest if len(below) else load.shape)] if not (len(below) and rest.is_empty) else []
    return found


def without_supported(floor: Floor, supports: Sequence[Area]) -> Floor:
    """Return the floor without the zones and spots that these supports account for. Any other spot stays."""
    floor, tree = _without_explained_zones(floor, supports), shapely.STRtree(supports)
    zones = {id(zone.area) for zone in floor.zones}

    def is_supported(spot: Spot) -> bool:
        if spot.kind == "foot":
            return bool(len(tree.query(spot.area, "dwithin", ON)))
        return spot.kind in ("load", "unchecked") and not spot.loads

    spots = (replace(spot, loads=tuple(_off_supports(spot.loads, supports))) for spot in floor.spots)
    return replace(floor, spots=tuple(spot for spot in spots if id(spot.area) in zones or not is_supported(spot)))


def _concentrated(loads: Sequence[Load]) -> Iterator[Load]:
    """Thin loads count too where several of them lie on top of each other or close together."""
    for kind, spread in _SPREAD.items():
        alike = [load for load in loads if load.kind == kind]
        tree, sizes = shapely.STRtree([load.shape for load in alike]), np.array([one.g_k + one.q_k for one in alike])
        for load in alike:
            near = tree.query(load.shape, "dwithin", _TOGETHER)
            if kind != "point":
                # Pieces of one load, end to end or side by side, are no heavier than the whole.
                inner = shapely.buffer(load.shape, _TOGETHER if kind == "line" else -ON, cap_style="flat")
                shared = shapely.intersection(tree.geometries[near], inner)
                near = near[(shapely.length(shared) > ON) | (tree.geometries[near] == load.shape)]
            if sizes[near].sum() > spread:
                yield load


def _load_spots(floor: Floor, supports: Sequence[Area]) -> Iterator[Spot]:
    loads = _off_supports(list(_concentrated(floor.loads)), supports)
    shapes = [load.shape for load in loads]
    pairs = shapely.STRtree(shapes).query(shapes, "dwithin", _TOGETHER).T.tolist() if loads else []
    for group in connected(loads, ((loads[first], loads[second]) for first, second in pairs)):
        area = shapely.GeometryCollection([load.shape for load in group])
        note = ", ".join(dict.fromkeys(load.id for load in group if load.id))
        yield _spot(Spot("F", "load", (0, 0), area, note, group))


def _spot(spot: Spot) -> Spot:
    """Return the spot with its centre, which also completes its id."""
    x, y = spot.area.centroid.coords[0]
    return replace(spot, id=f"{spot.id}@{round(x / 1000, 2) + 0.0:.2f}/{round(y / 1000, 2) + 0.0:.2f}", centre=(x, y))


def with_spots(floor: Floor, checks: Container[str]) -> Floor:
    """Return the floor with its spots. Most are named by their place in metres, and loads have an F before that.

    `checks` are the kinds of subject that the packs know. Those in an older record know fewer, and it must recompute.
    """
    if floor.outline is None:
        return floor
    columns = [column.area for column in floor.columns]
    zones = [zone for zone in _without_explained_zones(floor, columns).zones if zone.kind == UNCHECKED]
    found = [
        *_load_spots(floor, [*columns, *(wall.area for wall in floor.walls)]),
        *(_spot(Spot("", "unchecked", (0, 0), zone.area, zone.note)) for zone in zones),
        *(_spot(Spot("", "curved_wall", (0, 0), area, name)) for name, area in tight_bends(floor)),
        *(Spot(beam.id, "beam", beam.area.point_on_surface().coords[0], beam.area, beam.id) for beam in floor.beams),
        *(spot if spot.id else _spot(spot) for spot in floor.spots),
    ]
    taken, spots = {drawn.id for drawn in floor.columns}, []
    for spot in (spot for spot in found if spot.check in checks):
        while spot.id in taken:
            spot = replace(spot, id=f"{spot.id}'")
        taken.add(spot.id)
        spots.append(spot)
    return replace(floor, spots=tuple(spots))
