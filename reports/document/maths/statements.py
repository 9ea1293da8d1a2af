"""Equations and conditions, each as symbols, numbers and result, with as many digits as a hand calculation needs."""

from collections.abc import Callable, Mapping
from dataclasses import dataclass
from functools import lru_cache

from reports.document.maths.arithmetic import Expr, Values, evaluate, negated, symbols_in
from reports.document.maths.notation import EQUALS, UNKNOWN, Math, Node, Printer, Row, Text, number, pieces
from reports.record.types import Finding, SymbolDescription, Value
from reports.wording.messages import OPPOSITES, RELATIONS
from units import format_number, parse_unit
from units.language import catalogue

DIGITS = 4
_MOST_DIGITS = 13
_TOLERANCE = 0.001
"""How far a line, redone from its printed numbers, may lie from its result."""
_COLON: Node = ("word", ":\u2003")
_GIVES: Node = ("sign", "→")
_recurring = lru_cache(maxsize=4096)(pieces)
_formatted = lru_cache(maxsize=1 << 16)(format_number)


@dataclass(frozen=True)
class Statement:
    """Printed in this order, the parts read as one line. Any of them may be empty."""

    symbols: Text = ()
    numbers: Text = ()
    result: Text = ()
    label: str = ""
    """What a side condition is for."""


def symbol(name: str) -> Node:
    return ("symbol", name)


def _sayer(language: str) -> Callable[[str], str]:
    return lambda word: catalogue(language)[f"formula.{word}"]


def word_in(language: str, word: str | None) -> str:
    """Yes and no are translated. The words of the input stay as they are typed."""
    return _sayer(language)(word or "unknown") if word in ("yes", "no", None) else str(word)


@lru_cache(maxsize=4096)
def _symbolic(expr: Expr, language: str) -> Row:
    return Printer(symbol, _sayer(language)).row(expr)


def _close(found: float | None, wanted: float) -> bool:
    return found is not None and abs(found - wanted) <= _TOLERANCE * abs(wanted) + 1e-9 * (abs(wanted) < 1e-9)


class Numbers:
    """The values of one entry of a record, and the statements that can be made with them."""

    def __init__(self, values: Mapping[str, Value], symbols: Mapping[str, SymbolDescription], language: str) -> None:
        self.values, self.symbols, self.language = values, symbols, language
        self.say = _sayer(language)
        self.exact: dict[str, float] = {
            name: shown["value"] * parse_unit(shown["unit"]).factor
            for name, shown in values.items()
            if not isinstance(shown["value"], str)
        }
        self._nodes: dict[tuple[str, int], Node] = {}

    def value(self, name: str, digits: int = DIGITS) -> Node:
        """A shape or a list has no value to print, and stands for itself."""
        if (node := self._nodes.get((name, digits))) is None:
            node = self._nodes[name, digits] = self._value(name, digits)
        return node

    def _value(self, name: str, digits: int) -> Node:
        shown = self.values.get(name)
        if shown is None:
            return symbol(name) if name in self.symbols and self.symbols[name]["type"] in ("shape", "list") else UNKNOWN
        if isinstance(shown["value"], str):
            return ("word", word_in(self.language, shown["value"]))
        return number(_formatted(shown["value"], digits), shown["unit"])

    def _digits(self, expr: Expr, enough: Callable[[Values], bool]) -> int | None:
        """The fewest digits with which the printed numbers are enough, if there are any."""
        shown = [(name, self.values[name]) for name in symbols_in(expr) if name in self.exact]
        for digits in range(DIGITS, _MOST_DIGITS + 1):
            if enough({n: float(_formatted(v["value"], digits)) * parse_unit(v["unit"]).factor for n, v in shown}):
                return digits
        return None

    def _numeric(self, expr: Expr, digits: int | None) -> Row:
        return Printer(lambda name: self.value(name, digits or DIGITS), self.say).row(expr)

    def reproduces(self, name: str, expr: Expr) -> bool:
        """False only where the formula can be worked out, and gives something else than the symbol's value."""
        found = evaluate(expr, self.exact)
        return found is None or name not in self.exact or _close(found, self.exact[name])

    def fails(self, condition: Expr) -> bool:
        return evaluate(condition, self.exact) == 0

    def result(self, name: str) -> Text:
        shown = self.value(name)
        return () if shown[0] == "symbol" else (Math((EQUALS, shown)),)

    def plain(self, name: str) -> Statement:
        """A symbol and its value."""
        return Statement((Math((symbol(name),)),), (), self.result(name))

    def equation(self, name: str, expr: Expr, *, varied: bool = False) -> Statement:
        """If `varied`, the symbols have other values than the entry's, which the record does not hold."""
        symbolic, shown = _symbolic(expr, self.language), self.value(name)
        if self.symbols[name]["type"] == "flag" and expr[0] not in ("bool", "unknown"):
            test = self.condition(expr)
            return Statement(
                (*pieces((symbol(name), ("word", ": "))), *test.symbols), test.numbers, pieces((_GIVES, shown))
            )
        names = symbols_in(expr)
        if not names and len(symbolic) == 1 and symbolic[0][0] in ("number", "word"):
            return self.plain(name)
        numeric: Row = ()
        if varied:
            symbolic = (("fence", symbolic, "(", ")"),) if len(symbolic) > 1 else symbolic
            symbolic += (("word", f" {self.say('varied')}"),)
        elif expr[0] != "sym" and any(read in self.values for read in names):
            numeric = self._solution(name, expr)
        numbers = pieces((EQUALS, *numeric)) if numeric and numeric != (shown,) else ()
        return Statement(_recurring((symbol(name), EQUALS, *symbolic)), numbers, self.result(name))

    def _solution(self, name: str, expr: Expr) -> Row:
        wanted = self.exact.get(name)
        if wanted is None:
            return self._numeric(expr, DIGITS)
        if expr[:2] == ("call", "min") and any(read not in self.values for read in symbols_in(expr)):
            # A known minimum of something without a value: a search that never reached its curve.
            endless = number("∞")
            return Printer(lambda n: endless if self.value(n) == UNKNOWN else self.value(n), self.say).row(expr)
        return self._numeric(expr, self._digits(expr, lambda printed: _close(evaluate(expr, printed), wanted)))

    def condition(self, expr: Expr, label: str = "") -> Statement:
        """The numbers of a single comparison carry the relation that really holds between them."""
        symbolic, holds = _symbolic(expr, self.language), evaluate(expr, self.exact)
        if not any(name in self.values for name in symbols_in(expr)):
            return Statement(pieces(symbolic), label=label)
        digits = self._digits(expr, lambda printed: evaluate(expr, printed) == holds)
        single = expr[0] in OPPOSITES
        numeric = self._numeric(negated(expr) if single and holds == 0 else expr, digits)
        verdict = () if single or holds is None else pieces((_GIVES, ("word", self.say("yes" if holds else "no"))))
        return Statement(_recurring((*symbolic, _COLON)), pieces(numeric), verdict, label)

    def comparison(self, expr: Expr, finding: Finding) -> Statement:
        """A requirement whose finding holds both sides: 100 mm ≤ 0.75 · 259 mm = 194.3 mm."""
        unit, sides = finding["unit"], (finding["value"], finding["limit"])
        factor = parse_unit(unit).factor
        holds = evaluate((expr[0], *(("num", side) for side in sides)), {}) if None not in sides else None
        relation = OPPOSITES[expr[0]] if holds == 0 else expr[0]
        apart = DIGITS
        if None not in sides:
            differing = (n for n in range(DIGITS, _MOST_DIGITS) if _formatted(sides[0], n) != _formatted(sides[1], n))
            apart = next(differing, DIGITS)

        def side(part: Expr, value: float | None) -> Row:
            if value is None:
                return (UNKNOWN,)
            result = (number(_formatted(value, apart), unit),)
            if part[0] == "sym" or evaluate(part, self.exact) is None:
                return result
            digits = self._digits(part, lambda printed: _close(evaluate(part, printed), value * factor))
            numeric = self._numeric(part, max(apart, digits or DIGITS))
            return result if len(numeric) == 1 and numeric[0][0] == "number" else (*numeric, EQUALS, *result)

        numbers = (*side(expr[1], sides[0]), ("sign", RELATIONS[relation]), *side(expr[2], sides[1]))
        return Statement(_recurring((*_symbolic(expr, self.language), _COLON)), pieces(numbers))

    def change(self, name: str, expr: Expr, label: str) -> Statement:
        """A symbol that takes another value: d → d − Δ = 259 mm − 10 mm."""
        symbolic, numeric = _symbolic(expr, self.language), self._numeric(expr, DIGITS)
        numbers = () if numeric == symbolic else pieces((EQUALS, *numeric))
        return Statement(pieces((symbol(name), _GIVES, *symbolic)), numbers, label=label)
