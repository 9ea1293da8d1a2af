"""Every message that goes through `tr` is translated, with the same fields."""

import ast
from string import Formatter

import pytest
from support import ROOT, read_yaml

from units.language import CATALOGUE, LANGUAGES, speaking, translator

FOLDERS = sorted(
    {path.parent for top in ("units", "rules", "reports", "checker") for path in (ROOT / top).rglob("*.py")}
)


def fields(text):
    return {name for _, name, _, _ in Formatter().parse(text) if name is not None}


def calls_in(folder):
    for path in folder.glob("*.py"):
        for node in ast.walk(ast.parse(path.read_text(encoding="utf-8"))):
            if isinstance(node, ast.Call) and getattr(node.func, "id", "") == "tr":
                assert isinstance(node.args[0], ast.Constant), f"{path.name}:{node.lineno} must pass a plain string"
                yield node.args[0].value, {keyword.arg for keyword in node.keywords}


@pytest.mark.parametrize("folder", FOLDERS, ids=lambda folder: folder.relative_to(ROOT).as_posix())
def test_the_catalogue_holds_exactly_the_messages_of_its_folder(folder):
    calls = list(calls_in(folder))
    catalogue = read_yaml(folder / CATALOGUE) if (folder / CATALOGUE).exists() else {}
    assert set(catalogue) == {english for english, _ in calls}
    for english, passed in calls:
        assert fields(english) == passed, english
        assert {language: fields(text) for language, text in catalogue[english].items()} == dict.fromkeys(
            LANGUAGES[1:], passed
        ), english
        assert "ß" not in catalogue[english]["de"]


def test_a_message_follows_the_language_of_its_block(tmp_path):
    (tmp_path / CATALOGUE).write_text('"{name} is missing": {de: "{name} fehlt"}', encoding="utf-8")
    say = translator(str(tmp_path / "module.py"))
    with speaking("de"):
        assert say("{name} is missing", name="{h}") == "{h} fehlt"
    assert say("{name} is missing", name="h") == "h is missing"
