"""SIA 262:2025 beside 2013."""

import random

import pytest
from case_lists import cases_of, mistakes
from positions import number, position
from support import COLUMN, PUBLISHED, ROOT, assessed, project, read_yaml

from checker.engine.findings import FAIL, WARN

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
    for seed in range(40):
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
    assert 10 < sum(warned) < len(warned) - 10
