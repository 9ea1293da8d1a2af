"""Diagnosis and remedies as plain sentences."""

from collections.abc import Iterable

from reports.record.types import Cause, Diagnosis, Entry, Record, Remedy, Written
from reports.wording.causes import fits, is_objected
from reports.wording.messages import Wording
from reports.wording.overview import value_of
from units import format_quantity, format_utilisation

_TITLES = 3
"""Findings that a remedy names, of each status."""
_OF_PLAN = "reach_x_plan"
"""A position has this symbol if the floor's plan gives its bars."""


def _values(words: Wording, values: dict[str, float]) -> str:
    return ", ".join(f"{words.short(name)} = {words.amount(name, value)}" for name, value in values.items())


def _names(words: Wording, names: Iterable[str]) -> str:
    return ", ".join(map(words.short, names))


def _stated(words: Wording, name: str, raw: object) -> str:
    return f"{words.short(name)}{' = ' if words.sign(name) else words.colon}{words.written(name, raw)}"


def _cause(record: Record, words: Wording, cause: Cause, settled: bool) -> str:
    if "slip" in cause:
        title = words.pick(record["advice"][cause["slip"]]["title"])
        if "changes" in cause:
            title += f" ({', '.join(_stated(words, *pair) for pair in cause['changes'].items())})"
    else:
        name = cause["reading"]
        title = words.say("advice.reading", fact=words.fact(name), word=words.word(name, cause["word"]))
    values = _values(words, cause["values"] | cause.get("telling", {}))
    line = words.say("advice.settled" if settled else "advice.cause", title=title, values=values)
    rest = _names(words, cause["unexplained"])
    return f"{line} {words.say('advice.unexplained', names=rest)}" if rest else line


def _caution(words: Wording, diagnosis: Diagnosis) -> str:
    """That the causes may fit by chance, and what would tell."""
    count = len(diagnosis["causes"])
    parts = [words.say("advice.several", count=count) if count > 1 else words.say("advice.by_chance")]
    if telling := diagnosis.get("telling"):
        key = "advice.tell_apart" if count > 1 else "advice.confirm"
        parts.append(words.say(key, names=_names(words, telling), values=_values(words, telling)))
    return " ".join(parts)


def diagnosis_lines(record: Record, entry: Entry, language: str, *, typed: bool = False) -> list[str]:
    """Where the claims of an entry first depart from our values, and what would reproduce them."""
    if not (diagnosis := entry.get("diagnosis")):
        return []
    words, first = Wording(record, language, typed=typed), diagnosis["first"]
    start = words.say("advice.first", fact=words.fact(first))
    if diagnosis["agreed"]:
        start += f" {words.say('advice.agreed', names=_names(words, diagnosis['agreed']))}"
    settled = diagnosis.get("settled", False)
    causes = [_cause(record, words, cause, settled) for cause in diagnosis["causes"]]
    if not causes:
        return [start, words.say("advice.no_cause")]
    return [start, *([] if settled else [_caution(words, diagnosis)]), *causes]


def _item_changes(words: Wording, name: str, before: list[Written], after: list[Written]) -> str:
    pairs = [(key, old[key], new[key]) for old, new in zip(before, after, strict=True) for key in new]
    changed = dict.fromkeys(f"{words.field(name, key)} {old} → {new}" for key, old, new in pairs if old != new)
    return f"{words.short(name)} ({', '.join(changed)})"


def _changes(words: Wording, remedy: Remedy) -> tuple[list[str], list[str]]:
    """The main changes, and those that follow from them. One that differs between load cases is only named."""
    main, following = list[str](), list[str]()
    texts: dict[str, list[object]] = {}
    for changes in (remedy["changes"], *remedy["cases"].values()):
        for name, text in changes.items():
            texts.setdefault(name, []).append(text)
    for name in dict.fromkeys([*remedy["before"], *texts]):
        (text, *others), before = texts[name], remedy["before"].get(name, [])
        if any(other != text for other in others):
            said = words.say("advice.by_case", name=words.short(name))
        elif text == "none":
            said = words.say("advice.without", name=words.short(name))
        elif isinstance(text, list):
            said = _item_changes(words, name, before, text)
        elif before:
            said = f"{words.short(name)} {words.written(name, before)} → {words.written(name, text)}"
        else:
            said = _stated(words, name, text)
        (main if name in remedy["before"] else following).append(said)
    return main, following


def remedy_in_short(record: Record, words: Wording, remedy: Remedy) -> str:
    """What changes, and the utilisation that comes of it."""
    names = filter(None, (remedy["remedy"], remedy.get("combined_with")))
    title = " + ".join(words.pick(record["advice"][name]["title"]) for name in names)
    used = [] if remedy["utilisation"] is None else [format_utilisation(remedy["utilisation"])]
    said = [", ".join(_changes(words, remedy)[0]), *(words.say("letter.used", utilisation=one) for one in used)]
    return f"{title} ({'; '.join(filter(None, said))})."


def remedy_line(record: Record, remedy: Remedy, language: str, *, typed: bool = False) -> str:
    """One remedy: what changes, what comes of it, and what remains."""
    words = Wording(record, language, typed=typed)
    described = [record["advice"][name] for name in (remedy["remedy"], remedy.get("combined_with")) if name]
    title = " + ".join(words.pick(one["title"]) for one in described)
    main, following = _changes(words, remedy)
    parts = [words.say("advice.remedy", title=title, changes=", ".join(main))]
    if remedy["utilisation"] is not None:
        parts.append(words.say("advice.utilisation", utilisation=format_utilisation(remedy["utilisation"])))
    if following:
        parts.append(words.say("advice.following", changes=", ".join(following)))
    assumes = " ".join(filter(None, (words.pick(one.get("assumes")) for one in described)))
    for name, shown in remedy["values"].items():
        assumes = assumes.replace(f"<{name}>", format_quantity(shown["value"], shown["unit"], 3))
    parts.append(assumes)
    lists = {status: [r["rule"] for r in remedy["remaining"] if r["status"] == status] for status in ("fail", "open")}
    for key, rules in (lists | {"warn": remedy["warnings"]}).items():
        if rules:
            titles = [words.say("advice.quoted", title=words.rule(rule)) for rule in rules[:_TITLES]]
            more = [f"… (+{len(rules) - _TITLES})"] if len(rules) > _TITLES else []
            parts.append(words.say(f"advice.then_{key}", titles=", ".join(titles + more)))
    return " ".join(filter(None, parts))


def _on_the_plan(record: Record, words: Wording, entry: Entry) -> list[str]:
    """Return each cause of failure with its cure, where the bars are the plan's and so no change of them is tried."""
    cures: dict[str, str] = {}
    for finding in (one for one in entry["findings"] if one["status"] == "fail" and is_objected(one)):
        matters = (one for one in record.get("matters", ()) if finding["rule"] in one["rules"] and fits(one, entry))
        if (matter := next(matters, None)) and matter["title"] and matter["settles"]:
            title, cure = words.pick(matter["title"]), words.pick(matter["settles"])
            cures.setdefault(title, f"{title}{words.colon}{words.measurement(finding)} {cure}")
    return [*cures.values(), words.say("advice.of_plan")]


def remedy_lines(record: Record, entry: Entry, language: str, *, typed: bool = False) -> list[str]:
    """A governing entry's remedies, those that lack a fact, or that there is none. Empty if none was looked for."""
    if "remedies" not in entry:
        return []
    words = Wording(record, language, typed=typed)
    lines = [remedy_line(record, remedy, language, typed=typed) for remedy in entry["remedies"]]
    unanalysed = []
    for untried in entry.get("untried_remedies", ()):
        title = words.pick(record["advice"][untried["remedy"]]["title"])
        if names := ", ".join(map(words.fact, untried["missing"])):
            lines.append(words.say("advice.untried", title=title, names=names))
        else:
            unanalysed.append(title)
    if unanalysed:
        lines.append(
            words.say("advice.unanalysed", title="; ".join(unanalysed)) + f" {words.say('advice.ask_alone')}" * typed
        )
    if not entry["remedies"] and value_of(entry, _OF_PLAN) is not None:
        lines[:0] = _on_the_plan(record, words, entry)
    return lines or [words.say("advice.no_remedy")]
