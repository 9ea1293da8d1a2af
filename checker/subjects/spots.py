"""What the subjects share that are made of the spots of a plan: loads, feet, beams and unchecked things."""

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass
from functools import cached_property

import shapely

from checker.building.model import Area, Floor, Placement, Spot
from checker.engine.matching.selection import Engine
from checker.mechanics.site import Others, named_places
from checker.subjects.cutouts import Cutter
from checker.subjects.model import Facts, Subject
from checker.subjects.slab_facts import slab_facts
from checker.subjects.slabs import Slab

_OF_A_SUPPORT = ("l_x", "l_y", "l_min", "h_A")


@dataclass(frozen=True)
class PlacedFloor:
    """A floor whose supports are placed."""

    slab: Slab
    cutter: Cutter
    supports: Sequence[Subject]
    engine: Engine
    floors: Mapping[str, Floor]
    above: Mapping[str, Sequence[Placement]]
    """The supports of the floors above."""

    @property
    def floor(self) -> Floor:
        return self.slab.floor

    @cached_property
    def _tree(self) -> shapely.STRtree:
        return shapely.STRtree([support.place.footprint for support in self.supports if support.place])

    def nearest(self, area: Area) -> Subject | None:
        return self.supports[int(self._tree.query_nearest(area, all_matches=True).min())] if self.supports else None


def label_of(spot: Spot) -> Others:
    return named_places([(spot.note, spot.area.point_on_surface().coords[0])])


def slab_at(position: Subject, spot: Spot, placed: PlacedFloor) -> Facts:
    """Return the facts of the slab at a spot. What the defaults do not say is taken from the nearest support."""
    nearest = placed.nearest(spot.area)
    known = nearest.rows[0].facts() if nearest else {}
    # The nearest support may stand in another region.
    known |= {name: placed.slab.plain.get(name) for facts in placed.slab.stated for name in facts}
    known |= placed.slab.stated_at(spot.centre)
    known = {name: value for name, value in known.items() if value is not None} | position.rows[0].facts()
    library = placed.engine.library
    foreign = (*_OF_A_SUPPORT, *library.roles["approximation"])
    return {name: value for name, value in slab_facts(library, known).items() if name not in foreign}


def as_kind(subject: Subject, kind: str, inherited: Facts) -> Subject:
    """Return it as a subject of that kind, with these facts in place of the defaults, which are meant for supports."""
    own = subject.rows[0].levels[-1]
    shared = {**inherited, **own, "check": kind}
    written = frozenset(name for layer in subject.entries[0].layers() for name in layer.facts)
    return Subject(
        [entry._replace(without=written.difference(shared)) for entry in subject.entries],
        [row._replace(shared=shared, levels=(inherited, own)) for row in subject.rows],
    )


def with_waivers_handed_over(
    subjects: Sequence[Subject], spots: Sequence[Spot], placed: PlacedFloor
) -> Iterator[Subject]:
    """Yield the subjects with the waivers that the nearest support states for their kind.

    Projects of release 1.1 waive these findings there. Of several loads, such a waiver covered only the heaviest.
    """
    hosts, rules = [placed.nearest(spot.area) for spot in spots], placed.engine.library.rules
    by_weight = sorted(zip(spots, hosts, strict=True), key=lambda pair: sum(one.g_k + one.q_k for one in pair[0].loads))
    heaviest = {host.id: spot for spot, host in by_weight if host}
    for subject, spot, host in zip(subjects, spots, hosts, strict=True):
        if host and spot.kind in ("load", "unchecked", "curved_wall") and (not spot.loads or heaviest[host.id] is spot):
            waivers = host.entries[0].waivers
            kinds = frozenset([subject.fact("check")])
            taken = {n: why for n, why in waivers.items() if n in rules and rules[n].when.get("check") == kinds}
            subject = subject._replace(
                entries=[entry._replace(waivers={**taken, **entry.waivers}) for entry in subject.entries],
                rows=[row._replace(waived=row.waived.union(taken)) for row in subject.rows],
            )
        yield subject
