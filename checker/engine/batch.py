"""A batch: rows that share their discrete facts, with their plan and its values.

The plan grows on demand. Asking for a symbol selects its rule, asks for what that rule reads, and evaluates it over
all rows. When a derived yes/no or word differs between the rows, the batch splits and each part goes on alone.
"""

import math
from collections.abc import Callable, Iterable, Iterator, Mapping
from copy import copy
from dataclasses import replace
from functools import lru_cache
from typing import Any, Literal, NamedTuple, TypeVar

import numpy as np

from checker.engine.formulas.columns import NAN, NO_OBJECT, Column, Floats, Indices, Objects, apply, at, objects, take
from checker.engine.formulas.compiler import compile_for_loop, word_of
from checker.engine.formulas.forms import REPLACED, Form, symbol_of
from checker.engine.formulas.search import Curve, first_crossing
from checker.engine.matching.selection import Engine, Selection
from rules.language.formula import symbols
from rules.language.library import GIVEN, Rule, Symbol
from rules.language.problems import InputError, Problem
from units.language import tr

_Result = TypeVar("_Result")


class Step(NamedTuple):
    """How one symbol, or one requirement, gets its value."""

    name: str
    origin: Literal["given", "default", "missing", "undecided", "same", "derived"]
    """`undecided`: no rule can be chosen for lack of a fact. `same`: a given constant stands in for a curve."""
    rule: Rule | None = None
    form: Form | None = None
    reads: tuple[str, ...] = ()
    """Every step that its value depends on."""
    because: tuple[str, ...] = ()
    """The discrete steps among them."""
    replaced: tuple[Rule, ...] = ()
    state: str | None = None
    loop: tuple["Step", ...] = ()
    """For a search: the steps that it re-evaluates at each trial load."""


class Split(Exception):
    """The rows of a batch differ in a discrete symbol."""

    def __init__(self, codes: Floats) -> None:
        self.codes = np.nan_to_num(codes, nan=-1.0)


class Batch:
    def __init__(self, engine: Engine, rows: Indices, given: dict[str, Any]) -> None:
        """`given` holds a column for each given fact, or for a discrete one that is not blended its single value."""
        self.engine, self.library = engine, engine.library
        self.rows, self.given = rows, given
        self.imposed: frozenset[str] = frozenset()
        """The given values that a doubt has put there, and not the project."""
        self.selection = Selection(engine, given)
        self.steps: dict[str, Step] = {}
        self.values: dict[str, Column] = {}
        self.discrete: dict[str, Any] = {}
        self._busy: set[str] = set()
        self._searching: str | None = None
        self._loop: dict[str, Step] = {}
        self._unblend()

    def _unblend(self) -> None:
        """A blended choice in which the rows agree is a word like any other."""
        for name in self.engine.blended:
            if type(column := self.given.get(name)) is Objects and (column.index == column.index.min()).all():
                self.given[name] = at(column, 0)
                if self.values.pop(name, None):
                    self.discrete[name] = self.given[name]

    def value(self, name: str, row: int) -> Any:
        """A step's value in one row of this batch, in base units, or None if it is unknown."""
        return self.discrete[name] if name in self.discrete else at(self.values[name], row)

    def part(self, rows: Any, forgotten: Iterable[str] = ()) -> "Batch":
        """A batch of some of the rows, which keeps all that is known except the forgotten steps."""
        twin, gone = copy(self), set(forgotten)
        twin.rows = self.rows[rows]
        twin.given = {name: take(column, rows) for name, column in self.given.items()}
        twin.steps = {name: step for name, step in self.steps.items() if name not in gone}
        twin.values = {name: take(column, rows) for name, column in self.values.items() if name not in gone}
        twin.discrete = {name: value for name, value in self.discrete.items() if name not in gone}
        twin.selection = self.selection.without(gone)
        twin._busy, twin._searching, twin._loop = set(), None, {}
        twin._unblend()
        return twin

    def renumbered(self, forgotten: Iterable[str] = ()) -> "Batch":
        """A copy whose `rows` are the places in this batch, so that the results of its parts can be put back."""
        twin = self.part(slice(None), forgotten)
        twin.rows = np.arange(len(self.rows))
        return twin

    def run(self, work: Callable[["Batch"], _Result]) -> Iterator[tuple["Batch", _Result]]:
        """Do the work on this batch, or on each of the parts into which it splits."""
        waiting = [self]
        while waiting:
            batch = waiting.pop()
            try:
                with np.errstate(all="ignore"):
                    result = work(batch)
            except Split as split:
                waiting += [batch.part(np.flatnonzero(split.codes == code)) for code in np.unique(split.codes)]
            else:
                yield batch, result

    def applies(self, rule: Rule) -> bool | None:
        return self.selection.applies(rule, self.resolve)

    def ask(self, question: str) -> Any:
        if question.startswith(GIVEN):
            return question.removeprefix(GIVEN) in self.given
        if question not in self.discrete:
            self.resolve(question)
            if type(blended := self.values.get(question)) is Objects:
                raise Split(blended.index)
        return self.discrete[question]

    def resolve(self, name: str) -> None:
        """Plan and evaluate a symbol, with all that it needs."""
        if name in self.steps or name in self._loop or name == self._searching:
            return
        symbol = symbol_of(self.library, name)
        if name in self.given:
            self._store(Step(name, "given"), symbol, self.given[name])
            return
        if symbol.state:
            # The state's load may be the result of a search, which then brings this step with it.
            self.resolve_all(self.library.states[symbol.state].set.values())
            if name in self.steps:
                return
        if name in self._busy:
            raise InputError(
                [Problem(tr("the rules for '{name}' form a cycle. Check the packs of --rules", name=name), fact=name)]
            )
        self._busy.add(name)
        try:
            self._derive(name, symbol)
        finally:
            self._busy.discard(name)

    def resolve_all(self, names: Iterable[str]) -> None:
        for name in names:
            if name not in self.steps:
                self.resolve(name)

    def _derive(self, name: str, symbol: Symbol) -> None:
        if symbol.base and symbol.base in self.given:
            self.resolve(symbol.base)
            self._store(Step(name, "same", reads=(symbol.base,)), symbol, self.values[symbol.base])
            return
        rivals, ranked, undecided = self.library.definers.get(symbol.base or symbol.name, []), [], []
        for rule in rivals:
            if verdict := self.selection.applies(rule, self.resolve):
                ranked.append(rule)
            elif verdict is None:
                undecided.append(rule)
        if undecided:
            gates = self.gates(undecided)
            self._store(Step(name, "undecided", reads=gates, because=gates), symbol, None)
            return
        if len(ranked) > 1:
            ranked = sorted(ranked, key=lambda rule: -sum(map(rule.outranks, ranked)))
        ranked = ranked[(len(name) - len(symbol.name)) // len(REPLACED) :]
        if not ranked:
            self._fall_back(name, symbol)
            return
        rule = ranked[0]
        if rule.is_lookup and type(self.given.get(rule.reads[0])) is Objects and symbol.type == "number":
            self._look_up(name, symbol, ranked, rivals)
            return
        step = self.plan(name, rule, symbol.state, ranked[1:], rivals)
        if rule.entry.solve:
            self._search(step, symbol)
            return
        self.resolve_all(step.reads)
        if self._searching and (self._searching in step.reads or not self._loop.keys().isdisjoint(step.reads)):
            self._loop[name] = step
        elif rule.vary:
            self._vary(step, symbol)
        else:
            self._evaluate(step, symbol)

    def _look_up(self, name: str, symbol: Symbol, ranked: list[Rule], rivals: list[Rule]) -> None:
        """Each row's number from a table, by its word of a blended choice."""
        rule, (key,) = ranked[0], ranked[0].reads
        self.resolve(key)

        def entry(word: str) -> Any:
            return self.engine.forms.of(rule, name, symbol.state, lambda _: word).function({})

        because = (*self.gates([rule]), key)
        step = Step(name, "derived", rule, None, (*because, *self.gates(rivals)), because, tuple(ranked[1:]))
        self._store(step, symbol, apply(entry, [self.values[key]], numeric=True))

    def _fall_back(self, name: str, symbol: Symbol) -> None:
        gates = self.gates(self.library.definers.get(symbol.name, []))
        if symbol.name not in self.engine.defaults:
            self._store(Step(name, "missing", because=gates), symbol, None)
            return
        value = self.engine.defaults[symbol.name]
        if symbol.type == "set":
            value = value or ()
        elif value is not None and not symbol.discrete:
            value = np.float64(value) if isinstance(value, float) else objects([value])
        self._store(Step(name, "default", reads=gates, because=gates), symbol, value)

    def gates(self, rules: Iterable[Rule]) -> tuple[str, ...]:
        """The discrete symbols that let these rules apply, or kept them from it. All are resolved."""
        names: list[str] = []
        for rule in rules:
            if not self.selection.standing & self.engine.bits[rule]:
                names.append(self.selection.obstacle(rule) or GIVEN)
                continue
            names += rule.when
            if rule.entry.replaces:
                names += self.gates(self.library.rules[name] for name in rule.entry.replaces)
        found = _derivable(tuple(names))
        self.resolve_all(found)
        return found

    def plan(self, name: str, rule: Rule, state: str | None, replaced: list[Rule], rivals: list[Rule]) -> Step:
        """The step of a rule. It depends also on what kept its rivals away."""
        state = rule.entry.at or state
        own = self.gates([rule])
        others = self.gates(rivals) if len(rivals) > 1 else ()
        form = self.engine.forms.of(rule, name, state, self.ask)
        because = _derivable((*own, *form.decided_by)) if form.decided_by else own
        return Step(name, "derived", rule, form, (*because, *others, *form.reads), because, tuple(replaced), state)

    def _evaluate(self, step: Step, symbol: Symbol) -> None:
        assert step.form
        result = step.form.function(self.values)
        if not symbol.discrete:
            self._store(step, symbol, _tidy(step, result) if symbol.type in ("number", "count") else result)
            return
        if result.ndim and not ((result == result[0]).all() or np.isnan(result).all()):
            raise Split(result)
        code = at(result, 0)
        self._store(step, symbol, None if code is None else bool(code) if symbol.type == "flag" else word_of(code))

    def _store(self, step: Step, symbol: Symbol, value: Any) -> None:
        self.steps[step.name] = step
        if symbol.discrete and type(value) is not Objects:
            self.discrete[step.name] = value
            self.selection.learn(step.name, value)
        elif symbol.type in ("number", "count"):
            self.values[step.name] = NAN if value is None else value
        else:
            self.values[step.name] = value if type(value) is Objects else NO_OBJECT

    def _search(self, step: Step, symbol: Symbol) -> None:
        outer = self._searching, self._loop
        self._searching, self._loop = step.name, {}
        try:
            self.resolve_all(step.reads)
            step = step._replace(loop=tuple(self._loop.values()))
        finally:
            self._searching, self._loop = outer
        outside = self.inputs_of(step)
        size = len(self.rows) if any(_varies(self.values.get(name)) for name in outside) else 1

        def curve_for(rows: Indices | None) -> Curve:
            values = {name: self.values[name] for name in outside if name in self.values}
            if rows is not None:
                values = {name: take(column, rows) for name, column in values.items()}
            return _curve(step, values)

        found = first_crossing(curve_for, size)
        result = found if size > 1 else found[0]
        self.values[step.name] = np.where(np.isfinite(result), result, NAN)
        for inner in step.loop:
            self._evaluate(inner, symbol_of(self.library, inner.name))
        self._store(step, symbol, result)

    def inputs_of(self, step: Step) -> list[str]:
        """What a step reads, and for a search what its loop reads from outside."""
        inner = {step.name, *(member.name for member in step.loop)}
        return list(dict.fromkeys(read for member in (*step.loop, step) for read in member.reads if read not in inner))

    def closure(self, names: Iterable[str]) -> set[str]:
        """These steps, and all that they depend on."""
        found, waiting = set(), list(names)
        while waiting:
            if (name := waiting.pop()) not in found:
                found.add(name)
                waiting += self.steps[name].reads
        return found

    def facts_behind(self, steps: Iterable[Step]) -> set[str]:
        """The given facts that these steps rest on, be it only on their being given."""
        steps = list(steps)
        names = self.closure(read for step in steps for read in step.reads) | {step.name for step in steps}
        for step in (*steps, *(self.steps[name] for name in names if name in self.steps)):
            names.update(step.form.asked if step.form else ())
            names.update(name.removeprefix(GIVEN) for name in (step.rule.when if step.rule else ()))
        return names & self.given.keys()

    def _vary(self, step: Step, symbol: Symbol) -> None:
        """Evaluate the formula with some symbols changed, and with all that follows from them derived anew."""
        form = step.form
        assert form
        relevant = self.closure(step.reads)
        changes = {name: change for name, change in form.vary.items() if name in relevant}
        reads = tuple(read for expr, _ in changes.values() for read in symbols(expr))
        self.resolve_all(reads)
        stale = set(changes)
        for name, other in self.steps.items():
            if not stale.isdisjoint(other.reads):
                stale.add(name)
            if other.loop and not stale.isdisjoint(self.inputs_of(other)):
                stale |= {name, *(inner.name for inner in other.loop)}
        twin = self.renumbered(stale)
        for name, (_, function) in changes.items():
            twin._store(Step(name, "given"), self.library.symbols[name], function(self.values))

        def work(batch: Batch) -> Column:
            batch.resolve_all(form.reads)
            return form.function(batch.values)

        result = np.empty(len(self.rows))
        for batch, values in twin.run(work):
            result[batch.rows] = values
        varied = step._replace(form=replace(form, vary=changes), reads=(*step.reads, *reads))
        self._store(varied, symbol, _tidy(step, result))


@lru_cache(maxsize=4096)
def _derivable(conditions: tuple[str, ...]) -> tuple[str, ...]:
    return tuple(dict.fromkeys(name for name in conditions if not name.startswith(GIVEN)))


def _varies(column: Column) -> bool:
    return column is not None and bool((column.index if type(column) is Objects else column).ndim)


def _tidy(step: Step, result: Column) -> Column:
    """A division by zero is unknown. Only a search gives infinity, for a curve never reached, which `min` ignores."""
    if step.form and (step.form.expr[0] == "sym" or step.form.expr[:2] == ("call", "min")):
        return result
    if not result.ndim:
        return np.float64(result) if math.isfinite(result) else NAN
    return result if math.isfinite(result.sum()) else np.where(np.isfinite(result), result, NAN)


def _curve(search: Step, values: dict[str, Column]) -> Curve:
    """A search's formula as a function of trial loads. Each call leaves the steps of the loop in `values`."""
    varying = frozenset((search.name, *(step.name for step in search.loop)))
    steps = [(step.name, compile_for_loop(step.form.guarded, varying)) for step in (*search.loop, search) if step.form]

    def curve(loads: Floats) -> Floats:
        values[search.name] = loads
        for name, function in steps[:-1]:
            values[name] = function(values)
        result: Floats = steps[-1][1](values)
        return result if result.shape == loads.shape else np.broadcast_to(result, loads.shape)

    return curve


def sample(batch: Batch, search: Step, row: int, loads: Floats) -> tuple[Floats, Mapping[str, Column]]:
    """One row's curve at trial loads, and the steps of its loop there."""
    values = {name: take(batch.values[name], row) for name in batch.inputs_of(search) if name in batch.values}
    with np.errstate(all="ignore"):
        return _curve(search, values)(loads), values
