"""What all sheets rest on, said once: assumptions, readings of the sources, and the sources."""

import re
from collections.abc import Callable, Iterable, Sequence

from reports.document.front import names_of
from reports.document.lines import Typesetter
from reports.document.maths.inline import Rich, joined, prose
from reports.record.positions import Key, key_of
from reports.record.types import Entry, PackDescription, Plan
from reports.wording.messages import Wording, merged

_SQUARE = re.compile(r"(?<=m)2\b")
_NAMED = 8
"""More positions than this are counted, not named."""


def _with_positions(setter: Typesetter, entries: Sequence[Entry], said: Callable[[Plan], Iterable[str]]) -> list[Rich]:
    """Each statement once, with the positions that it concerns unless these are all."""
    by_plan = {plan: list(said(setter.record["plans"][plan])) for plan in {entry["plan"] for entry in entries}}
    places: dict[str, list[Key]] = {}
    for entry in entries:
        for text in by_plan[entry["plan"]]:
            places.setdefault(text, []).append(key_of(entry))

    def concerned(found: list[Key]) -> str:
        if len(set(found)) == len(entries):
            return ""
        counted = setter.words.say("basis.positions", count=len(found))
        return f" ({names_of(setter, found) if len(found) <= _NAMED else counted})"

    return [joined((*prose(text), concerned(found))) for text, found in places.items()]


def _stated(words: Wording, name: str, raw: str | None) -> str:
    return f"{words.fact(name)}{words.colon}{_SQUARE.sub('²', words.word(name, raw))}"


def defaults_of(setter: Typesetter, entries: Sequence[Entry]) -> list[Rich]:
    """What is taken to be absent stands in one item."""
    words, plans = setter.words, (setter.record["plans"][plan] for plan in dict.fromkeys(e["plan"] for e in entries))
    assumed = dict.fromkeys((i["fact"], i["value"]) for plan in plans for i in plan["assumptions"] if "fact" in i)
    lacking = [name for name, raw in assumed if raw == "none" and setter.record["symbols"][name]["type"] != "choice"]
    texts = [_stated(words, name, raw) for name, raw in assumed if name not in lacking]
    absent = merged(sorted(map(words.symbol, lacking)))
    key = "basis.none_beside_plan" if setter.record.get("floors") else "basis.none"
    return [prose(text) for text in (*texts, absent and words.say(key, names=absent)) if text]


def assumptions_of(setter: Typesetter, entries: Sequence[Entry]) -> list[Rich]:
    def said(plan: Plan) -> Iterable[str]:
        rules = (setter.record["rules"][item["rule"]] for item in plan["assumptions"] if "rule" in item)
        return dict.fromkeys(setter.words.pick(rule["assumes"]) for rule in rules)

    return _with_positions(setter, entries, said)


def readings_of(setter: Typesetter, entries: Sequence[Entry]) -> list[Rich]:
    return _with_positions(setter, entries, lambda plan: (_stated(setter.words, *p) for p in plan["readings"].items()))


def sources_of(words: Wording, packs: Iterable[PackDescription]) -> list[str]:
    pairs = (pair for pack in packs for pair in pack["sources"].items())
    return list(dict.fromkeys(words.cited(title if short in title else f"{short}: {title}") for short, title in pairs))
