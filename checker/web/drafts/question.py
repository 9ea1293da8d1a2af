"""What the page may send."""

from typing import Any, Self

from pydantic import Base64Bytes, BaseModel, ValidationError, model_validator

from checker.review.submission import spoken
from checker.source import Source
from rules.language.problems import InputError, Problem
from units.language import tr

Json = dict[str, Any]
"""A project's document, or an answer to the page. Neither is a part of the record."""
Texts = list[str | dict[str, str]]
"""Each is one text, or has one for each language."""


class Logo(BaseModel):
    name: str
    """Only a label for messages."""
    data: Base64Bytes


class Question(BaseModel):
    """A project, with what is asked about it."""

    document: Json
    """The review, which holds the designer's files under `sources`."""
    file: str = "project.yaml"
    """Only a label for messages and the record."""
    notices: Texts = []
    unread: Texts = []
    """Mistakes in the file that the document does not show, and that the user has not yet accepted."""
    floor: str = ""
    id: str = ""
    """These two refer to a position as the review's entry does."""
    entry: int | None = None
    """The place of that entry, which tells it from another of the same name."""
    case: int | None = None
    whole: bool = False
    """If not, a position is judged without those that stand far from it, for a quick first answer."""
    part: str = ""
    """The name of a part of the outline."""
    owner: str = ""
    """Names the project and its part, so that a newer model takes the place of one that is still being analysed."""
    name: str = ""
    """The new name of a floor, or the file that an upload replaces."""
    drawing: Json = {}
    """The section that says how to read an uploaded drawing."""
    symbol: str = ""
    rule: str = ""
    all_cases: bool = False
    unabridged: bool = False
    with_own_points: bool = False
    """Whether the list of objections also holds what is the checker's to settle."""
    logo: Logo | None = None

    @model_validator(mode="after")
    def _has_positions(self) -> Self:
        positions = self.document.get("positions")
        if not isinstance(positions, list) or not all(isinstance(position, dict) for position in positions):
            raise ValueError("the document has no list of positions")
        return self

    def source(self) -> Source:
        problems = list(map(Problem, spoken(self.unread)))
        return Source(self.file, self.document, problems=problems, notices=spoken(self.notices))


def not_understood(error: ValidationError) -> InputError:
    reason = error.errors()[0]["msg"]
    return InputError([Problem(tr("the request is not understood: {reason}. Reload the page", reason=reason))])


def read_question(text: bytes | str) -> Question:
    try:
        return Question.model_validate_json(text)
    except ValidationError as error:
        raise not_understood(error) from None
