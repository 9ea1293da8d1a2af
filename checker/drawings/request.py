"""A floor's `drawing` section: which file, and what in it."""

import re
from collections.abc import Callable, Mapping
from dataclasses import dataclass, field
from typing import Any

from checker.building.model import LAYERS
from rules.language.problems import suggestion
from units import NotationError, parse_quantity, parse_unit, quoted
from units.language import tr

Direction = Callable[[Any], float]
"""Gives the direction of the bars in x at a point of the plan."""
DETAILS = ("regions", "beams", "ducts")
BAR_ROLES = ("bars", *LAYERS)
ROLES = ("slab", "openings", "columns", "walls", "masonry", *DETAILS, *BAR_ROLES, "above", "zones", "labels", "ignore")
COPIED = "sha256"
"""The key that marks a drawing whose geometry stands in the floor already."""
ALL = "all"
"""The storey that stands for every slab of a model."""
KEYS = ("file", *ROLES, "sizes", "unit", "storey", "elevation", "at")
BAR_KEYS = ("file", *BAR_ROLES, "ignore", "unit", "shift")
"""Those of a drawing that holds only bars."""
UNITS = {"mm": 1.0, "cm": 10.0, "dm": 100.0, "m": 1000.0, "in": 25.4, "ft": 304.8}
_SPELLINGS = {
    **dict.fromkeys(("inch", "inches", "zoll", "pouce", "pouces", "pollici", '"'), "in"),
    **dict.fromkeys(("foot", "feet", "fuss", "pied", "pieds", "piedi"), "ft"),
    **{
        prefix + stem: unit
        for prefix, unit in (("", "m"), ("milli", "mm"), ("centi", "cm"), ("zenti", "cm"))
        for stem in ("meter", "meters", "metre", "metres", "mètre", "mètres", "metro", "metri")
    },
}

Point = tuple[float, float]


@dataclass(frozen=True)
class Request:
    file: str
    layers: Mapping[str, tuple[str, ...]] = field(default_factory=dict)
    """For each role that is named. In IFC these are names of elements, and `labels` are attributes or properties."""
    unit: str = ""
    storey: str = ""
    at: Point | None = None
    """A point of the slab that is meant, in mm."""
    listed: Mapping[str, Point | None] = field(default_factory=dict)
    """The ids of the floor's positions in the project, with their places where they give them."""
    thicknesses: Mapping[str, float | None] = field(default_factory=dict)
    """The slab's thickness by the ids of the positions that give one, and under "" that of the defaults."""
    is_raft: bool = False
    """Whether the supports stand on the slab."""
    elevation: float | None = None
    """The height in mm of the top of the slab that is meant, in an IFC model."""
    is_analysed: bool = False
    """Whether the forces come from the floor's own analysis, which then needs every load on the slab."""
    sizes: Mapping[str, str] = field(default_factory=dict)
    """A text for each shape of a layer that has none, by the layer's name; or for a text of the drawing, by that."""
    level: float | None = None
    """The elevation in mm that the floor states itself."""
    is_stacked: bool = False
    """Whether the floor belongs to a building, whose take-down brings the loads from above."""
    shift: Point = (0.0, 0.0)
    """From the coordinates of a drawing of bars to those of the floor's plan, in mm."""


def is_like(name: str, pattern: str) -> bool:
    """Return whether a name fits a pattern in any case. A star stands for any text."""
    return re.fullmatch(".*".join(map(re.escape, re.split(r"\*+", pattern))), name, re.IGNORECASE) is not None


def length_of(raw: Any) -> float | None:
    try:
        return parse_quantity(str(raw), parse_unit("mm")).value
    except NotationError:
        return None


def point_of(raw: Any) -> Point | None:
    x, y = map(length_of, raw) if isinstance(raw, list) and len(raw) == 2 else (None, None)
    return None if x is None or y is None else (x, y)


def _text(raw: Any) -> str:
    return str(raw).strip() if isinstance(raw, str | int | float) else ""


def with_flat_roles(section: dict[str, Any]) -> dict[str, Any]:
    """The four layers of bars may stand under `bars`."""
    nested = section.get("bars")
    if not isinstance(nested, dict) or not nested.keys() <= set(LAYERS):
        return section
    return {key: value for key, value in section.items() if key != "bars"} | nested


def read_request(raw: Any, note: Callable[[str, str], None], keys: tuple[str, ...] = KEYS) -> Request:
    """`note` takes a key and what is wrong with it."""
    section = (
        {key: value for key, value in raw.items() if value is not None} if isinstance(raw, dict) else {"file": raw}
    )
    section = with_flat_roles(section)
    for key in section:
        if key not in (*keys, COPIED):
            cure = suggestion(str(key), keys, ", ".join(keys))
            note(key, tr("is not known in a drawing. {cure}", cure=cure))
    if not (file := _text(section.get("file"))) or not file.isprintable():
        note("file", tr("must name a DXF or IFC file. Write it like {example}", example="file: EG.dxf"))
    layers = {}
    for role in ROLES:
        if section.get(role, "none") not in ("none", []):
            layers[role] = tuple(map(_text, section[role] if isinstance(section[role], list) else [section[role]]))
            if not all(layers[role]):
                note(role, tr("must name one layer or several. Write it like {example}", example=f"{role}: [A, B]"))
    unit = _text(section.get("unit")).lower()
    unit = _SPELLINGS.get(unit, unit)
    if "unit" in section and unit not in UNITS:
        note("unit", tr("{unit} is no unit of a drawing. Use: {units}", unit=quoted(unit), units=", ".join(UNITS)))
    if (at := point_of(section.get("at"))) is None and "at" in section:
        note("at", tr("must be a point of the slab. Write it like {example}", example="at: [12 m, 7.5 m]"))
    if (elevation := length_of(section.get("elevation"))) is None and "elevation" in section:
        note(
            "elevation",
            tr("must be the height of the slab's top. Write it like {example}", example="elevation: 3.75 m"),
        )
    if (shift := point_of(section.get("shift"))) is None and "shift" in section and "shift" in keys:
        note("shift", tr("must be two lengths. Write it as [-40 m, 0 m]"))
    sizes = section.get("sizes", {})
    if not isinstance(sizes, dict) or not all(isinstance(text, str | None) for text in sizes.values()):
        note("sizes", tr("must give a text for each layer. Write it like {example}", example='sizes: {Pilz: "h=55"}'))
        sizes = {}
    sizes = {_text(key): text.strip() for key, text in sizes.items() if text is not None}
    unit = unit if unit in UNITS else ""
    storey = _text(section.get("storey"))
    return Request(file, layers, unit, storey, at, elevation=elevation, sizes=sizes, shift=shift or (0.0, 0.0))
