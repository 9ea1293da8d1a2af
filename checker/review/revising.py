"""Taking one of the designer's files into a review, as a new one or in the place of an earlier one."""

import re
from base64 import b64encode
from collections.abc import Iterable
from typing import NamedTuple

from checker.project.facts import FORMAT
from checker.project.model import LISTED
from checker.review.answers import remember
from checker.review.documents import (
    GEOMETRY,
    LOADED,
    MARKS,
    NAMING,
    PLAN_LISTS,
    Document,
    by_name,
    is_same,
    items,
    key_in,
    listed,
    part,
    without,
)
from checker.review.first_page import with_defaults_by_floor
from checker.review.joining import Joined, layers_of
from checker.review.layers import Layers
from checker.review.renaming import best_match
from checker.review.submission import name_of, read_item, source_items
from checker.source import Key, Source, as_name
from reports.record.positions import joined
from rules.language.library import Library
from rules.language.problems import InputError

_OF_THE_CHECKER = {"waive", "exclude", *MARKS}
"""Keys of a position that no schedule gives."""
_DRAWN = {"id", "h", "top", "length", *GEOMETRY}
"""The keys of a region or balcony that a drawing gives."""


class Revised(NamedTuple):
    document: Document
    replaces: str
    """The name of the file whose place it took, or nothing."""
    changed: list[str]
    added: list[str]
    gone: list[str]
    """These three are the names of positions, and of parts of plans."""


def _keys(document: Document) -> set[Key]:
    """Return a schedule's positions, or else a drawing's floors, or the loads of a list."""
    rows = {key_in(document, row) for row in items(document, "positions")}
    listed_loads = {(LISTED, name) for name in by_name(document, LISTED)}
    return rows or {(floor, "") for floor in by_name(document, "floors")} or listed_loads


def _read(item: Document, review: Document, library: Library) -> Document:
    document = read_item(item, part(review, "mapping"), library, None)[0].document
    return document if isinstance(document, dict) else {}


def _predecessor(review: Document, item: Document, library: Library) -> str:
    """Return the file of this name, or else the one with most of the same positions."""
    others = [other for other in source_items(review) if bool(other.get("holds")) == bool(item.get("holds"))]
    keys, known = set() if item.get("holds") else _keys(_read(item, review, library)), {}
    for other in others:
        try:
            known[name_of(other)] = set() if item.get("holds") else _keys(_read(other, review, library))
        except InputError:
            known[name_of(other)] = set()
    if name_of(item) in known or (item.get("holds") and others):
        return name_of(item) if name_of(item) in known else name_of(others[0])
    if found := best_match({joined(*key) for key in keys}, {n: {joined(*k) for k in own} for n, own in known.items()}):
        return found
    # The same ids on other storeys are another list, unless several storeys have been renamed at once.
    several = {name: {key[1] for key in own} for name, own in known.items() if len({key[0] for key in own}) > 1}
    return best_match({key[1] for key in keys} - {""}, several)


def _stated(rows: Iterable[Document]) -> set[str]:
    return {name for row in rows for layer in (row, *items(row, "cases")) for name in layer} - NAMING - _OF_THE_CHECKER


def _parted(project: Document, new: Document, library: Library) -> tuple[Document, Document]:
    """Return the old submission and the review, of a project that does not tell the two apart.

    What the new file states is taken to be the designer's. The other facts of its positions count as both, so that
    they stay but are asked again: the designer may have withdrawn them.
    """
    layers = Layers([new], project, library)
    rows = items(project, "positions")
    if not any(key in layers.rows for key in layers.places):
        own = [row | {"added": "yes"} if set(row) - NAMING else row for row in rows]
        return {}, _without_plans(project, new) | {"positions": [row for row in own if set(row) - NAMING]}
    entries, old_rows = [], []
    for key, place in layers.places.items():
        row, stated = project["positions"][place], _stated([layers.row(key), layers.inherited(key)])
        stated |= {"claimed"} if key in layers.rows else set()
        cases = [without(case, stated) for case in items(row, "cases")]
        entry = without(row, {*stated, "case", "cases"})
        entry |= {"cases": own} if (own := [case for case in cases if set(case) - NAMING]) else {}
        entries += [entry] if set(entry) - {"id", "floor"} else []
        old_rows += [] if "added" in row else [without(row, _OF_THE_CHECKER)]
    floors = [
        floor | {"defaults": without(part(floor, "defaults"), part(layers.floors.get(name), "defaults"))}
        for name, floor in by_name(project, "floors").items()
    ]
    defaults = without(part(project, "defaults"), _stated([part(new, "defaults")]))
    review = project | {"positions": entries, "defaults": defaults} | ({"floors": floors} if floors else {})
    review["project"] = without(part(project, "project"), part(new, "project"))
    shared = {name: raw for name, raw in part(project, "defaults").items() if name not in defaults or name == "floor"}
    return {"defaults": shared, "positions": old_rows}, _without_plans(with_defaults_by_floor(review, project), new)


def _not_drawn(copy: Document, new: Document) -> Document:
    """Return the part of a copied plan that is the checker's, since the new plan has no such thing."""
    kept: Document = {key: copy[key] for key in ("loads", "balconies") if key in copy and not listed(new, key)}
    for key in (key for key in LOADED if key not in kept):
        own, drawn = [], without(by_name(new, key), [""])
        for item in items(copy, key):
            twin = drawn.get(as_name(item.get("id")), {})
            if facts := without(item, {*_DRAWN, *twin}):
                own.append({"id": item["id"]} | facts if twin else item)
        kept |= {key: own} if own else {}
    return kept


def _without_plans(review: Document, new: Document) -> Document:
    """Return the review without the plans that it holds as copies, where the new file brings its own."""
    drawn = {name: floor for name, floor in by_name(new, "floors").items() if floor.get("outline") is not None}
    floors = [
        without(floor, ("outline", "drawing", *PLAN_LISTS)) | _not_drawn(floor, drawn[name])
        if name in drawn and floor.get("outline") is not None
        else floor
        for name, floor in by_name(review, "floors").items()
    ]
    return review | {"floors": floors} if floors else review


def _layers(review: Document, library: Library) -> Layers | None:
    try:
        submission = layers_of(Source("", review), library)[1]
    except InputError:
        return None
    return Layers([source.document for source in submission], review, library)


def _plan_parts(layers: Layers, floors: Iterable[str]) -> dict[str, list[Document]]:
    """Return the designer's regions, beams, balconies, ducts and bars by name. Those without an id go by their list."""
    parts: dict[str, list[Document]] = {}
    for floor, key in ((floor, key) for floor in floors for key in (*LOADED, "beams", "ducts", "bars")):
        for item in items(layers.floors[floor], key):
            parts.setdefault(joined(floor, as_name(item.get("id")) or key), []).append(item)
    return parts


def _differences(before: Layers, now: Layers) -> tuple[list[str], list[str], list[str]]:
    def is_changed(key: Key) -> bool:
        old, new = before.cells(key), now.cells(key)
        return not all(is_same(now.library, name, old.get(name, ""), new.get(name, "")) for name in old | new)

    floors = [name for name in now.floors if name in before.floors]
    old, new = _plan_parts(before, floors), _plan_parts(now, floors)
    return (
        [joined(*key) for key in now.rows if key in before.rows and is_changed(key)]
        + [name for name in new if name in old and old[name] != new[name]],
        [joined(*key) for key in now.rows if key not in before.rows] + [name for name in new if name not in old],
        [joined(*key) for key in before.rows if key not in now.rows] + [name for name in old if name not in new],
    )


def revise(
    document: Document,
    name: str,
    content: bytes | Document,
    library: Library,
    *,
    holds: str = "",
    replaces: str | None = None,
    previous: Document | None = None,
) -> Revised:
    """Return the review with this file in its submission, and without its trial. Raises InputError.

    `content` is the file, or its document. `holds` is `reactions` for a table of forces. Without `replaces`, the file
    takes the place of the one with its name or its positions. `previous` becomes the section of that name.
    """
    item: Document = {"file": name} | ({"holds": holds} if holds else {})
    item |= {"data": b64encode(content).decode()} if isinstance(content, bytes) else {"document": content}
    review = {"format": str(FORMAT)} | without(document, ["trial"]) | ({"previous": previous} if previous else {})
    new = {} if holds else _read(item, review, library)
    before = _layers(review, library)
    if new.get("positions") and before and not before.rows and replaces != "":
        old, review = _parted(review, new, library)
        before = Layers([old, *before.submission], review, library)
    review = _without_plans(review, new)
    replaced = _predecessor(review, item, library) if replaces is None else replaces
    sources = [item if name_of(other) == replaced else other for other in source_items(review)]
    review = without(review, ["sources"]) | {"sources": sources if item in sources else [*sources, item]}
    if not (before and (now := _layers(review, library))):
        return Revised(review, replaced, [], [], [])
    # A first file answers no earlier one.
    marked = remember(before, now) if before.rows or before.floors else review
    return Revised(marked, replaced, *_differences(before, now))


def _words(text: str) -> list[str]:
    return re.findall(r"[^\W_]+", text.casefold())


def matching_floor(ids: Iterable[str], project: Joined, file: str = "") -> str:
    """Return the floor whose plan, or else whose positions, have most of these ids of columns. It may be none.

    Storeys often have the same ids, so one that has them and that the name of the `file` names goes first.
    """
    documents = [source.document for source in project.sources if isinstance(source.document, dict)]
    floors = {name: floor for document in documents for name, floor in by_name(document, "floors").items()}
    plans = {name: set(by_name(floor, "columns")) for name, floor in floors.items()}
    rows: dict[str, set[str]] = {}
    for floor, name in (key_in(document, row) for document in documents for row in items(document, "positions")):
        rows.setdefault(floor, set()).add(name)
    said = set(_words(file))
    named = {name: own for name, own in (plans | rows).items() if said.intersection(_words(name)[-1:])}
    return best_match(set(ids), named) or best_match(set(ids), plans) or best_match(set(ids), rows)
