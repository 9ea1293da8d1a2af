"""Projects as users write them, and their mistakes."""

import json

import pytest
from support import COLUMN, entry_of, finding, project, record_of

import checker

HEAD = "format: 1\ndefaults:\n" + "".join(f"  {name}: {value}\n" for name, value in COLUMN.items()) + "positions:\n"
FIRST = HEAD.count("\n") + 1


@pytest.fixture
def problems(tmp_path):
    def of(text):
        path = tmp_path / "slab.yaml"
        path.write_text(text, encoding="utf-8")
        with pytest.raises(checker.InputError) as raised:
            checker.check(path)
        assert all(problem.file == str(path) for problem in raised.value.problems)
        return raised.value.problems

    return of


@pytest.mark.parametrize(
    ("line", "fact", "said"),
    [
        ("h: 350", "h", "mm, cm, m"),
        ("h: 350 kN", "h", "wrong unit"),
        ("h: 350 m", "h", "plausible range"),
        ("h: 0.35 mm", "h", "plausible range"),
        ("k_e: 1.4", "k_e", "plausible range"),
        ("V_d: .nan", "V_d", "not a number"),
        ("V_d: [1 kN, 2 kN]", "V_d", "single value"),
        ("Vd: 300 kN", "Vd", "Did you mean 'V_d'?"),
        ("support: rectangel", "support", "Did you mean 'rectangle'?"),
        ("top_x: Ø100/14", "top_x", "Ø14/100"),
        ("n_rails: 7.5", "n_rails", "whole number"),
        ("u_0: -5 mm", "u_0", "plausible range"),
        ("V: 100 kN", "V", "cannot be given"),
        ("h_A: 280 mm", "h_A", "No depth is left"),
        ("d: 320 mm", "d", "not less than the slab's thickness"),
        ("openings: [{x: 0 mm, y: 0 mm, diameter: 200 mm}]", "openings", "reaches into the support"),
        ("openings: [{x: 900 mm, diameter: 200 mm}]", "openings", "{x, y, diameter}"),
        ("waive: {sia262.punchin: why}", "waive", "Did you mean 'sia262.punching'?"),
        ("waive: {sia262.punching: ''}", "waive", "without a reason"),
        ("claimed: {V_Rd: 800}", "V_Rd", "no unit"),
        ("cases: []", "cases", "at least one"),
    ],
)
def test_a_mistake_names_line_position_fact_and_cure(problems, line, fact, said):
    (problem,) = problems(f"{HEAD}  - id: A1\n    {line}\n")
    assert (problem.place, problem.position, problem.fact) == (f"line {FIRST + 1}", "A1", fact)
    assert said in problem.message


def test_all_mistakes_come_at_once(problems):
    lines = ["- id: A", "  h: 300", "  a_x: 1 m", "  a_x: 2 m", "- id: A", "- id: B", "  h_A: 280 mm", "- h: 30 cm"]
    found = problems(HEAD + "".join(f"  {line}\n" for line in lines))
    assert sorted((int(p.place.split()[1]) - FIRST, p.fact) for p in found) == [
        (1, "h"),
        (3, "a_x"),
        (4, "id"),
        (6, "h_A"),
        (7, "id"),
    ]


def test_a_mistake_in_the_defaults_is_told_once(problems):
    assert len(problems(HEAD.replace("h: 300 mm", "h: 300") + "  - id: A\n  - id: B\n")) == 1


@pytest.mark.parametrize(
    "text",
    [
        "",
        "# nothing\n",
        "format: 1\n",
        "format: 1\npositions: []\n",
        "- a\n",
        "format: 2\npositions: [{id: A}]",
        "a: [\n",
    ],
)
def test_what_is_no_project_is_an_error(problems, text):
    assert problems(text)


def test_a_repeated_load_case_is_an_error(problems):
    (problem,) = problems(f"{HEAD}  - id: A\n    cases:\n      - {{case: U}}\n      - {{case: U}}\n")
    assert (problem.place, problem.fact) == (f"line {FIRST + 3}", "case")


def test_ids_stay_text(tmp_path):
    path = tmp_path / "ids.yaml"
    path.write_text(HEAD + "".join(f"  - id: {name}\n" for name in ("010", "1.10", "no", "1e3")), encoding="utf-8")
    assert [entry["id"] for entry in checker.check(path)["positions"]] == ["010", "1.10", "no", "1e3"]


def test_an_id_is_unique_across_files(tmp_path):
    for name in "ab":
        (tmp_path / f"{name}.yaml").write_text(f"{HEAD}  - id: A\n", encoding="utf-8")
    with pytest.raises(checker.InputError, match=r"b\.yaml.*already used in .*a\.yaml"):
        checker.check([tmp_path / "a.yaml", tmp_path / "b.yaml"])


def test_a_load_case_changes_only_its_own_facts():
    cases = [{"case": "low"}, {"case": "high", "V_d": "900 kN"}, {"case": "thick", "h": "400 mm"}]
    record = record_of(project({"cases": cases}, defaults=COLUMN))
    seen = [
        (e["case"], e["values"]["V_d"]["value"], e["values"]["d"]["value"], e["governing"]) for e in record["positions"]
    ]
    assert seen == [("low", 400, 260, False), ("high", 900, 260, True), ("thick", 400, 360, False)]
    assert record["verdict"] == "fail"


def test_none_takes_a_default_away():
    record = record_of(project({}, {"edge_west": "none"}, defaults=COLUMN | {"edge_west": "100 mm"}))
    assert [entry["values"]["position"]["value"] for entry in record["positions"]] == ["edge", "interior"]


@pytest.mark.parametrize("force", ["-400 kN", "0 kN", None])
@pytest.mark.parametrize("moment", ["0 kNm", None])
def test_uplift_or_no_load_never_passes(force, moment):
    entry = entry_of(COLUMN, V_d=force, M_xd=moment, M_yd=moment)
    punching = finding(entry, "sia262.punching")
    assert (entry["verdict"], punching["status"], entry["utilisation"]) == ("open", "open", None)
    assert ("Uplift" if force else "V_d") in punching["message"]


def test_a_position_without_any_facts_is_open():
    entry = entry_of({})
    assert entry["verdict"] == "open"
    assert {"support", "V_d"} <= set(finding(entry, "sia262.punching")["missing"])


def test_a_decimal_comma_within_braces(tmp_path, problems):
    path = tmp_path / "comma.yaml"
    path.write_text(f"{HEAD}  - {{id: A, V_d: 412,5 kN, k_e: 0,85, h: 0,32 m}}\n", encoding="utf-8")
    values = checker.check(path)["positions"][0]["values"]
    assert [values[name]["value"] for name in ("V_d", "k_e", "h")] == [412.5, 0.85, 320]
    assert "ambiguous" in problems(f"{HEAD}  - {{id: A, V_d: 1,250 kN}}\n")[0].message
    assert problems(f"{HEAD}  - {{id: A, k_e: 1, 5}}\n")[0].fact == "5"


def test_a_record_is_not_taken_for_a_project(problems):
    (problem,) = problems(json.dumps(record_of(project(COLUMN))))
    assert "stanzcheck verify" in problem.message


@pytest.mark.parametrize(("header", "told"), [("H [m]", True), ("h [m]", False)])
def test_a_single_letter_in_the_other_case_is_read_with_a_note(tmp_path, header, told):
    path = tmp_path / "columns.csv"
    path.write_text(f"id;{header};V_d [kN]\nA1;0,28;500\n", encoding="utf-8")
    assert any("read as h (Slab thickness)" in notice for notice in checker.check(path)["notices"]) == told
