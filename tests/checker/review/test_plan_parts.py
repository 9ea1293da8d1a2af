"""Regions, beams, balconies and ducts between the designer's files, a review and a revision."""

import pytest
import yaml
from floor_plans import box
from sheet_support import LIBRARY

from checker.assessment import assess
from checker.packs import engine_for
from checker.review import join, matching_floor, revise
from checker.review.files import read_project_files
from checker.source import Source
from rules.language.problems import InputError

HOUSE = {"id": "R1", "corners": box(0, 7000, 21000, 14000), "h": "450 mm", "top": "800 mm"}
PANEL = {"id": "R2", "x": "7 m", "y": "3 m", "size_x": "2 m", "size_y": "2 m", "h": "550 mm"}
BEAM = {"id": "U1", "axis": [["14 m", "0 m"], ["14 m", "5 m"]], "width": "500 mm", "h": "800 mm"}
COLUMNS = [
    {"id": name, "x": f"{x} m", "y": f"{y} m", "diameter": "400 mm"}
    for name, x, y in (("A", 7, 3), ("B", 14, 3), ("C", 7, 7.3), ("D", 14, 8.5))
]
PLAN = {"id": "UG", "outline": box(0, 0, 21000, 14000), "columns": COLUMNS, "regions": [HOUSE, PANEL], "beams": [BEAM]}


def reviewed(plan=PLAN, **own):
    return revise({"floors": [{"id": "UG", **own}]}, "plan.dxf", {"floors": [plan]}, LIBRARY).document


def joined(review):
    return join(Source("review.yaml", review), LIBRARY)


def regions_of(review):
    return joined(review).sources[0].document["floors"][0]["regions"]


def test_an_id_without_geometry_adds_to_the_designers_region_and_a_correction_is_listed():
    review = reviewed(regions=[{"id": "R1", "category": "A1", "h": "400 mm"}])
    assert regions_of(review) == [HOUSE | {"category": "A1", "h": "400 mm"}, PANEL]
    changes = [(change["fact"], change["old"], change["new"]) for change in joined(review).notes["changed"]]
    assert changes == [("regions.R1.h", "450 mm", "400 mm")]


def test_an_id_without_geometry_corrects_a_beam_and_one_that_names_nothing_is_refused():
    found = joined(reviewed(beams=[{"id": "U1", "h": "700 mm"}]))
    assert found.sources[0].document["floors"][0]["beams"] == [BEAM | {"h": "700 mm"}]
    assert [change["fact"] for change in found.notes["changed"]] == ["beams.U1.h"]
    with pytest.raises(InputError, match="If a revision has removed it"):
        assess(joined(reviewed(regions=[{"id": "R9", "q_k": "5 kN/m2"}])).sources, engine_for())


def test_a_replaced_region_stays_below_the_later_ones_and_an_added_one_wins():
    whole, added = {"id": "R1", "corners": PLAN["outline"], "h": "300 mm"}, PANEL | {"id": "R3"}
    assert regions_of(reviewed(regions=[added, whole])) == [whole, PANEL, added]


def test_a_revision_lists_what_it_changes_and_keeps_the_reviews_facts():
    new = PLAN | {"regions": [HOUSE | {"h": "400 mm"}], "beams": [], "ducts": [{"axis": BEAM["axis"]}]}
    revised = revise(reviewed(regions=[{"id": "R1", "q_k": "5 kN/m2"}]), "plan.dxf", {"floors": [new]}, LIBRARY)
    assert (revised.changed, revised.added, revised.gone) == (["UG/R1"], ["UG/ducts"], ["UG/R2", "UG/U1"])
    assert regions_of(revised.document) == [HOUSE | {"h": "400 mm", "q_k": "5 kN/m2"}]


def test_a_drawing_takes_the_place_of_a_copied_plan_but_not_of_its_loads():
    lane = {"corners": box(0, 0, 21000, 3000), "q_k": "10 kN/m2"}
    balcony = {"axis": [["1 m", "0 m"], ["5 m", "0 m"]], "length": "2 m"}
    copy = PLAN | {"regions": [HOUSE | {"h": "300 mm", "g_k": "9 kN/m2"}, PANEL, lane], "balconies": [balcony]}
    review = revise({"floors": [copy]}, "plan.dxf", {"floors": [PLAN | {"regions": [HOUSE]}]}, LIBRARY).document
    assert regions_of(review) == [HOUSE | {"g_k": "9 kN/m2"}, lane]
    assert review["floors"][0]["balconies"] == [balcony]


def questions(tmp_path, remarks, plan, is_review):
    rows = "".join(f"UG;{name};400;{remark}\n" for name, remark in remarks.items())
    (schedule := tmp_path / "list.csv").write_text(f"Geschoss;Pos.;Vd [kN];Bemerkung\n{rows}", encoding="utf-8")
    document = {"format": 1, "floors": [plan]} | ({"sources": ["list.csv"]} if is_review else {})
    (project := tmp_path / "plan.yaml").write_text(yaml.safe_dump(document))
    sources = read_project_files([project] + [schedule] * (not is_review), LIBRARY, None, None, None, None).sources
    positions = [position for source in sources for position in source.document.get("positions", ())]
    assert [position["note"] for position in positions] == list(remarks.values())
    return "".join(position["id"] for position in positions if "unread_remark" in position)


@pytest.mark.parametrize("is_review", [True, False])
@pytest.mark.parametrize(
    ("remark", "asked"),
    [
        *((remark, "ACD") for remark in ("unter Unterzug", "sous le sommier", "Unterzug U1")),
        # A drop panel is no step, and D stands 1.3 m from it.
        *((remark, "ABD") for remark in ("Deckensprung", "saut de dalle")),
        *((remark, "ABCD") for remark in ("auf Unterzug", "Unterzug 30/60", "Deckensprung, Abfangdecke")),
    ],
)
def test_a_remark_needs_no_answer_where_the_plan_shows_it(tmp_path, remark, asked, is_review):
    assert questions(tmp_path, dict.fromkeys("ABCD", remark), PLAN, is_review) == asked


@pytest.mark.parametrize(("south", "asked"), [(0, "C"), (2500, "AC")])
def test_a_cantilever_is_shown_by_a_slab_that_reaches_beyond_the_supports(tmp_path, south, asked):
    walls = [{"id": "W", "axis": [["0.1 m", "3 m"], ["0.1 m", "14 m"], ["21 m", "14 m"]], "thickness": "200 mm"}]
    plan = {"id": "UG", "outline": box(0, south, 21000, 14100), "columns": COLUMNS, "walls": walls}
    assert questions(tmp_path, dict.fromkeys("AC", "porte-à-faux"), plan, True) == asked


def test_a_change_of_depth_alone_does_not_show_a_change_of_level(tmp_path):
    plan = PLAN | {"regions": [HOUSE | {"top": "0 mm"}]}
    assert questions(tmp_path, {"C": "Deckensprung"}, plan, True) == "C"


def test_a_drawing_goes_to_the_floor_that_its_name_and_its_columns_suggest():
    rows = [{"id": name, "floor": floor} for floor in ("UG", "Bodenplatte") for name in "ABCD"]
    project = joined({"floors": [PLAN], "positions": [*rows, {"id": "X", "floor": "Dach"}]})
    files = ("101_Schalung_Bodenplatte.dxf", "111_Decke_UG.dxf", "Dach.dxf", "")
    assert [matching_floor("ABCD", project, file) for file in files] == ["Bodenplatte", "UG", "UG", "UG"]
