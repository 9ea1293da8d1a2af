"""Rows of mathematics in typst's notation. Whatever a pack or a user wrote stands inside a string there."""

from functools import lru_cache

from reports.document.glyphs import for_pdf
from reports.document.maths.linear import atom
from reports.document.maths.notation import Node, Row
from reports.wording.signs import spelled

_FENCES = {"(": "lr(({}))", "|": "abs({})", "⌊": "floor({})", "⌈": "ceil({})"}
_ESCAPES = str.maketrans({"\\": "\\\\", '"': '\\"', "\n": " ", "\r": " ", "\t": " "})


def _string(text: str) -> str:
    return f'"{for_pdf(text).translate(_ESCAPES)}"'


@lru_cache(maxsize=4096)
def _symbol(name: str) -> str:
    start, letter, subscript = spelled(name)
    if not letter.isalpha():
        return _string(name)
    return f"{start} {letter}".strip() + (f"_{_string(subscript)}" if subscript else "")


def _run(text: str) -> str:
    return _string(text.replace(" · ", "\u2009·\u2009").replace("\u202f", "\u2009"))


def _built(node: Node) -> str:
    kind = node[0]
    if kind == "symbol":
        return _symbol(node[1])
    if kind == "fraction":
        return f"frac({math_of(node[1])},{math_of(node[2])})"
    if kind == "power":
        return f"attach({math_of(node[1])},tr:{math_of(node[2])})"
    return ("sqrt({})" if kind == "root" else _FENCES[node[2]]).format(math_of(node[1]))


@lru_cache(maxsize=4096)
def math_of(row: Row) -> str:
    """A run of numbers, words and signs becomes one string, which typst sets several times faster."""
    parts, run = list[str](), ""
    for node in row:
        if (text := atom(node)) is not None:
            run += text
            continue
        # Typst would keep a space beside a string, so parts stand side by side without one.
        parts += [_run(run) if run else "#none;" if parts else "", _built(node)]
        run = ""
    return "".join(parts) + (_run(run) if run else "")
