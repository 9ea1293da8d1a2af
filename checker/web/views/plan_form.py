"""The parts of a plan, as the page's form lists them. checker.building.reading judges what is entered."""

from collections.abc import Sequence

from checker.building.model import ZONE_KINDS
from checker.drawings.request import UNITS
from checker.web.drafts.question import Json

_UNITS = {"x": "m", "y": "m", "corners": "m", "axis": "m", "angle": "°", "id": "", "note": ""}
_POINTS = ("corners", "axis")
_RECTANGLE, _CIRCLE = ("x", "y", "size_x", "size_y"), ("x", "y", "diameter")
_AREAS = (_RECTANGLE, _CIRCLE, ("corners",))
_LOAD = ("g_k", "q_k")
_OPTIONAL = (*_LOAD, "angle", "width", "note")
_USUAL = ("outline", "walls", "openings")


def _part(name: str, key: str, forms: Sequence[Sequence[str]], load: str = "", kind: str = "") -> Json:
    """Where parts share a list, `fixed` and `marks` tell which an item belongs to."""
    units = _UNITS | dict.fromkeys((*_LOAD, "G_k", "Q_k"), load)
    names = dict.fromkeys((*(field for form in forms for field in form), "id", "note", "G_k", "Q_k"))
    telling = {field for form in forms for field in form} - {"x", "y", *_LOAD}
    return {
        "name": name,
        "key": key,
        "fields": [
            {"name": n, "type": "points" if n in _POINTS else "text", "unit": units.get(n, "mm")} for n in names
        ],
        "forms": forms,
        "optional": _OPTIONAL,
        "fixed": {"kind": kind} if kind else {},
        "marks": sorted(telling) if load else [],
        "is_usual": name in _USUAL,
    }


def plan_definitions() -> Json:
    parts = [
        _part("outline", "outline", [("corners",)]),
        _part("walls", "walls", [("id", "axis", "thickness")]),
        _part("openings", "openings", _AREAS),
        _part("columns", "columns", [("id", *_RECTANGLE, "angle"), ("id", *_CIRCLE), ("id", "corners")]),
        _part("area_loads", "loads", [(*form, *_LOAD) for form in _AREAS], "kN/m²"),
        _part("line_loads", "loads", [("axis", *_LOAD)], "kN/m"),
        _part("point_loads", "loads", [("x", "y", *_LOAD)], "kN"),
        *(_part(kind, "zones", [*_AREAS, ("axis", "width")], kind=kind) for kind in ZONE_KINDS),
    ]
    return {"plan_parts": parts, "drawing_units": list(UNITS)}
