"""Floors that are `like` another: they get its plan, its defaults and its positions, unless they state their own."""

from collections.abc import Mapping, Sequence
from dataclasses import replace
from typing import Any

from checker.building.positions import key_of, listed_in
from checker.building.reading import BAR_DRAWINGS, PLAN_KEYS
from checker.source import Path, Source, as_name
from rules.language.problems import Problem, suggestion
from units import quoted
from units.language import tr

_COPIED = (*PLAN_KEYS, "drawing", BAR_DRAWINGS, "shift")


def _defaults(holder: Mapping[str, Any]) -> dict[str, Any]:
    stated = holder.get("defaults")
    return {key: value for key, value in stated.items() if key != "floor"} if isinstance(stated, dict) else {}


def _with_item(source: Source, section: str, number: int, item: dict[str, Any], origin: Source, first: int) -> Source:
    """Return the source with an item in place of one, or after all. What it did not state itself is located there."""
    items = list(source.document.get(section) or ())
    own = items[number] if number < len(items) else {}
    items[number : number + 1] = [item]
    locate, locate_origin = source.locate, origin.locate

    def located(path: Path) -> str:
        is_copied = path[:2] == (section, number) and (not own or (len(path) > 2 and path[2] not in own))
        return locate_origin((section, first, *path[2:])) if is_copied else locate(path)

    return replace(source, document={**source.document, section: items}, locate=located)


def _with_positions(sources: list[Source], name: str, model: str) -> None:
    listed = {
        key_of(source, position): (n, number, position)
        for n, source in enumerate(sources)
        for number, position in listed_in(source, "positions")
    }
    for n in range(len(sources)):
        originals = [(key[1], one[1], one[2]) for key, one in listed.items() if key[0] == model and one[0] == n]
        for own_id, first, original in (one for one in originals if (name, one[0]) in listed):
            holder, number, own = listed[name, own_id]
            inherited = {**({} if holder == n else _defaults(sources[n].document)), **original}
            if "cases" in own or "V_d" in own:
                inherited = {key: value for key, value in inherited.items() if key not in ("case", "cases")}
            item = {**inherited, **own, "floor": name}
            sources[holder] = _with_item(sources[holder], "positions", number, item, sources[n], first)
        sources[n] = _with_copies(sources[n], [one[1:] for one in originals if (name, one[0]) not in listed], name)


def _with_copies(source: Source, originals: Sequence[Sequence[Any]], name: str) -> Source:
    if not originals:
        return source
    positions, locate = source.document["positions"], source.locate

    def located(path: Path) -> str:
        if path[:1] == ("positions",) and len(path) > 1 and (beyond := int(path[1]) - len(positions)) >= 0:
            path = ("positions", originals[beyond][0], *path[2:])
        return locate(path)

    copies = [{**original, "floor": name} for _, original in originals]
    return replace(source, document={**source.document, "positions": [*positions, *copies]}, locate=located)


def with_repeated_floors(sources: Sequence[Source]) -> list[Source]:
    """Return the sources with each `like` worked out. Doing that twice changes nothing."""
    found = list(sources)
    places = {as_name(raw.get("id")): (n, k) for n, s in enumerate(sources) for k, raw in listed_in(s, "floors")}

    def floor(name: str) -> Any:
        return found[places[name][0]].document["floors"][places[name][1]]

    waiting = {name: as_name(floor(name)["like"]) for name in places if floor(name).get("like") is not None}
    while ready := [name for name, model in waiting.items() if model in places and model not in waiting]:
        for name in ready:
            model, (holder, number), own = waiting.pop(name), places[name], floor(name)
            origin, original = found[places[model][0]], floor(model)
            plan = {} if own.get("outline") else {key: original[key] for key in _COPIED if key in original}
            if "bars" in own:
                plan.pop(BAR_DRAWINGS, None)
            inherited = ({} if places[model][0] == holder else _defaults(origin.document)) | _defaults(original)
            is_mapping = isinstance(own.get("defaults") or {}, dict)
            item = {**plan, **own} | ({"defaults": inherited | (own.get("defaults") or {})} if is_mapping else {})
            found[holder] = _with_item(found[holder], "floors", number, item, origin, places[model][1])
            _with_positions(found, name, model)
    for name, model in waiting.items():
        source = found[places[name][0]]
        if model in places:
            said = tr("these floors are like each other in a circle. Give one of them a plan of its own")
        else:
            cure = suggestion(model, list(places), tr("List it under 'floors'"))
            said = tr("{name} is not among the floors. {cure}", name=quoted(model), cure=cure)
        problem = Problem(said, source.name, source.locate(("floors", places[name][1], "like")), fact=f"{name}.like")
        found[places[name][0]] = replace(source, problems=[*source.problems, problem])
    return found
