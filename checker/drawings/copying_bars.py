"""Copying the bars of reinforcement plans into the floors of a project's document."""

import hashlib
import math
from collections.abc import Callable, Iterable, Mapping, Sequence
from dataclasses import replace
from pathlib import PureWindowsPath
from typing import Any

from checker.building.items import DRAWN_IN
from checker.building.model import Floor, Region
from checker.building.positions import listed_in
from checker.building.reading import BAR_DRAWINGS, bar_drawings_of, read_plan
from checker.drawings.dispatch import read_bars
from checker.drawings.notes import Notes
from checker.drawings.request import BAR_KEYS, COPIED, Direction, Request, read_request, with_flat_roles
from checker.drawings.shapes.outlines import parts
from checker.drawings.shapes.repair import without_holes
from checker.drawings.writing import shapes_of
from checker.source import Path, Source, as_name
from rules.language.problems import InputError, Problem
from units import NotationError, parse_quantity, parse_unit, quoted
from units.language import tr

Raw = dict[str, Any]


def _angle(holders: Iterable[Any], otherwise: float) -> float:
    """Return the direction of the bars in x that the first of these states. A mistake in it is refused elsewhere."""
    stated = (holder.get("bars_direction") for holder in holders if isinstance(holder, Mapping))
    try:
        text = next(filter(None, stated), None)
        return math.remainder(parse_quantity(str(text), parse_unit("deg")).value, math.pi) if text else otherwise
    except NotationError:
        return otherwise


def _direction(holders: Sequence[Raw], regions: Sequence[Region]) -> Direction:
    """A later region goes before an earlier one, and any before the defaults."""
    plain = _angle((holder.get("defaults") for holder in holders), 0.0)
    turned = [region for region in reversed(regions) if "bars_direction" in region.stated]
    return lambda point: _angle((region.stated for region in turned if region.area.intersects(point)), plain)


def with_bars(floor: Raw, data: bytes, request: Request, around: Sequence[Raw], notes: Notes) -> Raw:
    """Return a floor with the bars of a drawing. Raises InputError.

    `around` are the floors and documents that may give its plan and its defaults, the nearest first.
    """
    if not isinstance(listed := floor.get("bars") or [], list):
        return floor
    plan = next((one for one in (floor, *around) if one.get("outline") is not None), None)
    regions = next((one["regions"] for one in (floor, *around) if one.get("regions")), None)
    shown = {"outline": plan["outline"], "columns": plan.get("columns"), "regions": regions} if plan else None
    known = read_plan("", shown)[0] if shown else Floor("")
    file = PureWindowsPath(request.file).name
    kept = [item for item in listed if not (isinstance(item, dict) and item.get(DRAWN_IN) == file)]
    items = []
    for drawn in read_bars(data, request, known, _direction([floor, *around], known.regions), notes):
        facts = {layer: str(bars) for layer, bars in drawn.layers.items()} or {"unread": drawn.unread}
        pieces = [piece for part in parts(drawn.area) for piece in without_holes(part)] if drawn.area else []
        shapes = [shape for piece in pieces for shape in shapes_of(piece, False)] if drawn.area else [{}]
        items += [({"id": drawn.id} if drawn.id else {}) | shape | facts | {DRAWN_IN: file} for shape in shapes]
    return floor | {"bars": kept + items}


def _around(floor: Raw, documents: Sequence[Raw]) -> list[Raw]:
    """Return the other entries for a floor, those of the floors that it is like, and the documents."""
    floors = [one for document in documents for _, one in listed_in(Source("", document), "floors")]
    found, names = list[Raw](), [as_name(floor.get("id"))]
    for name in names:
        found += [one for one in floors if as_name(one.get("id")) == name]
        names += {as_name(one.get("like")) for one in found} - {"", *names}
    return [*found, *documents]


class _Copy:
    """The reinforcement plans of one document."""

    def __init__(self, source: Source, content: Callable[[str], bytes], others: Sequence[Any]) -> None:
        self.source, self.content = source, content
        self.documents = [one for one in (source.document, *others) if isinstance(one, dict)]
        self.problems, self.notices = list[Problem](), list[str]()

    def _with(self, floor: Raw, section: Raw, path: Path) -> tuple[Raw, Raw]:
        """Return the floor with a drawing's bars, and the section. A saved floor keeps its copy without the file."""

        def note(key: str, message: str) -> None:
            where = self.source.locate((*path, key))
            self.problems.append(Problem(message, self.source.name, where, fact=quoted(key)[1:-1]))

        request, data = read_request(section, note, BAR_KEYS), None
        if [one.get("file") for one in bar_drawings_of(floor)].count(section.get("file")) > 1:
            note("file", tr("is named twice on this floor. Name all its layers in one entry"))
        notes = Notes(request.file)
        try:
            data = None if self.problems else self.content(request.file)
            if data is not None and section.get(COPIED) != (digest := hashlib.sha256(data).hexdigest()):
                floor = with_bars(floor, data, request, _around(floor, self.documents), notes)
                section = with_flat_roles(section) | {COPIED: digest}
        except InputError as error:
            problems = () if COPIED in section and data is None else error.problems
            where = self.source.locate(path)
            self.problems += [replace(one, file=self.source.name, place=where, fact=request.file) for one in problems]
        self.notices += notes.notices
        return floor, section

    def floor(self, number: int, floor: Raw) -> Raw:
        sections = bar_drawings_of(floor)
        for place, section in enumerate(sections):
            floor, sections[place] = self._with(floor, section, ("floors", number, BAR_DRAWINGS, place))
        return floor | {BAR_DRAWINGS: sections} if sections else floor


def with_bar_drawings(source: Source, content: Callable[[str], bytes], others: Sequence[Any]) -> Source:
    """Return the Source with the bars of each floor's reinforcement plans. On an error it has no document."""
    copy = _Copy(source, content, others)
    floors = [copy.floor(n, one) if isinstance(one, dict) else one for n, one in enumerate(source.document["floors"])]
    if copy.problems:
        return Source(source.name, None, problems=[*source.problems, *copy.problems])
    return replace(source, document=source.document | {"floors": floors}, notices=[*source.notices, *copy.notices])
