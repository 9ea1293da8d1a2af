"""Columns: one value per row of a batch, or a single value that all rows share.

Numbers are floats in N and mm, and NaN where they are unknown. Yes and no are 1 and 0. Anything else, such as a
perimeter or a list of openings, is held in `Objects`.
"""

import math
from collections.abc import Callable, Sequence
from dataclasses import dataclass
from itertools import count
from typing import Any

import numpy as np
from numpy.typing import NDArray

Floats = NDArray[np.float64]
Indices = NDArray[np.intp]
Column = Any
"""A NumPy scalar, a float array or Objects."""

NAN = np.float64("nan")


@dataclass(frozen=True)
class Objects:
    """The distinct values of a column, and which of them each row has. None is unknown."""

    items: Sequence[Any]
    index: Any


NO_OBJECT = Objects([None], np.intp(0))


def numbers(values: Sequence[float]) -> Column:
    array = np.array(values, dtype=float)
    return array[0] if (array == array[0]).all() else array


def objects(values: Sequence[Any]) -> Objects:
    places: dict[Any, int] = {}
    index = [places.setdefault(value, len(places)) for value in values]
    return Objects(list(places), np.array(index) if len(places) > 1 else np.intp(0))


def take(column: Column, rows: Any) -> Column:
    """The column for some of its rows."""
    if type(column) is np.ndarray:
        return column[rows] if column.ndim else column
    if type(column) is Objects and column.index.ndim:
        return Objects(column.items, column.index[rows])
    return column


def at(column: Column, row: int) -> Any:
    """One row's float or object, or None if it is unknown."""
    if type(column) is Objects:
        return column.items[column.index[row] if column.index.ndim else column.index]
    value = float(column.item(row) if column.ndim else column)
    return value if math.isfinite(value) else None


def _distinct(keys: Sequence[Any]) -> tuple[list[Sequence[Any]], Indices]:
    """The distinct combinations of some arrays' elements, as one list for each, and which of them each row has."""
    if len(keys) == 1 and keys[0].dtype.kind == "i":
        used = np.bincount(keys[0].ravel()) > 0
        return [used.nonzero()[0].tolist()], (used.cumsum() - 1)[keys[0]]
    arrays = keys if len({key.shape for key in keys}) == 1 else np.broadcast_arrays(*keys)
    flat = [array.ravel() for array in arrays]
    borders = np.zeros(flat[0].size + 1, dtype=bool)
    borders[0] = borders[-1] = True
    for array in flat:
        borders[1:-1] |= array[1:] != array[:-1]
    places = borders.nonzero()[0]
    runs = list(zip(*(array[places[:-1]].tolist() for array in flat), strict=True))
    distinct = dict(zip(dict.fromkeys(runs), count()))
    index = np.array([distinct[run] for run in runs]).repeat(places[1:] - places[:-1])
    return list(zip(*distinct, strict=True)), index.reshape(arrays[0].shape)


def _cells(column: Column, keys: Sequence[Any]) -> list[Any]:
    if type(column) is Objects:
        return [column.items[key] for key in keys]
    return [key if math.isfinite(key) else None for key in keys]


def apply(function: Callable[..., Any], columns: Sequence[Column], numeric: bool) -> Column:
    """Call a function once for each distinct combination of arguments. An unknown argument gives an unknown result.

    The load cases of a position lie side by side, so its geometry is constructed once.
    """
    keys = [column.index if type(column) is Objects else column for column in columns]
    varying = {place: key for place, key in enumerate(keys) if key.ndim}
    cells: dict[int, list[Any]] = {}
    size = 1
    if varying:
        distinct, index = _distinct(list(varying.values()))
        cells = {place: _cells(columns[place], key) for place, key in zip(varying, distinct, strict=True)}
        size = len(distinct[0])
    lists = [cells.get(place) or [at(column, 0)] * size for place, column in enumerate(columns)]
    calls = zip(*lists, strict=True) if lists else [()]
    results = [None if None in arguments else function(*arguments) for arguments in calls]
    if numeric:
        # NumPy reads None as NaN.
        return np.array(results, dtype=float)[index if size > 1 else 0]
    return Objects(results, index if size > 1 else np.intp(0))
