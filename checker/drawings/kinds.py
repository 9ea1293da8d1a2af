"""Which kind of drawing or model a file is, and what to say where it does not belong."""

import io
import re
from pathlib import PureWindowsPath

from checker.drawings.notes import Notes
from units.language import tr

BINARY_DXF = b"AutoCAD Binary DXF"
ZIP = b"PK\x03\x04"
_BY_CONTENT = {
    "dwg": re.compile(rb"AC10[0-9]{2}[\x00-\x08]"),
    "dxf": re.compile(BINARY_DXF + rb"|\s*(999[ \t]*[\r\n]+[^\r\n]*\s+)*0[ \t]*[\r\n]+\s*SECTION[ \t]*[\r\n]"),
    "ifc": re.compile(rb"\s*ISO-10303-21;"),
    "f2k": re.compile(rb'([^\n]*\n){0,8}\s*TABLE: +"PROGRAM CONTROL"\s*\n\s*ProgramName='),
}
_BY_NAME = {".dwg": "dwg", ".dxf": "dxf", ".ifc": "ifc", ".ifczip": "ifc", ".f2k": "f2k", ".saf": "saf"}
_NO_INPUT = {
    "picture": re.compile(
        rb"\x89PNG|\xff\xd8\xff|GIF8[79]a|II\*\0|MM\0\*|BM....\0\0\0\0|RIFF....WEBP|....ftyp(hei|mif1|avif)"
        rb"|\s*(<[?!][^>]*>\s*)*<svg\b",
        re.S,
    ),
    "pdf": re.compile(rb"%PDF-"),
    "report": re.compile(rb'\s*<!DOCTYPE html.*<meta name="generator" content="stanzcheck', re.S | re.I),
}
_NO_INPUT_BY_NAME = {
    **dict.fromkeys((".svg", ".svgz", ".emf", ".wmf"), "picture"),
    **dict.fromkeys((".html", ".htm", ".doc", ".docx", ".odt", ".rtf", ".pptx", ".msg", ".eml"), "document"),
    **dict.fromkeys((".rvt", ".pln", ".pla", ".vwx", ".dgn", ".skp", ".3dm", ".nwd", ".dwf"), "model"),
}
_SAF_SHEET = re.compile(rb'name="Structural(PointConnection|SurfaceMember|CurveMember)"')


def _zipped_kind(data: bytes) -> str:
    from zipfile import ZipFile

    try:
        with ZipFile(io.BytesIO(data)) as archive:
            if any(name.lower().endswith(".ifc") for name in archive.namelist()):
                return "ifc"
            with archive.open("xl/workbook.xml") as workbook:
                return "saf" if _SAF_SHEET.search(workbook.read(100_000)) else ""
    except Exception:
        # Whoever reads the file next says what is wrong with it.
        return ""


def kind_of(data: bytes, name: str) -> str:
    """`dxf`, `ifc`, `dwg`, `saf` or `f2k`, by the content and then by the name. Empty for any other file."""
    start = data[:4000].removeprefix(b"\xef\xbb\xbf")
    found = next((kind for kind, pattern in _BY_CONTENT.items() if pattern.match(start)), "")
    if data.startswith(ZIP):
        found = _zipped_kind(data)
    return found or _BY_NAME.get(PureWindowsPath(name).suffix.lower(), "")


def refuse_unreadable(kind: str, notes: Notes) -> None:
    if kind == "dwg":
        raise notes.refusal(
            tr("is a DWG drawing, which cannot be read. Save it as DXF, and name that under a floor's 'drawing'")
        )
    if kind in ("saf", "f2k"):
        raise notes.refusal(
            tr(
                "is an analysis model in the format {format}, which cannot be read. Export the plan as DXF or IFC for "
                "a floor's 'drawing', and the support forces as xlsx or CSV for --reactions",
                format=kind.upper(),
            )
        )


def _refuse_other_file(data: bytes, notes: Notes) -> None:
    """Raise InputError for a picture, a document or a CAD program's own file, and say what to give instead."""
    start = data[:4000].removeprefix(b"\xef\xbb\xbf")
    kind = next((kind for kind, pattern in _NO_INPUT.items() if pattern.match(start)), "")
    match kind or _NO_INPUT_BY_NAME.get(PureWindowsPath(notes.file).suffix.lower()):
        case "picture":
            said = tr(
                "is a picture, from which nothing can be read. Give a plan as DXF or IFC, and a table as xlsx or CSV"
            )
        case "pdf" | "document":
            said = tr(
                "is a document for reading, not for checking. Give a plan as DXF or IFC, and a table as xlsx or CSV"
            )
        case "report":
            said = tr(
                "is a report of stanzcheck in HTML, which does not hold its project. Give the project's own files. To "
                "verify or compare a check, give its report as PDF or JSON"
            )
        case "model":
            said = tr("is a CAD program's own file, which cannot be read. Export it as IFC, or its plan as DXF")
        case _:
            return
    raise notes.refusal(said)


def refuse_foreign(data: bytes, name: str) -> None:
    """Raises InputError if a file that was given as a project or a table of forces is a file of another kind."""
    kind, notes = kind_of(data, name), Notes(name)
    refuse_unreadable(kind, notes)
    _refuse_other_file(data, notes)
    if kind:
        choice = "storey: …" if kind == "ifc" else "slab: …, columns: …"
        raise notes.refusal(
            tr(
                "is a drawing ({format}), not a project or a table. Check a project file that names it: {example}",
                format=kind.upper(),
                example=f"floors: [{{id: EG, drawing: {{file: {PureWindowsPath(name).name}, {choice}}}}}]",
            )
        )
