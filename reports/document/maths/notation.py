"""A formula as a printer sees it: fractions, roots and brackets, in pieces between which a line may break.

MathML and typst are both written from these nodes:

    ("symbol", name)  ("number", digits, unit)  ("sign", "+")  ("word", text)  ("name", function)  ("bracket", "(")
    ("fraction", row, row)  ("power", row, row)  ("root", row)  ("fence", row, "(", ")")
"""

from collections.abc import Callable, Iterator
from dataclasses import dataclass
from functools import lru_cache
from typing import Any

from reports.document.maths.arithmetic import Expr
from reports.wording.messages import RELATIONS
from reports.wording.signs import spelled
from units import format_number, parse_unit

Node = tuple[Any, ...]
Row = tuple[Node, ...]


class Math(tuple[Node, ...]):
    """A row that stands in running text."""


Text = tuple[str | Math, ...]

WIDEST = 58
"""In characters. A wider row would not fit the column of formulas on A4."""
BREAK = "\u200a"
"""A hair space, at which a line may break."""
UNKNOWN: Node = ("word", "?")
EQUALS: Node = ("sign", "=")

_UNITS = {"MPa": "N/mm²", "kPa": "kN/m²", "deg": "°"}
_RAISED = {2: "²", 3: "³", 4: "⁴"}
_FENCES = {"abs": "||", "floor": "⌊⌋", "ceil": "⌈⌉"}
_SIGNS = {"add": "+", "sub": "−", "in": "∈"} | RELATIONS
_BINDING = {"if": 0, "or": 1, "and": 2, "not": 3, "in": 4, "add": 5, "sub": 5, "neg": 5, "mul": 6, "div": 6, "pow": 8}
_BINDING |= dict.fromkeys(RELATIONS, 4)
_SUM, _PRODUCT, _ATOM = 5, 6, 9
_TIMES: Node = ("sign", "·")


def number(digits: str, unit: str = "") -> Node:
    return ("number", digits.replace("-", "−"), unit)


@lru_cache(maxsize=4096)
def _constant(value: float) -> Node:
    return number(format_number(value, 12) if abs(value) > 1e-8 else f"{value:g}")


def _fenced(row: Row) -> Row:
    return (("fence", row, "(", ")"),)


@lru_cache(maxsize=4096)
def _unit_of(expr: Expr) -> str:
    """The label of a bare unit or of its power, else nothing."""
    if expr[0] == "unit":
        return _UNITS.get(expr[1], str(expr[1]))
    if expr[0] == "pow" and expr[1][0] == "unit" and expr[1][1] not in _UNITS and expr[2][1:2] in ((2,), (3,), (4,)):
        return f"{expr[1][1]}{_RAISED[expr[2][1]]}"
    if expr[0] == "div" and all(sides := (_unit_of(expr[1]), _unit_of(expr[2]))) and "/" not in "".join(sides):
        return "/".join(sides)
    return ""


@lru_cache(maxsize=4096)
def _factors(expr: Expr) -> list[tuple[str, Expr]]:
    return [*_factors(expr[1]), (expr[0], expr[2])] if expr[0] in ("mul", "div") else [("mul", expr)]


def _joined(rows: list[Row], between: Node) -> Row:
    joined = rows[0] if rows else ()
    for row in rows[1:]:
        joined += (between, *row)
    return joined


@dataclass(frozen=True)
class Printer:
    """Turns formulas into rows."""

    show: Callable[[str], Node]
    """What stands for a symbol: itself, or its value."""
    say: Callable[[str], str]
    """The words of formulas, such as `and` and `yes`, in the report's language."""

    def row(self, expr: Expr) -> Row:
        kind = expr[0]
        if kind == "sym":
            return (self.show(expr[1]),)
        if kind == "num":
            return (_constant(expr[1]),)
        if kind in ("mul", "div"):
            return self._product(expr)
        if kind in _SIGNS:
            binding = _BINDING[kind]
            right = self._operand(expr[2], binding + (kind == "sub"), leading=binding < _SUM)
            return (*self._operand(expr[1], binding), ("sign", _SIGNS[kind]), *right)
        if unit := _unit_of(expr):
            return (number("", unit),)
        if kind == "pow":
            return self._power(expr[1], expr[2])
        if kind == "mechanic" and len(expr) == 3:
            return self._call(expr[1], [self.row(expr[2][2])])
        if kind in ("call", "mechanic"):
            return self._call(expr[1], [self.row(argument) for argument in expr[2:]])
        return self._other(expr)

    def _other(self, expr: Expr) -> Row:
        match expr:
            case ("pi",):
                return (("symbol", "π"),)
            case ("neg", inner):
                return (("bracket", "−"), *self._operand(inner, _PRODUCT, leading=False))
            case ("not", inner):
                return (self._connective("not"), *self._operand(inner, _ATOM))
            case ("and" | "or" as kind, *parts):
                return _joined([self._operand(part, _BINDING[kind]) for part in parts], self._connective(kind))
            case ("if", condition, then, otherwise):
                test = (self._connective("if"), *self._operand(condition, 1), self._connective("else"))
                return (*self._operand(then, 1), *test, *self.row(otherwise))
            case ("arg", key, value):
                return self.row(value) if value == ("sym", key) else (("name", f"{key}: "), *self.row(value))
            case ("bool", value):
                return (("word", self.say("yes" if value else "no")),)
            case ("word", word):
                return (("word", word),)
            case ("words", *words):
                return (("word", f"{{{', '.join(words)}}}"),)
        return (("word", self.say("none")),) if expr[0] == "none" else (UNKNOWN,)

    def _connective(self, word: str) -> Node:
        return ("sign", self.say(word))

    def _operand(self, expr: Expr, binding: int, leading: bool = True) -> Row:
        row = self.row(expr)
        signed = row[0][0] in ("number", "bracket") and row[0][1].startswith("−")
        return _fenced(row) if _BINDING.get(expr[0], _ATOM) < binding or (signed and not leading) else row

    def _power(self, base: Expr, exponent: Expr) -> Row:
        row = self.row(base)
        kind = row[0][0]
        plain = kind in ("symbol", "fence", "word") or (kind == "number" and not row[0][2] and row[0][1][0] != "−")
        raised = self.row(exponent)
        if raised[0][0] == "fraction" and len(raised) == 1:
            raised = (*raised[0][1], ("bracket", "/"), *raised[0][2])
        return (("power", row if plain and len(row) == 1 else _fenced(row), raised),)

    def _call(self, name: str, arguments: list[Row]) -> Row:
        inside = _joined(arguments, ("sign", ";"))
        if name == "sqrt":
            return (("root", inside),)
        return (("fence", inside, *_FENCES[name]),) if name in _FENCES else (("name", name), *_fenced(inside))

    def _product(self, expr: Expr) -> Row:
        """a · b / c · d / e is two fractions side by side, not one inside another."""
        done: list[Row] = []
        above: list[Row] = []
        below: list[Row] = []

        def close() -> None:
            if below:
                done.append((("fraction", _bare(_joined(above, _TIMES)), _bare(_joined(below, _TIMES))),))
            else:
                done.extend(above)
            above.clear()
            below.clear()

        previous: Expr = ("none",)
        for kind, factor in _factors(expr):
            unit = _unit_of(factor)
            if unit and not below and above and (merged := _with_unit(above[-1], previous, kind, unit)):
                above[-1] = merged
                continue
            if kind == "mul" and below:
                close()
            side = above if kind == "mul" else below
            side.append(self._operand(factor, _PRODUCT, leading=not (done or side)))
            previous = factor
        close()
        return _joined(done, _TIMES)


def _bare(row: Row) -> Row:
    """A fraction's bar does the work of brackets."""
    return tuple(row[0][1]) if len(row) == 1 and row[0][0] == "fence" and row[0][2] == "(" else row


def _with_unit(row: Row, factor: Expr, kind: str, unit: str) -> Row | None:
    """A factor together with the unit that follows it: 25 kN/m³, d/mm, and 260 for 260 mm / mm."""
    node = row[0]
    if len(row) > 1:
        return None
    if factor[0] == "num" and kind == "mul" and not node[2]:
        return (("number", node[1], unit),)
    if factor[0] == "num" and kind == "div" and node[2] and "/" not in node[2] + unit:
        return (("number", node[1], f"{node[2]}/{unit}"),)
    if kind == "div" and node[0] == "symbol":
        return (node, ("bracket", "/"), *(_fenced((number("", unit),)) if "/" in unit else (number("", unit),)))
    if kind == "div" and node[0] == "number" and factor[0] == "sym" and node[2]:
        own, wanted = parse_unit(node[2]), parse_unit(unit)
        return (("number", node[1], ""),) if own.fits(wanted) and own.factor == wanted.factor else None
    return None


def width(row: Row) -> float:
    """Roughly, in characters."""
    total = 0.0
    for node in row:
        kind = node[0]
        if kind == "number":
            total += len(node[1]) + 1.2 * len(node[2])
        elif kind == "symbol":
            start, letter, subscript = spelled(node[1])
            total += len(start) + 1.3 * len(letter) + 0.75 * len(subscript)
        elif kind == "fraction":
            total += max(width(node[1]), width(node[2])) + 1
        elif kind == "power":
            total += width(node[1]) + 0.75 * width(node[2])
        else:
            total += 2 + width(node[1]) if kind in ("root", "fence") else len(node[1]) + (kind == "sign")
    return total


def _opened(row: Row) -> Iterator[Node]:
    """The same row, in which whatever is too wide to stay whole is written along the line."""
    for node in row:
        kind = node[0]
        if kind not in ("fence", "fraction", "root", "power") or width((node,)) <= WIDEST - 4:
            yield node
        elif kind == "fence":
            yield from (("bracket", node[2]), *_opened(node[1]), ("bracket", node[3]))
        elif kind == "fraction":
            above, below = (side if len(side) == 1 else _fenced(side) for side in node[1:])
            yield from _opened((*above, ("sign", "/"), *_fenced(_bare(below))))
        elif kind == "root":
            yield from _opened((("power", _fenced(node[1]), (number("0.5"),)),))
        else:
            *before, last = _opened(node[1])
            yield from (*before, ("power", (last,), node[2]))


def pieces(row: Row) -> Text:
    """A row, cut at its signs if it is too wide for one line."""
    if width(row) <= WIDEST:
        return (Math(row),) if row else ()
    terms: list[list[Node]] = [[]]
    for node in _opened(row):
        if node[0] == "sign" and node[1] != ";" and terms[-1]:
            terms.append([])
        terms[-1].append(node)
        if node == ("sign", ";"):
            terms.append([])
    cut: list[Row] = []
    for term in map(tuple, terms):
        if cut and width(cut[-1] + term) <= WIDEST / 2:
            cut[-1] += term
        else:
            cut.append(term)
    parts: list[str | Math] = []
    for piece in cut:
        parts += [BREAK, Math(piece)]
    return tuple(parts[1:])
