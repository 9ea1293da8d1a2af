"""The subject for a concentrated load on the slab, however it was typed in."""

import numpy as np
import shapely

from checker.building.model import Area, Load, Placement, Spot
from checker.mechanics.site import amounts
from checker.subjects.model import Subject
from checker.subjects.spots import PlacedFloor, as_kind, label_of, slab_at
from checker.subjects.survey import survey

_RADII = np.array([0.01, 0.35, 0.7, 1.0, 1.5, 2.2, 3.2, 5.0, 8.0])
"""The loads within circles of these radii, in effective depths, are tried as one."""
_STEP = 2.0
"""The circles' centres lie this many effective depths apart along a load."""
_MOST_CENTRES = 150
_USUAL_DEPTH = 200.0
"""It stands in where the depth is unknown, in mm. The check is then open anyway."""
_LEAST = 1.0
"""A loaded area is grown by this many mm, so that a point or a line has an outline."""


def _centres(spot: Spot, depth: float) -> Area:
    shapes = [load.shape for load in spot.loads]
    step = max(_STEP * depth, float(shapely.length(shapes).sum()) / _MOST_CENTRES)
    middles = shapely.centroid([*shapes, shapely.GeometryCollection(shapes), shapely.convex_hull(spot.area)])
    points = shapely.get_coordinates([*shapely.segmentize(shapes, step), *middles])
    return shapely.points(np.unique(points.round(1), axis=0))


def _governing(spot: Spot, placed: PlacedFloor, depth: float, factors: list[float]) -> tuple[Area, list[float]]:
    """Return the loaded area with the most force per length of its perimeter, and its permanent and variable force.

    The loads of other spots count too, where they are near enough.
    """
    loads: list[Load] = [load for other in placed.floor.spots for load in other.loads]
    shapes, centres = np.array([load.shape for load in loads]), _centres(spot, depth)
    circles = shapely.buffer(np.repeat(centres, len(_RADII)), np.tile(_RADII * depth, len(centres)), quad_segs=4)
    circle, load = shapely.STRtree(shapes).query(circles, "intersects")
    parts = shapely.intersection(shapes[load], circles[circle])
    sizes = np.array([(one.g_k, one.q_k) for one in loads])[load] * amounts(parts, shapes[load])[:, None]
    circle = np.unique(circle, return_inverse=True)[1]
    forces = np.column_stack([np.bincount(circle, part) for part in sizes.T])
    hulls = shapely.convex_hull(shapely.geometrycollections(parts, indices=circle))
    perimeters = shapely.boundary(shapely.buffer(hulls, depth / 2, quad_segs=4))
    shapely.prepare(slab := placed.floor.slab)
    is_cut = ~shapely.covers(slab, perimeters)
    perimeters[is_cut] = shapely.intersection(perimeters[is_cut], slab)
    shear = forces @ factors / np.maximum(shapely.length(perimeters), depth)
    # A circle round the middle of a long load may catch only the loads of other spots.
    worst = int(np.argmax(np.where(shapely.intersects(hulls, shapely.buffer(spot.area, _LEAST)), shear, -1).round(3)))
    return shapely.buffer(hulls[worst], _LEAST, cap_style="square", quad_segs=1), forces[worst].tolist()


def subject_of(position: Subject, spot: Spot, placed: PlacedFloor) -> Subject:
    subject = as_kind(position, "load", slab_at(position, spot, placed))
    (values,) = survey(placed.engine, [subject.rows[0].facts()], ("d_v", "gamma_G_sup", "gamma_Q"))
    factors = [values["gamma_G_sup"] or 1.0, values["gamma_Q"] or 1.0]
    area, (permanent, variable) = _governing(spot, placed, values["d_v"] or _USUAL_DEPTH, factors)
    centre = area.centroid.coords[0]
    place = Placement(spot.id, centre, subject.fact("bars_direction") or 0.0, area, is_support=False)
    facts = {"lone_load": label_of(spot), "G_k_lone": permanent, "Q_k_lone": variable}
    facts |= {"support_plan": "polygon", "x": centre[0], "y": centre[1]}
    return subject.with_facts(facts | placed.cutter.facts(place, area))._replace(place=place)
