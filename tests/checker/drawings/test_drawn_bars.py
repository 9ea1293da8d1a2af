"""Bars from reinforcement plans. The slab is 20 m by 14 m, with a column at (7 m, 7 m)."""

import pytest
import shapely
from drawn_plans import LAYERS, Dxf, box
from floor_plans import entries_of, held
from page_client import client_for, send
from support import ROOT

from checker.building.reading import read_plan
from checker.drawings import inventory, resolve_drawings
from checker.drawings.dxf.bar_words import statements_in, where_of_layer
from checker.source import Source

OUTLINE = [["0 m", "0 m"], ["20 m", "0 m"], ["20 m", "14 m"], ["0 m", "14 m"]]
COLUMN = {"id": "A", "x": "7 m", "y": "7 m", "size_x": "300 mm", "size_y": "300 mm"}
ALONG_X, ALONG_Y = ((4500, 7000), (9500, 7000)), ((7000, 4500), (7000, 9500))


def drawing(lines=(), texts=(), outlines=(), slab=None):
    plan = Dxf(slab=slab)
    for layer, (start, end) in lines:
        plan.space.add_line(start, end, {"layer": layer})
    for layer, corners in outlines:
        plan.space.add_lwpolyline(corners, close=True, dxfattribs={"layer": layer})
    for text, x, y, *turn in texts:
        plan.space.add_text(text, height=120, rotation=sum(turn), dxfattribs={"layer": "Bew_Text", "insert": (x, y)})
    return plan


def copied(plan, section=(), **floor):
    floor = {"id": "F", "outline": OUTLINE, "columns": [COLUMN], **floor}
    floor["bar_drawings"] = {"file": "b.dxf", **dict(section)}
    return resolve_drawings(Source("p.yaml", {"format": "1", "floors": [floor]}), lambda _: plan.bytes())


def read(plan, section=(), **floor):
    """Return each layer of each zone with its bounds, the texts that were not understood, and the notes."""
    source = copied(plan, section, **floor)
    assert not source.problems
    floor, mistakes = read_plan("F", source.document["floors"][0])
    assert not mistakes
    zones = [(layer, str(bars), z.area and z.area.bounds) for z in floor.bars for layer, bars in z.layers.items()]
    return sorted(zones, key=str), [zone.unread for zone in floor.unread_bars], " ".join(source.notices)


@pytest.mark.parametrize(
    ("text", "bars", "count", "layers"),
    [
        ("36 Ø20/100 L=5.00", "Ø20/100", 36, []),
        ("3.+4. Lage 36 Ø20/100 L=5.00", "Ø20/100", 36, ["top_x", "top_y"]),
        ("Pos. 12 Ø16/15", "Ø16/150", None, []),
        ("(7) 24ø14 t=15 cm, l=420", "Ø14/150", 24, []),
        ("18 x %%c12 s=150 unten x", "Ø12/150", 18, ["bottom_x"]),
        ("nappe sup. 20 HA16 e=12.5 deux sens", "Ø16/125", 20, ["top_x", "top_y"]),
        ("1.-4. Lage Ø10/150", "Ø10/150", None, ["bottom_x", "bottom_y", "top_x", "top_y"]),
        ("Lage 1+2 Ø10/150", "Ø10/150", None, ["bottom_x", "bottom_y"]),
        ("oben 1.+2. Lage Ø10/150", "Ø10/150", None, ["top_x", "top_y"]),
        ("2x18 Ø20/100", "None", 18, []),
        ("Ø16/150 statt Ø12/150", "None", None, []),
        ("Ø16/150 inkl. Grundnetz", "None", None, []),
        ("Ø16/150-300", "None", None, []),
        ("nur Ø12/150", "None", None, []),
        ("Ø120/150", "None", None, []),
    ],
)
def test_texts_as_offices_write_them(text, bars, count, layers):
    (said,) = statements_in(text)
    assert (str(said.bars), said.number, said.where.layers) == (bars, count, layers)


@pytest.mark.parametrize(
    ("name", "faces", "axes"),
    [
        ("Bew_oben_4", {"top"}, set()),
        ("BEW-UNTEN-X", {"bottom"}, {"x"}),
        ("Bewehrung 2. Lage", {"bottom"}, set()),
        ("Armierung_Lage3", {"top"}, set()),
        ("S-REBAR-T1", {"top"}, set()),
        ("Armature_inf_y", {"bottom"}, {"y"}),
        ("Bewehrung_OG_1", set(), set()),
    ],
)
def test_names_of_layers(name, faces, axes):
    assert where_of_layer(name)[:2] == (faces, axes)


def test_one_text_for_a_cross_of_bars():
    plan = drawing([("Bew_oben_4", ALONG_X), ("Bew_oben_3", ALONG_Y)], [("3.+4. Lage 36 Ø20/100 L=5.00", 5000, 6300)])
    zones, unread, _ = read(plan)
    assert zones == [("top_x", "Ø20/100", (4500, 5200, 9500, 8800)), ("top_y", "Ø20/100", (5200, 4500, 8800, 9500))]
    assert not unread


def test_a_line_across_the_bar_says_where_the_bars_lie_and_is_no_bar():
    across = ("Bew_oben", ((8000, 6500), (8000, 9500)))
    for text in ("21 Ø16/150 L=500", "Ø16/150"):
        zones, unread, _ = read(drawing([("Bew_oben", ALONG_X), across], [(text, 6000, 7100)]))
        assert (zones, unread) == ([("top_x", "Ø16/150", (4500, 6425, 9500, 9575))], [])


@pytest.mark.parametrize(("length", "ends"), [("2.40", (5800, 8200)), ("5.80", (4500, 9500))])
def test_of_the_stated_and_the_drawn_length_the_lesser_counts(length, ends):
    ((*_, bounds),), *_ = read(drawing([("Bew_oben", ALONG_X)], [(f"10 Ø16/100 L={length}", 6000, 7100)]))
    assert bounds[::2] == ends


def test_where_bars_lap_a_text_belongs_to_the_line_that_it_stands_beside_in_full():
    lines = [("Bew_oben", ALONG_X), ("Bew_oben", ((5500, 7000), (10500, 7000)))]
    zones, unread, _ = read(drawing(lines, [("10 Ø16/100 L=5.00", 4600, 7050), ("10 Ø20/100 L=5.00", 8800, 7050)]))
    assert ([(bars, at[0]) for _, bars, at in zones], unread) == ([("Ø16/100", 4500), ("Ø20/100", 5500)], [])


SKEW = ("Bew_oben", ((10000, 7000), (14800, 5600)))
"""It is 5 m long, and turned by −16.26°."""
ALONG_SKEW = ("10 Ø20/100 L=5.00", 10100, 7050, -16.26)


def test_the_text_of_turned_bars_does_not_go_to_the_line_beside_them():
    zones, unread, notes = read(drawing([("Bew_oben", ALONG_X), SKEW], [ALONG_SKEW]))
    assert not zones and unread and "bars_direction: -16 deg" in notes


def test_a_region_turns_the_bars_that_are_read_in_it():
    wing = {"x": "15 m", "y": "7 m", "size_x": "10 m", "size_y": "14 m", "bars_direction": "-16 deg"}
    plan = drawing([("Bew_oben", ALONG_X), SKEW], [("10 Ø16/100 L=5.00", 6000, 7100), ALONG_SKEW])
    zones, unread, _ = read(plan, regions=[wing])
    assert ([zone[:2] for zone in zones], unread) == ([("top_x", "Ø16/100"), ("top_x", "Ø20/100")], [])


def test_what_is_drawn_twice_counts_once():
    zone, texts = ("L1", box(7000, 7000, 4000, 3000)), [("Ø16/150", 6000, 7000), ("Ø16/150", 6000, 6000)]
    zones, *_ = read(drawing(texts=texts, outlines=[zone, zone]), {"bars": {"bottom_y": "L1"}})
    assert zones == [("bottom_y", "Ø16/150", (5000, 5500, 9000, 8500))]


@pytest.mark.parametrize(
    "plan",
    [
        drawing([("Bew_oben", ALONG_X)], [("Ø16/150", 6000, 7100)]),
        drawing([("Bew_oben", ALONG_X)], [("unten 10 Ø16/150", 6000, 7100)]),
        drawing([("Bewehrung", ALONG_X)], [("10 Ø16/150", 6000, 7100)]),
        drawing([("Bew_oben", ((4500, 5000), (9500, 9000)))], [("10 Ø16/150", 6000, 7100)]),
        drawing([("Bew_oben", ALONG_X), ("Bew_oben", ((4500, 7400), (9500, 7400)))], [("10 Ø16/150", 6000, 7140)]),
        drawing(texts=[("Ø16/150", 6000, 7100)], outlines=[("Bew_oben", box(7000, 7000, 4000, 3000))]),
        drawing(texts=[("5 Ø16/150", 6000, 7100)], outlines=[("Bew_oben_x", box(7000, 7000, 4000, 3000))]),
    ],
    ids=["no width", "other face", "no face", "skew", "two lines", "no direction", "too few for the outline"],
)
def test_what_is_in_doubt_gives_no_bars_and_is_listed(plan):
    zones, unread, notes = read(plan)
    assert not zones
    assert "Ø16/150" in unread[0]
    assert "Ø16/150' (6." in notes


def test_a_mesh_counts_unless_a_text_may_give_less_somewhere():
    mesh = ("Grundnetz unten Ø12/150", 0, -2000)
    assert read(drawing(texts=[mesh]))[0] == [("bottom_x", "Ø12/150", None), ("bottom_y", "Ø12/150", None)]
    assert read(drawing(texts=[mesh, ("Rampe Ø10/150", 0, -3000)]))[0] == []
    assert read(drawing(texts=[("Grundnetz unten Ø12/150 Feld A", 0, -2000)]))[0] == []
    assert len(read(drawing(texts=[mesh, ("Steckbügel Ø8/200", 0, 0), ("oben Ø8/200", 0, -3000)]))[0]) == 2


def test_typed_bars_take_the_place_of_the_drawn_mesh_and_of_the_set_with_their_id():
    plan = drawing([("Bew_oben", ALONG_X)], [("Grundnetz oben Ø12/150", 0, -2000), ("10 Ø16/100", 6000, 7100)])
    own = {"id": "Bew_oben@7.00/7.00", "x": "7 m", "y": "7 m", "size_x": "2 m", "size_y": "2 m", "top_x": "Ø14/100"}
    zones, *_ = read(plan, bars=[{"top_x": "Ø10/150"}, own])
    assert [zone[:2] for zone in zones] == [("top_x", "Ø10/150"), ("top_x", "Ø14/100"), ("top_y", "Ø12/150")]


def test_a_drawing_at_another_place_is_refused_until_it_is_shifted():
    plan = drawing([("Bew_oben", ((6500, 7000), (11500, 7000)))], [("10 Ø16/100", 8000, 7100)])
    plan.column("", 9000, 7000)
    assert "does not lie over" in str(copied(plan).problems[0])
    assert read(plan, {"shift": ["-2 m", "0 m"]})[0] == [("top_x", "Ø16/100", (4500, 6500, 9500, 7500))]


def test_bars_in_the_formwork_plan():
    plan = drawing([("Bew_oben", ALONG_X)], [("10 Ø16/100", 6000, 7100)], slab=box(10000, 7000, 20000, 14000))
    assert {one["name"]: one["role"] for one in inventory(plan.bytes(), "a.dxf")["layers"]}["Bew_oben"] == "bars"
    found = plan.read(bars="Bew_oben")
    assert [(zone["size_x"], zone["size_y"]) for zone in found.source.document["floors"][0]["bars"]] == [
        ("5000 mm", "1000 mm")
    ]
    assert found.is_clean


def test_a_copy_is_read_again_only_if_its_file_has_changed():
    first, second = (drawing([("Bew_oben", ALONG_X)], [(f"10 Ø{size}/100", 6000, 7100)]) for size in (16, 12))
    floor = copied(first).document["floors"][0]
    again = resolve_drawings(Source("", {"floors": [floor]}), lambda _: second.bytes())
    assert [zone["top_x"] for zone in again.document["floors"][0]["bars"]] == ["Ø12/100"]


@pytest.mark.parametrize(("text", "verdict"), [("36 Ø20/100 L=5.00", "pass"), ("2x36 Ø20/100", "open"), ("", "fail")])
def test_a_column_does_not_fail_for_bars_that_were_not_understood(text, verdict):
    lines = [("Bew_oben", ALONG_X), ("Bew_oben", ALONG_Y)] if text else []
    texts = [(f"kreuzweise {text}", 5000, 6500), ("Grundnetz oben Ø10/200", 0, -2000)]
    facts = {"h": "300 mm", "c_top": "30 mm", "outer_layer": "x", "concrete": "C25/30", "steel": "B500B"}
    facts |= {"D_max": "32 mm", "q_d": "12 kN/m2", "l_x": "7 m", "l_y": "7 m", "M_xd": "0 kNm", "M_yd": "0 kNm"}
    facts |= {"redistribution": "no", "imposed_deformations": "considered", "collapse_protection": "provided"}
    document = copied(drawing(lines, texts), defaults=facts).document
    entry = entries_of(document | {"positions": [{"id": "A", "floor": "F", "V_d": "700 kN"}]})["A"]
    assert held(entry).get("sia262.punching", "pass") == verdict
    assert ("floors.bars_read" in held(entry)) == (verdict == "open")


def test_the_reinforcement_plan_of_the_example():
    data = (ROOT / "examples/building/2417-212_Bewehrung_Decke_UG.dxf").read_bytes()
    outline = [["0 m", "0 m"], ["35 m", "0 m"], ["35 m", "32 m"], ["0 m", "32 m"]]
    document = {"floors": [{"id": "F", "outline": outline, "bar_drawings": "b.dxf"}]}
    floor, _ = read_plan("F", resolve_drawings(Source("", document), lambda _: data).document["floors"][0])
    at_e3 = [zone.area.bounds for zone in floor.bars if zone.area and zone.area.contains(shapely.Point(15000, 24000))]
    assert sorted(at_e3) == [(13200, 22800, 16800, 25200), (13800, 22200, 16200, 25800)]
    assert (len(floor.bars), len(floor.unread_bars)) == (2 + 2 * 16, 2)


def test_the_page_takes_a_reinforcement_plan_for_a_floor():
    plan = drawing([("Bew_oben", ALONG_X)], [("10 Ø16/100", 6000, 7100)])
    document = {"format": "1", "floors": [{"id": "F", "outline": OUTLINE, "bars": [{"top_x": "Ø10/150"}]}]}
    document |= {"positions": []}
    for _ in range(2):
        choice = {"floor": "F", "drawing": {"bars": ["Bew_oben"], "columns": [LAYERS["columns"]]}}
        offer = send(client_for(), "drawing", plan.bytes(), "b.dxf", document, **choice).json
        document = offer["document"]
        assert [zone["top_x"] for zone in document["floors"][0]["bars"]] == ["Ø10/150", "Ø16/100"]
    assert [element["label"] for element in offer["plan"]["elements"][1:]] == ["Ø10/150", "Ø16/100"]


@pytest.mark.parametrize(
    ("inside", "counted"), [("Ø12/150", ("Ø12/150", None)), ("Ø10/200", ("Ø10/200", (0, 0, 8000, 8000)))]
)
def test_a_mesh_in_an_outline_does_not_add_to_that_of_the_floor(inside, counted):
    texts = [("Grundnetz oben Ø12/150", 25_000, 2000), (f"Grundnetz oben {inside}", 3000, 3000)]
    plan = drawing(texts=texts, outlines=[("Bew_oben", [(0, 0), (8000, 0), (8000, 8000), (0, 8000)])])
    assert read(plan)[0] == [("top_x", *counted), ("top_y", *counted)]


def test_bars_that_two_drawings_show_count_once():
    plan = drawing(lines=[("Bew_oben", ALONG_X)], texts=[("36 Ø20/100 L=5.00", 6000, 7100)])
    floor = {"id": "F", "outline": OUTLINE, "bar_drawings": ["overview.dxf", "detail.dxf"]}
    source = resolve_drawings(Source("p.yaml", {"format": "1", "floors": [floor]}), lambda _: plan.bytes())
    assert len(read_plan("F", source.document["floors"][0])[0].bars) == 1


@pytest.mark.parametrize(
    "text",
    [
        "Nappe inf. sens y Ø12 e=150",
        "Untere Lage y-Richtung Ø12/150",
        "Strato inferiore direzione y Ø12/15",
        "Bottom layer in y Ø12 @ 150",
    ],
)
def test_a_layer_that_is_named_beside_the_slab_is_a_mesh(text):
    assert read(drawing(texts=[(text, 0, -2000)]))[:2] == ([("bottom_y", "Ø12/150", None)], [])
    assert read(drawing(texts=[(text, 6000, 7000)]))[0] == []


def test_the_label_of_extra_bars_in_a_section_is_no_mesh():
    section, line = ("Obere Lage x Ø20/100", 0, -3000), [("Bew_oben", ALONG_X)]
    zones, *_ = read(drawing(line, [section, ("36 Ø20/100 L=5.00", 6000, 7100)]))
    assert all(bounds for *_, bounds in zones)
    zones, unread, _ = read(drawing(texts=[section, ("Grundnetz oben Ø12/150", 0, -2000)]))
    assert ({bars for _, bars, _ in zones}, unread) == ({"Ø12/150"}, [])


def test_an_unread_text_that_may_be_a_mesh_is_a_doubt_until_one_is_typed():
    plan = drawing(texts=[(text := "Nappe inf. Ø12 e=150 voir détail", 0, -2000)])
    assert read(plan)[:2] == ([], [text])
    assert read(plan, bars=[{"bottom_y": "Ø12/150"}])[1] == []
