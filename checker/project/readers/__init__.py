"""Readers: from a file's bytes to a Source."""

import json
import re
from collections.abc import Sequence
from pathlib import Path

from checker.collector import without_collection
from checker.project.readers.files.formats import is_spreadsheet, read_grids
from checker.project.readers.limits import MAX_BYTES, check_size, refusal
from checker.project.readers.reactions.section import has_joining, read_joining
from checker.project.readers.translate import translate
from checker.project.readers.vocabulary import vocabulary_of
from checker.project.readers.words import choice_label
from checker.project.source import Source
from rules.language.library import Library
from rules.language.problems import InputError, Problem
from rules.language.text import decode
from rules.language.yamltext import line_of, load_yaml

__all__ = ["choice_label", "join_reactions", "read_bytes", "read_files"]

_SURROGATES = re.compile(r"(?<!\\)\\u[dD][89abAB][0-9a-fA-F]{2}\\u[dD][c-fC-F][0-9a-fA-F]{2}")
"""JSON escapes a character beyond U+FFFF as a pair, which YAML does not know."""


def _read_text(data: bytes, name: str, library: Library) -> Source:
    problems: list[Problem] = []
    text = decode(data, name)
    if text.lstrip().startswith("{"):
        text = _SURROGATES.sub(lambda pair: json.loads(f'"{pair[0]}"'), text)
    document = load_yaml(text, name, problems)
    translate(document, vocabulary_of(library), name, problems)
    return Source(name, document, lambda path: f"line {line_of(document, path)}", problems)


def _read_spreadsheet(data: bytes, name: str, library: Library) -> Source:
    from checker.project.readers.sheets.document import read_workbook

    vocabulary = vocabulary_of(library)
    grids = read_grids(data, name, lambda text: bool(vocabulary.heading(text)), lambda sheet: False)
    return read_workbook(grids, name, vocabulary)


def read_bytes(data: bytes, name: str, library: Library) -> Source:
    """Read a project file's content, which with its name tells the format. Raises InputError if it is unreadable."""
    check_size(len(data), name)
    with without_collection():
        source = (_read_spreadsheet if is_spreadsheet(data, name) else _read_text)(data, name, library)
    if has_joining(source):
        source.problems += read_joining(source, library)[1]
    return source


def join_reactions(sources: Sequence[Source], data: bytes, name: str, library: Library) -> list[Source]:
    """New Sources whose documents hold the forces of a table, as their `reactions` section says.

    Mistakes become problems of the Sources, and forces without a position become notices.
    """
    from checker.project.readers.reactions.join import join

    with without_collection():
        return join(sources, data, name, library)


def _name(path: Path) -> str:
    """A name in another encoding than the system's holds bytes that no report could show."""
    return str(path).encode("utf-8", "replace").decode()


def _content(path: Path) -> bytes:
    try:
        if path.is_dir():
            raise refusal(str(path), "is a folder. Name the files in it, as *.xlsx")
        check_size(path.stat().st_size, str(path))
        with path.open("rb") as file:
            return file.read(MAX_BYTES + 1)
    except OSError as error:
        cure = "Close it in other programs" if isinstance(error, PermissionError) else "Check the name"
        raise refusal(str(path), f"cannot be read: {error.strerror}. {cure}") from None


def read_files(paths: Sequence[Path], library: Library, reactions: Path | None = None) -> list[Source]:
    """Read project files. One that cannot be read gives a Source with problems and no document."""
    sources = []
    for path in paths:
        try:
            sources.append(read_bytes(_content(path), _name(path), library))
        except InputError as error:
            sources.append(Source(str(path), None, problems=error.problems))
    if reactions is None:
        for source in filter(has_joining, sources):
            said = "has a section 'reactions', but no table of forces was joined. Name it with --reactions"
            source.notices.append(f"{Path(source.name).name}: {said}.")
        return sources
    try:
        return join_reactions(sources, _content(reactions), _name(reactions), library)
    except InputError as error:
        return [*sources, Source(str(reactions), None, problems=error.problems)]
