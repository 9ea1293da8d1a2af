"""A reader with a pocket calculator: redoes the lines of a report from what is printed, and from nothing else.

It shares no code with the product. Its units are written out here.
"""

import math
import re
from html.parser import HTMLParser
from itertools import pairwise
from xml.etree.ElementTree import Element, SubElement

_UNITS = {"mm": 1, "cm": 10, "m": 1e3, "N": 1, "kN": 1e3, "MN": 1e6, "kNm": 1e6, "MPa": 1, "GPa": 1e3}
_UNITS |= {"kg": 1, "t": 1e3, "CHF": 1, "%": 0.01, "‰": 0.001, "°": math.pi / 180}
_POWERS = {"²": 2, "³": 3, "⁴": 4}
_FUNCTIONS = {name: getattr(math, name) for name in ("sqrt", "sin", "cos", "tan", "atan", "floor", "ceil", "inf")}
_FUNCTIONS |= {"min": min, "max": max, "abs": abs}
_SIGNS = {"−": "-", "·": "*", ";": ",", "⌊": "floor(", "⌈": "ceil(", "⌋": ")", "⌉": ")", "and": " and ", "or": " or "}
_SIGNS |= {"not": " not "}
_PYTHON = {"≤": "<=", "≥": ">=", "≠": "!=", "=": "=="}


class NeedsMore(Exception):
    """The line holds a construction, a word or an unknown, which no calculator can redo."""


class _Tree(HTMLParser):
    def __init__(self):
        super().__init__()
        self.open = [Element("page")]

    def handle_starttag(self, tag, attrs):
        element = SubElement(self.open[-1], tag, {name: value or "" for name, value in attrs})
        if tag not in ("meta", "br", "img", "wbr", "col"):
            self.open.append(element)

    def handle_endtag(self, tag):
        assert self.open.pop().tag == tag

    def handle_data(self, data):
        parent = self.open[-1]
        if len(parent):
            parent[-1].tail = (parent[-1].tail or "") + data
        else:
            parent.text = (parent.text or "") + data


def tree_of(html):
    """Fails if an element is not closed as it was opened."""
    parser = _Tree()
    parser.feed(html.decode() if isinstance(html, bytes) else str(html))
    assert len(parser.open) == 1
    return parser.open[0]


def of_class(tree, name):
    return [element for element in tree.iter() if name in element.get("class", "").split()]


def text_of(element):
    return " ".join("".join(element.itertext()).split())


def _factor(unit):
    above, _, below = unit.strip().partition("/")
    sides = [
        math.prod(_UNITS[part.rstrip("²³⁴")] ** _POWERS.get(part[-1], 1) for part in side.split("·") if part)
        for side in (above, below)
    ]
    return sides[0] / sides[1]


def _python(nodes):
    """MathML as a Python expression in N and mm."""
    parts, previous = [], None
    for node in nodes:
        text = (node.text or "").strip()
        if node.tag == "mn":
            parts.append("inf" if text == "∞" else f"({text.replace('−', '-')})")
        elif node.get("class") == "unit":
            factor = _factor(text)
            parts.append(f"({parts.pop()}*{factor})" if previous == "mn" else f"({factor})")
        elif node.tag == "mo":
            parts.append(_SIGNS.get(text, text))
        elif node.tag == "mrow" and node[0].text == "|":
            parts.append(f"abs({_python(node[1:-1])})")
        elif node.tag == "mrow":
            parts.append(_python(node))
        elif node.tag in ("mfrac", "msup"):
            parts.append(f"(({_python(node[0])}){'/' if node.tag == 'mfrac' else '**'}({_python(node[1])}))")
        elif node.tag == "msqrt":
            parts.append(f"sqrt({_python(node)})")
        elif text == "π":
            parts.append(repr(math.pi))
        elif text in _FUNCTIONS or (text in ("yes", "no") and parts[-1:] == ["→"]):
            parts.append(text)
        else:
            raise NeedsMore
        previous = node.tag
    return "".join(parts)


def _value(expression):
    return eval(expression, {"__builtins__": {}}, _FUNCTIONS)


def _last_digit(expression):
    """The worth of the last digit of a plain printed quantity."""
    found = re.fullmatch(r"\(?\(-?\d+(?:\.(\d+))?\)(?:\*([\d.e+-]+)\))?", expression)
    return 10.0 ** -len(found[1] or "") * float(found[2] or 1) if found else 0.0


def agree(redone, printed):
    """Within 0.5 %. The last digit counts only where it is worth less than 1 %, so that 2 is never taken for 1."""
    a, b, digit = _value(redone), _value(printed), _last_digit(printed)
    return abs(a - b) <= max(0.005 * abs(b), digit if digit < 0.01 * abs(b) else 1e-9)


def redo(numbers):
    """Whether a statement's numbers are right; None if there is nothing to work out. Raises NeedsMore."""
    line, _, answer = _python([node for row in numbers.findall("math") for node in row]).partition("→")
    if not line:
        return None
    if " and " in line or " or " in line or " not " in line:
        return _value("".join(_PYTHON.get(sign, sign) for sign in line)) == (answer == "yes")
    left, *rest = re.split("([<>≤≥])", line)
    sides = [[part for part in side.split("=") if part] for side in (left, *rest[1:])]
    checks = [agree(redone, printed) for side in sides for redone, printed in pairwise(side)]
    if rest:
        checks.append(_value(f"{sides[0][-1]}{_PYTHON.get(rest[0], rest[0])}{sides[1][-1]}"))
    return all(checks) if checks else None


_UNIT = r"(?:kNm|kN|MN|mm|cm|MPa|GPa|CHF|kg|N|m|t)[²³⁴]?"
_QUANTITY = re.compile(rf"(\d+(?:\.\d+)?)\s?({_UNIT}(?:/{_UNIT})?(?![a-z])|[%‰°])")


def _along_the_line(text):
    """A formula of a sheet as a Python expression in N and mm."""
    text = _QUANTITY.sub(lambda found: f"({found[1]}*{_factor(found[2])})", text)
    text = re.sub(r"\|([^|]*)\|", r"abs(\1)", re.sub(rf"\b{_UNIT}\b", lambda found: f"({_factor(found[0])})", text))
    signs = _SIGNS | {"√": "sqrt", "∞": "inf", "²": "**2", "³": "**3", "⁴": "**4"}
    return "".join(signs.get(letter, letter) for letter in text).strip()


def redo_sheet(cell):
    """Yields each statement with numbers in a cell of formulas, and whether they give its result."""
    pieces = [cell.text or ""]
    for part in cell:
        is_pi = part.text == "π"
        pieces += [{"sup": f"**({part.text})", "i": repr(math.pi) if is_pi else "§", "sub": "§"}[part.tag]]
        pieces.append(part.tail or "")
    for statement in re.split(r";\u2003|\n(?!\u2003)", "".join(pieces).replace("\u2060", "")):
        *_, numbers, result = ["§", *statement.partition("  (")[0].split("=")]
        if "§" not in numbers:
            numbers, result = (_along_the_line(" ".join(side.split())) for side in (numbers, result))
            # Where the units cancel, a long line is printed without them.
            bare = re.sub(r"\*[\d.e+-]+\)$", ")", result)
            yield (
                statement,
                agree(numbers, result) or (not _QUANTITY.search(statement.split("=")[-2]) and agree(numbers, bare)),
            )
