"""What the page can ask. Every request brings all that is needed to answer it."""

from dataclasses import replace
from pathlib import PureWindowsPath

from flask import Blueprint, Response, abort, request

from checker.project.readers import join_reactions, read_bytes
from checker.project.writers.template import xlsx_template
from checker.web.answers.definitions import definitions
from checker.web.answers.derivation import derivation_view
from checker.web.answers.downloads import project_file, report_file
from checker.web.answers.listing import listing
from checker.web.answers.opening import example, opened
from checker.web.answers.position import position_view, remedies_view
from checker.web.question import Json, Question, read_question
from checker.web.workers import Worker
from reports.render import FORMATS, Options
from rules.language.problems import InputError
from units.language import LANGUAGES


def _language() -> str:
    if (language := request.args.get("lang", "en")) not in LANGUAGES:
        abort(400, f"The language must be one of {', '.join(LANGUAGES)}")
    return language


def _question() -> Question:
    return read_question(request.get_data())


def _upload() -> tuple[bytes, str]:
    """The content, and the name without any folder. The name is only a label, and tells the format."""
    file = request.files["file"]
    return file.read(), PureWindowsPath(file.filename or "project.yaml").name


def _download(data: bytes) -> Response:
    return Response(data, mimetype="application/octet-stream", headers={"Content-Disposition": "attachment"})


def api(quick: Worker, slow: Worker, style: Options) -> Blueprint:
    routes, library = Blueprint("api", __name__), quick.engine.library

    @routes.get("/alive")
    def alive() -> Json:
        return {}

    @routes.get("/definitions")
    def get_definitions() -> Json:
        return definitions(library, _language())

    @routes.get("/example")
    def get_example() -> Json:
        return opened(read_bytes(example().read_bytes(), example().name, library), library)

    @routes.get("/template")
    def get_template() -> Response:
        return _download(xlsx_template(library, _language()))

    @routes.post("/open")
    def open_file() -> Json:
        return opened(read_bytes(*_upload(), library), library)

    @routes.post("/reactions")
    def join() -> Json:
        (source,) = join_reactions([read_question(request.form["project"]).source()], *_upload(), library)
        if source.problems:
            raise InputError(source.problems)
        return {"document": source.document, "notices": source.notices}

    @routes.post("/list")
    def get_list() -> Json:
        return slow.run(listing, _question().document, _language())

    @routes.post("/position")
    def get_position() -> Json:
        return quick.run(position_view, _question().of_one_position(), _language())

    @routes.post("/remedies")
    def get_remedies() -> list[Json]:
        return slow.run(remedies_view, _question().of_one_position(), _language())

    @routes.post("/derivation")
    def get_derivation() -> Json:
        return quick.run(derivation_view, _question().of_one_position(), _language())

    @routes.post(f"/report/<any({', '.join(FORMATS)}):kind>")
    def get_report(kind: str) -> Response:
        return _download(slow.run(report_file, _question(), kind, replace(style, language=_language())))

    @routes.post("/project/<any(xlsx, yaml):kind>")
    def get_project(kind: str) -> Response:
        return _download(project_file(quick.engine, _question(), kind, _language()))

    return routes
