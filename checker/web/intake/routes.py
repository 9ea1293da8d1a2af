"""What the page asks on the way from a file to verdicts."""

from flask import Blueprint, request
from pydantic import TypeAdapter, ValidationError

from checker.analysis.solving import analysing
from checker.project.readers import read_mapping_file
from checker.web.floors.analyst import Analyst
from checker.web.incoming import question, upload
from checker.web.intake.columns import force_tables, joined, schedule
from checker.web.intake.round import questions
from checker.web.question import Json, not_understood, read_question
from checker.web.workers import Worker


def _mapping() -> Json:
    try:
        return TypeAdapter(Json).validate_json(request.form.get("mapping", "{}"))
    except ValidationError as error:
        raise not_understood(error) from None


def intake_routes(slow: Worker, analyst: Analyst) -> Blueprint:
    routes, library = Blueprint("intake", __name__), slow.engine.library

    @routes.post("/open")
    def open_file() -> Json:
        return schedule(*upload(), library, _mapping())

    @routes.post("/mapping")
    def get_mapping() -> Json:
        return dict(read_mapping_file(*upload(), library).document)

    @routes.post("/forces")
    def get_forces() -> Json:
        return force_tables(*upload(), library)

    @routes.post("/reactions")
    def join() -> Json:
        return joined(read_question(request.form["project"]), *upload(), library)

    @routes.post("/questions")
    @analysing(analyst.if_there)
    def get_questions() -> Json:
        return slow.run(questions, question().document)

    return routes
