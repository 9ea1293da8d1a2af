"""Which label names which column or wall."""

import re
from collections import Counter
from collections.abc import Mapping, Sequence
from typing import Any

import shapely

from checker.drawings.notes import Notes, listed, place
from checker.drawings.request import Point
from checker.drawings.shapes.outlines import pairs
from checker.drawings.shapes.plan import Label
from units import quoted
from units.language import tr

REACH = 1500.0
"""A label farther than this many mm from a column's face is not its label."""
_TIED = 150.0
_LONGEST = 100
_NUMBER = r"[0-9]+(?:[.,][0-9]+)?"
_THICK = r"(?:ép\.?|(?:ep|sp|spess)\.|thk\.?|[ée]paisseur|spessore|stärke|dicke|thickness) *[=:]?"
_SIZE = re.compile(
    rf"(?<![^\s(])\(?(?:(?:[a-z]/[a-z] *= *)?[1-9][0-9]+ *[/x×*] *[1-9][0-9]+|"
    rf"(?:[Øø⌀∅]|[a-z] *=|{_THICK}) *{_NUMBER})(?: *(?:mm|cm|m))?\)?(?!\S)",
    re.IGNORECASE,
)


def name_in(text: str, known: Mapping[str, Any]) -> str:
    """The id in a label: a line or word that the project lists, or else the first line without sizes such as 30/40."""
    lines = [" ".join("".join(c if c.isprintable() else " " for c in line).split()) for line in text.splitlines()]
    bare = [line for line in (" ".join(_SIZE.sub("", line).split()).strip(",;: ") for line in lines) if line]
    words = [word for line in bare for word in line.split() if not word.isdigit()]
    return next((name for name in (*lines, *bare, *words) if name in known), bare[0] if bare else "")[:_LONGEST]


def _matched(costs: Mapping[tuple[int, int], float]) -> dict[int, int]:
    """The label of each area, at the least sum of squared distances. That is right for labels that are all set off
    alike, even where one is then nearer to the neighbour."""
    best: dict[int, int] = {}
    for area, label in sorted(costs, key=costs.__getitem__):
        best.setdefault(area, label)
    if len(set(best.values())) == len(best):
        return best
    from scipy.sparse import csr_array
    from scipy.sparse.csgraph import min_weight_full_bipartite_matching

    areas, labels = max(best) + 1, max(label for _, label in costs) + 1
    # Going without a label costs more than any label. Whole numbers keep the algorithm from circling.
    without = {(area, labels + area): 2 * max(costs.values()) + 1 for area in range(areas)}
    rows, columns, weights = zip(
        *((*key, round(cost) + 1.0) for key, cost in {**costs, **without}.items()), strict=True
    )
    found = min_weight_full_bipartite_matching(csr_array((weights, (rows, columns))))
    return {int(area): int(label) for area, label in zip(*found, strict=True) if label < labels}


class Naming:
    """Gives out each label once."""

    def __init__(self, labels: Sequence[Label], known: Mapping[str, Point | None], notes: Notes) -> None:
        named = (label._replace(text=name_in(label.text, known)) for label in labels)
        self.free = sorted(
            (label for label in named if label.text), key=lambda label: (label.text, label.rank, label.point.bounds)
        )
        self.known, self.notes = known, notes

    def _take(self, areas: Sequence[Any], taken: Mapping[int, str], spent: set[int]) -> None:
        """A label that is drawn twice goes with its twin."""
        points = [label.point for label in self.free]
        spent |= {n for a, n in pairs(areas, points, "dwithin", REACH) if taken.get(a) == self.free[n].text}
        self.free = [label for number, label in enumerate(self.free) if number not in spent]

    def _tied(self, areas: Sequence[Any]) -> dict[int, str]:
        targets = [label.target for label in self.free]
        owners: dict[int, int] = {}
        near = pairs(areas, targets, "dwithin", _TIED)
        for area, label in sorted(near, key=lambda pair: areas[pair[0]].distance(targets[pair[1]])):
            owners.setdefault(label, area)
        counts = Counter(label.text for label in self.free)
        names: dict[int, str] = {}
        for number in sorted(owners, key=lambda n: self._rank(self.free[n], counts)):
            names.setdefault(owners[number], self.free[number].text)
        self._take(areas, names, set(owners))
        return names

    def _rank(self, label: Label, counts: Mapping[str, int]) -> tuple[bool, bool, int]:
        return label.text not in self.known, counts[label.text] > 1, label.rank

    def of_columns(self, columns: Sequence[Any], walls: Sequence[Any]) -> list[str]:
        names = self._tied(columns)
        self.free = list({(label.text, *map(round, label.point.bounds)): label for label in self.free}.values())
        points = [label.point if label.target is None else None for label in self.free]
        near = pairs(columns, points, "dwithin", REACH)
        centres = [column.centroid for column in columns]
        nearest: dict[int, tuple[float, int]] = {}
        for column, label in near:
            distance = columns[column].distance(points[label]), column
            nearest[label] = min(distance, nearest.get(label, distance))
        of_walls = {
            label
            for wall, label in pairs(walls, points, "dwithin", REACH)
            if label in nearest and 2 * walls[wall].distance(points[label]) < nearest[label][0]
        }
        counts = Counter(label.text for label in self.free)
        costs = {
            (column, label): centres[column].distance(points[label]) ** 2
            + (2 * REACH) ** 2 * (sum(self._rank(self.free[label], counts)[:2]) + 2 * (label in of_walls))
            for column, label in near
            if column not in names
        }
        matched = _matched(costs)
        names |= {column: self.free[label].text for column, label in matched.items()}
        chosen = set(matched.values())
        if unsure := [c for c, label in matched.items() if nearest[label][1] != c or label in of_walls]:
            self.notes.tell(
                tr(
                    "these labels stand nearer to another column or a wall than to the column that they were given "
                    "to. Check them: {places}",
                    places=listed(f"{quoted(names[column])} {place(columns[column])}" for column in sorted(unsure)),
                )
            )
        rivals = [
            (column, self.free[label].text)
            for label, (_, column) in sorted(nearest.items())
            if label not in chosen | of_walls and names.get(column, self.free[label].text) != self.free[label].text
        ]
        if rivals := [(c, text) for c, text in rivals if names[c] not in self.known or text in self.known]:
            self.notes.tell(
                tr(
                    "these columns have a second label, and are named by the first. Check them: {places}",
                    places=listed(f"{quoted(names[c])} / {quoted(text)} {place(columns[c])}" for c, text in rivals),
                )
            )
        self._take(columns, names, chosen | (set(nearest) - of_walls))
        return self._distinct(columns, names)

    def _distinct(self, columns: Sequence[Any], names: dict[int, str]) -> list[str]:
        """A column without a name of its own takes the id of a position at its place, or is named by its place."""
        counts = Counter(names.values())
        placed = [(name, shapely.points(at)) for name, at in self.known.items() if at and counts[name] != 1]
        claimed = {column: placed[n][0] for column, n in pairs(columns, [at for _, at in placed], "dwithin", _TIED)}
        ids: list[str] = []
        missing: list[str] = []
        doubled: list[str] = []
        for number, column in enumerate(columns):
            name = names.get(number, "")
            if counts[name] != 1 and number in claimed and claimed[number] not in ids:
                name = claimed[number]
            elif counts[name] != 1:
                (doubled if name else missing).append(f"{quoted(name)} {place(column)}" if name else place(column))
                name += "@" + place(column).strip("()").replace(" m", "").replace(", ", "/")
            while name in ids:
                name += "'"
            ids.append(name)
        if missing:
            self.notes.tell(
                tr(
                    "these columns have no label within {reach} m, and are named by their places: {places}",
                    reach=REACH / 1000,
                    places=listed(missing),
                )
            )
        if doubled:
            self.notes.tell(
                tr(
                    "these columns share a label, so their places are added to their ids: {places}",
                    places=listed(sorted(doubled)),
                )
            )
        return ids

    def of_walls(self, walls: Sequence[Any], taken: Sequence[str]) -> list[str]:
        """Walls without a label of their own are W1, W2 and so on. No point of a wall, as W1.2, gets a column's id."""
        names = self._tied(walls)
        points = [label.point if label.target is None else None for label in self.free]
        near = pairs(walls, points, "dwithin", REACH)
        matched = _matched({(w, n): walls[w].distance(points[n]) ** 2 for w, n in near if w not in names})
        names |= {wall: self.free[label].text for wall, label in matched.items()}
        self._take(walls, names, set(matched.values()))
        counts = Counter([*names.values(), *taken, *(name.rpartition(".")[0] for name in taken if "." in name)])
        numbers = (f"W{n}" for n in range(1, len(walls) + len(counts) + 1) if f"W{n}" not in counts)
        return [names[wall] if counts[names.get(wall, "")] == 1 else next(numbers) for wall in range(len(walls))]

    def spare_like(self, ids: Sequence[str]) -> list[Any]:
        """Return the places of the labels that name nothing, though they differ from an id only in their numbers."""
        patterns = {re.sub("[0-9]+", "0", name) for name in ids}
        return [label.point for label in self.free if re.sub("[0-9]+", "0", label.text) in patterns]

    def tell_spare(self) -> None:
        if self.free:
            self.notes.tell(
                tr(
                    "these labels are far from every column and wall, and name nothing. Check whether a support is "
                    "missing: {places}",
                    places=listed(f"{quoted(label.text)} {place(label.point)}" for label in self.free),
                )
            )
