"""The summary on the terminal."""

from collections.abc import Iterable, Iterator

from reports.record.positions import entries_of, in_short, key_of, name_of
from reports.record.types import SEVERITY, Entry, Finding, Record
from reports.terminal.plain_text import painted, printable, wrapped
from reports.wording.advice import diagnosis_lines, remedy_lines
from reports.wording.forces import comparison_table, comparisons
from reports.wording.messages import Wording
from reports.wording.notices import notice_status
from reports.wording.overview import Group, governing_entries, governing_finding, groups, own_replacements
from reports.wording.review import review_parts
from reports.wording.storeys import balance_lines
from units import first_of, format_utilisation

_MEASURED = 6
"""Positions of a group that are shown with their numbers. The others are only named."""
_NAMED = 200
_CLAIMED = 40
"""Load cases whose claims are shown in full."""
_REMEDIED = 12


def _claims_of(entry: Entry) -> list[Finding]:
    return [finding for finding in entry["findings"] if "claim" in finding]


def _claim_status(entry: Entry) -> str:
    """The worst status among an entry's claims. One that is waived weighs as a warning."""
    statuses = ("warn" if "waived" in finding else finding["status"] for finding in _claims_of(entry))
    return max(statuses, key=SEVERITY.__getitem__)


class Page:
    """What the summary and the explanation of one position share."""

    def __init__(self, record: Record, language: str, colour: bool) -> None:
        self.record, self.words, self.colour = record, Wording(record, language, typed=True), colour

    def heading(self, key: str, style: str = "heading") -> tuple[str, str]:
        return "", painted(self.words.say(key), style, self.colour)

    def table(self, entries: list[Entry]) -> Iterator[str]:
        rows = [[self.words.say(f"terminal.{key}") for key in ("position", "case", "verdict", "utilisation", "clause")]]
        for entry in entries:
            finding = governing_finding(self.record, entry)
            clause = f"{finding['clause'] or finding['rule']}  {self.words.rule(finding['rule'])}" if finding else ""
            utilisation = "-" if entry["utilisation"] is None else format_utilisation(entry["utilisation"])
            rows.append(
                [entry["id"], self.words.case(entry["case"]), self.words.status(entry["verdict"]), utilisation, clause]
            )
        widths = [min(40, max(len(row[column]) for row in rows)) for column in range(4)]
        has_cases = any(entry["case"] for entry in entries)
        floors = [self.words.say("terminal.floor"), *(entry.get("floor", "") for entry in entries)]
        floor_width = min(40, max(map(len, floors))) if any(floors[1:]) else 0
        for floor, row, style in zip(floors, rows, ["heading", *(e["verdict"] for e in entries)], strict=True):
            case = [row[1].ljust(widths[1])] if has_cases else []
            verdict = painted(row[2].ljust(widths[2]), style, self.colour)
            cells = [row[0].ljust(widths[0]), *case, verdict, row[3].rjust(widths[3]), printable(row[4])]
            yield "  ".join([floor.ljust(floor_width), *cells] if floor_width else cells).rstrip()

    def judged(self, finding: Finding, text: str, margin: str) -> list[str]:
        """Text behind a finding's status, which stands in a column of its own."""
        width = max(len(self.words.status(status)) for status in SEVERITY) + 2
        status = painted(self.words.status(finding["status"]).ljust(width), finding["status"], self.colour)
        if "waived" in finding:
            text += f" {self.words.say('terminal.waived_because', reason=finding['waived'])}"
        first, *rest = wrapped(text, margin + " " * width)
        return [margin + status + first[len(margin) + width :], *rest]

    def bullets(self, sentences: Iterable[str], margin: str) -> Iterator[str]:
        for sentence in sentences:
            yield from wrapped(sentence, f"{margin}- ", f"{margin}  ")

    def pack_notices(self) -> Iterator[str]:
        for notice in self.record.get("pack_notices", {}).values():
            yield from ("", painted(printable(self.words.pick(notice["title"])), "heading", self.colour))
            width = max((len(item["clause"]) for item in notice["items"]), default=0)
            for item in notice["items"]:
                text = ": ".join(filter(None, (self.words.pick(item["title"]), item["states"])))
                yield from wrapped(f"{item['clause']:<{width}}  {text}", "  ")
            for text in filter(None, (self.words.pick(notice["text"]), notice_status(self.record, self.words, notice))):
                yield from wrapped(text, "  ", "  ")


class _Summary(Page):
    def __init__(self, record: Record, language: str, colour: bool) -> None:
        super().__init__(record, language, colour)
        self.entries = governing_entries(record)
        self.places = {name_of(entry): place for place, entry in enumerate(self.entries)}
        self.keys = {name_of(entry): key_of(entry) for entry in self.entries}
        self.listed: dict[frozenset[str], str] = {}
        """Long lists of positions, each with the rule under which it was printed."""

    def names(self, ids: Iterable[str]) -> str:
        """In the order of the table."""
        ordered = sorted(set(ids), key=lambda name: self.places.get(name, 0))
        return first_of(in_short(self.keys[name] for name in ordered), _NAMED)

    def rest(self, rule: str, members: list[Entry], shown: set[str]) -> str:
        """The positions of a group that were not shown with numbers. A long list is printed only once."""
        ids, say = frozenset(name_of(entry) for entry in members), self.words.say
        if len(ids - shown) <= _MEASURED:
            names = self.names(ids - shown)
            return say("terminal.also", names=names) if shown else names
        if len(ids) == self.record["counts"]["positions"]:
            return say("terminal.all_others" if shown else "terminal.all", count=len(ids - shown))
        if ids in self.listed:
            return say("terminal.same", count=len(ids), rule=self.listed[ids])
        self.listed[ids] = rule
        return say(
            "terminal.more" if shown else "terminal.these", count=len(ids - shown), names=self.names(ids - shown)
        )

    def group(self, group: Group) -> Iterator[str]:
        yield from wrapped(f"{group.clause}  {self.words.rule(group.rule)}  [{group.rule}]".strip(), "  ")
        alike: dict[str, list[tuple[Entry, Finding]]] = {}
        # Where nothing was measured, the greatest need tells most.
        for member in sorted(group.members, key=lambda m: -(m[1].get("limit") or 0) if "missing" in m[1] else 0):
            waived = member[1].get("waived")
            text = f"{self.words.status(group.status)}: {waived}" if waived else self.words.explanation(member[1])
            alike.setdefault(text, []).append(member)
        for text, members in alike.items():
            measured = [member for member in members[:_MEASURED] if self.words.measurement(member[1])]
            width = min(40, max((len(self.words.label(entry)) for entry, _ in measured), default=0))
            for entry, finding in measured:
                yield from wrapped(f"{self.words.label(entry):<{width}}  {self.words.measurement(finding)}", " " * 4)
            if len(measured) < len(members):
                shown = {name_of(entry) for entry, _ in measured}
                yield from wrapped(self.rest(group.rule, [entry for entry, _ in members], shown), " " * 4)
            yield from wrapped(text, " " * 6, " " * 6)

    def findings(self, status: str) -> Iterator[str]:
        if found := [group for group in groups(self.record, status) if "claim" not in group.members[0][1]]:
            yield from self.heading(f"terminal.{status}", status if status in SEVERITY else "heading")
            yield from (line for group in found for line in self.group(group))
            if status == "open" and any("missing" not in group.members[0][1] for group in found):
                yield from wrapped(self.words.say("terminal.waive"), "  ", "  ")

    def forces(self) -> Iterator[str]:
        if found := comparisons(self.record):
            header, rows = comparison_table(found, self.words.language)
            widths = [max(map(len, column)) for column in zip(header, *rows, strict=True)]
            yield from self.heading("forces.title")
            for name, *cells in (header, *rows):
                yield printable("  ".join(["", name.ljust(widths[0]), *map(str.rjust, cells, widths[1:])]))
        if building := self.record.get("building"):
            yield from self.heading("storeys.title")
            yield from wrapped(balance_lines(building, self.words.language)[0], "  ", "  ")

    def claimed(self, entry: Entry) -> Iterator[str]:
        found = _claims_of(entry)
        yield from wrapped(f"{self.words.label(entry)}  {found[0]['claim']['by']}", "  ")
        for finding in found:
            compared = self.words.claimed(finding, with_author=False)
            text = f"{finding['claim']['symbol']}: {compared} {self.words.explanation(finding)}"
            yield from self.judged(finding, text, " " * 4)
        yield from self.bullets(diagnosis_lines(self.record, entry, self.words.language, typed=True), " " * 4)

    def claims(self) -> Iterator[str]:
        """By position, the worst first. Of many that agree, and beyond a screenful of the others, only the names."""
        by_status: dict[str, list[Entry]] = {status: [] for status in ("fail", "open", "warn", "pass")}
        for entry in filter(_claims_of, entries_of(self.record)):
            by_status[_claim_status(entry)].append(entry)
        if any(by_status.values()):
            yield from self.heading("terminal.claims")
        room, worse = _CLAIMED, set[str]()
        for status, entries in by_status.items():
            shown = 0 if status == "pass" and len(entries) > _MEASURED else min(room, len(entries))
            yield from (line for entry in entries[:shown] for line in self.claimed(entry))
            if ids := {name_of(entry) for entry in entries[shown:]} - worse:
                key = "terminal.claims_agree" if status == "pass" else "terminal.claims_more"
                text = self.words.say(key, count=len(ids), status=self.words.status(status), names=self.names(ids))
                yield from wrapped(text, "  ")
            room, worse = room - shown, worse | {name_of(entry) for entry in entries}

    def review(self) -> Iterator[str]:
        review = self.record.get("review")
        if review and (general := [own["title"] for own in review["objections"] if not own["positions"]]):
            yield from (*self.heading("review.objection"), *self.bullets(general, "  "))
        for status, title, lines in review_parts(self.words, review):
            yield from ("", painted(title, status if status in SEVERITY else "heading", self.colour))
            yield from self.bullets(lines, "  ")

    def remedies(self) -> Iterator[str]:
        say = self.words.say
        if not self.record["with_remedies"]:
            failed = (group for group in groups(self.record, "fail") if "claim" not in group.members[0][1])
            if first := next(failed, None):
                name = name_of(first.members[0][0])
                yield from ("", *wrapped(say("terminal.ask", id=f'"{name}"' if " " in name else name), ""))
        elif entries := [entry for entry in self.entries if "remedies" in entry]:
            entries.sort(key=lambda entry: -(entry["utilisation"] or 0))
            yield from (*self.heading("advice.remedies"), *wrapped(say("advice.caveat"), "  ", "  "))
            for entry in entries[:_REMEDIED]:
                yield f"  {name_of(entry)}"
                yield from self.bullets(remedy_lines(self.record, entry, self.words.language, typed=True), " " * 4)
            if len(entries) > _REMEDIED:
                yield from wrapped(say("terminal.remedies_more", count=len(entries) - _REMEDIED), "  ")

    def lines(self) -> Iterator[str]:
        if name := self.record["project"].get("name"):
            yield from (painted(printable(name), "heading", self.colour), "")
        yield from self.table(self.entries)
        yield from self.forces()
        yield from self.pack_notices()
        if replaced := list(own_replacements(self.record, self.words)):
            yield from (*self.heading("front.replaced", "warn"), *self.bullets(replaced, "  "))
        for status in ("fail", "open", "warn", "waived"):
            yield from self.findings(status)
        yield from self.claims()
        yield from self.review()
        if self.record["notices"]:
            yield from self.heading("terminal.notices")
            yield from (line for notice in self.record["notices"] for line in wrapped(notice, "  "))
        yield from self.remedies()
        verdict = painted(self.words.status(self.record["verdict"]).upper(), self.record["verdict"], self.colour)
        yield from ("", self.words.say("terminal.total", verdict=verdict, **self.record["counts"]))


def summary(record: Record, language: str, colour: bool) -> str:
    return "\n".join(_Summary(record, language, colour).lines())
