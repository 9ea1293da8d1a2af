"""`stanzcheck check`."""

from argparse import Namespace
from collections.abc import Iterator
from pathlib import Path

from checker.api import assess_files, write_report
from checker.audit.building import build_record, build_summary
from checker.cli.console import has_colour, progress_bar, say
from reports.record.digest import to_json
from reports.render import FORMATS
from reports.terminal.summary import summary
from rules.language.problems import InputError, Problem
from units.language import translator

tr = translator(__file__)

EXIT_CODES = {"pass": 0, "fail": 1, "open": 3}


def _expanded(path: Path) -> list[Path]:
    """Windows leaves `*.xlsx` to the program. Excel's lock files, which start with `~$`, are no projects."""
    if not {"*", "?"} & set(path.name):
        return [path]
    found = [match for match in path.parent.glob(path.name.replace("**", "*")) if not match.name.startswith("~$")]
    return sorted(found) if found and path not in found else [path]


def _unfit_reports(arguments: Namespace) -> Iterator[Problem]:
    inputs = [path for path in (*arguments.files, arguments.reactions, arguments.mapping) if path and path.exists()]
    for path in arguments.report:
        if path.suffix.lower().removeprefix(".") not in FORMATS:
            yield Problem(
                tr("is not a kind of report. End the name with one of: .{endings}", endings=", .".join(FORMATS)),
                str(path),
            )
        elif not path.parent.is_dir():
            yield Problem(tr("its folder does not exist. Create it first"), str(path))
        elif path.exists() and any(path.samefile(other) for other in inputs):
            yield Problem(tr("is an input file, and would be overwritten. Give the report another name"), str(path))


def run(arguments: Namespace) -> int:
    arguments.files = [file for path in arguments.files for file in _expanded(path)]
    if problems := list(_unfit_reports(arguments)):
        raise InputError(problems)
    with progress_bar("Checking") as progress:
        assessment = assess_files(
            arguments.files, arguments.rules, arguments.engine, arguments.reactions, progress, arguments.mapping
        )
    if arguments.report or arguments.format == "json":
        record = build_record(assessment, arguments.lang, all_cases=arguments.all_cases)
    else:
        record = build_summary(assessment, arguments.lang)
    for path in arguments.report:
        write_report(record, path, templates=arguments.templates, logo=arguments.logo, unabridged=arguments.unabridged)
    is_json = arguments.format == "json"
    say(to_json(record).decode().rstrip("\n") if is_json else summary(record, arguments.lang, has_colour()))
    return EXIT_CODES[record["verdict"]]
