"""For the records of release 1.1, whose packs let the nearest support answer for what is no support."""

from collections.abc import Sequence

import shapely

from checker.building.model import UNCHECKED, Area, Floor
from checker.building.walls import tight_bends
from checker.mechanics.site import Others, named_places
from checker.subjects.model import Subject


def _label(things: list[tuple[str, Area]]) -> Others:
    return named_places([(name, area.point_on_surface().coords[0]) for name, area in things])


def with_unchecked_things(floor: Floor, subjects: Sequence[Subject]) -> list[Subject]:
    """Return the subjects, each told of the unchecked zones, curved walls and point loads that it is nearest to."""
    found = list(subjects)
    if not (footprints := {n: subject.place.footprint for n, subject in enumerate(found) if subject.place}):
        return found
    numbers, tree = list(footprints), shapely.STRtree(list(footprints.values()))

    def nearest(area: Area) -> int:
        return numbers[int(tree.query_nearest(area, all_matches=True).min())]

    zones = [(zone.note, zone.area) for zone in floor.zones if zone.kind == UNCHECKED]
    for fact, things in (("unchecked", zones), ("curved_walls", tight_bends(floor))):
        told: dict[int, list[tuple[str, Area]]] = {}
        for name, area in things:
            told.setdefault(nearest(area), []).append((name, area))
        for number, own in told.items():
            found[number] = found[number].with_facts({fact: _label(own)})
    bearers = shapely.STRtree([*footprints.values(), *(wall.area for wall in floor.walls)])
    lone = (load for load in floor.loads if load.kind == "point" and not len(bearers.query(load.shape, "intersects")))
    for number, load in {nearest(one.shape): one for one in sorted(lone, key=lambda one: one.g_k + one.q_k)}.items():
        facts = {"lone_load": _label([("", load.shape)]), "G_k_lone": load.g_k, "Q_k_lone": load.q_k}
        found[number] = found[number].with_facts(facts)
    return found
