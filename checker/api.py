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
from units.language import LANGUAGES, speaking, translator

__all__ = ["InputError", "Problem", "assess_files", "check", "write_report"]

tr = translator(__file__)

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
    mapping: File | Mapping[str, Any] | None = None,
) -> Assessment:
    if not (paths := as_paths(files)):
        raise InputError([Problem(tr("there is nothing to check. Name a project file"))])
    ready = engine_for(as_paths(rules), engine)
    given = mapping if mapping is None or isinstance(mapping, Mapping) else Path(mapping)
    return assess(read_files(paths, ready.library, Path(reactions) if reactions else None, given), ready, progress)


def check(
    files: File | Iterable[File],
    *,
    rules: File | Iterable[File] = (),
    engine: str = "builtin",
    reactions: File | None = None,
    mapping: File | Mapping[str, Any] | None = None,
    lang: str = "en",
    all_cases: bool = False,
) -> dict[str, Any]:
    """Check project files, and return the audit record. The arguments are the flags of `stanzcheck check`.

    `mapping` is a file with a section `mapping` or `reactions`, or the content of such a section `mapping`.
    Raises InputError, which lists every mistake in the files.
    """
    with speaking(known_language(lang)):
        record = build_record(assess_files(files, rules, engine, reactions, None, mapping), lang, all_cases=all_cases)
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
        with without_collection(), speaking(options.language):
            write_atomically(path, render(cast(Record, record), path.suffix.lower().removeprefix("."), options))
    except ReportError as error:
        raise InputError([Problem(str(error), str(path))]) from None
    except OSError as error:
        with speaking(options.language):
            message = tr(
                "cannot be written: {reason}. Check that the folder exists, and close the file in other programs",
                reason=error.strerror,
            )
        raise InputError([Problem(message, str(path))]) from None
