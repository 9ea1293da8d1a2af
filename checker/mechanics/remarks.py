"""Reading a user's free text."""

import re
import unicodedata

from checker.mechanics.drawing import Spot
from checker.mechanics.registry import mechanic


@mechanic("shape", text="text")
def quotation(text: str) -> Spot:
    """The text in quotation marks, as the subject of a finding."""
    return Spot(0.0, f"“{text}”", ())


@mechanic("flag", text="text", stems="choice", denials="choice")
def mentions(text: str, stems: str, denials: str) -> bool:
    """Whether a text holds one of the stems, other than straight after a denial. Both are words parted by spaces.

    A stem may stand anywhere in a word, and one that ends with a point must be the whole word.
    """
    plain = re.sub("[\u0300-\u036f]", "", unicodedata.normalize("NFKD", text.casefold()))
    for phrase in re.split(r"[,;:()\n]", plain):
        words = re.findall(r"[^\W\d_]+", phrase)
        for before, word in zip(["", *words], words, strict=False):
            if before not in denials.split() and any(stem in word or stem == f"{word}." for stem in stems.split()):
                return True
    return False
