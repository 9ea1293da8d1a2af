"""What a template says of a fact, from the fact's own definition."""

from collections.abc import Iterator, Mapping
from typing import Any

from checker.project.readers.words import choice_label
from reports.wording.messages import Speaker
from rules.language.library import Library, Symbol
from units.language import catalogue


class Describer(Speaker):
    def __init__(self, library: Library, language: str) -> None:
        super().__init__(language)
        self.library = library

    def groups(self) -> Iterator[tuple[str, list[Symbol]]]:
        """The facts that users give, under the titles of their groups: those that we name first, in our order."""
        groups: dict[str, list[Symbol]] = {
            k.removeprefix("sheet.group."): [] for k in catalogue() if "sheet.group." in k
        }
        for symbol in self.library.symbols.values():
            if symbol.entry.is_input and not symbol.base and not symbol.entry.supplied:
                groups.setdefault(symbol.entry.group or "other", []).append(symbol)
        for group, symbols in groups.items():
            if symbols:
                yield self.group(group), symbols

    def group(self, name: str) -> str:
        """A user's pack names its groups as it likes."""
        return self.say(f"sheet.group.{name}") if f"sheet.group.{name}" in catalogue() else name

    def facts(self) -> list[Symbol]:
        return [symbol for _, symbols in self.groups() for symbol in symbols]

    def pick(self, texts: Mapping[Any, str] | None) -> str:
        return " ".join(super().pick(texts).split())

    def title(self, symbol: Symbol) -> str:
        return self.pick(symbol.entry.title)

    def choices(self, symbol: Symbol) -> list[str]:
        return ["yes", "no"] if symbol.type == "flag" else symbol.choices

    def word(self, symbol: Symbol, choice: str) -> str:
        """A choice in this language, if it reads back as that choice. English keeps the names."""
        others = [choice_label(other, self.language) for other in self.choices(symbol) if other != choice]
        own = choice_label(choice, self.language)
        is_clear = choice in self.choices(symbol) and own not in (*others, *self.choices(symbol))
        return own if is_clear and self.language != "en" else choice

    def form(self, symbol: Symbol, translated: bool) -> str:
        """How a value is written."""
        entry = symbol.entry
        if choices := self.choices(symbol):
            listed = ", ".join(self.word(symbol, choice) if translated else choice for choice in choices)
            return self.say("sheet.several" if symbol.type == "set" else "sheet.one", choices=listed)
        if symbol.type == "bars" and not entry.help:
            return self.say("sheet.bars")
        if symbol.type == "list":
            forms = " | ".join(", ".join(form) for form in entry.forms or [list(entry.fields)])
            return self.say("sheet.items", fields=forms)
        return self.say("sheet.range", low=entry.range[0], high=entry.range[1]) if entry.range else ""

    def help(self, symbol: Symbol, translated: bool = True) -> str:
        default = symbol.entry.default
        unless = (
            self.say("sheet.default", value=self.word(symbol, default) if translated else default) if default else ""
        )
        return " ".join(f"{self.pick(symbol.entry.help)} {self.form(symbol, translated)} {unless}".split())
