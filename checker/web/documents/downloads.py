"""The files that the page offers. A report or a letter is judged anew, and rests on nothing that the page gathered."""

from base64 import b64encode
from collections.abc import Iterator
from contextlib import contextmanager
from dataclasses import replace
from pathlib import Path
from tempfile import TemporaryDirectory

from checker.audit.building import build_record
from checker.engine.matching.selection import Engine
from checker.project.writers import to_xlsx, to_yaml
from checker.web.drafts.question import Json, Question
from reports.document.maths.inline import plain
from reports.document.office import logo_of
from reports.letter import render_letter
from reports.letter.view import letter_of
from reports.record.types import Record
from reports.render import Options, ReportError, render


@contextmanager
def _with_logo(options: Options, name: str, data: bytes) -> Iterator[Options]:
    """The picture gets a file of our own naming. Its name is only a label for messages."""
    with TemporaryDirectory() as folder:
        (path := Path(folder, "logo")).write_bytes(data)
        try:
            yield replace(options, logo=path)
        except ReportError as error:
            raise ReportError(str(error).replace(str(path), name)) from None


def usable_logo(data: bytes, name: str) -> Json:
    """As a Question holds it. Raises ReportError."""
    with _with_logo(Options(), name, data) as options:
        logo_of(options)
    return {"name": name, "data": b64encode(data).decode()}


def _record(engine: Engine, question: Question, language: str, *, remedies: bool = True) -> Record:
    previous = question.previous.taken if question.previous else None
    assessment = question.assessed(engine)
    return build_record(assessment, language, all_cases=question.all_cases, remedies=remedies, previous=previous)


def document_file(engine: Engine, question: Question, kind: str, options: Options, is_letter: bool = False) -> bytes:
    record, make = _record(engine, question, options.language), render_letter if is_letter else render
    options = replace(options, unabridged=question.unabridged)
    if not question.logo:
        return make(record, kind, options)
    with _with_logo(options, question.logo.name, question.logo.data) as own:
        return make(record, kind, own)


def project_file(engine: Engine, question: Question, kind: str, language: str) -> bytes:
    """Also of a project with mistakes."""
    return to_yaml(question.document) if kind == "yaml" else to_xlsx(question.document, engine.library, language)


def objections(engine: Engine, question: Question, language: str) -> list[Json]:
    """In the order of the letter. One that no longer stands has no status."""
    letter = letter_of(_record(engine, question, language, remedies=False), language)
    return [
        {"number": item.number, "title": plain(item.title), "positions": item.positions, "state": item.state}
        | {"status": item.status if item.status in ("fail", "open") else ""}
        for section in letter.sections
        for item in section.items
    ]
