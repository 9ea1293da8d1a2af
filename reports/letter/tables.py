"""The numbers of an objection's positions."""

from collections.abc import Iterator
from typing import NamedTuple

from reports.document.lines import utilisation_of
from reports.document.maths.inline import Rich, joined, prose
from reports.document.sheets.finding_rows import sides_of
from reports.record.positions import Key, entries_of, key_of
from reports.record.types import Entry, Finding, Record
from reports.wording.causes import is_resistance, restated
from reports.wording.forces import comparison_of
from reports.wording.messages import RELATIONS, Wording
from reports.wording.objections import Objection
from units import format_utilisation

COLUMNS = ("floor", "position", "case", "finding", "value", "limit", "utilisation")
Row = dict[str, Rich]
_VARYING = {
    "rule": ("floor", "finding", "case"),
    "claims": ("floor", "finding", "case"),
    "offset": ("floor", "finding"),
}
"""The columns that a kind of cause gets where its rows differ in them."""
_PRINTED = 5
_FORCES = 8
"""Rows that a letter prints. The report and the workbook have them all."""
_OF_CLAIMS = {"finding": "letter.quantity", "value": "letter.theirs", "limit": "letter.ours"}
_OF_FORCES = {key: f"letter.force.{key}" for key in ("value", "limit")}
_OF_LOADS = {key: f"letter.load.{key}" for key in ("value", "limit")}


class Table(NamedTuple):
    columns: dict[str, str]
    """Those of COLUMNS that say something here, with their titles."""
    rows: list[Row]
    printed: list[Row]
    """The worst, and a position that repeats on other floors once. Empty where the sentence says it all."""


class Tables:
    def __init__(self, record: Record, words: Wording) -> None:
        self.record, self.words = record, words
        self.cases: dict[Key, list[Entry]] = {}
        for entry in entries_of(record):
            self.cases.setdefault(key_of(entry), []).append(entry)

    def _row(self, entry: Entry, finding: Finding, *, has_relation: bool) -> Row:
        words, (value, limit), (floor, position) = self.words, sides_of(finding), key_of(entry)
        relation = RELATIONS.get(finding.get("relation", ""), "") if has_relation else ""
        is_spot = "subject" in finding and "x_place" not in entry["values"]
        title = words.fact(finding["claim"]["symbol"]) if "claim" in finding else words.rule(finding["rule"])
        texts = {
            "floor": floor,
            "position": words.part(position) + (f" ({finding['subject']['label']})" if is_spot else ""),
            "case": words.case(entry["case"]),
            "value": finding["claim"]["text"] if "claim" in finding else value,
            "limit": f"{relation}\u00a0{limit}".lstrip() if limit else "",
            "utilisation": utilisation_of(finding) if is_resistance(self.record, finding) else "",
        }
        return {key: joined((text,)) for key, text in texts.items()} | {"finding": prose(title)}

    def _rows(self, objection: Objection, *, has_relation: bool) -> Iterator[Row]:
        """A finding that only restates the resistance has no row. One without numbers has those of what follows."""
        for root in objection.roots:
            entry, finding = root.point
            if finding.get("limit") is None and root.consequences:
                yield self._row(*root.consequences[0], has_relation=True)
            elif restated(self.record, entry, finding) is finding:
                row = self._row(entry, finding, has_relation=has_relation)
                both = comparison_of(self.cases[key_of(entry)]) if root.is_force and not has_relation else None
                yield row | ({"utilisation": (format_utilisation(both.with_ours),)} if both and both.with_ours else {})

    def of(self, objection: Objection) -> Table:
        kind, findings = objection.cause[0], [root.point[1] for root in objection.roots]
        are_loads = all(is_resistance(self.record, finding) and finding.get("relation") == "le" for finding in findings)
        are_forces = all(root.is_force for root in objection.roots) and objection.is_force
        titles = _OF_CLAIMS if kind == "claims" else _OF_FORCES if are_forces else _OF_LOADS if are_loads else {}
        rows = list(self._rows(objection, has_relation=not titles))
        once: dict[tuple[Rich, ...], Row] = {}
        for row in rows:
            apart = row["value"] if len(rows) <= _PRINTED else row["finding"] if kind == "offset" else ()
            once.setdefault((row["position"], apart), row)
        printed = list(once.values())[: _FORCES if objection.is_force else _PRINTED]
        varying = _VARYING.get(kind, ("floor",))
        keys = [key for key in varying if len({row[key] for row in rows}) > 1]
        keys += [key for key in ("position", "value", "limit", "utilisation") if any(row[key] for row in rows)]
        titles = {key: f"page.{key}" for key in COLUMNS} | {"case": "letter.text.case"} | titles
        columns = {key: self.words.say(titles[key]) for key in COLUMNS if key in keys}
        # Halves of comparisons would tell the designer nothing.
        is_telling = len(printed) > 1 and kind != "missing" and "limit" in columns
        return Table(columns, rows, printed if is_telling else [])
