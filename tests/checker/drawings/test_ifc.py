"""Slabs and supports from IFC models."""

import io
import sys
import zipfile

import pytest
from drawn_plans import SLAB, Ifc, Read, box

from checker.drawings import inventory
from units.installing import install_command

pytest.importorskip("ifcopenshell")

CORNERS = [list(corner) for corner in SLAB]
SQUARE = {"x": 5000, "y": 4000, "size_x": 300, "size_y": 300}


def plain(**more):
    model = Ifc(**more)
    model.decke = model.slab()
    model.column("A", 5000, 4000)
    return model


@pytest.mark.parametrize(("schema", "metres"), [("IFC2X3", False), ("IFC4", True), ("IFC4X3", False)])
def test_columns_of_every_make(schema, metres):
    model = plain(schema=schema, metres=metres)
    model.add("IfcColumn", "B", model.mapped(model.prism(box(0, 0, 500, 300), 0, 2700)), at=(9000, 4000, 0, 30))
    model.add("IfcColumn", "Ü", model.prism(400, 0, 2680), at=(13000, 4000))
    model.add("IfcColumn", "D", model.brep(box(5000, 8000, 300, 300), -3000, 6000))
    model.column("above", 9000, 8000, 3000, 5700, storey="OG")
    model.column("A above", 5000, 4000, 3000, 5700, storey="OG")
    model.column("below", 13000, 8000, -3000, -300)
    model.column("short", 17000, 8000, 0, 2400, storey="OG")
    read = model.read()
    assert read.columns == {
        "A": SQUARE,
        "B": SQUARE | {"x": 9000, "size_x": 500, "angle": 30},
        "Ü": {"x": 13000, "y": 4000, "diameter": 400},
        "D": SQUARE | {"y": 8000},
        "short": SQUARE | {"x": 17000, "y": 8000},
    }
    assert (read.outline, [(zone["kind"], zone["note"]) for zone in read.zones]) == (CORNERS, [("unchecked", "above")])
    assert "before the name: 'above' (9.00 m, 8.00 m)." in read.notices
    assert "taken as columns, though they end below the slab: 'short'" in read.notices


def test_a_slab_in_pieces_with_openings_of_every_make():
    model = Ifc()
    pieces = [model.slab(box(x, y, 4998, 6000)) for x in (7500, 12500) for y in (3000, 9000)]
    model.slab(box(2500, 6000, 5000, 12000), holes=[box(2000, 2000, 600, 400)])
    model.add("IfcSlab", "B-rep", model.brep(box(17500, 6000, 5000, 12000), 2700, 3000), storey="EG")
    model.column("A", 5000, 4000)
    model.void(pieces[0], model.prism(200, 2600, 3100), at=(7000, 2000))
    model.void(pieces[0], model.prism(box(9750, 2000, 500, 400), 2700, 3000))
    model.void(pieces[2], model.prism(box(10250, 2000, 500, 400), 2700, 3000))
    model.void(pieces[1], model.prism(box(7000, 9000, 500, 400), 2900, 3000))
    read = model.read()
    assert read.outline == CORNERS
    assert read.openings == [
        {"x": 2000, "y": 2000, "size_x": 600, "size_y": 400},
        {"x": 7000, "y": 2000, "diameter": 200},
        {"x": 10000, "y": 2000, "size_x": 1000, "size_y": 400},
    ]
    assert (read.kinds_at(7000, 9000), len(read.zones)) == ({"step"}, 1)


def test_a_slab_from_which_its_supports_are_cut_out():
    model = Ifc()
    outline = [
        (300, 0),
        (8850, 0),
        (8850, 250),
        (9150, 250),
        (9150, 0),
        (20000, 0),
        (20000, 11800),
        (0, 11800),
        (0, 300),
        (300, 300),
    ]
    model.slab(outline, holes=[box(5000, 4000, 300, 300)])
    for name, x, y in (("A", 5000, 4000), ("corner", 150, 150), ("edge", 9000, 100)):
        model.column(name, x, y, 0, 3000)
    model.add("IfcWall", "W", model.prism(box(10000, 11900, 20000, 200), 0, 3000), LoadBearing=True)
    read = model.read()
    assert (read.outline, read.openings, len(read.columns)) == (CORNERS, [], 3)


def test_walls():
    model = plain()
    wall = model.add("IfcWallStandardCase", "Kern", model.prism(box(12000, 2000, 4200, 200), 0, 2700), LoadBearing=True)
    model.void(wall, model.prism(box(12000, 2000, 900, 400), 0, 2100))
    model.add("IfcWall", "Kern 2", model.prism(box(10000, 4050, 200, 3900), 0, 2700))
    model.add("IfcWall", "Gips", model.prism(box(3000, 8000, 4000, 100), 0, 2700), LoadBearing=False)
    model.add("IfcWall", "Brüstung", model.prism(box(3000, 9000, 4000, 200), 0, 2000), LoadBearing=True)
    model.add("IfcWall", "oben", model.prism(box(3000, 10000, 4000, 200), 3000, 5700), storey="OG")
    read = model.read()
    assert read.part("walls") == [
        {"id": "Kern", "axis": [[10000, 6000], [10000, 2000], [14100, 2000]], "thickness": 200}
    ]
    for said in ("they do not bear: 'Gips'", "bearing walls: 'Kern 2'", "end below the slab: 'Brüstung'"):
        assert said in read.notices


def test_what_is_not_modelled_becomes_zones():
    model = Ifc()
    model.add(
        "IfcSlab",
        "Decke",
        model.prism(SLAB, 2700, 3000),
        model.prism(box(9000, 4000, 2000, 2000), 2500, 2700),
        storey="OG",
    )
    model.slab(box(5000, 4000, 2000, 2000), 2500, 2700, name="Pilz")
    model.slab(box(25000, 6000, 10000, 12000), 2500, 2800, name="tiefer")
    model.slab(SLAB, 3000, 3080, name="Belag")
    model.column("A", 5000, 4000, 0, 2500)
    model.column("B", 9000, 4000, 0, 2500)
    model.add("IfcColumn", "C", model.prism(300, 0, 2400), model.prism(900, 2400, 2700), at=(13000, 4000))
    model.add("IfcBeam", "UZ", model.prism(box(10000, 9000, 18000, 300), 2300, 2700))
    model.add("IfcBeam", "weit unten", model.prism(box(10000, 7000, 18000, 300), -600, -300))
    model.add("IfcBuildingElementProxy", "Durchbruch?", model.prism(box(17000, 2000, 300, 300), 2600, 3100))
    read = model.read()
    kinds = [
        read.kinds_at(*at)
        for at in ((5000, 4000), (9000, 4000), (13000, 4000), (3000, 9000), (20000, 500), (17000, 2000))
    ]
    # The panels and the step are regions. The beam is of no known material.
    assert kinds == [set(), set(), {"drop_panel"}, {"beam"}, set(), {"possible_opening"}]
    assert [(one["x"], one["h"], one.get("top")) for one in read.part("regions")] == [
        (25000, 300, -200),
        (5000, 500, None),
        (9000, 500, None),
    ]
    assert (read.kinds_at(10000, 7000), set(read.columns), read.columns["C"]["diameter"]) == (
        set(),
        {"A", "B", "C"},
        300,
    )


def test_a_model_that_is_thinner_than_the_project_says():
    assert plain().read(defaults={"h": "300 mm"}).is_clean
    read = plain().read(defaults={"h": "300 mm"}, positions=[{"id": "A", "h": "340 mm"}])
    assert read.kinds_at(5000, 4000) == {"step"} and "thinner than the project's h" in read.notices


def test_an_opening_without_a_body_puts_the_slab_in_doubt():
    model = plain()
    model.void(model.decke)
    assert model.read().kinds_at(19000, 11000) == {"unread"}


def test_names_come_from_what_tells_the_columns_apart():
    model = Ifc()
    model.slab()
    for mark, x in (("S1", 5000), ("S2", 9000)):
        model.column("Stütze 30/30", x, 4000, Mark=mark, Achse=f"A{x}")
    assert list(model.read().columns) == ["S1", "S2"]
    assert list(model.read(labels="Achse").columns) == ["A5000", "A9000"]


def test_storeys_and_rafts():
    model = plain()
    assert model.read(storey=None).columns == {"A": SQUARE}
    model.slab(bottom=-500, top=0, storey="EG", name="Bodenplatte")
    assert "'EG' (+0.00 m, slabs: 1, columns: 1, walls: 0, beams: 0), 'OG' (+3.00 m" in model.read(storey=None).error
    assert "has no storey '2. OG'" in model.read(storey="2. OG").error
    assert "no column or wall carries" in model.read(storey="EG").error
    assert model.read(storey="eg", defaults={"slab": "raft"}).columns == {"A": SQUARE}
    assert [storey["name"] for storey in inventory(model.bytes(), "a.ifc")["storeys"]] == ["EG", "OG"]


def test_a_storey_with_both_its_floor_and_its_ceiling():
    model = Ifc()
    model.slab(storey="EG")
    model.slab(box(10000, 6000, 30000, 30000), -500, 0, storey="EG", name="Bodenplatte")
    model.column("A", 5000, 4000)
    read = model.read(storey="EG")
    assert read.outline == CORNERS and "another level, and are not checked here: 'Bodenplatte'" in read.notices


def test_a_wrong_unit():
    data = plain().bytes().replace(b".MILLI.", b"$")
    assert "would be 300000 mm thick" in Read(data, "a.ifc").error
    assert Read(data, "a.ifc", unit="mm").columns == {"A": SQUARE}


def test_files_that_are_zipped_damaged_or_endless():
    model = plain()
    data = model.bytes()
    with zipfile.ZipFile(stream := io.BytesIO(), "w") as archive:
        archive.writestr("a.ifc", data.replace(b"'A'", "'Ä'".encode()))
    assert Read(stream.getvalue(), "a.ifczip").columns == {"Ä": SQUARE}
    without_a_point = b"\n".join(line for line in data.splitlines() if b"(20000.,12000.)" not in line)
    for damaged in (
        data[:-300],
        without_a_point,
        b"ISO-10303-21;\nEND-ISO-10303-21;",
    ):
        assert "damaged or incomplete" in Read(damaged, "a.ifc").error
    item = model.prism(300, 0, 2700)
    for _ in range(12):
        item = model.mapped(*[item] * 10)
    model.add("IfcColumn", "many", item)
    assert "more than the limit" in model.read().error


def test_without_the_extra(monkeypatch):
    data = plain().bytes()
    monkeypatch.setitem(sys.modules, "ifcopenshell", None)
    assert install_command("ifcopenshell") in Read(data, "a.ifc").error


@pytest.mark.parametrize("identifier", ["Body", "Reference"])
def test_an_opening_in_a_slab_that_is_made_of_parts(identifier):
    model = Ifc()
    whole = model.add("IfcSlab", "Decke", storey="OG")
    pieces = [model.slab(box(x, 6000, 10000, 12000), storey=None) for x in (5000, 15000)]
    model.root("IfcRelAggregates", RelatingObject=whole, RelatedObjects=pieces)
    model.column("A", 9000, 4000)
    model.void(whole, model.prism(box(5000, 4000, 300, 300), 2600, 3100))
    whole.HasOpenings[0].RelatedOpeningElement.Representation.Representations[0].RepresentationIdentifier = identifier
    read = model.read()
    assert (read.outline, read.openings, read.is_clean) == (CORNERS, [SQUARE], True)


def test_a_plinth_adds_no_thickness():
    model = plain()
    model.slab(box(5000, 4000, 1000, 1000), 3000, 3100, name="Sockel")
    assert model.read(defaults={"h": "300 mm"}).is_clean
    assert model.read(defaults={"h": "400 mm"}).kinds_at(5000, 4000) == {"step"}
