"""The whole report: its front, a chapter for each storey, the basis, and on request the annex."""

from collections.abc import Iterator
from dataclasses import dataclass

from reports.document import basis
from reports.document.chapters import Chapters
from reports.document.floors import Takedown, takedown_of
from reports.document.front import Item, Summary, reservations_of, summaries_of
from reports.document.lines import Typesetter
from reports.document.maths.inline import Rich, prose
from reports.document.sheets.sheet import Position, Sheet
from reports.document.storeys import Storey, Storeys
from reports.record.positions import entries_of
from reports.record.types import Record
from reports.wording.messages import Wording
from reports.wording.objections import comments_of, objections_of
from reports.wording.overview import (
    documents_checked,
    files_of,
    governing_entries,
    groups,
    not_checked,
    packs_in_use,
    project_title,
)
from units.language import catalogue

_ADVICE = ("advice.diagnosis", "advice.remedies", "advice.caveat")
_APART = ("name", "mandate", "conclusion", "sender", "addressee")
"""Details of the project that have a place of their own."""


@dataclass(frozen=True)
class Pack:
    title: str
    edition: str
    hash: str


@dataclass(frozen=True)
class Skipped:
    """Rules that do not apply for one reason."""

    reason: str
    rules: str
    positions: str


@dataclass(frozen=True)
class Report:
    language: str
    text: dict[str, str]
    """The fixed phrases, such as headings."""
    title: str
    project: list[tuple[str, str]]
    mandate: str
    documents: list[tuple[str, str, str, str]]
    """Number, index, date and title."""
    conclusion: str
    program: str
    date: str
    digest: str
    packs: list[Pack]
    status: str
    status_text: str
    counts: str
    absent: str
    """That nothing fails, is open or is waived, as far as it is so."""
    reservations: list[Item]
    summaries: list[Summary]
    notices: list[str]
    takedown: Takedown | None
    storeys: list[Storey]
    positions: list[Position]
    """A row for each position of each storey."""
    chapters: list[Sheet]
    """All sheets. A storey has their places in this list."""
    has_contents: bool
    flows: bool
    """Whether a sheet may start on the page of the one before."""
    defaults: list[Rich]
    assumptions: list[Rich]
    readings: list[Rich]
    sources: list[str]
    not_checked: list[tuple[str, str]]
    omissions: list[Rich]
    """The same, typeset."""
    guide: list[str]
    has_annex: bool
    skipped: list[Skipped]


def _details(record: Record, words: Wording) -> Iterator[tuple[str, str]]:
    for key, value in record["project"].items():
        if value and key not in _APART:
            label = words.say(f"report.project.{key}") if f"report.project.{key}" in catalogue() else key
            yield label, words.date(value) if key == "date" else value
    yield words.say("report.project.files"), ", ".join(files_of(record))


def _unplaced_comments(record: Record, words: Wording) -> Iterator[str]:
    """Those on a rule that has no finding here, which no sheet shows."""
    comments = [comment for comment in comments_of(record) if not comment["position"]]
    fired = {finding["rule"] for entry in entries_of(record) for finding in entry["findings"]} if comments else set()
    return (words.say("sheet.comment", text=comment["text"]) for comment in comments if comment["rule"] not in fired)


def report_of(record: Record, language: str, *, unabridged: bool = False) -> Report:
    setter, objections = Typesetter(record, language), objections_of(record)
    say, words, packs = setter.say, setter.words, packs_in_use(record)
    chapters = Chapters(setter)
    made = Storeys(setter, objections, chapters if unabridged else None)
    governing = governing_entries(record)
    summaries = summaries_of(setter, objections)
    waivers = sum(len(group.members) for group in groups(record, "waived"))
    own = sum(objection.own is not None for objection in objections)
    counts: list[object] = [record["positions"] and say("counts", **record["counts"])]
    counts.append("part_counts" in record and say("part_counts", **record["part_counts"]))
    counts.append(waivers and say("waivers", count=waivers))
    counts.append(own and words.say("front.own", count=own))
    present = {summary.status for summary in summaries}
    # Beside a position that is excluded, "nothing is waived" would mislead.
    present |= {"waived"} if record.get("review", {}).get("excluded") else set()
    omitted = [(title, words.cited(clause)) for title, clause in not_checked(record, words)]
    return Report(
        language=language,
        text={
            key.partition(".")[2]: words.say(key) for key in catalogue() if key in _ADVICE or key.startswith("page.")
        },
        title=project_title(record),
        project=list(_details(record, words)),
        mandate=record["project"].get("mandate", ""),
        documents=documents_checked(record, words),
        conclusion=record["project"].get("conclusion", ""),
        program=f"{record['program']['name']} {record['program']['version']}",
        date=words.date(record["date"]),
        digest=record["digest"],
        packs=[Pack(words.pack(pack), words.cited(pack["edition"]), pack["hash"][:12]) for pack in packs],
        status=record["verdict"],
        status_text=words.status(record["verdict"]),
        counts=" ".join(str(text) for text in counts if text),
        absent=" ".join(say(f"nothing.{status}") for status in ("fail", "open", "waived") if status not in present),
        reservations=reservations_of(setter),
        summaries=summaries,
        notices=[*record["notices"], *_unplaced_comments(record, words)],
        takedown=takedown_of(record, words),
        storeys=made.storeys,
        positions=made.positions,
        chapters=made.sheets,
        has_contents=len(made.sheets) > 1 or "analyses" in record,
        flows=any(sheet.is_brief for sheet in made.sheets),
        defaults=basis.defaults_of(setter, governing),
        assumptions=basis.assumptions_of(setter, governing),
        readings=basis.readings_of(setter, governing),
        sources=basis.sources_of(words, packs),
        not_checked=omitted,
        omissions=[prose(title + (clause and f" ({clause})")) for title, clause in omitted],
        guide=[
            say(f"guide.{key}")
            for key in ("sheets", *(() if unabridged else ("shared",)), "utilisation", "marks", "digest")
        ],
        has_annex=unabridged,
        skipped=[
            Skipped(reason, titles, say("everywhere") if len(ids) == len(governing) > 1 else ", ".join(ids))
            for reason, lists in chapters.skipped.items()
            for titles, ids in lists.items()
        ],
    )
