"""What a floor's plan shows beside its positions, as elements to draw."""

from collections.abc import Iterator
from typing import Any

import numpy as np
import shapely

from checker.building.model import Area, Balcony, Floor, Region, Wall
from reports.record.types import PlanElement

_SIZELESS = 100.0
"""A column from above that has only a place is drawn with this radius, in mm."""


def rounded(points: Any) -> list[list[float]]:
    return list((np.round(points, 1) + 0.0).tolist())


def polygon_on(layer: str, ring: Any) -> PlanElement:
    return {"layer": layer, "kind": "polygon", "points": rounded(shapely.get_coordinates(ring)[:-1])}


def _slab(outline: Area) -> Iterator[PlanElement]:
    """The greater first, each followed by its holes, so that painting them in this order gives the area."""
    for part in sorted(shapely.get_parts(outline), key=lambda part: -shapely.area(shapely.polygons(part.exterior))):
        yield polygon_on("slab", part.exterior)
        yield from (polygon_on("opening", ring) for ring in part.interiors)


def _said(element: PlanElement, **keys: Any) -> PlanElement:
    """Return the element with those of the keys that have a value."""
    given: Any = {key: value for key, value in keys.items() if value not in (None, "", {})}
    element.update(given)
    return element


def _pieces(layer: str, area: Area, **keys: Any) -> Iterator[PlanElement]:
    for part in (part for part in shapely.get_parts(area) if part.geom_type == "Polygon" and not part.is_empty):
        yield _said(polygon_on(layer, part.exterior), **keys)
        yield from (polygon_on(f"{layer}_inside", ring) for ring in part.interiors)


def region_label(depth: float | None, top: float | None) -> str:
    parts = (f"h={depth:.0f}" if depth else "", f"({top:+.0f})".replace("-", "−") if top else "")
    return " ".join(filter(None, parts))


def _region(region: Region, outline: Area) -> Iterator[PlanElement]:
    area = region.area if outline.covers(region.area) else shapely.normalize(region.area.intersection(outline))
    label, stated = region_label(region.depth, region.top), {k: v for k, v in region.stated.items() if k != "h"}
    layer = "region" if label else "other_region"
    return _pieces(layer, area, id=region.id, label=label, h=region.depth, top=region.top, stated=stated)


def _balcony(balcony: Balcony, slab: Area) -> Iterator[PlanElement]:
    """It lies on that side of its axis where there is less slab."""
    axis = shapely.linestrings(balcony.axis)
    sides = (axis.buffer(side * balcony.length, single_sided=True, join_style="mitre") for side in (1, -1))
    area = shapely.normalize(min(sides, key=lambda side: shapely.intersection(side, slab).area))
    loads = {name: 1000 * load for name, load in (("g_k", balcony.g_k), ("q_k", balcony.q_k)) if load is not None}
    stated = {"length": f"{balcony.length:g} mm"} | {name: f"{load:g} kN/m²" for name, load in loads.items()}
    label = region_label(balcony.depth, None)
    return _pieces("balcony", area, id=balcony.id, label=label, h=balcony.depth, stated=stated)


def _wall(wall: Wall) -> Iterator[PlanElement]:
    stated = {"head": "pinned"} if wall.is_pinned and not wall.is_masonry else {}
    stated |= {"E_wall": f"{wall.modulus / 1000:g} GPa"} if wall.modulus else {}
    name = wall.id if stated or wall.is_masonry else ""
    return _pieces("masonry" if wall.is_masonry else "wall", wall.area, id=name, stated=stated)


def plan_elements(floor: Floor) -> Iterator[PlanElement]:
    yield from _slab(floor.outline)
    for region in floor.regions:
        yield from _region(region, floor.outline)
    for hole in floor.openings:
        if hole.circle:
            centre, radius = rounded([hole.circle[:2]])[0], round(hole.circle[2], 1)
            yield {"layer": "opening", "kind": "circle", "centre": centre, "radius": radius}
        else:
            yield polygon_on("opening", hole.area.exterior)
    for zone in floor.zones:
        yield from (polygon_on("unmodelled", part.exterior) for part in shapely.get_parts(zone.area))
    for balcony in floor.balconies:
        yield from _balcony(balcony, floor.slab)
    for beam in floor.beams:
        label, stated = f"{beam.thickness:.0f}/{beam.depth:.0f}", {"width": f"{beam.thickness:g} mm"}
        yield from _pieces("beam", beam.area, id=beam.id, label=label, h=beam.depth, stated=stated)
    for wall in floor.walls:
        yield from _wall(wall)
    for duct in floor.ducts:
        stated = {"diameter": f"{duct.diameter:g} mm"} if duct.diameter else {}
        yield _said({"layer": "duct", "kind": "line", "points": rounded(duct.axis)}, id=duct.id, stated=stated)
    for standing in floor.above:
        area = standing.area if standing.area.area else standing.area.buffer(_SIZELESS, quad_segs=2)
        yield from _pieces("above", area, id=standing.id)


def bar_elements(floor: Floor) -> Iterator[PlanElement]:
    for zone in floor.bars:
        stated = {layer: str(bars) for layer, bars in zone.layers.items()}
        area = floor.outline if zone.area is None else zone.area
        yield from _pieces("bars", area, id=zone.id, label=", ".join(dict.fromkeys(stated.values())), stated=stated)
