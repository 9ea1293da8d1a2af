"""The record's bytes are those that docs/developers/record.md states, whichever library writes them."""

import hashlib
import json
import random
import sys

import pytest
from support import COLUMN, project

import checker
from reports.record.digest import digest_of, sealed, to_json

chance = random.Random(16)
AWKWARD = [
    *(sign * 1.5 * 10.0**power for power in range(-8, 24) for sign in (1, -1)),
    *(0.0, -0.0, 1e-4, 9.999e-5, 1e16, 5e-324, 0.1 + 0.2, 2**63, 2**70, True, None),
    [chance.uniform(1, 10) * 10 ** chance.randint(-3, 14) for _ in range(5000)],
    *("mm² ≤ ψ", "😀", "\ud800", "\\u00b2 \\²", '"\x7f\x80\u2028', "".join(map(chr, range(0x7F))), "é≤😀" * 3, "3e5"),
    {"é": 1, "z": 2, "😀": 3, "\uffff": 4, "Z": 5, "": 6},
]


@pytest.mark.parametrize("value", AWKWARD, ids=range(len(AWKWARD)))
def test_digest_and_text_of_any_value(value):
    record = {"positions": [{"values": {"b": value, "a": 1}}], "rules": {"r": {"title": value}}, "date": value}
    expected = hashlib.sha256(json.dumps(record, sort_keys=True, separators=(",", ":")).encode()).hexdigest()
    assert sealed(record)["digest"] == digest_of(record) == expected
    assert json.dumps(record["positions"][0], separators=(",", ":")).encode("ascii") in to_json(record)
    assert json.loads(to_json(record).decode("ascii")) == record


def test_without_orjson_the_bytes_are_the_same(monkeypatch):
    record = {"positions": [{"values": {"a": value}} for value in AWKWARD]}
    written = to_json(sealed(record))
    monkeypatch.setattr("reports.record.digest._HAS_ORJSON", False)
    monkeypatch.setitem(sys.modules, "orjson", None)
    assert to_json(sealed(record)) == written


def test_a_caller_who_edits_an_entry_changes_no_other_load_case(tmp_path):
    cases = [{"case": "A", "V_d": "500 kN"}, {"case": "B", "V_d": "510 kN"}]
    (file := tmp_path / "p.json").write_text(json.dumps(project(COLUMN | {"cases": cases})))
    first, second = checker.check(file)["positions"]
    first["values"]["h"]["value"] = 0
    for finding in first["findings"]:
        finding["message"] = ""
    assert second["values"]["h"]["value"] > 0
    assert all(finding["message"] for finding in second["findings"])
