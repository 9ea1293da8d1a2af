"""What positions are called. An id is unique only on its floor."""

from reports.record.types import Entry

Key = tuple[str, str]
"""A position: its floor, which may be empty, and its id."""


def joined(floor: str, position: str) -> str:
    return f"{floor}/{position}" if floor else position


def key_of(entry: Entry) -> Key:
    return entry.get("floor", ""), entry["id"]


def name_of(entry: Entry) -> str:
    """`EG/B2`, or the id alone. No two positions of a record have the same name."""
    return joined(*key_of(entry))


def label(entry: Entry) -> str:
    """The name with the load case."""
    return f"{name_of(entry)} ({entry['case']})" if entry["case"] else name_of(entry)
