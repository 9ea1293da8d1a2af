"""One short journey in Firefox, which Mozilla's own driver steers. The other browser tests use Chromium."""

import shutil
import socket

import pytest
from browser import Server
from reviews import DETAILING

FIREFOX = shutil.which("firefox-esr") or shutil.which("firefox")
pytestmark = pytest.mark.skipif(not FIREFOX, reason="there is no firefox on PATH")
driver = pytest.importorskip("marionette_driver", reason="Mozilla's driver does not run on Python 3.13 and later")


@pytest.fixture
def firefox(tmp_path):
    with socket.create_server(("127.0.0.1", 0)) as free:
        port = free.getsockname()[1]
    browser = driver.marionette.Marionette(
        bin=FIREFOX, port=port, headless=True, workspace=str(tmp_path), gecko_log=str(tmp_path / "log")
    )
    try:
        browser.start_session()
        browser.timeout.implicit = 30
        yield browser
    finally:
        browser.cleanup()


def test_from_the_example_schedule_to_verdicts_that_survive_a_reload(firefox):
    def find(selector):
        return firefox.find_element("css selector", selector)

    def verdicts():
        return firefox.execute_script(
            "return [...document.querySelectorAll('table.positions .badge')].map((badge) => badge.classList[1])"
        )

    with Server() as server:
        firefox.navigate(server.address)
        find(".dropzone .options button:nth-child(2)").click()
        for name, value in (DETAILING | {"edge_west": "100"}).items():
            control = find(f'[data-field="{name}"] :is(input, select)')
            if control.tag_name == "select":
                control.find_element("css selector", f'[value="{value}"]').click()
            else:
                control.send_keys(value)
        find('[data-key="done"]').click()
        # The third row, UG/C2, has too few top bars.
        expected = ["pass"] * 2 + ["fail"] + ["pass"] * 6
        driver.Wait(firefox, 30).until(lambda _: verdicts() == expected)
        firefox.refresh()
        driver.Wait(firefox, 30).until(lambda _: verdicts() and "pending" not in verdicts())
        assert verdicts() == expected
