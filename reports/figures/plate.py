"""A floor's plate analysis: its model, and contour plots of the deflection and the hogging moments."""

import math
from collections.abc import Iterator, Sequence

from reports.figures import Figure
from reports.figures.canvas.geometry import Box, Ring, round_step
from reports.figures.canvas.styles import CONCRETE, WHITE, Key, Style
from reports.figures.canvas.svg import WIDTH
from reports.figures.plate_paper import (
    BEAM,
    COLUMN,
    FOOT,
    LOOSE_WALL,
    REGION,
    WALL,
    Paper,
    greys,
    values_of,
)
from reports.record import building
from reports.record.analyses import PlateAnalysis, PlateField, PlateLoad, PlateSupport
from reports.wording.messages import Speaker
from units import format_number, format_quantity

_BANDS = 8
_HEAD = Style(1.0, mark="ring")
_CONTOUR, _ZERO = Style(0.35, ink="#555"), Style(0.9, "4 2")
_LOADS = {
    "kN/m²": ("polygon", Style(0.7, hatch=(45,))),
    "kN/m": ("line", Style(2.2, "6 3")),
    "kN": ("mark", Style(mark="triangle")),
}
_LISTED_LOADS = 9
_FROM_ABOVE = {
    "kN/m²": Style(1.0, fill=WHITE),
    "kN/m": Style(2.6, ink="#666", dashes="1 1.5"),
    "kN": Style(mark="cross"),
}


def _load(paper: Paper, load: PlateLoad, style: Style) -> None:
    kind, (points,) = _LOADS[load["unit"]][0], paper.rings([load["points"]])
    if kind == "mark":
        paper.mark(points[0], style)
    else:
        (paper.polygon if kind == "polygon" else paper.lines)([points], style)


def _load_key(number: int, load: PlateLoad) -> Key:
    kind, style = _LOADS[load["unit"]]
    sizes = f"{number}: {format_number(load['g_d'])} + {format_quantity(load['q_d'], load['unit'])}"
    return Key(style, kind, sizes)


def _model(analysis: PlateAnalysis, title: str, speaker: Speaker) -> str:
    paper, model, results = Paper(analysis["model"]), analysis["model"], analysis["results"]
    paper.polygon(paper.slab, Style(0, fill=CONCRETE))
    own, from_above = ([load for load in model["loads"] if load.get("from_above", False) == flag] for flag in (0, 1))
    for load in own:
        _load(paper, load, _LOADS[load["unit"]][1])
    paper.structure()
    for load in from_above:
        _load(paper, load, _FROM_ABOVE[load["unit"]])
    heads: list[PlateSupport] = [support for support in model["supports"] if "springs" not in support]
    for head in heads:
        paper.mark(paper.at(head["at"]), _HEAD)
    for support, reaction in zip(model["supports"], results["supports"], strict=True):
        paper.label(support["at"], support["id"], f"{reaction['full'][0]:.0f}")
    for wall, force in zip(model["walls"], results["walls"], strict=True):
        paper.label(wall["at"], wall["id"], f"Σ {force:.0f}")
    for number, load in enumerate(own, 1):
        paper.label([sum(axis) / len(axis) for axis in zip(*load["points"], strict=True)], f"({number})")
    bears = [any(support["springs"]) for support in model["supports"] if "springs" in support]
    keys = [Key(COLUMN, "polygon", speaker.say("plate.column"))] if any(bears) else []
    if not all(bears) or any(load["unit"] == "kN/m²" for load in from_above):
        keys.append(Key(FOOT, "polygon", speaker.say("plate.foot")))
    loose = [wall.get("head") == "loose" for wall in model["walls"]]
    keys += [Key(WALL, "polygon", speaker.say("plate.wall"))] if not all(loose) else []
    keys += [Key(LOOSE_WALL, "polygon", speaker.say("plate.masonry"))] if any(loose) else []
    keys += [Key(BEAM, "line", speaker.say("plate.beam"))] if "beams" in model else []
    keys += [Key(REGION, "polygon", speaker.say("plate.region"))] if "regions" in model else []
    ringed = "plate.head_or_foot" if any(head["id"].endswith(building.FOOT) for head in heads) else "plate.wall_head"
    keys += [Key(_HEAD, "mark", speaker.say(ringed))] if heads else []
    keys += [_load_key(number, load) for number, load in enumerate(own[:_LISTED_LOADS], 1)]
    units = dict.fromkeys(load["unit"] for load in from_above if load["unit"] != "kN/m²")
    keys += [Key(_FROM_ABOVE[unit], _LOADS[unit][0], speaker.say(f"plate.above_{_LOADS[unit][0]}")) for unit in units]
    paper.scale_bar(paper.bottom + 4)
    return paper.svg(title, paper.legend_below(keys, paper.bottom + 20))


def _levels(values: list[list[float]]) -> list[float]:
    """From 0 in round steps. The few points at the columns' faces would squeeze all others into one band."""
    ordered = sorted(value for row in values for value in row if value > 0) or [1.0]
    top = ordered[int(0.99 * (len(ordered) - 1))]
    step = round_step(2 * top / _BANDS)
    return [step * number for number in range(min(int(top / step) + 1, _BANDS + 2))]


def _contours(paper: Paper, grid: Sequence[float], values: list[list[float]], levels: list[float]) -> None:
    import numpy as np
    from contourpy import contour_generator

    west, south, step = grid
    x, y = west + step * np.arange(len(values[0])), south + step * np.arange(len(values))
    generator = contour_generator(x, y, np.ma.masked_invalid(values), fill_type="OuterOffset", line_type="Separate")

    def above(level: float) -> Iterator[Ring]:
        for points, starts in zip(*generator.filled(level, math.inf), strict=True):
            yield from paper.rings([part.tolist() for part in np.split(np.asarray(points), np.asarray(starts)[1:-1])])

    for level, fill in zip(levels, greys(len(levels)), strict=True):
        paper.polygon(list(above(level)), Style(_CONTOUR.width if level else 0, fill=fill, ink=_CONTOUR.ink))
    paper.lines(paper.rings([np.asarray(line).tolist() for line in generator.lines(0.0)]), _ZERO)
    # The grid goes on beyond the slab.
    paper.polygon([Box(-WIDTH, -WIDTH, 2 * WIDTH, 2 * WIDTH).corners, *paper.slab], Style(0, fill=WHITE))


def _plot(analysis: PlateAnalysis, field: PlateField, title: str, small: bool) -> str:
    paper, values = Paper(analysis["model"], small=small), values_of(field)
    levels = _levels(values)
    _contours(paper, analysis["results"]["grid"], values, levels)
    paper.structure()
    return paper.finished(title, [WHITE, *greys(len(levels))], list(map(format_number, levels)), field["unit"])


def plate_figures(analysis: PlateAnalysis, language: str, *, small: bool = False, plots: bool = True) -> list[Figure]:
    """Return the figure `plate_model`, and the plots `deflection`, `hogging_x` and `hogging_y`, which may be small."""
    speaker = Speaker(language)
    title = speaker.say("plate.model")
    figures = [Figure("plate_model", title, _model(analysis, title, speaker))]
    for name in ("deflection", "hogging_x", "hogging_y") if plots else ():
        title = speaker.say(f"plate.{name.replace('hogging', 'raft') if 'k_s' in analysis['model'] else name}")
        figures.append(Figure(name, title, _plot(analysis, analysis["results"]["fields"][name], title, small)))
    return figures
