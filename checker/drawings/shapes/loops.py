"""Areas from lines that nearly close."""

from collections.abc import Sequence
from typing import Any

import numpy as np
import shapely

from checker.drawings.limits import MAX_LINES, Crowded
from checker.drawings.shapes.outlines import FINE, GAP, clusters, grown, pairs, parts

_GRID = 0.01
_DASH_GAP = 150.0
"""The dashes of an exploded line are at most this many mm apart."""


def _noded(lines: list[Any]) -> list[Any]:
    return parts(shapely.union_all([shapely.multilinestrings(lines)], grid_size=_GRID), 1)


def _bridges(loose: Sequence[Any], edges: Sequence[Any], gap: float) -> list[Any]:
    """From the ends of the loose lines to all that they miss by at most `gap`."""
    ends = np.concatenate([shapely.get_point(loose, 0), shapely.get_point(loose, -1)])
    bridges = [
        shapely.linestrings([ends[number].coords[0], ends[number + len(loose)].coords[0]])
        for number, width in enumerate(shapely.distance(ends[: len(loose)], ends[len(loose) :]).tolist())
        if 0 < width <= gap < loose[number].length / 4
    ]
    numbers, targets = np.array(pairs(list(ends), edges, "dwithin", gap)).T
    own, other = np.array(loose)[numbers % len(loose)], np.array(edges)[targets]
    # The tip of an overshoot is near the line that it has crossed.
    wanted = ~shapely.intersects(ends[numbers], other) & ~(
        (shapely.length(own) < 3 * gap) & shapely.intersects(own, other)
    )
    spans = shapely.get_coordinates(shapely.shortest_line(ends[numbers][wanted], other[wanted])).reshape(-1, 2, 2)
    spans = np.unique(spans[(spans[:, 0] != spans[:, 1]).any(1)], axis=0)
    steps = spans[:, 1:] - spans[:, :1]
    beyond = spans[:, 1:] + steps * FINE / np.linalg.norm(steps, axis=2, keepdims=True)
    return bridges + (parts(shapely.linestrings(np.concatenate([spans, beyond], axis=1)), 1) if len(spans) else [])


def faces_of(lines: Sequence[Any]) -> tuple[list[Any], list[Any]]:
    """The faces that lines enclose, and the pieces of line that bound none.

    Small gaps are closed first, so that a figure is whole before its lines could reach for its neighbour.
    """
    if not lines:
        return [], []
    # A few thousand lines that all cross make millions of pieces.
    if len(lines) > MAX_LINES or len(pairs(lines, lines, "crosses")) > MAX_LINES:
        raise Crowded
    edges: list[Any] = []
    faces, loose, added = list[Any](), list[Any](), list(lines)
    for gap in (GAP / 12, GAP / 3, GAP, 0):
        if added:
            edges = _noded([*edges, *added])
            if len(edges) > MAX_LINES:
                raise Crowded
            enclosed, *rest = shapely.polygonize_full(edges)
            faces = parts(enclosed)
            loose = [line for line in parts(rest, 1) if line.length > 4 * FINE]
        if not loose or not gap:
            break
        added = _bridges(loose, edges, gap)
    return faces, loose


def outside(lines: Sequence[Any], areas: Sequence[Any], margin: float = GAP) -> list[Any]:
    """What is left of the lines beyond the areas, with those that meet joined."""
    near: dict[int, list[Any]] = {}
    wider: dict[int, Any] = {}
    for line, area in pairs(lines, areas, "dwithin", margin):
        if area not in wider:
            wider[area] = grown(areas[area], margin)
        near.setdefault(line, []).append(wider[area])
    left = [line.difference(shapely.union_all(near[n])) if n in near else line for n, line in enumerate(lines)]
    pieces = parts(left, 1) if left else []
    return parts(shapely.line_merge(shapely.multilinestrings(pieces)), 1) if pieces else []


def strays(lines: Sequence[Any], areas: Sequence[Any], overshoot: float = 300.0) -> list[Any]:
    """Groups of lines that the areas do not explain. A short straight line out of an area is an overshoot."""
    left = outside(lines, areas)
    attached = {line for line, _ in pairs(left, areas, "dwithin", 2 * GAP)}
    groups = []
    for group in clusters(left, GAP):
        joined = shapely.multilinestrings([left[number] for number in group])
        is_tail = all(
            number in attached
            and left[number].length <= overshoot
            and shapely.get_num_points(shapely.simplify(left[number], 1.0)) == 2
            for number in group
        )
        if not is_tail:
            groups.append(joined)
    return groups


def dashed_outlines(lines: Sequence[Any]) -> list[Any]:
    """Return the rectangles and circles whose outlines the lines draw as dashes, all the way round."""
    outlines = []
    for group in clusters(lines, _DASH_GAP):
        dashes = shapely.multilinestrings([lines[number] for number in group])
        if len(group) < 4 or not (hull := dashes.convex_hull).area:
            continue
        circle = shapely.minimum_bounding_circle(hull).centroid.buffer(shapely.minimum_bounding_radius(hull), 32)
        for area in (circle, shapely.oriented_envelope(hull)):
            is_on_it = grown(area.exterior, GAP / 5).covers(dashes) and dashes.length > 0.4 * area.length
            if is_on_it and dashes.buffer(_DASH_GAP / 2 + 1).covers(area.exterior):
                outlines.append(area)
                break
    return outlines


def loose_ends(lines: Sequence[Any]) -> list[tuple[Any, Any]]:
    """Each end that no other line touches, with the unit direction in which its line runs out."""
    ends = []
    for line in lines:
        points = shapely.get_coordinates(line)
        if not line.is_closed:
            for tip, before in ((points[0], points[1]), (points[-1], points[-2])):
                ends.append((tip, (tip - before) / (np.hypot(*(tip - before)) or 1.0)))
    tips = [shapely.points(tip) for tip, _ in ends]
    touches = np.bincount([end for end, _ in pairs(tips, lines, "dwithin", FINE)], minlength=len(ends))
    return [end for end, count in zip(ends, touches, strict=True) if count == 1]
