"""Reading a schedule or a table of forces, with what must be asked about its columns."""

from checker.engine.matching.selection import Engine
from checker.packs import engine_for_project
from checker.project.readers.files.formats import is_spreadsheet
from checker.project.readers.preview import preview, preview_reactions, targets
from checker.project.readers.reading import Question
from checker.project.readers.vocabulary import is_unit
from checker.review import revise
from checker.source import Source
from checker.web.drafts.question import Json
from checker.web.intake.opening import blank, opened
from checker.web.intake.wordings import in_every_language
from rules.language.library import Library, Symbol
from rules.language.problems import InputError
from units import alternatives, parse_unit


def _asked(question: Question, library: Library) -> Json:
    """Return the question with the facts that its column cannot hold, going by its unit."""
    unit = parse_unit(question.unit) if question.unit and question.reason != "unit" and is_unit(question.unit) else None

    def suits(symbol: Symbol) -> bool:
        return unit is None or symbol.type == "bars" or (symbol.type == "number" and symbol.unit.fits(unit))

    unsuited = [name for name, symbol in library.symbols.items() if not suits(symbol)]
    return question._asdict() | {"likely": [likely.fact for likely in question.likely], "unsuited": unsuited}


def _as_submission(data: bytes, name: str, library: Library, mapping: Json) -> Json:
    review = blank() | ({"mapping": mapping} if mapping else {})
    return {"file": name, "document": revise(review, name, data, library).document, "notices": [], "unread": []}


def schedule(data: bytes, name: str, library: Library, mapping: Json) -> Json:
    """Return the `project` in a file, and the `columns` in question. While those keep all from being read it has none.

    A designer's schedule becomes the submission of an empty review. A project in our own layout is edited as it is.
    """
    source, asked = preview(data, name, library, mapping)
    is_foreign = is_spreadsheet(data, name) and not (
        isinstance(source.document, dict) and source.document.get("defaults")
    )
    project, unused = None, [source]
    try:
        if is_foreign:
            opened(source, library)
            project = _as_submission(data, name, library, mapping)
        else:
            project = in_every_language(
                lambda: opened(unused.pop() if unused else preview(data, name, library, mapping).source, library)
            )
    except InputError:
        if not asked:
            raise
    return {
        "project": project,
        "foreign": is_foreign,
        "is_list_of_loads": is_foreign and bool(project) and source.document.keys().isdisjoint(("positions", "floors")),
        "problems": list(map(str, source.problems[:5])),
        "columns": [_asked(question, library) for question in asked],
        "targets": [target._asdict() for target in targets(library)] if asked else [],
    }


def schedule_by_its_code(data: bytes, name: str, engine: Engine, mapping: Json) -> Json:
    """Return the same as `schedule`. The headers of a file that states a code may name facts that only this knows."""
    read = schedule(data, name, engine.library, mapping)
    chosen = engine_for_project(engine, [Source(name, read["project"]["document"])] if read["project"] else [])
    return read if chosen is engine else schedule(data, name, chosen.library, mapping)


def force_tables(data: bytes, name: str, library: Library) -> Json:
    """Return the tables of a file, and the units in which a column may be, by the fact that it gives."""
    tables = preview_reactions(data, name, library)
    numbers = (symbol for symbol in library.symbols.values() if symbol.type == "number" and symbol.entry.is_input)
    return {
        "tables": [{"sheet": sheet, "columns": [column._asdict() for column in columns]} for sheet, columns in tables],
        "units": {symbol.name: alternatives(symbol.unit) for symbol in numbers},
    }
