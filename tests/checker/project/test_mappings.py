"""Asking what unknown columns hold, and reading with the answers."""

import json

import pytest
from sheet_support import LIBRARY, as_csv, as_xlsx, errors_of, source_of
from support import COLUMN

import checker
from checker.cli import main
from checker.project.readers import read_bytes
from checker.project.readers.preview import preview, preview_reactions, targets
from checker.project.writers import to_xlsx, to_yaml

ROWS = [
    ["Objekt", "Last", "Typ", "Deckenstärke", "Spannwiete x [m]", "Farbe", "Fuss"],
    ["A", -400, "I", 30, 7.2, "rot", "30/40"],
    ["B", -250, "R", 30, 7.2, "blau", "Ø35"],
]
MAPPING = {
    "Objekt": "id",
    "Last": {"fact": "V_d", "unit": "kN", "sign": "-1"},
    "Typ": {"fact": "position", "words": {"I": "interior", "R": "edge"}},
    "Deckenstärke": {"fact": "h", "unit": "cm"},
    "Spannwiete x": {"fact": "l_x"},
    "Farbe": "ignore",
    "Fuss": {"fact": "size", "unit": "cm"},
}
FIRST = {"id": "A", "V_d": "400 kN", "position": "interior", "h": "30 cm", "l_x": "7.2 m"}
FIRST |= {"support": "rectangle", "a_x": "30 cm", "a_y": "40 cm"}


@pytest.mark.parametrize("data", [as_xlsx(ROWS), as_csv(ROWS)], ids=["xlsx", "csv"])
def test_one_round_of_questions(data):
    asked = {question.header: question for question in preview(data, "a.csv", LIBRARY).questions}
    assert set(asked) == set(ROWS[0])
    assert asked["Last"].values == ("-400", "-250") and asked["Last"].likely[0].fact == "V_d"
    assert asked["Deckenstärke"].reason == "unit" and asked["Deckenstärke"].likely == (("h", ("mm", "cm")),)
    assert asked["Spannwiete x [m]"].likely == (("l_x", ("m",)),)
    assert asked["Fuss"].likely[0].fact == "size" and asked["Farbe"].likely == ()
    source, questions = preview(data, "a.csv", LIBRARY, MAPPING)
    assert (questions, source.problems) == ([], [])
    assert source.document["positions"][0] == FIRST and source.document["mapping"] == MAPPING
    assert "'Farbe'" in source.notices[0] and source.own_cells[1] == ("", "B", "", "Farbe", "blau")


def test_every_target_can_be_mapped():
    mapping = {
        f"c{number}": {"fact": one.fact, "unit": "".join(one.units[:1])} for number, one in enumerate(targets(LIBRARY))
    }
    assert read_bytes(b"id;h [mm]\nA;300\n", "a.csv", LIBRARY, mapping).problems == []


def test_a_suggestion_fits_the_unit_and_the_values():
    for header, value in (
        ("Spannwiete x [kN]", 7),
        ("Spannwiete x [m]", 7200),
        ("Spannwiete x", "lang"),
        ("Vk [kN]", 400),
    ):
        (question,) = preview(as_xlsx([["id", "h [mm]", header], ["A", 300, value]]), "a.xlsx", LIBRARY).questions
        assert question.likely == ()


@pytest.mark.parametrize(
    ("entry", "said"),
    [
        ({"fact": "V_d", "unit": "MN"}, "the table says 'kN'"),
        ({"fact": "V_d", "unit": "ton"}, "not a known unit"),
        ({"fact": "V_d", "sign": "2"}, "its sign"),
        ({"fact": "V_k"}, "docs/reference/facts.md"),
        ({"unit": "kN"}, "must be 'ignore'"),
    ],
)
def test_mistakes_in_a_mapping(entry, said):
    problems = read_bytes(b"id;Last [kN]\nA;300\n", "a.csv", LIBRARY, {"Last": entry}).problems
    assert any(said in problem.message for problem in problems)


def test_a_sheet_of_the_workbook_may_hold_the_mapping():
    own = [["Spalte", "Angabe", "Einheit"], ["Last", "V_d", "MN"], ["Farbe", "ignorieren"]]
    source = source_of(as_xlsx({"Liste": [["id", "Last", "Farbe"], ["A", 0.4, "rot"]], "Zuordnung": own}))
    assert source.document["positions"] == [{"id": "A", "V_d": "0.4 MN"}]


@pytest.mark.parametrize("saved", ["saved.yaml", "saved.xlsx"])
def test_a_saved_project_lends_its_mapping_to_the_next_revision(saved, tmp_path, capsys):
    document = read_bytes(as_xlsx(ROWS), "a.xlsx", LIBRARY, MAPPING).document
    (tmp_path / saved).write_bytes(to_yaml(document) if saved.endswith("yaml") else to_xlsx(document, LIBRARY))
    assert read_bytes((tmp_path / saved).read_bytes(), saved, LIBRARY).document == document
    (path := tmp_path / "b.csv").write_bytes(as_csv([ROWS[0], ["A", -450, *ROWS[1][2:]]]))
    assert main(["check", str(path)]) == 2
    assert main(["check", str(path), "--mapping", str(tmp_path / saved), "--format", "json"]) == 3
    for record in (json.loads(capsys.readouterr().out), checker.check(path, mapping=MAPPING)):
        assert record["positions"][0]["values"]["V_d"]["value"] == 450


def test_a_mapping_file_says_how_reactions_are_joined(tmp_path):
    joining = {"id": "Node", "case": "Case", "cases": "all", "forces": {"V_d": {"column": "FZ", "sign": "+1"}}}
    (tmp_path / "m.yaml").write_bytes(to_yaml({"reactions": joining}))
    (tmp_path / "p.yaml").write_bytes(to_yaml({"format": "1", "defaults": COLUMN, "positions": [{"id": "7"}]}))
    (tmp_path / "f.csv").write_bytes(table := b"Node/Case;FZ (kN);MX (kNm)\n7/ULS1;312,5;3,1\n7/ULS2;412,5;3,1\n")
    (sheet,) = preview_reactions(table, "f.csv", LIBRARY)
    assert [(c.header, c.unit, c.likely) for c in sheet.columns][:3] == [
        ("Node", "", ("id",)),
        ("Case", "", ("case",)),
        ("FZ (kN)", "kN", ("V_d",)),
    ]
    record = checker.check(tmp_path / "p.yaml", reactions=tmp_path / "f.csv", mapping=tmp_path / "m.yaml")
    assert max(entry["values"]["V_d"]["value"] for entry in record["positions"]) == 412.5
    with pytest.raises(checker.InputError, match="holds no section"):
        checker.check(tmp_path / "p.yaml", mapping=tmp_path / "p.yaml")


def test_errors_and_their_places_follow_the_language(tmp_path, capsys):
    (path := tmp_path / "a.xlsx").write_bytes(as_xlsx([["id", "h [m]"], ["A", 350]]))
    with pytest.raises(checker.InputError) as caught:
        checker.check(path, lang="de")
    assert "Blatt 'Floor', Zelle B2, Position 'A', h: '350 m' liegt ausserhalb" in str(caught.value.problems[0])
    assert main(["check", str(path), "--lang", "fr"]) == 2
    assert "erreur : " in (said := capsys.readouterr().err) and "feuille 'Floor', cellule B2" in said
    assert "sheet 'Floor'" in errors_of(path.read_bytes())[0]
