"""Taking the record out of a PDF."""

import io
from functools import cache

import pytest
from pypdf import PdfWriter
from support import COLUMN, project, record_of

from checker import InputError, verify
from checker.audit.stored import record_in
from reports.letter import render_letter
from reports.record.digest import to_json
from reports.render import Options, render


@cache
def record(load="900 kN"):
    return record_of(project(COLUMN | {"V_d": load}))


@cache
def letter():
    return render_letter(record(), "pdf", Options())


def saved(*attached, password=None):
    """The pages of the letter, with other attachments."""
    writer, output = PdfWriter(), io.BytesIO()
    writer.append(io.BytesIO(letter()))
    for each in attached:
        writer.add_attachment("record.json", to_json(each))
    if password:
        writer.encrypt(password, algorithm="RC4-128")
    writer.write(output)
    return output.getvalue()


def test_report_and_letter_carry_their_record(tmp_path):
    assert record_in(render(record(), "pdf", Options()), "report.pdf").record == record()
    (path := tmp_path / "letter.pdf").write_bytes(letter())
    assert (found := verify(path)).ok
    assert "Whether the pages were edited" in found.text


def test_another_record_under_the_same_pages_is_an_alteration():
    assert list(record_in(saved(record()), "").damage()) == []
    assert list(record_in(saved(record("400 kN")), "").damage()) == [("printed", record()["digest"])]


@pytest.mark.parametrize(
    ("make", "message"),
    [
        (saved, "without a record"),
        (lambda: letter()[: len(letter()) // 2], "damaged PDF"),
        (lambda: saved(record(), record("400 kN")), "several records"),
        (lambda: saved(record(), password="secret"), "protected"),
    ],
)
def test_what_is_no_pdf_of_ours_is_bad_input(tmp_path, make, message):
    (path := tmp_path / "other.pdf").write_bytes(make())
    with pytest.raises(InputError, match=message):
        verify(path)


def test_the_error_is_in_the_language_asked_for(tmp_path):
    (path := tmp_path / "other.pdf").write_bytes(saved())
    with pytest.raises(InputError, match="ohne Protokoll"):
        verify(path, lang="de")
