"""The web page in Chromium, as an engineer uses it."""

import json

import pytest
from browser import CHROMIUM, download, drop, field, press, upload, verdict_is
from playwright.sync_api import expect
from support import COLUMN, FLOOR, project, read_yaml

import checker
from checker.packs import engine_for
from checker.project.writers import to_xlsx

pytestmark = pytest.mark.skipif(not CHROMIUM, reason="there is no chromium on PATH")
expect.set_options(timeout=30_000)

OVERLOADED = COLUMN | {"V_d": "900 kN"}


@pytest.fixture
def server(served):
    return served[0]


@pytest.fixture
def show(page, tmp_path):
    """Upload a document, and open its first position."""

    def opening(document, position=True):
        (tmp_path / "project.json").write_text(json.dumps(document))
        upload(page, tmp_path / "project.json")
        if position:
            page.locator("table.positions tbody a").first.click()

    return opening


def document_of(page):
    return json.loads(download(page, "save json").read_text(encoding="utf-8"))


def pick(page, box, text):
    page.get_by_placeholder(box).fill(text)
    page.keyboard.press("Enter")


def test_from_an_upload_through_an_edit_to_a_record_that_verifies(page, tmp_path):
    workbook = tmp_path / "floor.xlsx"
    workbook.write_bytes(to_xlsx(project(COLUMN, OVERLOADED), engine_for().library))
    upload(page, workbook)
    expect(page.locator("table.positions .badge")).to_have_text(["pass", "fail"])
    page.get_by_role("link", name="P2").click()
    verdict_is(page, "fail")
    expect(field(page, "diameter")).to_have_count(0)
    diagram = page.locator('[data-figure="load_rotation"]')
    before = diagram.inner_html()

    field(page, "h").fill("450")
    verdict_is(page, "pass")
    expect(page.locator(".total")).to_have_text("pass")
    assert diagram.inner_html() != before

    path = download(page, "export json")
    record = json.loads(path.read_text())
    assert checker.verify(path)
    assert record["verdict"] == "pass"
    assert [entry["input"]["h"] for entry in record["positions"]] == ["300 mm", "450 mm"]


def test_a_reload_loses_no_edit_and_a_second_tab_takes_over(page, show, server):
    show(project(COLUMN, COLUMN))
    press(page, "Remove")
    expect(page.locator("table.positions tbody th")).to_have_text(["P2"])
    press(page, "Undo")
    press(page, "Copy position")
    field(page, "V_d").fill("900")
    # In the same instant as the edit, before the database can have been written.
    with page.expect_navigation():
        field(page, "h").evaluate("(e) => { e.value = '310'; e.dispatchEvent(new Event('input')); location.reload() }")
    verdict_is(page, "fail")
    expect(field(page, "h")).to_have_value("310")
    second = page.context.new_page()
    second.goto(server.address)
    expect(second.locator("table.positions .badge")).to_have_text(["pass", "fail", "pass"])
    expect(page.get_by_role("button", name="Continue here")).to_be_visible()


def test_without_the_server_no_verdict_shows_and_no_edit_is_lost(page, show, server):
    show(project(COLUMN))
    verdict_is(page, "pass")
    server.stop()
    try:
        verdict_is(page, "not checked")
        expect(page.locator(".badge.pass:visible")).to_have_count(0)
        field(page, "V_d").fill("900")
        assert document_of(page)["positions"][0]["V_d"] == "900 kN"
    finally:
        server.start()
    verdict_is(page, "fail")
    page.reload()
    expect(field(page, "V_d")).to_have_value("900")


def test_the_old_verdict_is_gone_while_an_edit_is_pending_or_invalid(page, show):
    show(project(COLUMN))
    verdict_is(page, "pass")
    held = []
    page.route("**/api/position*", lambda route: held.append(route))
    with page.expect_request("**/api/position*"):
        field(page, "V_d").fill("401")
    field(page, "V_d").fill("4 m")
    verdict_is(page, "checking")
    # The answer for 401 kN, a pass, arrives after the next edit.
    with page.expect_request("**/api/position*"):
        held[0].continue_()
    verdict_is(page, "checking")
    held[1].continue_()
    verdict_is(page, "input error")
    expect(page.locator('[data-field="V_d"] .mistakes')).to_contain_text("wrong unit")
    expect(field(page, "V_d")).to_have_attribute("aria-invalid", "true")
    expect(page.locator(".badge.pass:visible")).to_have_count(0)


def tab_to(page, target):
    for _ in range(120):
        page.keyboard.press("Tab")
        if target.evaluate("(element) => element === document.activeElement"):
            return
    pytest.fail(f"Tab does not reach {target}")


def test_by_keyboard_alone(page):
    keys = page.keyboard
    tab_to(page, page.get_by_role("button", name="Open a finished example"))
    keys.press("Enter")
    tab_to(page, page.get_by_role("link", name="A3"))
    keys.press("ArrowDown")
    keys.press("Enter")
    verdict_is(page, "open")
    tab_to(page, page.get_by_placeholder("Find or add a field"))
    keys.type("anchorage_x\n2 m")
    keys.press("Tab")
    keys.press("Alt+Delete")
    verdict_is(page, "pass")
    keys.press("Control+z")
    verdict_is(page, "open")
    keys.press("Control+y")
    verdict_is(page, "pass")
    keys.press("Control+s")
    tab_to(page, page.locator('[data-download="save yaml"]'))
    with page.expect_download() as waiting:
        keys.press("Enter")
    saved = read_yaml(waiting.value.path())["positions"][3]
    assert (saved["anchorage_x"], "anchorage_y" in saved) == ("2 m", False)


def test_an_open_finding_leads_to_its_field_and_a_number_to_its_derivation(page, show):
    show(project(COLUMN | {"h": None}))
    page.locator(".finding.open").first.get_by_role("button", name="→").click()
    expect(field(page, "h")).to_be_focused()
    page.keyboard.type("30 cm")
    verdict_is(page, "pass")
    press(page, "Values")
    page.locator('.values [data-key="d"]').click()
    expect(page.locator("dialog .step").first).to_contain_text("260")
    page.locator("dialog #step-c_top button").click()
    expect(field(page, "c_top")).to_be_focused()


def test_a_tried_remedy_is_marked_survives_a_reload_and_enters_no_document(page, show):
    cases = [{"case": "light"}, {"case": "heavy", "V_d": "700 kN"}]
    show(project(COLUMN | {"cases": cases}))
    verdict_is(page, "fail")
    expect(field(page, "V_d")).to_have_value("700")
    page.get_by_role("button", name="Try").first.click()
    verdict_is(page, "pass")
    press(page, "Undo")
    verdict_is(page, "fail")
    page.get_by_role("button", name="Try").last.click()
    page.reload()
    verdict_is(page, "pass")
    expect(page.get_by_role("alert")).to_contain_text("A remedy is being tried at P1")
    assert document_of(page) == project(COLUMN | {"cases": cases}) | {"project": {}}
    assert json.loads(download(page, "export json").read_text(encoding="utf-8"))["verdict"] == "fail"
    press(page, "Back to the design")
    verdict_is(page, "fail")


def test_claims_and_waivers_and_users_text_stays_text(page, show):
    text = '<img src="x" class="planted"></svg>'
    show(project(COLUMN | {"id": text, "x": "0 m", "y": "0 m", "case": text, "claimed_by": text}) | {"project": text})
    verdict_is(page, "pass")
    pick(page, "Add a result to compare", "V_Rd")
    page.keyboard.type("5000")
    verdict_is(page, "fail")
    claim = page.locator('[data-rule="claim.V_Rd"]')
    claim.get_by_role("button", name="Waive…").click()
    page.keyboard.insert_text(text)
    verdict_is(page, "pass")
    expect(claim).to_contain_text(f"Waived: {text}")
    claim.locator(".number").click()
    expect(page.locator("dialog .finding")).to_contain_text(text)
    expect(page.locator(".planted")).to_have_count(0)
    page.keyboard.press("Escape")
    saved = document_of(page)["positions"][0]
    assert (saved["claimed"], saved["waive"]) == ({"V_Rd": "5000 kN"}, {"claim.V_Rd": text})
    page.get_by_role("link", name="Positions").click()
    expect(page.locator(".canvas text.id")).to_have_text(text)
    expect(page.locator(".planted")).to_have_count(0)


def test_load_cases_openings_and_defaults_are_edited(page, show):
    show(project({"V_d": "400 kN"}, defaults=COLUMN))
    verdict_is(page, "pass")
    expect(field(page, "h")).to_have_attribute("placeholder", "300")
    press(page, "New load case")
    page.keyboard.type("Snow")
    field(page, "V_d").fill("900")
    expect(page.locator(".cases .sign.pass, .cases .sign.fail")).to_have_count(2)
    verdict_is(page, "fail")
    field(page, "a_x").focus()
    page.keyboard.press("Alt+l")
    page.keyboard.type("350")
    page.locator('[data-field="openings"]').get_by_role("button", name="Diameter").click()
    for text in ("1 m", "0", "100"):
        page.keyboard.type(text)
        page.keyboard.press("Tab")
    verdict_is(page, "fail")
    page.locator('[data-field="h"]').get_by_role("button", name="default").click()
    expect(field(page, "h")).to_be_focused()
    page.keyboard.type("500")
    expect(page.locator(".total")).to_have_text("pass")
    document = document_of(page)
    assert document["defaults"] == COLUMN | {"h": "500 mm"}
    cases = [{"case": "Case 1", "V_d": "400 kN"}, {"case": "Snow", "V_d": "900 kN", "a_x": "350 mm"}]
    openings = [{"x": "1 m", "y": "0 mm", "diameter": "100 mm"}]
    assert document["positions"] == [{"id": "P1", "cases": cases, "openings": openings}]


def test_a_file_with_mistakes_opens_and_is_mended(page, tmp_path):
    text = json.dumps(project(COLUMN | {"hh": "1", "a_x": "300"}, COLUMN | {"id": "P1"}, COLUMN), indent=1)
    (tmp_path / "p.json").write_text(text.replace('"id": "P3",', '"id": "P3", "V_d": "400 kN",'))
    upload(page, tmp_path / "p.json")
    expect(page.get_by_role("alert")).to_contain_text("this key is repeated")
    expect(page.locator("table.positions .badge")).to_have_text(["input error", "input error", "not checked"])
    press(page, "Check the project as it stands here")
    page.get_by_role("link", name="P1").first.click()
    page.get_by_role("textbox", name="Position", exact=True).fill("P0")
    field(page, "a_x").fill("310")
    expect(page.locator(".problems li")).to_have_count(1)
    press(page, "Remove this entry")
    expect(page.locator(".total")).to_have_text("pass")
    assert "this key is repeated" in json.loads(download(page, "export json").read_text())["notices"][0]


def test_the_list_sorts_filters_and_speaks_four_languages(page):
    drop(page, FLOOR)
    expect(page.locator(".total")).to_have_text("fail")
    press(page, "Utilisation")
    ratios = [float(ratio) for ratio in page.locator(".gauge").all_inner_texts()]
    assert len(ratios) == 12
    assert ratios == sorted(ratios, reverse=True)
    page.locator('.tab[data-key="fail"]').click()
    page.get_by_role("searchbox").fill("c2")
    expect(page.locator("table.positions tbody th")).to_have_text(["C2"])
    expect(page.locator(".canvas .mark")).to_have_count(1)
    page.locator(".canvas .mark").click()
    for language, word in (("de", "nicht erfüllt"), ("fr", "non conforme"), ("it", "non verificato")):
        page.locator(".strip select").select_option(language)
        verdict_is(page, word)
    page.reload()
    verdict_is(page, "non verificato")


def test_a_table_of_reactions_is_joined(page, show, tmp_path):
    show(project(defaults=COLUMN) | {"positions": [{"id": "A"}, {"id": "B"}]}, position=False)
    (tmp_path / "forces.csv").write_text("Node;Fz [kN]\nA;-400\nB;-900\n")
    page.get_by_role("link", name="Project and defaults").click()
    upload(page, tmp_path / "forces.csv", "Join a table…")
    take, sign = page.get_by_role("button", name="Take the forces"), page.locator('dialog [aria-label$=", Sign"]')
    expect(sign).to_have_value("")
    expect(take).to_be_disabled()
    sign.select_option("-1")
    take.click()
    expect(page.locator("table.positions .badge")).to_have_text(["pass", "fail"])
