"""Slips and remedies in a user's pack."""

import pytest
from support import COLUMN, entry_of

from checker.packs import engine_for
from rules.language.loading.consistency import cycles
from rules.language.problems import InputError
from units.language import LANGUAGES

OWN = """
- slip: office.outer_depth
  title: The depth of the outer layer is used
  formulas: {d: "max(d_x, d_y)"}

- remedy: office.cover
  title: Less cover
  when: {slab: flat}
  tries: {n: 1 to 10}
  set: {c_top: c_top - n * 5 * mm}
"""
MISTAKES = [
    ("slip: a.b", "changes nothing"),
    ("slip: a.b, sett: {h: h}", "Did you mean 'set'"),
    ("slip: ab, set: {h: h}", "not a valid name"),
    ("slip: advice.no_cut, set: {h: h}", "already used"),
    ("slip: a.b, set: {hh: h}", "not a known symbol"),
    ("slip: a.b, set: {h: V_d}", "dimensions do not agree"),
    ("slip: a.b, set: {V_d: V}", "trial value"),
    ("slip: a.b, set: {slab: rafts}", "is never 'rafts'"),
    ("slip: a.b, set: {openings: h}", "only be set to none"),
    ("slip: a.b, set: {top_x: h}", "layer of bars"),
    ("slip: a.b, set: {h: h}, when: {h: 3}", "'when' matches words"),
    ("slip: a.b, set: {h: h}, only: h", "dimensions do not agree"),
    ("slip: a.b, formulas: {h: d}", "no rule defines 'h'"),
    ("slip: a.b, formulas: {d: u_0}", "cycle"),
    ("slip: a.b, other: h", "no choices"),
    ("remedy: a.b, tries: {n: 1 to 3}", "changes nothing"),
    ("remedy: a.b, set: {h: h}, tries: {n: 12}", "tries of 'n'"),
    ("remedy: a.b, set: {h: h}, tries: {n: 1 to 9 by 0}", "tries of 'n'"),
    ("remedy: a.b, set: {h: h}, tries: {n: 1 to 1e9}", "more than 500"),
    ("remedy: a.b, set: {h: h}, let: {mm: h}", "reserved"),
    ("remedy: a.b, set: {h: h}, follow: {h: h}", "changed twice"),
    ("remedy: a.b, next: h", "no choices"),
    ("remedy: a.b, add: {rails: {row: 1}}", "numeric fields"),
    ("remedy: a.b, set: {h: h}, shows: {q: mm}", "'let' does not"),
    ("remedy: a.b, set: {h: h}, adapts: {sia262.d: {h: h}}", "not a requirement"),
]


def test_a_users_slip_and_remedy_take_part(tmp_path):
    (tmp_path / "own.yaml").write_text(OWN, encoding="utf-8")
    entry = entry_of(COLUMN, rules=[tmp_path], c_top="50 mm", V_d="580 kN", claimed={"d": "240 mm"}, remedies=True)
    assert {cause["slip"]: cause["values"] for cause in entry["diagnosis"]["causes"]}["office.outer_depth"] == {
        "d": 240
    }
    (remedy,) = (remedy for remedy in entry["remedies"] if remedy["remedy"] == "office.cover")
    assert entry_of(COLUMN, remedy["changes"], V_d="580 kN")["verdict"] == "pass"


def test_each_mistake_is_reported_with_its_file_and_line(tmp_path):
    # Keys are checked before formulas are, so the two kinds of mistake need a run each.
    early = ("changes nothing", "Did you mean 'set'", "not a valid name")
    for is_early in (True, False):
        chosen = [pair for pair in MISTAKES if (pair[1] in early) == is_early]
        (tmp_path / "own.yaml").write_text(
            "".join(f"- {{{text}, title: T}}\n".replace("a.b", f"a.b{n}") for n, (text, _) in enumerate(chosen))
        )
        with pytest.raises(InputError) as error:
            engine_for([tmp_path])
        problems = {problem.place: problem for problem in error.value.problems}
        for line, (text, expected) in enumerate(chosen, 1):
            assert expected in problems[f"line {line}"].message, text
            assert problems[f"line {line}"].file.endswith("own.yaml")


def test_what_is_printed_is_a_number_and_what_is_preferred_a_warning(tmp_path):
    (tmp_path / "own.yaml").write_text("- printed: [slab]\n- preferred: [sia262.punching]\n")
    with pytest.raises(InputError) as error:
        engine_for([tmp_path])
    first, second = (problem.message for problem in error.value.problems)
    assert "not a number" in first and "not a requirement that warns" in second


def test_the_built_in_entries_are_sound_and_translated():
    library = engine_for().library
    for variant in (*library.slips.values(), *library.remedies.values()):
        assert not variant.rules or not list(cycles(library.with_rules(variant.rules))), variant.id
        for texts in filter(None, (variant.entry.title, getattr(variant.entry, "assumes", None))):
            assert set(texts) == set(LANGUAGES), variant.id
