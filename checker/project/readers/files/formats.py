"""Which format a file has, by its content and then by its name, and its sheets as grids."""

import io
import re
from collections.abc import Callable
from pathlib import PurePath

from checker.project.readers.files.grid import Grid, Skipped
from checker.project.readers.limits import MAX_PARTS, MAX_UNPACKED, refusal
from rules.language.problems import InputError
from units import grouped
from units.language import tr

_ZIP, _COMPOUND = b"PK\x03\x04", b"\xd0\xcf\x11\xe0"
_WORKBOOKS = (".xlsx", ".xlsm", ".xltx", ".xlsb", ".xls", ".ods")
_TEXT_TABLES = (".csv", ".tsv", ".tab", ".txt")
_NO_MEMORY = re.compile(r"out of memory|Error -4\b|allocat", re.IGNORECASE)
"""As expat, zlib and calamine say it."""


def _unreadable(file: str, said: str) -> InputError:
    return refusal(file, f"{said}. " + tr("Open it in a spreadsheet program, and save it as .xlsx without a password"))


def is_spreadsheet(data: bytes, file: str) -> bool:
    return data.startswith((_ZIP, _COMPOUND)) or PurePath(file).suffix.lower() in (*_WORKBOOKS, *_TEXT_TABLES)


def _read_zipped(data: bytes, file: str, skipped: Skipped) -> list[Grid]:
    from zipfile import ZipFile

    with ZipFile(io.BytesIO(data)) as archive:
        parts = archive.infolist()
        if len(parts) > MAX_PARTS or sum(part.file_size for part in parts) > MAX_UNPACKED:
            message = tr(
                "is too large: it expands to more than the limit of {size} MB or {parts} parts. Split the project",
                size=MAX_UNPACKED // 10**6,
                parts=grouped(MAX_PARTS),
            )
            raise refusal(file, message)
        names = {part.filename.lower().replace("\\", "/") for part in parts}
        if "xl/workbook.xml" in names:
            from checker.project.readers.files.xlsxfile import read_xlsx

            return read_xlsx(archive, data, file, skipped)
        if "content.xml" in names:
            from checker.project.readers.files.odsfile import read_ods

            return read_ods(archive, file, skipped)
    raise _unreadable(file, tr("is not a workbook in the format xlsx, xls or ods"))


def _read_compound(data: bytes, file: str, skipped: Skipped) -> list[Grid]:
    from checker.project.readers.files.xlsfile import read_xls

    return read_xls(data, file, skipped)


def read_grids(data: bytes, file: str, is_header: Callable[[str], bool], skipped: Skipped) -> list[Grid]:
    """`is_header` says whether a text is a known header, which finds the delimiter of a CSV file."""
    if data.startswith((_ZIP, _COMPOUND)):
        try:
            return (_read_zipped if data.startswith(_ZIP) else _read_compound)(data, file, skipped)
        except (InputError, ImportError, MemoryError, KeyboardInterrupt, SystemExit):
            raise
        except BaseException as error:
            if _NO_MEMORY.search(str(error)[:200]):
                raise MemoryError from None
            # The libraries answer damage with errors of any kind, and calamine with a panic, which is no Exception.
            raise _unreadable(file, tr("is damaged or has a password, and cannot be read as a workbook")) from None
    # Some programs name their tab-separated text .xls, and others their web pages.
    if PurePath(file).suffix.lower() in _WORKBOOKS and data[:100].lstrip(b"\xef\xbb\xbf \r\n").startswith(b"<"):
        raise _unreadable(file, tr("is a web page or XML, and not a workbook"))
    from checker.project.readers.files.csvfile import read_csv

    return [read_csv(data, file, is_header)]
