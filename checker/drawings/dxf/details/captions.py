"""The texts of a plan that give sizes, each with the place that it speaks of."""

from collections.abc import Collection, Mapping, Sequence
from dataclasses import dataclass
from typing import Any

import numpy as np
import shapely

from checker.drawings.dxf.details.statements import Statement, marks_in, statements_in
from checker.drawings.dxf.entities import Mark
from checker.drawings.shapes.outlines import GAP, figure_of, pairs, parts

_LINE_SPACING = 2.0
"""Texts whose middles lie at most this many heights above each other are the lines of one text."""
_AT_SUPPORT = 1000.0
"""A size that fits a support or an opening within this many mm of the text is the size of that."""
_FACTORS = {"mm": (1.0,), "cm": (10.0,), "m": (1000.0,), "": (1.0, 10.0, 1000.0)}


@dataclass(eq=False)
class Text:
    words: str
    layer: str
    middle: Any
    body: Any
    """About the area that its letters cover."""
    height: float
    tip: Any = None
    """Where its leader ends."""
    along: Any = (1.0, 0.0)
    """The direction in which it runs."""


@dataclass(eq=False)
class Caption:
    text: Text
    said: Statement

    @property
    def mark(self) -> str:
        return next(iter(marks_in(self.text.words)), "")


def _text(mark: Mark, layer: str, factor: float) -> Text:
    middle, *tie = mark.points * factor
    span, height = np.array(mark.span) * factor, mark.height * factor
    line = shapely.linestrings([middle - span, middle + span])
    body = shapely.buffer(line, max(height * len(mark.text.splitlines()) / 2, 1.0), cap_style="square")
    # An attribute is tied to the middle of its block, which may be a frame or a title block.
    tip = shapely.points(tie[0]) if tie and not mark.rank else None
    return Text(mark.text, layer, shapely.points(middle), body, height, tip, span / (np.hypot(*span) or 1))


def _stacked(marks: Sequence[Mark], layer: str, factor: float) -> list[Text]:
    """Return the texts of a layer, with those that stand in lines below each other as one."""
    marks = list({(mark.text, mark.points.tobytes()): mark for mark in marks if mark.text.strip()}.values())
    texts = [_text(mark, layer, factor) for mark in marks]
    below: dict[int, tuple[float, int]] = {}
    bodies = [text.body for text in texts]
    for upper, lower in pairs([text.body.buffer(text.height, 1) for text in texts], bodies, "intersects"):
        span, other = complex(*marks[upper].span), complex(*marks[lower].span)
        if not span or not other or abs(np.angle(other / span)) > 0.05:
            continue
        offset = complex(*(marks[lower].points[0] - marks[upper].points[0])) / (span / abs(span))
        is_in_line = abs(offset.real) <= abs(abs(span) - abs(other)) + 1.5 * marks[upper].height
        if is_in_line and 0.5 < -offset.imag / marks[upper].height <= _LINE_SPACING:
            below[upper] = min((-offset.imag, lower), below.get(upper, (np.inf, 0)))
    joined = []
    for first in sorted(set(range(len(texts))) - {lower for _, lower in below.values()}):
        run = [first]
        while run[-1] in below and below[run[-1]][1] not in run:
            run.append(below[run[-1]][1])
        lines = [texts[number] for number in run]
        body = shapely.GeometryCollection([line.body for line in lines]).convex_hull
        tip = next((line.tip for line in lines if line.tip is not None), None)
        words = "\n".join(line.words for line in lines)
        joined.append(Text(words, layer, body.centroid, body, lines[0].height, tip, lines[0].along))
    return joined


def texts_of(marks: Mapping[str, Sequence[Mark]], factor: float) -> list[Text]:
    """Return the texts of these layers that hold a number."""
    by_layer = (_stacked([mark for mark in marks[key] if mark.kind == "text"], key, factor) for key in sorted(marks))
    return [text for texts in by_layer for text in texts if any(map(str.isdigit, text.words))]


def lines_of(marks: Sequence[Mark], factor: float, *kinds: str) -> list[Any]:
    """Return the open lines of these kinds, joined where they meet end to end."""
    lines = [shapely.LineString(m.points * factor) for m in marks if m.kind in kinds and len(m.points) > 1]
    lines = list({shapely.normalize(line).wkb: line for line in lines}.values())
    merged = parts(shapely.line_merge(shapely.multilinestrings(lines)), 1) if lines else []
    return [line for line in merged if not line.is_closed]


def follow_leaders(texts: Sequence[Text], lines: Sequence[Any]) -> list[Any]:
    """Give each text the far end of the one line that starts at it, and return those lines."""
    ends = [shapely.get_point(line, end) for line in lines for end in (0, -1)]
    around = [text.body.buffer(1.5 * text.height, 2) if text.tip is None else None for text in texts]
    starting: dict[int, list[int]] = {}
    for text, end in pairs([shapely.Polygon() if area is None else area for area in around], ends, "intersects"):
        if not shapely.intersects(around[text], ends[end ^ 1]):
            starting.setdefault(text, []).append(end)
    leading = {text: found[0] for text, found in starting.items() if len(found) == 1}
    for text, end in leading.items():
        texts[text].tip = ends[end ^ 1]
    return [lines[end // 2] for end in leading.values()]


def fits(numbers: Sequence[Any], lengths: Sequence[float]) -> float:
    """Return the factor to mm by which the numbers of a text are these lengths, or 0 if there is none."""
    for factor in _FACTORS[numbers[0].unit]:
        given = [number.value * (_FACTORS[number.unit][0] if number.unit else factor) for number in numbers]
        if all(abs(one - other) <= 0.01 * other + GAP / 2 for one, other in zip(given, lengths, strict=True)):
            return factor
    return 0.0


def measures(numbers: Sequence[Any], area: Any) -> float:
    """Return the factor to mm by which two numbers are the sides of an area, in either order, or one its diameter."""
    figure = figure_of(area, 0.05)
    if len(numbers) == 1:
        return fits(numbers, [figure.diameter]) if figure and figure.diameter else 0.0
    box = figure or figure_of(shapely.oriented_envelope(area))
    sides = [box.size_x, box.size_y] if box else [0.0, 0.0]
    return fits(numbers, sides) or fits(numbers, sides[::-1])


def _describes(caption: Caption, area: Any) -> bool:
    """Return whether a text gives the section of a column or an opening, or the thickness of a wall."""
    said = caption.said
    if any(measures(sizes[:2], area) for sizes in said.sizes) or any(measures([one], area) for one in said.diameters):
        return True
    if said.is_height or said.values or not said.depths:
        return False
    near = area.intersection(caption.text.body.buffer(2 * _AT_SUPPORT))
    return bool(near.area and fits(said.depths[:1], [2 * shapely.maximum_inscribed_circle(near, 2.0).length]))


def captions_of(texts: Sequence[Text], known: Collection[str], others: Sequence[Any]) -> list[Caption]:
    """Return what the texts say, without what they say of `others`, which are supports and openings."""
    said = {words: statements_in(words, known) for words in {text.words for text in texts}}
    captions = [Caption(text, one) for text in texts for one in said[text.words]]
    bare = [caption for caption in captions if not caption.said.subject]
    places = [caption.text.body if caption.text.tip is None else caption.text.tip for caption in bare]
    theirs = {
        bare[n] for n, other in pairs(places, others, "dwithin", _AT_SUPPORT) if _describes(bare[n], others[other])
    }
    return [caption for caption in captions if caption not in theirs]
