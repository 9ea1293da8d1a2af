"""Numbering a record's objections so that each keeps its number, and finding what became of the earlier ones."""

from collections.abc import Callable, Iterable
from itertools import count
from typing import Literal, cast

from checker.project.model import CLAIM
from reports.record.building import FOOT
from reports.record.extent import basis_of, reduction
from reports.record.own_objections import predecessors as own_predecessors
from reports.record.parts import part_key
from reports.record.positions import OURS, STEP, Key, entries_of, key_of
from reports.record.revisions import EVADED, NumberedObjection, ObjectedPoint, Outcome, Previous, State
from reports.record.types import Entry, Record
from reports.wording.causes import is_objected
from reports.wording.objections import STANDING, Objection, objections_of

_Key = tuple[Key, str]
"""A position and a rule."""


def _keys(objection: Objection) -> list[_Key]:
    if objection.own:
        return [(place, "") for place in objection.places]
    return [(key_of(entry), finding["rule"]) for entry, finding in objection.members]


class _Revision:
    """A record, asked about what an earlier one objected to."""

    def __init__(self, record: Record, previous: Previous | None) -> None:
        self.record, self.pack_of = record, previous["packs"] if previous else {}
        self.bases = {(b["floor"], b["position"]): b for b in previous.get("bases", ())} if previous else {}
        self.entries: dict[Key, list[Entry]] = {}
        self.by_id: dict[str, list[Key]] = {}
        for entry in entries_of(record):
            self.entries.setdefault(key_of(entry), []).append(entry)
        for place in self.entries:
            self.by_id.setdefault(place[1], []).append(place)
        self.numbers: dict[_Key, int] = {}
        self.has_owners = "matters" in record
        """Releases without them took every load case for the designer's, and every position for one of the schedule."""

    def stated(self, place: Key, cases: Iterable[str]) -> list[str]:
        """Return those of the load cases that the designer states. Ours, sections and a part's checks come and go."""
        if not self.has_owners:
            return list(cases)
        own = () if part_key(place[1]) else (case for case in cases if not case.startswith(OURS))
        return list(dict.fromkeys("" if case == STEP else case.removesuffix(f", {STEP}") for case in own))

    def key(self, point: ObjectedPoint) -> _Key:
        """A position that only one of the two revisions puts on a floor is known by its id, if that is unique."""
        place, namesakes = (point["floor"], point["position"]), self.by_id.get(point["position"], [])
        if len(namesakes) == 1 and not (place[0] and namesakes[0][0]):
            place = namesakes[0]
        return place, point["rule"]

    def raised(self, key: _Key) -> ObjectedPoint:
        (floor, position), rule = key
        entries = self.entries[floor, position]
        cases = [e["case"] for e in entries if any(f["rule"] == rule and is_objected(f) for f in e["findings"])]
        return {
            "floor": floor,
            "position": position,
            "rule": rule,
            "cases": self.stated(key[0], cases),
            "of_cases": len(self.stated(key[0], (entry["case"] for entry in entries))),
            "outcome": "raised",
        }

    def _is_switched_off(self, rule: str, entries: list[Entry]) -> bool:
        """Whether a rule that has no finding here is silent for another reason than a change of the design."""
        record = self.record
        own = {pack["name"] for pack in record["packs"] if not pack["builtin"]}
        if rule.startswith(CLAIM) or self.pack_of.get(rule) not in {pack["name"] for pack in record["packs"]}:
            return True
        if any(rule in other.get("replaces", ()) and other["pack"] in own for other in record["rules"].values()):
            return True
        return all(entry["utilisation"] is None and entry["verdict"] != "pass" for entry in entries)

    def _has_lapsed(self, place: Key, rule: str) -> bool:
        """Whether a bay or the foot of a wall is gone from a floor that is analysed as before."""
        before, floor = self.bases.get(place), place[0]
        if not (self.has_owners and before and (part_key(place[1]) or place[1].endswith(FOOT))):
            return False
        excluded = self.record["review"].get("excluded", ()) if "review" in self.record else ()
        parts = [entry for entry in self.record.get("parts", ()) if key_of(entry)[0] == floor]
        if not parts or any(one["floor"] == floor for one in excluded):
            return False
        # The bay may go on under another name.
        fresh = (entry for entry in parts if key_of(entry) not in self.bases)
        if any(f["rule"] == rule and f["status"] in ("fail", "open") for entry in fresh for f in entry["findings"]):
            return False
        return basis_of(self.record, parts[:1]).get("storeys", 0) >= before.get("storeys", 0)

    def _outcome(self, point: ObjectedPoint) -> tuple[Outcome, str]:
        place, rule = key = self.key(point)
        if not (entries := self.entries.get(place)):
            return "lapsed" if self._has_lapsed(place, rule) else "removed", ""
        if not rule:
            return "met", ""
        findings = [finding for entry in entries for finding in entry["findings"] if finding["rule"] == rule]
        if objected := [finding for finding in findings if is_objected(finding)]:
            keys = [key, *((place, guard) for finding in objected for guard in finding.get("guarded_by", ()))]
            number = next((self.numbers[each] for each in keys if each in self.numbers), None)
            return ("moved", str(number)) if number else ("pending" if self.has_owners else "unchecked", "")
        if reasons := [f["waived"] for f in findings if "waived" in f and f["status"] in ("fail", "open")]:
            return "waived", reasons[0]
        cases = self.stated(place, (entry["case"] for entry in entries))
        is_gone = not set(cases).issuperset(filter(None, self.stated(place, point["cases"])))
        if is_gone and len(cases) < point["of_cases"]:
            return "case_removed", ""
        if not findings and self._is_switched_off(rule, entries):
            return "unchecked", ""
        before = self.bases.get((point["floor"], point["position"]))
        if before and (less := reduction(before, basis_of(self.record, entries), has_other_cases=is_gone)):
            return "reduced", less
        return "lapsed" if not findings else "renamed" if is_gone else "met", ""

    def followed(self, points: Iterable[ObjectedPoint]) -> list[ObjectedPoint]:
        """What has become of those that were neither settled nor handed to another number."""
        found = []
        for point in points:
            if point["outcome"] == "raised" or point["outcome"] in EVADED:
                outcome, detail = self._outcome(point)
                found.append(now := point | {"outcome": outcome, "detail": detail})
                now.pop("new", None)
                if not detail:
                    del now["detail"]
        return found


def _predecessors(revision: _Revision, standing: list[Objection], previous: Previous) -> dict[int, NumberedObjection]:
    """Return the earlier objection that each continues, by its place in `standing`.

    A fact that is handed in and then fails changes the cause, and not the number.
    """
    earlier, old_own = previous["objections"], previous.get("own", [])
    keys = {old["number"]: {revision.key(point) for point in old["points"] if point["rule"]} for old in earlier}
    own = [new.own for new in standing if new.own]
    titles = {own[new]["title"]: old_own[old]["title"] for new, old in own_predecessors(own, old_own).items()}

    def has_its_cause(new: Objection, old: NumberedObjection) -> bool:
        if new.own:
            return old["cause"] == ["own", titles.get(new.own["title"], new.own["title"])]
        # Releases that kept no bases continued an objection also where it had moved to other positions.
        is_elsewhere = "bases" in previous and {place for place, _ in keys[old["number"]]}.isdisjoint(new.places)
        return tuple(old["cause"]) == new.cause and not is_elsewhere

    def overlaps(new: Objection, old: NumberedObjection) -> bool:
        return old["state"] in (*STANDING, "unsettled") and not keys[old["number"]].isdisjoint(_keys(new))

    tests: tuple[Callable[[Objection, NumberedObjection], bool], ...] = (
        lambda new, old: has_its_cause(new, old) and old["status"] == new.status and old["state"] in STANDING,
        overlaps,
        lambda new, old: has_its_cause(new, old) and old["status"] == new.status,
        has_its_cause,
    )
    found, free = dict[int, NumberedObjection](), list(earlier)
    for test in tests:
        for place, new in enumerate(standing):
            if place not in found and (old := next((old for old in free if test(new, old)), None)):
                found[place] = old
                free.remove(old)
    return found


def _former(revision: _Revision, old: NumberedObjection) -> NumberedObjection:
    if old["state"] in ("settled", "moved"):
        return old | {"earlier": True}
    points = revision.followed(old["points"])
    outcomes = {point["outcome"] for point in points}
    state: State = "unsettled" if outcomes.intersection(EVADED) else "moved" if "moved" in outcomes else "settled"
    return old | {"state": state, "points": points}


def numbered(record: Record, previous: Previous | None) -> list[NumberedObjection]:
    """The objections of a record that has no numbers yet, and all that earlier revisions had. No number is reused."""
    earlier = previous["objections"] if previous else []
    revision, standing = _Revision(record, previous), objections_of(record)
    predecessors = _predecessors(revision, standing, previous) if previous else {}
    fresh = count(max((old["number"] for old in earlier), default=0) + 1)
    numbers = [predecessors[n]["number"] if n in predecessors else next(fresh) for n in range(len(standing))]
    for objection, number in zip(standing, numbers, strict=True):
        following = [(key_of(e), f["rule"]) for root in objection.roots for e, f in root.following]
        revision.numbers = dict.fromkeys((*_keys(objection), *following), number) | revision.numbers
    found: list[NumberedObjection] = []
    for place, (objection, number) in enumerate(zip(standing, numbers, strict=True)):
        old, keys = predecessors.get(place), dict.fromkeys(_keys(objection))
        gone = revision.followed(p for p in old["points"] if revision.key(p) not in keys) if old else []
        titles = [record["symbols"][name]["title"] for name in objection.missing]
        if objection.cause[0] == "matter":
            titles = list({str(r.matter["title"]): r.matter["title"] for r in objection.roots if r.matter}.values())
        titles = titles or [record["rules"][rule]["title"] for rule in objection.rules]
        points = list(map(revision.raised, keys))
        if old and old["state"] != "settled":
            before = {revision.key(point)[0] for point in old["points"]}
            points = [p if (p["floor"], p["position"]) in before else p | {"new": True} for p in points]
        found.append(
            {
                "number": number,
                "cause": list(objection.cause),
                "status": cast(Literal["fail", "open"], objection.status),
                "state": "new" if not old else "reopened" if old["state"] == "settled" else "open",
                "titles": [{record["language"]: objection.own["title"]}] if objection.own else titles,
                "points": [*points, *(p for p in gone if p.get("detail") != str(number))],
            }
        )
    found += [_former(revision, old) for old in earlier if old["number"] not in numbers]
    return sorted(found, key=lambda known: known["number"])
