"""Numbers and lists on their way out."""

import math
from collections.abc import Sequence

from units.language import current_language


def format_number(value: float, digits: int = 4) -> str:
    """At least `digits` significant digits and every whole one, without exponent or trailing zeros."""
    if 1e-3 < abs(value) < 9 * 10 ** (digits - 1):
        return f"{value:.{digits}g}"
    if not math.isfinite(value):
        return "–"
    if abs(value) < 1e-9:
        return "0"
    decimals = max(0, digits - 1 - math.floor(math.log10(abs(value))))
    text = f"{value:.{decimals}f}"
    return text.rstrip("0").rstrip(".") if "." in text else text


def grouped(count: int) -> str:
    """A large count in a message. Outside English a comma would read as a decimal mark."""
    return f"{count:,}" if current_language() == "en" else f"{count:,}".replace(",", "'")


def format_quantity(value: float, unit: str, digits: int = 4) -> str:
    """A value that is already in `unit`, with that unit."""
    return f"{format_number(value, digits)}{'' if unit in ('', '°') else ' '}{unit}"


def format_utilisation(value: float) -> str:
    """Two decimals, rounded up, so that 1.004 never prints as 1.00."""
    return f"{math.ceil(value * 100 * (1 - 1e-12)) / 100:.2f}"


def first_of(texts: Sequence[str], most: int, between: str = ", ") -> str:
    """A list that ends in `…` if it has more than `most` items."""
    return between.join([*texts[:most], "…"] if len(texts) > most else texts)
