"""The designer's submission, the checker's review and a trial, kept apart and joined. See docs/reference/review.md.

Everything here works on plain documents, before their facts are typed. No function changes its arguments.
"""

from checker.review.editing import confirm, keep_apart, with_answered_cells, without_position
from checker.review.first_page import from_first_page
from checker.review.joining import Joined, join
from checker.review.renaming import rename_floor
from checker.review.revising import Revised, matching_floor, revise
from checker.review.taking_over import on_offer, take_over

__all__ = [
    "Joined",
    "Revised",
    "confirm",
    "from_first_page",
    "join",
    "keep_apart",
    "matching_floor",
    "on_offer",
    "rename_floor",
    "revise",
    "take_over",
    "with_answered_cells",
    "without_position",
]
