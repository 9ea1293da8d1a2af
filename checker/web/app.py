"""The application: the page's files, the guards, and how errors are answered."""

import os
import secrets
import traceback
from pathlib import Path

from flask import Flask, Response, abort, jsonify
from werkzeug.exceptions import HTTPException, RequestEntityTooLarge

from checker.engine.matching.selection import Engine
from checker.web.api import api
from checker.web.guards import MAX_UPLOAD, guard
from checker.web.workers import Worker
from reports.formats.html import lines_css
from reports.render import Options, ReportError
from rules.language.problems import InputError, Problem

# Stated here, since the registry of Windows often has a type for scripts that browsers refuse.
_TYPES = {".html": "text/html", ".js": "text/javascript", ".css": "text/css", ".svg": "image/svg+xml"}
_SHOWN = 200


def _refusal(error: Exception) -> tuple[Response, int]:
    status, problems = 422, [Problem(str(error))]
    if isinstance(error, InputError):
        problems = error.problems[:_SHOWN]
    elif isinstance(error, RequestEntityTooLarge):
        status, problems = 413, [Problem(f"this is more than the limit of {MAX_UPLOAD // 10**6} MB. Split the project")]
    elif isinstance(error, HTTPException):
        status, problems = error.code or 400, [Problem(error.description or error.name)]
    elif not isinstance(error, ReportError):
        if os.environ.get("STANZCHECK_DEBUG"):
            traceback.print_exception(error)
        cure = "There is no result. Download the project, and report this"
        status, problems = 500, [Problem(f"internal error: {type(error).__name__}: {error}. {cure}")]
    return jsonify(problems=[*map(str, problems)]), status


def create_app(engine: Engine, port: int, style: Options, slow: Worker | None = None) -> Flask:
    """`style` holds the templates and the logo of the reports. `slow` takes the work that an edit need not wait for."""
    app = Flask(__name__, static_folder=None)
    app.json.sort_keys = False  # type: ignore[attr-defined]
    guard(app, port)
    quick = Worker(engine)
    app.register_blueprint(api(quick, slow or quick, style), url_prefix="/api")
    app.register_error_handler(Exception, _refusal)
    # Read once, so that no name in a request ever reaches the file system.
    files = {
        path.name: path.read_bytes() for path in Path(__file__).with_name("static").iterdir() if path.suffix in _TYPES
    }
    files["lines.css"] = lines_css().encode()
    run = secrets.token_hex(8)

    @app.get("/")
    @app.get("/static/<name>")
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
