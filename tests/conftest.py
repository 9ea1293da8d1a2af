"""The tests are an entry point like the command line. They share one browser."""

import pytest
from browser import CHROMIUM, chromium

from checker.cli import multiply_in_one_thread
from checker.garbage import collect_seldom

multiply_in_one_thread()
collect_seldom()


@pytest.fixture(scope="session")
def browser():
    """Playwright runs only once in a thread."""
    pytest.importorskip("playwright.sync_api", reason="playwright is not installed")
    if not CHROMIUM:
        pytest.skip("there is no chromium on PATH")
    with chromium() as running:
        yield running
