"""The names of storeys, in captions, titles and the names of sheets."""

import re
import unicodedata
from functools import cache

from checker.project.readers.schedules.lexicon.terms import data
from checker.project.readers.words import meanings


@cache
def _pattern() -> re.Pattern[str]:
    storey = data()["storey"]
    return re.compile(rf"(?<![\w.]){storey['before']}?{storey['name']}(?!\w)", re.VERBOSE)


def _plain(text: str) -> str:
    """Return the text in small letters without accents. It keeps its length, so a match has its place."""
    return "".join(unicodedata.normalize("NFKD", letter.lower()[0])[0] for letter in text[:200]).replace("_", " ")


def is_storey(text: str) -> bool:
    return bool(_pattern().fullmatch(_plain(" ".join(text.split()).rstrip(":"))))


def is_raft(storey: str) -> bool:
    """Return whether the name of a storey starts with a word for a raft, as `Bodenplatte UG` does."""
    first = re.split(r"[\s,(_]", storey.strip(), maxsplit=1)[0]
    return "raft" in meanings("choices", first)


def storey_in(text: str) -> str:
    """The storey that a text names, if it names just one."""
    text = " ".join(text.split())
    found = {text[match.start() : match.end()] for match in _pattern().finditer(_plain(text))}
    return found.pop() if len(found) == 1 else ""
