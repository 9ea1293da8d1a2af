"""The tests are an entry point like the command line. They share one browser."""

import gc

import pytest
from browser import CHROMIUM, chromium

from checker.cli import multiply_in_one_thread
from checker.garbage import collect_seldom

multiply_in_one_thread()
collect_seldom()

LONGEST = ("tests/test_example_building.py", "tests/checker/web/", "tests/checker/advice/", "tests/scripts/")


def pytest_configure(config):
    """xdist would leave the files with the fewest tests for the end, though those take longest."""
    config.option.loadscopereorder = False


def pytest_collection_modifyitems(items):
    items.sort(key=lambda item: not item.nodeid.startswith(LONGEST))


def pytest_sessionfinish():
    """pytest's last collections of garbage would take so long that xdist interrupts its worker."""
    gc.freeze()


@pytest.fixture(scope="session")
def browser():
    """Playwright runs only once in a thread."""
    pytest.importorskip("playwright.sync_api", reason="playwright is not installed")
    if not CHROMIUM:
        pytest.skip("there is no chromium on PATH")
    with chromium() as running:
        yield running
