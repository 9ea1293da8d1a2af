"""Supports in slabs of any outline, built straight from the mechanics. d_v is 260 mm."""

import cmath
import math

import shapely

from checker.mechanics.slab.control_perimeter import inner_perimeter
from checker.mechanics.slab.plans import polygon_on_plan, slab_on_plan
from checker.mechanics.slab.slabs import part_in_slab
from checker.mechanics.slab.supports import oval, rectangle
from checker.mechanics.slab.surroundings import Surroundings, WallLeg
from checker.mechanics.slab.walls import walls_on_plan

D = 260
WIDE = 14_000
FIELD = shapely.box(-WIDE, -WIDE, WIDE, WIDE)


def ring(area):
    return tuple(map(tuple, shapely.get_coordinates(area.exterior)[:-1].tolist()))


def moved(points, angle=0.0, mirror=False):
    """Mirrored in the x axis, then turned."""
    places = (complex(x, -y if mirror else y) * cmath.rect(1, angle) for x, y in points)
    return tuple((place.real, place.imag) for place in places)


def beyond(degrees, distance):
    """All that lies beyond a straight edge, whose normal has that direction."""
    far = 4 * WIDE
    return shapely.Polygon(moved([(distance, -far), (far, -far), (far, far), (distance, far)], math.radians(degrees)))


def notch(x, y, start, end):
    """A void with its tip at a point, between two directions in degrees."""
    rays = (cmath.rect(4 * WIDE, math.radians(angle)) for angle in (start, (start + end) / 2, end))
    return shapely.Polygon([(x, y), *((x + ray.real, y + ray.imag) for ray in rays)])


def without(*voids):
    """The outline of the piece of a wide slab that is nearest to the origin."""
    left = shapely.difference(FIELD, shapely.union_all(voids))
    return ring(min(shapely.get_parts(left), key=shapely.Point(0, 0).distance))


def placed(support, outline, openings=()):
    """The part of the support that bears, the slab, and the inner perimeter."""
    slab = slab_on_plan(support, Surroundings(outline, tuple(openings)))
    part = part_in_slab(support, slab)
    return part, slab, part and inner_perimeter(part, slab, D / 2, 1.5 * D, 5 * D)


def walls(*degrees, thickness=200):
    shown = tuple(WallLeg(math.radians(angle), thickness, 3000) for angle in degrees)
    return walls_on_plan(Surroundings((), walls=shown), 1.5 * D)


def random_support(chance):
    """A function that gives the same support turned and mirrored."""
    kind, turn = chance.randrange(6), chance.uniform(0, math.tau)
    sizes, angle = (chance.uniform(200, 1300), chance.uniform(200, 600)), chance.choice([60, 90, 90, 135])
    points = [(chance.uniform(-400, 400), chance.uniform(-400, 400)) for _ in range(5)]
    points += [(-120, -90), (130, -80), (0, 140)]

    def support(by=0.0, mirror=False):
        sign = -1 if mirror else 1
        own = sign * turn + by
        if kind < 3:
            return (rectangle(*sizes, own), oval(*sizes, own), oval(sizes[1], sizes[1]))[kind]
        if kind == 3:
            return polygon_on_plan(Surroundings((), support=moved(points, by, mirror)))
        return walls(*(math.degrees(own) + sign * part for part in ([0] if kind == 4 else [0, angle])))

    return support


def random_void(chance):
    """Beyond a straight edge, or a notch that points at the origin."""
    direction, distance = chance.uniform(0, 360), chance.uniform(100, 1100)
    if chance.random() < 0.5:
        return beyond(direction, distance)
    tip = cmath.rect(distance, math.radians(direction))
    return notch(tip.real, tip.imag, direction - chance.uniform(5, 100), direction + chance.uniform(5, 70))
