"""Before the analysis: a model in axes of its own, and what makes it unfit."""

from dataclasses import replace
from math import cos, sin
from typing import TypeVar

import numpy as np
import shapely

from checker.plate.geometry.layout import AT_SUPPORTS, AT_WALLS, LARGEST
from checker.plate.model import Column, Floats, Foot, Load, Model, ModelError, Point, Sampling, Shape, Step, WallHead

MAX_ELEMENTS = 200_000
"""As estimated. A slab of 280 mm on columns 6 m apart reaches it at about 24,000 m², which takes some 3.5 GB."""
LEAST_SHARE = 0.02
"""At least this share of a column's section or a wall's bed must lie under the slab."""
AnySupport = TypeVar("AnySupport", Column, WallHead, Foot)


class Frame:
    """Axes along the bars, from the slab's centroid. Turning or shifting a floor then leaves its mesh as it is."""

    def __init__(self, model: Model) -> None:
        self.angle, self.origin = model.direction, shapely.get_coordinates(model.slab.centroid)[0]
        self.turn = np.array([(cos(self.angle), -sin(self.angle)), (sin(self.angle), cos(self.angle))])

    def points(self, points: Floats) -> Floats:
        return np.asarray(((points - self.origin) @ self.turn).round(4))

    def in_plan(self, points: Floats) -> Floats:
        return np.asarray(points @ self.turn.T + self.origin)

    def shape(self, shape: Shape) -> Shape:
        return shapely.transform(shape, self.points)

    def support(self, support: AnySupport) -> AnySupport:
        x, y = self.points(np.array(support.centre)).tolist()
        strips = replace(support.strips, direction=support.strips.direction - self.angle)
        steps = tuple(Step(*map(self.shape, (step.section, step.area, step.perimeter))) for step in support.steps)
        return replace(support, centre=(x, y), section=self.shape(support.section), strips=strips, steps=steps)

    def area(self, shape: Shape) -> Shape:
        return shapely.make_valid(self.shape(shape), method="structure", keep_collapsed=False)

    def load(self, load: Load) -> Load:
        x, y = (np.array(load.lever) @ self.turn).tolist()
        return replace(load, shape=self.shape(load.shape), lever=(x, y))

    def sampling(self, sampling: Sampling) -> Sampling:
        bays, sections, lines = (
            tuple(map(self.shape, shapes)) for shapes in (sampling.bays, sampling.sections, sampling.loaded_lines)
        )
        supports, near = self.shape(sampling.supports), self.shape(sampling.near_supports)
        return Sampling(sampling.direction - self.angle, sampling.step, bays, supports, sections, lines, near)

    def model(self, model: Model) -> Model:
        heads = [replace(h, area=self.shape(h.area), perimeter=self.shape(h.perimeter)) for h in model.heads]
        return replace(
            model,
            slab=self.area(model.slab),
            columns=tuple(map(self.support, model.columns)),
            walls=tuple(replace(wall, axis=self.shape(wall.axis)) for wall in model.walls),
            heads=tuple(map(self.support, heads)),
            loads=tuple(map(self.load, model.loads)),
            direction=0.0,
            regions=tuple(replace(region, shape=self.area(region.shape)) for region in model.regions),
            beams=tuple(replace(beam, axis=self.shape(beam.axis)) for beam in model.beams),
            feet=tuple(self.support(replace(foot, area=self.shape(foot.area))) for foot in model.feet),
            overhangs=self.shape(model.overhangs),
            sampling=model.sampling and self.sampling(model.sampling),
        )


def _place(shape: Shape) -> Point:
    x, y = shapely.get_coordinates(shape.representative_point())[0].tolist()
    return x, y


def estimated_elements(model: Model) -> int:
    """Without meshing: those of the spans, and those of the finer zones."""
    h = model.thickness
    round_supports = sum(130 + 5 * support.section.length / (AT_SUPPORTS * h) for support in model.supports)
    lines = [*(w.axis for w in model.walls), *(b.axis for b in model.beams), *(r.shape for r in model.regions)]
    along_walls = sum(8 * line.length / (AT_WALLS * h) for line in lines)
    at_corners = 15 * shapely.get_num_coordinates(shapely.simplify(model.slab, h / 10))
    return int(model.slab.area / (0.36 * (LARGEST * h) ** 2) + round_supports + along_walls + at_corners)


def _stands(piece: Shape, model: Model) -> bool:
    """Whether the supports hold a piece against sinking and against tilting either way."""
    walls = [wall for wall in model.walls if wall.footprint.intersection(piece).area > 0]
    columns = [column for column in model.columns if column.section.intersection(piece).area > 0]
    if model.bed or any(wall.head == "fixed" for wall in walls) or any(column.bending > 0 for column in columns):
        return True
    # Pinned heads must span an area, and be more than the slab's thickness out of line.
    lines = [wall.axis.intersection(piece.buffer(wall.thickness / 2)) for wall in walls]
    spanned = shapely.GeometryCollection([*lines, *(shapely.Point(column.centre) for column in columns)]).convex_hull
    return bool(spanned.area > spanned.length * model.thickness / 4)


def faults(model: Model) -> list[ModelError]:
    """All that keeps a model from being analysed. It is quick."""
    if estimated_elements(model) > MAX_ELEMENTS:
        return [ModelError("too_large", place=_place(model.slab))]
    slab, found = model.slab, []
    for column in (support for support in model.supports if not isinstance(support, WallHead)):
        if column.section.intersection(slab).area <= LEAST_SHARE * column.section.area:
            found.append(ModelError("column_outside", column.name, column.centre))
    for wall in model.walls:
        if wall.footprint.intersection(slab).area <= LEAST_SHARE * wall.thickness**2:
            found.append(ModelError("wall_outside", wall.name, _place(wall.axis)))
    near = slab.buffer(model.thickness) if model.loads else slab
    for load in model.loads:
        if load.shape.area and not load.shape.intersection(slab).area:
            found.append(ModelError("load_outside", load.name, _place(load.shape)))
        elif not load.shape.area and not near.covers(load.shape):
            found.append(ModelError("load_outside", load.name, _place(load.shape - near)))
    loose = [piece for piece in shapely.get_parts(slab) if not _stands(piece, model)]
    return found + [ModelError("unstable", place=_place(piece)) for piece in loose]
