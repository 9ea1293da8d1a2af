"""The value of a fact, read from its text as the symbol's definition says."""

import math
import re
from collections.abc import Mapping
from dataclasses import dataclass
from functools import lru_cache
from typing import Any

from rules.language.library import Symbol
from rules.language.problems import suggestion
from rules.language.schema import ItemField, Range
from units import Bars, NotationError, Unit, format_quantity, parse_bars, parse_quantity, parse_unit, quoted
from units.language import tr

MAX_TEXT = 2000
MAX_CORNERS = 200
FLAGS = {
    **dict.fromkeys(("yes", "true", "y", "1", "ja", "wahr", "oui", "vrai", "si", "sì", "vero"), True),
    **dict.fromkeys(("no", "false", "n", "0", "nein", "falsch", "non", "faux", "falso"), False),
}
_PLAIN = re.compile(r"(-?[0-9]{1,12}(?:\.[0-9]{1,18})?) ([A-Za-z][^ ]{0,9})")
_MAY_BE_CM = 40
"""A spacing of bars up to this number is far more often meant in cm than in mm."""
_LARGEST = 1e15
"""In base units; far above any building, and far below what would overflow a formula."""


@dataclass(frozen=True)
class Item:
    """One item of a list fact, such as an opening, in base units."""

    fields: tuple[tuple[str, Any], ...]

    def as_dict(self) -> dict[str, Any]:
        return dict(self.fields)


def read_value(symbol: Symbol, raw: Any) -> Any:
    """A float in base units, bool, word, tuple of words, Bars, text or tuple of Items; None for an absent fact.

    Raises NotationError, whose message holds the cure.
    """
    if raw is None:
        return None
    if symbol.entry.trial:
        raise NotationError(tr("is the trial value of a search and cannot be given. Remove it, or check the name"))
    if symbol.entry.supplied and raw is not symbol.entry.default:
        raise NotationError(tr("follows from the floor plan or its analysis and cannot be given. Remove it"))
    if symbol.type == "list" and isinstance(raw, list):
        return _items(symbol, raw) or None
    if symbol.type == "set" and isinstance(raw, list):
        raw = ", ".join(map(_scalar, raw))
    text = _scalar(raw)
    if not text or (text.lower() == "none" and "none" not in symbol.choices):
        return None
    match symbol.type:
        case "number" | "count":
            return _number(text, symbol.unit, symbol.entry.range, symbol.entry.signed, symbol.type == "count")
        case "flag":
            if text.lower() not in FLAGS:
                raise NotationError(tr("{text} is neither yes nor no. Write one of the two", text=quoted(text)))
            return FLAGS[text.lower()]
        case "choice":
            return _choice(symbol, text)
        case "set":
            return tuple(sorted({_choice(symbol, word) for word in re.split(r"[\s,;+/]+", text) if word})) or None
        case "bars":
            return read_bars(symbol.entry.fields, text)
        case "text":
            return text
        case "list":
            raise NotationError(tr("must be a list. Give each item as {forms}", forms=forms_of(symbol)))
    raise NotationError(tr("is constructed by the rules and cannot be given. Remove it"))


def _scalar(raw: Any) -> str:
    if isinstance(raw, bool):
        return "yes" if raw else "no"
    if not isinstance(raw, str | int | float):
        raise NotationError(tr("must be a single value. Give one value with its unit"))
    if len(text := str(raw).strip()) > MAX_TEXT:
        raise NotationError(tr("is longer than {most} characters. Shorten it", most=MAX_TEXT))
    return text


@lru_cache(maxsize=1024)
def bounds(limits: Range | None, unit: Unit, signed: bool) -> tuple[float, float]:
    """The plausible range in base units. Without a stated range a value is not negative, unless it is signed."""
    if limits is None:
        return (-_LARGEST if signed else 0.0, _LARGEST)
    return parse_quantity(limits[0], unit).value, parse_quantity(limits[1], unit).value


@lru_cache(maxsize=1024)
def _exponent(written: str, label: str) -> str:
    """`e3` for kN, if a written unit suits the fact's and is a power of ten of the base unit."""
    try:
        unit = parse_unit(written)
    except NotationError:
        return ""
    power = round(math.log10(unit.factor))
    return f"e{power}" if unit.fits(parse_unit(label)) and unit.factor == float(f"1e{power}") else ""


def _quantity(text: str, unit: Unit) -> float:
    """Large tables hold plain decimals, which a shifted exponent reads to the same float ten times as fast."""
    if (found := _PLAIN.fullmatch(text)) and (exponent := _exponent(found[2], unit.label)):
        return float(found[1] + exponent) + 0.0
    return parse_quantity(text, unit).value


def _number(text: str, unit: Unit, limits: Range | None, signed: bool, whole: bool) -> float:
    value = _quantity(text, unit)
    if whole and value != math.floor(value):
        raise NotationError(tr("{text} is not a whole number. Give a count", text=quoted(text)))
    low, high = bounds(limits, unit, signed)
    if not low <= value <= high:
        if limits is None and value < 0:
            raise NotationError(tr("{text} is negative. Check the number, and what its sign means", text=quoted(text)))
        if limits is None:
            raise NotationError(tr("{text} is too large. Check the number", text=quoted(text)))
        raise NotationError(
            tr(
                "{text} is outside the plausible range, {low} to {high}. Check the number and its unit",
                text=quoted(text),
                low=limits[0],
                high=limits[1],
            )
        )
    return value


def _key(word: str) -> str:
    return re.sub(r"[\s_-]", "", word.lower())


def _spelt_as(symbol: Symbol, text: str) -> str | None:
    if text in symbol.choices:
        return text
    # Spreadsheets turn 2 into 2.0, and YAML writers turn `no` into false.
    spellings = [_key(text.removesuffix(".0"))]
    if text.lower() in FLAGS and not text.isdigit():
        spellings.append("yes" if FLAGS[text.lower()] else "no")
    return next((choice for choice in symbol.choices if _key(choice) in spellings), None)


def is_choice(symbol: Symbol, text: str) -> bool:
    return _spelt_as(symbol, text) is not None


def _choice(symbol: Symbol, text: str) -> str:
    if (choice := _spelt_as(symbol, text)) is not None:
        return choice
    nearest = suggestion(text, symbol.choices, "")
    said = tr("{text} is not known. Use one of: {choices}.", text=quoted(text), choices=", ".join(symbol.choices))
    raise NotationError(f"{said} {nearest}".strip())


def read_bars(fields: Mapping[str, ItemField], text: str) -> Bars:
    """A layer of bars whose diameter and spacing are plausible."""
    bars = parse_bars(text)
    if bars.spacing <= _MAY_BE_CM and not re.search(r"[0-9] ?[cm]m\W*(c/c)?$", text):
        raise NotationError(
            tr(
                "the spacing in {text} may be meant in cm. Write its unit, as Ø14/10 cm or Ø14/100 mm; "
                "or head the column [mm/cm]. The diameter comes first",
                text=quoted(text),
            )
        )
    for part, field in fields.items():
        value = getattr(bars, part, None)
        low, high = bounds(field.range, parse_unit(field.unit), False)
        if value is not None and field.range and not low <= value <= high:
            raise NotationError(
                tr(
                    "{value} in {text} is outside the plausible range, {low} to {high}. "
                    "Check the diameter, then the spacing, as Ø14/100 in mm",
                    value=format_quantity(value, "mm"),
                    text=quoted(text),
                    low=field.range[0],
                    high=field.range[1],
                )
            )
    if not 0 < bars.diameter < bars.spacing:
        raise NotationError(tr("the bars of {text} overlap. Check the spacing and its unit", text=quoted(text)))
    return bars


def forms_of(symbol: Symbol) -> str:
    return tr(" or ").join("{" + ", ".join(form) + "}" for form in symbol.entry.forms or [list(symbol.entry.fields)])


def _items(symbol: Symbol, raw: list[Any]) -> tuple[Item, ...]:
    entry = symbol.entry
    if len(raw) > entry.max_items:
        raise NotationError(tr("has {count} items. Give at most {most}", count=len(raw), most=entry.max_items))
    forms = [set(form) for form in entry.forms or [list(entry.fields)]]
    items, mistakes = [], []
    for number, item in enumerate(raw, 1):
        if not isinstance(item, Mapping) or set(item) not in forms:
            mistakes.append(
                tr("item {number} has the wrong fields. Give it as {forms}", number=number, forms=forms_of(symbol))
            )
            continue
        fields = []
        for name in sorted(item):
            try:
                fields.append((name, read_field(entry.fields[name], item[name])))
            except NotationError as error:
                mistakes.append(tr("item {number}, {name}: {error}", number=number, name=name, error=error))
        items.append(Item(tuple(fields)))
    if mistakes:
        raise NotationError("; ".join(mistakes[:10]))
    return tuple(items)


def read_field(field: ItemField, raw: Any) -> Any:
    """One field of an item, in base units."""

    def number(value: Any) -> float:
        return _number(_scalar(value), parse_unit(field.unit), field.range, True, field.type == "count")

    if field.type != "points":
        return number(raw)
    pairs = isinstance(raw, list) and all(isinstance(point, list) and len(point) == 2 for point in raw)
    if not pairs or not 3 <= len(raw) <= MAX_CORNERS:
        raise NotationError(tr("must list 3 to {most} points. Write each as [300 mm, 0 mm]", most=MAX_CORNERS))
    return tuple((number(x), number(y)) for x, y in raw)
