"""Formulas: a whitelist of Python's expression syntax, read into nested tuples. Nothing here runs a pack's text.

The same tuples are checked for dimensions, evaluated, stored in the record and typeset:

    ("num", 0.45)  ("sym", "d")  ("unit", "mm")  ("pi",)  ("word", "studs")  ("words", "a", "b")  ("bool", True)
    ("unknown",)  ("none",)  ("given", "k_e")  ("neg", a)  ("not", a)  ("and", a, ...)  ("or", a, ...)
    ("add" | "sub" | "mul" | "div" | "pow" | "lt" | "le" | "gt" | "ge" | "eq" | "ne" | "in", a, b)
    ("if", condition, then, otherwise)  ("call", "min", a, ...)  ("mechanic", "name", ("arg", "key", a), ...)
"""

import ast
import math
import warnings
from collections.abc import Callable, Iterator, Mapping
from dataclasses import dataclass, field
from typing import Any

from units import quoted
from units.language import tr

Expr = tuple[Any, ...]

MAX_LENGTH = 2000
MAX_DEPTH = 60
MAX_EXPONENT = 20

UNKNOWN: Expr = ("unknown",)
NONE: Expr = ("none",)
UNITS = frozenset(("mm", "cm", "m", "N", "kN", "MN", "kNm", "kPa", "MPa", "deg", "kg", "CHF"))
FUNCTIONS = frozenset(("min", "max", "abs", "sqrt", "sin", "cos", "tan", "atan", "floor", "ceil"))
ORDERINGS = frozenset(("lt", "le", "gt", "ge"))
_CONSTANTS: dict[str, Expr] = {
    "pi": ("pi",),
    "yes": ("bool", True),
    "no": ("bool", False),
    "unknown": UNKNOWN,
    "none": NONE,
}
RESERVED = UNITS | set(_CONSTANTS) | {"replaced"}
_LEAVES = frozenset(("num", "sym", "unit", "pi", "word", "words", "bool", "unknown", "none", "given"))
_NAMED = frozenset(("call", "mechanic", "arg"))
_OPERATORS = {
    ast.Add: "add",
    ast.Sub: "sub",
    ast.Mult: "mul",
    ast.Div: "div",
    ast.Pow: "pow",
    ast.Lt: "lt",
    ast.LtE: "le",
    ast.Gt: "gt",
    ast.GtE: "ge",
    ast.Eq: "eq",
    ast.NotEq: "ne",
    ast.In: "in",
}


class FormulaError(ValueError):
    """A formula that cannot be read, or whose dimensions do not agree."""


@dataclass(frozen=True)
class Signature:
    """What a mechanic takes and gives. Each kind is a unit (`mm`, or empty for a plain number) or a type's name."""

    parameters: Mapping[str, str]
    result: str
    optional: frozenset[str] = field(default_factory=frozenset)


def parse(text: str, mechanics: Mapping[str, Signature]) -> Expr:
    """Read a formula."""
    if len(text) > MAX_LENGTH:
        raise FormulaError(
            tr("the formula is longer than {most} characters. Split it into several rules", most=MAX_LENGTH)
        )
    try:
        with warnings.catch_warnings(action="ignore"):
            tree = ast.parse(" ".join(text.split()), mode="eval")
    except (SyntaxError, ValueError, RecursionError, MemoryError):
        raise FormulaError(
            tr("cannot read the formula {text}. Check its brackets and operators", text=quoted(text))
        ) from None
    return _convert(tree.body, mechanics, 0)


def _convert(node: ast.expr, mechanics: Mapping[str, Signature], depth: int) -> Expr:
    if depth > MAX_DEPTH:
        raise FormulaError(
            tr("the formula is nested more than {most} deep. Split it into several rules", most=MAX_DEPTH)
        )

    def inner(child: ast.expr) -> Expr:
        return _convert(child, mechanics, depth + 1)

    match node:
        case ast.Constant(value=bool(value)):
            return ("bool", value)
        case ast.Constant(value=int(number) | float(number)) if abs(number) < 1e30:
            return ("num", number)
        case ast.Constant(value=str(word)):
            return ("word", word)
        case ast.Tuple(elts=items) | ast.List(elts=items) if all(isinstance(i, ast.Constant) for i in items):
            return ("words", *(str(inner(item)[1]) for item in items))
        case ast.Name(id=name):
            return _CONSTANTS.get(name) or ("unit" if name in UNITS else "sym", name)
        case ast.UnaryOp(op=ast.USub() | ast.Not() as operator, operand=operand):
            return ("neg" if isinstance(operator, ast.USub) else "not", inner(operand))
        case ast.BinOp(left=left, op=binary, right=right) if type(binary) in _OPERATORS:
            return (_OPERATORS[type(binary)], inner(left), inner(right))
        case ast.BoolOp(op=logic, values=values):
            return ("and" if isinstance(logic, ast.And) else "or", *map(inner, values))
        case ast.Compare(left=left, ops=operators, comparators=others):
            sides = [inner(left), *map(inner, others)]
            links = [_compare(op, a, b) for op, a, b in zip(operators, sides, sides[1:], strict=False)]
            return links[0] if len(links) == 1 else ("and", *links)
        case ast.IfExp(test=test, body=body, orelse=otherwise):
            return ("if", inner(test), inner(body), inner(otherwise))
        case ast.Call(func=ast.Name(id="given"), args=[ast.Name(id=name)], keywords=[]):
            return ("given", name)
        case ast.Call(func=ast.Name(id=name), args=[_, *_] as arguments, keywords=[]) if name in FUNCTIONS:
            return ("call", name, *map(inner, arguments))
        case ast.Call(func=ast.Name(id=name), args=arguments, keywords=keywords) if name in mechanics:
            named = [(keyword.arg or "**", inner(keyword.value)) for keyword in keywords]
            return _mechanic(name, mechanics[name], [inner(argument) for argument in arguments], named)
    allowed = ", ".join(sorted(FUNCTIONS))
    piece = quoted(getattr(getattr(node, "func", None), "id", type(node).__name__))
    raise FormulaError(
        tr(
            "{piece} is not allowed in a formula. Use symbols, + - * / **, comparisons and {allowed}",
            piece=piece,
            allowed=allowed,
        )
    )


def _compare(operator: ast.cmpop, left: Expr, right: Expr) -> Expr:
    if isinstance(operator, ast.NotIn):
        return ("not", ("in", left, right))
    if type(operator) not in _OPERATORS:
        raise FormulaError(tr("'is' is not allowed in a formula. Use =="))
    return (_OPERATORS[type(operator)], left, right)


def _mechanic(name: str, signature: Signature, placed: list[Expr], named: list[tuple[str, Expr]]) -> Expr:
    pairs = [*zip(signature.parameters, placed, strict=False), *named]
    keys, known = {key for key, _ in pairs}, set(signature.parameters)
    if len(keys) < len(placed) + len(named) or not known - signature.optional <= keys <= known:
        raise FormulaError(
            tr("wrong arguments for {name}. It takes {names}", name=name, names=", ".join(signature.parameters))
        )
    return ("mechanic", name, *(("arg", key, value) for key, value in pairs))


def operands(expr: Expr) -> Expr:
    """The expressions directly inside this one."""
    return () if expr[0] in _LEAVES else expr[2:] if expr[0] in _NAMED else expr[1:]


def rebuilt(expr: Expr, change: Callable[[Expr], Expr]) -> Expr:
    """The same node with `change` applied to each operand."""
    inside = operands(expr)
    return (*expr[: len(expr) - len(inside)], *map(change, inside))


def walk(expr: Expr) -> Iterator[Expr]:
    """Every node, from the outside in and from left to right."""
    stack = [expr]
    while stack:
        node = stack.pop()
        yield node
        stack.extend(reversed(operands(node)))


def symbols(expr: Expr) -> tuple[str, ...]:
    """The symbols whose values the formula reads, in order."""
    return tuple(dict.fromkeys(node[1] for node in walk(expr) if node[0] == "sym"))


def constant(expr: Expr) -> float | None:
    """The value of a written number or fraction, such as an exponent."""
    match expr:
        case ("num", value):
            return float(value)
        case ("neg", inner) if (value := constant(inner)) is not None:
            return -value
        case ("div", ("num", above), ("num", below)) if below and math.isfinite(above / below):
            return float(above / below)
    return None


def outcomes(expr: Expr) -> list[str]:
    """The written words that a formula can result in."""
    if expr[0] == "if":
        return outcomes(expr[2]) + outcomes(expr[3])
    return [expr[1]] if expr[0] == "word" else []
