"""Where the facts of a batch's rows were stated: in the defaults, a floor, the position or its load case."""

from collections.abc import Iterable, Iterator, Mapping, Sequence
from functools import cached_property
from typing import Any

import numpy as np

from checker.engine.batch import Batch
from checker.engine.findings import Mask
from checker.engine.formulas.columns import Indices
from checker.engine.matching.selection import as_word
from checker.engine.rows import Row
from rules.language.library import Allowance, When

_OWN = 1
"""The distance of the position. That of its load case is 0."""
_NOWHERE = 99


def _layers(row: Row) -> tuple[Mapping[str, Any], ...]:
    return (row.own, *reversed(row.levels or (row.shared,)))


class Levels:
    def __init__(self, rows: Sequence[Row]) -> None:
        self.rows = rows
        self._distances: dict[str, Indices] = {}

    def distance(self, name: str) -> Indices:
        if name not in self._distances:
            found = (next((n for n, layer in enumerate(_layers(row)) if name in layer), _NOWHERE) for row in self.rows)
            self._distances[name] = np.fromiter(found, dtype=np.intp, count=len(self.rows))
        return self._distances[name]

    def is_own(self, name: str) -> Mask:
        return self.distance(name) <= _OWN

    @cached_property
    def own_names(self) -> set[str]:
        """All that some row's position or load case states."""
        positions = {id(layer): layer for row in self.rows for layer in row.levels[-1:]}
        return set[str]().union(*positions.values(), *(row.own for row in self.rows))

    @cached_property
    def _restated(self) -> set[str]:
        """All that is stated anywhere but at the farthest level."""
        layers = {id(layer): layer for row in self.rows for layer in row.levels[1:-1]}
        return self.own_names.union(*layers.values())

    def nearer(self, name: str, facts: Iterable[str], places: Indices) -> Iterator[tuple[tuple[str, ...], list[int]]]:
        """Those of the facts that are stated anew at a nearer level than the name, each time with the rows."""
        own = self.distance(name)
        found: dict[int, list[str]] = {}
        for fact in sorted(self._restated.intersection(facts)):
            for place in places[self.distance(fact)[places] < own[places]].tolist():
                layers = _layers(self.rows[place])
                inherited = next((layer[fact] for layer in layers[own[place] :] if fact in layer), None)
                if layers[self.distance(fact)[place]][fact] != inherited:
                    found.setdefault(place, []).append(fact)
        grouped: dict[tuple[str, ...], list[int]] = {}
        for place, names in found.items():
            grouped.setdefault(tuple(names), []).append(place)
        yield from grouped.items()


def allowed(batch: Batch, allowances: Iterable[Allowance], own: Mask) -> Mask:
    """The rows for which a pack makes one of these allowances."""
    rows = np.zeros(len(batch.rows), dtype=bool)
    for allowance in allowances:
        rows |= _holds(batch, allowance.when) & (own if allowance.own else True)
    return rows


def _holds(batch: Batch, when: When) -> Mask:
    rows = np.ones(len(batch.rows), dtype=bool)
    if when:
        copy = batch.renumbered()
        for part, holds in copy.run(lambda part: all(as_word(part.ask(name)) in words for name, words in when.items())):
            rows[part.rows] = holds
    return rows
