"""The concrete of a floor, and which of the columns and walls hold it."""

from collections.abc import Sequence
from typing import Any

import shapely

from checker.drawings.shapes.outlines import GAP, filled, grown, in_order, pairs, parts, united
from checker.drawings.shapes.repair import valid, without_holes, without_spikes

CONTACT = GAP / 5
"""Faces at most this many mm apart are cast together."""
JOINT = 2 * GAP
"""Across a gap of at most this many mm, a support may or may not carry the slab."""
_NECK = 2.0
_LEAST_SHARE = 0.05
"""A support with less than this share of its section under the slab is not under it."""


class Concrete:
    """The pieces of a slab's outline and its openings, as polygons without holes."""

    def __init__(self, outline: Sequence[Any], openings: Sequence[Any]) -> None:
        self._set(outline, openings)

    def _set(self, outline: Sequence[Any], openings: Sequence[Any]) -> None:
        pieces = [piece for area in valid(outline) for piece in without_spikes(area)]
        self.outline = [filled(piece) for piece in pieces]
        enclosed = [shapely.Polygon(ring) for piece in pieces for ring in piece.interiors]
        whole = (piece for area in valid([*openings, *enclosed]) for piece in without_spikes(area))
        self.openings = in_order(piece for area in whole for piece in without_holes(area))
        self._joined = shapely.union_all(valid(united(self.outline, CONTACT)))
        self.area = self._joined.difference(shapely.union_all(self.openings))
        shapely.prepare(self.area)

    def rests_on(self, support: Any, section: float) -> bool:
        """Return whether a support lies under the slab. `section` is the area that its share is measured by."""
        return bool(self.area.covers(support) or self.area.intersection(support).area > _LEAST_SHARE * section)

    def runs_along(self, wall: Any, thickness: float, gap: float) -> bool:
        """Return whether the slab's edge follows a wall's long face, and does not just meet its ends."""
        return bool(self.area.boundary.intersection(grown(wall, gap)).length > 3 * thickness + 8 * gap)

    def extend_over(self, wall: Any, thickness: float) -> None:
        """Carry the slab on over a wall at whose face it ends."""
        strip = wall.intersection(grown(self.area, thickness + CONTACT))
        strip = strip.union(grown(strip, CONTACT).intersection(grown(self.area, CONTACT)))
        outline = self.outline if self._joined.covers(strip) else united(self.outline + parts(strip), CONTACT)
        self._set(outline, [opening.difference(strip) for opening in self.openings])

    def remove_loose_pieces(self, supports: Sequence[Any]) -> list[Any]:
        """Take out the pieces that rest on none of the supports, and return them.

        A piece stays if it is larger than all that are held, because then its supports are still to be typed in.
        """
        # A neck as thin as a hair holds nothing together.
        pieces = parts(grown(parts(grown(self.area, -_NECK / 2)), _NECK / 2))
        held = set[int]()
        for number, support in pairs(pieces, supports, "intersects"):
            if number not in held and pieces[number].intersection(supports[support]).area > _NECK**2:
                held.add(number)
        largest = max((pieces[number].area for number in held), default=0.0)
        held |= {number for number, piece in enumerate(pieces) if piece.area >= largest}
        if not (loose := [piece for number, piece in enumerate(pieces) if number not in held]):
            return []
        kept = shapely.union_all([pieces[number] for number in held])
        outline = [piece for piece in self.outline if piece.intersection(kept).area > _NECK**2]
        cut_off = [loose[number] for number in {n for _, n in pairs(outline, loose, "intersects")}]
        # Cut a little beyond each piece, so that rounding leaves no shred of it.
        self._set(outline, united(self.openings + [grown(piece, _NECK) for piece in cut_off]))
        return loose
