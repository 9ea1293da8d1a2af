"""The short report: its length, its words, and what a sheet and the first page must not leave out."""

import io
import json
import re
from functools import cache

import pypdf
import pytest
from report_reader import of_class, redo_sheet, text_of, tree_of
from support import COLUMN, EXAMPLES, FLOOR, ROOT, STUDS, project, record_of

import checker
from checker.audit.descriptions import describe_library, describe_sheets
from checker.packs import engine_for
from reports.record.parts import part_name
from reports.render import Options, render
from reports.terminal.summary import summary
from reports.wording.messages import Speaker
from reports.wording.overview import files_of
from units.language import LANGUAGES, catalogue, in_each_language

PROJECTS = [path for path in sorted(EXAMPLES.glob("*.yaml")) if path.stem != "house-rules"]
WORD = re.compile(r"[^\W\d_]{4,}")
ALSO_WORDS = {
    "de": "radial oval system",
    "fr": "action approximation cage code fatigue joint moments note plan position possible radial rails rectangle"
    " redistribution rotation section simple zone",
    "it": "note zone",
}
"""Names of the program that the language has too."""


@cache
def checked(path):
    return checker.check(path)


def page_of(record, language="en"):
    return tree_of(render(record, "html", Options(language))).find(".//main")


def pages_of(record, language="de"):
    return pypdf.PdfReader(io.BytesIO(render(record, "pdf", Options(language)))).pages


def strings(value, language):
    """All texts of that language in a nest of them."""
    if isinstance(value, dict) and language in value:
        yield value[language]
    elif isinstance(value, dict | list):
        for item in value.values() if isinstance(value, dict) else value:
            yield from strings(item, language)


@cache
def vocabulary(language):
    """What the packs and the phrases say in a language, the names of functions, and the titles of publications."""
    library = engine_for().library
    described = [
        describe_library(library),
        describe_sheets(library),
        list(map(in_each_language, catalogue())),
        [checked(p) for p in PROJECTS],
    ]
    sides = (part_name("side", "W", side=side, language=language) for side in ("east", "north", "west", "south"))
    texts = [*strings(described, language), *sides, "atan stanzcheck"]
    texts += ["Durchstanzbemessung Schweiz Leviat Stahlbeton Tragmodell Stahlpilze Gemperle FIDECA DURA Model Code"]
    texts += ["SustainabilityOfStructures"]
    return {word.lower() for text in texts for word in WORD.findall(re.sub(r"\{\w+\}|<\w+>", "", text))}


def typed_by_the_user(record):
    """The project's own names and remarks, which no report translates."""
    texts = [*record["project"].values(), *files_of(record), *record["notices"]]
    for entry in record["positions"]:
        texts += [entry["id"], entry["case"], entry.get("floor", ""), *(f.get("waived", "") for f in entry["findings"])]
        texts += [raw for name, raw in entry.get("input", {}).items() if record["symbols"][name]["type"] == "text"]
    texts += [comment["text"] for comment in record.get("review", {}).get("comments", ())]
    texts += [entry["reason"] for entry in record.get("review", {}).get("excluded", ())]
    texts += [wall["id"] for analysis in record.get("analyses", ()) for wall in analysis["model"]["walls"]]
    return sorted({text for text in texts if len(text) > 3}, key=len, reverse=True)


@pytest.mark.parametrize("language", LANGUAGES)
@pytest.mark.parametrize("path", PROJECTS, ids=lambda path: path.stem)
def test_nothing_outside_the_annex_is_a_program_name_or_in_another_language(path, language):
    record = checked(path)
    page = page_of(record, language)
    for code in page.iter("code"):
        code.clear()
    text = " ".join(page.itertext())
    for own in typed_by_the_user(record):
        text = text.replace(own, " ")
    assert set(re.findall(r"\w+_\w+|`|--\w+", text)) == set()
    words = set(WORD.findall(text))
    assert {word for word in words if word.lower() not in vocabulary(language)} == set()
    if language != "en":
        symbols = engine_for().library.symbols
        names = {*symbols, *(choice for symbol in symbols.values() for choice in symbol.choices if choice.islower())}
        assert words & names <= set(ALSO_WORDS[language].split())


@pytest.mark.parametrize("language", LANGUAGES)
def test_the_pdf_adds_no_word_to_those_of_the_page(language):
    """Its text runs a letter and its subscript together."""
    record = checked(FLOOR)
    text = " ".join(page.extract_text() for page in pages_of(record, language))
    known = {word.lower() for own in typed_by_the_user(record) for word in WORD.findall(own)} | vocabulary(language)
    assert "_" not in text
    words = re.findall(r"\b[a-zà-üA-Z][a-zà-ü]{7,}\b", text)
    assert {word for word in words if known.isdisjoint((word.lower(), word[1:]))} == set()


def test_every_choice_of_a_fact_has_its_words():
    symbols = describe_library(library := engine_for().library)["symbols"]
    facts = (symbol for symbol in library.symbols.values() if symbol.entry.is_input and not symbol.entry.supplied)
    bare = [
        (s.name, c) for s in facts for c in s.choices if WORD.match(c) and c not in symbols[s.name].get("words", {})
    ]
    assert [pair for pair in bare if pair[1].islower()] == []


def test_the_example_floor_and_one_column_are_short():
    assert len(pages_of(checked(FLOOR))) <= 24
    assert len(pages_of(record_of(project(COLUMN)))) == 3
    assert len(pages_of(record_of(project(COLUMN | STUDS)))) <= 4


@pytest.mark.parametrize("language", ["de", "fr"])
def test_only_a_sheet_with_shear_reinforcement_takes_a_second_page(language):
    record, overleaf = checked(FLOOR), re.compile(rf"(\w+) · {Speaker(language).say('page.continued')}")
    continued = [name for page in pages_of(record, language) for name in overleaf.findall(page.extract_text())]
    assert continued == ["A3", "B3", "B4", "C2"]


def test_a_long_formula_goes_on_at_a_sign_outside_its_brackets():
    formulas = ("".join(cell.itertext()) for cell in of_class(page_of(record_of(project(COLUMN))), "formula"))
    (bending,) = (text for text in formulas if text.startswith("mRd,x"))
    assert bending.count("\n\u2003\u2003 · (") == 2


def test_the_table_of_reactions_is_among_the_files():
    record = checker.check(EXAMPLES / "floor-plan.yaml", reactions=EXAMPLES / "floor-plan.csv")
    assert "floor-plan.yaml, floor-plan.dxf, floor-plan.csv" in text_of(page_of(record))


def test_a_sheet_leaves_no_given_fact_and_no_finding_out():
    record = record_of(project(COLUMN | {"h_A": "13 mm", "note": "Beside the lift", "k_e": "0.87"}))
    (sheet,) = of_class(page_of(record), "chapter")
    described = text_of(of_class(sheet, "description")[0])
    assert all(part in described for part in ("hA = 13 mm", "Beside the lift", "ke = 0.87"))
    assert "ke = 0.87 (given)" in text_of(sheet)
    titles = (record["rules"][finding["rule"]]["title"]["en"] for finding in record["positions"][0]["findings"])
    assert all(title.replace("_", "").rpartition(" ")[0] in text_of(sheet) for title in titles)


def test_a_finding_of_another_load_case_is_on_the_sheet():
    cases = [{"case": "Heavy", "V_d": "1500 kN"}, {"case": "Bare", "V_d": "200 kN", "anchorage_x": "100 mm"}]
    rows = page_of(record_of(project({"cases": cases}, defaults=COLUMN))).iterfind(".//tbody[@class='is-fail']")
    assert any("in x (Bare)" in text_of(row) for row in rows)


def test_a_record_whose_packs_say_nothing_of_sheets_gets_a_sound_one():
    record = json.loads((ROOT / "tests" / "fixtures" / "record-format-1.json").read_text(encoding="utf-8"))
    for sheet in of_class(page_of(record), "chapter"):
        redone = [right for cell in of_class(sheet, "formula") for _, right in redo_sheet(cell)]
        assert len(redone) >= 6
        assert all(redone)
        assert of_class(sheet, "description")[0].find("tr") is not None
    assert render(record, "pdf", Options("de")).startswith(b"%PDF")


def test_a_replaced_rule_is_on_the_first_page_and_the_terminal_whatever_the_pack_calls_itself(tmp_path):
    (tmp_path / "pack.yaml").write_text("title: SIA 262")
    (tmp_path / "own.yaml").write_text(
        "- {id: own.gamma_c, replaces: sia262.gamma_c, formula: '1.2'}\n"
        "- {sheet: own.sheet, title: Ours, describes: ['fresh <concrete>'], lines: [f_ctm]}"
    )
    record = record_of(project(COLUMN), [tmp_path])
    page, title = page_of(record), record["rules"]["sia262.gamma_c"]["title"]["en"]
    assert "User's own rules: SIA 262" in text_of(page[0])
    for text in (text_of(page[0]), " ".join(summary(record, "en", colour=False).split())):
        assert re.search(f"own rules replace.*{title}.*by the user's rules 'SIA 262'", text)
    assert re.search("fresh C.*By the user's own rules.*γc = 1.2", text_of(of_class(page, "chapter")[0]))


@pytest.mark.parametrize("entry", ["{sheet: own.s, lines: [V_Rdd]}", "{notation: own.n, symbols: {V_Rdd: V}}"])
def test_a_sheet_or_notation_that_names_no_symbol_is_an_error(tmp_path, entry):
    (tmp_path / "own.yaml").write_text(f"- {entry}")
    with pytest.raises(checker.InputError, match="V_Rdd"):
        record_of(project(COLUMN), [tmp_path])


def test_a_blanket_waiver_shows_each_utilisation_on_the_first_page():
    defaults = COLUMN | {"waive": {"sia262.punching": "A slight excess"}}
    record = record_of(project({"V_d": "1500 kN"}, {"V_d": "3000 kN"}, defaults=defaults), remedies=True)
    first = text_of(page_of(record)[0])
    for entry in record["positions"]:
        shown = re.search(rf"{entry['id']} \((\d\.\d\d)\)", first)
        assert float(shown[1]) == pytest.approx(entry["utilisation"], abs=0.01)


def test_a_finding_that_is_only_held_back_is_no_open_point_of_its_own():
    record = record_of(project(COLUMN | {"V_d": "300 kN", "level": "1"}))
    assert any(f.get("guarded_by") for f in record["positions"][0]["findings"] if f["rule"] == "sia262.punching")
    assert not [item for item in of_class(page_of(record), "item") if "Punching resistance" in text_of(item)]
    assert "[sia262.punching]" not in summary(record, "en", colour=False)


def test_dates_are_written_as_the_language_does():
    written = [Speaker(language).date("2025-03-01") for language in LANGUAGES]
    assert written == ["1 March 2025", "1. März 2025", "1er mars 2025", "1º marzo 2025"]
    assert Speaker("de").date("spring 2025") == "spring 2025"
