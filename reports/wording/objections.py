"""What is to be raised with the designer: failed and open findings grouped by cause, and the engineer's own items."""

import re
from collections.abc import Iterable, Iterator
from dataclasses import dataclass, field

from reports.record.positions import Key, entries_of, key_of, refers_to
from reports.record.revisions import EVADED, NumberedObjection, ObjectedPoint
from reports.record.types import SEVERITY, Comment, Entry, Finding, OwnObjection, Record
from reports.wording.messages import Speaker, Wording
from reports.wording.overview import is_held_back
from units import first_of

Cause = tuple[str, ...]
"""("rule", id), ("missing", facts…), ("blocked", rules…), ("claims",) or ("own", title), in every revision."""
STANDING = ("new", "open", "reopened")
_DIRECTION = re.compile(r"_(?:x|y|west|east|south|north)$")
_TITLES = 3


@dataclass
class Objection:
    cause: Cause
    status: str
    """`fail` asks for a change, `open` for a document or a statement."""
    members: list[tuple[Entry, Finding]] = field(default_factory=list)
    """For each position and rule, the finding of its worst load case. The most utilised come first."""
    places: list[Key] = field(default_factory=list)
    """In the order of the project."""
    comments: list[Comment] = field(default_factory=list)
    own: OwnObjection | None = None
    number: int = 0
    state: str = ""
    """Against the previous revision, if there is one: `new`, `open` or `reopened`."""
    gone: list[ObjectedPoint] = field(default_factory=list)
    """Where it stood in an earlier revision, and no longer does."""
    joined: list[Key] = field(default_factory=list)
    """The positions at which an earlier objection stands for the first time."""

    @property
    def missing(self) -> list[str]:
        return list(dict.fromkeys(name for _, finding in self.members for name in finding.get("missing", ())))

    @property
    def rules(self) -> list[str]:
        return list(dict.fromkeys(finding["rule"] for _, finding in self.members))


def _place(point: ObjectedPoint) -> Key:
    return point["floor"], point["position"]


def _undirected(names: Iterable[str]) -> list[str]:
    return sorted({_DIRECTION.sub("_*", name) for name in names})


def cause_of(finding: Finding) -> Cause:
    """Findings that are open for lack of the same facts, or by the range of the same rules, have one cause.

    So have those that differ only in their direction, and all results of another program that depart from ours.
    """
    if missing := finding.get("missing"):
        return ("missing", *_undirected(missing))
    if rules := finding.get("blocked_by"):
        return ("blocked", *_undirected(rules))
    return ("claims",) if "claim" in finding else ("rule", *_undirected([finding["rule"]]))


def restated(record: Record, entry: Entry, finding: Finding) -> Finding:
    """The failing resistance whose very numbers a finding has, as the part that governs it does. Else the finding."""
    if finding["status"] != "fail" or finding.get("limit") is None or "claim" in finding:
        return finding
    leading = (f for f in entry["findings"] if record["rules"][f["rule"]].get("utilisation") and is_objected(f))
    keys = ("status", "value", "limit", "unit")
    same = [other for other in leading if all(other.get(key) == finding.get(key) for key in keys)]
    return same[0] if same and finding not in same else finding


def is_objected(finding: Finding) -> bool:
    return finding["status"] in ("fail", "open") and "waived" not in finding


def concerns(comment: Comment, entry: Entry) -> bool:
    return refers_to(comment["floor"], comment["position"], key_of(entry))


def comments_of(record: Record) -> list[Comment]:
    return record["review"]["comments"] if "review" in record else []


def _utilisation(member: tuple[Entry, Finding]) -> float:
    """Rounded, so that the last bits of a float change no order."""
    return round(member[1]["utilisation"] or 0.0, 6)


def _found(record: Record) -> list[Objection]:
    worst: dict[tuple[Cause, str], dict[tuple[Key, str], tuple[Entry, Finding]]] = {}
    for entry in entries_of(record):
        for finding in entry["findings"]:
            if is_objected(finding) and not is_held_back(finding) and "objections" not in finding:
                members = worst.setdefault((cause_of(restated(record, entry, finding)), finding["status"]), {})
                key = key_of(entry), finding["rule"]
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
    """Failures before open points, and in each a resistance first and the engineer's own last.

    They are numbered as the record says, or else from 1.
    """

    def rank(objection: Objection) -> tuple[int, bool, bool, float]:
        is_resistance = any(record["rules"][rule].get("utilisation") for rule in objection.rules)
        highest = max(map(_utilisation, objection.members), default=0.0)
        return -SEVERITY[objection.status], objection.own is not None, not is_resistance, -highest

    found, places = _found(record), list(dict.fromkeys(map(key_of, entries_of(record))))
    for own in record["review"]["objections"] if "review" in record else ():
        named = [key for key in places if any(refers_to(own["floor"], name, key) for name in own["positions"])]
        found.append(Objection(("own", own["title"]), own["status"], places=named, own=own))
    found.sort(key=rank)
    numbered = {
        (tuple(n["cause"]), str(n["status"])): n for n in record.get("objections", ()) if n["state"] in STANDING
    }
    for number, objection in enumerate(found, 1):
        objection.number = number
        if known := numbered.get((objection.cause, objection.status)):
            objection.number, objection.state = known["number"], known["state"] if "previous" in record else ""
            objection.joined = list(dict.fromkeys(_place(point) for point in known["points"] if "new" in point))
            # A position at which it stands in one direction is not called settled for the other.
            objection.gone = [
                point
                for point in known["points"]
                if point["outcome"] in (*EVADED, "moved")
                or (point["outcome"] != "raised" and _place(point) not in objection.places)
            ]
    return found


def state_of(words: Speaker, objection: Objection) -> str:
    """Empty without a previous revision."""
    return objection.state and words.say(f"letter.state.{objection.state}")


def explanation_of(words: Wording, objection: Objection) -> str:
    """What its findings say beside their numbers, each thing once."""
    findings = [finding for _, finding in objection.members]
    if not findings or objection.cause[0] != "missing":
        return " ".join(
            dict.fromkeys(map(words.explanation, findings[:1] if "claims" in objection.cause else findings))
        )
    return words.explanation(findings[0] | {"missing": objection.missing})


def outcomes_of(words: Speaker, points: Iterable[ObjectedPoint]) -> Iterator[str]:
    """What became of these points: a sentence for each outcome, with its positions."""
    places: dict[str, dict[str, None]] = {}
    for point in points:
        key = f"letter.outcome.{point['outcome'] if point['rule'] or point['outcome'] != 'met' else 'withdrawn'}"
        key += f".{point['detail']}" if point["outcome"] == "reduced" else ""
        said = words.say(
            key, detail=point.get("detail", "").rstrip("."), cases=", ".join(map(words.case, point["cases"]))
        )
        places.setdefault(said, {})["/".join(filter(None, _place(point)))] = None
    for said, names in places.items():
        yield f"{listed}{words.colon}{said}" if (listed := ", ".join(names)) else said


def former_of(record: Record) -> list[NumberedObjection]:
    """Those that no longer stand: first what is not settled, and last what was settled revisions ago."""
    former = [known for known in record.get("objections", ()) if known["state"] not in STANDING]
    former = [known for known in former if not (known["state"] == "moved" and "earlier" in known)]
    return sorted(former, key=lambda known: (known["state"] == "settled", "earlier" in known, known["number"]))


def former_title(words: Speaker, known: NumberedObjection) -> str:
    titles = list(dict.fromkeys(map(words.pick, known["titles"])))
    if known["cause"] == ["claims"]:
        return words.say("letter.claims")
    said = first_of(titles, _TITLES, "; ")
    return words.say("letter.missing", names=said) if known["cause"][0] == "missing" else said


def former_state(words: Speaker, known: NumberedObjection) -> str:
    return words.say(f"letter.state.{'earlier' if 'earlier' in known else known['state']}")


def former_lines(record: Record, words: Speaker) -> list[tuple[int, str, str]]:
    """Number, title with state, and what became of each objection that the previous revision had left standing."""
    return [
        (
            known["number"],
            f"{former_title(words, known)} ({former_state(words, known)})",
            " ".join(outcomes_of(words, known["points"])),
        )
        for known in former_of(record)
        if "earlier" not in known
    ]
