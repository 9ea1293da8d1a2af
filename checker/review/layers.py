"""A review beside its submission: which entry belongs to which position, and what each side says of it."""

from collections import Counter
from collections.abc import Sequence
from functools import cached_property

from checker.building.storeys import FOOT
from checker.project.review import is_set
from checker.review.documents import (
    LOADED,
    PLAN_LISTS,
    Document,
    by_name,
    facts_of,
    items,
    key_in,
    listed,
    part,
    states_load,
)
from checker.source import JOIN, Key, as_name
from reports.record.parts import part_key
from rules.language.library import Library

_WITH_POSITIONS = tuple(key for key in PLAN_LISTS if key not in (*LOADED, "ducts", "bars"))
"""The lists of a plan whose ids may be those of positions."""


def _with_cases(position: Document, inherited: dict[str, str]) -> dict[str, str]:
    """Return a position's facts. One that its load cases give is the list of their texts."""
    facts = inherited | facts_of(position)
    cases = {name: facts_of(case) for name, case in by_name(position, "cases", "case").items()}
    for fact in {fact: None for own in cases.values() for fact in own}:
        texts = ((name, own.get(fact, facts.get(fact))) for name, own in cases.items())
        facts[fact] = "; ".join(f"{name}: {text}" for name, text in texts if text)
    return facts


class Layers:
    def __init__(self, submission: Sequence[Document], review: Document, library: Library) -> None:
        self.submission, self.review, self.library = submission, review, library
        self.rows: dict[Key, tuple[int, int]] = {}
        """For each of the designer's positions, the number of its document and its place there."""
        self.floors_of: dict[str, list[str]] = {}
        """The floors on which the designer has a position of this id."""
        for number, document in enumerate(submission):
            for place, row in enumerate(listed(document, "positions")):
                if isinstance(row, dict) and (key := key_in(document, row)) not in self.rows:
                    self.rows[key] = number, place
                    self.floors_of.setdefault(key[1], []).append(key[0])
        self.floors = {name: floor for document in submission for name, floor in by_name(document, "floors").items()}
        self.own_floors = by_name(review, "floors")

    @cached_property
    def written(self) -> dict[int, Key]:
        """Return the floor and the id that each entry of the review names, by its place."""
        entries = enumerate(listed(self.review, "positions"))
        return {place: self._written(entry) for place, entry in entries if isinstance(entry, dict)}

    @cached_property
    def places(self) -> dict[Key, int]:
        """Return the place of each position's entry. A position of the designer goes by the designer's key."""
        found: dict[Key, int] = {}
        claims = Counter(name for _, name in self.written.values())
        for place, key in self.written.items():
            floors = self.floors_of.get(key[1], [])
            # Only one side may name the floor, as when the review adds a drawing to a schedule without storeys.
            is_unique = len(floors) == 1 == claims[key[1]] and not (key[0] and floors[0])
            found.setdefault((floors[0], key[1]) if is_unique else key, place)
        return found

    def _written(self, entry: Document) -> Key:
        floor, name = key_in(self.review, entry)
        if "floor" not in entry and name not in self.floors_of:
            for known in self.floor_names:
                if known and name.startswith(f"{known}/"):
                    return known, name.removeprefix(f"{known}/")
        return floor, name

    @cached_property
    def floor_names(self) -> set[str]:
        return {floor for floor, _ in self.rows} | self.floors.keys() | self.own_floors.keys()

    @cached_property
    def drawn(self) -> dict[str, set[str]]:
        """Return the ids of the items of each floor that has a plan."""
        found: dict[str, set[str]] = {}
        for name, floor in (*self.floors.items(), *self.own_floors.items()):
            if floor.get("outline") is not None or floor.get("drawing") is not None or name in found:
                ids = (as_name(item.get("id")) for key in _WITH_POSITIONS for item in items(floor, key))
                found.setdefault(name, set()).update(filter(None, ids))
        for name in self.floor_names:
            if inherited := [found[model] for model in self.models(name) if model in found]:
                found[name] = found.get(name, set()).union(*inherited)
        return found

    def models(self, floor: str) -> list[str]:
        """Return the floor that this one is like, then the one which that is like, and so on."""
        chain = [floor]
        while True:
            stated = self.floors.get(chain[-1], {}) | self.own_floors.get(chain[-1], {})
            if not (model := as_name(stated.get("like"))) or model in chain:
                return chain[1:]
            chain.append(model)

    def is_known(self, key: Key) -> bool:
        """Return whether the designer lists a position, or a plan brings it."""
        floor, name = key
        if any((own, name) in self.rows for own in (floor, *self.models(floor))):
            return True
        if name.endswith(FOOT):
            return any(self.is_known((other, name.removesuffix(FOOT))) for other in self.floor_names - {floor})
        for ids in (ids for own, ids in self.drawn.items() if floor in ("", own)):
            # A plan names the points of a wall `W3.2`, and a place without a name `@2.50/7.00`.
            if name in ids or name.rpartition(".")[0] in ids or name.startswith("@") or part_key(name):
                return True
        return JOIN in name and all(self.is_known((floor, member.strip())) for member in name.split(JOIN))

    def is_own(self, entry: Document) -> bool:
        """Return whether an entry or a load case that the submission lacks is one that the checker adds."""
        if is_set(entry.get("gone")):
            return False
        has_load = any(states_load(self.library, layer) for layer in (entry, *items(entry, "cases")))
        return has_load or is_set(entry.get("added")) or not self.rows

    def row(self, key: Key) -> Document:
        """Return the designer's position, or an empty mapping."""
        if key not in self.rows:
            return {}
        number, place = self.rows[key]
        row: Document = self.submission[number]["positions"][place]
        return row

    def entry(self, key: Key) -> Document:
        """Return the review's entry for a position, or an empty mapping."""
        entry: Document = self.review["positions"][self.places[key]] if key in self.places else {}
        return entry

    def floor_of(self, key: Key) -> str:
        """Return the floor on which a position ends up. The review or a plan may give it one."""
        floor = key[0] or (self.written[self.places[key]] if key in self.places else key_in(self.review, {}))[0]
        showing = [] if floor else [name for name, ids in self.drawn.items() if key[1] in ids]
        return showing[0] if len(showing) == 1 else floor

    def _defaults(self, key: Key) -> list[dict[str, str]]:
        """Return the designer's defaults, the review's, those of the designer's floor, and those of the review's."""
        document = self.submission[self.rows[key][0]] if key in self.rows else {}
        floor = self.floor_of(key)
        holders = (document, self.review, self.floors.get(floor), self.own_floors.get(floor))
        return [facts_of(part(holder, "defaults")) for holder in holders]

    def inherited(self, key: Key) -> dict[str, str]:
        """Return what the designer's defaults say of a position."""
        defaults, _, of_floor, _ = self._defaults(key)
        return defaults | of_floor

    def cells(self, key: Key) -> dict[str, str]:
        """Return all that the designer says of a position."""
        return _with_cases(self.row(key), self.inherited(key))

    def given(self, key: Key) -> dict[str, str]:
        """Return all that the review says of a position, also where the designer's own value goes before it."""
        _, defaults, _, of_floor = self._defaults(key)
        return defaults | of_floor | _with_cases(self.entry(key), {})

    def answers(self, key: Key) -> dict[str, str]:
        """Return what the review says of a position, as far as it is used."""
        _, defaults, designer_floor, of_floor = self._defaults(key)
        row = _with_cases(self.row(key), {})
        inherited = {name: text for name, text in defaults.items() if name not in designer_floor} | of_floor
        return {name: text for name, text in inherited.items() if name not in row} | _with_cases(self.entry(key), {})
