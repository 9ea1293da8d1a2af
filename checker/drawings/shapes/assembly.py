"""One floor, of all that was found in a file."""

import re
from collections import Counter
from collections.abc import Sequence
from typing import Any

import shapely

from checker.building.model import UNCHECKED
from checker.drawings.notes import Notes, listed, place, places
from checker.drawings.request import Request
from checker.drawings.shapes.axes import body, walls_of
from checker.drawings.shapes.labels import REACH, Naming, name_in
from checker.drawings.shapes.outlines import GAP, figure_of, filled, grown, in_order, pairs, parts, united
from checker.drawings.shapes.plan import Column, Found, Plan, Wall, Zone
from checker.subjects.unchecked import beyond
from units import quoted
from units.language import translator

tr = translator(__file__)

_PIER, _USUAL_SLAB = 2.5, 300.0
"""A lone wall of up to this many thicknesses of the slab is a column, as its two ends would share one perimeter."""


def _touching(geometries: Sequence[Any], slabs: Sequence[Any], distance: float = 0.0) -> set[int]:
    near = pairs(slabs, geometries, "dwithin", distance) if distance else pairs(slabs, geometries, "intersects")
    return {number for _, number in near}


def _points_in(slabs: Sequence[Any]) -> str:
    return listed(f"at: [{place(slab.point_on_surface())[1:-1]}]" for slab in slabs)


def _chosen(found: Found, request: Request, notes: Notes) -> tuple[list[Any], list[Any]]:
    """The slabs of this floor, and the others. Slabs that repeat a label are different plans."""
    slabs = in_order(found.slabs)
    shells = [filled(slab) for slab in slabs]
    if request.at:
        chosen = _touching(shells, [shapely.points(request.at)], GAP)
        if not chosen:
            message = tr(
                "no slab lies at {place}. Choose one: {points}", place=place(request.at), points=_points_in(slabs)
            )
            raise notes.refusal(message)
    else:
        chosen = _touching(shells, found.columns + found.walls, GAP) or set(range(len(slabs)))
    if len(chosen) > 1:
        names: dict[int, set[str]] = {number: set() for number in chosen}
        anchors = [label.point if label.target is None else label.target for label in found.labels]
        of_columns = sorted(_touching(anchors, found.columns, REACH))
        if of_columns:
            nearest = shapely.STRtree(shells).query_nearest([anchors[n] for n in of_columns], REACH, all_matches=False)
            for label, slab in nearest.T.tolist():
                names.get(slab, set()).add(name_in(found.labels[of_columns[label]].text, request.listed))
        if any(count > 1 for name, count in Counter(name for one in names.values() for name in one).items() if name):
            given = [shapely.points(at) for at in request.listed.values() if at]
            if len(meant := _touching(shells, given) & chosen) != 1:
                raise notes.refusal(
                    tr(
                        "shows several plans with the same labels. Add a point of the one that is meant to the "
                        "drawing: {points}",
                        points=_points_in([slabs[number] for number in sorted(chosen)]),
                    )
                )
            chosen = meant
    others = [shell for number, shell in enumerate(shells) if number not in chosen]
    if others:
        notes.tell(tr("these other slabs or plans are not checked: {places}", places=places(others)))
    return [slabs[number] for number in sorted(chosen)], others


class _Assembly:
    def __init__(self, found: Found, request: Request, notes: Notes) -> None:
        self.found, self.request, self.notes = found, request, notes
        self.slabs, self.others = _chosen(found, request, notes)
        self.outline = [filled(slab) for slab in self.slabs]
        self.zones = list(found.zones)
        self.beside: list[Any] = []

    def own(self, areas: Sequence[Any]) -> list[Any]:
        """Those of this floor. What belongs to no plan is kept to be told."""
        own, foreign = _touching(areas, self.outline, GAP), _touching(areas, self.others, GAP)
        self.beside += [area for number, area in enumerate(areas) if number not in own and number not in foreign]
        return in_order(areas[number] for number in own)

    def openings(self, supports: Sequence[Any]) -> list[Any]:
        """A hole that a column or wall fills is no opening."""
        holes = [shapely.Polygon(ring) for slab in self.slabs for ring in slab.interiors]
        plugged = {hole for _, hole in pairs([grown(area, GAP / 5) for area in supports], holes, "covers")}
        holes = [hole for number, hole in enumerate(holes) if number not in plugged]
        openings = []
        for area in united(holes + self.own(self.found.openings)):
            openings += _without_holes(area)
        return in_order(openings)

    def bearing(self, columns: list[Any], openings: list[Any]) -> list[Any]:
        overlaps = pairs(self.outline, columns, "intersects")
        void = {column for _, column in pairs(openings, columns, "covers")}
        under = {column for slab, column in overlaps if not self.outline[slab].touches(columns[column])} - void
        self.beside += [column for number, column in enumerate(columns) if number not in under]
        return [column for number, column in enumerate(columns) if number in under]

    def walls(self, areas: Sequence[Any]) -> list[Wall]:
        walls = []
        for area in areas:
            axes, rest = walls_of(area)
            walls += axes
            self.zones += [
                Zone(UNCHECKED, piece, ", ".join(self.request.layers.get("walls", ["IfcWall"]))) for piece in rest
            ]
        return sorted(walls, key=lambda wall: shapely.get_coordinates(wall.axis).round().tolist())

    def is_pier(self, wall: Any) -> bool:
        figure = figure_of(wall, 0.02)
        longest = _PIER * (self.request.thicknesses.get("") or _USUAL_SLAB)
        return figure is not None and max(figure.size_x, figure.size_y, figure.diameter) <= longest

    def near_zones(self, supports: list[Any]) -> list[Zone]:
        """What is not understood at a support is a doubt about that one, and no further support."""
        zones = [zone for zone in self.zones if zone.area is not None]
        areas = [zone.area for zone in zones]
        near = _touching(areas, self.outline, GAP)
        self.beside += [areas[n] for n in sorted(set(range(len(areas))) - near - _touching(areas, self.others, GAP))]
        zones = [zones[number] for number in near]
        zones = [
            zone._replace(kind="unread") if zone.kind == UNCHECKED and not is_new else zone
            for zone, is_new in zip(zones, beyond([zone.area for zone in zones], supports), strict=True)
        ]
        zones.sort(key=lambda zone: (zone.kind, zone.note, zone.area.bounds))
        told: dict[tuple[bool, str], list[Any]] = {}
        for zone in zones:
            if not zone.is_told:
                told.setdefault((zone.kind in ("unread", UNCHECKED), zone.note), []).append(zone.area)
        for unread in (True, False):
            where = "; ".join(f"{quoted(note)} {places(at)}" for (kind, note), at in told.items() if kind == unread)
            if where and unread:
                self.notes.tell(
                    tr(
                        "not understood, so positions nearby are open. Close or explode these elements, or move "
                        "them to another layer: {places}",
                        places=where,
                    )
                )
            elif where:
                self.notes.tell(
                    tr(
                        "beams, drop panels and steps are not modelled, so positions nearby are open: {places}",
                        places=where,
                    )
                )
        if unplaced := [zone for zone in self.zones if zone.area is None]:
            self.notes.tell(
                tr(
                    "not even the extent of these elements can be read, so every position is open. Export them as "
                    "plain lines or bodies, or remove them: {names}",
                    names=listed(quoted(zone.note) for zone in unplaced),
                )
            )
            zones += [unplaced[0]._replace(area=slab) for slab in self.outline]
        return [
            zone._replace(area=piece)
            for zone in zones
            for area in parts(shapely.set_precision(zone.area, 0.1))
            for piece in _without_holes(area)
        ]

    def plan(self) -> Plan:
        columns, wall_areas = self.own(self.found.columns), self.own(self.found.walls)
        if piers := [area for area in wall_areas if self.is_pier(area)]:
            # One that is drawn over a column, or joins one, stays a wall.
            joined = _touching(piers, columns, GAP)
            piers = [pier for number, pier in enumerate(piers) if number not in joined]
            columns, wall_areas = in_order(columns + piers), [area for area in wall_areas if area not in piers]
        openings = self.openings(columns + wall_areas)
        walls, bearing = self.walls(wall_areas), self.bearing(columns, openings)
        labels = self.found.labels
        anchors = [label.point if label.target is None else label.target for label in labels]
        foreign = _touching(anchors, self.others + self.beside, REACH) - _touching(anchors, bearing + wall_areas, REACH)
        own = _touching(anchors, self.outline, 2 * REACH) - foreign - _touching(anchors, self.others)
        naming = Naming([labels[number] for number in sorted(own)], self.request.listed, self.notes)
        bodies = [body(wall.axis, wall.thickness) for wall in walls]
        ids = naming.of_columns(bearing, bodies)
        walls = [wall._replace(id=name) for wall, name in zip(walls, naming.of_walls(bodies, ids), strict=True)]
        naming.tell_spare()
        zones = self.near_zones(bearing + bodies)
        if self.beside:
            self.notes.tell(
                tr("what lies beside the slab or within an opening is left out: {places}", places=places(self.beside))
            )
        return Plan(self.outline, openings, sorted(map(Column, ids, bearing), key=_by_name), walls, zones)


def _by_name(column: Column) -> list[str]:
    """A2 comes before A10."""
    return [part.zfill(12) if part.isdigit() else part for part in re.split("([0-9]+)", column.id)]


def _without_holes(area: Any) -> list[Any]:
    """A polygon, cut up through its holes, since a list of corners cannot have any."""
    if not area.interiors:
        return [area]
    west, south, east, north = area.bounds
    cuts = [west, *sorted({shapely.Polygon(ring).point_on_surface().x for ring in area.interiors}), east]
    return [
        filled(piece) for piece in parts(shapely.intersection(area, shapely.box(cuts[:-1], south, cuts[1:], north)))
    ]


def assemble(found: Found, request: Request, notes: Notes) -> Plan:
    return _Assembly(found, request, notes).plan()
