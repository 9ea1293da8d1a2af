"""Floors, drawings, the plate analysis and the review in Chromium."""

import json
import re
import zipfile

import pytest
from browser import CHROMIUM, download, field, held_back, line, press, upload, verdict_is, visit
from floor_plans import SLAB, at, box, column, in_a_bay, on_floor, wall
from playwright.sync_api import expect
from spans import MESH, floor_of, on_walls
from support import COLUMN, EXAMPLES, project

import checker
from reports.record.positions import entries_of

pytestmark = pytest.mark.skipif(not CHROMIUM, reason="there is no chromium on PATH")
expect.set_options(timeout=30_000)

PLANTED = '<img src="x" class="planted">'
WATCH = """() => {
    window.seen = new Set();
    const add = (badge) => seen.add(badge.innerText);
    const note = () => document.querySelectorAll(".verdict .badge, .total .badge").forEach(add);
    new MutationObserver(note).observe(document.body, {subtree: true, childList: true});
}"""


@pytest.fixture
def show(page, tmp_path):
    def opening(document):
        (tmp_path / "project.json").write_text(json.dumps(document))
        upload(page, tmp_path / "project.json")
        visit(page, "list")

    return opening


def agrees_with_the_command(page, tmp_path):
    """Gives the project as it was downloaded."""
    visit(page, "list")
    record = checker.check(path := download(page, "save json", tmp_path / "saved.json"))
    expect(page.locator(".total")).to_have_text(record["verdict"])
    shown = [page.locator(f"table.positions tbody {part}").all_inner_texts() for part in ("th", ".badge")]
    wanted = [(e["id"], e["verdict"] if e["findings"] else "no verdict") for e in entries_of(record) if e["governing"]]
    assert sorted(zip(*shown, strict=True)) == sorted(wanted)
    return json.loads(path.read_text(encoding="utf-8"))


def test_neighbours_without_a_plan_never_pass_and_an_id_may_stand_on_two_floors(page, show, tmp_path):
    far = [at(f"S{n}", 7000 * n, 9000) for n in range(45)]
    show(project(at("A", 0, 0), *far, at("B", 400, 0), at("A", 400, 0, floor="G"), defaults=COLUMN))
    page.evaluate(WATCH)
    page.get_by_role("link", name="B", exact=True).click()
    verdict_is(page, "open")
    field(page, "V_d").fill("390")
    expect(page.locator('[data-rule="floors.neighbours"]')).to_contain_text("A")
    expect(page.locator(".total")).to_have_text("open")
    assert "pass" not in page.evaluate("[...seen]")
    agrees_with_the_command(page, tmp_path)
    line(page, "B").click()
    field(page, "x").fill("4000")
    expect(page.locator(".total")).to_have_text("pass")


def test_the_positions_of_a_plan_are_shown_and_edited_and_looking_changes_nothing(page, show, tmp_path):
    twins = at("A", -200, 0, V_d="400 kN"), at("B", 200, 0, V_d="400 kN")
    document = in_a_bay(*twins, walls=[wall("W", (-7300, 3500), (-4000, 3500))])
    show(document)
    expect(page.locator(".canvas .part-wall")).to_have_count(1)
    line(page, "A+B").click()
    verdict_is(page, "fail")
    assert agrees_with_the_command(page, tmp_path)["positions"] == document["positions"]

    page.locator(".canvas .mark").filter(has_text="W.2").click()
    verdict_is(page, "open")
    expect(page.locator('[data-field="a_x"] [placeholder="300"]')).to_have_count(0)
    field(page, "V_d").press_sequentially("2000")
    verdict_is(page, "fail")
    assert agrees_with_the_command(page, tmp_path)["positions"][2:] == [{"id": "W.2", "floor": "F", "V_d": "2000 kN"}]
    press(page, "Undo")
    verdict_is(page, "open")


def test_a_floor_is_edited_and_renamed(page, show, tmp_path):
    show(in_a_bay(at("A", 0, 0, V_d="620 kN", M_xd="0 kNm", M_yd="0 kNm")))
    expect(line(page, "A").locator(".badge")).to_have_text("pass")
    visit(page, "floors")
    page.locator('[data-part="openings"]').get_by_role("button", name="Diameter").click()
    for text in ("0.4", "0", "400"):
        page.keyboard.type(text)
        page.keyboard.press("Tab")
    expect(page.locator(".canvas .part-opening")).to_have_count(1)
    expect(page.locator(".canvas .mark.is-fail")).to_have_count(1)
    press(page, "Defaults of the floor")
    field(page, "h").fill("450")
    expect(page.locator(".canvas .mark.is-pass")).to_have_count(1)
    press(page, "Rename")
    page.get_by_role("textbox", name="Floor").fill(PLANTED)
    page.keyboard.press("Enter")
    saved = agrees_with_the_command(page, tmp_path)
    (floor,) = saved["floors"]
    assert (floor["id"], saved["positions"][0]["floor"], floor["defaults"]) == (PLANTED, PLANTED, {"h": "450 mm"})
    assert floor["openings"] == [{"x": "0.4 m", "y": "0 m", "diameter": "400 mm"}]
    line(page, "A").click()
    expect(field(page, "h")).to_have_attribute("placeholder", "450")
    expect(page.locator(".planted")).to_have_count(0)


def test_a_project_asks_for_its_drawing_whose_layers_can_be_chosen_again(page, tmp_path):
    upload(page, EXAMPLES / "floor-plan.yaml")
    expect(page.get_by_role("alert")).to_contain_text("floor-plan.dxf")
    expect(page.locator(".total")).to_have_text("not checked")
    upload(page, EXAMPLES / "floor-plan.dxf", "Choose a drawing…")
    visit(page, "floors")
    expect(page.locator(".canvas .part-opening")).to_have_count(3)
    upload(page, EXAMPLES / "floor-plan.dxf", "Read a drawing again…")
    expect(page.locator("dialog .layer.role-openings")).to_have_count(1)
    page.get_by_label("Aussparung").select_option("")
    page.get_by_label("Unit").select_option("m")
    press(page, "Read")
    expect(page.locator("dialog .problems")).to_contain_text("unit")
    page.get_by_label("Unit").select_option("mm")
    press(page, "Read")
    expect(page.locator("dialog .notices")).to_contain_text("sound like openings")
    page.get_by_label("Aussparung").select_option("ignore")
    press(page, "Read")
    press(page, "Apply")
    expect(page.locator(".canvas .part-opening")).to_have_count(0)
    saved = agrees_with_the_command(page, tmp_path)
    (drawn,) = saved["sources"][0]["document"]["floors"]
    assert (len(drawn["columns"]), drawn["drawing"]["ignore"]) == (15, ["Aussparung"])
    expect(page.locator(".notices p").filter(has_text="read as a slab")).to_have_count(1)
    page.locator(".strip select").select_option("fr")
    expect(page.locator(".notices p").filter(has_text="lu comme une dalle")).to_have_count(1)


def test_a_model_starts_a_project_with_the_storey_that_is_chosen(page, tmp_path):
    pytest.importorskip("ifcopenshell")
    from drawn_plans import Ifc

    model = Ifc()
    model.slab()
    model.column("A", 5000, 4000)
    (tmp_path / "house.ifc").write_bytes(model.bytes())
    upload(page, tmp_path / "house.ifc")
    page.get_by_role("radio", name="OG").check()
    expect(page.locator("dialog .canvas text")).to_have_text(["A"])
    press(page, "Apply")
    expect(page.locator("main .canvas text.id")).to_have_text(["A"])
    expect(page.locator(".total")).to_have_text("open")


def test_a_click_chooses_the_slab_of_a_storey_and_overrules_an_element(page, tmp_path):
    pytest.importorskip("ifcopenshell")
    from drawn_plans import Ifc, box

    model = Ifc()
    model.slab()
    model.column("A", 5000, 4000)
    model.column("Mast", 2000, 2000)
    model.slab(box(30000, 4000, 9000, 8000), bottom=4200, top=4500, name="Vordach")
    model.column("V", 30000, 4000, top=4200)
    (tmp_path / "house.ifc").write_bytes(model.bytes())
    upload(page, tmp_path / "house.ifc")
    page.get_by_role("radio", name="OG").check()
    names = expect(page.locator("dialog .canvas text"))

    page.locator('dialog input[name="slab"]').last.check()
    names.to_have_text(["V"])
    page.locator('dialog input[name="slab"]').first.check()
    names.to_have_text(["A", "Mast"])
    page.locator("dialog .options .link").click()
    mast = page.get_by_label("Mast", exact=True)
    page.locator(f'dialog [data-pick="{mast.get_attribute("data-part")}"]').click()
    expect(mast).to_be_focused()
    mast.select_option("ignore")
    press(page, "Apply")
    expect(page.locator("main .canvas text.id")).to_have_text(["A"])
    saved = json.loads(download(page, "save json").read_bytes())
    assert saved["sources"][0]["document"]["floors"][0]["drawing"]["ignore"] == ["IfcColumn/Mast"]


def test_nothing_passes_before_the_analysis_which_finds_a_wrong_force(page, show, tmp_path):
    loads = {"analysis": "yes", "g_k": "2 kN/m2", "q_k": "3 kN/m2", "column_length": "3 m"}
    plan = {"outline": box(-300, -300, 4300, 4300), "walls": [wall("W", (-200, -300), (-200, 4300))]}
    columns = [column("A", 4000, 0), column("B", 4000, 4000)]
    with held_back(page, "progress"):
        show(on_floor({"id": "A", "floor": "F", "V_d": "30 kN"}, defaults=SLAB | loads, columns=columns, **plan))
        expect(page.locator(".progress")).to_be_visible()
        expect(page.locator("main .badge.pass")).to_have_count(0)
    expect(page.locator("table.positions .badge")).to_have_text(["open", "pass", "pass", "pass"])
    expect(page.locator("p.notices")).to_contain_text("Bending between the supports is not checked")
    visit(page, "floors")
    press(page, "Plate analysis")
    expect(page.locator(".plate-forces tbody tr").first.locator("td").first).to_have_text("30")
    expect(page.locator(".analysis figure")).to_have_count(4)
    page.locator(".plate-forces").get_by_role("button", name="A").click()
    verdict_is(page, "open")
    asked = []
    page.on("request", lambda request: asked.append(request.url))
    field(page, "V_d").fill("120")
    expect(page.locator(".total")).to_have_text("pass")
    assert not any("progress" in address for address in asked)
    agrees_with_the_command(page, tmp_path)


def test_from_a_review_to_the_letter_and_the_next_revision(page, show, tmp_path):
    show(project(COLUMN | {"V_d": "900 kN"}, COLUMN | {"h": None}))
    line(page, "P1").click()
    page.locator(".finding.fail").first.get_by_role("button", name="Comment…").click()
    page.get_by_role("textbox", name="Comment").fill(PLANTED)
    press(page, "Apply")
    expect(page.locator(".finding .comments").first).to_have_text(PLANTED)
    visit(page, "review")
    page.get_by_label("Mandate").fill("Punching only")
    press(page, "Add a document")
    page.keyboard.type("S-101")
    press(page, "Add an objection")
    page.keyboard.type("Joint not shown")
    field(page, "objections positions").fill("P9")
    expect(page.locator('[data-field="objections positions"]')).to_contain_text("not a position")
    expect(page.locator(".total")).to_have_text("input error")
    field(page, "objections positions").fill("P2")
    own = page.locator(".objection-list li").filter(has_text="Joint not shown")
    number = own.locator("b").inner_text()
    with zipfile.ZipFile(download(page, "letter docx", tmp_path / "letter.docx")) as letter:
        text = letter.read("word/document.xml").decode()
    assert all(part in text for part in ("S-101", "Joint not shown", "&lt;img src="))
    report = download(page, "export pdf", tmp_path / "first.pdf")

    visit(page, "list")
    line(page, "P1").click()
    field(page, "V_d").fill("400")
    visit(page, "review")
    upload(page, report, "Choose the previous revision…")
    expect(page.locator("dialog pre")).to_contain_text("900 kN")
    page.keyboard.press("Escape")
    expect(page.locator(".objection-list li.waived").first).to_contain_text("settled")
    expect(own).to_contain_text("still open")
    expect(own.locator("b")).to_have_text(number)
    assert "previous" in json.loads(download(page, "export json", tmp_path / "second.json").read_text(encoding="utf-8"))
    expect(page.locator(".planted")).to_have_count(0)
    visit(page, "start")
    upload(page, tmp_path / "second.json")
    expect(page.locator("dialog .outcome-line.pass")).to_be_visible()


def test_a_schedule_and_its_drawing_open_together_and_the_form_drops_what_the_plan_tells(page, tmp_path):
    (schedule := tmp_path / "list.csv").write_text("Pos;Deckenstärke [cm];Vd [kN]\nB2;32;500\n", encoding="utf-8")
    upload(page, [EXAMPLES / "floor-plan.dxf", schedule])
    expect(field(page, "l_x")).to_be_attached()
    press(page, "Read")
    press(page, "Apply")
    expect(page.locator('[data-field="l_x"]')).to_have_count(0)
    expect(field(page, "concrete")).to_be_visible()


def test_a_layer_without_sizes_is_given_one_beside_its_role(page, tmp_path):
    upload(page, EXAMPLES / "building" / "2417-121_Schalung_Regelgeschoss.dxf")
    expect(page.get_by_label("Wände_Mauerwerk")).to_have_value("masonry")
    press(page, "Read")
    expect(page.locator("dialog .notices")).to_contain_text("no text gives the size")
    page.get_by_label("Size where no text gives it").fill("Ø90")
    press(page, "Read")
    expect(page.locator("dialog .notices")).to_contain_text("diameter = 90 mm")
    press(page, "Apply")
    (drawn,) = agrees_with_the_command(page, tmp_path)["sources"][0]["document"]["floors"]
    assert (drawn["drawing"]["sizes"], drawn["defaults"]) == ({"Lüftung_Einlagen": "Ø90"}, {"h": "240 mm"})


def test_a_weak_bay_is_picked_on_the_plan_and_waived(page, show, tmp_path):
    show(floor_of(on_walls(0, 6000), [MESH | {"bottom_x": "Ø12/200"}]))
    page.locator(".part-bay.is-fail").click(position={"x": 30, "y": 30})
    verdict_is(page, "fail")
    expect(page.locator('[data-figure="needed_bottom_x"]')).to_be_visible()
    page.locator('[data-rule="spans.bending"]').get_by_role("button", name="Waive").click()
    field(page, "waive spans.bending").fill("Strengthened with strips")
    verdict_is(page, "pass")
    (entry,) = agrees_with_the_command(page, tmp_path)["positions"]
    assert (entry["id"], entry["waive"]) == ("Bay W1–W2", {"spans.bending": "Strengthened with strips"})
    visit(page, "floors")
    press(page, "Maps")
    expect(page.locator(".plots figure")).to_have_count(8)


def test_the_dialog_of_a_comment_names_a_bay_in_the_language_of_the_page(page, show):
    show(floor_of(on_walls(0, 6000), [MESH | {"bottom_x": "Ø12/200"}]))
    page.locator(".strip select").select_option("de")
    line(page, "Feld W1–W2").click()
    page.locator('[data-rule="spans.bending"]').get_by_role("button", name="Kommentieren…").click()
    expect(page.get_by_role("radio", name="Nur Feld W1–W2")).to_be_visible()


def test_a_point_of_the_checkers_list_is_moved_into_a_letter_from_a_remembered_sender(page, show, tmp_path):
    show(project(COLUMN | {"l_x": "15 m"}, COLUMN | {"V_d": "900 kN"}))
    first = page.locator(".what-matters li")
    expect(first).to_have_text(["1Punching resistance too low P2", "Before you sign", re.compile("spans.* P1")])
    first.get_by_role("link").first.click()
    expect(page.locator(".finding.fail").first).to_contain_text("900 kN")
    visit(page, "review")
    page.get_by_label("Sender").fill("Muster AG")
    page.locator(".signing-list").get_by_role("button", name="Ask the designer").click()
    expect(page.locator(".objection-list li")).to_have_count(2)
    expect(page.locator(".signing-list")).to_have_count(0)
    visit(page, "start")
    show(project(COLUMN))
    with zipfile.ZipFile(download(page, "letter docx", tmp_path / "letter.docx")) as letter:
        assert "Muster AG" in letter.read("word/document.xml").decode()
