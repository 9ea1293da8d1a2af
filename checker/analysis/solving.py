"""Analysing a model once, in the way that the caller chooses. Results have the form in which the record holds them."""

import os
from collections.abc import Callable, Iterable, Iterator
from concurrent.futures import ThreadPoolExecutor, wait
from contextlib import AbstractContextManager, contextmanager, nullcontext
from contextvars import ContextVar, copy_context
from copy import deepcopy
from math import floor, isnan, log10
from threading import Lock
from typing import NamedTuple, NotRequired

from checker.plate.model import Analysis, Floats, Forces, Model, Progress, Reading, Result, SpanFields, Support
from reports.record.analyses import GivenForces, PlateField, PlateReaction, PlateResults, PlateStep


class Solved(PlateResults):
    """The record holds all but the fields between the supports, which are too many."""

    spans: NotRequired[SpanFields]


Analyser = Callable[[Model], Solved | None]
"""None says that the results are not there yet. What rests on them is then open. It may raise ModelError."""

KILO, MEGA = 1e3, 1e6
_KEPT = 64
"""So many models are remembered. The results of one take about 3 kB for each m² of slab."""
_AT_ONCE = 4
"""At most so many floors are analysed side by side, since each takes its own memory."""
_FIELD_DIGITS = 3

_known: dict[Model, Solved] = {}
_lock = Lock()


class Analysed(NamedTuple):
    floor: str
    model: Model
    results: Solved
    given: dict[str, GivenForces]
    """The designer's forces, by the id of the position."""


def _forces(forces: Forces) -> list[float]:
    return [round(value / unit, 2) + 0.0 for value, unit in zip(forces, (KILO, MEGA, MEGA), strict=True)]


def _step(reading: Reading, on_bed: bool) -> PlateStep:
    found: PlateStep = {
        "m_sd": [round(m / KILO, 2) for m in reading.strip_moments],
        "v_ratio": round(reading.evenness, 3),
    }
    return found | {"pressure": round(reading.pressure * KILO, 2) + 0.0} if on_bed else found


def _reaction(support: Support, result: Result, is_joined: bool, on_bed: bool) -> PlateReaction:
    full = result.full
    found: PlateReaction = {
        "id": support.name,
        "full": _forces(full.forces),
        "pattern": _forces(result.pattern),
        "least": round(result.least_force / KILO, 2) + 0.0,
        "r_s": [float(round(distance)) for distance in full.zero_distances],
        "m_sd": [round(moment / KILO, 2) for moment in full.strip_moments],
        "v_ratio": round(full.evenness, 3),
        "changes": [round(share, 4) for share in result.deviation],
        "parts": [round(part.force / KILO, 2) + 0.0 for part in (result.permanent, result.variable)],
        "v_max": round(full.greatest_shear, 2) + 0.0,
    }
    if is_joined:
        found["joint"] = _forces(result.joint)
    if on_bed:
        found["pressure"] = round(full.pressure * KILO, 2) + 0.0
    if full.steps:
        found["steps"] = [_step(step, on_bed) for step in full.steps]
    return found


def field_of(values: Floats, unit: str) -> PlateField:
    rows = values.tolist()
    greatest = max((abs(value) for row in rows for value in row if not isnan(value)), default=0.0) or 1.0
    scale = 10.0 ** (floor(log10(greatest)) + 1 - _FIELD_DIGITS)
    lines = [" ".join("." if isnan(value) else str(round(value / scale)) for value in row) for row in rows]
    return {"unit": unit, "scale": scale, "rows": lines}


def _recorded(model: Model, analysis: Analysis) -> Solved:
    fields, joined = analysis.fields, {number for numbers in model.together for number in numbers}
    found: Solved = {
        "supports": [
            _reaction(s, analysis.results[n], n in joined, bool(model.bed)) for n, s in enumerate(model.supports)
        ],
        "walls": [round(force / KILO, 2) + 0.0 for force in analysis.wall_forces],
        "along_walls": [round(force / KILO, 2) + 0.0 for force in analysis.forces_along_walls],
        "load": round(analysis.load / KILO, 2),
        "imbalance": round(analysis.imbalance, 5),
        "deflection": round(analysis.deflection, 3),
        "elements": analysis.elements,
        "unknowns": analysis.unknowns,
        "grid": [round(value, 1) for value in (*fields.origin, fields.step)],
        "fields": {
            "deflection": field_of(fields.deflection, "mm"),
            "hogging_x": field_of(fields.hogging_x / KILO, "kNm/m"),
            "hogging_y": field_of(fields.hogging_y / KILO, "kNm/m"),
        },
    }
    if model.station:
        found["stations"] = [((forces / KILO).round(2) + 0.0).tolist() for forces in analysis.at_stations]
    if model.bed:
        found |= {"contact": round(analysis.contact, 3), "pressure": round(analysis.pressure * KILO, 1)}
    if analysis.spans:
        found["spans"] = analysis.spans
    return found


def for_record(results: Solved) -> PlateResults:
    kept = results.copy()
    kept.pop("spans", None)
    return kept


def as_in_early_records(results: Solved) -> Solved:
    """Return the results without the keys that the records of release 1.1 lack."""
    kept = deepcopy(results)
    kept.pop("along_walls", None)
    for reaction in kept["supports"]:
        reaction.pop("parts", None)
        reaction.pop("v_max", None)
    return kept


def known(model: Model) -> Solved | None:
    """Return the results of an equal model that this process has analysed or been told of. It never waits."""
    with _lock:
        if (results := _known.pop(model, None)) is not None:
            _known[model] = results
        return results


def remember(model: Model, results: Solved) -> None:
    with _lock:
        _known[model] = results
        while len(_known) > _KEPT:
            del _known[next(iter(_known))]


def solve(model: Model, progress: Progress | None = None) -> Solved:
    """Analyse a model, unless it is known. Models and results can be pickled, so another process may do this."""
    if (results := known(model)) is None:
        from checker.plate.analysis import analyse

        results = _recorded(model, analyse(model, progress))
        remember(model, results)
    return results


_analyser: ContextVar[Analyser] = ContextVar("analyser", default=solve)


def analyser() -> Analyser:
    return _analyser.get()


@contextmanager
def analysing(way: Analyser) -> Iterator[None]:
    """Floors that are judged in this block get their results so: with a progress bar, or in the background."""
    token = _analyser.set(way)
    try:
        yield
    finally:
        _analyser.reset(token)


Listener = Callable[[int], AbstractContextManager[object]]
_listener: ContextVar[Listener] = ContextVar("listener", default=nullcontext)


@contextmanager
def announcing(listener: Listener) -> Iterator[None]:
    """In this block, the floors of a project are analysed in the context that the listener gives for their number."""
    token = _listener.set(listener)
    try:
        yield
    finally:
        _listener.reset(token)


def announced(floors: int) -> AbstractContextManager[object]:
    return _listener.get()(floors)


def solve_side_by_side(models: Iterable[Model]) -> None:
    """Let the analyser work on several models at once, so that their results are known when they are asked for.

    Meshing and factorising release Python's lock. An error is raised again when its model is asked for.
    """
    way, waiting = analyser(), [model for model in dict.fromkeys(models) if known(model) is None][:_KEPT]
    if (count := min(len(waiting), os.cpu_count() or 1, _AT_ONCE)) > 1:
        pool = ThreadPoolExecutor(count)
        try:
            wait([pool.submit(copy_context().run, way, model) for model in waiting])
        finally:
            pool.shutdown(wait=False, cancel_futures=True)
