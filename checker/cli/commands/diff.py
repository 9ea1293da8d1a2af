"""`stanzcheck diff`."""

from argparse import Namespace
from pathlib import Path

from checker.api import assess_revision
from checker.audit.building import build_record
from checker.audit.revisions.comparison import comparison, refuse_damaged
from checker.audit.stored import Stored, content_of, is_record, record_in
from checker.cli.console import progress_bar, say
from checker.project.readers.reactions.settings import has_joining
from rules.language.problems import InputError, Problem
from units.language import tr


def _checked(path: Path, reactions: Path | None, arguments: Namespace) -> Stored:
    with progress_bar() as progress:
        assessment, read = assess_revision(
            path, arguments.rules, arguments.engine, reactions, progress, arguments.mapping
        )
    if any(map(has_joining, read.sources)) and not any(source.forces_from for source in read.sources):
        said = tr("takes its forces from a table. Name it with --reactions: once for both projects, or once for each")
        raise InputError([Problem(said, str(path))])
    name = f"{path} + {reactions}" if reactions else str(path)
    return Stored(name, build_record(assessment, arguments.lang, remedies=False, previous=read.previous))


def run(arguments: Namespace) -> int:
    paths, tables = (arguments.old, arguments.new), arguments.reactions
    contents = [content_of(path) for path in paths]
    are_records = list(map(is_record, contents))
    if len(tables) > are_records.count(False):
        raise InputError([Problem(tr("there are more tables of forces than projects. A record holds its own forces"))])
    sides, problems = list[Stored](), list[Problem]()
    for side, (path, data) in enumerate(zip(paths, contents, strict=True)):
        try:
            if are_records[side]:
                refuse_damaged(stored := record_in(data, str(path)))
            else:
                stored = _checked(path, tables[side % len(tables)] if tables else None, arguments)
            sides.append(stored)
        except InputError as error:
            problems += (problem for problem in error.problems if problem not in problems)
    if problems:
        raise InputError(problems)
    say(comparison(sides[0], sides[1], arguments.lang, values=arguments.values))
    return 0
