"""stanzcheck, an independent checker for concrete slabs under SIA 262.

The names in `__all__` are the whole public Python interface. Every submodule is private.
"""

from importlib import import_module
from typing import TYPE_CHECKING, Any

from checker.version import VERSION as __version__

if TYPE_CHECKING:
    from checker.api import InputError, Problem, Verification, check, verify, write_objections, write_report

__all__ = [
    "InputError",
    "Problem",
    "Verification",
    "__version__",
    "check",
    "verify",
    "write_objections",
    "write_report",
]


def __getattr__(name: str) -> Any:
    """The engine is imported on first use, so that the command line starts quickly."""
    if name not in __all__:
        raise AttributeError(f"module {__name__!r} has no attribute {name!r}")
    return getattr(import_module("checker.api"), name)
