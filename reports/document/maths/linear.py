"""Mathematics written along the line, as plain text."""

from functools import lru_cache

from reports.document.maths.notation import BREAK, Node, Row, Text
from reports.wording.signs import along_the_line

_THIN = "\u202f"


def atom(node: Node) -> str | None:
    """A number, word or sign. None for what is built of several parts."""
    kind = node[0]
    if kind == "number":
        return str(node[1] + _THIN * bool(node[1] and node[2] not in ("", "°")) + node[2])
    if kind == "sign":
        return "; " if node[1] == ";" else f" {node[1]} "
    return str(node[1]) if kind in ("word", "name", "bracket") else None


def is_single(row: Row) -> bool:
    """A quotient of units needs brackets too, or 2 / 4 kN/m would be misread."""
    kinds = [node[0] for node in row]
    return kinds == ["name", "fence"] or (len(row) == 1 and kinds != ["fraction"] and not _has_slash(row[0]))


def _has_slash(node: Node) -> bool:
    return node[0] == "number" and "/" in node[2]


def _closed(row: Row) -> str:
    return linear(row) if is_single(row) else f"({linear(row)})"


def _node(node: Node) -> str:
    kind = node[0]
    if kind == "symbol":
        return along_the_line(node[1])
    if kind == "fraction":
        return f"{_closed(node[1])} / {_closed(node[2])}"
    if kind == "power":
        raised = _closed(node[2])
        return linear(node[1]) + {"2": "²", "3": "³"}.get(raised, f"^{raised}")
    if kind == "root":
        return f"√({linear(node[1])})"
    return f"{node[2]}{linear(node[1])}{node[3]}" if kind == "fence" else atom(node) or ""


@lru_cache(maxsize=1 << 14)
def linear(row: Row) -> str:
    return "".join(map(_node, row))


def text_of(text: Text) -> str:
    return "".join(part.replace(BREAK, "") if isinstance(part, str) else linear(part) for part in text)
