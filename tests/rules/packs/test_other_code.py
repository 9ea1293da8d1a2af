"""A code that is nothing but a pack of YAML, on the base pack alone."""

import json
import math

import pytest
from floor_plans import box, column, on_floor
from record_support import FIXTURES

import checker

DEFAULTS = {"code": "invented", "h": "250 mm", "v_allowed": "0.25 N/mm2", "analysis": "yes"}
DEFAULTS |= {"g_k": "2 kN/m2", "q_k": "3 kN/m2", "column_length": "3 m"}


@pytest.fixture(scope="module")
def record(tmp_path_factory):
    columns = [column(name, x, y) for name, x, y in (("A", 0, 0), ("B", 6000, 0), ("C", 0, 6000), ("D", 6000, 6000))]
    document = on_floor(defaults=DEFAULTS, outline=box(-1000, -1000, 7000, 7000), columns=columns)
    (path := tmp_path_factory.mktemp("other") / "floor.json").write_text(json.dumps(document))
    return checker.check(path, rules=FIXTURES / "other-code")


def test_it_checks_an_analysed_floor(record):
    """By symmetry each column carries 16 m² of 1.4 · (6.25 + 2) + 1.6 · 3 = 16.35 kN/m², which is 261.6 kN."""
    resistance = 0.25 * (1200 + 800 * math.pi) * 200 / 1000
    assert [found["full"][0] for found in record["analyses"][0]["results"]["supports"]] == pytest.approx(
        [261.6] * 4, rel=0.005
    )
    entries = [entry for entry in record["positions"] if entry["governing"]]
    assert [entry["values"]["V_Rd"]["value"] for entry in entries] == pytest.approx([resistance] * 4, rel=0.001)
    assert [(entry["verdict"], entry["utilisation"] > 261 / resistance) for entry in entries] == [("fail", True)] * 4


def test_it_loads_and_cites_nothing_of_the_swiss_code(record, tmp_path):
    assert [pack["name"] for pack in record["packs"] if "sia" in pack["name"]] == []
    checker.write_report(record, tmp_path / "report.html", unabridged=True)
    assert "SIA" not in json.dumps(record)
    assert "SIA" not in (tmp_path / "report.html").read_text(encoding="utf-8").partition("<script")[0]
    assert checker.verify(record)
