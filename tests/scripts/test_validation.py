"""The validation scripts, and the differential test against structuralcodes."""

import math

import pytest
from support import ROOT


@pytest.fixture(autouse=True)
def scripts(monkeypatch):
    monkeypatch.syspath_prepend(ROOT / "scripts")


def test_structuralcodes_agrees():
    pytest.importorskip("structuralcodes")
    import differential

    found = differential.differences(200)
    assert set(found) == {"psi_d", "V_Rd_c_d", "psi_R", "V_Rd"}
    # Chords make an arc 0.01 % short, and the area under it 0.04 % small.
    assert all(abs(ratio) < 2e-4 for extremes in found.values() for ratio in extremes)


def test_a_laboratory_slab_is_predicted_with_mean_strengths(tmp_path):
    import laboratory

    path = tmp_path / "invented.csv"
    header = 'Lasteinleitung,h,d,Stütze,c1,c2,rho_l,"fcm,cyl",dg,fym,Esm,V_test'
    path.write_text(f"{header}\n3,250,200,k,300,-,1,25,-,500,-,0.7\n", encoding="utf-8")
    (slab,) = laboratory.specimens(path)
    m_r = 2 * 500 * (200 - 2 * 500 / (2 * 25))
    psi = 1.5 * 1500 / 200 * 500 / 205000 * (slab.predicted / 8 / m_r) ** 1.5
    by_hand = 0.3 * 5 * 200 * math.pi * 500 / (0.45 + 0.18 * psi * 200 * 1.5)
    assert (slab.measured, slab.predicted) == pytest.approx((700e3, by_hand), rel=2e-4)


def test_seeded_slips_are_listed_and_no_wrong_one_is_named():
    import seeded_slips

    found = seeded_slips.measured(12)
    assert all(found[claims, True]["listed"] == found[claims, True]["slips"] > 2 for claims in (1, 3))
    assert not any(tally["wrong"] for tally in found.values())


def test_the_page_shows_todays_results_for_the_published_examples():
    pytest.importorskip("structuralcodes")
    import validation

    page = (ROOT / "docs" / "reference" / "validation.md").read_text(encoding="utf-8")
    assert "\n".join(validation.published()) in page, "run: python scripts/validation.py PATH/TO/siburg_336.csv"
