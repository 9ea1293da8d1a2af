"""The words of words.yaml, and the form in which words are compared."""

import re
import unicodedata
from collections.abc import Iterable
from functools import cache, lru_cache
from pathlib import Path
from typing import Any

import yaml

_GREEK = {"ψ": "psi", "φ": "phi", "ϕ": "phi", "σ": "sigma", "τ": "tau", "γ": "gamma", "η": "eta", "β": "beta"}
_GREEK |= {"ρ": "rho", "Δ": "delta", "α": "alpha", "ε": "eps", "Ø": "phi", "ø": "phi", "⌀": "phi"}
_SPELT = str.maketrans(_GREEK | dict.fromkeys("\u200b\ufeff\u00ad", ""))
_BETWEEN = re.compile(r"[\s_,.:'’]+|(?<=\w)-")
_ACCENTS = re.compile("[\u0300-\u036f]|(?<=[aou])e")
"""With the e of ae, oe and ue, so that Stütze, Stuetze and Stutze are one word."""


def load_words(path: Path) -> Any:
    """A file of ours, with every value as text."""
    return yaml.load(path.read_text(encoding="utf-8"), getattr(yaml, "CBaseLoader", yaml.BaseLoader))


@cache
def words() -> dict[str, Any]:
    return dict(load_words(Path(__file__).with_name("words.yaml")))


def unaccented(text: str) -> str:
    return _ACCENTS.sub("", unicodedata.normalize("NFKD", text).casefold())


def tight(text: str) -> str:
    """A symbol without what stands between its letters: `V_Rd,c` and `V Rd c` are `VRdc`. Case is kept."""
    return _BETWEEN.sub("", unicodedata.normalize("NFKC", text.translate(_SPELT)))


def _parts(text: str) -> list[str]:
    return _BETWEEN.split(unaccented(text.translate(_SPELT)))


def _spellings(entry: Any) -> Iterable[str]:
    return entry if isinstance(entry, list) else [word for language in entry.values() for word in language]


@cache
def _replacements() -> dict[str, str]:
    sides = {_parts(word)[0]: side for side, entry in words()["sides"].items() for word in _spellings(entry)}
    return sides | dict.fromkeys(words()["fillers"], "")


@lru_cache(maxsize=8192)
def fold(text: str) -> str:
    """Words without case, accents, spaces and fillers, and with the sides in English."""
    parts, replacements = [part for part in _parts(text) if part], _replacements()
    # A filler is never first or last, where `d` and `l` are symbols.
    inner = range(1, len(parts) - 1)
    return "".join(replacements.get(p, p) if n in inner else replacements.get(p) or p for n, p in enumerate(parts))


def index_of(pairs: Iterable[tuple[str, str]]) -> dict[str, tuple[str, ...]]:
    """For each spelling, all that it may mean."""
    index: dict[str, dict[str, None]] = {}
    for spelling, meaning in pairs:
        index.setdefault(spelling, {})[meaning] = None
    return {spelling: tuple(meant) for spelling, meant in index.items()}


@cache
def _index(table: str) -> dict[str, tuple[str, ...]]:
    return index_of((fold(word), key) for key, entry in words()[table].items() for word in (key, *_spellings(entry)))


def meanings(table: str, text: str) -> tuple[str, ...]:
    """The keys of one table of words.yaml that a text may stand for."""
    return _index(table).get(fold(text), ()) if len(text) <= 100 else ()


def label(table: str, key: str, language: str) -> str:
    entry = words()[table].get(key)
    entry = entry if isinstance(entry, dict) else {}
    return str((entry.get(language) or entry.get("en") or [key])[0])


def choice_label(choice: str, language: str) -> str:
    """A choice, or `yes` or `no`, in a language. It is read back as that choice. One without a label is its own."""
    return label("sides" if choice in words()["sides"] else "choices", choice, language)
