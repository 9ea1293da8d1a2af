"""What the page asks for the review."""

from dataclasses import replace

from flask import Blueprint, Response, request

from checker.analysis.solving import analysing
from checker.web.draft import review_problems
from checker.web.floors.analyst import Analyst
from checker.web.incoming import download, language, question, upload
from checker.web.question import Json, read_question
from checker.web.review.documents import document_file, objections, project_file, usable_logo
from checker.web.review.records import as_previous, verified
from checker.web.workers import Worker
from reports.letter import LETTER_FORMATS
from reports.render import FORMATS, Options


def review_routes(quick: Worker, slow: Worker, analyst: Analyst, style: Options) -> Blueprint:
    routes = Blueprint("review", __name__)

    @routes.post("/review")
    def get_review() -> Json:
        return {"problems": slow.run(review_problems, question().document)}

    @routes.post("/objections")
    @analysing(analyst.awaited)
    def get_objections() -> list[Json]:
        return slow.run(objections, question(), language())

    @routes.post(f"/report/<any({', '.join(FORMATS)}):kind>")
    @analysing(analyst.awaited)
    def get_report(kind: str) -> Response:
        return download(slow.run(document_file, question(), kind, replace(style, language=language())))

    @routes.post(f"/letter/<any({', '.join(LETTER_FORMATS)}):kind>")
    @analysing(analyst.awaited)
    def get_letter(kind: str) -> Response:
        return download(slow.run(document_file, question(), kind, replace(style, language=language()), is_letter=True))

    @routes.post("/project/<any(xlsx, yaml):kind>")
    def get_project(kind: str) -> Response:
        return download(project_file(quick.engine, question(), kind, language()))

    @routes.post("/logo")
    def get_logo() -> Json:
        return usable_logo(*upload())

    @routes.post("/verify")
    @analysing(analyst.awaited)
    def verify() -> Json:
        return slow.run(verified, *upload(), language())

    @routes.post("/previous")
    @analysing(analyst.awaited)
    def get_previous() -> Json:
        return slow.run(as_previous, read_question(request.form["project"]), *upload(), language())

    return routes
