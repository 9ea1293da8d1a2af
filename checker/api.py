"""Checking a project from Python."""

from collections.abc import Iterable, Mapping, Sequence
from dataclasses import replace
from os import PathLike
from pathlib import Path
from typing import Any, cast

from checker.assessment import Assessment, assess
from checker.audit.building import build_record
from checker.audit.revisions.ledger import Handed, handed_by, other_project, with_numbers
from checker.audit.stored import opened
from checker.audit.verification import Verification, verify_stored
from checker.engine.rows import Row
from checker.engine.run import Progress
from checker.packs import engine_for, engine_for_project, engine_of, idle_rules
from checker.review.files import Earlier, Files, read_project_files
from reports.files import write_together
from reports.letter import render_letter
from reports.record.positions import entries_of
from reports.record.types import Record
from reports.render import Options, ReportError, render
from rules.language.loading.loader import builtin_packs, packs_in
from rules.language.problems import InputError, Problem
from units import system_reason
from units.language import LANGUAGES, tr, use_language

__all__ = [
    "InputError",
    "Problem",
    "Verification",
    "assess_revision",
    "check",
    "verify",
    "write_objections",
    "write_report",
]

File = str | PathLike[str]


def as_paths(files: File | Iterable[File]) -> list[Path]:
    return [Path(files)] if isinstance(files, str | PathLike) else [Path(file) for file in files]


def known_language(language: str) -> str:
    if language not in LANGUAGES:
        raise ValueError(f"lang must be one of {', '.join(LANGUAGES)}")
    return language


def _earlier(handed: Handed) -> Earlier:
    inputs = handed.stored.record["inputs"] if handed.stored else []
    return Earlier(handed.name, [file["layers"] for file in inputs if "layers" in file], handed.handover["previous"])


def assess_revision(
    files: File | Iterable[File],
    rules: File | Iterable[File] = (),
    engine: str = "builtin",
    reactions: File | None = None,
    progress: Progress | None = None,
    mapping: File | Mapping[str, Any] | None = None,
    previous: File | Mapping[str, Any] | None = None,
) -> tuple[Assessment, Files]:
    """Judge project files, and return also what was read, with the previous revision. Raises InputError."""
    if not (paths := as_paths(files)):
        raise InputError([Problem(tr("there is nothing to check. Name a project file"))])
    ready = engine_for(as_paths(rules), engine)
    given = mapping if mapping is None or isinstance(mapping, Mapping) else Path(mapping)
    forces, handed = Path(reactions) if reactions else None, list[Handed]()

    def read_earlier(file: File | Mapping[str, Any]) -> Earlier:
        handed.append(handed_by(file))
        return _earlier(handed[-1])

    earlier = None if previous is None else read_earlier(previous)
    read = read_project_files(paths, ready.library, forces, given, earlier, read_earlier)
    if (chosen := engine_for_project(ready, read.sources)) is not ready:
        # The headers of a table may name facts that only this code knows.
        read = read_project_files(paths, chosen.library, forces, given, read.earlier, read_earlier)
    assessment = assess(read.sources, chosen, progress)
    notices = assessment.project.sources[0].notices
    notices += idle_rules(chosen, map(Row.facts, assessment.project.rows))
    for one in handed:
        notices += filter(None, [other_project(assessment.project, one)])
        if not one.stored and any(source.layers for source in read.sources):
            notices.append(
                tr(
                    "A letter does not hold what your answers were given for, so a changed cell is not asked again. "
                    "Name the report for that."
                )
            )
    return assessment, read


def check(
    files: File | Iterable[File],
    *,
    rules: File | Iterable[File] = (),
    engine: str = "builtin",
    reactions: File | None = None,
    mapping: File | Mapping[str, Any] | None = None,
    lang: str = "en",
    all_cases: bool = False,
    previous: File | Mapping[str, Any] | None = None,
) -> dict[str, Any]:
    """Check project files, and return the audit record. The arguments are the flags of `stanzcheck check`.

    `mapping` is a file with a section `mapping` or `reactions`, or the content of such a section `mapping`.
    `previous` is the last revision's record, or the JSON or PDF that holds it.
    Raises InputError, which lists every mistake in the files.
    """
    with use_language(known_language(lang)):
        assessment, read = assess_revision(files, rules, engine, reactions, None, mapping, previous)
        record = build_record(assessment, lang, all_cases=all_cases, previous=read.previous)
    for entry in entries_of(record):  # Entries share what is equal, which a caller who edits one would not expect.
        entry["findings"] = [finding.copy() for finding in entry["findings"]]
        entry["values"] = {name: value.copy() for name, value in entry["values"].items()}
    return cast(dict[str, Any], record)


def verify(record: dict[str, Any] | File, *, rules: File | Iterable[File] = (), lang: str = "en") -> Verification:
    """Verify a record, or the JSON or PDF that holds one. The arguments are those of `stanzcheck verify`.

    Raises InputError for what is no record, for a record of a newer format, and for mistakes in the `rules`.
    """
    with use_language(known_language(lang)):
        file, own = opened(record), [pack for folder in as_paths(rules) for pack in packs_in(folder)]
        if own:
            # A mistake in these packs is bad input, and says nothing about the record.
            engine_of([*builtin_packs(), *own])
        return verify_stored(file, own, lang)


def kind_of(path: Path) -> str:
    return path.suffix.lower().removeprefix(".")


def write_documents(record: Record, reports: Sequence[Path], letters: Sequence[Path], options: Options) -> None:
    """All of them, or none. Raises InputError."""
    files = {}
    with use_language(options.language):
        try:
            for path in (*reports, *letters):
                files[path] = (render if path in reports else render_letter)(record, kind_of(path), options)
            write_together(files)
        except ReportError as error:
            message, file = str(error), str(path)
        except OSError as error:
            message = tr(
                "cannot be written: {reason}. Check that the folder exists, and close the file in other programs",
                reason=system_reason(error),
            )
            file = error.filename if path in files else str(path)
        else:
            return
        if len(reports) + len(letters) > 1:
            message = tr("{problem}. None of the files of this run was written", problem=message.rstrip("."))
    raise InputError([Problem(message, file)])


def _options(record: Mapping[str, Any], lang: str | None, templates: File | None, logo: File | None) -> Options:
    language = known_language(lang or record["language"])
    return Options(language, Path(templates) if templates else None, Path(logo) if logo else None)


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
    options = replace(_options(record, lang, templates, logo), unabridged=unabridged)
    write_documents(cast(Record, record), [Path(file)], [], options)


def write_objections(
    record: Mapping[str, Any],
    file: File,
    *,
    lang: str | None = None,
    templates: File | None = None,
    logo: File | None = None,
) -> None:
    """Write a record's list of objections, as the file's ending says: .docx, .pdf or .xlsx. Else as `write_report`."""
    write_documents(with_numbers(cast(Record, record)), [], [Path(file)], _options(record, lang, templates, logo))
