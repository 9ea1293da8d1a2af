"""The load-rotation diagram: the slab's load curve, each failure curve, the design load and the failure point."""

import math
from dataclasses import dataclass
from typing import Literal

from reports.figures.canvas.geometry import Box, Point, Ring, clipped_line, crossings, round_step
from reports.figures.canvas.styles import BLACK, Key, Style
from reports.figures.canvas.svg import LEGEND_AT, Canvas
from reports.figures.position import Position, equation, quantity
from reports.record.types import Curve
from units import format_number

_FRAME = Box(56, 12, LEGEND_AT - 26, 252)
_LOAD = Style(2.2)
_OTHER_LOAD = Style(1.4, ink="#777")
_GRID = Style(0.5, ink="#ccc")
_DEMAND = Style(0.9)
_FAILURE = Style(1.6, mark="ring")
_RESIDUAL = Style(0.8, "1.2 2.4")
_MODES = (
    Style(1.2, "7 3", mark="dot"),
    Style(1.2, "11 3 2 3", mark="square"),
    Style(1.4, "2 2.5", mark="triangle"),
    Style(1.2, "16 4", mark="diamond"),
)
_FURTHER = (Style(1.2, "9 2.5 2 2.5 2 2.5", BLACK, mark="square"), Style(1.2, "4 4", BLACK, mark="triangle"))
_CAP = Style(1.8, "4 2")
_REACH = 3
"""The diagram ends at this multiple of the greatest rotation at failure, even if the design load lies far beyond."""
_HEADROOM = 1.5
"""And at this multiple of the highest load on the load curve, even if a failure curve starts higher."""


@dataclass(frozen=True)
class _Trace:
    """Something in the diagram, with its line of the legend."""

    key: Key
    line: Ring = ()
    point: Point | None = None
    level: float | None = None
    """A force that holds at every rotation."""


def _pairs(curve: Curve, forces: Literal["load", "resistance"]) -> list[Point]:
    return list(zip(curve["x"], curve[forces], strict=True))


def _on(line: Ring, force: float) -> Point | None:
    """Where a rising line reaches a force. The record's curves have five digits."""
    found = crossings(line, force) or [x for x, y in line if math.isclose(y, force, rel_tol=1e-4)]
    return (found[0], force) if found else None


def _level(position: Position) -> str | None:
    return position.word(position.named("approximation"))


def _table(position: Position) -> list[Point]:
    """The user's own curve, for where no failure load was found on it."""
    rows = position.entry.get("input", {}).get(position.named("own_load_curve")) if _level(position) == "4" else None
    shift = position.number(position.named("added_rotation"), "") or 0.0
    cells = (row for row in rows if isinstance(row, dict)) if isinstance(rows, list) else ()
    points = ((quantity(row.get("psi"), ""), quantity(row.get("V"), "kN")) for row in cells)
    return [(psi + shift, force) for psi, force in points if psi is not None and force is not None]


def _at_one_rotation(position: Position) -> list[Curve]:
    """At level 1 the rotation does not depend on the load, so the record holds one point of each failure curve."""
    along, modes = position.named("rotation"), position.roles.get("failure_modes", ())
    psi, known = position.number(along, ""), {name: force for name in modes if (force := position.number(name, "kN"))}
    if not psi or not known or _level(position) != "1":
        return []
    top = 1.15 * max(position.number("V_Ed", "kN") or 0, *known.values())
    return [
        {"symbol": name, "along": along, "unit": "kN", "x": [psi] * 2, "load": [0, top], "resistance": [force] * 2}
        for name, force in known.items()
    ]


def _other_loads(position: Position, curves: list[Curve], load: Ring) -> list[_Trace]:
    """A mode that deducts another load from the support force has a load curve of its own."""
    lines: list[Ring] = [load]
    for line in (_pairs(curve, "load") for curve in curves):
        if not any(math.isclose(line[-1][0], other[-1][0], rel_tol=0.02) for other in lines):
            lines.append(line)
    return [_Trace(Key(_OTHER_LOAD, "line", position.say("figure.other_load_curve")), line) for line in lines[1:]]


def _traces(position: Position, curves: list[Curve]) -> list[_Trace]:
    say, number = position.say, position.number
    failures = {curve["symbol"]: number(curve["symbol"], "kN") for curve in curves}
    slab, resistance = number(position.named("slab_resistance"), "kN"), number("V_Rd", "kN")
    governing = min(curves, key=lambda curve: abs((failures[curve["symbol"]] or math.inf) - (slab or 0)), default=None)
    load = _pairs(governing, "load") if governing else _table(position)
    if not load:
        return []
    level = _level(position)
    traces = [
        _Trace(Key(_LOAD, "line", say("figure.load_curve"), say("figure.level", level=level) if level else ""), load)
    ]
    traces += _other_loads(position, curves, load)
    styles = dict(zip(position.roles.get("failure_modes", ()), _MODES, strict=False))
    for place, curve in enumerate(curves):
        name, force = curve["symbol"], failures[curve["symbol"]]
        style = styles.get(name, _FURTHER[place % len(_FURTHER)])
        point = _on(_pairs(curve, "load"), force) if force else None
        key = Key(style, "line", position.title(name), position.stated(name, unit="kN"))
        traces.append(_Trace(key, _pairs(curve, "resistance"), point))
    for name in (*position.roles.get("other_resistances", ()), "V_Rd"):
        force, shown = number(name, "kN"), position.entry["values"].get(name)
        if force and (name != "V_Rd" or (shown and shown.get("given"))):
            traces.append(
                _Trace(
                    Key(_CAP, "line", position.title(name), position.signed(equation(name, force, "kN"))), level=force
                )
            )
    acting = "V_d" if number("V_Ed", "kN") in (None, number("V_d", "kN")) else "V_Ed"
    if force := number(acting, "kN"):
        traces.append(_Trace(Key(_DEMAND, "line", position.title(acting), equation(acting, force, "kN")), level=force))
    if resistance and (point := _on(load, resistance)):
        rotation = position.named("failure_rotation") if resistance == slab else ""
        stated = (position.stated("V_Rd", unit="kN"), position.stated(rotation, unit=""))
        traces.append(
            _Trace(Key(_FAILURE, "mark", say("figure.failure"), ", ".join(filter(None, stated))), point=point)
        )
    return traces


class _Chart(Canvas):
    def __init__(self, rotation: float, force: float, box: Box) -> None:
        super().__init__()
        self.box = box
        self.steps = round_step(rotation / (3.5 if box is _FRAME else 2)), round_step(force / 4)
        self.extent = Box(0, 0, rotation, force)

    def at(self, point: Point) -> Point:
        x, y = point[0] / self.extent.east, point[1] / self.extent.north
        return self.box.west + x * self.box.width, self.box.north - y * self.box.height

    def plot(self, line: Ring, style: Style) -> None:
        self.lines((list(map(self.at, part)) for part in clipped_line(line, self.extent)), style)

    def frame(self, along: str, up: str) -> None:
        _, _, right, top = self.extent
        rotations, forces = (
            [step * n for n in range(int(end / step) + 1)] for step, end in zip(self.steps, (right, top), strict=True)
        )
        grid = [*([(x, 0), (x, top)] for x in rotations), *([(0, y), (right, y)] for y in forces)]
        self.lines((list(map(self.at, line)) for line in grid), _GRID)
        self.polygon([self.box.corners], Style(0.8))
        for x in rotations:
            self.text((self.at((x, 0))[0], self.box.north + 11), format_number(x), "middle")
        for y in forces:
            self.text((self.box.west - 5, self.at((0, y))[1]), format_number(y), "end")
        self.text((self.box.west + self.box.width / 2, self.box.north + 28), along, "middle")
        self.text((9, self.box.south + self.box.height / 2), up, "middle", upright=True)

    def trace(self, trace: _Trace) -> None:
        style, line = trace.key.style, trace.line
        if trace.level is not None:
            self.plot([(0, trace.level), (self.extent.east, trace.level)], style)
            name, y = trace.key.numbers.partition("\u00a0")[0], self.at((0, trace.level))[1]
            if style is _DEMAND:
                self.text((self.box.east + 3, y), name)
            elif y > self.box.south:
                self.text((self.box.west + 5, y - 9), name, halo=True)
        elif trace.point and line and line[0][0] == line[-1][0]:
            x, y = self.at(trace.point)
            self.lines([[(x - 24, y), (x + 24, y)]], style)
        else:
            self.plot(line, style)


def _drawn(position: Position, frame: Box) -> tuple[_Chart, list[Key]] | None:
    curves = [curve for curve in position.entry.get("curves", ()) if curve["x"] and curve["unit"] == "kN"]
    if not (traces := _traces(position, curves or _at_one_rotation(position))):
        return None
    load, kept = traces[0].line, position.named("residual_rotation")
    residual = position.number(kept, "")
    failures = [trace.point[0] for trace in traces if trace.point]
    rotation = max(residual or 0, *failures, min(max(x for x, _ in load), _REACH * max(failures, default=math.inf)))
    highest = max(y for _, y in load)
    tops = [y for trace in traces for _, y in trace.line] + [trace.level for trace in traces if trace.level]
    acting = max((trace.level or 0 for trace in traces if trace.key.style is _DEMAND), default=0)
    force = 1.1 * max(acting, min(max(tops), _HEADROOM * highest))
    chart = _Chart((rotation or 0.01) * (1.5 if load[0][0] == load[-1][0] else 1.02), force or 1, frame)
    chart.frame(position.say("figure.rotation"), position.say("figure.force"))
    keys = list(dict.fromkeys(trace.key for trace in traces))
    if residual:
        chart.plot([(residual, 0), (residual, force)], _RESIDUAL)
        chart.text((chart.at((residual, 0))[0] + 4, frame.north - 10), kept, halo=True)
        keys.append(Key(_RESIDUAL, "line", position.title(kept), equation(kept, residual, "")))
    for trace in traces:
        chart.trace(trace)
    for trace in traces:
        if trace.point and chart.extent.holds(trace.point):
            chart.mark(chart.at(trace.point), trace.key.style)
            if trace.key.style is _FAILURE:
                chart.plot([(trace.point[0], 0), trace.point, (0, trace.point[1])], Style(0.5, "3 2"))
    return chart, keys


def diagram(position: Position) -> str | None:
    if not (drawn := _drawn(position, _FRAME)):
        return None
    chart, keys = drawn
    return chart.svg(position.say("figure.load_rotation"), max(_FRAME.north + 38, chart.legend(keys)))


def small_diagram(position: Position, size: tuple[int, int]) -> tuple[str | None, list[Key]]:
    """Without its legend, whose keys come with it."""
    if not (drawn := _drawn(position, Box(50, 8, size[0] - 24, size[1] - 38))):
        return None, []
    return drawn[0].svg(position.say("figure.load_rotation"), size[1], size[0]), drawn[1]
