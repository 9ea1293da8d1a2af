"""Pictures of the slab between its supports: its utilisation, its deflection and the bars that it needs."""

import math
from bisect import bisect_left
from collections.abc import Callable, Iterable, Iterator, Sequence
from dataclasses import replace
from itertools import groupby, pairwise

import numpy as np
import shapely

from reports.figures import Figure
from reports.figures.canvas.geometry import Point
from reports.figures.canvas.styles import BANDS, COLOURS, WHITE, Style
from reports.figures.plate_paper import Paper, greys
from reports.figures.slab_fields import LEVELS, Field, area_of, bars_needed, field_of
from reports.record.analyses import PlateModel, SlabMap
from reports.record.parts import case_name
from reports.record.positions import key_of
from reports.record.types import Entry
from reports.wording.messages import Speaker
from units import format_number, format_utilisation

_BAY, _EXCESS = Style(0.3, ink="#777"), Style(0.8)
_SECTION = 5.0
"""The width of the line of a section."""
_LOAD = Style(1.8, ink="#555")


class _Pictures:
    def __init__(
        self, maps: Sequence[SlabMap], model: PlateModel, words: Speaker, small: bool, marked: Point | None
    ) -> None:
        self.maps, self.model, self.words, self.small = maps, model, words, small
        self.area, self.marked = area_of(model["slab"]), marked

    def _paper(self) -> Paper:
        return Paper(self.model, small=self.small)

    def _bays(self, paper: Paper) -> None:
        paper.polygon(paper.rings([ring for part in self.maps[0]["parts"] for ring in part["rings"]]), _BAY)
        paper.lines(paper.rings([load["points"] for load in self.model["loads"] if load["unit"] == "kN/m"]), _LOAD)
        paper.structure()
        if self.marked:
            paper.circles([(paper.at(self.marked), 20)], Style(2.0))

    def _colour(self, paper: Paper, field: Field, area: shapely.Geometry) -> None:
        for level, colour in zip((-1.0, *BANDS), COLOURS, strict=True):
            style = replace(_EXCESS, fill=colour) if level == 1 else Style(0, fill=colour)
            paper.polygon(paper.rings(field.above(level, area)), style)

    def _numbers(self, paper: Paper, field: Field, least: float, written: Callable[[float], str]) -> None:
        """Write the greatest value, and each other peak above the `least`."""
        for number, (at, value) in enumerate(field.peaks()):
            if not number or value > least:
                paper.number(at, written(value))

    def _utilisation(self, paper: Paper, name: str, unit: str) -> Figure:
        title = self.words.say(f"map.{name}")
        return Figure(f"map_{name}", title, paper.finished(title, COLOURS, list(map(format_number, BANDS)), unit))

    def bending(self) -> Iterator[Figure]:
        for face in ("bottom", "top"):
            if field := field_of(self.maps, face):
                self._colour(paper := self._paper(), field, self.area)
                self._bays(paper)
                self._numbers(paper, field, BANDS[1], format_utilisation)
                yield self._utilisation(paper, face, "m_d / m_Rd")

    def shear(self) -> Iterator[Figure]:
        if not (lines := [line for slab in self.maps for line in slab["shear"]]):
            return
        paper, pieces, peaks = self._paper(), dict[tuple[Point, Point], float](), dict[object, tuple[float, Point]]()
        for line in lines:
            points, used = [(x, y) for x, y in line["points"]], line["utilisation"]
            for ends, values in zip(pairwise(points), pairwise(used), strict=True):
                pieces[ends] = max(*values, pieces.get(ends, 0.0))
            own = line["part"] or points[0]
            peaks[own] = max(*zip(used, points, strict=True), peaks.get(own, (0.0, points[0])))
        self._bays(paper)
        paper.lines(paper.rings(list(pieces)), Style(_SECTION + 1, ink="#555"))
        for band, same in groupby(
            sorted(pieces, key=pieces.__getitem__), lambda ends: bisect_left(BANDS, pieces[ends])
        ):
            paper.lines(paper.rings(list(same)), Style(_SECTION, ink=COLOURS[band]))
        for value, at in sorted(peaks.values(), reverse=True):
            if value > BANDS[1] or value == max(pieces.values()):
                paper.label(at, format_utilisation(value))
        yield self._utilisation(paper, "shear", "v_d / v_Rd")

    def deflection(self, parts: Iterable[Entry]) -> Iterator[Figure]:
        """Colour each bay by the share of its own limit. Without one, only its least deflection is known."""
        if not (field := field_of(self.maps, "deflection")):
            return
        floors, limits = {slab["floor"] for slab in self.maps}, dict[str, float]()
        for entry in (e for e in parts if e["case"] == case_name("deflection") and key_of(e)[0] in floors):
            for limit in filter(None, (finding.get("limit") for finding in entry["findings"] if "value" in finding)):
                limits[entry["id"]] = min(limit, limits.get(entry["id"], math.inf))
        paper, peaks = self._paper(), []
        for part in (part for part in self.maps[0]["parts"] if part["rings"]):
            own = field.within(area := area_of(part["rings"]))
            if part["id"] in limits:
                self._colour(paper, replace(own, values=own.values / limits[part["id"]]), area)
            if peak := next(field.within(shapely.buffer(area, -field.slab["grid"][2] / 2)).peaks(), None):
                text = format_number(float(np.ceil(peak[1])))
                peaks.append((peak[1], peak[0], text if part["id"] in limits else f"≥ {text}"))
        self._bays(paper)
        for _, at, text in sorted(peaks, reverse=True):
            paper.number(at, text)
        yield self._utilisation(paper, "deflection", self.words.say("map.of_limit"))

    def needed(self) -> Iterator[Figure]:
        fills = [WHITE, *greys(len(LEVELS))]
        for layer, field in bars_needed(self.maps, self.area).items():
            paper, title = self._paper(), self.words.say(f"part.case.needed.{layer}")
            for level, fill in zip(LEVELS, fills[1:], strict=True):
                paper.polygon(paper.rings(field.above(level, self.area)), Style(0, fill=fill))
            self._bays(paper)
            self._numbers(paper, field, LEVELS[1], lambda value: f"{value:.0f}")
            title, unit = title[0].upper() + title[1:], field.slab["fields"][f"needed_{layer}"]["unit"]
            yield Figure(f"needed_{layer}", title, paper.finished(title, fills, list(map(str, LEVELS)), unit))


def slab_figures(
    maps: Sequence[SlabMap],
    model: PlateModel,
    parts: Iterable[Entry],
    language: str,
    *,
    small: bool = False,
    marked: Point | None = None,
) -> list[Figure]:
    """Return the pictures of a floor, or the worst of each place in floors with the same plan and grid.

    A ring is drawn round the `marked` place.
    """
    if not maps:
        return []
    pictures = _Pictures(maps, model, Speaker(language), small, marked)
    return [*pictures.bending(), *pictures.shear(), *pictures.deflection(parts), *pictures.needed()]
