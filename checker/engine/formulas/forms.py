"""A rule's form: its formulas once the discrete facts of a plan are put in and the dead branches are gone.

The trace shows this form, so that a reader sees only the branch that was taken.
"""

from collections.abc import Callable
from dataclasses import dataclass, field
from typing import Any

from checker.engine.formulas.compiler import Function, compile_formula
from checker.mechanics import SIGNATURES
from rules.language.formula import NONE, ORDERINGS, UNKNOWN, Expr, rebuilt, symbols
from rules.language.library import GIVEN, Library, Rule, Symbol
from rules.language.loading.dimensions import Kinds
from units import Unit, parse_unit, usual_unit

REPLACED = "_replaced"
"""Ending of the step that holds what a replaced rule would have given."""

Ask = Callable[[str], Any]
"""Answers with a discrete symbol's value, or, for `given:NAME`, with whether that fact is given."""

_CONSTANTS = ("word", "words", "bool")


def symbol_of(library: Library, name: str) -> Symbol:
    """The symbol behind a step's name."""
    while name not in library.symbols and name.endswith(REPLACED):
        name = name.removesuffix(REPLACED)
    return library.symbols[name]


@dataclass(frozen=True)
class Comparison:
    """The two sides of a requirement that is a single comparison."""

    relation: str
    value: Function
    limit: Function
    unit: Unit


@dataclass(frozen=True)
class Form:
    expr: Expr
    guarded: Expr
    """The formula, unknown outside its range."""
    function: Function
    valid: Expr | None
    subject: Function | None
    vary: dict[str, tuple[Expr, Function]]
    cautious: dict[str, tuple[Expr, Function]]
    comparison: Comparison | None
    reads: tuple[str, ...]
    """The numbers and shapes that it computes with."""
    decided_by: tuple[str, ...]
    """The discrete symbols that chose this form."""
    asked: tuple[str, ...]
    """The facts of which it asked whether they are given."""


@dataclass
class _Folder:
    library: Library
    names: dict[str, str]
    ask: Ask
    answers: dict[str, Any] = field(default_factory=dict)

    def answer(self, question: str) -> Any:
        self.answers[question] = self.ask(question)
        return self.answers[question]

    def fold(self, expr: Expr) -> Expr:
        match expr:
            case ("sym", str(name)):
                name = self.names.get(name, name)
                return _literal(self.answer(name)) if symbol_of(self.library, name).discrete else ("sym", name)
            case ("given", name):
                return ("bool", self.answer(GIVEN + name))
            case ("if", condition, then, otherwise):
                test = self.fold(condition)
                if test[0] == "bool":
                    return self.fold(then if test[1] else otherwise)
                return UNKNOWN if test == UNKNOWN else ("if", test, self.fold(then), self.fold(otherwise))
            case ("and" | "or" as operator, *parts):
                return self.logic(operator, parts)
            case ("mechanic", name, *arguments):
                return ("mechanic", name, *self.arguments(name, arguments))
        match folded := rebuilt(expr, self.fold):
            case ("add" | "sub", kept, ("num", 0)) | ("mul", kept, ("num", 1)) | ("mul", ("num", 1), kept):
                return tuple(kept)
            case ("add", ("num", 0), kept):
                return tuple(kept)
            case ("not", ("bool", value)):
                return ("bool", not value)
            case ("eq" | "ne" as operator, left, right) if left[0] in _CONSTANTS and right[0] in _CONSTANTS:
                return ("bool", (left == right) == (operator == "eq"))
            case ("in", ("word", word), ("words", *words)):
                return ("bool", word in words)
            case ("not" | "eq" | "ne" | "in", *parts) if UNKNOWN in parts:
                return UNKNOWN
        return folded

    def logic(self, operator: str, parts: list[Expr]) -> Expr:
        decisive, rest = ("bool", operator == "or"), []
        for part in parts:
            folded = self.fold(part)
            if folded == decisive:
                return decisive
            if folded[0] != "bool" and folded not in rest:
                rest.append(folded)
        return (operator, *rest) if len(rest) > 1 else rest[0] if rest else ("bool", operator == "and")

    def arguments(self, name: str, arguments: list[Expr]) -> list[Expr]:
        """An optional argument is left out where it is `none`, or an optional fact that is not given."""
        kept = []
        for _, key, value in arguments:
            folded = self.fold(value)
            if key in SIGNATURES[name].optional:
                optional = folded[0] == "sym" and symbol_of(self.library, folded[1]).optional
                if folded == NONE or (optional and not self.answer(GIVEN + folded[1])):
                    continue
            kept.append(("arg", key, folded))
        return kept


def _literal(value: Any) -> Expr:
    if value is None:
        return UNKNOWN
    return (
        ("bool", value) if isinstance(value, bool) else ("word", value) if isinstance(value, str) else ("words", *value)
    )


def _comparison(library: Library, expr: Expr) -> Comparison | None:
    if expr[0] not in ORDERINGS:
        return None
    kinds = Kinds(lambda name: symbol_of(library, name), SIGNATURES)
    dimension = next((kind for kind in map(kinds.of, expr[1:]) if not isinstance(kind, str)), None)
    own = (symbol_of(library, name) for name in symbols(expr))
    unit = next((s.unit for s in own if s.type in ("number", "count") and s.unit.dimension == dimension), None)
    unit = unit or (usual_unit(dimension) if dimension is not None else parse_unit(""))
    return Comparison(expr[0], compile_formula(expr[1]), compile_formula(expr[2]), unit) if unit else None


def _form(rule: Rule, folder: _Folder) -> Form:
    key = folder.answer(rule.entry.by) if rule.entry.by else ""
    valid = folder.fold(rule.valid) if rule.valid else None
    expr = UNKNOWN if valid == ("bool", False) else folder.fold(rule.formulas.get(key, UNKNOWN))
    valid = None if valid and valid[0] == "bool" else valid
    subject = folder.fold(rule.subject) if rule.subject else None
    vary = {name: folder.fold(change) for name, change in rule.vary.items()}
    cautious = {name: folder.fold(value) for name, value in rule.cautious.items()}
    guarded = ("if", valid, expr, UNKNOWN) if valid else expr
    return Form(
        expr=expr,
        guarded=guarded,
        function=compile_formula(guarded),
        valid=valid,
        subject=compile_formula(subject) if subject else None,
        vary={name: (change, compile_formula(change)) for name, change in vary.items()},
        cautious={name: (value, compile_formula(value)) for name, value in cautious.items()},
        comparison=None if rule.defines else _comparison(folder.library, expr),
        reads=symbols(("and", expr, valid or NONE, subject or NONE, *cautious.values())),
        decided_by=tuple(name for name in folder.answers if not name.startswith(GIVEN)),
        asked=tuple(name.removeprefix(GIVEN) for name in folder.answers if name.startswith(GIVEN)),
    )


class Forms:
    """Remembers each rule's forms in a tree of the questions that led to them."""

    def __init__(self, library: Library) -> None:
        self.library = library
        self._trees: dict[Any, Any] = {}

    def of(self, rule: Rule, step: str, state: str | None, ask: Ask) -> Form:
        node = self._trees.get((rule, step))
        while type(node) is tuple:
            node = node[1].get(ask(node[0]))
        if isinstance(node, Form):
            return node
        names = (self.library.names_in[state] if state else {}) | {"replaced": step + REPLACED}
        folder = _Folder(self.library, names, ask)
        form = _form(rule, folder)
        branches, key = self._trees, (rule, step)
        for question, answer in folder.answers.items():
            branches, key = branches.setdefault(key, (question, {}))[1], answer
        branches[key] = form
        return form
