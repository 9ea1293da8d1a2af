"""Accounting for the free text of a table: each text is in line with a position, or is put to the user as a question.

A question is a text fact of the position, which `rules/input/tables.yaml` turns into an open finding.
"""

import json
import re
from collections.abc import Iterable, Iterator, Mapping, Sequence, Set
from functools import lru_cache
from typing import Any, NamedTuple

from checker.project.readers.mapping import ANSWERS, IGNORE
from checker.project.readers.reading import Reading
from checker.project.readers.schedules.captions import Statements, is_storey_high
from checker.project.readers.schedules.compounds import Facts
from checker.project.readers.schedules.lexicon.panels import names_panel, split_off
from checker.project.readers.schedules.lexicon.terms import terms_in
from checker.project.readers.schedules.lexicon.wording import (
    CaseKind,
    found,
    has,
    is_denied,
    phrases,
    qualifies_forces,
    says_design,
    says_unfactored,
    telling_words,
    without_editions,
    wording,
)
from checker.project.readers.schedules.merging import is_same
from checker.project.readers.schedules.panel_texts import Panels
from units import first_of, quoted
from units.language import tr

_LONGEST = 400
_MOST_CASES = 12


class Text(NamedTuple):
    """A text of a table, with the place at which it stands."""

    words: str
    place: str


class _Claim(NamedTuple):
    """What a phrase says of a position. Without a fact, no position is in line with it."""

    fact: str = ""
    values: tuple[Any, ...] = ()
    gives_way: bool = False
    """Whether it is a general statement, which does not concern a position that states the fact itself."""


class FreeText:
    """Puts the questions of one file's texts to its positions."""

    def __init__(self, reading: Reading, statements: Statements) -> None:
        self.reading, self.statements, self.symbols = reading, statements, statements.symbols
        self.claims = lru_cache(maxsize=4096)(lambda text, is_remark: tuple(self._claims(text, is_remark)))
        self.agrees = lru_cache(maxsize=4096)(self._agrees)
        self.panels = Panels(reading)
        self.answer = statements.headers.mapping.answer

    def _measures(self, phrase: str, is_remark: bool) -> Iterator[_Claim]:
        lengths = [f"{match[1]} {match[2]}" for match in found("length", phrase)]
        if has(phrase, "height") or (lengths and not is_remark and all(map(is_storey_high, lengths))):
            return
        for match in found("bare_thickness", phrase):
            yield _Claim("h", tuple(f"{match[1]} {unit}" for unit in ("mm", "cm", "m")))
        terms = terms_in(phrase)
        if len(lengths) == 1 and terms & {"slab", "thickness", "h"} and not terms & {"bars", "cover", "column"}:
            yield _Claim("h", (lengths[0],))
        elif lengths or has(phrase, "measure") or (is_remark and has(phrase, "size") and not has(phrase, "harmless")):
            stated = (self.statements.facts_of(word) for word in phrase.split())
            claims = [_Claim(name, (value,), not is_remark) for facts in stated for name, value in facts.items()]
            yield from claims if claims and not lengths else [_Claim()]

    def _topics(self, phrase: str, is_remark: bool) -> Iterator[_Claim]:
        yield from self._measures(phrase, is_remark)
        for topic in ("opening", "edge", "raft", "other"):
            if not is_denied(phrase, topic):
                agreeing = wording()["agrees"].get(topic, {"": ()})
                yield from (_Claim(name, tuple(values), topic == "edge") for name, values in agreeing.items())

    def _claims(self, text: str, is_remark: bool) -> Iterator[_Claim]:
        text, editions = without_editions(text)
        yield from (_Claim(wording()["edition_fact"], (year,)) for year in editions)
        if has(text, "edition", "other_edition"):
            yield _Claim()
        is_general = not is_remark and bool(self.statements.read(text).facts)
        for phrase in phrases(text):
            if facts := self.statements.facts_of(phrase) or self.statements.choice_in(phrase):
                yield from (_Claim(name, (value,), is_general) for name, value in facts.items())
            elif claims := list(self._topics(phrase, is_remark)):
                yield from (claim._replace(gives_way=claim.gives_way and not is_remark) for claim in claims)
            elif is_remark and not _is_harmless(phrase):
                yield _Claim()

    def _agrees(self, claim: _Claim, value: Any) -> bool:
        symbol = self.symbols[claim.fact]
        value = symbol.entry.default if value is None else value
        return value is not None and any(is_same(symbol, value, other) for other in claim.values)

    def _is_in_line(self, claim: _Claim, own: Facts, inherited: Mapping[str, Any]) -> bool:
        if claim.fact not in self.symbols:
            return False
        if claim.gives_way and claim.fact in own:
            return True
        value = own.get(claim.fact, inherited.get(claim.fact))
        if claim.fact == "position" and value is None:
            has_edges = any(name.startswith("edge_") for name in own)
            return has_edges != (claim.values == ("interior",))
        return not isinstance(value, list | dict) and self.agrees(claim, value)

    def ask(self, position: Facts, fact: str, texts: Iterable[Text]) -> None:
        """Quote the texts in a fact of the position, and add the answer if the mapping gives one for them."""
        texts = [text for text in texts if self.answer(text.words) != IGNORE]
        if not texts:
            return
        quotation = "; ".join(dict.fromkeys(" ".join(text.words.split()) for text in texts))
        position.setdefault(fact, quotation if len(quotation) <= _LONGEST else f"{quotation[:_LONGEST]}…")
        answers = {self.answer(text.words) for text in texts} - {""} or {self.answer(quotation)}
        if fact in ANSWERS and len(answers) == 1 and answers <= set(self.symbols[ANSWERS[fact]].choices):
            position.setdefault(ANSWERS[fact], *answers)
        for text in (text for text in texts if text.words not in self.reading.quoted_texts):
            self.reading.quoted_texts.add(text.words)
            if not self.answer(text.words):
                self.reading.tell(text.place, _how_to_answer(fact, text.words))

    def tell_of_unread(self, texts: Iterable[Text]) -> None:
        """Quote in a note each of these texts that no question has quoted."""
        for text in texts:
            if self.answer(text.words) == IGNORE:
                self.reading.tell(text.place, tr("ignored, as the mapping says: {text}", text=quoted(text.words, 300)))
            elif text.words not in self.reading.quoted_texts:
                self.reading.tell(text.place, tr("this text was not read: {text}", text=quoted(text.words, 300)))
            self.reading.quoted_texts.add(text.words)

    def question_titles(self, position: Facts, inherited: Mapping[str, Any], titles: Iterable[Text]) -> None:
        """Ask about the titles, captions and footnotes that state something which the position does not."""
        name = rf"(?<!\w){re.escape(str(position['id']))}(?!\w)"

        def is_open(title: Text) -> bool:
            claims = self.claims(title.words, False)
            if claims and not str(position["id"]).isdigit() and re.search(name, title.words):
                claims = tuple(claim._replace(gives_way=False) for claim in claims)
            return not all(self._is_in_line(claim, position, inherited) for claim in claims)

        self.ask(position, "unread_title", filter(is_open, titles))

    def question_remarks(
        self,
        position: Facts,
        inherited: Mapping[str, Any],
        remarks: Iterable[Text],
        doubts: Iterable[Text] = (),
    ) -> None:
        """Take a panel, an edge or an opening from a position's remarks, and ask about all that is not harmless.

        `doubts` are the position's other cells that must be asked about.
        """
        unread = list(doubts)
        for remark in (remark for remark in remarks if self.answer(remark.words) != IGNORE):
            rest, (sizes, others) = [], split_off(remark.words)
            unread += [remark for text in sizes if not self.panels.take(text, remark.place, position, inherited)]
            for phrase in phrases(others):
                if has(phrase, "steel_column") or ("panel_h" in position and names_panel(phrase)):
                    continue
                if not is_denied(phrase, "opening") and "has_openings" in self.symbols:
                    position["has_openings"] = "yes"
                    continue
                if (place := self.statements.facts_of(phrase).get("position")) in ("edge", "corner"):
                    position.setdefault("position", place)
                rest.append(phrase)
            claims = self.claims(", ".join(rest), True)
            unread += [remark] * (not all(self._is_in_line(claim, position, inherited) for claim in claims))
        self.ask(position, "unread_remark", unread)

    def question_forces(
        self,
        position: Facts,
        texts: list[Text],
        cases: Sequence[tuple[Facts, CaseKind]],
        vouched: Set[CaseKind],
        place: str,
    ) -> None:
        """Ask whether the forces are design values, if these texts doubt it or no load case is a design case.

        `vouched` are the kinds of case that a header, or the user's choice of cases, shows to be design cases.
        """
        kinds = {kind for _, kind in cases}
        are_actions = "design" not in kinds and (len(cases) > 1 or kinds != {"unknown"})
        if are_actions and not kinds <= vouched:
            texts = [*texts, Text(first_of([case["case"] for case, _ in cases], _MOST_CASES), place)]
        self.ask(position, "force_text", texts)
        for case, kind in cases if are_actions and "force_text" in position else ():
            # An action of unknown kind gets the greater load factor.
            if kind != "service":
                case.setdefault("load_action", "permanent" if kind == "permanent" else "variable")


def _is_harmless(phrase: str) -> bool:
    """Return whether a phrase of a remark denies a topic, or at least half of its words are known to be harmless."""
    words = telling_words(phrase)
    known = sum(has(word, "harmless", "room", "design", "height") for word in words)
    is_denial = has(phrase, "denial") and (len(words) == 1 or has(phrase, "opening", "edge", "raft", "other"))
    return is_denial or (known * 2 >= len(words) and not has(phrase, "denial")) or says_unfactored(phrase)


def on_unfactored_forces(texts: Iterable[Text], is_vouched: bool) -> list[Text]:
    """Return the texts that put the load factors in doubt.

    Unless a header or a load case vouches for design values, so does any text on the forces that is not understood.
    """
    texts = list(texts)
    is_vouched = is_vouched or any(says_design(text.words) for text in texts)
    return [text for text in texts if says_unfactored(text.words) or (not is_vouched and qualifies_forces(text.words))]


def _how_to_answer(fact: str, text: str) -> str:
    def entry(word: str) -> str:
        return f"mapping: {{{json.dumps(' '.join(text.split())[:_LONGEST], ensure_ascii=False)}: {word}}}"

    if fact == "force_text":
        return tr(
            "the forces may be single actions, or lack their load factors. To have them factored and combined, write "
            "{entry} in the project or in a file for --mapping. If they are design values, answer 'design' there",
            entry=entry("characteristic"),
        )
    if fact == "joined_moments":
        return tr(
            "the bars are turned against the plan. If the moments act about the plan's axes, write {entry} in the "
            "project. If they act about those of the bars, answer 'bars' there",
            entry=entry("plan"),
        )
    if fact == "unread_moments":
        return tr(
            "these columns hold moments, and were not read. Name them under 'forces' in 'reactions'. If they do not "
            "act on the slab, write {entry} in the project",
            entry=entry(IGNORE),
        )
    if fact == "unread_remark" and has(text, "at_beam", "at_cantilever", "at_step"):
        return tr(
            "this remark is compared with the floor's plan. If no plan shows it, enter what it says. Then write "
            "{entry} in the project or in a file for --mapping",
            entry=entry(IGNORE),
        )
    return tr(
        "this text may bear on the check, and was not read. Enter what it says, if anything. Then write {entry} in "
        "the project or in a file for --mapping",
        entry=entry(IGNORE),
    )
