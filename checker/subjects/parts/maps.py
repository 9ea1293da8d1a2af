"""The results between a floor's supports, thinned out for the record's pictures."""

from collections.abc import Callable, Iterator
from math import ceil, degrees, sqrt

import numpy as np
import shapely

from checker.analysis.solving import KILO, field_of
from checker.building.model import Area
from checker.mechanics.drawing import points_of, rounded
from checker.plate.model import Floats
from checker.subjects.parts.reading import Part, SlabReading
from reports.record.analyses import PartPlace, PlateField, ShearLine, SlabMap

_POINTS = 6000
"""A map has about so many points at most."""
_STATIONS = 3
"""So many points of a section become one."""
_PLACES = 20.0
"""Outlines may stray by so many mm."""


def _greatest(values: Floats, size: int) -> Floats:
    """Return the greatest known value in each square of this size."""
    padded = np.pad(values, [(0, -length % size) for length in values.shape], constant_values=np.nan)
    squares = padded.reshape(len(padded) // size, size, -1, size)
    return np.asarray(np.fmax.reduce(np.fmax.reduce(squares, axis=3), axis=1))


def _place(part: Part, slab: Area) -> PartPlace:
    shape = shapely.simplify(part.shape, _PLACES)
    concrete = shapely.intersection(part.shape, slab) or shape
    at = concrete.point_on_surface() if shape.area else shape.interpolate(0.5, normalized=True)
    rings = [points_of(ring)[:-1] for ring in shapely.get_rings(shapely.get_parts(shape))]
    return {"id": part.id, "at": points_of(at)[0], "rings": rings}


def _shear_lines(reading: SlabReading) -> Iterator[ShearLine]:
    if not (shear := reading.shear):
        return
    names, ratios = {part.section: part.id for part in reading.parts}, np.nan_to_num(shear.ratios)
    for run in np.split(np.arange(len(ratios)), np.flatnonzero(np.diff(shear.runs)) + 1):
        if shear.judged[run[0]] and len(run) > 1:
            pieces = np.array_split(run, max(len(run) // _STATIONS, 2))
            places = np.linspace(run[0], run[-1], len(pieces)).round().astype(int)
            yield {
                "part": names.get(int(shear.section_of[run[0]]), ""),
                "points": rounded(shear.points[places].round(-1)),
                "utilisation": [round(float(ratios[piece].max()), 2) for piece in pieces],
            }


def _fields(reading: SlabReading) -> Iterator[tuple[str, Floats, str]]:
    for one in reading.stressed:
        yield f"needed_{one.layer.name}", one.needed * KILO, "mm²/m"
    for face, pair in (("bottom", reading.stressed[:2]), ("top", reading.stressed[2:])):
        if pair[0].layer.words["bars_given"]:
            # A face without any resistance would leave no digits for the rest.
            yield face, np.minimum(np.fmax(*(np.where(one.judged, one.ratio, np.nan) for one in pair)), 9.99), ""
    if reading.deflections:
        yield "deflection", reading.deflections.long_term(), "mm"


def map_of(read: Callable[[], SlabReading]) -> SlabMap:
    reading = read()
    surface = reading.surface
    size = ceil(sqrt(surface.known.size / _POINTS))
    parts = [_place(part, surface.layout.floor.slab) for part in reading.parts]
    origin = np.array(surface.fields.origin) + (size - 1) / 2 * surface.step
    fields: dict[str, PlateField] = {
        name: field_of(_greatest(values.astype(float), size), unit) for name, values, unit in _fields(reading)
    }
    return {
        "floor": surface.layout.floor.id,
        "parts": parts,
        "direction": round(degrees(surface.layout.direction), 6),
        "grid": [round(float(value), 1) for value in (*origin, size * surface.step)],
        "fields": fields,
        "shear": list(_shear_lines(reading)),
    }
