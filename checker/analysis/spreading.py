"""How a wall spreads the forces at its head on their way to its foot."""

import numpy as np

from checker.plate.model import Floats


def spread(forces: Floats, length: float, reach: float) -> Floats:
    """Return the forces at the foot of a straight wall, from those at the head of its equal pieces.

    Each spreads by `reach` to either side, and what would pass an end is turned back. Other walls brace this one.
    """
    cuts = np.linspace(0, length, len(forces) + 1)
    middles, reach = (cuts[1:] + cuts[:-1]) / 2, float(np.clip(reach, 1.0, length))
    mirrored = np.array([middles, -middles, 2 * length - middles])
    reached = np.clip((cuts[:, None, None] - mirrored + reach) / (2 * reach), 0, 1).sum(axis=1)
    return np.asarray(np.diff(reached, axis=0) @ forces)


def spread_freely(forces: Floats, length: float, height: float) -> Floats:
    """Return those forces for a wall that nothing holds upright.

    Each spreads by the wall's height to either side. Near an end it spreads as under a rigid block that takes no
    tension, so that its resultant stays where it is.
    """
    cuts = np.linspace(0, length, len(forces) + 1)
    middles = (cuts[1:] + cuts[:-1]) / 2
    start, end = np.maximum(middles - height, 0), np.minimum(middles + height, length)
    start, end = np.maximum(start, end - 3 * (end - middles)), np.minimum(end, start + 3 * (middles - start))
    width = np.maximum(end - start, 1e-9)
    tilt, reached = 6 * ((middles - start) / width - 1 / 2), np.clip((cuts[:, None] - start) / width, 0, 1)
    return np.asarray(np.diff(reached + tilt * (reached**2 - reached), axis=0) @ forces)


def restoring(changes: Floats, offsets: Floats, areas: Floats) -> Floats:
    """Return the forces on the pieces of walls that give back the moment which their spreading has lost.

    `changes` are the pieces' forces at the foot less those at the head, and `offsets` lead to them from the middles
    of their straight walls. Walls that brace each other bend alike, so each takes its share by its stiffness.
    """
    stiffness = offsets.T * areas @ offsets
    return np.asarray(-(areas[:, None] * offsets) @ np.linalg.pinv(stiffness, 1e-3) @ (offsets.T @ changes))
