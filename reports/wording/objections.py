"""Failed and open findings grouped by cause: the objections to the designer, and the checker's list before signing."""

from collections.abc import Iterable, Iterator
from dataclasses import dataclass, field

from reports.record.positions import Key, entries_of, in_a_row, in_short, key_of, refers_to
from reports.record.revisions import EVADED, NumberedObjection, ObjectedPoint
from reports.record.types import SEVERITY, Comment, Entry, OwnObjection, Record
from reports.wording.causes import CHECKER, DESIGNER, Cause, Point, Root, is_resistance, roots_of, utilisation
from reports.wording.messages import Speaker
from units import first_of

STANDING = ("new", "open", "reopened")
OWN_WORDS = ("claims", "step", "offset")
"""The kinds of cause whose title and request are in the catalogues."""
_TITLES = 3
_GROSS = 1.5
"""From this utilisation on an objection comes before all lesser ones, of whatever kind."""


@dataclass
class Objection:
    cause: Cause
    status: str
    """`fail` asks for a change, `open` for a document or a statement."""
    roots: list[Root] = field(default_factory=list)
    """The findings that are its cause, the most utilised first."""
    places: list[Key] = field(default_factory=list)
    """In the order of the project."""
    comments: list[Comment] = field(default_factory=list)
    own: OwnObjection | None = None
    owner: str = DESIGNER
    number: int = 0
    """0 on the checker's list."""
    state: str = ""
    """Against the previous revision, if there is one: `new`, `open` or `reopened`."""
    gone: list[ObjectedPoint] = field(default_factory=list)
    """Where it stood in an earlier revision, and no longer does."""
    joined: list[Key] = field(default_factory=list)
    """The positions at which an earlier objection stands for the first time."""

    @property
    def consequences(self) -> list[Point]:
        """The failures and the unproven resistances that follow from it, the most utilised first."""
        return sorted((point for root in self.roots for point in root.consequences), key=utilisation, reverse=True)

    @property
    def members(self) -> list[Point]:
        """Its findings, and then their consequences. Each is that of its position's worst load case."""
        return [*(root.point for root in self.roots), *self.consequences]

    @property
    def missing(self) -> list[str]:
        return list(dict.fromkeys(name for root in self.roots for name in root.missing))

    @property
    def rules(self) -> list[str]:
        return list(dict.fromkeys(finding["rule"] for _, finding in self.members))

    @property
    def is_force(self) -> bool:
        return any(root.is_force for root in self.roots)


def _place(point: ObjectedPoint) -> Key:
    return point["floor"], point["position"]


def concerns(comment: Comment, entry: Entry) -> bool:
    return refers_to(comment["floor"], comment["position"], key_of(entry))


def comments_of(record: Record) -> list[Comment]:
    return record["review"]["comments"] if "review" in record else []


def _comments_on(record: Record, roots: list[Root]) -> list[Comment]:
    points = [point for root in roots for point in (root.point, *root.following)]
    return [
        comment
        for comment in comments_of(record)
        if any(comment["rule"] == finding["rule"] and concerns(comment, entry) for entry, finding in points)
    ]


def _owners(record: Record, roots: list[Root]) -> list[str]:
    """A comment that asks hands a finding to the designer, and if it names no place, all that have the same cause."""
    owners, asked = [root.owner for root in roots], set[Cause]()
    for comment in (comment for comment in comments_of(record) if comment.get("ask")):
        for place, root in enumerate(roots):
            if concerns(comment, root.point[0]) and comment["rule"] in ("", root.point[1]["rule"]):
                owners[place] = DESIGNER
                asked.update([] if comment["position"] or comment["floor"] else [root.cause])
    return [DESIGNER if root.cause in asked else owner for root, owner in zip(roots, owners, strict=True)]


def _weight(root: Root) -> tuple[float, float]:
    return utilisation(root.point), max(map(utilisation, root.consequences), default=0.0)


def _by_cause(record: Record) -> list[Objection]:
    roots, groups = roots_of(record), dict[tuple[str, Cause, str], list[Root]]()
    for root, owner in zip(roots, _owners(record, roots), strict=True):
        status = "" if "matters" in record else root.point[1]["status"]
        groups.setdefault((owner, root.cause, status), []).append(root)
    found = []
    for (owner, cause, _), members in groups.items():
        statuses = (finding["status"] for root in members for _, finding in (root.point, *root.consequences))
        places = list(dict.fromkeys(key_of(root.point[0]) for root in members))
        ranked = sorted(members, key=_weight, reverse=True)
        status = max(statuses, key=SEVERITY.__getitem__)
        found.append(Objection(cause, status, ranked, places, _comments_on(record, members), owner=owner))
    return found


def _ranked(record: Record, found: Iterable[Objection]) -> list[Objection]:
    """Failures come before open points, resistances before detailing, and a wrong force before what else is as bad."""

    def rank(objection: Objection) -> tuple[int, bool, bool, bool, bool, float]:
        bears = [point for point in objection.members if objection.is_force or is_resistance(record, point[1])]
        weighed = bears if bears and "matters" in record else objection.members
        highest, is_own = max(map(utilisation, weighed), default=0.0), objection.own is not None
        return -SEVERITY[objection.status], is_own, not bears, highest < _GROSS, not objection.is_force, -highest

    return sorted(found, key=rank)


def before_signing(record: Record) -> list[Objection]:
    """Return what is the checker's to settle, the worst first. None of it is in the letter."""
    return _ranked(record, (found for found in _by_cause(record) if found.owner == CHECKER))


def objections_of(record: Record) -> list[Objection]:
    """Return what goes to the designer, the worst first. They are numbered as the record says, or else from 1."""
    found = [objection for objection in _by_cause(record) if objection.owner == DESIGNER]
    places = list(dict.fromkeys(map(key_of, entries_of(record))))
    for own in record["review"]["objections"] if "review" in record else ():
        named = [key for key in places if any(refers_to(own["floor"], name, key) for name in own["positions"])]
        found.append(Objection(("own", own["title"]), own["status"], places=named, own=own))
    found = _ranked(record, found)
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


def outcomes_of(words: Speaker, points: Iterable[ObjectedPoint]) -> Iterator[str]:
    """What became of these points: a sentence for each outcome, with its positions."""
    places, points = dict[str, dict[Key, None]](), list(points)
    told = {_place(point) for point in points if point["outcome"] != "met"}
    for point in (point for point in points if point["outcome"] != "met" or _place(point) not in told):
        key = f"letter.outcome.{point['outcome'] if point['rule'] or point['outcome'] != 'met' else 'withdrawn'}"
        key += f".{point['detail']}" if point["outcome"] == "reduced" else ""
        said = words.say(
            key, detail=point.get("detail", "").rstrip("."), cases=", ".join(map(words.case, point["cases"]))
        )
        places.setdefault(said, {})[point["floor"], words.part(point["position"])] = None
    for said, names in places.items():
        yield f"{listed}{words.colon}{said}" if (listed := in_a_row(in_short(names))) else said


def former_of(record: Record) -> list[NumberedObjection]:
    """Those that no longer stand: first what is not settled, and last what was settled revisions ago."""
    former = [known for known in record.get("objections", ()) if known["state"] not in STANDING]
    former = [known for known in former if not (known["state"] == "moved" and "earlier" in known)]
    return sorted(former, key=lambda known: (known["state"] == "settled", "earlier" in known, known["number"]))


def former_title(words: Speaker, known: NumberedObjection) -> str:
    titles = list(dict.fromkeys(map(words.pick, known["titles"])))
    if known["cause"][0] in OWN_WORDS:
        return words.say(f"letter.{known['cause'][0]}", name=known["cause"][-1])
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
