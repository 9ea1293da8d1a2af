"""The parts of the request that is being answered."""

from pathlib import PureWindowsPath

from flask import Response, abort, request

from checker.web.question import Question, read_question
from units.language import LANGUAGES


def language() -> str:
    if (language := request.args.get("lang", "en")) not in LANGUAGES:
        abort(400, f"The language must be one of {', '.join(LANGUAGES)}")
    return language


def question() -> Question:
    return read_question(request.get_data())


def upload() -> tuple[bytes, str]:
    """The content, and the name without any folder. The name is only a label, and tells the format."""
    file = request.files["file"]
    return file.read(), PureWindowsPath(file.filename or "project.yaml").name


def download(data: bytes) -> Response:
    return Response(data, mimetype="application/octet-stream", headers={"Content-Disposition": "attachment"})
