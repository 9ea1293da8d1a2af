"""A project that is being edited, and so may have mistakes. Each is placed by its path in the document."""

import json
from dataclasses import dataclass

from checker.assessment import Assessment, assess, judged_project
from checker.audit.trace import Trace
from checker.engine.matching.selection import Engine
from checker.engine.run import Results
from checker.project.source import Source
from checker.web.question import Json
from rules.language.problems import InputError, Problem


def _source(document: Json) -> Source:
    return Source("", document, json.dumps)


def _placed(problem: Problem) -> Json:
    path = json.loads(problem.place or "[]")
    # A contradiction that turns on a missing fact is placed at the row, and belongs at that fact's field.
    if problem.fact and path and isinstance(path[-1], int):
        path.append(problem.fact)
    return {"message": str(Problem(problem.message)), "path": path, "position": problem.position}


@dataclass
class Draft:
    engine: Engine
    document: Json
    assessment: Assessment | None
    """None while there are problems."""
    problems: list[Json]

    def results(self) -> Results:
        """Of rows with mistakes too, whose facts count as missing. They tell what applies, and never a verdict."""
        if self.assessment:
            return self.assessment.results
        return judged_project([_source(self.document)], self.engine)[1]


def judged(engine: Engine, document: Json) -> Draft:
    try:
        return Draft(engine, document, assess([_source(document)], engine), [])
    except InputError as error:
        return Draft(engine, document, None, [_placed(problem) for problem in error.problems])


def applying(results: Results) -> list[str]:
    """The facts that apply to any of these rows."""
    return list(dict.fromkeys(name for part in results.parts for name in Trace(*part).facts()))
