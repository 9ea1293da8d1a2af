"""What a text or the name of a layer says of bars. Offices count the four layers from the bottom, as 1. to 4. Lage."""

import re
from typing import NamedTuple

from checker.building.items import BAR_SIZES
from checker.building.model import LAYERS
from rules.language.values import read_bars
from units import Bars, NotationError

_WORDS = {
    "bars": r"bewehr|\bbew\b|armierung|\barm\b|rebar|reinf|\brft\b|armatur|ferraill|\bferr[io]\b|zulage|\bbars?\b|"
    r"\blagen?\b|nappe|\bstrat[oi]\b",
    "bottom": r"\b(unten|untere[nrs]?|bottom|bot|btm|lower|bas|dessous|sotto|inf([ée]rieure?s?|erior[ei])?)\b",
    "top": r"\b(oben|obere[nrs]?|top|upper|haut|dessus|sopra|sup([ée]rieure?s?|erior[ei])?)\b",
    "crosswise": r"\b(kreuzweise|(in )?beiden? richtungen|(each|both) (ways?|directions)|ew|(dans les )?deux sens|"
    r"crois[ée]e?s?|incrociat[aeio]|(nelle )?due direzioni)\b|#",
    "mesh": r"\b(grund(netz|bewehrung|armierung)|netz|(basic )?mesh|treillis|rete|(de|di) base|g[ée]n[ée]rale?s?)\b",
    "everywhere": r"\b([üu]e?berall|throughout|everywhere|partout|ovunque)\b",
    "other": r"b[üu]e?gel|stirrup|\blinks?\b|u-bars?|[ée]trier|[ée]pingle|staff[ae]|anschluss|starter|attente|"
    r"distanz|korb|k[öo]e?rbe|d[üu]e?bel|durchstanz|w(a|ä|ae)nd|wall|\bmurs?\b|paret|unterz[uü]g|beam|sommier|treppe|stair",
    "exception": r"\b(nur|(an)?statt|anstelle|ersetzt|entf[äa]e?llt|ohne|kein\w*|ausser|only|instead|replaces?|except|"
    r"omit\w*|no|not|seulement|lieu|remplace|sauf|sans|solo|invece|tranne|senza|"
    r"total[e]?|(ins)?gesamt|in[ck]l\w*|einschl\w*|compris\w*|compres\w*)\b",
    "filler": r"\b(bewehrung|armierung|reinforcement|armatur[ae]s?|nappes?|lagen?|layers?|lits?|strat[oi]|bars|"
    r"b[0-9]{3}[abc]?|und|and|et|e|je|in|en|dans|le|selon|richtung|direction|direzione|dir|sens|senso)\b",
}
_NUMBER = r"[0-9]+(?:[.,][0-9]+)?"
_SIGN = r"(?:[Øø⌀∅φΦϕ]|%%c|\bphi|(?<![a-z])HA|(?<![a-z])d(?=[0-9]+\s*[/@]))"
_BARS = re.compile(
    rf"(?:(?P<groups>[0-9]+\s*[x×*]\s*(?=[0-9]))?(?<![0-9.,])(?P<count>[0-9]+)\s*(?:[x×]|stk\.?|pcs?\.?)?\s*)?"
    rf"{_SIGN}\s*(?P<diameter>[0-9]+)\s*(?:mm\b)?"
    rf"(?:[\s,]*(?:[/@-]|/?\s*[seatp]\s*=|c/c|alle|tous les|passo)\s*(?P<spacing>{_NUMBER})\s*(?P<unit>[cm]m\b)?)?",
    re.IGNORECASE,
)
_LENGTH = re.compile(rf"\b(?:l|lg|länge)\.?\s*[=:]\s*({_NUMBER})\s*(mm|cm|m)?\b", re.IGNORECASE)
_MARK = re.compile(r"\b(?:pos|rep|nr|mark)\.?\s*[0-9]+\w?|\([0-9]+\)", re.IGNORECASE)
_PLACE = r"(?<![0-9])[1-4](?![0-9])(?:\.|st|nd|rd|th|[èe]re|[èe]me|e|°|o)?"
_PLACES = rf"{_PLACE}(?:\s*(?:[+/&,-]|und|u\.|and|et|e)\s*{_PLACE})*"
_LAYER = r"(?:lagen?|layers?|nappes?|lits?|strat[oi])\b"
_ORDINALS = re.compile(rf"{_PLACES}\s*{_LAYER}|\b{_LAYER}\s*(?![1-4]\s*{_SIGN}){_PLACES}", re.IGNORECASE)
_IN_CM = 50.0
"""No bars lie closer than this many mm, so a smaller spacing is one in cm."""
_FACTORS = {"mm": (1.0,), "cm": (10.0,), "m": (1000.0,), "": (1.0, 10.0, 1000.0)}


class Where(NamedTuple):
    """Which layers of bars are meant. What is empty is not said."""

    faces: frozenset[str] = frozenset()
    axes: frozenset[str] = frozenset()
    ordinals: frozenset[int] = frozenset()

    @classmethod
    def of(cls, layers: list[str]) -> "Where":
        return cls(frozenset(layer[:-2] for layer in layers), frozenset(layer[-1] for layer in layers))

    @property
    def layers(self) -> list[str]:
        return [layer for layer in LAYERS if layer[:-2] in self.faces and layer[-1] in self.axes]

    def filled_from(self, other: "Where") -> "Where":
        """Return it with what only the other says, where that leaves no choice."""
        return Where._make(own or (more if len(more) == 1 else own) for own, more in zip(self, other, strict=True))

    def within(self, other: "Where") -> "Where | None":
        """Return what both say together, or None if they contradict each other."""
        if any(own and more and not own & more for own, more in zip(self, other, strict=True)):
            return None
        return Where._make(own & more or own | more for own, more in zip(self, other, strict=True))


class Said(NamedTuple):
    """One statement of a text."""

    words: str
    where: Where
    bars: Bars | None
    """None unless it gives one plausible diameter with its spacing, and makes no exception."""
    named: tuple[Bars, ...]
    """All that it mentions."""
    number: int | None
    lengths: tuple[float, ...]
    """The readings of the bars' length in mm. There are several if it has no unit."""
    is_mesh: bool
    """Whether it speaks of a mesh, and has no word that may tie it to a place."""
    is_layer: bool
    """Whether it speaks of a layer as such, and has no such word either."""
    is_other: bool
    """Whether it speaks of stirrups, or of the bars of another member."""


def _has(topic: str, text: str) -> bool:
    return re.search(_WORDS[topic], text, re.IGNORECASE) is not None


def _where(text: str, ordinals: str) -> Where:
    numbers = {int(digit) for digit in re.findall("[1-4]", ordinals)}
    numbers |= {2, 3} if re.search(r"1\W*-\s*4", ordinals) else set()
    counted = {"bottom" if number < 3 else "top" for number in numbers}
    faces = {face for face in ("bottom", "top") if _has(face, text)}
    if faces and counted - faces:
        # Some offices count the layers of each face by themselves.
        numbers = {number + 2 for number in numbers} if counted == {"bottom"} else set()
    axes = set(re.findall(r"(?<![^\W\d])[xy](?![^\W\d])", text.lower()))
    if _has("crosswise", text) or {1, 2} <= numbers or {3, 4} <= numbers:
        axes = {"x", "y"}
    return Where(frozenset(faces or counted), frozenset(axes), frozenset(numbers))


def _spaced(name: str) -> str:
    """Return a layer's name as words, without that of an external reference before it."""
    return re.sub(r"_|(?<=[a-zäöü])(?=[A-ZÄÖÜ0-9])", " ", re.split(r"\||\$[0-9]+\$", name)[-1])


def is_about_bars(name: str) -> bool:
    return _has("bars", _spaced(name)) and not _has("other", _spaced(name))


def where_of_layer(name: str) -> Where:
    """A bare number counts the layers only beside a face, since it may as well be that of a storey."""
    text = _spaced(name)
    if short := re.search(r"\b([BT]) ?([12])\b", text):
        return _where("", {"B1": "1", "B2": "2", "T2": "3", "T1": "4"}[short[1] + short[2]])
    last = re.search(r"(?<![0-9])[1-4]$", text) if _has("bottom", text) or _has("top", text) else None
    return _where(text, " ".join(_ORDINALS.findall(text)) or (last[0] if last else ""))


def holds_bars(name: str) -> bool:
    """Return whether a layer's name speaks of the bars at one face of a slab."""
    return is_about_bars(name) and len(where_of_layer(name).faces) == 1


def _bars(found: re.Match[str]) -> Bars | None:
    if not found["spacing"]:
        return None
    spacing = float(found["spacing"].replace(",", "."))
    unit = (found["unit"] or ("cm" if spacing < _IN_CM else "mm")).lower()
    try:
        return read_bars(BAR_SIZES, f"Ø{found['diameter']}/{spacing:g} {unit}")
    except NotationError:
        return None


def _said(words: str) -> Said | None:
    ordinals = " ".join(_ORDINALS.findall(words))
    rest = _MARK.sub(" ", _ORDINALS.sub(" ", words))
    if not (found := list(_BARS.finditer(rest))):
        return None
    named, lengths = tuple(filter(None, map(_bars, found))), _LENGTH.findall(rest)
    varies = re.match(r"\s*[/+–-]\s*[0-9]", rest[found[0].end() :])
    rest = _LENGTH.sub(" ", _BARS.sub(" ", rest))
    where, count = _where(rest, ordinals), int(found[0]["count"]) if found[0]["count"] else None
    is_plain = (
        len(found) == len(named) == 1
        and len(lengths) < 2
        and not (varies or found[0]["groups"] or _has("exception", rest))
    )
    known = "|".join(_WORDS[topic] for topic in ("mesh", "everywhere", "bottom", "top", "crosswise", "filler"))
    is_placeless = not (count or lengths or re.search(r"[^\W_xy]", re.sub(known, " ", rest.lower())))
    if _has("mesh", rest) and not (where.axes or where.ordinals):
        where = where._replace(axes=frozenset("xy"))
    readings = (float(n.replace(",", ".")) * factor for n, unit in lengths for factor in _FACTORS[unit.lower()])
    is_mesh = is_placeless and (_has("mesh", rest) or _has("everywhere", rest))
    bars = named[0] if is_plain and count != 0 else None
    is_layer = is_placeless and re.search(rf"\b{_LAYER}", words, re.IGNORECASE) is not None
    text = " ".join(words.split())
    return Said(text, where, bars, named, count, tuple(readings), is_mesh, is_layer, _has("other", rest))


def statements_in(text: str) -> list[Said]:
    """Return what a text says of bars. Its lines are one statement, unless several of them give bars."""
    parts = []
    for part in text[:2000].split(";"):
        lines = part.splitlines()
        parts += lines if sum(bool(_BARS.search(line)) for line in lines) > 1 else [part]
    return list(filter(None, map(_said, parts)))
