"""The HTML and the PDF as wholes."""

import io
import json
import re
import sys
from functools import cache

import pypdf
import pytest
import typst
from report_reader import of_class, text_of, tree_of
from support import COLUMN, EXAMPLES, ROOT, STUDS, project, read_yaml, record_of

from reports.document import view
from reports.document.glyphs import for_pdf
from reports.formats import pdf, pdf_batches
from reports.record.digest import to_json
from reports.render import Options, ReportError, render
from units.language import LANGUAGES

HOSTILE = ["<script>alert(1)</script>", "#panic()", "=1+1", "柱", '"); $x$ \\ *a* @b {{ 7 * 7 }}']
LOGO = b'<svg xmlns="http://www.w3.org/2000/svg" width="90" height="30"><rect width="90" height="30"/></svg>'


@cache
def small():
    """One position passes, one fails under its second load case, one is open, and one has a waiver."""
    cases = [{"case": "Light", "V_d": "300 kN"}, {"case": "Heavy", "V_d": "900 kN", "claimed": {"V_Rd": "1500 kN"}}]
    waived = {"id": "Waived", "anchorage_x": "100 mm", "waive": {"sia262.anchorage_x": "Welded to the frame"}}
    positions = [STUDS | {"id": "Good"}, {"id": "Weak", "cases": cases}, {"id": "Vague", "anchorage_y": None}, waived]
    review = {
        "project": {"name": "School", "revision": "B", "mandate": "Check the slab", "conclusion": "Not yet released"},
        "documents": [{"number": "4711-201", "index": "C", "date": "2025-03-01", "title": "Top bars"}],
        "comments": [{"rule": "sia262.punching", "position": "Weak", "text": "Agreed by phone"}],
        "objections": [{"title": "Sleeves", "text": "Show them", "positions": "Good"}],
    }
    return record_of(project(*positions, defaults=COLUMN) | review, remedies=True)


@cache
def single():
    return record_of(project(COLUMN))


@cache
def made(kind):
    return render(small(), kind, Options())


def pages_of(data, most=None):
    return [" ".join(page.extract_text().split()) for page in pypdf.PdfReader(io.BytesIO(data)).pages[:most]]


def titles(outline):
    return [titles(mark) if isinstance(mark, list) else mark.title for mark in outline]


@cache
def pdf_pages():
    return pages_of(made("pdf"))


def parts_of(kind):
    """The text of the first page, and of the whole."""
    if kind == "pdf":
        return pdf_pages()[0], " ".join(pdf_pages())
    page = tree_of(made(kind))
    return text_of(page.find(".//section")), text_of(page.find(".//main"))


@pytest.mark.parametrize("kind", ["html", "pdf"])
def test_the_first_page_has_all_that_a_signature_rests_on(kind):
    first, _ = parts_of(kind)
    for expected in (
        "School",
        "Check the slab",
        "4711-201",
        "1 March 2025",
        "Top bars",
        "SIA 262:2013",
        "Verdict fail",
    ):
        assert expected in first
    for expected in ("Not yet released", "does not count: 1", "Signature", "follow publications", "language model"):
        assert expected in first


@pytest.mark.parametrize("kind", ["html", "pdf"])
def test_the_rest_of_the_report(kind):
    _, whole = parts_of(kind)
    in_order = [
        "Positions",
        "Failed",
        "load is 900 kN",
        "Agreed by phone",
        "information: Reach",
        "Sleeves",
        "Show them",
    ]
    in_order += ["Welded to the frame", "Objection no.", "Heavy governs", "Light (0.", "1500 kN", "Diagnosis"]
    in_order += ["Remedies", "Basis", "Assumed where", "Durchstanzbemessung in der Schweiz", "What is not checked"]
    assert re.match("".join(f"(?>.*?{re.escape(part)})" for part in in_order), whole)
    assert "Derivation" not in whole


def test_every_page_names_the_project_and_counts_the_pages():
    pages = pdf_pages()
    assert all("School" in page and f"Page {n} of {len(pages)}" in page for n, page in enumerate(pages, 1))


def test_the_annex_details_all_cases_on_request():
    record = record_of(small()["inputs"][0]["document"], all_cases=True)
    sheets = view.report_of(record, "en", unabridged=True).chapters
    assert [chapter.title for chapter in sheets[1].annex] == ["Weak (Heavy)", "Weak (Light)"]
    text = " ".join(pages_of(render(single(), "pdf", Options(unabridged=True))))
    assert re.search("What is not checked.*Annex.*Input as given.*Derivation.*Rules that do not apply", text)


def test_a_rule_that_does_not_apply_has_a_reason_and_no_status():
    (table,) = of_class(tree_of(render(small(), "html", Options(unabridged=True))), "skipped")
    rows = [[text_of(cell) for cell in row] for row in table.iter("tr")]
    assert ["shear_reinforcement = none", "Weak, Vague, Waived"] in [[row[0], row[2]] for row in rows]
    assert not of_class(table, "badge")


def test_what_is_not_checked_follows_the_kinds_of_check():
    slab = record_of(read_yaml(EXAMPLES / "yield-line.yaml"))
    omitted = [" ".join(title for title, _ in view.report_of(record, "en").not_checked) for record in (single(), slab)]
    assert ["protection against collapse" in text for text in omitted] == [True, False]


def test_the_html_needs_nothing_else():
    page = tree_of(made("html"))
    assert not [element for element in page.iter() if element.tag in ("script", "link", "iframe", "object")]
    targets = [value for element in page.iter() for name, value in element.items() if name in ("href", "src")]
    assert all(target.startswith("#") for target in targets)
    assert not re.search(r"url\(|@import", page.find(".//style").text)


def test_the_pdf_is_pdf_a_and_carries_the_record():
    reader = pypdf.PdfReader(io.BytesIO(made("pdf")))
    assert reader.attachments["record.json"] == [to_json(small())]
    assert b"<pdfaid:part>3</pdfaid:part>" in reader.trailer["/Root"]["/Metadata"].get_data()
    assert all(small()["digest"] in page for page in pdf_pages())


@pytest.mark.parametrize("kind", ["html", "pdf"])
def test_a_stored_record_gives_the_same_bytes(kind):
    assert render(json.loads(to_json(small())), kind, Options()) == made(kind)


@pytest.mark.parametrize("language", LANGUAGES[1:])
def test_each_language_has_its_own_words(language):
    heading, derivation = {
        "de": ("Prüfbericht", "Herleitung"),
        "fr": ("Rapport de contrôle", "Calcul détaillé"),
        "it": ("Rapporto di verifica", "Calcolo dettagliato"),
    }[language]
    text = text_of(tree_of(render(single(), "html", Options(language, unabridged=True))).find(".//main"))
    assert heading in text
    assert derivation in text
    assert "resistance " not in text.lower()
    assert heading in pypdf.PdfReader(io.BytesIO(render(single(), "pdf", Options(language)))).metadata.title


@cache
def hostile():
    """Each text as an id, a load case, a reason, a program's name and the project's note."""
    positions = [
        {"id": text, "case": text, "waive": {"sia262.punching": text}, "claimed_by": text, "claimed": {"V_Rd": "9 MN"}}
        for text in HOSTILE
    ]
    details = {"name": HOSTILE[0], "note": " ".join(HOSTILE) + " \u202eevil"}
    return record_of(project(*positions, defaults=COLUMN) | {"project": details}, remedies=True)


def test_hostile_text_stays_text_in_html():
    page = tree_of(render(hostile(), "html", Options()))
    assert page.find(".//script") is None
    assert [chapter.find("header/h2").text.strip() for chapter in of_class(page, "chapter")] == HOSTILE
    assert [text_of(waiver) for waiver in of_class(page, "remark")] == [f"Waived: {text}" for text in HOSTILE]
    assert f"{' '.join(HOSTILE)} [U+202E]evil" in text_of(page)


def test_hostile_text_stays_text_in_pdf():
    first = " ".join(pages_of(render(hostile(), "pdf", Options()), 2))
    for text in HOSTILE:
        assert f"Reason: {text.replace('柱', '[U+67F1]')}" in first


def test_a_users_pack_cannot_write_markup(tmp_path):
    word = "<b>#panic()$\\"
    rules = [
        {"fact": "mood", "title": word + "柱", "type": "choice", "choices": [word, "calm"], "default": word},
        {"symbol": "echo", "title": word, "type": "choice", "choices": [word, "calm"]},
        {"id": "own.echo", "clause": word, "source": word, "defines": "echo", "formula": "mood"},
        {"id": "own.calm", "title": word, "hint": word, "requires": "echo == 'calm'"},
    ]
    (tmp_path / "own.yaml").write_text(json.dumps(rules, ensure_ascii=False), encoding="utf-8")
    record, whole = record_of(project(COLUMN), [tmp_path]), Options(unabridged=True)
    steps = {step.get("id"): text_of(step) for step in of_class(tree_of(render(record, "html", whole)), "step")}
    assert f"echo={word}" in steps["p1-echo"]
    assert f"echo = {word}" in " ".join(pages_of(render(record, "pdf", whole)))


def test_the_fonts_have_every_character_that_is_let_through():
    characters = "".join(chr(code) for code in range(0x3000) if for_pdf(chr(code)) == chr(code))
    source = b'#set text(font: "Libertinus Serif")\n#for c in sys.inputs.all.codepoints() [#c *#c* ]'
    options = {"ignore_system_fonts": True, "pdf_standards": "a-3b", "timestamp": 0, "pdf_tags": False}
    assert typst.compile(source, sys_inputs={"all": characters}, **options).startswith(b"%PDF")
    assert for_pdf("Zu\u0308rich\x07 😀") == "Zürich[U+0007] [U+1F600]"


@pytest.mark.parametrize("limit", ["AT_ONCE", "MOST_ATTACHED"])
def test_a_long_pdf_that_is_made_in_parts_has_the_same_pages_and_record(monkeypatch, limit):
    expected = [sorted("".join(page.split())) for page in pdf_pages()]
    monkeypatch.setattr(pdf, limit, 1)
    monkeypatch.setattr(pdf_batches, "BATCH", 3)
    data = render(small(), "pdf", Options())
    assert [sorted("".join(page.split())) for page in pages_of(data)] == expected
    batched, whole = (pypdf.PdfReader(io.BytesIO(content)) for content in (data, made("pdf")))
    assert titles(batched.outline) == titles(whole.outline)
    assert [(file.content, file.size) for file in batched.attachment_list] == [(text := to_json(small()), len(text))]
    assert b"<pdfaid:part>3</pdfaid:part>" in batched.trailer["/Root"]["/Metadata"].get_data()
    assert b"sheet:" not in data


@pytest.mark.parametrize(("limit", "unabridged"), [("MAX_SHEETS", False), ("MAX_ANNEXED", True)])
def test_too_long_a_pdf_is_refused_before_typesetting(monkeypatch, limit, unabridged):
    monkeypatch.setattr(pdf, limit, 3)
    monkeypatch.delattr(typst, "compile")
    with pytest.raises(ReportError, match="holds at most 3"):
        render(small(), "pdf", Options(unabridged=unabridged))


def test_without_typst_only_the_pdf_says_so(monkeypatch):
    monkeypatch.setitem(sys.modules, "typst", None)
    with pytest.raises(ReportError, match=r"pip install .*typst`"):
        render(single(), "pdf", Options())
    assert render(single(), "html", Options()).lstrip().startswith(b"<!DOCTYPE")


def test_a_cmyk_logo_is_refused_by_the_pdf_alone():
    options = Options(logo=ROOT / "tests" / "fixtures" / "logo-cmyk.jpg")
    with pytest.raises(ReportError, match=r"CMYK colours.*Save it as RGB"):
        render(single(), "pdf", options)
    assert b"data:image/jpeg" in render(single(), "html", options)


def test_the_documented_templates_of_the_first_release_work(tmp_path):
    (tmp_path / "report.html").write_text(
        '{% extends "stanzcheck/report.html" %}{% block style %}:root { --accent: #7a1f1f; }{% endblock %}'
        "{% block letterhead %}<p>Muster Ingenieure AG, Bern</p>{{ super() }}{% endblock %}"
        "{% block signatures %}{{ super() }}{% endblock %}{% block chapters %}{{ super() }}{% endblock %}"
        "{% block closing %}{% for name in 'title project date program digest packs status status_text counts summaries"
        " notices positions chapters skipped sources not_checked text'.split() %}{{ report[name] | length }}"
        "{% endfor %}{% endblock %}"
    )
    (tmp_path / "report.typ").write_text(
        '#import "/stanzcheck/parts.typ": *\n#show: style\n\nMuster Ingenieure AG, Bern\n#first-page()\n#pagebreak()\n'
        "#positions()\n#for entry in report.chapters { chapter(entry) }\n#last-page()\n"
    )
    options = Options(templates=tmp_path)
    for text in (
        text_of(tree_of(render(single(), "html", options))),
        " ".join(pages_of(render(single(), "pdf", options))),
    ):
        assert re.search("Muster Ingenieure AG, Bern.*Verdict.*Positions.*Punching resistance.*not checked", text)


def test_a_logo_appears_in_both(tmp_path):
    (tmp_path / "logo.svg").write_bytes(LOGO)
    options = Options(logo=tmp_path / "logo.svg")
    assert of_class(tree_of(render(single(), "html", options)), "logo")[0].get("src").startswith("data:image/svg+xml")
    (tmp_path / "logo.png").write_bytes(typst.compile(b"#set page(width: 30pt, height: 10pt)", format="png"))
    data = render(single(), "pdf", Options(logo=tmp_path / "logo.png"))
    assert "/XObject" in pypdf.PdfReader(io.BytesIO(data)).pages[0]["/Resources"]


@pytest.mark.parametrize(
    ("kind", "content", "message"),
    [
        ("html", None, "cannot be read"),
        ("html", b"GIF89a", "is no PNG, JPEG or SVG"),
        ("pdf", b"\x89PNG\r\n\x1a\nand no more", "cannot be used"),
    ],
)
def test_a_bad_logo_is_named(tmp_path, kind, content, message):
    if content:
        (tmp_path / "mark.png").write_bytes(content)
    with pytest.raises(ReportError, match=f"mark.png {message}"):
        render(single(), kind, Options(logo=tmp_path / "mark.png"))


def test_templates_take_the_place_of_ours_and_can_build_on_them(tmp_path):
    (tmp_path / "report.html").write_text(
        '{% extends "stanzcheck/report.html" %}'
        "{% block letterhead %}<h1>Muster AG: {{ report.title }}</h1>{% endblock %}"
    )
    page = tree_of(render(hostile(), "html", Options(templates=tmp_path)))
    assert text_of(page.find(".//h1")) == f"Muster AG: {HOSTILE[0]}"
    assert of_class(page, "formula")
    assert render(small(), "pdf", Options(templates=tmp_path)) == made("pdf")
    (tmp_path / "name.typ").write_text("Muster AG")
    (tmp_path / "report.typ").write_text('#import "/stanzcheck/parts.typ": *\n#include "name.typ"; #report.status_text')
    data = render(small(), "pdf", Options(templates=tmp_path))
    (text,) = pages_of(data)
    assert "Muster AG fail" in text
    assert small()["digest"] in text
    assert "record.json" in pypdf.PdfReader(io.BytesIO(data)).attachments


@pytest.mark.parametrize(
    ("name", "second_line", "message"),
    [
        ("report.html", "{% if %}", "Expected an expression"),
        ("report.html", "{{ report.nothing }}", "nothing"),
        ("report.html", "{{ 1 / 0 }}", "division by zero"),
        ("report.html", '{% include "../beside.txt" %}', "there is no template"),
        ("report.html", "{{ report.__class__.__name__ }}", "unsafe"),
        ("report.html", "{{ record.clear() }}", "unsafe"),
        ("report.typ", "#nothing", "unknown variable"),
        ("report.typ", '#import "/stanzcheck/parts.typ": chapter; #chapter(1)', "integer"),
        ("report.typ", '#read("../beside.txt")', "not found"),
    ],
)
def test_a_broken_template_is_an_error_with_file_and_line(tmp_path, name, second_line, message):
    (tmp_path / "beside.txt").write_text("not for templates")
    (folder := tmp_path / "templates").mkdir()
    (folder / name).write_text(f"First line\n{second_line}\n")
    with pytest.raises(ReportError, match=f"{re.escape(str(folder / name))}, line 2: .*{message}"):
        render(single(), "html" if name.endswith("html") else "pdf", Options(templates=folder))


def test_a_folder_without_templates_is_an_error(tmp_path):
    with pytest.raises(ReportError, match=r"holds none of report\.html, report\.typ"):
        render(single(), "html", Options(templates=tmp_path))


def test_in_a_browser(browser, tmp_path):
    record = record_of(project(COLUMN | STUDS | {"id": HOSTILE[0] + "W" * 100}))
    (file := tmp_path / "report.html").write_bytes(render(record, "html", Options("de", unabridged=True)))
    with browser.new_context() as context:
        page, events = context.new_page(), []
        for event in ("console", "dialog", "pageerror"):
            page.on(event, lambda happened: events.append(happened))
        page.on("request", lambda request: request.url.startswith(file.as_uri()) or events.append(request))
        page.goto(file.as_uri())
        page.click("#p1 > summary")
        above, below = (part.bounding_box() for part in page.locator("#p1-f_sd mfrac >> nth=0 >> xpath=*").all())
        assert above["y"] + above["height"] <= below["y"]
        page.click('#p1-f_sd a[href$="gamma_s"]')
        assert page.evaluate("document.querySelector(':target').id") == "p1-gamma_s"
        page.emulate_media(media="print")
        page.set_viewport_size({"width": 695, "height": 1000})  # A4 within its margins
        too_wide = "all => all.filter(e => e.scrollWidth > e.clientWidth + 4).map(e => e.textContent)"
        assert page.eval_on_selector_all("body, .sheet td, .step > div, .finding > div", too_wide) == []
        printed = pypdf.PdfReader(io.BytesIO(page.pdf(prefer_css_page_size=True))).pages
    assert not events
    assert round(float(printed[0].mediabox.width)) == 595
    assert len(printed) > 5
    assert all(record["digest"] in "".join(sheet.extract_text().split()) for sheet in printed)


@pytest.mark.parametrize("count", [1, 30])
def test_the_page_of_the_verdict_shows_what_fails_and_keeps_the_signature(count):
    own = [{"title": f"Sleeve {n}", "text": "Show it"} for n in range(count)]
    record = record_of(project({"V_d": "900 kN"}, defaults=COLUMN) | {"objections": own})
    first = pypdf.PdfReader(io.BytesIO(render(record, "pdf", Options()))).pages[0].extract_text()
    assert (first.index("Punching resistance") < first.index("Signature")) == (count == 1)


def test_the_table_of_panels_has_no_empty_columns():
    record = record_of(read_yaml(EXAMPLES / "yield-line.yaml"))
    table = re.search(r'<table class="positions">.*?</thead>', render(record, "html", Options()).decode(), re.DOTALL)[0]
    assert ("Reinforcement" in table, "<i>h</i>" in table, "Utilisation" in table) == (False, False, True)
