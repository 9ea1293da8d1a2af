"""Documents written as YAML and xlsx read back the same, and the templates run as they are."""

import io
import re

import openpyxl
import pytest
from hypothesis import Phase, given, settings
from hypothesis import strategies as st
from sheet_support import LIBRARY, as_csv, results, source_of
from support import EXAMPLES, FLOOR, PUBLISHED, read_yaml

from checker import check
from checker.cli import main
from checker.packs import engine_for
from checker.project.readers import read_bytes
from checker.project.readers.items import items_text
from checker.project.writers import to_xlsx, to_yaml
from checker.project.writers.template import xlsx_template, yaml_template
from checker.source import Source
from rules.language.problems import InputError
from units.language import LANGUAGES

PROJECTS = [
    *sorted(set(EXAMPLES.glob("*.yaml")) - {EXAMPLES / "review.yaml"}),
    PUBLISHED / "punching.yaml",
    PUBLISHED / "members.yaml",
]
HOUSE_RULES = EXAMPLES / "house-rules"


def plain(value):
    """A set may be a list or a text of words."""
    if isinstance(value, dict):
        return {key: plain(inner) for key, inner in value.items()}
    if isinstance(value, list):
        return ", ".join(value) if all(isinstance(item, str) for item in value) else [plain(item) for item in value]
    return value


@pytest.mark.parametrize("path", PROJECTS, ids=lambda path: path.name)
def test_every_example_survives_both_writers(path):
    library = engine_for([HOUSE_RULES]).library
    document = read_bytes(path.read_bytes(), path.name, library).document
    assert read_bytes(to_yaml(document), "a.yaml", library).document == document
    for language in ("en", "fr"):
        source = read_bytes(to_xlsx(document, library, language), "a.xlsx", library)
        assert (source.problems, plain(source.document)) == ([], plain(document))


def windows_csv(document):
    """One row for each load case with everything in it, as a German Excel saves it."""
    rows = []
    for position in document["positions"]:
        for case in position.get("cases", [{}]):
            row = {"id": "", "case": ""} | document["defaults"] | position | case
            row |= {f"{kind} {key}": text for kind in ("claimed", "waive") for key, text in row.pop(kind, {}).items()}
            rows.append({name: items_text(v) if name in ("openings", "rails") else v for name, v in row.items()})
    names = [name for name in dict.fromkeys(name for row in rows for name in row) if name != "cases"]
    lines = [[re.sub(r"(?<=\d)\.(?=\d)", ",", row.get(name, "")) for name in names] for row in rows]
    return as_csv([[document["project"]["name"]], [], names, *lines], ";", "cp1252")


def test_the_floor_gives_the_same_findings_and_values_from_yaml_xlsx_and_a_windows_csv():
    def comparable(source):
        entries = results(source)
        for finding in (finding for entry in entries for finding in entry["findings"] if "claim" in finding):
            finding["message"] = finding["claim"]["text"] = finding["claim"]["by"] = ""
        return entries

    document = read_yaml(FLOOR)
    expected = comparable(Source("floor.yaml", document))
    assert comparable(source_of(to_xlsx(document, LIBRARY, "de"))) == expected
    assert comparable(source_of(windows_csv(document), "floor.csv")) == expected


TEXTS = st.sampled_from(["=1+1", "007", "1.10", "no", "null", "<r>a</r>", "a: b #c", "_x000A_", "Süd “1”", "id", "m"])
FACTS = st.fixed_dictionaries(
    {},
    optional={
        "h": st.sampled_from(["300 mm", "0,35 m", "32.50 cm", "none"]),
        "V_d": st.sampled_from(["1'250 kN", "-0.5 MN", "400 kN"]),
        "collapse_protection": st.sampled_from(["none", "provided", None]),
        "lightweight": st.sampled_from(["yes", "no", "none"]),
        "note": TEXTS,
        "openings": st.sampled_from(["none", [{"x": "1 m", "y": "0,5 m", "diameter": "100 mm"}]]),
        "waive": st.fixed_dictionaries({"sia262.least_rotation": TEXTS}),
    },
)
LAYERS = st.builds(dict.__or__, FACTS, st.sampled_from([{}, {"claimed": {"V_Rd": "800.0 kN", "k_e": "0.9"}}]))


@settings(derandomize=True, database=None, deadline=None, max_examples=60, phases=[Phase.generate])
@given(
    FACTS, st.dictionaries(TEXTS, st.tuples(LAYERS, st.dictionaries(TEXTS, LAYERS, max_size=3)), min_size=1, max_size=3)
)
def test_any_document_survives_both_writers(defaults, positions):
    listed = [
        {"id": name, **own} | ({"cases": [{"case": case, **facts} for case, facts in cases.items()]} if cases else {})
        for name, (own, cases) in positions.items()
    ]
    document = {"format": "1", "positions": listed} | ({"defaults": defaults} if defaults else {})
    assert source_of(to_yaml(document), "a.yaml").document == document
    again = source_of(to_xlsx(document, LIBRARY, "de")).document
    for position in (position for position in listed if "cases" in position):
        for name in set(position).intersection(*position["cases"]) - {"claimed", "waive"}:
            del position[name]  # every load case overrides it
    assert again == document


def test_mistakes_are_written_as_they_are_or_refused():
    document = {"format": "1", "positions": [{"id": "A", "h": "350 m", "colour": "red"}]}
    again = read_bytes(to_xlsx(document, LIBRARY), "a.xlsx", LIBRARY)
    assert again.document["positions"][0]["h"] == "350 m" and "'colour'" in str(again.problems[0])
    for wrong in ({"positions": ["A"]}, {"defaults": {"h": {"a": "1"}}}, {"defaults": {"openings": ["text"]}}):
        with pytest.raises(InputError, match="cannot hold"):
            to_xlsx(document | wrong, LIBRARY)


@pytest.mark.parametrize("language", LANGUAGES)
def test_both_templates_hold_the_same_project(language):
    workbook = source_of(xlsx_template(LIBRARY, language))
    document = source_of(yaml_template(LIBRARY, language), "a.yaml").document
    assert document["defaults"].pop("edition") is None
    assert workbook.document == document
    assert workbook.notices == []


@pytest.mark.parametrize("name", ["new.yaml", "new.xlsx"])
def test_a_template_passes_as_it_is_and_overwrites_nothing(name, tmp_path, capsys):
    path = tmp_path / name
    assert main(["new", str(path)]) == 0
    assert check(path)["verdict"] == "pass"
    path.write_bytes(b"mine")
    assert main(["new", str(path)]) == 2
    assert "exists already" in capsys.readouterr().err
    assert main(["new", str(tmp_path / "new.docx")]) == main(["new", str(tmp_path / "absent" / name)]) == 2
    assert [(file, file.read_bytes()) for file in tmp_path.iterdir()] == [(path, b"mine")]


def test_every_commented_line_of_the_yaml_template_may_be_switched_on():
    text = re.sub(r"(?m)^( {0,4})# (?=\w+:( |$)|  )", r"\1", yaml_template(LIBRARY, "de").decode())
    document = source_of(text.encode(), "a.yaml").document
    named = {*document["defaults"], *(name for position in document["positions"] for name in position)}
    assert {
        name for name, symbol in LIBRARY.symbols.items() if symbol.entry.is_input and not symbol.entry.supplied
    } <= named
    assert document["reactions"]["id"] == "Label"


def test_the_workbook_has_units_lists_and_help_in_the_language():
    sheet = openpyxl.load_workbook(io.BytesIO(xlsx_template(LIBRARY, "de")))["Positionen"]
    headers = {cell.value: cell for cell in sheet[2]}
    rules = {str(rule.sqref).split("3:")[0]: rule for rule in sheet.data_validations.dataValidation}
    assert headers.pop(None).column == 21 and len(headers) == 20
    spare = [cell.value for cell in sheet.parent["Listen"][sheet.parent["Listen"].max_row]]
    assert "phi_sw [mm]" in spare and "Listen" in rules["U2:AY2"].formula1
    assert "Plattenstärke" in headers["h [mm]"].comment.text
    assert "Rechteck,Kreis" in rules[headers["support"].column_letter].formula1
    assert all(rules[cell.column_letter].prompt for cell in headers.values())
    assert (
        sheet.cell(3, headers["top_x"].column).number_format == "@"
        or sheet.column_dimensions[headers["top_x"].column_letter].number_format == "@"
    )


def test_a_users_facts_are_in_the_templates_and_are_read(tmp_path):
    choices = ", ".join(f"a_rather_long_word_{number}" for number in range(20))
    (rules := tmp_path / "rules").mkdir()
    (rules / "own.yaml").write_text(f"- fact: finish\n  title: {{de: Oberfläche}}\n  choices: [{choices}]\n", "utf-8")
    for name in ("new.yaml", "new.xlsx"):
        assert main(["new", str(tmp_path / name), "--rules", str(rules), "--lang", "de"]) == 0
        assert check(tmp_path / name, rules=rules)["notices"] == []
    assert "# finish:" in (tmp_path / "new.yaml").read_text("utf-8")
    assert openpyxl.load_workbook(tmp_path / "new.xlsx")["Listen"]["T1"].value == "a_rather_long_word_19"
    source = read_bytes("id;Oberfläche\nA;x".encode(), "a.csv", engine_for([rules]).library)
    assert source.document["positions"] == [{"id": "A", "finish": "x"}]


def test_a_workbook_refuses_what_only_a_review_holds():
    for document in (
        read_yaml(EXAMPLES / "review.yaml"),
        {"format": "1", "positions": [{"id": "A", "exclude": "Old"}]},
    ):
        with pytest.raises(InputError, match="save the project as YAML"):
            to_xlsx(document, LIBRARY)
