"""The figures of a position, as SVG, drawn from the record alone."""

from collections.abc import Container
from dataclasses import dataclass

from reports.figures.canvas.sheet import Scene, sheet
from reports.figures.canvas.styles import legend_of
from reports.figures.diagram import diagram
from reports.figures.plan import plan
from reports.figures.position import Position
from reports.figures.section import section
from reports.record.types import Entry, Record


@dataclass(frozen=True)
class Figure:
    name: str
    """`plan`, `section`, `load_rotation`, or the name that a mechanic gave its own figure."""
    title: str
    svg: str
    """Complete and self-contained, without ids, and made for the full width of an A4 page."""


def figures_of(record: Record, entry: Entry, language: str, *, without: Container[str] = ()) -> list[Figure]:
    """All that can be drawn of one entry, but for the names in `without`. It has no figures unless it is `detailed`."""
    if "drawings" not in entry:
        return []
    position = Position(record, entry, language)
    figures = []
    for name, scene_of in (("plan", plan), ("section", section)):
        if name not in without and (scene := scene_of(position)):
            figures.append(Figure(name, scene.title, sheet(scene)))
    if "load_rotation" not in without and (svg := diagram(position)):
        figures.append(Figure("load_rotation", position.say("figure.load_rotation"), svg))
    for name, title in position.own_figures().items():
        if name in without:
            continue
        elements = position.elements(name)
        scene = Scene(title, elements, legend_of(position, elements, by_shape=False), to_scale=False)
        figures.append(Figure(name, title, sheet(scene)))
    return figures
