"""From a project to its subjects, and from those to the engine's results.

Who is a neighbour follows from the perimeters, and so from a run of the rules. Supports that stand close get a run of
their own beforehand, so that the run of the whole project seldom has to be repeated.
"""

from collections.abc import Iterator

import numpy as np

from checker.engine.findings import PASS
from checker.engine.matching.selection import Engine
from checker.engine.run import Progress, Results, run_changed, run_rows
from checker.project.model import Project
from checker.subjects.analysing import analysed
from checker.subjects.bars import with_anchored_bars
from checker.subjects.groups import with_groups
from checker.subjects.model import Run, Subject, Subjects, Variant
from checker.subjects.neighbours import with_neighbours
from checker.subjects.placing import placed
from checker.subjects.sections import with_beams_carrying, with_sections, with_typed_sections


def find_subjects(project: Project, engine: Engine) -> Subjects:
    """Return the project's subjects, with the facts that follow from its plans and their analysis."""
    return analysed(with_typed_sections(placed(Subjects.of(project), engine), engine), engine)


def _judged_together(subjects: Subjects, engine: Engine, progress: Progress | None = None) -> tuple[Subjects, Results]:
    subjects = with_anchored_bars(with_sections(with_groups(with_beams_carrying(subjects), engine), engine), engine)
    results = run_rows(engine, subjects.rows, progress)
    told = with_neighbours(subjects, Run.of(subjects, results))
    return told, results if told is subjects else run_changed(engine, told.rows, subjects.rows, results, progress)


def _outcomes(subjects: Subjects, results: Results) -> Iterator[tuple[Subject, bool, bool]]:
    """Yield each subject with whether it passes, and whether it is strong enough."""
    for subject, rows in zip(subjects.listed, subjects.positions(), strict=True):
        yield subject, bool((results.verdict[rows] == PASS).all()), not np.any(results.utilisation[rows] > 1)


def _doubted(subjects: Subjects, results: Results, variant: Variant, engine: Engine) -> Iterator[Subject]:
    """Yield the subjects that fare worse in the variant, with the facts that say so."""
    other = {s.id: rest for s, *rest in _outcomes(*_judged_together(subjects.holding(variant.subjects), engine))}
    for subject, passes, is_strong in _outcomes(subjects, results):
        if subject.floor == variant.subjects[0].floor and subject.id in variant.doubts:
            would_pass, would_be_strong = other[subject.id]
            if passes > would_pass or is_strong > would_be_strong:
                yield subject.with_facts(variant.doubts[subject.id])


def judge_subjects(subjects: Subjects, engine: Engine, progress: Progress | None = None) -> tuple[Subjects, Results]:
    """Judge every row. Return the results with the subjects that they belong to, which include groups of columns."""
    judged, results = _judged_together(subjects, engine, progress)
    final = judged
    for variant in subjects.variants:
        final = final.updated(list(_doubted(final, results, variant, engine)))
    # An excluded position has carried the slab and been a neighbour, but gets no verdict.
    if excluded := {(item["floor"], item["position"]) for item in subjects.review.get("excluded", ())}:
        final = final.holding(s for s in final.listed if (s.floor, s.id) not in excluded)
    return final, results if final is judged else run_changed(engine, final.rows, judged.rows, results, progress)
