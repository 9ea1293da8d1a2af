"""The bearing cores of walls whose bodies include insulation, plaster or cladding."""

from collections.abc import Sequence
from dataclasses import dataclass
from typing import Any

import numpy as np
import shapely

from checker.drawings.ifc.loading import Model
from checker.drawings.ifc.materials import core_of
from checker.drawings.ifc.solids import LEVEL, Solid
from checker.drawings.shapes.outlines import GAP, Points, crossing, grown, pairs, parts


@dataclass
class _Strip:
    """A straight core. `ends` are measured from `centre` in the direction `along`."""

    centre: Points
    along: Points
    ends: list[float]
    thickness: float
    lining: float
    """The thickness of the wall's other layers."""

    def area(self) -> Any:
        axis = shapely.LineString([self.centre + end * self.along for end in self.ends])
        return axis.buffer(self.thickness / 2, cap_style="flat")


def width_of(area: Any) -> float:
    """Return the thickness of the band that has this area and perimeter."""
    return float(area.length - np.sqrt(max(area.length**2 - 16 * area.area, 0))) / 4


def _layer_direction(solid: Solid, model: Model) -> Points | None:
    """Return the direction in plan in which the wall's layers follow each other, if the model gives it."""
    from ifcopenshell.util.element import get_material

    entity = solid.element.entity
    usage: Any = get_material(entity)
    if getattr(usage, "LayerSetDirection", None) != "AXIS2":
        return None
    return model.extents.placement(entity.ObjectPlacement)[:2, 1] * (-1 if usage.DirectionSense == "NEGATIVE" else 1)


def _strip(solid: Solid, area: Any, model: Model) -> _Strip | None:
    """Return the core of a straight wall. It lies in the middle unless the model says on which side."""
    core = core_of(solid.element.layers)
    corners = shapely.get_coordinates(box := shapely.oriented_envelope(area))
    short, long = sorted(np.diff(corners[:3], axis=0), key=lambda side: float(np.hypot(*side)))
    if abs(np.hypot(*long) - (core.before + core.thickness + core.after)) <= LEVEL:
        short, long = long, short
    width, length = float(np.hypot(*short)), float(np.hypot(*long))
    if area.area < 0.6 * box.area or width > 1.5 * width_of(area) + GAP + core.before + core.after:
        return None
    thickness = min(core.thickness, width) if core.before + core.after else width
    centre, direction = corners[:4].mean(0), _layer_direction(solid, model)
    if direction is not None and abs(width - thickness - core.before - core.after) <= LEVEL:
        centre = centre + short / width * np.sign(short @ direction) * (core.before - core.after) / 2
    return _Strip(centre, long / length, [-length / 2, length / 2], thickness, width - thickness)


def _meet(strip: _Strip, other: _Strip) -> None:
    """Let a core that ends in or at another wall end at the far face of that wall's core."""
    met = crossing(strip.centre, strip.along, other.centre, other.along)
    if met is not None:
        station = float((met - strip.centre) @ strip.along)
        for end, sign in ((0, -1), (1, 1)):
            if abs(strip.ends[end] - station) <= other.thickness / 2 + other.lining + GAP:
                strip.ends[end] = station + sign * other.thickness / 2


def cores_of(sections: Sequence[tuple[Solid, Any]], model: Model) -> list[list[Any]]:
    """Return for each section of a wall the areas of its core. Cores are joined where their walls are."""
    areas = [area for _, area in sections]
    strips = [_strip(solid, area, model) for solid, area in sections]
    changed = {number for number, strip in enumerate(strips) if strip and strip.lining > LEVEL}
    for one, other in pairs(areas, areas, "dwithin", GAP / 5):
        if (strip := strips[one]) and (met := strips[other]) and max(strip.lining, met.lining) > LEVEL:
            _meet(strip, met)
            changed.add(one)
    cores = []
    for number, ((solid, area), strip) in enumerate(zip(sections, strips, strict=True)):
        core = core_of(solid.element.layers)
        lining = min(core.before + core.after, width_of(area) - core.thickness)
        if strip is None and lining > LEVEL:
            cores.append(parts(grown(area, -lining / 2)))
        else:
            cores.append(parts(strip.area()) if strip and number in changed else [area])
    return cores
