"""What titles, captions and footnotes say of the rows: their storey, and facts such as `h = 28 cm, C30/37`."""

import re
from typing import Any, NamedTuple

from checker.project.readers.files.grid import Line
from checker.project.readers.schedules.compounds import Compounds, Facts
from checker.project.readers.schedules.lexicon.headers import Headers, facts_in, is_compound
from checker.project.readers.schedules.lexicon.storeys import is_storey, storey_in
from checker.project.readers.schedules.lexicon.terms import data
from checker.project.readers.schedules.lexicon.wording import has, phrases, telling_words, without_editions, wording
from checker.project.readers.sheets.cells import Cells
from checker.project.readers.sheets.table import Table, text_of
from checker.project.readers.vocabulary import is_unit
from rules.language.values import read_value
from units import NotationError, parse_quantity, parse_unit
from units.language import tr

_CUTS = re.compile(r"\s*[=:]\s*|\s+")
_MAX_TEXT = 400


def is_storey_high(text: str) -> bool:
    """Whether a bare `h` of this value is rather the height of a storey."""
    millimetre = parse_unit("mm")
    try:
        return parse_quantity(text, millimetre).value > parse_quantity(data()["thickest"], millimetre).value
    except NotationError:
        return False


def _limits_nothing(phrase: str) -> bool:
    """Return whether a phrase, such as `Sichtbeton`, leaves what the rest of its text states true for all rows."""
    is_harmless = all(has(word, "harmless") for word in telling_words(phrase))
    return is_harmless and not has(phrase, "denial") and not any(map(str.isdigit, phrase))


class Said(NamedTuple):
    storey: str
    facts: Facts
    """Only if the rest of the text is harmless, as it may limit what these say."""
    names_facts: bool


class Statements:
    def __init__(self, headers: Headers) -> None:
        self.headers, self.symbols = headers, headers.vocabulary.symbols
        self.cells = Cells(headers.vocabulary, "", tuple)
        self.compounds = Compounds(self.cells)
        self.alone = tuple(name for name in data()["stated_alone"] if name in self.symbols)

    def _named(self, name: str, value: str) -> Facts:
        heading = self.headers.resolve(name)
        if not heading or heading.kind or len(heading.names) > 1 or (len(name) == 1 and is_storey_high(value)):
            return {}
        (target,) = heading.names
        if not facts_in(target) or not set(facts_in(target)) <= {*self.alone, *data()["stated"]} or "." in target:
            return {}
        try:
            if is_compound(target):
                facts: Facts = self.compounds.converter(target, name, heading.unit)(value)
            else:
                facts = {target: self.cells.fact(self.symbols[target], heading.unit)(value)}
            return facts if all(read_value(self.symbols[n], v) is not None for n, v in facts.items()) else {}
        except NotationError:
            return {}

    def facts_of(self, part: str) -> Facts:
        """Return the facts of a phrase such as `h = 28 cm` or `C30/37`."""
        if facts := self.compounds.choices(part, self.alone):
            return facts
        cuts = list(_CUTS.finditer(part))[:6]
        return next(filter(None, (self._named(part[: cut.start()], part[cut.end() :]) for cut in cuts)), {})

    def choice_in(self, phrase: str) -> Facts:
        """Return the choice or flag that a phrase such as `Prestressed: yes` names and gives."""
        name, _, word = phrase.replace(":", " ").replace("=", " ").rpartition(" ")
        heading = None if is_storey(phrase) else self.headers.vocabulary.heading(name)
        symbols = [
            self.symbols[n] for n in (heading.names if heading else ()) if self.headers.vocabulary.is_discrete(n)
        ]
        words = {symbol.name: self.headers.vocabulary.word(symbol, word) for symbol in symbols}
        return {n: w for n, w in words.items() if w in ("yes", "no", *self.symbols[n].choices)}

    def read(self, text: str) -> Said:
        rest, years = without_editions(text[:_MAX_TEXT])
        storey, facts, is_whole = "", Facts(), len(text) <= _MAX_TEXT
        for year in years:
            edition = self.compounds.choice(year, (wording()["edition_fact"],))
            is_whole = is_whole and bool(edition) and len(years) == 1
            facts |= edition
        for part in phrases(rest):
            # The storey may run into the first fact, as in `EG: h = 28 cm`.
            cuts = (cut for cut in reversed(list(_CUTS.finditer(f"{part} "))) if is_storey(part[: cut.start()]))
            if not storey and (cut := next(cuts, None)):
                storey, part = " ".join(part[: cut.start()].rstrip(":").split()), part[cut.end() :]
            found = self.facts_of(part) if part else {}
            is_whole = is_whole and bool(found or _limits_nothing(part)) and found.keys().isdisjoint(facts)
            facts |= found
        return Said((storey if is_whole else "") or storey_in(text), facts if is_whole else {}, bool(facts))

    def edge_in(self, text: str) -> Facts:
        """A group of edge columns, however it is worded, must not be taken for interior ones."""
        found = {
            self.compounds.choice(word, ("position",)).get("position")
            for word in re.findall(r"[^\W\d_]{3,}", text[:200])
        }
        return next(({"position": word} for word in ("edge", "corner") if word in found), {})

    def is_caption(self, text: str) -> bool:
        said = self.read(text)
        return said.names_facts or is_storey(text) or bool(said.storey and len(text.split()) > 2)


class Context:
    """For each row of a table, the storey and the facts that stand round it."""

    def __init__(self, table: Table, statements: Statements, defaults: dict[str, Any]) -> None:
        self.table, self.statements, self.defaults = table, statements, defaults
        self.common: Facts = {}
        self.spans: list[tuple[int, str, Facts]] = []
        """From which row on a storey and facts hold."""
        self.units: dict[str, str] = {}
        """Those that a title or footnote gives, each with its place."""
        self.captions: list[tuple[int, Line, Said]] = []
        """Each with the number of the rows before it. A title that names the first rows' storey is among them."""
        self.unread: list[Line] = []

    def _take(self, line: Line, facts: Facts) -> Facts:
        place = self.table.block.grid.place(line.row)
        if facts:
            values = "; ".join(f"{self.table.reading.vocabulary.title(name)} {value}" for name, value in facts.items())
            self.table.reading.tell(
                place, tr("taken from this text, for rows that do not say otherwise: {values}", values=values)
            )
        return facts

    def _for_all(self, line: Line, said: Said) -> bool:
        """A title or footnote. The defaults go before it."""
        if not said.facts or not said.facts.keys().isdisjoint(self.defaults):
            return False
        if differing := [name for name, value in said.facts.items() if self.common.get(name, value) != value]:
            message = tr(
                "another title or footnote gives another value. Give each row its own",
            )
            self.table.reading.note(self.table.block.grid.place(line.row), message, differing[0])
        self.common |= self._take(line, said.facts)
        return True

    def read(self, titles_name_it: bool) -> list[Line]:
        """Read the texts round the table, and return the titles that gave nothing."""
        table, read = self.table, self.statements.read
        storey = storey_in(table.block.title)
        if titles_name_it and "position" not in self.defaults:
            self.common = self.statements.edge_in(table.block.title)
        for line in (*table.titles, *table.footnotes):
            stated = re.findall(data()["stated_unit"], text_of(line), re.IGNORECASE | re.VERBOSE)
            self.units |= dict.fromkeys(filter(is_unit, stated), table.block.grid.place(line.row))
        captions = [(number, line, read(text_of(line))) for number, line in table.captions]
        titles = [(line, read(text_of(line))) for line in table.titles]
        has_storeys = any(said.storey or "position" in said.facts for _, _, said in captions)
        named = [(line, said) for line, said in titles if said.storey or (table.captions and "position" in said.facts)]
        if named and (has_storeys or (titles_name_it and (not storey or table.follows))):
            titles.remove(named[-1])
            captions.insert(0, (0, *named[-1]))
        mute = [line for line, said in titles if not self._for_all(line, said)]
        self.captions, unread = captions, self.unread
        self.spans, start, facts = [(0, storey, {})], 0, Facts()
        for number, line, said in captions:
            # A new caption ends what the last one stated, unless it only names a group of columns.
            goes_on = not said.storey and (number == start or said.facts.keys() == {"position"})
            taken = self._take(line, said.facts or self.statements.edge_in(text_of(line)))
            facts = (facts if goes_on else {}) | taken
            start, storey = number, said.storey or storey
            self.spans.append((number, storey, facts))
            if not said.facts and not is_storey(text_of(line)):
                unread.append(line)
        for line in table.footnotes:
            said = read(text_of(line))
            if said.storey or "position" in said.facts or not self._for_all(line, said):
                unread.append(line)
        return mute

    def by_row(self) -> tuple[list[str], list[Facts]]:
        storeys: list[str] = []
        facts: list[Facts] = []
        ends = [*(start for start, _, _ in self.spans[1:]), len(self.table.rows)]
        for (start, storey, stated), end in zip(self.spans, ends, strict=True):
            storeys += [storey] * (end - start)
            facts += [self.common | stated] * (end - start)
        return storeys, facts
