"""Bytes to text, for packs and projects alike."""

import codecs
import re
import unicodedata

from rules.language.problems import InputError, Problem
from units.language import tr

_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF8, "utf-8-sig"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
)
_UTF8_LETTER = re.compile(rb"\xc3[\x80-\xbf]")


def _as_windows(error: UnicodeError) -> tuple[str, int]:
    assert isinstance(error, UnicodeDecodeError)
    return error.object[error.start : error.end].decode("cp1252"), error.end


codecs.register_error("windows", _as_windows)


def _encodings(data: bytes) -> tuple[str, ...]:
    for mark, encoding in _MARKS:
        if data.startswith(mark):
            return (encoding,)
    start = data[:200]
    if start.count(0) * 4 > len(start):
        return ("utf-16-le" if start[1::2].count(0) > start[::2].count(0) else "utf-16-be",)
    return ("utf-8", "cp1252")


def decode(data: bytes, file: str) -> str:
    """UTF-8, UTF-16 or Windows-1252, with or without a byte-order mark, with every line ending as a line feed."""
    for encoding in _encodings(data):
        try:
            # A file that two programs have written to may be UTF-8 with some letters in Windows-1252.
            is_mixed = encoding.startswith("utf-8") and _UTF8_LETTER.search(data)
            text = data.decode(encoding, "windows" if is_mixed else "strict")
        except UnicodeDecodeError:
            continue
        if "\0" not in text:
            # Old programs end a file with Ctrl-Z, and macOS writes ü as two characters.
            text = unicodedata.normalize("NFC", text.lstrip("\ufeff").rstrip("\x1a"))
            return text.replace("\r\r\n", "\n").replace("\r\n", "\n").replace("\r", "\n")
    raise InputError([Problem(tr("is not text in UTF-8, UTF-16 or Windows-1252. Save it as UTF-8"), file)])
