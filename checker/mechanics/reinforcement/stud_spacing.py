"""What is measured on a layout of studs, each with the stud or gap concerned."""

import math
from collections.abc import Sequence
from itertools import pairwise

from checker.mechanics.drawing import Spot
from checker.mechanics.registry import mechanic
from checker.mechanics.reinforcement.studs import Stud, Studs
from checker.mechanics.slab.control_perimeter import Perimeter, Shadow

_SLIVER = 1e-9
"""An angle that is only rounding."""


def _spot(size: float, *studs: Stud) -> Spot:
    return Spot(size, " – ".join(stud.label for stud in studs), tuple(stud.point for stud in studs))


@mechanic("mm")
def distance_at(spot: Spot) -> float:
    return spot.size


@mechanic("")
def count_at(spot: Spot) -> float:
    return spot.size


@mechanic("shape")
def shortest_rail(studs: Studs) -> Spot:
    rail = min(studs.rails, key=len, default=())
    return Spot(len(rail), f"R{rail[0].rail}" if rail else "", tuple(stud.point for stud in rail))


@mechanic("shape")
def lost_studs(studs: Studs) -> Spot:
    return Spot(len(studs.lost), ", ".join(s.label for s in studs.lost), tuple(s.point for s in studs.lost))


@mechanic("shape", row="")
def nearest_stud(studs: Studs, row: float) -> Spot | None:
    """The stud of a row that is nearest to the face."""
    stud = min(studs.row(int(row)), key=lambda stud: stud.distance, default=None)
    return _spot(stud.distance, stud) if stud else None


@mechanic("shape", row="")
def farthest_stud(studs: Studs, row: float) -> Spot | None:
    stud = max(studs.row(int(row)), key=lambda stud: stud.distance, default=None)
    return _spot(stud.distance, stud) if stud else None


@mechanic("shape")
def closest_studs(studs: Studs) -> Spot | None:
    """The two studs, of any rails, with the least distance between their axes."""
    ordered = sorted(studs.every, key=lambda stud: stud.point)
    least, pair = math.inf, None
    for place, first in enumerate(ordered, 1):
        for later in range(place, len(ordered)):
            second = ordered[later]
            if second.point[0] - first.point[0] >= least:
                break
            if (distance := math.dist(first.point, second.point)) < least:
                least, pair = distance, (first, second)
    return _spot(least, *sorted(pair)) if pair else None


def _lit(shadows: Sequence[Shadow], start: float, angle: float) -> list[tuple[float, float]]:
    """The parts of an angle that lie in no shadow, measured from its start. The first and the last may be empty."""
    dark = []
    for shadow in shadows:
        begins = (shadow.start - start) % math.tau
        dark += [(low, low + shadow.end - shadow.start) for low in (begins - math.tau, begins)]
    parts, reached = [], 0.0
    for low, high in sorted(dark):
        if high > _SLIVER and low < angle - _SLIVER:
            parts.append((reached, max(low, reached)))
            reached = max(reached, min(high, angle))
    return [*parts, (reached, angle)]


def _gap(studs: Studs, perimeter: Perimeter, first: Stud, second: Stud) -> float:
    start = math.atan2(first.point[1], first.point[0])
    angle = (math.atan2(second.point[1], second.point[0]) - start) % math.tau if first is not second else math.tau
    radii = math.hypot(*first.point), math.hypot(*second.point)
    whole = angle * max(radii) if angle >= math.pi - _SLIVER else math.dist(first.point, second.point)
    facing = [
        mouth
        for mouth in perimeter.mouths
        if (math.atan2(mouth.towards[1], mouth.towards[0]) - start + _SLIVER) % math.tau <= angle + 2 * _SLIVER
    ]
    lit = _lit(perimeter.shadows, start, angle)

    def width(low: float, high: float) -> float:
        near, far = (radii[0] + (radii[1] - radii[0]) * turned / angle for turned in (low, high))
        if high - low >= math.pi - _SLIVER:
            return (high - low) * max(near, far)
        return math.hypot(near - far * math.cos(high - low), far * math.sin(high - low))

    widths = [width(*part) for part in lit] if len(lit) > 1 else []
    if facing:
        # Open towards an edge or wall. What remains is the flank from each stud back to the support's face there.
        legs = [mouth.before for mouth in facing], [mouth.after for mouth in facing]
        flanks = [
            min(studs.support.farthest((x, y)) - stud.point[0] * x - stud.point[1] * y for x, y in ways)
            for stud, ways in zip((first, second), legs, strict=True)
        ]
        return max(0.0, *(map(min, flanks, (widths[0], widths[-1])) if widths else flanks))
    if not widths:
        return whole
    # An opening among the studs divides the gap. One further out only takes its shadow's width from it.
    near = [shadow for shadow in perimeter.shadows if shadow.opening.distance < max(radii)]
    divides = len(_lit(near, start, angle)) > 1
    return min(whole, max(widths) if divides else sum(widths))


@mechanic("shape", row="")
def widest_gap(studs: Studs, perimeter: Perimeter, row: float) -> Spot | None:
    """The widest gap between neighbours in a row, without what faces an edge or a wall or lies in a shadow."""
    ring = sorted(studs.row(int(row)), key=lambda stud: math.atan2(stud.point[1], stud.point[0]))
    gaps = [(round(_gap(studs, perimeter, a, b), 6), a, b) for a, b in pairwise([*ring, *ring[:1]])]
    return _spot(*max(gaps, key=lambda gap: gap[0])) if gaps else None
