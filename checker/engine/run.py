"""Running rows of facts through the engine."""

from collections.abc import Callable, Iterable, Iterator, Sequence
from copy import copy
from dataclasses import dataclass
from functools import partial
from typing import Any

import numpy as np

from checker.engine.batch import Batch
from checker.engine.doubts.cautious import governing, weigh
from checker.engine.doubts.screens import screen
from checker.engine.findings import Judgement, Statuses, judge
from checker.engine.formulas.columns import Floats, Indices
from checker.engine.matching.selection import Engine
from checker.engine.rows import Group, Row, group_rows

Progress = Callable[[int, int], None]
"""Told the rows done and the rows in all."""


@dataclass
class Results:
    """What the engine found. The arrays have one element per row."""

    batches: list[tuple[Batch, Judgement]]
    batch_of: Indices
    place_in_batch: Indices
    verdict: Statuses
    utilisation: Floats

    def of(self, row: int) -> tuple[Batch, Judgement, int]:
        """A row's batch and findings, and its place in their arrays."""
        batch, judgement = self.batches[int(self.batch_of[row])]
        return batch, judgement, int(self.place_in_batch[row])

    def value(self, row: int, name: str) -> Any:
        """A symbol's value in base units, or None if it is unknown or was not needed."""
        batch, _, place = self.of(row)
        return batch.value(name, place) if name in batch.steps else None


def _judged(engine: Engine, group: Group, rows: Sequence[Row] | None) -> Iterator[tuple[Batch, Judgement]]:
    work = partial(judge, waived=group.waived, wanted=group.wanted)
    for first in Batch(engine, group.rows, group.given).run(work):
        for batch, judgement in governing(*first):
            if rows is not None:
                screen(batch, judgement, [rows[row] for row in batch.rows.tolist()])
                weigh(batch, judgement)
                judgement.conclude()
            yield batch, judgement


def _collected(batches: Iterable[tuple[Batch, Judgement]], size: int, progress: Progress | None) -> Results:
    indices, done = np.zeros((2, size), dtype=np.intp), 0
    results = Results([], indices[0], indices[1], np.zeros(size, dtype=np.int8), np.zeros(size))
    for batch, judgement in batches:
        results.batch_of[batch.rows] = len(results.batches)
        results.place_in_batch[batch.rows] = np.arange(len(batch.rows))
        results.verdict[batch.rows], results.utilisation[batch.rows] = judgement.verdict, judgement.utilisation
        results.batches.append((batch, judgement))
        done += len(batch.rows)
        if progress:
            progress(done, size)
    return results


def run_groups(
    engine: Engine, groups: Sequence[Group], progress: Progress | None = None, doubted: Sequence[Row] | None = None
) -> Results:
    """`doubted` are the rows behind the groups, if their input is to be doubted."""
    batches = (one for group in groups for one in _judged(engine, group, doubted))
    return _collected(batches, sum(len(group.rows) for group in groups), progress)


def run_rows(engine: Engine, rows: Sequence[Row], progress: Progress | None = None, *, doubts: bool = True) -> Results:
    """Judge every row. Without `doubts` its input is taken as it stands, and a pass is not to be relied on."""
    return run_groups(engine, list(group_rows(engine, rows)), progress, rows if doubts else None)


def run_changed(
    engine: Engine, rows: Sequence[Row], before: Sequence[Row], known: Results, progress: Progress | None = None
) -> Results:
    """Return what `run_rows` would. The batches of the `known` results whose rows have not changed are taken over."""
    places = {id(row): place for place, row in enumerate(before)}

    def batches_of(group: Group) -> Iterator[tuple[Batch, Judgement]]:
        now = {places.get(id(rows[row]), -1): row for row in group.rows.tolist()}
        batches = [] if -1 in now else [known.batches[number] for number in np.unique(known.batch_of[list(now)])]
        if sum(len(batch.rows) for batch, _ in batches) != len(group.rows):
            yield from _judged(engine, group, rows)
            return
        for batch, judgement in batches:
            moved = copy(batch)
            moved.rows = np.array([now[row] for row in batch.rows.tolist()])
            yield moved, judgement

    return _collected((one for group in group_rows(engine, rows) for one in batches_of(group)), len(rows), progress)
