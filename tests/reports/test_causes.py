"""Who owns a finding, and which findings are one objection."""

from functools import cache

import pytest
from floor_plans import at, in_a_bay
from support import COLUMN, ROOT, assessed, project, read_yaml, record_of

from checker import InputError
from checker.audit.building import build_summary
from checker.audit.revisions.ledger import previous_of
from checker.audit.stored import Stored
from checker.packs import engine_for, engine_for_project
from checker.source import Source
from reports.record.positions import entries_of, key_of
from reports.terminal.summary import summary
from reports.wording.advice import remedy_lines
from reports.wording.causes import is_objected, roots_of
from reports.wording.messages import Wording
from reports.wording.objections import before_signing, objections_of
from reports.wording.overview import is_held_back
from reports.wording.statements import Statements

LONG = {"l_x": "15 m"}
"""Beyond level 2."""
BARS = dict.fromkeys(("top_x", "top_y"), "Ø16/150") | dict.fromkeys(("bottom_x", "bottom_y"), "Ø14/150")
SLAB = {
    name: value
    for name, value in COLUMN.items()
    if name in ("concrete", "steel", "D_max", "c_top", "outer_layer", "redistribution", "imposed_deformations")
} | {"h": "260 mm", "c_bottom": "30 mm", "collapse_protection": "provided", "column_length": "3 m", "edition": "2013"}


def said(record, objection):
    statement = Statements(record, Wording(record, "en")).of(objection)
    return " ".join(map(str, (statement.title, *statement.facts, *statement.request))).replace("\u00a0", " ")


def outline(objections):
    return [(found.status, found.rules, [name for _, name in found.places]) for found in objections]


def row_of_columns(forces, bars=BARS, size="300 mm", **facts):
    """Columns every 5 m between two walls, 5 m from each. The slab overhangs the outer ones by as much."""
    length = 5 * (len(forces) + 1)
    walls = {"S": (0, 0.1, length, 0.1), "N": (0, 10.1, length, 10.1)}
    floor = {
        "id": "EG",
        "outline": [[f"{x} m", f"{y} m"] for x, y in ((0, 0), (length, 0), (length, 10.2), (0, 10.2))],
        "walls": [
            {"id": name, "axis": [[f"{a} m", f"{b} m"], [f"{c} m", f"{d} m"]], "thickness": "200 mm"}
            for name, (a, b, c, d) in walls.items()
        ],
        "bars": [bars],
        "defaults": {"analysis": "yes", "g_k": "2.5 kN/m2", "q_k": "3 kN/m2"},
    }
    column = {"floor": "EG", "y": "5.1 m", "support": "rectangle", "a_x": size, "a_y": size}
    positions = [column | {"id": f"A{n}", "x": f"{5 * n} m", "V_d": f"{force} kN"} for n, force in enumerate(forces, 1)]
    return {"format": 1, "defaults": SLAB | facts, "floors": [floor], "positions": positions}


SHORT = (420, 300, 150, 420)


@cache
def short():
    return record_of(row_of_columns(SHORT, size="200 mm", h="220 mm"))


def test_a_limit_of_the_method_is_the_checkers_until_a_comment_asks_the_designer():
    document = project(LONG, LONG, defaults=COLUMN)
    assert objections_of(record := record_of(document)) == [] and record["verdict"] == "open"
    assert outline(before_signing(record)) == [("open", ["sia262.span_ratio"], ["P1", "P2"])]
    asking = {"rule": "sia262.span_ratio", "text": "Please send your analysis.", "ask": "yes"}
    record = record_of(document | {"comments": [asking | {"position": "P2"}]})
    assert [found.places for found in (*objections_of(record), *before_signing(record))] == [[("", "P2")], [("", "P1")]]
    record = record_of(document | {"comments": [asking]})
    assert before_signing(record) == [] and said(record, *objections_of(record)).endswith(asking["text"])


def test_tension_at_two_corners_is_one_line_and_its_waiver_brings_nothing_into_the_letter():
    document = read_yaml(ROOT / "tests/faults/floors/uplift.yaml")
    for waiver in ({}, {"waive": {"plate.compression": "Anchored in the core"}}):
        record = record_of(document | {"defaults": document["defaults"] | waiver})
        corners = {("EG", "Kern.2"), ("EG", "Kern.3")}
        assert [found for found in objections_of(record) if corners.intersection(found.places)] == []
        assert [set(found.places) for found in before_signing(record)] == [corners]


def test_forces_that_are_short_alike_are_one_objection_and_a_gross_one_comes_first():
    gross, alike = (found for found in objections_of(short()) if found.is_force)
    assert (gross.number, gross.places, len(alike.places)) == (1, [("EG", "A3")], 3)
    ours = next(e for e in short()["positions"] if e["id"] == "A3")["values"]["V_d_plate"]["value"]
    assert f"give V_d = 150 kN. Our independent analysis gives {ours:.0f} kN" in said(short(), gross)
    assert "too low an area load" in said(short(), alike)
    assert all("sia262.punching" in found.rules for found in (gross, alike))
    # The outer columns are far too weak under the designer's own force, which is another cause.
    weak = [found.places for found in objections_of(short()) if found.rules[0] == "sia262.punching"]
    assert weak == [[("EG", "A1"), ("EG", "A4")]]


def test_every_finding_is_accounted_for_once_and_the_terminal_has_the_order_of_the_letter():
    told = {(key_of(e), f["rule"]) for root in roots_of(short()) for e, f in (root.point, *root.following)}
    findings = [(entry, finding) for entry in entries_of(short()) for finding in entry["findings"]]
    assert told == {(key_of(e), f["rule"]) for e, f in findings if is_objected(f) and not is_held_back(f)}
    light = build_summary(assessed(row_of_columns(SHORT, size="200 mm", h="220 mm")))
    assert [said(light, found) for found in objections_of(light)] == [said(short(), f) for f in objections_of(short())]


def beside_a_column(facts, **plan):
    return record_of(in_a_bay(at("P", 0, 0, **facts), **plan))


def test_a_failure_beside_an_opening_names_it():
    hole = {"x": "0.5 m", "y": "0 m", "size_x": "400 mm", "size_y": "600 mm"}
    for openings in ([], [hole]):
        record = beside_a_column({"V_d": "2000 kN", "k_e": "0.9"}, openings=openings)
        assert ("An opening shortens" in said(record, objections_of(record)[0])) == bool(openings)


def test_a_position_that_the_plan_contradicts_is_one_point():
    edge = {"id": "E", "floor": "F", "V_d": "600 kN", "k_e": "0.9", "position": "interior"}
    record = record_of(in_a_bay(edge, at("P", 0, 0)))
    rules = {f["rule"] for entry in record["positions"] if entry["id"] == "E" for f in entry["findings"]}
    assert "sia262.position_against_plan" in rules and "input.favourable" not in rules


def test_a_corrected_force_settles_though_our_load_cases_go():
    before = record_of(row_of_columns((300,), h="300 mm"))
    after = record_of(
        row_of_columns((900,), dict.fromkeys(BARS, "Ø22/100"), "700 mm", h="300 mm"),
        previous=previous_of(Stored("", before)),
    )
    (force,) = (found for found in objections_of(before) if found.is_force)
    assert "sia262.punching" in force.rules
    assert [known["state"] for known in after["objections"] if known["number"] == force.number] == ["settled"]


def test_weak_bays_are_one_objection_that_names_their_bars():
    record = record_of(row_of_columns((900, 900), BARS | {"bottom_x": "Ø6/250", "bottom_y": "Ø6/250"}))
    (weak,) = (found for found in objections_of(record) if found.rules[0] == "spans.bending")
    assert len(weak.places) > 1 and "Ø6/250" in said(record, weak)


def test_a_layer_that_an_unread_text_may_give_is_the_checkers():
    document = row_of_columns((900, 900), {layer: "Ø18/100" for layer in BARS if layer != "bottom_y"})
    assert any("spans.layer_missing" in found.rules for found in objections_of(record_of(document)))
    (floor,) = document["floors"]
    floor["bars"] = [zone | {"drawn_in": "b.dxf"} for zone in (*floor["bars"], {"unread": "unten Ø12/150 (Detail)"})]
    assert objections_of(record := record_of(document)) == []
    assert "spans.bars_read" in [found.rules[0] for found in before_signing(record)]


def test_a_bay_that_a_new_plan_lacks_is_settled_only_if_no_other_takes_its_fault():
    thin = BARS | {"bottom_x": "Ø6/250", "bottom_y": "Ø6/250"}
    before = record_of(row_of_columns((900, 900), thin))
    (weak,) = (found for found in objections_of(before) if found.rules[0] == "spans.bending")
    for bars, is_settled in ((thin, False), (dict.fromkeys(BARS, "Ø18/100"), True)):
        document = row_of_columns((900, 900), bars)
        for wall in document["floors"][0]["walls"]:
            wall["id"] += "1"
        after = record_of(document, previous=previous_of(Stored("", before)))
        (known,) = (known for known in after["objections"] if known["number"] == weak.number)
        assert (known["state"] == "settled") == is_settled


def test_a_failure_stays_in_the_letter_when_its_cause_is_waived():
    ducts = {"V_d": "900 kN", "ducts": "other"}
    assert [found.rules for found in objections_of(record_of(project(ducts, defaults=COLUMN)))] == [
        ["sia262.ducts", "sia262.punching"]
    ]
    record = record_of(project(ducts | {"waive": {"sia262.ducts": "Moved on site"}}, defaults=COLUMN))
    assert outline(objections_of(record)) == [("fail", ["sia262.punching"], ["P1"])]


def test_columns_that_fail_as_one_support_are_one_objection():
    outline = [[f"{x} m", f"{y} m"] for x, y in ((0, 0), (20, 0), (20, 14), (0, 14))]
    pair = ({"x": x, "y": "7 m", "floor": "EG", "V_d": "550 kN"} for x in ("10 m", "10.5 m"))
    record = record_of(project(*pair, defaults=COLUMN) | {"floors": [{"id": "EG", "outline": outline}]})
    (together,) = (found for found in objections_of(record) if "floors.together" in found.rules)
    assert together.rules[0] == "sia262.punching" and ("EG", "P1+P2") in together.places


def test_a_declaration_is_asked_as_a_question():
    record = record_of(project({"redistribution": None, "h": "400 mm", "top_x": "Ø26/100"}, defaults=COLUMN))
    assert said(record, *objections_of(record)).endswith("is the deformation capacity verified?")


RULE = "- {id: office.h, title: Thickness, requires: h >= 350 * mm, otherwise: open, hint: Explain it.}\n"


def test_a_users_rule_goes_to_the_designer_unless_its_pack_says_otherwise(tmp_path):
    (tmp_path / "rules.yaml").write_text(RULE)
    record = record_of(project(COLUMN), [tmp_path])
    assert "We find 300 mm; required is ≥ 350 mm. Explain it." in said(record, *objections_of(record))
    (tmp_path / "rules.yaml").write_text(RULE + "- {matter: office.own, rules: office.h, owner: checker}")
    record = record_of(project(COLUMN), [tmp_path])
    assert (objections_of(record), outline(before_signing(record))) == ([], [("open", ["office.h"], ["P1"])])


@pytest.mark.parametrize("keys", ["rules: office.k", "says: It is <k>.", "when: {h: given}", "owner: nobody"])
def test_a_mistake_in_a_matter_is_named(tmp_path, keys):
    (tmp_path / "rules.yaml").write_text(RULE + f"- {{matter: office.own, {keys}}}")
    with pytest.raises(InputError, match=r"rules\.yaml"):
        record_of(project(COLUMN), [tmp_path])


def test_each_pattern_of_the_built_in_matters_fits_a_rule_and_each_text_has_all_languages():
    other = engine_for_project(engine_for([]), [Source("", {"defaults": {"code": "en1992"}})])
    libraries = [engine_for([]).library, other.library]
    matters = [matter for library in libraries for matter in library.matters]
    patterns = {pattern for matter in matters for pattern in (*matter.rules, *matter.explains)}
    assert [p for p in patterns if not any(library.requirements_like([p]) for library in libraries)] == []
    texts = [text for m in matters for text in (m.title, m.settles, *(one for choices in m.says for one in choices))]
    assert [text for text in texts if len(text) not in (0, 4)] == []


def test_the_forces_at_walls_are_not_asked_of_the_designer_while_our_analysis_is_incomplete():
    document = row_of_columns((900,))
    (floor,) = document["floors"]
    floor["walls"].append({"id": "W", "axis": [["8 m", "0.1 m"], ["8 m", "5 m"]], "thickness": "200 mm"})
    del floor["defaults"]["q_k"]
    record = record_of(document)
    assert not any("V_d" in found.missing for found in objections_of(record))
    (own,) = (found for found in before_signing(record) if "V_d" in found.missing)
    assert "Settle the plate analysis first" in said(record, own)


def extra(x, length):
    return {"x": f"{x} m", "y": "5.1 m", "size_x": length, "size_y": length, "top_x": "Ø20/100", "top_y": "Ø20/100"}


def test_short_and_missing_extra_bars_are_named_with_their_cure():
    document = row_of_columns((600, 600, 600), BARS | {"top_x": "Ø10/200", "top_y": "Ø10/200"}, "400 mm", h="300 mm")
    document["floors"][0]["bars"] += [extra(5, "5 m"), extra(10, "2.2 m")]
    record = record_of(document, remedies=True)
    (bare,) = (found for found in objections_of(record) if "only the mesh" in said(record, found))
    assert bare.places == [("EG", "A3")]
    (entry,) = (entry for entry in record["positions"] if entry["id"] == "A2" and entry["governing"])
    lines = " ".join(remedy_lines(record, entry, "en"))
    assert "Please lengthen the bars" in lines and "No change was found" not in lines


@pytest.mark.parametrize(
    ("stated", "sizes"),
    [
        ({"a_x": "600 mm", "a_y": "500 mm"}, "600 mm × 500 mm"),
        ({"support": "circle", "diameter": "700 mm"}, "Ø700 mm"),
    ],
)
def test_a_section_that_the_plan_contradicts_is_told_with_both_sizes(stated, sizes):
    document = row_of_columns((620,), analysis="no", k_e="0.9", l_x="5 m", l_y="5 m", q_d="15 kN/m2")
    (floor,) = document["floors"]
    floor |= {"defaults": {}, "columns": [{"id": "A1", "x": "5 m", "y": "5.1 m", "size_x": "0.2 m", "size_y": "0.2 m"}]}
    document["positions"] = [{"id": "A1", "floor": "EG", "V_d": "620 kN"} | stated]
    for record in (record_of(document), build_summary(assessed(document))):
        (found,) = (found for found in objections_of(record) if "floors.section_as_drawn" in found.rules)
        assert f"section of {sizes}, but the plan draws 200 mm × 200 mm" in said(record, found)


@pytest.mark.parametrize(("name", "is_one"), [("A2", True), ("P", False)])
def test_a_column_that_misses_the_one_below_is_one_cause(name, is_one):
    document = row_of_columns((450, 400, 450), h="240 mm")
    (lower,) = document["floors"]
    document["floors"] = [lower | {"id": "OG", "elevation": "6 m"}, lower | {"elevation": "3 m"}]
    upper = [position | {"floor": "OG"} for position in document["positions"]]
    upper[1] |= {"id": name, "x": "11.4 m"}
    document["positions"] += upper
    record = record_of(document)
    places = {("EG", "A2"), ("EG", f"{name}.foot")}
    there = [found for found in objections_of(record) if places.intersection(found.places)]
    assert (len(there) == 1) == is_one
    assert ("A2 stands 1.4 m beside the lower one" in said(record, there[0])) == is_one


def test_the_terminal_prints_no_bare_subject_and_no_raw_name_of_a_layer():
    document = row_of_columns((900, 900), BARS | {"bottom_x": "Ø6/250", "bottom_y": "Ø6/250"})
    beam = {"id": "U", "axis": [["5 m", "0.1 m"], ["5 m", "10.1 m"]], "width": "300 mm", "h": "600 mm"}
    document["floors"][0]["beams"] = [beam]
    text = " ".join(summary(record_of(document), "en", False).split())
    assert "This concerns U" in text and "A1 U." not in text
    assert "That place needs" in text and "[bottom_" not in text
