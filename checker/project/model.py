"""A project once it is understood: rows of facts for the engine, and where each of them came from."""

from collections.abc import Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass, field
from typing import Any, NamedTuple

from checker.building.model import Floor, ListedLoad
from checker.engine.rows import Row
from checker.source import Path, Source
from reports.record.positions import joined
from reports.record.types import Review
from rules.language.library import Library
from rules.language.problems import Problem
from units import Quantity

MAX_PROBLEMS = 1000
CLAIM = "claim."
"""Start of the id of a claim's finding."""
LISTED = "loads_from_above"
"""The section with the designer's list of the loads on a transfer slab."""
STRUCTURE = frozenset(("id", "floor", "case", "cases", "claimed", "waive"))
"""Keys of a position that are not facts."""


class Claim(NamedTuple):
    """Another program's result."""

    text: str
    quantity: Quantity
    of_case: bool
    """Whether it was stated for one load case, or else for the position as a whole."""


class Written(NamedTuple):
    """A mapping of facts in a document."""

    source: Source
    path: Path
    facts: Mapping[str, Any]


class Entry(NamedTuple):
    """What belongs to a row beside its facts."""

    position: int
    """Counted through all files."""
    id: str
    """Unique on its floor."""
    case: str
    source: Source
    path: Path
    waivers: Mapping[str, str]
    claims: Mapping[str, Claim]
    floor: str = ""
    floor_defaults: Written | None = None
    members: tuple[str, ...] = ()
    """The columns that it checks as one support. Unless the project lists it, `path` leads to the first of them."""
    without: frozenset[str] = frozenset()
    """Facts that are written for it but do not count, such as a default size where the plan draws the column."""
    regions: tuple[Written, ...] = ()
    """Those that it stands in."""

    @property
    def name(self) -> str:
        """With its floor. No two positions have the same."""
        return joined(self.floor, self.id)

    def layers(self) -> Iterator[Written]:
        """Yield what speaks of this row: the defaults, its floor and regions, the position, its case."""
        document = self.source.document
        if isinstance(document.get("defaults"), dict):
            yield Written(self.source, ("defaults",), document["defaults"])
        if self.floor_defaults:
            yield self.floor_defaults
        yield from self.regions
        if self.path[0] == "floors":
            return
        position = document["positions"][self.path[1]]
        yield Written(self.source, self.path[:2], position)
        if len(self.path) > 2:
            yield Written(self.source, self.path, position["cases"][self.path[3]])

    def keeping(self, *names: Iterable[str]) -> "Entry":
        """Return it such that, of the facts that are written for it, only these count."""
        written = frozenset(name for layer in self.layers() for name in layer.facts)
        return self._replace(without=written.difference(*names))

    def as_given(self) -> dict[str, Any]:
        """The row's facts as they were written."""
        others = (STRUCTURE if self.floor else STRUCTURE - {"floor"}) | self.without
        merged = {name: raw for layer in self.layers() for name, raw in layer.facts.items() if name not in others}
        return {name: raw for name, raw in merged.items() if raw is not None}

    def problem(self, names: Sequence[str], message: str) -> Problem:
        """A mistake in this row, placed at the first of these facts that is written somewhere."""
        for name in names:
            for source, path, facts in reversed(list(self.layers())):
                if name in facts and name not in self.without:
                    return Problem(message, source.name, source.locate((*path, name)), self.id, name)
        return Problem(message, self.source.name, self.source.locate(self.path), self.id, names[0] if names else "")


@dataclass
class Project:
    sources: Sequence[Source]
    details: dict[str, str] = field(default_factory=dict)
    review: Review = field(default_factory=lambda: Review(documents=[], comments=[], objections=[]))
    rows: list[Row] = field(default_factory=list)
    entries: list[Entry] = field(default_factory=list)
    problems: list[Problem] = field(default_factory=list)
    floors: dict[str, Floor] = field(default_factory=dict)
    """Those that `floors` lists, and then the storeys that positions only name. One of no name has an empty id."""
    floor_facts: dict[str, Mapping[str, Any]] = field(default_factory=dict)
    """For each floor that `floors` lists, the defaults of its file and its own."""
    floor_entries: dict[str, Entry] = field(default_factory=dict)
    """For each of those floors, an entry without an id, from which the parts of its slab take theirs."""
    region_facts: dict[str, list[tuple[Written, Mapping[str, Any]]]] = field(default_factory=dict)
    """For each of those floors, what each of its regions states: as it is written, and as it is understood."""
    listed_loads: list[ListedLoad] = field(default_factory=list)

    def positions(self) -> list[range]:
        """Return the rows of each position."""
        numbers = [entry.position for entry in self.entries]
        starts = [row for row, number in enumerate(numbers) if not row or number != numbers[row - 1]]
        return list(map(range, starts, [*starts[1:], len(numbers)]))


def predates_subjects(library: Library) -> bool:
    """Return whether these are the packs in a record of release 1.1 or earlier, which must recompute as it was."""
    return "V_d_max_plate" not in library.symbols


def predates_parts(library: Library) -> bool:
    """Return whether these are the packs in a record of release 1.3 or earlier, which must recompute as it was."""
    return "part" not in library.kinds


def checks_parts(library: Library) -> bool:
    """Return whether the packs have rules for the slab between its supports."""
    return bool(library.roles["parts"])


def has_parts(project: Project, library: Library) -> bool:
    """Return whether the slab of some floor is to be checked between its supports."""
    asking = (name for name, facts in project.floor_facts.items() if facts.get("analysis"))
    return checks_parts(library) and any(project.floors[name].outline is not None for name in asking)
