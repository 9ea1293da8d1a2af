"""What the lines and fills of a layer mean, as a slab, as openings, as columns or as walls."""

from collections import Counter
from collections.abc import Sequence
from dataclasses import dataclass, field
from itertools import takewhile
from typing import Any

import numpy as np
import shapely

from checker.drawings.dxf.entities import Mark
from checker.drawings.notes import Notes, places
from checker.drawings.shapes.axes import THICKEST, THINNEST
from checker.drawings.shapes.loops import dashed_outlines, faces_of, loose_ends, outside, strays
from checker.drawings.shapes.outlines import (
    FINE,
    GAP,
    clusters,
    figure_of,
    filled,
    grown,
    pairs,
    parts,
    solid_of,
    tidied,
    united,
)
from checker.drawings.shapes.repair import is_thick
from units.language import tr

Reading = tuple[list[Any], list[Any]]
"""The areas, and the geometries that are not understood."""

_SMALLEST_COLUMN, _LONGEST_COLUMN = 50.0, 6000.0
_SMALLEST_OPENING = 5.0
_THINNEST_RIM = 150.0
_LARGEST_NOTCH = 2e6
"""A larger loop at the slab's edge, in mm², may as well be a terrace, so its concrete and load are kept."""


@dataclass
class Strokes:
    """In mm."""

    loops: list[Any] = field(default_factory=list)
    """The polygons of lines that close and do not cross themselves."""
    fills: list[Any] = field(default_factory=list)
    lines: list[Any] = field(default_factory=list)


def area_of(mark: Mark, factor: float) -> list[Any]:
    area: Any = shapely.Polygon()
    for ring in {ring.tobytes(): ring for ring in np.split(mark.points * factor, mark.rings)}.values():
        if len(ring) > 2:
            piece = shapely.make_valid(shapely.polygons(ring), method="structure", keep_collapsed=False)
            area = piece if area.is_empty else area.symmetric_difference(piece)
    return parts(area)


def strokes_of(marks: Sequence[Mark], factor: float, role: str) -> Strokes:
    """A polyline with a width is an area if it is wide enough, but round a column or an opening it is a bold line."""
    strokes, seen = Strokes(), set()
    for number, mark in enumerate(marks):
        if (drawn := (mark.kind, mark.points.tobytes())) in seen and mark.kind != "axis":
            continue
        seen.add(drawn)
        points = mark.points * factor
        if mark.kind == "axis" and role != "slab":
            following = takewhile(lambda one: one.kind == "wide", (marks[n] for n in range(number + 1, len(marks))))
            areas = [area for one in following for area in area_of(one, factor)]
            is_bold = role != "walls" and any(filled(area).area > 1.01 * area.area for area in areas)
            if not is_bold and any(is_thick(area, THINNEST) for area in areas):
                strokes.fills += areas if role == "walls" else map(filled, areas)
                continue
        if mark.kind == "fill":
            strokes.fills += area_of(mark, factor)
        elif mark.kind in ("line", "axis"):
            closed = len(points) > 3 and np.abs(points[0] - points[-1]).max() <= FINE
            if closed and (loop := shapely.Polygon(points[:-1])).is_valid:
                strokes.loops.append(loop)
            elif len(points) > 1 and (line := shapely.LineString(points)).length > FINE:
                strokes.lines.append(line)
    return strokes


def _enclosed(strokes: Strokes) -> list[Any]:
    """The areas that the loose lines enclose, alone or with the outlines that they touch."""
    whole = strokes.loops + strokes.fills
    if not (lines := strokes.lines) or not outside(lines, whole, 1.0):
        return []
    touched = {area for _, area in pairs(lines, whole, "dwithin", GAP)}
    faces, _ = faces_of(lines + [ring for area in sorted(touched) for ring in parts(whole[area].boundary, 1)])
    known = {face for _, face in pairs([grown(whole[area], 1.0) for area in touched], faces, "covers")}
    new = [face for number, face in enumerate(faces) if number not in known]
    return [faces[number] for number in sorted({n for _, n in pairs(new, faces, "intersects")})]


def _is_cross(lines: Any) -> bool:
    """The two diagonals of a rectangle, which alone mark a shaft between walls. A small cross may be a centre mark."""
    corners = shapely.get_coordinates(lines.convex_hull)
    if len(corners) != 5 or lines.length < 2000 or not figure_of(lines.convex_hull, 0.02):
        return False
    return bool(lines.hausdorff_distance(shapely.multilinestrings([corners[0:3:2], corners[1:4:2]])) <= GAP)


def openings_in(strokes: Strokes) -> Reading:
    """What is drawn within an opening, such as a cross or a shadow, is a part of it."""
    loose = solid_of(_enclosed(strokes))
    areas = strokes.loops + strokes.fills + loose
    areas += dashed_outlines(outside(strokes.lines, areas))
    sizes = [area.area / area.length for area in areas]
    wide = [area for area, size in zip(areas, sizes, strict=True) if size >= _SMALLEST_OPENING / 4]
    slits = [area.exterior for area, size in zip(areas, sizes, strict=True) if size < _SMALLEST_OPENING / 4]
    loose = strays(strokes.lines + [shapely.LineString(slit) for slit in slits], wide)
    shafts = [lines.convex_hull for lines in loose if _is_cross(lines)]
    return wide + shafts, [lines for lines in loose if not _is_cross(lines)]


def _sections(outlines: list[Any], fills: list[Any]) -> Reading:
    """Of shapes that touch. Where they show different sections, the smaller counts and the place is in doubt."""
    first, *others = outlines + fills
    if shapely.equals(first, others).all():
        return [filled(first)], []
    whole = [filled(area) for area in united(outlines + fills)]
    distinct: list[Any] = []
    for area in sorted(outlines + [filled(fill) for fill in fills], key=lambda area: area.area):
        is_symbol = area not in outlines and any(
            one.area > area.area and one.exterior.distance(area) < 1 for one in outlines
        )
        is_new = all(shapely.hausdorff_distance(area, other) > 1.5 * GAP for other in distinct)
        if is_new and not is_symbol and is_thick(area, 2 * _SMALLEST_COLUMN) and figure_of(area, 0.05):
            distinct.append(area)
    total = sum(area.area for area in whole)
    if len(distinct) < 2:
        alike = distinct and any(shapely.hausdorff_distance(distinct[0], area) <= 1.5 * GAP for area in whole)
        return (distinct if alike and distinct[0].area >= 0.98 * total else whole), []
    if abs(sum(area.area for area in distinct) - total) <= 0.01 * total:
        return distinct if outlines else whole, []
    return distinct[:1], whole


def _may_be_column(area: Any) -> bool:
    return bool(
        4 * area.area / area.length >= _SMALLEST_COLUMN and 2 * shapely.minimum_bounding_radius(area) <= _LONGEST_COLUMN
    )


def columns_in(strokes: Strokes) -> Reading:
    faces = _enclosed(strokes)
    # A column that is drawn within another, as in its head, is a hole in a face.
    inner = [shapely.Polygon(ring) for face in faces for ring in face.interiors]
    outlines = strokes.loops + solid_of(faces) + solid_of(inner)
    outlines += dashed_outlines(outside(strokes.lines, outlines + strokes.fills))
    shapes = outlines + strokes.fills
    columns, doubts = [], []
    for group in clusters(shapes):
        if len(group) == 1:
            columns.append(filled(shapes[group[0]]))
        else:
            own = [shapes[n] for n in group if n < len(outlines)], [shapes[n] for n in group if n >= len(outlines)]
            sections, unsure = _sections(*own)
            columns += sections
            doubts += unsure
    doubts += [area for area in columns if not _may_be_column(area)]
    loose = strays(strokes.lines, columns + doubts, 1000.0)
    # A column that does not close is still a position, which its zone leaves open.
    hulls = [lines.convex_hull for lines in loose]
    alone = set(range(len(hulls))) - {hull for hull, _ in pairs(hulls, columns, "dwithin", 2 * GAP)}
    guessed = [hulls[number] for number in sorted(alone) if hulls[number].length <= _LONGEST_COLUMN]
    return list(filter(_may_be_column, columns + guessed)), doubts + loose


def _caps(lines: Sequence[Any]) -> list[Any]:
    """Across the open ends of double lines."""
    ends = loose_ends(lines)
    tips = [shapely.points(tip) for tip, _ in ends]
    across: dict[int, tuple[float, int]] = {}
    for one, other in pairs(tips, tips, "dwithin", THICKEST):
        (tip, along), (other_tip, other_along) = ends[one], ends[other]
        ahead, aside = abs((other_tip - tip) @ along), abs((other_tip - tip) @ (-along[1], along[0]))
        if along @ other_along > 0.99 and aside >= THINNEST and ahead <= 2 * aside:
            across[one] = min((aside, other), across.get(one, (aside, other)))
    return [shapely.linestrings([ends[one][0], ends[other][0]]) for one, (_, other) in across.items()]


def _between(loops: Sequence[Any]) -> list[Any]:
    """A loop within a wall's outline is the wall's inner face."""
    loops = list({shapely.normalize(loop).wkb: loop for loop in loops}.values())
    inner: dict[int, list[int]] = {}
    for outer, hole in pairs(loops, loops, "contains_properly"):
        if loops[outer].exterior.distance(loops[hole]) >= THINNEST and is_thick(loops[hole], THINNEST):
            inner.setdefault(outer, []).append(hole)
    depths = np.bincount([hole for holes in inner.values() for hole in holes], minlength=len(loops))
    return [
        piece
        for number, loop in enumerate(loops)
        if depths[number] % 2 == 0
        for piece in parts(loop.difference(shapely.union_all([loops[hole] for hole in inner.get(number, ())])))
    ]


def walls_in(strokes: Strokes) -> Reading:
    rings = _between(strokes.loops)
    areas = [area for area in rings if not is_thick(area, 1.25 * THICKEST)] + strokes.fills
    # An outline too thick for a wall may be one face of a wall whose other face is loose lines.
    thick = [ring for area in rings if is_thick(area, 1.25 * THICKEST) for ring in parts(area.boundary, 1)]
    lines = strokes.lines + thick
    if outside(lines, areas, 1.0):
        _, loose = faces_of(lines)
        loose = [line for line in loose if line.length > 2 * GAP]
        faces = _enclosed(Strokes(areas, [], lines + _caps(loose)))
        faces = [face for face in faces if not is_thick(face, 1.25 * THICKEST)]
        around = [filled(area) for area in united(faces + areas)]
        rims = [area.exterior for area in around]
        # A narrow shaft is as slender as a wall, but it is wider than the walls all round it.
        outer = {face for _, face in pairs(rims, faces, "dwithin", 1.0)}
        holes = [shapely.Polygon(ring) for face in faces if is_thick(face, THINNEST) for ring in face.interiors]
        shafts = {face for _, face in pairs([grown(hole, 1.0) for hole in holes], faces, "covers")}
        shafts |= {n for n, face in enumerate(faces) if n not in outer and is_thick(face, THICKEST / 2)}
        areas += [face for number, face in enumerate(faces) if number not in shafts]
    walls = [tidied(area) for area in united(areas, GAP / 5)]
    return walls, strays(lines, walls, 1000.0)


def _open_outline(loose: Sequence[Any], lines: Sequence[Any], notes: Notes) -> Exception:
    """Names the ends that lie nearest to each other, since overshoots end freely too."""
    tips = [shapely.points(tip) for tip, _ in loose_ends([line for line in loose if line.length > 4 * GAP])]
    if len(tips) > 1:
        distances = shapely.STRtree(tips).query_nearest(tips, return_distance=True, exclusive=True, all_matches=False)[
            1
        ]
        tips = [tips[number] for number in np.argsort(distances, kind="stable")]
    return notes.refusal(
        tr(
            "the slab's outline does not close: its lines end at {places}. Join them; only gaps up to "
            "{gap} mm are closed",
            places=places(tips[:6] or lines[:1]),
            gap=int(GAP),
        )
    )


def slabs_in(strokes: Strokes, supports: Sequence[Any], notes: Notes) -> Reading:
    """A loop within the slab is a hole. Any other line in it may be a joint or a step."""
    rings = [ring for area in strokes.loops + strokes.fills for ring in parts(area.boundary, 1)]
    near = Counter(ring for ring, _ in pairs(rings, rings + strokes.lines, "dwithin", GAP))
    # Loops that meet no other line need no mending.
    apart = [shapely.Polygon(ring) for number, ring in enumerate(rings) if near[number] == 1]
    lines = strokes.lines + [ring for number, ring in enumerate(rings) if near[number] > 1]
    faces, loose = faces_of(lines)
    holes = solid_of([shapely.Polygon(ring) for face in faces for ring in face.interiors])
    whole = solid_of(faces) + apart
    enclosed = {inner for _, inner in pairs(whole, whole, "contains_properly")}
    shells = [tidied(area) for number, area in enumerate(whole) if number not in enclosed]
    holes += [whole[number] for number in sorted(enclosed)]
    beyond = strays(loose, shells, 2000.0)
    carried = {support for _, support in pairs(shells, supports, "intersects")}
    hulls = [shapely.multilinestrings(parts(beyond, 1)).convex_hull] if beyond else []
    largest = max((shell.length for shell in shells), default=0.0)
    left_out = any(support not in carried for _, support in pairs(hulls, supports, "intersects"))
    if not shells or left_out or (not carried and sum(line.length for line in beyond) > largest):
        raise _open_outline(loose, lines, notes)
    loops = [loop for number, loop in enumerate(strokes.loops) if near[number] > 1]
    at_edge = {loop for _, loop in pairs([shell.exterior for shell in shells], loops, "dwithin", GAP)}
    holes += [
        loops[inner]
        for outer, inner in pairs([grown(loop, 1.0) for loop in loops], loops, "covers")
        if loops[inner].area < loops[outer].area / 2 and (inner not in at_edge or loops[inner].area <= _LARGEST_NOTCH)
    ]
    # A loop with a support in it is no hole. It may be a step, or a second line of the edge.
    covered = pairs(holes, supports, "covers")
    standing = {hole for hole, support in covered if holes[hole].area > 1.1 * supports[support].area}
    # Nor is a large one that would leave only a thin rim of slab, with no wall under it.
    rims = shapely.union_all([shell.exterior for shell in shells]).difference(shapely.union_all(grown(supports, GAP)))
    standing |= {
        number
        for number, hole in enumerate(holes)
        if hole.area > _LARGEST_NOTCH and rims.intersection(grown(hole, _THINNEST_RIM)).length > 1000.0
    }
    doubts = united([hole for number, hole in enumerate(holes) if number in standing])
    holes = united([hole for number, hole in enumerate(holes) if number not in standing])
    if large := [hole for hole in holes if hole.area > _LARGEST_NOTCH]:
        notes.tell(tr("these outlines on the slab's layer are read as holes: {places}", places=places(large)))
    slabs = []
    for shell in shells:
        slabs += parts(shell.difference(shapely.union_all([hole for hole in holes if shell.intersects(hole)])))
    edges = [shapely.buffer(shell.exterior, FINE, join_style="mitre") for shell in shells]
    return slabs, doubts + _inside(lines, shells, holes + doubts + edges) + beyond


def _inside(lines: Sequence[Any], shells: Sequence[Any], explained: Sequence[Any]) -> list[Any]:
    left = strays(lines, explained)
    return [
        left[number] for number in sorted({n for _, n in pairs([grown(s, -GAP) for s in shells], left, "intersects")})
    ]
