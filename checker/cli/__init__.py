"""The command line. This module imports nothing that could fail, so that no failure to start looks like a verdict."""

import os
import sys
from collections.abc import Sequence
from importlib import import_module
from importlib.util import find_spec
from pathlib import Path

INTERNAL_ERROR = 70
"""Python's own exit code for a crash is 1, which scripts would take for a failed check."""


def _refuse_namesakes() -> None:
    home = Path(__file__).resolve().parents[2]
    for name in ("units", "rules", "reports"):
        if (spec := find_spec(name)) and spec.origin and Path(spec.origin).resolve().parents[1] != home:
            raise ImportError(f"{spec.origin} hides our package '{name}'. Rename it, or take it off the PYTHONPATH")


def multiply_in_one_thread() -> None:
    """Call this before NumPy is imported. Our matrices are small, and its waiting threads keep the other cores busy."""
    os.environ.setdefault("OPENBLAS_NUM_THREADS", "1")


def main(argv: Sequence[str] | None = None) -> int:
    multiply_in_one_thread()
    try:
        _refuse_namesakes()
        return int(import_module("checker.cli.running").run(argv))
    except Exception as error:
        if os.environ.get("STANZCHECK_DEBUG"):
            sys.excepthook(type(error), error, error.__traceback__)
        print(f"stanzcheck cannot start: {type(error).__name__}: {error}. There is no result.", file=sys.stderr)
        return INTERNAL_ERROR
