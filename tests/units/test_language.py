"""Every message goes through `tr`, and is translated with the same fields."""

import ast
import re
from string import Formatter

import pytest
from support import ROOT

from units import system_reason
from units.language import CATALOGUES, LANGUAGES, catalogue, tr, use_language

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


@pytest.mark.parametrize("language", LANGUAGES[1:])
def test_a_catalogue_holds_exactly_the_phrases_and_the_messages_with_their_fields(language):
    calls = [call for folder in FOLDERS for call in calls_in(folder)]
    assert [english for english, passed in calls if fields(english) != passed] == []
    wanted = {key: fields(text) for key, text in catalogue().items()} | dict(calls)
    assert {key: fields(text) for key, text in catalogue(language).items()} == wanted
    assert [text for text in catalogue(language).values() if not text or "ß" in text] == []


@pytest.mark.parametrize("language", LANGUAGES)
def test_no_key_is_repeated(language):
    lines = (CATALOGUES / f"{language}.yaml").read_text(encoding="utf-8").splitlines()
    assert sum(line[:1] not in ("", "#") for line in lines) == len(catalogue(language))


REFUSALS = {"Problem", "NotationError", "FormulaError", "ReportError", "Mistake", "problem", "note", "refusal"}
WORDS = re.compile(r"[A-Za-z]{2,},? [a-z]{2,}")
CURE = re.compile(r"[a-z']\. [A-Z][a-z]+ [a-z']")
UNSPOKEN = ("checker/cli/__init__.py", "checker/web/guards.py")
"""What these say arises before any language is known."""


def bare_messages(node, is_refusal=False):
    """English outside `tr`: any words in a refusal, and anywhere a sentence that is followed by its cure."""
    pattern = WORDS if is_refusal else CURE
    if isinstance(node, ast.Constant):
        # Braces and quotes mark an example of input or a command, which is the same in every language.
        if isinstance(node.value, str) and not set(node.value) & set('{"') and pattern.search(node.value):
            yield node.value
    elif not (isinstance(node, ast.Expr) and isinstance(node.value, ast.Constant)):
        name = getattr(node.func, "id", getattr(node.func, "attr", "")) if isinstance(node, ast.Call) else ""
        for child in node.keywords if name == "tr" else ast.iter_child_nodes(node):
            yield from bare_messages(child, is_refusal or name in REFUSALS)


def test_no_error_is_built_from_a_bare_string():
    paths = {path.relative_to(ROOT).as_posix(): path for folder in FOLDERS for path in folder.glob("*.py")}
    trees = {name: ast.parse(path.read_text(encoding="utf-8")) for name, path in paths.items() if name not in UNSPOKEN}
    assert [(name, text) for name, tree in trees.items() for text in bare_messages(tree)] == []


@pytest.mark.parametrize(
    ("source", "count"),
    [
        ('Problem(f"{name} is missing")', 1),
        ('reading.note(place, tr("{cure}", cure="Add it"))', 1),
        ('message = "is missing. Add it"', 1),
        ('FormulaError(tr("is missing. Add it"))', 0),
    ],
)
def test_a_bare_string_is_noticed(source, count):
    assert len(list(bare_messages(ast.parse(source)))) == count


def test_the_usual_refusals_of_the_system_are_worded(tmp_path):
    with pytest.raises(OSError) as missing:
        (tmp_path / "absent").read_text(encoding="utf-8")
    with use_language("de"):
        assert system_reason(missing.value) == "Datei oder Ordner nicht gefunden"
        assert system_reason(OSError(9999, "Something rare")) == "Something rare"
    assert system_reason(missing.value) == missing.value.strerror


def test_a_message_follows_the_language_of_its_block():
    with use_language("de"):
        assert tr("in {file}", file="{h}") == "in {h}"
        assert tr("is missing") == "fehlt"
    assert tr("is missing") == "is missing"
