"""The parts of a plan, as the page's form lists them. checker.building.reading judges what is entered."""

from collections.abc import Sequence

from checker.building.items import BEAM_BARS, REGION_KEYS
from checker.building.model import LAYERS, ZONE_KINDS
from checker.drawings.request import ROLES, UNITS
from checker.project.readers.plan_fields import choices_of
from checker.project.readers.words import label
from checker.subjects.slab_facts import slab_facts
from checker.web.drafts.question import Json
from rules.language.library import Library
from units.language import catalogue

_UNITS = dict.fromkeys(("x", "y", "corners", "axis", "length"), "m") | {"angle": "°", "E_wall": "GPa"}
_UNITS |= dict.fromkeys(("id", "note", "material", "head", "acts_as_beam"), "")
_POINTS = ("corners", "axis")
_RECTANGLE, _CIRCLE = ("x", "y", "size_x", "size_y"), ("x", "y", "diameter")
_AREAS = (_RECTANGLE, _CIRCLE, ("corners",))
_LOAD = ("g_k", "q_k")
_USUAL = ("outline", "walls", "openings")
_PHRASES = {("balconies", "g_k"): "whole_g_k", ("beams", "top"): "top_bars"}
"""The titles of the fields that mean something else in one part."""
_OF_A_REGION = ("h", "top", *_LOAD, "category", "top_x", "top_y", "bottom_x", "bottom_y")


def _field(part: str, name: str, unit: str, language: str) -> Json:
    choices = [(word, label(f"plan_{name}", word, language)) for word in choices_of(name)]
    if name == "acts_as_beam":
        choices = [(word, catalogue(language)[f"formula.{word}"]) for word in ("yes", "no")]
    kind, phrase = "points" if name in _POINTS else "text", _PHRASES.get((part, name), name)
    return {"name": name, "phrase": phrase, "type": kind, "unit": unit, "choices": choices}


def plan_definitions(library: Library, language: str) -> Json:
    def part(
        name: str,
        forms: Sequence[Sequence[str]],
        *,
        key: str = "",
        load: str = "",
        optional: Sequence[str] = (),
        more: Sequence[str] = (),
    ) -> Json:
        """Where parts share a list, `fixed` and `marks` tell which an item belongs to. `more` stand below an item."""
        units = _UNITS | dict.fromkeys((*_LOAD, "G_k", "Q_k"), load)
        units |= dict.fromkeys(("size_x", "size_y", "diameter"), "m") if name == "bars" else {}
        units |= dict.fromkeys(BEAM_BARS if name == "beams" else (), "")
        names = dict.fromkeys((*(field for form in forms for field in form), *more, "id", "note", "G_k", "Q_k"))
        telling = {field for form in forms for field in form} - {"x", "y", *_LOAD}
        return {
            "name": name,
            "key": key or name,
            "fields": [_field(name, field, units.get(field, "mm"), language) for field in names],
            "forms": forms,
            "optional": optional,
            "more": more,
            "fixed": {"kind": name} if key == "zones" else {},
            "marks": sorted(telling) if key == "loads" else [],
            "is_usual": name in _USUAL,
        }

    given = (name for name, symbol in library.symbols.items() if symbol.entry.is_input and symbol.type != "list")
    of_slab = dict.fromkeys(name for name in _OF_A_REGION if name in library.symbols)
    facts = [name for name in of_slab | slab_facts(library, dict.fromkeys(given)) if name not in REGION_KEYS]
    usual = [name for name in _OF_A_REGION if name in (*facts, *REGION_KEYS)]
    layers = [name for name in LAYERS if name in library.symbols]
    columns = [("id", *_RECTANGLE, "angle"), ("id", *_CIRCLE), ("id", "corners")]
    parts = [
        part("outline", [("corners",)]),
        part("walls", [("id", "axis", "thickness")], more=("material", "head", "E_wall", "acts_as_beam")),
        part("openings", _AREAS),
        part("columns", columns, optional=["angle"]),
        part("regions", [("id", *form) for form in _AREAS], optional=["id"], more=usual) | {"facts": facts},
        part("beams", [("id", "axis", "width", "h")], more=BEAM_BARS),
        part("balconies", [("id", "axis", "length")], load="kN/m²", optional=["id"], more=("h", *_LOAD)),
        part("ducts", [("id", "axis", "diameter")], optional=["id", "diameter"]),
        part("bars", [("id", *form) for form in ((), *_AREAS)], optional=["id"], more=LAYERS) | {"facts": layers},
        part("area_loads", [(*form, *_LOAD) for form in _AREAS], key="loads", load="kN/m²", optional=_LOAD),
        part("line_loads", [("axis", *_LOAD)], key="loads", load="kN/m", optional=_LOAD),
        part("point_loads", [("x", "y", *_LOAD)], key="loads", load="kN", optional=_LOAD),
        *(part(kind, [*_AREAS, ("axis", "width")], key="zones", optional=["width", "note"]) for kind in ZONE_KINDS),
    ]
    return {"plan_parts": parts, "drawing_units": list(UNITS), "drawing_roles": ROLES}
