"""From an uploaded file to a document that the page can edit."""

from pathlib import Path
from typing import Any

from checker.project.facts import FORMAT, read_project
from checker.project.model import LISTED
from checker.source import Path as Way
from checker.source import Source
from checker.web.drafts.question import Json
from rules.language.library import Library
from rules.language.problems import InputError, Problem
from units import quoted
from units.language import tr

EXAMPLES = {"project": "office-floor.yaml", "schedule": "column-schedule.csv"}


def example(kind: str) -> Path:
    """Return the file of an example. A wheel has it in this package, and a checkout among its examples."""
    packaged = Path(__file__).parents[1] / EXAMPLES[kind]
    return packaged if packaged.exists() else Path(__file__).parents[3] / "examples" / EXAMPLES[kind]


def blank() -> Json:
    return {"format": str(FORMAT), "project": {}, "defaults": {}, "positions": []}


class _Shaper:
    """The page has a field for any value, however wrong, but none for text where a list of positions should be."""

    def __init__(self, source: Source) -> None:
        self.source, self.problems = source, list(source.problems)

    def fits(self, value: Any, kind: type, path: Way) -> bool:
        if value is not None and not isinstance(value, kind):
            wanted = tr("a list") if kind is list else tr("names with values")
            message = tr(
                "{value} was left out, because {wanted} must stand here. Enter it again in the form",
                value=quoted(value),
                wanted=wanted,
            )
            name = next(key for key in reversed(path) if isinstance(key, str))
            self.problems.append(Problem(message, self.source.name, self.source.locate(path), fact=name))
        return isinstance(value, kind)

    def layer(self, raw: Json, path: Way) -> Json:
        shaped = dict(raw)
        for key in ("claimed", "waive"):
            if key in raw and not self.fits(raw[key], dict, (*path, key)):
                del shaped[key]
        if len(path) == 2 and "cases" in raw:
            shaped["cases"] = self.layers(raw["cases"], (*path, "cases"))
            if not shaped["cases"]:
                del shaped["cases"]
        return shaped

    def layers(self, raw: Any, path: Way) -> list[Json]:
        items = enumerate(raw if self.fits(raw, list, path) else ())
        return [self.layer(item, (*path, n)) for n, item in items if self.fits(item, dict, (*path, n))]

    def document(self) -> Json:
        raw = self.source.document
        details, defaults = raw.get("project"), raw.get("defaults")
        details = {"name": details} if isinstance(details, str) else details
        shaped = {
            "format": str(FORMAT),
            "project": details if self.fits(details, dict, ("project",)) else {},
            "defaults": self.layer(defaults, ("defaults",)) if self.fits(defaults, dict, ("defaults",)) else {},
            "positions": self.layers(raw.get("positions"), ("positions",)),
        }
        return shaped | {key: value for key, value in raw.items() if key not in shaped}


def opened(source: Source, library: Library) -> Json:
    """Return a project to edit, with the mistakes that left no trace in it as `unread`. Raises InputError."""
    raw = source.document
    is_project = isinstance(raw, dict) and not raw.keys().isdisjoint(
        ("positions", "defaults", "floors", "sources", LISTED)
    )
    if not is_project or str(raw.get("format", FORMAT)) != str(FORMAT):
        raise InputError(read_project([source], library).problems)
    shaper = _Shaper(source)
    document = shaper.document()
    return {
        "file": source.name,
        "document": document,
        "notices": source.notices,
        "unread": [*map(str, shaper.problems)],
    }
