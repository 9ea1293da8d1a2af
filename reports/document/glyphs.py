"""Characters that cannot be shown become a marked substitute, such as [U+67F1]."""

import re
import unicodedata

_NEVER_SHOWN = re.compile("[\x00-\x08\x0b\x0c\x0e-\x1f\x7f-\x9f\u202a-\u202e\u2066-\u2069\ud800-\udfff\ufffe\uffff]")
"""Control characters, and those that would turn the text round."""
IN_PDF_FONTS = (
    "\t\n\r -~\u00a0-\u00ac\u00ae-\u024f\u02b0-\u02ff\u0384-\u038a\u038c\u038e-\u03a1\u03a3-\u045f\u1d62-\u1d6a"
    "\u1e00-\u1eff\u2000-\u200a\u2010-\u2027\u202f-\u2040\u2044-\u2052\u2060\u2070\u2071\u2074-\u208e\u2090-\u209c"
    "\u20a0-\u20b5\u2100-\u211e\u2122\u2126-\u2151\u2153-\u2184\u2190-\u2330\u25a0-\u25ff\u2713\u2714\u2717\u2718"
)
"""What the fonts that come with typst can show, as the ranges of a character class."""
_NOT_IN_PDF_FONTS = re.compile(f"[^{IN_PDF_FONTS}]")


def _substitute(found: re.Match[str]) -> str:
    return f"[U+{ord(found[0]):04X}]"


def for_html(text: str) -> str:
    return _NEVER_SHOWN.sub(_substitute, text)


def for_pdf(text: str) -> str:
    """A soft hyphen is dropped, and an accent is joined to its letter, as macOS leaves them apart."""
    if not _NOT_IN_PDF_FONTS.search(text):
        return text
    return _NOT_IN_PDF_FONTS.sub(_substitute, unicodedata.normalize("NFC", text.replace("\u00ad", "")))
