"""The state of reading one spreadsheet: what is wrong with it, what the user should know, and what to ask."""

from collections.abc import Iterable
from dataclasses import dataclass, field
from pathlib import PureWindowsPath
from typing import Literal, NamedTuple

from checker.project.readers.vocabulary import Vocabulary
from rules.language.problems import Problem
from units import and_more, quoted
from units.language import tr

_MAX_PROBLEMS = 1000
_MAX_NOTICES = 100

Reason = Literal["unknown", "ambiguous", "unit", "values", "sign"]


def listing(names: Iterable[object], most: int = 30) -> str:
    return and_more([quoted(name) if isinstance(name, str) else str(name) for name in names], most)


class Likely(NamedTuple):
    """What a column may hold."""

    fact: str
    """As a mapping names it."""
    units: tuple[str, ...] = ()
    """Those in which the column's numbers are plausible. Even a single one is only to be offered, never preset."""


class Question(NamedTuple):
    """A column of positions that cannot be read until a mapping says what it holds."""

    header: str
    """Its key in the mapping."""
    place: str
    reason: Reason
    """`unit`: the fact is known, and the unit missing or wrong. `values`: some cells do not suit the fact.
    `sign`: most of its forces are negative."""
    unit: str
    """As the table states it, if it does."""
    values: tuple[str, ...]
    """Its first few distinct values; for the reason `values`, those that were refused."""
    likely: tuple[Likely, ...]
    """The likeliest first. Often there is none."""


@dataclass
class Reading:
    file: str
    vocabulary: Vocabulary
    problems: list[Problem] = field(default_factory=list)
    notices: list[str] = field(default_factory=list)
    questions: dict[str, Question] = field(default_factory=dict)
    """By header, since sheets of one layout share their answers."""

    own_cells: list[tuple[str, str, str, str, str]] = field(default_factory=list)
    said: set[str] = field(default_factory=set)
    quoted_texts: set[str] = field(default_factory=set)
    """The texts of the file that a note already quotes."""

    @property
    def full(self) -> bool:
        return len(self.problems) >= _MAX_PROBLEMS

    def note(self, place: str, message: str, fact: str = "", position: str = "") -> None:
        if not self.full:
            self.problems.append(Problem(message, self.file, place, position, quoted(fact)[1:-1]))

    def tell_once(self, place: str, message: str) -> None:
        """Add a note unless it was made before, since every sheet may repeat a header."""
        if message not in self.said:
            self.said.add(message)
            self.tell(place, message)

    def tell(self, place: str, message: str) -> None:
        """A notice goes into the record, so it names the file without its folder."""
        name = PureWindowsPath(self.file).name
        if len(self.notices) < _MAX_NOTICES:
            if (notice := f"{', '.join(filter(None, (name, place)))}: {message}.") not in self.notices:
                self.notices.append(notice)
        elif len(self.notices) == _MAX_NOTICES:
            self.notices.append(tr("{file}: further notes like these are left out.", file=name))
