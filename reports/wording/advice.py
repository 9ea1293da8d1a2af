"""Diagnosis and remedies as plain sentences."""

from reports.record.types import Cause, Diagnosis, Entry, Record, Remedy, Written
from reports.wording.messages import Wording
from units import format_quantity, format_utilisation

_TITLES = 3
"""Findings that a remedy names, of each status."""


def _values(record: Record, values: dict[str, float]) -> str:
    return ", ".join(f"{name} = {format_quantity(x, record['symbols'][name]['unit'])}" for name, x in values.items())


def _cause(record: Record, words: Wording, cause: Cause, settled: bool) -> str:
    if "slip" in cause:
        title = words.pick(record["advice"][cause["slip"]]["title"])
        if "changes" in cause:
            title += f" ({', '.join(f'{name} = {text}' for name, text in cause['changes'].items())})"
    else:
        title = words.say("advice.reading", fact=cause["reading"], word=cause["word"])
        title += f" ({words.symbol(cause['reading'])})"
    values = _values(record, cause["values"] | cause.get("telling", {}))
    line = words.say("advice.settled" if settled else "advice.cause", title=title, values=values)
    rest = ", ".join(cause["unexplained"])
    return f"{line} {words.say('advice.unexplained', names=rest)}" if rest else line


def _caution(record: Record, words: Wording, diagnosis: Diagnosis) -> str:
    """That the causes may fit by chance, and what would tell."""
    count = len(diagnosis["causes"])
    parts = [words.say("advice.several", count=count) if count > 1 else words.say("advice.by_chance")]
    if telling := diagnosis.get("telling"):
        key = "advice.tell_apart" if count > 1 else "advice.confirm"
        parts.append(words.say(key, names=", ".join(telling), values=_values(record, telling)))
    return " ".join(parts)


def diagnosis_lines(record: Record, entry: Entry, language: str) -> list[str]:
    """Where the claims of an entry first depart from our values, and what would reproduce them."""
    if not (diagnosis := entry.get("diagnosis")):
        return []
    words, first = Wording(record, language), diagnosis["first"]
    start = words.say("advice.first", symbol=first, title=words.symbol(first))
    if diagnosis["agreed"]:
        start += f" {words.say('advice.agreed', names=', '.join(diagnosis['agreed']))}"
    settled = diagnosis.get("settled", False)
    causes = [_cause(record, words, cause, settled) for cause in diagnosis["causes"]]
    if not causes:
        return [start, words.say("advice.no_cause")]
    return [start, *([] if settled else [_caution(record, words, diagnosis)]), *causes]


def _item_changes(name: str, before: list[Written], after: list[Written]) -> str:
    pairs = [(key, old[key], new[key]) for old, new in zip(before, after, strict=True) for key in new]
    return f"{name} ({', '.join(dict.fromkeys(f'{key} {old} → {new}' for key, old, new in pairs if old != new))})"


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
            said = words.say("advice.by_case", name=name)
        elif text == "none":
            said = words.say("advice.without", name=name)
        elif isinstance(text, list):
            said = _item_changes(name, before, text)
        else:
            said = f"{name} {before} → {text}" if before else f"{name} = {text}"
        (main if name in remedy["before"] else following).append(said)
    return main, following


def remedy_line(record: Record, remedy: Remedy, language: str) -> str:
    """One remedy: what changes, what comes of it, and what remains."""
    words, described = Wording(record, language), record["advice"][remedy["remedy"]]
    main, following = _changes(words, remedy)
    parts = [words.say("advice.remedy", title=words.pick(described["title"]), changes=", ".join(main))]
    if remedy["utilisation"] is not None:
        parts.append(words.say("advice.utilisation", utilisation=format_utilisation(remedy["utilisation"])))
    if following:
        parts.append(words.say("advice.following", changes=", ".join(following)))
    assumes = words.pick(described.get("assumes"))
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


def remedy_lines(record: Record, entry: Entry, language: str) -> list[str]:
    """A governing entry's remedies, those that lack a fact, or that there is none. Empty if none was looked for."""
    if "remedies" not in entry:
        return []
    words = Wording(record, language)
    lines = [remedy_line(record, remedy, language) for remedy in entry["remedies"]]
    for untried in entry.get("untried_remedies", ()):
        title = words.pick(record["advice"][untried["remedy"]]["title"])
        names = ", ".join(f"{name} ({words.symbol(name)})" for name in untried["missing"])
        lines.append(words.say("advice.untried", title=title, names=names))
    return lines or [words.say("advice.no_remedy")]
