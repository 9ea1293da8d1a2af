"""The edits of a review that concern more than one value."""

from checker.project.review import positions_named
from checker.review.answers import asked_again, unremembered
from checker.review.documents import Document, key_in, listed, part, text_of, without
from checker.review.joining import layers_of
from checker.review.layers import Layers
from checker.source import Source
from reports.record.positions import refers_to
from rules.language.library import Library


def _layers(document: Document, library: Library) -> Layers:
    review, submission, _ = layers_of(Source("", document), library)
    return Layers([source.document for source in submission], review.document, library)


def with_answered_cells(document: Document, library: Library) -> Document:
    """Return the review with the cells that its answers rest on, so that it notices a change of the files by itself."""
    layers, positions = _layers(document, library), list(listed(document, "positions"))
    for key, cells in unremembered(layers):
        entry = positions[layers.places[key]]
        positions[layers.places[key]] = entry | {"answered": part(entry, "answered") | cells}
    return document | {"positions": positions}


def confirm(document: Document, floor: str, position: str, library: Library) -> Document:
    """Return the review with a position's answers confirmed for the cells as they are now. Raises InputError."""
    layers = _layers(document, library)
    cells = [cell for cell in asked_again(layers) if (cell["floor"], cell["position"]) == (floor, position)]
    positions = list(listed(document, "positions"))
    for key, place in layers.places.items():
        if cells and (layers.floor_of(key), key[1]) == (floor, position):
            answered = part(positions[place], "answered") | {cell["fact"]: cell["new"] or None for cell in cells}
            positions[place] = positions[place] | {"answered": answered}
    return document | {"positions": positions}


def keep_apart(document: Document, old: str) -> Document:
    """Return the review with the decision that no floor of the submission continues this one."""
    return document | {"renamed": part(document, "renamed") | {old: "no"}}


def without_position(document: Document, floor: str, position: str) -> Document:
    """Return the review without a position's entry, and without the references to it.

    An objection stays, for its other positions or as a general one. A comment on only this position goes with it.
    """
    key = (floor, position)

    def is_meant(item: Document, name: object) -> bool:
        return bool(text_of(name)) and refers_to(text_of(item.get("floor")), text_of(name), key)

    def is_entry(entry: object) -> bool:
        return isinstance(entry, dict) and refers_to(*key_in(document, entry), key) and bool(entry.get("id"))

    def objection(own: Document) -> Document:
        names = positions_named(own.get("positions"))
        kept = [name for name in names if not is_meant(own, name)]
        return own if kept == names else own | {"positions": kept} if kept else without(own, ("positions", "floor"))

    lists = {section: [e for e in listed(document, section) if not is_entry(e)] for section in ("positions", "trial")}
    comments = listed(document, "comments")
    lists["comments"] = [c for c in comments if not (isinstance(c, dict) and is_meant(c, c.get("position")))]
    lists["objections"] = [objection(own) if isinstance(own, dict) else own for own in listed(document, "objections")]
    return document | {section: kept for section, kept in lists.items() if isinstance(document.get(section), list)}
