"""One door to every format of report."""

from dataclasses import dataclass
from importlib import import_module
from pathlib import Path

from reports.record.digest import to_json
from reports.record.types import Record
from units.language import translator

tr = translator(__file__)

FORMATS = ("html", "pdf", "xlsx", "dxf", "json")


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


def render(record: Record, kind: str, options: Options) -> bytes:
    """Each format but JSON has a module of its name with a `render`, imported only when it is needed."""
    if kind not in FORMATS:
        raise ReportError(
            tr(
                "'.{kind}' is not a kind of report. End the name with one of: .{endings}",
                kind=kind,
                endings=", .".join(FORMATS),
            )
        )
    return (
        to_json(record) if kind == "json" else bytes(import_module(f"reports.formats.{kind}").render(record, options))
    )
