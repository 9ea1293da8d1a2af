"""Floors in projects: their names, their defaults, the positions that plans bring, and mistakes."""

import copy

import pytest
from floor_plans import SLAB, at, box, column, entries_of, held, in_a_bay, on_floor, points, wall
from support import COLUMN, assessed, finding, project, record_of

from checker.building import items
from checker.building.positions import places_of, with_plan_positions
from checker.packs import engine_for
from checker.project.facts import read_project
from checker.source import Source
from units.language import use_language

SQUARE = box(-5000, -5000, 5000, 5000)


def read(*documents):
    return read_project([Source(f"{n}.yaml", d) for n, d in enumerate(documents)], engine_for().library)


def names(*documents):
    found = read(*documents)
    assert not found.problems
    return [entry.name for entry in found.entries]


def complaints(*documents):
    return [f"{problem.fact}: {problem.message}" for problem in read(*documents).problems]


def test_the_defaults_of_a_floor_stand_between_those_of_the_file_and_the_position():
    positions = {"floor": "EG"}, {"floor": "EG", "h": "340 mm"}, {"floor": "OG"}, {}
    floors = [{"id": "EG", "defaults": {"h": "320 mm", "waive": {"sia262.least_rotation": "No redistribution"}}}]
    found = read(project(*positions, defaults=COLUMN) | {"floors": floors})
    assert [row.shared["h"] for row in found.rows] == [320, 340, 300, 300]
    assert [entry.as_given()["h"] for entry in found.entries] == ["320 mm", "340 mm", "300 mm", "300 mm"]
    assert [bool(row.inherited_waivers) for row in found.rows] == [True, True, False, False]


def test_an_id_is_unique_only_on_its_floor():
    twice = project({"id": "A", "floor": "EG"}, {"id": "A", "floor": 1}, {"id": "A"})
    assert names(twice) == ["EG/A", "1/A", "A"]
    assert names(project({"id": "A"}, {"id": "A", "floor": "none"}, defaults={"floor": "UG"})) == ["UG/A", "A"]
    for again in ({"id": "A", "floor": "EG"}, {"id": "EG/A"}):
        assert "already used" in complaints(twice, project(again))[0]


def test_a_plan_brings_its_columns_and_wall_ends_without_changing_the_document():
    document = on_floor(outline=SQUARE, columns=[column("A", 0, 0)], walls=[wall("W", (-5000, 2000), (0, 2000))])
    before = copy.deepcopy(document)
    assert names(document) == ["F/A", "F/W.2"]
    assert document == before
    once = with_plan_positions([Source("", document)])
    assert with_plan_positions(once)[0].document == once[0].document
    assert places_of(once) == {("F", "A"): (0, 0), ("F", "W.2"): (0, 2000)}


def test_a_position_takes_a_drawn_column_by_its_id_or_its_place_also_from_another_file():
    plan = on_floor(outline=SQUARE, columns=[column("A", 0, 0), column("B", 3000, 0), column("C", 0, 3000)])
    assert names(plan, project({"id": "A"}, at("S2", 3050, 0))) == ["F/C", "F/A", "F/S2"]


def test_only_a_position_that_is_a_wall_takes_the_end_of_one():
    plan = {"outline": SQUARE, "walls": [wall("W", (-5000, 0), (0, 0))]}
    assert names(on_floor(at("E1", -195, 0, support="wall_end"), **plan)) == ["F/E1"]
    assert names(on_floor(at("E1", -195, 0), **plan)) == ["F/E1", "F/W.2"]


def test_an_id_that_several_plans_show_needs_its_floor():
    floors = [{"id": name, "outline": SQUARE, "columns": [column("A", 0, 0)]} for name in ("EG", "OG")]
    assert "EG, OG" in complaints(project({"id": "A"}) | {"floors": floors})[0]


def test_a_floor_that_may_be_misspelt_is_refused_or_noted():
    assert complaints(on_floor({"id": "A", "floor": "f"}, outline=SQUARE)) == [
        "floor: 'f' is not among the floors. Did you mean 'F'?"
    ]
    assert "'G' has no plan" in read(on_floor({"id": "A", "floor": "G"}, outline=SQUARE)).sources[0].notices[0]


@pytest.mark.parametrize(
    ("plan", "said"),
    [
        ({"outline": points((0, 0), (9000, 9000), (9000, 0), (0, 9000))}, "F.outline: crosses itself at x = 4.500 m"),
        ({"outline": points((0, 0), (9000, 0), (0, 0))}, "at least 3 different points"),
        ({"outline": points((0, 0), (4000, 0), (9000, 0))}, "F.outline: crosses itself"),
        ({"outline": [["0", "0"], ["9", "0"], ["9", "9"]]}, "F.outline[1][1]"),
        ({"outline": box(0, 0, 20, 12)}, "is 0.02 m across"),
        ({"outline": "square"}, "F.outline: must list"),
        ({"outline": []}, "F.outline: must list"),
        ({"outline": [SQUARE, 5]}, "F.outline[2]: must list"),
        ({"outline": None, "walls": [wall("W", (0, 0), (1000, 0))]}, "F.walls: needs the slab's 'outline'"),
        ({"outline": None, "drawing": {"file": "a.dxf"}}, "F.drawing: the drawing was not read"),
        ({"opening": []}, "Did you mean 'openings'?"),
        ({"h": "300 mm"}, "under the floor's 'defaults'"),
        ({"defaults": {"h": "300 m"}}, "h: '300 m' is outside"),
        ({"openings": {"x": "0 m"}}, "F.openings: must be a list"),
        ({"openings": [{"x": "0 m", "y": "0 m"}]}, "F.openings[1]: has the wrong fields"),
        ({"openings": [{"x": "9 m", "y": "0 m", "diameter": "1 m"}]}, "F.openings[1]: lies outside the slab"),
        ({"walls": [wall("W", (0, 0), (0, 0))]}, "F.walls[1].axis: must list at least 2"),
        ({"walls": [wall("W", (0, 0), (900, 0), thickness=25)]}, "F.walls[1].thickness"),
        ({"walls": [wall("W", (0, 0), (900, 0))] * 2}, "F.walls[2].id: 'W' is used twice"),
        ({"walls": [wall("W", (0, 0), (900, 0))], "columns": [column("W.1", 0, 3000)]}, "'W.1' is used twice"),
        ({"columns": [column(["A"], 0, 0)]}, "F.columns[1].id"),
        ({"columns": [None]}, "F.columns[1]: has the wrong fields"),
        ({"zones": [{"kind": "ramp", "corners": SQUARE}]}, "'ramp' is not known"),
        ({"loads": [{"corners": SQUARE}]}, "must state g_k, q_k or both"),
        ({"loads": [{"x": "0 m", "y": "0 m", "g_k": "5 kN/m2"}]}, "F.loads[1].g_k"),
    ],
)
def test_a_mistake_in_a_plan_names_its_place(plan, said):
    (complaint,) = complaints(on_floor(at("A", 0, 0), **{"outline": SQUARE, **plan}))
    assert said in complaint


def test_mistakes_in_the_list_of_floors():
    listed = {"EG": "must list at most", ("EG",): "holds nothing"}
    for floors, said in listed.items():
        assert said in complaints(project({}) | {"floors": list(floors) if type(floors) is tuple else floors})[0]
    assert "is repeated" in complaints(project({}) | {"floors": [{"id": "EG"}, {"id": "EG"}]})[0]
    with use_language("de"):
        assert "Jedem Geschoss eine id" in complaints(project({}) | {"floors": [{"outline": SQUARE}]})[0]


def test_too_large_a_plan_is_refused_before_any_of_it_is_read(monkeypatch):
    monkeypatch.setattr(items, "read_field", None)
    many = {"columns": [column("A", 0, 0)] * 20_001}, {"zones": [{"corners": SQUARE * 25}] * 5_001}
    for plan, said in zip(many, ("has 20001 items", "has 500104 points"), strict=True):
        assert said in complaints(on_floor(at("A", 0, 0), outline=SQUARE, **plan))[0]


def test_pieces_that_touch_are_one_slab_and_a_joint_is_an_edge():
    def perimeter(gap):
        pieces = [box(-7000, -7000, 200, 7000), box(200 + gap, -7000, 7000, 7000)]
        document = on_floor(at("A", 0, 0, V_d="200 kN", l_x="7 m", l_y="7 m"), at("B", 5000, 0), outline=pieces)
        results = assessed(document).results
        return results.value(0, "u_0"), results.value(0, "spanned_east")

    # Closed: 4 · 300 + 260 π. At the edge: 300 + 2 · 350 + 130 π.
    assert perimeter(3) == (pytest.approx(2016.8, rel=1e-3), True)
    assert perimeter(20) == (pytest.approx(1408.4, rel=1e-3), False)


def test_a_position_without_its_place_on_the_slab_never_passes():
    light = {"V_d": "100 kN", "l_x": "7 m", "l_y": "7 m"}
    wandering = at("two", 0, 0, **light, cases=[{"case": "1"}, {"case": "2", "x": "3 m"}])
    positions = {"id": "none", "floor": "F", **light}, at("out", 9000, 0, **light), at("in", 3000, 3000, **light)
    entries = entries_of(in_a_bay(*positions, wandering, openings=[{"corners": box(2000, 2000, 4000, 4000)}]))
    assert held(entries["none"]) == held(entries["two"]) == {"floors.place": "open"}
    assert held(entries["out"]) == held(entries["in"]) == {"floors.under_slab": "open"}


def test_a_drawn_section_wins_over_the_defaults_and_its_remedies_keep_the_plan():
    loaded = {"id": "P", "V_d": "520 kN", "M_xd": "0 kNm", "M_yd": "0 kNm"}
    riser = {"x": "600 mm", "y": "0 mm", "size_x": "400 mm", "size_y": "700 mm"}
    document = in_a_bay(loaded, columns=[column("P", 0, 0, size=250)], openings=[riser])
    entry = record_of(document, remedies=True)["positions"][0]
    assert (SLAB["a_x"], entry["values"]["a_x"]["value"], entry["verdict"]) == ("300 mm", 250, "fail")
    assert "a_x" not in entry["input"]
    assert not finding(entry, "floors.section_as_drawn")
    remedy = next(remedy for remedy in entry["remedies"] if remedy["remedy"] == "advice.top_bars")
    changed = in_a_bay(loaded | remedy["changes"], columns=[column("P", 0, 0, size=250)], openings=[riser])
    assert assessed(changed).results.utilisation[0] == pytest.approx(remedy["utilisation"])


def test_a_span_that_is_typed_too_short_is_open_if_it_decides():
    forces = {"M_xd": "0 kNm", "M_yd": "0 kNm", "l_x": "4 m", "l_y": "4 m"}
    entries = entries_of(in_a_bay(at("light", 0, 0, V_d="400 kN", **forces), at("heavy", 0, 0, V_d="700 kN", **forces)))
    assert (entries["light"]["verdict"], entries["heavy"]["verdict"]) == ("pass", "open")


@pytest.mark.parametrize(("other", "lacking"), [("C30/37", False), ("C40/50", True)])
def test_what_the_schedule_lacks_takes_the_concrete_that_all_its_columns_share(other, lacking):
    listed = [
        {"id": name, "floor": "F", "concrete": own} for name, own in zip("ENWS", [other, *["C30/37"] * 3], strict=True)
    ]
    document = in_a_bay(*listed, walls=[wall("M", (0, 0), (0, 3000))], defaults=SLAB | {"V_d": "200 kN"})
    del document["defaults"]["concrete"]
    document["floors"][0]["columns"].append(column("Forgotten", -3500, -3500))
    for entry in map(entries_of(document).get, ("M.1", "Forgotten")):
        assert any("concrete" in finding.get("missing", ()) for finding in entry["findings"]) == lacking
