"""The whole report: its first page, the table of positions, the chapters, and what ends it."""

from collections.abc import Iterator
from dataclasses import dataclass

from reports.document.chapters import Chapter, Chapters, name_of
from reports.document.lines import Typesetter, utilisation_of
from reports.record.types import Entry, Finding, Record
from reports.wording.messages import phrases
from reports.wording.overview import Group, governing_entries, governing_finding, groups, not_checked, packs_in_use

CONDENSED_FROM = 40
"""A report with more chapters than this prints a line in full only where it first occurs."""
IN_FULL = 3
"""The chapters at the start of a long PDF that are not cut down to save time."""
_ADVICE = ("advice.diagnosis", "advice.remedies", "advice.caveat")
_MEASURED = 5
"""Positions that the first page shows with their numbers, for one finding. It only names the others."""


@dataclass(frozen=True)
class Pack:
    title: str
    edition: str
    hash: str


@dataclass(frozen=True)
class Item:
    """One rule on the first page, with the positions that it concerns."""

    title: str
    clause: str
    lines: list[str]


@dataclass(frozen=True)
class Summary:
    status: str
    title: str
    items: list[Item]


@dataclass(frozen=True)
class Position:
    anchor: str
    id: str
    case: str
    status: str
    status_text: str
    utilisation: str
    finding: str
    clause: str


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
    program: str
    date: str
    digest: str
    packs: list[Pack]
    status: str
    status_text: str
    counts: str
    summaries: list[Summary]
    absent: str
    """That nothing fails, is open or is waived, as far as it is so."""
    notices: list[str]
    positions: list[Position]
    has_cases: bool
    condensed: bool
    guide: list[str]
    chapters: list[Chapter]
    skipped: list[Skipped]
    sources: list[str]
    not_checked: list[tuple[str, str]]


def _item(setter: Typesetter, group: Group) -> Item:
    words, alike = setter.words, dict[str, list[tuple[Entry, Finding]]]()
    for entry, finding in group.members:
        text = words.explanation(finding)
        if "waived" in finding:
            text = setter.say("waiver", status=words.status(group.status), reason=finding["waived"])
        alike.setdefault(text, []).append((entry, finding))
    lines = []
    for text, members in alike.items():
        # What many positions lack is said once, without what each would need.
        first = [] if len(members) > 2 and members[0][1].get("missing") else members[:_MEASURED]
        measured = [(entry, words.measurement(finding)) for entry, finding in first]
        parts = [f"{name_of(entry)}: {numbers}" for entry, numbers in measured if numbers]
        shown = {entry["id"] for entry, numbers in measured if numbers}
        if rest := [entry["id"] for entry, _ in members if entry["id"] not in shown]:
            parts.append(f"{', '.join(rest)}{':' if text else '.'}")
        lines.append(" ".join((*parts, text)).strip())
    return Item(words.rule(group.rule), group.clause, lines)


def _positions(setter: Typesetter, anchors: dict[int, str]) -> Iterator[Position]:
    for entry in governing_entries(setter.record):
        finding = governing_finding(setter.record, entry)
        yield Position(
            anchors.get(id(entry), ""),
            entry["id"],
            entry["case"],
            entry["verdict"],
            setter.words.status(entry["verdict"]),
            utilisation_of(entry),
            setter.words.rule(finding["rule"]) if finding else "",
            finding["clause"] if finding else "",
        )


def report_of(record: Record, language: str, *, sparing: bool = False, unabridged: bool = False) -> Report:
    """If `sparing`, a long report draws sections and diagrams only where they matter most."""
    setter = Typesetter(record, language)
    say, words, packs = setter.say, setter.words, packs_in_use(record)
    detailed = [entry for entry in record["positions"] if entry.get("detailed")]
    anchors = {id(entry): f"p{place}" for place, entry in enumerate(detailed, 1)}
    chapters = Chapters(setter, condensed=len(detailed) > CONDENSED_FROM and not unabridged)
    guide = ["lines", "utilisation", "evidence", "digest"]
    guide += ["cases"] * (len(detailed) < len(record["positions"])) + ["condensed"] * chapters.condensed
    details = {key: value for key, value in record["project"].items() if key != "name" and value}
    found = {status: groups(record, status) for status in ("fail", "open", "waived", "warn")}
    waivers = sum(len(group.members) for group in found["waived"])

    def few_figures(place: int, entry: Entry) -> bool:
        return sparing and chapters.condensed and place >= IN_FULL and entry["verdict"] == "pass"

    return Report(
        language=language,
        text={key.partition(".")[2]: words.say(key) for key in phrases() if key in _ADVICE or key.startswith("page.")},
        title=record["project"].get("name") or ", ".join(source["file"] for source in record["inputs"]),
        project=[
            *(
                (say(f"project.{key}") if f"report.project.{key}" in phrases() else key, v)
                for key, v in details.items()
            ),
            (say("project.files"), ", ".join(source["file"] for source in record["inputs"])),
        ],
        program=f"{record['program']['name']} {record['program']['version']}",
        date=record["date"],
        digest=record["digest"],
        packs=[Pack(words.pick(pack["title"]), pack["edition"], pack["hash"][:12]) for pack in packs],
        status=record["verdict"],
        status_text=words.status(record["verdict"]),
        counts=say("counts", **record["counts"]) + (f" {say('waivers', count=waivers)}" if waivers else ""),
        summaries=[
            Summary(status, say(f"summary.{status}"), [_item(setter, group) for group in members])
            for status, members in found.items()
            if members
        ],
        absent=" ".join(say(f"nothing.{status}") for status in ("fail", "open", "waived") if not found[status]),
        notices=list(record["notices"]),
        positions=list(_positions(setter, anchors)),
        has_cases=any(entry["case"] for entry in record["positions"]),
        condensed=chapters.condensed,
        guide=[say(f"guide.{key}") for key in guide],
        chapters=[
            chapters.chapter(entry, anchors[id(entry)], few_figures(place, entry))
            for place, entry in enumerate(detailed)
        ],
        skipped=[
            Skipped(
                reason, titles, say("everywhere") if len(ids) == record["counts"]["positions"] > 1 else ", ".join(ids)
            )
            for reason, lists in chapters.skipped.items()
            for titles, ids in lists.items()
        ],
        sources=list(dict.fromkeys(_source(*pair) for pack in packs for pair in pack["sources"].items())),
        not_checked=not_checked(record, words),
    )


def _source(short: str, title: str) -> str:
    return title if title.startswith(short) else f"{short}: {title}"
