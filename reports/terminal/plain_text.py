"""Lines for a terminal."""

import re
import textwrap

WIDTH = 110
_UNBROKEN = re.compile(r"\[[^][]{1,60}\]|(?<=\w) [=→] (?=\S)|(?<=\d) (?=[%‰A-Za-z])| [:;]")
"""Citations, a name with its value, a number with its unit, and French punctuation."""
_COLOURS = {"pass": "32", "warn": "33", "open": "35", "fail": "1;31", "heading": "1"}


def printable(text: str) -> str:
    """A user's text without control characters, which a terminal would obey."""
    return text if text.isprintable() else "".join(c if c.isprintable() else " " for c in text)


def wrapped(text: str, margin: str, hanging: str | None = None) -> list[str]:
    """Lines after the first start with `hanging`, or else two columns further in."""
    hanging = f"{margin}  " if hanging is None else hanging
    width = max(WIDTH, len(hanging) + WIDTH * 2 // 3)
    glued = _UNBROKEN.sub(lambda found: found[0].replace(" ", "\u00a0"), printable(text))
    lines = textwrap.wrap(glued, width, initial_indent=margin, subsequent_indent=hanging, break_on_hyphens=False)
    return [line.replace("\u00a0", " ") for line in lines]


def painted(text: str, style: str, colour: bool) -> str:
    """`style` is a status, or `heading`."""
    return f"\x1b[{_COLOURS[style]}m{text}\x1b[0m" if colour else text
