"""How much a drawing may hold. docs/reference/drawings.md states these figures."""

from checker.drawings.notes import Notes
from units.language import tr

MAX_BYTES = 100_000_000
MAX_ELEMENTS = 500_000
"""Elements that are placed, with those of a block counted at each insertion."""
MAX_POINTS = 5_000_000
MAX_LINES = 200_000
"""Pieces that the loose lines of one kind cut each other into."""
MAX_CONTACTS = 1_000_000
"""Pairs of elements that touch each other."""
MAX_NESTING = 32
MAX_SOLIDS = 50_000
"""Slabs, columns, walls, beams and openings of a model."""
FARTHEST = 1e12
"""A coordinate beyond this is damage."""


class Crowded(Exception):
    """Elements lie on or across each other in such numbers that sorting them out would not end."""


def check_size(size: int, notes: Notes) -> None:
    if size > MAX_BYTES:
        raise notes.refusal(
            tr("is larger than the limit of {limit} MB. Export only this floor's structure", limit=MAX_BYTES // 10**6)
        )


def check_count(count: float, limit: int, notes: Notes) -> None:
    if count > limit:
        raise notes.refusal(
            tr(
                "holds more than the limit of {limit} elements or points, with each block counted as often as it is "
                "inserted. Export only this floor's structure",
                limit=f"{limit:_}".replace("_", " "),
            )
        )
