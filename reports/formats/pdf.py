"""The report as PDF/A-3b, set by typst, with the record attached."""

import json
import re
from concurrent.futures import ThreadPoolExecutor
from dataclasses import fields, is_dataclass
from functools import cache, partial
from pathlib import Path
from typing import TYPE_CHECKING, Any

from reports.document.glyphs import for_pdf
from reports.document.maths.inline import Letter
from reports.document.maths.notation import Math
from reports.document.maths.typst_math import math_of
from reports.document.office import OURS, TEMPLATES, logo_of, own_template
from reports.document.view import report_of
from reports.figures.canvas.svg import labels_apart
from reports.formats.typesetting import compiled, folder_with, without_typst
from reports.options import Options, ReportError
from reports.record.digest import json_pieces, to_json
from reports.record.positions import entries_of
from reports.record.types import Record
from units import system_reason
from units.display import grouped
from units.language import tr

if TYPE_CHECKING:
    from typst import TypstError

MAX_SHEETS = 2000
MAX_ANNEXED = 60
"""Positions, and load cases in the annex, beyond which typesetting would take more than about 2 GB."""
AT_ONCE = 300
"""More sheets than this are typeset in batches, as typst holds some 2 MB for each."""
MOST_ATTACHED = 1000
"""A record with more load cases than this is attached afterwards, as typst would hold its whole text."""
_MAIN = "report.typ"
_FRAME = "frame.typ"
_OWN = "own"
_PLACE = re.compile(r"┌─ (.+?):(\d+):\d+|at (\S+\.typ):(\d+):\d+")


@cache
def _names(kind: type) -> list[str]:
    return [field.name for field in fields(kind) if field.name != "linked"]


def _plain(value: Any) -> Any:
    """The view model as JSON. A row of mathematics becomes {"math": ...}, and all else stays data."""
    kind = type(value)
    if kind is str:
        return for_pdf(value)
    if kind is Math:
        return {"math": math_of(value)}
    if kind is tuple or kind is list or kind is Letter:
        return [_plain(item) for item in value]
    if kind is dict:
        return {key: _plain(item) for key, item in value.items()}
    return {name: _plain(getattr(value, name)) for name in _names(kind)} if is_dataclass(kind) else value


def _refuse_too_long(record: Record, unabridged: bool) -> None:
    if (count := record["counts"]["positions"]) > MAX_SHEETS:
        said = tr(
            "a PDF holds at most {most} positions, and this project has {count}. Split it, or write .html or .xlsx",
            most=grouped(MAX_SHEETS),
            count=grouped(count),
        )
        raise ReportError(said)
    annexed = [*record["positions"], *(part for part in record.get("parts", ()) if part["verdict"] != "pass")]
    if unabridged and (count := sum(bool(entry.get("detailed")) for entry in annexed)) > MAX_ANNEXED:
        said = tr(
            "the annex of a PDF holds at most {most} load cases, not {count}. Leave out --unabridged, or write .html",
            most=MAX_ANNEXED,
            count=grouped(count),
        )
        raise ReportError(said)


def _own_files(folder: Path) -> dict[str, bytes]:
    """What a user's template may read: the templates, pictures and data that lie beside it."""
    endings = (".typ", ".png", ".jpg", ".jpeg", ".svg", ".json", ".yaml", ".csv", ".txt")
    try:
        return {p.name: p.read_bytes() for p in sorted(folder.iterdir()) if p.suffix.lower() in endings and p.is_file()}
    except OSError as error:
        said = tr(
            "{file} cannot be read: {reason}. Check the folder of templates",
            file=error.filename,
            reason=system_reason(error),
        )
        raise ReportError(said) from None


def _blame(error: "TypstError", own: Path | None, logo: Path | None) -> Exception:
    """A failure that neither the user's logo nor their template explains is our own."""
    if logo and "report.logo" in error.diagnostic.partition("while ")[0]:
        return ReportError(
            tr("the logo {logo} cannot be used: {reason}. Save it anew as PNG", logo=logo, reason=error.message)
        )
    if own is None:
        return error
    places = ((found[1] or found[3], found[2] or found[4]) for found in _PLACE.finditer(error.diagnostic))
    named = (
        tr("{file}, line {line}", file=own.with_name(Path(file).name), line=line)
        for file, line in places
        if Path(file).parent.name == _OWN
    )
    place, cure = next(named, own), tr("Correct it, or leave out --templates")
    return ReportError(tr("the template {place}: {reason}. {cure}", place=place, reason=error.message, cure=cure))


def render(record: Record, options: Options) -> bytes:
    try:
        import typst
    except ImportError:
        raise without_typst(".html") from None
    _refuse_too_long(record, options.unabridged)
    own, logo = own_template(options, _MAIN), logo_of(options)
    if logo and logo.is_cmyk:
        raise ReportError(
            tr("the logo {logo} has CMYK colours, which PDF/A does not take. Save it as RGB", logo=options.logo)
        )
    files = {f"{OURS}/{path.name}": path.read_bytes() for path in TEMPLATES.glob("*.typ")}
    files[_FRAME] = files.pop(f"{OURS}/{_FRAME}")
    if logo:
        files[f"{OURS}/logo.{logo.kind}"] = logo.data
    if own:
        files |= {f"{_OWN}/{name}": content for name, content in _own_files(own.parent).items()}
    is_long = record["counts"]["positions"] > AT_ONCE or len(entries_of(record)) > MOST_ATTACHED
    files["record.json"] = b"" if is_long else to_json(record)

    def view() -> dict[str, Any]:
        data = _plain(report_of(record, options.language, unabridged=options.unabridged))
        # Typst sets text several times faster than it draws that of a picture.
        for figure in (figure for sheet in data["chapters"] for figure in sheet["figures"]):
            figure["svg"], figure["labels"] = labels_apart(figure["svg"])
        return {**data, "logo": logo and f"/{OURS}/logo.{logo.kind}"}

    with folder_with(files) as root:

        def typeset(main: str, report: object, **inputs: str) -> bytes:
            Path(root, OURS, "report.json").write_bytes(json.dumps(report, ensure_ascii=False).encode())
            return compiled(root, main, record["date"], tags=False, fonts=[own.parent] if own else [], **inputs)

        template = f"/{_OWN if own else OURS}/{_MAIN}"
        try:
            if not is_long:
                return typeset(_FRAME, view(), template=template)
            from reports.formats.pdf_batches import filled, packed, set_apart

            with ThreadPoolExecutor(1) as meanwhile:
                attachment, data = meanwhile.submit(packed, json_pieces(record)), view()
                in_batches = len(data["chapters"]) > AT_ONCE
                pages = set_apart(data, partial(typeset, f"{OURS}/batch.typ", batch="yes")) if in_batches else []
                return filled(typeset(_FRAME, data, template=template), pages, attachment.result())
        except typst.TypstError as error:
            raise _blame(error, own, options.logo) from None
