"""What a position is, in words: the phrases of the packs, and every given fact that they leave out."""

import re
from collections.abc import Mapping
from contextlib import suppress

from reports.document.chapters import written
from reports.document.maths.inline import Rich, joined, listed, prose, symbol_of
from reports.record.types import Entry, SheetPart, Texts
from reports.wording.messages import Wording
from reports.wording.signs import spelled
from units import format_quantity

_PLACEHOLDER = re.compile(r"<(\w+)>")
_SAME_UNIT = re.compile(r"(?<=\d)\s(\S+)( [×/] [−\d.]+\s)(?=\1(?!\S))")
_EQUATION = re.compile(r"(\w+) = (<\w+>)")
_ITEMS = 4
"""A longer list is given by its length. The plan shows it."""


def quantity(value: float, unit: str, digits: int = 4) -> str:
    return format_quantity(value, unit, digits).replace(" ", "\u00a0").replace("-", "−")


class Description:
    def __init__(self, words: Wording, entry: Entry, parts: list[SheetPart]) -> None:
        self.words, self.entry, self.parts = words, entry, parts
        self.symbols, self.given = words.record["symbols"], entry.get("input", {})
        self.named: set[str] = set()

    def value(self, name: str) -> str:
        """Raises KeyError if it is unknown, or taken away by `none`."""
        shown = self.entry["values"].get(name)
        if shown and not (shown.get("source") == "doubt" and name in self.given):
            value = shown["value"]
            if isinstance(value, str):
                return self.words.word(name, value)
            return quantity(value, shown["unit"], 6 if name in self.given else 4)
        if (raw := self.given[name]) == "none" and self.symbols[name]["type"] != "choice":
            raise KeyError(name)
        if self.symbols[name]["type"] == "number":
            return str(raw).replace(" ", "\u00a0")
        return self.words.written(name, raw) if isinstance(raw, list) else self.words.word(name, written(raw))

    def _phrase(self, text: str, mark_assumed: bool) -> Rich:
        names = _PLACEHOLDER.findall(text)
        filled = {name: self.value(name) for name in names}
        self.named.update(names)
        start: Rich = ()
        if equation := _EQUATION.fullmatch(text):
            start, text = symbol_of(equation[1]), f"\u00a0=\u00a0{equation[2]}"
        text = _SAME_UNIT.sub(r"\2", _PLACEHOLDER.sub(lambda found: filled[found[1]], text))
        text = text.replace("Ø ", "Ø\u00a0").replace(" × ", "\u00a0×\u00a0").replace(" / ", "\u00a0/\u00a0")
        shown = [
            self.entry["values"][name] for name in names if name in self.entry["values"] and name not in self.given
        ]
        if mark_assumed and shown and all(value.get("assumed") for value in shown):
            text += "*"
        elif mark_assumed and shown and "source" in shown[0]:
            text += " ({})".format(self.words.say(f"report.mark.{shown[0]['source']}"))
        return joined((*start, text))

    def _first(self, choices: list[Texts], mark_assumed: bool) -> Rich:
        for texts in choices:
            with suppress(KeyError):
                return self._phrase(self.words.pick(texts), mark_assumed)
        return ()

    def phrases(self, place: str, between: str) -> Rich:
        """What all parts say in the heading, or in a column of the table of positions."""
        found = (self._first(choices, False) for part in self.parts for choices in part["phrases"].get(place, ()))
        return listed(dict.fromkeys(found), between)

    def _fact(self, name: str) -> Rich:
        raw, title = self.given[name], self.words.symbol(name)
        if isinstance(raw, list) and self.symbols[name]["type"] == "list" and len(raw) > _ITEMS:
            return (f"{title}{self.words.colon}{len(raw)}",)
        try:
            value = self.value(name)
        except KeyError:
            return ()
        if self.symbols[name]["type"] in ("number", "count") and spelled(sign := self.words.signed(name))[1]:
            return joined((*prose(title), " ", *symbol_of(sign), f"\u00a0=\u00a0{value}"))
        return joined((*prose(title), self.words.colon, value))

    def rows(self) -> list[tuple[str, Rich]]:
        """Each title with the text of its parts. No given fact is left out."""
        self.named = set()
        said = [[self._first(choices, True) for choices in p["phrases"].get("describes", ())] for p in self.parts]
        rest: Mapping[str, str] = {
            name: self.symbols[name].get("group", "")
            for name in self.given
            if name in self.symbols and name not in self.named
        }
        rows: dict[str, list[Rich]] = {}
        for part, phrases in zip(self.parts, said, strict=True):
            own = [name for name, group in rest.items() if group in part["groups"]]
            rest = {name: group for name, group in rest.items() if name not in own}
            rows.setdefault(self.words.pick(part["title"]), []).extend([*phrases, *map(self._fact, own)])
        rows.setdefault(self.words.say("sheet.further" if any(said) else "page.input"), []).extend(
            map(self._fact, rest)
        )
        return [(title, text) for title, texts in rows.items() if (text := listed(texts, ";  "))]
