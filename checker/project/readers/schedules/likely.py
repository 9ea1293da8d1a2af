"""What an unknown column may hold. A name is offered only if it is likely, and fits the column's unit and values."""

import difflib
from collections.abc import Iterator, Sequence

from checker.project.readers.mapping import BARS_UNITS, COMPOUNDS
from checker.project.readers.reading import Likely
from checker.project.readers.schedules.compounds import SIDE, Compounds, is_size
from checker.project.readers.schedules.lexicon.headers import Headers, facts_in, is_compound
from checker.project.readers.schedules.lexicon.terms import named_by, terms_in
from checker.project.readers.sheets.cells import Cells
from checker.project.readers.vocabulary import SIZE, is_unit, without_unit
from checker.project.readers.words import fold, words
from rules.language.values import read_value
from units import NotationError, alternatives, parse_unit, quoted
from units.language import tr

_PUBLIC = {name: public for public, name in COMPOUNDS.items()}
_NEAR = 0.85
_MOST = 5


def _misspelt(name: str, headers: Headers) -> list[tuple[str, str]]:
    """Facts of which a title or name is nearly this one, each with that title."""
    facts = [s for s in headers.vocabulary.symbols.values() if s.entry.is_input and not s.entry.supplied]
    known = {
        fold(title): (symbol.name, title)
        for symbol in facts
        for title in (*symbol.entry.title.values(), *words()["facts"].get(symbol.name, ()), symbol.name)
    }
    return [known[near] for near in difflib.get_close_matches(fold(name[:80]), known, 1, _NEAR) if len(near) > 3]


def _by_values(texts: Sequence[str], headers: Headers) -> Iterator[str]:
    """Facts whose values are too peculiar to fit by chance."""
    if texts and all(map(is_size, texts)) and not all(text[0].isalpha() and "/" in text for text in texts):
        yield SIZE
    for name, symbol in headers.vocabulary.symbols.items():
        is_telling = (
            symbol.type == "choice" and all(len(text) > 3 for text in texts) and "provided" not in symbol.choices
        )
        if symbol.entry.is_input and (is_telling or (symbol.type == "bars" and symbol.entry.group == "bars")):
            yield from [name] if texts and not headers.vocabulary.is_plain_word(texts) else []


def _fits(name: str, unit: str, texts: Sequence[str], headers: Headers) -> bool:
    symbols, cells = headers.vocabulary.symbols, Cells(headers.vocabulary, "", tuple)
    try:
        if is_compound(name):
            rows = list(map(Compounds(cells).converter(name, "", unit), texts))
        else:
            rows = [{name: value} for value in map(cells.fact(symbols[name], unit), texts)]
        for fact, value in (pair for row in rows for pair in row.items()):
            read_value(symbols["a_x" if fact == SIDE else fact], value)
    except NotationError:
        return False
    return True


def fitting(name: str, unit: str, texts: Sequence[str], headers: Headers) -> Likely | None:
    """The fact with the units in which the values suit it, if there are any."""
    symbol = headers.vocabulary.symbols.get((facts_in(name) or ["a_x" if name == SIZE else ""])[0])
    if "." in name or (symbol is None and is_compound(name) and name not in _PUBLIC):
        return None
    has_unit = is_unit(unit) and parse_unit(unit).dimension
    if symbol is None or symbol.type not in ("number", "bars"):
        return None if has_unit or (symbol and not _fits(name, "", texts, headers)) else Likely(_PUBLIC.get(name, name))
    offered = (unit,) if is_unit(unit) else BARS_UNITS if symbol.type == "bars" else alternatives(symbol.unit) or ("",)
    units = [one for one in offered if _fits(name, one, texts, headers)]
    return Likely(_PUBLIC.get(name, name), tuple(filter(None, units))) if units else None


def likely(header: str, unit: str, texts: Sequence[str], headers: Headers) -> tuple[Likely, ...]:
    name = without_unit(header)[0]
    terms = terms_in(name)
    # A characteristic load is no design load, however alike they look.
    if "characteristic" in terms:
        return ()
    by_words = [*named_by(name, "hints"), *named_by(name, loosely=True), *named_by(name, "hints", loosely=True)]
    if name[:1].isupper() and name[:1] != "D" and len(name) == 1:
        by_words = [fact for fact in by_words if fact != "diameter"]
    names = dict.fromkeys([*(fact for fact, _ in _misspelt(name, headers)), *by_words, *_by_values(texts, headers)])
    found = (fitting(fact, unit, texts, headers) for fact in names if headers.exists(fact))
    return tuple(filter(None, found))[:_MOST]


def unknown(header: str, candidates: Sequence[Likely], headers: Headers) -> str:
    """What to say of a name that is not understood."""
    said = tr("{header} is not a known fact.", header=quoted(header))
    titles = dict(_misspelt(without_unit(header)[0], headers))
    if candidates and (len(candidates) == 1 or candidates[0].fact in titles):
        return f"{said} " + tr("Did you mean {name}?", name=quoted(titles.get(candidates[0].fact, candidates[0].fact)))
    if candidates:
        return f"{said} " + tr("Its values would suit: {names}.", names=", ".join(one.fact for one in candidates))
    return f"{said} " + tr("docs/reference/facts.md lists the names.")
