"""Whether a slab on masonry alone stays on it. The plate keeps the contact of the full load, and cannot tell."""

from collections.abc import Iterator
from itertools import pairwise

import numpy as np
import shapely
from shapely import affinity

from checker.mechanics.site import amounts
from checker.plate.model import Floats, Model
from checker.subjects.parts.surface import Cell, Reading, Surface

_NEAR = 1 / 4
"""The rules are only asked if the loads beyond the edge have at least this share of the moment that holds the slab."""


def _moments(model: Model, start: Floats, end: Floats) -> Floats:
    """Return the permanent and the variable moment of the loads on the left of a line, and then on its right."""
    loads = (*model.own_loads, *model.further_loads)
    shapes = np.array([affinity.translate(load.shape, *load.lever) for load in loads])
    sizes, found = np.array([(load.dead, load.live) for load in loads]), []
    along, far = (end - start) / np.hypot(*(end - start)), 2 * model.slab.length
    line = shapely.LineString([start - far * along, start + far * along])
    for side in (far, -far):
        parts = shapely.intersection(shapes, line.buffer(side, single_sided=True))
        found.append((amounts(parts, shapes) * np.nan_to_num(shapely.distance(shapely.centroid(parts), line))) @ sizes)
    return np.concatenate(found)


def tipping(surface: Surface) -> Iterator[tuple[Cell, Reading]]:
    """Yield the edge of the walls about which the slab comes nearest to tipping, with the slab furthest beyond it."""
    model = surface.layout.model
    if model.bed or model.columns or any(wall.head != "loose" for wall in model.walls):
        return
    hull = shapely.orient_polygons(shapely.GeometryCollection([wall.footprint for wall in model.walls]).convex_hull)
    edges = [(_moments(model, *ends), *ends) for ends in pairwise(shapely.get_coordinates(hull))]
    (holding, _, *tips), start, end = max(edges, key=lambda edge: edge[0][2:].sum() / max(edge[0][0], 1.0))
    if sum(tips) > _NEAR * holding:
        beyond = np.where(surface.known, surface.fields.points @ ((end - start)[::-1] * (1, -1)), -np.inf)
        row, column = map(int, np.unravel_index(beyond.argmax(), beyond.shape))
        facts = {"part_check": "tipping", "M_holding": holding, "M_tipping_G": tips[0], "M_tipping_Q": tips[1]}
        yield (row, column), surface.reading("tipping", surface.part_of[row, column], (start + end) / 2, facts)
