"""Remarks such as `unter Unterzug` or `Deckensprung`, which need no answer where the floor's plan shows the thing."""

from collections.abc import Iterator, Sequence
from dataclasses import replace

import shapely

from checker.building.items import Mistake, centre_of
from checker.building.model import Area, Column, Floor
from checker.building.positions import Stated, key_of, matches
from checker.building.reading import read_plan
from checker.project.readers.schedules.lexicon.wording import has, phrases
from checker.review.documents import Document, by_name, items, without
from checker.source import Source

_FACT = "unread_remark"
_TOUCH = 50.0
_NEAR = 500.0
"""A step within this many mm of a support is the one that a remark means."""
_OVERHANG, _BAY = 750.0, 10_000.0
"""A cantilever reaches more than the first beyond the supports that stand within the second, in mm."""


def _levels(floor: Floor, area: Area) -> set[float]:
    """Return the levels of the slab's top face within an area."""
    left, levels = shapely.intersection(area, floor.slab), set[float]()
    for region in (region for region in reversed(floor.regions) if region.top is not None):
        if shapely.intersection(left, region.area).area > _TOUCH**2:
            levels.add(region.top or 0.0)
            left = shapely.difference(left, region.area)
    return levels | {0.0} if not shapely.buffer(left, -_TOUCH / 2).is_empty else levels


def _overhangs(floor: Floor, footprint: Area) -> bool:
    """Return whether the slab reaches well beyond the supports close to this one."""
    supports = shapely.union_all([one.area for one in floor.columns] + [one.area for one in floor.walls])
    held = shapely.convex_hull((supports & shapely.buffer(footprint, _BAY)) | footprint)
    return bool(shapely.dwithin(floor.slab - shapely.buffer(held, _OVERHANG), footprint, 2 * _OVERHANG))


def _footprint(floor: Floor, name: str, position: Document) -> Area | None:
    try:
        place = centre_of(position, ()) if "x" in position and "y" in position else None
    except Mistake:
        return None
    drawn = matches(floor, {name: Stated(place, position.get("support"))}).get(name)
    if isinstance(drawn, Column):
        return drawn.area
    return shapely.Point(drawn.centre) if drawn else place and shapely.Point(place)


def _not_shown(remarks: str, floor: Floor, footprint: Area) -> Iterator[str]:
    def is_shown(phrase: str) -> bool:
        if has(phrase, "at_beam"):
            return any(
                beam.area.covers(footprint.centroid) or shapely.intersects(shapely.LineString(beam.axis), footprint)
                for beam in floor.beams
            )
        if has(phrase, "at_cantilever"):
            return _overhangs(floor, footprint)
        return (
            has(phrase, "at_step") and bool(floor.regions) and len(_levels(floor, shapely.buffer(footprint, _NEAR))) > 1
        )

    return (remark for remark in remarks.split("; ") if not all(map(is_shown, phrases(remark) or [""])))


def _may_be_drawn(position: object) -> bool:
    remarks = position.get(_FACT) if isinstance(position, dict) else None
    topics = "at_beam", "at_cantilever", "at_step"
    return isinstance(remarks, str) and any(has(phrase, *topics) for phrase in phrases(remarks))


def without_drawn_remarks(sources: Sequence[Source]) -> list[Source]:
    """Return the sources without the questions that their plans answer. The remarks themselves stay as notes."""
    floors = {name: floor for source in sources for name, floor in by_name(source.document, "floors").items()}
    drawn = {name: floor for name, floor in floors.items() if floor.get("outline")}
    plans: dict[str, Floor] = {}

    def settled(source: Source, position: Document) -> Document:
        floor, name = key_of(source, position)
        showing = [own for own, raw in floors.items() if name in by_name(raw, "columns")] if not floor else [floor]
        if len(showing) != 1 or (floor := showing[0]) not in drawn:
            return position
        if floor not in plans:
            plans[floor] = read_plan(floor, drawn[floor])[0]
        if (footprint := _footprint(plans[floor], name, position)) is None:
            return position
        rest = "; ".join(_not_shown(position[_FACT], plans[floor], footprint))
        return position | {_FACT: rest} if rest else without(position, [_FACT])

    def revised(source: Source) -> Source:
        if not (drawn and any(map(_may_be_drawn, items(source.document, "positions")))):
            return source
        rows = [settled(source, row) if _may_be_drawn(row) else row for row in source.document["positions"]]
        return replace(source, document=source.document | {"positions": rows})

    return list(map(revised, sources))
