"""Users' packs: what they can do, and how their mistakes are told."""

import random

import pytest
from support import COLUMN, EXAMPLES, FLOOR, STUDS, entry_of, finding, read_yaml

import checker
from checker.assessment import assess
from checker.audit.building import build_record
from checker.mechanics import SIGNATURES
from checker.packs import engine_for, engine_of
from checker.source import Source
from checker.web.documents.downloads import record_of
from checker.web.drafts.question import Question
from checker.web.views.outline import outline
from rules.language.library import PackText
from rules.language.loading.loader import builtin_packs, load

HOUSE = EXAMPLES / "house-rules"
SMALL = """\
- {fact: h, unit: mm}
- {fact: slab, choices: [flat, raft]}
- {id: base.d, defines: d, formula: h - 40 * mm}
- {id: base.deep, requires: d > 100 * mm}
"""


def problems_of(text):
    with pytest.raises(checker.InputError) as raised:
        load([PackText("base", {"a.yaml": SMALL}), PackText("own", {"b.yaml": f"# line 1\n{text}\n"})], SIGNATURES)
    return raised.value.problems


@pytest.mark.parametrize(
    ("entry", "said"),
    [
        ("requires: h > 200", "dimensions do not agree"),
        ("requires: h + 1 * kN > 0", "dimensions do not agree"),
        ("requires: h", "yes or no"),
        ("defines: z, unit: kN, formula: 2 * h", "dimensions do not agree"),
        ("defines: z, formula: sin(h)", "dimensions do not agree"),
        ("requires: hh > 0", "Did you mean 'h'?"),
        ("requires: slab == 'flatt'", "Did you mean 'flat'?"),
        ("requires: h > 0, when: {slab: roof}", "flat, raft"),
        ("requires: h > 0, when: {h: 200 mm}", "words and yes/no only"),
        ("defines: d, formula: h", "replaces"),
        ("replaces: base.e, formula: h", "no rule 'base.e'"),
        ("replaces: base.deep, formula: h", "another job"),
        ("defines: z, formula: z + 1", "cycle"),
        ("defines: h, formula: 2 * d", "cycle"),
        ("defines: z, formula: replaced", "not a known symbol"),
        ("require: h > 0", "Did you mean 'requires'?"),
        ("requires: h > 0, otherwise: ignore", "'fail'"),
        ("defines: z, formula: '(h'", "brackets"),
        ("defines: z, formula: \"__import__('os')\"", "not allowed"),
        ("defines: z, formula: h.real", "not allowed"),
        ("defines: z, formula: '[x for x in h]'", "not allowed"),
        ("defines: z, formula: '(lambda: 1)()'", "not allowed"),
        ("defines: z, formula: 9 ** 9 ** 9 ** 9", "exponent"),
        ("defines: z, formula: 10 ** 1000000000", "exponent"),
        (f"defines: z, formula: {'(' * 500}1{')' * 500}", "brackets"),
        (f"defines: z, formula: {'-' * 500}1", "nested"),
        (f"defines: z, formula: {'1 + ' * 2000}1", "longer than"),
    ],
    ids=lambda value: value[:40],
)
def test_a_mistake_names_file_line_and_rule(entry, said):
    problem = problems_of(f"- {{id: own.rule, {entry}}}")[0]
    assert (problem.file, problem.place, problem.fact) == ("own/b.yaml", "line 2", "own.rule")
    assert said in problem.message


@pytest.mark.parametrize(
    ("text", "said"),
    [
        ("- {id: base.d, requires: h > 0}", "already used"),
        ("- {fact: h, unit: mm}", "already declared"),
        ("- {fact: z, unit: furlong}", "not a known unit"),
        ("- {fact: z, unit: mm, default: 5}", "no unit"),
        ("id: own.rule", "list of entries"),
        ("- !!python/object/apply:os.getcwd []", "no keys"),
        ("- " + "[" * 5000, "nest"),
        (
            "- &a [x, x, x, x, x, x]\n"
            + "".join(f"- &{b} [{f'*{a}, ' * 9}]\n" for a, b in zip("abcdefgh", "bcdefghi", strict=True)),
            "aliases",
        ),
        (
            "".join(f"- {{id: own.z{n}, defines: z{n}, unit: mm, formula: z{n + 1}}}\n" for n in range(300))
            + "- {fact: z300, unit: mm}",
            "chain",
        ),
        (
            "".join(f"- {{id: own.z{n}, defines: z{n}, formula: z{n + 1}}}\n" for n in range(300))
            + "- {fact: z300, unit: mm}",
            "chain",
        ),
    ],
    ids=lambda value: value[:30],
)
def test_other_mistakes(text, said):
    problem = problems_of(text)[0]
    assert (problem.file, problem.place[:5]) == ("own/b.yaml", "line ")
    assert said in problem.message


def test_rules_that_exclude_each_other_are_neither_rivals_nor_a_cycle():
    text = """\
- {symbol: p, unit: mm}
- {symbol: q, unit: mm}
- {id: own.p1, when: {slab: flat}, defines: p, formula: q}
- {id: own.q1, when: {slab: flat}, defines: q, formula: h}
- {id: own.p2, when: {slab: raft}, defines: p, formula: h}
- {id: own.q2, when: {slab: raft}, defines: q, formula: p}
"""
    library = load([PackText("base", {"a.yaml": SMALL, "b.yaml": text})], SIGNATURES)
    assert [rule.id for rule in library.definers["p"]] == ["own.p1", "own.p2"]


def test_a_formula_without_an_answer_is_open(tmp_path):
    formulas = ["sqrt(-h / mm) >= 0", "h / (h - h) >= 0", "(-h / mm) ** 1.5 >= 0", "((h / mm) ** 20) ** 20 >= 0"]
    (tmp_path / "odd.yaml").write_text("".join(f"- {{id: odd.r{n}, requires: {f}}}\n" for n, f in enumerate(formulas)))
    entry = entry_of(COLUMN, rules=[tmp_path])
    assert [finding(entry, f"odd.r{n}")["status"] for n in range(4)] == ["open"] * 4


def test_one_replacement_of_a_curve_holds_in_every_state(tmp_path):
    (tmp_path / "own.yaml").write_text("- {id: own.k_r, replaces: sia262.k_r, formula: 0.9 * replaced}\n")
    values = {name: shown["value"] for name, shown in entry_of(COLUMN, rules=[tmp_path])["values"].items()}
    for k_r, psi in (("k_r_d", "psi_d"), ("k_r", "psi_R")):
        assert values[k_r] == pytest.approx(0.9 / (0.45 + 0.18 * values[psi] * 260))


def test_the_invented_pack_adds_and_replaces_rules():
    first, second = checker.check(EXAMPLES / "house-rules.yaml", rules=HOUSE)["positions"]
    assert finding(first, "office.parking")["status"] == "fail"
    assert finding(first, "office.tangential_spacing") is None
    assert second["values"]["k_sys"] == {"value": 2.4, "unit": "", "rule": "maker.k_sys"}
    assert finding(second, "office.tangential_spacing")["limit"] == pytest.approx(1.3 * 257)
    assert finding(second, "sia262.tangential_spacing") is None


@pytest.mark.parametrize(("facts", "k_sys"), [({}, 2.4), ({"s_0": "120 mm"}, 2), ({"recycled": "RC-M40"}, 1.5)])
def test_a_users_expert_report_falls_back_and_yields_to_recycled_concrete(facts, k_sys):
    entry = entry_of(COLUMN, STUDS, facts, basis="gutachten", system="EXAMPLE", rules=[HOUSE])
    assert entry["values"]["k_sys"]["value"] == k_sys


def test_the_order_in_which_packs_load_changes_nothing():
    digests = set()
    for seed in range(3):
        packs = builtin_packs()
        random.Random(seed).shuffle(packs)
        digests.add(build_record(assess([Source("floor", read_yaml(FLOOR))], engine_of(packs)))["digest"])
    assert len(digests) == 1


def test_a_guard_reaches_through_the_finding_that_it_guards(tmp_path):
    (tmp_path / "own.yaml").write_text("- {id: own.premise, requires: h > 1 * m, guards: sia262.punching}\n")
    entry = entry_of(COLUMN, existing="yes", rules=[tmp_path])
    assert finding(entry, "sia262.punching")["guarded_by"] == ["own.premise"]
    assert finding(entry, "existing.compliant")["guarded_by"] == ["sia262.punching"]


def test_a_misspelt_sort_of_entry_is_one_mistake():
    (problem,) = problems_of("- {mater: own.deep, rules: base.deep}")
    assert "Did you mean 'matter'?" in problem.message


@pytest.mark.parametrize(("kind", "is_told"), [("parts", True), ("Punching", True), ("part", False), ("stair", False)])
def test_a_rule_for_a_misspelt_kind_is_not_passed_over_in_silence(tmp_path, kind, is_told):
    (tmp_path / "own.yaml").write_text(f"- {{id: own.deep, when: {{check: {kind}}}, requires: h > 1 * m}}")
    notices = checker.check(FLOOR, rules=[tmp_path])["notices"]
    assert any("own.deep" in notice and "Did you mean" in notice for notice in notices) == is_told
    engine, question = engine_for([tmp_path]), Question(document=read_yaml(FLOOR))
    for notices in (outline(engine, question)["notices"], record_of(engine, question, "en", remedies=False)["notices"]):
        assert any("own.deep" in notice for notice in notices) == is_told
