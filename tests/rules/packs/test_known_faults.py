"""Faults that other tools of this kind have had."""

import pytest
from support import COLUMN, entry_of, finding, values_of

from rules.language.problems import InputError


@pytest.mark.parametrize("edge", [{}, {"edge_north": "100 mm"}, {"edge_north": "0 mm", "edge_east": "0 mm"}])
def test_an_eccentricity_raises_the_strip_moment_whatever_its_sign(edge):
    east, west = (values_of(COLUMN, edge, e_u_x=f"{e} mm", e_u_y="0 mm", M_xd=None, M_yd=None) for e in (500, -500))
    assert west["k_m_x"] == east["k_m_x"] > values_of(COLUMN, edge)["k_m_x"]
    assert west["V_Rd"] == pytest.approx(east["V_Rd"])


def test_an_opening_on_the_west_side_removes_the_western_stretch():
    values = values_of(COLUMN, openings=[{"x": "-600 mm", "y": "0 mm", "size_x": "200 mm", "size_y": "200 mm"}])
    # 2 · 280 · 100/500 = 112 mm are lost at x = −280 mm.
    assert values["u_0"] == pytest.approx(2016.8 - 112, rel=1e-4)
    assert values["x_c"] == pytest.approx(112 * 280 / 1904.8, rel=1e-4)


def test_a_moment_below_decompression_gives_no_rotation_and_no_complex_number():
    values = values_of(COLUMN, m_Dd_x="100 kNm/m", m_Dd_y="100 kNm/m")
    assert values["m_sd_x_d"] < 100
    assert values["psi_d"] == 0
    assert type(values["V_Rd"]) is float


def test_lengths_are_compared_in_one_unit():
    # The bars need 930 mm.
    assert finding(entry_of(COLUMN, anchorage_x="1 m"), "sia262.anchorage_x")["status"] == "pass"
    assert finding(entry_of(COLUMN, anchorage_x="500 mm"), "sia262.anchorage_x")["status"] == "fail"


@pytest.mark.parametrize("depth", [{"h": "0.3 mm"}, {"h": "0.3"}, {"h": "300 m"}, {"d": "0.26 mm"}])
def test_a_depth_in_metres_is_not_taken_for_millimetres(depth):
    with pytest.raises(InputError) as raised:
        entry_of(COLUMN, depth)
    assert [problem.fact for problem in raised.value.problems] == list(depth)


def test_a_moment_per_length_is_not_shown_as_a_force():
    entry = entry_of(COLUMN)
    assert [entry["values"][name]["unit"] for name in ("m_Rd_x", "m_sd_x_d", "V_Rd")] == ["kNm/m", "kNm/m", "kN"]
    assert finding(entry, "sia262.strip_bending_x")["unit"] == "kNm/m"


def test_numbers_have_double_precision():
    assert values_of(COLUMN)["f_sd"] == pytest.approx(500 / 1.15, rel=1e-14)


def test_a_missing_input_does_not_become_a_default():
    entry = entry_of(COLUMN, D_max=None)
    assert (entry["verdict"], finding(entry, "sia262.punching")["missing"]) == ("open", ["D_max"])


def test_the_position_cannot_contradict_the_edges_unnoticed():
    assert finding(entry_of(COLUMN, position="corner"), "sia262.punching")["status"] == "open"
    assert finding(entry_of(COLUMN, position="interior", edge_west="0 mm"), "sia262.position_given")["status"] == "warn"


def test_a_check_that_could_not_be_made_does_not_show_as_a_pass():
    entry = entry_of(COLUMN, anchorage_x=None)
    assert (entry["verdict"], finding(entry, "sia262.anchorage_x")["status"]) == ("open", "open")
    assert finding(entry, "sia262.tangential_spacing") is None
