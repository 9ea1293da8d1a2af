"""Another maker's system, as a pack that replaces nothing but k_sys."""

import math

import pytest
from support import COLUMN, STUDS, entry_of, finding

PACK = """
- id: maker.k_sys
  when: {basis: gutachten, system: OWN, shear_reinforcement: studs}
  replaces: sia262.k_sys
  formula: 2.8
"""
OWN = {"basis": "gutachten", "system": "OWN"}
CAGE = {"shear_reinforcement": "cage", "s_w": "100 mm", "cage_x": "900 mm", "cage_y": "900 mm"}


@pytest.fixture(scope="module")
def pack(tmp_path_factory):
    folder = tmp_path_factory.mktemp("maker")
    (folder / "maker.yaml").write_text(PACK)
    return [folder]


def test_it_is_checked_by_its_report_without_a_warning(pack):
    entry = entry_of(COLUMN, STUDS, OWN, rules=pack)
    assert entry["values"]["k_sys"]["value"] == 2.8
    assert finding(entry, "gutachten.applies")["status"] == "pass"
    # Two rows of eight studs at yield, over 400 kN.
    assert entry["values"]["share"]["value"] == pytest.approx(16 * math.pi * 7**2 * 500 / 1.15 / 400e3)


def test_where_the_pack_does_not_apply_the_code_does(pack):
    entry, by_code = entry_of(COLUMN, STUDS, CAGE, OWN, rules=pack), entry_of(COLUMN, STUDS, CAGE)
    assert finding(entry, "gutachten.applies")["status"] == "warn"
    for symbol in ("k_sys", "share", "V_Rd_inside"):
        assert entry["values"][symbol] == by_code["values"][symbol]
