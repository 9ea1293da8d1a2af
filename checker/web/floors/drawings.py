"""Drawings that were uploaded. The name that a document gives is only a label, and is never opened."""

from pathlib import PureWindowsPath

from checker.engine.matching.selection import Engine
from checker.floors.drawings import inventory, resolve_drawings
from checker.floors.drawings.request import COPIED
from checker.floors.positions import with_plan_positions
from checker.project.source import Source
from checker.web.question import Json
from rules.language.problems import InputError, Problem


def with_named_floors(document: Json) -> Json:
    """A position that belongs to a plan only by its id gets that floor's name, as it does in the record."""
    (source,) = with_plan_positions([Source("", document)])
    return document | {"positions": source.document["positions"][: len(document["positions"])]}


def contents(engine: Engine, data: bytes, name: str) -> Json:
    return inventory(data, name)


def with_drawing(engine: Engine, document: Json, number: int, data: bytes, name: str) -> Json:
    """The document with the geometry of an upload in the floor at this place, and the notices on reading it."""
    floors = document.get("floors")
    if not isinstance(floors, list) or not 0 <= number < len(floors) or not isinstance(floors[number], dict):
        raise InputError([Problem("the request names no floor. Reload the page")])
    section = floors[number].get("drawing")
    section = {key: value for key, value in section.items() if key != COPIED} if isinstance(section, dict) else {}
    # The project's own path is kept, so that the command line finds the drawing and notices a change.
    if PureWindowsPath(str(section.get("file"))).name != name:
        section["file"] = name
    source = Source("", document | {"floors": [floors[number] | {"drawing": section}]})
    source = resolve_drawings(source, lambda _: data)
    if source.problems:
        raise InputError(source.problems)
    floors = [*floors[:number], *source.document["floors"], *floors[number + 1 :]]
    return {"document": with_named_floors(document | {"floors": floors}), "notices": source.notices}
