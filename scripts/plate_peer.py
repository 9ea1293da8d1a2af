"""A plate on rectangular columns, analysed by PyNiteFEA. The slab must be a rectangle, and may have such openings."""

from itertools import pairwise

import numpy as np
import shapely
from Pynite import FEModel3D

from checker.plate.model import Model

RIGID = 1000
"""Over a column, the slab's modulus is this many times greater."""


def _lines(marks: set[float], size: float) -> list[float]:
    runs = [np.linspace(a, b, int(np.ceil((b - a) / size)) + 1)[:-1] for a, b in pairwise(sorted(marks))]
    return [*np.concatenate(runs).tolist(), max(marks)]


def reactions(model: Model, size: float) -> np.ndarray:
    """V, M_x and M_y of each column, in N and mm, with quadrilaterals no larger than `size`."""
    corners = shapely.get_coordinates([model.slab, *(column.section for column in model.columns)]).round(6)
    marks = np.concatenate([corners, [column.centre for column in model.columns]])
    xs, ys = (_lines(set(axis.tolist()), size) for axis in marks.T)
    peer, sections = FEModel3D(), shapely.union_all([column.section for column in model.columns])
    for name, modulus in (("slab", model.modulus), ("rigid", RIGID * model.modulus)):
        peer.add_material(name, modulus, modulus / (2 * (1 + model.poisson)), model.poisson, 0)

    def node(x: float, y: float) -> str:
        if (name := f"{x:.3f}/{y:.3f}") not in peer.nodes:
            peer.add_node(name, x, y, 0)
            peer.def_support(name, support_DX=True, support_DY=True, support_RZ=True)
        return name

    for west, east in pairwise(xs):
        for south, north in pairwise(ys):
            middle = shapely.Point((west + east) / 2, (south + north) / 2)
            if model.slab.contains(middle):
                nodes = node(west, south), node(east, south), node(east, north), node(west, north)
                material = "rigid" if sections.contains(middle) else "slab"
                quad = peer.add_quad(f"Q{len(peer.quads)}", *nodes, model.thickness, material)
                peer.add_quad_surface_pressure(quad, model.dead + model.live)
    springs = []
    for column in model.columns:
        west, south, east, north = column.section.bounds
        a, b = east - west, north - south
        springs.append((column.axial * a * b, column.bending * a * b**3 / 12, column.bending * b * a**3 / 12))
        for freedom, spring in zip(("DZ", "RX", "RY"), springs[-1], strict=True):
            peer.def_support_spring(node(*column.centre), freedom, spring)
    peer.analyze_linear(check_stability=False)
    heads = [peer.nodes[node(*column.centre)] for column in model.columns]
    # The load acts along +z here, which turns the sense of both rotations.
    return np.array([(n.DZ["Combo 1"], -n.RX["Combo 1"], -n.RY["Combo 1"]) for n in heads]) * springs
