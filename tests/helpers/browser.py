"""A server of our own on a free port, and Chromium, for the tests and the benchmark of the web page."""

import os
import re
import shutil
import subprocess
import sys
from contextlib import contextmanager
from pathlib import Path

CHROMIUM = shutil.which("chromium") or shutil.which("chromium-browser")


class Server:
    def __init__(self, *flags):
        self.flags, self.port = flags, 0

    def start(self):
        """Again on the port that it had before."""
        command = [sys.executable, "-m", "checker", "serve", "--no-browser", "--port", str(self.port), *self.flags]
        self.process = subprocess.Popen(command, stdout=subprocess.PIPE, text=True, cwd=Path(__file__).parents[2])
        self.address, self.port = re.search(r"(http://127\.0\.0\.1:(\d+)/)", self.process.stdout.readline()).groups()

    def stop(self):
        self.process.terminate()
        self.process.wait()
        self.process.stdout.close()

    def __enter__(self):
        self.start()
        return self

    def __exit__(self, *_):
        self.stop()


def crash(engine):
    """A job that ends its worker's process."""
    os._exit(1)


@contextmanager
def chromium():
    from playwright.sync_api import sync_playwright

    with sync_playwright() as playwright, playwright.chromium.launch(executable_path=CHROMIUM) as browser:
        yield browser


@contextmanager
def held_back(page, route):
    """Keep the page waiting for these answers, so that a state which soon ends can be seen at any speed."""
    page.route(f"**/api/{route}*", lambda _: None)
    with page.expect_request(f"**/api/{route}*"):
        yield
    page.unroute(f"**/api/{route}*")


def upload(page, path, button="Choose a file…"):
    with page.expect_file_chooser() as chooser:
        page.get_by_role("button", name=button).click()
    chooser.value.set_files(path)


def field(page, key):
    """The input of a fact, or of `claimed NAME` or `waive RULE`."""
    return page.locator(f'[data-field="{key}"]').locator("input, select, textarea").first


def at_rest(page):
    """Wait until what was asked for is done, since its end may bring another project or another screen."""
    page.locator("body:not(.working, :has(dialog))").wait_for()


def download(page, what, path=None):
    """Gives the file, under the browser's own name for it unless there is a path."""
    at_rest(page)
    page.keyboard.press("Control+s")
    with page.expect_download() as waiting:
        page.locator(f'[data-download="{what}"]').click()
    page.keyboard.press("Escape")
    if path:
        waiting.value.save_as(path)
    return path or waiting.value.path()


def press(page, name):
    page.get_by_role("button", name=name, exact=True).first.click()


def visit(page, screen):
    at_rest(page)
    page.locator(f'nav [data-key="{screen}"]').click()


def line(page, name):
    """A position's row in the list."""
    return page.locator("table.positions tbody tr").filter(has=page.get_by_role("link", name=name, exact=True))


def verdict_is(page, word):
    from playwright.sync_api import expect

    expect(page.locator(".verdict .badge")).to_have_text(word)


def enter(scope, **facts):
    for name, value in facts.items():
        control = field(scope, name)
        is_choice = control.evaluate("(element) => element.tagName") == "SELECT"
        (control.select_option if is_choice else control.fill)(value)
    return len(facts)


def drop(page, *paths):
    """Drop files on the page, as from the file manager."""
    make = """(files) => {
        const transfer = new DataTransfer();
        for (const [name, bytes] of files) transfer.items.add(new File([new Uint8Array(bytes)], name));
        return transfer;
    }"""
    files = [(path.name, list(path.read_bytes())) for path in paths]
    page.locator("main").dispatch_event("drop", {"dataTransfer": page.evaluate_handle(make, files)})
