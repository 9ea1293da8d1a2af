"""One project under every edition of every code, side by side."""

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import replace
from typing import Any

import numpy as np

from checker.assessment import Assessment, assess
from checker.engine.findings import OPEN, STATUSES
from checker.engine.matching.selection import Engine
from checker.packs import codes_of, engine_for_code
from checker.project.model import has_parts
from checker.project.review import FIELDS
from checker.source import Key, Source
from reports.record.codes import Cell, CodeColumn, CodeTable
from rules.language.library import CODE, KIND, Library
from rules.language.problems import InputError

_LAYERS = ("defaults", "floors", "regions", "positions", "cases")


def _editions(library: Library) -> Iterator[tuple[str, dict[str, str]]]:
    """Yield the title of each edition of a code, with the facts that choose it."""
    named = [pack.manifest.edition.partition(",")[0] for pack in library.packs if pack.manifest.code]
    if not (law := library.roles["law"]):
        yield next(filter(None, named), library.code), {CODE: library.code}
        return
    for word in library.symbols[law[0]].choices:
        title = next((name for name in named if name.endswith(f":{word}")), f"{library.code} {word}")
        yield title, {CODE: library.code, law[0]: word}


def _restated(part: Any, lost: set[str], library: Library) -> Any:
    """Return a part of a document without these facts, its claims, and the waivers and checks that the code lacks."""
    if isinstance(part, list):
        kinds = (None, *library.symbols[KIND].choices)
        return [
            _restated(item, lost, library) for item in part if not isinstance(item, dict) or item.get(KIND) in kinds
        ]
    if not isinstance(part, dict):
        return part
    kept = {key: value for key, value in part.items() if key not in lost and key != "claimed"}
    if isinstance(waivers := kept.get("waive"), dict):
        kept["waive"] = {rule: reason for rule, reason in waivers.items() if rule in library.rules}
    return kept | {key: _restated(kept[key], lost, library) for key in _LAYERS if key in kept}


def _under(home: Assessment, sources: Sequence[Source], engine: Engine, law: Mapping[str, str]) -> Assessment | None:
    """Return the project as this edition judges it, or None if the code has none of its checks."""
    own = home.engine.library
    lost = {name for name in own.symbols if name not in engine.library.symbols} | {*law, *own.roles["law"][:1]}
    restated, kinds = [], {row.fact(KIND) for row in home.project.rows}
    if kinds.isdisjoint((None, *engine.library.symbols[KIND].choices)) and not has_parts(home.project, engine.library):
        return None
    for source in sources:
        document = _restated({k: v for k, v in source.document.items() if k not in FIELDS}, lost, engine.library)
        if document.get("positions") or document.get("floors"):
            restated.append(
                replace(source, document=document | {"defaults": {**(document.get("defaults") or {}), **law}})
            )
    return assess(restated, engine)


def _unknown_facts(home: Assessment, library: Library) -> dict[Key, set[str]]:
    """Return for each position what it states that the code does not know, and that may bear on the result."""
    own, found = home.engine.library, dict[Key, set[str]]()
    idle = {
        *own.roles["law"],
        *(name for name, symbol in own.symbols.items() if symbol.entry.reading or symbol.entry.supplied),
    }
    for entry, row in zip(home.project.entries, home.project.rows, strict=True):
        found.setdefault((entry.floor, entry.id), set()).update(row.facts().keys() - library.symbols.keys() - idle)
    return found


def _cells(assessment: Assessment | None, unknown: Mapping[Key, set[str]]) -> Iterator[tuple[Key, Cell]]:
    if assessment is None:
        return
    results = assessment.results
    for subject, rows in zip(assessment.project.listed, assessment.project.positions(), strict=True):
        if not assessment.checked[rows].any() and subject.is_part:
            continue
        key, greatest = (subject.floor, subject.id), float(np.fmax.reduce(results.utilisation[rows]))
        verdict = OPEN if unknown.get(key) else int(results.verdict[rows].max())
        yield key, {"verdict": STATUSES[verdict], "utilisation": None if np.isnan(greatest) else greatest}


def side_by_side(home: Assessment, sources: Sequence[Source]) -> CodeTable:
    """Return each position's verdict and greatest utilisation under each edition. Claims and objections do not count.

    `home` is the judgement of the sources by their own code.
    """
    columns: list[CodeColumn] = []
    found: list[dict[Key, Cell]] = []
    for engine in (engine_for_code(home.engine, code) for code in codes_of(home.engine)):
        unknown = _unknown_facts(home, engine.library)
        for title, law in _editions(engine.library):
            try:
                cells, problem = dict(_cells(_under(home, sources, engine, law), unknown)), ""
            except InputError as error:
                cells, problem = {}, str(error.problems[0])
            names = sorted({name for key in cells for name in unknown.get(key, ())})
            columns.append({"title": title, "unknown": names, "problem": problem})
            found.append(cells)
    keys = dict.fromkeys(key for cells in (dict(_cells(home, {})), *found) for key in cells)
    return {
        "columns": columns,
        "rows": [{"floor": key[0], "id": key[1], "cells": [cells.get(key) for cells in found]} for key in keys],
    }
