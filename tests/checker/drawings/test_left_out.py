"""What a drawing shows and no position checks keeps its floor from passing."""

import pytest
from drawn_plans import Dxf, Ifc, box
from floor_plans import SLAB, entries_of, held, wall

GRID = {f"S{n}": (150 + 6000 * (n % 3), 150 + 6000 * (n // 3)) for n in range(9)}
OUTLINE = box(6150, 6150, 12300, 12300)
DEFAULTS = SLAB | {"V_d": "100 kN", "M_xd": "0 kNm", "M_yd": "0 kNm"}


def dxf():
    plan = Dxf(OUTLINE)
    for name, place in GRID.items():
        plan.column(name, *place)
    return plan


def ifc():
    pytest.importorskip("ifcopenshell")
    model = Ifc()
    model.slab(OUTLINE)
    for name, place in GRID.items():
        model.column(name, *place)
    return model


UNCHECKED = {"@": {"floors.all_supports"}}


def objections(read, **more):
    """By position. One that is named by its place goes without the coordinates."""
    assert not read.error
    floor = read.source.document["floors"][0] | more
    entries = entries_of({"format": 1, "defaults": DEFAULTS, "floors": [floor]})
    return {"".join(name.partition("@")[:2]): set(found) for name, entry in entries.items() if (found := held(entry))}


def test_a_wall_of_one_line_is_open_until_it_is_typed_in():
    plan = dxf()
    plan.lines("walls", [(3000, 2500), (3000, 3000), (3500, 3000)], close=False)
    assert objections(plan.read()) == UNCHECKED
    typed = objections(plan.read(), walls=[wall("W", (3000, 2500), (3000, 3000), (3500, 3000))])
    assert set(typed) == {"W.1", "W.2", "W.3"}
    assert not any("floors.all_supports" in rules or "floors.clear_of_unchecked" in rules for rules in typed.values())


def test_a_column_that_is_only_a_stroke():
    plan = dxf()
    plan.lines("columns", [(2800, 2800), (3000, 3000)], close=False)
    assert objections(plan.read()) == UNCHECKED


@pytest.mark.parametrize(
    ("layer", "shape", "expected"),
    [
        ("Unterzug", box(6150, 6150, 400, 3000), {"S4": {"floors.clear_of_beam"}}),
        ("Stahlstützen", box(2800, 2800, 200, 200), UNCHECKED),
        ("Wände Mauerwerk", box(2800, 2800, 200, 1500), UNCHECKED),
        ("Stützen oben", box(6150, 6150, 400, 400), {}),
        ("Stützenraster", box(6150, 6150, 12000, 12000), {}),
        ("Wände nichttragend", box(2800, 2800, 200, 1500), {}),
        ("Wanddurchbruch", box(6600, 6150, 200, 200), {}),
    ],
)
def test_layers_that_are_not_named(layer, shape, expected):
    plan = dxf()
    plan.outline("slab", shape, layer=layer)
    assert objections(plan.read()) == expected
    assert ("sound like" in plan.read().notices) == bool(expected)
    assert plan.read(ignore=[layer, "no such layer"]).is_clean


def test_a_pier_on_the_layer_of_the_walls_is_a_column():
    plan = dxf()
    plan.outline("walls", box(3000, 3000, 700, 200))
    plan.label("P", 3400, 3200)
    read = plan.read()
    assert (read.columns["P"], read.walls) == ({"x": 3000, "y": 3000, "size_x": 700, "size_y": 200}, [])


def test_a_column_that_stands_on_the_slab():
    model = ifc()
    model.column("on S4", *GRID["S4"], 3000, 5700, storey="OG")
    model.column("transfer", 2800, 2800, 3000, 5700, storey="OG")
    read = model.read()
    assert objections(read) == UNCHECKED
    assert objections(read, loads=[{"x": "2.8 m", "y": "2.8 m", "g_k": "300 kN"}]) == {"F@": {"floors.lone_load"}}


@pytest.mark.parametrize("kind", ["IfcBuildingElementProxy", "IfcMember"])
def test_a_column_that_is_exported_as_something_else(kind):
    model = ifc()
    model.add(kind, "X", model.prism(box(2800, 2800, 200, 200), 0, 2700))
    assert objections(model.read()) == UNCHECKED
