"""Finding the first sufficient one of a series of ever larger changes, with few trials."""

import math
from collections.abc import Callable, Generator
from typing import NamedTuple, TypeVar

_Request = TypeVar("_Request")
_Answer = TypeVar("_Answer")


class Trial(NamedTuple):
    """The result of one candidate."""

    enough: bool
    """This is also true of a candidate that goes too far to be judged."""
    ratio: float
    """Demand over capacity, which falls to 1 where it is enough. NaN if there is none."""


def _estimate(first: tuple[int, float], second: tuple[int, float]) -> float:
    """Return where the line through two capacities reaches the demand: infinity if it never does, NaN if unknown."""
    (a, ratio_a), (b, ratio_b) = first, second
    if not (ratio_a > 0 and ratio_b > 0):
        return math.nan
    slope = (1 / ratio_b - 1 / ratio_a) / (b - a)
    return a + (1 - 1 / ratio_a) / slope if slope > 0 else math.inf


def first_sufficient(
    start: int, ratio: float, end: int, judge: Callable[[list[int]], Generator[_Request, _Answer, list[Trial]]]
) -> Generator[_Request, _Answer, int | None]:
    """Return an index above `start` and below `end` that is enough while the one before it is not, or None.

    `ratio` is that of `start`. Whatever `judge` yields is passed on, so that many searches can share one run.
    """
    low, high, before = (start, ratio), (end, math.nan), (start, ratio)
    indices = [start + 1 + (end - start - 1) // 6]
    for turn in range(end - start):
        if high[0] - low[0] <= 1:
            break
        for index, trial in zip(indices, (yield from judge(indices)), strict=True):
            if trial.enough:
                high = (index, trial.ratio)
                break
            before, low = low, (index, trial.ratio)
        guess = _estimate(low, high) if high[0] < end else _estimate(before, low)
        if high[0] == end and not guess < end - 1:
            indices = [end - 1]
        elif not math.isfinite(guess) or turn > 2:
            indices = [(low[0] + high[0]) // 2]
        else:
            likely = min(max(math.ceil(guess), low[0] + 1), high[0])
            indices = [index for index in (likely - 1, likely) if low[0] < index < high[0]]
    return high[0] if high[0] < end else None
