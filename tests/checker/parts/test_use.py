"""The parts of a slab as a user meets them: names, waivers, the record, deflection and detailing."""

import json
import zipfile
from copy import deepcopy

import pytest
from floor_plans import box, wall
from spans import MESH, floor_of, on_columns, on_walls, parts_of, remarks, value, zone
from support import record_of

from checker import InputError, verify
from checker.cli import main
from reports.record.digest import sealed
from reports.record.parts import case_in, part_in, part_key

SPAN = on_walls(0, 6000)
SOUND, WEAK = [MESH | {"bottom_x": "Ø14/150"}], [MESH | {"bottom_x": "Ø10/200"}]
BAY = "Bay W1–W2"


def test_a_slab_on_walls_alone_has_parts_and_no_positions():
    record = record_of(floor_of(SPAN, WEAK))
    assert (record["verdict"], record["positions"], record["counts"]["positions"]) == ("fail", [], 0)
    assert [record["part_counts"][key] for key in ("positions", "pass", "fail")] == [3, 2, 1]


def test_the_terminal_and_the_letter_count_only_the_parts_of_such_a_slab(tmp_path, capsys):
    (path := tmp_path / "p.json").write_text(json.dumps(floor_of(SPAN, SOUND)))
    assert main(["check", str(path), "--objections", str(tmp_path / "letter.docx")]) == 0
    with zipfile.ZipFile(tmp_path / "letter.docx") as packed:
        printed, letter = capsys.readouterr().out, packed.read("word/document.xml").decode()
    assert "PASS. Bays, beams and other parts of the slabs checked: 3" in printed
    assert "slabs checked: 3" in letter
    assert "Positions" not in printed + letter


def test_under_a_code_without_rules_for_spans_such_a_slab_is_refused_for_that_reason():
    with pytest.raises(InputError, match="a code with rules for its spans"):
        record_of(floor_of(SPAN, SOUND, code="en1992"))


def test_without_bars_the_bays_only_say_what_they_need():
    record = record_of(floor_of(SPAN))
    entry = parts_of(record)[BAY, "bars needed, bottom x"]
    assert (record["verdict"], entry["findings"]) == ("pass", [])
    assert "spans.without_bars" in record["pack_notices"]
    # Q·l²/8 = 75 kNm/m at d = 235 mm.
    assert value(entry, "a_s_needed") == pytest.approx(760, rel=0.05)
    field = record["slabs"][0]["fields"]["needed_bottom_x"]
    most = max(int(cell) for row in field["rows"] for cell in row.split() if cell != ".")
    assert most * field["scale"] == pytest.approx(value(entry, "a_s_needed"), rel=0.02)


@pytest.mark.parametrize("facts", [{"g_k": None}, {"prestress": "self_stress"}, {"basis": "twk"}], ids=str)
def test_a_floor_on_walls_that_cannot_be_analysed_is_open(facts):
    record = record_of(floor_of(SPAN, SOUND, **facts))
    assert remarks(parts_of(record)) == [("Whole slab", "", "parts.analysed", "open")]


@pytest.mark.parametrize("name", [BAY, "Feld W1-W2", "Panneau W1–W2"])
def test_a_position_waives_a_finding_of_a_part_in_any_language(name):
    position = {"id": name, "floor": "F", "waive": {"spans.bending": "Verified by yield lines"}}
    record = record_of(floor_of(SPAN, WEAK, [position]))
    assert (record["verdict"], record["positions"]) == ("pass", [])


def test_an_excluded_part_gets_no_verdict():
    record = record_of(floor_of(SPAN, WEAK, [{"id": "Feld W1-W2", "floor": "F", "exclude": "Not our mandate"}]))
    assert {name for name, _ in parts_of(record)} == {"W1, east side", "W2, west side"}


def test_a_name_that_no_part_has_is_open():
    found = remarks(parts_of(floor_of(SPAN, SOUND, [{"id": "Bay W1–W9", "floor": "F"}])))
    assert found == [("Bay W1–W9", "", "parts.known", "open")]


@pytest.mark.parametrize(
    ("own", "on_sound"),
    [
        ({"h": "450 mm"}, "open"),
        ({"bottom_x": "Ø20/100"}, "open"),
        ({"crack_demand": "high"}, "open"),
        ({"claimed": {"m_Rd_part": "900 kNm/m"}}, "open"),
        ({"h": "280 mm", "w_limit": "40 mm"}, "pass"),
    ],
)
def test_a_position_cannot_give_a_part_another_slab(own, on_sound):
    records = [record_of(floor_of(SPAN, bars, [{"id": BAY, "floor": "F", **own}])) for bars in (WEAK, SOUND)]
    assert [record["verdict"] for record in records] == ["fail", on_sound]


def test_the_slab_has_the_concrete_of_most_supports():
    plan = on_columns((0, 6000), (0, 6000))
    stated = [{"id": name, "floor": "F", "concrete": "C25/30"} for name in ("A1", "A2", "B1")]
    parts = parts_of(floor_of(plan, SOUND, [*stated, {"id": "B2", "floor": "F", "concrete": "C50/60"}]))
    assert value(parts["Bay A1–B2", "bending, bottom x"], "f_ck") == 25


@pytest.mark.parametrize(("cover", "everywhere", "beside"), [("30 mm", "pass", "pass"), ("130 mm", "fail", "open")])
def test_a_cover_that_two_supports_state_opens_the_bay_beside_them_only_if_it_decides(cover, everywhere, beside):
    def verdicts(*positions, **facts):
        plan = on_columns((0, 3000, 6000, 9000), (0, 6000))
        parts = parts_of(floor_of(plan, [MESH | {"bottom_y": "Ø10/150"}], positions, **facts))
        return [parts[bay, "bending, bottom y"]["verdict"] for bay in ("Bay A1–B2", "Bay A3–B4")]

    assert verdicts(c_bottom=cover) == [everywhere] * 2
    assert verdicts(*({"id": name, "floor": "F", "c_bottom": cover} for name in ("A4", "B4"))) == ["pass", beside]
    cases = [{"case": "first"}, {"case": "second", "c_bottom": cover}]
    assert verdicts({"id": "A4", "floor": "F", "cases": cases}) == ["pass", beside]


def test_a_wall_shares_the_doubt_of_the_columns_in_its_bay():
    def verdict(*positions, **facts):
        plan = on_columns((4000,), (0, 2000, 4000), size=600) | {"outline": box(-100, -300, 4300, 4300)}
        plan["walls"] = [wall("W", (0, -300), (0, 4300)) | {"material": "masonry"}]
        bars = [dict.fromkeys(MESH, "Ø20/100")]
        parts = parts_of(floor_of(plan, bars, positions, g_k="60 kN/m2", **facts))
        return parts["W, east side", "one-way shear"]["verdict"]

    own = {"id": "B1", "floor": "F", "c_bottom": "150 mm"}
    assert [verdict(), verdict(c_bottom="150 mm"), verdict(own)] == ["pass", "fail", "open"]


def test_two_spellings_of_one_part_are_a_mistake():
    positions = [{"id": name, "floor": "F", "note": "Seen"} for name in (BAY, "Feld W1-W2")]
    with pytest.raises(InputError, match=r"Feld W1-W2.*same part of the slab as 'Bay W1–W2'"):
        record_of(floor_of(SPAN, SOUND, positions))


def test_names_in_other_languages():
    assert part_in("de", "W1, east side (2)") == "W1, Ostseite (2)"
    assert part_in("fr", "Cantilever A1–A4") == "Porte-à-faux A1–A4"
    assert (part_in("de", "B2"), part_key("B2")) == ("B2", "")
    assert part_key("W1, Ostseite (2)") == part_key("W1, east side (2)") != part_key("W1, east side")
    assert case_in("de", "bending, top y") == "Biegung, oben y"


def test_the_record_verifies_and_an_altered_part_does_not():
    record = record_of(floor_of(SPAN, WEAK))
    assert verify(record)
    for key, altered in (("verdict", "pass"), ("utilisation", 0.9)):
        forged = deepcopy(record)
        next(entry for entry in forged["parts"] if entry["verdict"] == "fail")[key] = altered
        assert not verify(sealed(forged))


def test_the_deflection_of_a_strip():
    """5·q·l⁴/(384·E·I) with q = 9 + 0.3 · 3 kN/m² and E = 33.6 GPa is 2.72 mm. The frequent load gives 47 kNm/m."""
    entry = parts_of(floor_of(SPAN, SOUND))[BAY, "long-term deflection"]
    assert value(entry, "w_c") == pytest.approx(2.72, rel=0.08)
    assert (value(entry, "deflection_state"), value(entry, "w_max")) == ("cracked", pytest.approx(20, rel=0.01))


def test_a_deflection_warns_and_fails_only_against_an_agreed_limit():
    thin = {"h": "180 mm"}
    assert [found[2:] for found in remarks(parts_of(floor_of(SPAN, SOUND, **thin)))] == [("spans.deflection", "warn")]
    agreed = remarks(parts_of(floor_of(SPAN, SOUND, w_limit="25 mm", **thin)))
    assert [found[2:] for found in agreed] == [("spans.agreed_deflection", "fail")]


@pytest.mark.parametrize(
    ("bars", "facts", "rule"),
    [
        ([MESH | {"bottom_x": "Ø22/350"}], {}, "spans.spacing"),
        ([MESH | {"bottom_x": "Ø20/150", "bottom_y": "Ø10/250"}], {}, "spans.transverse"),
        (
            [MESH | {"bottom_x": "Ø8/150"}, zone(3000, 3000, 5500, 6000, bottom_x="Ø10/100")],
            {},
            "spans.bars_to_supports",
        ),
        ([MESH | {"bottom_x": "Ø26/100", "bottom_y": "Ø16/150"}], {}, "spans.ductility"),
        ([*SOUND, zone(3000, 3000, 3000, 3000, top_x="Ø30/100")], {}, None),
        (SOUND, {"crack_demand": "high"}, "spans.cracking"),
        (SOUND, {"crack_demand": "normal", "h": "240 mm", "w_limit": "60 mm"}, None),
    ],
)
def test_detailing(bars, facts, rule):
    failed = {found[2] for found in remarks(parts_of(floor_of(SPAN, bars, **facts))) if found[3] != "warn"}
    assert failed == ({rule} if rule else set())


def test_a_mesh_reaches_the_free_edge_beyond_the_end_of_a_wall():
    plan = on_walls(0, 5000, 10_000, width=9000)
    plan["walls"][1]["axis"][1][1] = "6 m"
    assert record_of(floor_of(plan, [dict.fromkeys(MESH, "Ø14/150")]))["verdict"] == "pass"


def test_an_older_pack_keeps_the_names_that_the_parts_have_taken(tmp_path):
    (tmp_path / "office.yaml").write_text(
        """
        - {fact: v_d, unit: kN/m}
        - {fact: is_cantilever, unit: m, default: 1 m}
        - {id: office.m_d, defines: m_d, unit: kNm, formula: V_d * is_cantilever}
        - {id: office.v_Rd, defines: v_Rd, formula: 100 * kN / m}
        - {id: office.m_d_bottom_x, defines: m_d_bottom_x, formula: 2 * m_d}
        - {id: office.shear, requires: v_d <= v_Rd}
        """,
        encoding="utf-8",
    )
    document = floor_of(on_columns((0, 6000), (0, 6000)) | {"walls": SPAN["walls"][:1]}, WEAK)
    document["floors"][0]["columns"] = document["floors"][0]["columns"][1::2]
    plain = record_of(document)
    document["defaults"]["v_d"] = "120 kN/m"
    record = record_of(document, [tmp_path])
    column = next(entry for entry in record["positions"] if entry["id"] == "A2")
    assert value(column, "m_d_bottom_x") == pytest.approx(2 * value(column, "V_d"))
    assert [f["utilisation"] for f in column["findings"] if f["rule"] == "office.shear"] == [pytest.approx(1.2)]
    assert [(e["verdict"], e["utilisation"]) for e in record["parts"]] == [
        (e["verdict"], e["utilisation"]) for e in plain["parts"]
    ]
    assert verify(record)


def test_explain_and_compare_know_the_parts(tmp_path, capsys):
    path = tmp_path / "slab.json"
    path.write_text(json.dumps(floor_of(SPAN)), encoding="utf-8")
    for name in ("Feld W1-W2", "F/Panneau W1–W2"):
        assert main(["explain", str(path), name, "a_s_needed", "--case", "bars needed, bottom x"]) == 0
        assert "a_s_needed = " in capsys.readouterr().out
    main(["compare", str(path)])
    rows = [line for line in capsys.readouterr().out.splitlines() if line.startswith("F/")]
    # The bay has no bars and so no verdict, and EN 1992-1-1 has no rules for the walls' sides.
    assert [(row.split(",")[0], row.count("pass")) for row in rows] == [("F/W1", 2), ("F/W2", 2)]
