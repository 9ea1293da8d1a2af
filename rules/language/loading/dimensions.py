"""The dimension check: the kind of every formula, worked out from the kinds of its symbols."""

from collections.abc import Callable, Mapping
from typing import get_args

from rules.language.formula import MAX_EXPONENT, ORDERINGS, Expr, FormulaError, Signature, constant
from rules.language.library import Symbol
from rules.language.problems import suggestion
from rules.language.schema import ValueType
from units import DIMENSIONLESS, Dimension, describe, parse_unit
from units.language import tr

Kind = Dimension | str
"""A dimension for a number, or else the name of a type."""

ANY = "any"
"""The kind of 0, `unknown` and `none`, which go with everything."""


def kind_named(name: str) -> Kind:
    """The kind that a mechanic's signature means by a unit or a type's name."""
    return name if name in get_args(ValueType) else parse_unit(name).dimension


def kind_of_symbol(symbol: Symbol) -> Kind:
    return symbol.unit.dimension if symbol.type in ("number", "count") else symbol.type


def in_words(kind: Kind) -> str:
    if not isinstance(kind, str):
        return describe(kind)
    return tr("yes or no") if kind == "flag" else tr("a {kind}", kind=kind)


def is_any(kind: Kind) -> bool:
    return isinstance(kind, str) and kind == ANY


def same(first: Kind, second: Kind, doing: str) -> Kind:
    """The common kind of two operands."""
    if is_any(first) or is_any(second):
        return second if is_any(first) else first
    if isinstance(first, str) != isinstance(second, str) or first != second:
        cure = tr("Give each number its unit, as in 200 * mm")
        raise FormulaError(
            tr(
                "dimensions do not agree in {doing}: {first} against {second}. {cure}",
                doing=doing,
                first=in_words(first),
                second=in_words(second),
                cure=cure,
            )
        )
    return first


class Kinds:
    """Works out kinds, and raises FormulaError where they do not agree."""

    def __init__(self, lookup: Callable[[str], Symbol], mechanics: Mapping[str, Signature]) -> None:
        self.lookup, self.mechanics = lookup, mechanics

    def of(self, expr: Expr) -> Kind:
        match expr:
            case ("sym", name):
                return kind_of_symbol(self.lookup(name))
            case ("num", 0) | ("unknown",) | ("none",):
                return ANY
            case ("num", _) | ("pi",):
                return DIMENSIONLESS
            case ("unit", name):
                return parse_unit(name).dimension
            case ("mul" | "div" as operator, left, right):
                a, b = self.number(left), self.number(right)
                if isinstance(a, str) or isinstance(b, str):
                    return ANY
                return Dimension(a * b if operator == "mul" else a / b)
            case ("add" | "sub", left, right):
                return same(self.number(left), self.number(right), tr("a sum"))
            case ("neg", inner):
                return self.number(inner)
            case ("pow", base, exponent):
                return self.power(base, exponent)
            case ("call", name, *arguments):
                return self.call(name, arguments)
            case ("mechanic", name, *arguments):
                signature = self.mechanics[name]
                for _, key, value in arguments:
                    same(
                        kind_named(signature.parameters[key]),
                        self.of(value),
                        tr("'{key}' of {name}", key=key, name=name),
                    )
                return kind_named(signature.result)
            case ("if", condition, then, otherwise):
                same("flag", self.of(condition), tr("the condition of 'if'"))
                return same(self.of(then), self.of(otherwise), tr("the branches of 'if'"))
            case ("word", _):
                return "choice"
            case ("words", *_):
                return "set"
        self.condition(expr)
        return "flag"

    def condition(self, expr: Expr) -> None:
        match expr:
            case ("given", name):
                self.lookup(name)
            case ("and" | "or" | "not" as operator, *parts):
                for part in parts:
                    same("flag", self.of(part), f"'{operator}'")
            case (operator, left, right) if operator in ORDERINGS:
                same(self.number(left), self.number(right), tr("a comparison"))
            case ("in", left, right):
                same("choice", self.of(left), "'in'")
                same("set", self.of(right), "'in'")
                self.words(left, right)
            case ("eq" | "ne", left, right):
                kind = same(self.of(left), self.of(right), tr("a comparison"))
                if isinstance(kind, str) and kind not in ("choice", "flag", ANY):
                    raise FormulaError(tr("{kind} cannot be compared. Compare numbers or words", kind=in_words(kind)))
                self.words(left, right)

    def words(self, left: Expr, right: Expr) -> None:
        """A misspelt word would make its comparison false for ever."""
        for named, written in ((left, right), (right, left)):
            if named[0] == "sym" and written[0] in ("word", "words"):
                known = self.lookup(named[1]).choices
                for word in written[1:]:
                    if word not in known:
                        cure = suggestion(word, known, tr("Use one of: {names}", names=", ".join(known)))
                        raise FormulaError(tr("{name} is never '{word}'. {cure}", name=named[1], word=word, cure=cure))

    def number(self, expr: Expr) -> Kind:
        kind = self.of(expr)
        if isinstance(kind, str) and kind != ANY:
            raise FormulaError(tr("{kind} cannot be calculated with. Use a number here", kind=in_words(kind)))
        return kind

    def power(self, base: Expr, exponent: Expr) -> Kind:
        kind, value = self.number(base), constant(exponent)
        if value is None or abs(value) > MAX_EXPONENT:
            raise FormulaError(
                tr("an exponent must be a written number or fraction, at most {most} in size", most=MAX_EXPONENT)
            )
        return kind if isinstance(kind, str) else kind**value if value else DIMENSIONLESS

    def call(self, name: str, arguments: list[Expr]) -> Kind:
        kind = self.number(arguments[0])
        if name in ("min", "max"):
            for argument in arguments[1:]:
                kind = same(kind, self.number(argument), name)
            return kind
        if len(arguments) > 1:
            raise FormulaError(tr("{name} takes one argument", name=name))
        angle = parse_unit("deg").dimension
        if name in ("abs", "sqrt"):
            return kind if name == "abs" or isinstance(kind, str) else kind**0.5
        same(angle if name in ("sin", "cos", "tan") else DIMENSIONLESS, kind, name)
        return angle if name == "atan" else DIMENSIONLESS
