"""What the checking engineer adds to a project: the documents checked, comments, own objections and exclusions."""

from collections.abc import Iterator, Mapping, Sequence
from datetime import date
from typing import Any

from checker.building.model import JOIN
from checker.project.fact_layers import LayerReader
from checker.project.model import CLAIM, Project, has_parts
from checker.source import Path, Source
from reports.record.parts import part_key
from reports.record.types import CheckedDocument, Comment, OwnObjection
from rules.language.library import Library
from rules.language.problems import suggestion
from rules.language.values import FLAGS
from units import quoted
from units.language import tr

FIELDS = {
    "documents": ("number", "index", "date", "title"),
    "comments": ("rule", "position", "floor", "text", "ask"),
    "objections": ("title", "text", "positions", "floor", "clause", "status", "id", "withdrawn"),
}
"""The sections, each a list, with the keys of their items."""
STATUSES = ("fail", "open")
MAX_ITEMS = 2000
MAX_TEXT = 10_000


def _is_date(text: str) -> bool:
    """Only the ISO form is judged. Any other is printed as it is written."""
    try:
        return len(text) != 10 or text[4] + text[7] != "--" or bool(date.fromisoformat(text))
    except ValueError:
        return False


def is_set(raw: Any) -> bool:
    """Return whether a key such as `withdrawn` holds a yes or a reason."""
    text = "" if raw is None else str(raw).strip().lower()
    return FLAGS.get(text, text not in ("", "none"))


def positions_named(raw: Any) -> list[Any]:
    """Return the positions of an objection, which may be a list or one text with commas."""
    if isinstance(raw, list):
        return raw
    return [name.strip() for name in str(raw or "").replace(";", ",").split(",") if name.strip()]


class _Reader(LayerReader):
    def __init__(self, project: Project, library: Library) -> None:
        super().__init__(library, project.sources[0], project.problems)
        self.review = project.review
        self.floors_of: dict[str, set[str]] = {}
        self.keys = {entry.name: (entry.floor, entry.id) for entry in project.entries}
        self.planned = {name for name, floor in project.floors.items() if floor.outline is not None}
        for floor, name in self.keys.values():
            self.floors_of.setdefault(name, set()).add(floor)

    def items(self, section: str) -> Iterator[tuple[Path, Mapping[str, Any]]]:
        listed, keys = self.source.document.get(section) or [], ", ".join(FIELDS[section])
        if not isinstance(listed, list) or len(listed) > MAX_ITEMS:
            said = tr("must be a list of at most {most} items, each with: {keys}", most=MAX_ITEMS, keys=keys)
            self.note((section,), said, section)
            return
        for number, item in enumerate(listed):
            if not isinstance(item, dict):
                self.note((section, number), tr("this item must hold names with values: {keys}", keys=keys), section)
                continue
            for key in item:
                if key not in FIELDS[section]:
                    cure = suggestion(key, FIELDS[section], tr("Use: {keys}", keys=keys))
                    self.note((section, number, key), tr("is not a part of this item. {cure}", cure=cure), key)
            yield (section, number), item

    def text(self, raw: Any, path: Path) -> str:
        text = "" if raw is None else str(raw).strip()
        if isinstance(raw, dict | list) or len(text) > MAX_TEXT:
            said = tr("must be plain text of at most {most} characters. Put it in quotes", most=MAX_TEXT)
            self.note(path, said, str(path[-1]))
        return text

    def texts(self, item: Mapping[str, Any], path: Path, *keys: str) -> list[str]:
        return [self.text(item.get(key), (*path, key)) for key in keys]

    def floors_with(self, name: str) -> set[str]:
        """A group of columns becomes a position only later, and is known by its members. So do a slab's parts."""
        if name not in self.floors_of and part_key(name):
            return self.planned
        members = (self.floors_of.get(member, set()) for member in name.split(JOIN))
        return self.floors_of.get(name) or set.intersection(*members)

    def split(self, floor: str, name: str) -> tuple[str, str]:
        """Return the floor and the id of a position that may be written as `EG/A1`."""
        if name in self.floors_of:
            return floor, name
        first, _, rest = name.partition("/")
        return (first, rest) if first in self.planned and part_key(rest) else self.keys.get(name, (floor, name))

    def unknown(self, floor: str, name: str, text: str, path: Path, said: str) -> None:
        """List a reference to what the designer's files no longer have. In a project without those it is a mistake."""
        if self.review.get("sources") or text in self.review.get("carried", ()):
            left = self.review.get("left_over", [])
            self.review["left_over"] = [*left, {"floor": floor, "position": name, "text": text, "pending": False}]
        else:
            self.note(path, said, str(path[-1]))

    def locate(self, names: Sequence[str], on_floor: str, text: str, path: Path) -> None:
        """Each position must be one of the project, and be told from those of its name on other floors."""
        for floor, name in (self.split(on_floor, name) for name in names):
            floors = self.floors_with(name)
            if not floors or (floor and floor not in floors):
                cure = suggestion(name, [] if floors else list(self.floors_of), tr("Correct its id or its floor"))
                said = tr("{name} is not a position of this project. {cure}", name=quoted(name), cure=cure)
                self.unknown(floor, name, text, path, said)
            elif len(floors) > 1 and not floor:
                said = tr("{name} stands on several floors. Name one with 'floor'", name=quoted(name))
                self.note(path, said, str(path[-1]))
        if (
            on_floor
            and not names
            and not any(on_floor in floors for floors in (self.planned, *self.floors_of.values()))
        ):
            said = tr("{name} is not a floor of this project. Correct it", name=quoted(on_floor))
            self.unknown(on_floor, "", text, (*path[:-1], "floor"), said)

    def document(self, path: Path, item: Mapping[str, Any]) -> CheckedDocument:
        number, index, day, title = self.texts(item, path, *FIELDS["documents"])
        if not (number or title):
            self.note(path, tr("this document has no name. Give its 'number' or its 'title'"), "documents")
        if not _is_date(day):
            self.note((*path, "date"), tr("{date} is not a date. Write it like 2025-03-31", date=quoted(day)), "date")
        return {"number": number, "index": index, "date": day, "title": title}

    def comment(self, path: Path, item: Mapping[str, Any]) -> Comment:
        rule, position, floor, text = self.texts(item, path, "rule", "position", "floor", "text")
        findings = [name for name, r in self.library.rules.items() if not r.defines and r.entry.otherwise != "error"]
        is_claim = rule.startswith(CLAIM) and rule.removeprefix(CLAIM) in self.library.symbols
        if rule and rule not in findings and not is_claim:
            cure = suggestion(rule, findings, tr("`stanzcheck rules` lists the ids"))
            said = tr("{rule} is not the id of a finding. {cure}", rule=quoted(rule), cure=cure)
            self.note((*path, "rule"), said, "rule")
        if not (text and (rule or position)):
            self.note(path, tr("a comment needs its 'text', and a 'rule' or a 'position'. Add them"), "comments")
        floor, position = self.split(floor, position)
        self.locate([position] if position else [], floor, text, (*path, "position"))
        comment = Comment(rule=rule, position=position, floor=floor, text=text)
        if is_set(item.get("ask")):
            comment["ask"] = True
        return comment

    def objection(self, path: Path, item: Mapping[str, Any]) -> OwnObjection:
        title, text, floor, clause, status = self.texts(item, path, "title", "text", "floor", "clause", "status")
        raw, here = item.get("positions"), (*path, "positions")
        if not isinstance(raw, list):
            whole = self.text(raw, here)
            raw = [whole] if whole in self.floors_of else positions_named(whole)
        names = list(dict.fromkeys(filter(None, (self.text(name, here) for name in raw))))
        if not is_set(item.get("withdrawn")):
            self.locate(names, floor, title, here)
        if not title:
            self.note(path, tr("this objection has no name. Give its 'title'"), "objections")
        elif any(title == other["title"] for other in self.review["objections"]):
            said = tr("the objection {title} is repeated. Give each its own title", title=quoted(title))
            self.note((*path, "title"), said, "title")
        if status and status not in STATUSES:
            said = tr("must be 'fail', which asks for a change, or 'open', which asks for a document or a statement")
            self.note((*path, "status"), said, "status")
        own = OwnObjection(title=title, text=text, positions=names, floor=floor, clause=clause, status=status or "open")
        if name := self.text(item.get("id"), (*path, "id")):
            own["id"] = name
        if is_set(item.get("withdrawn")):
            own["withdrawn"] = self.text(item["withdrawn"], (*path, "withdrawn"))
        return own

    def exclusions(self, project: Project) -> None:
        for entry in {entry.name: entry for entry in project.entries}.values():
            self.source, self.id, path = entry.source, entry.id, (*entry.path[:2], "exclude")
            raw = entry.source.document["positions"][path[1]].get("exclude")
            if not is_set(raw):
                continue
            if (reason := self.text(raw, path)).lower() in FLAGS:
                self.note(path, tr("needs the reason why this position is not checked. Write it as text"), "exclude")
            excluded = self.review.setdefault("excluded", [])
            excluded.append({"floor": entry.floor, "position": entry.id, "reason": reason})
            if len(excluded) == len(self.keys) and not has_parts(project, self.library):
                self.note(path, tr("every position is excluded, so there is nothing to check. Keep one"), "exclude")
        self.id = ""

    def read(self, source: Source) -> None:
        self.source, review = source, self.review
        for path, item in self.items("documents"):
            if (document := self.document(path, item)) not in review["documents"]:
                review["documents"].append(document)
        review["comments"] += [self.comment(path, item) for path, item in self.items("comments")]
        for path, item in self.items("objections"):
            own = self.objection(path, item)
            (review.setdefault("withdrawn", []) if "withdrawn" in own else review["objections"]).append(own)


def read_review(project: Project, library: Library) -> None:
    """Fill `project.review`, once the positions are known."""
    reader, sources = _Reader(project, library), [s for s in project.sources if isinstance(s.document, dict)]
    for source in sources:
        # The section `review` is not the user's. `checker.review.join` writes it.
        for key, notes in source.document.get("review", {}).items():
            project.review[key] = [*project.review.get(key, ()), *notes]  # type: ignore[literal-required, misc]
    reader.exclusions(project)
    for source in sources:
        reader.read(source)
