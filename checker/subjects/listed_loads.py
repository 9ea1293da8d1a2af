"""The designer's list of the loads from above, beside those that our take-down puts on the slab."""

from collections.abc import Iterator, Sequence

import numpy as np
import shapely

from checker.building.model import Area, ListedLoad
from checker.building.storeys import FOOT
from checker.mechanics.site import Others
from checker.plate.model import Combination
from checker.subjects.model import Facts, Subject
from checker.subjects.takedown import Bearer, Storey, Takedown


def _standing(storey: Storey) -> dict[tuple[str, str], Area]:
    """Return where each column and wall stands on the slab, by its floor and its id."""
    shapes: dict[tuple[str, str], list[Area]] = {}
    for floor, load in storey.standing:
        shapes.setdefault((floor, load.id), []).append(load.shape)
    return {key: shapely.union_all(found) for key, found in shapes.items()}


def _compared(upper: Storey, name: str, listed: Sequence[ListedLoad], factors: Combination) -> Facts:
    """Return both forces for the whole column or wall. A list gives a wall's mean load."""
    pieces = {key: axis.length for key, axis in upper.pieces.items() if key[0].id == name}
    keys: list[Bearer] = [*pieces, *(column for column in upper.columns if column.id == name)]
    ours = float(np.sum([upper.at_feet[key] for key in keys], axis=0) @ factors)
    sizes = (np.dot((one.g_k, one.q_k), factors) * (sum(pieces.values()) if one.per_length else 1) for one in listed)
    return {} if np.isnan(ours) else {"V_d_listed": float(max(sizes, default=0.0)), "V_d_taken_down": ours}


def with_listed_loads(
    subjects: Sequence[Subject], storey: Storey, takedown: Takedown, listed: Sequence[ListedLoad], factors: Combination
) -> Iterator[Subject]:
    """Yield the subjects of a floor that learn of the list: the feet, or for a wall without any the nearest support.

    A list is meant for this floor if it names at least half of what stands on its slab.
    """
    named: dict[str, list[ListedLoad]] = {}
    for load in listed:
        named.setdefault(load.id.casefold(), []).append(load)
    standing, places = _standing(storey), {s.id: s.place for s in subjects if s.place and not s.is_part}
    supports = [name for name, place in places.items() if place.is_support]
    if storey.is_raft or not supports or 2 * sum(name.casefold() in named for _, name in standing) < len(standing):
        return
    told: dict[str, list[Facts]] = {}
    left_out: dict[str, list[str]] = {}
    for (floor, name), area in standing.items():
        if facts := _compared(takedown.storeys[floor], name, named.get(name.casefold(), ()), factors):
            nearest = min(supports, key=lambda support: places[support].footprint.distance(area))
            feet = [s.id for s in subjects if s.fact("upside_down") and s.place and _is_foot(s, name)]
            for bearer in feet or [nearest]:
                told.setdefault(bearer, []).append(facts | {"standing_above": Others(name)})
            if not facts["V_d_listed"]:
                left_out.setdefault(nearest, []).append(name)
    for subject in subjects:
        facts = min(told.get(subject.id, [{}]), key=lambda f: f.get("V_d_listed", 0) - f.get("V_d_taken_down", 0))
        facts |= {"left_out_above": Others(", ".join(left_out[subject.id]))} if subject.id in left_out else {}
        if facts:
            yield subject.with_facts(facts)


def _is_foot(subject: Subject, name: str) -> bool:
    wall = subject.place.wall if subject.place else None
    return wall.id == name if wall else subject.id == name + FOOT
