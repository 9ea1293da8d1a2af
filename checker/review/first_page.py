"""Converting what the first page kept in the browser: one edited document, beside the schedule as it was read."""

from checker.review.amending import Amendment
from checker.review.documents import NESTED, Document, by_name, facts_of, items, key_in, part, without
from checker.review.layers import Layers
from rules.language.library import Library


def _edits(read: Document, edited: Document) -> Document:
    """Return the entry that makes the edited layer of the one that was read."""
    found = {name: edited.get(name) for name in read | edited if read.get(name) != edited.get(name)}
    nested = {key: _edits(part(read, key), part(edited, key)) for key in NESTED if key in found}
    return without(found, ["id", "case", "cases"]) | nested


def _entry(row: Document, edited: Document) -> Document:
    read = by_name(row, "cases", "case")
    cases = [
        _edits(read.get(name, {}), case) | ({} if name in read else {"added": "yes"})
        for name, case in by_name(edited, "cases", "case").items()
    ]
    named = [{"case": name} | own for name, own in zip(by_name(edited, "cases", "case"), cases, strict=True) if own]
    return _edits(row, edited) | ({"cases": named} if named else {})


def _meaning(document: Document) -> Document:
    rows = {key_in(document, row): _filled(row) for row in items(document, "positions")}
    return {"defaults": _filled(part(document, "defaults")), "positions": rows, "floors": items(document, "floors")}


def _filled(layer: Document) -> Document:
    cases = {"cases": list(map(_filled, items(layer, "cases")))}
    return {name: raw for name, raw in (layer | cases).items() if raw not in (None, {}, [])}


def with_defaults_by_floor(review: Document, project: Document) -> Document:
    """Return the review with a default given floor by floor, where all positions of some floor overrule it.

    The first page wrote an answer for a floor into each of its positions. A position that a revision adds there must
    be asked, and not take the value of the other floors. `project` is the edited document. If one of its
    positions has no floor, the defaults stay as they are.
    """
    rows: dict[str, list[Document]] = {}
    for row in items(project, "positions"):
        rows.setdefault(key_in(project, row)[0], []).append(row)
    if "" in rows:
        return review
    defaults, floors = dict(part(review, "defaults")), by_name(review, "floors")
    for name in [name for name in facts_of(defaults) if name in defaults and name != "floor"]:
        using = [floor for floor, own in rows.items() if any(row.get(name) in (None, defaults[name]) for row in own)]
        if len(using) < len(rows):
            value = defaults.pop(name)
            for floor in (*using, *(floor for floor in floors if floor not in rows)):
                own = floors.get(floor, {"id": floor})
                floors[floor] = own | {"defaults": {name: value} | part(own, "defaults")}
    if defaults == part(review, "defaults"):
        return review
    return review | {"defaults": defaults, "floors": list(floors.values())}


def from_first_page(saved: Document, library: Library) -> Document:
    """Return the review of a project in the browser's data of the first page.

    Its schedule becomes the submission and the edits become the review, if joining them gives the same project again.
    Otherwise, as after a position was deleted, the whole project is the review.
    """
    document, read = part(saved, "document"), part(saved.get("read"), "document")
    if previous := part(saved, "previous"):
        document = document | {"previous": {key: previous[key] for key in ("file", "taken") if key in previous}}
    if not part(saved, "read").get("isSchedule"):
        return document
    layers, entries = Layers([read], document, library), []
    for key, place in layers.places.items():
        edited = document["positions"][place]
        names = {name: edited[name] for name in ("id", "floor") if name in edited}
        own = _entry(layers.row(key), edited) if key in layers.rows else edited | {"added": "yes"}
        entries += [names | own] if own else []
    review = document | {"positions": entries, "defaults": _edits(part(read, "defaults"), part(document, "defaults"))}
    if _meaning(Amendment(Layers([read], review, library)).documents[0]) != _meaning(document):
        return document
    source = {"file": saved.get("file") or "schedule", "document": without(read, ["project"])}
    review = with_defaults_by_floor(review, document)
    return review | {"sources": [source | {key: saved[key] for key in ("notices", "unread") if saved.get(key)}]}
