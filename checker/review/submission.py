"""Reading the designer's files that a review lists under `sources`."""

import json
from base64 import b64decode
from collections.abc import Iterable, Sequence
from dataclasses import replace
from functools import lru_cache
from pathlib import PureWindowsPath
from typing import Any, NamedTuple, Protocol

from checker.project.facts import FORMAT
from checker.project.model import LISTED
from checker.project.readers import join_reactions, read_source
from checker.project.readers.reading import Question, Reading
from checker.project.readers.vocabulary import vocabulary_of
from checker.project.review import FIELDS, is_set
from checker.review.amending import OWN_SECTIONS, Amendment, document_with
from checker.review.documents import Document, items, listed, part, without
from checker.review.layers import Layers
from checker.review.places import locator
from checker.source import Source
from rules.language.library import Library
from rules.language.problems import InputError, Problem
from units.language import current_language, text_in, tr

FORCES = "reactions"
_LISTS = ("floors", "positions", LISTED, *FIELDS)
_KEYS = {"file", "holds", "data", "document", "notices", "unread"}


class Disk(Protocol):
    """The folder of a review file. The page has none, so its reviews hold their files."""

    def project(self, file: Any, mapping: Document) -> Source: ...

    def content(self, file: Any) -> bytes: ...

    def drawing(self, name: str) -> bytes: ...


class Submission(NamedTuple):
    sources: list[Source]
    """The first is the one that gets the review's own positions and floors."""
    questions: dict[str, list[Question]]


def source_items(review: Document) -> list[Document]:
    """Return the items of `sources`, each as a mapping."""
    raw = review.get("sources")
    listing = raw if isinstance(raw, list) else [] if raw is None else [raw]
    return [item if isinstance(item, dict) else {"file": item} for item in listing]


def name_of(item: Document) -> str:
    return PureWindowsPath(str(item.get("file") or "")).name


def spoken(texts: Iterable[Any]) -> list[str]:
    """Return the texts in the current language. Each is one text, or has one for each language."""
    return [str(text_in(current_language(), text) if isinstance(text, dict) else text) for text in texts]


def _not_held(item: Document) -> InputError:
    said = tr("belongs to this review, but the project does not hold it. Open that file too")
    return InputError([Problem(said, name_of(item))])


def _content(item: Document, disk: Disk | None) -> bytes:
    if "data" not in item:
        if not disk:
            raise _not_held(item)
        return disk.content(item["file"])
    try:
        return b64decode(str(item["data"]), validate=True)
    except ValueError:
        said = tr("is damaged in the saved project. Open that file again")
        raise InputError([Problem(said, name_of(item))]) from None


@lru_cache(maxsize=16)
def _parsed(data: str, name: str, mapping: str, library: Library, language: str) -> tuple[Source, list[Question]]:
    reading = Reading(name, vocabulary_of(library))
    source = read_source(_content({"file": name, "data": data}, None), reading, json.loads(mapping))
    return source, list(reading.questions.values())


def read_item(item: Document, mapping: Document, library: Library, disk: Disk | None) -> tuple[Source, list[Question]]:
    """Return one of the designer's files, and the questions about it. Raises InputError."""
    name = name_of(item)
    if "document" in item:
        unread = list(map(Problem, spoken(listed(item, "unread"))))
        document = {"format": str(FORMAT)} | part(item, "document")
        return Source(name, document, problems=unread, notices=spoken(listed(item, "notices"))), []
    if "data" in item:
        return _parsed(str(item["data"]), name, json.dumps(mapping), library, current_language())
    if not disk:
        raise _not_held(item)
    return disk.project(item["file"], mapping), []


def _can_merge(one: Document, other: Document) -> bool:
    """Return whether two files mean the same as one. Each has its own defaults, and its own origin of coordinates."""
    if all(any("x" in row for row in items(document, "positions")) for document in (one, other)):
        return False
    is_plan = not (other.get("positions") or other.get("defaults"))
    return str(other.get("format")) == str(FORMAT) and (is_plan or part(one, "defaults") == part(other, "defaults"))


def _merged(sources: Sequence[Source]) -> list[Source]:
    merged: list[Source] = []
    for source in sorted(sources, key=lambda source: not source.document.get("positions")):
        place = next((n for n, one in enumerate(merged) if _can_merge(one.document, source.document)), None)
        if place is None:
            merged.append(source)
            continue
        first = merged[place]
        # The first file names the project.
        document = document_with(first.document, source.document) | without(first.document, _LISTS)
        merged[place] = Source(
            "",
            document,
            locator(document, "", [source, first]),
            first.problems + source.problems,
            first.notices + source.notices,
            first.own_cells + source.own_cells,
        )
    return merged


def _skeleton(sources: Sequence[Source], review: Document, library: Library) -> Document:
    """Return what a table of forces needs of the review: its plans, and where its positions stand."""
    layers = Layers([source.document for source in sources], review, library)
    entries = [(key, layers.entry(key)) for key in layers.places]
    placing = ("id", "floor", "x", "y")
    positions = [
        {name: entry[name] for name in placing if name in entry} | {"added": "yes"}
        for key, entry in entries
        if (key in layers.rows and ("x" in entry or not key[0]))
        or (key not in layers.rows and not is_set(entry.get("gone")) and (layers.is_own(entry) or "x" in entry))
    ]
    forces = {section: review[section] for section in (FORCES, "mapping") if section in review}
    inherited = {n: raw for n, raw in part(review, "defaults").items() if n == "floor" or _is_load(library, n)}
    floors = [without(floor, ["defaults"]) for floor in items(review, "floors")]
    return {"positions": positions, "floors": floors, "defaults": inherited} | forces


def _is_load(library: Library, name: str) -> bool:
    return name in library.symbols and library.symbols[name].entry.group == "loads"


def _with_forces(sources: list[Source], skeleton: Document, data: bytes, name: str, library: Library) -> list[Source]:
    """Return the sources with the forces of a table in their positions, and with the positions that plans bring."""
    documents = Amendment(Layers([source.document for source in sources], skeleton, library)).documents
    placed = [replace(source, document=document) for source, document in zip(sources, documents, strict=True)]
    joined = join_reactions(placed, data, name, library)
    return [
        replace(new, document=old.document | {key: new.document[key] for key in ["positions"] if key in new.document})
        for old, new in zip(sources, joined, strict=True)
    ]


def _mistakes(review: Source, listing: list[Document]) -> list[Problem]:
    said = tr("must name one of the designer's files, like 'schedule.xlsx' or '{{file: forces.csv, holds: reactions}}'")
    return [
        Problem(said, review.name, review.locate(("sources", number)), fact="sources")
        for number, item in enumerate(listing)
        if isinstance(item.get("file"), dict | list)
        or not name_of(item)
        or item.keys() - _KEYS
        or item.get("holds") not in (None, "", FORCES)
    ]


def read_submission(review: Source, library: Library, disk: Disk | None) -> Submission:
    """Return the designer's files without the tables of forces. Raises InputError if one cannot be read at all."""
    listing, sources, questions = source_items(review.document), [], {}
    if problems := _mistakes(review, listing):
        raise InputError(problems)
    for item in (item for item in listing if not item.get("holds")):
        try:
            source, questions[name_of(item)] = read_item(item, part(review.document, "mapping"), library, disk)
        except InputError as error:
            problems += error.problems
            continue
        if not isinstance(source.document, dict):
            said = tr("is no project or schedule. Remove it from 'sources'")
            problems += source.problems or [Problem(said, source.name)]
        elif source.document.keys() & {*OWN_SECTIONS, "review"}:
            said = tr("is a review itself. List the designer's own files under 'sources'")
            problems.append(Problem(said, source.name))
        sources.append(source)
    if problems:
        raise Unreadable(problems, questions)
    return Submission(_merged(sources) or [Source(review.name, {})], questions)


class Unreadable(InputError):
    """A file of the submission gave no document. An answer to one of the questions may change that."""

    def __init__(self, problems: list[Problem], questions: dict[str, list[Question]]) -> None:
        super().__init__(problems)
        self.questions = questions


@lru_cache(maxsize=4)
def _remembered(key: str, library: Library, language: str) -> list[list[Source]]:
    """Return a slot for the result of joining forces, so that an edit of the page does not read the table again."""
    return []


def with_forces(sources: list[Source], review: Document, library: Library, disk: Disk | None) -> list[Source]:
    """Return the designer's files with the forces of the review's tables in them. Raises InputError."""
    if not (tables := [item for item in source_items(review) if item.get("holds")]):
        return sources
    skeleton = _skeleton(sources, review, library)
    key = "" if disk else json.dumps([review["sources"], skeleton])
    slot = _remembered(key, library, current_language()) if key else []
    if not slot:
        for table in tables:
            sources = _with_forces(sources, skeleton, _content(table, disk), name_of(table), library)
        slot.append(sources)
    return slot[0]
