"""The report as PDF/A-3b, set by typst, with the record attached."""

import json
import re
from dataclasses import fields, is_dataclass
from datetime import UTC, datetime
from functools import cache
from pathlib import Path
from tempfile import TemporaryDirectory
from typing import Any

import typst

from reports.document.chapters import Chapter, Facts, Section
from reports.document.glyphs import for_pdf
from reports.document.lines import Line
from reports.document.maths.linear import statement_of, text_of
from reports.document.maths.notation import Math
from reports.document.maths.typst_math import math_of
from reports.document.office import OURS, TEMPLATES, logo_of, own_template
from reports.document.view import IN_FULL, Report, report_of
from reports.record.digest import to_json
from reports.record.types import Record
from reports.render import Options, ReportError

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
    if kind is tuple or kind is list:
        return [_plain(item) for item in value]
    if kind is dict:
        return {key: _plain(item) for key, item in value.items()}
    return {name: _plain(getattr(value, name)) for name in _names(kind)} if is_dataclass(kind) else value


def _terse_line(line: Line) -> str:
    remarks = " | ".join(
        filter(None, (line.mark_text, *map(statement_of, line.conditions), line.message, *line.notes, line.clause))
    )
    return "\u2002".join(filter(None, (f"{line.title}:", statement_of(line.statement), remarks and f"[{remarks}]")))


def _terse(chapter: Chapter) -> dict[str, object]:
    """A chapter in which the derivation, and the findings that simply pass, are written along the line.

    Typst needs ten times as long for a line with fractions and subscripts.
    """

    def section(whole: Section, typeset: list[Line]) -> dict[str, object]:
        lines = [f"{brief.label} {'; '.join(map(text_of, brief.results))}." for brief in whole.briefs]
        lines += [_terse_line(line) for line in whole.lines if line not in typeset]
        intro = [text_of(whole.intro)] if whole.intro else []
        return {"title": whole.title, "intro": intro, "lines": typeset, "briefs": [], "terse": "\n".join(lines)}

    telling = [line for n, line in enumerate(chapter.findings.lines) if not n or line.mark != "pass" or line.waiver]
    return {name: getattr(chapter, name) for name in _names(Chapter)} | {
        "skipped": "",
        "results": Facts([], []),
        "findings": section(chapter.findings, telling),
        "derivation": [section(part, []) for part in chapter.derivation],
    }


def _data(report: Report) -> dict[str, object]:
    data = {name: getattr(report, name) for name in _names(Report)}
    if report.condensed:
        data["chapters"] = [*report.chapters[:IN_FULL], *map(_terse, report.chapters[IN_FULL:])]
        data["guide"] = [*report.guide, report.text["terse"]]
    return dict(_plain(data))


def _own_files(folder: Path) -> dict[str, bytes]:
    """What a user's template may read: the templates, pictures and data that lie beside it."""
    endings = (".typ", ".png", ".jpg", ".jpeg", ".svg", ".json", ".yaml", ".csv", ".txt")
    try:
        return {p.name: p.read_bytes() for p in sorted(folder.iterdir()) if p.suffix.lower() in endings and p.is_file()}
    except OSError as error:
        raise ReportError(f"{error.filename} cannot be read: {error.strerror}. Check the folder of templates") from None


def _blame(error: typst.TypstError, own: Path | None, logo: Path | None) -> Exception:
    """A failure that neither the user's logo nor their template explains is our own."""
    if logo and "report.logo" in error.diagnostic.partition("while ")[0]:
        return ReportError(f"the logo {logo} cannot be used: {error.message}. Save it anew as PNG")
    if own is None:
        return error
    places = ((found[1] or found[3], found[2] or found[4]) for found in _PLACE.finditer(error.diagnostic))
    named = (
        f"{own.with_name(Path(file).name)}, line {line}" for file, line in places if Path(file).parent.name == _OWN
    )
    return ReportError(f"the template {next(named, own)}: {error.message}. Correct it, or leave out --templates")


def render(record: Record, options: Options) -> bytes:
    own, logo = own_template(options, _MAIN), logo_of(options)
    report = report_of(record, options.language, sparing=True, unabridged=options.unabridged)
    data = _data(report) | {"logo": logo and f"/{OURS}/logo.{logo.kind}"}
    files = {f"{OURS}/{path.name}": path.read_bytes() for path in TEMPLATES.glob("*.typ")}
    files[f"{OURS}/report.json"] = json.dumps(data, ensure_ascii=False).encode()
    files |= {_FRAME: files.pop(f"{OURS}/{_FRAME}"), "record.json": to_json(record)}
    if logo:
        files[f"{OURS}/logo.{logo.kind}"] = logo.data
    if own:
        files |= {f"{_OWN}/{name}": content for name, content in _own_files(own.parent).items()}
    # Typst reads nothing outside its root, so a template sees only these files.
    with TemporaryDirectory(prefix="stanzcheck-") as root:
        for name, content in files.items():
            Path(root, name).parent.mkdir(exist_ok=True)
            Path(root, name).write_bytes(content)
        try:
            return typst.compile(
                Path(root, _FRAME),
                root=Path(root),
                font_paths=[own.parent] if own else [],
                ignore_system_fonts=True,
                sys_inputs={"template": f"/{_OWN if own else OURS}/{_MAIN}"},
                pdf_standards="a-3b",
                pdf_tags=False,
                timestamp=datetime.fromisoformat(record["date"]).replace(tzinfo=UTC),
            )
        except typst.TypstError as error:
            raise _blame(error, own, options.logo) from None
