"""Units as engineers spell them, resolved by pint against our own definitions."""

import re
from dataclasses import dataclass
from functools import cache, lru_cache
from pathlib import Path
from typing import Any

import pint
from pint.util import UnitsContainer

from units.errors import NotationError, quoted
from units.language import tr

Dimension = UnitsContainer
DIMENSIONLESS = UnitsContainer()

_DEFINITIONS = Path(__file__).with_name("definitions.txt")
_SPELLINGS = {"%": "percent", "‰": "permille", "°": "deg", "grad": "deg", "degree": "deg", "degrees": "deg"}
_SPELLINGS |= {"degré": "deg", "degrés": "deg", "fr.": "CHF", "in": "inch", "kips": "kip"}
_SIGNS = {"percent": "%", "permille": "‰", "deg": "°"}
_FACTOR = re.compile(r"(\D+?)([2-4]?)")
_TIMES = re.compile(r"[\s*·⋅×-]+|(?<=[A-Za-z])\.(?=[A-Za-z])")
_MOMENT = re.compile(r"(dan|kgf|kp|tonf|tf|mp|lbf|kips?|[km]?n)(mm|cm|m|in|ft)", re.IGNORECASE)
_ALTERNATIVES = (("mm", "cm", "m"), ("N", "kN", "MN", "tf"), ("Nm", "kNm", "MNm", "tf·m"), ("mm²", "cm²"))
_ALTERNATIVES_PER = (("mm²/m", "cm²/m"), ("kN/m²", "N/mm²"), ("kN/m", "MN/m"), ("kNm/m", "MNm/m"), ("°", "rad"))
_PLAIN = str.maketrans({"²": "2", "³": "3", "⁴": "4", "^": None, "(": None, ")": None})
_RAISED = str.maketrans("234", "²³⁴")
_USUAL = ("", "mm", "mm2", "mm3", "mm4", "kN", "kNm", "kN/m", "N/mm2", "kN/m3", "deg", "kg", "CHF")


@dataclass(frozen=True)
class Unit:
    """A unit with its factor to the base units N, mm and rad."""

    label: str
    factor: float
    dimension: Dimension
    per_length: bool
    """True for kNm/m and mm²/m, which have the dimensions of kN and mm and yet mean something else."""

    def fits(self, other: "Unit") -> bool:
        """Whether a quantity in one unit can be stated in the other."""
        return bool(self.dimension == other.dimension) and self.per_length == other.per_length


@cache
def _registry() -> Any:
    return pint.UnitRegistry(str(_DEFINITIONS))


@cache
def _names() -> dict[str, str]:
    defined = re.findall(r"^(\w+) =", _DEFINITIONS.read_text(encoding="utf-8"), re.MULTILINE)
    return {name.lower(): name for name in defined} | _SPELLINGS


def _factors(part: str) -> tuple[str, ...]:
    """A moment may be written as one word, as `daNm`."""
    found = None if part.lower() in _names() else _MOMENT.fullmatch(part)
    return found.groups() if found else (part,)


def _product(text: str, whole: str) -> tuple[Any, str]:
    quantity, labels = _registry().Quantity(1.0), []
    for part in (factor for word in _TIMES.split(text.strip()) for factor in _factors(word)):
        found = _FACTOR.fullmatch(part)
        name = _names().get(found[1].lower()) if found else None
        if not found or name is None:
            raise NotationError(
                tr(
                    "{unit} is not a known unit. Spell it like mm, cm, m, kN, MN, tf, kNm, kN/m² or MPa; "
                    "for any other unit, convert the numbers too",
                    unit=quoted(whole),
                )
            )
        quantity = quantity * _registry().Quantity(1.0, name) ** int(found[2] or 1)
        labels.append(_SIGNS.get(name, name) + found[2].translate(_RAISED))
    return quantity, "·".join(labels)


@lru_cache(maxsize=1024)
def parse_unit(text: str) -> Unit:
    """Read `kN/m²`, `kN/m^2`, `kNm/m'` or `kN·m`. Empty text, `-` and `1` mean a plain number."""
    plain = text.replace("**", "").translate(_PLAIN).strip().rstrip("'’′")
    if plain in ("", "-", "–", "1"):
        return Unit("", 1.0, DIMENSIONLESS, False)
    if len(plain) > 24 or plain.count("/") > 1:
        raise NotationError(tr("{unit} is not a known unit. Write it with at most one '/'", unit=quoted(text)))
    above, slash, below = plain.partition("/")
    quantity, label = _product(above, text)
    per_length = False
    if slash:
        divisor, divisor_label = _product(below, text)
        per_length = "[length]" in quantity.dimensionality and dict(divisor.dimensionality) == {"[length]": 1}
        quantity, label = quantity / divisor, f"{label}/{divisor_label}"
    factor = float(f"{quantity.to_root_units().magnitude:.15g}")
    return Unit(label, factor, UnitsContainer(dict(quantity.dimensionality)), per_length)


def alternatives(like: Unit) -> tuple[str, ...]:
    """The common units of one kind. A cure lists them all, since to name one would be to guess it."""
    kinds = (kind for kind in (*_ALTERNATIVES, *_ALTERNATIVES_PER) if parse_unit(kind[0]).fits(like))
    return next(kinds, (like.label,) if like.label else ())


def wrong_unit(text: str, unit: Unit, like: Unit) -> NotationError:
    """`text` holds a unit that is not of the kind of `like`."""
    if not like.label:
        return NotationError(tr("{text} has the wrong unit. A plain number belongs here", text=quoted(text)))
    if "[mass]" in unit.dimension and "[force]" in like.dimension:
        return NotationError(
            tr(
                "{text} has the wrong unit, that of a mass. If its weight is meant, write tf for t, or kgf for kg",
                text=quoted(text),
            )
        )
    return NotationError(
        tr(
            "{text} has the wrong unit: what belongs here is measured in {units}. Check that it is the quantity meant",
            text=quoted(text),
            units=", ".join(alternatives(like)),
        )
    )


def usual_unit(dimension: Dimension) -> Unit | None:
    """The unit in which a quantity of this dimension is shown when nothing else is said."""
    return next((unit for unit in map(parse_unit, _USUAL) if unit.dimension == dimension), None)


def describe(dimension: Dimension) -> str:
    """A dimension in words, for messages."""
    words = {"length": tr("length"), "force": tr("force"), "mass": tr("mass"), "angle": tr("angle")}
    named = re.sub(r"\[(\w+)\]", lambda found: words.get(found[1], found[1]), str(dimension))
    return named if dimension else tr("a plain number")
