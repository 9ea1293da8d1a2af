"""Taking the record out of a PDF."""

import io
import json
from functools import cache

import pytest
from pypdf import PdfReader, PdfWriter
from support import COLUMN, project, record_of

from checker import InputError, check, verify
from checker.audit.revisions.ledger import handed_in
from checker.audit.stored import record_in
from reports.letter import render_letter
from reports.record.handover import handover_of
from reports.render import Options, render


@cache
def record(load="900 kN"):
    return record_of(project(COLUMN | {"V_d": load}))


@cache
def letter():
    return render_letter(record(), "pdf", Options())


def saved(*attached, password=None, name="record.json"):
    """The pages of the letter, with other attachments."""
    writer, output = PdfWriter(), io.BytesIO()
    writer.append(io.BytesIO(letter()))
    for each in attached:
        writer.add_attachment(name, json.dumps(each).encode())
    if password:
        writer.encrypt(password, algorithm="RC4-128")
    writer.write(output)
    return output.getvalue()


def test_a_report_carries_its_record_and_so_did_the_letters_of_earlier_releases(tmp_path):
    assert record_in(render(record(), "pdf", Options()), "report.pdf").record == record()
    (path := tmp_path / "letter.pdf").write_bytes(saved(record()))
    assert (found := verify(path)).ok
    assert "Whether the pages were edited" in found.text
    assert handed_in(saved(record()), "").stored.record == record()


def test_a_letter_hands_on_its_objections_and_nothing_private(tmp_path):
    document = project(COLUMN | {"V_d": "900 kN", "note": "Our own doubt"}) | {"project": {"note": "Fee unpaid"}}
    (path := tmp_path / "A.pdf").write_bytes(render_letter(first := record_of(document), "pdf", Options()))
    (attached,) = (content for contents in PdfReader(path).attachments.values() for content in contents)
    assert b"Our own doubt" not in attached and b"Fee unpaid" not in attached and len(attached) < 5000
    (mended := tmp_path / "B.json").write_text(json.dumps(project(COLUMN)))
    second = check(mended, previous=path)
    assert second["objections"] == check(mended, previous=first)["objections"]
    assert [known["state"] for known in second["objections"]] == ["settled"]


def test_a_letter_whose_objections_were_altered_or_exchanged_is_refused():
    own = handover_of(record())
    for other in (own | {"previous": own["previous"] | {"objections": []}}, handover_of(record("400 kN")), []):
        with pytest.raises(InputError, match="not intact"):
            handed_in(saved(other, name="objections.json"), "")


def test_another_record_under_the_same_pages_is_an_alteration():
    assert list(record_in(saved(record()), "").damage()) == []
    assert list(record_in(saved(record("400 kN")), "").damage()) == [("printed", record()["digest"])]


@pytest.mark.parametrize(
    ("make", "message"),
    [
        (letter, "is a letter"),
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
