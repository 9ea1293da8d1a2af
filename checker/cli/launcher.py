"""`stanzcheck-page`: the web page by double click, with no terminal to speak to."""

import html
import http.client
import locale
import os
import sys
import tempfile
import webbrowser
from argparse import Namespace
from pathlib import Path

from checker.cli import INTERNAL_ERROR, multiply_in_one_thread

IDLE_HOURS = 4
"""There is no window to close, so the server ends by itself when the page has been silent for this long."""


def _is_running(address: str, port: int) -> bool:
    connection = http.client.HTTPConnection(address, port, timeout=5)
    try:
        connection.request("GET", "/")
        return b"<title>stanzcheck" in connection.getresponse().read(10_000)
    except (OSError, http.client.HTTPException):
        return False
    finally:
        connection.close()


def _tell(message: str) -> None:
    """In the browser, which is all that the user is looking at."""
    with tempfile.NamedTemporaryFile("w", encoding="utf-8", prefix="stanzcheck-", suffix=".html", delete=False) as page:
        page.write(f'<!doctype html><meta charset="utf-8"><h1>stanzcheck</h1><p>{html.escape(message)}</p>')
    webbrowser.open(Path(page.name).as_uri())


def _open(port: int | None) -> None:
    from checker.cli.commands.serve import DEFAULT_PORT, serve
    from checker.ending import tidy_end
    from checker.web.guards import ADDRESS
    from units.language import LANGUAGES, use_language

    port = DEFAULT_PORT if port is None else port
    if _is_running(ADDRESS, port):
        webbrowser.open(f"http://{ADDRESS}:{port}/")
        return
    # Windows names a locale in English, as German_Switzerland.
    system = (locale.getlocale()[0] or "").lower().replace("german", "de")[:2]
    with tidy_end(), use_language(system if system in LANGUAGES else "en"):
        serve(Namespace(port=port, lang=None, no_browser=False, rules=[], templates=None, logo=None), IDLE_HOURS * 3600)


def main(port: int | None = None) -> int:
    multiply_in_one_thread()
    # Without a console, Windows gives a program no streams.
    sys.stdout = sys.stdout or Path(os.devnull).open("w", encoding="utf-8")  # noqa: SIM115
    sys.stderr = sys.stderr or sys.stdout
    try:
        _open(port)
    except Exception as error:
        _tell(str(error) or type(error).__name__)
        return INTERNAL_ERROR
    return 0
