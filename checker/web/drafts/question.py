"""What the page may send."""

from typing import Any, Self

from pydantic import Base64Bytes, BaseModel, ValidationError, model_validator

from checker.assessment import Assessment, assess
from checker.engine.matching.selection import Engine
from checker.source import Source
from reports.record.revisions import Previous
from rules.language.problems import InputError, Problem
from units.language import current_language, tr

Json = dict[str, Any]
"""A project's document, or an answer to the page. Neither is a part of the record."""


class Logo(BaseModel):
    name: str
    """Only a label for messages."""
    data: Base64Bytes


class Revision(BaseModel):
    taken: Previous


class Question(BaseModel):
    """A project, or some of its positions, with what is asked about it."""

    document: Json
    file: str = "project.yaml"
    """Only a label for messages and the record."""
    notices: list[str] = []
    unread: list[str] = []
    """Mistakes in the file that the document does not show, and that the user has not yet accepted."""
    position: int = 0
    """The place in the document of the one that is asked about. The others are those that it depends on."""
    implied: tuple[str, str] | None = None
    """Instead, the floor and the id of a position that only a plan brings."""
    whole: bool = True
    """If not, a position that stands far from all others is judged without them, for a quick first answer."""
    owner: str = ""
    """Names the project and floor, so that a newer model takes the place of one that is still being analysed."""
    case: int | None = None
    symbol: str = ""
    rule: str = ""
    all_cases: bool = False
    unabridged: bool = False
    logo: Logo | None = None
    previous: Revision | None = None
    wordings: list[dict[str, str]] = []
    """Notices and mistakes of the file, each by language."""

    @model_validator(mode="after")
    def _has_positions(self) -> Self:
        positions = self.document.get("positions")
        if not isinstance(positions, list) or not all(isinstance(position, dict) for position in positions):
            raise ValueError("the document has no list of positions")
        return self

    def _reworded(self, texts: list[str]) -> list[str]:
        spoken_for = {
            text: wording.get(current_language(), text) for wording in self.wordings for text in wording.values()
        }
        return [spoken_for.get(text, text) for text in texts]

    def source(self) -> Source:
        problems = list(map(Problem, self._reworded(self.unread)))
        return Source(self.file, self.document, problems=problems, notices=self._reworded(self.notices))

    def assessed(self, engine: Engine) -> Assessment:
        return assess([self.source()], engine)

    def of_one_position(self) -> Self:
        if not self.implied and not 0 <= self.position < len(self.document["positions"]):
            raise InputError([Problem(tr("this position is not in the project any more. Choose another"))])
        return self


def not_understood(error: ValidationError) -> InputError:
    reason = error.errors()[0]["msg"]
    return InputError([Problem(tr("the request is not understood: {reason}. Reload the page", reason=reason))])


def read_question(text: bytes | str) -> Question:
    try:
        return Question.model_validate_json(text)
    except ValidationError as error:
        raise not_understood(error) from None
