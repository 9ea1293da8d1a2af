"""What positions are called. An id is unique only on its floor."""

from collections.abc import Iterable

from reports.record.building import Storey
from reports.record.parts import part_key
from reports.record.types import SEVERITY, Entry, Record

Key = tuple[str, str]
"""A position: its floor, which may be empty, and its id."""
STEP = "step"
"""It ends the name of a load case at the outer section of a drop panel or pit."""
OURS = "FEM "
"""It starts the name of a load case of our own analysis."""
_REPEATED = 3


def entries_of(record: Record) -> list[Entry]:
    """Return the entries of the positions, and then those of the slab's parts."""
    return record["positions"] + record.get("parts", [])


def keys_of_parts(record: Record) -> set[Key]:
    return set(map(key_of, record.get("parts", ())))


def storeys_in(record: Record) -> list[Storey]:
    """Return the storeys from the top down. There are none unless the floors have elevations."""
    return record["building"]["storeys"] if "building" in record else []


def is_checked(cases: Iterable[Entry]) -> bool:
    """Return whether a position or a part has a verdict. A bay for which only the bars needed are given has none."""
    return any(entry["findings"] for entry in cases)


def badness(entry: Entry) -> tuple[int, float]:
    """Return what sorts entries from the best to the worst."""
    return SEVERITY[entry["verdict"]], entry["utilisation"] or 0.0


def joined(floor: str, position: str) -> str:
    return f"{floor}/{position}" if floor else position


def key_of(entry: Entry) -> Key:
    return entry.get("floor", ""), entry["id"]


def spelt_alike(key: Key) -> Key:
    """Return what all spellings of a part's key share. That of a position stays as it is."""
    return key[0], part_key(key[1]) or key[1]


def name_of(entry: Entry) -> str:
    """`EG/B2`, or the id alone. No two positions of a record have the same name."""
    return joined(*key_of(entry))


def label(entry: Entry) -> str:
    """The name with the load case."""
    return f"{name_of(entry)} ({entry['case']})" if entry["case"] else name_of(entry)


def in_short(places: Iterable[Key]) -> list[str]:
    """A name for each place. Where many share a floor, only the first of each floor names it: `EG: A1`, `A2`."""
    floors: dict[str, list[str]] = {}
    for floor, position in (places := list(dict.fromkeys(places))):
        floors.setdefault(floor, []).append(position)
    if all(len(ids) <= _REPEATED for floor, ids in floors.items() if floor):
        return [joined(*place) for place in places]
    # Those without a floor come first, or they would seem to belong to the last.
    ordered = sorted(floors.items(), key=lambda item: bool(item[0]))
    return [name for floor, (first, *rest) in ordered for name in (f"{floor}: {first}" if floor else first, *rest)]


def in_a_row(names: Iterable[str]) -> str:
    """Return a list of names, which may have commas of their own."""
    names = list(names)
    return ("; " if any(", " in name for name in names) else ", ").join(names)


def refers_to(floor: str, position: str, key: Key) -> bool:
    """Return whether a reference such as `A1` or `EG/A1` means this position. An empty part stands for any."""
    if floor not in ("", key[0]):
        return False
    return position in ("", key[1], joined(*key)) or part_key(position.removeprefix(f"{key[0]}/")) == (
        part_key(key[1]) or None
    )
