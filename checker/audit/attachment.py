"""What a PDF of ours carries: a report its record, and a letter its objections."""

import io
import logging
import re

from reports.record.handover import ATTACHMENT
from rules.language.problems import InputError, Problem
from units.language import tr

_NAME = "record.json"
_LARGEST = 2_000_000_000
_DIGEST = re.compile(r"SHA-256\s*([0-9a-f]{64})")


def is_pdf(data: bytes) -> bool:
    return data.lstrip(b"\xef\xbb\xbf \t\r\n").startswith(b"%PDF")


def _attached(data: bytes, name: str, wanted: str) -> tuple[set[bytes], set[str]]:
    """Return the attachments of a name, and the digests that the first and the last page show. Raises InputError."""
    import pypdf

    logging.getLogger("pypdf").setLevel(logging.CRITICAL)
    limits = ("maximum_declared_stream_length", "zlib_maximum_output_length", "stream_decoding_work_maximum_length")
    try:
        with pypdf.apply_configuration(None, **dict.fromkeys(limits, _LARGEST)):
            reader = pypdf.PdfReader(io.BytesIO(data))
            found = {file.content for file in reader.attachment_list if wanted in (file.name, file.alternative_name)}
        pages = (reader.pages[0], reader.pages[-1]) if found else ()
        shown = {digest for page in pages for digest in _DIGEST.findall(page.extract_text())}
    except MemoryError:
        raise
    except (pypdf.errors.FileNotDecryptedError, pypdf.errors.DependencyError):
        said = tr("is a protected PDF. Name the file as stanzcheck wrote it, or save its attachment and name that")
    except Exception:  # A damaged PDF raises errors of every kind.
        said = tr("is a damaged PDF, whose attachment cannot be read. Get an intact copy")
    else:
        return found, shown
    raise InputError([Problem(said, name)])


def attached_objections(data: bytes, name: str) -> tuple[bytes, set[str]] | None:
    """Return what a letter carries, and the digests that it shows. None for any other PDF. Raises InputError."""
    found, shown = _attached(data, name, ATTACHMENT)
    return (found.pop(), shown) if len(found) == 1 else None


def attached_record(data: bytes, name: str) -> tuple[bytes, set[str]]:
    """Return its bytes, and the digests that the PDF shows. Raises InputError."""
    found, shown = _attached(data, name, _NAME)
    if len(found) == 1:
        return found.pop(), shown
    if found:
        said = tr("is a PDF with several records attached. Save the one that you mean with a PDF viewer, and name that")
    elif attached_objections(data, name):
        said = tr("is a letter, which carries its objections but no record. Name the report of that revision")
    else:
        said = tr(
            "is a PDF without a record as its attachment. Name the file as stanzcheck wrote it: printing or "
            "scanning loses the attachment"
        )
    raise InputError([Problem(said, name)])
