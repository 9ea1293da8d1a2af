"""The section `mapping` of a project: what the columns of a foreign schedule hold.

    mapping:
      Last: {fact: V_d, unit: kN}
      Fz [kN]: {fact: V_d, sign: -1}
      Typ: {fact: position, words: {I: interior, R: edge}}
      Gewicht: ignore
      Erde 30 cm: ignore
      Lasten auf Gebrauchsniveau: characteristic

A key is a header, with or without its unit. Beside a fact's name, `fact` may be `id`, `floor`, `case`, `claimed V_Rd`,
`size` (30/40 or Ø35), `reinforcement` (a designation), `panel` (200/200/55), `l_x/l_y` (two values in one cell) or
`c_top+c_bottom` (one value for both). A key may also be a text of the table that a finding quotes, with its answer.
"""

import re
from collections.abc import Callable, Mapping
from typing import Any, NamedTuple

from checker.project.readers.vocabulary import (
    ASIDE,
    PANEL,
    REINFORCEMENT,
    SIZE,
    Heading,
    Vocabulary,
    is_unit,
    without_unit,
)
from checker.project.readers.words import meanings
from checker.source import Path
from rules.language.problems import suggestion
from units import quoted
from units.language import tr

SIGNS = {"+1": 1, "1": 1, "+": 1, "-1": -1, "−1": -1, "-": -1}
KEYS = ("fact", "unit", "sign", "words")
IGNORE = "ignore"
COMPOUNDS = {"size": SIZE, "reinforcement": REINFORCEMENT, "panel": PANEL}
ANSWERS = {"force_text": "forces_are", "joined_moments": "moment_axes"}
"""By the fact that quotes a text, the fact whose choices answer it. Any text may also be answered with `ignore`."""
BARS_UNITS = ("mm", "mm/cm")
"""The units in which the diameter and the spacing of bars may be written."""


class Mapped(NamedTuple):
    heading: Heading
    sign: int = 1
    words: Mapping[str, str] = {}


def _key(header: str) -> str:
    return "".join(header.split())


class ColumnMapping:
    """The valid entries of a section."""

    def __init__(self, entries: Mapping[str, Mapped] | None = None, answers: Mapping[str, str] | None = None) -> None:
        self.entries = {_key(header): entry for header, entry in (entries or {}).items()}
        self.answers = {_key(text): word for text, word in (answers or {}).items()}

    def answer(self, text: str) -> str:
        """Return what the user says of a text of the table: `ignore`, a choice, or nothing."""
        entry = self.entries.get(_key(text))
        return IGNORE if entry and entry.heading.names == (ASIDE,) else self.answers.get(_key(text), "")

    def of(self, header: str) -> Mapped | None:
        if not self.entries:
            return None
        return self.entries.get(_key(header)) or self.entries.get(_key(without_unit(header)[0]))


def _target(text: str, vocabulary: Vocabulary) -> Heading | None:
    if vocabulary.is_nameable(text) or text in ("id", "floor", "case"):
        return Heading((text,))
    if text in COMPOUNDS:
        return Heading((COMPOUNDS[text],))
    if IGNORE in meanings("mapping", text):
        return Heading((ASIDE,))
    parts = [vocabulary.symbols.get(part.strip()) for part in re.split("[/+]", text)]
    if len(parts) == 2 and all(part and part.type in ("number", "bars") for part in parts):
        return Heading((_key(text),))
    heading = vocabulary.heading(text)
    return heading if heading and len(heading.names) == 1 else None


def _entry(raw: Any, vocabulary: Vocabulary) -> Mapped | str:
    """Or else what is wrong with it."""
    raw = {"fact": raw} if isinstance(raw, str) else raw
    if not isinstance(raw, dict) or raw.keys() - set(KEYS) or not isinstance(raw.get("fact"), str):
        return tr("must be 'ignore', or hold 'fact' and perhaps 'unit', 'sign' and 'words'")
    if not (heading := _target(raw["fact"].strip(), vocabulary)):
        cure = suggestion(raw["fact"], vocabulary.symbols, tr("docs/reference/facts.md lists the names"))
        return tr("{name} is not a known fact. {cure}", name=quoted(raw["fact"]), cure=cure)
    unit, words = str(raw.get("unit") or heading.unit).strip(), raw.get("words") or {}
    if unit and not is_unit(unit):
        return tr("{unit} is not a known unit. Name the one in which the column's numbers are", unit=quoted(unit))
    if (sign := SIGNS.get(str(raw.get("sign") or "+1").strip())) is None:
        return tr("its sign must be +1, or -1 to reverse the column's")
    if not isinstance(words, dict) or any(isinstance(word, dict | list) for word in words.values()):
        return tr("its words must say what each value stands for, as {{R: edge}}")
    meant = {str(word).strip(): str(value or "") for word, value in words.items()}
    return Mapped(heading._replace(unit=unit, foreign=True), sign, meant)


def read_mapping(raw: Any, vocabulary: Vocabulary, note: Callable[[Path, str], None]) -> ColumnMapping:
    """`note` is told each mistake, with its path in the section."""
    if raw is not None and not isinstance(raw, dict):
        note((), tr("must list headers, each with 'ignore' or with its fact and unit"))
    entries, answers = {}, {}
    choices = {word for name in ANSWERS.values() for word in vocabulary.symbols[name].choices}
    for header, written in raw.items() if isinstance(raw, dict) else ():
        if isinstance(written, str) and (words := choices.intersection(meanings("choices", written))):
            answers[str(header)] = words.pop()
        elif isinstance(entry := _entry(written, vocabulary), str):
            note((header,), entry)
        else:
            entries[str(header)] = entry
    return ColumnMapping(entries, answers)
