"""What keeps other web sites, open in the same browser, away from the server."""

from flask import Flask, Response, abort, request

from checker.project.readers.limits import MAX_BYTES

ADDRESS = "127.0.0.1"
MAX_UPLOAD = MAX_BYTES

_HEADERS = {
    "Content-Security-Policy": (
        "default-src 'none'; script-src 'self'; style-src 'self'; img-src 'self'; connect-src 'self'; "
        "base-uri 'none'; form-action 'none'; frame-ancestors 'none'"
    ),
    "Cache-Control": "no-store",
    "Cross-Origin-Opener-Policy": "same-origin",
    "Cross-Origin-Resource-Policy": "same-origin",
    "Referrer-Policy": "same-origin",
    "X-Content-Type-Options": "nosniff",
}


def guard(app: Flask, port: int) -> None:
    names = (ADDRESS, "localhost")
    hosts = {f"{name}:{port}" for name in names} | set(names if port == 80 else ())
    app.config.update(MAX_CONTENT_LENGTH=MAX_UPLOAD, MAX_FORM_MEMORY_SIZE=MAX_UPLOAD, MAX_FORM_PARTS=4)

    @app.before_request
    def refuse_strangers() -> None:
        # A foreign name that resolves to this computer would make a foreign page our own origin.
        host = request.headers.get("Host", "").lower()
        if host not in hosts:
            abort(403, f"This page is served only as http://{ADDRESS}:{port}/. Open that address")
        foreign_origin = request.headers.get("Origin", f"http://{host}") != f"http://{host}"
        foreign_site = request.headers.get("Sec-Fetch-Site", "none") not in ("none", "same-origin")
        if foreign_origin or (foreign_site and request.path != "/"):
            abort(403, "Requests from other web sites are refused. Use the page of stanzcheck itself")

    @app.after_request
    def protect(response: Response) -> Response:
        response.headers.update(_HEADERS)
        return response
