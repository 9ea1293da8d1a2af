"""What changed between two records, position by position, with what got worse first."""

import json
import textwrap
from collections.abc import Container, Iterator, Mapping

from checker.building.positions import key_of
from checker.building.reading import PLAN_KEYS, STOREY_KEYS
from checker.source import Source, as_name
from reports.record.changes import Changed, Changes, FindingChange, PositionChange, same
from reports.record.positions import entries_of, joined, name_of
from reports.record.types import Entry, Record, Written

Row = tuple[str, str]
"""A position's name, and the name of a load case."""
_SHOWN, _LONGEST = 6, 160
_NAMING = {"documents": ("number",), "comments": ("floor", "position", "rule"), "objections": ("title",)}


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
    rows, floors, inherited = {}, _floors(record), {}
    for source in (Source(source["file"], source["document"]) for source in record["inputs"]):
        for floor in _listed(source.document, "floors"):
            inherited[as_name(floor.get("id"))] = _merged(source.document.get("defaults"), floor.get("defaults"))
        for position in _listed(source.document, "positions"):
            floor_id, name = key_of(source, position)
            defaults = source.document.get("defaults"), floors.get(floor_id, {}).get("defaults")
            for case in _listed(position, "cases") or [position]:
                rows[joined(floor_id, name), as_name(case.get("case"))] = _merged(*defaults, position, case)
    for entry in entries_of(record):
        # A column that only a plan shows has the defaults.
        rows.setdefault((name_of(entry), entry["case"]), inherited.get(entry.get("floor", ""), {}))
    return rows


def _own_cells(old: Record, new: Record, shared: Container[str]) -> Iterator[tuple[str, Changed]]:
    """Yield the changed cells of the `shared` positions. A text that all its rows share is the position's."""
    sides = []
    for record in (old, new):
        cells: dict[tuple[str, str], dict[str, str]] = {}
        for floor, name, case, header, text in (c for file in record["inputs"] for c in file.get("own_cells", ())):
            cells.setdefault((joined(floor, name), header), {})[case] = text
        sides.append(cells)
    for name, header in (key for key in sides[1] | sides[0] if key[0] in shared):
        before, now = (cells.get((name, header), {}) for cells in sides)
        if all(len(set(texts.values())) < 2 for texts in (before, now)):
            before, now = (
                dict.fromkeys([""], text) if (text := next(iter(t.values()), "")) else {} for t in (before, now)
            )
        for case, was, is_now in _changed(before, now):
            yield f"{name} ({case})" if case else name, Changed(header, was, is_now)


def _review(old: Record, new: Record) -> Iterator[tuple[str, Changed]]:
    """Each item goes by what names it, and shows the rest of its fields."""
    for section, naming in _NAMING.items():
        sides = []
        for record in (old, new):
            items: dict[str, list[str]] = {}
            for item in _listed(dict(record.get("review", {})), section):
                keys = [key for key in naming if item.get(key)] or ["title"]
                rest = (text for key in item if key not in keys for _, text in _flat(key, item[key]) if text)
                items.setdefault(", ".join(str(item.get(key)) for key in keys), []).append(", ".join(rest) or "✓")
            sides.append({name: "; ".join(texts) for name, texts in items.items()})
        yield from ((section, changed) for changed in _changed(*sides))


def _is_rewritten(changed: Changed, old: Entry, new: Entry) -> bool:
    """Whether a fact is the same, and only written otherwise, as 0.3 m for 300 mm."""
    before, now = (entry["values"].get(changed.name) for entry in (old, new))
    return None not in changed and bool(before and now and before.get("given") and same(before, now))


def _item_text(item: object) -> str:
    """Return an item of a plan with its id first and its points last, where a long text is cut off."""
    if not isinstance(item, dict):
        return _text(item)
    keys = sorted(item, key=lambda key: (key != "id", isinstance(item[key], list), key))
    return "{" + ", ".join(f"{key}: {_text(item[key])}" for key in keys) + "}"


def _plans(old: Record, new: Record) -> Iterator[Changed]:
    """What was taken out of the plans and put into them. Only among regions does the order matter."""
    before, now = _floors(old), _floors(new)
    for floor, key in ((floor, key) for floor in now if floor in before for key in STOREY_KEYS):
        yield from _changed(*(dict(_flat(joined(floor, key), side[floor].get(key))) for side in (before, now)))
    for floor, key in ((floor, key) for floor in now if floor in before for key in PLAN_KEYS):
        if before[floor].get(key) != now[floor].get(key):
            was, is_now = (dict.fromkeys(map(_item_text, plans[floor].get(key) or ())) for plans in (before, now))
            gone, come = [item for item in was if item not in is_now], [item for item in is_now if item not in was]
            if key == "regions":
                kept = zip((item for item in was if item in is_now), (i for i in is_now if i in was), strict=True)
                moved = [pair for pair in kept if pair[0] != pair[1]]
                gone, come = gone + [pair[0] for pair in moved], come + [pair[1] for pair in moved]
            if gone or come:
                yield Changed(joined(floor, key), _some(gone), _some(come))


def _some(items: list[str]) -> str | None:
    shown = [textwrap.shorten(item, _LONGEST, placeholder=" …") for item in items[:_SHOWN]]
    return "; ".join(shown if len(items) <= _SHOWN else [*shown, f"… ({len(items)})"]) or None


def _by_position(record: Record) -> dict[str, dict[str, Entry]]:
    positions: dict[str, dict[str, Entry]] = {}
    for entry in entries_of(record):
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
                if not _is_rewritten(changed, before, now):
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
    changed = [change for change in positions if change.is_changed]
    packs = ({pack["name"]: (pack["edition"], pack["hash"]) for pack in record["packs"]} for record in (old, new))
    shared = (name for name in new["rules"] if name in old["rules"])
    return Changes(
        sorted(changed, key=lambda change: change.urgency, reverse=True),
        len(positions) - len(changed),
        list(_changed(old["project"], new["project"])),
        list(_plans(old, new)),
        list(_review(old, new)),
        list(_own_cells(old, new, before.keys() & now.keys())),
        list(_changed(*packs)),
        [name for name in shared if old["rules"][name].get("hash") != new["rules"][name].get("hash")],
    )
