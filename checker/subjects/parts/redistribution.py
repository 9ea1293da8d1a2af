"""Whether a span and its supports together carry a bay's whole moment.

A moment that is linear between the two ends of a strip is in equilibrium without load. So it may be added to the
elastic one, wherever the ends can take it. What overhangs them keeps the moment that statics give it.
"""

from typing import NamedTuple

import numpy as np

from checker.plate.model import Floats, Indices
from checker.subjects.parts.surface import Mask

_TRIES, _ROUNDS = np.linspace(0, 1, 9), 5
_NOISE = 0.02
"""A face without bars is taken to carry this share of the greatest moment, which no mesh gives more closely."""


class Strips(NamedTuple):
    """By strip and along it. A moment is unknown where the strip has no slab."""

    span_moments: Floats
    support_moments: Floats
    span_resistances: Floats
    support_resistances: Floats
    ends: Indices
    """By strip, the first and the last place between its supports."""
    may_rise: Mask
    may_fall: Mask
    """By strip and end: whether the moment at the support may be greater, or smaller, than the elastic one."""
    relief: Floats
    """By strip and end: by how much it is smaller without the load of a cantilever."""


def whole_moment_ratio(strips: Strips) -> float:
    """Return the greatest moment over its resistance that the best redistribution leaves."""
    known = np.isfinite(strips.span_moments)
    places = np.arange(known.shape[1])
    first, last = strips.ends.T[..., None]
    ahead = np.clip((places - first) / np.maximum(last - first, 1), 0, 1)
    shares = np.stack([1 - ahead, ahead], axis=1) * ((places >= first) & (places <= last))[:, None]
    span, support = (np.where(known, moments, -np.inf) for moments in strips[:2])
    span = span + np.einsum("se,sen->sn", strips.relief, shares)
    size = max(float(span.max()), float(support.max()), 1.0)
    in_span, at_support = (np.maximum(np.nan_to_num(values), _NOISE * size)[:, None] for values in strips[2:4])
    limits = low, high = -size * strips.may_rise, size * strips.may_fall
    pairs = np.stack(np.meshgrid(_TRIES, _TRIES), axis=-1).reshape(-1, 2)
    for _ in range(_ROUNDS):
        tried = low[:, None] + pairs * (high - low)[:, None]
        added = tried @ shares
        ratios = np.maximum((span[:, None] + added) / in_span, (support[:, None] - added) / at_support).max(axis=2)
        best, reach = tried[np.arange(len(tried)), ratios.argmin(axis=1)], (high - low) / 5
        low, high = np.maximum(best - reach, limits[0]), np.minimum(best + reach, limits[1])
    return float(ratios.min(axis=1).max())
