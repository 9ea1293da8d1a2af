"""The second round in Chromium: revised files, saving and reopening, and the previous revision."""

import json

import pytest
from browser import CHROMIUM, download, drop, enter, field, held_back, line, press, upload, verdict_is, visit
from playwright.sync_api import expect
from record_support import released
from reviews import ANSWERS, DETAILING, PAGE_FAULTS, schedule
from support import COLUMN, EXAMPLES, project

pytestmark = pytest.mark.skipif(not CHROMIUM, reason="there is no chromium on PATH")
expect.set_options(timeout=30_000)

WEAK = ("UG", "B2", 1000), ("UG", "C4", 500)
TAKE = "Take into this project"


@pytest.fixture
def file(tmp_path):
    def written(name, content):
        (tmp_path / name).write_bytes(content if isinstance(content, bytes) else json.dumps(content).encode())
        return tmp_path / name

    return written


@pytest.fixture
def reviewed(page, file):
    """Open a review file together with the schedule that it names."""

    def opening(rows=WEAK, name="A.csv", **review):
        document = {"format": "1", "sources": [name], "defaults": ANSWERS} | review
        drop(page, file("review.json", document), file(name, schedule(*rows)))
        expect(line(page, rows[0][1]).locator(".gauge")).to_be_visible()

    return opening


def badges(page):
    return expect(page.locator("table.positions .badge"))


def objections(page):
    visit(page, "review")
    expect(page.locator(".objection-list li").first).to_be_visible()
    heads = page.locator(".objection-list li > :is(.line, .muted)").all_inner_texts()
    return [" ".join(f"{title} {names}".split()) for title, names in zip(heads[::2], heads[1::2], strict=True)]


def revise(page, path):
    drop(page, path)
    press(page, TAKE)
    expect(page.locator("dialog")).to_have_count(0)


def test_a_new_column_takes_the_answer_for_its_floor_and_the_form_keeps_its_answers(page):
    drop(page, PAGE_FAULTS / "fl-A.xlsx")
    enter(page, h="320", **DETAILING)
    page.locator('[data-field="h"]').get_by_role("button", name="by floor").click()
    page.locator('[data-field="h"] input').nth(2).fill("240")
    page.reload()
    expect(page.locator('[data-field="h"] input').nth(2)).to_have_value("240")
    expect(field(page, "outer_layer")).to_have_value("x")
    revise(page, PAGE_FAULTS / "fl-B.xlsx")
    expect(line(page, "O2")).to_contain_text("fail1.29")


def test_an_enlarged_opening_is_asked_again_with_both_texts(page):
    drop(page, PAGE_FAULTS / "op-A.xlsx")
    enter(page, **DETAILING)
    page.locator('[data-field="openings"]').get_by_role("button", name="Size").click()
    for text in ("450", "0", "200", "200"):
        page.keyboard.type(text)
        page.keyboard.press("Tab")
    expect(page.locator(".total")).to_have_text("pass")
    revise(page, PAGE_FAULTS / "op-B.xlsx")
    expect(page.locator('[data-again="E1"]')).to_contain_text("20/20”, and is now “Aussparung: 120/120")
    expect(page.locator(".total")).to_have_text("open")
    press(page, "My entries still hold")
    expect(page.locator(".total")).to_have_text("pass")


def test_an_edge_column_that_becomes_a_corner_is_asked_apart_from_its_twin(page, file):
    first = (EXAMPLES / "column-schedule.csv").read_bytes()
    drop(page, file("A.csv", first))
    cards = page.locator('.asking[data-positions~="A2"]:has([data-field="edge_west"])')
    expect(cards).to_have_count(1)
    revise(page, file("B.csv", first.replace(b"Rand;30/40;32", b"Ecke;30/40;32")))
    expect(cards.locator(".names")).to_have_text(["A2 (UG)", "A2 (EG)"])


def test_a_saved_revision_reopens_with_its_review_and_its_numbers(page, reviewed, file, tmp_path):
    own = {"id": "j", "title": "Joint not shown", "positions": "C4"}
    reviewed(objections=[own], positions=[{"id": "C4", "floor": "UG", "anchorage_x": "2.9 m"}])
    saved = download(page, "save yaml", tmp_path / "saved.yaml")
    visit(page, "start")
    upload(page, saved)
    badges(page).to_have_text(["fail", "open"])
    visit(page, "start")
    revise(page, file("B.csv", schedule(("UG", "B2", 1000, 40), ("UG", "C4", 1000))))
    badges(page).to_have_text(["pass", "fail"])
    second = objections(page)
    assert [text.split()[0] + " " + text.rpartition("· ")[2] for text in second] == [
        "3 new",
        "2 still open",
        "1 settled",
    ]
    field(page, "objections title").fill("Expansion joint missing")
    expect(page.locator(".objection-list li").nth(1)).to_contain_text("2Expansion joint missingopenUG/C4 · still open")
    press(page, "Undo")
    saved = download(page, "save json", tmp_path / "saved.json")
    visit(page, "start")
    upload(page, saved)
    line(page, "C4").click()
    expect(field(page, "anchorage_x")).to_have_value("2.9 m")
    assert objections(page) == second
    revise(page, file("C.csv", schedule(("UG", "B2", 1000, 40), ("UG", "C4", 1000))))
    badges(page).to_have_text(["pass", "fail"])
    assert objections(page)[0].endswith("still open")
    expect(page.locator(".review")).to_contain_text("B.csv")


def test_a_flat_project_of_an_earlier_release_keeps_its_answers_through_a_revision(page, file):
    row = {
        "id": "B2",
        "floor": "UG",
        "V_d": "500 kN",
        "h": "30 cm",
        "support": "rectangle",
        "a_x": "40 cm",
        "a_y": "40 cm",
    }
    old = project(row | {"anchorage_x": "2.9 m"}, defaults=ANSWERS) | {"comments": [{"position": "B2", "text": "Seen"}]}
    drop(page, file("old.json", old))
    badges(page).to_have_text(["pass"])
    revise(page, file("B.csv", schedule(("UG", "B2", 1200))))
    expect(page.locator(".total")).to_have_text("fail")
    saved = json.loads(download(page, "save json").read_text(encoding="utf-8"))
    assert (saved["positions"][0]["anchorage_x"], saved["comments"]) == ("2.9 m", old["comments"])


def test_the_previous_report_offers_its_decisions_and_says_that_its_pages_are_not_verified(page, reviewed, tmp_path):
    waived = [{"id": "B2", "floor": "UG", "waive": {"sia262.punching": "Tested on site"}}]
    reviewed(objections=[{"title": "Joint not shown", "positions": "C4"}], positions=waived)
    report = download(page, "export pdf", tmp_path / "A.pdf")
    visit(page, "start")
    upload(page, report)
    expect(page.locator("dialog .outcome-line")).to_contain_text("Its pages are not")
    page.keyboard.press("Escape")
    reviewed(name="B.csv")
    badges(page).to_have_text(["fail", "pass"])
    drop(page, report)
    page.get_by_role("button", name="Previous revision").click()
    expect(page.locator("dialog .offered li")).to_have_count(2)
    press(page, "Take them over")
    page.keyboard.press("Escape")
    badges(page).to_have_text(["pass", "open"])


def test_removing_a_position_removes_only_the_references_to_it(page, file):
    comments = [{"rule": "sia262.punching", "position": name, "text": f"On {name}"} for name in ("P1", "P2")]
    drop(
        page,
        file(
            "p.json",
            project(COLUMN, COLUMN) | {"comments": comments, "objections": [{"title": "J", "positions": "P1, P2"}]},
        ),
    )
    line(page, "P1").click()
    press(page, "Remove")
    badges(page).to_have_text(["open"])
    saved = json.loads(download(page, "save json").read_text(encoding="utf-8"))
    assert (saved["comments"], saved["objections"]) == (comments[1:], [{"title": "J", "positions": ["P2"]}])


def test_a_designers_value_is_corrected_in_the_review_and_a_position_is_excluded(page, reviewed):
    reviewed()
    line(page, "B2").click()
    expect(field(page, "h")).to_have_attribute("placeholder", "30 cm")
    field(page, "h").press_sequentially("400")
    verdict_is(page, "pass")
    expect(page.locator('[data-field="h"]')).to_contain_text("The designer gives 30 cm")
    press(page, "Exclude…")
    page.keyboard.type("Checked apart")
    verdict_is(page, "excluded")
    saved = json.loads(download(page, "save json").read_text(encoding="utf-8"))
    assert saved["positions"] == [{"id": "B2", "floor": "UG", "h": "400 mm", "exclude": "Checked apart"}]


def test_a_renamed_storey_is_offered(page, reviewed, file):
    reviewed(positions=[{"id": "C4", "floor": "UG", "anchorage_x": "0.2 m"}])
    revise(page, file("A.csv", schedule(("1. UG", "B2", 500), ("1. UG", "C4", 500))))
    expect(page.get_by_role("alert")).to_contain_text("Is the floor UG now called 1. UG?")
    press(page, "Yes, keep my entries")
    visit(page, "list")
    expect(line(page, "B2").locator(".badge")).to_have_text("pass")
    expect(line(page, "C4").locator(".badge.pass, .badge.pending")).to_have_count(0)


def take_drawing(page, path):
    drop(page, path)
    press(page, "Read")
    press(page, "Apply")
    expect(page.locator("dialog")).to_have_count(0)


def test_a_review_opens_with_its_drawing_and_its_list_of_loads(page, file):
    drawing = {"file": "floor-plan.dxf", "slab": "Deckenrand", "columns": "Stützen", "labels": "Pos"}
    review = {"format": "1", "sources": ["loads.csv"], "floors": [{"id": "EG", "drawing": drawing}]}
    loads = file("loads.csv", b"Loads from above\nId;g_k [kN];q_k [kN]\nP1;680;220\n")
    drop(page, loads, EXAMPLES / "floor-plan.dxf", file("review.json", review))
    expect(line(page, "B2").locator(".badge")).to_have_text("open")
    expect(page.locator("dialog")).to_have_count(0)


def test_a_schedule_after_its_drawing_keeps_the_marks_on_the_plan(page):
    take_drawing(page, EXAMPLES / "floor-plan.dxf")
    expect(page.locator(".canvas .mark.is-open").first).to_be_visible()
    count = page.locator(".canvas .mark").count()
    revise(page, EXAMPLES / "floor-plan.csv")
    visit(page, "list")
    expect(page.locator(".total")).to_have_text("open")
    expect(page.locator(".canvas .mark")).to_have_count(count)
    expect(page.locator("table.positions tbody tr")).to_have_count(count)


def test_a_revised_drawing_replaces_its_floors_plan(page):
    take_drawing(page, PAGE_FAULTS / "Decke_EG.dxf")
    take_drawing(page, PAGE_FAULTS / "Decke_EG_RevB.dxf")
    expect(page.locator(".drawing-source")).to_contain_text("Decke_EG_RevB.dxf")
    expect(page.locator(".bar .tab")).to_have_text(["Decke_EG"])


def test_negative_forces_bring_the_question_of_the_sign(page):
    drop(page, PAGE_FAULTS / "neg.xlsx")
    page.locator('dialog [aria-label$=", Sign"]').select_option("-1")
    press(page, "Read the schedule")
    visit(page, "list")
    line(page, "P1").click()
    expect(field(page, "V_d")).to_have_attribute("placeholder", "650")


def test_a_press_in_the_list_opens_its_position_though_verdicts_arrive_meanwhile(page, file):
    with held_back(page, "list"):
        drop(page, file("p.json", project(COLUMN, COLUMN)))
        page.get_by_role("link", name="P2").hover()
        page.mouse.down()
    badges(page).to_have_text(["pass", "pass"])
    page.mouse.up()
    expect(page.locator("main.position h1")).to_have_text("P2")


def test_a_bare_number_takes_the_fields_unit_and_a_click_beside_a_comment_keeps_it(page, file):
    drop(page, file("p.json", project(COLUMN | {"h": "28 cm", "V_d": "900 kN"})))
    line(page, "P1").click()
    field(page, "h").fill("280")
    page.locator(".finding.fail").first.get_by_role("button", name="Comment…").click()
    page.keyboard.type("Too thin")
    page.mouse.click(5, 700)
    press(page, "Apply")
    saved = json.loads(download(page, "save json").read_text(encoding="utf-8"))
    assert (saved["positions"][0]["h"], saved["comments"][0]["text"]) == ("280 mm", "Too thin")


def test_the_example_schedule_fits_a_narrow_screen_and_draws_how_edges_are_measured(page):
    page.set_viewport_size({"width": 1024, "height": 700})
    press(page, "Try a designer's schedule")
    expect(page.locator(".asking .edge-sketch")).to_be_visible()
    assert (
        page.evaluate(
            "Math.max(...[...document.querySelectorAll('.asking, .field')].map((e) => e.getBoundingClientRect().right))"
        )
        <= 1024
    )


RESTORE = """async ({ stores, local }) => {
    const database = await new Promise((resolve) => {
        const request = indexedDB.open("stanzcheck", 1);
        request.onsuccess = () => resolve(request.result);
    });
    const transaction = database.transaction(Object.keys(stores), "readwrite");
    for (const [name, items] of Object.entries(stores))
        for (const [key, value] of items) transaction.objectStore(name).put(value, key);
    await new Promise((resolve) => { transaction.oncomplete = resolve; });
    for (const [key, value] of Object.entries(local)) localStorage.setItem(key, value);
}"""


def test_the_browsers_data_of_the_last_release_open_whole(page, tmp_path):
    """That page stored fl-A.xlsx with a review and a previous revision. The mandate is only in its journal."""
    expect(page.locator("main.start")).to_be_visible()
    page.evaluate(RESTORE, json.loads((released("1.1.0", tmp_path) / "browser.json").read_bytes()))
    page.reload()
    visit(page, "list")
    badges(page).to_have_text(["open", "pass", "pass", "fail"])
    assert [text.rpartition("· ")[2] for text in objections(page)] == ["still open", "still open"]
    expect(page.get_by_label("Mandate")).to_have_value("Punching only")
    revise(page, PAGE_FAULTS / "fl-B.xlsx")
    visit(page, "list")
    expect(line(page, "O1").locator(".badge")).to_have_text("fail")
    expect(line(page, "O2").locator(".badge")).to_have_text("open")
