"""The search for a failure load: the least V with V >= f(V), for many rows at once.

It is ours rather than SciPy's because it must find the first of several crossings, and because importing
`scipy.optimize` takes half of the second that a small check may last.
"""

from collections.abc import Callable

import numpy as np
from numpy.typing import NDArray

from checker.engine.formulas.columns import Floats, Indices

Curve = Callable[[Floats], Floats]
"""The resistance at trial loads whose last axis runs over the rows."""

_TOLERANCE = 1e-12
_PROBES = np.array([0.3, 0.6, 0.8, 0.92, 0.98, 1.0])[:, None]
_SCAN = np.linspace(0.0, 1.0, 25)[:, None]
_GOLDEN = (5**0.5 - 1) / 2
_BLOCK = 10_000
"""Trial loads in one call, so that the arrays of a curve stay in the processor's cache."""


def first_crossing(curve_for: Callable[[Indices | None], Curve], size: int) -> Floats:
    """The first crossing of each row. NaN if the curve is unknown, and infinite if it ends before it is reached.

    `curve_for` gives the curve of some rows, or of all of them for None.
    """
    curve = curve_for(None)
    low = np.zeros(size)
    start = curve(low)
    high, below = np.where(start > 0, start, np.nan), -start
    for _ in range(60):
        above = high - curve(high)
        if not (short := above < 0).any():
            break
        low, below, high = np.where(short, high, low), np.where(short, above, below), np.where(short, 2 * high, high)
    crossing, reached = _narrow(curve, low, high, below, above)
    # A curve that only falls is crossed once. One that rises somewhere may have been crossed before.
    probed = np.vstack([start, _in_blocks(curve, _PROBES * crossing)])
    rows = np.flatnonzero((np.diff(probed, axis=0) > _TOLERANCE * crossing).any(axis=0))
    if rows.size:
        floor = 0.8 * np.fmin(np.fmin.reduce(probed[:, rows], axis=0), crossing[rows])
        earlier = _earlier_crossing(curve_for, rows, floor, crossing[rows])
        crossing[rows], reached[rows] = np.fmin(earlier, crossing[rows]), reached[rows] | ~np.isnan(earlier)
    return np.where(reached | np.isnan(crossing), crossing, np.inf)


def _in_blocks(curve: Curve, loads: Floats) -> Floats:
    lines = max(1, _BLOCK // loads.shape[1])
    return np.vstack([curve(loads[start : start + lines]) for start in range(0, len(loads), lines)])


def _narrow(curve: Curve, low: Floats, high: Floats, below: Floats, above: Floats) -> tuple[Floats, NDArray[np.bool_]]:
    """Regula falsi in the variant of Anderson and Björck. Returns the roots, and where the curve was reached.

    A finished row stays as it is, so that its result does not depend on the other rows.
    """
    root, done = high.copy(), np.isnan(high) | (above == 0)
    last_was_below = np.zeros(len(root), dtype=bool)
    reached = above >= 0
    for step in range(200):
        if done.all():
            break
        trial = (low * above - high * below) / (above - below)
        trial = np.where((trial > low) & (trial < high) & (step < 40), trial, (low + high) / 2)
        excess = trial - curve(trial)
        is_below = excess < 0
        scale = 1 - excess / np.where(is_below, below, above)
        scale = np.where(is_below == last_was_below, np.where(scale > 0, scale, 0.5), 1.0)
        low, below = np.where(is_below, trial, low), np.where(is_below, excess, below * scale)
        high, above = np.where(is_below, high, trial), np.where(is_below, above * scale, excess)
        found = abs(excess) <= _TOLERANCE * trial
        root = np.where(done, root, np.where(found, trial, low))
        reached = np.where(done, reached, found | (above >= 0))
        done, last_was_below = done | found | (high - low <= _TOLERANCE * high), is_below
    return root, reached


def _earlier_crossing(curve_for: Callable[[Indices], Curve], rows: Indices, floor: Floats, known: Floats) -> Floats:
    """A crossing below the known one, or NaN. The scan also follows a near miss to its peak."""
    loads = floor + _SCAN * (known * (1 - 1e-6) - floor)
    loads[0] = 0.0
    excess = loads - _in_blocks(curve_for(rows), loads)
    crossed = np.logical_or.accumulate(excess >= 0, axis=0)
    each = np.arange(len(rows))
    first = crossed.argmax(axis=0)
    low, high = loads[first - 1, each], np.where(crossed[-1], loads[first, each], np.nan)
    humps = (excess[1:-1] >= excess[:-2]) & (excess[1:-1] > excess[2:]) & ~crossed[1:-1]
    places, owners = np.nonzero(humps)
    if owners.size:
        peaks = _peak(curve_for(rows[owners]), loads[places, owners], loads[places + 2, owners])
        # From the last hump to the first, so that the first is what remains.
        for place, owner, peak in zip(places[::-1], owners[::-1], peaks[::-1], strict=True):
            if not np.isnan(peak):
                low[owner], high[owner] = loads[place, owner], peak
    result = np.full(len(rows), np.nan)
    if (hit := np.flatnonzero(~np.isnan(high))).size:
        curve, low, high = curve_for(rows[hit]), low[hit], high[hit]
        result[hit] = _narrow(curve, low, high, low - curve(low), high - curve(high))[0]
    return result


def _peak(curve: Curve, low: Floats, high: Floats) -> Floats:
    """Where the load comes closest to the curve, by golden section; NaN unless it reaches the curve there."""
    for _ in range(24):
        inner = np.array([high - _GOLDEN * (high - low), low + _GOLDEN * (high - low)])
        excess = inner - curve(inner)
        rising = excess[0] < excess[1]
        low, high = np.where(rising, inner[0], low), np.where(rising, high, inner[1])
    peak = (low + high) / 2
    return np.where(peak >= curve(peak), peak, np.nan)
