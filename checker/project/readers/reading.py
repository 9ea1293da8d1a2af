"""The state of reading one spreadsheet: what is wrong with it, and what the user should know."""

from collections.abc import Iterable
from dataclasses import dataclass, field
from pathlib import PureWindowsPath

from checker.project.readers.vocabulary import Vocabulary
from rules.language.problems import Problem
from units import quoted

_MAX_PROBLEMS = 1000
_MAX_NOTICES = 100


def listing(names: Iterable[object], most: int = 30) -> str:
    listed = [quoted(name) if isinstance(name, str) else str(name) for name in names]
    return ", ".join(listed[:most]) + (f" and {len(listed) - most} more" if len(listed) > most else "")


@dataclass
class Reading:
    file: str
    vocabulary: Vocabulary
    problems: list[Problem] = field(default_factory=list)
    notices: list[str] = field(default_factory=list)

    @property
    def full(self) -> bool:
        return len(self.problems) >= _MAX_PROBLEMS

    def note(self, place: str, message: str, fact: str = "", position: str = "") -> None:
        if not self.full:
            self.problems.append(Problem(message, self.file, place, position, quoted(fact)[1:-1]))

    def tell(self, place: str, message: str) -> None:
        """A notice goes into the record, so it names the file without its folder."""
        if len(self.notices) < _MAX_NOTICES:
            where = ", ".join(filter(None, (PureWindowsPath(self.file).name, place)))
            self.notices.append(f"{where}: {message}.")
        elif len(self.notices) == _MAX_NOTICES:
            self.notices.append(f"{PureWindowsPath(self.file).name}: further notes like these are left out.")
