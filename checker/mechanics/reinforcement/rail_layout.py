"""Where rails start and which way they run: as given, or spread round the support.

Points and directions are complex numbers here, x + y·i.
"""

import cmath
import math
from functools import lru_cache
from typing import NamedTuple

import shapely

from checker.mechanics.drawing import Point
from checker.mechanics.slab.edges import edges_facing
from checker.mechanics.slab.slabs import Slab
from checker.mechanics.slab.supports import FAR, OUTWARD, SIDES, Zone
from rules.language.values import Item

_SNAP = 1.0
"""A start within this many mm of the face is on it: its coordinates were only rounded."""
_NEARBY = 3000.0
"""On a floor's plan, edges and openings further away than this have no say in a layout."""
_OUTWARD = [complex(*OUTWARD[side]) for side in SIDES]


class Rail(NamedTuple):
    start: Point
    direction: Point
    rows: int


def rail_at(start: complex, direction: complex, rows: int) -> Rail:
    unit = direction / abs(direction)
    x, y = unit.real, unit.imag
    return Rail((start.real, start.imag), (x if abs(x) > 1e-15 else 0.0, y if abs(y) > 1e-15 else 0.0), rows)


def _dot(a: complex, b: complex) -> float:
    return a.real * b.real + a.imag * b.imag


def given_rails(support: Zone, items: tuple[Item, ...]) -> list[Rail]:
    given, support = [item.as_dict() for item in items], support.whole or support
    outline = support.core if support.radius else shapely.boundary(support.face)
    links = shapely.shortest_line(outline, shapely.points([(rail["x"], rail["y"]) for rail in given]))
    rails = []
    for rail, point in zip(given, shapely.get_coordinates(links)[::2].tolist(), strict=True):
        start, nearest = complex(rail["x"], rail["y"]), complex(*point)
        distance = abs(start - nearest)
        if distance and abs(distance - support.radius) <= _SNAP:
            start = nearest + (start - nearest) * support.radius / distance
        rails.append(rail_at(start, cmath.rect(1, rail["direction"]), int(rail["rows"])))
    return rails


def leanings_of(support: Zone, slab: Slab) -> list[complex]:
    """The directions away from edges, from the nearer edges, and from openings, as far as there are any.

    A layout that settles every choice by them, in this order, mirrors and turns with its position.
    """
    bounds = zip(_OUTWARD, slab.within(support.walls), strict=True)
    edges = [(outward, abs(bound)) for outward, bound in bounds if abs(bound) < FAR]
    if slab.outline is not None and (facing := edges_facing(support, slab)):
        edges += [(complex(*e.towards), e.distance) for e in facing.every if e.gap < _NEARBY and not e.is_beside]
    if support.has_skew_walls:
        edges += [(complex(*outward), at) for outward, at in support.runs]
    pulls = [-sum(outward for outward, _ in edges), sum(outward * (distance - FAR) for outward, distance in edges)]
    if holes := [hole.area for hole in slab.openings if not hole.is_drawn or hole.distance < _NEARBY]:
        pulls.append(-complex(*shapely.get_coordinates(shapely.centroid(holes)).sum(axis=0)))
    # Between two edges at the same distance, only their axis tells one direction from another.
    pulls += [outward for outward, _ in sorted(edges, key=lambda edge: round(edge[1], 6))[:1]]
    rounded = (complex(round(pull.real, 6), round(pull.imag, 6)) for pull in pulls)
    return [*(pull for pull in rounded if pull), 1]


def _round_circle(support: Zone, leanings: list[complex], count: int, rows: int) -> list[Rail]:
    # The first rail takes the nearest axis or the diagonal, so that an even number stays square with the bars.
    x, y = leanings[0].real, leanings[0].imag
    first = math.atan2(y if abs(y) >= abs(x) else 0.0, x if abs(x) >= abs(y) else 0.0)
    headings = (cmath.rect(1, first + math.tau * rail / count) for rail in range(count))
    return [rail_at(heading * support.radius, heading, rows) for heading in headings]


def _round_oval(support: Zone, leanings: list[complex], count: int, rows: int) -> list[Rail]:
    """Rails fan out at equal angles from both round ends. Each straight side takes its share, by length."""
    end = complex(*support.points[1])
    half = abs(end)
    along = end / half * math.copysign(1, next((lean for pull in leanings if (lean := _dot(end, pull))), 1))
    across = along * 1j
    # Rails spread with the distance from the face, so a round end weighs as if its radius were three times as large.
    straight = max(min(int(count * half / (2 * half + math.pi * 3 * support.radius) + 0.5), (count - 2) // 2), 0)
    rails = [
        rail_at(along * half * ((2 * place + 1) / straight - 1) + side * across * support.radius, side * across, rows)
        for side in (1, -1)
        for place in range(straight)
    ]
    fanned = count - 2 * straight
    for sign, share in ((1, fanned - fanned // 2), (-1, fanned // 2)):
        for place in range(share):
            angle = math.pi * ((place + 1) / (share + 1) if straight else (place + 0.5) / share)
            heading = sign * along * math.sin(angle) + across * math.cos(angle)
            rails.append(rail_at(sign * along * half + heading * support.radius, heading, rows))
    return rails


def _round_rectangle(support: Zone, leanings: list[complex], count: int, rows: int) -> list[Rail] | None:
    """One diagonal rail at each free corner. Each further rail goes to the face whose rails are furthest apart."""
    west, south, east, north = support.bounds
    # Corner n lies between the sides n and n + 1, so side n runs from corner n - 1 to corner n.
    points = [complex(west, south), complex(east, south), complex(east, north), complex(west, north)]
    shares = {n: 0 for n in range(4) if SIDES[n] not in support.walls}
    is_free = [n in shares and (n + 1) % 4 in shares for n in range(4)]
    rails = [rail_at(points[n], _OUTWARD[n] + _OUTWARD[n - 3], rows) for n in range(4) if is_free[n]]
    if count < len(rails):
        return None
    faces = sorted(shares, key=lambda n: [_dot(pull, _OUTWARD[n]) for pull in leanings], reverse=True)
    lengths = {n: round(abs(points[n] - points[n - 1]), 6) for n in faces}
    ends = {n: 1 if is_free[n - 1] and is_free[n] else 0.5 for n in faces}
    spare = count - len(rails)
    while spare:
        n = max(faces, key=lambda n: lengths[n] / (shares[n] + ends[n]))
        pair = [n, (n + 2) % 4] if spare > 1 and (n + 2) % 4 in shares else [n]
        for face in pair:
            shares[face] += 1
        spare -= len(pair)
    for n, share in shares.items():
        start, end = (points[n - 1], points[n]) if is_free[n - 1] else (points[n], points[n - 1])
        gaps = share + int(ends[n])
        rails += [rail_at(start + (end - start) * place / gaps, _OUTWARD[n], rows) for place in range(1, share + 1)]
    return rails


def numbered(rails: list[Rail]) -> list[Rail]:
    """Anticlockwise from the east."""

    def angles(rail: Rail) -> tuple[float, float]:
        start = math.atan2(rail.start[1], rail.start[0])
        return (start + 1e-9) % math.tau, cmath.phase(complex(*rail.direction) * cmath.rect(1, -start))

    return sorted(rails, key=angles)


# The tolerances on site ask for the same rails again.
@lru_cache(maxsize=4096)
def spread_rails(support: Zone, slab: Slab, count: int, rows: int) -> list[Rail] | None:
    """The usual layout round a plain support, turned or not. None if there are fewer rails than corners."""
    support = support.whole or support
    plain, turn = support.upright or (support, 1)
    if not plain.is_plain or count <= 0 or rows <= 0:
        return None
    spread = _round_rectangle if not plain.radius else _round_oval if plain.points.any() else _round_circle
    leanings = leanings_of(support, slab)
    if turn != 1:
        turned = (pull / turn for pull in leanings[:-1])
        leanings = [*(complex(round(pull.real, 3), round(pull.imag, 3)) for pull in turned), 1]
    rails = spread(plain, leanings, count, rows)
    if rails and turn != 1:
        rails = [rail_at(complex(*rail.start) * turn, complex(*rail.direction) * turn, rows) for rail in rails]
    return rails and numbered(rails)
