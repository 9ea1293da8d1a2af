"""A long PDF in little memory: its sheets are typeset in batches, and put on pages that are kept for them."""

from collections.abc import Callable, Sequence
from io import BytesIO
from itertools import pairwise
from typing import Any, cast

import typst
from pypdf import PageObject, PdfReader, PdfWriter
from pypdf.generic import ArrayObject, DecodedStreamObject, Destination, DictionaryObject, NameObject, StreamObject

BATCH = 50
_MARK = "sheet:"
"""Starts the address of the link by which sheet.typ marks a page to be filled."""
_KEPT_FOR = 11
"""Typst forgets a layout once this many documents have not needed it."""


def set_apart(data: dict[str, Any], typeset: Callable[[object], bytes]) -> list[PageObject]:
    """The pages of all sheets. In `data`, each sheet gives way to where its pages are among them."""
    sheets, pages = data["chapters"], list[PageObject]()
    for start in range(0, len(sheets), BATCH):
        batch = sheets[start : start + BATCH]
        reader = PdfReader(BytesIO(typeset({key: data[key] for key in ("language", "text")} | {"chapters": batch})))
        firsts = [reader.get_destination_page_number(cast(Destination, mark)) or 0 for mark in reader.outline]
        for sheet, (first, end) in zip(batch, pairwise([*firsts, len(reader.pages)]), strict=True):
            sheet |= {key: [] for key in ("description", "figures", "wide_figures", "calculation", "findings")}
            sheet |= {"pages": end - first, "first": len(pages) + first}
        pages += reader.pages
        for _ in range(_KEPT_FOR):
            typst.compile(b"", ignore_system_fonts=True)
    return pages


def _put(writer: PdfWriter, page: PageObject, sheet: PageObject) -> None:
    """As a form, so that neither content has to be parsed."""
    form = cast(StreamObject, sheet["/Contents"].get_object()).clone(writer)
    form |= {
        NameObject("/Type"): NameObject("/XObject"),
        NameObject("/Subtype"): NameObject("/Form"),
        NameObject("/BBox"): sheet.mediabox,
        NameObject("/Resources"): sheet["/Resources"].clone(writer),
    }
    resources = DictionaryObject(cast(DictionaryObject, page["/Resources"]))
    forms = DictionaryObject(resources.get("/XObject", {})) | {NameObject("/Sheet"): form.indirect_reference}
    resources[NameObject("/XObject")] = DictionaryObject(forms)
    page[NameObject("/Resources")] = resources
    call = DecodedStreamObject()
    call.set_data(b"q /Sheet Do Q\n")
    page[NameObject("/Contents")] = ArrayObject([writer._add_object(call), page.raw_get("/Contents")])


def filled(whole: bytes, sheets: Sequence[PageObject]) -> bytes:
    writer = PdfWriter(clone_from=BytesIO(whole))
    writer.pdf_header = whole[:8]
    for page in writer.pages:
        for link in list(links := page.annotations or ArrayObject()):
            if (address := str(link.get_object().get("/A", {}).get("/URI", ""))).startswith(_MARK):
                links.remove(link)
                _put(writer, page, sheets[int(address.removeprefix(_MARK))])
    writer.write(result := BytesIO())
    return result.getvalue()
