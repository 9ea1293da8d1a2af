"""`stanzcheck check`."""

import os
from argparse import Namespace
from collections.abc import Iterator, Sequence
from pathlib import Path

from checker.api import assess_revision, kind_of, write_documents
from checker.audit.building import build_record, build_summary
from checker.cli.console import has_colour, progress_bar, say
from reports.letter import LETTER_FORMATS, LETTERHEADS, unknown_kind
from reports.record.digest import to_json
from reports.record.types import Record
from reports.render import FORMATS, Options
from reports.terminal.diff_text import revision_lines
from reports.terminal.summary import summary
from rules.language.problems import InputError, Problem
from units.language import tr

EXIT_CODES = {"pass": 0, "fail": 1, "open": 3}


def _expanded(path: Path) -> list[Path]:
    """Windows leaves `*.xlsx` to the program. Excel's lock files, which start with `~$`, are no projects."""
    if not {"*", "?"} & set(path.name):
        return [path]
    found = [match for match in path.parent.glob(path.name.replace("**", "*")) if not match.name.startswith("~$")]
    return sorted(found) if found and path not in found else [path]


def _unfit_reports(arguments: Namespace, named: Sequence[Path]) -> Iterator[Problem]:
    read = (*named, *arguments.files, arguments.reactions, arguments.mapping, arguments.previous)
    read += tuple(arguments.templates / name for name in LETTERHEADS) if arguments.templates else ()
    inputs = [path for path in read if path and path.exists()]
    reports = {os.path.normcase(path.resolve()) for path in arguments.report}
    for number, path in enumerate((*arguments.report, *arguments.objections)):
        is_letter = number >= len(arguments.report)
        if is_letter and kind_of(path) not in LETTER_FORMATS:
            yield Problem(unknown_kind(), str(path))
        elif is_letter and os.path.normcase(path.resolve()) in reports:
            yield Problem(tr("is named for the report and for the objections. Give each its own name"), str(path))
        elif not is_letter and kind_of(path) not in FORMATS:
            yield Problem(
                tr("is not a kind of report. End the name with one of: .{endings}", endings=", .".join(FORMATS)),
                str(path),
            )
        elif not path.parent.is_dir():
            yield Problem(tr("its folder does not exist. Create it first"), str(path))
        elif path.exists() and any(path.samefile(other) for other in inputs):
            yield Problem(tr("is an input file, and would be overwritten. Give the report another name"), str(path))


def _refuse_unfit(arguments: Namespace, named: Sequence[Path] = ()) -> None:
    """Raise InputError if a document could not be written. `named` are the files that a review lists."""
    if problems := list(_unfit_reports(arguments, named)):
        raise InputError(problems)


def _record(arguments: Namespace) -> Record:
    """Return the record, or only its summary if nothing but the terminal's text is asked for."""
    with progress_bar() as progress:
        assessment, read = assess_revision(
            arguments.files,
            arguments.rules,
            arguments.engine,
            arguments.reactions,
            progress,
            arguments.mapping,
            arguments.previous,
        )
    _refuse_unfit(arguments, read.read)
    remedies = bool(arguments.report or arguments.objections or arguments.format == "json")
    previous = read.previous
    if not remedies and not previous:
        return build_summary(assessment, arguments.lang)
    return build_record(assessment, arguments.lang, all_cases=arguments.all_cases, remedies=remedies, previous=previous)


def run(arguments: Namespace) -> int:
    arguments.files = [file for path in arguments.files for file in _expanded(path)]
    _refuse_unfit(arguments)
    record = _record(arguments)
    # The verdict comes first, so that it is not lost if a file cannot be written.
    if arguments.format == "json":
        say(to_json(record).decode().rstrip("\n"))
    else:
        say(summary(record, arguments.lang, has_colour()))
        if "previous" in record:
            say("\n".join(["", *revision_lines(record, arguments.lang)]))
    options = Options(arguments.lang, arguments.templates, arguments.logo, arguments.unabridged)
    write_documents(record, arguments.report, arguments.objections, options)
    return EXIT_CODES[record["verdict"]]
