"""Which findings are causes, what follows from each, and who has to act on it. The packs' matters decide that."""

import math
import re
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass, field, replace
from itertools import chain

from reports.record.building import FOOT
from reports.record.positions import OURS, Key, entries_of, key_of, keys_of_parts, name_of, storeys_in
from reports.record.types import SEVERITY, Entry, Finding, Matter, Record
from reports.wording.overview import is_held_back, value_of
from reports.wording.sites import Sites, offsets, repeats

DESIGNER, CHECKER = "designer", "checker"
SHEAR = "shear"
"""The topic for which a load that stands on the slab is a cause of its own."""
MARGIN = "margin"
"""The topic of a force that is a little short, where the resistance has no reserve."""
Cause = tuple[str, ...]
"""("matter", topic, what sets it apart…), ("step", floor), ("offset", floor, column), ("rule", id),
("missing", facts…), ("blocked", rules…), ("waived", id), ("claims",) or ("own", title).
It is the same in every revision."""
Point = tuple[Entry, Finding]
_DIRECTION = re.compile(r"_(?:x|y|west|east|south|north)$")
_JOIN = "+"
"""Between the ids of columns that are checked as one support."""
_ALIKE = 1.25
"""Forces of one floor fall short for one reason unless, sorted by their shortfall, one is this much further off."""


@dataclass
class Root:
    """A finding that follows from no other."""

    point: Point
    cause: Cause
    owner: str = DESIGNER
    matter: Matter | None = None
    missing: Sequence[str] = ()
    """Those of the facts that it lacks which its owner has to supply."""
    following: list[Point] = field(default_factory=list)
    consequences: list[Point] = field(default_factory=list)
    """Those of `following` that are worth a word: failures and resistances."""
    above: str = ""
    """What stands on the slab there, and is taken for the cause."""

    @property
    def floor(self) -> str:
        return key_of(self.point[0])[0]

    @property
    def explains(self) -> Sequence[str]:
        return self.matter["explains"] if self.matter else ()

    @property
    def is_force(self) -> bool:
        return self.matter is not None and self.matter["force"]


def is_objected(finding: Finding) -> bool:
    return finding["status"] in ("fail", "open") and "waived" not in finding


def fits(matter: Matter, entry: Entry) -> bool:
    return all(value_of(entry, name) in words for name, words in matter["when"].items())


def is_resistance(record: Record, finding: Finding) -> bool:
    return bool(record["rules"][finding["rule"]].get("utilisation"))


def utilisation(point: Point) -> float:
    """Rounded, so that the last bits of a float change no order."""
    return round(point[1]["utilisation"] or 0.0, 6)


def _undirected(names: Iterable[str]) -> list[str]:
    return sorted({_DIRECTION.sub("_*", name) for name in names})


def _plain_cause(finding: Finding) -> Cause:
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
    leading = (other for other in entry["findings"] if is_resistance(record, other) and is_objected(other))
    keys = ("status", "value", "limit", "unit")
    same = [other for other in leading if all(other.get(key) == finding.get(key) for key in keys)]
    return same[0] if same and finding not in same else finding


def _unmet(entries: Iterable[Entry]) -> Iterator[Point]:
    """Yield what fails or is open, waived or not, unless it only waits for another finding or an own objection."""
    for entry in entries:
        for finding in entry["findings"]:
            if finding["status"] in ("fail", "open") and not is_held_back(finding) and "objections" not in finding:
                yield entry, finding


def _early_roots(record: Record) -> list[Root]:
    """Return the causes by which a record without matters has numbered its objections."""
    worst: dict[tuple[Cause, str, Key, str], Root] = {}
    for entry, finding in (point for point in _unmet(entries_of(record)) if "waived" not in point[1]):
        cause = _plain_cause(restated(record, entry, finding))
        key = cause, finding["status"], key_of(entry), finding["rule"]
        if key not in worst or utilisation((entry, finding)) > utilisation(worst[key].point):
            worst[key] = Root((entry, finding), cause, missing=finding.get("missing", ()))
    return list(worst.values())


class _Attribution:
    def __init__(self, record: Record) -> None:
        self.record, self.parts = record, keys_of_parts(record)
        self.own_packs = {pack["name"] for pack in record["packs"] if not pack["builtin"]}
        self.of_rule: dict[str, list[Matter]] = {}
        self.of_fact: dict[str, list[Matter]] = {}
        for matter in record["matters"]:
            for rule in matter["rules"]:
                self.of_rule.setdefault(rule, []).append(matter)
            for fact in matter["facts"]:
                self.of_fact.setdefault(fact, []).append(matter)

    def root(self, point: Point) -> Root:
        """Return a finding as it would stand alone. Without a matter, what we leave open is the checker's."""
        entry, finding = point
        if (cause := _plain_cause(finding))[0] != "rule":
            is_ours = cause[0] != "missing" and finding["status"] == "open"
            return Root(point, cause, CHECKER if is_ours else DESIGNER, missing=finding.get("missing", ()))
        for matter in self.of_rule.get(finding["rule"], ()):
            if fits(matter, entry):
                values = (value_of(entry, name) or "" for name in matter["apart"])
                apart = (_DIRECTION.sub("_*", v) if isinstance(v, str) else f"{v:.6g}" for v in values)
                shared = ("matter", matter["topic"], *apart) if matter["title"] else cause
                return Root(point, shared, matter["owner"], matter)
        is_theirs = finding["status"] == "fail" or self.record["rules"][finding["rule"]]["pack"] in self.own_packs
        return Root(point, cause, DESIGNER if is_theirs else CHECKER)

    def worst(self, entries: list[Entry]) -> list[Root]:
        """Return each finding of a position once, in its worst load case.

        One of the designer's load cases goes before ours, unless his force is further off than the resistance.
        """

        points = list(_unmet(entries))
        forces = (
            p for p in points if is_objected(p[1]) and any(m["force"] for m in self.of_rule.get(p[1]["rule"], ()))
        )
        shortfall = max(map(utilisation, forces), default=0.0)

        def weight(point: Point) -> tuple[int, bool, float]:
            is_slight = is_resistance(self.record, point[1]) and utilisation(point) < shortfall
            return (
                SEVERITY[point[1]["status"]],
                not (is_slight or point[0]["case"].startswith(OURS)),
                utilisation(point),
            )

        found: dict[tuple[object, ...], Point] = {}
        for point in points:
            entry, finding = point
            # The cases of a part are its layers and checks, each of which may fail for its own reason.
            layer = entry["case"] if key_of(entry) in self.parts else ""
            key = finding["rule"], "waived" in finding, layer, *finding.get("missing", ())
            found[key] = max(found.get(key, point), point, key=weight)
        return list(map(self.root, found.values()))

    def origins(self, one: Root, others: list[Root]) -> Iterator[Root]:
        """Yield the findings of its position from which one follows, the surest first."""
        entry, finding = one.point
        if one.missing or one.is_force or "claim" in finding:
            return
        if entry["case"].startswith(OURS):
            yield from (other for other in others if other.is_force)
        yield from (other for other in others if finding["rule"] in other.explains)
        yield from (other for other in others if other.point[1]["rule"] in finding.get("excused_by", ()))
        leading = [other for other in others if is_resistance(self.record, other.point[1])]
        if (same := restated(self.record, entry, finding)) is not finding:
            yield from (other for other in leading if other.point[1]["rule"] == same["rule"])
        if blocks := set(finding.get("blocked_by", ())):
            yield from (other for other in leading if blocks <= set(other.point[1].get("blocked_by", ())))
        if "doubt" in finding:
            doubted = (other for other in leading if finding["rule"] not in other.point[1].get("excused_by", ()))
            yield from (other for other in doubted if utilisation(other.point) > 1)

    def by_owner(self, root: Root, lacking: Sequence[str]) -> Iterator[Root]:
        """All that a position lacks is asked for at once, each fact of its owner."""
        owners = {
            name: next((one["owner"] for one in self.of_fact.get(name, ()) if fits(one, root.point[0])), DESIGNER)
            for name in lacking
        }
        for owner in (DESIGNER, CHECKER):
            if own := [name for name in root.missing if owners[name] == owner]:
                every = (name for name in lacking if owners[name] == owner)
                yield replace(root, cause=("missing", *_undirected(every)), owner=owner, missing=own)

    def roots(self, entries: list[Entry]) -> Iterator[Root]:
        found = self.worst(entries)
        standing = [one for one in found if "waived" not in one.point[1]]
        for one in standing:
            points = [one.point, *one.following]
            fails = any(finding["status"] == "fail" for _, finding in points)
            tops = (_top(origin, found) for origin in self.origins(one, found))
            # A failure never drops out of the letter by following from something that is not in it.
            fit = (top for top in tops if not fails or (top.owner == DESIGNER and "waived" not in top.point[1]))
            if top := next((top for top in fit if top is not one and not top.missing), None):
                top.following, one.following = [*top.following, *points], []
        lacking = [name for one in standing for name in one.missing]
        for one in (one for one in found if _top(one, found) is one):
            if "waived" in one.point[1]:
                cause = "waived", *_undirected([one.point[1]["rule"]])
                yield from (Root(point, cause, CHECKER) for point in one.following)
            elif one.missing:
                yield from self.by_owner(one, lacking)
            else:
                one.consequences = [
                    (entry, finding)
                    for entry, finding in one.following
                    if finding["status"] == "fail" or (is_resistance(self.record, finding) and finding["utilisation"])
                ]
                yield one


def _top(one: Root, found: list[Root]) -> Root:
    return next((other for other in found if any(point is one.point for point in other.following)), one)


def _part_forces(record: Record, forces: list[Root]) -> None:
    """Give a cause to each run of like shortfalls on a floor. A column that is short above is short below for that."""
    heads, level = dict[str, Root](), {storey["floor"]: place for place, storey in enumerate(storeys_in(record))}
    for root in sorted(forces, key=lambda root: level.get(root.floor, 0)):
        heads.setdefault(root.point[0]["id"], root)
    before = None
    for root in sorted(heads.values(), key=lambda root: (root.floor, -utilisation(root.point))):
        if before and before.floor == root.floor and utilisation(before.point) <= _ALIKE * utilisation(root.point):
            root.cause = before.cause
        else:
            root.cause = (*root.cause, name_of(root.point[0]))
        before = root
    for root in forces:
        root.cause = heads[root.point[0]["id"]].cause


def _gather_beside(record: Record, roots: list[Root], sites: Sites) -> list[Root]:
    """Return the roots without those that follow from a support close to their part, or from their column's group."""
    parts = keys_of_parts(record)
    of_parts = {root.point[1]["rule"] for root in roots if key_of(root.point[0]) in parts}
    supports, groups = list[Root](), dict[Key, list[Root]]()
    for root in (root for root in roots if root.owner == DESIGNER and key_of(root.point[0]) not in parts):
        if root.cause[0] != "step" and not of_parts.isdisjoint(root.explains):
            supports.append(root)
        for member in members if len(members := root.point[0]["id"].split(_JOIN)) > 1 else ():
            groups.setdefault((root.floor, member), []).append(root)
    kept = []
    for root in roots:
        entry, finding = root.point
        near = (one for one in supports if sites.are_close(one.point[0], entry)) if key_of(entry) in parts else ()
        origins = chain(near, groups.get(key_of(entry), ()))
        if origin := next((one for one in origins if finding["rule"] in one.explains), None):
            origin.following += (root.point, *root.following)
            origin.consequences += (root.point, *root.consequences)
        else:
            kept.append(root)
    return kept


def _part_sites(record: Record, local: list[Root], sites: Sites) -> None:
    """Give a cause to each plan, to a step at which several places are too weak, and to what stands on the slab."""
    firsts, steps = repeats(record) if local else {}, dict[str, list[Root]]()
    for root in local:
        if root.matter and root.matter["topic"] == SHEAR:
            root.above = sites.standing_near(root.point[0])
        root.cause = (*root.cause, *filter(None, (firsts[root.floor], root.above)))
        if sites.is_at_step(root.point[0]):
            steps.setdefault(firsts[root.floor], []).append(root)
    for floor, there in steps.items():
        for root in there if len({root.point[0]["id"] for root in there}) > 1 else ():
            root.cause, root.above = ("step", floor), ""


def _part_offsets(record: Record, roots: list[Root], sites: Sites) -> None:
    """Give one cause to what comes of a column that misses the one below, if the design has not allowed for that.

    That is what is wrong at the two columns, and the forces and the shear of the slab up to their neighbours.
    """
    for offset in offsets(record):
        under = [(offset.below, offset.name + FOOT), (offset.below, offset.name)]
        if not any(key_of(r.point[0]) == under[0] or (r.is_force and key_of(r.point[0]) in under) for r in roots):
            continue
        for root in (root for root in roots if root.floor in (offset.above, offset.below)):
            entry, at = root.point[0], sites.place(root.point[0])
            is_near = at is not None and math.dist(at, offset.at) <= offset.reach
            if entry["id"] in (offset.name, under[0][1]) or (is_near and _is_shifted(root)):
                root.cause, root.above = ("offset", offset.below, offset.name), ""


def _is_shifted(root: Root) -> bool:
    """Return whether a load that takes another way can bring it about. A gross excess has a reason of its own."""
    has_topic = root.matter is not None and root.matter["topic"] in (SHEAR, MARGIN)
    return (root.is_force or has_topic) and utilisation(root.point) <= _ALIKE


def roots_of(record: Record) -> list[Root]:
    """Return the causes of all that fails or is open and is not waived, in the order of the project."""
    if "matters" not in record:
        return _early_roots(record)
    positions: dict[Key, list[Entry]] = {}
    for entry in entries_of(record):
        positions.setdefault(key_of(entry), []).append(entry)
    attribution = _Attribution(record)
    unmet = (entries for entries in positions.values() if any(entry["verdict"] != "pass" for entry in entries))
    roots = [root for entries in unmet for root in attribution.roots(entries)]
    _part_forces(record, [root for root in roots if root.is_force])
    sites = Sites(record)
    _part_sites(record, [root for root in roots if root.matter and root.matter["local"]], sites)
    roots = _gather_beside(record, roots, sites)
    _part_offsets(record, [root for root in roots if root.owner == DESIGNER and root.cause[0] == "matter"], sites)
    return roots
