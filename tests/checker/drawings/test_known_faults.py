"""The drawings and models of tests/faults/drawings.yaml, which a release read wrongly."""

import re

import pytest
from case_lists import cases_of
from drawn_plans import Read
from support import ROOT

from checker import InputError, check
from checker.drawings import inventory

FAULTS = ROOT / "tests" / "faults"
ALLOWED = {"no pass": ("fail", "open", "refused"), "no fail": ("pass", "open"), "read": ("pass", "fail", "open")}


@pytest.mark.parametrize("case", cases_of(FAULTS / "drawings.yaml"))
def test_a_known_fault(case):
    (path,) = (FAULTS / name for name in case["run"])
    if path.with_suffix(".ifc").exists():
        pytest.importorskip("ifcopenshell")
    try:
        record = check(path)
    except InputError as error:
        # A drawing is never refused. A model is, if its slab cannot be built or must be chosen.
        assert "says" in case or "elevation" in str(error)
        verdicts, said = dict.fromkeys(["", *case.get("expect", ())], "refused"), str(error)
    else:
        verdicts = {entry["id"]: entry["verdict"] for entry in record["positions"] if entry["governing"]}
        verdicts[""], said = record["verdict"], " ".join(record["notices"])
    for name, wanted in (case.get("expect", {}) | ({"": case["verdict"]} if "verdict" in case else {})).items():
        assert verdicts[name] in ALLOWED.get(wanted, (wanted,))
    assert re.search(case.get("says", ""), said.replace(path.stem, ""), re.IGNORECASE)


def test_a_drawing_in_the_code_page_of_dos():
    data = (FAULTS / "drawings" / "page_DOS850.dxf").read_bytes()
    assert set(Read(data, slab="Rand", columns="Stützen", labels="Pos", unit="mm").columns) == {"S1", "Ö1"}


def test_a_model_with_a_section_sign():
    pytest.importorskip("ifcopenshell")
    assert inventory((FAULTS / "drawings" / "section_sign.ifc").read_bytes(), "section_sign.ifc")["storeys"]
