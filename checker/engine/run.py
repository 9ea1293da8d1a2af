"""Running rows of facts through the engine."""

from collections.abc import Callable, Iterator, Mapping, Sequence
from dataclasses import dataclass
from functools import partial
from itertools import compress
from operator import is_not
from typing import Any, NamedTuple

import numpy as np

from checker.collector import without_collection
from checker.engine.batch import Batch
from checker.engine.doubts.cautious import governing, weigh
from checker.engine.findings import Judgement, Statuses, judge
from checker.engine.formulas.columns import Floats, Indices, numbers, objects, take
from checker.engine.matching.selection import Engine

CHUNK = 10_000
"""Rows in one batch at most, which bounds the memory of a search."""

Progress = Callable[[int, int], None]
"""Told the rows done and the rows in all."""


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

    def facts(self) -> dict[str, Any]:
        return {name: value for name, value in {**self.shared, **self.own}.items() if value is not None}


class Group(NamedTuple):
    """Rows with the same given facts and the same discrete values, as columns."""

    rows: Indices
    given: dict[str, Any]
    waived: frozenset[str]
    wanted: tuple[str, ...]


@dataclass
class Results:
    """What the engine found. The arrays have one element per row."""

    parts: list[tuple[Batch, Judgement]]
    part_of: Indices
    place_in_part: Indices
    verdict: Statuses
    utilisation: Floats

    def of(self, row: int) -> tuple[Batch, Judgement, int]:
        """A row's batch and findings, and its place in their arrays."""
        batch, judgement = self.parts[int(self.part_of[row])]
        return batch, judgement, int(self.place_in_part[row])

    def value(self, row: int, name: str) -> Any:
        """A symbol's value in base units, or None if it is unknown or was not needed."""
        batch, _, place = self.of(row)
        return batch.value(name, place) if name in batch.steps else None


def group_rows(engine: Engine, rows: Sequence[Row]) -> Iterator[Group]:
    """Sort rows into groups that start from the same plan."""
    discrete = {name for name, symbol in engine.library.symbols.items() if symbol.discrete}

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


def _columns(rows: list[Row], discrete: set[str]) -> dict[str, Any]:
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


def _judged(engine: Engine, group: Group, rows: Sequence[Row] | None) -> Iterator[tuple[Batch, Judgement]]:
    work = partial(judge, waived=group.waived, wanted=group.wanted)
    for first in Batch(engine, group.rows, group.given).run(work):
        for batch, judgement in governing(*first):
            if rows is not None:
                weigh(batch, judgement)
                judgement.conclude()
            yield batch, judgement


def run_groups(
    engine: Engine, groups: Sequence[Group], progress: Progress | None = None, doubted: Sequence[Row] | None = None
) -> Results:
    """`doubted` are the rows behind the groups, if their input is to be doubted."""
    size, done = sum(len(group.rows) for group in groups), 0
    indices = np.zeros((2, size), dtype=np.intp)
    results = Results([], indices[0], indices[1], np.zeros(size, dtype=np.int8), np.zeros(size))
    for group in groups:
        for batch, judgement in _judged(engine, group, doubted):
            results.part_of[batch.rows] = len(results.parts)
            results.place_in_part[batch.rows] = np.arange(len(batch.rows))
            results.verdict[batch.rows], results.utilisation[batch.rows] = judgement.verdict, judgement.utilisation
            results.parts.append((batch, judgement))
            done += len(batch.rows)
            if progress:
                progress(done, size)
    return results


@without_collection()
def run_rows(engine: Engine, rows: Sequence[Row], progress: Progress | None = None, *, doubts: bool = True) -> Results:
    """Judge every row. Without `doubts` its input is taken as it stands, and a pass is not to be relied on."""
    return run_groups(engine, list(group_rows(engine, rows)), progress, rows if doubts else None)
