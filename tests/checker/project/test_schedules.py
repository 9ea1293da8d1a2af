"""Designers' own schedules are read unchanged, and what cannot be known is asked for or left open."""

import pytest
from offices import SCHEDULES
from sheet_support import LIBRARY, as_csv, as_xlsx, error_of, errors_of, positions_of, results, source_of
from support import COLUMN

from checker.project.readers.schedules.lexicon.designations import read_designation
from checker.project.readers.schedules.lexicon.storeys import is_storey
from checker.source import Source

UG, OG, REZ = "Decke über UG", "Decke über 1. OG", "Rez-de-chaussée"
EXPECTED = {
    "zurich.xlsx": {
        (UG, "S1"): "a_x=50 cm|a_y=30 cm|support=rectangle|position=interior|h=45 cm|concrete=C25/30|steel=B500B"
        "|c_top=30 mm|top_y=Ø20/100|l_y=7.5 m|V_d=2500 kN|n_rails=8|phi_sw=25 mm|h_sw=395 mm"
        "|n_rows=3|s_0=150 mm|s_1=280 mm",
        (UG, "S2"): "support=circle|diameter=35 cm|a_x=|position=edge|shear_reinforcement=",
        (OG, "S1"): "h=28 cm|concrete=C30/37|shear_reinforcement=cage|system=DURA|phi_sw=|cage_x=",
        (OG, "S2"): "support=wall_end|shear_reinforcement=none",
    },
    "lausanne.ods": {
        (REZ, "C1"): "grid=B-2|a_x=30 cm|a_y=50 cm|h=30 cm|exposure=XC1|c_bottom=25 mm|l_x=7,2 m|l_y=6,5 m|n_rails=10",
        (REZ, "C2"): "position=edge|diameter=30 cm|top_y=Ø14 e=15 cm|note=Réservation 20x20 contre la colonne",
        ("1er étage", "C1"): "position=corner|l_x=6 m|l_y=6 m|designation=oui|shear_reinforcement=",
    },
    "lugano.csv": {
        (
            "Piano terra",
            "P1",
        ): "c_top=25 mm|c_bottom=30 mm|top_x=Ø16/100 mm|top_y=Ø16/125 mm|V_d=780,5 kN|has_openings=",
        ("Piano terra", "P2"): "position=edge|a_x=25 cm|a_y=60 cm|has_openings=yes",
        ("1° piano", "P1"): "support=circle|diameter=35 cm|h=24 cm|concrete=C25/30",
    },
    "london.xls": {
        ("Level 1", "C01"): "a_y=400 mm|h=275 mm|top_x=H16@150|top_y=H20@150|n_rails=12|n_rows=4|phi_sw=12 mm",
        ("Roof", "C01"): "support=oval|a_x=300 mm|a_y=600 mm|V_d=0.21 MN|top_y=H12@200|position=corner",
    },
    "bern.xlsx": {
        ("Bodenplatte", "B/2"): "slab=raft|a_x=40 cm|a_y=60 cm|h=60 cm|bottom_y=22/125|V_d=3100 kN",
        ("EG", "B/2"): "slab=|top_x=18-100|c_top=25 mm|l_x=7 m|d=",
        ("EG", "A/2"): "position=edge|edge_west=|note=Fassade; Rand West; Randabstand: 15 cm",
    },
}


@pytest.mark.parametrize("name", SCHEDULES)
def test_the_schedule_of_an_office(name):
    source = source_of(SCHEDULES[name](), name)
    positions = {(position["floor"], position["id"]): position for position in source.document["positions"]}
    assert list(positions) == list(EXPECTED[name])
    for key, facts in EXPECTED[name].items():
        expected = dict(fact.split("=", 1) for fact in facts.split("|"))
        assert {fact: positions[key].get(fact, "") for fact in expected} == expected
    assert any("lies along x" in notice for notice in source.notices)
    # None of them states its layers or its declarations.
    assert "pass" not in {entry["verdict"] for entry in results(source)}


def test_a_schedule_gives_the_results_of_the_same_column_in_our_words():
    head = ["Pos.", "Stütze b/h [cm]", "Deckenst. [cm]", "Überd. [mm]", "Bew. oben [mm/cm]", "Spw. [m]", "Vd [kN]"]
    stated = {"support", "a_x", "a_y", "h", "c_top", "c_bottom", "top_x", "top_y", "l_x", "l_y", "V_d"}
    rest = [[name, value] for name, value in COLUMN.items() if name not in stated]
    source = source_of(as_xlsx({"Liste": [head, ["P1", "30/45", 30, 20, "Ø20/20", 7, 400]], "Vorgaben": rest}))
    typed = Source("a.yaml", {"format": "1", "positions": [{"id": "P1", **COLUMN, "a_y": "450 mm"}]})
    (read,), (expected,) = results(source), results(typed)
    assert read["utilisation"] == expected["utilisation"] and read["verdict"] == expected["verdict"] == "pass"


def row(*cells):
    """The facts of one position of a foreign schedule, from headers and values in turn."""
    (position,) = positions_of(as_xlsx([["Pos.-Nr.", "Bem.", *cells[::2]], ["A", "", *cells[1::2]]]))
    return {name: value for name, value in position.items() if name != "id"}


RECTANGLE = {"support": "rectangle", "a_x": "30 cm", "a_y": "40 cm"}


@pytest.mark.parametrize(
    ("cells", "facts"),
    [
        *((("b/h [cm]", size), RECTANGLE) for size in ("30/40", "30×40", "30 x 40", "b/h=30/40", "Rechteck 30/40")),
        (("Querschnitt", "30/40 cm"), RECTANGLE),
        (("section [cm]", "30/40"), RECTANGLE),
        (("h/b (cm)", "40/30"), RECTANGLE),
        (("Breite [cm]", 30, "Tiefe [cm]", 40), RECTANGLE),
        (("b [cm]", 30, "h [cm]", 40, "Decke [cm]", 28), RECTANGLE | {"h": "28 cm"}),
        *(
            (("Section [cm]", size), {"support": "circle", "diameter": "35 cm"})
            for size in ("Ø35", "d = 35", "rond 35")
        ),
        (("Form", "quadratisch", "Abm. [cm]", 35), {"support": "rectangle", "a_x": "35 cm", "a_y": "35 cm"}),
        (("Vd,max [kN]", 500), {"V_d": "500 kN"}),
        (("V_Ed [kN]", 500), {"V_d": "500 kN"}),
        (("Vd [kN]", 500, "Nd [kN]", 2400), {"V_d": "500 kN"}),
        (("V_Rd [kN]", 900), {"claimed": {"V_Rd": "900 kN"}}),
        (("Geschoss", "Decke über\nEG"), {"floor": "Decke über EG"}),
        (("Level", 3), {"floor": "3"}),
        (("Bauteil", "Decke über EG"), {"floor": "Decke über EG"}),
        (("Achse x", "B", "Achse y", 2), {"grid": "B/2"}),
        (("Enrobage inf./sup. [mm]", "20/30"), {"c_top": "30 mm", "c_bottom": "20 mm"}),
        (
            ("Dübelleisten", "HDB 14"),
            {"designation": "HDB 14", "shear_reinforcement": "studs", "system": "HDB", "phi_sw": "14 mm"},
        ),
    ],
)
def test_compound_cells_and_doubtful_headers(cells, facts):
    assert row(*cells) == facts


@pytest.mark.parametrize(
    ("cells", "said"),
    [
        (("Stütze b/h", "30/40"), "[mm], [cm], [m]"),
        (("Stütze b/h [mm]", "30/40"), "in cm"),
        (("Abm. [cm]", 35), "round column from a square"),
        (("Abm. [mm]", "RRW 200x200x10"), "bearing plate"),
        (("Bew. oben x", "Ø12/30"), "may be meant in cm"),
        (("Bew. oben x", "Ø12/150 + Ø16/150"), "not a layer of bars"),
        (("Zulage oben x", "Ø12/150"), "not a known fact"),
        (("Überdeckung [mm]", "20/30"), "which is which"),
        (("Vk [kN]", 400), "docs/reference/facts.md"),
        (("Vd char. [kN]", 400), "docs/reference/facts.md"),
        (("Vd [t]", 40), "tf"),
        (("d [cm]", 28), "not a known fact"),
        (("H [m]", 3.1), "not a known fact"),
        (("b [cm]", 30, "h [cm]", 40), "not a known fact"),
        (("Form", "rund", "Abm. [cm]", "oval 30/50"), "another column"),
        (("Lage", "Innen", "Randabstand [cm]", 20), "interior column with a distance"),
        (("Betonklasse", "C35/40"), "C50/60."),
    ],
)
def test_what_would_be_a_guess_is_refused(cells, said):
    for error in errors_of(as_xlsx([["Pos.-Nr.", "Bem.", *cells[::2]], ["A", "", *cells[1::2]]])):
        assert said in error and "Did you mean 'V_d'" not in error


@pytest.mark.parametrize(
    ("group", "below"), [("Aussparung", "x [m]"), ("Stahlpilz", "h [cm]"), ("Aussparung", "Ø [cm]")]
)
def test_a_group_keeps_the_letter_below_it_from_meaning_ours(group, below):
    for rows in ([["", group], ["Pos.", below]], [["Pos.", group], ["", below]]):
        assert "is not a known fact" in error_of(as_xlsx([[*rows[0], "Vd [kN]"], rows[1], ["A", 2, 400]]))


@pytest.mark.parametrize(
    ("text", "facts"),
    [
        ("8 HDB-25/395-3/860", "studs HDB 8 25 395 3"),
        ("10 x HDB-12/300-2/455 (115/225/115)", "studs HDB 10 12 300 2 115 225"),
        ("8 HDB-25/395-3/860 (150/2x...", "studs HDB 8 25 395 3 150"),
        ("HDB 14, 8 Leisten", "studs HDB 8 14"),
        ("HDB 12 Leisten", "studs HDB 12"),
        ("12 Leisten à 4 Anker Ø16", "studs 12 4 16"),
        ("8 HDB-14/205-2/300 + 8 HDB-14/205-3/450", "studs HDB"),
        ("evtl. 8 HDB-14/205-2/300", "studs HDB"),
        ("2 DURA-70", "cage DURA"),
        ("1 DURA-S-18-400-300-1", "bent_bars DURA 18"),
        ("1 DURA-SR-12-280-231-2, 2 DURA-70", "cage_and_bent_bars DURA 12"),
        ("DURA 60/19-GE2.H22.U", ""),
        ("Typ 7", ""),
    ],
)
def test_designations(text, facts):
    assert [value.removesuffix(" mm") for value in read_designation(text, LIBRARY).values()] == facts.split()


def test_the_names_of_storeys():
    storeys = "EG|2. UG|1.OG|OG 3|Decke ü. EG|Dalle sur rez|2ème étage|Niveau -1|R+2|Piano terra|2° piano|Level 03|Roof"
    assert all(map(is_storey, [*storeys.split("|"), "Dalle sur étage"]))
    assert not any(map(is_storey, ["E1", "U2", "P1", "Floor", "Étage", "Positionen", "Haus A", "Tabelle1"]))


HEAD = ["Pos.", "Vd [kN]", "Bem.", "Deckenstärke [cm]"]


def test_what_captions_state_ends_at_the_next_and_gives_way_to_the_row():
    rows = [HEAD, ["EG: h = 30 cm"], ["A", 1], ["B", 1, "", 25], ["1.OG"], ["A", 1], ["2.OG (h = 3.00 m)"], ["A", 1]]
    found = [(p["floor"], p.get("h")) for p in positions_of(as_csv(rows), "a.csv")]
    assert found == [("EG", "30 cm"), ("EG", "25 cm"), ("1.OG", None), ("2.OG", None)]


def test_a_footnote_that_is_only_half_understood_gives_nothing_and_is_quoted():
    source = source_of(as_xlsx([HEAD, ["A", 400], [], ["Nur beim Lift, h = 40 cm"]]))
    assert source.document["positions"] == [{"id": "A", "V_d": "400 kN", "unread_title": "Nur beim Lift, h = 40 cm"}]
    assert "Nur beim Lift, h = 40 cm" in source.notices[0]


@pytest.mark.parametrize(
    ("question", "texts"),
    [
        ("unread_title", "Decke 22|Dalle ép. 22|Soletta sp. 22|Slab 220 thick|Platte 0.22"),
        ("force_text", "Lasten 1.0-fach|Loads x 1.0"),
        ("", "Decke 30|Slab 300 thick|Decke 15. OG|Plan Decke 104-02|Decke 12.03.2026|Decke 1:50|Version 1.0"),
    ],
)
def test_a_number_without_a_unit_is_questioned_where_it_may_be_another_thickness_or_a_load_factor(question, texts):
    for text in texts.split("|"):
        table = f"[defaults]\nh;300;mm\n[positions]\n{text}\nPos.;Vd [kN]\nA;400\n"
        (position,) = positions_of(table.encode(), "a.csv")
        assert "".join(position.keys() & {"unread_title", "force_text"}) == question, text


def test_a_header_with_other_units_starts_a_table_of_its_own():
    data = b"id;h\n;mm\nA;300\nid;h\nB;250\nid;h\n;cm\nC;30\n"
    assert [position["h"] for position in positions_of(data, "a.csv")] == ["300 mm", "250 mm", "30 cm"]


def test_only_a_result_is_advised_to_be_claimed():
    (notice,) = source_of(b"id;f_ck [MPa]\nA;30\n", "a.csv").notices
    assert "'f_ck'" in notice and "claimed" not in notice


def test_a_group_of_edge_columns_is_not_taken_for_interior_ones():
    rows = [
        HEAD,
        ["EG, h = 30 cm"],
        ["Innenstützen"],
        ["A", 1],
        ["Randstützen"],
        ["B", 1],
        ["Stützen in der Ecke"],
        ["C", 1],
    ]
    data = as_xlsx(rows, lambda sheet: sheet.merge_cells("A7:D7"))
    assert [(p["position"], p.get("h")) for p in positions_of(data)] == [
        ("interior", "30 cm"),
        ("edge", "30 cm"),
        ("corner", None),
    ]
    assert positions_of(as_xlsx({"Randstützen 1.OG": [HEAD, ["A", 1]]})) == [
        {"id": "A", "floor": "1.OG", "V_d": "1 kN", "position": "edge"}
    ]


def test_a_title_block_may_give_materials_and_units():
    titles = [["Bauteil:", "Decke über EG", "", "Name:", "hm"], ["Beton:", "C30/37"], ["Masse in cm, Kräfte in kN"], []]
    table = [["Stütze", "Abmessung", "Deckenstärke", "Vd"], ["Nr.", "", "[mm]", ""], ["S1", "30x40", 280, 500]]
    expected = {"id": "S1", "floor": "Decke über EG", "h": "280 mm", "V_d": "500 kN", "concrete": "C30/37"}
    assert positions_of(as_xlsx([*titles, *table])) == [expected | RECTANGLE]


def test_a_neutral_group_leaves_the_headers_below_it_as_they_are():
    rows = [
        ["", "Geometrie", "", "Nachweis", ""],
        ["Pos.", "Stütze [cm]", "h [cm]", "Vd [kN]", "i.O."],
        ["A", "30/40", 28, 1, "ja"],
    ]
    data = as_xlsx(rows, lambda sheet: [sheet.merge_cells(area) for area in ("B1:C1", "D1:E1")])
    assert positions_of(data) == [{"id": "A", "h": "28 cm", "V_d": "1 kN"} | RECTANGLE]


def test_a_column_added_to_the_template_does_not_fall_under_its_neighbours_title():
    rows = [["Position", "Stützenabmessung in y", "", "Bemerkung", ""], ["id", "a_y [mm]", "x [m]", "note", "y [m]"]]
    assert positions_of(as_xlsx([*rows, ["A", 300, 1, "", 2]])) == [
        {"id": "A", "a_y": "300 mm", "x": "1 m", "y": "2 m"}
    ]
