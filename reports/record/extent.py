"""How much was checked at a position. A finding that vanishes because less is checked is not settled."""

from collections.abc import Iterator, Sequence

from reports.record.positions import Key, entries_of, key_of, storeys_in
from reports.record.revisions import EVADED, Basis, NumberedObjection
from reports.record.roles import early_roles
from reports.record.types import Entry, Record


def _accepted_values(entry: Entry) -> Iterator[str]:
    """Yield the given values that take a rule's place only by a waiver."""
    for finding in entry["findings"]:
        if "waived" in finding:
            yield from (f"{fact['name']} = {fact['value']}" for fact in finding.get("facts", ()) if "by_rule" in fact)


def _storeys(record: Record, floor: str, entries: Sequence[Entry]) -> int:
    """Return how many floors of a building bear on a position, its own included. A schedule's slab above counts too."""
    levels = {one["floor"]: one["elevation"] for one in storeys_in(record)}
    count = 1 + sum(level > levels[floor] for level in levels.values()) if floor in levels else 0
    return max(count, 2 * any("V_d_above" in entry["values"] for entry in entries))


def basis_of(record: Record, entries: Sequence[Entry]) -> Basis:
    """Return what the load cases of one position rest on."""
    floor, position = key_of(entries[0])
    editions = record.get("roles", {}).get("law") or early_roles()["law"]
    origins, loads, law = set[str](), dict[str, float](), dict[str, str]()
    for name, shown in (pair for entry in entries for pair in entry["values"].items()):
        symbol, value = record["symbols"][name], shown["value"]
        origins.add(shown.get("source", ""))
        if isinstance(value, str):
            law |= {name: value} if name in editions or symbol.get("group") == "readings" else {}
        elif shown.get("given") and "source" not in shown and symbol.get("group") == "loads":
            loads |= {name: max(abs(value), loads.get(name, 0.0))} if symbol.get("safe") != "lower" else {}
    basis = Basis(
        floor=floor,
        position=position,
        origins=sorted(origins & {"plan", "analysis"}),
        loads=loads,
        law=law,
        waived=sorted({value for entry in entries for value in _accepted_values(entry)}),
    )
    if storeys := _storeys(record, floor, entries):
        basis["storeys"] = storeys
    return basis


def bases_of(record: Record, objections: Sequence[NumberedObjection]) -> list[Basis]:
    """Return the basis of each position that is not settled. It stays that of the revision which raised the point."""
    entries: dict[Key, list[Entry]] = {}
    for entry in entries_of(record):
        entries.setdefault(key_of(entry), []).append(entry)
    earlier = record["previous"].get("bases", ()) if "previous" in record else ()
    kept, found = {(basis["floor"], basis["position"]): basis for basis in earlier}, dict[Key, Basis]()
    for point in (point for objection in objections for point in objection["points"]):
        key = point["floor"], point["position"]
        if point["outcome"] in EVADED and key in kept:
            found[key] = kept[key]
        elif point["outcome"] == "raised" and key not in found:
            found[key] = basis_of(record, entries[key])
    return list(found.values())


def reduction(before: Basis, now: Basis, *, has_other_cases: bool) -> str:
    """Return in which way less is checked now, or nothing. A force that is corrected in its load case counts."""
    if lost := [
        origin for origin in ("plan", "analysis") if origin in before["origins"] and origin not in now["origins"]
    ]:
        return lost[0]
    if now.get("storeys", 0) < before.get("storeys", 0):
        return "storeys"
    if any(amount and not now["loads"].get(name) for name, amount in before["loads"].items()):
        return "load"
    if has_other_cases and any(now["loads"].get(name, 0.0) < amount for name, amount in before["loads"].items()):
        return "case"
    if any(now["law"].get(name, word) != word for name, word in before["law"].items()):
        return "law"
    return "value" if set(now["waived"]).difference(before["waived"]) else ""
