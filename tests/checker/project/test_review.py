"""The engineer's own words: read, refused where wrong, sealed in the record, and listed as objections."""

from pathlib import Path

import pytest

import checker
from reports.record.digest import digest_of
from reports.wording.objections import objections_of

FLOOR = Path(__file__).parents[3] / "examples" / "office-floor.yaml"
REVIEW = """
documents:
  - {number: 4711-201, index: B, date: 2025-03-31, title: Top bars}
comments:
  - {rule: sia262.punching, position: B2, text: Agreed by phone}
objections:
  - {title: Sleeves, text: Show them, positions: "C2, A1"}
  - {title: Drop panel, status: fail}
"""


def checked(tmp_path, text):
    (tmp_path / "own.yaml").write_text(FLOOR.read_text(encoding="utf-8").split("\ndocuments:")[0] + text, "utf-8")
    return checker.check(tmp_path / "own.yaml")


def test_the_review_is_sealed_verified_and_listed(tmp_path):
    record = checked(tmp_path, REVIEW)
    document = {"number": "4711-201", "index": "B", "date": "2025-03-31", "title": "Top bars"}
    assert record["review"]["documents"] == [document]
    found = objections_of(record)
    assert [item.number for item in found] == list(range(1, len(found) + 1))
    assert [item.status for item in found] == sorted(item.status for item in found)
    assert found[0].rules == ["sia262.punching"]
    assert [comment["text"] for comment in found[0].comments] == ["Agreed by phone"]
    assert (found[-1].cause, found[-1].places) == (("own", "Sleeves"), [("", "A1"), ("", "C2")])
    assert not any(f["status"] == "open" and f.get("guarded_by") for item in found for _, f in item.members)
    assert checker.verify(record).ok
    record["review"]["comments"][0]["text"] = "Never said"
    record["digest"] = digest_of(record)
    assert not checker.verify(record).recomputes


@pytest.mark.parametrize(
    ("text", "said"),
    [
        ("documents: plan 7", "must be a list"),
        ("documents: [plan 7]", "must hold names"),
        ("documents: [{index: B}]", "has no name"),
        ("documents: [{title: T, date: 2025-02-30}]", "is not a date"),
        ("documents: [{title: T, nmber: 1}]", "number"),
        ("comments: [{rule: sia262.punchin, text: T}]", "sia262.punching"),
        ("comments: [{text: T}]", "a comment needs"),
        ("comments: [{position: Z9, text: T}]", "is not a position"),
        ("comments: [{rule: sia262.punching, floor: 9.OG, text: T}]", "is not a floor"),
        ("comments: [{position: A1, text: {a: b}}]", "plain text"),
        ("objections: [{text: T}]", "has no name"),
        ("objections: [{title: T}, {title: T}]", "is repeated"),
        ("objections: [{title: T, status: pass}]", "must be 'fail'"),
    ],
)
def test_mistakes_are_named(tmp_path, text, said):
    with pytest.raises(checker.InputError) as error:
        checked(tmp_path, f"\n{text}\n")
    assert [said in problem.message and bool(problem.place) for problem in error.value.problems] == [True]
