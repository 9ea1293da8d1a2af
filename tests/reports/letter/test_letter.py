"""The list of objections in its three formats."""

import io
import re
import zipfile
from functools import cache

import docx
import openpyxl
import pytest
from docx.enum.style import WD_STYLE_TYPE
from pypdf import PdfReader
from record_support import checked
from support import COLUMN, EXAMPLES, FLOOR, project, read_yaml, record_of

from checker.audit.revisions.ledger import previous_of
from checker.audit.stored import Stored
from reports.letter import LETTER_FORMATS, render_letter
from reports.letter.view import letter_of
from reports.render import Options, ReportError
from reports.wording.objections import objections_of
from units.language import catalogue, in_each_language

HOSTILE = '=HYPERLINK("x") {{7*7}} {0} <w:p>&amp; #panic() $x$ *a_b*'
SVG = '<svg xmlns="http://www.w3.org/2000/svg" width="40" height="10"><rect width="40" height="10"/></svg>'


def text_of(record, kind, **options):
    data = io.BytesIO(render_letter(record, kind, Options(**options)))
    if kind == "pdf":
        texts = [page.extract_text() for page in PdfReader(data).pages]
    elif kind == "docx":
        texts = [paragraph.text for paragraph in docx.Document(data).element.xpath("//w:p")]
    else:
        cells = [cell for sheet in openpyxl.load_workbook(data) for row in sheet for cell in row if cell.value]
        assert all(cell.data_type != "f" for cell in cells)
        texts = [str(cell.value) for cell in cells]
    return " ".join(" ".join(texts).replace("\u200b", "").split())


@cache
def reviewed():
    positions = {"floor": "EG", "V_d": "900 kN"}, {"floor": "OG", "l_x": None}
    lists = {
        "project": {"name": HOSTILE, "checked_by": "A. Keller", "conclusion": "Not before\x07 Monday"},
        "comments": [{"rule": "sia262.punching", "position": "P1", "text": HOSTILE}],
        "objections": [{"title": HOSTILE, "text": "The joint lies in the perimeter.", "positions": "P2"}],
    }
    return record_of(project(*positions, defaults=COLUMN) | lists)


def letterhead(folder, name):
    """As Word saves a page on which only a header was typed: without the styles that were not used."""
    document = docx.Document()
    document.sections[0].header.paragraphs[0].text = "Muster Ingenieure AG"
    document.sections[0].different_first_page_header_footer = True
    document.add_paragraph("Bahnhofstrasse 1")
    document.add_paragraph()
    for style in list(document.styles):
        if style.name not in ("Normal", "Header"):
            style.delete()
    document.save(data := io.BytesIO())
    kind = b"template.main" if name.endswith("dotx") else b"document.main"
    with zipfile.ZipFile(data) as source, zipfile.ZipFile(folder / name, "w") as target:
        for part in source.namelist():
            target.writestr(part, source.read(part).replace(b"document.main", kind))


def test_the_example_floor_has_one_item_for_each_cause_and_the_worst_first():
    failed, undecided = letter_of(checked(FLOOR), "en").sections
    items = [*failed.items, *undecided.items]
    assert [item.number for item in items] == list(range(1, len(items) + 1))
    assert (items[0].positions, items[0].clause, items[0].rows[0]["value"]) == ("B2", "SIA 262 4.3.6", ("985\xa0kN",))
    assert sorted(item.positions for item in failed.items) == ["B1", "B2", "B4", "C2", "C2"]
    assert [(item.positions, len(item.rows)) for item in undecided.items] == [("A4", 2)]


@pytest.mark.parametrize("kind", LETTER_FORMATS)
def test_each_format_says_all_and_keeps_users_text_as_text(kind):
    text = text_of(reviewed(), kind)
    for said in ("EG", "OG/P2", "SIA 262 4.3.6", "900 kN", "strengthen the slab", "documents that show: Span in x"):
        assert said in text
    assert "The joint lies in the perimeter." in text
    assert "Not before[U+0007] Monday" in text
    assert text.replace(" ", "").count(HOSTILE.replace(" ", "")) >= 3
    assert render_letter(reviewed(), kind, Options()) == render_letter(reviewed(), kind, Options())


@pytest.mark.parametrize("language", ["en", "de", "fr", "it"])
def test_no_program_name_and_no_other_language(language):
    record = checked(FLOOR)
    text = text_of(record, "docx", language=language)
    assert re.findall(r"\w+_\w+|[a-z]\w+\.[a-z]\w+", text) == []
    texts = [*(rule["title"] for rule in record["rules"].values()), *map(in_each_language, catalogue())]
    own = " ".join(each.get(language, "") for each in texts) + " ".join(map(str, record["inputs"]))
    own += " ".join(symbol["title"].get(language, "") for symbol in record["symbols"].values())
    assert [
        said for each in texts for said in each.values() if len(said) > 9 and said in text and said not in own
    ] == []


@pytest.mark.parametrize("kind", LETTER_FORMATS)
def test_a_revision_says_what_is_settled_and_what_only_vanished(kind):
    before = {"V_d": "900 kN"}, {"anchorage_x": None}, {"bars_width_x": "100 mm"}
    now = {}, {"anchorage_x": None, "waive": {"sia262.anchorage_x": "Seen on site"}}
    previous = previous_of(Stored("", record_of(project(*before, defaults=COLUMN))))
    text = text_of(record_of(project(*now, defaults=COLUMN), previous=previous), kind)
    for said in ("P1: Settled.", "P2: Not settled, but waived. Reason: Seen on site.", "P3: Not settled. The position"):
        assert said in text
    assert "We have no objections" not in text


def test_a_design_that_passes_gets_a_letter_that_says_so():
    assert "We have no objections." in text_of(record_of(project(COLUMN)), "docx")


@pytest.mark.parametrize("name", [None, "letterhead.docx", "letterhead.dotx"])
def test_word_has_styles_tables_and_a_language_on_any_letterhead(tmp_path, name):
    if name:
        letterhead(tmp_path, name)
    document = docx.Document(io.BytesIO(render_letter(reviewed(), "docx", Options("fr", name and tmp_path))))
    styles = [paragraph.style.name for paragraph in document.paragraphs]
    assert {"Title", "Heading 1", "Heading 2", "Objection Text"} <= set(styles)
    assert {table.style.name for table in document.tables} == {"Objection Table"}
    assert set(document.styles.element.xpath("//w:lang/@w:val")) == {"fr-CH"}
    page = document.sections[0]
    assert reviewed()["digest"] in page.footer.paragraphs[-1].text
    if name:
        assert page.header.paragraphs[0].text == "Muster Ingenieure AG"
        assert reviewed()["digest"] in page.first_page_footer.paragraphs[-1].text
        assert (document.paragraphs[0].text, styles[1]) == ("Bahnhofstrasse 1", "Title")


@pytest.mark.parametrize(
    ("name", "kind", "style_id", "is_used"),
    [
        ("Heading 1", WD_STYLE_TYPE.PARAGRAPH, "Own", True),  # As LibreOffice spells it.
        ("TITLE", WD_STYLE_TYPE.PARAGRAPH, "Own", True),
        ("Table text", WD_STYLE_TYPE.PARAGRAPH, "Own", True),
        ("Title", WD_STYLE_TYPE.CHARACTER, "Own", False),
        ("Titel", WD_STYLE_TYPE.CHARACTER, "Title", False),
    ],
)
def test_a_letterhead_may_have_styles_named_like_ours(tmp_path, name, kind, style_id, is_used):
    letterhead(tmp_path, "letterhead.docx")
    own = docx.Document(tmp_path / "letterhead.docx")
    style = own.styles.add_style("Own", kind)
    style.element.name_val, style.style_id = name, style_id
    own.save(tmp_path / "letterhead.docx")
    document = docx.Document(io.BytesIO(render_letter(reviewed(), "docx", Options(templates=tmp_path))))
    ids = [style.style_id for style in document.styles]
    assert len(set(ids)) == len(ids)
    assert (style_id in {paragraph.style.style_id for paragraph in document.paragraphs}) == is_used


def test_a_damaged_letterhead_is_named(tmp_path):
    (tmp_path / "letterhead.docx").write_bytes(b"not Word")
    with pytest.raises(ReportError, match=r"letterhead\.docx is damaged"):
        render_letter(reviewed(), "docx", Options(templates=tmp_path))


@pytest.mark.parametrize("kind", ["docx", "pdf"])
def test_the_logo(tmp_path, kind):
    (logo := tmp_path / "logo.svg").write_text(SVG)
    assert len(render_letter(reviewed(), kind, Options(logo=logo))) > len(render_letter(reviewed(), kind, Options()))
    logo.write_bytes(b"\x89PNG\r\n\x1a\n cut off")
    with pytest.raises(ReportError, match="cannot be used"):
        render_letter(reviewed(), kind, Options(logo=logo))


def test_a_steel_head_that_governs_the_resistance_is_one_objection():
    record = record_of(read_yaml(EXAMPLES / "steel-heads.yaml"))
    (objection,) = objections_of(record)
    assert objection.rules == ["sia262.punching", "heads.resistance"]
    assert text_of(record, "docx").count("1409") == 1


@pytest.mark.parametrize("kind", LETTER_FORMATS)
def test_addresses_waivers_exclusions_and_every_comment_are_in_it_but_not_the_checkers_own_points(kind):
    waived = {"V_d": "900 kN", "waive": {"sia262.punching": "Propped for good"}}
    document = project(waived, {"exclude": "Part of the shelter"}, {}, {"l_x": "15 m"}, defaults=COLUMN) | {
        "project": {"sender": "Muster AG\nBern", "addressee": "Beispiel GmbH\nAarau"},
        "comments": [{"position": "P3", "text": "Seen on site"}],
    }
    text = text_of(record_of(document), kind)
    for said in ("Muster AG", "Aarau", "(P1): Propped for good", "P2: Part of the shelter", "P3: Seen on site"):
        assert said in text
    assert "further objections may follow" in text and "no objections" not in text and "level 3" not in text


def test_an_objection_on_a_floor_has_an_excerpt_of_its_plan():
    outline = [[f"{x} m", f"{y} m"] for x, y in ((0, 0), (30, 0), (30, 14), (0, 14))]
    columns = ({"x": f"{x} m", "y": "7 m", "floor": "EG"} for x in (7, 14, 28))
    document = project(next(columns) | {"V_d": "900 kN"}, *columns, defaults=COLUMN)
    record = record_of(document | {"floors": [{"id": "EG", "outline": outline}]})
    items = [item for section in letter_of(record, "en").sections for item in section.items]
    assert re.findall(r">(P\d)<", items[0].picture)[0] == "P1" and ">P3<" not in items[0].picture
    word = docx.Document(io.BytesIO(render_letter(record, "docx", Options())))
    assert len(word.inline_shapes) == len(items)
    assert "P1" in text_of(record, "pdf").split("Request")[1]
