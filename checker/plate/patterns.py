"""The live load bay by bay. The worst pattern of any result is the full load without the cases that relieve it."""

from typing import NamedTuple

import numpy as np
import shapely
from scipy import sparse

from checker.plate.model import Floats, Indices, Shape
from checker.plate.nodes import Matrix
from checker.plate.system import System

_ALONE = 24
"""Up to this many bays, each is a case of its own."""
_APART = 3
"""Beyond that, bays share a case if at least so many lie between them."""


class LoadPoints(NamedTuple):
    """The points at which all loads act."""

    deflections: Matrix
    places: Floats
    loads: Indices
    """The number of each point's load, among the model's own and then its further ones."""
    sizes: Floats
    """The unfactored permanent and variable force."""
    optional: Floats
    """The design force that may be absent."""


def _case_of_each(bays: tuple[Shape, ...], reach: float) -> Indices:
    if len(bays) <= _ALONE:
        return np.arange(len(bays))
    first, second = shapely.STRtree(bays).query(np.array(bays, dtype=object), "dwithin", reach)
    near = sparse.linalg.matrix_power(Matrix((np.ones(len(first)), (first, second))), _APART).tocsr()
    cases = np.full(len(bays), -1)
    for bay, others in enumerate(np.split(near.indices, near.indptr[1:-1])):
        cases[bay] = np.setdiff1d(np.arange(len(others)), cases[others])[0]
    return cases


def cases_of(system: System, loads: LoadPoints) -> Floats:
    """Return the motions under the load that may be absent, with a column for each case. Balconies are one case."""
    model = system.model
    if not (model.sampling and model.sampling.bays and loads.optional.any()):
        return np.zeros((system.size, 0))
    bays, points = model.sampling.bays, np.flatnonzero(loads.optional)
    nearest = shapely.STRtree(bays).query_nearest(shapely.points(loads.places[points]), all_matches=False)[1]
    on_levers = np.array([any(load.lever) for load in (*model.own_loads, *model.further_loads)])
    cases = np.where(on_levers[loads.loads[points]], -1, _case_of_each(bays, model.thickness)[nearest])
    columns = np.unique(cases, return_inverse=True)[1]
    forces = Matrix((loads.optional[points], (points, columns)), shape=(len(loads.optional), columns.max() + 1))
    return system.solve((loads.deflections.T @ forces).toarray())
