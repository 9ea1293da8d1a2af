"""One floor's parts, each with the readings that govern it."""

from collections import Counter
from collections.abc import Iterable, Iterator, Sequence, Set
from functools import cached_property
from typing import NamedTuple

import shapely

from checker.building.bays import Bay
from checker.building.model import Area, BarZone
from checker.subjects.model import Spans
from checker.subjects.parts.bending import BayBending, Stressed
from checker.subjects.parts.deflection import Deflections
from checker.subjects.parts.detailing import Detailing
from checker.subjects.parts.layers import Strip, layers_of
from checker.subjects.parts.shear import Shear
from checker.subjects.parts.surface import Reading, Surface
from checker.subjects.parts.tipping import tipping
from reports.record.parts import part_name


class Part(NamedTuple):
    id: str
    shape: Area
    """A bay's area, or the lines of a section."""
    readings: Sequence[Reading]
    supports: tuple[str, ...] = ()
    """Those of the bay, or of the bays that the section crosses. It shares their doubts."""
    section: int | None = None
    """Its number in the layout, if it is one."""


class Covered(NamedTuple):
    """What the punching checks hold."""

    at_supports: Area
    at_steps: Area
    supports: Set[str]


def _supports(bays: Iterable[Bay]) -> tuple[str, ...]:
    return tuple({support.id: None for bay in bays for support in bay.supports})


class SlabReading:
    def __init__(self, spans: Spans, zones: Sequence[BarZone], covered: Covered) -> None:
        layout, (_, model, results, _), tried = spans
        self.surface = surface = Surface(layout, results["spans"], [{**facts, **tried} for facts in layout.facts])
        supports = zip(model.supports, results["supports"], strict=True)
        strips = [Strip(one, found["r_s"], one.name in covered.supports) for one, found in supports]
        self.stressed = [Stressed(layer) for layer in layers_of(surface, zones, strips)]
        self.shear = Shear(surface, self.stressed, *covered[:2]) if layout.sections else None
        # A raft settles with the ground, which no limit of a span describes.
        self.deflections = None if model.bed else Deflections(surface)

    def _bays(self) -> Iterator[Part]:
        surface = self.surface
        detailing, shear = Detailing(surface, self.stressed), self.shear.of_bays() if self.shear else {}
        tips = list(tipping(surface))
        for number, window in enumerate(surface.bay_windows):
            if window:
                bending = BayBending(surface, self.stressed, number, window)
                readings = [*bending.readings(), *([shear[number]] if number in shear else ())]
                readings += [*(self.deflections.readings(bending) if self.deflections else ())]
                readings += detailing.readings(bending)
                readings += (reading for cell, reading in tips if surface.bay_of[cell] == number)
                bay = bending.bay
                name = part_name("cantilever" if bay.is_cantilever else "bay", *bay.corners)
                yield Part(name, bay.area, readings, _supports([bay]))

    def _sections(self) -> Iterator[Part]:
        layout = self.surface.layout
        for number, readings in self.shear.of_sections() if self.shear else ():
            lines = shapely.MultiLineString(layout.sections[number].lines)
            crossed = (bay for bay in layout.bays if bay.area.intersects(lines))
            yield Part(layout.sections[number].name, lines, readings, _supports(crossed), number)

    @cached_property
    def parts(self) -> list[Part]:
        """The second part of a name gets a number."""
        found, seen = [], Counter[str]()
        for part in (*self._bays(), *self._sections()):
            seen[part.id] += 1
            if part.readings:
                found.append(part._replace(id=f"{part.id} ({seen[part.id]})") if seen[part.id] > 1 else part)
        return found
