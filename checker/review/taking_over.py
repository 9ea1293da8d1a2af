"""What a review takes over from the previous revision."""

from collections.abc import Iterator, Sequence
from functools import cache
from typing import Any

from pydantic import TypeAdapter, ValidationError

from checker.review.answers import remember
from checker.review.documents import Document, items, listed, part, text_of, without
from checker.review.layers import Layers
from checker.review.submission import read_submission, with_forces
from checker.source import Source
from reports.record.own_objections import predecessors
from reports.record.positions import entries_of, joined, key_of
from reports.record.revisions import Previous
from reports.record.types import Record
from rules.language.library import Library
from rules.language.problems import InputError, Problem
from units.language import tr


@cache
def _adapter() -> TypeAdapter[Previous]:
    return TypeAdapter(Previous)


def taken_from(review: Source) -> Previous | None:
    """Return the previous revision that a review holds. Saving has made text of its numbers. Raises InputError."""
    if (raw := review.document.get("previous")) is None:
        return None
    try:
        return _adapter().validate_python(part(raw, "taken"))
    except ValidationError:
        said = tr("does not hold the previous revision. Name its report or record again, or remove this")
        raise InputError([Problem(said, review.name, review.locate(("previous",)), fact="previous")]) from None


def missing_objections(earlier: Sequence[Any], *documents: Document) -> list[Any]:
    """Return those of the earlier own objections that none of the documents has, standing or withdrawn."""
    own = [objection for document in documents for objection in items(document, "objections")]
    continued = set(predecessors(own, earlier).values())
    return [dict(old) for number, old in enumerate(earlier) if number not in continued]


def _decisions(record: Record) -> Iterator[Document]:
    """Yield the waivers that decided something in a record, and its exclusions."""
    for entry in entries_of(record):
        floor, name = key_of(entry)
        for finding in entry["findings"]:
            if "waived" in finding and finding["status"] in ("fail", "open"):
                yield {"kind": "waiver", "floor": floor, "position": name, "rule": finding["rule"]} | {
                    "text": finding["waived"]
                }
    for excluded in record["review"].get("excluded", ()) if "review" in record else ():
        place = {"floor": excluded["floor"], "position": excluded["position"]}
        yield {"kind": "exclusion", **place, "rule": "", "text": excluded["reason"]}


def decisions_lacking(layers: Layers, record: Record) -> list[Document]:
    """Return the waivers and exclusions of a record that the review does not have."""
    lacking: dict[tuple[str, ...], Document] = {}
    for one in _decisions(record):
        key = (one["floor"], one["position"])
        key = key if key in layers.rows or key in layers.places else ("", key[1])
        waiver = f"waive.{one['rule']}"
        stated = layers.given(key) | layers.cells(key)
        is_there = waiver in stated if one["rule"] else "exclude" in layers.entry(key) | layers.row(key)
        if not is_there and (layers.is_known(key) or key in layers.places or layers.drawn.get(one["floor"])):
            lacking.setdefault((one["floor"], one["position"], one["rule"]), one)
    return list(lacking.values())


def _layers(document: Document, library: Library) -> Layers:
    sources = with_forces(read_submission(Source("", document), library, None).sources, document, library, None)
    return Layers([source.document for source in sources], document, library)


def on_offer(document: Document, record: Record, library: Library) -> list[Document]:
    """Return what `take_over` would add, each as its kind, floor, position, rule and text. Raises InputError."""
    own = record["review"]["objections"] if "review" in record else []
    objections = [
        {"kind": "objection", "floor": text_of(old.get("floor")), "position": text_of(old.get("positions"))}
        | {"rule": "", "text": old["title"]}
        for old in missing_objections(own, document)
    ]
    return objections + decisions_lacking(_layers(document, library), record)


def take_over(document: Document, record: Record, library: Library) -> Document:
    """Return the review with the own objections, waivers and exclusions of a record. Raises InputError."""
    layers = _layers(document, library)
    positions = list(listed(document, "positions"))
    places = {joined(layers.floor_of(key), key[1]): place for key, place in layers.places.items()}
    for one in decisions_lacking(layers, record):
        if (place := places.setdefault(joined(one["floor"], one["position"]), len(positions))) == len(positions):
            positions.append({"id": one["position"]} | ({"floor": one["floor"]} if one["floor"] else {}))
        entry = positions[place]
        more = {"waive": part(entry, "waive") | {one["rule"]: one["text"]}} if one["rule"] else {"exclude": one["text"]}
        positions[place] = entry | more
    missing = missing_objections(record["review"]["objections"] if "review" in record else [], document)
    lists = {"positions": positions, "objections": [*listed(document, "objections"), *missing]}
    document = document | without(lists, (key for key, own in lists.items() if not own))
    for earlier in (file["layers"] for file in record["inputs"] if "layers" in file):
        before = Layers(earlier["submission"], earlier["review"], library)
        document = remember(before, Layers(layers.submission, document, library))
    return document
