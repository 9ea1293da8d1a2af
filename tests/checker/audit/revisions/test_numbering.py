"""Objections over a chain of revisions."""

import json

import pytest
from record_support import copy_of, resealed
from support import COLUMN, STUDS, project, record_of

from checker import InputError, check, verify
from checker.audit.revisions.ledger import previous_of
from checker.audit.stored import Stored
from reports.wording.objections import objections_of

HEAVY, UNDRAWN = {"V_d": "900 kN"}, {"anchorage_x": None, "anchorage_y": None}
THICK = {"h": "450 mm"}
SPARSE = STUDS | {"n_rails": "4"}
CASES = [{"case": "light"}, {"case": "heavy", **HEAVY}]


def revision(*positions, after=None, rules=(), **sections):
    previous = after and previous_of(Stored("previous.json", after))
    return record_of(project(*positions, defaults=COLUMN) | sections, rules, previous=previous)


def states(record):
    return {known["number"]: known["state"] for known in record["objections"]}


def about(record, rule):
    return next(known for known in record["objections"] if any(point["rule"] == rule for point in known["points"]))


def test_numbers_last_over_a_chain_and_are_never_given_twice():
    first = revision({}, UNDRAWN)
    second = revision(HEAVY, UNDRAWN, after=first)
    third = revision(HEAVY, {}, after=second)
    fourth = revision({}, {}, after=third, objections=[{"title": "Joint"}])
    fifth = revision({}, UNDRAWN, after=fourth)
    assert states(first) == {1: "new"}
    assert [(found.number, found.state) for found in objections_of(second)][:: len(states(second)) - 1] == [
        (2, "new"),
        (1, "open"),
    ]
    assert (states(third)[1], states(third)[2]) == ("settled", "open")
    own = max(states(second)) + 1
    assert (states(fourth)[2], states(fourth)[own], fourth["objections"][0]["earlier"]) == ("settled", "new", True)
    assert (states(fifth)[1], states(fifth)[own]) == ("reopened", "settled")
    assert fifth["previous"]["digest"] == fourth["digest"]
    assert verify(fifth)


@pytest.mark.parametrize(
    ("before", "now", "rule", "state", "outcome"),
    [
        (HEAVY, {}, "sia262.punching", "settled", "met"),
        (HEAVY, HEAVY | {"waive": {"sia262.punching": "Propped"}}, "sia262.punching", "unsettled", "waived"),
        (HEAVY, {"id": "other"}, "sia262.punching", "unsettled", "removed"),
        (HEAVY, {"V_d": None}, "sia262.punching", "open", "raised"),
        (HEAVY, HEAVY | {"floor": "EG"}, "sia262.punching", "open", "raised"),
        ({"cases": CASES}, {"cases": CASES[:1]}, "sia262.punching", "unsettled", "case_removed"),
        ({"cases": CASES}, {"cases": [{"case": "a"}, {"case": "b"}]}, "sia262.punching", "unsettled", "reduced"),
        (
            {"cases": CASES},
            THICK | {"cases": [{"case": "a"}, {"case": "b", **HEAVY}]},
            "sia262.punching",
            "settled",
            "renamed",
        ),
        (UNDRAWN, {"anchorage_x": "100 mm"}, "sia262.anchorage_x", "open", "raised"),
        (SPARSE, {}, "sia262.tangential_spacing", "settled", "lapsed"),
        ({"claimed": {"V_Rd": "2000 kN"}}, {}, "claim.V_Rd", "unsettled", "unchecked"),
    ],
)
def test_what_becomes_of_an_objection(before, now, rule, state, outcome):
    old = revision(before)
    known = about(revision(now, after=old), rule)
    assert known["number"] == about(old, rule)["number"]
    assert (known["state"], next(p["outcome"] for p in known["points"] if p["rule"] == rule)) == (state, outcome)


def test_what_was_evaded_stays_unsettled_until_it_is_met():
    second = revision({"id": "other"}, after=revision(HEAVY))
    third = revision({"id": "other"}, after=second)
    assert states(third)[1] == "unsettled"
    assert states(revision({}, after=third))[1] == "settled"


def test_leaving_out_a_pack_settles_nothing(tmp_path):
    (tmp_path / "rules.yaml").write_text("- {id: office.h, title: Thickness, requires: h >= 350 * mm}")
    assert states(revision({}, after=revision({}, rules=[tmp_path]))) == {1: "unsettled"}


def test_positions_join_and_leave_an_objection_that_stands():
    old = revision(HEAVY, HEAVY, {}, HEAVY)
    found = objections_of(revision(HEAVY, {}, HEAVY, after=old))[0]
    assert (found.number, found.state, found.joined) == (1, "open", [("", "P3")])
    assert {point["position"]: point["outcome"] for point in found.gone} == {"P2": "met", "P4": "removed"}


def test_two_objections_that_get_one_cause_go_on_under_the_first():
    record = revision({"l_x": None, **HEAVY}, after=revision(HEAVY | {"anchorage_x": "100 mm"}))
    anchorage = next(known for known in record["objections"] if known["cause"] == ["matter", "sia262.anchorage"])
    assert (states(record)[1], anchorage["state"], anchorage["points"][0]["detail"]) == ("open", "moved", "1")


def test_an_altered_or_foreign_record_is_refused(tmp_path):
    (path := tmp_path / "project.json").write_text(json.dumps(project(COLUMN)))
    old = copy_of(revision(HEAVY))
    for altered in (old | {"objections": []}, resealed(old | {"objections": [{"points": []}]})):
        with pytest.raises(InputError, match="not intact"):
            check(path, previous=altered)
    with pytest.raises(InputError, match="nor any of its positions"):
        check(path, previous=revision({"id": "X"}, project={"name": "Another house"}))
    assert states(check(path, previous=old))[1] == "settled"
