"""Which text speaks of which line or outline, and the area in which its bars then lie. Lengths are in mm."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from typing import Any, NamedTuple

import numpy as np
import shapely

from checker.drawings.dxf.bar_words import Said, Where
from checker.drawings.dxf.details.captions import Text
from checker.drawings.shapes.outlines import GAP

REACH = 1500.0
"""How far from its bar a text may stand."""
_AT_TIP = 4 * GAP
_SAME_LENGTH = 0.03
_IN_LINE = 0.999
_HOOKS = 1500.0
"""A bar may be so much longer than its line."""


@dataclass(eq=False)
class Shape:
    """An outline, or a straight line."""

    geometry: Any
    layer: str
    where: Where
    axis: str = ""
    """In which a line runs. It is empty for an outline and for a skew line."""

    @property
    def is_line(self) -> bool:
        return not self.geometry.area


@dataclass(eq=False)
class Remark:
    text: Text
    said: Said
    where: Where
    """With what the text's layer adds."""


class Laid(NamedTuple):
    remark: Remark
    shape: Shape
    layers: list[str]
    area: Any


def _layers(remark: Remark, shape: Shape) -> list[str]:
    """Return the layers of bars that a text gives a shape. There are none if the two do not settle that."""
    where = remark.where.within(shape.where)
    if where and shape.is_line:
        where = where.within(Where(axes=frozenset(shape.axis))) if shape.axis else None
    # A layer that holds both faces or both directions does not say that each of its shapes does.
    if not where or (len(where.faces) > 1 and len(remark.where.faces) < 2):
        return []
    return where.layers


def _length(said: Said, drawn: float) -> float:
    """Return the stated length in the unit that fits the line best, or else the line's."""
    return min(filter(None, said.lengths), key=lambda length: abs(np.log(length / drawn)), default=drawn)


def _along(line: Any) -> Any:
    start, end = shapely.get_coordinates(line)
    return (end - start) / line.length


def _is_alongside(place: Any, line: Any, margin: float) -> bool:
    """Return whether all of a text stands between the ends of a line."""
    reach = (shapely.get_coordinates(place) - shapely.get_coordinates(line)[0]) @ _along(line)
    return bool(reach.min() >= -margin and reach.max() <= line.length + margin)


class Matching:
    def __init__(self, shapes: Sequence[Shape]) -> None:
        self.shapes, self.tree = shapes, shapely.STRtree([shape.geometry for shape in shapes])
        self.used: set[Shape] = set()

    def near(self, place: Any, distance: float) -> list[Shape]:
        return [self.shapes[number] for number in sorted(self.tree.query(place, "dwithin", distance))]

    def outline_of(self, remark: Remark) -> Shape | None:
        """Return the smallest outline in which a text stands, or at which its leader ends."""
        tip = remark.text.tip
        near = self.near(remark.text.middle, 0.0) if tip is None else self.near(tip, _AT_TIP)
        holders = [shape for shape in near if not shape.is_line and remark.where.within(shape.where)]
        return min(holders, key=lambda shape: shape.geometry.area, default=None)

    def _lines_for(self, remark: Remark, axis: str) -> list[Shape]:
        """Return the free lines that a text may be meant for: the nearest that fits it, and those about as near."""
        text, said = remark.text, remark.said
        place = text.body if text.tip is None else text.tip
        found = self.near(place, REACH if text.tip is None or axis else _AT_TIP)
        found = [s for s in found if s.is_line and s not in self.used and axis in ("", s.axis)]
        # A skew line gives no bars, but it keeps its text from the lines beside it.
        found = [s for s in found if _layers(remark, s) or (not s.axis and remark.where.within(s.where))]
        if said.lengths:
            excess = {s: _length(said, s.geometry.length) - s.geometry.length for s in found}
            exact = [s for s in found if abs(excess[s]) <= _SAME_LENGTH * s.geometry.length]
            found = exact or [s for s in found if excess[s] <= _HOOKS]
        if text.tip is None and not axis:
            # A text runs along its bar, and across the line over which the bars are spread.
            parallel = [s for s in found if abs(_along(s.geometry) @ text.along) > 0.9]
            found = parallel or found
        nearest = min((s.geometry.distance(place) for s in found), default=0.0)
        found = [s for s in found if s.geometry.distance(place) <= 2 * nearest + text.height / 2]
        # Where bars lap, a text stands beside both, but reaches beyond the end of the one that it does not mean.
        is_lap = all(abs(_along(s.geometry) @ _along(found[0].geometry)) > _IN_LINE for s in found)
        return [s for s in found if is_lap and _is_alongside(place, s.geometry, text.height)] or found

    def _bars_of(self, remarks: Sequence[Remark]) -> list[tuple[Remark, Shape]]:
        """A line that is one text's only choice is no choice for the others. One that two claim goes to neither."""
        waiting = [(one, axis) for one in remarks for axis in ("xy" if len(one.where.axes) > 1 else [""])]
        found: list[tuple[Remark, Shape]] = []
        while True:
            claims: dict[Shape, list[tuple[Remark, str]]] = {}
            for want in waiting:
                if len(lines := self._lines_for(*want)) == 1:
                    claims.setdefault(lines[0], []).append(want)
            if not (settled := {wants[0]: line for line, wants in claims.items() if len(wants) == 1}):
                return found
            found += [(remark, line) for (remark, _), line in settled.items()]
            self.used |= set(settled.values())
            waiting = [want for want in waiting if want not in settled]

    def _spread(self, said: Said, bar: Shape) -> tuple[float, float] | None:
        """Return how far to each side of their line the bars lie: along a line across it, or else evenly."""
        assert said.bars
        along, spacing = _along(bar.geometry), said.bars.spacing
        across, start = np.array([-along[1], along[0]]), shapely.get_coordinates(bar.geometry)[0]
        lines = [s for s in self.near(bar.geometry, GAP) if s.is_line and s not in self.used]
        lines = [s for s in lines if abs(_along(s.geometry) @ along) < 0.1 and s.where.within(bar.where)]
        if said.number:
            lines = [s for s in lines if abs(s.geometry.length / spacing - said.number + 0.5) <= 1]
        if len(lines) != 1:
            return (-said.number * spacing / 2, said.number * spacing / 2) if said.number else None
        self.used.add(lines[0])
        ends = (shapely.get_coordinates(lines[0].geometry) - start) @ across
        half = (said.number * spacing if said.number else np.ptp(ends) + spacing) / 2
        return ends.mean() - half, ends.mean() + half

    def laid(self, remarks: Sequence[Remark]) -> Iterator[Laid]:
        """Yield the bars of the texts that give some. A text without a count or a length is its outline's first."""
        holders = {one: self.outline_of(one) for one in remarks}
        of_lines = [one for one in remarks if one.said.number or one.said.lengths or not holders[one]]
        matched = self._bars_of([one for one in of_lines if not one.said.is_mesh])
        for remark, bar in matched:
            if (sides := self._spread(remark.said, bar)) and bar.axis:
                along, drawn = _along(bar.geometry), bar.geometry.length
                half = along * min(drawn, _length(remark.said, drawn)) / 2
                middle, across = shapely.get_coordinates(bar.geometry).mean(0), np.array([-along[1], along[0]])
                corners = [
                    middle + half * end + across * sides[side] for end, side in ((-1, 0), (1, 0), (1, 1), (-1, 1))
                ]
                yield Laid(remark, bar, _layers(remark, bar), shapely.Polygon(corners))
        taken = {remark for remark, _ in matched}
        for remark, outline in holders.items():
            if outline and remark not in taken and _fills(remark.said, outline) and _layers(remark, outline):
                self.used.add(outline)
                yield Laid(remark, outline, _layers(remark, outline), outline.geometry)


def _fills(said: Said, outline: Shape) -> bool:
    """Return whether the count and the length that a text may give are enough for an outline."""
    assert said.bars
    sides = np.hypot(*np.diff(shapely.get_coordinates(outline.geometry.oriented_envelope)[:3], axis=0).T)
    return any(
        abs(_length(said, length) - length - _HOOKS / 2) <= _HOOKS / 2 + _SAME_LENGTH * length
        and (not said.number or abs(width / said.bars.spacing - said.number) <= 1.5)
        for length, width in (sides, sides[::-1])
    )
