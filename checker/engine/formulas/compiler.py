"""From a formula to a function over columns.

Logic has three values: a comparison with an unknown is unknown, `yes or unknown` is yes, `no and unknown` is no.
"""

import operator
from collections.abc import Callable, Mapping
from functools import cache, lru_cache, partial, reduce
from inspect import signature
from typing import Any

import numpy as np

from checker.engine.formulas.columns import NAN, NO_OBJECT, Column, Objects, apply
from checker.mechanics import MECHANICS
from rules.language.formula import Expr, operands, symbols
from units import parse_unit

Function = Callable[[Mapping[str, Column]], Column]

_NOISE = 1e-12
"""Relative. 0.35 * 280 must equal 98, whatever the last bit of the product is."""

_REMEMBERED = 4096
_WORDS: dict[str, float] = {}


def code_of(word: str) -> float:
    """The number that stands for a word inside an array."""
    return _WORDS.setdefault(word, float(hash(word) % 2**52))


def word_of(code: float) -> str:
    return next(word for word, known in list(_WORDS.items()) if known == code)


def _ordering(strict: bool, a: Column, b: Column) -> Column:
    margin = _NOISE * np.minimum(abs(a), abs(b))
    holds = a < b - margin if strict else a <= b + margin
    return np.where(np.isnan(a - b), NAN, holds)


def _logic(decisive: float, a: Column, b: Column) -> Column:
    return np.where((a == decisive) | (b == decisive), decisive, np.maximum(a, b))


def _choose(condition: Column, then: Column, otherwise: Column) -> Column:
    if type(then) is Objects or type(otherwise) is Objects:
        first, second = (branch if type(branch) is Objects else NO_OBJECT for branch in (then, otherwise))
        index = np.where(condition == 1, first.index + 1, second.index + 1 + len(first.items))
        return Objects([None, *first.items, *second.items], np.where(np.isnan(condition), 0, index))
    return np.where(condition == 1, then, np.where(condition == 0, otherwise, NAN))


def _equal(a: Column, b: Column) -> Column:
    return np.where(np.isnan(a - b), NAN, a == b)


_BINARY: dict[str, Callable[[Any, Any], Any]] = {
    "add": operator.add,
    "sub": operator.sub,
    "mul": operator.mul,
    "div": operator.truediv,
    # The operator ** would give a single row other last bits than a column of rows.
    "pow": np.power,
    "lt": partial(_ordering, True),
    "le": partial(_ordering, False),
    "gt": lambda a, b: _ordering(True, b, a),
    "ge": lambda a, b: _ordering(False, b, a),
    "eq": _equal,
    "ne": lambda a, b: 1 - _equal(a, b),
    "and": partial(_logic, 0.0),
    "or": partial(_logic, 1.0),
    "min": np.minimum,
    "max": np.maximum,
}
_UNARY: dict[str, Callable[[Any], Any]] = {
    "neg": operator.neg,
    "not": lambda a: 1 - a,
    "abs": np.abs,
    "sqrt": np.sqrt,
    "sin": np.sin,
    "cos": np.cos,
    "tan": np.tan,
    "atan": np.arctan,
    "floor": lambda a: np.floor(a + _NOISE * abs(a)),
    "ceil": lambda a: np.ceil(a - _NOISE * abs(a)),
}


def _fixed(value: Column) -> Function:
    return lambda _: value


def _pair(function: Callable[[Any, Any], Any], left: Function, right: Function) -> Function:
    return lambda values: function(left(values), right(values))


@cache
def _remembering(name: str, written: tuple[tuple[str, Any], ...], computed: tuple[str, ...]) -> Callable[..., Any]:
    """A mechanic as a function of its computed arguments. Mechanics are pure, so batches share their results."""
    function = MECHANICS[name].function
    if not written and computed == tuple(signature(function).parameters)[: len(computed)]:
        return lru_cache(maxsize=_REMEMBERED)(function)
    return lru_cache(maxsize=_REMEMBERED)(
        lambda *arguments: function(**dict(written), **dict(zip(computed, arguments, strict=True)))
    )


def forget_mechanics() -> None:
    _remembering.cache_clear()


def _once(function: Function, key: str) -> Function:
    def remembered(values: Any) -> Column:
        if key not in values:
            values[key] = function(values)
        return values[key]

    return remembered


@lru_cache(maxsize=1024)
def compile_for_loop(expr: Expr, varying: frozenset[str]) -> Function:
    """For repeated calls with one dictionary, in which it keeps the parts that read none of the varying symbols."""
    if operands(expr) and varying.isdisjoint(symbols(expr)):
        return _once(compile_formula(expr), repr(expr))
    return compile_formula(expr, partial(compile_for_loop, varying=varying))


def _mechanic(name: str, arguments: list[Expr]) -> Function:
    mechanic = MECHANICS[name]
    constants = [(key, expr) for _, key, expr in arguments if expr[0] in ("word", "words", "bool")]
    written = {key: expr[1:] if expr[0] == "words" else expr[1] for key, expr in constants}
    computed = {key: compile_formula(expr) for _, key, expr in arguments if key not in written}
    call = name, tuple(written.items()), tuple(computed)
    numeric = mechanic.signature.result != "shape"
    return lambda values: apply(_remembering(*call), [part(values) for part in computed.values()], numeric)


def compile_formula(expr: Expr, compile_operand: Callable[[Expr], Function] | None = None) -> Function:
    """The function of a formula whose discrete symbols have been folded away."""
    operand = compile_operand or compile_formula
    match expr:
        case ("sym", name):
            return operator.itemgetter(name)
        case ("num" | "bool", value):
            return _fixed(np.float64(value))
        case ("unit", name):
            return _fixed(np.float64(parse_unit(name).factor))
        case ("pi",):
            return _fixed(np.float64(np.pi))
        case ("word", word):
            return _fixed(np.float64(code_of(word)))
        case ("unknown" | "none" | "words", *_):
            return _fixed(NAN)
        case ("in", word, ("words", *words)):
            return compile_formula(("or", ("bool", False), *(("eq", word, ("word", other)) for other in words)))
        case ("in", _, _):
            return _fixed(NAN)
        case ("if", *parts):
            condition, then, otherwise = map(operand, parts)
            return lambda values: _choose(condition(values), then(values), otherwise(values))
        case ("pow", base, ("num", 1.5)):
            # Several times faster than the general power, in the innermost loop.
            of_base = operand(base)
            return lambda values: (value := of_base(values)) * np.sqrt(value)
        case ("mechanic", name, *arguments):
            return _mechanic(name, arguments)
    name, *parts = expr[1:] if expr[0] == "call" else expr
    if name in _UNARY:
        function, inner = _UNARY[name], operand(parts[0])
        return lambda values: function(inner(values))
    return reduce(partial(_pair, _BINARY[name]), map(operand, parts))
