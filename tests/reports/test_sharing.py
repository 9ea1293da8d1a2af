"""What a report says once, and its table of contents."""

import io
import re
from functools import cache

import pypdf
from report_reader import of_class, text_of, tree_of
from support import COLUMN, STUDS, project, record_of
from towers import tower

from reports.document.maths.inline import plain
from reports.document.view import report_of
from reports.render import Options, render


@cache
def mixed():
    forces = {"A": 300, "B": 400, "C": 350, "Weak": 900, "Weaker": 950}
    positions = [{"id": name, "V_d": f"{force} kN"} for name, force in forces.items()]
    positions += [STUDS | {"id": "Studs"}, {"id": "Noted", "V_d": "300 kN"}, {"id": "Above", "floor": "OG"}]
    comments = [{"position": "Noted", "text": "Seen on site"}]
    return record_of(project(*positions, defaults=COLUMN | {"floor": "EG"}) | {"comments": comments})


@cache
def many():
    return record_of(project(*({"id": f"S{n}", "V_d": f"{900 + n} kN"} for n in range(14)), defaults=COLUMN))


def test_passes_that_are_alike_share_the_sheet_of_the_worst_on_their_floor():
    report = report_of(mixed(), "en")
    assert [sheet.id for sheet in report.chapters] == ["B", "Weak", "Weaker", "Studs", "Noted", "Above"]
    assert report.chapters[0].description[0] == ("Also stands for", ("A, C",))
    rows = {row.id: (row.sheet, row.anchor) for row in report.storeys[0].table.rows}
    assert rows["A"] == rows["C"] == ("B", report.chapters[0].anchor)
    assert len(report.positions) == len(report_of(mixed(), "en", unabridged=True).chapters) == 8


def test_a_storey_is_followed_by_its_sheets_and_every_link_leads_somewhere():
    page = tree_of(render(mixed(), "html", Options()))
    titles = [section.find(".//h2").text.strip() for section in page.find(".//main")[1:-1]]
    assert titles == ["EG", "B", "Weak", "Weaker", "Studs", "Noted", "OG", "Above"]
    assert {link.get("href")[1:] for link in page.iter("a")} <= {element.get("id") for element in page.iter()}


def test_a_template_that_sets_the_sheets_itself_has_each_once(tmp_path):
    (tmp_path / "report.html").write_text(
        '{% extends "stanzcheck/report.html" %}{% block chapters %}<p>Our sheets</p>{{ super() }}{% endblock %}'
    )
    page = tree_of(render(mixed(), "html", Options(templates=tmp_path)))
    assert len(of_class(page, "chapter")) == 6
    assert "Also stands for" in text_of(page).partition("Our sheets")[2]


def test_in_a_long_report_the_worst_has_the_formulas_and_the_others_their_own_results():
    first, *others = report_of(many(), "en").chapters
    assert (first.id, first.is_brief, len(others)) == ("S13", False, 13)
    for sheet in others:
        assert sheet.is_brief and sheet.description[0][0] == "As S13"
        assert f"{900 + int(sheet.id[1:])}\u00a0kN" in plain(sheet.findings[0].value)
        assert "ψ" in plain(sheet.results)


def test_the_contents_give_the_page_of_each_sheet():
    pages = [page.extract_text() for page in pypdf.PdfReader(io.BytesIO(render(many(), "pdf", Options()))).pages]
    listed = re.findall(r"(S\d+)\s*\((\d+)\)", " ".join(pages).partition("Contents")[2].partition("Basis")[0])
    assert len(listed) == 14 > len(pages)
    assert all(re.search(rf"{name}\b.*Utilisation", pages[int(number) - 1]) for name, number in listed)


def test_a_waived_failure_shares_no_sheet_with_a_plain_pass():
    short = {"anchorage_x": "100 mm", "waive": {"sia262.anchorage_x": "Welded"}}
    positions = [
        {"id": "A", "V_d": "400 kN"},
        short | {"id": "B", "V_d": "350 kN"},
        short | {"id": "C", "V_d": "300 kN"},
    ]
    assert [sheet.id for sheet in report_of(record_of(project(*positions, defaults=COLUMN)), "en").chapters] == [
        "A",
        "B",
    ]


def test_equal_storeys_share_a_row_only_where_they_fare_the_same():
    record = record_of(tower({"id": "C", "floor": "OG", "V_d": "2000 kN"}))
    shown = [
        (row.floor or storey.title, row.status)
        for storey in report_of(record, "en").storeys
        for row in storey.table.rows
    ]
    assert shown == [(entry["floor"], entry["verdict"]) for entry in record["positions"] if entry["governing"]]
