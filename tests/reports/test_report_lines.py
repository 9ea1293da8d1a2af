"""The printed lines: a reader can redo each, and each says how it came about."""

import re
from functools import cache

import pytest
from report_reader import NeedsMore, of_class, redo, redo_sheet, text_of, tree_of
from support import COLUMN, EXAMPLES, FLOOR, PUBLISHED, STUDS, finding, project, read_yaml, record_of

from checker.mechanics import SIGNATURES
from reports.document.lines import Derivation, Typesetter
from reports.document.maths.linear import text_of as along_the_line
from reports.document.maths.notation import WIDEST, Math, width
from reports.document.outline import outline, reads_of
from reports.formats.html import finding_html, steps_html
from reports.render import Options, render
from reports.wording.signs import spelled

PROJECTS = [
    FLOOR,
    *(EXAMPLES / f"{name}.yaml" for name in ("steel-heads", "existing-slab", "yield-line", "prestressed-members")),
    *(path for path in sorted(PUBLISHED.glob("*.yaml")) if ".expected" not in path.name),
]


@cache
def record_from(path):
    return record_of(read_yaml(path))


@cache
def page_from(path):
    return tree_of(render(record_from(path), "html", Options(unabridged=True)))


def derivation_of(facts, rules=(), language="en"):
    record = record_of(project(facts), rules)
    return Derivation(Typesetter(record, language), record["positions"][0])


def plain(statement):
    text = along_the_line((*statement.symbols, *statement.numbers, *statement.result))
    return " ".join(f"{statement.label or ''} {text}".split())


@pytest.fixture
def own_line(tmp_path):
    """The line of a user's formula for `mine`, at the standard column."""

    def line(formula, unit="", extra="", **facts):
        rule = f"- id: own.mine\n  title: M\n  defines: mine\n  unit: '{unit}'\n  signed: yes\n  formula: {formula}\n"
        (tmp_path / "own.yaml").write_text(rule + extra, encoding="utf-8")
        return derivation_of(COLUMN | facts, [tmp_path]).step("mine")

    return line


@pytest.mark.parametrize("path", PROJECTS, ids=lambda path: path.stem)
def test_every_printed_line_can_be_redone_from_its_printed_numbers(path):
    redone = 0
    for statement in of_class(page_from(path), "statement"):
        for numbers in of_class(statement, "numbers"):
            printed = text_of(statement)
            try:
                right = redo(numbers)
            except NeedsMore:
                is_word = len(numbers.findall("math/*")) == 2
                assert is_word or "?" in printed or any(f"{name}(" in printed for name in SIGNATURES), printed
            else:
                assert right is not False, printed
                redone += bool(right)
    assert redone >= 15 * sum(entry["detailed"] for entry in record_from(path)["positions"])


@pytest.mark.parametrize("path", PROJECTS, ids=lambda path: path.stem)
def test_every_line_of_a_sheet_can_be_redone(path):
    redone = [result for cell in of_class(page_from(path), "formula") for result in redo_sheet(cell)]
    assert [statement for statement, right in redone if not right] == []
    assert len(redone) >= 6 * record_from(path)["counts"]["positions"]


def test_the_reader_of_sheets_notices_a_wrong_digit():
    cells = (tree_of(f"<td><i>u</i> = 0.9 · 2 m = {result} mm</td>")[0] for result in (1800, 1820))
    assert [right for cell in cells for _, right in redo_sheet(cell)] == [True, False]


def test_the_reader_notices_a_wrong_digit():
    record = record_of(project(COLUMN))
    html = str(steps_html(record, record["positions"][0], ["f_sd"], "en"))
    verdicts = [redo(of_class(tree_of(html.replace("434.8", shown)), "numbers")[0]) for shown in ("434.8", "438.4")]
    assert verdicts == [True, False]


@pytest.mark.parametrize("path", PROJECTS, ids=lambda path: path.stem)
def test_every_step_has_one_place_and_every_symbol_links_to_it(path):
    page, detailed = page_from(path), [entry for entry in record_from(path)["positions"] if entry["detailed"]]
    ids = [element.get("id") for element in page.iter() if element.get("id")]
    assert len(ids) == len(set(ids))
    assert {link.get("href")[1:] for link in page.iter("a") if link.get("href")} <= set(ids)
    for place, entry in enumerate(detailed, 1):
        steps = record_from(path)["plans"][entry["plan"]]["steps"]
        assert {f"p{place}-{step['symbol']}" for step in steps} <= set(ids)
    for link in page.iterfind(".//mtext/a"):
        assert text_of(link) == "".join(spelled(link.get("href").partition("-")[2]))


@pytest.mark.parametrize("path", PROJECTS, ids=lambda path: path.stem)
def test_a_step_is_printed_after_what_it_reads(path):
    for plan in record_from(path)["plans"]:
        runs = outline(plan["steps"])
        order = [step["symbol"] for _, steps in runs for step in steps]
        assert sorted(order) == sorted(step["symbol"] for step in plan["steps"])
        searched = {step["symbol"] for step in plan["steps"] if step.get("searched")}
        for state, steps in runs:
            for step in steps:
                assert not state or step["state"] == state
                later = set(order[order.index(step["symbol"]) + 1 :])
                assert later.intersection(reads_of(step)) <= searched


@pytest.mark.parametrize(
    ("name", "parts"),
    [
        ("psi_x_d", ("", "ψ", "x,d")),
        ("tau_cd", ("", "τ", "cd")),
        ("phi_sw", ("", "φ", "sw")),
        ("delta_V_d", ("Δ", "V", "d")),
        ("delta_psi", ("Δ", "ψ", "")),
        ("h", ("", "h", "")),
        ("edge_west", ("edge_west", "", "")),
    ],
)
def test_symbols_are_spelled_as_engineers_write_them(name, parts):
    assert spelled(name) == parts


@pytest.mark.parametrize(
    ("formula", "unit", "expected"),
    [
        ("h - (c_top - c_bottom)", "mm", "h − (c_top − c_bottom) = 300 mm − (20 mm − 20 mm) = 300 mm"),
        ("h / d * l_x / l_y", "", "h / d · l_x / l_y = 300 mm / 260 mm · 7000 mm / 7000 mm = 1.154"),
        ("h / (2 * d)", "", "h / (2 · d) = 300 mm / (2 · 260 mm) = 0.5769"),
        ("sqrt(h / mm)", "", "√(h/mm) = √(300) = 17.32"),
        ("h / m", "", "h/m = 300 mm / m = 0.3"),
        ("h ** 2", "mm2", "h² = (300 mm)² = 90000 mm²"),
        ("h * 25 * kN / m**3", "kN/m2", "h · 25 kN/m³ = 300 mm · 25 kN/m³ = 7.5 kN/m²"),
        ("2 * M_xd - M_xd", "kNm", "2 · M_xd − M_xd = 2 · (−5 kNm) − (−5 kNm) = −5 kNm"),
        ("-(h + d)", "mm", "−(h + d) = −(300 mm + 260 mm) = −560 mm"),
    ],
)
def test_brackets_and_units(own_line, formula, unit, expected):
    assert plain(own_line(formula, unit, M_xd="-5 kNm").statement) == f"mine = {expected}"


def test_a_subtraction_gets_the_digits_that_it_needs(own_line):
    line = own_line("l_x - l_y", "mm", l_x="7000.126 mm", l_y="7000.1 mm")
    assert plain(line.statement) == "mine = l_x − l_y = 7000.126 mm − 7000.1 mm = 0.026 mm"


def test_only_the_branch_taken_is_shown_with_its_reasons(own_line):
    line = own_line("1 if d <= 100 * mm else 2 if d <= 200 * mm else h / d if d <= 300 * mm else 4")
    assert plain(line.statement) == "mine = h / d = 300 mm / 260 mm = 1.154"
    assert list(map(plain, line.conditions)) == [
        "since d > 200 mm: 260 mm > 200 mm",
        "since d ≤ 300 mm: 260 mm ≤ 300 mm",
    ]


def test_a_value_outside_its_range_is_unknown_and_says_why(own_line):
    line = own_line("h / d", extra="  valid: h < 250 * mm\n  hint: Only for thin slabs.\n")
    assert plain(line.statement).endswith("= ?")
    assert list(map(plain, line.conditions)) == ["valid for h < 250 mm: 300 mm ≥ 250 mm"]
    assert "Only for thin slabs." in line.notes


def test_a_long_formula_is_cut_into_pieces_that_fit_the_page(own_line):
    terms = " + ".join(f"{n} * l_x * h / d" for n in range(2, 14))
    statement = own_line(f"sqrt(({terms}) * ({terms})) / (1 + ({terms}) / l_y)", "mm").statement
    assert max(width(part) for part in (*statement.symbols, *statement.numbers) if isinstance(part, Math)) <= WIDEST
    numbers = re.sub(r"\s|mm", "", along_the_line(statement.numbers))
    redone = eval(numbers[1:].replace("·", "*").replace("^", "**"), {})
    total = sum(range(2, 14)) * 7000 * 300 / 260
    assert redone == pytest.approx(total / (1 + total / 7000))


def test_a_given_value_an_assumed_one_and_a_missing_one_are_marked():
    derivation = derivation_of(COLUMN | {"m_Rd_x": "200 kNm/m", "D_max": None, "anchorage_x": None})
    marks = [derivation.step(name).mark for name in ("m_Rd_x", "m_Rd_y", "level", "anchorage_x")]
    assert marks == ["given", "", "assumed", "missing"]


def test_a_search_and_a_variation_are_explained():
    derivation = derivation_of(COLUMN)
    assert "Found by search." in derivation.step("V_Rd_c").notes
    varied = derivation.step("V_Rd_shallow")
    assert plain(varied.statement).startswith("V_Rd,shallow = V_Rd after the change = ")
    assert any(plain(change).endswith("= 260 mm − 10 mm") for change in varied.conditions)


def test_a_search_that_ends_at_a_jump_or_never_prints_no_false_equation():
    record = record_of(project(COLUMN | STUDS))
    entry = record["positions"][0]
    entry["values"]["V_Rd_strut_net"]["value"] /= 2
    del entry["values"]["V_Rd_inside"]
    derivation = Derivation(Typesetter(record, "en"), entry)
    jumped = derivation.step("V_Rd_strut")
    assert not jumped.statement.numbers
    assert "jumps" in jumped.notes[0]
    assert "∞" in plain(derivation.step("V_Rd_slab").statement)


def test_a_replacing_rule_names_the_replaced_one_and_the_reason():
    notes = " ".join(derivation_of(COLUMN | {"recycled": "RC-M40"}).step("k_g").notes)
    assert "RC-M40" in notes
    assert "In place of" in notes


def test_a_finding_shows_the_relation_that_holds_and_rounds_its_utilisation_up():
    derivation = derivation_of(COLUMN | STUDS | {"phi_sw": "18.001 mm"})
    line = derivation.finding(finding(derivation.entry, "sia262.shear_diameter"))
    assert (line.mark, line.utilisation) == ("fail", "1.01")
    assert plain(line.statement) == "φ_sw ≤ φ_sw,max: 18.001 mm > 18 mm"


def test_a_finding_can_be_shown_alone_with_all_that_it_rests_on():
    record = record_of(project(COLUMN))
    entry = record["positions"][0]
    part = tree_of(finding_html(record, entry, finding(entry, "sia262.punching"), "de", deep=True, anchor="x"))
    ids = {step.get("id") for step in of_class(part, "step")}
    assert {"x-V_Rd", "x-h", "x-k_r_c"} <= ids
    assert "x-anchorage_x" not in ids
    assert {link.get("href")[1:] for link in part.iter("a")} <= ids
    assert text_of(of_class(part, "badge")[0]) == "erfüllt"
