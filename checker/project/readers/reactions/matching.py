"""Which support of a table of forces belongs to which position: by floor and id, or by place."""

import math
import re
from collections.abc import Iterable, Mapping
from itertools import product

from checker.project.readers.reactions.forces import Forces, Point, Support
from checker.project.readers.reading import listing
from checker.source import Key
from units import format_quantity, quoted
from units.language import tr


def label(floor: str, name: str) -> str:
    return f"{floor}: {name}" if floor else name


def _spaced(name: str) -> str:
    return " ".join(name.split())


def _respelt(name: str) -> str:
    """An id without what programs do to it: 12 exported as 12.0 or 1.2E+01. The grid label 1E2 is left alone."""
    is_number = re.fullmatch(r"[0-9]{1,9}\.0+|[0-9](\.[0-9]+)?[eE]\+?0?[0-9]", name)
    if is_number and not re.fullmatch(r"[0-9][eE][0-9]+", name) and float(name).is_integer():
        return str(int(float(name)))
    return _spaced(name)


def _on_floor(support: Support, keys: Iterable[Key]) -> list[Key]:
    """Where the table or the position names no floor, any will do."""
    keys, floor = list(keys), _spaced(support.floor).casefold()
    if not floor:
        return keys
    return [key for key in keys if _spaced(key[0]).casefold() == floor] or [key for key in keys if not key[0]]


def _assign(forces: Forces, matched: dict[Key, Support], support: Support, keys: list[Key]) -> None:
    place, reading = forces.loads[support][0].place(), forces.reading
    if len(keys) > 1 and len({floor for floor, _ in keys}) > 1:
        message = tr(
            "fits positions on several floors: {positions}. In 'reactions', name the column of the storeys as "
            "'floor', or the one storey of the table as 'for_floor'",
            positions=listing(label(*key) for key in keys),
        )
        reading.note(place, message, position=support.id)
    elif len(keys) > 1:
        message = tr(
            "fits several positions: {positions}. Check their coordinates, or give a smaller 'tolerance' in "
            "'reactions'",
            positions=listing(name for _, name in keys),
        )
        reading.note(place, message, position=support.id)
    elif (other := matched.setdefault(keys[0], support)) != support:
        message = tr(
            "this row and that in {place} are different supports, and both fit the position {id}. Give each position "
            "its floor, and each one support with its whole force",
            place=forces.loads[other][0].place(),
            id=quoted(label(*keys[0])),
        )
        reading.note(place, message)


def by_id(forces: Forces, positions: Iterable[Key]) -> dict[Key, Support]:
    named: dict[str, dict[Key, None]] = {}
    for key in positions:
        named.setdefault(_spaced(key[1]), {})[key] = None
    exact = {(support.floor, _spaced(support.id)) for support in forces.loads}
    matched: dict[Key, Support] = {}
    for support in forces.loads:
        name = _spaced(support.id)
        if name not in named and (support.floor, _respelt(support.id)) not in exact:
            name = _respelt(support.id)
        if keys := _on_floor(support, named.get(name, ())):
            _assign(forces, matched, support, keys)
    return matched


def _unmatched(forces: Forces, support: Support, places: Mapping[Key, Point]) -> None:
    assert support.point
    point, nearest = support.point, ""
    if keys := _on_floor(support, places):
        key = min(keys, key=lambda key: math.dist(point, places[key]))
        nearest = tr(
            "The nearest is {id}, {distance} away.",
            id=quoted(label(*key)),
            distance=format_quantity(math.dist(point, places[key]), "mm"),
        )
    message = tr(
        "no position stands within {tolerance} of x = {x}, y = {y}. {nearest} Check the origin, the unit and the "
        "floor. If the table also holds supports that are not to be checked, write 'unmatched: note' in 'reactions'",
        tolerance=format_quantity(forces.joining.tolerance, "mm"),
        x=format_quantity(point[0] / 1000, "m", 9),
        y=format_quantity(point[1] / 1000, "m", 9),
        nearest=nearest,
    )
    forces.reading.note(forces.loads[support][0].place(), " ".join(message.split()), position=support.id)


def by_place(forces: Forces, places: Mapping[Key, Point]) -> dict[Key, Support]:
    tolerance, squares = forces.joining.tolerance, dict[tuple[int, int], list[Key]]()
    for key, (x, y) in places.items():
        squares.setdefault((int(x // tolerance), int(y // tolerance)), []).append(key)
    matched: dict[Key, Support] = {}
    for support in forces.loads:
        assert support.point
        i, j = (int(value // tolerance) for value in support.point)
        round_it = (
            key for square in product(range(i - 1, i + 2), range(j - 1, j + 2)) for key in squares.get(square, ())
        )
        near = (key for key in round_it if math.dist(support.point, places[key]) <= tolerance * (1 + 1e-9))
        if keys := _on_floor(support, near):
            _assign(forces, matched, support, keys)
        elif not forces.joining.notes_unmatched and len(forces.reading.problems) < 50:
            _unmatched(forces, support, places)
    forces.reading.tell(
        "", tr("the forces were joined by place, within {tolerance}", tolerance=format_quantity(tolerance, "mm"))
    )
    return matched
