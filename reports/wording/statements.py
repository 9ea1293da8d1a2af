"""What is said of an objection or of a point on the checker's list, alike in the letter, the terminal and the page."""

import re
from collections.abc import Iterable, Iterator
from dataclasses import dataclass
from typing import NamedTuple

from reports.record.positions import OURS, Key, entries_of, in_a_row, joined, key_of, storeys_in
from reports.record.types import Entry, Finding, Record
from reports.wording.advice import diagnosis_lines, remedy_in_short
from reports.wording.causes import CHECKER, Point, Root, fits, is_resistance, restated, utilisation
from reports.wording.clues import clues_of
from reports.wording.messages import RELATIONS, Wording, merged, pair
from reports.wording.objections import OWN_WORDS, Objection
from reports.wording.overview import value_of
from units import first_of, format_quantity, format_utilisation

_PLACEHOLDER = re.compile(r"<(\w+)>")
_UNIT = re.compile(r"(?<=\d) (?=(?:[kM]?N|[mc]?m|[kMG]Pa)(?:m|/|²|³|\b)|[%‰])")
_TITLES = 3
_LEADS = 2
"""Kinds of finding in one objection that get a sentence each."""
_NAMED = 6


class Line(NamedTuple):
    plain: str
    """It holds users' words, and comes first."""
    ours: str = ""
    """It may be typeset."""

    def __str__(self) -> str:
        return self.plain + self.ours


@dataclass(frozen=True)
class Statement:
    title: Line
    clause: str
    positions: str
    facts: list[Line]
    """What was found: with the numbers of the worst position, what points to the cause, and what follows."""
    request: list[Line]
    """What would settle it."""


def unbroken(text: str) -> str:
    """Return the text with each number and its unit on one line."""
    return _UNIT.sub("\u00a0", text)


def _some(titles: Iterable[str]) -> str:
    return first_of(merged(titles, "\n").split("\n"), _TITLES, "; ")


class Statements:
    """With `typed` wording, the names that the user has to type stand beside the titles."""

    def __init__(self, record: Record, words: Wording) -> None:
        self.record, self.words, self.plain = record, words, Wording(record, words.language)
        self.governing = {key_of(entry): entry for entry in entries_of(record) if entry["governing"]}
        self.levels = {storey["floor"]: place for place, storey in enumerate(storeys_in(record))}

    def _floors(self, floors: list[str]) -> str:
        levels = [self.levels[floor] for floor in floors if floor in self.levels]
        if len(levels) == len(floors) > 2 and levels[-1] - levels[0] == len(floors) - 1:
            return self.words.say("letter.storeys", first=floors[-1], last=floors[0])
        return ", ".join(floors)

    def positions(self, places: Iterable[Key], most: int = 10_000) -> str:
        """Return their names from the top down. Floors that have the same ones share them: `EG, OG: A1, A2`."""
        floors: dict[str, dict[str, None]] = {}
        for floor, name in sorted(places, key=lambda place: (bool(place[0]), self.levels.get(place[0], 0))):
            floors.setdefault(floor, {})[self.words.part(name)] = None
        alike: dict[tuple[bool, frozenset[str]], list[str]] = {}
        for floor, names in floors.items():
            alike.setdefault((bool(floor), frozenset(names)), []).append(floor)

        def said(same: list[str]) -> str:
            names = list(floors[same[0]])
            if len(same) == len(names) == 1:
                return joined(same[0], names[0])
            listed = in_a_row([*names[:most], "…"] if len(names) > most else names)
            start = self._floors(same) + self.words.colon if same[0] else ""
            return start + listed + f" ({len(names)})" * (len(names) > most)

        return "; ".join(map(said, alike.values()))

    def _ranked(self, rules: Iterable[str]) -> list[str]:
        """A resistance first, and else as the packs have them."""
        described, chosen = self.record["rules"], set(rules)
        return sorted((r for r in described if r in chosen), key=lambda rule: not described[rule].get("utilisation"))

    def rule_titles(self, rules: Iterable[str]) -> str:
        return _some(map(self.words.rule, self._ranked(rules)))

    def _leads(self, objection: Objection) -> list[Root]:
        """Return the worst finding of each of its matters."""
        leads: dict[str, Root] = {}
        for root in objection.roots:
            leads.setdefault(root.matter["id"] if root.matter else "", root)
        return list(leads.values())[: 1 if objection.cause[0] == "step" else _LEADS]

    def _title(self, objection: Objection) -> str:
        words, kind = self.words, objection.cause[0]
        if kind == "matter":
            return _some(words.pick(root.matter["title"]) for root in self._leads(objection) if root.matter)
        if kind == "missing":
            return words.say("letter.missing", names=_some(map(words.symbol, objection.missing)))
        if kind in OWN_WORDS:
            return words.say(f"letter.{kind}", name=objection.cause[-1])
        return self.rule_titles(root.point[1]["rule"] for root in objection.roots)

    def _clause(self, objection: Objection) -> str:
        """A source that is cited by its short name alone is written out, since a letter has no list of them."""
        roots = self._leads(objection) if objection.cause[0] in ("matter", "step", "offset") else objection.roots
        findings = [root.point[1] for root in roots]
        rules = self._ranked(finding["rule"] for finding in findings)[: 1 if objection.missing else None]
        clauses = []
        for clause in dict.fromkeys(f["clause"] for f in findings if f["rule"] in rules and f["clause"]):
            titles = (pack["sources"].get(clause, "") for pack in self.record["packs"])
            clauses.append(self.words.cited(next((title for title in titles if clause in title), clause)))
        return merged(clauses[:_TITLES]) + "; …" * (len(clauses) > _TITLES)

    def _filled(self, text: str, entry: Entry, finding: Finding) -> str:
        """Return a pack's phrase with its values, or nothing if one is not known."""
        value, limit, unit = finding.get("value"), finding.get("limit"), finding.get("unit", "")
        known = {} if finding["utilisation"] is None else {"utilisation": format_utilisation(finding["utilisation"])}
        known |= {"subject": finding["subject"]["label"]} if "subject" in finding else {}
        if value is not None and limit is not None:
            known |= zip(("value", "limit"), pair(value, limit, unit, 3), strict=True)
        for name in set(_PLACEHOLDER.findall(text)) - known.keys():
            if (shown := value_of(entry, name)) is None:
                return ""
            own = entry["values"][name]["unit"]
            known[name] = self.plain.word(name, shown) if isinstance(shown, str) else format_quantity(shown, own, 3)
        return _PLACEHOLDER.sub(lambda found: known[found[1]], text)

    def _sentence(self, root: Root) -> str:
        words, (entry, finding) = self.words, root.point
        phrases = root.matter["says"] if root.matter else []
        filled = ((self._filled(words.pick(one), entry, finding) for one in choices) for choices in phrases)
        if said := " ".join(filter(None, (next(filter(None, choices), "") for choices in filled))):
            if root.matter and not root.matter["title"]:
                return f"{said} {words.circumstances(finding)}".rstrip()
            is_ours = entry["case"].startswith(OURS) and is_resistance(self.record, finding)
            return f"{said} {words.say('letter.our_force')}" if is_ours else said
        if "claim" in finding:
            ours = "?" if finding["limit"] is None else format_quantity(finding["limit"], finding["unit"])
            claim = finding["claim"]
            parts = [words.say("letter.claimed", name=words.fact(claim["symbol"]), theirs=claim["text"], ours=ours)]
            is_told = "diagnosis" in entry and entry["diagnosis"].get("settled")
            return " ".join(parts + (diagnosis_lines(self.record, entry, words.language)[1:] if is_told else []))
        parts = [self._compared(finding), words.circumstances(finding)]
        return " ".join(filter(None, (*parts, words.explanation(finding | {"asks": []}) * (root.owner != CHECKER))))

    def _compared(self, finding: Finding) -> str:
        value, limit, relation = finding.get("value"), finding.get("limit"), finding.get("relation")
        label = finding["subject"]["label"] if "subject" in finding else ""
        if value is None or limit is None or relation not in RELATIONS:
            return label and self.words.say("letter.concerning", subject=label)
        subject = label and label + self.words.colon
        found, needed = pair(value, limit, finding["unit"])
        return subject + self.words.say("letter.compared", value=found, limit=f"{RELATIONS[relation]}\u00a0{needed}")

    def _consequences(self, objection: Objection) -> Iterator[Line]:
        kinds: dict[str, list[Point]] = {"part": [], "fail": [], "open": []}
        for entry, finding in objection.consequences:
            is_part = restated(self.record, entry, finding) is not finding
            kinds["part" if is_part else finding["status"]].append((entry, finding))
        if parts := kinds.pop("part"):
            yield Line("", self.words.say("letter.governs", titles=self.rule_titles(f["rule"] for _, f in parts)))
        status = "fail" if kinds["fail"] else "open"
        if points := kinds[status]:
            places = dict.fromkeys(key_of(entry) for entry, _ in points)
            said = self.words.say(f"letter.follows.{status}", titles=self.rule_titles(f["rule"] for _, f in points))
            if places.keys() != set(objection.places):
                names = [self.words.part(name) for name in dict.fromkeys(name for _, name in places)]
                said += f" ({in_a_row([*names[:_NAMED], '…'] if len(names) > _NAMED else names)})"
            if used := max((utilisation(p) for p in points if is_resistance(self.record, p[1])), default=0):
                key = "letter.used" if len(places) == 1 else "letter.used_most"
                said += ", " + self.words.say(key, utilisation=format_utilisation(used))
            yield Line(said + ".")

    def _facts(self, objection: Objection) -> Iterator[Line]:
        if objection.missing:
            yield Line("", self.words.say("letter.undecided", titles=self.rule_titles(objection.rules)))
            return
        for number, root in enumerate(self._leads(objection)):
            floor, name = key_of(root.point[0])
            is_one_floor = all(other == floor for other, _ in objection.places)
            place = self.words.name(("" if is_one_floor else floor, name)) + self.words.colon
            if said := self._sentence(root):
                yield Line(place if len(objection.places) > 1 else "", said)
            yield from map(Line, () if number else clues_of(self.record, self.words, objection))
        yield from self._consequences(objection)

    def _asked_for(self, objection: Objection) -> Iterator[str]:
        """Yield the request for the facts that are missing, and the packs' own questions for some."""
        words, rest, questions = self.words, objection.missing, list[str]()
        for matter in self.record.get("matters", ()):
            is_about = not set(rest).isdisjoint(matter["facts"]) and fits(matter, objection.roots[0].point[0])
            if matter["settles"] and is_about:
                questions.append(words.pick(matter["settles"]))
                rest = [name for name in rest if name not in matter["facts"]]
        if rest:
            key = "signing.missing" if objection.owner == CHECKER else "letter.ask.missing"
            yield words.say(key, names=merged(map(words.symbol, rest)))
        yield from questions
        if words.typed:
            yield words.say("finding.missing", names=", ".join(f"[{name}]" for name in objection.missing))

    def _settling(self, objection: Objection) -> Iterator[str]:
        """Yield what the checker can do about one of his own."""
        words, kind, root = self.words, objection.cause[0], objection.roots[0]
        if kind == "waived":
            yield words.say("signing.waived")
        elif root.matter and root.matter["settles"]:
            yield words.pick(root.matter["settles"])
        else:
            yield from dict.fromkeys(words.explanation(root.point[1]) for root in objection.roots)

    def _request(self, objection: Objection) -> Iterator[Line]:
        words, root = self.words, objection.roots[0]
        if asked := [comment["text"] for comment in objection.comments if comment.get("ask")]:
            yield from map(Line, asked)
        elif objection.missing or objection.owner == CHECKER:
            said = self._asked_for(objection) if objection.missing else self._settling(objection)
            yield from (Line("", text) for text in said if text)
        elif objection.cause[0] not in OWN_WORDS and root.matter and root.matter["settles"]:
            yield Line("", words.pick(root.matter["settles"]))
        else:
            kind = objection.cause[0]
            yield Line(words.say(f"letter.ask.{kind if kind in (*OWN_WORDS, 'blocked') else objection.status}"))

    def _remedy(self, objection: Objection) -> Iterator[Line]:
        """Yield the first change that was found to make the worst position pass."""
        place = key_of(objection.roots[0].point[0])
        is_apt = not (objection.is_force or objection.cause[0] in ("claims", "offset"))
        remedies = self.governing[place].get("remedies", ()) if is_apt else ()
        if objection.status == "fail" and (found := [one for one in remedies if one["verdict"] == "pass"]):
            start = self.words.say("letter.remedy", name=self.words.part(place[1]))
            yield Line(f"{start} ", remedy_in_short(self.record, self.words, found[0]))

    def of(self, objection: Objection) -> Statement:
        positions = self.positions(objection.places)
        if own := objection.own:
            asked = Line(self.words.say("letter.ask.change" if own["status"] == "fail" else "letter.ask.statement"))
            facts = [Line(own["text"])] if own["text"] else []
            return Statement(Line(own["title"]), own["clause"], positions or own["floor"], facts, [asked])
        facts, request = (
            [Line(*map(unbroken, line)) for line in lines]
            for lines in (self._facts(objection), (*self._request(objection), *self._remedy(objection)))
        )
        title, above = self._title(objection), objection.roots[0].above
        title = self.words.say("letter.under", title=title, name=above) if above else title
        named = Line(title) if above or objection.cause[0] == "offset" else Line("", title)
        return Statement(named, self._clause(objection), positions, facts, request)
