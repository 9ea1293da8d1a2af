"""Regions, beams, masonry, balconies and ducts in the plan's form, in Chromium."""

import json

import pytest
from browser import CHROMIUM, download, drop, field, line, upload, visit
from drawn_plans import Dxf
from floor_plans import at, box, in_a_bay, points, wall
from playwright.sync_api import expect

pytestmark = pytest.mark.skipif(not CHROMIUM, reason="there is no chromium on PATH")
expect.set_options(timeout=30_000)

PLANTED = "<img src=x class=planted>"


def show(page, tmp_path, document):
    (tmp_path / "project.json").write_text(json.dumps(document))
    upload(page, tmp_path / "project.json")
    visit(page, "floors")


def saved_floor(page, tmp_path):
    return json.loads(download(page, "save json", tmp_path / "saved.json").read_text(encoding="utf-8"))["floors"][0]


def add(page, part, button, *texts):
    """None passes over a button. It uses keys, since an answer may move the form under a click."""
    page.locator(f'[data-part="{part}"] > summary').press("Enter")
    page.locator(f'[data-part="{part}"]').get_by_role("button", name=button).press("Enter")
    for text in texts:
        page.keyboard.type(text or "")
        page.keyboard.press("Tab")


def test_each_part_is_typed_in_and_drawn(page, tmp_path):
    show(page, tmp_path, in_a_bay(at("A", 0, 0, V_d="400 kN"), walls=[wall("W", (-7200, 2000), (-7200, 7000))]))
    add(page, "regions", "Size in x", "", "0", "0", "2000", "2000")
    region = page.locator('[data-part="regions"] .more')
    region.get_by_label("Whole depth").fill("550")
    region.get_by_label("Category of use").select_option("F")
    region.get_by_role("combobox", name="Find or add").fill("c_top")
    page.keyboard.press("Enter")
    page.keyboard.type("40")
    add(page, "beams", "Add", "U1", "4", "-7.3", None, "4", "7.3", None, None, "500", "800")
    add(page, "balconies", "Add", "", "-5", "7.3", None, "-1", "7.3", None, None, "2")
    add(page, "ducts", "Add", "", "-5", "-4", None, "2", "-4")
    page.locator('[data-part="walls"] .more summary').press("Enter")
    page.locator('[data-part="walls"]').get_by_label("Material").select_option("masonry")
    for part in ("region", "beam", "balcony", "duct", "masonry"):
        expect(page.locator(f".canvas .part-{part}")).to_have_count(1)
    expect(page.locator(".canvas .caption").filter(has_text="550")).to_have_count(1)
    floor = saved_floor(page, tmp_path)
    sizes = {"x": "0 m", "y": "0 m", "size_x": "2000 mm", "size_y": "2000 mm"}
    assert floor["regions"] == [sizes | {"h": "550 mm", "category": "F", "c_top": "40 mm"}]
    axis = [["4 m", "-7.3 m"], ["4 m", "7.3 m"]]
    assert floor["beams"] == [{"id": "U1", "axis": axis, "width": "500 mm", "h": "800 mm"}]
    assert floor["balconies"] == [{"axis": [["-5 m", "7.3 m"], ["-1 m", "7.3 m"]], "length": "2 m"}]
    assert floor["ducts"] == [{"axis": [["-5 m", "-4 m"], ["2 m", "-4 m"]]}]
    assert floor["walls"][0]["material"] == "masonry"


def test_facts_are_added_to_a_drawn_region_and_taken_away_again(page, tmp_path):
    regions = [
        {"id": name, "corners": box(-7300, y, 7300, 7300), "h": "450 mm"} for name, y in (("R1", 2000), (PLANTED, 5000))
    ]
    document = in_a_bay(at("A", 0, 0, V_d="400 kN"), regions=regions)
    drawing = {"file": "plan.dxf", "document": {"floors": document.pop("floors")}}
    show(page, tmp_path, document | {"sources": [drawing]})
    page.locator('[data-item="R1"] summary').click()
    expect(field(page, "R1 h")).to_have_attribute("placeholder", "450")
    field(page, "R1 top").fill("8000")
    expect(page.locator('[data-field="R1 top"] .mistakes')).to_contain_text("8000 mm")
    field(page, "R1 top").fill("800")
    expect(page.locator(".canvas .caption").first).to_have_text("R1 h=450 (+800)")
    assert saved_floor(page, tmp_path) == {"id": "F", "regions": [{"id": "R1", "top": "800 mm"}]}
    field(page, "R1 top").fill("")
    expect(page.locator(".canvas .caption").first).to_have_text("R1 h=450")
    assert saved_floor(page, tmp_path) == {"id": "F"}
    expect(page.locator(".planted")).to_have_count(0)


def test_a_position_shows_its_regions_facts_and_each_load_case_at_both_sections(page, tmp_path):
    cases = [{"case": "A", "V_d": "400 kN"}, {"case": "B", "V_d": "500 kN"}]
    position = at("P", 0, 0, panel_x="2 m", panel_y="2 m", panel_h="600 mm", cases=cases)
    show(page, tmp_path, in_a_bay(position, regions=[{"corners": box(-7300, -7300, 7300, 7300), "h": "350 mm"}]))
    visit(page, "list")
    line(page, "P").click()
    expect(field(page, "h")).to_have_attribute("placeholder", "350")
    expect(page.locator('[data-field="h"] .source')).to_have_text("region")
    names = ["A, at the column", "B, at the column", "A, at the step", "B, at the step"]
    expect(page.locator(".cases .name")).to_have_text(names)
    for name, force in zip(names, ("400", "500") * 2, strict=True):
        page.locator(".cases .tab").filter(has_text=name).click()
        expect(field(page, "V_d")).to_have_value(force)
        expect(page.locator("section.findings h2")).to_contain_text(name)


def test_bars_are_typed_in_or_come_from_a_reinforcement_plan(page, tmp_path):
    beam = {"id": "U1", "axis": points((4000, -7300), (4000, 7300)), "width": "500 mm", "h": "800 mm"}
    show(page, tmp_path, in_a_bay(at("A", 0, 0, V_d="400 kN"), beams=[beam]))
    add(page, "bars", "Whole floor")
    page.locator('[data-part="bars"] .more').get_by_label("Top bars in x").fill("Ø10/150")
    page.locator('[data-part="beams"] .more summary').click()
    page.locator('[data-part="beams"]').get_by_label("Top bars").fill("4 Ø26")
    plan = Dxf(slab=None)
    plan.space.add_line((-2500, 0), (2500, 0), {"layer": "Bew_oben"})
    plan.label("30 Ø16/100 L=5.00", -1000, 100)
    (tmp_path / "bars.dxf").write_bytes(plan.bytes())
    drop(page, tmp_path / "bars.dxf")
    page.get_by_role("dialog").get_by_label("Floor").fill("F")
    page.get_by_role("dialog").locator("button.primary:enabled").click()
    expect(page.get_by_role("dialog").locator(".part-bars")).to_have_count(2)
    page.get_by_role("dialog").locator("button.primary:enabled").click()
    expect(page.locator(".canvas .part-bars")).to_have_count(2)
    floor = saved_floor(page, tmp_path)
    assert [zone["top_x"] for zone in floor["bars"]] == ["Ø10/150", "Ø16/100"]
    assert floor["beams"][0]["top"] == "4 Ø26"
