"""Mistakes in a user's files: where they are, and what to do about them."""

import difflib
from collections.abc import Iterable
from dataclasses import dataclass

from units import quoted


@dataclass(frozen=True)
class Problem:
    """One mistake. `message` says what is wrong and then the cure."""

    message: str
    file: str = ""
    place: str = ""
    """A line (`line 12`), or a sheet and cell."""
    position: str = ""
    fact: str = ""
    """The fact, or the rule of a pack, that the mistake concerns."""

    def __str__(self) -> str:
        position = f"position {quoted(self.position)}" if self.position else ""
        where = ", ".join(part for part in (self.file, self.place, position, self.fact) if part)
        message = self.message if self.message.endswith((".", "?")) else f"{self.message}."
        return f"{where}: {message}" if where else message


class InputError(ValueError):
    """Bad input. `problems` lists every mistake that was found."""

    def __init__(self, problems: Iterable[Problem]) -> None:
        self.problems = list(dict.fromkeys(problems))
        super().__init__("\n".join(map(str, self.problems)))


def suggestion(name: str, known: Iterable[str], otherwise: str) -> str:
    """The cure for an unknown name: the nearest known one, or else `otherwise`."""
    by_lower = {candidate.lower(): candidate for candidate in sorted(known)}
    nearest = difflib.get_close_matches(name[:80].lower(), by_lower, n=1, cutoff=0.6)
    return f"Did you mean {quoted(by_lower[nearest[0]])}?" if nearest else otherwise
