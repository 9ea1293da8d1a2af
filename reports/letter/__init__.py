"""The list of objections: the letter to the designer, as Word, PDF or Excel."""

from importlib import import_module

from reports.options import Options, ReportError
from reports.record.types import Record
from units.language import tr

LETTER_FORMATS = ("docx", "pdf", "xlsx")
LETTERHEADS = ("letterhead.docx", "letterhead.dotx")
"""In the folder of templates."""


def render_letter(record: Record, kind: str, options: Options) -> bytes:
    """Each format has a module `as_<kind>` with a `render`, imported only when it is needed."""
    if kind not in LETTER_FORMATS:
        raise ReportError(unknown_kind())
    return bytes(import_module(f"reports.letter.as_{kind}").render(record, options))


def unknown_kind() -> str:
    return tr("cannot hold the objections. End the name with one of: .{endings}", endings=", .".join(LETTER_FORMATS))


def unusable_logo(options: Options) -> ReportError:
    return ReportError(tr("the logo {logo} cannot be used. Save it anew as PNG, in RGB", logo=options.logo))
