"""A list, such as the openings, within one cell: `x=250 mm, y=0 mm, diameter=150 mm | x=…`."""

import re
from collections.abc import Mapping
from typing import Any

from checker.project.readers.vocabulary import field_names, is_unit
from rules.language.library import Symbol
from units import NotationError, grouped, parse_unit, quoted
from units.language import tr

BARE_NUMBER = re.compile(r"[+\-−–]? ?[.,]?[0-9][0-9.,'’‘´`ʼ \u00a0\u202f\u2009]*(?:[eE][+-]?[0-9]+)?")
_FIELD = re.compile(r"(?:^|(?<=[\s,;{]))([^\W\d][\w]*)\s*[=:]")
_POINT = re.compile(r"[\[(]([^\[\]()]*)[\])]")
_MAX_CELL = 100_000


def completed(text: str, unit: str) -> str:
    """A bare number with the unit of its column. One that has its own unit keeps it."""
    return f"{text} {unit}" if unit and BARE_NUMBER.fullmatch(text) else text


def read_points(text: str, unit: str) -> list[list[str]]:
    """Read `(0 mm, 300 mm) (200 mm, 300 mm) …`. Decimal commas need a space or semicolon between the numbers."""
    points = [re.split(r"\s*;\s*|,\s+|(?<![0-9]),", point.strip()) for point in _POINT.findall(text)]
    if not points or _POINT.sub("", text).strip("[](),; \n") or any(len(point) != 2 for point in points):
        raise NotationError(tr("{text} is not a list of points. Write each as (300 mm, 0 mm)", text=quoted(text)))
    return [[completed(number.strip(), unit) for number in point] for point in points]


def read_items(symbol: Symbol, text: str, unit: str = "") -> list[dict[str, Any]]:
    """Items end at `|`, a line break or `}`, or where a field is repeated. `unit` serves the fields that it fits."""
    example = ", ".join(f"{name}=…" for name in (symbol.entry.forms or [list(symbol.entry.fields)])[0])
    wrong = NotationError(
        tr(
            "{text} is not a list. Write each item as '{example}', with '|' between items",
            text=quoted(text),
            example=example,
        )
    )
    if len(text) > _MAX_CELL:
        raise NotationError(
            tr(
                "is longer than the limit of {most} characters. Give the items a sheet of their own",
                most=grouped(_MAX_CELL),
            )
        )
    items: list[dict[str, Any]] = []
    for part in re.split(r"[|}\n]", re.sub(r"""["]|(?<![0-9])'|'(?![0-9])""", "", text)):
        before, *pairs = _FIELD.split(part)
        if before.strip("[]{,;- "):
            raise wrong
        item: dict[str, Any] = {}
        for key, written in zip(pairs[::2], pairs[1::2], strict=True):
            if len(names := field_names(symbol, key)) != 1:
                raise NotationError(
                    tr("{name} is not a field. Use: {fields}", name=quoted(key), fields=", ".join(symbol.entry.fields))
                )
            if not item or names[0] in item:
                items.append(item := {})
            field, value = symbol.entry.fields[names[0]], written.strip(",; ")
            own = unit if is_unit(unit) and parse_unit(unit).fits(parse_unit(field.unit)) else ""
            item[names[0]] = read_points(value, own) if field.type == "points" else completed(value, own)
    if not items and text.strip("[] "):
        raise wrong
    return items


def points_text(points: Any) -> str:
    return " ".join(f"({'; '.join(map(str, point))})" for point in points)


def items_text(items: list[Mapping[str, Any]]) -> str:
    """What `read_items` reads."""
    return " | ".join(
        ", ".join(f"{name}={points_text(value) if isinstance(value, list) else value}" for name, value in item.items())
        for item in items
    )
