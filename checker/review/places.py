"""Finding where a value of a joined document was written: in the review, or in one of the designer's files."""

from collections.abc import Callable, Sequence
from typing import Any

from checker.source import Path, Source, as_name
from units.language import tr


class Finder:
    """Follows a path of one document in another, whose lists may hold the same items in other places."""

    def __init__(self) -> None:
        self.indexes: dict[int, dict[str, list[int]]] = {}

    def place(self, item: Any, others: list[Any], naming: str) -> int | None:
        """Return the place among the others of the item with this one's name, or of an equal one if it has none."""
        if not (name := as_name(item.get(naming)) if isinstance(item, dict) else ""):
            return others.index(item) if item in others else None
        if id(others) not in self.indexes:
            index = self.indexes[id(others)] = {}
            for place, other in enumerate(others):
                if isinstance(other, dict):
                    own = as_name(other.get(naming))
                    index.setdefault(own, []).append(place)
                    index.setdefault(own.rpartition("/")[2], []).append(place)
        fitting = (
            p for p in self.indexes[id(others)].get(name, ()) if others[p].get("floor") in (item.get("floor"), None)
        )
        return next(fitting, None)

    def path(self, joined: Any, other: Any, path: Path) -> Path:
        """Return as much of the path as the other document has, with its own places in lists."""
        found: Path = ()
        for key in path:
            if isinstance(joined, list) and isinstance(other, list) and isinstance(key, int) and key < len(joined):
                place = self.place(joined[key], other, "case" if found[-1:] == ("cases",) else "id")
                if place is None:
                    break
                joined, other, found = joined[key], other[place], (*found, place)
            elif isinstance(joined, dict) and isinstance(other, dict) and key in joined and key in other:
                joined, other, found = joined[key], other[key], (*found, key)
            else:
                break
        return found


def locator(document: Any, name: str, origins: Sequence[Source]) -> Callable[[Path], str]:
    """Return the `locate` of the joined Source of this name. Of two origins that have a value, the later one counts."""
    finder = Finder()

    def locate(path: Path) -> str:
        paths = [(finder.path(document, origin.document, path), origin) for origin in reversed(origins)]
        found, origin = max(paths, key=lambda pair: len(pair[0]))
        place = origin.locate((*found, *path[len(found) :]) if len(found) > 1 else path)
        return place if origin.name == name else ", ".join(filter(None, (tr("in {file}", file=origin.name), place)))

    return locate
