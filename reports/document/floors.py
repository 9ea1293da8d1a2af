"""The floors in the report: their plans and analyses, the building that they make, and our forces beside the given."""

from collections.abc import Iterable, Sequence
from dataclasses import dataclass

from reports.document.maths.inline import Rich, prose
from reports.figures import Figure
from reports.figures.floor import floor_svg
from reports.figures.plate import plate_figures
from reports.figures.slab import slab_figures
from reports.figures.storeys import section_svg
from reports.record.types import Entry, Record
from reports.wording.forces import comparison_of, comparison_table
from reports.wording.messages import Speaker
from reports.wording.plate_text import force_table, model_lines
from reports.wording.storeys import balance_lines, column_lines, lost_lines, takedown_table


@dataclass(frozen=True)
class Analysis:
    title: str
    text: Rich
    head: list[Rich]
    rows: list[list[str]]
    figures: list[Figure]


@dataclass(frozen=True)
class Takedown:
    title: str
    section: Figure
    lines: list[str]
    head: list[Rich]
    columns: list[list[list[str]]]
    """The rows of each column, from the top."""


def analysis_of(record: Record, floors: Sequence[str], words: Speaker, *, unabridged: bool) -> Analysis | None:
    """Return the analysis of a floor. Of equal floors, that with the greatest force on a support stands for all."""
    own = [analysis for analysis in record.get("analyses", ()) if analysis["floor"] in floors]
    if not own:
        return None
    analysis = max(own, key=lambda one: max((s["full"][0] for s in one["results"]["supports"]), default=0.0))
    head, rows = force_table(analysis, words.language)
    title = words.say("plate.title") + f" · {analysis['floor']}" * (len(own) > 1)
    text = prose(" ".join(model_lines(analysis, words.language)))
    has_maps = any(slab["floor"] in floors for slab in record.get("slabs", ()))
    figures = plate_figures(analysis, words.language, small=True, plots=unabridged or not has_maps)
    return Analysis(title, text, list(map(prose, head)), rows, figures)


def maps_of(record: Record, floors: Sequence[str], language: str) -> list[Figure]:
    if not (maps := [slab for slab in record.get("slabs", ()) if slab["floor"] in floors]):
        return []
    model = next(analysis["model"] for analysis in record["analyses"] if analysis["floor"] == maps[0]["floor"])
    return slab_figures(maps, model, record.get("parts", ()), language, small=True)


def plan_of(record: Record, floors: Sequence[str], language: str) -> str:
    """Return the plan of a floor as SVG, or nothing. That of equal floors shows the worst verdict of each place."""
    plan = next((floor for floor in record.get("floors", ()) if floor["id"] == floors[-1]), None)
    return (plan and floor_svg(record, plan, language, floors)) or ""


def forces_of(positions: Iterable[tuple[str, Sequence[Entry]]], words: Speaker) -> Analysis | None:
    """Return the table of both forces, from the load cases of each position with the floors to be named at it."""
    found = [one._replace(key=(named, one.key[1])) for named, cases in positions if (one := comparison_of(cases))]
    head, rows = comparison_table(found, words.language)
    title, text = words.say("forces.title"), prose(words.say("forces.text"))
    return Analysis(title, text, list(map(prose, head)), rows, []) if rows else None


def takedown_of(record: Record, words: Speaker) -> Takedown | None:
    if not (building := record.get("building")):
        return None
    language, plans = words.language, {floor["id"]: floor["elements"] for floor in record["floors"]}
    return Takedown(
        words.say("storeys.title"),
        Figure("building", words.say("storeys.section"), section_svg(building, plans, language)),
        [*balance_lines(building, language), *lost_lines(building, language)],
        list(map(prose, takedown_table([], language)[0])),
        [takedown_table([line], language)[1] for line in column_lines(building)],
    )
