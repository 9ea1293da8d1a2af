"""The plate analysis beside closed forms. Those of plates are from Timoshenko and Woinowsky-Krieger, *Theory of Plates
and Shells*; those of strips are a beam's."""

from collections.abc import Callable

import numpy as np
import shapely

from checker.plate.analysis import Solution
from checker.plate.geometry.layout import Layout
from checker.plate.model import Column, Model, Strips, Wall

E, Q = 30_000.0, 0.01
Pairs = dict[str, tuple[float, float]]
"""By name, ours and the closed form's."""


def _solved(slab: shapely.Polygon, h: float, nu: float, coarseness: float, **supports: tuple) -> Solution:
    return Solution(Layout.of(Model(slab, h, E, nu, 5 / 6, dead=0.0, live=Q, **supports)), coarseness)


def _at(solution: Solution, x: float, y: float) -> list[float]:
    """The deflection, and m_x with hogging positive."""
    system, point = solution.system, np.array([(x, y)])
    nodal = np.column_stack([solution.full.motion[::3], solution.full.moments[:, 0]])
    return system.at(nodal, point, system.mesh.find_nearest(point))[0].tolist()


def _rigidity(h: float, nu: float) -> float:
    return E * h**3 / (12 * (1 - nu**2))


def _shear(h: float, nu: float) -> float:
    return 5 / 6 * E / (2 * (1 + nu)) * h


def simply_supported_square(coarseness: float) -> Pairs:
    """Span 400·h, so a locking element would show. A thin wall does not clamp."""
    a, h, t = 8000.0, 20.0, 10.0
    wall = Wall("W", shapely.box(0, 0, a, a).exterior, t, axial=1.0, bending=0.0)
    solution = _solved(shapely.box(-t / 2, -t / 2, a + t / 2, a + t / 2), h, 0.3, 6 * coarseness, walls=(wall,))
    w, m = _at(solution, a / 2, a / 2)
    return {"deflection": (w, 0.00406 * Q * a**4 / _rigidity(h, 0.3)), "moment in the middle": (-m, 0.0479 * Q * a**2)}


def clamped_square(coarseness: float) -> Pairs:
    a, h, t = 8000.0, 40.0, 400.0
    frame = shapely.box(-t, -t, a + t, a + t)
    wall = Wall("W", shapely.box(-t / 2, -t / 2, a + t / 2, a + t / 2).exterior, t, axial=1e6, bending=1e7)
    w, m = _at(_solved(frame, h, 0.3, 3 * coarseness, walls=(wall,)), a / 2, a / 2)
    return {"deflection": (w, 0.001265 * Q * a**4 / _rigidity(h, 0.3)), "moment in the middle": (-m, 0.0229 * Q * a**2)}


def thick_circle(coarseness: float) -> Pairs:
    """Simply supported, with a radius of 5·h: shear adds 4 % to the deflection."""
    r, h, nu = 3000.0, 600.0, 0.2
    wall = Wall("W", shapely.Point(0, 0).buffer(r, 32).exterior, 100.0, axial=1.0, bending=0.0)
    solution = _solved(shapely.Point(0, 0).buffer(r + 50, 32), h, nu, coarseness / 2, walls=(wall,))
    (w, m), rim = _at(solution, 0, 0), _at(solution, r, 0)[0]
    # The rim that runs on over the wall holds the plate with this moment: that of the load less that of the reaction.
    a = r + 50
    held = Q * ((3 + nu) / 16 - (1 - nu) / 8) * (a**2 - r**2) + (1 + nu) * Q * a**2 * np.log(r / a) / 4
    bending = (Q * r**4 * (5 + nu) / 64 + held * r**2 / 2) / (_rigidity(h, nu) * (1 + nu))
    return {
        "deflection": (w - rim, bending + Q * r**2 / (4 * _shear(h, nu))),
        "moment in the middle": (-m, (3 + nu) * Q * r**2 / 16 + held),
    }


def _blade(x: float, half: float, bending: float, span: float = np.inf) -> Column:
    """A column across a strip that is 1 m wide."""
    strips = Strips(spans=(span,) * 4, width_factor=10.0)
    return Column(f"{x}", (x, 0.0), shapely.box(x - half, -500, x + half, 500), 1e6, bending, strips)


def cantilever_strip(coarseness: float) -> Pairs:
    a, h = 2000.0, 300.0
    solution = _solved(shapely.box(-200, -500, a, 500), h, 0.0, coarseness, columns=(_blade(-100, 100, 1e9),))
    (reading,) = solution.readings
    return {
        "deflection": (_at(solution, a, 0)[0], Q * a**4 / (8 * _rigidity(h, 0)) + Q * a**2 / (2 * _shear(h, 0))),
        "m_sd": (reading.strip_moments[0], Q * a**2 / 2),
        "r_s, to the tip": (reading.zero_distances[0], a + 100),
    }


def continuous_strip(coarseness: float) -> Pairs:
    """Three equal spans on thin supports, whose springs only keep the strip from twisting."""
    a, half = 8000.0, 5.0
    columns = tuple(_blade(k * a, half, 1.0, a) for k in range(4))
    solution = _solved(shapely.box(-half, -500, 3 * a + half, 500), 100.0, 0.0, 2 * coarseness, columns=columns)
    (outer, inner, *_), (changes,) = solution.readings, solution.patterns()
    span_load = Q * 1000 * a
    return {
        "outer reaction": (outer.forces.force, 0.4 * span_load),
        "inner reaction": (inner.forces.force, 1.1 * span_load),
        "inner reaction, worst pattern": (inner.forces.force + changes[1, 0], 1.2 * span_load),
        "outer reaction, least": (outer.forces.force + changes[0, 3], -0.05 * span_load),
        "m_sd": (inner.strip_moments[2], 0.1 * Q * a**2 - 0.6 * Q * a * half),
        "r_s in the outer span": (inner.zero_distances[2], 0.2 * a),
        "r_s in the middle span": (inner.zero_distances[0], (0.5 - np.sqrt(0.05)) * a),
    }


FORMS: dict[str, Callable[[float], Pairs]] = {
    "Simply supported square": simply_supported_square,
    "Clamped square": clamped_square,
    "Thick circular plate": thick_circle,
    "Cantilever strip": cantilever_strip,
    "Continuous strip": continuous_strip,
}
