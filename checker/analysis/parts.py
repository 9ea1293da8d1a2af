"""What regions, beams and balconies mean for the plate."""

from collections.abc import Iterator, Sequence
from itertools import groupby, pairwise
from math import dist
from typing import NamedTuple

import numpy as np
import shapely

from checker.building import model as plan
from checker.building.parts import polygons_of
from checker.plate.model import Beam, Floats, Load, Region

_STATION = 500.0
"""A beam's section is looked at about every so many mm."""
_PROBES = 8
"""At so many points on each side, the slab is asked whether a beam's flange goes on."""
_BESIDE = 400.0
"""So many mm beside a balcony's axis there is slab on one side only."""


class Part(NamedTuple):
    """A part of the slab, as the plate takes it, and what the beams and balconies need of it."""

    region: Region
    unit_weight: float
    finishes: float
    """The permanent load besides its own weight."""


def borne_slab(floor: plan.Floor) -> plan.Area:
    """Return the slab with the tops of its beams, which may run beside it or across an opening."""
    outside = [beam.area for beam in floor.beams if not floor.slab.covers(beam.area)]
    return shapely.union_all([floor.slab, *outside]) if outside else floor.slab


def distinct_regions(parts: Sequence[Part], slab: plan.Area) -> list[Region]:
    """Return the parts of the slab that differ, the greatest first. Its shape is not cut out."""
    alike: dict[tuple[float, ...], list[plan.Area]] = {}
    for region in (part.region for part in parts):
        key = region.thickness, region.modulus, region.dead, region.live, region.bed
        alike.setdefault(key, []).append(region.shape)
    found = [
        Region(shapely.MultiPolygon(polygons_of(shapely.union_all(shapes) & slab)), *key)
        for key, shapes in alike.items()
    ]
    return sorted((region for region in found if region.shape.area), key=lambda region: -round(region.shape.area, -3))


def _part_at(parts: Sequence[Part], point: Floats) -> Part:
    return min(parts, key=lambda part: part.region.shape.distance(shapely.Point(point)))


def added_second_moment(width: float, depth: float, flange: float, slab: float) -> float:
    """Return the second moment of area of a T-section, less that of its flange."""
    web, top = width * (depth - slab), flange * slab
    return web * (depth - slab) ** 2 / 12 + web * top / (web + top) * (depth / 2) ** 2


def beam_parts(
    beam: plan.Beam, parts: Sequence[Part], slab: plan.Area, reach: float, shear_share: float
) -> Iterator[Beam]:
    """Yield the stretches of one section. The flange reaches `reach` thicknesses.

    `shear_share` is the stiffness in shear per area, as a share of the modulus.
    """

    def section(ends: tuple[Floats, Floats]) -> tuple[float, ...]:
        middle, (x, y) = (ends[0] + ends[1]) / 2, (ends[1] - ends[0]) / dist(*ends)
        part, flange = _part_at(parts, middle), beam.thickness
        h, modulus = part.region.thickness, part.region.modulus
        distances = beam.thickness / 2 + reach * h * (np.arange(_PROBES) + 0.5) / _PROBES
        for side in ((-y, x), (y, -x)):
            flange += reach * h * np.cumprod(shapely.contains_xy(slab, middle + np.outer(distances, side))).mean()
        web = beam.thickness * max(beam.depth - h, 0)
        bending = modulus * added_second_moment(beam.thickness, beam.depth, flange, h) if web else 0.0
        weight = 0.0 if beam.is_wall else part.unit_weight * web
        return float(bending), shear_share * modulus * web, weight, beam.thickness / 2 + reach * h

    for start, end in (pair for pair in pairwise(beam.axis) if pair[0] != pair[1]):
        stations = np.linspace(start, end, round(dist(start, end) / _STATION) + 2)
        for (bending, *rest), group in groupby(pairwise(stations), section):
            first, *_, last = (point for pair in group for point in pair)
            axis = shapely.LineString([first, last])
            if bending:
                yield Beam(beam.id, axis, bending, *rest)


def balcony_loads(
    balcony: plan.Balcony, parts: Sequence[Part], slab: plan.Area, live: float, least: float
) -> Iterator[Load]:
    """Yield its load on each straight stretch of the edge. `live` is the live load of balconies that state none.

    None has less than `least`.
    """
    for start, end in (np.array(pair) for pair in pairwise(balcony.axis) if pair[0] != pair[1]):
        left = (end - start)[::-1] * (-1, 1) / dist(start, end)
        probes = np.linspace(start, end, 7)[1:-1]
        inside = [shapely.contains_xy(slab, probes + sign * _BESIDE * left).sum() for sign in (1, -1)]
        x, y = (left * balcony.length / (-2 if inside[0] > inside[1] else 2)).tolist()
        part = _part_at(parts, (start + end) / 2)
        own = part.unit_weight * (balcony.depth or part.region.thickness) + part.finishes
        dead = own if balcony.g_k is None else balcony.g_k
        variable = max(live, part.region.live) if balcony.q_k is None else max(balcony.q_k, least)
        axis = shapely.LineString(
            shapely.get_coordinates(shapely.shortest_line(slab, shapely.points([start, end])))[::2]
        )
        yield Load(balcony.id, axis, dead * balcony.length, variable * balcony.length, (x, y))
