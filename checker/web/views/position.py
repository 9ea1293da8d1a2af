"""One position, as the page shows it beside its form."""

import math
from dataclasses import asdict

from checker.assessment import Assessment
from checker.audit.building import build_record
from checker.engine.findings import STATUSES
from checker.engine.matching.selection import Engine
from checker.subjects.sections import STEP
from checker.web.drafts.draft import Draft, about, applying
from checker.web.drafts.missing import essentials
from checker.web.drafts.project import PageProject
from checker.web.drafts.question import Json, Question
from checker.web.views.listing import outcome, row_of
from checker.web.views.parts import maps_view, part_row
from checker.web.views.plans import extents
from checker.web.views.storeys import both_forces, column_of
from reports.figures import figures_of
from reports.record.parts import case_in
from reports.record.positions import entries_of, spelt_alike
from reports.record.types import Entry, Finding, Plan, Record, Value
from reports.wording.advice import diagnosis_lines, remedy_lines
from reports.wording.messages import Wording, percent
from reports.wording.notices import notice_text
from reports.wording.overview import governing_entries, governing_finding, is_held_back
from rules.language.library import Library
from units import format_quantity

_SMALL_REACH = 1500.0
"""A perimeter within so many mm of its centre is taken to meet none of a position that was left out as far away.
The verdict of the whole floor follows, and takes the place of that first one."""


def chosen_row(draft: Draft, case: int | None) -> int:
    """Return the row of the governing load case, unless another that exists is asked for."""
    rows = draft.sound().rows_of(draft.subject)
    return rows[case] if case is not None and 0 <= case < len(rows) else int(draft.sound().governing[draft.subject])


def record_of_case(draft: Draft, case: int | None, language: str) -> tuple[Record, Entry]:
    """A record with the entry of this load case in detail, and that entry. The governing one is there too."""
    row = chosen_row(draft, case)
    rows = sorted({row, chosen_row(draft, None)})
    record = build_record(draft.sound(), language, all_cases=True, rows=rows, remedies=False)
    return record, entries_of(record)[rows.index(row)]


def _settled_by(library: Library, finding: Finding) -> list[str]:
    """The facts that would settle a finding. Of optional ones, a formula misses whichever it comes to first."""
    if finding["status"] == "pass" or is_held_back(finding):
        return []
    names = [*(name for name in finding.get("missing", ()) if not library.symbols[name].optional)]
    names += finding.get("asks", ())
    names += [name for fact in finding.get("facts", ()) for name in (fact["name"], *fact.get("masks", ()))]
    if finding["status"] != "open" and finding["rule"] in library.rules:
        names += library.rules[finding["rule"]].entry.asks
    if not names and "doubt" in finding:
        names += [name for name in finding["doubt"]["values"] if library.symbols[name].entry.is_input]
    return list(dict.fromkeys(names or finding.get("missing", ())))


def _claim(words: Wording, finding: Finding) -> Json:
    claim, ours = finding["claim"], finding["limit"]
    return {
        "name": claim["symbol"],
        "theirs": claim["text"],
        "ours": "" if ours is None else format_quantity(ours, finding["unit"]),
        "difference": "" if claim["difference"] is None else percent(claim["difference"]).replace("-", "−"),
    }


def _finding(library: Library, words: Wording, finding: Finding) -> Json:
    """One that `waits` has nothing of its own to say: it lacks the facts that others lack too, or is held back."""
    circumstances = words.circumstances(finding)
    measurement = words.measurement(finding).removesuffix(circumstances).strip().removesuffix(".")
    missing = [name for name in finding.get("missing", ()) if not library.symbols[name].optional]
    rule = library.rules.get(finding["rule"])
    says_how_much = bool(measurement and rule and set(missing).intersection(rule.reads))
    is_plain = not (says_how_much or finding.get("asks") or finding.get("blocked_by") or "claim" in finding)
    return outcome(finding["utilisation"], finding["status"]) | {
        "rule": finding["rule"],
        "clause": words.cited(finding["clause"]),
        "title": words.rule(finding["rule"]),
        "measurement": measurement,
        "circumstances": circumstances,
        "explanation": words.explanation(finding | {"asks": []}),
        "fields": _settled_by(library, finding),
        "missing": missing,
        "waits": is_held_back(finding) or (is_plain and "missing" in finding),
        "claim": _claim(words, finding) if "claim" in finding else None,
        "waived": finding.get("waived", ""),
    }


def _value(words: Wording, name: str, shown: Value) -> Json:
    value = shown["value"]
    return {
        "name": name,
        "title": words.symbol(name),
        "sign": words.sign(name),
        "text": words.word(name, value) if isinstance(value, str) else format_quantity(value, shown["unit"]),
        "derived": not (shown.get("given") or shown.get("assumed")),
    }


def _rare(library: Library, plan: Plan) -> list[str]:
    """The facts that nothing reads unless they are given."""
    read = {step["symbol"] for step in plan["steps"]}
    return [name for name in plan["facts"] if name not in read and library.symbols[name].entry.default is None]


def position_view(engine: Engine, question: Question, language: str) -> Json:
    """Return what the designer says of a position, and its results. With problems it has only those."""
    page = PageProject(engine, question)
    key = page.key(question.floor, question.id)
    own = next((position for position in page.positions if spelt_alike(position.key) == spelt_alike(key)), None)
    drawn = page.layers.drawn.get(key[0])
    context = {
        "floor": key[0],
        "submitted": page.submitted(key),
        "joined": own and own.facts,
        "is_drawn": bool(page.repeated(key).get("like_position"))
        or (drawn is not None and page.layers.is_known(key) and not (own and own.at)),
    }
    if own and own.is_excluded:
        return context | {"problems": [], "facts": [], "is_excluded": True}
    return context | _results(page, about(page, question), question, language)


def _results(page: PageProject, draft: Draft, question: Question, language: str) -> Json:
    engine = page.engine
    if not (assessment := draft.assessment):
        return {"problems": draft.problems, "facts": applying(draft.results, draft.rows)}
    rows, (record, entry) = draft.rows, record_of_case(draft, question.case, language)
    words, plan, leading = Wording(record, language), record["plans"][entry["plan"]], governing_finding(record, entry)
    findings = sorted(entry["findings"], key=lambda finding: finding is not leading)
    row = row_of(record, governing_entries(record)[0], words) | extents(draft, rows).get(rows.start, {})
    row |= part_row(draft, rows, words)
    floor, chosen = draft.project.entries[rows.start].floor, chosen_row(draft, question.case)
    figures = [asdict(figure) for figure in figures_of(record, entry, language)]
    is_planned = bool(page.plans([floor]))
    is_analysed = "part" in row or any(draft.project.rows[number].fact("plate_state") for number in rows)
    return {
        "problems": [],
        "facts": plan["facts"],
        "row": row,
        "is_final": not is_analysed and (draft.is_whole or (not is_planned and row.get("reach", 0) <= _SMALL_REACH)),
        "case": chosen - rows.start,
        "without": sorted(draft.project.entries[rows.start].without),
        "regions": {n: raw for one in draft.project.entries[rows.start].regions for n, raw in one.facts.items()},
        "governing": chosen_row(draft, None) - rows.start,
        "cases": _case_outcomes(assessment, rows, language),
        "heaviest": next((row - rows.start for row in rows if draft.project.rows[row].fact("heaviest_case")), None),
        "forces": both_forces(draft, language),
        "column": column_of(draft, language),
        "findings": [_finding(engine.library, words, finding) for finding in findings],
        "essential": essentials(engine, draft.project.rows, draft.results, chosen),
        "rare": _rare(engine.library, plan),
        "diagnosis": diagnosis_lines(record, entry, language),
        "assumptions": [
            words.pick(record["rules"][assumed["rule"]]["assumes"])
            for assumed in plan["assumptions"]
            if "rule" in assumed
        ]
        + [notice_text(record, words, notice) for notice in record.get("pack_notices", {}).values()],
        "figures": figures + (maps_view(draft, floor, language, chosen) if "part" in row else []),
        "values": [_value(words, name, shown) for name, shown in entry["values"].items()],
    }


def _case_outcomes(assessment: Assessment, rows: range, language: str) -> list[Json]:
    """An analysis or a group of columns may have other load cases than the document lists.

    With a drop panel or pit, all load cases come a second time, at its step.
    """
    found = zip(rows, assessment.verdicts[rows].tolist(), assessment.results.utilisation[rows].tolist(), strict=True)
    project = assessment.project
    return [
        outcome(u if math.isfinite(u) else None, STATUSES[verdict] if assessment.checked[row] else "unjudged")
        | {
            "case": case_in(language, project.entries[row].case),
            "is_at_step": project.rows[row].fact("section") == STEP,
        }
        for row, verdict, u in found
    ]


def remedies_view(engine: Engine, question: Question, language: str) -> list[Json]:
    """Each remedy in words, with the facts to write. One that was not tried has the facts that it lacks."""
    draft = about(PageProject(engine, question), question.model_copy(update={"whole": True}))
    record = build_record(draft.sound(), language, rows=[chosen_row(draft, None)])
    entry = entries_of(record)[0]
    facts: list[Json] = [{"changes": own["changes"], "cases": own["cases"]} for own in entry.get("remedies", ())]
    facts += [{"lacks": untried["missing"]} for untried in entry.get("untried_remedies", ())]
    lines = enumerate(remedy_lines(record, entry, language))
    return [{"text": line, **(facts[place] if place < len(facts) else {})} for place, line in lines]
