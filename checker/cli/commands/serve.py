"""`stanzcheck serve`."""

import errno
import logging
import socket
import threading
import time
import webbrowser
from argparse import Namespace
from collections.abc import Callable

from flask import Flask, Response
from waitress.server import create_server

from checker.cli.console import say
from checker.packs import engine_for
from checker.web.app import create_app
from checker.web.guards import ADDRESS, MAX_UPLOAD
from checker.web.workers import in_processes
from reports.document.office import logo_of, own_template
from reports.render import Options, ReportError
from rules.language.problems import InputError, Problem
from units import system_reason
from units.language import tr

DEFAULT_PORT = 8262
"""Fixed, because a browser keeps the projects of each port apart. Another port would seem to have lost them."""


def _listen(port: int) -> socket.socket:
    try:
        return socket.create_server((ADDRESS, port))
    except OSError as error:
        if error.errno == errno.EADDRINUSE:
            url = f"http://{ADDRESS}:{port}/"
            cause = tr("port {port} is in use. If stanzcheck is already running, open {url}", port=port, url=url)
        else:
            cause = tr("port {port} cannot be used: {reason}", port=port, reason=system_reason(error))
        cure = tr("Or choose another port with --port. The browser keeps the projects of each port apart")
        raise InputError([Problem(f"{cause}. {cure}")]) from None


def _check_style(style: Options) -> None:
    """Now, and not only when someone downloads a report."""
    try:
        logo_of(style)
        own_template(style, "report.html")
    except ReportError as error:
        raise InputError([Problem(str(error))]) from None


def _run_until_idle(app: Flask, run_server: Callable[[], None], seconds: float) -> None:
    last = time.monotonic()

    @app.after_request
    def heard(response: Response) -> Response:
        nonlocal last
        last = time.monotonic()
        return response

    threading.Thread(target=run_server, daemon=True).start()
    while (left := last + seconds - time.monotonic()) > 0:
        time.sleep(left)


def run(arguments: Namespace) -> int:
    serve(arguments)
    return 0


def serve(arguments: Namespace, idle: float | None = None) -> None:
    """Until Ctrl+C, or until the page has asked nothing for `idle` seconds."""
    style = Options(templates=arguments.templates, logo=arguments.logo)
    _check_style(style)
    engine = engine_for(arguments.rules)
    with _listen(DEFAULT_PORT if arguments.port is None else arguments.port) as listener:
        port = listener.getsockname()[1]
        app = create_app(engine, port, style, in_processes(engine))
        # Waitress stops what is far too large before it is stored. Flask refuses the rest with a message.
        server = create_server(app, sockets=[listener], threads=8, max_request_body_size=2 * MAX_UPLOAD)
        logging.getLogger("waitress.queue").setLevel(logging.ERROR)
        address = f"http://{ADDRESS}:{port}/" + (f"?lang={arguments.lang}" if arguments.lang else "")
        say(tr("stanzcheck is at {address}", address=address))
        say(tr("Leave this window open while you work. Ctrl+C stops it; your edits stay in the browser."))
        if not arguments.no_browser:
            threading.Thread(target=webbrowser.open, args=(address,), daemon=True).start()
        if idle:
            _run_until_idle(app, server.run, idle)
        else:
            server.run()
