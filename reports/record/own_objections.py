"""Telling which of the engineer's own objections continues which of the previous revision."""

from collections.abc import Callable, Mapping, Sequence
from difflib import SequenceMatcher

_Own = Mapping[str, object]
_ALIKE = 0.75
"""How much of a title must stay for the change to count as a correction."""


def _text(own: _Own, key: str) -> str:
    raw = own.get(key) or ""
    return " ".join((", ".join(map(str, raw)) if isinstance(raw, list) else str(raw)).split())


def _shares(key: str) -> Callable[[_Own, _Own], bool]:
    return lambda new, old: _text(new, key) == _text(old, key) != ""


def _is_corrected(new: _Own, old: _Own) -> bool:
    if (new.get("id") and old.get("id")) or _text(new, "positions") != _text(old, "positions"):
        return False
    return _shares("text")(new, old) or SequenceMatcher(None, _text(new, "title"), _text(old, "title")).ratio() > _ALIKE


def predecessors(now: Sequence[_Own], before: Sequence[_Own]) -> dict[int, int]:
    """Return the place in `before` of each objection that was there: by its id, its title, or else its other words."""
    found: dict[int, int] = {}
    for test in (_shares("id"), _shares("title"), _is_corrected):
        for place, new in enumerate(now):
            free = (number for number, old in enumerate(before) if number not in found.values() and test(new, old))
            if place not in found and (number := next(free, None)) is not None:
                found[place] = number
    return found
