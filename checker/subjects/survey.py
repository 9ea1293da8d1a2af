"""Asking the rules for values before anything is judged."""

from collections.abc import Iterator, Mapping, Sequence
from typing import Any

from checker.analysis.modelling import Values
from checker.engine.batch import Batch
from checker.engine.matching.selection import Engine
from checker.engine.rows import Row, group_rows, new_names

AS_IF_SOLVED = {"plate_state": "solved", "V_d_plate": 1.0}
"""With these facts the rules apply as they will after the analysis. No value asked for depends on the force's size."""


def _batches(engine: Engine, facts: Sequence[Mapping[str, Any]], names: Sequence[str]) -> Iterator[Batch]:
    known = [name for name in names if name in engine.library.symbols]
    for group in group_rows(engine, [Row(one, {}) for one in facts]):
        yield from (batch for batch, _ in Batch(engine, group.rows, group.given).run(lambda b: b.resolve_all(known)))


def survey(engine: Engine, facts: Sequence[Mapping[str, Any]], names: Sequence[str]) -> list[Values]:
    """Return the values of these symbols for each set of facts. A symbol that the packs lack is None."""
    found: list[Values] = [{} for _ in facts]
    new = new_names(Row(facts[0], {}), engine.library) if facts else {}
    asked = {name: new.get(name, name) for name in names}
    for batch in _batches(engine, facts, list(asked.values())):
        for place, row in enumerate(batch.rows.tolist()):
            found[row] = {name: batch.value(own, place) if own in batch.steps else None for name, own in asked.items()}
    return found


def overridden(engine: Engine, facts: Sequence[Mapping[str, Any]], names: Sequence[str]) -> set[str]:
    """Return the given values that these symbols rest on, and that a rule would give otherwise."""
    library, found = engine.library, set[str]()
    for batch in _batches(engine, facts, names):
        found |= batch.closure(name for name in names if name in batch.steps) & batch.given.keys()
    derivable = {name for name in found if library.definers.get(name) and not library.symbols[name].entry.supplied}
    return derivable - library.ordinary.keys()
