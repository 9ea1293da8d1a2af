"""A document as the rows of a workbook's sheets, such that reading them gives the document again."""

from collections import Counter
from collections.abc import Iterable, Iterator, Mapping
from typing import Any

from checker.project.readers.files.grid import number_text
from checker.project.readers.items import items_text, points_text
from checker.project.readers.schedules.naming import CASE, FLOOR, ID, Key
from checker.project.readers.sheets.cells import NOT_GIVEN
from rules.language.library import Library, Symbol
from units import NotationError, Unit, parse_unit, quoted
from units.language import tr

Row = dict[Key, Any]


def _is_flat(value: Any) -> bool:
    return value is None or (isinstance(value, dict) and not any(isinstance(v, dict | list) for v in value.values()))


def _are_mappings(value: Any) -> bool:
    return isinstance(value, list) and all(isinstance(item, dict) for item in value)


def _fits_cell(name: str, value: Any, library: Library) -> bool:
    if name in ("claimed", "waive"):
        return _is_flat(value)
    if not isinstance(value, list):
        return not isinstance(value, dict)
    symbol = library.symbols.get(name)
    if symbol is None or symbol.type != "list":
        return not any(isinstance(item, dict | list) for item in value)
    if not _are_mappings(value) or any(item.keys() - symbol.entry.fields.keys() for item in value):
        return False
    points = (point for item in value for field in item.values() if isinstance(field, list) for point in field)
    return all(isinstance(point, list) for point in points)


def misshapen(document: Any, library: Library) -> str:
    """The part of a document that has no place in rows and cells, if there is one."""
    if not isinstance(document, dict):
        return tr("what is no project")
    positions, defaults = document.get("positions") or [], document.get("defaults") or {}
    if not _are_mappings(positions) or not all(_are_mappings(p.get("cases") or []) for p in positions):
        return tr("these positions")
    if not isinstance(defaults, dict) or not (_is_flat(details := document.get("project")) or isinstance(details, str)):
        return tr("these defaults or details")
    joining = document.get("reactions") or {}
    if not _are_mappings([joining]) or not _are_mappings(
        [joining.get(key) or {} for key in ("where", "floors", "forces")]
    ):
        return tr("this section 'reactions'")
    for layer in (defaults, *positions, *(case for position in positions for case in position.get("cases") or ())):
        for name, value in layer.items():
            if name != "cases" and not _fits_cell(name, value, library):
                return tr("this value of {name}", name=quoted(name))
    return ""


def flat(layer: Mapping[str, Any]) -> Row:
    """The defaults, a position or a load case, with claims and waivers beside the facts."""
    row: Row = {}
    for name, value in layer.items():
        if name in ("claimed", "waive"):
            row |= {(name, key): inner for key, inner in (value or {}).items() if inner is not None}
        elif name != "cases" and not (name == "case" and value is None):
            row["", name] = value
    return row


def _can_repeat(own: Row, cases: list[Row]) -> bool:
    """Whether rows that each repeat the position's facts would be read as this position with these cases."""
    keys = cases[0].keys()
    if len(cases) < 2 or keys & own.keys() or any(case.keys() != keys for case in cases):
        return False
    return all(any(case[key] != cases[0][key] for case in cases) for key in keys)


def position_rows(position: Mapping[str, Any], apart: Iterable[str]) -> list[Row]:
    """One row for each load case; where that would blur something, the position has a row of its own above them."""
    own = flat(position)
    for name in apart:
        own.pop(("", name), None)
    cases = [flat(case) for case in position.get("cases") or ()]
    if cases and _can_repeat(own, cases):
        return [own | case for case in cases]
    # A fact that every load case overrides has no effect, and in a row of its own it would look like a lost case.
    own = {key: value for key, value in own.items() if key[0] or not cases or not all(key in case for case in cases)}
    names = {key: own[key] for key in (ID, FLOOR) if key in own}
    return [own, *(names | {CASE: ""} | case for case in cases)]


def lists_apart(position: Mapping[str, Any], library: Library) -> list[str]:
    """The lists of a position that go to sheets of their own. One that a load case changes stays in its cell."""
    return [
        name
        for name, value in position.items()
        if name in library.symbols and library.symbols[name].type == "list" and isinstance(value, list) and value
        if not any(name in case for case in position.get("cases") or ())
    ]


def column_unit(like: Unit, values: Iterable[Any]) -> str:
    """The unit that most of a column's values are written in."""
    written = Counter(value.partition(" ")[2] for value in values if isinstance(value, str) and value[-1:] != " ")
    for text, _ in written.most_common():
        try:
            if parse_unit(text).fits(like) and (text or not like.label):
                return text
        except NotationError:
            continue
    return like.label


def number_cell(text: str, unit: str) -> float | str:
    """A number, if it reads back as this very text under the column's unit."""
    digits = text.removesuffix(f" {unit}") if unit else text
    try:
        return (
            float(digits) if f"{number_text(float(digits))} {unit}".strip() == text and digits[-1].isdigit() else text
        )
    except ValueError:
        return text


def cell_of(symbol: Symbol | None, value: Any, unit: str) -> float | str:
    if value is None or value in ([], ""):
        return NOT_GIVEN if symbol and {"none", "no"} & set(symbol.choices) else "none" if symbol else ""
    if isinstance(value, list):
        return items_text(value) if isinstance(value[0], dict) else ", ".join(map(str, value))
    text = ("yes" if value else "no") if isinstance(value, bool) else str(value)
    return number_cell(text, unit) if symbol and symbol.type in ("number", "count") else text


def field_cell(value: Any, unit: str) -> float | str:
    return points_text(value) if isinstance(value, list) else number_cell(str(value), unit)


def reaction_rows(section: Mapping[str, Any]) -> Iterator[list[str]]:
    def listed(value: Any) -> list[str]:
        return [str(item) for item in (value if isinstance(value, list) else [value]) if item is not None]

    for key, value in section.items():
        if key in ("x", "y") and isinstance(value, dict):
            yield [key, *listed([value.get("column"), value.get("unit")])]
        elif key in ("where", "floors"):
            yield from ([key, column, *listed(kept)] for column, kept in (value or {}).items())
        elif key == "forces":
            for name, force in (value or {}).items():
                parts = [force.get(part) for part in ("column", "sign", "unit")] if isinstance(force, dict) else force
                yield [name, *listed(parts)]
        else:
            yield [key, *listed(value)]
