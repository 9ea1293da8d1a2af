"""A value or a finding, typeset as in the report, with all that it rests on."""

from collections.abc import Iterable

from markupsafe import Markup

from checker.engine.matching.selection import Engine
from checker.web.drafts.draft import about
from checker.web.drafts.project import PageProject
from checker.web.drafts.question import Json, Question
from checker.web.views.position import record_of_case
from reports.document.lines import Derivation, Typesetter
from reports.document.outline import reads_of
from reports.formats.html import finding_html, steps_html
from rules.language.problems import InputError, Problem
from units.language import tr


def _nearest_first(derivation: Derivation, start: Iterable[str]) -> list[str]:
    """Whoever asks about a number reads from it towards the input, and not the other way as in a report."""
    names = [name for name in start if name in derivation.steps]
    for name in names:
        names += [read for read in derivation.steps[name][2] if read in derivation.steps and read not in names]
    return names


def derivation_view(engine: Engine, question: Question, language: str) -> Json:
    """Return how a symbol, or else a rule's finding, is derived. `inputs` are the steps with a field in the form."""
    symbol, rule = question.symbol, question.rule
    record, entry = record_of_case(about(PageProject(engine, question), question), question.case, language)
    derivation = Derivation(Typesetter(record, language), entry)
    finding = next((found for found in entry["findings"] if found["rule"] == rule), None)
    if finding and "claim" in finding:
        symbol = finding["claim"]["symbol"]
    if not finding and symbol not in derivation.steps:
        raise InputError([Problem(tr("this is not a part of the check any more. Choose another"))])
    html = finding_html(record, entry, finding, language, deep=True) if finding else Markup()
    html += steps_html(record, entry, [symbol], language, deep=True)
    start = [symbol] if symbol else reads_of(derivation.plan["checks"].get(rule, {}))
    inputs = [step["symbol"] for step in derivation.plan["steps"] if step["origin"] in ("given", "default", "missing")]
    return {"html": str(html), "order": _nearest_first(derivation, start), "inputs": inputs}
