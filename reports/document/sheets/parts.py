"""Which parts the packs want on an entry's sheet, and what the other modules of a sheet share."""

from functools import lru_cache

from reports.document.lines import Typesetter
from reports.record.types import Entry, Record, SheetPart

MARKS = {"second-hand": "†", "interpreted": "‡"}
"""They follow the clause of a rule that no source states."""


def _meets(entry: Entry, name: str, words: list[str]) -> bool:
    shown = entry["values"].get(name)
    word = shown["value"] if shown else entry.get("input", {}).get(name)
    return word is not None and not set(words).isdisjoint(str(word).split(", "))


def parts_of(record: Record, entry: Entry) -> list[SheetPart]:
    return [part for part in record.get("sheets", ()) if all(_meets(entry, *pair) for pair in part["when"].items())]


@lru_cache(maxsize=4096)
def clause_of(setter: Typesetter, rule: str, clause: str | None = None) -> str:
    described = setter.record["rules"][rule]
    cited = setter.words.cited(clause or described["clause"])
    return cited and f"{cited}{MARKS.get(described.get('evidence', ''), '')}"
