"""How much a file may hold. docs/spreadsheets.md states these figures."""

from rules.language.problems import InputError, Problem

MAX_BYTES = 100_000_000
MAX_UNPACKED = 400_000_000
MAX_PARTS = 10_000
MAX_SHEETS = 200
MAX_ROWS = 500_000
MAX_COLUMNS = 1000
MAX_CELLS = 20_000_000
"""In all sheets together, each counted from A1 to its last row and column with content."""


def refusal(file: str, message: str, place: str = "") -> InputError:
    return InputError([Problem(message, file, place)])


def check_size(size: int, file: str) -> None:
    if size > MAX_BYTES:
        raise refusal(file, f"is larger than the limit of {MAX_BYTES // 10**6} MB. Split the project")


def check_sheets(count: int, file: str) -> None:
    if count > MAX_SHEETS:
        raise refusal(file, f"has more than the limit of {MAX_SHEETS} sheets. Split the project")


def check_extent(rows: int, columns: int, earlier: int, file: str, place: str = "") -> int:
    """Refuse a sheet before it is built. Returns the cells so far, with those of the `earlier` sheets."""
    cure = "Delete stray cells far from the table, or split the project"
    for count, limit, what in (
        (rows, MAX_ROWS, "rows"),
        (columns, MAX_COLUMNS, "columns"),
        (earlier + rows * columns, MAX_CELLS, "cells"),
    ):
        if count > limit:
            raise refusal(file, f"has more than the limit of {limit:,} {what}. {cure}", place)
    return earlier + rows * columns
