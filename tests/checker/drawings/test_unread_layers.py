"""Shapes on layers that have no role: what may be an opening or a duct is a doubt, and the rest stays quiet."""

import pytest
import shapely
from drawn_plans import LAYERS, Dxf, Read, box
from ezdxf.enums import TextEntityAlignment

from checker.drawings import inventory

GRID = {f"S{n}": (3000 + 7000 * (n % 3), 3000 + 6000 * (n // 3)) for n in range(6)}
SHAFT = box(10600, 3000, 800, 600)
DOUBT = {"possible_opening"}


def floor():
    plan = Dxf()
    for name, place in GRID.items():
        plan.column(name, *place)
    return plan


def outline(space, layer, points, close=True, **more):
    space.add_lwpolyline(points, close=close, dxfattribs={"layer": layer, **more})


def lines(space, layer, points):
    for start, end in zip(points, points[1:] + points[:1], strict=True):
        space.add_line(start, end, {"layer": layer})


def text(space, layer, words, place, height=200):
    added = space.add_text(words, height=height, dxfattribs={"layer": layer})
    added.set_placement(place, align=TextEntityAlignment.MIDDLE_CENTER)


def dashes(space, layer, points):
    ring = shapely.LinearRing(points)
    for start in range(0, int(ring.length), 100):
        space.add_line(ring.interpolate(start).coords[0], ring.interpolate(start + 60).coords[0], {"layer": layer})


def crossed(space, layer, points):
    lines(space, layer, points)
    for diagonal in (points[::2], points[1::2]):
        space.add_line(*diagonal, {"layer": layer})
    text(space, layer, "L1", (10600, 3000))


def labelled(space, layer, points):
    outline(space, layer, points)
    text(space, layer, "80/60", (10600, 3000))


def with_a_word(space, layer, points):
    outline(space, layer, points)
    text(space, layer, "Elektro", (10600, 3000), 250)


def solid(space, layer, points):
    space.add_hatch(dxfattribs={"layer": layer}).paths.add_polyline_path(points)


def in_a_block(space, layer, points):
    outline(space.doc.blocks.new("B17"), "0", points)
    space.add_blockref("B17", (0, 0), {"layer": layer})


def pipe(space, layer, points):
    outline(space, layer, [(10600, 1000), (10600, 8000)], close=False, const_width=90)


def make_busy(space, layer):
    """Draw a grid, dimensions, hatching, bubbles, rooms, stalls, furniture and a title block, all on one layer."""
    for name, (x, y) in GRID.items():
        space.add_line((x, -2000), (x, 14000), {"layer": layer})
        space.add_line((-2000, y), (22000, y), {"layer": layer})
        space.add_circle((x, -2400), 400, {"layer": layer})
        space.add_circle((x + 700, y + 700), 300, {"layer": layer})
        text(space, layer, name, (x + 700, y + 700))
        outline(space, layer, box(x, y, 340, 340))
        space.add_solid([(x + 200, y - 500), (x + 400, y - 450), (x + 400, y - 550)], {"layer": layer})
    space.add_linear_dim((0, 3600), (3000, 3000), (10000, 3000), dxfattribs={"layer": layer}).render()
    for shift in range(0, 2000, 100):
        space.add_line((3300 + shift, 1000), (4300 + shift, 2000), {"layer": layer})
    hatch = space.add_hatch(dxfattribs={"layer": layer})
    hatch.set_pattern_fill("ANSI31")
    hatch.paths.add_polyline_path(box(4500, 4500, 2000, 2000))
    outline(space, layer, box(6500, 6000, 7000, 6000))
    for number in range(3):
        outline(space, layer, box(11500 + 2000 * number, 6000, 2000, 4500))
    outline(space, layer, box(9000, 8300, 1200, 400))
    text(space, layer, "OK +3.20", (9000, 8300))
    outline(space.doc.blocks.new("Desk 160"), "0", box(0, 0, 1600, 800))
    space.add_blockref("Desk 160", (18100, 9000), {"layer": layer})
    outline(space, layer, [(-1000, 9500), (21000, 9500)], close=False, const_width=70)
    outline(space, layer, box(10000, 6000, 19900, 11900), const_width=50)
    outline(space, layer, box(26000, 1000, 6000, 3000))


def test_a_busy_drawing_has_no_doubts_but_the_shaft_in_it():
    plan = floor()
    make_busy(plan.space, "L7")
    read = plan.read()
    assert read.zones == []
    assert "nothing is taken from these layers: 'L7'" in read.notices
    lines(plan.space, "L7", SHAFT)
    (zone,) = plan.read().zones
    assert shapely.Polygon(zone["corners"]).equals(shapely.Polygon(SHAFT))


@pytest.mark.parametrize("draw", [outline, lines, dashes, crossed, labelled, with_a_word, solid, in_a_block, pipe])
def test_a_shape_on_a_layer_of_any_name_is_a_doubt_until_it_is_ignored(draw):
    draw((plan := floor()).space, "K-27", SHAFT)
    read = plan.read()
    assert (read.kinds_at(10600, 3000), {zone["note"] for zone in read.zones}) == (DOUBT, {"K-27"})
    assert "may be openings or ducts" in read.notices
    assert plan.read(ignore="K-*").is_clean


@pytest.mark.parametrize(
    ("layer", "expected"),
    [
        ("0", DOUBT),
        ("Pos", DOUBT),
        ("Schraffur Aussparung", DOUBT),
        ("Parking|Technique", DOUBT),
        ("Skylight", DOUBT),
        ("A-FURN", set()),
        ("Mobilier", set()),
        ("Bew_oben", set()),
        ("Wanddurchbruch", set()),
    ],
)
def test_names_of_layers(layer, expected):
    outline((plan := floor()).space, layer.replace("|", "$0$"), SHAFT)
    assert plan.read().kinds_at(10600, 3000) == expected


def test_a_layer_that_is_too_crowded_to_be_searched_leaves_the_floor_open(monkeypatch):
    monkeypatch.setattr("checker.drawings.shapes.outlines.MAX_CONTACTS", 300)
    plan = floor()
    for number in range(30):
        plan.space.add_line((6000, 6000), (7000, 5000 + 100 * number), {"layer": "L7"})
    assert plan.read().kinds_at(19000, 11000) == {"unread"}
    assert plan.read(ignore="L7").is_clean


def test_a_thin_line_is_a_duct_only_if_its_layer_says_so():
    plan = floor()
    plan.space.add_line((10600, 1000), (10600, 8000), {"layer": "Gaines"})
    plan.space.add_line((9400, 1000), (9400, 8000), {"layer": "L7"})
    assert [zone["note"] for zone in plan.read().zones] == ["Gaines"]


def test_an_outline_that_is_labelled_like_the_columns_may_be_one():
    plan = floor()
    outline(plan.space, "L7", box(6500, 6000, 300, 300))
    plan.label("S9", 6800, 6300)
    assert plan.read().kinds_at(6500, 6000) == {"unchecked"}


@pytest.mark.parametrize(("hide", "walls"), [("freeze", 0), ("off", 1)])
def test_a_frozen_layer_hides_its_blocks_and_one_that_is_off_only_what_is_drawn_on_it(hide, walls):
    plan = floor()
    getattr(plan.document.layers.add("Wand alt"), hide)()
    outline(plan.document.blocks.new("old"), LAYERS["walls"], box(6500, 6000, 200, 4000))
    plan.space.add_blockref("old", (0, 0), {"layer": "Wand alt"})
    read = plan.read()
    assert (len(read.walls), read.zones) == (walls, [])


@pytest.mark.parametrize(
    ("layers", "proposed"),
    [
        (["Stützen", "Stützen_darüber"], ["Stützen"]),
        (["Stützen", "Stützen OG"], ["Stützen"]),
        (["Poteaux béton", "Poteaux acier", "Poteaux étage"], ["Poteaux acier", "Poteaux béton"]),
        (["Pilastri superiori"], []),
        (["Stützen EG", "Stützen OG"], []),
        (["Stützen Decke über EG", "Stützenraster"], ["Stützen Decke über EG"]),
    ],
)
def test_what_may_stand_on_the_slab_is_not_proposed_as_a_support(layers, proposed):
    plan = Dxf()
    for layer in layers:
        outline(plan.space, layer, SHAFT)
    assert [one["name"] for one in inventory(plan.bytes(), "a.dxf")["layers"] if one["role"] == "columns"] == proposed


@pytest.mark.parametrize("is_named", [False, True])
def test_walls_on_the_slab_carry_nothing_and_are_loads_that_an_analysis_lacks(is_named):
    plan = floor()
    outline(plan.space, "Wände darüber", box(6500, 6000, 200, 4000))
    layers = LAYERS | ({"walls": "Wände*"} if is_named else {})
    given, analysed = (Read(plan.bytes(), defaults={"analysis": word}, **layers) for word in ("no", "yes"))
    assert (given.walls, given.zones, analysed.walls) == ([], [], [])
    assert {zone["kind"] for zone in analysed.zones} == {"unchecked"}
    assert len(Read(plan.bytes(), defaults={"slab": "raft"}, **layers).walls) == is_named
