"""Which format a file has, by its content and then by its name, and its sheets as grids."""

import io
from collections.abc import Callable
from pathlib import PurePath

from checker.project.readers.files.grid import Grid
from checker.project.readers.limits import MAX_PARTS, MAX_UNPACKED, refusal
from rules.language.problems import InputError

_ZIP, _COMPOUND = b"PK\x03\x04", b"\xd0\xcf\x11\xe0"
_WORKBOOKS = (".xlsx", ".xlsm", ".xltx", ".xlsb", ".xls", ".ods")
_TEXT_TABLES = (".csv", ".tsv", ".tab", ".txt")
_CURE = "Open it in a spreadsheet program, and save it as .xlsx without a password"


def is_spreadsheet(data: bytes, file: str) -> bool:
    return data.startswith((_ZIP, _COMPOUND)) or PurePath(file).suffix.lower() in (*_WORKBOOKS, *_TEXT_TABLES)


def _read_zipped(data: bytes, file: str) -> list[Grid]:
    from zipfile import ZipFile

    with ZipFile(io.BytesIO(data)) as archive:
        parts = archive.infolist()
        if len(parts) > MAX_PARTS or sum(part.file_size for part in parts) > MAX_UNPACKED:
            limit = f"{MAX_UNPACKED // 10**6} MB or {MAX_PARTS:,} parts"
            raise refusal(file, f"is too large: it expands to more than the limit of {limit}. Split the project")
        names = {part.filename.lower().replace("\\", "/") for part in parts}
        if "xl/workbook.xml" in names:
            from checker.project.readers.files.xlsxfile import read_xlsx

            return read_xlsx(archive, data, file)
        if "content.xml" in names:
            from checker.project.readers.files.odsfile import read_ods

            return read_ods(archive, file)
    raise refusal(file, f"is not a workbook in the format xlsx, xls or ods. {_CURE}")


def _read_compound(data: bytes, file: str) -> list[Grid]:
    from checker.project.readers.files.xlsfile import read_xls

    return read_xls(data, file)


def read_grids(data: bytes, file: str, is_header: Callable[[str], bool]) -> list[Grid]:
    """`is_header` says whether a text is a known header, which finds the delimiter of a CSV file."""
    if data.startswith((_ZIP, _COMPOUND)):
        try:
            return _read_zipped(data, file) if data.startswith(_ZIP) else _read_compound(data, file)
        except (InputError, ImportError, KeyboardInterrupt, SystemExit):
            raise
        except BaseException:
            # The libraries answer damage with errors of any kind, and calamine with a panic, which is no Exception.
            raise refusal(file, f"is damaged or has a password, and cannot be read as a workbook. {_CURE}") from None
    # Some programs name their tab-separated text .xls, and others their web pages.
    if PurePath(file).suffix.lower() in _WORKBOOKS and data[:100].lstrip(b"\xef\xbb\xbf \r\n").startswith(b"<"):
        raise refusal(file, f"is a web page or XML, and not a workbook. {_CURE}")
    from checker.project.readers.files.csvfile import read_csv

    return [read_csv(data, file, is_header)]
