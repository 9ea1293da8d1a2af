"""The three formwork plans of the example building, as delivered and as other offices would draw them."""

import math
from collections import Counter

import pytest
import shapely
from redrawn_plans import MANNERS, delivered, lines, read_as_proposed, redrawn, stacked, turned

from checker.building.reading import read_plan
from checker.drawings.shapes.labels import name_in

STYLES = [(manner,) for manner in MANNERS] + [(lines, stacked, turned)]
styles = pytest.mark.parametrize("manners", STYLES, ids=lambda manners: "+".join(one.__name__ for one in manners))


def floor_of(read):
    assert not read.error, read.error
    floor, mistakes = read_plan("F", read.source.document["floors"][0])
    assert not mistakes
    return floor


def square_metres(region):
    return round(region.area.area / 1e6, 1)


def held(floor, region):
    return [column.id for column in floor.columns if region.area.contains(column.area)]


@styles
def test_the_raft_has_a_pit_under_each_column_but_one(manners):
    read = read_as_proposed(redrawn("raft", *manners), {"slab": "raft"})
    floor = floor_of(read)
    pits = {name: (region.depth, square_metres(region)) for region in floor.regions for name in held(floor, region)}
    expected = {f"{row}{n}": (650, 6.8) if row in "BC" else (850, 10.2) for row in "BCDE" for n in "2345"}
    del expected["C2"]
    assert (pits, len(floor.regions), floor.zones) == (expected, 15, ())
    assert read.source.document["floors"][0]["defaults"]["h"] == "300 mm"


@styles
def test_the_roof_has_a_step_a_fire_lane_four_panels_and_a_beam(manners):
    floor = floor_of(read_as_proposed(redrawn("roof", *manners)))
    found = [(square_metres(one), one.depth, one.top or 0, one.stated.get("q_k")) for one in floor.regions]
    house = round(30.125 * 14.125, 1)
    assert found == [
        (round(35.25 * 32.25 - 30.125 * 14.125, 1), 350, 0, None),
        (house, 450, 800, None),
        (120, None, 0, "10 kN/m2"),
        *[(4, 550, 0, None)] * 4,
    ]
    assert sorted(name for one in floor.regions[3:] for name in held(floor, one)) == ["B3", "B4", "C3", "C4"]
    assert [(beam.thickness, beam.depth, round(math.dist(*beam.axis))) for beam in floor.beams] == [(500, 800, 14000)]
    # Five columns of the house stand on the slab.
    assert [zone.kind for zone in floor.zones] == ["unchecked"] * 5
    assert [wall.id for wall in floor.walls] == ["W1", "W2", "W3", "W4"]


@styles
def test_the_upper_floor_has_masonry_two_balconies_and_three_ducts(manners):
    read = read_as_proposed(redrawn("upper", *manners))
    floor = floor_of(read)
    assert Counter(wall.is_masonry for wall in floor.walls) == {True: 10, False: 1}
    balconies = [(round(math.dist(*one.axis)), round(one.length), one.depth) for one in floor.balconies]
    assert balconies == [(5500, 2000, 220)] * 2
    assert sorted(len(duct.axis) for duct in floor.ducts) == [3, 4, 4]
    assert (floor.zones, floor.regions, read.notices.count("drawing: {sizes: {")) == ((), (), 1)
    assert read.source.document["floors"][0]["defaults"]["h"] == "240 mm"


def test_one_text_gives_all_ducts_their_diameter():
    read = read_as_proposed(redrawn("upper", delivered), sizes={"lüftung*": "Ø90"})
    assert [duct.diameter for duct in floor_of(read).ducts] == [90] * 3
    assert "sizes" not in read.notices


def test_layers_without_a_role_are_read_if_all_their_sizes_are_clear():
    read = read_as_proposed(redrawn("roof", delivered), regions=None, beams=None)
    floor = floor_of(read)
    assert (len(floor.regions), len(floor.beams), {zone.kind for zone in floor.zones}) == (7, 1, {"unchecked"})
    assert "are read by their names and texts: 'Deckensprung' (regions), 'Feuerwehr' (regions)" in read.notices
    upper = floor_of(read_as_proposed(redrawn("upper", delivered), ducts=None))
    assert (upper.ducts, {zone.kind for zone in upper.zones}) == ((), {"possible_opening"})


def test_layers_that_are_named_as_zones_stay_zones():
    read = read_as_proposed(redrawn("roof", delivered), regions=None, beams=None, zones=["Pilz", "Unterzug"])
    floor = floor_of(read)
    kinds = {zone.kind for zone in floor.zones if zone.area.intersects(shapely.MultiPoint([(15e3, 45e2), (3e4, 7e3)]))}
    assert (kinds, floor.beams, {one.depth for one in floor.regions}) == ({"drop_panel", "beam"}, (), {350, 450, None})


@pytest.mark.parametrize(
    ("text", "name"), [("ép. 28", ""), ("sp. 25 cm", ""), ("Stärke 30", ""), ("M3 ép. 25", "M3"), ("EP 1", "EP 1")]
)
def test_a_thickness_is_no_name(text, name):
    assert name_in(text, {}) == name
