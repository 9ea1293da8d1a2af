"""The fields of the items of a floor's plan, and the words for them."""

from checker.building.items import BEAM_BARS
from checker.building.model import LAYERS
from checker.building.reading import BAR_DRAWINGS, STOREY_KEYS
from checker.project.readers.words import meanings, words

_AREA = ("x", "y", "size_x", "size_y", "diameter", "corners")
PLAN_FIELDS = {
    "openings": _AREA,
    "walls": ("id", "axis", "thickness", "material", "head", "E_wall", "acts_as_beam"),
    "columns": ("id", "x", "y", "size_x", "size_y", "angle", "diameter", "corners"),
    "regions": ("id", *_AREA, "top", "h", "g_k", "q_k"),
    "beams": ("id", "axis", "width", "h", *BEAM_BARS),
    "balconies": ("id", "axis", "length", "h", "g_k", "q_k"),
    "ducts": ("id", "axis", "diameter"),
    "bars": ("id", *_AREA, *LAYERS),
    "zones": ("kind", "corners", "axis", "width"),
    "loads": ("x", "y", "corners", "axis", "g_k", "q_k"),
}
"""The columns of their sheets."""
WITH_FACTS = "regions"
"""The list whose items may also state any fact."""
POINTS = ("outline", "axis", "corners")
CHOICES = ("kind", "material", "head", "acts_as_beam")
NAMES = ("id", "like", BAR_DRAWINGS, *LAYERS, *CHOICES)
FLOOR_FIELDS = ("outline", *STOREY_KEYS, BAR_DRAWINGS)
"""The columns of the sheet of floors that are no defaults."""


def fields_named(key: str, text: str) -> tuple[str, ...]:
    """Return the field of this list's items that a text names, if any."""
    return tuple(name for name in meanings("plan_fields", text) if name in PLAN_FIELDS.get(key, ()))[:1]


def is_text(key: str, field: str) -> bool:
    """Return whether a field of this list's items holds words. A beam's `top` does, and a region's does not."""
    return field in NAMES or (key == "beams" and field in BEAM_BARS)


def choices_of(field: str) -> list[str]:
    return list(words()[f"plan_{field}"]) if field in CHOICES else []


def plan_word(field: str, text: str) -> str:
    """Return the canonical word for a field's value. What is not known stays, to be refused with its place."""
    return next(iter(meanings(f"plan_{field}", text)), text) if field in CHOICES else text
