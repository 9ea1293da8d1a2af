"""Judging a part of a project that is being edited, and so may have mistakes."""

import math
from collections.abc import Iterable, Sequence
from dataclasses import dataclass, replace

import shapely

from checker.assessment import Assessment, assessed, subjects_of
from checker.audit.tracing.trace import Trace
from checker.engine.run import Results
from checker.review.documents import items, part
from checker.source import Key, Source
from checker.subjects.judging import judge_subjects
from checker.subjects.model import Subjects
from checker.web.drafts.problems import placed
from checker.web.drafts.project import Listed, PageProject
from checker.web.drafts.question import Json, Question
from reports.record.positions import spelt_alike
from rules.language.problems import InputError, Problem
from units.language import tr

NEAR = 5000.0
"""Positions whose centres lie within so many mm are judged together for a first answer."""
_APART = 2500.0
"""A support on a plan is first judged alone if no other comes within so many mm of it."""


@dataclass
class Draft:
    project: Subjects
    results: Results
    """Also of rows with mistakes, whose facts count as missing. Those tell what applies, and never a verdict."""
    assessment: Assessment | None
    """None while there are problems."""
    problems: list[Json]
    subject: int = 0
    """The number in the project of the position that was asked about."""
    is_whole: bool = True
    """Whether all that the subject may depend on was judged with it."""

    @property
    def rows(self) -> range:
        """Return the subject's load cases."""
        return self.project.positions()[self.subject] if self.project.rows else range(0)

    def sound(self) -> Assessment:
        if not self.assessment:
            raise InputError([Problem(problem["message"]) for problem in self.problems])
        return self.assessment


def _judged(page: PageProject, subjects: Subjects) -> Draft:
    subjects, results = judge_subjects(subjects, page.engine)
    try:
        return Draft(subjects, results, assessed(page.engine, subjects, results), [])
    except InputError as error:
        return Draft(subjects, results, None, placed(page, error.problems))


def judged(page: PageProject, sources: Sequence[Source]) -> Draft:
    return _judged(page, subjects_of(sources, page.engine))


def _number(subjects: Subjects, key: Key) -> int | None:
    return next((n for n, s in enumerate(subjects.listed) if spelt_alike((s.floor, s.id)) == spelt_alike(key)), None)


def _on_floor(subjects: Subjects, floor: str) -> Subjects:
    """Return the project with only the positions and parts of a floor. They have what other floors tell them."""
    if not (own := [subject for subject in subjects.listed if subject.floor == floor]) and floor not in subjects.spans:
        return subjects
    variants = [variant for variant in subjects.variants if variant.floor == floor]
    spans = {name: one for name, one in subjects.spans.items() if name == floor}
    facts = {name: one for name, one in subjects.floor_facts.items() if name == floor}
    return replace(subjects, variants=variants, spans=spans, floor_facts=facts).holding(own)


def _without_parts(subjects: Subjects, key: Key) -> Subjects:
    """Return the project without the slab's parts if a position is asked about, since none depends on them."""
    if (number := _number(subjects, key)) is None or subjects.listed[number].is_part:
        return subjects
    variants = [variant._replace(spans=None) for variant in subjects.variants]
    return replace(subjects, variants=variants, spans={}, floor_facts={})


def judged_floor(page: PageProject, subjects: Subjects, floor: str) -> Draft:
    return _judged(page, _on_floor(subjects, floor))


def _alone(subjects: Subjects, key: Key) -> Subjects | None:
    """Return the project with only this position, if that stands well apart on a plan."""
    number = _number(subjects, key)
    if number is None or subjects.variants or subjects.spans or not (place := subjects.listed[number].place):
        return None
    supports = [other.footprint for other in subjects.places[key[0]] if other.is_support and other is not place]
    if shapely.dwithin(place.footprint, supports, _APART).any():
        return None
    return replace(subjects, floors={key[0]: subjects.floors[key[0]]}).holding([subjects.listed[number]])


def near(positions: Iterable[Listed], others: Sequence[Listed]) -> list[Listed]:
    """Return those of the positions that stand near one of the others on its floor, or have its id on any floor."""
    points, ids = [(other.key[0], point) for other in others if (point := other.at)], {other.key[1] for other in others}

    def is_near(position: Listed) -> bool:
        at = position.at if points else None
        return at is not None and any(floor == position.key[0] and math.dist(at, to) < NEAR for floor, to in points)

    return [position for position in positions if position.key[1] in ids or is_near(position)]


def _places_are_plain(page: PageProject, floors: Iterable[str], positions: Sequence[Listed]) -> bool:
    """Return whether positions have their coordinates from nowhere but their own rows."""
    holders = [*(source.document for source in page.sources), *(page.floors.get(name) for name in floors)]
    layers = [
        *(part(holder, "defaults") for holder in holders),
        *(c for p in positions for c in items(p.facts, "cases")),
    ]
    return not any("x" in layer or "y" in layer for layer in layers)


def _as_seen_by(key: Key, problem: Json) -> Json:
    """Return a problem without its field if that is in the form of another position."""
    if problem["of"] and tuple(problem["of"]) != key:
        said = tr("{id} on this floor has an input error. Mend that first", id=problem["position"] or "–")
        return problem | {"message": str(Problem(said)), "key": [], "path": None}
    return problem


def about(page: PageProject, question: Question) -> Draft:
    """Return a draft whose subject is the position that the question names."""
    key = page.key(question.floor, question.id)
    floors, positions = page.part_of(key[0])
    own, is_planned = [position for position in positions if position.key == key], bool(page.plans(floors))
    is_cut = own and not (question.whole or page.is_indivisible(floors)) and _places_are_plain(page, floors, positions)
    chosen = near(positions, own) if is_cut else positions
    subjects = subjects_of(page.cut(floors, chosen), page.engine)
    subjects = subjects if question.whole else _without_parts(subjects, key)
    if len(floors) > 1 and not question.whole:
        subjects = _on_floor(subjects, key[0])
    alone = _alone(subjects, key) if is_planned and not question.whole else None
    draft = _judged(page, alone or subjects)
    if (number := _number(draft.project, key)) is None and draft.assessment:
        raise InputError([Problem(tr("this position is not in the project any more. Choose another"))])
    problems = [_as_seen_by(key, problem) for problem in draft.problems]
    is_whole = not alone and (len(chosen) == len(positions) or not own[0].at)
    return replace(draft, problems=problems, subject=number or 0, is_whole=is_whole)


def applying(results: Results, rows: range | None = None) -> list[str]:
    """Return the facts that apply to any of the rows, or of these."""
    batches = results.batches if rows is None else [results.batches[n] for n in set(results.batch_of[rows].tolist())]
    return list(dict.fromkeys(name for batch in batches for name in Trace(*batch).facts()))
