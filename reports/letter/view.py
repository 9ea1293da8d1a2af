"""What the letter says. Its three formats only lay it out."""

import re
from collections.abc import Iterator
from dataclasses import dataclass, field
from itertools import zip_longest

from reports.document.front import typeset
from reports.document.maths.inline import Rich, joined, prose
from reports.figures.excerpt import excerpt_svg
from reports.letter.tables import Row, Tables
from reports.record.building import FOOT
from reports.record.positions import key_of, refers_to
from reports.record.revisions import NumberedObjection
from reports.record.types import Comment, Record
from reports.wording import objections as found
from reports.wording.messages import Wording
from reports.wording.objections import Objection
from reports.wording.overview import documents_checked, groups, project_title
from reports.wording.sites import Sites
from reports.wording.statements import Statements, unbroken
from units.language import catalogue

_DETAILS = ("number", "part", "client", "revision")
_PLACED = re.compile(r"@(-?[\d.]+/-?[\d.]+)")
_FEW = 3
_NAMED = 3


@dataclass(frozen=True)
class Note:
    kind: str
    """`concerns`, `remark`, `asked`, `comment` or `history`."""
    label: str
    text: Rich


@dataclass(frozen=True)
class Item:
    number: int
    title: Rich
    clause: str
    status: str
    state: str
    """Against the previous revision, in words."""
    positions: str
    few_positions: str
    notes: list[Note]
    picture: str = ""
    """An excerpt of the plan, as SVG."""
    columns: dict[str, str] = field(default_factory=dict)
    rows: list[Row] = field(default_factory=list)
    printed: list[Row] = field(default_factory=list)
    """These three are those of its table."""


@dataclass(frozen=True)
class ObjectionGroup:
    kind: str
    """`fail`, `open`, `unsettled` or `settled`."""
    title: str
    items: list[Item]


@dataclass(frozen=True)
class Letter:
    language: str
    colon: str
    text: dict[str, str]
    """The fixed phrases."""
    sender: str
    addressee: str
    project: str
    details: list[tuple[str, str]]
    documents: list[tuple[str, str, str, str]]
    opening: list[str]
    overview: list[list[Rich]]
    """A table with its head, or nothing in a short letter."""
    sections: list[ObjectionGroup]
    appendices: list[tuple[str, list[Rich]]]
    """The waivers, the exclusions and the comments that belong to no objection, each with its title."""
    conclusion: str
    closing: list[str]
    signer: str
    digest: str


class _ForDesigner(Wording):
    def part(self, name: str) -> str:
        """Nobody types these names, so they lose the marks of our ids."""
        if name.endswith(FOOT):
            return self.say("letter.foot", name=name.removesuffix(FOOT))
        return _PLACED.sub(r" (\1)", super().part(name))


class _Items:
    def __init__(self, record: Record, words: Wording) -> None:
        self.record, self.words = record, words
        self.statements, self.tables = Statements(record, words), Tables(record, words)
        self.sites = Sites(record)
        self.untold = list(found.comments_of(record))

    def note(self, kind: str, text: Rich) -> Note:
        return Note(kind, "" if kind == "remark" else self.words.say(f"letter.text.{kind}"), text)

    def placed(self, comment: Comment) -> str:
        place = self.words.name((comment["floor"], comment["position"])).rstrip("/")
        return (place and place + self.words.colon) + unbroken(comment["text"])

    def comments(self, objection: Objection) -> list[str]:
        """A comment on a position as a whole stands with its first objection. One that asks is the request."""
        on_places = [
            comment
            for comment in self.untold
            if not comment["rule"]
            and any(refers_to(comment["floor"], comment["position"], p) for p in objection.places)
        ]
        self.untold = [comment for comment in self.untold if comment not in (*objection.comments, *on_places)]
        told = [comment for comment in objection.comments if not comment.get("ask")]
        return list(map(self.placed, (*told, *(comment for comment in on_places if comment not in objection.comments))))

    def picture(self, objection: Objection) -> str:
        """Return the plan of the floor on which it is worst."""
        entries = [root.point[0] for root in objection.roots] or [
            self.statements.governing[p] for p in objection.places
        ]
        floor = key_of(entries[0])[0] if entries and not objection.missing else None
        plan = next((plan for plan in self.record.get("floors", ()) if plan["id"] == floor and plan["elements"]), None)
        findings = [root.point[1] for root in objection.roots]
        places = (
            (entry["id"], self.sites.place(entry, finding))
            for entry, finding in zip_longest(entries, findings)
            if plan and key_of(entry)[0] == floor
        )
        marked: dict[str, tuple[float, float]] = {}
        for name, at in places:
            if at:
                marked.setdefault(self.words.part(name), at)
        return excerpt_svg(plan, marked, self.words.say("letter.text.excerpt")) if plan and marked else ""

    def standing(self, objection: Objection) -> Item:
        words, said, table = self.words, self.statements.of(objection), self.tables.of(objection)
        joining = [words.say("letter.joined", names=self.statements.positions(objection.joined))] * bool(
            objection.joined
        )
        texts = [
            ("concerns", joined((said.positions,))),
            ("remark", typeset(said.facts)),
            ("asked", typeset(said.request)),
            *(("comment", (text,)) for text in self.comments(objection)),
            ("history", joined((" ".join([*joining, *found.outcomes_of(words, objection.gone)]),))),
        ]
        return Item(
            objection.number,
            typeset([said.title]),
            said.clause,
            objection.status,
            found.state_of(words, objection),
            said.positions,
            self.statements.positions(objection.places, _NAMED) or said.positions,
            [self.note(kind, text) for kind, text in texts if text],
            self.picture(objection),
            *table,
        )

    def former(self, known: NumberedObjection) -> Item:
        words, places = self.words, [(point["floor"], point["position"]) for point in known["points"]]
        title, state = found.former_title(words, known), found.former_state(words, known)
        outcomes = [state.capitalize() + "."] if "earlier" in known else found.outcomes_of(words, known["points"])
        return Item(
            known["number"],
            (title,) if known["cause"][0] == "own" else prose(title),
            "",
            "settled" if known["state"] == "settled" else "unsettled",
            state,
            self.statements.positions(places),
            self.statements.positions(places, _NAMED),
            [self.note("remark", (text,)) for text in outcomes],
        )

    def waivers(self) -> Iterator[Rich]:
        for group in groups(self.record, "waived"):
            reasons: dict[str, list[tuple[str, str]]] = {}
            for entry, finding in group.members if group.status in ("fail", "open") else ():
                reasons.setdefault(finding["waived"], []).append(key_of(entry))
            for reason, places in reasons.items():
                title, names = prose(self.words.rule(group.rule)), self.statements.positions(places)
                yield joined((*title, f" ({names}){self.words.colon}{reason}"))

    def appendices(self) -> list[tuple[str, list[Rich]]]:
        """Call it after the objections, which take their comments."""
        words, rules = self.words, self.record["rules"]
        excluded = self.record["review"].get("excluded", ()) if "review" in self.record else ()
        about = (prose(f" ({words.rule(c['rule'])})") if c["rule"] in rules else () for c in self.untold)
        lists: dict[str, list[Rich]] = {
            "waived": list(self.waivers()),
            "excluded": [(self.words.name((e["floor"], e["position"])) + words.colon + e["reason"],) for e in excluded],
            "comments": [joined((self.placed(c), *rule)) for c, rule in zip(self.untold, about, strict=True)],
        }
        return [(words.say(f"letter.appendix.{key}"), lines) for key, lines in lists.items() if lines]


def _details(record: Record, words: Wording) -> Iterator[tuple[str, str]]:
    yield from ((words.say(f"report.project.{k}"), record["project"][k]) for k in _DETAILS if record["project"].get(k))
    yield words.say("page.date"), words.date(record["date"])
    if previous := record.get("previous"):
        said = ", ".join(filter(None, (previous["revision"], words.date(previous["date"]))))
        yield words.say("letter.previous"), said


def _opening(record: Record, words: Wording, items: list[Item]) -> Iterator[str]:
    counts = {kind: sum(item.status == kind for item in items) for kind in ("fail", "open", "unsettled")}
    yield words.say("letter.salutation")
    said = [words.say("letter.checked")]
    said += [words.say("letter.positions", **record["counts"])] if record["positions"] else []
    said += [words.say("letter.parts", **record["part_counts"])] if "part_counts" in record else []
    is_pending = bool(found.before_signing(record))
    if counts["fail"] or counts["open"]:
        said.append(words.say("letter.answer"))
    elif counts["unsettled"] or not is_pending:
        is_clear = record["verdict"] == "pass" and not counts["unsettled"]
        said.append(words.say("letter.none" if is_clear else "letter.no_new"))
    said += [words.say("letter.pending")] if is_pending else []
    said += [words.say("letter.numbers_kept")] if "previous" in record else []
    yield " ".join(said)


def _overview(text: dict[str, str], items: list[Item]) -> list[list[Rich]]:
    rows: list[list[Rich]] = [[(text[key],) for key in ("no", "matter", "positions", "need", "state")]]
    for item in sorted(items, key=lambda item: item.number):
        texts = item.few_positions, text.get(item.status, ""), item.state
        rows.append([(str(item.number),), item.title, *((cell,) for cell in texts)])
    return rows if any(item.state for item in items) else [row[:-1] for row in rows]


def letter_of(record: Record, language: str) -> Letter:
    words = _ForDesigner(record, language)
    made = _Items(record, words)
    items = [*map(made.standing, found.objections_of(record)), *map(made.former, found.former_of(record))]
    sections = [
        ObjectionGroup(kind, words.say(f"letter.section.{kind}"), own)
        for kind in ("fail", "open", "unsettled", "settled")
        if (own := [item for item in items if item.status == kind])
    ]
    text = {key.partition(".")[2]: words.say(key) for key in catalogue() if key.startswith("page.")}
    text |= {key.rpartition(".")[2]: words.say(key) for key in catalogue() if key.startswith("letter.text.")}
    return Letter(
        language=language,
        colon=words.colon,
        text=text,
        sender=record["project"].get("sender", ""),
        addressee=record["project"].get("addressee", ""),
        project=project_title(record),
        details=list(_details(record, words)),
        documents=documents_checked(record, words),
        opening=list(_opening(record, words, items)),
        overview=_overview(text, items) if len(items) > _FEW else [],
        sections=sections,
        appendices=made.appendices(),
        conclusion=record["project"].get("conclusion", ""),
        closing=[words.say("letter.scope"), words.say("letter.regards")],
        signer=record["project"].get("checked_by", ""),
        digest=record["digest"],
    )
