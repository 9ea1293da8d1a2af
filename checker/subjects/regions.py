"""Handing the facts of a floor's regions to what stands in them."""

from collections import Counter
from collections.abc import Sequence

import shapely

from checker.building.model import Floor, Point
from checker.engine.matching.selection import Engine
from checker.mechanics.site import Others, named_places
from checker.subjects.model import Facts, Subject, Subjects, declared
from checker.subjects.slabs import Slab
from checker.subjects.survey import survey

_USUAL = ("slab", "h", "concrete", "g_k", "q_k", "category", "k_s", "water_pressure")
"""What a schedule may state for each position, though it holds for the whole slab."""
_OF_THE_SLAB = ("h", "concrete", "steel", "D_max", "c_top", "c_bottom", "outer_layer")
"""What holds at every support, if a schedule states it alike for all its columns."""
_RESISTING = ("materials", "bars")


def _plain_facts(slab: Slab, standing: Sequence[tuple[Subject, Point]]) -> Facts:
    """Return the floor's own facts. Where it has none, or no position outside the regions has it, take the usual."""
    counts: dict[tuple[str, bool], Counter[object]] = {}
    for subject, point in standing:
        stated = slab.stated_at(point)
        for name in (name for name in _USUAL if subject.fact(name) is not None):
            counts.setdefault((name, name not in stated), Counter())[subject.fact(name)] += 1
    found = dict(slab.plain)
    for (name, is_outside), values in sorted(counts.items(), key=lambda item: not item[0][1]):
        if name not in found or (is_outside and found[name] not in values):
            found[name] = values.most_common(1)[0][0]
    return found


def agreed_facts(columns: Sequence[Subject]) -> Facts:
    """Return the facts of the slab in which all these columns agree. A schedule may lack a column, or all walls."""
    values = {name: {row.fact(name) for column in columns for row in column.rows} for name in _OF_THE_SLAB}
    return {name: own.pop() for name, own in values.items() if len(own) == 1 and None not in own}


def slab_of(floor: Floor, project: Subjects, standing: Sequence[tuple[Subject, Point]]) -> Slab:
    """Return the slab of a floor on which these positions stand. A schedule often states what the floor does not."""
    slab = Slab(floor, project.floor_facts[floor.id], [facts for _, facts in project.region_facts[floor.id]])
    return Slab(floor, _plain_facts(slab, standing), slab.stated)


def with_region_facts(subject: Subject, point: Point | None, slab: Slab, project: Subjects) -> Subject:
    """Return it with the facts of the regions at a point, between those of its floor and its own."""
    if not (point and (numbers := slab.regions_at(point))):
        return subject
    stated, (*far, own) = slab.merged(numbers), subject.rows[0].levels
    written = tuple(project.region_facts[subject.floor][number][0] for number in numbers)
    subject = subject.with_facts({name: value for name, value in stated.items() if name not in own})
    return subject._replace(
        entries=[entry._replace(regions=written) for entry in subject.entries],
        rows=[row._replace(levels=(*far, stated, own)) for row in subject.rows],
    )


def with_borders(subject: Subject, slab: Slab, engine: Engine) -> Subject:
    """Tell a support of the materials and bars that a region changes within half the slab's depth of it."""
    symbols, place, depth = engine.library.symbols, subject.place, subject.fact("h")
    names = {name for facts in slab.stated for name in facts if symbols[name].entry.group in _RESISTING}
    if not (place and depth and (names := names - subject.rows[0].levels[-1].keys())):
        return subject
    near = [part.facts for part in slab.parts if part.area.dwithin(place.footprint, depth / 2)]
    changing = sorted(name for name in names if any(facts.get(name) != near[0].get(name) for facts in near))
    told = {"changing_nearby": Others(", ".join(changing))} if changing else {}
    return subject.with_facts(declared(engine.library, told))


def with_short_loads(supports: Sequence[Subject], slab: Slab, engine: Engine) -> list[Subject]:
    """Tell the nearest support of each balcony, and each part without a support, that has too little live load."""
    placed = {number: subject.place.footprint for number, subject in enumerate(supports) if subject.place}
    parts = [part for part in slab.parts if "category" in part.facts and "q_k" in part.facts]
    found, told = list(supports), dict[int, list[tuple[str, Sequence[float]]]]()
    if placed and slab.floor.regions:
        tree = shapely.STRtree(shapely.centroid(list(placed.values())))
        for part, values in zip(parts, survey(engine, [p.facts for p in parts], ["q_k_category"]), strict=True):
            if part.facts["q_k"] < (values["q_k_category"] or 0) and not len(tree.query(part.area, "contains")):
                nearest = list(placed)[int(tree.query_nearest(part.area).min())]
                told.setdefault(nearest, []).append((part.facts["category"], part.area.point_on_surface().coords[0]))
    if placed and slab.floor.balconies:
        least = survey(engine, [slab.plain], ["q_k_balcony_least"])[0]["q_k_balcony_least"] or 0.0
        for balcony in (one for one in slab.floor.balconies if one.q_k is not None and one.q_k < least):
            middle = shapely.LineString(balcony.axis).centroid
            nearest = min(placed, key=lambda number: placed[number].distance(middle))
            told.setdefault(nearest, []).append((balcony.id.partition("@")[0], middle.coords[0]))
    for number, places in told.items():
        found[number] = found[number].with_facts({"regions_short": named_places(places)})
    return found
