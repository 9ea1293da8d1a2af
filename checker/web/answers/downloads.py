"""The files that the page offers."""

from checker.audit.building import build_record
from checker.collector import without_collection
from checker.engine.matching.selection import Engine
from checker.project.writers import to_xlsx, to_yaml
from checker.web.question import Question
from reports.render import Options, render


@without_collection()
def report_file(engine: Engine, question: Question, kind: str, options: Options) -> bytes:
    """Of the whole project, judged anew, so that it rests on nothing that the page has gathered."""
    return render(
        build_record(question.assessed(engine), options.language, all_cases=question.all_cases), kind, options
    )


def project_file(engine: Engine, question: Question, kind: str, language: str) -> bytes:
    """Also of a project with mistakes."""
    return to_yaml(question.document) if kind == "yaml" else to_xlsx(question.document, engine.library, language)
