"""Engineers' notation in and out, on pint. Private to stanzcheck."""

from units.display import first_of, format_number, format_quantity, format_utilisation, grouped
from units.errors import NotationError, and_more, quoted, system_reason
from units.notation import Bars, Quantity, ambiguous_number, parse_bars, parse_quantity, split_quantity
from units.registry import DIMENSIONLESS, Dimension, Unit, alternatives, describe, parse_unit, usual_unit, wrong_unit

__all__ = [
    "DIMENSIONLESS",
    "Bars",
    "Dimension",
    "NotationError",
    "Quantity",
    "Unit",
    "alternatives",
    "ambiguous_number",
    "and_more",
    "describe",
    "first_of",
    "format_number",
    "format_quantity",
    "format_utilisation",
    "grouped",
    "parse_bars",
    "parse_quantity",
    "parse_unit",
    "quoted",
    "split_quantity",
    "system_reason",
    "usual_unit",
    "wrong_unit",
]
