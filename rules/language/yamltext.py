"""YAML as plain text values that remember their lines.

Every scalar stays text (or None), so `no`, `010` and `1.10` arrive as written. A repeated key is a mistake, tags
build nothing, and nesting and aliases are limited.
"""

from collections.abc import Iterator
from typing import Any

import yaml

from rules.language.problems import InputError, Problem, line_place
from units import grouped, quoted
from units.language import tr

MAX_DEPTH = 32
MAX_NODES = 10_000_000
"""Values in a file, with every alias counted as all that it stands for."""

_LOADER = getattr(yaml, "CBaseLoader", yaml.BaseLoader)
_NULLS = frozenset(("", "~", "null", "Null", "NULL"))


class Map(dict[str, Any]):
    """A mapping, with the line of each key."""

    __slots__ = ("line", "lines")

    def __init__(self, line: int) -> None:
        self.line = line
        self.lines: dict[str, int] = {}


class Seq(list[Any]):
    """A list, with the line of each item."""

    __slots__ = ("line", "lines")

    def __init__(self, line: int) -> None:
        self.line = line
        self.lines: list[int] = []


def line_of(root: Any, path: tuple[str | int, ...]) -> int:
    """The line of the value at `path`, or of the nearest thing around it."""
    node, line = root, getattr(root, "line", 1)
    for key in path:
        try:
            node, line = node[key], node.lines[key]
        except (AttributeError, LookupError, TypeError):
            break
    return int(line)


def _too_deep() -> str:
    return tr("nested more than {most} levels deep. Flatten the file", most=MAX_DEPTH)


def _is_split_number(whole: Any, decimals: Any, after: Any) -> bool:
    """YAML reads `{x: 0,35 m}` as the value `0` and a further key `35 m`, which has no colon."""
    if not all(type(event) is yaml.ScalarEvent and not event.style for event in (whole, decimals, after)):
        return False
    end, start = whole.end_mark, decimals.start_mark
    is_adjacent = (end.line, end.column + 1) == (start.line, start.column)
    return is_adjacent and whole.value[-1:].isdigit() and decimals.value[:1].isdigit() and not after.value


class _Builder:
    def __init__(self, events: Iterator[Any], file: str, problems: list[Problem], max_nodes: int) -> None:
        self.events, self.file, self.problems, self.max_nodes = events, file, problems, max_nodes
        self.anchors: dict[str, tuple[Any, int, int]] = {}
        self.nodes = 0
        self.deepest = 0

    def problem(self, event: Any, message: str, fact: str = "") -> Problem:
        return Problem(message, self.file, line_place(event.start_mark.line + 1), fact=fact)

    def count(self, event: Any, nodes: int, depth: int) -> None:
        self.nodes += nodes
        self.deepest = max(self.deepest, depth)
        if depth > MAX_DEPTH:
            raise InputError([self.problem(event, _too_deep())])
        if self.nodes > self.max_nodes:
            message = tr(
                "over {most} values with aliases expanded. Split the file, or use fewer aliases",
                most=grouped(self.max_nodes),
            )
            raise InputError([self.problem(event, message)])

    def value(self, event: Any, depth: int) -> Any:
        kind = type(event)
        if kind is yaml.AliasEvent:
            if event.anchor not in self.anchors:
                message = tr(
                    "the alias {name} has no anchor before it. Define it, or quote the text",
                    name=quoted("*" + event.anchor),
                )
                raise InputError([self.problem(event, message)])
            node, size, height = self.anchors[event.anchor]
            self.count(event, size, depth + height)
            return node
        before, outer = self.nodes, self.deepest
        self.deepest = 0
        self.count(event, 1, depth)
        if kind is yaml.ScalarEvent:
            node = None if not event.style and event.value in _NULLS else event.value
        else:
            node = self.mapping(event, depth) if kind is yaml.MappingStartEvent else self.sequence(event, depth)
        if event.anchor:
            self.anchors[event.anchor] = (node, self.nodes - before, self.deepest - depth)
        self.deepest = max(self.deepest, outer)
        return node

    def sequence(self, start: Any, depth: int) -> Seq:
        items = Seq(start.start_mark.line + 1)
        while type(event := next(self.events)) is not yaml.SequenceEndEvent:
            items.lines.append(event.start_mark.line + 1)
            items.append(self.value(event, depth + 1))
        return items

    def mapping(self, start: Any, depth: int) -> Map:
        result = Map(start.start_mark.line + 1)
        own: set[str] = set()
        last: Any = None
        name, merged_at = "", 0
        while type(event := next(self.events)) is not yaml.MappingEndEvent:
            key, before = self.value(event, depth + 1), last
            value = self.value(last := next(self.events), depth + 1)
            if value is None and name in own and _is_split_number(before, event, last):
                result[name] = f"{result[name]},{key}"
            elif not isinstance(key, str):
                self.problems.append(self.problem(event, tr("a key is not a name. Write 'name: value'")))
            elif key in own or (key == "<<" and merged_at):
                line = merged_at if key == "<<" else result.lines[key]
                message = tr("this key is repeated from line {line}. Keep the one that holds", line=line)
                self.problems.append(self.problem(event, message, quoted(key)[1:-1]))
            elif key == "<<":
                merged_at = event.start_mark.line + 1
                self.merge(result, value, event)
            else:
                own.add(name := key)
                result[key], result.lines[key] = value, event.start_mark.line + 1
        return result

    def merge(self, into: Map, value: Any, event: Any) -> None:
        for source in value if isinstance(value, list) else [value]:
            if not isinstance(source, Map):
                self.problems.append(self.problem(event, tr("'<<' can only merge a mapping. Write '<<: *anchor'")))
                continue
            for key in source:
                if key not in into:
                    into[key], into.lines[key] = source[key], source.lines[key]


def load_yaml(text: str, file: str, problems: list[Problem], max_nodes: int = MAX_NODES) -> Any:
    """The file's one document. Mistakes that leave it readable go to `problems`; others raise InputError."""
    builder = _Builder(iter(yaml.parse(text, Loader=_LOADER)), file, problems, max_nodes)
    documents = []
    try:
        for event in builder.events:
            if type(event) is yaml.DocumentStartEvent:
                if (document := builder.value(next(builder.events), 0)) is not None:
                    documents.append(document)
                if len(documents) > 1:
                    raise InputError(
                        [builder.problem(event, tr("a second document starts here. Give it its own file"))]
                    )
    except yaml.MarkedYAMLError as error:
        place = line_place(error.problem_mark.line + 1) if error.problem_mark else ""
        if "nesting depth" in str(error.problem):
            raise InputError([Problem(_too_deep(), file, place)]) from None
        message = tr(
            "not valid YAML: {reason}. Check the indentation (spaces, no tabs), and quote text that holds ':' or '#'",
            reason=error.problem,
        )
        raise InputError([Problem(message, file, place)]) from None
    except (yaml.YAMLError, UnicodeError):
        raise InputError([Problem(tr("holds characters that are not text. Save it as UTF-8 text"), file)]) from None
    return documents[0] if documents else None
