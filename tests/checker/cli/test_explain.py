"""`stanzcheck explain`."""

import re
from argparse import Namespace

import pytest
from support import COLUMN, FLOOR, STUDS, project

from checker.assessment import assess
from checker.cli import main
from checker.cli.commands import explain as command
from checker.packs import engine_for
from checker.source import Source
from units.language import LANGUAGES


@pytest.fixture
def explain(capsys):
    def run(*arguments, code=0):
        assert main(["explain", str(FLOOR), *arguments]) == code
        printed = capsys.readouterr()
        return printed.out + printed.err

    return run


def heads(text):
    return re.findall(r"^[| ]*\+- (\w+)", text, re.MULTILINE)


def test_a_symbol_is_followed_down_to_the_input(explain):
    text = explain("A1", "d")
    assert "d = 261 mm" in text and "= (d_x + d_y) / 2" in text and "= (268 mm + 254 mm) / 2" in text
    assert "[sia262.d, SIA 262 4.3.6.2.1]" in text
    assert re.search(r"h = 300 mm .*\(given\)", text) and re.search(r"slab = flat .*\(assumed\)", text)
    assert "Remedies" not in text


def test_each_step_is_drawn_once_and_every_pointer_is_true(explain):
    text = explain("B3", "sia262.punching")
    assert len(heads(text)) == len(set(heads(text))) > 100
    pointers = list(re.finditer(r"see (above|below): (\w+)", text))
    assert {pointer[1] for pointer in pointers} == {"above", "below"}
    for pointer in pointers:
        assert pointer[2] in heads(text[: pointer.start()] if pointer[1] == "above" else text[pointer.end() :])


def test_a_failing_position_ends_with_its_remedies(explain):
    for arguments in (["d"], ["sia262.punching"], [], ["d", "--case", "Alternate spans"]):
        assert "A thicker slab" in explain("B2", *arguments).split("\nRemedies\n")[1]


def test_without_a_name_it_shows_findings_and_diagnosis(explain):
    text = explain("B1")
    assert (
        text.index("fail  Claimed u_0") < text.index("pass  Punching resistance") < text.index("openings are ignored")
    )


def test_the_case_is_the_governing_one_unless_named(explain):
    assert "V_d = 985 kN" in explain("B2", "V_d")
    assert "V_d = 850 kN" in explain("B2", "V_d", "--case", "Alternate spans")


@pytest.mark.parametrize(
    ("position", "what", "said"),
    [
        ("A1", "E_cm", "E_cm = 33620 N/mm²"),  # 10000 · 38^(1/3), which no finding needs
        ("A1", "sia262.two_rows", "because shear_reinforcement = none"),
        ("A1", "sia262.column_moment", "because M_Rd_column is not given"),
        ("B4", "sia262.k_sys", "Replaced by gutachten.hdb.k_sys"),
        ("A1", "sia262.input.covers", "found none"),
        ("A4", "sia262.anchorage_x", "anchorage_x = ?"),
        ("B1", "claim.V_Rd", "Possible cause"),
        ("A1", "claim.V_Rd", "No claim on this value"),
    ],
)
def test_what_gives_no_plain_result_says_why(explain, position, what, said):
    assert said in explain(position, what)


@pytest.mark.parametrize(
    ("arguments", "said"),
    [
        (["B2", "Vrd"], "Did you mean 'V_Rd'"),
        (["B2", "sia262.punchin"], "Did you mean 'sia262.punching'"),
        (["b2"], "Did you mean 'B2'"),
        (["B2", "--case", "full"], "Full load"),
        (["A1", "--case", "Full load"], "has no load cases"),
        (["B2", "V"], "V_Ed"),
    ],
)
def test_an_unknown_name_gets_the_nearest(explain, arguments, said):
    assert said in explain(*arguments, code=2)


def test_it_speaks_every_language(explain):
    assert len({explain("B1", "claim.u_0", "--lang", language) for language in LANGUAGES}) == len(LANGUAGES)


def test_a_sample_of_all_names_can_be_explained_even_where_facts_are_missing(monkeypatch, capsys):
    engine = engine_for()
    facts = COLUMN | STUDS | {"concrete": None, "l_y": None, "edge_west": "1 m"}
    assessment = assess([Source("p.yaml", project(facts))], engine)
    monkeypatch.setattr(command, "assess_revision", lambda *_: (assessment, None))
    names = [*(n for n, symbol in engine.library.symbols.items() if not symbol.entry.trial), *engine.library.rules]
    flags = {"file": "p.yaml", "rules": [], "engine": "builtin", "reactions": None, "lang": "en", "case": None}
    flags |= {"mapping": None, "floor": None}
    for name in names[:: len(names) // 40]:
        assert command.run(Namespace(position="P1", what=name, **flags)) == 0
        assert name in capsys.readouterr().out
