"""What the page can ask. Every request brings all that is needed to answer it."""

from flask import Blueprint, Response

from checker.analysis.solving import analysing
from checker.project.readers import read_bytes
from checker.project.writers.template import xlsx_template
from checker.web.answers.definitions import definitions
from checker.web.answers.derivation import derivation_view
from checker.web.answers.opening import example, opened
from checker.web.answers.position import position_view, remedies_view
from checker.web.floors.analyst import Analyst
from checker.web.floors.form import plan_definitions
from checker.web.floors.routes import floor_routes
from checker.web.incoming import download, language, question
from checker.web.intake.routes import intake_routes
from checker.web.question import Json
from checker.web.review.routes import review_routes
from checker.web.workers import Worker
from reports.letter import LETTER_FORMATS
from reports.render import Options


def api(quick: Worker, slow: Worker, style: Options) -> Blueprint:
    routes, library = Blueprint("api", __name__), quick.engine.library
    analyst = Analyst()
    routes.register_blueprint(floor_routes(slow, analyst))
    routes.register_blueprint(review_routes(quick, slow, analyst, style))
    routes.register_blueprint(intake_routes(slow, analyst))

    @routes.get("/alive")
    def alive() -> Json:
        return {}

    @routes.get("/definitions")
    def get_definitions() -> Json:
        return definitions(library, language()) | plan_definitions() | {"letters": LETTER_FORMATS}

    @routes.get("/example")
    def get_example() -> Json:
        return opened(read_bytes(example().read_bytes(), example().name, library), library)

    @routes.get("/template")
    def get_template() -> Response:
        return download(xlsx_template(library, language()))

    @routes.post("/position")
    @analysing(analyst.if_there)
    def get_position() -> Json:
        return quick.run(position_view, question().of_one_position(), language())

    @routes.post("/remedies")
    @analysing(analyst.if_there)
    def get_remedies() -> list[Json]:
        return slow.run(remedies_view, question().of_one_position(), language())

    @routes.post("/derivation")
    @analysing(analyst.if_there)
    def get_derivation() -> Json:
        return quick.run(derivation_view, question().of_one_position(), language())

    return routes
