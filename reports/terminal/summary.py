"""The summary on the terminal."""

from collections.abc import Iterable, Iterator

from reports.record.positions import entries_of, in_short, key_of, keys_of_parts, name_of
from reports.record.types import SEVERITY, Entry, Finding, Record
from reports.terminal.plain_text import painted, printable, wrapped
from reports.wording.advice import diagnosis_lines, remedy_lines
from reports.wording.forces import comparison_table, comparisons
from reports.wording.messages import Wording
from reports.wording.notices import notice_status
from reports.wording.objections import Objection, before_signing, objections_of, state_of
from reports.wording.overview import Group, governing_entries, governing_finding, groups, own_replacements
from reports.wording.review import review_parts
from reports.wording.statements import Statements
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


def _has_advice(entry: Entry) -> bool:
    """Whether remedies were sought, and not only put off for the analysis that they would take."""
    untried = entry.get("untried_remedies", ())
    return "remedies" in entry and (bool(entry["remedies"]) or all(one["missing"] for one in untried))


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
                [
                    self.words.part(entry["id"]),
                    self.words.case(entry["case"]),
                    self.words.status(entry["verdict"]),
                    utilisation,
                    clause,
                ]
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
        self.said = Statements(record, self.words)

    def names(self, ids: Iterable[str]) -> str:
        """In the order of the table."""
        ordered = sorted(set(ids), key=lambda name: self.places.get(name, 0))
        return first_of(in_short(self.keys[name] for name in ordered), _NAMED)

    def numbers(self, finding: Finding) -> str:
        """A limit alone comes with what it is the limit of. A subject alone tells nothing."""
        said = self.words.measurement(finding)
        if "claim" in finding or finding.get("value") is not None:
            return said
        if finding.get("limit") is None:
            return self.words.circumstances(finding)
        return said and f"{self.words.rule(finding['rule'])}. {said}"

    def measured(self, members: list[tuple[Entry, Finding]], margin: str) -> Iterator[str]:
        """The numbers of the first few."""
        labels = dict.fromkeys((self.words.label(e), self.numbers(f)) for e, f in members[:_MEASURED])
        width = min(40, max((len(label) for label, numbers in labels if numbers), default=0))
        for label, numbers in labels:
            yield from wrapped(f"{label:<{width}}  {numbers}", margin) if numbers else ()

    def objection(self, objection: Objection) -> Iterator[str]:
        said, margin = self.said.of(objection), " " * 6
        rules = " ".join(f"[{rule}]" for rule in ([] if objection.missing else objection.rules[:_MEASURED]))
        status = self.words.status(objection.status)
        marks = (f"{status}{self.words.colon}{said.title}", state_of(self.words, objection), said.clause, rules)
        first, *rest = wrapped("  ".join(filter(None, marks)), f"  {objection.number or '-':>2}  ", margin)
        yield from (first.replace(status, painted(status, objection.status, self.colour), 1), *rest)
        yield from wrapped(self.said.positions(objection.places, _NAMED) or said.positions, margin)
        yield from wrapped(" ".join(map(str, said.facts)), margin, margin)
        if (len(objection.places) > 1 or objection.missing) and objection.cause[0] != "claims":
            points = [root.point for root in objection.roots]
            # Where nothing was measured, the greatest need tells most.
            points.sort(key=lambda point: -(point[1].get("limit") or 0) if objection.missing else 0)
            yield from self.measured(points, " " * 8)
        yield from wrapped(" ".join(map(str, said.request)), f"{margin}> ", f"{margin}  ")

    def objections(self) -> Iterator[str]:
        if found := objections_of(self.record):
            yield from self.heading("terminal.objections")
            yield from (line for objection in found for line in self.objection(objection))
        if found := before_signing(self.record):
            yield from self.heading("signing.title")
            yield from wrapped(f"{self.words.say('signing.help')} {self.words.say('signing.how')}", "  ", "  ")
            yield from (line for objection in found for line in self.objection(objection))

    def group(self, group: Group) -> Iterator[str]:
        """A line for each floor, or for each reason of a waiver, with the numbers of its worst position."""
        words, lines = self.words, dict[tuple[str, str], list[tuple[Entry, Finding]]]()
        yield from wrapped(f"{group.clause}  {words.rule(group.rule)}  [{group.rule}]".strip(), "  ")
        for entry, finding in group.members:
            lines.setdefault((key_of(entry)[0], finding.get("waived", "")), []).append((entry, finding))
        for (_, reason), members in lines.items():
            worst = words.measurement(members[0][1])
            parts = [f"{self.said.positions(map(key_of, (entry for entry, _ in members)), _NAMED)}."]
            parts.append(f"{words.part(members[0][0]['id'])}{words.colon}{worst}" if worst and members[1:] else worst)
            parts.append(reason and f"{words.status(group.status)}{words.colon}{reason}")
            yield from wrapped(" ".join(filter(None, parts)), " " * 4)
        for text in dict.fromkeys(
            words.explanation(finding) for _, finding in group.members if "waived" not in finding
        ):
            yield from wrapped(text, " " * 6, " " * 6)

    def findings(self, status: str) -> Iterator[str]:
        if found := [group for group in groups(self.record, status) if "claim" not in group.members[0][1]]:
            yield from self.heading(f"terminal.{status}", status if status in SEVERITY else "heading")
            yield from (line for group in found for line in self.group(group))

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
        for status, title, lines in review_parts(self.words, self.record.get("review")):
            yield from ("", painted(title, status if status in SEVERITY else "heading", self.colour))
            yield from self.bullets(lines, "  ")

    def remedies(self) -> Iterator[str]:
        say = self.words.say
        if not self.record["with_remedies"]:
            failed = (group for group in groups(self.record, "fail") if "claim" not in group.members[0][1])
            if first := next(failed, None):
                name = name_of(first.members[0][0])
                yield from ("", *wrapped(say("terminal.ask", id=f'"{name}"' if " " in name else name), ""))
        elif entries := [entry for entry in self.entries if _has_advice(entry)]:
            entries.sort(key=lambda entry: -(entry["utilisation"] or 0))
            yield from (*self.heading("advice.remedies"), *wrapped(say("advice.caveat"), "  ", "  "))
            for entry in entries[:_REMEDIED]:
                yield f"  {name_of(entry)}"
                yield from self.bullets(remedy_lines(self.record, entry, self.words.language, typed=True), " " * 4)
            if len(entries) > _REMEDIED:
                yield from wrapped(say("terminal.remedies_more", count=len(entries) - _REMEDIED), "  ")

    def lines(self) -> Iterator[str]:
        if name := self.record["project"].get("name"):
            yield painted(printable(name), "heading", self.colour)
        yield from self.objections()
        parts = keys_of_parts(self.record)
        if shown := [entry for entry in self.entries if key_of(entry) not in parts or entry["verdict"] != "pass"]:
            yield from ("", *self.table(shown))
        yield from self.forces()
        yield from self.pack_notices()
        if replaced := list(own_replacements(self.record, self.words)):
            yield from (*self.heading("front.replaced", "warn"), *self.bullets(replaced, "  "))
        for status in ("warn", "waived"):
            yield from self.findings(status)
        yield from self.claims()
        yield from self.review()
        if self.record["notices"]:
            yield from self.heading("terminal.notices")
            yield from (line for notice in self.record["notices"] for line in wrapped(notice, "  "))
        yield from self.remedies()
        verdict = painted(self.words.status(self.record["verdict"]).upper(), self.record["verdict"], self.colour)
        yield ""
        if "part_counts" in self.record:
            counted = self.words.say("letter.parts", **self.record["part_counts"])
            yield counted if self.record["positions"] else f"{verdict}. {counted}"
        if self.record["positions"]:
            yield self.words.say("terminal.total", verdict=verdict, **self.record["counts"])


def summary(record: Record, language: str, colour: bool) -> str:
    return "\n".join(_Summary(record, language, colour).lines()).lstrip("\n")
