"""What is read off a solved plate: the forces on the supports, the moments round them, and fields to draw."""

from functools import cached_property
from math import cos, inf, sin

import numpy as np
import shapely
from numpy.typing import NDArray
from scipy import ndimage, sparse

from checker.plate.geometry.layout import segments
from checker.plate.model import (
    Column,
    Combination,
    Fields,
    Floats,
    Forces,
    Model,
    Reading,
    Shape,
    Step,
    Support,
    WallHead,
    loads_within,
    stations,
)
from checker.plate.nodes import Matrix
from checker.plate.system import System

STEP = 1 / 20
"""Between the points of a line, in thicknesses of the slab."""
REACH = 80
"""How far a zero is looked for, in thicknesses."""
SHEAR_WINDOW = 1 / 2
"""The length over which the greatest shear is a mean, in thicknesses."""
NOISE = 0.01
"""A moment sags once it is below this share of the greatest on its line. That of a cantilever only fades away."""
GRID_POINTS = 12_000


def _axes(angle: float) -> Floats:
    """Return the unit vectors of `ANTICLOCKWISE`."""
    c, s = cos(angle), sin(angle)
    return np.array([(c, s), (-s, c), (-c, -s), (s, -c)])


def _hogging(moments: Floats, along: Floats) -> Floats:
    """Return the design moment for bars in a direction: theirs, plus the size of the twisting moment."""
    (x, y, twist), (c, s) = moments.T, along
    return np.asarray(x * c * c + y * s * s + 2 * twist * c * s + abs((y - x) * c * s + twist * (c * c - s * s)))


def _stations(line: Shape, inside: Shape, step: float) -> tuple[Floats, Floats, Floats]:
    """Return points along a part of an area's outline, their outward normals, and the lengths that they stand for."""
    ends = segments(shapely.segmentize(shapely.line_merge(line), step))
    points, along = ends.mean(axis=1), ends[:, 1] - ends[:, 0]
    lengths = np.hypot(*along.T)
    normals = along[:, ::-1] * [1, -1] / np.maximum(lengths, 1e-9)[:, None]
    outward = np.where(shapely.contains_xy(inside, *(points + normals * step / 10).T), -1, 1)
    return points, normals * outward[:, None], lengths


def _entering(system: System, head: WallHead) -> Matrix:
    """Return the shear that reaches the area along the wall or beam, and not across the perimeter."""
    step = STEP * system.model.thickness
    cuts = head.area.boundary - head.perimeter.buffer(step / 100)
    # Nothing crosses a free edge.
    cuts -= system.model.slab.boundary.intersection(head.area.buffer(step)).buffer(step / 2)
    points, normals, lengths = _stations(cuts, head.area, step)
    found = Matrix([lengths]) @ system.shear_across(points, normals)
    for beam in system.model.beams:
        axis = system.layout.axes[beam]
        along = np.diff(shapely.get_coordinates(axis)[[0, -1]], axis=0) / axis.length
        for point in shapely.get_coordinates(axis.intersection(cuts))[:, None]:
            outward = -along if shapely.contains_xy(head.area, *(point + along * step / 10)[0]) else along
            found += beam.shear * system.strains(point, system.mesh.find_nearest(point), outward)
    return Matrix(found)


def _force_at_wall(system: System, head: WallHead) -> Matrix:
    """Return what the supports within the perimeter carry, less what reaches them along the wall."""
    if head.stands:
        return _entering(system, head)
    points, elements, weights = system.quadrature(head.area)
    carried = Matrix([weights * system.bed_moduli[elements]]) @ system.deflections(points, elements)
    carried += Matrix([system.bearing * system.share_within(head.area)]) @ system.at_springs
    sections = np.array([column.section for column in system.model.columns], dtype=object)
    shares = shapely.area(shapely.intersection(sections, head.area)) / shapely.area(sections)
    return Matrix(carried + Matrix([shares]) @ system.column_forces[::3] - _entering(system, head))


def reaction_operator(system: System) -> Matrix:
    """Return the matrix that gives the three `Forces` of each support in turn from the plate's motion."""
    turns = [np.zeros((0, 0))]
    for column in system.model.columns:
        east, north = _axes(column.strips.direction)[:2]
        turns.append(np.array([(1, 0, 0), (0, *-north), (0, *east)]))
    rows = [sparse.block_diag([sparse.coo_array(turn) for turn in turns], format="csr") @ system.column_forces]
    for head in system.model.heads:
        rows += [_force_at_wall(system, head), Matrix((2, system.size))]
    return Matrix(sparse.vstack([*rows, Matrix((3 * len(system.model.feet), system.size))]))


def _applied(model: Model) -> Floats:
    """Return what stands on the slab at each support, by support, force and part of the load."""
    found = np.zeros((len(model.supports), 3, 2))
    for number, head in enumerate(model.heads, len(model.columns)):
        found[number, 0] = loads_within(model.loads, head.area) if head.stands else 0
    for number, foot in enumerate(model.feet, len(model.columns) + len(model.heads)):
        found[number] = np.transpose([foot.permanent, foot.variable])
    return found


class Response:
    """The plate under one combination of its loads. It can be asked for forces, and for fields at any points."""

    def __init__(self, system: System, reactions: Matrix, motions: Floats, combination: Combination) -> None:
        self.system, self.combination, self.motion = system, combination, motions @ combination
        forces = (reactions @ self.motion).reshape(-1, 3) + _applied(system.model) @ combination
        self.forces = [Forces(*three) for three in forces.tolist()]
        """Those of each of the model's supports."""
        self.thickness = system.model.thickness
        self.step = STEP * self.thickness

    @cached_property
    def spring_forces(self) -> Floats:
        return np.asarray(self.system.bearing * (self.system.at_springs @ self.motion))

    @cached_property
    def moments(self) -> Floats:
        return self.system.moments(self.motion)

    def wall_forces(self, outside: Shape | None = None) -> list[float]:
        """Return the whole force of each wall, or the part that it takes outside an area."""
        system, total = self.system, np.zeros(len(self.system.model.walls))
        for sign, area in ((1, None), *([] if outside is None else [(-1, outside)])):
            points, elements, weights = system.quadrature(area)
            forces = weights * system.bed_moduli[elements] * (system.deflections(points, elements) @ self.motion)
            total += sign * np.bincount(system.wall_of[elements] + 1, forces, len(total) + 1)[1:]
            forces = self.spring_forces * (1 if area is None else system.share_within(area))
            total += sign * np.bincount(system.springs.wall + 1, forces, len(total) + 1)[1:]
        return list(map(float, total))

    def forces_at_stations(self) -> list[Floats]:
        """Return for each wall the forces of its stations. A force between two middles is shared by the lever rule."""
        system, found = self.system, []
        points, elements, weights = system.quadrature()
        on = np.flatnonzero(system.wall_of[elements] >= 0)
        forces = (
            weights[on] * system.bed_moduli[elements[on]] * (system.deflections(points[on], elements[on]) @ self.motion)
        )
        points, forces = (
            np.concatenate([points[on], system.springs.points]),
            np.concatenate([forces, self.spring_forces]),
        )
        walls = np.concatenate([system.wall_of[elements[on]], system.springs.wall])
        for number, wall in enumerate(system.model.walls):
            middles = np.concatenate([(cuts[1:] + cuts[:-1]) / 2 for cuts in stations(wall.axis, system.model.station)])
            marks, own = shapely.line_locate_point(wall.axis, shapely.points(middles)), walls == number
            places = np.interp(
                shapely.line_locate_point(wall.axis, shapely.points(points[own])), marks, range(len(marks))
            )
            before, shares = places.astype(np.intp), places % 1
            both = np.concatenate([before, before + 1]), np.concatenate([1 - shares, shares]) * np.tile(forces[own], 2)
            found.append(np.bincount(*both, len(marks) + 1)[:-1].astype(float))
        return found

    def shear_along(self, line: Shape, inside: Shape) -> tuple[Floats, Floats]:
        """Return the shear per length that enters an area across a part of its outline, and the lengths."""
        points, normals, lengths = _stations(line, inside, self.step)
        on_slab = self.system.mesh.find(points) >= 0
        return (self.system.shear_across(points, normals) @ self.motion)[on_slab], lengths[on_slab]

    def pressures(self, area: Shape | None = None) -> tuple[Floats, Floats]:
        """Return the pressure of the ground at points of an area or of the slab, and the areas that they stand for."""
        system = self.system
        points, elements, weights = system.quadrature(area)
        moduli = np.array([part.bed for part in system.model.parts])[system.part_of[elements]]
        return moduli * np.maximum(system.deflections(points, elements) @ self.motion, 0), weights

    def net_pressure(self, area: Shape) -> float:
        if not (model := self.system.model).bed:
            return 0.0
        pressures, areas = self.pressures(area)
        own = loads_within(
            [*model.spread_loads, *(load for load in model.loads if load.shape.area and not load.from_above)], area
        )
        return float((pressures @ areas - own @ self.combination) / areas.sum())

    def reading(self, support: Support, forces: Forces) -> Reading:
        strips, axes = support.strips, _axes(support.strips.direction)
        section = shapely.convex_hull(support.section)
        zeros = [
            self.zero_distance(support, section, axis, span) for axis, span in zip(axes, strips.spans, strict=True)
        ]
        counted = [
            zeros[side - 2] if idle and not strips.idle[side - 2] else zeros[side]
            for side, idle in enumerate(strips.idle)
        ]
        width = strips.width_factor * float(np.prod(counted)) ** (1 / 4)

        def at(place: Support | Step, steps: tuple[Reading, ...] = ()) -> Reading:
            face = shapely.convex_hull(place.section)
            means = [
                self.strip_moment(support, face, axis, min(width, strips.width_limits[side % 2]))
                for side, axis in enumerate(axes)
            ]
            shear = self.uneven_shear(place, support.stands) if isinstance(place, WallHead | Step) else (1.0, 0.0)
            pressure = 0.0 if isinstance(place, Column) else self.net_pressure(place.area)
            return Reading(forces, tuple(zeros), tuple(means), *shear, pressure, steps)

        return at(support, tuple(map(at, support.steps)))

    @cached_property
    def _over_loose_walls(self) -> Shape:
        area = shapely.union_all([wall.footprint for wall in self.system.model.walls if wall.head != "fixed"])
        shapely.prepare(area)
        return area

    def hogging(self, points: Floats, along: Floats, stands: bool) -> tuple[Floats, NDArray[np.bool_]]:
        """Return the design moment, unknown off the slab and over columns; and which points lie over a support.

        Round what stands on the slab, it is the moment that stretches the underside.
        """
        system, elements = self.system, self.system.mesh.find(points)
        moments = _hogging((-1 if stands else 1) * system.at(self.moments, points, elements), along)
        is_borne = (system.column_of[elements] >= 0) | (system.wall_of[elements] >= 0)
        return moments, (elements >= 0) & (is_borne | shapely.contains_xy(self._over_loose_walls, *points.T))

    def zero_distance(self, support: Support, section: Shape, along: Floats, span: float) -> float:
        """Return the distance to the first zero, else to mid-span or to the edge. An opening on the way is no zero."""
        centre = np.array(support.centre)
        face = max(float(((shapely.get_coordinates(section) - centre) @ along).max()), self.step)
        distances = np.arange(
            face + self.step / 10, max(min(span, REACH * self.thickness), face + self.step), self.step
        )
        points = centre + distances[:, None] * along
        moments, supported = self.hogging(points, along, support.stands)
        on_slab = supported | ~np.isnan(moments)
        # A wall that runs on from the support itself is not the next one.
        if (arrivals := np.flatnonzero(supported[1:] & ~supported[:-1])).size:
            span = min(span, distances[arrivals[0] + 1])
        # At a free edge the moment is zero whatever the span does.
        near_edge = ndimage.binary_dilation(~on_slab, iterations=round(1 / STEP))
        noise = NOISE * float(np.abs(np.nan_to_num(moments[distances <= span])).max(initial=0))
        sagging = np.flatnonzero((moments < -noise) & ~near_edge & (distances <= span))
        if not sagging.size:
            last = np.flatnonzero(on_slab & (distances <= span / 2))
            return float(distances[last[-1]] + self.step / 2) if last.size else face
        if not (hogging := np.flatnonzero(moments[: sagging[0]] > 0)).size:
            return face
        here, beyond = moments[hogging[-1] : hogging[-1] + 2]
        return float(distances[hogging[-1]] + self.step * (here / (here - beyond) if beyond <= 0 else 0.5))

    def strip_moment(self, support: Support, section: Shape, along: Floats, width: float) -> float:
        """Return the mean moment along the face of the rectangle of equal area, or round the section if that is out."""
        centre, across = np.array(support.centre), along[::-1] * [-1, 1]
        corners = (shapely.get_coordinates(section) - centre) @ np.array([along, across]).T
        low, high = corners.min(axis=0), corners.max(axis=0)
        face = (low[0] + high[0] + (high[0] - low[0]) * np.sqrt(section.area / np.prod(high - low))) / 2
        count = int(width / self.step) + 1
        offsets = ((np.arange(count) + 0.5) / count - 0.5) * width
        (x0, y0), (x1, y1) = corners[:-1].T[:, :, None], corners[1:].T[:, :, None]
        crossings = x0 + (x1 - x0) * (offsets - y0) / np.where(y1 == y0, 1, y1 - y0)
        outline = np.where((y0 - offsets) * (y1 - offsets) < 0, crossings, -inf).max(axis=0)
        distances = np.maximum(face, outline) + self.step / 10
        points = centre + distances[:, None] * along + offsets[:, None] * across
        moments = self.hogging(points, along, support.stands)[0]
        known = moments[~np.isnan(moments)]
        return max(float(known.mean()), 0.0) if known.size else 0.0

    def uneven_shear(self, head: WallHead | Step, stands: bool) -> tuple[float, float]:
        """Return the mean shear across the perimeter over the greatest, and the greatest."""
        line, area = head.perimeter, head.area
        if stands and head.section.length < self.thickness:
            # The shear of a point load has no bound, and no mesh gives it evenly so near. It is read further out.
            area = area.buffer(self.thickness)
            line = area.boundary
        shear, lengths = self.shear_along(line, area)
        way, total = (np.concatenate([[0], np.cumsum(parts)]) for parts in (lengths, shear * lengths))
        total *= -1 if stands else 1
        if not way[-1]:
            return 1.0, 0.0
        window = min(SHEAR_WINDOW * self.thickness, way[-1])
        starts = np.linspace(0, way[-1] - window, len(way))
        greatest = float((np.interp(starts + window, way, total) - np.interp(starts, way, total)).max() / window)
        mean = float(total[-1] / way[-1])
        # Further in, the same force crosses a shorter line, and what the slab round it adds stays the same.
        added = 0.0 if line is head.perimeter else float(total[-1]) / head.perimeter.length - mean
        return (min((mean + added) / (greatest + added), 1.0) if mean > 0 else 1.0), greatest + added

    def fields_at(self, points: Floats) -> Floats:
        """Return the deflection and the design moments in x and y, by kind and point."""
        system, elements = self.system, self.system.mesh.find(points)
        moments = (-1 if system.model.bed else 1) * system.at(self.moments, points, elements)
        deflection = system.at(self.motion[3 * system.nodes, None], points, elements)[:, 0]
        return np.array([deflection, *(_hogging(moments, along) for along in np.eye(2))])


def grid_over(slab: Shape) -> tuple[Floats, float]:
    """Return points by row and column, and their spacing."""
    west, south, east, north = slab.bounds
    step = float(np.ceil(np.sqrt((east - west) * (north - south) / GRID_POINTS)))
    x, y = (np.arange(low - step / 2, high + step, step) for low, high in ((west, east), (south, north)))
    return np.stack(np.meshgrid(x, y), axis=-1), step


def fields(grid: Floats, step: float, values: Floats) -> Fields:
    """Each field goes on a little beyond the slab and over the columns, so that its contours reach the edges."""
    filled = []
    for field in values.reshape(-1, *grid.shape[:2]):
        distances, nearest = ndimage.distance_transform_edt(np.isnan(field), return_indices=True)
        filled.append(np.where(distances < 4, field[tuple(nearest)], np.nan))
    return Fields((float(grid[0, 0, 0]), float(grid[0, 0, 1])), step, *filled)
