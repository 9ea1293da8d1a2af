"""One slab of an IFC model, of its pieces and openings."""

from collections import Counter
from collections.abc import Sequence
from math import atan2, dist
from typing import Any

import shapely
from shapely.affinity import rotate

from checker.drawings.ifc.loading import name_of
from checker.drawings.ifc.solids import Solid
from checker.drawings.shapes.outlines import GAP, grown, pairs, parts, tidied, united
from checker.drawings.shapes.plan import Zone

LEVEL = 10.0
"""Heights that differ by at most this many mm are the same."""
STEP = 1200.0
"""Pieces that lie farther above each other than this are different slabs."""
_JOINT = 5.0


def by_level(pieces: Sequence[Solid]) -> list[list[Solid]]:
    groups: list[list[Solid]] = []
    for piece in sorted(pieces, key=lambda piece: piece.bottom):
        if not groups or piece.bottom > max(one.top for one in groups[-1]) + STEP:
            groups.append([])
        groups[-1].append(piece)
    return groups


def _faces(piece: Solid) -> tuple[float, float]:
    """The heights of its soffit and its top, where most of it lies."""
    largest = sorted(piece.levels, key=lambda height: -piece.levels[height])[:2]
    if len(largest) < 2 or min(piece.levels[height] for height in largest) < piece.shadow.area / 4:
        return piece.bottom, piece.top
    return min(largest), max(largest)


class Slab:
    def __init__(self, pieces: Sequence[Solid]) -> None:
        self.faces = {piece: _faces(piece) for piece in pieces}
        volumes: Counter[tuple[float, float]] = Counter()
        for piece, (bottom, top) in self.faces.items():
            volumes[bottom, top] += round(piece.shadow.area * (top - bottom) ** 0.5)
        self.bottom, self.top = volumes.most_common(1)[0][0]
        self.pieces = list(pieces)
        self.shadows = [piece.shadow for piece in pieces]
        self.areas = united(parts(self.shadows), _JOINT)
        self._tree = shapely.STRtree(self.shadows)
        self._plinths = {
            pieces[upper]
            for lower, upper in pairs([grown(shadow, _JOINT) for shadow in self.shadows], self.shadows, "covers")
            if self.faces[pieces[upper]][0] >= self.faces[pieces[lower]][1] - LEVEL
            and self.shadows[upper].area < 0.99 * self.shadows[lower].area
        }

    def heights_at(self, area: Any) -> tuple[float, float]:
        """Of the lowest soffit and the highest top there."""
        there = (self.pieces[number] for number in self._tree.query(area, "dwithin", GAP))
        found = [self.faces[piece] for piece in there if piece not in self._plinths]
        return (min(f[0] for f in found), max(f[1] for f in found)) if found else (self.bottom, self.top)

    def zones(self) -> list[Zone]:
        """Where a piece is not level, and where pieces of different heights meet."""
        zones = []
        for piece, (bottom, top) in self.faces.items():
            uneven = piece.faces_off(bottom, top)
            kind = "drop_panel" if piece.bottom < bottom - LEVEL else "step"
            zones += [Zone(kind, area, name_of(piece.element)) for area in parts(uneven) if _is_wide(area)]
        for one, other in pairs(self.shadows, self.shadows, "dwithin", _JOINT):
            small, large = self.pieces[one], self.pieces[other]
            (bottom, top), (large_bottom, large_top) = self.faces[small], self.faces[large]
            is_alike = abs(bottom - large_bottom) <= LEVEL and abs(top - large_top) <= LEVEL
            if is_alike or (small.shadow.area, one) > (large.shadow.area, other):
                continue
            shared = small.shadow.intersection(grown(large.shadow, 2 * _JOINT))
            if shared.area > 0.99 * large.shadow.area or small in self._plinths:
                # Layers of one slab, or a plinth on it, take nothing away.
                continue
            is_drop = bottom < large_bottom - LEVEL and shared.area > 0.99 * small.shadow.area
            is_patch = small.shadow.area < 25e6
            area = small.shadow if is_patch else shared
            zones += [Zone("drop_panel" if is_drop else "step", part, name_of(small.element)) for part in parts(area)]
        return zones

    def hosts(self) -> dict[Any, Solid]:
        """The piece that each opening element cuts, be it as a part of the element that has the opening."""
        hosts: dict[Any, Solid] = {}
        for piece in self.pieces:
            wholes = [relation.RelatingObject for relation in piece.element.Decomposes]
            for element in (piece.element, *wholes):
                hosts |= {relation.RelatedOpeningElement: piece for relation in getattr(element, "HasOpenings", ())}
        return hosts

    def voids(self, voids: Sequence[Solid]) -> tuple[list[Any], list[Zone]]:
        """The openings that go right through, and the recesses."""
        hosts = self.hosts()
        openings, recesses = [], []
        for void in voids:
            bottom, top = self.faces[hosts[void.element]]
            if hosts[void.element].element.Decomposes:
                bottom, top = self.heights_at(void.shadow)
            if void.top <= bottom + 1 or void.bottom >= top - 1:
                continue
            if void.bottom <= bottom + LEVEL and void.top >= top - LEVEL:
                openings += parts(void.shadow)
            else:
                recesses += [Zone("step", area, name_of(void.element)) for area in parts(void.shadow)]
        return openings, recesses

    def completed(self, columns: Sequence[Any], others: Sequence[Any]) -> list[Any]:
        """Programs cut from a slab what runs through it. A column's notch is filled as far as the slab is round it."""
        fills = [others[number] for number in sorted({n for _, n in pairs(self.areas, others, "dwithin", _JOINT)})]
        rims = [shapely.linestrings(line) for area in self.areas for line in _sides(area)]
        around: dict[int, list[Any]] = {}
        for column, rim in pairs(columns, rims, "dwithin", _JOINT):
            around.setdefault(column, []).append(rims[rim])
        for number, sides in around.items():
            column = columns[number]
            contact = shapely.multilinestrings(sides).intersection(grown(column, 1.0))
            fills += parts(_box_round(contact, column).intersection(column)) if not contact.is_empty else []
        return [tidied(area) for area in united(self.areas + fills, _JOINT)]


def _is_wide(area: Any) -> bool:
    """A chamfer is no step."""
    return not grown(area, -0.6 * GAP).is_empty


def _sides(area: Any) -> list[Any]:
    rings = [shapely.get_coordinates(ring) for ring in shapely.get_rings(area)]
    return [ring[number : number + 2] for ring in rings for number in range(len(ring) - 1)]


def _box_round(geometry: Any, column: Any) -> Any:
    """Parallel to the column's longest side."""
    start, end = max(_sides(column), key=lambda side: dist(*side))
    angle, origin = atan2(*(end - start)[::-1]), tuple(start)
    return rotate(rotate(geometry, -angle, origin, use_radians=True).envelope, angle, origin, use_radians=True)
