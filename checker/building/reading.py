"""From a floor as a document has it to its plan, with every mistake collected on the way."""

from collections.abc import Callable, Iterator, Mapping
from dataclasses import replace
from typing import Any, TypeVar

import numpy as np
import shapely

from checker.building.model import ZONE_KINDS, Area, Column, Floor, Load, Opening, Point, Unmodelled, Wall
from checker.building.walls import wall_points
from checker.mechanics.slab.supports import grown
from checker.mechanics.turning import turn_of, turned_by
from checker.source import Path, as_name
from rules.language.problems import suggestion
from rules.language.schema import ItemField
from rules.language.values import read_field
from units import NotationError, quoted
from units.language import tr

PLAN_KEYS = ("outline", "openings", "walls", "columns", "zones", "loads")
FLOOR_KEYS = ("id", *PLAN_KEYS, "drawing", "defaults")
MAX_ITEMS = {"openings": 50_000, "columns": 20_000, "walls": 5_000, "zones": 20_000, "loads": 5_000}
MAX_POINTS = 500_000
MAX_EXTENT = 5e6
"""The greatest length of a slab, in mm."""
_MAX_MISTAKES = 50
_SEAM = 5.0
"""Pieces of a slab that miss each other by no more than this many mm are one."""

_COORDINATE = ItemField(unit="mm", range=("-100000000 m", "100000000 m"))
_SIZE = ItemField(unit="mm", range=("5 mm", "1000 m"))
_COLUMN = ItemField(unit="mm", range=("20 mm", "6 m"))
_THICKNESS = ItemField(unit="mm", range=("50 mm", "3 m"))
_ANGLE = ItemField(unit="deg", range=("-360 deg", "360 deg"))
_LOADS = {
    "area": ItemField(unit="kN/m2", range=("0 kN/m2", "500 kN/m2")),
    "line": ItemField(unit="kN/m", range=("0 kN/m", "10000 kN/m")),
    "point": ItemField(unit="kN", range=("0 kN", "200 MN")),
}
_AREAS = (("x", "y", "size_x", "size_y"), ("x", "y", "diameter"), ("corners",))

_Item = TypeVar("_Item")
Raw = Mapping[str, Any]


class Mistake(Exception):
    """`path` leads from the floor to the value."""

    def __init__(self, path: Path, message: str) -> None:
        self.path, self.message = path, message


def rectangle_at(centre: Point, sizes: tuple[float, float], angle: float) -> Area:
    corners = np.array([(-1, -1), (1, -1), (1, 1), (-1, 1)]) * sizes / 2
    return shapely.polygons(turned_by(corners, turn_of(angle)) + centre)


def _number(field: ItemField, item: Any, key: Any, path: Path) -> float:
    try:
        return float(read_field(field, item[key]))
    except NotationError as error:
        raise Mistake((*path, key), str(error)) from None


def centre_of(item: Raw, path: Path) -> Point:
    return _number(_COORDINATE, item, "x", path), _number(_COORDINATE, item, "y", path)


def _points(raw: Any, path: Path, least: int) -> list[Point]:
    if isinstance(raw, list) and all(isinstance(point, list) and len(point) == 2 for point in raw):
        points = [
            (_number(_COORDINATE, point, 0, (*path, n)), _number(_COORDINATE, point, 1, (*path, n)))
            for n, point in enumerate(raw)
        ]
        if len(set(points)) >= least:
            return points
    raise Mistake(path, tr("must list at least {least} different points. Write each as [7.2 m, 0 m]", least=least))


def _polygon(raw: Any, path: Path) -> Area:
    polygon = shapely.polygons(_points(raw, path, 3))
    if not shapely.is_valid(polygon):
        x, y = (float(word) / 1000 for word in shapely.is_valid_reason(polygon).split("[")[1][:-1].split()[:2])
        said = tr("crosses itself at x = {x:.3f} m, y = {y:.3f} m. List its corners in order round it", x=x, y=y)
        raise Mistake(path, said)
    return polygon


def _form(item: Any, path: Path, forms: tuple[tuple[str, ...], ...], optional: tuple[str, ...] = ()) -> None:
    if not isinstance(item, dict) or not any(set(form) == item.keys() - set(optional) for form in forms):
        listed = " | ".join("{" + ", ".join(form) + "}" for form in forms)
        said = tr("has the wrong fields. Give it as {forms}", forms=listed)
        more = tr("It may also have: {names}", names=", ".join(optional))
        raise Mistake(path, f"{said}. {more}" if optional else said)


def _area(item: Raw, path: Path) -> Opening:
    if "corners" in item:
        return Opening(_polygon(item["corners"], (*path, "corners")))
    x, y = centre_of(item, path)
    if "diameter" in item:
        radius = _number(_SIZE, item, "diameter", path) / 2
        return Opening(grown(shapely.Point(x, y), radius), (x, y, radius))
    half_x, half_y = (_number(_SIZE, item, key, path) / 2 for key in ("size_x", "size_y"))
    return Opening(shapely.box(x - half_x, y - half_y, x + half_x, y + half_y))


def _opening(item: Raw, path: Path) -> Opening:
    _form(item, path, _AREAS, ("id",))
    return _area(item, path)


def _id(item: Raw, path: Path) -> str:
    if name := as_name(item["id"]):
        return name
    raise Mistake((*path, "id"), tr("must be a short name on one line"))


def _wall(item: Raw, path: Path) -> Wall:
    _form(item, path, (("id", "axis", "thickness"),))
    axis = _points(item["axis"], (*path, "axis"), 2)
    return Wall(_id(item, path), tuple(axis), _number(_THICKNESS, item, "thickness", path))


def _column(item: Raw, path: Path) -> Column:
    _form(item, path, tuple(("id", *form) for form in _AREAS), ("angle",))
    name = _id(item, path)
    if "corners" in item:
        area = _polygon(item["corners"], (*path, "corners"))
        return Column(name, (area.centroid.x, area.centroid.y), area)
    centre = centre_of(item, path)
    if "diameter" in item:
        diameter = _number(_COLUMN, item, "diameter", path)
        return Column(name, centre, grown(shapely.Point(centre), diameter / 2), diameter)
    sizes = _number(_COLUMN, item, "size_x", path), _number(_COLUMN, item, "size_y", path)
    angle = _number(_ANGLE, item, "angle", path) if "angle" in item else 0.0
    return Column(name, centre, rectangle_at(centre, sizes, angle), None, sizes, angle)


def _zone(item: Raw, path: Path) -> Unmodelled:
    _form(item, path, tuple(("kind", *form) for form in (*_AREAS, ("axis",))), ("width", "note", "id"))
    if item["kind"] not in ZONE_KINDS:
        said = tr("{kind} is not known. Use one of: {kinds}", kind=quoted(item["kind"]), kinds=", ".join(ZONE_KINDS))
        raise Mistake((*path, "kind"), said)
    if "axis" in item:
        width = _number(_SIZE, item, "width", path) if "width" in item else _SEAM
        axis = shapely.linestrings(_points(item["axis"], (*path, "axis"), 2))
        area = shapely.buffer(axis, width / 2, cap_style="flat", join_style="mitre")
    else:
        area = _area(item, path).area
    return Unmodelled(item["kind"], area, as_name(item.get("note")) or as_name(item.get("id")))


def _load(item: Raw, path: Path) -> Load:
    is_point = isinstance(item, dict) and item.keys().isdisjoint(("axis", "corners", "diameter", "size_x"))
    names = ("g_k", "q_k", "G_k", "Q_k") if is_point else ("g_k", "q_k")
    _form(item, path, (*_AREAS, ("axis",), ("x", "y")), (*names, "id"))
    field = _LOADS["point" if is_point else "line" if "axis" in item else "area"]
    stated = [(name.lower(), _number(field, item, name, path)) for name in names if name in item]
    if not 0 < len(stated) == len(sizes := dict(stated)):
        raise Mistake(path, tr("must state g_k, q_k or both, and each once"))
    rest = sizes.get("g_k", 0.0), sizes.get("q_k", 0.0), as_name(item.get("id"))
    if is_point:
        return Load("point", shapely.Point(centre_of(item, path)), *rest)
    if "axis" in item:
        return Load("line", shapely.linestrings(_points(item["axis"], (*path, "axis"), 2)), *rest)
    return Load("area", _area(item, path).area, *rest)


def _has_pieces(outline: Any) -> bool:
    first = outline[0] if isinstance(outline, list) and outline else None
    return isinstance(first, list) and bool(first) and isinstance(first[0], list)


def _outline(raw: Any) -> Area:
    if _has_pieces(raw):
        pieces = [_polygon(piece, ("outline", number)) for number, piece in enumerate(raw)]
        joined = shapely.union_all(shapely.buffer(pieces, _SEAM / 2, join_style="mitre"))
        outline = shapely.simplify(shapely.buffer(joined, -_SEAM / 2, join_style="mitre"), 0.01)
    else:
        outline = _polygon(raw, ("outline",))
    west, south, east, north = outline.bounds
    if not 500 <= (extent := max(east - west, north - south)) <= MAX_EXTENT:
        raise Mistake(("outline",), tr("is {extent:g} m across. Check the unit of its points", extent=extent / 1000))
    return outline


def _check_size(raw: Raw) -> None:
    outline = raw.get("outline")
    lines = list(raw["outline"]) if _has_pieces(outline) else [outline]
    for key, most in MAX_ITEMS.items():
        items = raw.get(key) or []
        if not isinstance(items, list):
            raise Mistake((key,), tr("must be a list. Start each item with '- '"))
        if len(items) > most:
            raise Mistake(
                (key,), tr("has {count} items. Give at most {most}, or split the floor", count=len(items), most=most)
            )
        lines += [item.get("corners") or item.get("axis") for item in items if isinstance(item, dict)]
    if (count := sum(len(line) for line in lines if isinstance(line, list))) > MAX_POINTS:
        said = tr("the plan has {count} points. Give at most {most}, or split the floor", count=count, most=MAX_POINTS)
        raise Mistake((), said)


def _repeated(key: str, names: list[str], taken: set[str]) -> Iterator[Mistake]:
    for number, name in enumerate(names):
        if name in taken:
            yield Mistake((key, number, "id"), tr("{id} is used twice on this floor. Rename one", id=quoted(name)))
        taken.add(name)


def _outside_slab(floor: Floor) -> Iterator[Mistake]:
    """Object to typed items that miss the slab. They have the wrong origin or unit, and would go unnoticed."""
    shapely.prepare(floor.outline)
    areas = {"openings": [hole.area for hole in floor.openings], "loads": [load.shape for load in floor.loads]}
    areas["zones"] = [zone.area for zone in floor.zones]
    for key, shapes in areas.items():
        for number in np.flatnonzero(~shapely.intersects(floor.outline, shapes)).tolist() if shapes else ():
            yield Mistake((key, number), tr("lies outside the slab. Give it in the coordinates of the plan"))


def read_plan(name: str, raw: Raw) -> tuple[Floor, list[Mistake]]:
    """Return the floor and the mistakes in it. A floor with mistakes has no plan."""
    cure = tr("Facts belong under the floor's 'defaults'")
    mistakes = [
        Mistake((key,), tr("is not a part of a floor. {cure}", cure=suggestion(key, FLOOR_KEYS, cure)))
        for key in raw
        if key not in FLOOR_KEYS
    ]

    def items(key: str, read: Callable[[Raw, Path], _Item]) -> tuple[_Item, ...]:
        found = []
        for number, item in enumerate(raw.get(key) or ()):
            try:
                found.append(read(item, (key, number)))
            except Mistake as mistake:
                mistakes.append(mistake)
            if len(mistakes) > _MAX_MISTAKES:
                break
        return tuple(found)

    if raw.get("outline") is None:
        if raw.get("drawing") is not None:
            said = tr("the drawing was not read. Check the project from its file, with the drawing beside it")
            mistakes.append(Mistake(("drawing",), said))
        elif parts := [key for key in PLAN_KEYS if raw.get(key)]:
            mistakes.append(Mistake((parts[0],), tr("needs the slab's 'outline'. List its corners")))
        return Floor(name), mistakes
    try:
        _check_size(raw)
        parts_of_plan = (items("openings", _opening), items("walls", _wall), items("loads", _load))
        zones, columns = items("zones", _zone), items("columns", _column)
        floor = Floor(name, _outline(raw["outline"]), *parts_of_plan, zones, columns)
    except Mistake as mistake:
        return Floor(name), [*mistakes, mistake]
    if not mistakes:
        points = wall_points(floor)
        floor = replace(
            floor,
            wall_points=tuple(point for point in points if point.ahead != "edge"),
            other_wall_points=tuple(point for point in points if point.ahead == "edge"),
        )
        mistakes += _repeated("walls", [wall.id for wall in floor.walls], set())
        mistakes += _repeated("columns", [c.id for c in floor.columns], {point.id for point in floor.wall_points})
        mistakes += () if "drawing" in raw else _outside_slab(floor)
    return (Floor(name) if mistakes else floor), mistakes[:_MAX_MISTAKES]
