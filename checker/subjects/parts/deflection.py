"""The greatest deflection of a bay against its own supports."""

from collections.abc import Iterator

import numpy as np

from checker.plate.model import Floats
from checker.subjects.parts.bending import BayBending
from checker.subjects.parts.surface import Reading, Surface, greatest, nearest_known
from checker.subjects.survey import survey


class Deflections:
    def __init__(self, surface: Surface) -> None:
        self.surface = surface
        fields = surface.fields.deflections
        self.parts: Floats = np.array([nearest_known(field, np.isfinite(field)) for field in fields], dtype=float)
        self.lasting = self.parts[0] + surface.of_parts("psi_2_part") * self.parts[1]
        """Under the quasi-permanent load. Each bay's reading takes the settlement of its supports off."""
        self._absolute = self.lasting.copy()
        self._read: dict[int, Reading] = {}

    def long_term(self) -> Floats:
        """Return the long-term deflection in the bays that have been read."""
        surface, factors = self.surface, np.full(len(self.surface.layout.bays), np.nan)
        found = survey(surface.layout.engine, [reading.facts for reading in self._read.values()], ["k_long_term"])
        factors[list(self._read)] = np.array([values["k_long_term"] for values in found], dtype=float)
        return np.where(surface.known, np.maximum(self.lasting, 0) * factors[surface.bay_of], np.nan)

    def readings(self, bay: BayBending) -> Iterator[Reading]:
        surface, window = self.surface, bay.window
        if not bay.main or not (cell := greatest(self._absolute[window], bay.own, window)):
            return
        points = np.array([support.at for support in bay.bay.supports])
        weights = 1 / np.maximum(((points - surface.fields.points[cell]) ** 2).sum(axis=1), 1.0)
        held = (*surface.cells_at(points),)
        permanent, variable = (max(field[cell] - np.average(field[held], weights=weights), 0.0) for field in self.parts)
        self.lasting[window][bay.own] -= np.average(self._absolute[held], weights=weights)
        (main, place), depths = bay.main, surface.of_parts("h")
        stresses = [(one.moments[window] / depths[window] ** 2)[bay.own & one.judged[window]] for one in bay.stressed]
        facts = main.layer.words | main.layer.columns(place) | {"part_check": "deflection"}
        facts |= {"w_permanent": permanent, "w_variable": variable, "l_part": bay.bay.span}
        facts |= {"m_d": max(one.max(initial=0) for one in stresses) * depths[place] ** 2}
        facts |= {"is_cantilever": bay.bay.is_cantilever}
        if facts["bars_given"]:
            facts["a_s_opposite"] = bay.stressed[bay.stressed.index(main) ^ 2].layer.area[place]
        self._read[bay.number] = surface.reading(
            "deflection", surface.part_of[place], surface.fields.points[cell], facts
        )
        yield self._read[bay.number]
