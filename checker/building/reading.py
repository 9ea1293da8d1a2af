"""From a floor as a document has it to its plan, with every mistake collected on the way."""

from collections.abc import Callable, Iterator, Sequence
from dataclasses import replace
from typing import Any, TypeVar

import numpy as np
import shapely

from checker.building.bars import area_of
from checker.building.items import (
    SEAM,
    Mistake,
    Raw,
    read_balcony,
    read_bar_zone,
    read_beam,
    read_column,
    read_duct,
    read_level,
    read_load,
    read_opening,
    read_polygon,
    read_region,
    read_wall,
    read_zone,
)
from checker.building.model import LAYERS, Area, BarZone, Floor
from checker.building.walls import free_beam_ends, wall_points
from checker.source import Path
from rules.language.problems import suggestion
from units import quoted
from units.language import tr

MAX_ITEMS = {"openings": 50_000, "walls": 5_000, "columns": 20_000, "zones": 20_000, "loads": 5_000}
MAX_ITEMS |= {"regions": 5_000, "beams": 5_000, "balconies": 1_000, "ducts": 20_000, "bars": 5_000}
PLAN_KEYS = ("outline", *MAX_ITEMS)
STOREY_KEYS = ("elevation", "shift", "like")
BAR_DRAWINGS = "bar_drawings"
FLOOR_KEYS = ("id", *PLAN_KEYS, "drawing", BAR_DRAWINGS, "defaults", *STOREY_KEYS)
MAX_POINTS = 500_000
MAX_EXTENT = 5e6
"""The greatest length of a slab, in mm."""
_MAX_MISTAKES = 50
_SAME_BARS = 100.0
"""Equal bars of two drawings are the same if their outlines miss each other by no more than this many mm."""
_AT_EDGE = 300.0
"""A balcony's axis may miss the slab's edge by this many mm, as that of the wall below does."""

_Item = TypeVar("_Item")


def _has_pieces(outline: Any) -> bool:
    first = outline[0] if isinstance(outline, list) and outline else None
    return isinstance(first, list) and bool(first) and isinstance(first[0], list)


def _outline(raw: Any) -> Area:
    if _has_pieces(raw):
        pieces = [read_polygon(piece, ("outline", number)) for number, piece in enumerate(raw)]
        joined = shapely.union_all(shapely.buffer(pieces, SEAM / 2, join_style="mitre"))
        outline = shapely.simplify(shapely.buffer(joined, -SEAM / 2, join_style="mitre"), 0.01)
    else:
        outline = read_polygon(raw, ("outline",))
    west, south, east, north = outline.bounds
    if not 500 <= (extent := max(east - west, north - south)) <= MAX_EXTENT:
        raise Mistake(("outline",), tr("is {extent:g} m across. Check the unit of its points", extent=extent / 1000))
    return outline


def _check_size(raw: Raw) -> None:
    outline = raw.get("outline")
    lines = list(raw["outline"]) if _has_pieces(outline) else [outline]
    for key, most in MAX_ITEMS.items():
        items = raw.get(key) or []
        if not isinstance(items, list):
            raise Mistake((key,), tr("must be a list. Start each item with '- '"))
        if len(items) > most:
            raise Mistake(
                (key,), tr("has {count} items. Give at most {most}, or split the floor", count=len(items), most=most)
            )
        lines += [item.get("corners") or item.get("axis") for item in items if isinstance(item, dict)]
    if (count := sum(len(line) for line in lines if isinstance(line, list))) > MAX_POINTS:
        said = tr("the plan has {count} points. Give at most {most}, or split the floor", count=count, most=MAX_POINTS)
        raise Mistake((), said)


def _repeated(key: str, names: list[str], taken: set[str]) -> Iterator[Mistake]:
    for number, name in enumerate(names):
        if name in taken:
            yield Mistake((key, number, "id"), tr("{id} is used twice on this floor. Rename one", id=quoted(name)))
        taken.add(name)


def _outside_slab(floor: Floor, is_drawn: bool) -> Iterator[Mistake]:
    """Object to typed items that miss the slab. They have the wrong origin or unit, and would go unnoticed."""
    shapely.prepare(floor.outline)
    areas = {"openings": [hole.area for hole in floor.openings], "loads": [load.shape for load in floor.loads]}
    areas |= {"zones": [zone.area for zone in floor.zones], "regions": [region.area for region in floor.regions]}
    areas |= {"beams": [beam.area for beam in floor.beams], "ducts": [shapely.LineString(d.axis) for d in floor.ducts]}
    bars = [floor.outline if zone.area is None or zone.drawn_in else zone.area for zone in floor.bars]
    areas = ({} if is_drawn else areas) | {"bars": bars}
    for key, shapes in areas.items():
        for number in np.flatnonzero(~shapely.intersects(floor.outline, shapes)).tolist() if shapes else ():
            yield Mistake((key, number), tr("lies outside the slab. Give it in the coordinates of the plan"))


def _off_edge(floor: Floor) -> Iterator[Mistake]:
    edge = shapely.buffer(floor.slab.boundary, _AT_EDGE) if floor.balconies else None
    for number, balcony in enumerate(floor.balconies):
        if not shapely.covers(edge, shapely.LineString(balcony.axis)):
            said = tr("does not follow the slab's edge. Give the line along which the balcony is connected")
            yield Mistake(("balconies", number, "axis"), said)


def bar_drawings_of(floor: Raw) -> list[dict[str, Any]]:
    """Return the sections of a floor's reinforcement plans. One may stand alone, and may be only a file's name."""
    raw = floor.get(BAR_DRAWINGS)
    return [one if isinstance(one, dict) else {"file": one} for one in (raw if isinstance(raw, list) else [raw]) if one]


def _repeats(zone: BarZone, earlier: Sequence[BarZone]) -> bool:
    """Return whether another drawing shows the same bars, as an overview and its detail do."""
    alike = (one.area for one in earlier if one.drawn_in != zone.drawn_in and one.layers == zone.layers)
    return bool(zone.layers) and any(shapely.hausdorff_distance(area, zone.area) <= _SAME_BARS for area in alike)


def _counting(zones: tuple[BarZone, ...]) -> tuple[BarZone, ...]:
    """Return the zones that count. A typed one takes the place of the drawn one with its id, and a typed mesh that of
    the drawn mesh. Several drawings may state the same mesh, so the weakest counts. Typed bars answer what was not
    understood where they lie, and a typed mesh what may have been one."""
    typed = [zone for zone in zones if not zone.drawn_in]
    names = {zone.id for zone in typed if zone.id}
    drawn = [zone for zone in zones if zone.drawn_in and zone.id not in names]
    answered = shapely.union_all([zone.area for zone in typed if zone.area is not None] or shapely.Polygon())
    drawn = [zone for zone in drawn if not (zone.unread and shapely.intersects(answered, zone.area))]
    meshes = []
    for layer in (layer for layer in LAYERS if not any(zone.area is None and layer in zone.layers for zone in typed)):
        if own := [zone for zone in drawn if zone.area is None and layer in zone.layers]:
            weakest = min((zone.layers[layer] for zone in own), key=area_of)
            meshes.append(replace(own[0], layers={layer: weakest}))
    shaped = [zone for zone in drawn if zone.area is not None]
    if len(meshes) < len(LAYERS) and all(zone.area is not None for zone in typed):
        meshes += [zone for zone in drawn if zone.area is None and zone.unread]
    return (*meshes, *typed, *(zone for number, zone in enumerate(shaped) if not _repeats(zone, shaped[:number])))


def read_plan(name: str, raw: Raw) -> tuple[Floor, list[Mistake]]:
    """Return the floor and the mistakes in it. A floor with mistakes has no plan."""
    cure = tr("Facts belong under the floor's 'defaults'")
    mistakes = [
        Mistake((key,), tr("is not a part of a floor. {cure}", cure=suggestion(key, FLOOR_KEYS, cure)))
        for key in raw
        if key not in FLOOR_KEYS
    ]

    def items(key: str, read: Callable[[Raw, Path], _Item]) -> tuple[_Item, ...]:
        found = []
        for number, item in enumerate(raw.get(key) or ()):
            try:
                found.append(read(item, (key, number)))
            except Mistake as mistake:
                mistakes.append(mistake)
            if len(mistakes) > _MAX_MISTAKES:
                break
        return tuple(found)

    try:
        elevation, shift = read_level(raw)
    except Mistake as mistake:
        return Floor(name), [*mistakes, mistake]
    if raw.get("outline") is None:
        if raw.get("drawing") is not None:
            said = tr("the drawing was not read. Check the project from its file, with the drawing beside it")
            mistakes.append(Mistake(("drawing",), said))
        elif parts := [key for key in PLAN_KEYS if raw.get(key)]:
            mistakes.append(Mistake((parts[0],), tr("needs the slab's 'outline'. List its corners")))
        return Floor(name, elevation=elevation, shift=shift), mistakes
    if any("sha256" not in section for section in bar_drawings_of(raw)):
        said = tr("the drawing was not read. Check the project from its file, with the drawing beside it")
        mistakes.append(Mistake((BAR_DRAWINGS,), said))
    try:
        _check_size(raw)
        parts_of_plan = (items("openings", read_opening), items("walls", read_wall), items("loads", read_load))
        zones, columns = items("zones", read_zone), items("columns", read_column)
        floor = Floor(name, _outline(raw["outline"]), *parts_of_plan, zones, columns)
        floor = replace(floor, regions=items("regions", read_region), beams=items("beams", read_beam))
        floor = replace(floor, balconies=items("balconies", read_balcony), ducts=items("ducts", read_duct))
        floor = replace(floor, bars=items("bars", read_bar_zone))
    except Mistake as mistake:
        return Floor(name), [*mistakes, mistake]
    if not mistakes:
        points = wall_points(floor)
        floor = replace(
            floor,
            is_drawn="drawing" in raw,
            elevation=elevation,
            shift=shift,
            wall_points=(*(point for point in points if point.ahead != "edge"), *free_beam_ends(floor)),
            other_wall_points=tuple(point for point in points if point.ahead == "edge"),
        )
        walls, positions = set[str](), {point.id for point in floor.wall_points}
        mistakes += _repeated("walls", [wall.id for wall in floor.walls], walls)
        mistakes += _repeated("columns", [column.id for column in floor.columns], positions)
        mistakes += _repeated("beams", [beam.id for beam in floor.beams], walls | positions)
        mistakes += _off_edge(floor)
        mistakes += _outside_slab(floor, "drawing" in raw)
        bars = _counting(floor.bars)
        unread = tuple(replace(zone, area=zone.area or floor.outline) for zone in bars if zone.unread)
        floor = replace(floor, bars=tuple(zone for zone in bars if zone.layers), unread_bars=unread)
    return (Floor(name) if mistakes else floor), mistakes[:_MAX_MISTAKES]
