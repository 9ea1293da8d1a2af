"""A position's sheet, in full or in brief, and its row in the table of positions."""

from collections.abc import Sequence
from dataclasses import dataclass, field, replace

from reports.document.chapters import Chapter
from reports.document.lines import Derivation, Typesetter, utilisation_of
from reports.document.maths.inline import Rich, joined, listed, prose
from reports.document.sheets.calculation import Block, Calculation
from reports.document.sheets.description import Description
from reports.document.sheets.finding_rows import Row, case_of, findings_of, layer_of, sides_of, signs_of
from reports.document.sheets.parts import parts_of
from reports.figures import Figure
from reports.figures.small import small_figures, small_plan
from reports.record.positions import Key, key_of, keys_of_parts
from reports.record.types import Entry, Finding
from reports.wording.advice import diagnosis_lines, remedy_lines
from reports.wording.forces import comparison_of, comparison_text
from reports.wording.objections import Objection, comments_of, concerns
from reports.wording.overview import governing_finding

_CASES = 24
"""Load cases that a sheet names, the most utilised first."""


@dataclass(frozen=True)
class Position:
    """A row of the table of positions."""

    anchor: str
    id: str
    floor: str
    case: str
    subject: Rich
    thickness: Rich
    reinforcement: Rich
    demand: Rich
    resistance: Rich
    status: str
    status_text: str
    utilisation: str
    objections: str
    sheet: str = ""
    """The id of the position whose sheet stands for it, if that is another."""


@dataclass(frozen=True)
class Sheet:
    anchor: str
    id: str
    case: str
    title: str
    subject: Rich
    status: str
    status_text: str
    utilisation: str
    description: list[tuple[str, Rich]]
    figures: list[Figure]
    """Side by side."""
    wide_figures: list[Figure]
    calculation: list[Block]
    findings: list[Row]
    premises: Rich
    remarks: list[str]
    """What the engineer says of the position as a whole."""
    diagnosis: list[Rich]
    remedies: list[Rich]
    annex: list[Chapter]
    storey: str = ""
    """The anchor of its chapter."""
    is_brief: bool = False
    results: Rich = ()
    """On a brief sheet, in place of the lines whose formulas an earlier sheet has."""


@dataclass
class Printed:
    """What the sheets of a storey have shown so far, and the brief ones do not repeat."""

    formulas: set[object] = field(default_factory=set)
    messages: set[Rich] = field(default_factory=set)


def leading_finding(setter: Typesetter, entry: Entry) -> Finding | None:
    """The one that gives the utilisation."""
    leading = (
        f
        for f in entry["findings"]
        if setter.record["rules"][f["rule"]].get("utilisation")
        or (f["status"] == "fail" and f["utilisation"] is not None and f["utilisation"] == entry["utilisation"])
    )
    return max(leading, key=lambda finding: finding["utilisation"] or 0, default=None)


class Sheets:
    def __init__(self, setter: Typesetter, objections: Sequence[Objection]) -> None:
        self.setter, self.record, self.words = setter, setter.record, setter.words
        self.calculation = Calculation(setter)
        self.parts = keys_of_parts(self.record)
        self.objections: dict[Key, list[Objection]] = {}
        self.numbers: dict[Key, dict[tuple[str, str], str]] = {}
        for objection in objections:
            for place in objection.places:
                self.objections.setdefault(place, []).append(objection)
            for entry, finding in objection.members:
                numbers = self.numbers.setdefault(key_of(entry), {})
                numbers[finding["rule"], finding["status"]] = self.words.say("sheet.number", number=objection.number)

    def _cases(self, entries: Sequence[Entry]) -> list[tuple[str, Rich]]:
        first, *others = entries
        if not first["case"]:
            return []
        if key_of(first) in self.parts:
            return [(self.words.say("page.finding"), (self.words.case(first["case"]),))]
        others.sort(key=lambda entry: (entry["verdict"] == "pass", -(entry["utilisation"] or 0)))

        def result(entry: Entry) -> str:
            status = "" if entry["verdict"] == "pass" else self.words.status(entry["verdict"])
            used = ",\u00a0".join(filter(None, (utilisation_of(entry), status)))
            return f"{case_of(self.words, entry)}\u00a0({used})"

        text = self.words.case(first["case"])
        if others:
            more = [f"… (+{len(others) - _CASES})"] if len(others) > _CASES else []
            text = self.words.say("sheet.cases", case=text, others=", ".join([*map(result, others[:_CASES]), *more]))
        return [(self.words.say("sheet.load_case"), (text,))]

    def _forces(self, entries: Sequence[Entry]) -> list[tuple[str, Rich]]:
        found = comparison_of(entries)
        return [(self.words.say("forces.label"), prose(comparison_text(found, self.words)))] if found else []

    def _reasons(self, entry: Entry, findings: Sequence[Row], blocks: Sequence[Block]) -> list[tuple[str, Rich]]:
        """Why it does not pass, at the top of a sheet whose findings follow overleaf."""
        titles = [row.title for row in findings if row.number and row.status == entry["verdict"]]
        return (
            [(self.words.status(entry["verdict"]).capitalize(), listed(titles, "; "))]
            if titles and any(block.title for block in blocks)
            else []
        )

    def _sides(self, entry: Entry, finding: Finding | None, usual: tuple[Rich, Rich]) -> list[Rich]:
        """Demand and resistance, with their symbols unless the head of the table has them."""
        if not finding:
            return [(), ()]
        signs = signs_of(self.setter, entry, finding)
        return [
            joined((*sign, " = ", side)) if sign and side and signs != usual else (side,)
            for sign, side in zip(signs, sides_of(finding), strict=True)
        ]

    def _description(self, entry: Entry) -> Description:
        return Description(self.words, entry, parts_of(self.record, entry))

    def _subject(self, entry: Entry) -> Rich:
        subject = self._description(entry).phrases("subject", " ")
        if subject and isinstance(subject[0], str):
            return (subject[0][:1].upper() + subject[0][1:], *subject[1:])
        return subject

    def _verdict(self, entry: Entry) -> tuple[str, str, str]:
        return entry["verdict"], self.words.status(entry["verdict"]), utilisation_of(entry)

    def row(self, entry: Entry, anchor: str, usual: tuple[Rich, Rich]) -> Position:
        """Return the row of a position's governing load case."""
        description, subject, finding = (
            self._description(entry),
            self._subject(entry),
            leading_finding(self.setter, entry),
        )
        if key_of(entry) in self.parts and (finding := governing_finding(self.record, entry)):
            subject = listed((prose(self.words.rule(finding["rule"])), prose(layer_of(self.words, entry))), ", ")
            # Without a unit, its value only repeats the utilisation.
            finding = finding if finding.get("unit") else None
        demand, resistance = self._sides(entry, finding, usual)
        return Position(
            anchor,
            self.words.part(entry["id"]),
            key_of(entry)[0],
            self.words.case(entry["case"]),
            subject,
            description.phrases("thickness", " "),
            description.phrases("reinforcement", ", "),
            demand,
            resistance,
            *self._verdict(entry),
            ", ".join(str(objection.number) for objection in self.objections.get(key_of(entry), ())),
        )

    def _frame(self, entries: Sequence[Entry], anchor: str) -> Sheet:
        """Return a sheet without its description, figures and calculation."""
        entry, words, language = entries[0], self.words, self.setter.language
        place = key_of(entry)
        comments = [comment for comment in comments_of(self.record) if concerns(comment, entry)]
        findings, premises = findings_of(
            self.setter, entries, self.numbers.get(place, {}), comments, of_part=place in self.parts
        )
        rules = {finding["rule"] for other in entries for finding in other["findings"]} if comments else set()
        remarks = [
            words.say("sheet.own", number=objection.number, title=objection.own["title"])
            for objection in self.objections.get(place, ())
            if objection.own
        ]
        remarks += [
            words.say("sheet.comment", text=c["text"]) for c in comments if c["position"] and c["rule"] not in rules
        ]
        return Sheet(
            anchor,
            entry["id"],
            words.case(entry["case"]),
            words.part(entry["id"]),
            listed(((place[0],) if place[0] else (), self._subject(entry)), " · "),
            *self._verdict(entry),
            description=[*self._cases(entries), *self._forces(entries)],
            figures=[],
            wide_figures=[],
            calculation=[],
            findings=findings,
            premises=premises,
            remarks=remarks,
            diagnosis=[prose(line) for other in entries for line in diagnosis_lines(self.record, other, language)],
            remedies=list(map(prose, remedy_lines(self.record, entry, language))),
            annex=[],
        )

    def full(self, entries: Sequence[Entry], anchor: str, printed: Printed) -> Sheet:
        """From the load cases of a position, the governing one first."""
        entry, sheet = entries[0], self._frame(entries, anchor)
        description = self._description(entry)
        figures, wide = small_figures(self.record, entry, self.setter.language)
        blocks = self.calculation.blocks(Derivation(self.setter, entry), description.parts, printed.formulas)
        printed.messages.update((*sheet.remedies, *(row.message for row in sheet.findings)))
        rows = [*self._reasons(entry, sheet.findings, blocks), *description.rows(), *sheet.description]
        return replace(sheet, description=rows, figures=figures, wide_figures=wide, calculation=blocks)

    def brief(self, entries: Sequence[Entry], anchor: str, printed: Printed, leader: Entry) -> Sheet:
        """Return the results and the findings that matter, and of the rest what the `leader`'s sheet does not say."""
        entry, sheet, say = entries[0], self._frame(entries, anchor), self.words.say
        description, known = self._description(entry), self._description(leader).rows()
        rows = description.rows()
        same = [title for title, text in rows if (title, text) in known]
        results, blocks = self.calculation.in_brief(Derivation(self.setter, entry), description.parts, printed.formulas)
        values = listed((joined((title and title + self.words.colon, *text)) for title, text in results), ".\n")
        claimed = {finding["rule"] for other in entries for finding in other["findings"] if "claim" in finding}
        findings = [
            replace(row, message=() if row.message in printed.messages else row.message)
            for row in sheet.findings
            if row.status != "pass" or row.utilisation or row.remarks or row.rule in claimed
        ]
        remedies = [line for line in sheet.remedies if entry.get("remedies") or line not in printed.messages]
        printed.messages.update((*remedies, *(row.message for row in findings)))
        return replace(
            sheet,
            description=[
                (say("sheet.as", name=self.words.part(leader["id"])), (", ".join([*same, say("sheet.formulas")]),)),
                *(row for row in rows if row not in known),
                *sheet.description,
            ],
            results=values,
            figures=small_plan(self.record, entry, self.setter.language),
            calculation=blocks,
            findings=findings,
            premises=(),
            remedies=remedies,
            is_brief=True,
        )
