"""The bays that follow from a slab's supports."""

import pytest
import shapely

from checker.building.bays import bays_of
from checker.building.model import Wall


def grid(xs, ys):
    return [(f"{'ABCD'[j]}{i}", (x, y)) for j, y in enumerate(ys) for i, x in enumerate(xs, 1)]


def found(outline, columns, *walls):
    bays = bays_of(outline, columns, [Wall(name, tuple(axis), 200.0) for name, *axis in walls], 280.0, 0.0)
    return {("–".join(bay.corners), bay.is_cantilever): bay.span for bay in bays}


def test_a_grid_has_a_bay_between_each_four_columns_and_a_cantilever_beyond_them():
    spans = found(shapely.box(-200, -200, 14_000, 5200), grid((0, 7000, 11_500), (0, 5000)))
    assert spans == {("A1–B2", False): 7000, ("A2–B3", False): 5000, ("A3–B3", True): pytest.approx(2500, rel=0.02)}


def test_columns_just_inside_the_line_between_two_walls_part_the_bays():
    walls = ("West", (0, 0), (0, 6000)), ("East", (18_000, 0), (18_000, 6000))
    spans = found(shapely.box(-100, 0, 18_100, 6000), grid((6000, 12_000), (300, 5700)), *walls)
    assert [name for name, _ in spans] == ["A1–B1–West", "A1–B2", "A2–B2–East"]
    assert list(spans.values()) == pytest.approx([6000] * 3, rel=0.01)


def test_a_row_of_columns_parts_a_deep_bay_from_a_shallow_one():
    wall = "W", (0, 0), (7500, 0)
    spans = found(shapely.box(-200, -100, 7700, 12_200), grid((0, 7500), (4500, 12_000)), wall)
    assert [name for name, _ in spans] == ["A1–A2–W", "A1–B2"]


def test_a_room_between_walls_spans_the_shorter_way():
    ring = "W", (0, 0), (9000, 0), (9000, 5000), (0, 5000), (0, 0)
    assert found(shapely.box(-100, -100, 9100, 5100), [], ring) == {("W", False): pytest.approx(5000, rel=0.02)}
