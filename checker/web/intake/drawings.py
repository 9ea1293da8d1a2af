"""Drawings that were uploaded. The name that a document gives is only a label, and is never opened."""

from importlib import import_module
from pathlib import PureWindowsPath

from checker.audit.floor_plans import plan_elements
from checker.building.positions import with_plan_positions
from checker.building.reading import read_plan
from checker.drawings import inventory, resolve_drawings
from checker.drawings.request import COPIED
from checker.engine.matching.selection import Engine
from checker.source import Source
from checker.web.drafts.question import Json
from checker.web.intake.wordings import in_every_language
from rules.language.problems import InputError, Problem
from units.language import tr


def with_named_floors(document: Json) -> Json:
    """A position that belongs to a plan only by its id gets that floor's name, as it does in the record."""
    (source,) = with_plan_positions([Source("", document)])
    return document | {"positions": source.document["positions"][: len(document["positions"])]}


def _picture(raw: Json) -> Json:
    """Empty if the floor has mistakes, which its form then shows."""
    floor, _ = read_plan("", raw)
    columns = [{"layer": "support", "kind": "polygon", "points": [*c.area.exterior.coords]} for c in floor.columns]
    return {
        "elements": [] if floor.outline is None else [*plan_elements(floor), *columns],
        "names": [(*column.centre, column.id) for column in floor.columns]
        + [(*point.centre, point.id) for point in floor.wall_points],
    }


def contents(engine: Engine, data: bytes, name: str) -> Json:
    return inventory(data, name)


def with_drawing(engine: Engine, document: Json, number: int, data: bytes, name: str) -> Json:
    """The document with the geometry of an upload in the floor at this place, and the notices on reading it."""
    # Loading the libraries must not make a small drawing seem too slow to be read in each language.
    import_module("checker.drawings.dxf.recognition")
    return in_every_language(lambda: _read(document, number, data, name))


def _read(document: Json, number: int, data: bytes, name: str) -> Json:
    floors = document.get("floors")
    if not isinstance(floors, list) or not 0 <= number < len(floors) or not isinstance(floors[number], dict):
        raise InputError([Problem(tr("the request names no floor. Reload the page"))])
    section = floors[number].get("drawing")
    section = {key: value for key, value in section.items() if key != COPIED} if isinstance(section, dict) else {}
    # The project's own path is kept, so that the command line finds the drawing and notices a change.
    if PureWindowsPath(str(section.get("file"))).name.casefold() != name.casefold():
        section["file"] = name
    source = Source("", document | {"floors": [floors[number] | {"drawing": section}]})
    source = resolve_drawings(source, lambda _: data)
    if source.problems:
        raise InputError(source.problems)
    floors = [*floors[:number], *source.document["floors"], *floors[number + 1 :]]
    document = with_named_floors(document | {"floors": floors})
    return {"document": document, "notices": source.notices, "plan": _picture(floors[number])}
