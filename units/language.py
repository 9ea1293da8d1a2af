"""The language in which errors and notes on the input speak.

A message is written in English where it arises, as `tr("{name} is repeated", name=name)`. Its translations stand in
the `messages.yaml` of that module's folder, under the English text.
"""

from collections.abc import Iterator, Mapping
from contextlib import contextmanager
from contextvars import ContextVar
from functools import cache
from pathlib import Path
from typing import Any, Literal, Protocol, get_args

Language = Literal["en", "de", "fr", "it"]
LANGUAGES: tuple[str, ...] = get_args(Language)
CATALOGUE = "messages.yaml"

_language = ContextVar("language", default="en")


class Translator(Protocol):
    def __call__(self, english: str, /, **fields: object) -> str: ...


def current_language() -> str:
    """Return the language of the enclosing `use_language` block, or else English."""
    return _language.get()


def text_in(language: str, texts: Mapping[Any, str]) -> str:
    """A pack's text, of which a user's pack may have one language only."""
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
def _catalogue(folder: Path) -> dict[str, dict[str, str]]:
    import yaml

    path = folder / CATALOGUE
    text = path.read_text(encoding="utf-8") if path.exists() else ""
    return dict(yaml.load(text, getattr(yaml, "CBaseLoader", yaml.BaseLoader)) or {})


def translator(module_file: str) -> Translator:
    """The `tr` of a module: `tr = translator(__file__)`. Fields are filled in as by `str.format`."""
    folder = Path(module_file).parent

    def tr(english: str, /, **fields: object) -> str:
        language = _language.get()
        text = english if language == "en" else _catalogue(folder).get(english, {}).get(language, english)
        return text.format_map(fields)

    return tr
