"""Adding a review's entries to the designer's documents, each at its own level."""

from collections.abc import Iterator
from typing import Any

from checker.building.reading import STOREY_KEYS
from checker.drawings.additions import KEYS as AMENDABLE
from checker.drawings.additions import is_addition, named_by
from checker.project.model import LISTED
from checker.project.review import FIELDS, is_set
from checker.review.documents import (
    LOADED,
    MARKS,
    NESTED,
    PLAN_LISTS,
    Document,
    by_name,
    facts_of,
    is_same,
    items,
    listed,
    part,
    text_of,
    without,
)
from checker.review.layers import Layers
from checker.source import Key, as_name
from reports.record.types import Difference, LeftOver

OWN_SECTIONS = ("sources", "previous", "trial", "renamed", "offered")
"""The sections that only a review has."""
_JOINED = ("project", "defaults", "floors", "positions", LISTED, *FIELDS)


def _laid_over(under: Any, over: Any) -> Any:
    """Return the facts of both layers. What is no mapping is left for the reader of facts to refuse."""
    if not (isinstance(under, dict) and isinstance(over, dict)):
        return under if over is None else over
    nested = {
        key: {name: raw for name, raw in (part(under, key) | over[key]).items() if raw is not None}
        for key in NESTED
        if isinstance(over.get(key), dict)
    }
    return under | without(over, MARKS) | nested


def _lacking(layer: Document, other: Document) -> Document:
    """Return a load case without the facts that another layer gives."""
    nested = {key: without(layer[key], part(other, key)) for key in NESTED if isinstance(layer.get(key), dict)}
    return without(layer, other.keys() - {"case"}) | nested


def _concatenated(under: Any, over: Any) -> Any:
    return [*under, *over] if isinstance(under, list) and isinstance(over, list) else over or under


def _name_of(item: Any) -> str:
    return as_name(item.get("id")) if isinstance(item, dict) else ""


def _in_place(under: list[Any], over: list[Any]) -> list[Any]:
    """Return the items of both lists. One that is replaced keeps its place, since a later region wins."""
    found = list(under)
    for item in over:
        places = [place for place, other in enumerate(found) if _name_of(item) and _name_of(other) == _name_of(item)]
        if places and found[places[0]] not in over:
            found = [item if n == places[0] else other for n, other in enumerate(found) if n not in places[1:]]
        else:
            found.append(item)
    return found


def _with_additions(items: list[Any], additions: list[Document]) -> list[Any]:
    """Return the items with the facts of the additions that name them. One that names none is refused later."""
    for addition in additions:
        meant = named_by(addition, items)
        facts = {name: raw for name, raw in without(addition, ["id"]).items() if raw is not None}
        items = [item | facts if place in meant else item for place, item in enumerate(items)]
        items += [] if meant else [addition]
    return items


def floor_with(floor: Document, more: Document) -> Document:
    """Return a floor with more defaults and items.

    An item takes the place of one with its id. If it has no geometry, it only adds its facts to that one.
    """
    joined = _laid_over(floor, more) | {"defaults": _laid_over(floor.get("defaults"), more.get("defaults"))}
    for key in (key for key in PLAN_LISTS if listed(floor, key) and isinstance(more.get(key), list)):
        additions = [item for item in more[key] if key in AMENDABLE and is_addition(item)]
        whole = [item for item in more[key] if item not in additions]
        own = set(map(_name_of, whole)) - {""}
        kept = [item for item in floor[key] if _name_of(item) not in own]
        joined[key] = _with_additions(_in_place(floor[key], whole) if key == "regions" else kept + whole, additions)
    joined |= {key: floor.get(key) for key in PLAN_LISTS if key in more and not more[key]}
    return {key: value for key, value in joined.items() if value is not None}


def document_with(document: Document, more: Document) -> Document:
    """Return one document with the lists of both. The details of `more` go first, and its defaults are left out."""
    names = [{"name": own} if isinstance(own := one.get("project"), str) else own for one in (document, more)]
    joined = document | without(more, _JOINED) | {"project": _laid_over(*names)}
    for section in ("positions", LISTED, *FIELDS):
        joined[section] = _concatenated(document.get(section), more.get(section))
    known, added = by_name(document, "floors"), more.get("floors")
    floors = document.get("floors")
    if isinstance(floors, list) and isinstance(added, list):
        shared = {name: floor for name, floor in by_name(more, "floors").items() if name in known}
        replaced = {id(known[name]): floor_with(known[name], floor) for name, floor in shared.items()}
        floors = [replaced.get(id(floor), floor) for floor in floors]
        added = [floor for floor in added if not any(floor is other for other in shared.values())]
    joined["floors"] = _concatenated(floors, added)
    return {key: value for key, value in joined.items() if value is not None}


class Amendment:
    """The designer's documents with the review in them, what that changed, and what found no place."""

    def __init__(self, layers: Layers) -> None:
        self.layers, self.review = layers, layers.review
        self.changed: list[Difference] = []
        self.left_over: list[LeftOver] = []
        self.documents = [self._with_defaults(document) for document in layers.submission]
        positions, floors = list(self._positions()), list(self._floors())
        own = without(self.review, OWN_SECTIONS)
        for section, kept in (("positions", positions), ("floors", floors)):
            if isinstance(own.get(section), list):
                own[section] = kept
        self.documents[0] = document_with(self.documents[0], own)

    def _compare(self, key: Key, case: str, cells: dict[str, str], layer: Document) -> None:
        for fact, new in facts_of(layer).items():
            if (old := cells.get(fact)) and not is_same(self.layers.library, fact, old, new):
                change = Difference(floor=key[0], position=key[1], case=case, fact=fact, old=old, new=new)
                self.changed += [change] if change not in self.changed[-len(cells) :] else []

    def _leave(self, key: Key, layer: Document, is_gone: bool) -> None:
        if words := without(layer, {"id", "floor", *MARKS}):
            # An exclusion of what is not there can hide nothing.
            is_pending = not (is_gone or is_set(layer.get("gone")) or is_set(layer.get("exclude")))
            self.left_over.append({"floor": key[0], "position": key[1], "text": text_of(words), "pending": is_pending})

    def _is_given_up(self, floor: str) -> bool:
        """Return whether the review says that no floor of the submission continues this one."""
        renamed = part(self.review, "renamed")
        return floor in renamed and not is_set(renamed[floor])

    def _with_defaults(self, document: Document) -> Document:
        self._compare(("", ""), "", facts_of(part(document, "defaults")), part(self.review, "defaults"))
        copied = {key: list(document[key]) for key in ("positions", "floors") if isinstance(document.get(key), list)}
        defaults = _laid_over(document.get("defaults"), self.review.get("defaults"))
        return document | copied | ({} if defaults is None else {"defaults": defaults})

    def _floors(self) -> Iterator[Any]:
        """Amend the designer's floors, and yield the others."""
        layers, seen = self.layers, set[str]()
        used = {layers.floor_of(key) for key in (*layers.rows, *(k for k in layers.places if self._stands(k)))}
        for floor in listed(self.review, "floors"):
            name = as_name(floor.get("id")) if isinstance(floor, dict) else ""
            if not name or name in seen:
                yield floor
                continue
            seen.add(name)
            designer = layers.floors.get(name, {})
            cells = facts_of(part(layers.submission[0], "defaults")) | facts_of(part(designer, "defaults"))
            self._compare((name, ""), "", cells, part(floor, "defaults"))
            self._compare((name, ""), "", _plan_texts(designer, is_designers=True), _plan_texts(floor))
            if designer:
                floors = next(d["floors"] for d in self.documents if any(f is designer for f in items(d, "floors")))
                floors[floors.index(designer)] = floor_with(self._with_inherited(name, designer, floor), floor)
            elif (
                name in used or name in layers.drawn or "like" in floor or not (layers.rows and part(floor, "defaults"))
            ):
                yield without(floor, MARKS)
            else:
                self._leave((name, ""), floor, self._is_given_up(name))

    def _with_inherited(self, name: str, designer: Document, more: Document) -> Document:
        """Return a floor with those lists of the one that it is like to which the review adds."""
        plan: Document = {}
        for model in () if designer.get("outline") else reversed(self.layers.models(name)):
            stated = self.layers.floors.get(model, {})
            plan = floor_with(stated if stated.get("outline") else plan | stated, self.layers.own_floors.get(model, {}))
        return {key: plan[key] for key in PLAN_LISTS if key in more and key in plan} | designer

    def _stands(self, key: Key) -> bool:
        return self.layers.is_known(key) or self.layers.is_own(self.layers.entry(key))

    def _positions(self) -> Iterator[Any]:
        """Amend the designer's positions, and yield the others. A repeated entry is refused later."""
        layers = self.layers
        keys = {place: key for key, place in layers.places.items()}
        for place, entry in enumerate(listed(self.review, "positions")):
            if not isinstance(entry, dict) or not layers.written[place][1]:
                yield entry
                continue
            floor, name = layers.written[place]
            entry = entry | {"id": name} | ({"floor": floor} if floor else {})
            if (key := keys.get(place)) in layers.rows:
                number, index = layers.rows[key]
                self.documents[number]["positions"][index] = self._position(key, entry)
            elif key is None or self._stands(key):
                cases = [_laid_over({}, case) for case in listed(entry, "cases")]
                yield _laid_over({}, entry) | ({"cases": cases} if cases else {})
            else:
                self._leave(key, entry, self._is_given_up(floor))

    def _position(self, key: Key, entry: Document) -> Document:
        row = self.layers.row(key)
        if entry.get("case") is not None and "cases" in row and "cases" not in entry:
            whole = {name: entry[name] for name in ("id", "floor", "exclude") if name in entry}
            entry = whole | {"cases": [without(entry, whole)]}
        shared = without(entry, ["cases"])
        self._compare(key, "", self.layers.cells(key), shared)
        joined: Document = _laid_over(row, shared)
        if not isinstance(entry.get("cases") or [], list):
            return joined | {"cases": entry["cases"]}
        # What the review says of the whole position goes before the designer's load cases.
        cases = {name: _lacking(case, shared) for name, case in by_name(row, "cases", "case").items()}
        if len(cases) != len(listed(row, "cases")):
            return joined
        if not cases and (row.get("case") is not None or row.get("V_d") is not None):
            only = as_name(row.get("case")) or key[1]
            cases = {only: {"case": only}}
        own = list(self._cases(key, cases, listed(entry, "cases")))
        if "cases" in row or own or any(name in cases for name in by_name(entry, "cases", "case")):
            return without(joined, ["case"]) | {"cases": [*cases.values(), *own]}
        return joined

    def _cases(self, key: Key, cases: dict[str, Document], entries: list[Any]) -> Iterator[Any]:
        """Amend the designer's load cases, and yield the others."""
        row, seen = self.layers.row(key), set[str]()
        for entry in entries:
            name = as_name(entry.get("case")) if isinstance(entry, dict) else ""
            if name in cases and name not in seen:
                seen.add(name)
                case = by_name(row, "cases", "case").get(name, {})
                self._compare(key, name, self.layers.inherited(key) | facts_of(row) | facts_of(case), entry)
                cases[name] = _laid_over(cases[name], entry)
            elif not name or name in seen or self.layers.is_own(entry):
                yield _laid_over({}, entry)
            else:
                self._leave(key, entry, is_gone=False)


def _plan_texts(floor: Document, is_designers: bool = False) -> dict[str, str]:
    """Return the parts of a plan that a review can replace: its outline and place, named items, or their fields."""
    texts = {key: text_of(floor[key]) for key in ("outline", *STOREY_KEYS) if floor.get(key) is not None}
    for key in PLAN_LISTS:
        for name, item in without(by_name(floor, key), [""]).items():
            by_field, fields = key in LOADED or is_addition(item), without(item, ["id"])
            if by_field or is_designers:
                texts |= {f"{key}.{name}.{field}": text_of(raw) for field, raw in fields.items()}
            if not by_field:
                texts[f"{key}.{name}"] = text_of(fields)
    return texts
