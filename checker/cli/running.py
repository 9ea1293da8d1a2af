"""Running a command, and turning what goes wrong into a message and an exit code."""

import os
import sys
import traceback
from argparse import Namespace
from collections.abc import Sequence
from importlib import import_module

from checker.cli import INTERNAL_ERROR
from checker.cli.arguments import language_of, parser, with_command_first
from checker.cli.console import say
from checker.ending import tidy_end
from checker.garbage import collect_seldom
from units.language import tr, use_language

BAD_INPUT = 2
INTERRUPTED = 130
_SHOWN = 200


def _complain(problems: Sequence[object]) -> None:
    count = len(problems)
    lines = [tr("error: {problem}", problem=problem) for problem in problems[:_SHOWN]]
    if count > _SHOWN:
        lines.append(tr("{count} errors, of which the first {shown} are shown.", count=count, shown=_SHOWN))
    elif count > 1:
        lines.append(tr("{count} errors.", count=count))
    say("\n".join(lines), sys.stderr)


def run(argv: Sequence[str] | None) -> int:
    collect_seldom()
    words = sys.argv[1:] if argv is None else argv
    with use_language(language_of(words)):
        return _run(parser().parse_args(with_command_first(words)))


def _run(arguments: Namespace) -> int:
    from checker.cli.analyses import analyses_shown
    from rules.language.problems import InputError

    try:
        with tidy_end(), analyses_shown():
            return int(import_module(f"checker.cli.commands.{arguments.command}").run(arguments))
    except InputError as error:
        _complain(error.problems)
        return BAD_INPUT
    except KeyboardInterrupt:
        return INTERRUPTED
    except MemoryError:
        said = tr("there is not enough memory, and so no result. Close other programs, or split the project.")
        say(tr("error: {problem}", problem=said), sys.stderr)
        return INTERNAL_ERROR
    except Exception as error:
        if os.environ.get("STANZCHECK_DEBUG"):
            traceback.print_exc()
        cure = tr("There is no result. Set STANZCHECK_DEBUG=1, run it again, and report the output")
        say(tr("internal error: {error}. {cure}.", error=f"{type(error).__name__}: {error}", cure=cure), sys.stderr)
        return INTERNAL_ERROR
