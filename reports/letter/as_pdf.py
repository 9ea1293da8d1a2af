"""The letter as PDF/A-3b, with its objections attached for the next revision."""

import json
from dataclasses import asdict
from pathlib import Path

from reports.document.glyphs import for_pdf
from reports.document.office import logo_of
from reports.formats.typesetting import compiled, folder_with, without_typst
from reports.letter import unusable_logo
from reports.letter.view import letter_of
from reports.options import Options
from reports.record.handover import ATTACHMENT, handover_of
from reports.record.types import Record

_MAIN = Path(__file__).with_name("letter.typ")


def _shown(value: object) -> object:
    if isinstance(value, dict):
        return {key: _shown(item) for key, item in value.items()}
    if isinstance(value, list | tuple):
        return list(map(_shown, value))
    return for_pdf(value) if isinstance(value, str) else value


def render(record: Record, options: Options) -> bytes:
    try:
        import typst
    except ImportError:
        raise without_typst(".docx") from None
    logo = logo_of(options)
    data = asdict(letter_of(record, options.language))
    data.update(logo=logo and f"logo.{logo.kind}", attachment=ATTACHMENT)
    files = {_MAIN.name: _MAIN.read_bytes(), ATTACHMENT: json.dumps(handover_of(record), sort_keys=True).encode()}
    for item in (item for section in data["sections"] for item in section["items"] if item["picture"]):
        name = f"excerpt-{item['number']}.svg"
        files[name], item["picture"] = item["picture"].encode(), name
    files["letter.json"] = json.dumps(_shown(data), ensure_ascii=False).encode()
    files |= {f"logo.{logo.kind}": logo.data} if logo else {}
    with folder_with(files) as root:
        try:
            return compiled(root, _MAIN.name, record["date"], tags=True)
        except typst.TypstError as error:
            if not (logo and (logo.is_cmyk or "letter.logo" in error.diagnostic)):
                raise
            raise unusable_logo(options) from None
