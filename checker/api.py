"""Checking a project from Python."""

from collections.abc import Iterable, Mapping
from os import PathLike
from pathlib import Path
from typing import Any, cast

from checker.assessment import Assessment, assess
from checker.audit.building import build_record
from checker.collector import without_collection
from checker.engine.run import Progress
from checker.packs import engine_for
from checker.project.readers import read_files
from reports.files import write_atomically
from reports.record.types import Record
from reports.render import Options, ReportError, render
from rules.language.problems import InputError, Problem
from units.language import LANGUAGES

__all__ = ["InputError", "Problem", "assess_files", "check", "write_report"]

File = str | PathLike[str]


def as_paths(files: File | Iterable[File]) -> list[Path]:
    return [Path(files)] if isinstance(files, str | PathLike) else [Path(file) for file in files]


def known_language(language: str) -> str:
    if language not in LANGUAGES:
        raise ValueError(f"lang must be one of {', '.join(LANGUAGES)}")
    return language


def assess_files(
    files: File | Iterable[File],
    rules: File | Iterable[File] = (),
    engine: str = "builtin",
    reactions: File | None = None,
    progress: Progress | None = None,
) -> Assessment:
    if not (paths := as_paths(files)):
        raise InputError([Problem("there is nothing to check. Name a project file")])
    ready = engine_for(as_paths(rules), engine)
    return assess(read_files(paths, ready.library, Path(reactions) if reactions else None), ready, progress)


def check(
    files: File | Iterable[File],
    *,
    rules: File | Iterable[File] = (),
    engine: str = "builtin",
    reactions: File | None = None,
    lang: str = "en",
    all_cases: bool = False,
) -> dict[str, Any]:
    """Check project files, and return the audit record. The arguments are the flags of `stanzcheck check`.

    Raises InputError, which lists every mistake in the files.
    """
    record = build_record(assess_files(files, rules, engine, reactions), known_language(lang), all_cases=all_cases)
    return cast(dict[str, Any], record)


def write_report(
    record: Mapping[str, Any],
    file: File,
    *,
    lang: str | None = None,
    templates: File | None = None,
    logo: File | None = None,
    unabridged: bool = False,
) -> None:
    """Write a record as the report that the file's ending names: .html, .pdf, .xlsx, .dxf or .json.

    The language is the record's unless `lang` says otherwise. Raises InputError if the report cannot be written.
    """
    path = Path(file)
    options = Options(
        known_language(lang or record["language"]),
        Path(templates) if templates else None,
        Path(logo) if logo else None,
        unabridged,
    )
    try:
        with without_collection():
            write_atomically(path, render(cast(Record, record), path.suffix.lower().removeprefix("."), options))
    except ReportError as error:
        raise InputError([Problem(str(error), str(path))]) from None
    except OSError as error:
        cure = "Check that the folder exists, and close the file in other programs"
        raise InputError([Problem(f"cannot be written: {error.strerror}. {cure}", str(path))]) from None
