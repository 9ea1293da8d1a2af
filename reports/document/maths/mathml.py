"""Text with mathematics as HTML and MathML."""

from collections.abc import Iterable
from functools import lru_cache
from html import escape

from markupsafe import Markup

from reports.document.maths.notation import Node, Row, Text
from reports.wording.signs import spelled

_ANCHOR = "<>"
"""Stands for the anchor, so that chapters share a formula's markup. No escaped text holds it."""


@lru_cache(maxsize=4096)
def _symbol(name: str) -> str:
    start, letter, subscript = map(escape, spelled(name))
    base = f"<mtext>{start}</mtext>" * bool(start) + f"<mi>{letter}</mi>" * bool(letter)
    if start and letter:
        base = f"<mrow>{base}</mrow>"
    return f"<msub>{base}<mtext>{subscript}</mtext></msub>" if subscript else base


@lru_cache(maxsize=1 << 14)
def _leaf(node: Node) -> str:
    kind = node[0]
    if kind == "number":
        gap = "\u2009" if node[1] and node[2] != "°" else ""
        unit = f'<mi class="unit" mathvariant="normal">{gap}{escape(node[2])}</mi>' if node[2] else ""
        return f"<mn>{node[1]}</mn>{unit}" if node[1] else unit
    if kind == "sign":
        space = ' lspace=".4em" rspace=".4em"' if node[1].isalpha() else ""
        return f'<mo form="infix"{space}>{escape(node[1])}</mo>'
    if kind == "bracket":
        return f'<mo stretchy="false" lspace="0" rspace="0">{node[1]}</mo>'
    return f"<mtext>{escape(node[1]).replace(' ', '&nbsp;')}</mtext>"


def _node(node: Node, linked: frozenset[str]) -> str:
    kind = node[0]
    if kind == "symbol":
        if node[1] not in linked:
            return _symbol(node[1])
        # Browsers follow no link on a MathML element, so the symbol stands inside one of HTML.
        return f'<mtext><a href="#{_ANCHOR}-{escape(node[1])}"><math>{_symbol(node[1])}</math></a></mtext>'
    if kind == "fraction":
        return f"<mfrac><mrow>{_row(node[1], linked)}</mrow><mrow>{_row(node[2], linked)}</mrow></mfrac>"
    if kind == "power":
        return f"<msup><mrow>{_row(node[1], linked)}</mrow><mrow>{_row(node[2], linked)}</mrow></msup>"
    if kind == "root":
        return f"<msqrt>{_row(node[1], linked)}</msqrt>"
    if kind == "fence":
        return f"<mrow><mo>{node[2]}</mo>{_row(node[1], linked)}<mo>{node[3]}</mo></mrow>"
    return _leaf(node)


def _row(row: Row, linked: frozenset[str]) -> str:
    return "".join([_node(node, linked) for node in row])


@lru_cache(maxsize=1 << 13)
def _text(text: Text, linked: frozenset[str]) -> str:
    return "".join(
        [escape(p) if isinstance(p, str) else f'<math displaystyle="true">{_row(p, linked)}</math>' for p in text]
    )


def html_of(text: Text, anchor: str = "", linked: Iterable[str] = ()) -> Markup:
    """Each of the `linked` symbols links to the id ANCHOR-SYMBOL."""
    markup = _text(tuple(text), frozenset(linked))
    return Markup(markup.replace(_ANCHOR, escape(anchor)) if linked else markup)
