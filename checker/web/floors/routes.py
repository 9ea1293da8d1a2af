"""What the page asks about whole floors."""

from flask import Blueprint, request

from checker.analysis.solving import analysing
from checker.web.answers.listing import listing
from checker.web.floors.analysis import analysis_views
from checker.web.floors.analyst import Analyst
from checker.web.floors.drawings import contents, with_drawing
from checker.web.incoming import language, question, upload
from checker.web.question import Json, read_question
from checker.web.workers import Worker


def floor_routes(slow: Worker, analyst: Analyst) -> Blueprint:
    routes = Blueprint("floors", __name__)

    @routes.post("/list")
    def get_list() -> Json:
        asked = question()
        with analyst.starting(asked.owner) as tickets:
            return slow.run(listing, asked.document, language()) | {"waiting": tickets}

    @routes.post("/progress")
    def get_progress() -> Json:
        return {"share": analyst.progress(request.form["tickets"].split())}

    @routes.post("/analysis")
    @analysing(analyst.if_there)
    def get_analysis() -> Json:
        return slow.run(analysis_views, question(), language())

    @routes.post("/inventory")
    def get_inventory() -> Json:
        return slow.run(contents, *upload())

    @routes.post("/drawing")
    def get_drawing() -> Json:
        document = read_question(request.form["project"]).document
        return slow.run(with_drawing, document, request.form.get("floor", -1, int), *upload())

    return routes
