"""Joining a table of support forces."""

import copy
import csv
import json

import pytest
from sheet_support import LIBRARY, as_csv, as_xlsx, record_from, results, source_of
from support import COLUMN, EXAMPLES, read_yaml

from checker.cli import main
from checker.project.readers import join_reactions, read_files
from checker.source import Source
from rules.language.problems import InputError

PROJECT, TABLE = EXAMPLES / "reactions.yaml", EXAMPLES / "reactions.csv"
SECTION = {"id": "Node", "case": "LC", "cases": ["ULS 1", "ULS 2"], "forces": {"V_d": {"column": "Pz", "sign": "-1"}}}
FORCES = [["Node", "LC", "Pz [kN]"], ["A", "ULS 1", -400], ["A", "ULS 2", -380.5], ["A", "SLS", -300]]
DEFAULTS = {name: value for name, value in COLUMN.items() if name != "V_d"}


def joined(table=FORCES, positions=({"id": "A"},), defaults=DEFAULTS, **section):
    document = {"format": "1", "defaults": defaults, "reactions": SECTION | section, "positions": list(positions)}
    before = copy.deepcopy(document)
    (source,) = join_reactions([Source("floor.yaml", document)], as_xlsx(table), "forces.xlsx", LIBRARY)
    assert document == before
    return source


def verdicts(source):
    return {(entry["id"], entry["case"]): entry["verdict"] for entry in results(source)}


def test_the_example_as_csv_and_as_a_workbook_with_numbers():
    (source,) = read_files([PROJECT], LIBRARY, TABLE)
    assert source.document["positions"][0]["cases"] == [
        {"case": "ULS 1", "V_d": "1410.6 kN", "M_xd": "-8.2 kN-m", "M_yd": "12.5 kN-m"},
        {"case": "ULS wind Max", "V_d": "1295.3 kN", "M_xd": "-41.7 kN-m", "M_yd": "9.8 kN-m"},
        {"case": "ULS wind Min", "V_d": "1104.9 kN", "M_xd": "28.4 kN-m", "M_yd": "11.6 kN-m"},
    ]
    assert verdicts(source)["3", ""] == "open"
    assert any("without a position" in notice and "'4'" in notice for notice in source.notices)
    lines = csv.reader(TABLE.read_text(encoding="utf-8").splitlines())
    rows = [[float(cell) if cell[-1:].isdigit() and " " not in cell else cell for cell in row] for row in lines]
    workbook = as_xlsx({"Joints": [["Story", "Label", "Global X"], ["Base", 1, 0]], "Joint Reactions": rows})
    (other,) = join_reactions(read_files([PROJECT], LIBRARY), workbook, "export.xlsx", LIBRARY)
    assert results(other) == results(source)


def test_the_record_recomputes_without_the_table(tmp_path, capsys):
    assert main(["check", str(PROJECT), "--reactions", str(TABLE), "--report", str(tmp_path / "r.json")]) == 3
    assert "forces without a position" in capsys.readouterr().out
    assert str(EXAMPLES) not in json.loads((tmp_path / "r.json").read_bytes())["notices"][0]
    assert main(["verify", str(tmp_path / "r.json")]) == 0


def test_without_the_table_every_position_is_open():
    assert set(verdicts(read_files([PROJECT], LIBRARY)[0]).values()) == {"open"}


def test_the_wrong_sign_never_passes():
    assert set(verdicts(joined()).values()) == {"pass"}
    assert "pass" not in verdicts(joined(forces={"V_d": {"column": "Pz", "sign": "+1"}})).values()


def test_a_default_does_not_stand_in_for_a_missing_force_or_case():
    source = joined([*FORCES, ["B", "ULS 1", -400]], [{"id": "A"}, {"id": "B"}, {"id": "C"}], COLUMN)
    opened = [key for key, verdict in verdicts(source).items() if verdict == "open"]
    assert opened == [("B", "ULS 2"), ("C", "")]


def test_own_load_cases_are_kept_and_completed():
    own = [{"case": "ULS 2", "q_d": "2 kN/m2"}, {"case": "Fire", "V_d": "200 kN"}]
    assert joined(positions=[{"id": "A", "cases": own}]).document["positions"][0]["cases"] == [
        {"case": "ULS 2", "q_d": "2 kN/m2", "V_d": "380.5 kN"},
        {"case": "Fire", "V_d": "200 kN"},
        {"case": "ULS 1", "V_d": "400 kN"},
    ]


@pytest.mark.parametrize(("cases", "names"), [("all", "ULS 1,ULS 2,SLS"), (["uls*"], "ULS 1,ULS 2"), ("ULS2", "ULS 2")])
def test_choosing_cases(cases, names):
    assert [case["case"] for case in joined(cases=cases).document["positions"][0]["cases"]] == names.split(",")


def test_whole_numbers_that_were_exported_with_decimals_find_their_position():
    table = [["Node", "LC", "Pz [kN]"], *([name, "ULS 1", -400] for name in ("12.0", "1.3E+01", "1.10", "1E2"))]
    source = joined(table, [{"id": name} for name in ("12", "13", "1.1", "100")], cases="all")
    assert list(verdicts(source).values()) == ["pass", "pass", "open", "open"]


def test_a_table_without_cases_or_units():
    forces = {"V_d": {"column": "Pz", "sign": "+1", "unit": "MN"}}
    source = joined([["Node", "Pz"], ["A", 0.4]], case=None, cases=None, forces=forces)
    assert source.document["positions"] == [{"id": "A", "V_d": "0.4 MN"}]


@pytest.mark.parametrize(
    ("changes", "said"),
    [
        ({"forces": {"V_d": "Pz"}}, "never guessed"),
        ({"forces": {"V_d": {"column": "Pz", "sign": "2"}}}, "never guessed"),
        ({"forces": {"V_d": {"column": "Fz", "sign": "1"}}}, "no column 'Fz'. Its headers are: 'Node', 'LC'"),
        ({"forces": {"V_d": {"column": "Pz", "sign": "1", "unit": "MN"}}}, "the table says 'kN'"),
        ({"forces": {"Vd": {"column": "Pz", "sign": "1"}}}, "Did you mean 'V_d'?"),
        ({"cases": None}, "List the design cases"),
        ({"cases": ["ULS 1", "ULS 3"]}, "no row has 'ULS 3'"),
        ({"sheet": "Reactions"}, "no sheet 'Reactions'"),
        ({"sign": "-1"}, "is not known here"),
        ({"table": {"One": FORCES, "Two": FORCES}}, "several sheets"),
        ({"table": [["Node", "LC", "Pz"], *FORCES[1:]]}, "cell C1, Pz: has no unit"),
        ({"table": [*FORCES, ["A", "ULS 1", -500]]}, "row 5, position 'A': has the same id and case"),
        ({"table": [*FORCES, ["B", "ULS 1", ""]]}, "cell C5, position 'B', Pz: is empty"),
        ({"table": [*FORCES, ["", "ULS 1", -500]]}, "cell A5, Node: is empty"),
        ({"table": [*FORCES, ["A", "", -500]]}, "cell B5"),
        ({"table": [*FORCES[:2], ["A", "ULS 2", -4e8]]}, "forces.xlsx, sheet 'Floor', cell C3"),
        ({"positions": [{"id": "A", "V_d": "1 kN"}]}, "given here and in the table"),
    ],
)
def test_mistakes(changes, said):
    with pytest.raises(InputError) as caught:
        record_from(joined(**changes))
    assert said in str(caught.value)


def test_a_table_needs_the_section():
    document = read_yaml(PROJECT)
    del document["reactions"]
    (source,) = join_reactions([Source("floor.yaml", document)], TABLE.read_bytes(), "forces.csv", LIBRARY)
    assert "does not say how" in str(source.problems[0])
    assert "cannot be read" in str(read_files([PROJECT], LIBRARY, EXAMPLES / "absent.csv")[-1].problems[0])


def test_the_section_and_the_table_in_the_projects_own_workbook():
    rows = [["sheet", "Forces"], ["id", "Node"], ["case", "LC"], ["cases", "ULS 1", "ULS 2"], ["V_d", "Pz", -1]]
    data = as_xlsx({"Floor": [["id"], ["A"]], "Defaults": list(DEFAULTS.items()), "Reactions": rows, "Forces": FORCES})
    (source,) = join_reactions([source_of(data)], data, "floor.xlsx", LIBRARY)
    assert results(source) == results(joined())


def test_several_files_share_one_table():
    first = Source("a.yaml", {"format": "1", "reactions": SECTION, "positions": [{"id": "B"}]})
    second = source_of(as_csv([["id", "h [mm]"], ["A", 300]]), "b.csv")
    sources = join_reactions([first, second], as_csv(FORCES), "forces.csv", LIBRARY)
    assert len(sources[1].document["positions"][0]["cases"]) == 2
    assert not any("without a position" in notice for source in sources for notice in source.notices)


def test_a_forgotten_table_is_noted():
    (notice,) = read_files([PROJECT], LIBRARY)[0].notices
    assert "--reactions" in notice
