"""What is to be raised with the designer: failed and open findings grouped by cause, and the engineer's own items."""

from dataclasses import dataclass, field

from reports.record.types import SEVERITY, Comment, Entry, Finding, OwnObjection, Record
from reports.wording.overview import is_held_back

Place = tuple[str, str]
"""A position: its floor, if it has one, and its id."""
Cause = tuple[str, ...]
"""("rule", id), ("missing", facts…), ("blocked", rules…) or ("own", title). It is the same in every revision."""


@dataclass
class Objection:
    cause: Cause
    status: str
    """`fail` asks for a change, `open` for a document or a statement."""
    members: list[tuple[Entry, Finding]] = field(default_factory=list)
    """For each position and rule, the finding of its worst load case. The most utilised come first."""
    places: list[Place] = field(default_factory=list)
    """In the order of the project."""
    comments: list[Comment] = field(default_factory=list)
    own: OwnObjection | None = None
    number: int = 0

    @property
    def rules(self) -> list[str]:
        return list(dict.fromkeys(finding["rule"] for _, finding in self.members))


def place_of(entry: Entry) -> Place:
    return str(entry.get("floor", "")), entry["id"]


def cause_of(finding: Finding) -> Cause:
    """Findings that are open for lack of the same facts, or by the range of the same rules, have one cause."""
    if missing := finding.get("missing"):
        return ("missing", *sorted(missing))
    return ("blocked", *sorted(rules)) if (rules := finding.get("blocked_by")) else ("rule", finding["rule"])


def concerns(comment: Comment, entry: Entry) -> bool:
    floor, name = place_of(entry)
    return comment["position"] in ("", name) and comment["floor"] in ("", floor)


def comments_of(record: Record) -> list[Comment]:
    return record["review"]["comments"] if "review" in record else []


def _utilisation(member: tuple[Entry, Finding]) -> float:
    return member[1]["utilisation"] or 0.0


def _found(record: Record) -> list[Objection]:
    worst: dict[tuple[Cause, str], dict[tuple[Place, str], tuple[Entry, Finding]]] = {}
    for entry in record["positions"]:
        for finding in entry["findings"]:
            if finding["status"] in ("fail", "open") and "waived" not in finding and not is_held_back(finding):
                members = worst.setdefault((cause_of(finding), finding["status"]), {})
                key = place_of(entry), finding["rule"]
                members[key] = max(members.get(key, (entry, finding)), (entry, finding), key=_utilisation)
    found = []
    for (cause, status), members in worst.items():
        ranked = sorted(members.values(), key=_utilisation, reverse=True)
        comments = [
            comment
            for comment in comments_of(record)
            if any(comment["rule"] == finding["rule"] and concerns(comment, entry) for entry, finding in ranked)
        ]
        found.append(Objection(cause, status, ranked, list(dict.fromkeys(place for place, _ in members)), comments))
    return found


def objections_of(record: Record) -> list[Objection]:
    """Numbered from 1: failures before open points, and in each a resistance first and the engineer's own last."""

    def rank(objection: Objection) -> tuple[int, bool, bool, float]:
        is_resistance = any(record["rules"][rule].get("utilisation") for rule in objection.rules)
        highest = max(map(_utilisation, objection.members), default=0.0)
        return -SEVERITY[objection.status], objection.own is not None, not is_resistance, -highest

    found, places = _found(record), list(dict.fromkeys(map(place_of, record["positions"])))
    for own in record["review"]["objections"] if "review" in record else ():
        named = [(floor, name) for floor, name in places if name in own["positions"] and own["floor"] in ("", floor)]
        found.append(Objection(("own", own["title"]), own["status"], places=named, own=own))
    found.sort(key=rank)
    for number, objection in enumerate(found, 1):
        objection.number = number
    return found
