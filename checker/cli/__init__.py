"""The command line."""

import atexit
import gc
import os
import sys
import traceback
from collections.abc import Sequence
from contextlib import AbstractContextManager
from importlib import import_module

from checker.cli.console import progress_bar, say

BAD_INPUT = 2
INTERNAL_ERROR = 70
INTERRUPTED = 130
_SHOWN = 200


def _complain(problems: Sequence[object]) -> None:
    count = len(problems)
    lines = [f"error: {problem}" for problem in problems[:_SHOWN]]
    if count > 1:
        lines.append(f"{count} errors" + (f", of which the first {_SHOWN} are shown." if count > _SHOWN else "."))
    say("\n".join(lines), sys.stderr)


def _analyses_shown() -> AbstractContextManager[None]:
    from checker.floors.analysis.solving import analysing, solve
    from checker.plate.model import Model
    from reports.record.analyses import PlateResults

    def with_bar(model: Model) -> PlateResults:
        with progress_bar("Analysing a floor", "steps") as progress:
            return solve(model, progress)

    return analysing(with_bar)


def main(argv: Sequence[str] | None = None) -> int:
    # A run makes millions of small objects and hardly any cycles, and multiplies no matrices.
    gc.set_threshold(200_000, 50, 50)
    atexit.register(gc.freeze)
    os.environ.setdefault("OPENBLAS_NUM_THREADS", "1")
    from checker.cli.arguments import parser
    from rules.language.problems import InputError

    arguments = parser().parse_args(argv)
    try:
        with _analyses_shown():
            return int(import_module(f"checker.cli.commands.{arguments.command}").run(arguments))
    except InputError as error:
        _complain(error.problems)
        return BAD_INPUT
    except KeyboardInterrupt:
        return INTERRUPTED
    except Exception as error:
        # Python's own exit code for a crash is 1, which scripts would take for a failed check.
        if os.environ.get("STANZCHECK_DEBUG"):
            traceback.print_exc()
        cure = "There is no result. Set STANZCHECK_DEBUG=1, run it again, and report the output"
        say(f"internal error: {type(error).__name__}: {error}. {cure}.", sys.stderr)
        return INTERNAL_ERROR
