"""A floor's plate analysis, as the page shows it."""

from dataclasses import asdict

from checker.analysis.recording import describe_analysis
from checker.assessment import subjects_of
from checker.engine.findings import OPEN, causes
from checker.engine.matching.selection import Engine
from checker.subjects.model import Subjects
from checker.web.drafts.draft import judged_floor
from checker.web.drafts.project import PageProject
from checker.web.drafts.question import Json, Question
from checker.web.views.parts import maps_view
from checker.web.views.storeys import building_view
from reports.figures.plate import plate_figures
from reports.wording.plate_text import force_table, model_lines
from units.language import text_in

_OUTCOME = "plate_outcome"
"""The rules that turn on this say why a floor is not analysed."""


def analysis_view(engine: Engine, question: Question, language: str) -> Json:
    """Return the analysis of the question's floor, or else the facts that it lacks, and its building."""
    page = PageProject(engine, question)
    sources = page.cut(*page.part_of(question.floor))
    subjects = subjects_of(sources, page.engine)
    return _of_floor(page, subjects, question, language) | {"building": building_view(subjects, language)}


def _of_floor(page: PageProject, subjects: Subjects, question: Question, language: str) -> Json:
    for analysis in (describe_analysis(one) for one in subjects.analyses if one.floor == question.floor):
        header, rows = force_table(analysis, language)
        figures = [asdict(figure) for figure in plate_figures(analysis, language)]
        view = {"lines": model_lines(analysis, language), "header": header, "rows": rows, "figures": figures}
        return view | {"maps": maps_view(judged_floor(page, subjects, question.floor), question.floor, language)}
    draft, lacking, reasons = judged_floor(page, subjects, question.floor), list[str](), list[str]()
    for batch, judgement in draft.results.batches:
        for check in (c for c in judgement.checks if _OUTCOME in c.rule.when and c.status[0] == OPEN):
            lacking += causes(batch, check.step, 0)[0]
            reasons.append(text_in(language, check.rule.entry.hint))
    askable = [name for name in lacking if not page.engine.library.symbols[name].entry.supplied]
    reasons += [problem["message"] for problem in draft.problems]
    return {"lacking": list(dict.fromkeys(askable)), "reasons": list(dict.fromkeys(filter(None, reasons)))}
