"""Reading a schedule or a table of forces, with what must be asked about its columns."""

from typing import Any

from checker.project.readers import join_reactions
from checker.project.readers.files.formats import is_spreadsheet
from checker.project.readers.preview import preview, preview_reactions, targets
from checker.project.readers.reading import Question as ColumnQuestion
from checker.web.drafts.question import Json, Question
from checker.web.intake.opening import opened
from checker.web.intake.wordings import in_every_language
from rules.language.library import Library
from rules.language.problems import InputError
from units import alternatives


def _asked(question: ColumnQuestion) -> Json:
    return question._asdict() | {"likely": [likely.fact for likely in question.likely]}


def schedule(data: bytes, name: str, library: Library, mapping: dict[str, Any]) -> Json:
    """As `opened`, with the `columns` in question. It has no document while they keep all from being read."""
    source, asked = preview(data, name, library, mapping)
    unused = [source]
    try:
        project = in_every_language(
            lambda: opened(unused.pop() if unused else preview(data, name, library, mapping).source, library)
        )
    except InputError:
        if not asked:
            raise
        project = {}
    return project | {
        "foreign": is_spreadsheet(data, name) and not project.get("document", {}).get("defaults"),
        "columns": [*map(_asked, asked)],
        "targets": [target._asdict() for target in targets(library)] if asked else [],
    }


def force_tables(data: bytes, name: str, library: Library) -> Json:
    """With the units in which a column may be, by the fact that it gives."""
    tables = preview_reactions(data, name, library)
    numbers = (symbol for symbol in library.symbols.values() if symbol.type == "number" and symbol.entry.is_input)
    return {
        "tables": [{"sheet": sheet, "columns": [column._asdict() for column in columns]} for sheet, columns in tables],
        "units": {symbol.name: alternatives(symbol.unit) for symbol in numbers},
    }


def joined(question: Question, data: bytes, name: str, library: Library) -> Json:
    def join() -> Json:
        (source,) = join_reactions([question.source()], data, name, library)
        if source.problems:
            raise InputError(source.problems)
        return {"document": source.document, "notices": source.notices}

    return in_every_language(join)
