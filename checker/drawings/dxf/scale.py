"""The unit of a DXF file, which is often missing or wrong."""

from collections.abc import Sequence
from typing import Any

import numpy as np
import shapely

from checker.drawings.dxf.entities import Mark
from checker.drawings.notes import Notes, place
from checker.drawings.request import UNITS
from units.language import tr

_SLAB = (1500.0, 1_000_000.0)
_COLUMN = (80.0, 2500.0)
_SPACING = 15_000.0
"""What is plausible, in mm: the slab's length, the usual column's length, and its distance from the next."""


class Scale:
    """Sizes that tell the unit, in the drawing's numbers."""

    def __init__(self, slab: Sequence[Mark], columns: Sequence[Mark], notes: Notes) -> None:
        self.notes = notes
        points = np.concatenate([mark.points for mark in slab])
        self.corner = points.min(0)
        self.whole = float(np.ptp(points, axis=0).max())
        self.longest = max(float(np.ptp(mark.points, axis=0).max()) for mark in slab)
        sizes = [np.ptp(mark.points, axis=0).max() for mark in columns]
        self.column = float(np.percentile(sizes, 75, method="higher")) if sizes else None
        self.spacing = 0.0

    def fits(self, unit: str) -> bool:
        factor = UNITS[unit]
        return (
            self.whole * factor >= _SLAB[0]
            and self.longest * factor <= _SLAB[1]
            and (self.column is None or _COLUMN[0] <= self.column * factor <= _COLUMN[1])
        )

    def _choices(self) -> str:
        fitting = [unit for unit in UNITS if self.fits(unit)] or list(UNITS)
        return ", ".join(f"'unit: {unit}' ({self.whole * UNITS[unit] / 1000:.4g} m)" for unit in fitting)

    def check(self, unit: str) -> None:
        if not unit:
            raise self.notes.refusal(
                tr(
                    "does not state its unit. Add the one that gives the slab its true length: {choices}",
                    choices=self._choices(),
                )
            )
        if not self.fits(unit) or self.spacing * UNITS[unit] > _SPACING:
            raise self.notes.refusal(
                tr(
                    "the unit {unit} is implausible: the slab at {place} would be {length} m long, and a column "
                    "{column}. Check the layers, or add the unit that gives the true length: {choices}",
                    unit=unit,
                    place=place((self.corner * UNITS[unit]).tolist()),
                    length=f"{self.whole * UNITS[unit] / 1000:.6g}",
                    column="–" if self.column is None else f"{self.column * UNITS[unit]:.6g} mm",
                    choices=self._choices(),
                )
            )

    def check_spacing(self, unit: str, columns: Sequence[Any]) -> None:
        """Centimetres that are taken for inches give columns of a plausible size, but far apart."""
        if len(columns) > 3:
            _, distances = shapely.STRtree(columns).query_nearest(columns, return_distance=True, exclusive=True)
            self.spacing = float(np.median(distances)) / UNITS[unit]
            self.check(unit)
