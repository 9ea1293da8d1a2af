"""What becomes of an objection in the next revision."""

import pytest
from reviews import ANSWERS, checked, schedule, states, verdicts

import checker
from reports.letter.view import letter_of

WEAK, SOUND = schedule(("UG", "B2", 1000), ("UG", "C4", 500)), schedule(("UG", "B2", 500), ("UG", "C4", 500))


def test_a_mended_position_is_settled_and_another_that_fails_by_the_same_rule_is_new(tmp_path):
    second = checked(tmp_path, schedule(("UG", "B2", 1000, 40), ("UG", "C4", 1000)), checked(tmp_path, WEAK))
    assert states(second) == {1: ("settled", ["B2"]), 2: ("new", ["C4"])}
    assert checker.verify(second)


def cases(*loads):
    return [{"id": "B2", "cases": [{"case": name, "V_d": f"{force} kN"} for name, force in loads]}]


@pytest.mark.parametrize(
    ("before", "after", "state"),
    [
        ({"positions": cases(("snow", 1000))}, {"positions": cases(("wind", 600))}, "unsettled"),
        ({"positions": cases(("snow", 1000))}, {"positions": cases(("snow", 600))}, "settled"),
        ({"positions": cases(("snow", 1000))}, {"positions": [{"id": "B2", "exclude": "Elsewhere"}]}, "unsettled"),
    ],
    ids=["a lighter case", "a corrected force", "an exclusion"],
)
def test_checking_less_settles_nothing(tmp_path, before, after, state):
    second = checked(tmp_path, SOUND, checked(tmp_path, SOUND, **before), **after)
    assert states(second)[1][0] == state
    assert states(checked(tmp_path, SOUND, second, **after))[1][0] == state, "nor does the revision after that"


def test_another_edition_settles_nothing_and_the_letter_says_why(tmp_path):
    """The edition of 2025 has k_g ≥ 1.2, where that of 2013 gives 1 for this aggregate."""
    data = schedule(("UG", "B2", 820))
    second = checked(tmp_path, data, checked(tmp_path, data, defaults=ANSWERS | {"edition": "2025"}))
    assert (second["verdict"], states(second)) == ("pass", {1: ("unsettled", ["B2"])})
    assert "Another edition" in str(letter_of(second, "en").sections)


OWN = {"title": "The joint is not shown", "positions": "C4", "status": "open"}


def test_an_own_objection_holds_its_position_and_keeps_its_number_under_a_corrected_title(tmp_path):
    first = checked(tmp_path, SOUND, objections=[OWN])
    assert (first["verdict"], verdicts(first)) == ("open", {"UG/B2": "pass", "UG/C4": "open"})
    second = checked(tmp_path, SOUND, first, objections=[OWN | {"title": "The joints are not shown"}])
    assert states(second) == {1: ("open", ["C4"])}


def test_an_own_objection_ends_only_when_it_is_withdrawn(tmp_path):
    first = checked(tmp_path, SOUND, objections=[OWN])
    forgotten = checked(tmp_path, SOUND, first)
    assert (forgotten["verdict"], states(forgotten)) == ("open", {1: ("open", ["C4"])})
    withdrawn = checked(tmp_path, SOUND, forgotten, objections=[OWN | {"withdrawn": "Shown on S-102"}])
    assert (withdrawn["verdict"], states(withdrawn)[1][0]) == ("pass", "settled")
    assert checker.verify(forgotten)


def test_the_report_of_another_project_is_a_warning(tmp_path):
    other = checked(tmp_path, WEAK, project={"name": "School"})
    notices = checked(tmp_path, WEAK, other, project={"name": "Office"})["notices"]
    assert any("another project (School)" in notice for notice in notices)
