"""What the page may send."""

from typing import Any, Self

from pydantic import BaseModel, ValidationError, model_validator

from checker.assessment import Assessment, assess
from checker.engine.matching.selection import Engine
from checker.project.source import Source
from rules.language.problems import InputError, Problem
from units.language import translator

tr = translator(__file__)

Json = dict[str, Any]
"""A project's document, or an answer to the page. Neither is a part of the record."""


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

    @model_validator(mode="after")
    def _has_positions(self) -> Self:
        positions = self.document.get("positions")
        if not isinstance(positions, list) or not all(isinstance(position, dict) for position in positions):
            raise ValueError("the document has no list of positions")
        return self

    def source(self) -> Source:
        return Source(self.file, self.document, problems=list(map(Problem, self.unread)), notices=self.notices)

    def assessed(self, engine: Engine) -> Assessment:
        return assess([self.source()], engine)

    def of_one_position(self) -> Self:
        if not self.implied and not 0 <= self.position < len(self.document["positions"]):
            raise InputError([Problem(tr("this position is not in the project any more. Choose another"))])
        return self


def read_question(text: bytes | str) -> Question:
    try:
        return Question.model_validate_json(text)
    except ValidationError as error:
        raise InputError(
            [Problem(f"the request is not understood: {error.errors()[0]['msg']}. Reload the page")]
        ) from None
