"""Copying a drawing's geometry into a project's document, in the form that a floor has in YAML."""

import hashlib
import re
from collections.abc import Callable, Iterator, Sequence
from dataclasses import replace
from typing import Any

from checker.building.positions import key_of, listed_in
from checker.drawings.additions import is_addition, with_additions
from checker.drawings.copying_bars import with_bars
from checker.drawings.dispatch import Models, read_plan
from checker.drawings.notes import Notes, listed
from checker.drawings.request import BAR_ROLES, COPIED, Request, length_of, point_of, read_request, with_flat_roles
from checker.drawings.shapes.plan import DrawnPlan
from checker.drawings.whole_models import with_all_storeys
from checker.drawings.writing import DETAIL_LISTS, SMALLEST_SIZE, geometry_of, in_mm
from checker.source import Path, Source, as_name
from rules.language.problems import InputError, Problem
from rules.language.values import FLAGS
from units import quoted
from units.language import tr


def _mapping(raw: Any) -> dict[str, Any]:
    return raw if isinstance(raw, dict) else {}


class _Copy:
    """One floor with a drawing."""

    def __init__(self, source: Source, number: int, others: Sequence[Any], is_of_model: bool) -> None:
        self.others, self.is_of_model = [Source("", one) for one in others if isinstance(one, dict)], is_of_model
        self.source, self.path = source, ("floors", number)
        self.floor: dict[str, Any] = source.document["floors"][number]
        self.defaults = _mapping(source.document.get("defaults")) | _mapping(self.floor.get("defaults"))
        self.id = as_name(self.floor.get("id"))
        for document in map(_mapping, others):
            if document.get("positions") and "h" in (theirs := _mapping(document.get("defaults"))):
                self.defaults = {"h": theirs["h"]} | self.defaults
        self.notes = Notes(source.name)
        self.problems: list[Problem] = []

    def note(self, key: str, message: str) -> None:
        where = self.source.locate((*self.path, "drawing", key))
        self.problems.append(Problem(message, self.source.name, where, fact=quoted(key)[1:-1]))

    def positions(self, floor: str, source: Source | None = None) -> Iterator[tuple[str, dict[str, Any]]]:
        for _, raw in listed_in(source or self.source, "positions"):
            own, name = key_of(source or self.source, raw)
            if name and own == floor:
                yield name, raw

    def request(self) -> Request:
        """A position that names no floor belongs to the one that shows its id."""
        positions = [*self.positions(""), *self.positions(self.id)]
        placed = {name: point_of([raw.get("x"), raw.get("y")]) for name, raw in self.positions(self.id)}
        elsewhere = [one for other in self.others for floor in ("", self.id) for one in self.positions(floor, other)]
        stating = [("", self.defaults), *elsewhere, *positions]
        return replace(
            read_request(self.floor["drawing"], self.note),
            listed=dict.fromkeys(name for name, _ in positions) | placed,
            thicknesses={n: length_of(raw["h"]) for n, raw in stating if "h" in raw},
            is_raft=self.defaults.get("slab") in ("raft", "footing"),
            is_analysed=FLAGS.get(str(self.defaults.get("analysis")).lower(), False),
            level=length_of(self.floor.get("elevation")),
            is_stacked=self.is_of_model or self.floor.get("elevation") is not None,
        )

    def check_listed(self, request: Request, plan: DrawnPlan) -> None:
        """A position without a place that the drawing does not show would be checked as if it stood far from all."""
        own = self.floor.get("columns")
        drawn = [column.id for column in plan.columns]
        drawn += [str(_mapping(raw).get("id")) for raw in (own if isinstance(own, list) else ())]
        known = set(drawn)
        known |= {name for name, at in request.listed.items() if at or re.search(r"\.[0-9]+$", name)}
        if (lost := [name for name, _ in self.positions(self.id) if name not in known]) and plan.columns:
            self.note(
                "labels",
                tr(
                    "no column of the drawing is named {names}. Mend the label or the id, or give the position's x "
                    "and y. The drawing has: {drawn}",
                    names=listed(map(quoted, lost)),
                    drawn=listed(map(quoted, sorted(drawn, key=request.listed.__contains__))),
                ),
            )
            self.problems += [Problem(notice, self.source.name) for notice in self.notes.notices[:-1]]

    def yield_ids(self, plan: DrawnPlan) -> None:
        """Add a prime to the id of a wall that a typed one has. A typed detail takes the place of the drawn one."""

        def typed(key: str) -> set[str]:
            own = self.floor.get(key)
            return {
                as_name(_mapping(raw).get("id"))
                for raw in (own if isinstance(own, list) else ())
                if not is_addition(raw)
            }

        taken = {key: typed(key) for key in ("walls", *DETAIL_LISTS)}
        plan.walls = [wall._replace(id=f"{wall.id}'") if wall.id in taken["walls"] else wall for wall in plan.walls]
        plan.details = [detail for detail in plan.details if detail.id not in taken[detail.key]]

    def with_depth(self, floor: dict[str, Any], request: Request, depth: float | None) -> dict[str, Any]:
        """Return the floor with the drawing's thickness, unless the project gives one."""
        given = request.thicknesses.get("")
        if depth and given and abs(depth - given) > SMALLEST_SIZE:
            said = tr(
                "gives the slab h = {drawn}, but the project gives it {given}", drawn=in_mm(depth), given=in_mm(given)
            )
            self.notes.tell(said)
        if not depth or "" in request.thicknesses or not isinstance(floor.get("defaults") or {}, dict):
            return floor
        self.notes.tell(tr("the floor takes h = {drawn} from it", drawn=in_mm(depth)))
        return floor | {"defaults": _mapping(floor.get("defaults")) | {"h": in_mm(depth)}}

    def result(self, content: Callable[[str], bytes], models: Models) -> dict[str, Any]:
        request = self.request()
        if self.floor.get("outline") is not None:
            self.note("file", tr("a floor has either an outline or a drawing. Remove one of the two"))
        if self.problems:
            return self.floor
        self.notes = Notes(request.file)
        try:
            data = content(request.file)
            plan = read_plan(data, request, self.notes, models)
            floor = dict(self.floor)
            if request.layers.keys() & set(BAR_ROLES):
                floor = with_bars(floor, data, request, [geometry_of(plan), self.source.document], self.notes)
        except InputError as error:
            where = self.source.locate((*self.path, "drawing"))
            self.problems += [replace(p, file=self.source.name, place=where, fact=request.file) for p in error.problems]
            return self.floor
        self.check_listed(request, plan)
        floor = self.with_depth(floor, request, plan.depth)
        if self.is_of_model and floor.get("elevation") is None and plan.level is not None:
            floor["elevation"] = in_mm(plan.level)
        self.yield_ids(plan)
        for key, items in geometry_of(plan).items():
            if items and isinstance(own := floor.get(key) or [], list):
                # A later region wins, and a typed one must.
                floor[key] = items + own if key == "regions" else own + items
            elif items:
                self.note(key, tr("must be a list, to which the drawing's items are added"))
        section = with_flat_roles(_mapping(floor["drawing"])) | {"file": request.file}
        return floor | {"drawing": section | {COPIED: hashlib.sha256(data).hexdigest()}}

    def compare(self, content: Callable[[str], bytes]) -> None:
        """A project that was saved with the geometry keeps it, though the drawing beside it may have changed since."""
        section = self.floor["drawing"]
        try:
            changed = hashlib.sha256(content(str(section.get("file")))).hexdigest() != section[COPIED]
        except InputError:
            return
        if changed:
            self.note(
                COPIED,
                tr(
                    "{file} has changed since it was copied into this floor. To read it again, remove sha256, the "
                    "outline and all else that was copied. To keep the copy, remove 'drawing'",
                    file=quoted(section.get("file")),
                ),
            )


def with_geometry(source: Source, content: Callable[[str], bytes], others: Sequence[Any]) -> Source:
    models: Models = {}
    source, of_models = with_all_storeys(source, content, others, models)
    if source.document is None:
        return Source(source.name, None, problems=source.problems)
    numbers = [number for number, floor in listed_in(source, "floors") if floor.get("drawing") is not None]
    floors, problems, notices = list(source.document["floors"]), list(source.problems), list(source.notices)
    before = source.document["floors"]
    for number in numbers:
        copy = _Copy(source, number, others, as_name(before[number].get("id")) in of_models)
        if COPIED in _mapping(copy.floor["drawing"]) and copy.floor.get("outline") is not None:
            copy.compare(content)
        else:
            floors[number] = copy.result(content, models)
        problems += copy.problems
        # The floors of one model share its file, so each of their notes names its floor.
        notices += [f"{copy.id}, {notice}" if copy.is_of_model else notice for notice in copy.notes.notices]

    def locate(path: Path) -> str:
        """What came from a drawing stands where the drawing is named."""
        if len(path) > 2 and path[0] == "floors" and isinstance(path[1], int) and path[1] in numbers:
            own, now = before[path[1]].get(path[2]), floors[path[1]].get(path[2])
            if isinstance(own, list) and len(path) > 3:
                place = int(path[3]) - (len(now) - len(own) if path[2] == "regions" else 0)
                own, path = own if 0 <= place < len(own) else None, (*path[:3], place, *path[4:])
            if own is None:
                return source.locate((*path[:2], "drawing"))
        return source.locate(path)

    if len(problems) > len(source.problems):
        # Without its plan, all else in the project would seem to be wrong too.
        return Source(source.name, None, problems=problems)
    return with_additions(Source(source.name, source.document | {"floors": floors}, locate, problems, notices))
