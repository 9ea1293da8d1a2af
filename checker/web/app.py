"""The application: the page's files, the guards, and how errors are answered."""

import os
import secrets
import traceback
from contextlib import ExitStack
from pathlib import Path

from flask import Flask, Response, abort, g, jsonify, request
from werkzeug.exceptions import HTTPException, RequestEntityTooLarge

from checker.engine.matching.selection import Engine
from checker.web.guards import MAX_UPLOAD, guard
from checker.web.routes import api
from checker.web.workers import Worker, Workers
from reports.formats.html import lines_css
from reports.render import Options, ReportError
from rules.language.problems import InputError, Problem
from units.language import LANGUAGES, tr, use_language

# Stated here, since the registry of Windows often has a type for scripts that browsers refuse.
_TYPES = {".html": "text/html", ".js": "text/javascript", ".css": "text/css", ".svg": "image/svg+xml"}
_SHOWN = 200


def _refusal(error: Exception) -> tuple[Response, int]:
    status, problems = 422, [Problem(str(error))]
    if isinstance(error, InputError):
        problems = error.problems[:_SHOWN]
    elif isinstance(error, RequestEntityTooLarge):
        said = tr("this is more than the limit of {size} MB. Split the project", size=MAX_UPLOAD // 10**6)
        status, problems = 413, [Problem(said)]
    elif isinstance(error, HTTPException):
        status, problems = error.code or 400, [Problem(error.description or error.name)]
    elif not isinstance(error, ReportError):
        if os.environ.get("STANZCHECK_DEBUG"):
            traceback.print_exception(error)
        cause = f"{type(error).__name__}: {error}"
        said = tr("internal error: {cause}. There is no result. Download the project, and report this", cause=cause)
        status, problems = 500, [Problem(said)]
    return jsonify(problems=[*map(str, problems)]), status


def _speak_as_asked(app: Flask) -> None:
    """Every message of a request, a refusal too, is in the page's language."""

    @app.before_request
    def begin() -> None:
        g.speech = ExitStack()
        if (language := request.args.get("lang")) in LANGUAGES:
            g.speech.enter_context(use_language(language))

    @app.teardown_request
    def end(_: BaseException | None) -> None:
        g.pop("speech", ExitStack()).close()


def create_app(engine: Engine, port: int, style: Options, workers: Workers | None = None) -> Flask:
    """`style` holds the templates and the logo of the reports. Without `workers`, all runs in this process."""
    app = Flask(__name__, static_folder=None)
    app.json.sort_keys = False  # type: ignore[attr-defined]
    _speak_as_asked(app)
    guard(app, port)
    workers = workers or Workers(here := Worker(engine), here, Worker(engine))
    app.register_blueprint(api(workers, style), url_prefix="/api")
    app.register_error_handler(Exception, _refusal)
    # Read once, so that no name in a request ever reaches the file system.
    static = Path(__file__).with_name("static")
    files = {p.relative_to(static).as_posix(): p.read_bytes() for p in static.rglob("*") if p.suffix in _TYPES}
    files["styles/lines.css"] = lines_css().encode()
    run = secrets.token_hex(8)

    @app.get("/")
    @app.get("/static/<path:name>")
    def page(name: str = "index.html") -> Response:
        if name not in files:
            abort(404)
        return Response(files[name], mimetype=_TYPES[Path(name).suffix])

    @app.after_request
    def name_the_run(response: Response) -> Response:
        """After a restart the rules may be others, and the page must ask again."""
        response.headers["X-Run"] = run
        return response

    return app
