"""What a reader finds in a file, and the floor that is made of it. All in mm, in the drawing's axes."""

from dataclasses import dataclass, field
from typing import Any, NamedTuple


class Label(NamedTuple):
    text: str
    point: Any
    target: Any = None
    """The point that it is tied to, by a leader or as a block's attribute."""
    rank: int = 0
    """Of several that are tied to one column, the lowest is its name."""


class Zone(NamedTuple):
    """A part of the slab near which no position can be decided."""

    kind: str
    area: Any
    """None if not even its place is known."""
    note: str
    """The layer or element that it comes from."""
    is_told: bool = False
    """Whether the reader has a note of its own on it."""


class Column(NamedTuple):
    id: str
    area: Any


class DrawnWall(NamedTuple):
    id: str
    axis: Any
    thickness: float


@dataclass
class Found:
    """Polygons, of all the plans in the file."""

    slabs: list[Any] = field(default_factory=list)
    """With the holes that are drawn as a part of them."""
    openings: list[Any] = field(default_factory=list)
    columns: list[Any] = field(default_factory=list)
    walls: list[Any] = field(default_factory=list)
    labels: list[Label] = field(default_factory=list)
    zones: list[Zone] = field(default_factory=list)


@dataclass
class DrawnPlan:
    outline: list[Any]
    openings: list[Any]
    columns: list[Column]
    walls: list[DrawnWall]
    zones: list[Zone]
