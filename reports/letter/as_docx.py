"""The letter as a Word document that an engineer can go on editing."""

import io
import re
from collections.abc import Sequence
from datetime import datetime
from importlib.util import find_spec

from docx.enum.text import WD_ALIGN_PARAGRAPH
from docx.oxml import parse_xml
from docx.oxml.ns import nsdecls
from docx.shared import Emu, Mm, Pt
from docx.table import Table, _Cell
from docx.text.paragraph import Paragraph

from reports.document.glyphs import for_html
from reports.document.maths.inline import Rich
from reports.document.office import Logo, logo_of
from reports.letter import letterhead as style
from reports.letter import unusable_logo
from reports.letter.view import Item, Letter, letter_of
from reports.options import Options
from reports.record.types import Record

_NUMBERS = ("value", "limit", "utilisation")
_SHARES = {"floor": 1.5, "position": 2.4, "finding": 2.2, "value": 1.4, "limit": 1.5, "case": 1.2, "utilisation": 1.4}
_EXCERPT = "width: 50mm"
_FIELDS = {"#n": "PAGE", "#m": "NUMPAGES"}
_KEPT_ROWS = 9
"""A table of up to so many rows stays on one page."""
_W = nsdecls("w")


def _write(paragraph: Paragraph, text: Rich) -> Paragraph:
    for part in text:
        if isinstance(part, str):
            paragraph.add_run(for_html(part).replace("\r\n", "\n"))
            continue
        for piece, trait in zip(part, ("italic", "subscript", "superscript"), strict=True):
            if piece:
                setattr(paragraph.add_run(piece).font, trait, True)
    return paragraph


def _bitmaps(pictures: Sequence[bytes], size: str) -> list[bytes]:
    """Word takes no SVG without a bitmap beside it."""
    import typst

    images = (f"#image(bytes(({','.join(map(str, data))},)), {size})" for data in pictures)
    pages = "#set page(width: auto, height: auto, margin: 0pt, fill: none)\n" + "\n#pagebreak()\n".join(images)
    made: bytes | list[bytes] = typst.compile(
        pages.encode(), format="png", ppi=350, ignore_system_fonts=size == _EXCERPT
    )
    return made if isinstance(made, list) else [made]


def _picture(logo: Logo) -> bytes:
    return _bitmaps([logo.data], "height: 16mm")[0] if logo.kind == "svg" else logo.data


def _excerpts(letter: Letter) -> dict[int, bytes]:
    """Return the pictures by the number of their objection. A computer without typst writes a letter without them."""
    drawn = {item.number: item.picture.encode() for part in letter.sections for item in part.items if item.picture}
    if not (drawn and find_spec("typst")):
        return {}
    return dict(zip(drawn, _bitmaps(list(drawn.values()), _EXCERPT), strict=True))


class _Writer:
    def __init__(self, letter: Letter, options: Options) -> None:
        self.letter, self.options = letter, options
        self.document, self.styles, self.has_letterhead = style.paper_of(options)
        page = self.document.sections[-1]
        self.width = Emu((page.page_width or 0) - (page.left_margin or 0) - (page.right_margin or 0))
        # python-docx looks a style up anew for each paragraph, which takes most of the time in a long table.
        self.cell_style = self.styles[style.CELL].style_id
        self.excerpts = _excerpts(letter)

    def paragraph(self, name: str, *text: str) -> Paragraph:
        return _write(self.document.add_paragraph(style=self.styles[name]), text)

    def table(
        self,
        rows: Sequence[Sequence[Rich]],
        shares: Sequence[float],
        *,
        head: bool = True,
        indent: int = 0,
        left: int = 99,
    ) -> Table:
        """The columns after the first `left` are set flush right."""
        table: Table = self.document.add_table(len(rows), len(shares), self.styles[style.TABLE])
        table.autofit = False
        widths = [Emu(round((self.width - indent) * share / sum(shares))) for share in shares]
        for column, width in zip(table.columns, widths, strict=True):
            column.width = width
        properties = table._tbl.tblPr
        properties.xpath("w:tblLayout")[0].addprevious(
            parse_xml(f'<w:tblInd {_W} w:w="{Emu(indent).twips}" w:type="dxa"/>')
        )
        look = properties.xpath("w:tblLook")[0]
        properties.replace(look, parse_xml(f'<w:tblLook {_W} w:val="{"0620" if head else "0600"}"/>'))
        for number, (row, texts) in enumerate(zip(table.rows, rows, strict=True)):
            marks = ["cantSplit", *(["tblHeader"] if head and not number else [])]
            row._tr.get_or_add_trPr().extend(parse_xml(f"<w:{mark} {_W}/>") for mark in marks)
            for place, (cell, text) in enumerate(zip(row.cells, texts, strict=True)):
                cell.width, paragraph = widths[place], _write(cell.paragraphs[0], text)
                paragraph._p.style = self.cell_style
                if place >= left:
                    paragraph.alignment = WD_ALIGN_PARAGRAPH.RIGHT
                if not number or (indent and number + 1 < len(rows) <= _KEPT_ROWS):
                    paragraph.paragraph_format.keep_with_next = True
        return table

    def logo(self) -> None:
        if self.has_letterhead or not (logo := logo_of(self.options)):
            return
        paragraph = self.document.add_paragraph()
        paragraph.alignment = WD_ALIGN_PARAGRAPH.RIGHT
        try:
            picture = paragraph.add_run().add_picture(io.BytesIO(_picture(logo)))
            scale = min(Mm(50) / picture.width, Mm(16) / picture.height)
        except Exception:  # A damaged picture raises errors of every kind.
            raise unusable_logo(self.options) from None
        picture.width, picture.height = Emu(round(picture.width * scale)), Emu(round(picture.height * scale))

    def footers(self) -> None:
        """Below whatever the office has there. Where that counts the pages, we do not."""
        page, letter = self.document.sections[-1], self.letter
        footers = [page.footer, *[page.first_page_footer] * page.different_first_page_header_footer]
        for footer in (*footers, *[page.even_page_footer] * self.document.settings.odd_and_even_pages_header_footer):
            paragraph = _write(
                footer.add_paragraph(style=self.styles[style.FOOT]), (" ".join(letter.project.split())[:120],)
            )
            fields = footer._element.xpath(".//w:instrText/text() | .//w:fldSimple/@w:instr")
            if not any("PAGE" in field for field in fields):
                for part in re.split("(#[nm])", f" · {letter.text['page_of']}"):
                    field = f'<w:fldSimple {_W} w:instr="{_FIELDS.get(part)}"><w:r><w:t>1</w:t></w:r></w:fldSimple>'
                    paragraph._p.append(parse_xml(field) if part in _FIELDS else paragraph.add_run(part)._r)
            paragraph.add_run(f"\nSHA-256 {letter.digest}")

    def item(self, item: Item) -> None:
        heading = _write(self.document.add_paragraph(style=self.styles[style.ITEM]), (f"{item.number}\t", *item.title))
        heading.paragraph_format.left_indent, heading.paragraph_format.first_line_indent = style.INDENT, -style.INDENT
        self.unnumber(heading)
        if reference := " · ".join(filter(None, (item.clause, item.state if item.status in ("fail", "open") else ""))):
            self.paragraph(style.REFERENCE, reference)
        cell = None
        for note in item.notes:
            if not cell and note.kind != "concerns" and item.number in self.excerpts:
                paragraph = (cell := self.beside(self.excerpts[item.number])).paragraphs[0]
            else:
                paragraph = (cell or self.document).add_paragraph()
            if note.kind == "concerns" or item.printed:
                paragraph.paragraph_format.keep_with_next = True
            paragraph._p.style = self.styles[style.NOTE].style_id
            if note.label:
                paragraph.add_run(note.label + self.letter.colon, self.styles[style.LABEL])
            _write(paragraph, note.text)
        if item.printed:
            # Word joins two tables that touch.
            gap = self.paragraph(style.CELL).paragraph_format
            gap.line_spacing, gap.keep_with_next = Pt(3), True
            keys = list(item.columns)
            rows: list[list[Rich]] = [[(title,) for title in item.columns.values()]]
            rows += ([row[key] for key in keys] for row in item.printed)
            shares = [_SHARES.get(key, 1) for key in keys]
            self.table(rows, shares, indent=style.INDENT, left=sum(key not in _NUMBERS for key in keys))

    def beside(self, picture: bytes) -> _Cell:
        """Set a picture at the right margin, and return the room to its left."""
        table: Table = self.document.add_table(1, 2)
        table.autofit = False
        table._tbl.tblPr.xpath("w:tblLook")[0].addprevious(
            parse_xml(
                f'<w:tblCellMar {_W}><w:left w:w="0" w:type="dxa"/><w:right w:w="0" w:type="dxa"/></w:tblCellMar>'
            )
        )
        table.rows[0]._tr.get_or_add_trPr().append(parse_xml(f"<w:cantSplit {_W}/>"))
        for column, width in zip(table.columns, (Emu(self.width - Mm(53)), Mm(53)), strict=True):
            column.width = column.cells[0].width = width
        paragraph = table.cell(0, 1).paragraphs[0]
        paragraph._p.style, paragraph.alignment = self.cell_style, WD_ALIGN_PARAGRAPH.RIGHT
        shape = paragraph.add_run().add_picture(io.BytesIO(picture), width=Mm(50))
        shape._inline.docPr.set("descr", self.letter.text["excerpt"])
        return table.cell(0, 0)

    def unnumber(self, heading: Paragraph) -> None:
        """An office's headings may count themselves, which would vie with the objections' numbers."""
        if self.has_letterhead:
            heading._p.get_or_add_pPr().get_or_add_numPr().get_or_add_numId().val = 0

    def heading(self, text: str) -> None:
        self.unnumber(self.paragraph(style.SECTION, text))

    def front(self) -> None:
        letter, text = self.letter, self.letter.text
        self.logo()
        if letter.sender and not self.has_letterhead:
            self.paragraph(style.CELL, letter.sender)
        if letter.addressee:
            address = self.paragraph(style.TEXT, letter.addressee).paragraph_format
            address.left_indent, address.space_after = Emu(self.width * 4 // 7), Mm(8)
        self.paragraph(style.TITLE, text["heading"])
        self.paragraph(style.SUBTITLE, letter.project)
        self.table([[(name,), (value,)] for name, value in letter.details], (1, 3), head=False)
        for words in letter.opening:
            self.paragraph(style.TEXT, words)
        if letter.documents:
            self.heading(text["documents"])
            head = [text[key] for key in ("number", "index", "date", "title")]
            self.table([[(cell,) for cell in row] for row in (head, *letter.documents)], (5, 2.2, 6, 11))
        if letter.overview:
            self.heading(text["overview"])
            self.table(letter.overview, (1.1, 7.5, 7, 3.1, 3.3)[: len(letter.overview[0])])

    def end(self) -> None:
        letter, text = self.letter, self.letter.text
        for title, lines in letter.appendices:
            self.heading(title)
            for line in lines:
                _write(self.paragraph(style.TEXT), line)
        if letter.conclusion:
            self.heading(text["conclusion"])
            self.paragraph(style.TEXT, letter.conclusion).paragraph_format.keep_with_next = True
        for words in letter.closing:
            self.paragraph(style.TEXT, words).paragraph_format.keep_with_next = True
        signer = letter.colon.join(filter(None, (text["signer"], letter.signer)))
        labels = [(signer,), (text["place_date"],), (text["signature"],)]
        self.table([[()] * 3, labels], (3, 2, 3), head=False).rows[0].height = Mm(16)
        self.paragraph(style.CELL)


def render(record: Record, options: Options) -> bytes:
    writer = _Writer(letter := letter_of(record, options.language), options)
    writer.front()
    for section in letter.sections:
        writer.heading(section.title)
        for item in section.items:
            writer.item(item)
    writer.end()
    writer.footers()
    about = writer.document.core_properties
    about.title = for_html(letter.text["heading"] + letter.colon + letter.project)[:255]
    about.author = about.last_modified_by = for_html(letter.signer)[:255]
    about.comments, about.created = "", datetime.fromisoformat(record["date"])
    about.modified = datetime.fromisoformat(record["date"])
    writer.document.save(output := io.BytesIO())
    return style.repacked(output.getvalue())
