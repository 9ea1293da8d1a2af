"""What a plan says of the slab's depth at a support: its drop panel or pit, steps near it, and a beam over it."""

from collections.abc import Mapping, Sequence
from dataclasses import replace

import shapely

from checker.building.items import rectangle_at
from checker.building.model import Area, Beam, Floor, Placement, Region
from checker.building.webs import passes_over
from checker.engine.matching.selection import Engine
from checker.mechanics.depths import Depth, Steps, unseen
from checker.mechanics.site import Others, from_plan
from checker.mechanics.slab.supports import convex, grown
from checker.mechanics.slab.surroundings import OPENINGS_WITHIN
from checker.project.model import checks_parts
from checker.subjects.column_sections import are_alike
from checker.subjects.model import Facts, Subject
from checker.subjects.slabs import Slab

PANEL_SIZES = ("panel_x", "panel_y", "panel_diameter", "panel_h")
AT_SUPPORT: Facts = {"section": "support"}
_CONCRETE = ("concrete", "D_max")
_TOUCH = 5.0
"""Outlines that miss or overlap each other by no more than this many mm only touch."""
_TWINS = 2000.0
"""Columns with no more than this many mm between them may share a panel."""
_CONVEX = 0.98
"""A panel fills at least this share of its hull."""
_SAME_PANEL = 100.0
"""A zone that a typed panel covers but for this many mm is that panel."""


def has_typed_panel(subject: Subject) -> bool:
    return any(row.fact(name) is not None for row in subject.rows for name in PANEL_SIZES)


def typed_panel(subject: Subject) -> Area | None:
    """Return the outline in the plan of the panel that a column states in full."""
    size_x, size_y, diameter, depth = map(subject.fact, PANEL_SIZES)
    if not (depth and (place := subject.place) and place.section is not None):
        return None
    if size_x and size_y:
        return rectangle_at(place.centre, (size_x, size_y), place.bars_direction)
    return grown(shapely.Point(place.centre), diameter / 2) if diameter else None


def without_typed_panels(floor: Floor, supports: Sequence[Subject]) -> Floor:
    """Return the floor without the zones of drop panels whose sizes a position gives."""
    if not any(zone.kind == "drop_panel" for zone in floor.zones):
        return floor
    typed = shapely.buffer(shapely.union_all(list(map(typed_panel, supports))), _SAME_PANEL)
    return replace(floor, zones=tuple(z for z in floor.zones if z.kind != "drop_panel" or not typed.covers(z.area)))


def with_typed_panels(slab: Slab, supports: Sequence[Subject]) -> Slab:
    """Return the slab with the panels that only positions state, as its analysis needs it."""
    typed = [(s, area) for s in supports if (area := typed_panel(s)) and not s.fact("panel_as_drawn")]
    return slab.with_regions([Region(s.id, area, {"h": s.fact("panel_h")}) for s, area in typed])


def _but_h(facts: Mapping[str, object]) -> Facts:
    return {name: value for name, value in facts.items() if name != "h"}


def _encloses(thick: Depth, thin: Depth) -> bool:
    return thick.top >= thin.top and thick.top - thick.depth <= thin.top - thin.depth


class Depths:
    """A floor whose supports are placed."""

    def __init__(self, slab: Slab, supports: Sequence[Placement], engine: Engine) -> None:
        self.slab, self.floor = slab, slab.floor
        self.punches_at_beams = checks_parts(engine.library)
        """The packs of an old record take every column under a beam for a part of it."""
        self.columns = shapely.STRtree([support.footprint for support in supports if not support.wall_point])
        self.walls = shapely.STRtree([wall.area for wall in self.floor.walls])
        self.beams = shapely.STRtree([beam.area for beam in self.floor.beams])

    def _round_panel(self, place: Placement, own: Depth) -> Depth | None:
        """Return the thinnest slab round the support's own piece, if that is a panel of this support alone."""
        inside = shapely.buffer(own.area, -_TOUCH)
        held = self.columns.geometries[self.columns.query(inside, "intersects")]
        if place.section is None or len(self.walls.query(inside, "intersects")):
            return None
        beside = [depth for depth in self.slab.depths_near(own.area, _TOUCH) if depth is not own]
        is_alone = shapely.dwithin(held, place.section, _TWINS).all()
        is_convex = own.area.area >= _CONVEX * (own.area.convex_hull & self.floor.outline).area
        thinner = [depth for depth in beside if _encloses(own, depth)]
        return min(thinner, key=lambda depth: depth.depth) if thinner and is_alone and is_convex else None

    def _panel(self, subject: Subject, place: Placement, own: Depth, beyond: Depth) -> Subject:
        # What is thicker on both sides counts as a pit, whose perimeter is the shorter.
        is_above, is_below = own.top > beyond.top, own.top - own.depth < beyond.top - beyond.depth
        side = "above" if is_above and (subject.fact("slab") in (None, "flat") or not is_below) else "below"
        outline = convex(shapely.get_coordinates(from_plan(own.area, place.centre, place.bars_direction)))
        facts: Facts = {"panel_plan": outline and unseen(outline), "panel_h_plan": own.depth, "panel_side_plan": side}
        if (typed := typed_panel(subject)) is not None:
            is_same = are_alike(typed & self.floor.outline, own.area) and subject.fact("panel_h") == own.depth
            facts["panel_as_drawn"] = is_same and subject.fact("panel_side") in (None, side)
        point = shapely.point_on_surface(beyond.area & shapely.buffer(own.area, 4 * _TOUCH)).coords[0]
        inside, outside = (self.slab.stated_at(at) for at in (place.centre, point))
        stated, outer = subject.rows[0].levels[-1], {**self.slab.plain, **outside}
        differing = {name: outer.get(name) for name in inside if name not in stated}
        if "h" not in stated:
            # The depth that its region states is the panel's, and h is that of the slab round it.
            facts["h"], regions = beyond.depth, self.slab.regions_at(place.centre)
            written = zip(subject.entries[0].regions, (self.slab.stated[number] for number in regions), strict=False)
            kept = tuple(w if f.get("h") == beyond.depth else w._replace(facts=_but_h(w.facts)) for w, f in written)
            subject = subject._replace(entries=[entry._replace(regions=kept) for entry in subject.entries])
        is_pit = (side == "above") == (subject.fact("slab") in (None, "flat"))
        # The top bars over a drop panel run on beyond its step, but its concrete does not.
        ending = {name: value for name, value in differing.items() if is_pit or name in _CONCRETE}
        return subject.with_facts(facts)._replace(beyond_pit=ending)

    def _with_steps(self, subject: Subject, place: Placement) -> Subject:
        body = shapely.buffer(place.footprint, -_TOUCH if place.section is not None else _TOUCH)
        if not (touched := self.slab.depths_near(place.footprint if body.is_empty else body, 0.0)):
            return subject
        depth = subject.fact("h")
        own = max(touched, key=lambda one: (one.depth == depth, one.depth, (one.area & body).area))
        near = [one for one in self.slab.depths_near(place.footprint, OPENINGS_WITHIN) if one is not own]
        if len(touched) == 1 and place.is_support and (beyond := self._round_panel(place, own)):
            subject, own = self._panel(subject, place, own, beyond), beyond
            facts: Facts = AT_SUPPORT | ({"h_plan": own.depth} if subject.fact("h") > own.depth else {})
        else:
            is_stated = "h" in self.slab.stated_at(place.centre)
            facts = AT_SUPPORT | {"h_plan": own.depth} if is_stated and (depth or 0) > own.depth else {}
        others = self.slab.spanning([one for one in near if (one.depth, one.top) != (own.depth, own.top)])
        if others and (site := subject.fact("site")):
            facts |= AT_SUPPORT | {"steps": Steps(others, own.top, site)}
        return subject.with_facts(facts) if facts else subject

    def _with_one_depth(self, subject: Subject, place: Placement) -> Subject:
        """In a slab that is alike everywhere, a region's depth still goes before a greater one of the position."""
        drawn = self.slab.stated_at(place.centre).get("h")
        is_less = drawn is not None and drawn < (subject.fact("h") or 0)
        return subject.with_facts(AT_SUPPORT | {"h_plan": drawn}) if is_less else subject

    def _beams_over(self, place: Placement, depth: float) -> list[Beam]:
        """Return the beams whose axes reach the support. One that only grazes it leaves the slab to punch.

        So do beams that all end on a column, or are much narrower.
        """
        own = place.wall if place.wall and isinstance(place.wall, Beam) else None
        reach = max(place.wall_point.thicknesses) / 2 if place.wall_point else 0.0
        near = (self.floor.beams[n] for n in sorted(self.beams.query(place.footprint, "dwithin", reach + _TOUCH)))
        beams = [
            beam
            for beam in near
            if beam is not own and beam.depth > depth
            if shapely.dwithin(shapely.LineString(beam.axis), place.footprint, reach + _TOUCH)
            or beam.area.covers(shapely.Point(place.centre))
        ]
        may_punch = self.punches_at_beams and place.section is not None
        is_relieved = any(passes_over(beam, place.footprint, self.floor, depth) for beam in beams)
        return [] if may_punch and not is_relieved else beams

    def told(self, subject: Subject) -> Subject:
        """Return a placed subject with the facts on its depths."""
        if not (place := subject.place):
            return subject
        subject = self._with_steps(subject, place) if self.slab.depths else self._with_one_depth(subject, place)
        if self.floor.is_drawn and self.slab.depths and typed_panel(subject) and not subject.fact("panel_plan"):
            subject = subject.with_facts({"panel_as_drawn": False})
        if subject.is_punching and (beams := self._beams_over(place, subject.fact("h") or 0.0)):
            subject = subject.with_facts({"beams_above": Others(", ".join(beam.id for beam in beams))})
        return subject
