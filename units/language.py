"""The language of messages, and the catalogue of each language in `catalogues/`.

A catalogue holds the phrases of the reports and the page by their keys. An error or a note is written in English where
it arises, as `tr("{name} is repeated", name=name)`, and that text is its key.
"""

from collections.abc import Iterator, Mapping
from contextlib import contextmanager
from contextvars import ContextVar
from functools import cache
from pathlib import Path
from typing import Any, Literal, get_args

Language = Literal["en", "de", "fr", "it"]
LANGUAGES: tuple[str, ...] = get_args(Language)
CATALOGUES = Path(__file__).with_name("catalogues")

_language = ContextVar("language", default="en")


def current_language() -> str:
    """Return the language of the enclosing `use_language` block, or else English."""
    return _language.get()


def text_in(language: str, texts: Mapping[Any, str]) -> str:
    """Return a pack's text in this language. A user's pack may have one language only."""
    return texts.get(language) or texts.get("en") or next(iter(texts.values()), "")


@contextmanager
def use_language(language: str) -> Iterator[None]:
    """Write the messages that arise in this block in that language."""
    token = _language.set(language)
    try:
        yield
    finally:
        _language.reset(token)


@cache
def catalogue(language: str = "en") -> dict[str, str]:
    """Return the texts of a language by their keys. The English catalogue holds only the phrases."""
    import yaml

    text = (CATALOGUES / f"{language}.yaml").read_text(encoding="utf-8")
    return dict(yaml.load(text, getattr(yaml, "CBaseLoader", yaml.BaseLoader)))


def in_each_language(key: str) -> dict[str, str]:
    return {language: catalogue(language)[key] for language in LANGUAGES}


def tr(english: str, /, **fields: object) -> str:
    """Return a message in the current language, with its fields filled in as by `str.format`."""
    language = _language.get()
    return (english if language == "en" else catalogue(language).get(english, english)).format_map(fields)
