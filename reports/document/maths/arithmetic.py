"""The reader's pocket calculator.

No result of a report comes from here. It only tells which branch of a formula was taken, and how many digits a line
needs so that its printed numbers give its printed result.
"""

import math
import operator
from collections.abc import Callable, Mapping
from functools import lru_cache
from typing import Any

from reports.wording.messages import OPPOSITES
from units import parse_unit

Expr = tuple[Any, ...]
Values = Mapping[str, float]
"""In N, mm and rad."""

_NOISE = 1e-12
"""The engine's allowance for the last bits of a float."""


def _margin(a: float, b: float) -> float:
    return _NOISE * min(abs(a), abs(b))


_FUNCTIONS: dict[str, Callable[..., float]] = {
    "add": operator.add,
    "sub": operator.sub,
    "mul": operator.mul,
    "div": operator.truediv,
    "pow": math.pow,
    "neg": operator.neg,
    "not": operator.not_,
    "eq": operator.eq,
    "ne": operator.ne,
    "lt": lambda a, b: a < b - _margin(a, b),
    "le": lambda a, b: a <= b + _margin(a, b),
    "gt": lambda a, b: b < a - _margin(a, b),
    "ge": lambda a, b: b <= a + _margin(a, b),
    "min": lambda *numbers: min(numbers),
    "max": lambda *numbers: max(numbers),
    "abs": abs,
    "floor": lambda a: math.floor(a + _NOISE * abs(a)),
    "ceil": lambda a: math.ceil(a - _NOISE * abs(a)),
    **{name: getattr(math, name) for name in ("sqrt", "sin", "cos", "tan", "atan")},
}


def frozen(formula: Any) -> Any:
    """A formula of the record as nested tuples, which can be a key."""
    return tuple(map(frozen, formula)) if type(formula) is list else formula


@lru_cache(maxsize=4096)
def symbols_in(expr: Expr) -> tuple[str, ...]:
    if expr[0] == "sym":
        return (expr[1],)
    return tuple(dict.fromkeys(name for part in expr[1:] if type(part) is tuple for name in symbols_in(part)))


def evaluate(expr: Expr, values: Values) -> float | None:
    """A condition gives 1 or 0. None where a value is unknown, or where a calculator is not enough."""
    kind = expr[0]
    if kind == "sym":
        return values.get(expr[1])
    if kind in ("num", "bool"):
        return float(expr[1])
    if kind == "unit":
        return parse_unit(expr[1]).factor
    if kind == "pi":
        return math.pi
    if kind == "if":
        holds = evaluate(expr[1], values)
        return None if holds is None else evaluate(expr[2 if holds else 3], values)
    if kind in ("and", "or"):
        decisive, found = float(kind == "or"), [evaluate(part, values) for part in expr[1:]]
        return decisive if decisive in found else None if None in found else 1 - decisive
    name, *parts = expr[1:] if kind == "call" else expr
    if name not in _FUNCTIONS:
        return None
    operands = [evaluate(part, values) for part in parts]
    try:
        return None if None in operands else float(_FUNCTIONS[name](*operands))
    except (ArithmeticError, ValueError):
        return None


def negated(condition: Expr) -> Expr:
    if condition[0] == "not":
        return tuple(condition[1])
    return (OPPOSITES[condition[0]], *condition[1:]) if condition[0] in OPPOSITES else ("not", condition)


@lru_cache(maxsize=4096)
def _branches(expr: Expr) -> bool:
    return expr[0] == "if" or any(_branches(part) for part in expr if type(part) is tuple)


def branch_taken(expr: Expr, values: Values, conditions: list[Expr]) -> Expr:
    """The formula without the branches that were not taken. Adds to `conditions` what held on the way."""
    if not _branches(expr):
        return expr
    if expr[0] == "if" and (holds := evaluate(expr[1], values)) is not None:
        condition = branch_taken(expr[1], values, conditions)
        condition = condition if holds else negated(condition)
        if conditions and _tightens(condition, conditions[-1], values):
            conditions.pop()
        conditions.append(condition)
        return branch_taken(expr[2 if holds else 3], values, conditions)
    if expr[0] == "if":
        return expr
    return tuple(branch_taken(part, values, conditions) if type(part) is tuple else part for part in expr)


def _tightens(condition: Expr, earlier: Expr, values: Values) -> bool:
    """In a table of ranges, d > 220 mm says all that d > 180 mm said."""
    same_test = condition[0] in OPPOSITES and condition[:2] == earlier[:2]
    return same_test and bool(evaluate((condition[0], condition[2], earlier[2]), values))
