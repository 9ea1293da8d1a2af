"""Joining the submission, the review and a trial into the documents that are judged."""

from collections.abc import Iterator
from dataclasses import dataclass, field, replace
from typing import Any

from checker.drawings import names_drawings, resolve_drawings
from checker.drawings.additions import with_additions
from checker.project.facts import FORMAT
from checker.project.readers.reading import Question
from checker.project.review import is_set, positions_named
from checker.review.amending import OWN_SECTIONS, Amendment
from checker.review.answers import asked_again, remember, unremembered
from checker.review.documents import Document, by_name, facts_of, items, listed, part, text_of, without
from checker.review.drawn_remarks import without_drawn_remarks
from checker.review.layers import Layers
from checker.review.places import locator
from checker.review.renaming import ids_by_floor, pairs_of, rename_floor, submitted_ids
from checker.review.submission import Disk, Unreadable, name_of, read_submission, source_items, with_forces
from checker.review.taking_over import missing_objections, taken_from
from checker.source import Source
from reports.record.positions import joined as joined_name
from reports.record.revisions import Previous
from reports.record.types import Difference, Objected, ReviewNotes
from rules.language.library import Library
from rules.language.problems import InputError, Problem
from units import first_of, quoted
from units.language import tr

_NAMED = 10


@dataclass
class Joined:
    sources: list[Source]
    """What is judged. There are several only if the designer's files differ in their defaults or coordinates."""
    submission: list[Source] = field(default_factory=list)
    """The designer's side alone."""
    questions: dict[str, list[Question]] = field(default_factory=dict)
    """What must be asked before a file can be read, by its name."""
    notes: ReviewNotes = field(default_factory=ReviewNotes)
    previous: Previous | None = None
    layers: Layers | None = None
    """Which entry of the review belongs to which position. None for a project that has nothing to join."""


def _objected(review: Document) -> Iterator[Objected]:
    for own in (own for own in items(review, "objections") if not is_set(own.get("withdrawn"))):
        status = "fail" if text_of(own.get("status")) == "fail" else "open"
        floor, title, raw = text_of(own.get("floor")), text_of(own.get("title")), own.get("positions")
        # An id may hold a comma, so the whole text is a name too.
        names = positions_named(raw) if isinstance(raw, list) else [raw, *positions_named(raw)]
        for name in dict.fromkeys(map(text_of, names or [""])):
            yield Objected(floor=floor, position=name, title=title, status=status)


def _offers(layers: Layers) -> dict[str, str]:
    """Return the floors of the review that the submission seems to have under another name."""
    review, submitted = layers.review, submitted_ids(layers)
    lost = ids_by_floor(key for key in layers.places if not is_set(layers.entry(key).get("added")))
    named = {floor for floor, _ in layers.places} | layers.own_floors.keys()
    lost = without(lost, [*submitted, *layers.drawn])
    offers = pairs_of(lost, without(submitted, named)) | part(review, "offered")
    return {
        o: n for o, n in offers.items() if o not in part(review, "renamed") and o not in submitted and n in submitted
    }


def _notes(layers: Layers, amendment: Amendment) -> ReviewNotes:
    offers, named = _offers(layers), {floor for floor, _ in layers.places} | layers.own_floors.keys()
    # Until the checker decides, the renamed floor lacks its answers, and must not pass without them.
    undecided = [
        Difference(floor=new, position="", case="", fact="floor", old=old, new=new)
        for old, new in offers.items()
        if old in named
    ]
    return {
        "sources": list(map(name_of, source_items(layers.review))),
        "changed": amendment.changed,
        "asked_again": [*undecided, *asked_again(layers)],
        "objected": [one for document in amendment.documents for one in _objected(document)],
        "left_over": amendment.left_over,
        "renamed": [{"old": old, "new": new} for old, new in offers.items()],
    }


def _mistakes(layers: Layers, review: Source) -> Iterator[Problem]:
    for place, (floor, name) in layers.written.items():
        if not floor and len(floors := layers.floors_of.get(name, [])) > 1 and "" not in floors:
            said = tr("stands on several floors: {floors}. Name one with 'floor'", floors=", ".join(floors))
            yield Problem(said, review.name, review.locate(("positions", place, "id")), name, "id")
        if not isinstance(review.document["positions"][place].get("answered") or {}, dict):
            said = tr("must hold the cells that were answered. Write it like 'answered: {{h: 280 mm}}'")
            yield Problem(said, review.name, review.locate(("positions", place, "answered")), name, "answered")
    for old, new in part(review.document, "renamed").items():
        if is_set(new) and layers.rows and not {old, text_of(new)} & layers.floor_names:
            said = tr("{name} is no floor of the submission. Correct it", name=quoted(new))
            yield Problem(said, review.name, review.locate(("renamed", old)), fact="renamed")


def _is_answered(layers: Layers, problem: Problem) -> bool:
    """Return whether the review replaces the cell that could not be read, or excludes its position."""
    keys = [(floor, problem.position) for floor in layers.floors_of.get(problem.position, ())]
    entries = list(map(layers.entry, keys))
    return bool(keys) and all(is_set(e.get("exclude")) or e.get(problem.fact) is not None for e in entries)


def _idle_defaults(layers: Layers) -> Iterator[str]:
    """Yield a notice for each default of the review that every position overrides."""
    levels = [("", layers.review), *layers.own_floors.items()]
    for floor, holder in levels if layers.rows and not layers.drawn else ():
        keys = [key for key in layers.rows if floor in ("", key[0])]
        stated = facts_of(part(holder, "defaults"))
        if idle := [name for name in stated if keys and all(name in layers.row(key) for key in keys)]:
            said = tr(
                "The review's default for {names} has no effect, since the designer gives a value at each position. "
                "To correct that value, give yours at the position.",
                names=", ".join(idle),
            )
            yield f"{floor}: {said}" if floor else said


def _unwatched(layers: Layers) -> Iterator[str]:
    """Yield a notice if a changed cell would go unnoticed. A value that the review replaces is shown in any case."""
    names = [
        joined_name(layers.floor_of(key), key[1])
        for key, cells in unremembered(layers)
        if cells.keys() - layers.answers(key).keys()
    ]
    if names:
        yield tr(
            "The review's entries for {names} rest on the designer's cells. Check a revision with --previous, so that "
            "they are asked again if those cells change.",
            names=first_of(names, _NAMED),
        )


def _with_drawings(review: Source, submission: list[Source], library: Library, disk: Disk) -> Source:
    """Return the review with the plans of its drawings, whose labels are read with the designer's ids in mind."""
    if not names_drawings(review.document, "drawing", "bar_drawings"):
        return review
    documents = Amendment(Layers([source.document for source in submission], review.document, library)).documents
    known = {"positions": [row for document in documents for row in listed(document, "positions")]}
    known |= {"defaults": part(documents[0], "defaults")}  # type: ignore[dict-item]
    plans = [{"floors": listed(source.document, "floors")} for source in submission]
    drawn = resolve_drawings(replace(review, document=review.document | known), disk.drawing, plans)
    if drawn.document is None:
        raise InputError(drawn.problems)
    return replace(drawn, document=review.document | {"floors": drawn.document["floors"]})


def layers_of(
    review: Source, library: Library, disk: Disk | None = None
) -> tuple[Source, list[Source], dict[str, list[Question]]]:
    """Return the review with its drawings read and its floors renamed, the submission, and the open questions.

    Raises InputError if a file cannot be read at all.
    """
    submission, questions = read_submission(review, library, disk)
    floors = {floor for source in submission for floor in by_name(source.document, "floors")}
    floors |= {text_of(row.get("floor")) for source in submission for row in items(source.document, "positions")}
    for old, new in part(review.document, "renamed").items():
        if is_set(new) and old not in floors and (text_of(new) in floors or not floors - {""}):
            review = replace(review, document=rename_floor(review.document, old, text_of(new)))
    if disk and "sources" in review.document:
        review = _with_drawings(review, submission, library, disk)
    return review, with_forces(submission, review.document, library, disk), questions


def _recorded(document: Document) -> Document:
    """Return what a record keeps of a layer. The joined document has the plans, so here their ids are enough."""
    floors: list[Document] = [
        {key: [{"id": name} for name in by_name(floor, key)] for key in ("columns", "walls", "beams") if key in floor}
        | {key: floor[key] for key in ("id", "defaults", "gone", "like") if key in floor}
        | ({"outline": []} if "outline" in floor else {})
        for floor in items(document, "floors")
    ]
    return {key: document[key] for key in ("defaults", "positions", "offered") if key in document} | {"floors": floors}


def _join(review: Source, library: Library, trial: bool, disk: Disk | None, earlier: Any) -> Joined:
    review, submission, questions = layers_of(review, library, disk)
    previous = taken_from(review)
    documents, document = [source.document for source in submission], review.document
    if earlier and "sources" in document:
        before = Layers(earlier["submission"], earlier["review"], library)
        document = remember(before, Layers(documents, document, library))
    # An own objection ends only when it is withdrawn.
    if carried := missing_objections(previous.get("own", []) if previous else [], document, *documents):
        document = document | {"objections": [*listed(document, "objections"), *carried]}
    review = replace(review, document={"format": str(FORMAT)} | document if "sources" in document else document)
    layers = Layers(documents, review.document, library)
    amendment = Amendment(layers)
    notes, joined = _notes(layers, amendment), amendment.documents
    notes["carried"] = [own["title"] for own in carried]
    if trial and items(document, "trial"):
        tried = [entry | {"added": "yes"} for entry in items(document, "trial")]
        joined = Amendment(Layers(joined, {"positions": tried}, library)).documents
    if any(notes.values()):
        joined[0] = joined[0] | {"review": {key: found for key, found in notes.items() if found}}
    sources = [
        replace(
            source,
            name=review.name,
            document=own,
            locate=locator(own, review.name, [source, review]),
            problems=[problem for problem in source.problems if not _is_answered(layers, problem)],
        )
        for source, own in zip(submission, joined, strict=True)
    ]
    sources = list(map(with_additions, sources))
    first = sources[0]
    first.problems += [*review.problems, *_mistakes(layers, review)]
    first.notices = [*first.notices, *review.notices, *_idle_defaults(layers)]
    first.notices += _unwatched(layers) if disk and not earlier else ()
    first.own_cells = [*first.own_cells, *review.own_cells]
    first.forces_from = first.forces_from or review.forces_from
    if notes["sources"]:
        first.layers = {"submission": list(map(_recorded, documents)), "review": _recorded(document)}
    return Joined(sources, submission, questions, notes, previous, layers)


def join(
    review: Source, library: Library, *, trial: bool = False, disk: Disk | None = None, earlier: Any = None
) -> Joined:
    """Return the designer's files with the review in them, and with the trial if that is asked for.

    Mistakes become problems of the Sources. Files are opened only on a `disk`. `earlier` is the `layers` of the
    previous revision's record, against which answers are asked again.
    """
    document = review.document
    if not isinstance(document, dict) or ("digest" in document and "verdict" in document):
        return Joined([review])
    try:
        if "review" in document:
            said = tr("is written by stanzcheck, and is no part of a project. Remove it")
            raise InputError([Problem(said, review.name, review.locate(("review",)), fact="review")])
        if document.keys().isdisjoint((*OWN_SECTIONS, "objections")) and not _has_marks(document):
            return Joined(without_drawn_remarks([review]))
        joined = _join(review, library, trial, disk, earlier)
        return replace(joined, sources=without_drawn_remarks(joined.sources))
    except InputError as error:
        questions = error.questions if isinstance(error, Unreadable) else {}
        return Joined([Source(review.name, None, problems=[*review.problems, *error.problems])], [], questions)


def _has_marks(document: Document) -> bool:
    layers = (layer for entry in items(document, "positions") for layer in (entry, *items(entry, "cases")))
    return any("added" in layer or "answered" in layer or "gone" in layer for layer in layers)
