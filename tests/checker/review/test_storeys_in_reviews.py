"""Elevations, shifts and repeated floors in workbooks, tables of forces, reviews and revisions."""

import pytest
import yaml
from floor_plans import SLAB, box, column, wall
from reviews import checked, states
from sheet_support import as_xlsx, source_of
from support import engine_for, record_of, record_of_files

from checker.audit.revisions.diff import compare
from checker.project.readers import join_reactions
from checker.project.writers.project_workbook import to_xlsx
from checker.project.writers.section_sheets import Sections
from checker.review import rename_floor
from checker.source import Source

FACTS = {name: value for name, value in SLAB.items() if name not in ("a_x", "a_y", "support")}
FACTS |= {"l_x": "6 m", "l_y": "6 m", "M_xd": "0 kNm", "M_yd": "0 kNm"}
PLAN = {"outline": box(-3000, -3000, 3000, 3000), "columns": [column("A", 0, 0)]}
TWO = [{"id": "OG1", "elevation": "3 m", **PLAN}, {"id": "OG2", "elevation": "6 m", "like": "OG1"}]


def project(floors=TWO, **more):
    return {"format": "1", "defaults": FACTS, "floors": floors, **more}


def forces(record):
    return {e["floor"]: e["values"].get("V_d", {}).get("value") for e in record["positions"] if e["id"] == "A"}


@pytest.mark.parametrize("language", ["en", "de", "fr", "it"])
def test_a_workbook_holds_storeys_in_its_own_columns(language):
    walls = [wall(name, (0, 0), (900, 0)) | {"acts_as_beam": word} for name, word in (("W", "yes"), ("X", "no"))]
    floors = [TWO[0] | {"walls": walls, "shift": ["-40 m", "0.5 m"]}, TWO[1], {"id": "3", "elevation": "-950 mm"}]
    document, library = {"format": "1", "floors": [*floors, {"id": "4", "like": "3"}]}, engine_for().library
    assert Sections(document, library).rest == []
    assert source_of(to_xlsx(document, library, language)).document["floors"] == document["floors"]


def test_storeys_may_be_typed_in_german():
    rows = [["Geschoss", "Kote [m]", "Verschiebung [m]", "wie"], ["OG1", 3, "-40; 0", ""], ["OG2", 6.1, "", "OG1"]]
    assert source_of(as_xlsx({"Geschosse": rows})).document["floors"] == [
        {"id": "OG1", "elevation": "3 m", "shift": ["-40 m", "0 m"]},
        {"id": "OG2", "elevation": "6.1 m", "like": "OG1"},
    ]


@pytest.mark.parametrize("key", [{"id": "Pos"}, {"x": {"column": "X", "unit": "m"}, "y": {"column": "Y", "unit": "m"}}])
def test_a_table_gives_a_repeated_floor_its_own_forces(key):
    joining = key | {"floor": "Storey", "forces": {"V_d": {"column": "Fz", "sign": "+", "unit": "kN"}}}
    table = b"Storey;Pos;X;Y;Fz\nOG1;A;0;0;300\nOG2;A;0;0;900\n"
    (source,) = join_reactions([Source("p.yaml", project(reactions=joining))], table, "f.csv", engine_for().library)
    assert (source.problems, forces(record_of(source.document))) == ([], {"OG1": 300, "OG2": 900})


def test_a_review_adds_to_a_repeated_floor_and_shows_another_elevation(tmp_path):
    holes = [{"x": "2 m", "y": f"{y} m", "diameter": "200 mm"} for y in (1, 2)]
    designer = project(
        [TWO[0] | {"openings": holes[:1]}, TWO[1]], positions=[{"id": "A", "floor": "OG1", "V_d": "300 kN"}]
    )
    review = {"floors": [{"id": "OG2", "elevation": "7 m", "openings": holes[1:]}], "defaults": {}}
    review["positions"] = [{"id": "A", "floor": "OG2", "top_x": "Ø26/100"}]
    record = checked(tmp_path, yaml.safe_dump(designer).encode(), name="p.yaml", **review)
    document = record["inputs"][0]["document"]
    assert [floor["openings"] for floor in document["floors"]] == [holes[:1], holes]
    assert [one.get("top_x") for one in document["positions"]] == [None, "Ø26/100"]
    assert [(one["fact"], one["old"], one["new"]) for one in document["review"]["changed"]] == [
        ("elevation", "6 m", "7 m")
    ]
    assert forces(record) == {"OG1": 300, "OG2": 300}


def test_like_follows_a_floor_that_is_renamed():
    assert [(f["id"], f.get("like")) for f in rename_floor(project(), "OG1", "1")["floors"]] == [
        ("1", None),
        ("OG2", "1"),
    ]


def test_a_comparison_shows_another_elevation_and_shift():
    old, new = (
        record_of(project([TWO[0], TWO[1] | more])) for more in ({}, {"elevation": "7 m", "shift": ["0 m", "1 mm"]})
    )
    assert list(map(tuple, compare(old, new).floors)) == [
        ("OG2/elevation", "6 m", "7 m"),
        ("OG2/shift", None, "0 m, 1 mm"),
    ]


@pytest.mark.parametrize(
    ("change", "state"), [("elevation", "unsettled"), ("floor", "unsettled"), ("force", "settled")]
)
def test_an_objection_is_not_settled_by_taking_the_building_apart(tmp_path, change, state):
    def record(change, previous=None):
        raft = {"id": "R", **PLAN, "elevation": "0 m", "columns": [column("F", 0, 0)]}
        raft["defaults"] = {"slab": "raft", "h": "600 mm", "sigma_Bd": "0 kN/m2", "c_bottom": "40 mm"}
        raft["defaults"] |= {"bottom_x": "Ø20/100", "bottom_y": "Ø20/100"}
        slab = {key: value for key, value in TWO[0].items() if key != change}
        positions = [{"id": "F", "floor": "R", "V_d": "400 kN" if change == "force" else "100 kN"}]
        positions += [{"id": "A", "floor": "OG1", "V_d": "300 kN"}] * (change != "floor")
        document = project([raft] if change == "floor" else [raft, slab], positions=positions)
        (tmp_path / "p.yaml").write_text(yaml.safe_dump(document))
        return record_of_files(tmp_path / "p.yaml", previous=previous)

    first = record("")
    (number,) = (o["number"] for o in first["objections"] if "above" in o["points"][0]["rule"])
    assert states(record(change, first))[number][0] == state


def test_entries_for_a_foot_and_for_a_wall_on_a_raft_change_nothing_else(tmp_path):
    """The schedule says at each column that this is a raft, and the review does not repeat it."""
    below = {"id": "R", **PLAN, "elevation": "0 m", "columns": [column("F", 2000, 2000)]}
    below["walls"] = [wall("W", (-2000, -1000), (-2000, 1000))]
    designer = project([below, TWO[0]], positions=[{"id": "F", "floor": "R", "slab": "raft", "V_d": "400 kN"}])
    (tmp_path / "d.yaml").write_text(yaml.safe_dump(designer))
    entries = [{"id": name, "floor": "R", "steel": "B500C"} for name in ("W.1", "A.foot")]
    (tmp_path / "r.yaml").write_text(yaml.safe_dump({"format": 1, "sources": ["d.yaml"], "positions": entries}))
    record = record_of_files(tmp_path / "r.yaml")
    on_raft = {entry["id"]: entry["values"] for entry in record["positions"] if entry["floor"] == "R"}
    assert {on_raft[name]["slab"]["value"] for name in ("W.1", "W.2")} == {"raft"}
    assert not record["review"].get("left_over")
