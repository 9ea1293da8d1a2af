"""Putting together what the several columns of one row say."""

from collections.abc import Mapping
from typing import Any

from checker.project.readers.schedules.compounds import EDGE, SIDE, Facts
from rules.language.library import Symbol
from rules.language.values import read_value
from units import NotationError, parse_quantity, parse_unit, quoted
from units.language import tr

_WALLS = ("wall_end", "wall_corner")


def is_same(symbol: Symbol | None, one: Any, other: Any) -> bool:
    try:
        return bool(one == other or (symbol and read_value(symbol, one) == read_value(symbol, other)))
    except NotationError:
        return False


def add(facts: Facts, more: Facts, symbols: Mapping[str, Symbol]) -> None:
    """Remarks are joined. Raises NotationError where two columns disagree."""
    for name, value in more.items():
        if name not in facts:
            facts[name] = value
        elif name == "note":
            facts[name] = "; ".join(filter(None, (facts[name], value)))
        elif not is_same(symbols.get(name), facts[name], value):
            message = tr(
                "gives {name} as {value}, and another column as {other}. Correct the one that is wrong",
                name=name,
                value=quoted(value),
                other=quoted(facts[name]),
            )
            raise NotationError(message)


def _bars(facts: Facts) -> None:
    for name in {name.partition(".")[0] for name in facts if "." in name}:
        diameter, spacing = facts.pop(f"{name}.diameter", ""), facts.pop(f"{name}.spacing", "")
        if not (diameter and spacing) or name in facts:
            raise NotationError(tr("{name} needs one diameter and one spacing. Fill in both", name=name))
        in_mm = [
            f"{parse_quantity(text, parse_unit('mm')).value:g} mm" if text[-1:].isalpha() else text
            for text in (diameter, spacing)
        ]
        facts[name] = f"Ø{in_mm[0].removesuffix(' mm')}/{in_mm[1]}"


def _support(facts: Facts, usual: Any) -> None:
    if side := facts.pop(SIDE, None):
        shape = facts.get("support", usual)
        if shape not in ("circle", "rectangle", *_WALLS):
            message = tr(
                "the size {size} does not tell a round column from a square one. Write it like Ø35 or 35/35",
                size=quoted(side),
            )
            raise NotationError(message)
        facts |= {name: facts.get(name, side) for name in (("diameter",) if shape == "circle" else ("a_x", "a_y"))}
    sizes = {name for name in ("a_x", "a_y", "diameter") if facts.get(name) not in (None, "none")}
    if "support" not in facts and sizes == {"diameter"}:
        facts["support"] = "circle"
    elif "support" not in facts and sizes == {"a_x", "a_y"} and usual not in ("oval", *_WALLS):
        facts["support"] = "rectangle"


def finish(facts: Facts, defaults: Mapping[str, Any]) -> None:
    """Settle what takes more than one cell. Raises NotationError."""
    _bars(facts)
    _support(facts, defaults.get("support"))
    if facts.pop(EDGE, None) and facts.setdefault("position", "edge") == "interior":
        raise NotationError(
            tr(
                "is an interior column with a distance to an edge. Give that distance in a column for its side, as "
                "edge_east"
            )
        )
