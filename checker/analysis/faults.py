"""Why a floor cannot be analysed, in words and with its place."""

from checker.plate.model import Model, ModelError
from units import format_number, grouped, quoted
from units.language import tr


def message_of(error: ModelError, floor: str, model: Model) -> str:
    from checker.plate.geometry.inspection import MAX_ELEMENTS, estimated_elements

    x, y = (format_number(round(value / 1000, 2) + 0.0, 10) for value in error.place)
    floor, place = quoted(floor), f"x = {x} m, y = {y} m"
    if error.fault == "column_outside":
        return tr(
            "the column at {place} stands outside the slab of the floor {floor}, or in an opening."
            " Check its coordinates and the outline",
            place=place,
            floor=floor,
        )
    if error.fault == "wall_outside":
        return tr(
            "the wall {name} at {place} does not touch the slab of the floor {floor}. Check its axis, or remove it",
            name=quoted(error.name),
            place=place,
            floor=floor,
        )
    if error.fault == "load_outside":
        return tr(
            "load number {number} of the floor {floor} lies outside the slab or in an opening, at {place}."
            " Check its coordinates",
            number=error.name,
            place=place,
            floor=floor,
        )
    if error.fault == "no_memory":
        return tr("there is not enough memory to analyse the floor {floor}. Divide it at its joints", floor=floor)
    if error.fault == "too_large":
        return tr(
            "the floor {floor} is too large to analyse: {area} m² with {supports} supports need about {needed}"
            " elements, and the limit is {most}. Check the unit of the plan, or divide the floor at its joints",
            area=grouped(round(model.slab.area / 1e6)),
            supports=grouped(len(model.supports)),
            needed=grouped(round(estimated_elements(model), -3)),
            most=grouped(MAX_ELEMENTS),
            floor=floor,
        )
    return tr(
        "the slab of the floor {floor} cannot stand at {place}: it has no support there, or only pinned columns in a"
        " line. Add its columns and walls, or remove that piece",
        place=place,
        floor=floor,
    )
