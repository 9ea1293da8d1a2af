"""How a report is to be made, and the error if it cannot be made so."""

from dataclasses import dataclass
from pathlib import Path


class ReportError(ValueError):
    """A report that cannot be made as asked, such as from a broken template. The message holds file and cure."""


@dataclass(frozen=True)
class Options:
    language: str = "en"
    templates: Path | None = None
    """A folder whose templates take the place of ours."""
    logo: Path | None = None
    unabridged: bool = False
    """Whether the whole derivation is added."""
