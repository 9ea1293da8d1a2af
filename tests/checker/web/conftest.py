"""The server's test client, and a page in Chromium on a server of its own."""

import pytest
from browser import Server
from page_client import client_for


@pytest.fixture(scope="module")
def client():
    return client_for()


@pytest.fixture(scope="session")
def served(browser):
    with Server() as server:
        yield server, browser


@pytest.fixture
def page(served):
    """With storage of its own. No script may fail, break the security policy, or ask another address."""
    (server, browser), troubles = served, []
    with browser.new_context(locale="en-GB", viewport={"width": 1366, "height": 768}) as context:
        context.on("weberror", lambda error: troubles.append(error.error.stack))
        context.on("console", lambda message: "Security Policy" in message.text and troubles.append(message.text))
        context.on("request", lambda request: server.address[:-1] in request.url or troubles.append(request.url))
        opened = context.new_page()
        opened.set_default_timeout(30_000)
        opened.goto(server.address)
        yield opened
    assert troubles == []
