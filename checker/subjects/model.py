"""A subject with its load cases, and all subjects of a project as the rows that the engine judges."""

from collections.abc import Callable, Iterable, Mapping, Sequence
from dataclasses import dataclass, field, fields, replace
from types import MappingProxyType
from typing import Any, NamedTuple

from checker.analysis.solving import Analysed
from checker.building.model import Placement
from checker.engine.rows import Row
from checker.engine.run import Results
from checker.project.model import Entry, Project
from checker.subjects.bay_layout import Layout
from checker.subjects.slabs import Slab
from reports.record.analyses import SlabMap
from reports.record.building import Building
from reports.record.parts import KINDS
from rules.language.library import Library

Facts = dict[str, Any]


def declared(library: Library, facts: Mapping[str, Any]) -> Facts:
    """Return those of the facts that the packs know. The packs in an old record know fewer."""
    return {name: value for name, value in facts.items() if name in library.symbols}


def stated_by(row: Row) -> Facts:
    """Return what the position itself states, or its load case."""
    return {name: value for name, value in {**row.levels[-1], **row.own}.items() if value is not None}


class Subject(NamedTuple):
    """One thing that gets a verdict. Each load case has a row of facts, and an entry that says where they stand."""

    entries: Sequence[Entry]
    rows: Sequence[Row]
    place: Placement | None = None
    beyond_pit: Mapping[str, Any] = MappingProxyType({})
    """The facts of the slab round its pit, where the pit's region states others."""
    supports: tuple[str, ...] = ()
    """Of a bay, the ids of the columns and walls that carry it."""

    @property
    def id(self) -> str:
        return self.entries[0].id

    @property
    def floor(self) -> str:
        return self.entries[0].floor

    @property
    def number(self) -> int:
        return self.entries[0].position

    @property
    def is_part(self) -> bool:
        """Whether it is a piece of the slab, or a beam. A support under a beam is not."""
        return self.fact("check") in KINDS and not (self.place and self.place.is_support)

    @property
    def is_punching(self) -> bool:
        """Whether it gets the full check of punching, as a support or a foot does."""
        return self.fact("check") in (None, "punching")

    def fact(self, name: str) -> Any:
        """Return a fact of its first load case, or None."""
        return self.rows[0].fact(name)

    def showing(self, *names: str) -> "Subject":
        """Return it with these symbols in its record, even if no rule reads them."""
        return self._replace(rows=[row._replace(wanted=row.wanted + names) for row in self.rows])

    def with_facts(self, facts: Mapping[str, Any]) -> "Subject":
        """Return it with these facts added to all its load cases. None takes a fact away."""
        shared = {id(row.shared): row.shared for row in self.rows}
        shared = {key: {**before, **facts} for key, before in shared.items()}
        return self._replace(rows=[row._replace(shared=shared[id(row.shared)]) for row in self.rows])

    def with_lacking(self, facts: Mapping[str, Any]) -> "Subject":
        """Return it with those of the facts of which nothing is said for it."""
        said = {name for row in self.rows for level in (*row.levels, row.shared, row.own) for name in level}
        lacking = {name: value for name, value in facts.items() if name not in said}
        return self.with_facts(lacking) if lacking else self

    def without(self, names: Iterable[str]) -> "Subject":
        """Return it without these facts, though they are written for it."""
        gone = frozenset(names)
        rows = [row._replace(own={n: v for n, v in row.own.items() if n not in gone}) for row in self.rows]
        entries = [entry._replace(without=entry.without | gone) for entry in self.entries]
        return self._replace(entries=entries, rows=rows).with_facts(dict.fromkeys(gone & self.rows[0].shared.keys()))


class Spans(NamedTuple):
    """An analysed floor whose parts are to be checked."""

    layout: Layout
    analysed: Analysed
    tried: Mapping[str, Any] = MappingProxyType({})
    """In a variant, the facts that take the place of the slab's."""


class Variant(NamedTuple):
    """A floor's subjects after an analysis with other values, to see whether those values decide."""

    subjects: Sequence[Subject]
    doubts: Mapping[str, Facts]
    """For the id of each subject concerned, the facts that it gets if it fares worse in this variant.

    Under an empty id stand those for the parts of the slab. Without them, a part shares the doubts of its supports.
    """
    floor: str
    spans: Spans | None


@dataclass
class Subjects(Project):
    """A project whose rows are those of its subjects, with the facts that plans and analyses supply."""

    listed: Sequence[Subject] = ()
    analyses: Sequence[Analysed] = ()
    variants: Sequence[Variant] = ()
    spans: Mapping[str, Spans] = field(default_factory=dict)
    maps: Sequence[Callable[[], SlabMap]] = ()
    """They draw the results between the supports, which only a record needs."""
    building: Building | None = None
    """The take-down, if floors have elevations."""
    slabs: Mapping[str, Slab] = field(default_factory=dict)
    """For each floor with a plan, what its regions make of it."""
    places: dict[str, dict[Placement, range]] = field(default_factory=dict)
    """For each floor, the rows of the subjects that have a place on it."""

    @classmethod
    def of(cls, project: Project) -> "Subjects":
        """Return the project's positions as they were read."""
        listed = [
            Subject(project.entries[r.start : r.stop], project.rows[r.start : r.stop]) for r in project.positions()
        ]
        return cls(**{part.name: getattr(project, part.name) for part in fields(Project)}, listed=listed)

    def holding(self, listed: Iterable[Subject]) -> "Subjects":
        """Return the same project with these subjects, numbered anew."""
        found = replace(self, rows=[], entries=[], places={}, listed=[])
        numbered = []
        for number, subject in enumerate(listed):
            if subject.number != number:
                subject = subject._replace(entries=[entry._replace(position=number) for entry in subject.entries])
            if subject.place:
                rows = range(len(found.rows), len(found.rows) + len(subject.rows))
                found.places.setdefault(subject.floor, {})[subject.place] = rows
            found.rows += subject.rows
            found.entries += subject.entries
            numbered.append(subject)
        return replace(found, listed=numbered)

    def updated(self, changed: Iterable[Subject]) -> "Subjects":
        """Return the project with these subjects in place of those with their numbers."""
        by_number = {subject.number: subject for subject in changed}
        return self.holding(by_number.get(s.number, s) for s in self.listed) if by_number else self

    def by_floor(self) -> dict[str, list[Subject]]:
        found: dict[str, list[Subject]] = {}
        for subject in self.listed:
            found.setdefault(subject.floor, []).append(subject)
        return found


class Run(NamedTuple):
    """The results of some subjects, by their places."""

    results: Results
    rows: Mapping[Placement, range]

    @classmethod
    def of(cls, subjects: Subjects, results: Results) -> "Run":
        return cls(results, {place: rows for floor in subjects.places.values() for place, rows in floor.items()})

    def value(self, place: Placement, case: int, name: str) -> Any:
        return self.results.value(self.rows[place][case], name)

    def distinct(self, place: Placement, name: str) -> list[Any]:
        """Return the different objects that a symbol has in the load cases."""
        values = (self.results.value(row, name) for row in self.rows[place])
        return list({id(value): value for value in values if value is not None}.values())
