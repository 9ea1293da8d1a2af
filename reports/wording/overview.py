"""A record arranged for a first look: one line for each position, and the findings grouped by rule."""

from collections.abc import Iterator
from dataclasses import dataclass, field
from pathlib import PureWindowsPath

from reports.record.positions import entries_of, name_of
from reports.record.types import Entry, Finding, PackDescription, Record
from reports.wording.messages import Wording

KIND_OF_CHECK = "check"
"""The fact that names it. As the reason for a rule it goes without saying."""


@dataclass
class Group:
    """The findings of one rule with one status: for each position, that of its worst load case."""

    rule: str
    status: str
    members: list[tuple[Entry, Finding]] = field(default_factory=list)
    """Entries of `positions`, each with its finding."""

    @property
    def clause(self) -> str:
        """Several, if its positions follow different editions."""
        return " / ".join(sorted({finding["clause"] for _, finding in self.members}))


def value_of(entry: Entry, symbol: str) -> float | str | None:
    return shown["value"] if (shown := entry["values"].get(symbol)) else None


def differs(finding: Finding) -> bool:
    """Whether it is a claim that departs from our value."""
    return "claim" in finding and finding["status"] in ("warn", "fail")


def is_held_back(finding: Finding) -> bool:
    """Whether it would pass but for another finding, which is then the one to settle."""
    return finding["status"] == "open" and bool(finding.get("guarded_by"))


def _repeats_cause(record: Record, entry: Entry, finding: Finding) -> bool:
    """Whether it only lacks a value that the position's strength lacks too, whose finding says the same."""
    if not (finding.get("blocked_by") or finding.get("missing")) or record["rules"][finding["rule"]].get("utilisation"):
        return False
    leading = (f for f in entry["findings"] if record["rules"][f["rule"]].get("utilisation") and "waived" not in f)
    return any(
        set(finding.get("blocked_by", ())) <= set(other.get("blocked_by", ()))
        and set(finding.get("missing", ())) <= set(other.get("missing", ()))
        for other in leading
    )


def governing_entries(record: Record) -> list[Entry]:
    return [entry for entry in entries_of(record) if entry["governing"]]


def governing_finding(record: Record, entry: Entry) -> Finding | None:
    """The finding that decides the verdict; for a pass, the one that gives the utilisation."""

    def weight(finding: Finding) -> tuple[bool, bool, bool, float]:
        counts = finding["status"] == entry["verdict"] and "waived" not in finding
        leading = bool(record["rules"][finding["rule"]].get("utilisation"))
        leading |= finding["status"] == "fail" and finding["utilisation"] == entry["utilisation"] is not None
        return counts, not finding.get("guarded_by"), leading, finding["utilisation"] or 0.0

    return max(entry["findings"], key=weight, default=None)


def groups(record: Record, status: str) -> list[Group]:
    """The findings of one status, or for `waived` those that are waived, the most utilised first."""
    worst: dict[tuple[str, str], dict[str, tuple[Entry, Finding]]] = {}
    for entry in entries_of(record):
        for finding in entry["findings"]:
            if ("waived" if "waived" in finding else finding["status"]) == status and not (
                status == "open" and (is_held_back(finding) or _repeats_cause(record, entry, finding))
            ):
                members = worst.setdefault((finding["rule"], finding["status"]), {})
                other = members.get(name_of(entry))
                if other is None or (finding["utilisation"] or 0) > (other[1]["utilisation"] or 0):
                    members[name_of(entry)] = (entry, finding)
    found = [
        Group(rule, result, sorted(members.values(), key=lambda member: -(member[1]["utilisation"] or 0)))
        for (rule, result), members in worst.items()
    ]
    return sorted(found, key=lambda group: not record["rules"][group.rule].get("utilisation"))


def project_title(record: Record) -> str:
    return record["project"].get("name") or ", ".join(source["file"] for source in record["inputs"])


def files_of(record: Record) -> list[str]:
    """The project's files, the designer's schedules, the drawings of its floors, and the tables of its forces."""
    floors = (floor for source in record["inputs"] for floor in source["document"].get("floors") or ())
    sections = (one for floor in floors for one in (floor.get("drawing"), *(floor.get("bar_drawings") or ())))
    drawings = (section.get("file") for section in sections if isinstance(section, dict))
    names = (PureWindowsPath(str(name)).name for name in drawings if name)
    tables = (source["forces_from"] for source in record["inputs"] if "forces_from" in source)
    submitted = record.get("review", {}).get("sources", ())
    return list(dict.fromkeys((*(source["file"] for source in record["inputs"]), *submitted, *names, *tables)))


def documents_checked(record: Record, words: Wording) -> list[tuple[str, str, str, str]]:
    """Number, index, date and title."""
    documents = record["review"]["documents"] if "review" in record else ()
    return [(one["number"], one["index"], words.date(one["date"]), one["title"]) for one in documents]


def packs_in_use(record: Record) -> list[PackDescription]:
    """Those that gave a number or a finding, and all of the user's own."""
    steps = (step for plan in record["plans"] for step in plan["steps"])
    fired = {step.get("rule") for step in steps if record["symbols"][step["symbol"]]["type"] in ("number", "count")}
    fired.update(name for plan in record["plans"] for name in plan["checks"])
    names = {rule.get("pack") for name, rule in record["rules"].items() if name in fired}
    packs = [pack for pack in record["packs"] if pack["name"] in names or not pack["builtin"]]
    shares = [rule.get("pack") for rule in record["rules"].values()]
    return sorted(packs, key=lambda pack: -shares.count(pack["name"]))


def own_replacements(record: Record, words: Wording) -> Iterator[str]:
    """Each built-in rule that a user's pack replaces, with the rule and the pack that do."""
    own = {pack["name"]: pack for pack in record["packs"] if not pack["builtin"]}
    builtin, rules = {pack["name"] for pack in record["packs"] if pack["builtin"]}, record["rules"]
    for name, rule in rules.items():
        for other in rule.get("replaces", ()) if rule["pack"] in own else ():
            if other in rules and rules[other]["pack"] in builtin:
                cited = words.cited(rules[other]["clause"])
                replaced = words.rule(other) + (f" ({cited})" if cited else "") + f" [{other}]" * words.typed
                by = (
                    words.say("advice.quoted", title=words.pick(own[rule["pack"]]["title"]))
                    + f" [{name}]" * words.typed
                )
                yield words.say("front.replacement", rule=replaced, own=by)


def not_checked(record: Record, words: Wording) -> list[tuple[str, str]]:
    """What the packs in use leave out of the kinds of check that the project has: each title with its clause."""
    kinds = {value_of(entry, KIND_OF_CHECK) for entry in entries_of(record)}
    present = {word for kind in kinds if kind for word in str(kind).split(", ")}
    listed = (
        (words.pick(omission["title"]), omission["clause"])
        for pack in packs_in_use(record)
        for omission in pack["not_checked"]
        if not omission["checks"] or None in kinds or present.intersection(omission["checks"])
    )
    return list(dict.fromkeys(listed))
