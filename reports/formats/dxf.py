"""The plans of all positions as one DXF drawing in mm, to lay over the project's drawings."""

import io
import re
import threading
from collections.abc import Iterator, Mapping
from dataclasses import dataclass

import ezdxf
from ezdxf.document import Drawing
from ezdxf.enums import TextEntityAlignment
from ezdxf.filemanagement import new
from ezdxf.units import MM

from reports.figures.canvas.geometry import Box, Point, box_of, points_of, turned, visible_parts
from reports.figures.canvas.sheet import bounded, label_of
from reports.figures.canvas.styles import style_of
from reports.figures.floor_parts import captions
from reports.figures.plan import cut_to, edge_points, plan_elements, window_of
from reports.figures.position import Element, Position
from reports.figures.slab_fields import LEVELS, area_of, bars_needed
from reports.options import Options
from reports.record.analyses import PlateModel, SlabMap
from reports.record.building import FOOT
from reports.record.positions import Key, key_of, name_of
from reports.record.types import Entry, FloorPlan, Place, Record
from reports.wording.messages import Speaker
from reports.wording.overview import governing_entries, value_of
from reports.wording.sites import INSIDE
from units import format_utilisation

PREFIX = "STANZCHECK_"
_COLOURS = {"perimeter": 1, "outer_perimeter": 5, "opening": 4, "finding": 6, "centroid": 1, "resultant": 30}
_COLOURS |= dict.fromkeys(("stud", "rail", "cage", "bent_bars"), 3)
_COLOURS |= dict.fromkeys(("perimeter_ignored", "outer_perimeter_ignored", "shadow", "stud_lost"), 8)
_COLOURS |= {"floor_region": 150, "floor_other_region": 8, "floor_beam": 140, "floor_masonry": 22, "floor_duct": 200}
_COLOURS |= {"floor_above": 210, "floor_bars": 3, "foot": 210, "part": 9}
_COLOURS |= {"needed_bottom_x": 140, "needed_bottom_y": 170, "needed_top_x": 20, "needed_top_y": 40}
_PENS = ("solid", "thin", "thick", "dashed", "dotted", "hatched", "filled")
"""Layers of a drawing that say how a thing looks and not what it is. It goes on a layer named after its shape."""
_ALIGNMENTS = {
    1: TextEntityAlignment.MIDDLE_LEFT,
    0: TextEntityAlignment.MIDDLE_CENTER,
    -1: TextEntityAlignment.MIDDLE_RIGHT,
}
_UNIT = 5.0
"""The length in mm of one unit of a figure's dashes."""
_MARK, _LETTER, _HEADING, _GAP = 30.0, 45.0, 110.0, 1500.0
_IN_A_ROW = 10
_ONE_AT_A_TIME = threading.Lock()


@dataclass
class _Plan:
    elements: list[Element]
    box: Box
    floor: str
    heading: list[str]
    origin: Point | None


def _turned(element: Element, degrees: float) -> Element:
    if "points" in element:
        return element | {"points": turned(element["points"], degrees)}
    if "centre" in element:
        return element | {"centre": turned([element["centre"]], degrees)[0]}
    return element | {"at": turned([element["at"]], degrees)[0]}


def _result(entry: Entry, words: Speaker) -> str:
    used = [] if entry["utilisation"] is None else [format_utilisation(entry["utilisation"])]
    return ", ".join(filter(None, (words.case(entry["case"]), words.status(entry["verdict"]), *used)))


def _plan(position: Position, place: Place | None) -> _Plan:
    entry, elements = position.entry, plan_elements(position)
    window = window_of(position, elements)
    edges = [element for element in elements if element["kind"] == "edge"]
    drawn = [element for element in bounded(cut_to(window, elements), window) if "side" not in element]
    if any(element["layer"] == "slab" for element in drawn):
        # The floor's own drawing has the rest.
        drawn = [e for e in drawn if e["layer"] != "opening" or visible_parts(e["points"], window)]
    drawn = [element for element in drawn if element["layer"] not in ("slab", "wall")]
    if entry["id"].endswith(FOOT) and value_of(entry, "slab_shown") == "loaded":
        drawn = [element | {"layer": "foot"} if element["layer"] == "support" else element for element in drawn]
    drawn += bounded(edges, box_of([*window.corners, *edge_points(edges)]))
    # A record from before there were floors has only the coordinates that were typed in.
    x, y = place["origin"] if place else (position.number("x"), position.number("y"))
    frame = window.corners
    if place and (degrees := place["direction"]):
        frame, drawn = turned(frame, degrees), [_turned(element, degrees) for element in drawn]
    box = box_of([*frame, *points_of(element for element in drawn if element["layer"] != "resultant")])
    origin = None if x is None or y is None else (x, y)
    return _Plan(drawn, box, entry.get("floor", ""), [name_of(entry), _result(entry, position.wording)], origin)


def _arranged(plans: list[_Plan]) -> Iterator[tuple[_Plan, Point]]:
    """Plans with coordinates lie there. The others stand in rows below them."""
    placed = [(plan, plan.origin) for plan in plans if plan.origin]
    yield from placed
    taken = box_of((x + right, y + up) for plan, (x, y) in placed for right, up in plan.box.corners)
    loose, top = [plan for plan in plans if not plan.origin], taken.south - 2 * _GAP
    for start in range(0, len(loose), _IN_A_ROW):
        row = loose[start : start + _IN_A_ROW]
        y = top - max(plan.box.north for plan in row) if placed or start else 0.0
        left = taken.west if placed else loose[0].box.west
        for plan in row:
            yield plan, (left - plan.box.west, y)
            left += plan.box.width + _GAP
        top = y + min(plan.box.south for plan in row) - _GAP


def literal(text: str) -> str:
    """A text in which CAD programs find no code: `%%c` and `%<` start one, as do `^J` and `\\U+`."""
    line = "".join(c if c.isprintable() else " " for c in text)
    line = re.sub(r"\\(?=[UuMm]\+)", r"\\U+005C", line).replace("^", "^ ")
    return re.sub(r"%(?=[%<])|(?<=%)%", "%%%", line)


def _layer_name(text: str) -> str:
    return re.sub(r"[^A-Z0-9]", "_", text.upper())[:100]


def _prefixes(floors: list[str]) -> dict[str, str]:
    """Floors lie over each other, so where there are several, each has layers of its own."""
    named = [floor for floor in floors if floor] if len(floors) > 1 else []
    names = [_layer_name(floor) for floor in named]
    if len(set(names)) < len(names):
        names = [f"{number}_{name}" for number, name in enumerate(names, 1)]
    return {floor: f"{PREFIX}{name}_" for floor, name in zip(named, names, strict=True)}


class _Writer:
    def __init__(self, document: Drawing, floors: list[str]) -> None:
        self.document, self.space = document, document.modelspace()
        self.prefixes, self.floor = _prefixes(floors), ""
        document.styles.add("STANZCHECK", font="arial.ttf")

    def linetype(self, layer: str) -> str:
        if not (dashes := style_of(layer).dashes):
            return "Continuous"
        name = PREFIX + re.sub(r"\W", "_", dashes)
        if name not in self.document.linetypes:
            lengths = [_UNIT * float(length) for length in dashes.split()]
            self.document.linetypes.add(name, [sum(lengths), *(x * (-1) ** n for n, x in enumerate(lengths))])
        return name

    def on(self, layer: str, shape: str = "") -> dict[str, str]:
        is_pen = layer in _PENS and bool(shape)
        name = self.prefixes.get(self.floor, PREFIX) + _layer_name(shape if is_pen else layer)
        if name not in self.document.layers:
            linetype = "Continuous" if is_pen else self.linetype(layer)
            self.document.layers.add(name, color=_COLOURS.get(layer, 7), linetype=linetype)
        return {"layer": name} | ({"linetype": self.linetype(layer)} if is_pen else {})

    def text(self, text: str, at: Point, height: float, layer: str, side: int = 1) -> None:
        added = self.space.add_text(literal(text), height=height, dxfattribs=self.on(layer) | {"style": "STANZCHECK"})
        added.set_placement((at[0], at[1]), align=_ALIGNMENTS[side])

    def mark(self, x: float, y: float, layer: str) -> None:
        sign, attributes = style_of(layer).mark, self.on(layer)
        if sign != "cross":
            self.space.add_circle((x, y), _MARK * (1.5 if sign == "ring" else 0.6), attributes)
        strokes = {"cross": ((_MARK, _MARK), (_MARK, -_MARK)), "centroid": ((_MARK, 0), (0, _MARK))}
        for right, up in strokes.get(sign, ()):
            self.space.add_line((x - right, y - up), (x + right, y + up), attributes)

    def whole_floor(self, floor: FloorPlan) -> None:
        self.floor = floor["id"]
        for element in (*floor["elements"], *floor.get("bars", ())):
            attributes = self.on("floor_" + element["layer"].removesuffix(INSIDE))
            if "radius" in element:
                self.space.add_circle(tuple(element["centre"]), element["radius"], attributes)
            else:
                self.space.add_lwpolyline(element["points"], close=element["kind"] != "line", dxfattribs=attributes)
            if texts := captions(element):
                # At the corner furthest to the north-west, which leaves the support in a drop panel free.
                x, y = min(element["points"], key=lambda point: point[0] - point[1])
                self.text(texts[0], (x + _HEADING / 2, y - _HEADING), _HEADING, "floor_label")

    def parts(self, slab: SlabMap, entries: Mapping[Key, Entry], words: Speaker) -> None:
        self.floor = slab["floor"]
        for part in slab["parts"]:
            for ring in part["rings"]:
                self.space.add_lwpolyline(ring, close=True, dxfattribs=self.on("part"))
            entry = entries.get((self.floor, part["id"]))
            lines = words.part(part["id"]), _result(entry, words) if entry and entry["findings"] else ""
            for line, text in enumerate(filter(None, lines)):
                self.text(text, (part["at"][0], part["at"][1] - 1.6 * line * _HEADING), _HEADING, "part", 0)

    def bars_needed(self, slab: SlabMap, model: PlateModel) -> None:
        """Each layer of bars has a layer with the outlines of its levels and its peaks. All but the first are off."""
        area = area_of(model["slab"])
        for number, (name, field) in enumerate(bars_needed([slab], area).items()):
            attributes, unit = self.on(layer := f"needed_{name}"), slab["fields"][f"needed_{name}"]["unit"]
            for level in LEVELS:
                for ring in field.above(level, area):
                    self.space.add_lwpolyline(ring, close=True, dxfattribs=attributes)
                    x, y = min(ring, key=lambda point: point[0] - point[1])
                    self.text(f"> {level:g}", (x + _LETTER, y - 2 * _LETTER), 1.5 * _LETTER, layer)
            for at, value in field.peaks():
                self.text(f"{value:.0f} {unit}", at, 1.5 * _HEADING, layer, 0)
            if number:
                self.document.layers.get(attributes["layer"]).off()

    def plan(self, plan: _Plan, origin: Point) -> None:
        self.floor = plan.floor

        def at(point: Point) -> tuple[float, float]:
            return round(origin[0] + point[0], 3), round(origin[1] + point[1], 3)

        for element in plan.elements:
            kind, layer, shape = element["kind"], element["layer"], element.get("shape", "")
            if kind in ("polygon", "line"):
                points = list(map(at, element["points"]))
                added = self.space.add_lwpolyline(points, close=kind == "polygon", dxfattribs=self.on(layer, shape))
                # The dashes run on over the short chords of an arc.
                added.set_flag_state(128, True)
            elif kind == "circle":
                self.space.add_circle(at(element["centre"]), element["radius"], self.on(layer, shape))
            elif kind == "mark":
                self.mark(*at(element["at"]), layer)
            if place := label_of(element):
                (x, y), (right, up) = place
                gap = 0 if kind == "text" else 1.5 * _LETTER
                self.text(element["label"], at((x + right * gap, y + up * gap)), _LETTER, "label", round(right))
        for line, text in enumerate(reversed(plan.heading)):
            self.text(text, at((plan.box.west, plan.box.north + (1 + 1.6 * line) * _HEADING)), _HEADING, "position")


def _drawn(record: Record, language: str) -> bytes:
    document = new("R2010", units=MM)
    entries, floors = governing_entries(record), record.get("floors", [])
    writer = _Writer(document, list(dict.fromkeys(entry.get("floor", "") for entry in entries)))
    places = {(floor["id"], place["id"]): place for floor in floors for place in floor["positions"]}
    parts = {key_of(entry): entry for entry in record.get("parts", ()) if entry["governing"]}
    # A beam has a place, as a position has. The other parts are drawn from their floor's map.
    entries = [entry for entry in entries if key_of(entry) in places or key_of(entry) not in parts]
    plans = list(_arranged([_plan(Position(record, entry, language), places.get(key_of(entry))) for entry in entries]))
    models = {analysis["floor"]: analysis["model"] for analysis in record.get("analyses", ())}
    for slab in record.get("slabs", ()):
        writer.parts(slab, parts, Speaker(language))
        writer.bars_needed(slab, models[slab["floor"]])
    for floor in floors:
        writer.whole_floor(floor)
    for plan, origin in plans:
        writer.plan(plan, origin)
    writer.floor = ""
    corners = [point for floor in floors for element in floor["elements"] for point in element.get("points", ())]
    corners += [(x + right, y + up) for plan, (x, y) in plans for right, up in plan.box.corners]
    box = box_of(corners).grown(_GAP / 2)
    title = (record["project"].get("name", "")[:150], f"stanzcheck {record['program']['version']}", record["date"])
    writer.text(", ".join(filter(None, title)), (box.west, box.south), _HEADING, "title")
    writer.text(f"SHA-256 {record.get('digest', '')}", (box.west, box.south - 1.4 * _HEADING), _LETTER, "title")
    box = box.grown(3 * _HEADING)
    writer.space.reset_extents((box.west, box.south, 0), (box.east, box.north, 0))
    document.set_modelspace_vport(
        max(box.height, box.width / 1.5), ((box.west + box.east) / 2, (box.south + box.north) / 2)
    )
    # ezdxf would add these in the order of a set, which differs from run to run.
    for name in sorted(document.entitydb.dxf_types_in_use()):
        document.classes.add_class(name)
    stream = io.StringIO()
    document.write(stream)
    return stream.getvalue().encode("utf-8")


def render(record: Record, options: Options) -> bytes:
    """The same bytes for the same record. ezdxf leaves out times and random ids only by a global option."""
    settings = ezdxf.options  # type: ignore[attr-defined]
    with _ONE_AT_A_TIME:
        before, settings.write_fixed_meta_data_for_testing = settings.write_fixed_meta_data_for_testing, True
        try:
            return _drawn(record, options.language)
        finally:
            settings.write_fixed_meta_data_for_testing = before
