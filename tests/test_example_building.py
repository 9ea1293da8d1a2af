"""The example building: its seven mistakes are found, and revision B settles them. Each revision is checked once."""

import pytest
from manual import examples, not_printed
from pypdf import PdfReader
from support import ROOT

from checker import check, write_objections, write_report
from reports.terminal.diff_text import revision_lines
from reports.terminal.summary import summary

BUILDING = ROOT / "examples" / "building"
ROOF, RAFT = "Decke über UG", "Bodenplatte"
MISTAKES = {
    "P1 is left out": (ROOF, "E4", "plate.force"),
    "too little earth": (ROOF, "C3", "plate.force"),
    "short bars": (ROOF, "E3", "sia262.anchorage_x"),
    "no pit": (RAFT, "C2", "sia262.punching"),
    "a weak span": (ROOF, "Bay B2–C3", "spans.bending"),
    "a wall beside the core": (ROOF, "W3, south side", "spans.shear"),
    "ducts": ("Decke über EG", "P1", "sia262.ducts"),
}
INDEPENDENT = {"B": (2048, 2011, 2194, 859), "C": (2117, 1946, 2267, 1074), "E": (2721, 2125, 3146, 3101)}
"""Forces on the roof at the axes 2 to 5, in kN, by a coarse model of another program that is good to about 15 %."""


@pytest.fixture(scope="module")
def revision_a():
    return check(BUILDING / "review.yaml", lang="de")


@pytest.fixture(scope="module")
def revision_b(revision_a):
    return check(BUILDING / "revision-b" / "review.yaml", lang="de", previous=revision_a)


def numbers(record):
    """The number of each mistake's objection."""
    found = {
        (point["floor"], point["position"], point["rule"]): objection["number"]
        for objection in record["objections"]
        for point in objection["points"]
    }
    return {name: found[point] for name, point in MISTAKES.items()}


def test_each_mistake_is_an_objection_of_its_own_and_the_worst_is_first(revision_a):
    found = numbers(revision_a)
    assert (len(set(found.values())), found["P1 is left out"]) == (7, 1)
    assert {o["status"] for o in revision_a["objections"] if o["number"] in found.values()} == {"fail"}
    assert len(revision_a["objections"]) <= 15


def test_nearly_all_supports_pass_or_fail(revision_a):
    verdicts = [entry["verdict"] for entry in revision_a["positions"] if entry["governing"]]
    assert verdicts.count("open") <= 0.05 * len(verdicts)


def test_the_forces_agree_with_an_independent_model(revision_a):
    (roof,) = (storey for storey in revision_a["building"]["storeys"] if storey["floor"] == ROOF)
    ours = {support["id"]: support["at_foot"] for support in roof["supports"]}
    theirs = {f"{row}{n}": force for row, forces in INDEPENDENT.items() for n, force in enumerate(forces, 2)}
    assert {name: ours[name] for name in theirs} == pytest.approx(theirs, rel=0.15)


def test_the_letter_and_the_report_are_short(revision_a, tmp_path):
    write_objections(revision_a, tmp_path / "letter.pdf")
    write_report(revision_a, tmp_path / "report.pdf")
    assert len(PdfReader(tmp_path / "letter.pdf").pages) <= 6
    assert len(PdfReader(tmp_path / "report.pdf").pages) <= 50


def test_revision_b_settles_the_seven(revision_a, revision_b):
    states = {objection["number"]: objection["state"] for objection in revision_b["objections"]}
    assert {name: states[number] for name, number in numbers(revision_a).items()} == dict.fromkeys(MISTAKES, "settled")


@pytest.mark.parametrize(("page", "language"), [("tutorial.md", "en"), ("anleitung.md", "de")])
def test_the_tutorial_quotes_what_is_printed(revision_a, revision_b, page, language):
    first, *_, second = examples(ROOT / "docs" / "tutorial" / page)
    assert (first.commands[0][1], second.commands[0][1]) == tuple(
        f"examples/building/{folder}review.yaml" for folder in ("", "revision-b/")
    )
    assert not_printed(first.printed, summary(revision_a, language, colour=False)) == []
    assert not_printed(second.printed, " ".join(revision_lines(revision_b, language))) == []


def test_the_review_is_short_and_stays_for_revision_b():
    first, second = (
        path.read_text(encoding="utf-8") for path in (BUILDING / "review.yaml", BUILDING / "revision-b" / "review.yaml")
    )
    assert second.startswith(first)
    assert len(first.splitlines()) <= 100
