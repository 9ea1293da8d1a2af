"""Encodings, units, layers, limits, and files that are no drawings."""

import io
import json
import random
import zipfile

import pytest
from drawn_plans import LAYERS, SLAB, Dxf, Read, box, on

from checker import InputError
from checker.drawings import inventory, refuse_foreign
from units.language import use_language

COLUMNS = {"Ü1": {"x": 5000, "y": 4000, "size_x": 300, "size_y": 300}}


def plan_in(factor=1, **more):
    plan = Dxf([(x / factor, y / factor) for x, y in SLAB], **more)
    plan.column("Ü1", 5000 / factor, 4000 / factor, 300 / factor)
    return plan


@pytest.mark.filterwarnings("ignore")
@pytest.mark.parametrize("version", ["R12", "R2000", "R2018"])
@pytest.mark.parametrize("binary", [False, True])
def test_versions(version, binary):
    assert Read(plan_in(version=version).bytes(binary), **LAYERS, unit="mm").columns == COLUMNS


@pytest.mark.parametrize(
    "saved",
    [
        lambda data: data.replace(b"\n", b"\r\n"),
        lambda data: b"\xef\xbb\xbf" + data,
        lambda data: data.decode().encode("cp1252"),
        lambda data: data.replace("ü".encode(), rb"\U+00FC").replace("Ü".encode(), rb"\U+00DC"),
        lambda data: data.replace("Stützen".encode(), "STU\u0308TZEN".encode()),
        lambda data: b"999\nmade by hand\n" + data + b"\x1a",
        lambda data: data.replace(b"  0\nENDSEC\n", b"", 1),
    ],
)
def test_as_programs_save_it(saved):
    assert Read(saved(plan_in().bytes()), "PLAN", **LAYERS).columns == COLUMNS


@pytest.mark.parametrize(("page", "encoding"), [("DOS850", "cp850"), ("dos437", "cp437"), ("DOS850", "cp1252")])
def test_a_code_page_of_dos_whether_or_not_the_text_keeps_to_it(page, encoding):
    data = plan_in().bytes().decode().replace("ANSI_1252", page).encode(encoding)
    assert Read(data, **LAYERS).columns == COLUMNS


def test_the_code_page_of_the_header():
    plan = Dxf(version="R2000")
    plan.document.encoding = "cp1250"
    plan.column("Č1", 5000, 4000)
    assert list(plan.read().columns) == ["Č1"]


@pytest.mark.parametrize(("code", "factor"), [(1, 25.4), (2, 304.8), (5, 10), (6, 1000)])
def test_units(code, factor):
    assert plan_in(factor, units=code).read().columns == COLUMNS


def test_a_unit_that_is_missing_or_wrong_is_never_guessed():
    assert "does not state its unit" in (error := plan_in(units=0).read().error) and "'unit: mm' (20 m)" in error
    assert "unit m is implausible: the slab at (0.00 m, 0.00 m) would be 20000 m" in plan_in(units=6).read().error
    assert "'unit: m' (20 m)" in plan_in(1000).read().error
    assert "unit cm is implausible" in plan_in().read(unit="cm").error
    read = plan_in(25.4, units=6).read(unit="inches")
    assert read.columns == COLUMNS and "states the unit m, but is read in in" in read.notices


def test_centimetres_under_a_header_of_inches():
    plan = Dxf(box(0, 0, 3000, 3000), units=1)
    for x, y in box(0, 0, 700, 700):
        plan.column("", x, y, 30)
    assert "unit in is implausible" in plan.read().error


def test_without_names_the_layers_are_listed():
    data = plan_in().bytes()
    assert "'Pos' (texts: 1), 'Stützen' (closed outlines: 1), 'Rand' (closed outlines: 1)" in Read(data).error
    assert (
        "has no layer 'Stutzen'. Did you mean 'Stützen'? The layers" in Read(data, slab="Rand", columns="Stutzen").error
    )
    assert "cannot be told apart" in Read(data, slab="Rand", columns="Rand").error
    assert "slab's layer holds no lines" in Read(data, slab="Loch").error
    with use_language("de"):
        assert "Die Layer sind" in Read(data).error


@pytest.mark.parametrize("names", [["stützen", "Stützen rund"], "Stützen*", "Stützen, Stützen rund"])
def test_several_layers(names):
    plan = plan_in()
    plan.space.add_circle((9000, 4000), 150, {"layer": "Stützen rund"})
    assert len(plan.read(columns=names).columns) == 2


def test_layers_that_are_frozen_empty_or_forgotten_are_told():
    plan = plan_in()
    plan.document.layers.get("Stützen").freeze()
    plan.space.add_circle((9000, 4000), 150, {"layer": "HLK_Durchbrüche"})
    read = plan.read()
    assert read.columns == COLUMNS
    assert "read all the same: 'Stützen'" in read.notices and "empty: 'Loch', 'Wände'" in read.notices
    assert "'ignore': 'HLK_Durchbrüche'" in read.notices


def test_external_references():
    plan = plan_in()
    plan.document.add_xref_def("other.dwg", "HLK")
    insert = plan.space.add_blockref("HLK", (0, 0))
    assert plan.read().is_clean and "not in the file, and were not read: 'HLK'" in plan.read().notices
    insert.dxf.layer = "Loch"
    assert plan.read().kinds_at(9000, 9000) == {"unread"}
    plan.document.layers.add("HLK_Loch")
    assert "external reference 'HLK'" in Read(plan.bytes().replace(b"HLK_Loch", b"HLK|Loch"), **LAYERS).error


def test_the_inventory_is_plain_data_with_a_preview():
    found = json.loads(json.dumps(inventory(plan_in().bytes(), "plan.dxf")))
    layers = {layer["name"]: layer for layer in found["layers"]}
    assert (found["format"], found["unit"], found["bounds"]) == ("dxf", "mm", [0, 0, 20000, 12000])
    assert layers["Rand"]["lines"] == [[list(corner) for corner in [*SLAB, SLAB[0]]]]
    assert (layers["Stützen"]["role"], layers["Stützen"]["holds"], layers["Pos"]["texts"][0][2]) == (
        "columns",
        {"outlines": 1},
        "Ü1",
    )


def test_blocks_that_multiply_or_hold_themselves_are_refused():
    plan = plan_in()
    plan.document.blocks.new("b0").add_circle((0, 0), 150)
    for level in range(1, 13):
        block = plan.document.blocks.new(f"b{level}")
        for _ in range(10):
            block.add_blockref(f"b{level - 1}", (0, 0))
    insert = plan.space.add_blockref("b12", (0, 0), on("columns"))
    assert "limit of 500 000" in plan.read().error
    insert.dxf.name = "b0"
    insert.grid((30000, 30000), (1, 1))
    assert "limit of 500 000" in plan.read().error
    plan.document.blocks.get("b0").add_blockref("b0", (0, 0))
    assert "holds itself" in plan.read().error


def test_lines_that_all_cross_are_refused():
    plan = plan_in()
    for step in range(500):
        plan.lines("openings", [(step * 20, 0), (step * 20, 10000)], close=False)
        plan.lines("openings", [(0, step * 20), (10000, step * 20)], close=False)
    assert "too many elements that cross" in plan.read().error


def test_damage_is_never_a_traceback_nor_a_shorter_plan():
    data, rng = plan_in().bytes(), random.Random(1)
    assert "damaged or incomplete" in Read(data[: data.index(b"AcDbText")], **LAYERS).error
    assert Read(data.replace(b"\n4850.0\n", b"\nnan\n"), **LAYERS).kinds_at(9000, 9000) == {"unread", "unchecked"}
    start = data.index(b"ENTITIES")
    for _ in range(30):
        place = rng.randrange(start, start + 900)
        read = Read(data[:place] + data[place + rng.randrange(1, 30) :], **LAYERS)
        assert read.error or read.outline


def zipped(name, content):
    with zipfile.ZipFile(stream := io.BytesIO(), "w") as archive:
        archive.writestr(name, content)
    return stream.getvalue()


@pytest.mark.parametrize(
    ("data", "name", "said"),
    [
        (b"AC1032\0\0\0\0\0", "plan.dxf", "is a DWG drawing, which cannot be read. Save it as DXF"),
        (b'File x.f2k was saved\n\nTABLE:  "PROGRAM CONTROL"\n   ProgramName=SAFE', "model.txt", "format F2K"),
        (zipped("xl/workbook.xml", '<sheet name="StructuralPointConnection"/>'), "model.xlsx", "format SAF"),
    ],
)
def test_formats_that_cannot_be_read_say_what_to_export(data, name, said):
    assert said in Read(data, name, **LAYERS).error
    with pytest.raises(InputError, match=said):
        refuse_foreign(data, name)


@pytest.mark.parametrize(
    ("section", "said"),
    [
        ({"colums": "A"}, "Did you mean 'columns'?"),
        ({"unit": "yards"}, "'yards' is no unit"),
        ({"at": "12 m"}, "must be a point"),
        ({"walls": {"a": "b"}}, "must name one layer"),
        ({"file": ""}, "must name a DXF or IFC file"),
        ({"file": "plan.pdf"}, "neither a DXF nor an IFC"),
    ],
)
def test_mistakes_in_the_section(section, said):
    assert said in Read(b"%PDF-1.7", **section).error


def test_elements_that_lie_on_each_other_are_refused():
    plan = plan_in()
    plan.document.blocks.new("b").add_lwpolyline(box(0, 0, 300, 300), close=True)
    plan.space.add_blockref("b", (9000, 4000), on("openings")).grid((40, 40), (1, 1))
    assert "too many elements that cross or lie on each other" in plan.read().error
