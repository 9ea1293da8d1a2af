"""What changed between two records, position by position, with what got worse first."""

import json
import textwrap
from collections.abc import Iterator, Mapping

from checker.floors.positions import key_of
from checker.floors.reading import PLAN_KEYS
from checker.project.source import Source, as_name
from reports.record.changes import Changed, Changes, FindingChange, PositionChange, same
from reports.record.positions import joined, name_of
from reports.record.types import Entry, Record, Written

Row = tuple[str, str]
"""A position's name, and the name of a load case."""
_SHOWN, _LONGEST = 6, 160


def _changed(old: Mapping[str, object], new: Mapping[str, object]) -> Iterator[Changed]:
    for name in {**new, **old}:
        if old.get(name) != new.get(name) and not same(old.get(name), new.get(name)):
            yield Changed(name, old.get(name), new.get(name))


def _text(item: object) -> str:
    return json.dumps(item, ensure_ascii=False, sort_keys=True).replace('"', "")


def _flat(name: str, written: object) -> Iterator[tuple[str, str]]:
    """A fact as text. A list of openings or rails is taken item by item, so that the one that changed stands out."""
    if isinstance(written, list) and any(isinstance(item, dict) for item in written):
        for number, item in enumerate(written, 1):
            yield f"{name}[{number}]", _text(item)
    elif isinstance(written, dict):
        yield from (pair for key, item in written.items() for pair in _flat(f"{name}.{key}", item))
    elif written is not None:
        yield name, ", ".join(map(str, written)) if isinstance(written, list) else str(written)


def _merged(*layers: object) -> Written:
    facts: Written = {}
    for layer in (layer for layer in layers if isinstance(layer, dict)):
        claims = [part["claimed"] for part in (facts, layer) if isinstance(part.get("claimed"), dict)]
        facts |= layer | {"claimed": {name: claim for part in claims for name, claim in part.items()}}
    return {name: written for name, written in facts.items() if name not in ("id", "floor", "case", "cases", "waive")}


def _listed(document: Written, section: str) -> list[Written]:
    items = document.get(section)
    return [item for item in items if isinstance(item, dict)] if isinstance(items, list) else []


def _floors(record: Record) -> dict[str, Written]:
    floors = (floor for source in record["inputs"] for floor in _listed(source["document"], "floors"))
    return {as_name(floor.get("id")): floor for floor in floors}


def _inputs(record: Record) -> dict[Row, Written]:
    """Each row's facts as written. They come from the embedded files, as only some entries echo theirs."""
    rows, floors = {}, _floors(record)
    for source in (Source(source["file"], source["document"]) for source in record["inputs"]):
        for position in _listed(source.document, "positions"):
            floor, name = key_of(source, position)
            defaults = source.document.get("defaults"), floors.get(floor, {}).get("defaults")
            for case in _listed(position, "cases") or [position]:
                rows[joined(floor, name), as_name(case.get("case"))] = _merged(*defaults, position, case)
    return rows


def _plans(old: Record, new: Record) -> Iterator[Changed]:
    """What was taken out of the plans and put into them. The order of their items does not matter."""
    before, now = _floors(old), _floors(new)
    for floor, key in ((floor, key) for floor in now if floor in before for key in PLAN_KEYS):
        if before[floor].get(key) != now[floor].get(key):
            was, is_now = (dict.fromkeys(map(_text, plans[floor].get(key) or ())) for plans in (before, now))
            gone, come = [item for item in was if item not in is_now], [item for item in is_now if item not in was]
            if gone or come:
                yield Changed(joined(floor, key), _some(gone), _some(come))


def _some(items: list[str]) -> str | None:
    shown = [textwrap.shorten(item, _LONGEST, placeholder=" …") for item in items[:_SHOWN]]
    return "; ".join(shown if len(items) <= _SHOWN else [*shown, f"… ({len(items)})"]) or None


def _by_position(record: Record) -> dict[str, dict[str, Entry]]:
    positions: dict[str, dict[str, Entry]] = {}
    for entry in record["positions"]:
        positions.setdefault(name_of(entry), {})[entry["case"]] = entry
    return positions


def _findings(case: str, old: Entry | None, new: Entry | None) -> Iterator[FindingChange]:
    before, now = ({finding["rule"]: finding for finding in entry["findings"]} if entry else {} for entry in (old, new))
    for rule in now | before:
        first, second = before.get(rule), now.get(rule)
        keys = ("status", "utilisation", "value", "limit", "waived", "missing")
        if not (first and second and all(same(first.get(key), second.get(key)) for key in keys)):
            yield FindingChange(case, rule, first, second)


def _position(
    name: str, old: dict[str, Entry], new: dict[str, Entry], inputs: list[dict[Row, Written]]
) -> PositionChange:
    governing = (
        next((e for e in cases.values() if e["governing"]), next(iter(cases.values()), None)) for cases in (old, new)
    )
    change = PositionChange(name, next(governing), next(governing))
    highest = [
        max((u for e in cases.values() if (u := e["utilisation"]) is not None), default=None) for cases in (old, new)
    ]
    change.utilisations = highest[0], highest[1]
    pairs = [(old[case], entry) for case, entry in new.items() if case in old]
    if old and new:
        change.added_cases = [entry for case, entry in new.items() if case not in old]
        change.removed_cases = [entry for case, entry in old.items() if case not in new]
    if change.old and change.new and not pairs:
        # All load cases have new names. The governing ones still show what else changed.
        pairs = [(change.old, change.new)]
    for before, now in pairs:
        case = now["case"]
        facts = [rows.get((name, entry["case"]), {}) for rows, entry in zip(inputs, (before, now), strict=True)]
        if facts[0] != facts[1]:
            for changed in _changed(*(dict(pair for fact in each.items() for pair in _flat(*fact)) for each in facts)):
                change.input.setdefault(changed, []).append(case)
        change.findings += _findings(case, before, now)
        numbers = ({symbol: value["value"] for symbol, value in entry["values"].items()} for entry in (before, now))
        if values := list(_changed(*numbers)):
            change.values[case] = values
    for entry in (entry for entry in new.values() if not any(entry is now for _, now in pairs)):
        change.findings += _unpaired(entry, change.old)
    change.input = {changed: [] if len(cases) == len(pairs) else cases for changed, cases in change.input.items()}
    return change


def _unpaired(entry: Entry, governing: Entry | None) -> Iterator[FindingChange]:
    """What a new load case or position brings that is worse than before, or newly waived."""
    return (c for c in _findings(entry["case"], governing, entry) if c.rise > 0 or c.is_waived_anew)


def compare(old: Record, new: Record) -> Changes:
    before, now, inputs = _by_position(old), _by_position(new), [_inputs(old), _inputs(new)]
    positions = [_position(name, before.get(name, {}), now.get(name, {}), inputs) for name in now | before]
    changed = [
        change
        for change in positions
        if not (change.old and change.new and change.old["verdict"] == change.new["verdict"])
        or any((change.input, change.findings, change.values, change.added_cases, change.removed_cases, change.rise))
    ]
    packs = ({pack["name"]: (pack["edition"], pack["hash"]) for pack in record["packs"]} for record in (old, new))
    shared = (name for name in new["rules"] if name in old["rules"])
    return Changes(
        sorted(changed, key=lambda change: change.urgency, reverse=True),
        len(positions) - len(changed),
        [*_changed(old["project"], new["project"]), *_plans(old, new)],
        list(_changed(*packs)),
        [name for name in shared if old["rules"][name].get("hash") != new["rules"][name].get("hash")],
    )
