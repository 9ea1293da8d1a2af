"""What the parts of a slab and their checks are called. The record has these names in English."""

import re
from collections.abc import Iterator
from functools import cache, lru_cache

from units.language import LANGUAGES, catalogue

KINDS = ("part", "beam")
"""Subjects of these kinds stand in the record's `parts`, unless they are supports."""
_SIDES = ("east", "north", "west", "south")
_NAMES = ("side", "bay", "cantilever", "step", "slab")
LAYERS = ("bottom_x", "bottom_y", "top_x", "top_y")
_DASH = "–"


def part_name(kind: str, *supports: str, side: str = "", language: str = "en") -> str:
    """Return a name such as `Bay B2–C3` or `W1, east side`."""
    phrases = catalogue(language)
    return phrases[f"part.{kind}"].format(name=_DASH.join(supports), side=side and phrases[f"part.{side}"])


def case_name(check: str) -> str:
    return catalogue("en")[f"part.case.{check}"]


@cache
def _patterns(language: str) -> list[tuple[str, str, re.Pattern[str]]]:
    kinds = [(kind, side) for kind in _NAMES for side in (_SIDES if kind == "side" else ("",))]
    texts = ((kind, side, re.escape(part_name(kind, "NAME", side=side, language=language))) for kind, side in kinds)
    return [(kind, side, re.compile(text.replace("NAME", "(.+?)") + r"( \(\d+\))?")) for kind, side, text in texts]


def _translations(name: str, source: str, target: str) -> Iterator[str]:
    for kind, side, pattern in _patterns(source):
        if found := pattern.fullmatch(name):
            *supports, number = found.groups("")
            yield part_name(kind, *supports, side=side, language=target) + number


def part_in(language: str, name: str) -> str:
    """Return the name of a part in a language. Any other name stays as it is."""
    return name if language == "en" else next(_translations(name, "en", language), name)


@cache
def _cases_in(language: str) -> dict[str, str]:
    """By their English names."""
    return {name: catalogue(language)[key] for key, name in catalogue("en").items() if key.startswith("part.case.")}


def case_in(language: str, name: str) -> str:
    return _cases_in(language).get(name, name)


@lru_cache(maxsize=10_000)
def part_key(name: str) -> str:
    """Return what all spellings of a part's name share, in any language and with a hyphen. Else an empty text."""
    found = (english for language in LANGUAGES for english in _translations(name, language, "en"))
    return next(found, "").replace(_DASH, "-")
