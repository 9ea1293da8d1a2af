"""The record that a PDF of ours carries."""

import io
import logging
import re

from rules.language.problems import InputError, Problem
from units.language import tr

_NAME = "record.json"
_LARGEST = 2_000_000_000
_DIGEST = re.compile(r"SHA-256\s*([0-9a-f]{64})")


def is_pdf(data: bytes) -> bool:
    return data.lstrip(b"\xef\xbb\xbf \t\r\n").startswith(b"%PDF")


def attached_record(data: bytes, name: str) -> tuple[bytes, set[str]]:
    """Its bytes, and the digests that the first and the last page show. Raises InputError."""
    import pypdf

    logging.getLogger("pypdf").setLevel(logging.CRITICAL)
    limits = ("maximum_declared_stream_length", "zlib_maximum_output_length", "stream_decoding_work_maximum_length")
    try:
        with pypdf.apply_configuration(None, **dict.fromkeys(limits, _LARGEST)):
            reader = pypdf.PdfReader(io.BytesIO(data))
            found = {file.content for file in reader.attachment_list if _NAME in (file.name, file.alternative_name)}
        pages = (reader.pages[0], reader.pages[-1]) if found else ()
        shown = {digest for page in pages for digest in _DIGEST.findall(page.extract_text())}
    except MemoryError:
        raise
    except (pypdf.errors.FileNotDecryptedError, pypdf.errors.DependencyError):
        said = tr("is a protected PDF. Name the file as stanzcheck wrote it, or save its attachment and name that")
    except Exception:  # A damaged PDF raises errors of every kind.
        said = tr("is a damaged PDF, whose attachment cannot be read. Get an intact copy")
    else:
        if len(found) == 1:
            return found.pop(), shown
        said = (
            tr("is a PDF with several records attached. Save the one that you mean with a PDF viewer, and name that")
            if found
            else tr(
                "is a PDF without a record as its attachment. Name the file as stanzcheck wrote it: printing or "
                "scanning loses the attachment"
            )
        )
    raise InputError([Problem(said, name)])
