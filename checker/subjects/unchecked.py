"""The subject for something on a plan of which the rules learn only that it is there. A beam gets its forces later."""

from checker.building.model import Placement, Spot
from checker.subjects.model import Subject
from checker.subjects.spots import PlacedFloor, as_kind, label_of

_NAMED_BY = {"curved_wall": "curved_walls"}
"""The fact that names a spot is called like its kind, but for these."""


def subject_of(position: Subject, spot: Spot, _: PlacedFloor) -> Subject:
    subject = as_kind(position, spot.check, {}).with_facts({_NAMED_BY.get(spot.kind, spot.kind): label_of(spot)})
    return subject._replace(place=Placement(spot.id, spot.centre, 0.0, is_support=False))
