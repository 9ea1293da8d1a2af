"""Measure the figures of docs/reference/speed.md in Chromium. Usage: python benchmarks/web.py"""

import json
import statistics
import sys
import tempfile
import time
from pathlib import Path

import building

sys.path.insert(0, str(Path(__file__).parent.parent / "tests" / "helpers"))
from browser import Server, chromium, field, upload

EDITS = 20
POSITIONS = 5000

# From the input event until the frame with the new figures and findings has been painted.
EDIT = """(input, text) => new Promise((resolve) => {
    const main = document.querySelector("main"), started = performance.now();
    input.focus();
    input.value = text;
    input.dispatchEvent(new Event("input", {bubbles: true}));
    const observer = new MutationObserver(() => {
        if (main.dataset.state !== "current") return;
        observer.disconnect();
        requestAnimationFrame(() => setTimeout(() => resolve(performance.now() - started)));
    });
    observer.observe(main, {attributes: true});
})"""


def edits(page, position: str) -> str:
    """Each edit gives the slab a new thickness, so no geometry is reused. The pauses let the remedies start."""
    page.get_by_role("link", name="Positions").click()
    page.get_by_role("link", name=position, exact=True).click()
    page.wait_for_selector("main[data-state=current]")
    times = []
    for number in range(EDITS):
        times.append(field(page, "h").evaluate(EDIT, f"{301 + number / 2} mm"))
        page.wait_for_timeout(100 * (number % 5))
    return f"median {statistics.median(times):.0f} ms, slowest {max(times):.0f} ms"


def tower(path: Path) -> Path:
    """Each position with the first two of its load cases, and a place on a grid."""
    table = building.rows(POSITIONS * building.CASES, "mixed")
    document = building.document([row for number, row in enumerate(table) if number % building.CASES < 2])
    for number, position in enumerate(document["positions"]):
        position |= {"x": f"{7 * (number % 80)} m", "y": f"{7 * (number // 80)} m"}
    path.write_text(json.dumps(document), encoding="utf-8")
    return path


def main() -> None:
    with tempfile.TemporaryDirectory() as folder, Server() as server, chromium() as browser:
        page = browser.new_page(locale="en-GB", viewport={"width": 1366, "height": 768})
        page.set_default_timeout(300_000)
        page.goto(server.address)
        page.get_by_role("button", name="Open a finished example").click()
        page.wait_for_selector(".total .fail")
        kinds = {"A1": "corner column", "B2": "failing, two load cases", "A3": "cage", "B4": "failing, studs"}
        for position, kind in kinds.items():
            print(f"edit of {position} ({kind}):", edits(page, position))

        path = tower(Path(folder) / "tower.json")
        page.get_by_role("link", name="Open", exact=True).click()
        started = time.perf_counter()
        upload(page, path)
        page.wait_for_selector("table.positions .badge:not(.pending)")
        print(f"{POSITIONS:,} positions, first verdicts: {time.perf_counter() - started:.1f} s")
        page.wait_for_selector(".total .badge:not(.pending)")
        print(f"{POSITIONS:,} positions, all verdicts: {time.perf_counter() - started:.1f} s")
        sort = """(button) => new Promise((resolve) => {
            const started = performance.now();
            button.click();
            requestAnimationFrame(() => setTimeout(() => resolve(performance.now() - started)));
        })"""
        times = [page.get_by_role("button", name="Utilisation").evaluate(sort) for _ in range(9)]
        print(f"{POSITIONS:,} positions, sorting: median {statistics.median(times):.0f} ms")
        print(f"{POSITIONS:,} positions, edit of one:", edits(page, "S1"))


if __name__ == "__main__":
    main()
