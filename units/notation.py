"""Numbers, quantities and bars as engineers write them.

pint misreads `1'444.8` and `1,5`, so the number is read here and only the unit goes to pint.
"""

import math
import re
from dataclasses import dataclass
from decimal import Decimal

from units.errors import NotationError, quoted
from units.language import tr
from units.registry import Unit, alternatives, parse_unit, wrong_unit

_TIDY = str.maketrans(
    {"’": "'", "‘": "'", "´": "'", "`": "'", "ʼ": "'", "−": "-", "–": "-", "\u00a0": " ", "\u202f": " ", "\u2009": " "}
)
_LEADING = re.compile(r"([+-]?) ?((?:[0-9]|[.,][0-9])(?:[0-9.,']| (?=[0-9]))*)(?:[eE]([+-]?[0-9]{1,3}))?\s*(.*)", re.S)
_BARS = re.compile(
    r"(?:[Øø⌀∅φΦϕ]|[dD]|phi|fi|dia\.?|HA|[HTB#])?\s*([0-9][0-9.,]*?)\s*(mm)?,?\s*"
    r"(?:[/@-]|/?\s*[seatp]\s*=|c/c|alle|tous les|esp\.?|passo|ogni|at)\s*([0-9][0-9.,]*)\s*(mm|cm)?(?:\s*c/c)?"
)


@dataclass(frozen=True)
class Quantity:
    """A value in base units, with half a step of its last written digit."""

    value: float
    resolution: float


@dataclass(frozen=True)
class Bars:
    """A layer of bars, in mm."""

    diameter: float
    spacing: float

    def __str__(self) -> str:
        return f"Ø{self.diameter:g}/{self.spacing:g}"


def ambiguous_number(written: str) -> NotationError:
    """Of 1,250 or 1.250. Neither of the two ways out is ambiguous again."""
    whole, decimal = re.sub("[.,]", "", written), written.replace(",", ".") + "0"
    return NotationError(
        tr("{text} is ambiguous. Write {whole} or {decimal}", text=quoted(written), whole=whole, decimal=decimal)
    )


def _digits(written: str) -> str:
    """The digits with a decimal point and without separators of thousands."""
    if re.fullmatch(r"[1-9][0-9]{0,2},[0-9]{3}", written):
        raise ambiguous_number(written)
    if re.fullmatch(r"[0-9]*[.,]?[0-9]*", written):
        return written.replace(",", ".")
    for group, decimal in (("' ", ".,"), (",", "."), (".", ",")):
        if re.fullmatch(rf"[1-9][0-9]{{0,2}}([{group}][0-9]{{3}})+([{decimal}][0-9]*)?", written):
            return re.sub(f"[{group}]", "", written).replace(",", ".")
    raise NotationError(tr("{text} is not a number. Write it like 1250.5, 1'250.5 or 1250,5", text=quoted(written)))


def split_quantity(text: str) -> tuple[Decimal, str]:
    """The number at the start of a text, exactly as written, and the rest."""
    found = _LEADING.fullmatch(text.translate(_TIDY).strip()) if len(text) <= 80 else None
    if not found:
        raise NotationError(tr("{text} is not a number. Give a finite number, in digits", text=quoted(text)))
    return Decimal(f"{found[1]}{_digits(found[2])}e{found[3] or 0}"), found[4]


def parse_quantity(text: str, like: Unit) -> Quantity:
    """Read a number with a unit of the same kind as `like`."""
    number, rest = split_quantity(text)
    unit = parse_unit(rest)
    if not unit.fits(like):
        if not unit.label:
            units = ", ".join(alternatives(like))
            raise NotationError(
                tr("{text} has no unit. Add the unit in which it is measured ({units})", text=quoted(text), units=units)
            )
        raise wrong_unit(text, unit, like)
    # Decimal arithmetic makes 0.35 m and 350 mm the very same float.
    factor = Decimal(repr(unit.factor))
    value = float(number * factor)
    if not math.isfinite(value):
        raise NotationError(tr("{text} is too large. Check the number", text=quoted(text)))
    return Quantity(value + 0.0, float(Decimal(5).scaleb(int(number.as_tuple().exponent) - 1) * factor))


def parse_bars(text: str) -> Bars:
    """Read `Ø14/100`, `14@100` or `HA14 e=10 cm`: diameter and spacing, in mm unless it says cm."""
    found = _BARS.fullmatch(text.translate(_TIDY).strip()) if len(text) <= 80 else None
    if not found:
        raise NotationError(
            tr(
                "{text} is not a layer of bars. Give one diameter and one spacing, as Ø14/100 in mm or Ø14/10 cm",
                text=quoted(text),
            )
        )
    spacing = float(_digits(found[3])) * parse_unit(found[4] or "mm").factor
    return Bars(float(_digits(found[1])), spacing)
