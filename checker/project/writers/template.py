"""The templates: a small project that runs as it is, with every fact of the packs explained."""

import textwrap
from collections.abc import Iterator
from pathlib import Path
from typing import Any

from checker.project.facts import PROJECT_KEYS
from checker.project.readers.words import label
from checker.project.writers.describe import Describer
from checker.project.writers.project_workbook import to_xlsx
from checker.project.writers.yamlfile import to_yaml
from rules.language.library import Library, Symbol
from rules.language.yamltext import load_yaml

_EXAMPLE = Path(__file__).with_name("template.yaml")
_USUAL = (
    *("support", "a_x", "a_y", "diameter", "edge_east", "edge_west", "edge_north", "edge_south"),
    *("V_d", "M_xd", "M_yd", "h", "top_x", "top_y", "shear_reinforcement", "claimed V_Rd", "note"),
)
"""The columns of a new workbook, after the id, the floor and the load case."""
_COMMENT_AT = 36
_WIDTH = 120
_REACTIONS = """\
reactions:
  id: Label
  case: Output Case
  cases: [ULS 1, ULS 2]
  forces:
    V_d: {column: FZ, sign: +1}"""
_FLOORS = """\
floors:
  - id: EG
    outline: [[0 m, 0 m], [21 m, 0 m], [21 m, 14 m], [0 m, 14 m]]
    columns: [{id: A1, x: 7 m, y: 7 m, size_x: 350 mm, size_y: 350 mm}]
    walls: [{id: M1, axis: [[0.1 m, 0 m], [0.1 m, 14 m]], thickness: 175 mm, material: masonry}]
    regions: [{id: R1, x: 7 m, y: 7 m, size_x: 2 m, size_y: 2 m, h: 500 mm}]
    beams: [{id: U1, axis: [[14 m, 0 m], [14 m, 14 m]], width: 400 mm, h: 700 mm}]
    balconies: [{axis: [[1 m, 14 m], [6 m, 14 m]], length: 2 m, g_k: 6.5 kN/m2, q_k: 3 kN/m2}]
    ducts: [{axis: [[2 m, 3 m], [12 m, 3 m]], diameter: 90 mm}]
    bars: [{bottom_x: Ø12/150, bottom_y: Ø12/150}, {x: 7 m, y: 7 m, size_x: 5 m, size_y: 3 m, top_x: Ø16/150}]"""


def _example(words: Describer) -> dict[str, Any]:
    document = load_yaml(_EXAMPLE.read_text(encoding="utf-8"), _EXAMPLE.name, [])
    return {"format": document["format"], "project": {"name": words.say("sheet.example")}, **document}


def xlsx_template(library: Library, language: str) -> bytes:
    return to_xlsx(_example(Describer(library, language)), library, language, usual=_USUAL)


def _paragraph(text: str, indent: int = 0) -> list[str]:
    margin = f"{' ' * indent}# "
    return textwrap.wrap(text, _WIDTH, initial_indent=margin, subsequent_indent=margin)


def _commented(line: str, comment: str) -> Iterator[str]:
    first, *rest = _paragraph(comment, _COMMENT_AT) or [""]
    yield f"{line:<{_COMMENT_AT - 1}} {first.lstrip()}".rstrip()
    yield from rest


def _about(words: Describer, symbol: Symbol) -> str:
    unit = f" [{symbol.unit.label}]" if symbol.unit.label else ""
    return f"{words.title(symbol)}{unit}. {words.help(symbol, translated=False)}".removeprefix(". ")


def _lines(words: Describer) -> Iterator[str]:
    symbols, explained = words.library.symbols, set[str]()
    yield from _paragraph(words.say("sheet.yaml.start"))
    for line in to_yaml(_example(words)).decode().splitlines():
        name = line.lstrip("- ").partition(":")[0]
        if name in ("defaults", "positions"):
            if name == "defaults":
                yield from (
                    f"{f'  # {k}:':<{_COMMENT_AT}}# {label('details', k, words.language)}" for k in PROJECT_KEYS[1:]
                )
            yield from ("", *_paragraph(words.say(f"sheet.yaml.{name}")), line)
        elif name in symbols and name not in explained:
            explained.add(name)
            yield from _commented(line.removesuffix(" null"), _about(words, symbols[name]))
        elif name == "cases":
            yield from _commented(line, words.say("sheet.yaml.cases"))
        else:
            yield line
    yield from _commented("    # claimed: {V_Rd: 400 kN}", words.say("sheet.claimed"))
    yield from _commented("    # waive: {RULE-ID: …}", words.say("sheet.waive"))
    yield from ("", *_paragraph(words.say("sheet.yaml.facts"), 4))
    for title, facts in words.groups():
        if facts := [symbol for symbol in facts if symbol.name not in explained]:
            yield from ("", f"    ## {' '.join(title.split())}")
        for symbol in facts:
            yield from _commented(f"    # {symbol.name}: {symbol.entry.default or ''}", _about(words, symbol))
    for name, text in (("floors", _FLOORS), ("reactions", _REACTIONS)):
        yield from ("", *_paragraph(words.say(f"sheet.yaml.{name}")), *(f"# {line}" for line in text.splitlines()))


def yaml_template(library: Library, language: str) -> bytes:
    return "".join(f"{line}\n" for line in _lines(Describer(library, language))).encode()
