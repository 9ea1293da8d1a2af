"""The slab of one storey of an IFC model, and what carries it. Supports are found by their geometry, since programs
differ on the storey to which a column belongs."""

from collections.abc import Sequence
from typing import Any

import numpy as np
import shapely

from checker.building.model import UNCHECKED
from checker.drawings.ifc.loading import Model, name_of
from checker.drawings.ifc.properties import bears, names_of
from checker.drawings.ifc.slab import LEVEL, STEP, Slab, by_level
from checker.drawings.ifc.solids import BODIES, Solid, solids_of
from checker.drawings.notes import Notes, listed, place
from checker.drawings.request import UNITS, Request
from checker.drawings.shapes.outlines import GAP, clusters, filled, grown, pairs, parts, tidied, united
from checker.drawings.shapes.plan import Found, Label, Zone
from units import quoted
from units.language import translator

tr = translator(__file__)

_SHORT = 100.0
"""A support that ends at most this many mm from the slab touches it, as through a joint or a bearing."""
_OFF = 1000.0
"""One that ends farther away is no support."""
_STOREY = 8000.0
_THICKNESS = (50.0, 5000.0)


def _named(solids: Sequence[Solid]) -> str:
    return listed(f"{quoted(name_of(s.element))} {place(s.triangles.mean((0, 1))[:2].tolist())}" for s in solids)


class _Storey:
    def __init__(self, data: bytes, request: Request, notes: Notes) -> None:
        self.model, self.request, self.notes, self.found = Model(data, notes), request, notes, Found()
        self.storeys = self.model.named(request.storey)
        self.scale = UNITS[request.unit] / self.model.factor if request.unit else 1.0
        if abs(self.scale - 1) > 1e-6:
            notes.tell(tr("states another unit, but is read in {unit}", unit=request.unit))
        self.failed: list[Any] = []
        self.soffits: dict[Solid, float] = {}
        self.short: list[Solid] = []
        self.bearing_walls: list[Solid] = []

    def solids(self, elements: list[Any], with_openings: bool = True) -> list[Solid]:
        """An element that is made of parts has their bodies."""
        bodies, owners = [], dict[int, Any]()
        for element in elements:
            pieces = [part for relation in element.IsDecomposedBy for part in relation.RelatedObjects]
            if element.Representation is None or not any(
                shape.RepresentationIdentifier in BODIES for shape in element.Representation.Representations
            ):
                own = [part for part in pieces if part.is_a("IfcBuildingElementPart")]
                owners |= {part.id(): element for part in own}
                bodies += own if pieces else [element]
            else:
                bodies.append(element)
        solids, failed = solids_of(self.model, bodies, with_openings=with_openings)
        self.failed += failed
        # A raft is read upside down, so that its supports are below it.
        scale = np.array([1, 1, -1 if self.request.is_raft else 1]) * self.scale
        return [Solid(owners.get(s.element.id(), s.element), s.triangles * scale) for s in solids]

    def nearby(self, kind: str) -> list[Any]:
        """Those of this storey and the next ones. Columns may run through many."""
        heights = [self.model.elevation(storey) for storey in self.storeys] or [0.0]
        below = [h for h in map(self.model.elevation, self.model.storeys) if h < min(heights)][-1:]
        above = [h for h in map(self.model.elevation, self.model.storeys) if h > max(heights)][:1]
        low, high = min([min(heights) - _STOREY, *below]), max([*heights, *above])
        homes = ((element, self.model.storey_of(element)) for element in self.model.elements[kind])
        lowest = -np.inf if kind in ("columns", "walls") else low
        return [e for e, home in homes if home is None or lowest <= self.model.elevation(home) <= high]

    def bearing(self, solids: list[Solid], trust_all: bool) -> list[Solid]:
        """Where no slab or column at all claims to bear, nobody has set that property."""
        stated = [bears(solid.element) for solid in solids]
        if not trust_all and all(flag is False for flag in stated):
            return solids
        if left := [solid for solid, flag in zip(solids, stated, strict=True) if flag is False]:
            self.notes.tell(
                tr("these elements are marked as not bearing, and are left out: {places}", places=_named(left))
            )
        return [solid for solid, flag in zip(solids, stated, strict=True) if flag is not False]

    def slab(self, pieces: list[Solid], supports: Sequence[Solid]) -> Slab:
        """A storey may hold both its floor and its ceiling. The slab that is meant is the one on supports."""
        if not pieces:
            raise self.model.with_storeys(tr("this storey holds no slab that can be read."))
        slabs = [Slab(group) for group in by_level(self.bearing(pieces, False))]
        thickness = max(slab.top - slab.bottom for slab in slabs)
        if not _THICKNESS[0] <= thickness <= _THICKNESS[1]:
            raise self.notes.refusal(
                tr(
                    "the unit is implausible: the slab at {place} would be {thickness} mm thick. Add the right 'unit'",
                    place=place(slabs[0].areas[0]),
                    thickness=f"{thickness:g}",
                )
            )
        counts = [sum(s.bottom < slab.bottom - _OFF < s.top for s in supports) for slab in slabs]
        if not any(counts):
            raise self.model.with_storeys(
                tr(
                    "no column or wall carries this storey's slab. Name the storey above, or give a raft as "
                    "'slab: raft'."
                )
            )
        chosen = slabs[max(range(len(slabs)), key=lambda n: (counts[n] > 0, sum(a.area for a in slabs[n].areas)))]
        if others := [piece for slab in slabs if slab is not chosen for piece in slab.pieces]:
            self.notes.tell(
                tr("these slabs lie at another level, and are not checked: {places}", places=_named(others))
            )
        return chosen

    def carrying(self, solids: Sequence[Solid], slab: Slab) -> list[Solid]:
        lowest, highest = (choose(faces[0] for faces in slab.faces.values()) for choose in (min, max))
        near = [solid for solid in solids if solid.top >= lowest - _OFF and solid.bottom < highest - _SHORT]
        soffits = [slab.heights_at(solid.hull)[0] for solid in near]
        self.soffits |= dict(zip(near, soffits, strict=True))
        return [s for s in near if s.top >= self.soffits[s] - _OFF and s.bottom < min(self.soffits[s], s.top) - _SHORT]

    def head(self, solid: Solid) -> list[Any]:
        """Its section where it meets the slab."""
        return solid.section(min(solid.top, self.soffits[solid]) - 2 * LEVEL)

    def columns(self, solids: list[Solid]) -> None:
        heads, owners = [], []
        for solid in solids:
            head = [filled(area) for area in self.head(solid)]
            top = min(solid.top, self.soffits[solid])
            shaft = [filled(area) for area in solid.section(max(top - 1.5 * _OFF, (top + solid.bottom) / 2))]
            if shaft and sum(a.area for a in head) > 1.05 * sum(a.area for a in shaft):
                self.found.zones += [Zone("drop_panel", area, name_of(solid.element)) for area in head]
                head = shaft
            heads += head
            owners += [solid] * len(head)
        names = names_of([solid.element for solid in owners], self.request)
        # Twins may touch. Those that overlap are one column in pieces, or modelled twice; the highest counts.
        for group in clusters([grown(head, -1.0) for head in heads]):
            first = min(group, key=lambda n: (-round(min(owners[n].top, self.soffits[owners[n]])), heads[n].area))
            self.found.columns.append(heads[first])
            if owners[first].top < self.soffits[owners[first]] - _SHORT:
                self.short.append(owners[first])
            level = [n for n in group if owners[n].top >= min(owners[first].top, self.soffits[owners[first]]) - LEVEL]
            if any(heads[n].symmetric_difference(heads[first]).area > 0.05 * heads[first].area for n in level):
                self.found.zones += [Zone("unread", heads[n], name_of(owners[n].element)) for n in level]
            point = heads[first].point_on_surface()
            self.found.labels += [Label(names[first], point, point)]

    def walls(self, solids: list[Solid]) -> None:
        """One that stops short of the slab does not carry it."""
        if low := [solid for solid in solids if solid.top < self.soffits[solid] - _SHORT]:
            self.notes.tell(tr("these walls end below the slab, and are left out: {places}", places=_named(low)))
        solids = self.bearing([solid for solid in solids if solid not in low], True)
        if unsure := [solid for solid in solids if bears(solid.element) is None]:
            self.notes.tell(
                tr("these walls do not say whether they bear, and count as supports: {places}", places=_named(unsure))
            )
        areas = []
        for solid, name in zip(solids, names_of([solid.element for solid in solids], self.request), strict=True):
            areas += (section := self.head(solid))
            for area in section[:1]:
                point = area.centroid if area.covers(area.centroid) else area.point_on_surface()
                self.found.labels.append(Label(name, point, point))
        self.found.walls = [tidied(area) for area in united(areas, GAP / 5)]
        self.bearing_walls = solids

    def attached(self, slab: Slab, kind: str, solids: Sequence[Solid]) -> list[Solid]:
        """What hangs below the slab or lies within it. A beam on top of it counts too."""
        reach = LEVEL if kind == "beam" else -LEVEL
        found = []
        for solid in solids:
            if solid.top >= slab.bottom - STEP and solid.bottom <= slab.top + STEP:
                bottom, top = slab.heights_at(solid.shadow)
                if solid.top >= bottom - (_SHORT if kind == "beam" else LEVEL) and solid.bottom <= top + reach:
                    # A column may be exported as a member or a proxy.
                    may_bear = solid.bottom < bottom - 2 * _OFF and bears(solid.element) is not False
                    own = UNCHECKED if may_bear else kind
                    self.found.zones += [Zone(own, area, name_of(solid.element)) for area in parts(solid.shadow)]
                    found.append(solid)
        return found

    def tell_of_loads(self, slab: Slab, columns: Sequence[Solid]) -> None:
        standing = [s for s in columns if slab.bottom - _SHORT <= s.bottom <= slab.top + 3 * _SHORT]
        is_stated = any(bears(solid.element) for solid in columns)
        feet = [solid.hull for solid in standing]
        carried = {foot for foot, _ in pairs(feet, self.found.columns + self.found.walls, "intersects")}
        on_slab = {foot for _, foot in pairs(slab.areas, feet, "intersects")}
        if alone := [standing[number] for number in sorted(on_slab - carried)]:
            bearing = (solid for solid in alone if bears(solid.element) is not False or not is_stated)
            self.found.zones += [Zone(UNCHECKED, solid.hull, name_of(solid.element), True) for solid in bearing]
            self.notes.tell(
                tr(
                    "these columns meet the slab from the other side, with no support opposite. Their punching is not "
                    "checked: {places}",
                    places=_named(alone),
                )
            )

    def unreadable(self, own: set[int]) -> None:
        """Of a slab or an opening without a body, not even the extent is known."""
        homes = {storey.id() for storey in self.storeys}
        lower = [
            s
            for s in self.model.storeys
            if self.model.elevation(s) < min(map(self.model.elevation, self.storeys), default=0)
        ]
        homes |= {storey.id() for storey in lower[-1:]}
        for element in self.failed:
            home, origin = self.model.storey_of(element), self.model.origin(element)
            note = f"{element.is_a()} {name_of(element)}"
            if element.id() in own or element.is_a("IfcOpeningElement"):
                self.found.zones.append(Zone("unread", None, note))
            elif (
                origin is not None
                and (element.Representation or element.is_a("IfcColumn"))
                and not element.is_a("IfcSlab")
                and (home is None or home.id() in homes)
            ):
                kind = UNCHECKED if element.is_a("IfcColumn") or element.is_a("IfcWall") else "unread"
                self.found.zones.append(Zone(kind, shapely.points(origin[:2] * self.scale).buffer(_OFF / 2, 2), note))
            elif home is not None and home.id() in homes and not element.is_a("IfcBuildingElementProxy"):
                self.notes.tell(tr("{name} has no body, and is left out", name=quoted(note)))

    def find(self) -> Found:
        model, found = self.model, self.found
        homes: list[int | None] = [storey.id() for storey in self.storeys] or [None]
        filed = ((element, model.storey_of(element)) for element in model.elements["slabs"])
        own = {element.id() for element, home in filed if (None if home is None else home.id()) in homes}
        pieces = self.solids(self.nearby("slabs"), False)
        columns, walls = self.solids(self.nearby("columns")), self.solids(self.nearby("walls"))
        slab = self.slab([piece for piece in pieces if piece.element.id() in own], columns + walls)
        # Pieces of it may be filed under the next storey.
        foreign = [p for p in pieces if p.element.id() not in own and bears(p.element) is not False]
        if foreign := [p for p in foreign if p.top >= slab.bottom - LEVEL and p.bottom <= slab.top + LEVEL]:
            slab = Slab(slab.pieces + foreign)
        found.openings, recesses = slab.voids(self.solids(list(slab.hosts())))
        found.zones += slab.zones() + recesses
        heads = self.bearing(self.carrying(columns, slab), False)
        self.columns(heads)
        self.walls(self.carrying(walls, slab))
        beams = self.attached(slab, "beam", self.solids(self.nearby("beams")))
        unattached = [void for void in model.file.by_type("IfcOpeningElement") if not void.VoidsElements]
        self.attached(slab, "unread", self.solids(self.nearby("other") + unattached))
        middle = (slab.bottom + slab.top) / 2
        through = [filled(area) for solid in columns for area in solid.section(middle)]
        found.slabs = slab.completed(through, [a for s in self.bearing_walls + beams for a in s.section(middle)])
        # An opening that a column fills is where it runs through.
        plugged = {n for _, n in pairs([grown(area, GAP / 5) for area in through], found.openings, "covers")}
        found.openings = [area for number, area in enumerate(found.openings) if number not in plugged]
        if self.short:
            self.notes.tell(
                tr("these columns end below the slab, and count as supports: {places}", places=_named(self.short))
            )
        self.tell_of_loads(slab, columns)
        self.unreadable(own)
        self.compare_thickness(slab)
        return found

    def compare_thickness(self, slab: Slab) -> None:
        """The project's thickness counts, but where the model's is less, that must not pass."""
        found, thin = self.found, []
        supports = found.columns + found.walls
        names = {
            n: found.labels[label].text for n, label in pairs(found.columns, [a.point for a in found.labels], "covers")
        }
        for number, area in enumerate(supports):
            bottom, top = slab.heights_at(area)
            given = self.request.thicknesses.get(names.get(number, ""), self.request.thicknesses.get(""))
            if given and top - bottom < given - LEVEL / 2:
                found.zones.append(Zone("step", area, f"{top - bottom:g} mm < h = {given:g} mm"))
                thin.append(f"{top - bottom:g} mm {place(area)}")
        if thin:
            self.notes.tell(
                tr(
                    "the slab is thinner than the project's h, so these supports are open: {places}",
                    places=listed(thin),
                )
            )


def find_in_ifc(data: bytes, request: Request, notes: Notes) -> Found:
    return _Storey(data, request, notes).find()
