"""A floor's plate analysis, as the page shows it."""

from dataclasses import asdict

from checker.analysis.recording import describe_analysis
from checker.assessment import subjects_of
from checker.engine.matching.selection import Engine
from checker.web.drafts.question import Json, Question
from reports.figures.plate import plate_figures
from reports.wording.plate_text import force_table, model_lines


def analysis_views(engine: Engine, question: Question, language: str) -> Json:
    """By the id of each floor that is analysed."""
    views = {}
    for analysis in map(describe_analysis, subjects_of([question.source()], engine).analyses):
        header, rows = force_table(analysis, language)
        views[analysis["floor"]] = {
            "lines": model_lines(analysis, language),
            "header": header,
            "rows": rows,
            "figures": [asdict(figure) for figure in plate_figures(analysis, language)],
        }
    return views
