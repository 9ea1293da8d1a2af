"""The floors and the further sections of a document, as tables. What no table can hold goes to the sheet of keys."""

import re
from collections.abc import Mapping
from typing import Any

from checker.project.readers.items import points_text
from checker.project.readers.plan_fields import FLOOR_FIELDS, PLAN_FIELDS, POINTS, WITH_FACTS, is_text, plan_word
from checker.project.readers.schedules.naming import FLOOR, Key
from checker.project.readers.sections.floors import PARTING
from checker.project.readers.sections.further_data import tree_rows
from checker.project.readers.words import meanings, words
from checker.project.review import FIELDS
from checker.project.writers import layout
from rules.language.library import Library

_OWN_SHEETS = ("format", "project", "defaults", "positions", "reactions")
_QUANTITY = re.compile(r"-?[0-9]+(?:\.[0-9]+)? [^\s|;,()\[\]]+")
_MAX_CELL = 30_000


def _is_text(value: Any) -> bool:
    """Whether a cell gives it back as it is."""
    return isinstance(value, str) and len(value) < _MAX_CELL and bool(re.fullmatch(r"\w(?:.*\S)?", value, re.S))


def _is_quantity(value: Any) -> bool:
    return isinstance(value, str) and bool(_QUANTITY.fullmatch(value))


def _are_points(value: Any) -> bool:
    is_list = isinstance(value, list) and value and all(isinstance(point, list) and len(point) == 2 for point in value)
    return bool(is_list) and all(_is_quantity(number) for point in value for number in point)


def _points_cell(value: Any) -> str:
    """Empty if a cell cannot hold it."""
    has_pieces = isinstance(value, list) and len(value) > 1 and all(map(_are_points, value))
    text = f" {PARTING} ".join(map(points_text, value if has_pieces else [value] if _are_points(value) else []))
    return text if len(text) < _MAX_CELL else ""


def _field_cell(name: str, value: Any, key: str = "") -> str:
    """Empty if a cell cannot hold it."""
    is_plain = _is_text(value) and plan_word(name, value) == value if is_text(key, name) else _is_quantity(value)
    return _points_cell(value) if name in POINTS else value if is_plain else ""


def _layers_cell(value: Any) -> str:
    parts = value if isinstance(value, list) and len(value) > 1 else [value]
    return f" {PARTING} ".join(parts) if all(_is_text(part) and PARTING not in part for part in parts) else ""


class Sections:
    def __init__(self, document: Mapping[str, Any], library: Library) -> None:
        self.library = library
        self.floors: list[layout.Row] = []
        """Their keys are those of facts, and ("", "floor"), those of `FLOOR_FIELDS` and ("drawing", …)."""
        self.items: dict[str, list[layout.Row]] = {}
        self.records: dict[str, list[dict[str, str]]] = {}
        self.rest: list[list[str]] = []
        for name, value in document.items():
            if name == "floors" and self._are_floors(value):
                for number, floor in enumerate(value):
                    self._floor(number, floor)
            elif name in FIELDS and self._are_records(name, value):
                self.records[name] = value
            elif name not in _OWN_SHEETS and value is not None:
                # A mapping too: on a sheet of its own it would be applied to our headers.
                self.rest += tree_rows((name,), value)

    @staticmethod
    def _are_floors(value: Any) -> bool:
        ids = (
            [floor.get("id") if isinstance(floor, dict) else None for floor in value] if isinstance(value, list) else []
        )
        return (
            bool(ids)
            and all(map(_is_text, ids))
            and len(set(ids)) == len(ids)
            and not any(meanings("totals", i.split()[0]) or meanings("structure", i) for i in ids if i)
        )

    @staticmethod
    def _are_records(name: str, value: Any) -> bool:
        are_items = isinstance(value, list) and value and all(isinstance(item, dict) and item for item in value)
        return bool(are_items) and all(k in FIELDS[name] and _is_text(v) for item in value for k, v in item.items())

    def _is_default(self, key: Key, value: Any) -> bool:
        symbol = self.library.symbols.get(key[1])
        return _is_text(value) and (key[0] == "waive" or (not key[0] and symbol is not None and symbol.type != "list"))

    def _cells(self, key: str, value: Any) -> layout.Row:
        """Return the cells for the floor's own row, or none if they cannot hold all of the value."""
        if key in FLOOR_FIELDS:
            text = _points_cell([value]) if key == "shift" else _field_cell(key, value)
            return {("", key): text} if text else {}
        if key == "drawing" and isinstance(value, dict) and value.keys() <= words()["drawing"].keys():
            cells = {(key, name): _layers_cell(inner) for name, inner in value.items()}
            return cells if all(cells.values()) else {}
        if (
            key == "defaults"
            and isinstance(value, dict)
            and isinstance(value.get("waive", {}), dict)
            and "claimed" not in value
        ):
            row = layout.flat(value)
            return row if all(self._is_default(*pair) for pair in row.items()) and "cases" not in value else {}
        return {}

    def _item_row(self, key: str, item: Any) -> layout.Row:
        """Return the cells for an item of a plan, or none if they cannot hold all of it."""
        row: layout.Row = {}
        for name, value in item.items() if isinstance(item, dict) else ():
            if name in PLAN_FIELDS[key]:
                row["", name] = _field_cell(name, value, key)
            else:
                row["", name] = value if key == WITH_FACTS and self._is_default(("", name), value) else ""
        return row if all(row.values()) else {}

    def _floor(self, number: int, floor: Mapping[str, Any]) -> None:
        self.floors.append(row := {FLOOR: floor["id"]})
        for key, value in floor.items():
            is_list = key in PLAN_FIELDS and isinstance(value, list)
            items = [self._item_row(key, item) for item in value] if is_list else []
            if cells := self._cells(key, value):
                row |= cells
            elif items and all(items):
                self.items.setdefault(key, []).extend({FLOOR: floor["id"]} | item for item in items)
            elif key != "id":
                self.rest += tree_rows(("floors", number, key), value)
