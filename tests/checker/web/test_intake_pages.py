"""From a designer's files to verdicts, in Chromium."""

import json
import zipfile

import pytest
from browser import CHROMIUM, download, drop, enter, field, press, upload, visit
from floor_plans import at, in_a_bay, wall
from playwright.sync_api import expect
from support import COLUMN, EXAMPLES, ROOT, project, read_yaml

import checker

pytestmark = pytest.mark.skipif(not CHROMIUM, reason="there is no chromium on PATH")
expect.set_options(timeout=30_000)

PLANTED = '<img src="x" class="planted">'
ODD = f"""Pos;Art;Fuss;Plattenstärke [cm];Last;Beton;{PLANTED.replace('"', "'")}
S1;Mitte-A;30/40;30;-800;C30/37;rot
S2;Aussen-B;30/30;30;-420;C30/37;blau
"""


def shown_fields(page):
    return page.locator("[data-field]:visible").evaluate_all("(all) => all.map((field) => field.dataset.field)")


def show(page, path, document):
    path.write_text(json.dumps(document))
    upload(page, path)


def test_from_the_unchanged_schedule_to_a_list_of_objections(page, tmp_path):
    upload(page, ROOT / "tests" / "faults" / "files" / "schedule-de.xlsx")
    expect(page.locator("main.round")).to_have_attribute("data-state", "current")
    assert {control.input_value() for control in page.locator("main select, main input").all()} == {""}
    page.locator(".strip select").select_option("de")
    expect(page.get_by_role("heading", name="Fehlende Angaben")).to_be_visible()
    asked = shown_fields(page)

    def card(positions):
        return page.locator(f'.asking[data-positions="{positions}"]').first

    entries = enter(page, edition="2013", outer_layer="x", anchorage_x="2.5 m", anchorage_y="2.5 m")
    entries += enter(page, bars_width_x="3 m", bars_width_y="3 m", redistribution="no")
    entries += enter(page, imposed_deformations="considered", collapse_protection="provided")
    entries += enter(card("U3 E3 O3"), edge_west="100") + enter(card("U4 E4 O4"), edge_west="100")
    page.locator('[data-field="openings"]').get_by_role("button", name="Abmessung").click()
    for text in ("600", "0", "300", "300"):
        page.keyboard.type(text)
        page.keyboard.press("Tab")
    entries += enter(card("U5 E5 O5"), edge_west="100", edge_south="100")
    entries += enter(card("U1"), h_sw="255", s_0="100", s_1="190", n_rows="4")
    entries += enter(card("E1"), h_sw="215", s_0="90", s_1="160", n_rows="4")
    # Only now is it known that the opening cuts the perimeter, where the approximate k_e does not hold.
    expect(page.locator("main [role=status]")).to_contain_text("Noch unbeantwortet: 3")
    assert (entries, shown_fields(page)) == (21, [*asked, *["M_xd", "M_yd"] * 3])
    for name in ("U3", "E3", "O3"):
        enter(card(name), M_xd="0", M_yd="40")
    expect(page.locator("main.round")).to_have_attribute("data-state", "current")
    expect(page.locator("main [role=status]")).to_contain_text("Kein Ergebnis wartet")

    press(page, "Ergebnisse zeigen")
    expect(page.locator(".gauge")).to_have_count(15)
    expect(page.locator(".positions .badge.open")).to_have_count(0)
    expect(page.locator(".notices")).to_contain_text("Blatt 'Stützenliste'")
    expect(page.locator("tr", has_text="U3")).to_contain_text("Aussparung 30/30 neben Stütze")
    failing = page.locator(".positions tr:has(.badge.fail) th").all_inner_texts()
    with zipfile.ZipFile(download(page, "letter docx", tmp_path / "list.docx")) as letter:
        text = letter.read("word/document.xml").decode()
    assert "U2" in failing
    assert [word for word in (*failing, "Durchstanzwiderstand") if word not in text] == []


def test_unknown_columns_are_mapped_and_the_mapping_is_used_again(page, tmp_path):
    (odd := tmp_path / "odd.csv").write_text(ODD, encoding="utf-8")
    upload(page, odd)
    read = page.get_by_role("button", name="Read the schedule")
    for label, value in {"Art": "position", "Fuss": "size", "Last": "V_d"}.items():
        page.get_by_label(label, exact=True).select_option(value)
    press(page, "Ignore the rest")
    for label, value in {"Fuss, Unit": "cm", "Last, Unit": "kN", "Last, Sign": "-1"}.items():
        expect(read).to_be_disabled()
        expect(page.get_by_label(label)).to_have_value("")
        page.get_by_label(label).select_option(value)
    page.get_by_label("Art, Mitte-A").select_option("interior")
    page.get_by_label("Art, Aussen-B").select_option("edge")
    expect(page.locator(".planted")).to_have_count(0)
    read.click()
    expect(page.locator('.asking[data-positions="S2"]')).to_contain_text("30\u00a0cm")
    saved = download(page, "save yaml", tmp_path / "saved.yaml")
    first, second = checker.check(odd, mapping=saved)["positions"]
    assert [first["values"][name]["value"] for name in ("V_d", "a_y")] == [800, 400]
    assert second["values"]["position"]["value"] == "edge"

    page.get_by_role("link", name="Open").click()
    odd.write_text(ODD.replace("-800", "-900"), encoding="utf-8")
    upload(page, odd)
    press(page, "Take into this project")
    assert checker.check(download(page, "save yaml", saved))["positions"][0]["values"]["V_d"]["value"] == 900

    page.get_by_role("link", name="Open").click()
    press(page, "New project")
    expect(page.locator("main.position")).to_be_visible()
    page.get_by_role("link", name="Open").click()
    upload(page, odd)
    expect(page.get_by_role("button", name="As for odd.csv")).to_be_visible()
    upload(page, saved, "Take from a saved project…")
    read.click()
    expect(page.locator("main.round .asking")).to_be_visible()


def test_answers_by_floor_with_a_mistake_and_a_question_that_follows(page, tmp_path):
    own = {name: value for name, value in COLUMN.items() if name not in ("h", "support", "a_x", "a_y")}
    show(page, tmp_path / "p.json", project({"floor": "EG"}, {"floor": "OG"}, defaults=own))
    page.get_by_role("link", name="Missing input").click()
    enter(page, h="3 kN")
    expect(page.locator('[data-field="h"] .mistakes')).to_contain_text("wrong unit")
    enter(page, h="300")
    page.locator('[data-field="h"]').get_by_role("button", name="by floor").click()
    page.locator('[data-field="h"] input').nth(1).fill("260")
    for name in ("P1", "P2"):
        enter(page.locator(f'.asking[data-positions="{name}"]'), support="circle", diameter="400")
    expect(page.locator("main [role=status]")).to_contain_text("No verdict waits")
    saved = read_yaml(download(page, "save yaml", tmp_path / "saved.yaml"))
    assert (saved["defaults"]["h"], saved["floors"]) == ("300 mm", [{"id": "OG", "defaults": {"h": "260 mm"}}])


def test_an_export_with_envelopes_is_joined_by_its_ticked_cases(page, tmp_path):
    example = read_yaml(EXAMPLES / "reactions.yaml")
    show(page, tmp_path / "p.json", {key: value for key, value in example.items() if key != "reactions"})
    page.locator('nav [data-key="project"]').click()
    upload(page, EXAMPLES / "reactions.csv", "Join a table…")
    page.get_by_label("Variants of a case").select_option("Step Type")
    for case in ("ULS 1", "ULS wind"):
        page.get_by_label(case, exact=True).check()
    page.get_by_label("Only rows with 1").select_option("Story")
    page.get_by_label("Base", exact=True).check()
    for number, sign in enumerate(("+1", "-1", "-1")):
        page.locator('dialog [aria-label$=", Sign"]').nth(number).select_option(sign)
    press(page, "Take the forces")
    expect(page.locator("table.positions")).to_be_visible()
    ours = checker.check(download(page, "save yaml", tmp_path / "saved.yaml"))
    theirs = checker.check(EXAMPLES / "reactions.yaml", reactions=EXAMPLES / "reactions.csv")
    assert [entry["utilisation"] for entry in ours["positions"]] == [e["utilisation"] for e in theirs["positions"]]


def test_a_new_position_starts_short_and_a_claim_is_found_as_vrd(page):
    press(page, "New project")
    expect(page.locator("main.position")).to_have_attribute("data-state", "current")
    expect(page.locator(".finding:visible")).to_have_count(0)
    needed = [
        "support",
        "V_d",
        "h",
        "l_x",
        "l_y",
        "concrete",
        "D_max",
        "steel",
        "c_top",
        "outer_layer",
        "top_x",
        "top_y",
    ]
    assert set(shown_fields(page)) == {*needed, "id", "floor", "edition", "position", "shear_reinforcement"}
    enter(page, **{name: COLUMN[name] for name in (*needed, "a_x", "a_y")})
    expect(page.locator(".verdict .number")).to_be_visible()
    expect(page.locator(".finding.open:visible").first).to_contain_text("Missing input")
    expect(field(page, "edge_east")).to_have_count(0)
    page.get_by_placeholder("Find or add a field").fill("VRd")
    page.keyboard.press("Enter")
    page.keyboard.type("5000")
    expect(page.locator('.claims [data-rule="claim.V_Rd"] td').first).to_have_text("5000 kN")
    page.locator('[data-key="widen"]').click()
    expect(field(page, "edge_east")).to_be_visible()
    expect(field(page, "footing_x")).to_be_hidden()


def test_a_doubt_shows_both_results_and_leads_to_its_field(page, tmp_path):
    show(page, tmp_path / "p.json", project(COLUMN | {"V_d": "720 kN", "k_g": "0.6"}))
    page.get_by_role("link", name="P1").click()
    doubt = page.locator(".finding.open:visible")
    expect(doubt).to_have_attribute("data-rule", "input.favourable")
    expect(doubt.locator(".circumstances")).to_contain_text("as entered")
    doubt.get_by_role("button", name="→").click()
    expect(field(page, "k_g")).to_be_focused()


def test_a_wall_end_that_only_the_plan_has_is_given_its_force(page, tmp_path):
    show(page, tmp_path / "p.json", in_a_bay(at("A", 0, 0), walls=[wall("W", (-7300, 3500), (-4000, 3500))]))
    page.get_by_role("link", name="Missing input").click()
    end = page.locator('.asking[data-group="loads"][data-positions^="W."]').first
    field(end, "V_d").press_sequentially("250")
    expect(end.locator(".sign.pass")).to_be_visible()
    _, added = read_yaml(download(page, "save yaml", tmp_path / "saved.yaml"))["positions"]
    assert (added["id"], added["V_d"]) == (end.get_attribute("data-positions"), "250 kN")


def test_a_list_of_loads_joins_the_schedule_that_is_dropped_with_it(page):
    folder = ROOT / "examples" / "building"
    drop(page, folder / "2417_Lasten_von_oben.xlsx", folder / "2417_Stuetzenliste.xlsx")
    expect(page.locator('.shared [data-field="D_max"]')).to_have_count(1)
    visit(page, "project")
    for name in ("2417_Stuetzenliste.xlsx", "2417_Lasten_von_oben.xlsx"):
        expect(page.locator("main")).to_contain_text(name)
