"""What is said about one drawing while it is read."""

from collections.abc import Iterable, Sequence
from dataclasses import dataclass, field
from pathlib import PureWindowsPath
from typing import Any

from rules.language.problems import InputError, Problem
from units import and_more


def place(where: Any) -> str:
    """Return the place of a point or a shapely geometry in mm, as a message gives it."""
    x, y = where if isinstance(where, Sequence) else where.centroid.coords[0]
    return f"({round(x / 1000, 2) + 0.0:.2f} m, {round(y / 1000, 2) + 0.0:.2f} m)"


def listed(items: Iterable[str], most: int = 20) -> str:
    return and_more(list(dict.fromkeys(items)), most)


def places(geometries: Iterable[Any]) -> str:
    return listed(map(place, geometries))


@dataclass
class Notes:
    file: str
    notices: list[str] = field(default_factory=list)

    def tell(self, message: str) -> None:
        """A notice goes into the record, so it names the file without its folder."""
        self.notices.append(f"{PureWindowsPath(self.file).name}: {message}.")

    def refusal(self, message: str) -> InputError:
        return InputError([Problem(message, self.file)])
