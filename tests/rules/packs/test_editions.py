"""SIA 262:2025 beside 2013."""

import pytest
from case_lists import cases_of, mistakes
from support import ROOT


@pytest.mark.parametrize("case", cases_of(ROOT / "tests" / "targets" / "edition-2025.yaml"))
def test_independently_computed_slabs(case, tmp_path):
    assert mistakes(case, tmp_path) == []
