"""The Word document that the letter is written into: an office's letterhead, or a blank page, with all our styles."""

import io
import zipfile
from collections.abc import Container
from itertools import chain, count
from pathlib import Path
from typing import Any

import docx
from docx.document import Document
from docx.enum.style import WD_STYLE_TYPE
from docx.oxml import parse_xml
from docx.oxml.ns import nsdecls, qn
from docx.shared import Mm, Pt

from reports.document.office import own_template
from reports.letter import LETTERHEADS
from reports.options import Options, ReportError
from units import system_reason
from units.language import tr

TITLE, SUBTITLE, SECTION, ITEM = "Title", "Subtitle", "Heading 1", "Heading 2"
TEXT, REFERENCE, NOTE, CELL, FOOT = "Letter Text", "Objection Clause", "Objection Text", "Table Text", "Letter Footer"
LABEL, TABLE = "Strong", "Objection Table"
INDENT = Mm(9)
_LARGEST = 100_000_000
"""Bytes of a letterhead when it is unpacked."""
_ACCENT, _GREY = '<w:color w:val="1D3F5E"/>', '<w:color w:val="555555"/>'
_KEPT = "<w:keepNext/>"
_PARAGRAPHS = {
    TITLE: ('<w:spacing w:before="120" w:after="60"/>', f'<w:b/>{_ACCENT}<w:sz w:val="36"/>'),
    SUBTITLE: ('<w:spacing w:after="200"/>', '<w:sz w:val="26"/>'),
    SECTION: (
        f'{_KEPT}<w:spacing w:before="300" w:after="80"/><w:outlineLvl w:val="0"/>',
        f'<w:b/>{_ACCENT}<w:sz w:val="26"/>',
    ),
    ITEM: (
        f'{_KEPT}<w:spacing w:before="220" w:after="20"/><w:outlineLvl w:val="1"/>',
        f'<w:b/>{_ACCENT}<w:sz w:val="20"/>',
    ),
    TEXT: ('<w:spacing w:before="160" w:after="0"/>', ""),
    REFERENCE: (f'{_KEPT}<w:spacing w:after="40"/><w:ind w:left="{INDENT.twips}"/>', f'{_GREY}<w:sz w:val="16"/>'),
    NOTE: (f'<w:spacing w:before="60" w:after="0"/><w:ind w:left="{INDENT.twips}"/>', ""),
    CELL: ('<w:spacing w:before="20" w:after="20" w:line="240" w:lineRule="auto"/>', '<w:sz w:val="16"/>'),
    FOOT: ('<w:spacing w:before="40" w:after="0" w:line="240" w:lineRule="auto"/>', f'{_GREY}<w:sz w:val="14"/>'),
}
"""The paragraph and run properties of each style."""
_RULE = 'w:val="single" w:sz="2" w:space="0" w:color="C8C8C8"'
_TABLE = f"""<w:tblPr><w:tblBorders><w:bottom {_RULE}/><w:insideH {_RULE}/></w:tblBorders>
<w:tblCellMar><w:left w:w="0" w:type="dxa"/><w:right w:w="100" w:type="dxa"/></w:tblCellMar></w:tblPr>
<w:tblStylePr w:type="firstRow"><w:rPr><w:b/>{_ACCENT}</w:rPr>
<w:tcPr><w:tcBorders><w:bottom w:val="single" w:sz="6" w:space="0" w:color="1D3F5E"/></w:tcBorders></w:tcPr>
</w:tblStylePr>"""


def repacked(data: bytes) -> bytes:
    """As a document, though it were a template, and with the same bytes at any time of day."""
    output = io.BytesIO()
    with zipfile.ZipFile(io.BytesIO(data)) as source, zipfile.ZipFile(output, "w") as target:
        if sum(part.file_size for part in source.infolist()) > _LARGEST:
            raise ValueError("too large")
        for name in source.namelist():
            content = source.read(name)
            if name == "[Content_Types].xml":
                content = content.replace(b"wordprocessingml.template.main", b"wordprocessingml.document.main")
            target.writestr(zipfile.ZipInfo(name), content, zipfile.ZIP_DEFLATED)
    return output.getvalue()


def _blank() -> Document:
    document = docx.Document()
    page = document.sections[0]
    page.page_width, page.page_height = Mm(210), Mm(297)
    page.left_margin, page.right_margin, page.top_margin, page.bottom_margin = Mm(25), Mm(18), Mm(18), Mm(22)
    for name in (TITLE, SUBTITLE, SECTION, ITEM):
        document.styles[name].delete()
    normal = document.styles["Normal"]
    normal.font.name, normal.font.size, normal.paragraph_format.line_spacing = "Arial", Pt(9.5), 1.0
    for setting in document.settings.element.xpath(".//w:compatSetting[@w:name='compatibilityMode']"):
        setting.set(qn("w:val"), "15")
    return document


def _damaged(path: Path) -> ReportError:
    return ReportError(
        tr("the letterhead {file} is damaged or no Word file. Save it anew as .docx or .dotx", file=path)
    )


def _opened(path: Path) -> Document:
    """What stands in its body, such as an address, stays above the letter. Empty lines after that go."""
    try:
        document = docx.Document(io.BytesIO(repacked(path.read_bytes())))
        body = document.element.body
        for paragraph in reversed(body.xpath("*[not(self::w:sectPr or self::w:bookmarkStart or self::w:bookmarkEnd)]")):
            if paragraph.tag != qn("w:p") or paragraph.xpath(".//w:r/*[not(self::w:rPr)] | .//w:sectPr"):
                break
            body.remove(paragraph)
        body.get_or_add_sectPr()
        page = document.sections[-1]
        page.page_width, page.page_height = page.page_width or Mm(210), page.page_height or Mm(297)
        for side in ("left_margin", "right_margin"):
            if getattr(page, side) is None:
                setattr(page, side, Mm(25))
    except OSError as error:
        said = tr(
            "the letterhead {file} cannot be read: {reason}. Close it in Word", file=path, reason=system_reason(error)
        )
        raise ReportError(said) from None
    except Exception:  # A damaged file raises errors of every kind.
        raise _damaged(path) from None
    return document


def _unused(name: str, taken: Container[str]) -> str:
    """Return the name, with a number added if it is taken. Word ignores the case of names."""
    candidates = chain([name], (f"{name}{number}" for number in count(2)))
    return next(candidate for candidate in candidates if candidate.lower() not in taken)


def _styles_of(document: Document) -> dict[str, Any]:
    """Return the document's style for each of our names. Those that it lacks are added, so an office's look stays."""
    styles = document.styles
    normal = styles.default(WD_STYLE_TYPE.PARAGRAPH)
    wanted = {
        name: (WD_STYLE_TYPE.PARAGRAPH, f"<w:pPr>{of_paragraph}</w:pPr><w:rPr>{of_run}</w:rPr>")
        for name, (of_paragraph, of_run) in _PARAGRAPHS.items()
    }
    wanted |= {LABEL: (WD_STYLE_TYPE.CHARACTER, "<w:rPr><w:b/></w:rPr>"), TABLE: (WD_STYLE_TYPE.TABLE, _TABLE)}
    by_name = {(style.name or "").lower(): style for style in styles}
    ids = {(style.style_id or "").lower() for style in styles}
    found = {}
    for name, (kind, properties) in wanted.items():
        style = by_name.get(name.lower())
        # A style of that name but of another kind cannot be used.
        if style is None or style.type != kind or not style.style_id:
            is_builtin = style is None and name in (TITLE, SUBTITLE, SECTION, ITEM, LABEL)
            style = styles.add_style(_unused(name, by_name), kind, builtin=is_builtin)
            style.style_id, style.quick_style = _unused(style.style_id, ids), True
            if kind == WD_STYLE_TYPE.PARAGRAPH:
                style.base_style = normal
            style.element.extend(parse_xml(f"<w:style {nsdecls('w')}>{properties}</w:style>"))
        found[name] = style
    return found


def _set_language(document: Document, styles: dict[str, Any], language: str) -> None:
    tag = "en-GB" if language == "en" else f"{language}-CH"
    for stated in document.styles.element.xpath(".//w:lang"):
        stated.set(qn("w:val"), tag)
    if not document.styles.element.xpath("w:docDefaults//w:lang"):
        for name in _PARAGRAPHS:
            if not (run := styles[name].element.get_or_add_rPr()).xpath("w:lang"):
                run.append(parse_xml(f'<w:lang {nsdecls("w")} w:val="{tag}"/>'))
    document.core_properties.language = tag


def paper_of(options: Options) -> tuple[Document, dict[str, Any], bool]:
    """Return the document, its styles by our names, and whether it is the office's own."""
    path = next(filter(None, (own_template(options, name) for name in LETTERHEADS)), None)
    document = _opened(path) if path else _blank()
    try:
        styles = _styles_of(document)
        _set_language(document, styles, options.language)
    except Exception:
        if path is None:
            raise
        raise _damaged(path) from None
    return document, styles, path is not None
