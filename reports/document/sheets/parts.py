"""Which parts the packs want on an entry's sheet, and what the other modules of a sheet share."""

from collections.abc import Iterable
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
def as_one(texts: tuple[str, ...]) -> str:
    """`Depth in x, y` for texts that differ in their last word only. Empty if they differ in more."""
    split = [text.split(" ") for text in dict.fromkeys(texts)]
    if len(split) > 1 and not all(len(words) > 1 and words[:-1] == split[0][:-1] for words in split):
        return ""
    return " ".join(split[0]) + "".join(f", {words[-1]}" for words in split[1:])


def merged(texts: Iterable[str], between: str = "; ") -> str:
    """Each text once, and neighbours that differ in their last word only as one."""
    runs: list[tuple[str, ...]] = []
    for text in dict.fromkeys(filter(None, texts)):
        if runs and as_one((*runs[-1], text)):
            runs[-1] += (text,)
        else:
            runs.append((text,))
    return between.join(map(as_one, runs))


def clause_of(setter: Typesetter, rule: str, clause: str | None = None) -> str:
    described = setter.record["rules"][rule]
    cited = setter.words.cited(clause or described["clause"])
    return cited and f"{cited}{MARKS.get(described.get('evidence', ''), '')}"
