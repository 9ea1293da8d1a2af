"""What the letter says. Its three formats only lay it out."""

from collections.abc import Iterable, Iterator
from dataclasses import dataclass

from reports.document.lines import utilisation_of
from reports.document.maths.inline import Rich, joined, prose
from reports.document.sheets.finding_rows import sides_of
from reports.document.sheets.parts import merged
from reports.record.positions import Key, entries_of, in_short, key_of
from reports.record.positions import joined as name_on
from reports.record.revisions import NumberedObjection
from reports.record.types import Entry, Finding, Record
from reports.wording import objections as listed
from reports.wording.advice import diagnosis_lines
from reports.wording.messages import RELATIONS, Wording
from reports.wording.objections import Objection
from reports.wording.overview import documents_checked, project_title
from units import first_of
from units.language import catalogue

COLUMNS = ("floor", "position", "case", "finding", "value", "limit", "utilisation")
_DETAILS = ("number", "part", "client", "revision")
_TITLES = 3
_FEW = 3
_TWINS = 2
_UNDECIDED = 6
_NAMED = 8
_OF_CLAIMS = {"finding": "letter.quantity", "value": "letter.theirs", "limit": "letter.ours"}


@dataclass(frozen=True)
class Note:
    kind: str
    """`concerns`, `undecided`, `remark`, `asked`, `comment` or `history`."""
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
    columns: dict[str, str]
    """Those of COLUMNS that say something here, with their titles. With none, the notes name the positions."""
    rows: list[dict[str, Rich]]
    notes: list[Note]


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
    project: str
    details: list[tuple[str, str]]
    documents: list[tuple[str, str, str, str]]
    opening: list[str]
    overview: list[list[Rich]]
    """A table with its head, or nothing in a short letter."""
    sections: list[ObjectionGroup]
    conclusion: str
    closing: list[str]
    signer: str
    digest: str


def _some(titles: Iterable[str], most: int) -> str:
    return first_of(merged(titles, "\n").split("\n"), most, "; ")


class _Items:
    def __init__(self, record: Record, words: Wording) -> None:
        self.record, self.words = record, words
        self.on_positions = [comment for comment in listed.comments_of(record) if not comment["rule"]]

    def cited(self, clause: str) -> str:
        """The letter has no list of sources, so one that is cited by its short name alone is written out."""
        titles = (pack["sources"].get(clause, "") for pack in self.record["packs"])
        return self.words.cited(next((title for title in titles if clause in title), clause) if clause else "")

    def note(self, kind: str, text: Rich) -> Note:
        return Note(kind, "" if kind == "remark" else self.words.say(f"letter.text.{kind}"), text)

    def row(self, entry: Entry, finding: Finding) -> dict[str, Rich]:
        words, (value, limit), (floor, position) = self.words, sides_of(finding), key_of(entry)
        relation = "" if "claim" in finding else RELATIONS.get(finding.get("relation", ""), "")
        if "claim" in finding:
            value = finding["claim"]["text"]
        subject = f" ({finding['subject']['label']})" if "subject" in finding else ""
        title = words.fact(finding["claim"]["symbol"]) if "claim" in finding else words.rule(finding["rule"])
        is_leading = self.record["rules"][finding["rule"]].get("utilisation")
        texts = {
            "floor": floor,
            "position": position + subject,
            "case": words.case(entry["case"]),
            "value": value,
            "limit": f"{relation}\u00a0{limit}".lstrip() if limit else "",
            "utilisation": utilisation_of(finding) if is_leading else "",
        }
        return {key: joined((text,)) for key, text in texts.items()} | {"finding": prose(title)}

    def rows(self, objection: Objection) -> list[dict[str, Rich]]:
        """A finding that only restates the resistance is named in the row of that."""
        rows: dict[tuple[int, int], dict[str, Rich]] = {}
        for entry, finding in objection.members:
            key, row = (id(entry), id(listed.restated(self.record, entry, finding))), self.row(entry, finding)
            if first := rows.get(key):
                row = {name: first[name] or row[name] for name in row}
                row["finding"] = joined((*first["finding"], "; ", *prose(self.words.rule(finding["rule"]))))
            rows[key] = row
        return list(rows.values())

    def remarks(self, objection: Objection) -> Iterator[Rich]:
        """What the numbers alone do not say, with the positions of which it is said."""
        words, places = self.words, dict[str, dict[Key, None]]()
        for entry, finding in objection.members:
            parts = [words.circumstances(finding)]
            if "claim" in finding and "diagnosis" in entry and entry["diagnosis"].get("settled"):
                parts += diagnosis_lines(self.record, entry, words.language)
            if said := " ".join(filter(None, parts)):
                places.setdefault(said, {})[key_of(entry)] = None
        for said, names in places.items():
            is_of_all = len(names) == len(objection.places)
            yield joined(("" if is_of_all else ", ".join(in_short(names)) + words.colon, *prose(said)))
        if objection.cause[0] not in ("missing", "claims"):
            texts = (words.explanation(finding | {"asks": []}) for _, finding in objection.members)
            yield from map(prose, dict.fromkeys(filter(None, texts)))

    def asked(self, objection: Objection) -> Rich:
        words, kind, findings = self.words, objection.cause[0], [finding for _, finding in objection.members]

        def facts(names: Iterable[str]) -> str:
            return merged(map(words.symbol, names))

        if kind == "missing":
            return prose(words.say("letter.ask.missing", names=facts(objection.missing)))
        key = "claims" if kind == "claims" else objection.status
        key = {("blocked", "open"): "blocked", ("own", "fail"): "change", ("own", "open"): "statement"}.get(
            (kind, key), key
        )
        asks = facts(name for finding in findings for name in finding.get("asks", ()))
        return prose(
            " ".join((words.say(f"letter.ask.{key}"), asks and words.say("letter.ask.facts", names=asks))).strip()
        )

    def comments(self, objection: Objection) -> Iterator[str]:
        """A comment on a position as a whole stands with its first objection."""
        on_it = [
            comment
            for comment in self.on_positions
            if any(comment["position"] == name and comment["floor"] in ("", floor) for floor, name in objection.places)
        ]
        self.on_positions = [comment for comment in self.on_positions if comment not in on_it]
        for comment in (*objection.comments, *on_it):
            place = name_on(comment["floor"], comment["position"]).rstrip("/")
            yield (place + self.words.colon if place and len(objection.places) > 1 else "") + comment["text"]

    def standing(self, objection: Objection) -> Item:
        words, own = self.words, objection.own
        positions = ", ".join(in_short(objection.places)) or (own["floor"] if own else "")
        rows = self.rows(objection)
        columns = [key for key in COLUMNS if any(row[key] for row in rows)]
        # Halves of many comparisons would tell the designer nothing.
        is_broad = bool(objection.missing) and len(objection.rules) > _TWINS
        if is_broad or not {"value", "limit", "utilisation"}.intersection(columns):
            columns = []
        elif len(objection.rules) == 1 and objection.cause[0] not in ("claims", "missing"):
            columns.remove("finding")
        notes = [self.note("concerns", (positions,))] if positions and not columns else []
        if objection.missing and not columns:
            notes.append(self.note("undecided", prose(self.titles(objection.rules, _UNDECIDED))))
        remarks = [joined((own["text"],))] if own else self.remarks(objection)
        notes += [self.note("remark", text) for text in remarks if text]
        notes.append(self.note("asked", self.asked(objection)))
        notes += [self.note("comment", (text,)) for text in self.comments(objection)]
        joining = ", ".join(in_short(objection.joined))
        news = [words.say("letter.joined", names=joining)] if joining else []
        if history := " ".join([*news, *listed.outcomes_of(words, objection.gone)]):
            notes.append(self.note("history", (history,)))
        rules = self.ranked(objection.rules)[: 1 if is_broad else None]
        cited = [finding for _, finding in objection.members if finding["rule"] in rules]
        clauses = list(dict.fromkeys(filter(None, (self.cited(finding["clause"]) for finding in cited))))
        clause = own["clause"] if own else merged(clauses[:_TITLES]) + "; …" * (len(clauses) > _TITLES)
        state = listed.state_of(words, objection)
        named = _OF_CLAIMS if objection.cause[0] == "claims" else {}
        head = {
            key: words.say(named.get(key, f"page.{key}" if key != "case" else "letter.text.case")) for key in columns
        }
        return Item(
            objection.number, self.title(objection), clause, objection.status, state, positions, head, rows, notes
        )

    def title(self, objection: Objection) -> Rich:
        if objection.own:
            return (objection.own["title"],)
        if objection.cause[0] == "claims":
            return (self.words.say("letter.claims"),)
        if objection.missing:
            names = _some(map(self.words.symbol, objection.missing), _TITLES)
            return prose(self.words.say("letter.missing", names=names))
        return prose(self.titles(objection.rules, _TITLES))

    def ranked(self, rules: list[str]) -> list[str]:
        """A resistance first, and else as the packs have them."""
        described = self.record["rules"]
        return sorted((r for r in described if r in rules), key=lambda rule: not described[rule].get("utilisation"))

    def titles(self, rules: list[str], most: int) -> str:
        return _some(map(self.words.rule, self.ranked(rules)), most)

    def former(self, known: NumberedObjection) -> Item:
        words = self.words
        title = listed.former_title(words, known)
        positions = ", ".join(in_short((point["floor"], point["position"]) for point in known["points"]))
        earlier = [listed.former_state(words, known).capitalize() + "."]
        outcomes = earlier if "earlier" in known else listed.outcomes_of(words, known["points"])
        notes = [self.note("remark", (text,)) for text in outcomes]
        typeset = (title,) if known["cause"][0] == "own" else prose(title)
        status = "settled" if known["state"] == "settled" else "unsettled"
        return Item(known["number"], typeset, "", status, listed.former_state(words, known), positions, {}, [], notes)


def _details(record: Record, words: Wording) -> Iterator[tuple[str, str]]:
    yield from ((words.say(f"report.project.{k}"), record["project"][k]) for k in _DETAILS if record["project"].get(k))
    yield words.say("page.date"), words.date(record["date"])
    if previous := record.get("previous"):
        said = ", ".join(filter(None, (previous["revision"], words.date(previous["date"]))))
        yield words.say("letter.previous"), said


def _opening(record: Record, words: Wording, items: list[Item]) -> Iterator[str]:
    counts = {kind: sum(item.status == kind for item in items) for kind in ("fail", "open", "unsettled")}
    yield words.say("letter.salutation")
    said = [words.say("letter.checked", **record["counts"])]
    if counts["fail"] or counts["open"]:
        said.append(words.say("letter.answer"))
    else:
        said.append(
            words.say("letter.none" if record["verdict"] == "pass" and not counts["unsettled"] else "letter.no_new")
        )
    if waived := {(key_of(e), f["rule"]) for e in entries_of(record) for f in e["findings"] if _is_waived(f)}:
        said.append(words.say("letter.waivers", count=len(waived)))
    if "previous" in record:
        said.append(words.say("letter.numbers_kept"))
    yield " ".join(said)
    if excluded := record["review"].get("excluded") if "review" in record else None:
        reasons = (f"{name_on(one['floor'], one['position'])} ({one['reason'].rstrip('.')})" for one in excluded)
        yield words.say("letter.excluded", names="; ".join(reasons))


def _is_waived(finding: Finding) -> bool:
    return "waived" in finding and finding["status"] in ("fail", "open")


def _overview(text: dict[str, str], items: list[Item]) -> list[list[Rich]]:
    def some(positions: str) -> str:
        names = positions.split(", ")
        return positions if len(names) <= _NAMED else f"{', '.join(names[:_NAMED])} … ({len(names)})"

    rows: list[list[Rich]] = [[(text[key],) for key in ("no", "matter", "positions", "need", "state")]]
    for item in sorted(items, key=lambda item: item.number):
        texts = some(item.positions), text.get(item.status, ""), item.state
        rows.append([(str(item.number),), item.title, *((cell,) for cell in texts)])
    return rows if any(item.state for item in items) else [row[:-1] for row in rows]


def letter_of(record: Record, language: str) -> Letter:
    words = Wording(record, language)
    made = _Items(record, words)
    items = [*map(made.standing, listed.objections_of(record)), *map(made.former, listed.former_of(record))]
    sections = [
        ObjectionGroup(kind, words.say(f"letter.section.{kind}"), found)
        for kind in ("fail", "open", "unsettled", "settled")
        if (found := [item for item in items if item.status == kind])
    ]
    text = {key.partition(".")[2]: words.say(key) for key in catalogue() if key.startswith("page.")}
    text |= {key.rpartition(".")[2]: words.say(key) for key in catalogue() if key.startswith("letter.text.")}
    return Letter(
        language=language,
        colon=words.colon,
        text=text,
        project=project_title(record),
        details=list(_details(record, words)),
        documents=documents_checked(record, words),
        opening=list(_opening(record, words, items)),
        overview=_overview(text, items) if len(items) > _FEW else [],
        sections=sections,
        conclusion=record["project"].get("conclusion", ""),
        closing=[words.say("letter.scope"), words.say("letter.regards")],
        signer=record["project"].get("checked_by", ""),
        digest=record["digest"],
    )
