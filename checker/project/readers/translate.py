"""A YAML or JSON document with its German, French and Italian names and words made canonical, in place."""

from collections.abc import Callable
from typing import Any

from checker.project.readers.items import completed, read_items
from checker.project.readers.vocabulary import STRUCTURE, Heading, Vocabulary, field_names, with_unit
from checker.project.readers.words import meanings
from rules.language.library import Symbol
from rules.language.problems import Problem
from rules.language.yamltext import Map
from units import NotationError, quoted

_SECTIONS = ("format", "project", "defaults", "positions", "reactions")


class _Translator:
    def __init__(self, vocabulary: Vocabulary, file: str, problems: list[Problem]) -> None:
        self.vocabulary, self.file, self.problems = vocabulary, file, problems
        self.known = {*vocabulary.symbols, *STRUCTURE}
        self.done: set[int] = set()

    def note(self, node: Map, key: str, message: str) -> None:
        self.problems.append(Problem(message, self.file, f"line {node.lines[key]}", fact=quoted(key)[1:-1]))

    def rename(self, node: Any, meaning: Callable[[str], Heading | None]) -> bool:
        """Give the keys their canonical names. False for what is no mapping, or was met before through an alias."""
        if not isinstance(node, Map) or id(node) in self.done:
            return False
        self.done.add(id(node))
        headings = {key: found for key in node if (found := meaning(key)) and found[:2] != ((key,), "")}
        if not headings:
            return True
        entries, taken = list(node.items()), {key for key in node if key not in headings}
        node.clear()
        for key, value in entries:
            heading = headings.get(key)
            if heading is None:
                node[key] = value
            elif len(heading.names) != 1:
                self.note(node, key, f"is ambiguous. Write one of: {', '.join(heading.names)}")
            elif (name := heading.names[0]) in taken:
                self.note(node, key, f"means {quoted(name)}, which is already given. Keep one of the two")
            else:
                taken.add(name)
                node[name] = completed(value.strip(), heading.unit) if isinstance(value, str) else value
                node.lines[name] = node.lines[key]
        return True

    def by_table(self, node: Any, table: str, allowed: tuple[str, ...] | None = None) -> None:
        def meaning(key: str) -> Heading | None:
            if allowed and key in allowed:
                return None
            names = [name for name in meanings(table, key) if not allowed or name in allowed]
            return Heading((names[0],)) if names and (allowed or names[0] not in node) else None

        self.rename(node, meaning)

    def layer(self, node: Any) -> None:
        """The defaults, a position, a load case, or the claims of one."""

        def meaning(key: str) -> Heading | None:
            heading = None if key in self.known else self.vocabulary.heading(key)
            if heading is None or heading.kind:
                return None
            # A key is typed by hand, so `Vd` is a slip, which gets its suggestion. In a header it is a subscript.
            if "_" in heading.names[0] and key.lower() == heading.names[0].replace("_", "").lower():
                return None
            if heading.names == ("case",) and isinstance(node[key], list):
                return Heading(("cases",))
            return heading._replace(names=self.vocabulary.decide(heading, lambda: [str(node[key])], "id" in node))

        if not self.rename(node, meaning):
            return
        for name, value in node.items():
            if symbol := self.vocabulary.symbols.get(name):
                # Most values are numbers, and need no look.
                if not (type(value) is str and symbol.type == "number" and not value[:1].isalpha()):
                    node[name] = self.value(node, symbol, value)
            elif name == "claimed":
                self.layer(value)
        for case in node["cases"] if isinstance(node.get("cases"), list) else ():
            self.layer(case)

    def value(self, node: Map, symbol: Symbol, value: Any) -> Any:
        if isinstance(value, list) and symbol.type == "list":
            for item in value:
                self.rename(item, lambda key: with_unit(key, lambda text: field_names(symbol, text)))
        elif isinstance(value, list) and symbol.type == "set":
            value[:] = [self.vocabulary.word(symbol, word) if isinstance(word, str) else word for word in value]
        elif isinstance(value, str) and symbol.type == "list" and "=" in value:
            try:
                return read_items(symbol, value)
            except NotationError as error:
                self.note(node, symbol.name, str(error))
                return None
        elif isinstance(value, str) and symbol.type != "text" and (symbol.discrete or value.isalpha()):
            return self.vocabulary.word(symbol, value.strip())
        return value


def translate(document: Any, vocabulary: Vocabulary, file: str, problems: list[Problem]) -> None:
    """Names that are not understood stay as they are, for the project's reader to refuse."""
    if not isinstance(document, Map):
        return
    translator = _Translator(vocabulary, file, problems)
    translator.by_table(document, "sections", _SECTIONS)
    if document.get("format") == "1.0":
        document["format"] = "1"
    translator.by_table(document.get("project"), "details")
    translator.layer(document.get("defaults"))
    for position in document["positions"] if isinstance(document.get("positions"), list) else ():
        translator.layer(position)
