"""A project that is being edited, and so may have mistakes. Each is placed by its path in the document."""

import json
from dataclasses import dataclass, replace

import shapely

from checker.assessment import Assessment, assessed, subjects_of
from checker.audit.tracing.trace import Trace
from checker.engine.matching.selection import Engine
from checker.engine.run import Results
from checker.project.facts import read_project
from checker.project.review import FIELDS
from checker.source import Source
from checker.subjects.judging import judge_subjects
from checker.subjects.model import Subjects
from checker.web.drafts.question import Json, Question
from rules.language.problems import InputError, Problem
from units.language import tr

_APART = 2500.0
"""In mm between two supports. It only decides how good a first answer is, and never a verdict."""


def _placed(problem: Problem) -> Json:
    path = json.loads(problem.place or "[]")
    # A contradiction that turns on a missing fact is placed at the row, and belongs at that fact's field.
    if problem.fact and path[:1] == ["positions"] and isinstance(path[-1], int):
        path.append(problem.fact)
    return {"message": str(Problem(problem.message)), "path": path, "position": problem.position}


@dataclass
class Draft:
    project: Subjects
    _results: Results
    assessment: Assessment | None
    """None while there are problems."""
    problems: list[Json]
    subject: int = 0
    """The number in the project of the position that was asked about."""

    @property
    def rows(self) -> range:
        """The subject's load cases."""
        return self.project.positions()[self.subject] if self.project.rows else range(0)

    def results(self) -> Results:
        """Of rows with mistakes too, whose facts count as missing. They tell what applies, and never a verdict."""
        return self._results

    def sound(self) -> Assessment:
        if not self.assessment:
            raise InputError([Problem(problem["message"]) for problem in self.problems])
        return self.assessment


def _read(engine: Engine, document: Json) -> Subjects:
    return subjects_of([Source("", document, json.dumps)], engine)


def _judged(engine: Engine, project: Subjects) -> Draft:
    project, results = judge_subjects(project, engine)
    try:
        return Draft(project, results, assessed(engine, project, results), [])
    except InputError as error:
        return Draft(project, results, None, [_placed(problem) for problem in error.problems])


def judged(engine: Engine, document: Json) -> Draft:
    return _judged(engine, _read(engine, document))


def _rows_asked(project: Subjects, question: Question) -> range | None:
    """A group of columns has the path of its first member, and comes after it."""
    for rows in project.positions():
        entry = project.entries[rows.start]
        if (entry.floor, entry.id) == question.implied if question.implied else entry.path[1] == question.position:
            return rows
    return None


def _alone(project: Subjects, rows: range) -> Subjects | None:
    """Return the project with only this position, if that stands well apart on a plan."""
    subject = project.listed[project.entries[rows.start].position]
    if not subject.place or project.floors[subject.floor].outline is None or project.variants:
        return None
    supports = [
        place.footprint for place in project.places[subject.floor] if place.is_support and place is not subject.place
    ]
    if shapely.dwithin(subject.place.footprint, supports, _APART).any():
        return None
    return replace(project, floors={subject.floor: project.floors[subject.floor]}).holding([subject])


def _as_seen_by(question: Question, name: str, problem: Json) -> Json:
    """The mistake of another position has no field in this one's form."""
    is_in_position = problem["path"][:1] == ["positions"] and len(problem["path"]) > 1
    if is_in_position and (question.implied or problem["path"][1] != question.position):
        said = tr("{id} on this floor has an input error. Mend that first", id=problem["position"] or "–")
        return problem | {"message": str(Problem(said)), "path": []}
    is_others = not is_in_position and problem["position"] not in ("", name)
    return problem | {"message": f"{problem['position']}: {problem['message']}"} if is_others else problem


def about(engine: Engine, question: Question) -> Draft:
    """With the position that the question names as its subject."""
    project = _read(engine, question.document)
    rows = None if question.whole else _rows_asked(project, question)
    draft = _judged(engine, (rows and _alone(project, rows)) or project)
    rows = _rows_asked(draft.project, question)
    entry = draft.project.entries[rows.start] if rows else None
    if not entry and draft.assessment:
        raise InputError([Problem(tr("this position is not in the project any more. Choose another"))])
    problems = [_as_seen_by(question, entry.id if entry else "", problem) for problem in draft.problems]
    return replace(draft, problems=problems, subject=entry.position if entry else 0)


def review_problems(engine: Engine, document: Json) -> list[Json]:
    """The mistakes in what the engineer adds. It may name any position, and changes no verdict."""
    problems = map(_placed, read_project([Source("", document, json.dumps)], engine.library).problems)
    return [problem for problem in problems if FIELDS.keys() & set(problem["path"][:1])]


def applying(results: Results, rows: range | None = None) -> list[str]:
    """The facts that apply to any of the rows, or of these."""
    parts = results.parts if rows is None else [results.parts[part] for part in set(results.part_of[rows].tolist())]
    return list(dict.fromkeys(name for part in parts for name in Trace(*part).facts()))
