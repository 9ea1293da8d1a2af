"""`stanzcheck serve`."""

import errno
import logging
import socket
import threading
import webbrowser
from argparse import Namespace

from waitress.server import create_server

from checker.cli.console import say
from checker.packs import engine_for
from checker.web.app import create_app
from checker.web.guards import ADDRESS, MAX_UPLOAD
from checker.web.workers import ProcessWorker
from reports.document.office import logo_of, own_template
from reports.render import Options, ReportError
from rules.language.problems import InputError, Problem

DEFAULT_PORT = 8262
"""Fixed, because a browser keeps the projects of each port apart. Another port would seem to have lost them."""


def _listen(port: int) -> socket.socket:
    try:
        return socket.create_server((ADDRESS, port))
    except OSError as error:
        other = "choose another port with --port. The browser keeps the projects of each port apart"
        running = f"If stanzcheck is already running, open http://{ADDRESS}:{port}/"
        if error.errno == errno.EADDRINUSE:
            message = f"port {port} is in use. {running}. If not, {other}"
        else:
            message = f"port {port} cannot be used: {error.strerror}. Please {other}"
        raise InputError([Problem(message)]) from None


def _check_style(style: Options) -> None:
    """Now, and not only when someone downloads a report."""
    try:
        logo_of(style)
        own_template(style, "report.html")
    except ReportError as error:
        raise InputError([Problem(str(error))]) from None


def run(arguments: Namespace) -> int:
    style = Options(templates=arguments.templates, logo=arguments.logo)
    _check_style(style)
    engine = engine_for(arguments.rules)
    with _listen(DEFAULT_PORT if arguments.port is None else arguments.port) as listener:
        port = listener.getsockname()[1]
        app = create_app(engine, port, style, ProcessWorker(engine))
        # Waitress stops what is far too large before it is stored. Flask refuses the rest with a message.
        server = create_server(app, sockets=[listener], threads=8, max_request_body_size=2 * MAX_UPLOAD)
        logging.getLogger("waitress.queue").setLevel(logging.ERROR)
        address = f"http://{ADDRESS}:{port}/"
        say(f"stanzcheck is at {address}")
        say("Leave this window open while you work. Ctrl+C stops it; your edits stay in the browser.")
        if not arguments.no_browser:
            threading.Thread(target=webbrowser.open, args=(address,), daemon=True).start()
        server.run()
    return 0
