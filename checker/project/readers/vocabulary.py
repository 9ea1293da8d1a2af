"""What a header or a key means, and what a word in a cell means, for the facts of a library."""

import re
from collections.abc import Callable, Iterable
from functools import cached_property, lru_cache
from typing import NamedTuple

from checker.project.readers.words import fold, index_of, meanings, tight, words
from rules.language.library import Library, Symbol
from rules.language.values import is_choice
from units import NotationError, parse_unit
from units.language import current_language

STRUCTURE = ("id", "floor", "case", "cases", "claimed", "waive")
SIZE, REINFORCEMENT, ASIDE = "*size", "*reinforcement", "*aside"
"""In place of a fact's name: a column of sizes, one of designations, and one that has no bearing on the check."""
PANEL = "*panel"
"""A column with the sizes of a drop panel or pit. One for a single size adds `y`, `diameter` or `h` after a space."""
Names = tuple[str, ...]

_BRACKETED = re.compile(r"(.+?)(?:\s+in)?[\s,]*(?:\[([^\[\]]*)\]|\(([^()]*)\))[\s:*]*", re.S)
_TRAILING = re.compile(r"(.+?)(?:\s*,\s*|\s+(?:in|en|/)\s+|\s+|_(?=\S\S))([^\s_]+)", re.S)
_MAX_HEADER = 200


class Heading(NamedTuple):
    """A header, understood."""

    names: Names
    """More than one if it is ambiguous."""
    unit: str = ""
    kind: str = ""
    """`claimed` or `waive` for a column that fills those parts of a position."""
    foreign: bool = False
    """Whether it took a mapping or the terms of designers' schedules to understand it."""


def is_unit(text: str) -> bool:
    try:
        return bool(parse_unit(text).label)
    except NotationError:
        return False


def same_unit(one: str, other: str) -> bool:
    if not (is_unit(one) and is_unit(other)):
        return one == other
    return parse_unit(one).fits(parse_unit(other)) and parse_unit(one).factor == parse_unit(other).factor


def split_unit(text: str) -> tuple[str, str]:
    """A header's name, and what stands in brackets at its end."""
    found = _BRACKETED.fullmatch(text) if len(text) <= _MAX_HEADER else None
    return (found[1], (found[2] or found[3] or "").strip().removeprefix("in ")) if found else (text, "")


def without_unit(text: str) -> tuple[str, str]:
    """As `split_unit`, but also of `b in cm`, whatever the name."""
    found = _TRAILING.fullmatch(text) if len(text) <= _MAX_HEADER and split_unit(text)[0] == text else None
    return (
        (found[1], found[2]) if found and found[2] not in ("t", "in", "N") and is_unit(found[2]) else split_unit(text)
    )


def with_unit(text: str, names_of: Callable[[str], Names]) -> Heading | None:
    """Read `h`, `h [cm]`, `h (cm)`, `h in cm` or `h cm`."""
    text = text.strip()
    if not text or len(text) > _MAX_HEADER:
        return None
    if names := names_of(text):
        return Heading(names)
    name, unit = split_unit(text)
    if name != text and (names := names_of(name)):
        return Heading(names, unit)
    if (found := _TRAILING.fullmatch(text)) and (names := names_of(found[1])) and is_unit(found[2]):
        return Heading(names, found[2])
    return None


class Vocabulary:
    def __init__(self, library: Library) -> None:
        self.library, self.symbols = library, library.symbols
        self.heading = lru_cache(maxsize=4096)(self._heading)

    @cached_property
    def _nameable(self) -> list[Symbol]:
        return [symbol for name, symbol in self.symbols.items() if self.is_nameable(name)]

    def is_nameable(self, name: str) -> bool:
        """Return whether a table can state a symbol. The names of the others, such as `section`, stay mere words."""
        symbol = self.symbols.get(name)
        if symbol is None or symbol.entry.trial or symbol.entry.supplied or symbol.type == "shape":
            return False
        return not self.library.is_only_for_found_kinds(name)

    @cached_property
    def _by_letters(self) -> dict[str, Names]:
        return index_of((tight(symbol.name), symbol.name) for symbol in self._nameable)

    @cached_property
    def _by_any_case(self) -> dict[str, Names]:
        # A capital D or B in a schedule is a diameter or width, and would silently take the place of a derived d or b.
        named = (symbol.name for symbol in self._nameable if symbol.entry.is_input or len(symbol.name) > 1)
        return index_of((tight(name).lower(), name) for name in named)

    @cached_property
    def _by_title(self) -> dict[str, Names]:
        facts = [symbol for symbol in self._nameable if symbol.entry.is_input and not symbol.base]
        sided = [(fold(s.name), s.name) for s in facts if s.name.rpartition("_")[2] in words()["sides"]]
        return index_of([*sided, *((fold(title), s.name) for s in facts for title in s.entry.title.values())])

    def _plain_names(self, text: str) -> Names:
        if self.is_nameable(text) or text in STRUCTURE:
            return (text,)
        letters = tight(text)
        names = self._by_letters.get(letters) or self._by_any_case.get(letters.lower(), ())
        # `Nr.` heads the ids, and is no loose spelling of a derived n_r.
        if names and (self.is_input(names) or not meanings("structure", text)):
            return names
        further = (name for name in meanings("facts", text) if name in self.symbols)
        return tuple(dict.fromkeys([*meanings("structure", text), *self._by_title.get(fold(text), ()), *further]))

    def names(self, text: str) -> Names:
        """The facts and keys that a text may name: by symbol, by title, or by both as in `Plattenstärke h`."""
        names = self._plain_names(text)
        # `Position` and `Support` are facts, and in most schedules they head the ids.
        if len(names) == 1 and len(text) > 6 and self.is_discrete(names[0]) and "id" in meanings("structure", text):
            return ("id", *names)
        if not names and len(parts := text.split()) > 1:
            for symbol, title in ((parts[-1], parts[:-1]), (parts[0], parts[1:])):
                both = set(self._by_letters.get(tight(symbol.strip("()")), ()))
                if both and (both := both & set(self._plain_names(" ".join(title)))):
                    return tuple(both)
        return names

    def is_input(self, names: Names) -> bool:
        return any(name not in self.symbols or self.symbols[name].entry.is_input for name in names)

    def is_discrete(self, name: str) -> bool:
        return name in self.symbols and self.symbols[name].discrete

    def _heading(self, text: str) -> Heading | None:
        if heading := with_unit(text, self.names):
            return heading
        found = re.fullmatch(r"([^\W\d_]+)[\s:._]+(.+)", text.strip()[: _MAX_HEADER + 1], re.S)
        kinds = meanings("structure", found[1]) if found else ()
        if found and "waive" in kinds:
            return Heading((found[2],), kind="waive")
        if found and "claimed" in kinds and (heading := with_unit(found[2], self.names)):
            return heading._replace(kind="claimed")
        return None

    def decide(self, heading: Heading, values: Callable[[], list[str]], id_taken: bool) -> Names:
        """Narrow an ambiguous header down by its unit and by the words in its column."""
        names = heading.names
        if len(names) > 1 and is_unit(heading.unit):
            unit = parse_unit(heading.unit)
            names = tuple(n for n in names if n in self.symbols and self.symbols[n].unit.fits(unit)) or names
        if len(names) == 1:
            return names
        written = values()

        def hits(name: str) -> int:
            symbol = self.symbols[name]
            return sum(is_choice(symbol, self.word(symbol, text)) for text in written)

        choices = {name: hits(name) for name in names if name in self.symbols and self.symbols[name].choices}
        fitting = tuple(name for name, count in choices.items() if count * 2 > len(written))
        if "id" in names and not fitting and not id_taken:
            return ("id",)
        return fitting or tuple(name for name in names if name != "id")

    def title(self, name: str) -> str:
        titles = self.symbols[name].entry.title
        return next(
            (title for language, title in titles.items() if language == current_language()), titles.get("en", name)
        )

    def is_plain_word(self, texts: Iterable[str]) -> bool:
        """Whether these say only yes, no or none, which would suit many facts."""
        return all({"yes", "no", "none"} & set(meanings("choices", text)) for text in texts)

    def word(self, symbol: Symbol, text: str) -> str:
        """The canonical word for a value. What is not known stays as it is, to be refused with its place."""
        if text in symbol.choices or symbol.type == "text" or len(text) > 100:
            return text
        if symbol.type == "set":
            parts = [part for part in re.split(r"[\s,;+/&]+", text) if part and part.lower() not in _CONJUNCTIONS]
            chosen = [self._one_word(symbol, part) for part in parts]
            return text if chosen == parts and len(parts) == len(text.split()) else ", ".join(chosen) or text
        return self._one_word(symbol, text)

    def _one_word(self, symbol: Symbol, text: str) -> str:
        if text in symbol.choices or text == "none" or (symbol.type == "flag" and text in ("yes", "no")):
            return text
        allowed = ("yes", "no") if symbol.type == "flag" else symbol.choices
        meant = (*meanings("choices", text), *meanings("sides", text))
        if len(fitting := [word for word in meant if word in allowed]) == 1:
            return fitting[0]
        if "none" in meant and "no" in allowed:
            return "no"
        if "none" in meant or ("no" in meant and "none" in allowed):
            return "none"
        return text


_CONJUNCTIONS = ("and", "und", "et", "e")


@lru_cache(maxsize=8)
def vocabulary_of(library: Library) -> Vocabulary:
    return Vocabulary(library)


def field_names(symbol: Symbol, text: str) -> Names:
    """The fields of a list's items that a text may name."""
    fields = symbol.entry.fields
    if text in fields:
        return (text,)
    titled = (name for name, field in fields.items() if fold(text) in map(fold, (name, *field.title.values())))
    return tuple(dict.fromkeys([*titled, *(name for name in meanings("fields", text) if name in fields)]))
