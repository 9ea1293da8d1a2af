"""What an office brings to a report: its logo and its templates."""

from dataclasses import dataclass
from pathlib import Path
from xml.etree import ElementTree

from reports.options import Options, ReportError
from units import system_reason
from units.language import tr

TEMPLATES = Path(__file__).parent.parent / "templates"
OURS = "stanzcheck"
"""The folder under which a user's template finds ours."""
_MAIN_TEMPLATES = ("report.html", "report.typ", "letterhead.docx", "letterhead.dotx")
_LARGEST_LOGO = 5_000_000
_STARTS = {b"\x89PNG\r\n\x1a\n": "png", b"\xff\xd8\xff": "jpeg"}


@dataclass(frozen=True)
class Logo:
    data: bytes
    kind: str
    """png, jpeg or svg."""

    @property
    def is_cmyk(self) -> bool:
        """Whether it is a JPEG whose frame has four components."""
        data, at = self.data, 2
        while self.kind == "jpeg" and at + 9 < len(data) and data[at] == 0xFF:
            if data[at + 1] in (0xC0, 0xC1, 0xC2):
                return data[at + 9] == 4
            at += 2 + int.from_bytes(data[at + 2 : at + 4])
        return False


def _is_svg(data: bytes) -> bool:
    try:
        return ElementTree.fromstring(data).tag == "{http://www.w3.org/2000/svg}svg"
    except (ElementTree.ParseError, LookupError, ValueError):
        return False


def logo_of(options: Options) -> Logo | None:
    if options.logo is None:
        return None
    try:
        with options.logo.open("rb") as file:
            data = file.read(_LARGEST_LOGO + 1)
    except OSError as error:
        raise ReportError(
            tr(
                "the logo {logo} cannot be read: {reason}. Check its name",
                logo=options.logo,
                reason=system_reason(error),
            )
        ) from None
    if len(data) > _LARGEST_LOGO:
        raise ReportError(tr("the logo {logo} is larger than 5 MB. Save it smaller", logo=options.logo))
    kind = next((kind for start, kind in _STARTS.items() if data.startswith(start)), "")
    if not (kind or _is_svg(data)):
        raise ReportError(
            tr("the logo {logo} is no PNG, JPEG or SVG picture. Save it as one of these", logo=options.logo)
        )
    return Logo(data, kind or "svg")


def own_template(options: Options, name: str) -> Path | None:
    """The user's template of that name. A folder may hold the template of one format only."""
    folder = options.templates
    if folder is None:
        return None
    if not any((folder / main).is_file() for main in _MAIN_TEMPLATES):
        wanted = ", ".join(_MAIN_TEMPLATES)
        raise ReportError(
            tr("{folder} holds none of {names}. Name the folder of your templates", folder=folder, names=wanted)
        )
    return folder / name if (folder / name).is_file() else None
