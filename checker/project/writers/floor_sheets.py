"""The sheets of a workbook for the floors and for the items of their plans."""

from checker.building.reading import STOREY_KEYS
from checker.project.readers.plan_fields import FLOOR_FIELDS, PLAN_FIELDS, POINTS, WITH_FACTS, choices_of, is_text
from checker.project.readers.schedules.naming import FLOOR, Key
from checker.project.readers.words import label
from checker.project.writers import layout
from checker.project.writers.tables import Column, Tables, header_of

_OWN = [("", name) for name in FLOOR_FIELDS]
_UNITS = dict.fromkeys((*POINTS, "x", "y", "length", "elevation", "shift"), "m") | {"angle": "deg", "E_wall": "GPa"}
_UNITS |= dict.fromkeys(("g_k", "q_k"), "kN/m²")
"""The units of a template's columns, where they are not mm."""
_OFFERED = ("openings", "walls", "columns", "regions", "beams", "balconies", "ducts", "bars")
"""The lists for which a template has a sheet."""
_USUAL_FACTS = {"floors": ("h", "g_k", "q_k", "category"), WITH_FACTS: ("category", "top_x", "top_y")}


def _usual(tables: Tables, sheet: str) -> list[Key]:
    return [("", name) for name in _USUAL_FACTS.get(sheet, ()) if name in tables.library.symbols]


def _fact(tables: Tables, key: Key, rows: list[layout.Row]) -> tuple[Column, list[float | str]]:
    """Return the column of a fact, and its cells."""
    unit = tables.unit(key, [row.get(key) for row in rows])
    return tables.column(key, unit), [tables.cell(key, row[key], unit) if key in row else "" for row in rows]


def _field(tables: Tables, name: str, rows: list[layout.Row], key: str = "") -> tuple[Column, list[float | str]]:
    """Return the column of a field of a plan's items, and its cells."""
    texts, language = [row.get(("", name), "") for row in rows], tables.language
    holds_text, words = (
        is_text(key, name) or name in (*POINTS, "shift"),
        {w: label(f"plan_{name}", w, language) for w in choices_of(name)},
    )
    unit = (
        ""
        if is_text(key, name)
        else _UNITS.get(name, "mm")
        if not rows
        else ""
        if holds_text
        else next(filter(None, texts)).partition(" ")[2]
    )
    title = label("plan" if name in FLOOR_FIELDS else "plan_fields", name, language)
    title = tables.words.say("web.plan.field.top_bars") if (key, name) == ("beams", "top") else title
    hint = tables.words.say("sheet.axis" if name == "axis" else "sheet.points") if name in POINTS else ""
    hint = tables.words.say(f"sheet.floor.{name}") if name in STOREY_KEYS else hint
    cells = [words.get(text, text) if holds_text else layout.number_cell(text, unit) for text in texts]
    return Column(header_of(name, unit), title, hint, list(words.values()) if name != "kind" else (), holds_text), cells


def _write(tables: Tables, name: str, columns: list[tuple[Column, list[float | str]]]) -> None:
    rows = [list(row) for row in zip(*(cells for _, cells in columns), strict=True)]
    tables.table(tables.book.sheet(name), [column for column, _ in columns], rows)


def write_floors(tables: Tables, rows: list[layout.Row], is_template: bool) -> None:
    def column(key: Key) -> tuple[Column, list[float | str]]:
        if key[0] == "drawing":
            title = f"{label('plan', key[0], tables.language)}: {label(*key, tables.language)}"
            return Column(" ".join(key), title, "", (), True), [row.get(key, "") for row in rows]
        if key == FLOOR:
            return tables.column(key, "")._replace(help=""), [row[key] for row in rows]
        return _field(tables, key[1], rows) if key in _OWN else _fact(tables, key, rows)

    if rows or is_template:
        keys = list(dict.fromkeys(key for row in rows for key in row)) or [FLOOR, *_OWN, *_usual(tables, "floors")]
        _write(tables, label("sections", "floors", tables.language), list(map(column, keys)))


def write_items(tables: Tables, lists: dict[str, list[layout.Row]], is_template: bool) -> None:
    for key in dict.fromkeys([*(_OFFERED if is_template else ()), *lists]):
        rows, fields = lists.get(key, []), [("", name) for name in PLAN_FIELDS[key]]
        used = list(dict.fromkeys(name for row in rows for name in row)) or [*fields, *_usual(tables, key)]
        columns: list[tuple[Column, list[float | str]]] = [(tables.column(FLOOR, ""), [row[FLOOR] for row in rows])]
        columns += [_field(tables, field[1], rows, key) for field in fields if field in used]
        columns += [_fact(tables, fact, rows) for fact in used if fact not in (FLOOR, *fields)]
        _write(tables, label("plan_sheets", f"floor_{key}", tables.language), columns)
