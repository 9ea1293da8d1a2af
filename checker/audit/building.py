"""Building the audit record. docs/developers/record.md describes it."""

import os
from collections.abc import Iterator, Sequence
from copy import deepcopy
from datetime import UTC, date, datetime
from pathlib import PureWindowsPath

import numpy as np

from checker.advice.diagnosis import diagnose
from checker.advice.remedies import Remedies, find_remedies
from checker.analysis.recording import describe_analysis
from checker.assessment import Assessment
from checker.audit.descriptions import (
    cite_in,
    clauses,
    describe_citations,
    describe_matters,
    describe_pack,
    describe_rule,
    describe_sheets,
    describe_states,
    describe_symbol,
    describe_variant,
    numberings_in,
    pack_notices,
)
from checker.audit.floor_plans import describe_floors
from checker.audit.revisions.numbering import numbered
from checker.audit.tracing.findings import findings_of
from checker.audit.tracing.illustrations import curves_of, drawings_of
from checker.audit.tracing.trace import Trace
from checker.audit.tracing.values import values_of
from checker.claims import describe_claim
from checker.engine.findings import FAIL, OPEN, PASS, STATUSES
from checker.holds import ANSWER, OBJECTION, describe_hold
from checker.project.model import CLAIM, checks_parts
from checker.source import Source
from checker.subjects.model import Subject
from checker.version import RECORD_FORMAT, VERSION
from reports.record.digest import as_plain, sealed
from reports.record.positions import key_of
from reports.record.revisions import Previous
from reports.record.types import AdviceDescription, Cause, Counts, Entry, Finding, InputFile, Plan, Record
from reports.wording.clues import CLUES
from reports.wording.messages import Wording, is_plain_pass
from reports.wording.overview import differs
from reports.wording.sites import PLACE
from rules.language.library import Library
from rules.language.loading.printing import symbols_in
from rules.language.problems import InputError, Problem
from units.language import tr

_DIAGNOSED = 50
"""Rows of a summary whose claims are diagnosed, the failing ones first. The terminal shows fewer."""


def _today() -> str:
    epoch = os.environ.get("SOURCE_DATE_EPOCH")
    try:
        return (datetime.fromtimestamp(int(epoch), UTC).date() if epoch else date.today()).isoformat()
    except (ValueError, OverflowError, OSError):
        raise InputError([Problem(tr("SOURCE_DATE_EPOCH is not a time. Set it to seconds since 1970"))]) from None


def _by_batch(assessment: Assessment, rows: Sequence[int]) -> Iterator[tuple[Trace, list[int], list[int]]]:
    """Each batch's trace, with those of the rows that lie in it, and their places there."""
    results, grouped = assessment.results, dict[int, list[int]]()
    for row, number in zip(rows, results.batch_of[list(rows)].tolist(), strict=True):
        grouped.setdefault(number, []).append(row)
    for number, members in grouped.items():
        yield Trace(*results.batches[number]), members, results.place_in_batch[members].tolist()


def _entry(assessment: Assessment, row: int, findings: list[Finding], governing: bool) -> Entry:
    """Without its derivation."""
    entry, utilisation = assessment.project.entries[row], float(assessment.results.utilisation[row])
    claims = assessment.claims[assessment.results.batch_of[row]]
    shown: Entry = {
        "id": entry.id,
        "case": entry.case,
        "verdict": STATUSES[assessment.verdicts[row]],
        "utilisation": utilisation if np.isfinite(utilisation) else None,
        "governing": governing,
        "findings": [
            *findings,
            *filter(None, (claim.finding(row, entry) for claim in claims)),
            *(finding.copy() for finding in assessment.holds.get(row, ())),
        ],
        "detailed": False,
        "plan": 0,
        "values": {},
    }
    if entry.floor:
        shown["floor"] = entry.floor
    return shown


def _causes(entry: Entry) -> list[Cause]:
    return list(entry["diagnosis"]["causes"]) if "diagnosis" in entry else []


def _advise(
    assessment: Assessment, entries: dict[int, Entry], diagnosed: Sequence[int], remedies: dict[int, Remedies]
) -> None:
    """Add the diagnosis of these rows, and the remedies."""
    for row, diagnosis in diagnose(assessment, diagnosed).items():
        entries[row]["diagnosis"] = diagnosis
    for row, (found, untried) in remedies.items():
        entries[row]["remedies"] = found
        if untried:
            entries[row]["untried_remedies"] = untried


def _variants(library: Library, entries: list[Entry]) -> dict[str, AdviceDescription]:
    named = {cause.get("slip") for entry in entries for cause in _causes(entry)}
    remedies = [remedy for entry in entries for remedy in entry.get("remedies", ())]
    named |= {name for remedy in remedies for name in (remedy["remedy"], remedy.get("combined_with"))}
    named |= {untried["remedy"] for entry in entries for untried in entry.get("untried_remedies", ())}
    return {name: describe_variant(v) for name, v in (library.slips | library.remedies).items() if name in named}


def _mentioned(entries: list[Entry], plans: list[Plan]) -> tuple[set[str], set[str]]:
    """The rules and symbols that these parts of a record name."""
    rules, symbols = set[str](), set[str]()
    for entry in entries:
        symbols.update(entry.get("input", ()), () if plans else entry["values"])
        for finding in entry["findings"]:
            rules.add(finding["rule"])
            if is_plain_pass(finding):
                continue
            rules.update((*finding.get("blocked_by", ()), *finding.get("guarded_by", ())))
            symbols.update(finding.get("missing", ()), finding.get("asks", ()), finding.get("declared", ()))
            rules.update(finding.get("excused_by", ()))
            rules.update(finding.get("concerns", ()), finding["doubt"]["decides"] if "doubt" in finding else ())
            symbols.update(finding["doubt"]["values"] if "doubt" in finding else ())
            for fact in finding.get("facts", ()):
                symbols.update([fact["name"]], fact.get("masks", ()), fact.get("switched_off_by", ()))
            symbols.update([finding["claim"]["symbol"]] if "claim" in finding else ())
        symbols.update(cause["reading"] for cause in _causes(entry) if "reading" in cause)
        symbols.update(entry["diagnosis"].get("telling", ()) if "diagnosis" in entry else ())
        symbols.update(*(untried["missing"] for untried in entry.get("untried_remedies", ())))
        for remedy in entry.get("remedies", ()):
            rules.update(remedy["warnings"], (left["rule"] for left in remedy["remaining"]))
            symbols.update(remedy["changes"], *remedy["cases"].values())
    for plan in plans:
        symbols.update(plan["facts"])
        symbols.update(step["symbol"] for step in plan["steps"])
        rules.update(step["rule"] for step in plan["steps"] if "rule" in step)
        for form in (*plan["steps"], *plan["checks"].values()):
            rules.update(form.get("replaces", ()))
        rules.update(skipped["replaced_by"] for skipped in plan["not_applicable"] if "replaced_by" in skipped)
        for item in (*plan["not_applicable"], *plan["assumptions"]):
            rules.update([item["rule"]] if "rule" in item else ())
            symbols.update([item["fact"]] if "fact" in item else ())
    return rules, symbols


def _add_messages(entries: list[Entry], wording: Wording) -> None:
    """Many findings are the same as in the load case before. They become one object, and are worded once."""
    latest: dict[str, Finding] = {}
    for findings in (entry["findings"] for entry in entries):
        for place, finding in enumerate(findings):
            before = latest.get(finding["rule"])
            finding["message"] = before["message"] if before else ""
            if before and finding == before:
                findings[place] = before
            else:
                finding["message"], latest[finding["rule"]] = wording.finding(finding), finding


def _counts(assessment: Assessment, subjects: Sequence[Subject]) -> Counts:
    verdicts = assessment.verdicts[assessment.governing[[subject.number for subject in subjects]]].tolist()
    return {
        "positions": len(subjects),
        "rows": sum(len(subject.rows) for subject in subjects),
        "pass": verdicts.count(PASS),
        "fail": verdicts.count(FAIL),
        "open": verdicts.count(OPEN),
    }


def _assemble(assessment: Assessment, language: str, entries: list[Entry], plans: list[Plan], remedies: bool) -> Record:
    library, project = assessment.engine.library, assessment.project
    rules, symbols = _mentioned(entries, plans)
    differences = (*project.review.get("changed", ()), *project.review.get("asked_again", ()))
    symbols |= {difference["fact"] for difference in differences} & library.symbols.keys()
    own = {pack.text.name for pack in library.packs if not pack.text.builtin}
    for name, rule in library.rules.items():
        if rule.entry.replaces and rule.origin.pack in own:
            rules.update((name, *rule.entry.replaces))
    parts = {(subject.floor, subject.id) for subject in project.listed if subject.is_part and checks_parts(library)}
    record: Record = {
        "format": RECORD_FORMAT,
        "program": {"name": "stanzcheck", "version": VERSION},
        "date": _today(),
        "language": language,
        "project": project.details,
        "verdict": assessment.verdict,
        "counts": _counts(assessment, [s for s in project.listed if (s.floor, s.id) not in parts]),
        "notices": [notice for source in project.sources for notice in source.notices],
        "positions": [entry for entry in entries if key_of(entry) not in parts],
        "plans": plans,
        "rules": {name: describe_rule(library, rule) for name, rule in library.rules.items() if name in rules}
        | {name: describe_claim(library, name) for name in sorted(rules) if name.startswith(CLAIM)}
        | {name: describe_hold(name) for name in (OBJECTION, ANSWER) if name in rules},
        "advice": _variants(library, entries),
        "with_remedies": remedies,
        "symbols": {name: describe_symbol(library, name) for name in sorted(symbols)},
        "states": describe_states(library),
        "citations": describe_citations(library),
        "roles": {role: list(names) for role, names in library.roles.items() if names},
        "inputs": [],
        "packs": [describe_pack(pack) for pack in library.packs],
        "digest": "",
    }
    if parts:
        record["parts"] = [entry for entry in entries if key_of(entry) in parts]
        pairs = zip(project.listed, project.positions(), strict=True)
        counted = [s for s, rows in pairs if (s.floor, s.id) in parts and assessment.checked[rows].any()]
        record["part_counts"] = _counts(assessment, counted)
    in_use = numberings_in(assessment)
    for name in record["rules"].keys() & library.rules.keys():
        record["rules"][name]["clause"] = clauses(library, library.rules[name], in_use)
    if notices := pack_notices(assessment):
        record["pack_notices"] = notices
        declarations = [notice["declaration"] for notice in notices.values() if "declaration" in notice]
        record["symbols"] |= {name: describe_symbol(library, name) for name in declarations}
    if library.matters:
        unmet = [f for entry in entries for f in entry["findings"] if f["status"] in ("fail", "open")]
        lacking = {name for finding in unmet for name in finding.get("missing", ())}
        record["matters"] = describe_matters(library, {finding["rule"] for finding in unmet}, lacking)
    if any(project.review.values()):
        record["review"] = project.review
    _add_messages(entries, Wording(record, language, typed=True))
    return record


def build_summary(assessment: Assessment, language: str = "en", *, plans: bool = True) -> Record:
    """Just enough of a record for the terminal: the telling rows.

    It has no passed checks and no remedies, and its derivations, inputs and digest are empty. Its only values are
    those that the objections need. Without the floors' `plans` it may group them otherwise than the letter.
    """
    governing = set(assessment.governing.tolist())
    # Where our load cases follow the designer's, the utilisations of both are shown.
    both = (
        rows
        for rows in assessment.project.positions()
        if rows and "V_d_stated" in assessment.project.rows[rows[-1]].shared
    )
    telling, entries = {*assessment.representative_rows.tolist(), *(row for rows in both for row in rows)}, {}
    for subject, own in zip(assessment.project.listed, assessment.project.positions(), strict=True):
        if subject.is_part:
            telling.update(row for row in own if assessment.verdicts[row] != PASS)
    quoted = {*PLACE, *CLUES}.union(*map(symbols_in, assessment.engine.library.matters))
    for trace, rows, places in _by_batch(assessment, sorted(telling)):
        waivers = [assessment.project.entries[row].waivers for row in rows]
        for row, findings in zip(rows, findings_of(trace, places, waivers, every=False), strict=True):
            entries[row] = _entry(assessment, row, findings, row in governing)
        if unmet := {row: place for row, place in zip(rows, places, strict=True) if entries[row]["verdict"] != "pass"}:
            for row, values in zip(unmet, values_of(trace, list(unmet.values()), quoted), strict=True):
                entries[row]["values"] = values
    differing = [(f["status"] != "fail", row) for row in entries for f in entries[row]["findings"] if differs(f)]
    _advise(assessment, entries, [*dict.fromkeys(row for _, row in sorted(differing))][:_DIAGNOSED], {})
    record = _assemble(assessment, language, [entries[row] for row in sorted(entries)], [], remedies=False)
    if assessment.project.building:
        record["building"] = assessment.project.building
    if plans and assessment.project.floors and record["verdict"] != "pass":
        record["floors"] = describe_floors(assessment.project, assessment.results, assessment.governing.tolist())
    return record


def _input_file(source: Source) -> InputFile:
    # Only the file's own name, so that the record does not depend on the folder, or tell of it.
    file: InputFile = {"file": PureWindowsPath(source.name).name, "document": source.document}
    if source.forces_from:
        file["forces_from"] = PureWindowsPath(source.forces_from).name
    if source.layers:
        file["layers"] = source.layers
    if source.own_cells:
        file["own_cells"] = list(map(list, source.own_cells))
    return file


def build_record(
    assessment: Assessment,
    language: str = "en",
    *,
    all_cases: bool = False,
    rows: Sequence[int] | None = None,
    remedies: bool = True,
    previous: Previous | None = None,
) -> Record:
    """The record of all rows, or of some. Those that are `detailed` also hold their input, drawings and curves.

    Remedies take several more runs of the rules for each failing position.
    """
    project = assessment.project
    chosen = range(len(project.rows)) if rows is None else rows
    governing = set(assessment.governing.tolist())
    detailed = set(chosen if all_cases else assessment.representative_rows.tolist())
    of_parts = {row for s, own in zip(project.listed, project.positions(), strict=True) if s.is_part for row in own}
    # First, so that the entries can take the memory that the search leaves.
    cures = find_remedies(assessment, [row for row in chosen if row in governing and remedies and row not in of_parts])
    entries, plans = dict[int, Entry](), list[Plan]()
    mixes_editions = len(numberings_in(assessment)) > 1
    for trace, members, places in _by_batch(assessment, chosen):
        plan = trace.plan()
        if mixes_editions:
            cite_in(plan, trace.batch)
        if plan not in plans:
            plans.append(plan)
        number = plans.index(plan)
        found = findings_of(trace, places, [project.entries[row].waivers for row in members], every=True)
        for row, place, values, findings in zip(members, places, values_of(trace, places), found, strict=True):
            entry = _entry(assessment, row, findings, row in governing)
            entry |= {"detailed": row in detailed, "plan": number, "values": values}
            if row in detailed:
                given = project.entries[row].as_given()
                entry |= {"input": given, "drawings": drawings_of(trace, place), "curves": curves_of(trace, place)}
            entries[row] = entry
    _advise(assessment, entries, sorted(detailed & entries.keys()), cures)
    record = _assemble(assessment, language, [entries[row] for row in sorted(entries)], plans, remedies)
    if project.analyses and rows is None:
        record["analyses"] = list(map(describe_analysis, project.analyses))
    if project.maps and rows is None:
        record["slabs"] = [draw() for draw in project.maps]
    if project.building and rows is None:
        record["building"] = deepcopy(project.building)
    record["inputs"] = list(map(_input_file, project.sources))
    record["sheets"] = describe_sheets(assessment.engine.library)
    if rows is None and project.floors:
        record["floors"] = describe_floors(project, assessment.results, assessment.governing.tolist())
    if rows is None:
        record["objections"] = numbered(record, previous)
    if rows is None and previous:
        record["previous"] = previous
    return sealed(as_plain(record))
