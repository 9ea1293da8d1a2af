"""From a project to its subjects, and from those to the engine's results.

Who is a neighbour follows from the perimeters, and so from a run of the rules. Supports that stand close get a run of
their own beforehand, so that the run of the whole project seldom has to be repeated.
"""

from collections.abc import Iterator
from dataclasses import replace

import numpy as np

from checker.engine.findings import PASS
from checker.engine.matching.selection import Engine
from checker.engine.run import Progress, Results, run_changed, run_rows
from checker.project.model import Project, has_parts
from checker.subjects.analysing import analysed
from checker.subjects.bars import with_anchored_bars
from checker.subjects.groups import with_groups
from checker.subjects.model import Run, Subject, Subjects, Variant
from checker.subjects.neighbours import with_neighbours
from checker.subjects.placing import placed
from checker.subjects.sections import with_beams_carrying, with_sections, with_typed_sections
from reports.record.parts import part_key


def find_subjects(project: Project, engine: Engine) -> Subjects:
    """Return the project's subjects, with the facts that follow from its plans and their analysis."""
    return analysed(with_typed_sections(placed(Subjects.of(project), engine), engine), engine)


def _judged_together(subjects: Subjects, engine: Engine, progress: Progress | None = None) -> tuple[Subjects, Results]:
    subjects = with_anchored_bars(with_sections(with_groups(with_beams_carrying(subjects), engine), engine), engine)
    results = run_rows(engine, subjects.rows, progress)
    told = with_neighbours(subjects, Run.of(subjects, results))
    return told, results if told is subjects else run_changed(engine, told.rows, subjects.rows, results, progress)


def _judged_with_parts(
    subjects: Subjects, engine: Engine, progress: Progress | None = None
) -> tuple[Subjects, Results]:
    """The parts of a slab are what the perimeters of its supports leave."""
    judged, results = _judged_together(subjects, engine, progress)
    if not (judged.spans or has_parts(judged, engine.library)):
        return judged, results
    from checker.subjects.parts.making import with_parts

    whole = with_parts(judged, Run.of(judged, results), engine)
    return whole, results if whole is judged else run_changed(engine, whole.rows, judged.rows, results)


def _outcomes(subjects: Subjects, results: Results) -> Iterator[tuple[Subject, bool, bool]]:
    """Yield each subject with whether it passes, and whether it is strong enough."""
    for subject, rows in zip(subjects.listed, subjects.positions(), strict=True):
        yield subject, bool((results.verdict[rows] == PASS).all()), not np.any(results.utilisation[rows] > 1)


def _doubted(subjects: Subjects, results: Results, variant: Variant, engine: Engine) -> Iterator[Subject]:
    """Yield the subjects that fare worse in the variant, with the facts that say so."""
    spans = {variant.floor: variant.spans} if variant.spans else {}
    tried = replace(subjects, spans=spans, floor_facts={}).holding(variant.subjects)
    other = {s.id: rest for s, *rest in _outcomes(*_judged_with_parts(tried, engine))}
    for subject, passes, is_strong in _outcomes(subjects, results):
        names = (subject.id, "", *subject.supports) if subject.is_part else (subject.id,)
        doubts = next(filter(None, map(variant.doubts.get, names)), None)
        if doubts and subject.floor == variant.floor and subject.id in other:
            would_pass, would_be_strong = other[subject.id]
            if passes > would_pass or is_strong > would_be_strong:
                yield subject.with_facts(doubts)


def judge_subjects(subjects: Subjects, engine: Engine, progress: Progress | None = None) -> tuple[Subjects, Results]:
    """Judge every row. Return the results with the subjects that they belong to, which include groups and parts."""
    judged, results = _judged_with_parts(subjects, engine, progress)
    final = judged
    for variant in subjects.variants:
        final = final.updated(list(_doubted(final, results, variant, engine)))
    # An excluded position has carried the slab and been a neighbour, but gets no verdict.
    if excluded := {
        (item["floor"], part_key(item["position"]) or item["position"]) for item in subjects.review.get("excluded", ())
    }:
        final = final.holding(
            s for s in final.listed if excluded.isdisjoint(((s.floor, s.id), (s.floor, part_key(s.id))))
        )
    return final, results if final is judged else run_changed(engine, final.rows, judged.rows, results, progress)
