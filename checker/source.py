"""A project as it was read from one file, before its facts are understood."""

from collections.abc import Callable
from dataclasses import dataclass, field
from typing import Any

from rules.language.problems import Problem

Path = tuple[str | int, ...]
"""The way to a value in a document, such as ("positions", 3, "cases", 0, "V_d")."""
Key = tuple[str, str]
"""What identifies a position: its floor, which may be empty, and its id."""

MAX_NAME = 200
JOIN = "+"
"""Stands between the ids of the columns in the id of their group."""


def as_name(raw: Any) -> str:
    """The id of a position, a floor or a load case. Empty for what is not one short line of text."""
    text = str(raw).strip() if isinstance(raw, str | int | float) else ""
    return text if len(text) <= MAX_NAME and text.replace("\u00a0", " ").isprintable() else ""


def _nowhere(path: Path) -> str:
    return ""


@dataclass
class Source:
    """Every reader gives the same thing: the document that the YAML form of the project would be."""

    name: str
    """The file, as the user named it."""
    document: Any
    """Mappings, lists, text and None. It is stored in the record."""
    locate: Callable[[Path], str] = _nowhere
    """Where a value stands, as `line 12` or as a sheet and cell."""
    problems: list[Problem] = field(default_factory=list)
    """Mistakes that did not stop the reading."""
    notices: list[str] = field(default_factory=list)
    """What the user should know of the reading, though it is no mistake. Shown with the results."""
    own_cells: list[tuple[str, str, str, str, str]] = field(default_factory=list)
    """What a table of positions holds in the columns that were skipped: floor, id, case, header and text."""
    forces_from: str = ""
    """The table of reactions that was joined to it."""
    layers: Any = None
    """If a review was joined to the designer's files: the documents of both, as the record keeps them."""
