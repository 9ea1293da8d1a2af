"""How much a file may hold. docs/reference/spreadsheets.md states these figures."""

from collections.abc import Iterator
from contextlib import contextmanager

from rules.language.problems import InputError, Problem
from units import grouped
from units.language import tr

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
        raise refusal(file, tr("is larger than the limit of {most} MB. Split the project", most=MAX_BYTES // 10**6))


def check_sheets(count: int, file: str) -> None:
    if count > MAX_SHEETS:
        raise refusal(file, tr("has more than the limit of {most} sheets. Split the project", most=MAX_SHEETS))


def check_extent(rows: int, columns: int, earlier: int, file: str, place: str = "") -> int:
    """Refuse a sheet before it is built. Returns the cells so far, with those of the `earlier` sheets."""
    cells = earlier + rows * columns
    if rows > MAX_ROWS:
        said = tr("has more than the limit of {most} rows", most=grouped(MAX_ROWS))
    elif columns > MAX_COLUMNS:
        said = tr("has more than the limit of {most} columns", most=grouped(MAX_COLUMNS))
    elif cells > MAX_CELLS:
        said = tr("has more than the limit of {most} cells", most=grouped(MAX_CELLS))
    else:
        return cells
    cure = tr("Delete stray cells far from the table, split the project, or start the name of a foreign sheet with #")
    raise refusal(file, f"{said}. {cure}", place)


@contextmanager
def within_memory(file: str) -> Iterator[None]:
    try:
        yield
    except MemoryError:
        message = tr("there is not enough memory to read this file. Close other programs, or split the project")
        raise refusal(file, message) from None
