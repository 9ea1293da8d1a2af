"""The summary on the terminal, for few positions and for many."""

import pytest
from support import COLUMN, FLOOR, assessed, project, read_yaml, record_of

from checker.audit.building import build_summary
from reports.terminal.summary import summary
from units.language import LANGUAGES

UNDRAWN = dict.fromkeys(("anchorage_x", "anchorage_y", "bars_width_x", "bars_width_y"))


def printed(*positions):
    return summary(build_summary(assessed(project(*positions, defaults=COLUMN))), "en", False)


def test_claims_and_diagnosis_show_always_and_remedies_when_the_record_has_them():
    document = read_yaml(FLOOR)
    short, full = (
        summary(record, "en", False)
        for record in (build_summary(assessed(document)), record_of(document, remedies=True))
    )
    for text in (short, full):
        assert "fail  V_Rd: Claimed 546 kN" in text and "pass  V_Rd: Claimed 1325 kN" in text
        assert "The openings are ignored" in text
    assert "stanzcheck explain FILE B2" in short and "A thicker slab" not in short
    assert "A thicker slab" in full and "stanzcheck explain" not in full


def test_no_remedies_are_offered_when_no_check_fails():
    assert "stanzcheck explain" not in printed({}, {"claimed": {"d": "400 mm"}})


def test_the_objections_come_first_with_the_numbers_of_the_worst_and_the_names_of_all():
    text, table = printed({}, *({"V_d": f"{800 + n} kN"} for n in range(20))).split("Governing clause")
    assert text.startswith("Objections to the designer\n   1  fail: Punching resistance too low")
    assert text.index("P2, P3,") < text.index("819 kN") < text.index("814 kN")
    assert "813 kN" not in text and "P21" in text and "P1 " in table


def test_all_that_positions_lack_is_one_objection():
    text = printed({}, *[UNDRAWN] * 30).split("Governing clause")[0]
    assert text.count("P20") == text.count("open:") == 1
    assert all(f"[{name}]" in text for name in UNDRAWN)


def test_a_warning_is_one_line_for_a_floor():
    stiff = {"top_x": "Ø26/100", "top_y": "Ø26/100", "h": "400 mm"}
    text = printed(*(stiff | {"floor": floor} for floor in ("EG", "EG", "EG", "OG", "OG")))
    lines = text.split("[sia262.least_rotation]\n")[1].splitlines()
    assert [line.split(".")[0] for line in lines[:2]] == ["    EG: P1, P2, P3", "    OG: P4, P5"]


def test_among_many_claims_those_that_fail_come_first_and_none_is_lost():
    claims = ["260 mm"] * 50 + ["200 mm"] * 120 + ["300 mm"]
    text = printed(*({"claimed": {"d": claimed}} for claimed in claims)).split("Claimed results\n")[1]
    assert text.startswith("  P171\n    fail") and "departs is Mean effective depth [d]" in text.split("  P51\n")[0]
    assert {f"P{n}" for n in range(1, 172)} <= set(text.replace(",", " ").split())
    assert "all claims agree (50)" in text and len(text.splitlines()) < 200


def test_a_users_text_cannot_steer_the_terminal():
    text = printed({"claimed_by": "a\x1b[2Jb", "claimed": {"d": "300 mm"}, "waive": {"claim.d": "c\x1b[2Jd"}})
    assert "\x1b" not in text and "a [2Jb" in text and "[2Jd" in text


@pytest.mark.parametrize("language", LANGUAGES)
def test_colour_adds_nothing_but_colour(language):
    record = build_summary(assessed(read_yaml(FLOOR)), language)
    coloured = summary(record, language, True)
    for code in ("1;31", "32", "33", "35", "1", "0"):
        coloured = coloured.replace(f"\x1b[{code}m", "")
    assert coloured == summary(record, language, False) != summary(record, language, True)


def test_what_only_waits_for_a_fact_that_the_resistance_lacks_too_is_not_listed_again():
    defaults = {name: value for name, value in COLUMN.items() if name != "outer_layer"}
    text = summary(record_of(project({"id": "A"}, defaults=defaults)), "en", colour=False)
    assert text.count("[outer_layer]") == 1
    assert "cannot be judged: Punching resistance" in text
