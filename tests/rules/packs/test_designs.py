"""Designs that must not pass, and sound ones that must."""

import pytest
from case_lists import cases_of, mistakes
from support import ROOT


@pytest.mark.parametrize("case", cases_of(ROOT / "tests" / "faults" / "designs.yaml"))
def test_a_design_gets_its_verdict(case, tmp_path):
    assert mistakes(case, tmp_path) == []
