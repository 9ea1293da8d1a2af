"""The files that the page offers. A report or a letter is judged anew, and rests on nothing that the page gathered."""

from base64 import b64encode
from collections.abc import Iterator
from contextlib import contextmanager
from dataclasses import replace
from pathlib import Path
from tempfile import TemporaryDirectory

from checker.assessment import Assessment, assess
from checker.audit.building import build_record
from checker.building.items import DRAWN_IN
from checker.building.reading import BAR_DRAWINGS, bar_drawings_of
from checker.drawings.request import COPIED
from checker.engine.matching.selection import Engine
from checker.engine.rows import Row
from checker.packs import engine_for_project, idle_rules
from checker.project.writers import to_xlsx, to_yaml
from checker.review import join, with_answered_cells
from checker.review.documents import by_name, items, part, without
from checker.review.submission import source_items
from checker.web.drafts.question import Json, Question
from reports.document.office import logo_of
from reports.letter import render_letter
from reports.record.revisions import Previous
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
    """Return the logo as a Question holds it. Raises ReportError."""
    with _with_logo(Options(), name, data) as options:
        logo_of(options)
    return {"name": name, "data": b64encode(data).decode()}


def assessed(engine: Engine, question: Question) -> tuple[Assessment, Previous | None]:
    """Return the judged project without its trial, and the previous revision that it holds."""
    joined = join(question.source(), engine.library)
    found = assess(joined.sources, chosen := engine_for_project(engine, joined.sources))
    found.project.sources[0].notices += idle_rules(chosen, map(Row.facts, found.project.rows))
    return found, joined.previous


def record_of(engine: Engine, question: Question, language: str, *, remedies: bool = True) -> Record:
    assessment, previous = assessed(engine, question)
    return build_record(assessment, language, all_cases=question.all_cases, remedies=remedies, previous=previous)


def document_file(engine: Engine, question: Question, kind: str, options: Options, is_letter: bool = False) -> bytes:
    record, make = record_of(engine, question, options.language), render_letter if is_letter else render
    options = replace(options, unabridged=question.unabridged)
    if not question.logo:
        return make(record, kind, options)
    with _with_logo(options, question.logo.name, question.logo.data) as own:
        return make(record, kind, own)


def _without_drawn_bars(floor: Json) -> Json:
    if not (sections := bar_drawings_of(floor)):
        return floor
    typed = [item for item in items(floor, "bars") if DRAWN_IN not in item]
    return (
        without(floor, ["bars"])
        | {BAR_DRAWINGS: [without(one, [COPIED]) for one in sections]}
        | ({"bars": typed} if typed else {})
    )


def _review_alone(document: Json) -> Json:
    """Return the review with only the names of the designer's files, to be kept in their folder."""
    sources, floors = [], dict[str, Json]()
    for item in source_items(document):
        if part(item, "document").keys() == {"floors"}:
            drawn = by_name(item["document"], "floors").items()
            floors |= {name: {"id": name, "drawing": without(floor["drawing"], [COPIED])} for name, floor in drawn}
        else:
            sources.append(
                item if "document" in item else without(item, ["data"]) if item.get("holds") else item["file"]
            )
    own = {name: _without_drawn_bars(floor) for name, floor in by_name(document, "floors").items()}
    review = document | {"sources": sources, "floors": [floors.get(n, {}) | own.get(n, {}) for n in floors | own]}
    return {key: review[key] for key in ("format", "sources", *review) if review[key]}


def project_file(engine: Engine, question: Question, kind: str, language: str) -> bytes:
    """Return the project without its trial, even with mistakes. A `review` only names the designer's files."""
    document = without(question.document, ["trial"])
    if kind == "xlsx":
        return to_xlsx(document, engine.library, language)
    return to_yaml(_review_alone(with_answered_cells(document, engine.library)) if kind == "review" else document)
