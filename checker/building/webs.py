"""Whether a beam takes the slab's load off a support. Lengths are in mm."""

import numpy as np
import shapely

from checker.building.model import Area, Beam, Floor

_TOUCH = 50.0


def passes_over(beam: Beam, support: Area, floor: Floor, h: float) -> bool:
    """Return whether a slab of the thickness h hands its load to the web beside a support, and cannot punch round it.

    So the support is at most h wider than the web, and within h beyond it the web, a wall or the slab's edge follows.
    """
    axis = shapely.get_coordinates(shapely.remove_repeated_points(shapely.LineString(beam.axis)))
    longer = axis.copy()
    longer[[0, -1]] += axis[[0, -1]] - axis[[1, -2]]
    if not support.within(shapely.LineString(longer).buffer((beam.thickness + h) / 2 + _TOUCH, cap_style="flat")):
        return False
    webs = [other.area for other in (*floor.beams, *floor.walls)]
    for end, before in (axis[:2], axis[:-3:-1]):
        if support.dwithin(shapely.Point(end), beam.thickness):
            along = np.subtract(end, before) / np.hypot(*np.subtract(end, before))
            ahead = ((shapely.get_coordinates(support) - end) @ along).max()
            beyond = shapely.Point(end + along * (max(ahead, 0) + h))
            if floor.slab.intersects(beyond) and not shapely.intersects(webs, beyond).any():
                return False
    return True
