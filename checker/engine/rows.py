"""Rows of facts, and the groups of them that start from the same plan."""

from collections.abc import Iterator, Mapping, Sequence
from itertools import compress
from operator import is_not
from typing import Any, NamedTuple

import numpy as np

from checker.engine.formulas.columns import Indices, numbers, objects, take
from checker.engine.matching.selection import Engine
from rules.language.library import KIND, Library

CHUNK = 10_000
"""Rows in one batch at most, which bounds the memory of a search."""


class Row(NamedTuple):
    """One position under one load case. Values are as `rules.language.values.read_value` gives them."""

    shared: Mapping[str, Any]
    """The position's facts. Its load cases hold the very same object."""
    own: Mapping[str, Any]
    """The facts that differ. None takes a shared fact away."""
    waived: frozenset[str] = frozenset()
    wanted: tuple[str, ...] = ()
    """Symbols to derive even if no finding needs them."""
    levels: tuple[Mapping[str, Any], ...] = ()
    """The facts that `shared` was merged from, from far to near. The last are the position's own."""
    inherited_waivers: frozenset[str] = frozenset()
    """Those that neither the position nor its load case states."""

    def fact(self, name: str) -> Any:
        return self.own[name] if name in self.own else self.shared.get(name)

    def facts(self) -> dict[str, Any]:
        return {name: value for name, value in {**self.shared, **self.own}.items() if value is not None}


class Group(NamedTuple):
    """Rows with the same given facts and the same discrete values, as columns."""

    rows: Indices
    given: dict[str, Any]
    waived: frozenset[str]
    wanted: tuple[str, ...]


def new_names(row: Row, library: Library) -> Mapping[str, str]:
    """Return what the built-in symbols are called in this row, as far as they have given way to a user's."""
    return library.renamed if library.renamed and row.fact(KIND) in library.kinds else {}


def _with_new_names(row: Row, library: Library) -> Row:
    if not (names := new_names(row, library)):
        return row
    shared, own = ({names.get(name, name): value for name, value in facts.items()} for facts in row[:2])
    return row._replace(shared=shared, own=own, wanted=tuple(names.get(name, name) for name in row.wanted))


def group_rows(engine: Engine, rows: Sequence[Row]) -> Iterator[Group]:
    """Sort rows into groups that start from the same plan."""
    discrete = engine.discrete - engine.blended
    if engine.library.renamed:
        rows = [_with_new_names(row, engine.library) for row in rows]

    def signature(facts: Mapping[str, Any]) -> tuple[Any, ...]:
        return tuple([(n, v) if v is None or n in discrete else n for n, v in facts.items()])

    members: dict[Any, list[int]] = {}
    seen: dict[Any, dict[Any, list[int]]] = {}
    position, of_shared = None, seen.setdefault((), {})
    for number, (shared, own, waived, wanted, _, _) in enumerate(rows):
        if shared is not position:
            position, of_shared = shared, seen.setdefault(signature(shared), {})
        # Most load cases hold only numbers, and then their signature is just their names.
        is_plain = discrete.isdisjoint(own) and None not in own.values()
        key = (tuple(own) if is_plain else signature(own), waived, wanted)
        if (group := of_shared.get(key)) is None:
            facts = frozenset(signature(rows[number].facts()))
            group = of_shared[key] = members.setdefault((facts, waived, wanted), [])
        group.append(number)
    for (_, waived, wanted), group in members.items():
        for start in range(0, len(group), CHUNK):
            chunk = group[start : start + CHUNK]
            yield Group(np.array(chunk), _columns([rows[number] for number in chunk], discrete), waived, wanted)


def _columns(rows: list[Row], discrete: frozenset[str]) -> dict[str, Any]:
    shared, own = [row.shared for row in rows], [row.own for row in rows]
    by_case = set[str]().union(*own)
    starts = np.array([True, *map(is_not, shared[1:], shared)])
    positions, position_of = list(compress(shared, starts.tolist())), np.cumsum(starts) - 1
    columns = {}
    for name, first in rows[0].facts().items():
        column = numbers if isinstance(first, float) else objects
        if name in discrete:
            columns[name] = first
        elif name in by_case:
            columns[name] = column([a[name] if name in a else b[name] for a, b in zip(own, shared, strict=True)])
        else:
            columns[name] = take(column([facts[name] for facts in positions]), position_of)
    return columns
