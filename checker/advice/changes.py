"""The facts that a slip or a remedy changes, worked out from the values of the position as it is."""

import itertools
import math
from collections.abc import Callable, Iterable, Mapping, Sequence
from dataclasses import dataclass
from functools import lru_cache, partial
from typing import Any

import numpy as np
from numpy.typing import NDArray

from checker.engine.batch import Batch, Step
from checker.engine.findings import causes
from checker.engine.formulas.columns import Column, Floats
from checker.engine.formulas.compiler import Function, compile_formula, word_of
from checker.engine.formulas.forms import symbol_of
from checker.engine.matching.selection import as_word
from checker.engine.run import Results
from rules.language.formula import NONE, UNKNOWN, Expr, rebuilt, walk
from rules.language.library import GIVEN, Symbol, Variant
from rules.language.schema import ItemField, RemedyEntry
from rules.language.values import Item
from units import Bars, format_quantity, parse_unit

REMOVED = "none"
"""The text that takes a fact away."""
_DIGITS = 5
_LENGTH = parse_unit("mm").dimension


def _written_field(field: ItemField, value: Any) -> Any:
    if isinstance(value, tuple):
        return [_written_field(field, part) for part in value]
    unit = parse_unit(field.unit)
    return format_quantity(value / unit.factor, unit.label, 2 * _DIGITS)


@lru_cache(maxsize=4096)
def _quantity(value: float, unit: str) -> str:
    return format_quantity(value, unit, _DIGITS)


def written(symbol: Symbol, value: Any) -> Any:
    """Return a fact's value as a project would state it: text, a list of items, or None if it is absent."""
    if value is None:
        return None
    if symbol.type == "list":
        return [{key: _written_field(symbol.entry.fields[key], x) for key, x in item.fields} for item in value]
    if isinstance(value, float):
        return _quantity(value / symbol.unit.factor, symbol.unit.label)
    return ", ".join(value) if symbol.type == "set" else as_word(value)


def rounded_up(symbol: Symbol, value: Any) -> Any:
    """Return a number rounded away from zero, to whole units or three digits. Lengths have to fit, and stay exact."""
    if not isinstance(value, float) or not value or symbol.unit.dimension == _LENGTH:
        return value
    size = abs(value) / symbol.unit.factor
    step = min(10.0 ** (math.floor(math.log10(size)) - 2), 1.0)
    return math.copysign(math.ceil(size / step - 1e-9) * step * symbol.unit.factor, value)


@dataclass
class Tries:
    """The formulas of a slip or remedy, worked out in one row. Each array has one element for each attempt."""

    variant: Variant
    symbols: Mapping[str, Symbol]
    columns: Mapping[tuple[str, str], Floats]
    """By the fact or the name of `let`, and the field."""
    place: int
    only: NDArray[np.bool_]
    words: list[str]
    """For `next`: the choice of each attempt."""
    lacking: Callable[[int], list[str]]
    """Takes `place`, and returns the facts without which no attempt can be worked out."""

    @property
    def allowed(self) -> list[int]:
        """Return the attempts for which `only` holds."""
        return list(np.flatnonzero(self.only).tolist())

    def number(self, name: str, attempt: int, field: str = "") -> float:
        return float(self.columns[name, field][attempt, self.place])

    def value(self, name: str, attempt: int, present: Any) -> Any:
        """Return a fact's new value: None if it is taken away, and NaN if it cannot be worked out."""
        if name == self.variant.next:
            return self.words[attempt]
        setting = self.variant.set.get(name) or self.variant.follow[name]
        if setting.get("") == NONE:
            return None
        numbers, kind = [self.number(name, attempt, field) for field in setting], self.symbols[name].type
        if not all(map(math.isfinite, numbers)):
            return math.nan
        if kind == "list":
            added = dict(zip(setting, numbers, strict=True))
            return present and tuple(
                Item(tuple((key, x + added[key] if key in added else x) for key, x in item.fields)) for item in present
            )
        if kind == "bars":
            return Bars(*numbers)
        return word_of(numbers[0]) if kind == "choice" else bool(numbers[0]) if kind == "flag" else numbers[0]


def is_unknown(value: Any) -> bool:
    return isinstance(value, float) and math.isnan(value)


@lru_cache(maxsize=4096)
def _leaves(expr: Expr) -> tuple[Expr, ...]:
    return tuple(dict.fromkeys(node for node in walk(expr) if node[0] in ("sym", "given")))


@lru_cache(maxsize=4096)
def _compiled(expr: Expr, literals: tuple[tuple[Expr, Expr], ...]) -> Function:
    known = dict(literals)

    def fold(node: Expr) -> Expr:
        return known.get(node) or rebuilt(node, fold)

    return compile_formula(fold(expr))


def _literal(value: Any) -> Expr:
    if isinstance(value, tuple):
        return ("words", *value)
    return UNKNOWN if value is None else ("bool" if isinstance(value, bool) else "word", value)


def _evaluate(batch: Batch, expr: Expr, local: Mapping[str, Column]) -> Column:
    values, literals = dict(local), []
    for leaf in _leaves(expr):
        kind, name = leaf
        if kind == "given":
            literals.append((leaf, _literal(name in batch.given)))
        elif name not in local:
            batch.resolve(name)
            if symbol_of(batch.library, name).discrete:
                literals.append((leaf, _literal(batch.ask(name))))
            else:
                values[name] = batch.values[name]
    return _compiled(expr, tuple(literals))(values)


def _applies(batch: Batch, variant: Variant) -> bool:
    return all(as_word(batch.ask(question)) in words for question, words in variant.when.items())


def _choices(batch: Batch, variant: Variant) -> list[str]:
    if not variant.next:
        return []
    present, choices = batch.ask(variant.next), batch.library.symbols[variant.next].choices
    if present not in choices:
        return []
    place = choices.index(present)
    return choices[place + 1 :] if isinstance(variant.entry, RemedyEntry) else choices[:place] + choices[place + 1 :]


def missing_facts(batch: Batch, step: Step, place: int) -> list[str]:
    """Return the input facts for lack of which a step is unknown."""
    symbols = batch.library.symbols
    return [name for name in causes(batch, step, place)[0] if name in symbols and symbols[name].entry.is_input]


def _lacking(
    batch: Batch,
    variant: Variant,
    local: Mapping[str, Column],
    only: Floats,
    results: list[tuple[Expr, Column]],
    place: int,
) -> list[str]:
    def is_unknown_here(column: Column) -> bool:
        return bool(np.isnan(column[..., min(place, column.shape[-1] - 1)] if column.ndim else column).all())

    if (only[:, place] == 0).all():
        return []
    reads, waiting = [], [expr for expr, column in results if is_unknown_here(column)]
    while waiting:
        for name in (name for kind, name in _leaves(waiting.pop(0)) if kind == "sym"):
            if name not in local:
                reads.append(name)
            elif name in variant.let and is_unknown_here(local[name]):
                waiting.append(variant.let[name])
    return missing_facts(batch, Step(variant.id, "derived", reads=tuple(dict.fromkeys(reads))), place)


def _with_words(batch: Batch, variant: Variant) -> Batch:
    """Return the batch with the words that a remedy sets, so that its formulas can use the limits that follow."""
    settings = variant.set.items() if isinstance(variant.entry, RemedyEntry) else ()
    words = {name: expr[1] for name, setting in settings if (expr := setting.get("", NONE))[0] == "word"}
    is_new = any(batch.given.get(name) != word for name, word in words.items())
    return Batch(batch.engine, batch.rows, batch.given | words) if is_new else batch


def _tries(batch: Batch, variant: Variant) -> list[tuple[int, Tries]]:
    words = _choices(batch, variant)
    grid = np.array(list(itertools.product(*variant.tries.values())))
    shape = (len(words) if variant.next else len(grid), len(batch.rows))
    local: dict[str, Column] = {name: grid[:, [place]] for place, name in enumerate(variant.tries)}
    for name, expr in variant.let.items():
        local[name] = _evaluate(batch, expr, local)
    only = np.broadcast_to(_evaluate(batch, variant.only, local), shape)
    columns = {(name, "shown"): np.broadcast_to(local[name], shape) for name in variant.shows}
    results = [(variant.only, only)]
    for name, setting in (variant.set | variant.follow).items():
        for key, expr in setting.items() if name in variant.set or name in batch.given else ():
            columns[name, key] = np.broadcast_to(_evaluate(batch, expr, local), shape)
            results.append((expr, columns[name, key]))
    allowed, lacking = (only == 1).T, partial(_lacking, batch, variant, local, only, results)
    return [
        (row, Tries(variant, batch.library.symbols, columns, place, allowed[place], words, lacking))
        for place, row in enumerate(batch.rows.tolist())
    ]


def tries_of(results: Results, rows: Sequence[int], variants: Iterable[Variant]) -> dict[int, dict[str, Tries]]:
    """Return for each of these rows the variants whose `when` holds there, by their id."""
    chosen = list(variants)
    found: dict[int, dict[str, Tries]] = {row: {} for row in rows}
    places: dict[int, list[int]] = {}
    for row in rows:
        places.setdefault(int(results.batch_of[row]), []).append(int(results.place_in_batch[row]))

    def applying(batch: Batch) -> list[Variant]:
        return [variant for variant in chosen if _applies(batch, variant)]

    for number, members in places.items():
        # A copy, so that what is derived for the advice stays out of the trace.
        for batch, due in results.batches[number][0].part(np.array(members)).run(applying):
            for variant in due:
                for _, pairs in _with_words(batch, variant).run(partial(_tries, variant=variant)):
                    for row, tries in pairs:
                        found[row][variant.id] = tries
    return found


def values_in(results: Results, row: int, formulas: Mapping[str, Expr]) -> dict[str, float]:
    """Evaluate numeric formulas in one row."""

    def work(batch: Batch) -> dict[str, float]:
        return {name: float(np.ravel(_evaluate(batch, expr, {}))[0]) for name, expr in formulas.items()}

    batch, _, place = results.of(row)
    return next(batch.part(np.array([place])).run(work))[1]


def influences(batch: Batch, names: Iterable[str]) -> set[str]:
    """Return the facts and symbols that these steps depend on, or would depend on if they were given."""
    closure = batch.closure(names)
    found = set(closure)
    for step in (batch.steps[name] for name in closure):
        found.update(step.form.asked if step.form else ())
        if step.rule:
            found.update((step.rule.defines or "", *(name.removeprefix(GIVEN) for name in step.rule.when)))
    return found
