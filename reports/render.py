"""Rendering a record in any format of report."""

from importlib import import_module

from reports.options import Options, ReportError
from reports.record.digest import to_json
from reports.record.types import Record
from units.language import tr

__all__ = ["FORMATS", "Options", "ReportError", "render"]

FORMATS = ("html", "pdf", "xlsx", "dxf", "json")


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
