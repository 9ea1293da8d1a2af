"""The subject for something on a plan that may punch the slab, and that no rule can check."""

from checker.building.model import Placement, Spot
from checker.subjects.model import Subject
from checker.subjects.spots import Site, as_kind, label_of


def subject_of(position: Subject, spot: Spot, _: Site) -> Subject:
    fact = "curved_walls" if spot.kind == "curved_wall" else "unchecked"
    subject = as_kind(position, "unchecked", {}).with_facts({fact: label_of(spot)})
    return subject._replace(place=Placement(spot.id, spot.centre, 0.0, is_support=False))
