"""What a review does to the designer's files, in words."""

from collections.abc import Iterator
from typing import NamedTuple

from reports.record.positions import joined
from reports.record.types import Difference, Review
from reports.wording.messages import Wording


class ReviewPart(NamedTuple):
    status: str
    """`open` if it keeps the run from passing, and otherwise `waived`."""
    title: str
    lines: list[str]


def _place(words: Wording, floor: str, position: str, case: str = "") -> str:
    name = joined(floor, position) if position else floor or words.say("review.defaults")
    return (f"{name} ({case})" if case else name) + words.colon


def _change(words: Wording, change: Difference) -> str:
    return _place(words, change["floor"], change["position"], change["case"]) + words.difference(
        "review.change", change
    )


def _lines(review: Review, words: Wording) -> Iterator[tuple[str, str, list[str]]]:
    def left_over(is_pending: bool) -> list[str]:
        found = (left for left in review.get("left_over", ()) if left["pending"] == is_pending)
        return [_place(words, left["floor"], left["position"]) + left["text"] for left in found]

    yield "open", "renamed", [words.say("review.rename", **pair) for pair in review.get("renamed", ())]
    yield "open", "pending", left_over(True)
    yield "waived", "changed", [_change(words, change) for change in review.get("changed", ())]
    yield (
        "waived",
        "excluded",
        [_place(words, e["floor"], e["position"]) + e["reason"] for e in review.get("excluded", ())],
    )
    yield "waived", "gone", left_over(False)


def review_parts(words: Wording, review: Review | None) -> list[ReviewPart]:
    """Return the corrections, the exclusions, and the entries that have no place in the submission."""
    found = _lines(review, words) if review else ()
    return [ReviewPart(status, words.say(f"review.part.{key}"), lines) for status, key, lines in found if lines]
