"""One item of a floor's plan, from the way in which a document has it."""

import re
from collections.abc import Mapping
from contextlib import suppress
from typing import Any

import numpy as np
import shapely

from checker.building.model import (
    LAYERS,
    ZONE_KINDS,
    Area,
    Balcony,
    BarZone,
    Beam,
    BeamBars,
    Column,
    Duct,
    ListedLoad,
    Load,
    Opening,
    Point,
    Region,
    Unmodelled,
    Wall,
)
from checker.mechanics.slab.supports import grown
from checker.mechanics.turning import turn_of, turned_by
from checker.source import Path, as_name
from rules.language.schema import ItemField
from rules.language.values import read_bars, read_field
from units import Bars, NotationError, quoted
from units.language import tr

SEAM = 5.0
"""Pieces of a slab that miss each other by no more than this many mm are one."""
REGION_KEYS = ("id", "top", "corners", "x", "y", "size_x", "size_y", "diameter")
"""All other keys of a region are facts."""
DRAWN_IN = "drawn_in"
"""The key under which bars name the drawing that they were copied from."""
BEAM_BARS = ("bottom", "top", "stirrups", "legs")
BAR_SIZES = {
    "diameter": ItemField(unit="mm", range=("4 mm", "60 mm")),
    "spacing": ItemField(unit="mm", range=("30 mm", "600 mm")),
}

_COUNTED = re.compile(r"([0-9]{1,2})\s*(?:[x×]\s*)?(?:[x×Øø⌀∅φΦϕdD]|phi|HA)\s*([0-9]{1,2})\s*(?:mm)?")
_COORDINATE = ItemField(unit="mm", range=("-100000000 m", "100000000 m"))
_SIZE = ItemField(unit="mm", range=("5 mm", "1000 m"))
_COLUMN = ItemField(unit="mm", range=("20 mm", "6 m"))
_THICKNESS = ItemField(unit="mm", range=("50 mm", "3 m"))
_ANGLE = ItemField(unit="deg", range=("-360 deg", "360 deg"))
_DEPTH = ItemField(unit="mm", range=("30 mm", "5 m"))
_TOP = ItemField(unit="mm", range=("-5 m", "5 m"))
_ELEVATION = ItemField(unit="m", range=("-1000 m", "5000 m"))
_REACH = ItemField(unit="mm", range=("100 mm", "10 m"))
_PIPE = ItemField(unit="mm", range=("10 mm", "1 m"))
_MODULUS = ItemField(unit="GPa", range=("0.5 GPa", "60 GPa"))
_LOADS = {
    "area": ItemField(unit="kN/m2", range=("0 kN/m2", "500 kN/m2")),
    "line": ItemField(unit="kN/m", range=("0 kN/m", "10000 kN/m")),
    "point": ItemField(unit="kN", range=("0 kN", "200 MN")),
}
_AREAS = (("x", "y", "size_x", "size_y"), ("x", "y", "diameter"), ("corners",))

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


def read_polygon(raw: Any, path: Path) -> Area:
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
        return Opening(read_polygon(item["corners"], (*path, "corners")))
    x, y = centre_of(item, path)
    if "diameter" in item:
        radius = _number(_SIZE, item, "diameter", path) / 2
        return Opening(grown(shapely.Point(x, y), radius), (x, y, radius))
    half_x, half_y = (_number(_SIZE, item, key, path) / 2 for key in ("size_x", "size_y"))
    return Opening(shapely.box(x - half_x, y - half_y, x + half_x, y + half_y))


def read_opening(item: Raw, path: Path) -> Opening:
    _form(item, path, _AREAS, ("id",))
    return _area(item, path)


def _id(item: Raw, path: Path) -> str:
    if name := as_name(item["id"]):
        return name
    raise Mistake((*path, "id"), tr("must be a short name on one line"))


def _optional(field: ItemField, item: Raw, key: str, path: Path) -> float | None:
    return _number(field, item, key, path) if item.get(key) is not None else None


def _word(item: Raw, key: str, words: tuple[str, ...], path: Path) -> str:
    """Return the word that the item states, or else the first."""
    if (word := item.get(key, words[0])) not in words:
        said = tr("{kind} is not known. Use one of: {kinds}", kind=quoted(word), kinds=", ".join(words))
        raise Mistake((*path, key), said)
    return str(word)


def _flag(item: Raw, key: str, path: Path) -> bool:
    word = {"true": "yes", "false": "no"}.get(str(item[key]).lower(), str(item[key]).lower())
    return _word({key: word}, key, ("no", "yes"), path) == "yes"


def read_level(raw: Raw) -> tuple[float | None, Point]:
    """Return a floor's elevation and its shift."""
    shift = raw.get("shift")
    if shift and (not isinstance(shift, list) or len(shift) != 2):
        raise Mistake(("shift",), tr("must be two lengths. Write it as [-40 m, 0 m]"))
    x, y = (_number(_COORDINATE, shift, number, ("shift",)) if shift else 0.0 for number in (0, 1))
    return _optional(_ELEVATION, raw, "elevation", ()), (x, y)


def _axis(item: Raw, path: Path) -> tuple[Point, ...]:
    return tuple(_points(item["axis"], (*path, "axis"), 2))


def read_wall(item: Raw, path: Path) -> Wall:
    _form(item, path, (("id", "axis", "thickness"),), ("material", "head", "E_wall", "acts_as_beam"))
    is_masonry = _word(item, "material", ("concrete", "masonry"), path) == "masonry"
    is_pinned = _word(item, "head", ("fixed", "pinned"), path) == "pinned"
    if is_masonry and item.get("head") == "fixed":
        raise Mistake((*path, "head"), tr("masonry does not clamp the slab. Leave this out"))
    axis, thickness = _axis(item, path), _number(_THICKNESS, item, "thickness", path)
    modulus = _optional(_MODULUS, item, "E_wall", path)
    is_beam = item.get("acts_as_beam") is not None and _flag(item, "acts_as_beam", path)
    if is_masonry and is_beam:
        raise Mistake((*path, "acts_as_beam"), tr("only a wall of concrete can act as a beam. Leave this out"))
    return Wall(_id(item, path), axis, thickness, is_masonry, is_masonry or is_pinned, modulus, is_beam)


def _beam_bars(item: Raw, face: str, path: Path) -> BeamBars:
    found = [_COUNTED.fullmatch(part.strip()) for part in str(item[face]).split("+")]
    groups = tuple((int(one[1]), float(one[2])) for one in found if one and int(one[1]) and 4 <= float(one[2]) <= 60)
    if len(groups) < len(found):
        said = tr("{text} are not the bars of a beam. Write them like 4 Ø26, or 4 Ø26 + 2 Ø20", text=quoted(item[face]))
        raise Mistake((*path, face), said)
    return BeamBars(groups)


def read_beam(item: Raw, path: Path) -> Beam:
    _form(item, path, (("id", "axis", "width", "h"),), BEAM_BARS)
    axis, width = _axis(item, path), _number(_THICKNESS, item, "width", path)
    stated = {key for key in BEAM_BARS if item.get(key) not in (None, "", "none")}
    if "legs" in stated and not re.fullmatch("[1-9]|1[0-9]|20", str(item["legs"]).strip()):
        raise Mistake((*path, "legs"), tr("must be a whole number from 1 to 20"))
    return Beam(
        _id(item, path),
        axis,
        width,
        depth=_number(_DEPTH, item, "h", path),
        bars={face: _beam_bars(item, face, path) for face in ("bottom", "top") if face in stated},
        stirrups=_bars(item, "stirrups", path) if "stirrups" in stated else None,
        legs=float(item["legs"]) if "legs" in stated else None,
    )


def read_region(item: Raw, path: Path) -> Region:
    """Its facts are kept as they are written, since only the packs can judge them."""
    own = {key: value for key, value in item.items() if key in REGION_KEYS} if isinstance(item, dict) else item
    _form(own, path, _AREAS, ("id", "top"))
    stated, depth = {key: value for key, value in item.items() if key not in own}, None
    with suppress(Mistake):
        depth = _optional(_DEPTH, item, "h", path)
    return Region(as_name(item.get("id")), _area(item, path).area, stated, depth, _optional(_TOP, item, "top", path))


def read_balcony(item: Raw, path: Path) -> Balcony:
    _form(item, path, (("axis", "length"),), ("id", "h", "g_k", "q_k"))
    loads = (_optional(_LOADS["area"], item, key, path) for key in ("g_k", "q_k"))
    axis, length = _axis(item, path), _number(_REACH, item, "length", path)
    return Balcony(as_name(item.get("id")), axis, length, _optional(_DEPTH, item, "h", path), *loads)


def read_duct(item: Raw, path: Path) -> Duct:
    _form(item, path, (("axis",),), ("id", "diameter"))
    return Duct(as_name(item.get("id")), _axis(item, path), _optional(_PIPE, item, "diameter", path))


def _bars(item: Raw, key: str, path: Path) -> Bars:
    try:
        return read_bars(BAR_SIZES, str(item[key]).strip())
    except NotationError as error:
        raise Mistake((*path, key), str(error)) from None


def read_bar_zone(item: Raw, path: Path) -> BarZone:
    copied = ("unread", DRAWN_IN) if isinstance(item, dict) and DRAWN_IN in item else ()
    _form(item, path, (*_AREAS, ()), ("id", *LAYERS, *copied))
    layers = {layer: _bars(item, layer, path) for layer in LAYERS if item.get(layer) not in (None, "", "none")}
    area = _area(item, path).area if "x" in item or "corners" in item else None
    name, drawn_in, unread = (str(item.get(key) or "").strip() for key in ("id", DRAWN_IN, "unread"))
    if not layers and not unread:
        raise Mistake(path, tr("states no bars. Give at least one of: {names}", names=", ".join(LAYERS)))
    return BarZone(layers, area, name, drawn_in, unread)


def read_column(item: Raw, path: Path) -> Column:
    _form(item, path, tuple(("id", *form) for form in _AREAS), ("angle",))
    name = _id(item, path)
    if "corners" in item:
        area = read_polygon(item["corners"], (*path, "corners"))
        return Column(name, (area.centroid.x, area.centroid.y), area)
    centre = centre_of(item, path)
    if "diameter" in item:
        diameter = _number(_COLUMN, item, "diameter", path)
        return Column(name, centre, grown(shapely.Point(centre), diameter / 2), diameter)
    sizes = _number(_COLUMN, item, "size_x", path), _number(_COLUMN, item, "size_y", path)
    angle = _number(_ANGLE, item, "angle", path) if "angle" in item else 0.0
    return Column(name, centre, rectangle_at(centre, sizes, angle), None, sizes, angle)


def read_zone(item: Raw, path: Path) -> Unmodelled:
    _form(item, path, tuple(("kind", *form) for form in (*_AREAS, ("axis",))), ("width", "note", "id", "stands"))
    kind = _word(item, "kind", ZONE_KINDS, path)
    if "axis" in item:
        width = _number(_SIZE, item, "width", path) if "width" in item else SEAM
        axis = shapely.linestrings(_points(item["axis"], (*path, "axis"), 2))
        area = shapely.buffer(axis, width / 2, cap_style="flat", join_style="mitre")
    else:
        area = _area(item, path).area
    stands = item.get("stands") is not None and _flag(item, "stands", path)
    return Unmodelled(kind, area, as_name(item.get("note")) or as_name(item.get("id")), stands)


def read_load(item: Raw, path: Path) -> Load:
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


def read_listed_load(item: Raw, path: Path) -> ListedLoad:
    """Its unit tells whether it is a force or a wall's load per metre."""
    _form(item, path, (("id", "g_k", "q_k"), ("id", "g_k"), ("id", "q_k")))
    per_length = any("/" in str(item.get(name, "")) for name in ("g_k", "q_k"))
    field = _LOADS["line" if per_length else "point"]
    g_k, q_k = (_number(field, item, name, path) if name in item else 0.0 for name in ("g_k", "q_k"))
    return ListedLoad(as_name(item["id"]), g_k, q_k, per_length)
