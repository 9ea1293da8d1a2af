"""The rules' own test cases, in tests/cases/*.yaml. docs/developers/writing-rules.md explains the form."""

from dataclasses import replace
from functools import cache

import pytest
from plates import canned
from support import COLUMN, ROOT, STUDS, assessed, finding, project, read_yaml

from checker.analysis.solving import analysing
from checker.assessment import Assessment, subjects_of
from checker.audit.building import build_summary
from checker.audit.tracing.findings import findings_of
from checker.audit.tracing.trace import Trace
from checker.audit.tracing.values import values_of
from checker.engine.run import run_rows
from checker.mechanics.site import Others
from checker.packs import codes_of, engine_for, engine_for_code, engine_for_project
from checker.source import Source
from reports.record.positions import entries_of
from rules.language.problems import InputError
from rules.language.values import read_value

LIBRARIES = [engine_for_code(engine_for(), code).library for code in codes_of(engine_for())]
RULES = {name: rule for library in LIBRARIES for name, rule in library.rules.items()}
PACKS = {pack.text.name: library for library in reversed(LIBRARIES) for pack in library.packs}
"""What several codes share is tested under the first."""
SHARED = {"column": COLUMN, "studs": STUDS}


def _cases(kind):
    for path in sorted((ROOT / "tests" / "cases").glob("*.yaml")):
        document = read_yaml(path)
        bases = SHARED | (document.get("bases") or {})
        for case in document.get(kind) or []:
            facts = {name: value for base in case.get("base", ["column"]) for name, value in bases[base].items()}
            name = f"{path.stem}: {case.get('rule') or case['name']}"
            yield pytest.param({**case, "facts": facts | (case.get("facts") or {})}, id=name)


LIMITS, VALUES = list(_cases("limits")), list(_cases("values"))


def _project(facts):
    """`on_plan` holds the plan of the floor, and `above` that of one 3 m higher. `beside` lists further positions, by
    the facts in which they differ."""
    facts = dict(facts)
    plan, others = facts.pop("on_plan", None), facts.pop("beside", [])
    above, listed = facts.pop("above", None), facts.pop("loads_from_above", None)
    if plan:
        facts.setdefault("floor", "F")
    document = project(facts, *(facts | other for other in others)) | ({"loads_from_above": listed} if listed else {})
    floors = [{"id": "F", **plan}] if plan else []
    floors += [{"id": "A", "elevation": "3 m", **above}] if above else []
    return document | {"floors": floors} if floors else document


def _as_part(facts, wanted):
    """One reading of a part of the slab, or of a beam. The facts that the plate supplies are among the case's."""
    symbols = engine_for().library.symbols
    supplied = {name: raw for name, raw in facts.items() if symbols[name].entry.supplied and raw is not None}
    read = {"check": "part" if "part_check" in facts else "beam", "place_in_part": Others("here")}
    for name, raw in supplied.items():
        symbol = replace(symbols[name], entry=symbols[name].entry.model_copy(update={"supplied": None}))
        read[name] = Others(raw) if symbol.type == "shape" else read_value(symbol, raw)
    sources = [Source("project.yaml", project({name: raw for name, raw in facts.items() if name not in supplied}))]
    engine = engine_for_project(engine_for(), sources)
    subjects = subjects_of(sources, engine)
    rows = [
        row._replace(shared=row.shared | read, wanted=tuple(wanted), levels=(row.shared, {})) for row in subjects.rows
    ]
    subjects = subjects.holding([subjects.listed[0]._replace(rows=rows)])
    return Assessment(engine, subjects, run_rows(engine, rows))


@cache
def _traced(number, kind, side):
    """The entry of one case, and the ids of the rules that fired in it."""
    case = {"limits": LIMITS, "values": VALUES}[kind][number].values[0]
    facts = case["facts"] | (case.get(side) or {})
    with analysing(canned(facts.pop("analysed", {}))):
        is_part = facts.keys() & {"part_check", "b_beam", "beam_utilisation"}
        assessment = _as_part(facts, case.get("wanted", ())) if is_part else assessed(_project(facts))
    pairs = zip(assessment.project.rows, assessment.project.entries, strict=True)
    kinds = [
        (r.fact("check"), r.fact("section"), r.fact("upside_down") and "foot", e.floor == "A" and "above")
        for r, e in pairs
    ]
    row = next((number for number, kind in enumerate(kinds) if case.get("of", "") in kind), 0)
    row = len(kinds) - 1 if case.get("of") == "group" else row
    batch, judgement, place = assessment.results.of(row)
    trace = Trace(batch, judgement)
    waivers = assessment.project.entries[row].waivers
    entry = next(e for e in entries_of(build_summary(assessment)) if e["id"] == assessment.project.entries[row].id)
    entry |= {"values": values_of(trace, [place])[0], "findings": findings_of(trace, [place], [waivers], every=True)[0]}
    checks = (*judgement.checks, *judgement.errors)
    return entry, {step.rule.id for step in (*trace.steps, *(check.step for check in checks)) if step.rule}


@pytest.mark.parametrize("number", [pytest.param(n, id=case.id) for n, case in enumerate(LIMITS)])
def test_a_requirement_just_inside_and_just_outside(number):
    case = LIMITS[number].values[0]
    rule = RULES[case["rule"]]
    entry, fired = _traced(number, "limits", "inside")
    if rule.entry.otherwise == "error":
        assert rule.id in fired
        with pytest.raises(InputError) as raised:
            _traced(number, "limits", "outside")
        assert rule.entry.hint["en"] in [problem.message for problem in raised.value.problems]
        return
    if rule.formulas[""] == ("bool", False) and not (rule.cautious and finding(entry, rule.id)):
        # A notice has no limit: it stands wherever it applies.
        assert finding(entry, rule.id) is None
    elif case.get("absent"):
        assert finding(entry, rule.id) is None
    else:
        assert finding(entry, rule.id)["status"] == "pass"
    outside = finding(_traced(number, "limits", "outside")[0], case.get("instead", rule.id))
    assert outside["status"] == rule.entry.otherwise
    assert not {"missing", "blocked_by", "guarded_by"} & set(outside)
    if "subject" in case:
        assert outside["subject"]["label"] == case["subject"]


@pytest.mark.parametrize("number", [pytest.param(n, id=case.id) for n, case in enumerate(VALUES)])
def test_values_and_findings(number):
    case = VALUES[number].values[0]
    entry, _ = _traced(number, "values", "facts")
    assert case["why"]
    assert case.get("expect") or case.get("findings") or case.get("verdict")
    for symbol, wanted in (case.get("expect") or {}).items():
        value, percent = wanted if isinstance(wanted, list) else (wanted, 0.1)
        got = entry["values"].get(symbol, {}).get("value")
        assert got == (
            pytest.approx(float(value), rel=float(percent) / 100, abs=1e-6) if type(got) is float else value
        ), symbol
    for rule, status in (case.get("findings") or {}).items():
        assert (finding(entry, rule) or {}).get("status") == status, rule
    assert entry["verdict"] == case.get("verdict", entry["verdict"])


@pytest.mark.parametrize("pack", PACKS)
def test_every_requirement_has_a_limit_case(pack):
    tested = {case.values[0]["rule"] for case in LIMITS}
    own = [rule for rule in PACKS[pack].rules.values() if rule.origin.pack == pack]
    untested = [rule.id for rule in own if not (rule.defines or rule.entry.screens) and rule.id not in tested]
    assert untested == [], "add a case under 'limits' in tests/cases/, as docs/developers/writing-rules.md shows"


@pytest.mark.parametrize("pack", PACKS)
def test_every_rule_fires_in_some_case(pack):
    fired = set()
    for kind, cases, sides in (("limits", LIMITS, ("inside", "outside")), ("values", VALUES, ("facts",))):
        for number, case in enumerate(cases):
            is_error = kind == "limits" and RULES[case.values[0]["rule"]].entry.otherwise == "error"
            for side in sides[:1] if is_error else sides:
                fired |= _traced(number, kind, side)[1]
    assert [name for name, rule in PACKS[pack].rules.items() if rule.origin.pack == pack and name not in fired] == []
