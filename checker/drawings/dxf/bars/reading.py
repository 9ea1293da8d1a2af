"""The bars on the layers of a DXF file. Each text on bars is either read or listed, and so is each line."""

import math
from collections.abc import Iterator, Sequence
from typing import Any, NamedTuple

import numpy as np
import shapely

from checker.building.bars import area_of
from checker.building.model import LAYERS, Floor
from checker.drawings.dxf.areas import columns_in, strokes_of
from checker.drawings.dxf.bar_words import Where, is_about_bars, statements_in, where_of_layer
from checker.drawings.dxf.bars.matching import REACH, Laid, Matching, Remark, Shape
from checker.drawings.dxf.details.captions import texts_of
from checker.drawings.dxf.layer_names import is_above, role_of
from checker.drawings.dxf.layers import keys_by_role, with_layers
from checker.drawings.dxf.model_space import Sheet
from checker.drawings.notes import Notes, listed, place, places
from checker.drawings.request import BAR_ROLES, UNITS, Direction, Request
from checker.drawings.shapes.outlines import GAP, pairs, parts
from units import Bars, quoted
from units.language import tr

_SHORTEST, _SMALLEST = 500.0, 0.4e6
"""A shorter line in mm, or a smaller outline in mm², is a tick, an arrow or the frame of a number."""
_SKEW = math.sin(math.radians(10))


class DrawnBars(NamedTuple):
    id: str
    area: Any
    """None is the whole floor."""
    layers: dict[str, Bars]
    unread: str = ""
    """The text or the layer of bars that may lie there, and were not understood."""


def _straight(line: Any) -> Any:
    """Return the longest straight run of a line. The rest is taken for hooks."""
    points = shapely.get_coordinates(shapely.simplify(line, GAP))
    start = np.hypot(*np.diff(points, axis=0).T).argmax()
    return shapely.normalize(shapely.linestrings(points[start : start + 2]))


def _distinct(geometries: Sequence[Any]) -> list[Any]:
    near = pairs(geometries, geometries, "dwithin", GAP)
    twice = {b for a, b in near if a < b and shapely.hausdorff_distance(geometries[a], geometries[b]) <= GAP}
    return [geometry for number, geometry in enumerate(geometries) if number not in twice]


class _Reading:
    def __init__(self, data: bytes, request: Request, floor: Floor, direction: Direction, notes: Notes) -> None:
        self.sheet, self.notes, self.floor, self.direction = Sheet(data, notes), notes, floor, direction
        sheet, roles = self.sheet, keys_by_role(self.sheet, request)
        shown = sheet.used - sheet.hidden - set(roles.get("ignore", ()))
        named = {key for role in BAR_ROLES for key in roles.get(role, ())}
        self.named = named or {key for key in shown if is_about_bars(sheet.names[key])}
        if not self.named:
            raise with_layers(tr("name the layers of its bars, as {roles}.", roles=", ".join(BAR_ROLES)), sheet)
        if not (unit := request.unit or sheet.unit):
            raise notes.refusal(tr("does not state its unit. Add one of: {units}", units=", ".join(UNITS)))
        self.factor, self.offset = UNITS[unit], np.array(request.shift)
        self.further = {key for key in shown - self.named if is_about_bars(sheet.names[key])}
        self.columns = {key for key in shown if role_of(key) == "columns" and not is_above(key)} - self.further
        self.marks = {
            key: [mark._replace(points=mark.points + self.offset / self.factor) for mark in marks]
            for key, marks in sheet.marks((shown | self.named).__contains__, self.named).items()
        }
        stated = {key: [layer for layer in LAYERS if key in roles.get(layer, ())] for key in self.named}
        self.wheres = {key: where_of_layer(sheet.names[key]) for key in self.named | self.further}
        for key, layers in stated.items():
            own = Where.of(layers)
            self.wheres[key] = (len(layers) == 1 and own.within(self.wheres[key])) or (
                own if layers else self.wheres[key]
            )

    def on_slab(self, geometry: Any) -> bool:
        return self.floor.outline is None or bool(shapely.intersects(self.floor.outline, geometry))

    def check_place(self, shapes: Sequence[Shape]) -> None:
        """Bars at the wrong place would seem to be missing, or to serve another column."""
        marks = [mark for key in self.columns for mark in self.marks.get(key, ())]
        drawn = [area.centroid for area in columns_in(strokes_of(marks, self.factor, "columns"))[0]]
        own = [column.area for column in self.floor.columns]
        met = {number for number, _ in pairs(own, drawn, "intersects")}
        if 2 * len(met) < min(len(own), len(drawn)) or (shapes and not any(self.on_slab(s.geometry) for s in shapes)):
            said = tr(
                "does not lie over the floor's plan. Check its unit, or move it by the distance between the two, as "
                "{example}",
                example="shift: [-40 m, 0 m]",
            )
            raise self.notes.refusal(said)

    def _axis(self, line: Any) -> str:
        (x_0, y_0), (x_1, y_1) = line.coords
        angle = math.atan2(y_1 - y_0, x_1 - x_0) - self.direction(line.centroid)
        return "x" if abs(math.sin(angle)) < _SKEW else "y" if abs(math.cos(angle)) < _SKEW else ""

    def shapes(self, key: str) -> Iterator[Shape]:
        strokes = strokes_of(self.marks.get(key, ()), self.factor, "slab")
        merged = parts(shapely.line_merge(shapely.multilinestrings(strokes.lines)), 1) if strokes.lines else []
        rings = [line for line in merged if line.is_ring and len(line.coords) > 3]
        sides = {line for _, line in pairs(rings, strokes.lines, "covers")}
        outlines = [*strokes.loops, *strokes.fills, *(shapely.Polygon(ring.coords) for ring in rings)]
        for outline in _distinct([outline for outline in outlines if outline.area >= _SMALLEST]):
            yield Shape(outline, key, self.wheres[key])
        lines = [_straight(line) for number, line in enumerate(strokes.lines) if number not in sides]
        for line in _distinct([line for line in lines if line.length >= _SHORTEST]):
            yield Shape(line, key, self.wheres[key], self._axis(line))

    def remarks(self, shapes: Sequence[Shape]) -> Iterator[Remark]:
        """In which direction a counted layer runs is seen from the lines that are drawn for it."""
        seen: dict[int, set[str]] = {}
        for shape in (shape for shape in shapes if len(shape.where.ordinals) == 1):
            seen.setdefault(min(shape.where.ordinals), set()).update(shape.where.axes or shape.axis)
        axes = {number: own for number, own in seen.items() if len(own) == 1}
        axes = {((number - 1) ^ 1) + 1: {"x", "y"} - own for number, own in axes.items()} | axes
        for text in texts_of(self.marks, self.factor):
            for said in statements_in(text.words):
                where = said.where.filled_from(self.wheres.get(text.layer, Where()))
                if not where.axes and len(where.ordinals) == 1:
                    where = where._replace(axes=frozenset(axes.get(min(where.ordinals), ())))
                # Without a spacing, a diameter on another layer is that of a column, a pipe or a hole.
                if said.named or text.layer in self.wheres:
                    yield Remark(text, said, where)

    def tell_of_layers(self) -> None:
        def names(keys: set[str]) -> str:
            return listed(quoted(self.sheet.names[key]) for key in sorted(keys))

        self.notes.tell(tr("bars are read from these layers: {names}", names=names(self.named)))
        if drawn := {key for key in self.further if next(self.shapes(key), None)}:
            self.notes.tell(tr("nothing is taken from these layers: {names}", names=names(drawn)))


def _is_legend(remark: Remark, remarks: Sequence[Remark], reading: _Reading, matching: Matching) -> bool:
    """Return whether a text beside the slab gives a whole layer, as `Nappe inf. sens y Ø12 e=150` does.

    A section labels extra bars alike. So no line of its own is near it, and no other text may speak of those bars or
    of that layer as a whole.
    """
    text, said = remark.text, remark.said
    if not (said.is_layer and remark.where.layers) or text.tip is not None or reading.on_slab(text.body):
        return False
    others = [one.said for one in remarks if one.where.within(remark.where) and one.said.words != said.words]
    is_rivalled = any(one.is_mesh or one.is_layer or (said.bars in one.named and not one.is_other) for one in others)
    near = [shape for shape in matching.near(text.body, REACH) if remark.where.within(shape.where)]
    return not (is_rivalled or any(shape.axis in remark.where.axes for shape in near) or matching.outline_of(remark))


def _may_be_mesh(remark: Remark, meshes: dict[str, Bars]) -> bool:
    """Return whether a text that no line took may give the mesh of a layer that has none."""
    said, lacking = remark.said, (Where.of([layer]) for layer in LAYERS if layer not in meshes)
    is_general = said.is_mesh or bool(said.named and remark.where.faces and not (said.number or said.lengths))
    return is_general and not said.is_other and any(map(remark.where.within, lacking))


def _meshes(stating: Sequence[Remark], unread: Sequence[Remark]) -> dict[str, Bars]:
    """Return each layer's mesh. None counts where another text may give less somewhere."""
    found = {}
    for remark in stating:
        assert remark.said.bars
        for layer in remark.where.layers:
            rivals = [one for one in (*stating, *unread) if one.where.within(Where.of([layer]))]
            rivals = [one for one in rivals if not (one.said.number or one.said.lengths)]
            if all(area_of(bars) >= area_of(remark.said.bars) for one in rivals for bars in one.said.named):
                found[layer] = remark.said.bars
    return found


def _is_among(remark: Remark, meshes: dict[str, Bars]) -> bool:
    return {meshes.get(layer) for layer in remark.where.layers} == {remark.said.bars}


def _with_places(remarks: Sequence[Remark]) -> str:
    return listed((f"{quoted(one.said.words, 120)} {place(one.text.middle)}" for one in remarks), 200)


def _sets(laid: Sequence[Laid], sheet: Sheet) -> list[DrawnBars]:
    """The same bars may be written twice in one outline, and count once."""
    found: dict[tuple[Shape, Bars], DrawnBars] = {}
    for remark, shape, layers, area in laid:
        assert remark.said.bars
        name = f"{sheet.names[shape.layer][:60]}@{area.centroid.x / 1000:.2f}/{area.centroid.y / 1000:.2f}"
        own = found.setdefault((shape, remark.said.bars), DrawnBars(name, area, {}))
        own.layers.update(dict.fromkeys(layers, remark.said.bars))
    return list(found.values())


def _tell_of_the_rest(unread: Sequence[Remark], bare: Sequence[Shape], others: Sequence[Remark], notes: Notes) -> None:
    if unread:
        said = tr(
            "these texts are unclear, or belong to no single line or outline, so their bars do not count. List them "
            "under the floor's 'bars': {texts}",
            texts=_with_places(unread),
        )
        notes.tell(said)
    if where := places(shape.geometry for shape in bare):
        notes.tell(tr("these lines and outlines have no text on bars: {places}", places=where))
    if others:
        notes.tell(tr("these texts lie beside the slab, or speak of other bars: {texts}", texts=_with_places(others)))


def _tell_of_skew(skew: Sequence[Shape], notes: Notes) -> None:
    if skew:
        (x_0, y_0), (x_1, y_1) = skew[0].geometry.coords
        angle = math.remainder(math.degrees(math.atan2(y_1 - y_0, x_1 - x_0)), 90)
        said = tr(
            "these bars are turned against those of the floor, so they do not count. Add a region round them with "
            "{example}: {places}",
            example=f"bars_direction: {angle:.0f} deg",
            places=places(shape.geometry for shape in skew),
        )
        notes.tell(said)


def bars_in_dxf(data: bytes, request: Request, floor: Floor, direction: Direction, notes: Notes) -> list[DrawnBars]:
    """`floor` is the plan that the bars belong to, as far as it is known, and `direction` that of its bars in x."""
    reading = _Reading(data, request, floor, direction, notes)
    shapes = [shape for key in sorted(reading.named) for shape in reading.shapes(key)]
    reading.check_place(shapes)
    reading.tell_of_layers()
    remarks, matching = list(reading.remarks(shapes)), Matching(shapes)
    clear = [one for one in remarks if one.said.bars and not one.said.is_other]
    laid = [one for one in matching.laid(clear) if reading.on_slab(one.area)]
    stating = [one for one in clear if one.said.is_mesh and not matching.outline_of(one)]
    stating += [one for one in clear if _is_legend(one, remarks, reading, matching)]
    given: dict[Remark, set[str]] = {}
    for one in laid:
        given.setdefault(one.remark, set()).update(layer[-1] for layer in one.layers)
    left = [one for one in remarks if one not in given or one.where.axes - given[one]]
    outlined = [one for one in laid if one.remark.said.is_mesh]
    meshes = _meshes(stating, [*(one for one in left if not one.said.is_other), *(one.remark for one in outlined)])
    # A mesh in an outline takes the place of the floor's there, and does not add to it.
    again = [one.remark for one in outlined if meshes.keys() & one.layers]
    laid = [one for one in laid if one.remark not in again]
    left = [one for one in (*left, *again) if not (one in (*stating, *again) and _is_among(one, meshes))]
    unread = [one for one in left if not one.said.is_other and (one.said.is_mesh or reading.on_slab(one.text.body))]
    general = [one for one in left if not reading.on_slab(one.text.body) and _may_be_mesh(one, meshes)]
    unread += [one for one in general if one not in unread]
    bare = [shape for shape in shapes if shape not in matching.used and reading.on_slab(shape.geometry)]
    skew = [shape for shape in shapes if shape.is_line and not shape.axis and shape in matching.used]
    skew = [shape for shape in skew if reading.on_slab(shape.geometry)]
    sets, mesh = _sets(laid, reading.sheet), ", ".join(f"{layer} {bars}" for layer, bars in meshes.items()) or "–"
    notes.tell(tr("read as {count} sets of bars, which add to the mesh. Mesh: {mesh}", count=len(sets), mesh=mesh))
    _tell_of_the_rest(unread, bare, [one for one in left if one not in unread], notes)
    _tell_of_skew(skew, notes)
    doubts = [(one.text.body, one.said.words) for one in unread if one not in general]
    doubts += [(shape.geometry, reading.sheet.names[shape.layer]) for shape in (*bare, *skew)]
    sets += [DrawnBars("", shapely.box(*shape.buffer(REACH).bounds), {}, words[:120]) for shape, words in doubts]
    sets += [DrawnBars("", None, {}, one.said.words[:120]) for one in general]
    return [DrawnBars("", None, meshes), *sets] if meshes else sets
