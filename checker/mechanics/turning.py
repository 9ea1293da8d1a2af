"""Turning about the origin. A turn is the complex number of its direction, and its conjugate turns back."""

import math

import numpy as np
from numpy.typing import NDArray

from checker.mechanics.drawing import Point


def turn_of(angle: float) -> complex:
    return complex(math.cos(angle), math.sin(angle))


def turned_by(points: NDArray[np.float64], turn: complex) -> NDArray[np.float64]:
    return np.asarray(points @ np.array([[turn.real, turn.imag], [-turn.imag, turn.real]]) + 0.0)


def turned_point(point: Point, turn: complex) -> Point:
    turned = complex(*point) * turn
    return turned.real + 0.0, turned.imag + 0.0
