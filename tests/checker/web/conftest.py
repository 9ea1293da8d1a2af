"""A page in Chromium, on a server that a test module has to itself."""

import pytest
from browser import Server, chromium


@pytest.fixture(scope="module")
def served():
    with Server() as server, chromium() as browser:
        yield server, browser


@pytest.fixture
def page(served):
    (server, browser), troubles = served, []
    with browser.new_context(locale="en-GB", viewport={"width": 1366, "height": 768}) as context:
        context.on("weberror", lambda error: troubles.append(error.error.stack))
        context.on("console", lambda message: "Security Policy" in message.text and troubles.append(message.text))
        opened = context.new_page()
        opened.set_default_timeout(60_000)
        opened.goto(server.address)
        yield opened
    assert troubles == []
