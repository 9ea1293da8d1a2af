"""Mistakes in a user's files: where they are, and what to do about them."""

import difflib
import re
from collections.abc import Iterable
from dataclasses import dataclass

from units import quoted
from units.language import current_language, tr, use_language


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

    def __post_init__(self) -> None:
        # It is printed in the language in which it arose, also after that block has ended. This is no field.
        object.__setattr__(self, "_language", current_language())

    def __str__(self) -> str:
        with use_language(getattr(self, "_language", current_language())):
            position = tr("position {id}", id=quoted(self.position)) if self.position else ""
        where = ", ".join(part for part in (self.file, self.place, position, self.fact) if part)
        message = self.message if self.message.endswith((".", "?")) else f"{self.message}."
        return f"{where}: {message}" if where else message


class InputError(ValueError):
    """Bad input. `problems` lists every mistake that was found."""

    def __init__(self, problems: Iterable[Problem]) -> None:
        self.problems = list(dict.fromkeys(problems))
        super().__init__("\n".join(map(str, self.problems)))


def line_place(number: int) -> str:
    return tr("line {number}", number=number)


_NOT_DESIGN = re.compile(r"(?:[vnmfrp]_?[xyz]?_?e?|q_?|g_?)(?:k|ser|char)(?:_?[xyz])?")


def _is_another_thing(name: str, candidate: str) -> bool:
    """C35/40 is no misspelling of C35/45, nor a characteristic V_k one of V_d. That advice would mislead."""
    digits, others = re.findall("[0-9]+", name), re.findall("[0-9]+", candidate)
    if digits and others and "".join(digits) != "".join(others):
        return True
    return bool(_NOT_DESIGN.fullmatch(name)) and name.replace("_", "") != candidate.replace("_", "")


def suggestion(name: str, known: Iterable[str], otherwise: str) -> str:
    """The cure for an unknown name: the nearest known one, or else `otherwise`."""
    # Of two names that differ only in case, the one that starts as this does.
    ordered = sorted(known, key=lambda candidate: (candidate[:1] == name[:1], candidate))
    by_lower, name = {candidate.lower(): candidate for candidate in ordered}, name[:80].lower()
    nearest = difflib.get_close_matches(name, by_lower, n=1, cutoff=0.6)
    if not nearest or _is_another_thing(name, nearest[0]):
        return otherwise
    return tr("Did you mean {name}?", name=quoted(by_lower[nearest[0]]))
