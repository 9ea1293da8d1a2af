"""Steel heads: the published tables, the equilibrium of a web, symmetry and the drawings."""

import math

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from support import COLUMN, EXAMPLES, entry_of, project, record_of, values_of

import checker

HEAD = {
    "head_width": "700 mm",
    "h_zp": "30 mm",
    "head_channel": "UNP 160",
    "head_height": "180 mm",
    "head_web": "20 mm",
    "head_bearing": "50 mm",
    "head_steel": "S355",
}

# Gemperle, Tragmodell für Stahlpilze. A_v and V_Rd_max of Anhang 3, then b_c of Anhang 2 for each of MATERIALS.
MATERIALS = [("C25/30", "S355"), ("C25/30", "S460"), ("C30/37", "S355"), ("C30/37", "S460")]
CHANNELS = {
    100: (623, 243, 186.7, 208.4, 173.9, 193.1),
    120: (854, 333, 202.0, 224.8, 188.3, 208.6),
    140: (1010, 394, 224.1, 250.1, 208.8, 231.7),
    160: (1224, 478, 239.6, 267.4, 223.1, 247.7),
    180: (1469, 574, 256.8, 286.5, 239.1, 265.4),
    200: (1725, 673, 273.9, 305.5, 255.1, 283.1),
    220: (2009, 784, 294.1, 328.2, 273.9, 304.0),
    240: (2313, 903, 311.2, 347.2, 289.9, 321.7),
    260: (2646, 1033, 331.4, 369.9, 308.7, 342.7),
    280: (2855, 1115, 353.5, 395.1, 329.2, 365.7),
    300: (3096, 1209, 375.5, 420.1, 349.6, 388.7),
    320: (4631, 1808, 377.2, 419.3, 351.7, 389.4),
    380: (5248, 2049, 380.1, 422.3, 354.3, 392.2),
    400: (5766, 2251, 414.1, 461.2, 385.9, 427.8),
}


@pytest.mark.parametrize("size", CHANNELS)
def test_the_published_tables(size):
    area, shear, *widths = CHANNELS[size]
    positions = [{"concrete": concrete, "head_steel": steel} for concrete, steel in MATERIALS]
    record = record_of(project(*positions, defaults=COLUMN | HEAD | {"head_channel": f"UNP {size}"}))
    values = [entry["values"] for entry in record["positions"]]
    assert values[0]["A_v"]["value"] == pytest.approx(area, abs=0.5)
    # The table rounds twice: 573.496 kN for UNP 180 is printed as 574.
    assert round(values[0]["V_Rd_max"]["value"], 1) == pytest.approx(shear, abs=0.5)
    assert [found["b_c"]["value"] for found in values] == pytest.approx(widths)


@settings(derandomize=True, database=None, deadline=None, max_examples=40)
@given(
    column=st.integers(150, 500),
    overhang=st.integers(70, 500),
    bearing=st.integers(0, 65),
    height=st.integers(100, 400),
    web=st.integers(8, 60),
)
def test_each_section_of_a_web_is_in_equilibrium_and_fully_used(column, overhang, bearing, height, web):
    sizes = {"diameter": column, "head_width": column + 2 * overhang, "head_bearing": bearing}
    sizes |= {"head_height": height, "head_web": web}
    found = values_of(COLUMN, HEAD, {name: f"{size} mm" for name, size in sizes.items()}, support="circle")
    steel = web * (355 if web <= 40 else 335) / 1.05
    concrete = 239.6 * 25 / 1.5
    # The force acts at the bearing line. The reaction is spread evenly over the column and half the height beyond it.
    tip = column / 2 + overhang - bearing
    spread = (column + height) / 2
    end = min(tip, spread)
    for name, place in (("V_Rd_1", end), ("V_Rd_2", column / 2), ("V_Rd_3", 0)):
        force = 1000 * found[name]
        reaction = force * (end - place) / spread
        shear = force - reaction if place else 0
        moment = force * (tip - place) - reaction * (end - place) / 2
        h_v = math.sqrt(3) * shear / steel
        normal = moment / ((height + h_v) / 2)
        assert h_v + normal / steel + normal / (steel + concrete) == pytest.approx(height), name


def test_a_half_head_is_the_same_at_every_edge():
    facts = COLUMN | HEAD | {"V_Rd_head": "900 kN", "d_x": "260 mm", "d_y": "260 mm"}
    found = [values_of(facts, {f"edge_{side}": "80 mm"}) for side in ("west", "east", "south", "north")]
    assert [values["V_Rd_slab"] for values in found] == pytest.approx([found[0]["V_Rd_slab"]] * 4)


def test_a_weak_head_leaves_the_rotation_at_failure_that_of_the_slab():
    weak, strong = (values_of(COLUMN, HEAD, V_Rd_head=force) for force in ("450 kN", "5000 kN"))
    assert weak["V_Rd"] == pytest.approx(450)
    assert strong["V_Rd"] == strong["V_Rd_slab"]
    assert weak["psi_R"] == strong["psi_R"]


def extent(elements, axis):
    coordinates = [point[axis] for element in elements for point in element["points"]]
    return min(coordinates), max(coordinates)


@pytest.mark.parametrize(
    ("facts", "width", "levels"),
    [
        ({}, (-350, 350), (30, 210)),
        ({"edge_west": "50 mm"}, (-150, 350), (30, 210)),
        ({"slab": "raft"}, (-350, 350), (90, 270)),
        ({"head_added": "yes", "h_zp": None}, (-350, 350), (-180, 0)),
    ],
)
def test_the_head_is_drawn_where_it_lies(facts, width, levels):
    drawings = entry_of(COLUMN, HEAD, facts)["drawings"]
    assert extent(drawings["head_in_plan"], 0) == extent(drawings["head_section"], 0) == width
    assert extent(drawings["head_section"], 1) == levels


def test_a_plain_position_hears_nothing_of_heads_or_existing_slabs():
    entry = entry_of(COLUMN, head_steel="S355", head_rim_bars="provided")
    rules = [shown["rule"] or "" for shown in (*entry["findings"], *entry["values"].values())]
    assert {rule for rule in rules if rule.startswith(("heads.", "existing."))} == {
        "heads.steel_head",
        "existing.existing",
        "existing.surveyed",
    }


@pytest.mark.parametrize(("name", "failing"), [("steel-heads", "C3"), ("existing-slab", "As found")])
def test_the_examples_fail_only_where_they_say(name, failing):
    entries = checker.check(EXAMPLES / f"{name}.yaml")["positions"]
    assert {entry["id"]: entry["verdict"] for entry in entries if entry["verdict"] != "pass"} == {failing: "fail"}
