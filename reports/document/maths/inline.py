"""Text and formulas along the line, with letters in italics, subscripts and exponents. The sheets are set this way."""

import re
from collections.abc import Callable, Iterable, Iterator
from functools import lru_cache
from typing import NamedTuple

from reports.document.maths.linear import atom, is_single
from reports.document.maths.notation import Row, Text, width
from reports.wording.signs import spelled


class Letter(NamedTuple):
    """A symbol, or with neither letter nor subscript the exponent of what stands before it."""

    letter: str
    below: str = ""
    above: str = ""


Rich = tuple[str | Letter, ...]
_WRITTEN = re.compile(r"(?<![\w.])([^\W\d_]+)_([\w∞-]*[\w∞](?:,[\w∞]+)*)")
_SHORT = 20
_RAISED = {"2": "²", "3": "³", "4": "⁴"}


def joined(parts: Iterable[str | Letter]) -> Rich:
    """With neighbouring texts as one, since each piece costs the typesetter time."""
    done: list[str | Letter] = []
    for part in parts:
        if isinstance(part, str) and done and isinstance(done[-1], str):
            done[-1] += part
        elif part:
            done.append(part)
    return tuple(done)


def listed(items: Iterable[Rich], between: str) -> Rich:
    return joined([part for item in items if item for part in (between, *item)][1:])


@lru_cache(maxsize=4096)
def symbol_of(name: str) -> Rich:
    start, letter, subscript = spelled(name)
    return joined((start, Letter(letter, subscript))) if letter else (start,)


@lru_cache(maxsize=1 << 14)
def prose(text: str) -> Rich:
    """Our own text, in which V_Rd,c and psi_R are symbols. Not for what users wrote."""
    parts, end = list[str | Letter](), 0
    for found in _WRITTEN.finditer(text):
        name = found[0].replace(",", "_")
        name = f"delta_{name[1:]}" if len(found[1]) == 2 and name[0] == "Δ" else name
        parts += [text[end : found.start()], *(symbol_of(name) if spelled(name)[1] else (found[0],))]
        end = found.end()
    return joined([*parts, text[end:]])


def _kept_together(row: Row, sign: Callable[[str], str]) -> Iterable[str | Letter]:
    """A line does not break within short brackets."""
    parts = _parts(row, sign)
    return parts if width(row) > _SHORT else (p.replace(" ", "\u00a0") if isinstance(p, str) else p for p in parts)


def _closed(row: Row, sign: Callable[[str], str]) -> Iterable[str | Letter]:
    return _parts(row, sign) if is_single(row) else ("(", *_kept_together(row, sign), ")")


def _parts(row: Row, sign: Callable[[str], str]) -> Iterator[str | Letter]:
    for place, node in enumerate(row):
        kind = node[0]
        if kind == "symbol":
            yield from symbol_of(sign(node[1]))
        elif kind == "fraction":
            is_product = all(part[0] != "sign" or part[1] == "·" for part in node[1])
            is_product &= not (place and (atom(node[1][0]) or "").startswith("−"))
            yield from _parts(node[1], sign) if is_product else _closed(node[1], sign)
            yield from (" / ", *_closed(node[2], sign))
        elif kind == "power":
            raised = "".join(part if isinstance(part, str) else "".join(part) for part in _parts(node[2], sign))
            yield from (*_parts(node[1], sign), _RAISED.get(raised) or Letter("", above=raised))
        elif kind == "root":
            yield from ("√(", *_parts(node[1], sign), ")")
        elif kind == "fence":
            yield from (node[2], *_kept_together(node[1], sign), node[3])
        else:
            # No line is to break inside a unit, nor between an equals sign and what follows it.
            text = atom(node) or ""
            yield text.replace("/", "/\u2060") if kind == "number" else text.replace(" = ", " =\u00a0")


def formula(text: Text, sign: Callable[[str], str]) -> Rich:
    """`sign` gives the name under which a symbol is written."""
    return joined(part for piece in text if not isinstance(piece, str) for part in _parts(piece, sign))


def plain(rich: Rich) -> str:
    return "".join(
        part if isinstance(part, str) else part.letter + "_" * bool(part.below) + part.below + part.above
        for part in rich
    )
