"""A concrete topping on an existing slab, for the section."""

from checker.mechanics.heads.head_steel import HeadSection
from checker.mechanics.registry import mechanic
from checker.mechanics.slab.control_perimeter import Perimeter


@mechanic("shape", level="mm", thickness="mm")
def topping_in_section(perimeter: Perimeter, level: float, thickness: float) -> HeadSection:
    """The topping as far as the perimeter. `level` is the thickness of the slab under it."""
    west, _, east, _ = perimeter.enclosed.bounds
    top = level + thickness
    return HeadSection((("dashed", ((west, level), (east, level), (east, top), (west, top))),))
