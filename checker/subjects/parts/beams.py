"""The forces of the analysed beams with their sections, and their verdicts at the supports below them."""

from collections.abc import Iterator, Sequence
from dataclasses import replace
from functools import cached_property

import numpy as np
import shapely
from numpy.lib.stride_tricks import sliding_window_view

from checker.building.model import Area, Beam
from checker.building.webs import passes_over
from checker.engine.findings import OPEN
from checker.engine.run import run_rows
from checker.mechanics.site import named_places
from checker.plate.model import BeamForces, Floats
from checker.subjects.bay_layout import Layout
from checker.subjects.model import Facts, Spans, Subject, stated_by
from checker.subjects.spots import as_kind
from checker.subjects.survey import survey

_TOUCH = 50.0
"""A beam rests on what it misses by no more than this many mm."""
_AT_SUPPORT = 2.0
"""A support takes the verdict of its beam within so many depths of that."""


def _runs(is_in: Floats) -> list[slice]:
    marks = np.flatnonzero(np.diff(is_in, prepend=False, append=False))
    return [slice(*pair) for pair in marks.reshape(-1, 2).tolist()]


class _Reading:
    """One beam, whose straight parts follow each other."""

    def __init__(self, beam: Beam, parts: Sequence[BeamForces], layout: Layout) -> None:
        self.beam, self.layout, self.floor = beam, layout, layout.floor
        self.points, self.sagging, self.hogging, self.shear = map(np.concatenate, list(zip(*parts, strict=True))[1:])
        self.places = np.concatenate([[0], np.cumsum(np.hypot(*np.diff(self.points, axis=0).T))])
        self.spans = _runs(np.isfinite(self.shear))
        own = [n for n, part in enumerate(layout.slab.parts) if part.area.dwithin(beam.area, _TOUCH)]
        self.slab = min((layout.facts[n] for n in own), key=lambda facts: facts["h"], default=layout.facts[0])
        levels = {layout.slab.parts[n].top for n in own}
        self.is_plain = len(levels) < 2 and not layout.model.bed
        """Whether the slab lies on top of the web, and so loads it from above."""

    def _length(self, run: slice) -> float:
        return float(np.ptp(self.places[run]))

    def _flanges(self, run: slice) -> Iterator[float]:
        """Yield how far the slab reaches beyond the web on each side, all along a stretch."""
        reach = min(part.reach for part in self.layout.model.beams if part.name == self.beam.id)
        line = shapely.LineString([*self.points[run], self.points[run][-1] + 1e-3]).simplify(1.0)
        for side in (1, -1):
            void = line.buffer(side * reach, single_sided=True) - self.floor.slab - self.beam.area
            clear = line.distance(void) if void.area > _TOUCH**2 else reach
            yield max(round(clear - self.beam.thickness / 2, -1), 0.0) if self.is_plain else 0.0

    @cached_property
    def section(self) -> Facts:
        beam, peak, floor = self.beam, int(np.nanargmax(self.sagging)), self.floor
        sags = next(run for run in _runs(self.sagging >= 0.01 * self.sagging[peak]) if run.stop > peak)
        left, right = self._flanges(next(r for r in _runs(self.sagging >= self.sagging[peak] / 2) if r.stop > peak))
        bearing = [column.section for column in self.layout.model.columns] + [wall.area for wall in floor.walls]
        is_held = all(shapely.dwithin(bearing, shapely.Point(beam.axis[end]), _TOUCH).any() for end in (0, -1))
        facts: Facts = {"b_beam": beam.thickness, "h_beam": beam.depth, "b_flange_1": left, "b_flange_2": right}
        facts |= {"l_beam": max(map(self._length, self.spans)), "l_sagging": self._length(sags)}
        facts |= {"M_span_plate": float(self.sagging[peak]), "beam_is_held": is_held and not self.layout.model.bed}
        for face, bars in beam.bars.items():
            facts |= {f"bars_{face}": str(bars), f"A_s_{face}": bars.area, f"n_{face}": float(bars.count)}
            facts[f"phi_{face}"] = bars.diameter
        stirrups = zip(self.layout.engine.library.roles["stirrups"], (beam.stirrups, beam.legs), strict=True)
        return facts | {name: value for name, value in stirrups if value}

    def lifted(self, fan: float | None) -> Floats:
        """Return the shear that the stirrups must lift: the least within each length of a fan.

        What a load from above adds within that length goes straight down the fan.
        """
        found = self.shear.copy()
        for run in self.spans if fan and self.is_plain else ():
            count = int((fan or 0) / np.diff(self.places[run]).max(initial=1.0)) + 1
            if count < len(own := self.shear[run]):
                least = sliding_window_view(own, count).min(axis=1)
                found[run] = sliding_window_view(np.pad(least, count - 1), count).max(axis=1)
        return found

    def forces(self, lifted: Floats, near: Area | None = None) -> Facts:
        """Return the greatest forces with their places: of the whole beam, or of its part near a support."""
        distance = _AT_SUPPORT * self.beam.depth
        counts = np.isfinite(self.shear) & (
            near is None or shapely.dwithin(near, shapely.points(self.points), distance)
        )
        facts: Facts = {}
        for name, values in {
            "M_bottom": self.sagging,
            "M_top": self.hogging,
            "V_web": self.shear,
            "V_lifted": lifted,
        }.items():
            peak = int(np.where(counts, values, -1).argmax())
            facts[f"{name}_plate"] = float(f"{values[peak]:.4g}") if counts.any() else 0.0
            x, y = self.points[peak].round(-1).tolist()
            facts[f"place_of_{name}"] = replace(named_places([(self.beam.id, (x, y))]), points=((x, y),))
        return facts

    def unmodelled(self) -> Facts:
        zones = [zone for zone in self.floor.zones if not zone.stands and zone.area.intersects(self.beam.area)]
        places = [(zone.note, zone.area.point_on_surface().coords[0]) for zone in zones]
        return {"unmodelled_in_part": named_places(places)} if zones else {}


def _readings(spans: Spans) -> Iterator[_Reading]:
    """A wall that acts as a beam is no beam in this sense, nor is one that has no web somewhere."""
    layout, forces = spans.layout, spans.analysed.results["spans"].beams
    for beam in (beam for beam in layout.floor.beams if not beam.is_wall):
        parts = [part for part in forces if part.name == beam.id]
        length = sum(part.axis.length for part in layout.model.beams if part.name == beam.id)
        if length > shapely.LineString(beam.axis).length - _TOUCH and any(np.isfinite(p.shear).any() for p in parts):
            yield _Reading(beam, parts, layout)


def _as_beam(subject: Subject, reading: _Reading) -> Subject:
    """Return a beam with the facts of its slab and its section. Its sheet shows its bars, which no rule reads."""
    facts = {**reading.section, **reading.unmodelled(), **stated_by(subject.rows[0]), "beam": subject.fact("beam")}
    own = as_kind(subject, "beam", {name: value for name, value in reading.slab.items() if name != "check"}).with_facts(
        facts
    )
    return own._replace(place=subject.place).showing(*(f"bars_{face}" for face in reading.beam.bars))


def _beams_above(support: Subject) -> set[str]:
    return set(support.fact("beams_above").label.split(", "))


def _footprint(support: Subject) -> Area:
    assert support.place
    point = support.place.wall_point
    return support.place.footprint.buffer(min(point.thicknesses) / 2) if point else support.place.footprint


def with_beam_forces(spans: Spans, subjects: Sequence[Subject]) -> Iterator[Subject]:
    """Yield a floor's beams with their forces, and the supports whose beams have a verdict above them."""
    engine, beams = spans.layout.engine, {s.id: s for s in subjects if s.fact("beam") is not None}
    below = [s for s in subjects if s.fact("beams_above") is not None and s.place]
    utilisations, passed_over = {s.id: dict[str, float]() for s in below}, set[str]()
    for reading in (one for one in _readings(spans) if one.beam.id in beams):
        subject = _as_beam(beams[reading.beam.id], reading)
        (fan,) = survey(engine, [subject.rows[0].facts()], engine.library.roles["fan"])
        lifted, own = (
            reading.lifted(next(iter(fan.values()), None)),
            [s for s in below if subject.id in _beams_above(s)],
        )
        yield subject.with_facts(reading.forces(lifted))._replace(supports=tuple(s.id for s in own))
        rows = [subject.with_facts(reading.forces(lifted, _footprint(support))).rows[0] for support in own]
        results = run_rows(engine, rows, doubts=False)
        for support, verdict, utilisation in zip(own, results.verdict, results.utilisation, strict=True):
            if verdict != OPEN and np.isfinite(utilisation):
                utilisations[support.id][subject.id] = float(utilisation)
            if passes_over(reading.beam, _footprint(support), reading.floor, reading.slab["h"]):
                passed_over.add(support.id)
    for support in (s for s in below if s.id in passed_over and utilisations[s.id].keys() == _beams_above(s)):
        yield support.with_facts({"beam_utilisation": max(utilisations[support.id].values())})
