"""Engineers' notation."""

import math

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from units import Bars, NotationError, format_number, format_utilisation, parse_bars, parse_quantity, parse_unit


@pytest.mark.parametrize(
    ("text", "unit", "in_n_and_mm"),
    [
        ("350 mm", "mm", 350),
        ("32 cm", "mm", 320),
        ("0,35 m", "mm", 350),
        ("0,350 m", "mm", 350),
        (".35m", "mm", 350),
        ("1'444.8 kN", "kN", 1_444_800),
        ("1’444,8 kN", "kN", 1_444_800),
        ("1\u202f444.8 KN", "kN", 1_444_800),
        ("1,444.8 kN", "kN", 1_444_800),
        ("1.444,8 kN", "kN", 1_444_800),
        ("1.25 MN", "kN", 1_250_000),
        ("1.1e3 kN", "kN", 1_100_000),
        ("−30 kNm", "kNm", -30e6),
        ("30 kN·m", "kNm", 30e6),
        ("30 kN m", "kNm", 30e6),
        ("10 kN/m²", "kN/m2", 0.01),
        ("10 kN/m^2", "kN/m2", 0.01),
        ("10 kPa", "kN/m2", 0.01),
        ("435 N/mm2", "MPa", 435),
        ("204 kNm/m'", "kNm/m", 204_000),
        ("15.39 cm²/m", "mm2/m", 1.539),
        ("0.79 %", "", 0.0079),
        ("6.1 mrad", "", 0.0061),
        ("90°", "deg", math.pi / 2),
    ],
)
def test_quantities(text, unit, in_n_and_mm):
    assert parse_quantity(text, parse_unit(unit)).value == pytest.approx(in_n_and_mm, rel=1e-13)


@pytest.mark.parametrize(
    ("text", "unit", "complaint"),
    [
        ("350", "mm", "has no unit"),
        ("30", "deg", "has no unit"),
        ("350 kN", "mm", "wrong unit"),
        ("0.9 m", "", "wrong unit"),
        ("200 kN", "kNm/m", "wrong unit"),
        ("200 kNm/m", "kN", "wrong unit"),
        ("1539 mm", "mm2/m", "wrong unit"),
        ("1,250 kN", "kN", "ambiguous"),
        ("1'25 kN", "kN", "not a number"),
        ("1.2.3 kN", "kN", "not a number"),
        ("3 50 mm", "mm", "not a number"),
        ("nan mm", "mm", "not a number"),
        ("inf kN", "kN", "not a number"),
        ("1e999 kN", "kN", "too large"),
        ("12 yard", "mm", "not a known unit"),
        ("2 * 150 mm", "mm", "not a known unit"),
        ("300 mm + 50 mm", "mm", "not a known unit"),
    ],
)
def test_bad_quantities(text, unit, complaint):
    with pytest.raises(NotationError, match=complaint):
        parse_quantity(text, parse_unit(unit))


def test_the_resolution_is_half_the_last_digit():
    assert parse_quantity("0.96", parse_unit("")).resolution == pytest.approx(0.005)
    assert parse_quantity("1.3 MN", parse_unit("kN")).resolution == pytest.approx(50_000)


def test_other_units_give_the_very_same_float():
    millimetres = parse_unit("mm")
    for size in range(1, 3000, 7):
        assert parse_quantity(f"{size / 1000} m", millimetres).value == size


@pytest.mark.parametrize("text", ["Ø14/100", "14@100", "ø 14 / 100", "⌀14/10 cm", "Ø14 s=100", "14,0/100 mm"])
def test_bars(text):
    assert parse_bars(text) == Bars(14, 100)


@settings(derandomize=True, database=None, deadline=None, max_examples=500)
@given(st.text("0123456789.,'e+- /@ØkNm²^*%", max_size=14) | st.text(max_size=10))
def test_any_text_gives_a_finite_value_or_a_clear_error(text):
    for read in (lambda: parse_quantity(text, parse_unit("kN")).value, lambda: parse_bars(text).diameter):
        try:
            value = read()
        except NotationError as error:
            assert ". " in str(error)
        else:
            assert math.isfinite(value)


@pytest.mark.parametrize(("value", "shown"), [(1.004, "1.01"), (1.0, "1.00"), (0.07, "0.07"), (0.991, "1.00")])
def test_a_utilisation_is_rounded_up(value, shown):
    assert format_utilisation(value) == shown


@pytest.mark.parametrize(
    ("value", "shown"), [(801.62, "801.6"), (205000.0, "205000"), (0.0061432, "0.006143"), (-1e-12, "0"), (2.0, "2")]
)
def test_numbers_are_shown_without_exponent(value, shown):
    assert format_number(value) == shown


@pytest.mark.parametrize(
    ("text", "unit", "value"),
    [
        ("1000 kgf", "kN", 9806.65),
        *((f"1 {name}", "kN", 9806.65) for name in ("tonf", "tf", "Mp")),
        ("100 daN", "kN", 1000),
        ("1 kip", "kN", 4448.2216),
        *((f"1 {name}", "kNm", 1e6) for name in ("kN.m", "kN*m", "kN m", "kN-m")),
        *((f"1 {name}", "kNm", 9806.65e3) for name in ("tonf-m", "tf.m", "tfm", "Mpm")),
        ("1 daNm", "kNm", 1e4),
        ("1 kgf-cm", "kNm", 98.0665),
        ("1 kip-ft", "kNm", 1355817.9),
        ("1 kip-in", "kNm", 112984.83),
        ("1 tf/m2", "kN/m2", 0.00980665),
    ],
)
def test_the_units_that_analysis_programs_export(text, unit, value):
    assert parse_quantity(text, parse_unit(unit)).value == pytest.approx(value, rel=1e-7)
