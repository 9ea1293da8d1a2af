"""The published worked examples."""

from functools import cache

import pytest
import yaml
from support import PUBLISHED

import checker

WORST_FIRST = ["fail", "open", "warn", "pass"]
EXPECTED = [
    pytest.param(path.name.replace(".expected", ""), name, expected, id=name)
    for path in sorted(PUBLISHED.glob("*.expected.yaml"))
    for name, expected in yaml.safe_load(path.read_text(encoding="utf-8")).items()
]


@cache
def entries(file):
    return {entry["id"]: entry for entry in checker.check(PUBLISHED / file)["positions"]}


@pytest.mark.parametrize(("file", "name", "expected"), EXPECTED)
def test_published_results(file, name, expected):
    entry = entries(file)[name]
    for symbol, wanted in expected["values"].items():
        number, percent = wanted if isinstance(wanted, list) else (wanted, 1)
        assert entry["values"][symbol]["value"] == pytest.approx(number, rel=percent / 100), symbol
    for clause, wanted in expected.get("clauses", {}).items():
        seen = {finding["status"] for finding in entry["findings"] if clause in finding["clause"].split()}
        assert next(status for status in WORST_FIRST if status in seen) == wanted, clause
    assert entry["verdict"] == expected.get("verdict", entry["verdict"])
