"""The manual says what the program does: its examples run, and its links, options and terms exist."""

import re
import shutil

import pytest
import yaml
from manual import PAGES, blocks, commands, examples, files, not_printed
from support import EXAMPLES, ROOT

from checker.cli import main
from checker.cli.arguments import parser


def name(page):
    return page.relative_to(ROOT).as_posix()


def text_of(page):
    return page.read_text(encoding="utf-8")


def is_quick(page):
    """The tests of the example building run it once, and read the tutorial then."""
    return examples(page) and "examples/building" not in text_of(page) and page.parent.name != "tutorial"


@pytest.mark.parametrize("page", list(filter(is_quick, PAGES)), ids=name)
def test_the_examples_print_what_the_page_shows(page, tmp_path, monkeypatch, capsys):
    shutil.copytree(EXAMPLES, tmp_path / "examples", ignore=shutil.ignore_patterns("building"))
    monkeypatch.chdir(tmp_path)
    for file, text in files(page).items():
        (tmp_path / file).write_text(text, encoding="utf-8")
    for example in examples(page):
        for command in example.commands:
            assert main(command) in (0, 1, 3), capsys.readouterr().err
        assert not_printed(example.printed, capsys.readouterr().out) == []


@pytest.mark.parametrize("page", PAGES, ids=name)
def test_commands_and_snippets_are_well_formed(page):
    inline = re.findall(r"`(stanzcheck [^`]+)`", text_of(page)) if "Generated" not in text_of(page)[:99] else []
    for command in commands("\n".join([*inline, *(text for _, text in blocks(page))])):
        parser().parse_args(command)
        assert all((ROOT / word).exists() for word in command if word.startswith("examples/"))
    for language, text in blocks(page):
        if language == "yaml":
            yaml.load(text, yaml.BaseLoader)


def test_the_python_example_runs(tmp_path, monkeypatch):
    (code,) = (text for language, text in blocks(ROOT / "docs" / "developers" / "python.md") if language == "python")
    shutil.copytree(EXAMPLES, tmp_path / "examples", ignore=shutil.ignore_patterns("building"))
    monkeypatch.chdir(tmp_path)
    exec(code, {})
    assert len(list(tmp_path.glob("floor.*"))) == 1


def test_the_examples_for_a_pack_load(tmp_path):
    """But for the numbering, which repeats a built-in one."""
    shown = blocks(ROOT / "docs" / "developers" / "writing-rules.md")
    entries = (text for _, text in shown if text.startswith("- ") and not text.startswith("- numbering"))
    (tmp_path / "office.yaml").write_text("".join(entries), encoding="utf-8")
    assert main(["rules", "office.spacing", "--rules", str(tmp_path)]) == 0


def test_nothing_is_installed_from_pypi_by_our_name():
    assert [name(page) for page in PAGES if re.search(r"install [\"']?stanzcheck", text_of(page))] == []


def links(page):
    """Each file of the project that a page links to or shows, with the anchor."""
    found = re.findall(r'(?:\]\(|src=")([^)#:"]*)(?:#([^)]+))?[)"]', text_of(page))
    return [((page.parent / (target or page.name)).resolve(), anchor) for target, anchor in found]


@pytest.mark.parametrize("page", PAGES, ids=name)
def test_the_links_find_their_files_and_headings(page):
    for target, anchor in links(page):
        assert target.exists()
        if anchor:
            headings = re.findall(r"^#+ (.+)", text_of(target), re.M)
            assert anchor in [re.sub(r"[^\w -]", "", heading.lower()).replace(" ", "-") for heading in headings]


def test_the_index_has_every_page_and_every_picture_is_shown():
    index = ROOT / "docs" / "README.md"
    assert set(PAGES) - {target for target, _ in links(index)} == {index, ROOT / "README.md"}
    assert set((ROOT / "docs" / "images").iterdir()) <= {target for page in PAGES for target, _ in links(page)}


def test_the_glossary_has_the_programs_words():
    packs = "".join(map(text_of, [*ROOT.glob("rules/*/*.yaml"), ROOT / "checker/project/readers/words.yaml"]))
    rows = re.findall(r"^\| (?!English)(.+)", text_of(ROOT / "docs" / "glossary.md"), re.M)
    for column, language in enumerate(("en", "de", "fr", "it")):
        known = (packs + text_of(ROOT / "units" / "catalogues" / f"{language}.yaml")).lower()
        assert [term for row in rows if (term := row.split(" | ")[column]).lower() not in known] == []
