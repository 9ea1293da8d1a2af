"""SIA 262:2025 beside 2013."""

import random

import pytest
from case_lists import cases_of, mistakes
from positions import number, position
from support import COLUMN, PUBLISHED, ROOT, assessed, finding, project, read_yaml, record_of, values_of

from checker import InputError, verify
from checker.engine.findings import FAIL, WARN
from reports.record.digest import sealed
from reports.terminal.explanation import Explanation
from reports.terminal.summary import summary

WARNING = "sia262.edition_stated"


def statuses(document):
    """For each row, the status of each finding."""
    results = assessed(document).results
    parts = (results.of(row) for row in range(len(results.verdict)))
    return [{check.rule.id: check.status[place] for check in judgement.checks} for _, judgement, place in parts]


def by(edition, document):
    return document | {"defaults": document.get("defaults", {}) | {"edition": edition}}


def failures(found):
    return {rule for rule, status in found.items() if status == FAIL}


@pytest.mark.parametrize("case", cases_of(ROOT / "tests" / "targets" / "edition-2025.yaml"))
def test_independently_computed_slabs(case, tmp_path):
    assert mistakes(case, tmp_path) == []


def test_without_an_edition_all_is_as_by_2013_and_four_published_positions_are_warned_of():
    document = read_yaml(PUBLISHED / "punching.yaml")
    unstated = statuses(document)
    assert [found.pop(WARNING) for found in unstated].count(WARN) == 4
    assert unstated == statuses(by("2013", document))


def test_the_warning_comes_exactly_where_2025_fails():
    """Also just below the load up to which the second run is spared, and where that bound is weakest."""
    chance, positions = random.Random(2025), []
    for seed in range(20):
        facts = position(seed) | {"D_max": "32 mm", "basis": "sia262", "eta_t": chance.choice(["1", "1", "1", "1.2"])}
        facts |= chance.choice(
            [{}, {"concrete": None, "f_ck": "70 MPa", "f_ctm": "4.6 MPa"}, {"redistribution": "yes"}]
        )
        positions.append(facts)
    positions += [COLUMN | {"level": "1", "concrete": None, "f_ck": "70 MPa", "l_x": "14 m", "l_y": "14 m"}]
    results = assessed(by("2013", project(*positions))).results
    loaded = []
    for row, facts in enumerate(positions):
        if (resistance := results.value(row, "V_Rd")) and facts.get("slab", "flat") == "flat":
            scales = [share * resistance / 1e3 / number(facts["V_d"]) for share in (0.6, 0.799, 0.9, 0.97)]
            scaled = [name for name in facts if name in ("V_d", "M_xd", "M_yd") or name.startswith("m_sd")]
            loaded += [
                facts | {name: f"{scale * number(facts[name]):.3f} {facts[name].split()[1]}" for name in scaled}
                for scale in scales
            ]
    document = project(*loaded)
    pairs = [(old, new) for old, new in zip(statuses(document), statuses(by("2025", document)), strict=True)]
    pairs = [(old, new) for old, new in pairs if old["sia262.punching"] != FAIL]
    warned = [old[WARNING] == WARN for old, _ in pairs]
    assert warned == [bool(failures(new) - failures(old)) for old, new in pairs]
    assert 5 < sum(warned) < len(warned) - 5


NEW = COLUMN | {"edition": "2025"}


def test_each_position_cites_its_own_edition():
    record = record_of(project(COLUMN, NEW))
    page = Explanation(record, "en", False)
    old, new = record["positions"]
    assert [finding(entry, "sia262.anchorage_x")["clause"] for entry in (old, new)] == [
        "SIA 262 5.5.3.7",
        "SIA 262:2025 5.5.3.7",
    ]
    old_tree, new_tree = (" ".join(" ".join(page.symbol(entry, "k_r")).split()) for entry in (old, new))
    assert "[sia262.k_r, SIA 262 4.3.6 (58)]" in old_tree and "2025" not in old_tree
    assert "[sia262.k_r, SIA 262:2025 4.3.6.3.2 (59)]" in new_tree
    assert finding(new, "sia262.least_rotation")["clause"] == "SIA 262:2013 4.1.4.2.6"
    assert finding(new, "sia262.depth_tolerance")["clause"] == "Lips and Kenel 6.1"


def test_the_notice_stands_once_and_holds_nothing_up():
    assert "pack_notices" not in record_of(project(COLUMN))
    record = record_of(project(NEW, NEW | {"edition_confirmed": "yes"}, COLUMN))
    (notice,) = record["pack_notices"].values()
    assert (record["verdict"], notice["positions"], notice["confirmed"]) == ("pass", ["P1", "P2"], False)
    text = summary(record, "en", False)
    assert text.count("E_s = 200000") == 1 and "concerns P1, P2" in text and "Not confirmed" in text
    notice["confirmed"] = True
    assert not verify(sealed(record)).recomputes


def test_a_project_by_2025_alone():
    record = record_of(project(NEW | {"edition_confirmed": "yes"}))
    assert record["rules"]["sia262.k_r"]["clause"] == "SIA 262:2025 4.3.6.3.2 (59)"
    assert record["verdict"] == "pass" and "declared to be confirmed" in summary(record, "en", False)


def test_a_users_replacement_builds_on_either_edition(tmp_path):
    (tmp_path / "own.yaml").write_text("- {id: own.k_g, replaces: sia262.k_g, formula: 1.1 * replaced}")
    assert [values_of(facts, rules=[tmp_path])["k_g"] for facts in (COLUMN, NEW)] == pytest.approx([1.1, 1.32])


def test_another_code_needs_only_a_pack(tmp_path):
    (tmp_path / "own.yaml").write_text(
        """
- section: {when: {edition: invented}}
- {id: own.E_s, clause: XX 2, replaces: sia262.E_s, gives_way: true, formula: 190000 * MPa}
- {numbering: SIA 262, carried_over: SIA 262 (kept), clauses: {SIA 262 4.3.6: XX 8.4}}
- {notice: own.draft, title: A draft}
"""
    )
    record = record_of(project(COLUMN | {"edition": "invented"}), [tmp_path])
    cited = [record["rules"][rule]["clause"] for rule in ("own.E_s", "sia262.punching", "sia262.k_r")]
    assert cited == ["XX 2", "XX 8.4", "SIA 262 (kept) 4.3.6 (58)"]
    assert "A draft" in summary(record, "de", False)


@pytest.mark.parametrize(
    ("entry", "message"),
    [
        ("{numbering: SIA 262, when: {slab: raft}}", "numbered twice"),
        ("{numbering: XX, when: {reinforced: yes}}", "derived by a rule"),
        ("{numbering: XX, rules: {sia262.nothing: XX 1}}", "there is no rule"),
        ("{notice: own.note, title: Note, declaration: h}", "not a yes/no fact"),
        ("{id: own.k, replaces: sia262.k_g, formula: 1, overrules: true, gives_way: true}", "does not go with"),
    ],
)
def test_a_mistake_in_such_a_pack_is_placed(tmp_path, entry, message):
    (tmp_path / "own.yaml").write_text(f"- {entry}")
    with pytest.raises(InputError) as raised:
        assessed(project(COLUMN), [tmp_path])
    (problem,) = raised.value.problems
    assert message in problem.message and problem.place == "line 1"
