"""The places that govern one-way shear along walls, steps, loads and ducts, and across necks."""

from collections.abc import Iterator, Sequence
from functools import cached_property

import numpy as np
import shapely

from checker.building.model import LAYERS, Area
from checker.plate.model import Floats, Indices
from checker.subjects.model import Facts
from checker.subjects.parts.bending import Stressed
from checker.subjects.parts.surface import Mask, Reading, Surface, mean_along, nearest_known

_DUCTS_AT_SUPPORTS = 3.0
"""Within so many times the reach of near loads, a duct is left to the check of the support."""


class Shear:
    """Its arrays have an item for each point of the sections."""

    def __init__(self, surface: Surface, stressed: Sequence[Stressed], perimeters: Area, panels: Area) -> None:
        """`perimeters` is what the punching positions cover at their supports, and `panels` at their steps."""
        self.surface, self.stressed, self.sections = surface, stressed, surface.layout.sections
        lines = [(number, line) for number, section in enumerate(self.sections) for line in section.lines]
        counts = [len(line) for _, line in lines]
        self.points = np.concatenate([line for _, line in lines])
        self.section_of = np.repeat([number for number, _ in lines], counts)
        along = np.concatenate([np.gradient(line, axis=0) for _, line in lines])
        lengths = np.hypot(*along.T)
        self.across = along[:, ::-1] * (-1, 1) / lengths[:, None]
        numbers = np.arange(surface.known.size).reshape(surface.known.shape)
        self._nearest = nearest_known(numbers, surface.known)
        self.cells = self._cells_at(self.points)
        self.parts = surface.part_of[self.cells]
        kinds = np.array([section.kind for section in self.sections])[self.section_of]
        self.is_duct, near = kinds == "duct", surface.of_parts("a_near_load")[self.cells]
        # Round a column the shear spreads in all directions, which a section that only passes by does not measure.
        reach = np.where(np.isin(kinds, ("wall", "width")), 0.0, near * np.where(self.is_duct, _DUCTS_AT_SUPPORTS, 1))
        places: Area = shapely.points(self.points)
        self.judged = np.asarray(~(shapely.distance(perimeters, places) <= reach))
        self.judged &= ~(shapely.distance(panels, places) <= np.where(kinds == "wall", 0.0, near))
        # The perimeter round a wall's end runs about where the section does, so the piece of wall in it decides.
        if (at_walls := self.judged & (kinds == "wall")).any():
            feet = shapely.get_point(shapely.shortest_line(places[at_walls], surface.layout.walls), 1)
            self.judged[at_walls] = ~shapely.dwithin(perimeters, feet, 1.0)
        runs, self.is_neck = np.repeat(np.arange(len(lines)), counts), np.isin(kinds, ("neck", "width"))
        # A neck counts as a whole or not at all.
        self.judged &= ~(self.is_neck & (np.bincount(runs, ~self.judged) > 0)[runs])
        self.runs = np.where(self.judged, runs * len(surface.facts) + self.parts, -1)
        self._widths = np.where(self.is_neck, len(runs), surface.of_parts("b_mean_shear")[self.cells] / lengths)

    def _cells_at(self, points: Floats) -> tuple[Indices, Indices]:
        rows, columns = np.unravel_index(self._nearest[self.surface.cells_at(points)], self._nearest.shape)
        return rows, columns

    def _mean(self, values: Floats) -> Floats:
        return np.nan_to_num(mean_along(values, self.runs, self._widths))

    @cached_property
    def forces(self) -> tuple[Floats, Floats, Floats]:
        """The principal shear under its worst pattern, the same without the loads near a support, and its angle."""
        across, along, near = map(self._mean, self.surface.fields.shear.T)
        along, both = along * ~(self.is_duct | self.is_neck), np.array([across, -across])
        for case in map(self._mean, self.surface.fields.shear_cases.T):
            both += np.maximum([-case, case], 0)
        sign, greatest = np.where(both[0] >= both[1], 1, -1), both.max(axis=0)
        without = np.maximum(greatest - np.maximum(sign * near, 0), 0)
        tangents = self.across[:, ::-1] * (1, -1)
        x, y = self.surface.axes @ ((sign * greatest)[:, None] * self.across + along[:, None] * tangents).T
        return np.hypot(greatest, along), np.hypot(without, along), np.arctan2(np.abs(y), np.abs(x))

    def _lines_across(self, back: Floats, ahead: Floats) -> Area:
        ends = np.column_stack([-back, ahead])[..., None] * self.across[:, None]
        return shapely.linestrings(self.points[:, None] + ends)

    @cached_property
    def ducts(self) -> tuple[Floats, Floats, Mask]:
        """In the width of the mean: the size of the ducts, the share that they take, and whether one has no size."""
        sizes, unsized = np.zeros((2, len(self.points)))
        if ducts := self.surface.layout.floor.ducts:
            reach = np.full(len(self.points), self.surface.layout.offset)
            tree = shapely.STRtree(self._lines_across(reach, 2 * reach))
            for duct in ducts:
                size = duct.diameter or self.surface.layout.offset
                cut = tree.query(shapely.LineString(duct.axis), "dwithin", size / 2)
                (sizes if duct.diameter else unsized)[cut] = np.maximum(sizes[cut], size)
        shares = self._mean(((sizes > 0) | (unsized > 0)).astype(float))
        return self._mean(sizes**2) / np.maximum(self._mean(sizes), 1e-9), shares, self._mean(unsized) > 1e-6

    @cached_property
    def layers(self) -> Indices:
        """The number of the layer that the shear strains: in its direction, and at the face that works harder."""
        axes, places = (self.forces[2] > np.pi / 4).astype(np.intp), np.arange(len(self.points))
        if self.stressed[0].layer.words["bars_given"]:
            work = np.array([np.where(s.layer.area[self.cells] > 0, s.ratio[self.cells], -1) for s in self.stressed])
        else:
            work = np.array([one.moments[self.cells] for one in self.stressed])
        return np.asarray(axes + 2 * (work[axes + 2, places] > work[axes, places]))

    def _bars_end(self, one: Stressed) -> Mask:
        """Bars that end over the support, or at the edge, do not end at the section."""
        layout, zones = self.surface.layout, [area for _, area in one.layer.zones if area is not None]
        if not zones:
            return np.zeros(len(self.points), bool)
        borders = shapely.union_all(shapely.boundary(zones)) & layout.floor.slab.buffer(-layout.thickness / 2)
        borders -= layout.supports.buffer(self.surface.step / 2)
        along = self.surface.axes[one.layer.axis] * self.surface.of_parts("a_bars_end")[self.cells][:, None]
        lines: Area = shapely.linestrings(np.stack([self.points - along, self.points + along], axis=1))
        shapely.prepare(borders)
        found = shapely.intersects(borders, lines)
        # What lies beyond the support belongs to the section on that side.
        ways = shapely.shortest_line(shapely.points(self.points[found]), shapely.intersection(lines[found], borders))
        found[found] = ~shapely.intersects(layout.supports, ways)
        return np.asarray(self._mean(found.astype(float)) > 1 / 2)

    @cached_property
    def columns(self) -> dict[str, Floats]:
        """The facts of each point. Flags are 0 or 1."""
        shear, without, angle = self.forces
        found = {"v_d": shear, "v_d_far": without, "angle_to_bars": np.minimum(angle, np.pi / 2 - angle)}
        found |= {"duct_part": self.ducts[0], "duct_share": self.ducts[1]}
        faces = [self._cells_at(self.points + sign * self.surface.layout.offset * self.across) for sign in (-1, 1)]
        for number, one in enumerate(self.stressed):
            if one.layer.words["bars_given"] and (own := self.layers == number).any():
                yields = np.maximum(*(np.where(one.judged[face], one.ratio[face], 0) for face in faces)) > 1
                facts = one.layer.columns(self.cells) | {"m_d": one.moments[self.cells]}
                for name, values in (facts | {"yields_at_face": yields, "bars_end": self._bars_end(one)}).items():
                    found.setdefault(name, np.zeros(len(own)))[own] = values[own]
        return found

    def _facts(self, point: int) -> Facts:
        facts: Facts = {name: float(values[point]) for name, values in self.columns.items()}
        facts |= {name: bool(facts[name]) for name in ("yields_at_face", "bars_end") if name in facts}
        facts |= {"bar_layer": LAYERS[self.layers[point]], "bars_given": bool(facts.get("a_s_part"))}
        if not facts["bars_given"]:
            facts = {name: value for name, value in facts.items() if name not in ("a_s_part", "phi_part", "phi_across")}
        if not facts["duct_share"]:
            del facts["duct_share"], facts["duct_part"]
        facts |= {"duct_unsized": True} if self.ducts[2][point] else {}
        return facts | {"part_check": "shear", "h_in_common": self.sections[self.section_of[point]].shared_depth}

    @cached_property
    def ratios(self) -> Floats:
        """About the shear over its resistance."""
        count, columns = len(self.points), self.columns
        coarse = {name: values for name, values in columns.items() if name in ("a_s_part", "phi_part", "phi_across")}
        steps = {"angle_to_bars": np.pi / 36, "duct_part": 10.0, "duct_share": 0.1, "m_d": 5000.0}
        coarse |= {name: np.round(columns[name] / step) * step for name, step in steps.items() if name in columns}
        flags = [columns.get(name, np.zeros(count)) > 0 for name in ("a_s_part", "yields_at_face", "bars_end")]
        kinds, resistances = np.column_stack([self.layers, *flags]), np.full(count, np.nan)
        for kind in np.unique(kinds[self.judged], axis=0):
            own = self.judged & (kinds == kind).all(axis=1)
            words = {
                name: value for name, value in self._facts(int(own.argmax())).items() if isinstance(value, bool | str)
            }
            some = {name: values[own] for name, values in coarse.items() if kind[1] or name in steps}
            (resistances[own],) = self.surface.ask(self.parts[own], words, some, ["v_Rd"])
        return np.asarray(columns["v_d"] / np.maximum(resistances, 1e-3))

    def _reading(self, own: Mask) -> Reading:
        shear, ratios = self.columns["v_d"], np.where(np.isnan(self.ratios), self.columns["v_d"], self.ratios)
        # An excess that the loads near the support do not explain goes first, since it fails.
        ranks = ratios + np.where(ratios * self.columns["v_d_far"] > shear, ratios.max(), 0)
        point = int(np.where(own, ranks, -1).argmax())
        return self.surface.reading("shear", self.parts[point], self.points[point], self._facts(point))

    def _at_joint(self, own: Mask, shared_depth: float) -> Reading:
        """Between two levels, the moment too must pass through the depth that they share."""
        crosses = np.abs(self.across @ self.surface.axes.T).T > 1 / 2
        ratios = np.array([np.where(own & crosses[s.layer.axis], s.ratio[self.cells], -1) for s in self.stressed])
        number, point = divmod(int(ratios.argmax()), len(own))
        one, cell = self.stressed[number], (int(self.cells[0][point]), int(self.cells[1][point]))
        facts = one.layer.words | one.layer.columns(cell) | {"part_check": "joint", "m_d": one.moments[cell]}
        return self.surface.reading(
            one.layer.name, self.parts[point], self.points[point], facts | {"h_in_common": shared_depth}
        )

    def of_sections(self) -> Iterator[tuple[int, list[Reading]]]:
        for number, section in enumerate(self.sections):
            if section.name and (own := self.judged & (self.section_of == number)).any():
                shared = section.shared_depth if self.stressed[0].layer.words["bars_given"] else None
                yield number, [self._reading(own), *([] if shared is None else [self._at_joint(own, shared)])]

    def of_bays(self) -> dict[int, Reading]:
        in_bays = self.judged & np.array([not section.name for section in self.sections])[self.section_of]
        bays = self.surface.bay_of[self.cells]
        return {bay: self._reading(in_bays & (bays == bay)) for bay in np.unique(bays[in_bays]).tolist()}
