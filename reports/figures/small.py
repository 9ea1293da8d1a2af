"""The figures of a sheet: plan and diagram side by side, with one legend for both."""

from dataclasses import replace
from functools import lru_cache

from reports.figures import Figure, figures_of
from reports.figures.canvas.sheet import sheet
from reports.figures.canvas.styles import Key
from reports.figures.canvas.svg import Canvas
from reports.figures.diagram import small_diagram
from reports.figures.plan import plan
from reports.figures.position import Position
from reports.figures.section import section
from reports.record.types import Entry, Record

SIZE = (300, 220)
"""Three of this width fill the page."""
_SECTION = (3 * SIZE[0], 170)


@lru_cache(maxsize=256)
def _legend(keys: tuple[Key, ...], title: str) -> str:
    canvas = Canvas()
    return canvas.svg(title, max(SIZE[1], canvas.legend_alone(keys)), SIZE[0])


def small_figures(record: Record, entry: Entry, language: str) -> tuple[list[Figure], list[Figure]]:
    """Those that stand side by side, and those of full width: a drop panel's section, or all if there is no plan."""
    if "drawings" not in entry:
        return [], []
    position = Position(record, entry, language)
    if not (scene := plan(position)):
        return [], figures_of(record, entry, language, without=("plan",))
    diagram, keys = small_diagram(position, SIZE)
    size = SIZE if diagram else (2 * SIZE[0], SIZE[1] + 80)
    figures = [Figure("plan", scene.title, sheet(replace(scene, legend=[]), size))]
    if diagram:
        figures.append(Figure("load_rotation", position.say("figure.load_rotation"), diagram))
    if legend := tuple(dict.fromkeys(key._replace(numbers="") for key in (*scene.legend, *keys))):
        figures.append(Figure("legend", "", _legend(legend, position.say("figure.legend"))))
    cut = section(position) if position.elements("panel") else None
    return figures, [Figure("section", cut.title, sheet(replace(cut, legend=[]), _SECTION))] if cut else []


def small_plan(record: Record, entry: Entry, language: str) -> list[Figure]:
    """Return the plan alone, if there is one."""
    scene = plan(Position(record, entry, language)) if "drawings" in entry else None
    return [Figure("plan", scene.title, sheet(replace(scene, legend=[]), SIZE))] if scene else []
