"""Help, usage errors and the mistakes of a user's pack follow `--lang`."""

import json

import pytest
from support import COLUMN, project

from checker.cli import main


@pytest.mark.parametrize(
    ("words", "said"),
    [
        (["check", "--lang", "de"], "Fehler: diese Argumente fehlen: FILE"),
        (["--lang", "de", "check"], "Fehler: diese Argumente fehlen: FILE"),
        (["check", "--lang=fr", "a.yaml", "--nope"], "arguments inconnus : --nope"),
        (["check", "a.yaml", "--format", "xml", "--lang", "it"], "argomento --format: 'xml' non è noto"),
        (["serve", "--lang", "de", "--port", "x"], "Argument --port: eine Zahl von 1 bis 65535"),
        (["rules", "--lang", "de", "--rules"], "ein Wert fehlt"),
        (["rules", "--lang", "xx"], "error: argument --lang: invalid choice: 'xx'"),
    ],
)
def test_usage_errors(words, said, capsys):
    with pytest.raises(SystemExit) as stop:
        main(words)
    assert stop.value.code == 2
    assert said in capsys.readouterr().err


def test_help(capsys):
    with pytest.raises(SystemExit):
        main(["check", "--help", "--lang", "de"])
    shown = capsys.readouterr().out
    assert shown.startswith("Aufruf: stanzcheck check")
    assert all(words in shown for words in ("ein Projekt prüfen", "Optionen:", "diese Hilfe zeigen"))


def test_each_kind_of_mistake_in_an_entry(tmp_path, capsys):
    mistakes = {
        "{id: own.a, requires: h > 0, otherwise: maybe}": "'otherwise': ist nicht bekannt. Möglich sind: 'fail'",
        "{id: own.b, requires: [h]}": "'requires': muss ein einzelner Wert sein",
        "{id: own.c, requires: h > 0, tolerance: 2}": "Eine Zahl < 1 angeben",
        "{id: own.d, requires: h > 0, when: x}": "'when': muss Schlüssel mit Werten enthalten",
        "{id: own.e}": "genau eines angeben",
        "{requires: h > 0}": "'id': fehlt",
        "{id: own.g, requires: h > > 0}": "die Formel 'h > > 0' ist nicht lesbar",
    }
    (tmp_path / "own.yaml").write_text("".join(f"- {entry}\n" for entry in mistakes), encoding="utf-8")
    assert main(["rules", "--rules", str(tmp_path), "--lang", "de"]) == 2
    lines = capsys.readouterr().err.splitlines()
    for number, said in enumerate(mistakes.values(), 1):
        assert any(f"Zeile {number}" in line and said in line for line in lines), said


def test_a_mistake_in_dimensions(tmp_path, capsys):
    (tmp_path / "own.yaml").write_text("- {id: own.a, requires: h > 200}", encoding="utf-8")
    assert main(["rules", "--rules", str(tmp_path), "--lang", "fr"]) == 2
    assert "dans une comparaison : longueur contre un nombre sans unité" in capsys.readouterr().err


def test_contradictory_input(tmp_path, capsys):
    path = tmp_path / "project.json"
    path.write_text(json.dumps(project(COLUMN | {"d_v": "2 m"})), encoding="utf-8")
    assert main(["check", str(path), "--lang", "de"]) == 2
    assert "d_v ist grösser als die statische Höhe d" in capsys.readouterr().err


@pytest.mark.parametrize(
    ("floor", "case", "edge", "none"),
    [
        ("Geschoss", "Lastfall", "Rand Ost", "keine"),
        ("Étage", "Cas de charge", "Bord est", "aucun"),
        ("Piano", "Caso di carico", "Bordo est", "nessuno"),
    ],
)
def test_the_words_that_cures_name_are_read(tmp_path, capsys, floor, case, edge, none):
    path = tmp_path / "columns.csv"
    rows = [f"id;{floor};{case};{edge} [mm];V_d [kN]", "A1;EG;1;200;300", f"A1;EG;2;{none};310", "A1;OG;1;200;300"]
    path.write_text("\n".join(rows) + "\n", encoding="utf-8")
    assert main(["check", str(path), "--format", "json", "--all-cases"]) == 3
    record = json.loads(capsys.readouterr().out)
    assert [(row["floor"], row["case"]) for row in record["positions"]] == [("EG", "1"), ("EG", "2"), ("OG", "1")]
