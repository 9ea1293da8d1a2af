"""Which text names which column, and which of several plans is meant."""

import pytest
from drawn_plans import SLAB, Dxf, box, on
from ezdxf.math import Vec2
from ezdxf.render import mleader


def places(read):
    return {name: (column["x"], column["y"]) for name, column in read.columns.items()}


@pytest.mark.parametrize(
    ("text", "name"),
    [
        (r"{\fArial|b1|i0;\C1;\H1.2x;B2}", "B2"),
        (r"\A1;\LB2\l\P30/30", "B2"),
        (r"%%c30\PB2", "B2"),
        ("B2 (300x300 mm)", "B2"),
        (r"St\U+00FCtze\~7", "Stütze 7"),
        ("A/1", "A/1"),
        ("12", "12"),
    ],
)
def test_formatting_and_sizes_are_no_part_of_a_name(text, name):
    plan = Dxf()
    plan.column("", 5000, 4000)
    plan.space.add_mtext(text, on("labels", insert=(5300, 4600), char_height=150))
    plan.label("h = 30", 5000, 3600)
    assert list(plan.read().columns) == [name]


def test_twins_whose_labels_are_set_off_alike():
    plan = Dxf()
    plan.column("a", 5000, 4000)
    plan.column("b", 5400, 4000)
    read = plan.read()
    assert places(read) == {"a": (5000, 4000), "b": (5400, 4000)}
    assert "nearer to another column" in read.notices


def test_leaders_win_over_nearness():
    plan = Dxf()
    for x in (3000, 6000, 9000):
        plan.column("", x, 4000)
    plan.label("A", 6000, 5000)
    plan.space.add_leader([(3150, 4150), (5900, 5000)], dxfattribs=on("labels"))
    plan.label("B", 9000, 5000)
    plan.lines("labels", [(6150, 4150), (8000, 5000), (8900, 5000)], close=False)
    builder = plan.space.add_multileader_mtext(dxfattribs=on("labels"))
    builder.set_content("C", char_height=150)
    builder.add_leader_line(mleader.ConnectionSide.left, [Vec2(9150, 4150)])
    builder.build(Vec2(14000, 8000))
    assert places(plan.read()) == {"A": (3000, 4000), "B": (6000, 4000), "C": (9000, 4000)}


@pytest.mark.parametrize("labels", [None, "Pos"])
def test_attributes_name_their_block(labels):
    plan = Dxf()
    plan.document.blocks.new("b").add_circle((0, 0), 150)
    for name, x, text_x in (("A", 5000, 5600), ("B", 5600, 5000)):
        insert = plan.space.add_blockref("b", (x, 4000), on("columns"))
        insert.add_attrib("BETON", "C30/37", (x, 4000))
        insert.add_attrib("POS", name, (text_x, 4300))
    assert places(plan.read(labels=labels)) == {"A": (5000, 4000), "B": (5600, 4000)}


def test_labels_that_are_missing_doubled_or_far_away_are_told_with_their_places():
    plan = Dxf()
    plan.column("S", 2000, 2000)
    plan.column("S", 8000, 2000)
    plan.column("", 14000, 2000)
    plan.label("far", 14000, 6000, 1)
    plan.column("one", 2000, 9000)
    plan.label("two", 2000, 8000)
    plan.label("one", 2300, 9300)
    read = plan.read()
    assert set(read.columns) == {"S@2.00/2.00", "S@8.00/2.00", "@14.00/2.00", "one"}
    assert "share a label, so their places are added to their ids: 'S' (2.00 m, 2.00 m), 'S' (8.00 m" in read.notices
    assert "no label within 1.5 m, and are named by their places: (14.00 m, 2.00 m)" in read.notices
    assert "'far' (14.00 m, 6.00 m)" in read.notices
    assert "'one' / 'two' (2.00 m, 9.00 m)" in read.notices
    placed = plan.read(positions=[{"id": "two"}, {"id": "X", "x": "14 m", "y": "2 m"}])
    assert {"two", "X"} < set(placed.columns)
    lost = plan.read(positions=[{"id": "S"}]).error
    assert "no column of the drawing is named 'S'" in lost and "share a label" in lost


def two_slabs(second):
    plan = Dxf()
    plan.outline("slab", [(x + 25000, y) for x, y in SLAB])
    plan.outline("openings", box(31000, 4000, 300, 300))
    plan.column("A", 5000, 4000)
    plan.column(second, 30000, 4000)
    return plan


def test_of_plans_side_by_side_one_is_chosen():
    plan = two_slabs("A")
    assert "at: [10.00 m, 6.00 m], at: [35.00 m, 6.00 m]" in plan.read().error
    first, second = plan.read(at=["1 m", "1 m"]), plan.read(positions=[{"id": "A", "x": "30 m", "y": "4 m"}])
    assert (places(first), len(first.openings)) == ({"A": (5000, 4000)}, 0)
    assert (places(second), len(second.openings)) == ({"A": (30000, 4000)}, 1)
    assert "not checked: (35.00 m, 6.00 m)" in first.notices
    assert "no slab lies at (1.00 m, 50.00 m)" in plan.read(at=["1 m", "50 m"]).error


def test_slabs_with_different_labels_are_one_floor():
    read = two_slabs("B").read()
    assert (set(read.columns), len(read.outline)) == ({"A", "B"}, 2)
