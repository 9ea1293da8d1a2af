"""What IFC elements say of themselves: whether they bear, and their names."""

from collections.abc import Sequence
from typing import Any

from checker.drawings.request import Request

_NOT_BEARING = {"PARTITIONING", "MOVABLE", "PLUMBINGWALL", "PARAPET", "LANDING", "PAVING", "SIDEWALK", "WEARING"}
_NAMES = ("Name", "Tag", "Mark", "Kennzeichen", "Position", "Reference")


def properties(element: Any) -> dict[str, Any]:
    """Its attributes that may name it, and the properties of all its sets."""
    from ifcopenshell.util.element import get_psets

    found = {name: value for values in get_psets(element).values() for name, value in values.items()}
    return found | {name: getattr(element, name) for name in ("Name", "Tag", "Description", "ObjectType", "GlobalId")}


def bears(element: Any) -> bool | None:
    """None if it does not say."""
    from ifcopenshell.util.element import get_predefined_type

    stated = properties(element).get("LoadBearing")
    if isinstance(stated, bool) and element.is_a("IfcWall"):
        return stated
    return False if get_predefined_type(element) in _NOT_BEARING else stated if isinstance(stated, bool) else None


def names_of(elements: Sequence[Any], request: Request) -> list[str]:
    """By the one attribute or property that gives most of the project's ids, or else tells most elements apart."""
    described = [properties(element) for element in elements]
    choices = [
        [str(one.get(key) or "").strip() for one in described] for key in (*request.layers.get("labels", ()), *_NAMES)
    ]
    asked = [names for names in choices[: len(request.layers.get("labels", ()))] if any(names)]
    return max(asked or choices, key=lambda names: (len(set(names) & request.listed.keys()), len(set(names) - {""})))
