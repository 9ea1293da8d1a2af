"""What the page can ask. Every request brings all that is needed to answer it."""

from dataclasses import replace
from pathlib import PureWindowsPath
from typing import TypeVar

from flask import Blueprint, Response, abort, request
from pydantic import TypeAdapter, ValidationError

from checker.packs import codes_of, engine_for_code
from checker.project.readers import read_mapping_file
from checker.project.writers.template import xlsx_template
from checker.web.analyst import Analyst
from checker.web.documents.downloads import document_file, project_file, usable_logo
from checker.web.documents.records import as_previous, verified
from checker.web.drafts.question import Json, Question, not_understood, read_question
from checker.web.intake.changes import CHANGES, upgraded
from checker.web.intake.columns import force_tables, schedule, schedule_by_its_code
from checker.web.intake.drawings import contents, with_drawing
from checker.web.intake.opening import EXAMPLES, example
from checker.web.intake.revisions import present_objections, with_forces, with_schedule
from checker.web.views.analysis import analysis_view
from checker.web.views.codes import codes_view
from checker.web.views.definitions import definitions
from checker.web.views.derivation import derivation_view
from checker.web.views.listing import listing
from checker.web.views.objections import objections
from checker.web.views.outline import outline
from checker.web.views.plan_form import plan_definitions
from checker.web.views.position import position_view, remedies_view
from checker.web.views.questions import questions
from checker.web.workers import Workers
from reports.letter import LETTER_FORMATS
from reports.render import FORMATS, Options
from rules.language.library import Library
from units.language import LANGUAGES

_Value = TypeVar("_Value")


def _language() -> str:
    if (language := request.args.get("lang", "en")) not in LANGUAGES:
        abort(400, f"The language must be one of {', '.join(LANGUAGES)}")
    return language


def _library(workers: Workers) -> Library:
    """Return that of the code which the open project follows."""
    engine, code = workers.edits.engine, request.args.get("code")
    return (engine_for_code(engine, code) if code in codes_of(engine) else engine).library


def _question() -> Question:
    """Return what is asked. Beside an upload it stands in the field `project`."""
    return read_question(request.form["project"] if request.mimetype == "multipart/form-data" else request.get_data())


def _upload() -> tuple[bytes, str]:
    """Return the content, and the name without any folder. The name is only a label, and tells the format."""
    file = request.files["file"]
    return file.read(), PureWindowsPath(file.filename or "project.yaml").name


def _read(kind: type[_Value], text: str | bytes) -> _Value:
    try:
        return TypeAdapter(kind).validate_json(text)
    except ValidationError as error:
        raise not_understood(error) from None


def _section() -> Json:
    """Return the section `mapping` or `reactions` that comes with an upload."""
    return _read(Json, request.form.get("section", "{}"))


def _download(data: bytes) -> Response:
    return Response(data, mimetype="application/octet-stream", headers={"Content-Disposition": "attachment"})


def _add_results(routes: Blueprint, workers: Workers) -> None:
    analyst = Analyst(workers.background)

    @routes.post("/position")
    def get_position() -> Json:
        return analyst.run(workers.edits, position_view, _question(), _language())[0]

    @routes.post("/derivation")
    def get_derivation() -> Json:
        return analyst.run(workers.edits, derivation_view, _question(), _language())[0]

    @routes.post("/list")
    def get_list() -> Json:
        asked = _question()
        answer, tickets = analyst.run(workers.lists, listing, asked, _language(), owner=f"page {asked.owner}")
        return answer | {"waiting": tickets}

    @routes.post("/progress")
    def get_progress() -> Json:
        return {"share": analyst.progress(_read(list[str], request.get_data()))}

    @routes.post("/analysis")
    def get_analysis() -> Json:
        return analyst.run(workers.lists, analysis_view, _question(), _language())[0]

    @routes.post("/questions")
    def get_questions() -> Json:
        return analyst.run(workers.lists, questions, _question())[0]

    @routes.post("/outline")
    def get_outline() -> Json:
        return workers.lists.run(outline, _question())

    @routes.post("/present")
    def get_present() -> Json:
        return workers.background.run(present_objections, _question())

    @routes.post("/codes")
    def get_codes() -> Json:
        return workers.background.run(codes_view, _question(), _language())

    @routes.post("/remedies")
    def get_remedies() -> list[Json]:
        return workers.background.run(remedies_view, _question(), _language())


def _add_uploads(routes: Blueprint, workers: Workers) -> None:
    library = workers.edits.engine.library

    @routes.get(f"/example/<any({', '.join(EXAMPLES)}):kind>")
    def get_example(kind: str) -> Json:
        return schedule(example(kind).read_bytes(), example(kind).name, library, {})

    @routes.post("/open")
    def open_file() -> Json:
        return schedule_by_its_code(*_upload(), workers.edits.engine, _section())

    @routes.post("/upgrade")
    def upgrade() -> Json:
        read_question(request.get_data())
        return workers.edits.run(upgraded, _read(Json, request.get_data()))

    @routes.post(f"/change/<any({', '.join(CHANGES)}):name>")
    def change(name: str) -> Json:
        return workers.edits.run(CHANGES[name], _question())

    @routes.post("/revise")
    def get_revision() -> Json:
        return workers.background.run(with_schedule, _question(), *_upload())

    @routes.post("/mapping")
    def get_mapping() -> Json:
        return dict(read_mapping_file(*_upload(), library).document)

    @routes.post("/forces")
    def get_forces() -> Json:
        return force_tables(*_upload(), _library(workers))

    @routes.post("/reactions")
    def join() -> Json:
        return workers.background.run(with_forces, _question(), *_upload(), _section())

    @routes.post("/inventory")
    def get_inventory() -> Json:
        return workers.lists.run(contents, _question(), *_upload())

    @routes.post("/drawing")
    def get_drawing() -> Json:
        return workers.lists.run(with_drawing, _question(), *_upload())

    @routes.post("/logo")
    def get_logo() -> Json:
        return usable_logo(*_upload())

    @routes.post("/verify")
    def verify() -> Json:
        return workers.background.run(verified, *_upload(), _language())

    @routes.post("/previous")
    def get_previous() -> Json:
        return workers.background.run(as_previous, _question(), *_upload(), _language())


def _add_downloads(routes: Blueprint, workers: Workers, style: Options) -> None:
    engine = workers.edits.engine

    @routes.get("/template")
    def get_template() -> Response:
        return _download(xlsx_template(engine.library, _language()))

    @routes.post("/objections")
    def get_objections() -> list[Json]:
        return workers.background.run(objections, _question(), _language())

    @routes.post(f"/report/<any({', '.join(FORMATS)}):kind>")
    def get_report(kind: str) -> Response:
        return _download(workers.background.run(document_file, _question(), kind, replace(style, language=_language())))

    @routes.post(f"/letter/<any({', '.join(LETTER_FORMATS)}):kind>")
    def get_letter(kind: str) -> Response:
        options = replace(style, language=_language())
        return _download(workers.background.run(document_file, _question(), kind, options, is_letter=True))

    @routes.post("/project/<any(xlsx, yaml, review):kind>")
    def get_project(kind: str) -> Response:
        return _download(project_file(engine, _question(), kind, _language()))


def api(workers: Workers, style: Options) -> Blueprint:
    routes = Blueprint("api", __name__)
    _add_results(routes, workers)
    _add_uploads(routes, workers)
    _add_downloads(routes, workers, style)

    @routes.get("/alive")
    def alive() -> Json:
        return {}

    @routes.get("/definitions")
    def get_definitions() -> Json:
        library, language = _library(workers), _language()
        return definitions(library, language) | plan_definitions(library, language) | {"letters": LETTER_FORMATS}

    return routes
