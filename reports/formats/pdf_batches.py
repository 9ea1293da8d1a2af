"""A long PDF in little memory. Its sheets and its record are made apart, and put in places that are kept for them."""

import zlib
from collections.abc import Callable, Iterable, Sequence
from io import BytesIO
from itertools import pairwise
from typing import Any, NamedTuple, cast

import typst
from pypdf import PageObject, PdfReader, PdfWriter
from pypdf.generic import (
    ArrayObject,
    DecodedStreamObject,
    Destination,
    DictionaryObject,
    NameObject,
    NumberObject,
    StreamObject,
)

BATCH = 50
_MARK = "sheet:"
"""Starts the address of the link by which sheet.typ marks a page to be filled."""
_LEVEL = 4
"""Of compression. Higher levels take longer, and save little."""
_KEPT_FOR = 11
"""Typst forgets a layout once this many documents have not needed it."""


class Packed(NamedTuple):
    data: bytes
    size: int
    """Before it was compressed."""


def packed(pieces: Iterable[bytes]) -> Packed:
    packer, data, size = zlib.compressobj(_LEVEL), BytesIO(), 0
    for piece in pieces:
        data.write(packer.compress(piece))
        size += len(piece)
    return Packed(data.getvalue() + packer.flush(), size)


def set_apart(data: dict[str, Any], typeset: Callable[[object], bytes]) -> list[PageObject]:
    """The pages of all sheets. In `data`, each sheet gives way to where its pages are among them."""
    sheets, pages = data["chapters"], list[PageObject]()
    data["flows"] = False
    for start in range(0, len(sheets), BATCH):
        batch = sheets[start : start + BATCH]
        reader = PdfReader(
            BytesIO(typeset({key: data[key] for key in ("language", "text", "flows")} | {"chapters": batch}))
        )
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


def _attach(writer: PdfWriter, record: Packed) -> None:
    """In the place of the empty file that typst has attached."""
    kept = next(file for file in writer.attachment_list if file.name == "record.json")
    stream = kept.pdf_object["/EF"]["/F"]  # type: ignore[index]
    StreamObject.set_data(stream, record.data)
    stream[NameObject("/Filter")] = NameObject("/FlateDecode")
    kept.size = NumberObject(record.size)


def filled(whole: bytes, sheets: Sequence[PageObject], record: Packed) -> bytes:
    writer = PdfWriter(clone_from=BytesIO(whole))
    writer.pdf_header = whole[:8]
    for page in writer.pages:
        for link in list(links := page.annotations or ArrayObject()):
            if (address := str(link.get_object().get("/A", {}).get("/URI", ""))).startswith(_MARK):
                links.remove(link)
                _put(writer, page, sheets[int(address.removeprefix(_MARK))])
    _attach(writer, record)
    writer.write(result := BytesIO())
    return result.getvalue()
