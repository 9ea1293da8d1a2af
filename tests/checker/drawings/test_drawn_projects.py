"""Projects whose floors come from drawings."""

import json
import runpy
import shutil

import pytest
import yaml
from drawn_plans import LAYERS, Dxf, Ifc, box, on
from support import COLUMN, EXAMPLES, ROOT, finding, record_of_files

import checker
from checker.packs import engine_for
from checker.project.readers import read_bytes

OUTLINE = [(-300, -300), (14300, -300), (16300, 6800), (7300, 6800), (7300, 13300), (-300, 13300)]
COLUMNS = {"A1": (0, 0, 0), "A2": (7000, 0, 0), "A3": (14000, 0, 0), "B2": (7000, 6500, 0), "B3": (15800, 6500, -15)}
COLUMNS |= {"C1": (0, 13000, 0)}
ROUND = (7000, 13000)
WALL = [(-300, 6500), (2500, 6500)]
HOLE = (7700, 500, 300, 400)
DEFAULTS = {name: value for name, value in COLUMN.items() if name not in ("support", "a_x", "a_y", "l_x", "l_y")}
DEFAULTS |= {"V_d": "250 kN", "M_xd": "12 kNm", "M_yd": "-20 kNm"}


def mm(*lengths):
    return [f"{length} mm" for length in lengths]


def typed():
    columns = [
        dict(zip(("x", "y", "size_x", "size_y"), mm(x, y, 400, 300), strict=True), id=name, angle=f"{angle} deg")
        for name, (x, y, angle) in COLUMNS.items()
    ]
    return {
        "outline": [mm(*corner) for corner in OUTLINE],
        "openings": [dict(zip(("x", "y", "size_x", "size_y"), mm(*HOLE), strict=True))],
        "columns": [*columns, dict(zip(("x", "y", "diameter"), mm(*ROUND, 350), strict=True), id="C2")],
        "walls": [{"id": "W1", "axis": [mm(*point) for point in WALL], "thickness": "200 mm"}],
    }


def untidy_dxf(folder):
    """In inches at survey coordinates, as a block, beside a copy of itself."""
    plan = Dxf(None, units=1)
    model, plan.space = plan.space, plan.document.blocks.new("plan")
    plan.lines("slab", OUTLINE[:4], close=False, longer=-4)
    plan.lines("slab", [*OUTLINE[3:], *OUTLINE[:2]], close=False, longer=60)
    plan.lines("openings", box(*HOLE), longer=-2)
    plan.lines("openings", box(*HOLE)[::2], close=False)
    symbol = plan.document.blocks.new("column")
    symbol.add_lwpolyline(box(0, 0, 1, 1), close=True)
    symbol.add_hatch().paths.add_polyline_path(box(0, 0, 1, 1))
    for name, (x, y, angle) in COLUMNS.items():
        plan.space.add_blockref("column", (x, y), on("columns", xscale=300, yscale=-400, rotation=angle + 90))
        plan.space.add_mtext(rf"{{\C1;{name}}}\P40/30", on("labels", insert=(x + 300, y + 700), char_height=150))
    plan.space.add_circle((-ROUND[0], ROUND[1]), 175, on("columns", extrusion=(0, 0, -1)))
    plan.label("C2", ROUND[0] - 700, ROUND[1] - 500)
    for side in (-100, 100):
        plan.lines("walls", [(x, y + side) for x, y in WALL], close=False)
    for x in (2.6e9, 2.6e9 + 30000):
        model.add_blockref("plan", (x / 25.4, 1.2e9 / 25.4)).set_scale(1 / 25.4)
    (folder / "plan.dxf").write_bytes(plan.bytes())
    return {"drawing": {"file": "plan.dxf", **LAYERS, "at": ["2600003 m", "1200003 m"]}}


def ifc(folder):
    pytest.importorskip("ifcopenshell")
    model = Ifc("IFC2X3", metres=True)
    south = model.slab([*OUTLINE[:4], (-300, 6800)])
    model.slab([(-300, 6800), *OUTLINE[3:]])
    model.void(south, model.prism(box(*HOLE), 2700, 3000))
    section = model.mapped(model.brep(box(0, 0, 400, 300), 0, 2690))
    for name, (x, y, angle) in COLUMNS.items():
        model.add("IfcColumn", name, section, at=(x, y, 0, angle))
    model.add("IfcColumn", "C2", model.prism(350, 0, 3000), at=ROUND)
    model.add("IfcWall", "W1", model.prism(box(1100, 6500, 2800, 200), 0, 2700), LoadBearing=True)
    (folder / "models").mkdir()
    (folder / "models" / "house.ifc").write_bytes(model.bytes())
    return {"drawing": {"file": "models\\house.ifc", "storey": "OG"}}


def checked(folder, floor, *positions):
    project = {"format": 1, "defaults": DEFAULTS, "floors": [{"id": "EG", **floor}], "positions": list(positions)}
    (folder / "project.yaml").write_text(yaml.safe_dump(project), encoding="utf-8")
    return record_of_files(folder / "project.yaml")


def findings(record):
    return {entry["id"]: {f["rule"]: f["status"] for f in entry["findings"]} for entry in record["positions"]}


def values(record):
    return {
        (entry["id"], name): entry["values"][name]["value"]
        for entry in record["positions"]
        for name in ("u_0", "k_e", "V_Rd")
        if name in entry["values"]
    }


@pytest.mark.parametrize("drawn", [untidy_dxf, ifc])
def test_a_drawn_floor_gives_the_findings_of_the_typed_one_and_verifies_without_its_drawing(drawn, tmp_path):
    added = {"id": "A2", "floor": "EG", "V_d": "900 kN"}
    expected = checked(tmp_path, typed(), added)
    (folder := tmp_path / "drawn").mkdir()
    record = checked(folder, drawn(folder), added)
    assert set(findings(record)) == {*COLUMNS, "C2", "W1.2"}
    assert findings(record) == findings(expected)
    assert len(values(record)) >= 21 and values(record) == pytest.approx(values(expected), rel=1e-4)
    shutil.rmtree(folder)
    assert checker.verify(json.loads(json.dumps(record))).ok


def two_columns(folder, *more):
    plan = Dxf(box(0, 0, 30000, 30000))
    plan.column("A", 0, 0, 400)
    plan.column("B", 7000, 7000, 400)
    for points in more:
        plan.lines("openings", points, close=False)
    (folder / "plan.dxf").write_bytes(plan.bytes())
    return {"drawing": {"file": "plan.dxf", **LAYERS}, "defaults": {"l_x": "7 m", "l_y": "7 m"}}


def test_an_opening_that_does_not_close_leaves_the_column_beside_it_open(tmp_path):
    found = findings(checked(tmp_path, two_columns(tmp_path, box(700, 0, 400, 400))))
    assert [found[name].get("floors.clear_of_unread", "pass") for name in "AB"] == ["open", "pass"]


def test_a_document_from_bytes_opens_no_file(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    checked(tmp_path, two_columns(tmp_path))
    source = read_bytes((tmp_path / "project.yaml").read_bytes(), "project.yaml", engine_for().library)
    assert "outline" not in source.document["floors"][0]


def test_a_copy_is_kept_until_its_drawing_changes(tmp_path):
    record = checked(tmp_path, two_columns(tmp_path))
    (floor,) = record["inputs"][0]["document"]["floors"]
    assert findings(checked(tmp_path, floor)) == findings(record)
    two_columns(tmp_path, box(700, 0, 400, 400))
    with pytest.raises(checker.InputError, match="has changed since it was copied"):
        checked(tmp_path, floor)


@pytest.mark.parametrize("name", ["missing.dxf", "."])
def test_a_drawing_that_is_not_there_is_the_only_complaint(tmp_path, name):
    with pytest.raises(checker.InputError, match="is not there") as caught:
        checked(tmp_path, {"drawing": {"file": name}}, {"id": "A", "floor": "EG"})
    assert len(caught.value.problems) == 1


def test_a_drawing_in_place_of_a_project_or_a_table_says_how_to_use_it():
    drawing = EXAMPLES / "floor-plan.dxf"
    for files, reactions in ((drawing, None), (EXAMPLES / "floor-plan.yaml", drawing)):
        with pytest.raises(checker.InputError, match=r'drawing:\s+{?file: .*floor-plan\.dxf[",]\s+slab'):
            checker.check(files, reactions=reactions)


def test_the_example(tmp_path):
    """The script's drawing is compared by what it shows, as its bytes change with the library's version."""
    script = runpy.run_path(str(ROOT / "scripts" / "floor_plan.py"))
    assert script["drawing"]() == script["drawing"]()
    (tmp_path / "floor-plan.dxf").write_bytes(script["drawing"]())
    project, forces = EXAMPLES / "floor-plan.yaml", EXAMPLES / "floor-plan.csv"
    record, redrawn = (checker.check(path, reactions=forces) for path in (project, shutil.copy(project, tmp_path)))
    assert values(record) == values(redrawn)
    assert set(findings(record)) == {*script["SQUARE"], *script["ROUND"], "B3a+B3b", *(f"Kern.{n}" for n in "1234")}
    assert {entry["id"]: entry["verdict"] for entry in record["positions"] if entry["verdict"] != "pass"} == {
        "B2": "fail"
    }


@pytest.fixture
def handed_in(tmp_path, monkeypatch):
    """A schedule and a plan with a partition, in the current folder. The user names the layers that say nothing."""
    monkeypatch.chdir(tmp_path)
    plan = Dxf()
    plan.column("S1", 3000, 3000)
    plan.outline("openings", box(3600, 3000, 300, 300))
    plan.space.add_lwpolyline(box(3000, 5000, 3000, 150), close=True, dxfattribs={"layer": "Wände nichttragend"})
    (tmp_path / "plan.dxf").write_bytes(plan.bytes())
    schedule = "Geschoss;Pos;Vd [kN];Bemerkung\nDecke: UG;S1;300;Aussparung Sanitär\n"
    (tmp_path / "list.csv").write_text(schedule, encoding="utf-8")
    with pytest.raises(checker.InputError) as raised:
        checker.check(["plan.dxf", "list.csv"])
    proposed = yaml.safe_load(str(raised.value).partition("\n")[2])
    drawing = proposed["floors"][0]["drawing"]
    assert (drawing["columns"], drawing["slab"]) == (["Stützen"], [])
    drawing |= {role: LAYERS[role] for role in ("slab", "openings")}
    return proposed


def test_a_drawing_beside_a_schedule_is_answered_with_the_project_file_that_joins_them(handed_in, tmp_path):
    (floor,) = handed_in["floors"]
    assert floor["id"] == "Decke: UG"
    assert "walls" not in floor["drawing"]
    floor["defaults"] = {name: value for name, value in DEFAULTS.items() if name != "V_d"}
    (tmp_path / "plan.yaml").write_text(json.dumps(handed_in))
    record = checker.check(["list.csv", "plan.yaml"])
    (entry,) = record["positions"]
    assert entry["values"]["a_x"]["value"] == 300
    assert finding(entry, "sia262.openings_announced")["status"] == "pass"
    assert not any("'defaults'" in notice for notice in record["notices"])
    checker.write_report(record, tmp_path / "report.html")
    report = (tmp_path / "report.html").read_text(encoding="utf-8")
    assert "list.csv, plan.yaml, plan.dxf" in report
    assert "None of these, unless a floor" in report
    assert "openings and walls count too" not in report
    assert "kN/m2" not in report


def test_defaults_that_do_not_reach_the_schedule_are_pointed_out(handed_in, tmp_path):
    (tmp_path / "plan.yaml").write_text(json.dumps(handed_in | {"defaults": {"D_max": "32 mm"}}))
    notices = checker.check(["list.csv", "plan.yaml"])["notices"]
    assert any(notice.startswith("plan.yaml: its 'defaults' do not hold") for notice in notices)
